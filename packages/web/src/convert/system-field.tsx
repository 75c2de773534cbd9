import { baseName } from '@bxc/convert';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { binder, CheckField, namedBases, Options, SelectField, TextField } from '../controls/fields.tsx';
import { keyOf, type Side, type ViewProps } from '../link/settings.ts';
import type { NamedSystem } from '../worker/named-systems.ts';
import { DATA_KINDS } from './data-kinds.ts';

interface Props extends ViewProps<'convert'> {
  side: Side;
}

const SIDE_NAMES: Record<Side, string> = { from: 'From', to: 'To' };
const USUAL_BASES = namedBases(['2', '3', '5', '8', '10', '12', '16', '20', '36', '60', '62']);
const OWN_SYSTEMS = { alphabet: 'Alphabet', bijective: 'Bijective (no zero)', balanced: 'Balanced (no sign)' };
const STARTS = { 1: '1, as in a spreadsheet', 0: '0, as for an index', signed: '0, −1, 1, −2 and so on' };
/** Each opens a field, in which its sizes can be changed. */
const SIZED_SYSTEMS = {
  'float:4:3': 'Your own float…',
  'exam:8:4': 'Mantissa and exponent…',
  'mixed:24:60:60': 'Your own mixed radix…',
};
const SIZES: Record<string, string> = {
  float: 'bits: exponent, fraction',
  exam: 'bits: mantissa, exponent',
  mixed: 'radices',
};
const OTHER_BASE = 'other';

export function SystemField({ side, named, settings, update }: Props & { named: NamedSystem[] }): JSX.Element {
  const value = settings[side];
  // A typed base keeps its field even where it is in the list, as 16 is on the way to 160.
  const [typed, setTyped] = useState<string>();
  const groups: Record<string, Record<string, string>> = {
    Bases: {
      ...USUAL_BASES,
      [OTHER_BASE]: 'Another base…',
      ...(side === 'from' && { auto: 'By its prefix (0x, 0b)' }),
    },
    'Your own': OWN_SYSTEMS,
    Data: DATA_KINDS,
    'Floats and codes': { ...SIZED_SYSTEMS },
    'Ready-made': {},
    'Bases by name': {},
  };
  for (const { name, base, kind } of named) {
    const isCoded = kind === 'float' || kind === 'coded' || kind === 'mixed';
    groups[isCoded ? 'Floats and codes' : baseName(base) === name ? 'Bases by name' : 'Ready-made'][name] =
      isCoded || /\d/.test(name) ? name : `${name} (${base})`;
  }
  const isListed = Object.values(groups).some((group) => Object.hasOwn(group, value));
  const sizes = SIZES[/^(float|exam|mixed):/.exec(value)?.[1] ?? ''];
  const isTyped = value === typed || sizes !== undefined || (!isListed && /^(?:-?\d*$|\d|u?q\d)/i.test(value));
  const choose = (system: string, byTyping: boolean): void => {
    setTyped(byTyping ? system : undefined);
    update({ [side]: system });
  };

  return (
    <div class="stack">
      <SelectField
        label={SIDE_NAMES[side]}
        value={
          sizes
            ? (Object.keys(SIZED_SYSTEMS).find((name) => name[0] === value[0]) as string)
            : isTyped
              ? OTHER_BASE
              : value
        }
        onChange={(system) => (system === OTHER_BASE ? choose('7', true) : choose(system, false))}
      >
        {Object.entries(groups).map(([label, options]) => (
          <optgroup key={label} label={label}>
            <Options of={options} />
          </optgroup>
        ))}
        {!isListed && !isTyped && <option value={value}>{value.slice(0, 40)}</option>}
      </SelectField>
      {isTyped && (
        <TextField
          label={`${SIDE_NAMES[side]} ${sizes ?? 'base'}`}
          placeholder="7, -2, 4/3, 7-adic, Q8.8"
          value={value}
          onChange={(base) => choose(base, true)}
        />
      )}
    </div>
  );
}

/** The fields of a system that the user makes up. */
export function SystemDetails({ side, settings, update }: Props): JSX.Element | null {
  const system = settings[side];
  if (!Object.hasOwn(OWN_SYSTEMS, system)) return null;
  const bind = binder(settings, update);
  const hasSymbols = system !== 'balanced' || settings[keyOf(side, 'symbols')] !== '';
  return (
    <fieldset class="fields own-system">
      <legend>{side === 'from' ? 'Digits to read' : 'Digits to write'}</legend>
      <TextField
        label="Symbols, lowest first"
        placeholder={system === 'balanced' ? 'the usual, or -0+' : 'such as ACGT'}
        {...bind(keyOf(side, 'symbols'))}
      />
      {system === 'bijective' && (
        <SelectField label="Count from" {...bind(keyOf(side, 'start'))}>
          <Options of={STARTS} />
        </SelectField>
      )}
      {hasSymbols ? (
        <>
          <TextField label="Aliases" placeholder="O=0 I=1" {...bind(keyOf(side, 'aliases'))} />
          <CheckField label="Symbols are words, with spaces between" {...bind(keyOf(side, 'words'))} />
          <CheckField label="Read letters in either case" {...bind(keyOf(side, 'anyCase'))} />
        </>
      ) : (
        <TextField label="Odd base" numeric {...bind(keyOf(side, 'size'))} />
      )}
    </fieldset>
  );
}
