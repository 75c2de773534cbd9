// The From and To fields of the Convert view, which choose a numeral system.
import { baseName } from '@bxc/convert';
import type { JSX } from 'preact';
import { type Choices, ComboField } from '../controls/combo-field.tsx';
import { CheckField, createBinder, Options, SelectField, TextField } from '../controls/fields.tsx';
import { type Side, settingKey, type ViewProps } from '../link/settings.ts';
import type { NamedSystem } from '../worker/named-systems.ts';
import { DATA_KINDS } from './data-kinds.ts';

interface SystemFieldProps extends ViewProps<'convert'> {
  side: Side;
}

const SIDE_NAMES: Record<Side, string> = { from: 'From', to: 'To' };
const COMMON_BASES = [2, 8, 10, 16, 3, 4, 5, 6, 7, 9, 12];
const MORE_BASES = [11, 13, 14, 15, 20, 36, 60, 62, -2];
const CUSTOM_SYSTEMS = { alphabet: 'your own digits', bijective: 'no zero', balanced: 'no sign' };
const STARTS = { 1: '1, as in a spreadsheet', 0: '0, as for an index', signed: '0, −1, 1, −2 and so on' };
/** Templates in which the user edits the numbers. */
const SIZED_SYSTEMS = {
  'float:4:3': 'bits: exponent, fraction',
  'exam:8:4': 'bits: mantissa, exponent',
  'mixed:24:60:60': 'mixed radices',
};

const familyOf = (system: string): string => system.replace(/:.*/, ':');
const baseChoices = (bases: number[]): Choices[string] =>
  bases.map((base) => [`${base}`, (base > 0 && baseName(base)) || '']);

function choicesFor(side: Side, named: NamedSystem[]): Choices {
  const choices: Choices = {
    Common: baseChoices(COMMON_BASES),
    Data: Object.entries(DATA_KINDS),
    'More bases: type any': baseChoices(MORE_BASES),
    'Your own': Object.entries({ ...CUSTOM_SYSTEMS, ...SIZED_SYSTEMS }),
    'Floats and codes': [],
    'Ready-made': side === 'from' ? [['auto', 'by its prefix: 0x, 0b']] : [],
    'Bases by name': [],
  };
  for (const { name, base, kind } of named) {
    const isCoded = kind === 'float' || kind === 'coded' || kind === 'mixed';
    const heading = isCoded ? 'Floats and codes' : baseName(base) === name ? 'Bases by name' : 'Ready-made';
    choices[heading].push([name, isCoded || /\d/.test(name) ? '' : `base ${base}`]);
  }
  return choices;
}

export function SystemField({
  side,
  named,
  settings,
  update,
}: SystemFieldProps & { named: NamedSystem[] }): JSX.Element {
  const choices = choicesFor(side, named);
  const family = familyOf(settings[side]);
  const chosen = Object.values(choices)
    .flat()
    .find(([system]) => familyOf(system) === family);
  return (
    <ComboField
      label={SIDE_NAMES[side]}
      choices={choices}
      description={chosen?.[1]}
      placeholder="7, 4/3, Q8.8"
      {...createBinder(settings, update)(side)}
    />
  );
}

/** The extra fields that define a custom system, such as its symbols. */
export function SystemDetails({ side, settings, update }: SystemFieldProps): JSX.Element | null {
  const system = settings[side];
  if (!Object.hasOwn(CUSTOM_SYSTEMS, system)) return null;
  const bind = createBinder(settings, update);
  const hasSymbols = system !== 'balanced' || settings[settingKey(side, 'symbols')] !== '';
  return (
    <fieldset class="fields custom-system">
      <legend>{side === 'from' ? 'Digits to read' : 'Digits to write'}</legend>
      <TextField
        label="Symbols, lowest first"
        placeholder={system === 'balanced' ? 'the usual, or -0+' : 'such as ACGT'}
        {...bind(settingKey(side, 'symbols'))}
      />
      {system === 'bijective' && (
        <SelectField label="Count from" {...bind(settingKey(side, 'start'))}>
          <Options of={STARTS} />
        </SelectField>
      )}
      {hasSymbols ? (
        <>
          <TextField label="Aliases" placeholder="O=0 I=1" {...bind(settingKey(side, 'aliases'))} />
          <CheckField label="Symbols are words, with spaces between" {...bind(settingKey(side, 'words'))} />
          <CheckField label="Read letters in either case" {...bind(settingKey(side, 'anyCase'))} />
        </>
      ) : (
        <TextField label="Odd base" numeric {...bind(settingKey(side, 'size'))} />
      )}
    </fieldset>
  );
}
