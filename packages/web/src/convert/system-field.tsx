// The From and To fields of the Convert view, which choose a numeral system.
import type { JSX } from 'preact';
import { ComboField, searchKey } from '../controls/combo-field.tsx';
import { CheckField, createBinder, Options, SelectField, TextField } from '../controls/fields.tsx';
import { type Side, settingKey, type ViewProps } from '../link/settings.ts';
import type { NamedSystem } from '../worker/named-systems.ts';
import { customKind } from './data-kinds.ts';
import { SIDE_NAMES } from './side-fields.tsx';
import { choicesFor, settingsOfChoice } from './system-choices.ts';

interface SystemFieldProps extends ViewProps<'convert'> {
  side: Side;
}

const STARTS = { 1: '1, as in a spreadsheet', 0: '0, as for an index', signed: '0, −1, 1, −2 and so on' };

const familyOf = (system: string): string => searchKey(system.replace(/:.*/, ':'));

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
    .find(({ value }) => familyOf(value) === family);
  // The library ignores the space in `base 32`, and takes it for RFC 4648's base32. A person may well mean the number.
  const isAmbiguous = (typed: string): boolean =>
    /\s/.test(typed.trim()) &&
    named.some(({ name, conflictsWithBase }) => conflictsWithBase && name === searchKey(typed));
  return (
    <ComboField
      label={SIDE_NAMES[side]}
      choices={choices}
      description={chosen?.description}
      isAmbiguous={isAmbiguous}
      onChoose={(value) => update(settingsOfChoice(side, value))}
      placeholder="7, 4/3, Q8.8"
      {...createBinder(settings, update)(side)}
    />
  );
}

/** The extra fields that define a custom system, such as its symbols. */
export function SystemDetails({ side, settings, update }: SystemFieldProps): JSX.Element | null {
  const system = customKind(settings[side]);
  if (system === undefined) return null;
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
