import { baseName } from '@bxc/convert';
import type { JSX } from 'preact';
import { BASE_OPTIONS, type FieldProps, Options, SelectField } from '../controls/fields.tsx';
import type { NamedSystem } from '../worker/named-systems.ts';

interface BaseFieldProps extends FieldProps {
  /** The named systems to list after the numeric bases. */
  named: NamedSystem[];
  /** The label of the empty option. Without it there is no such option. */
  emptyLabel?: string;
}

/** Selects a base or a named system. A value from a link that is not in the list is added to it. */
export function BaseField({ named, emptyLabel, ...field }: BaseFieldProps): JSX.Element {
  const presets = named.filter(({ name, base }) => baseName(base) !== name).map(({ name }) => name);
  const isListed = field.value === '' || Object.hasOwn(BASE_OPTIONS, field.value) || presets.includes(field.value);
  return (
    <SelectField {...field}>
      {emptyLabel !== undefined && <option value="">{emptyLabel}</option>}
      <Options of={BASE_OPTIONS} />
      <optgroup label="Ready-made">
        <Options of={Object.fromEntries(presets.map((name) => [name, name]))} />
      </optgroup>
      {!isListed && <option value={field.value}>{field.value.slice(0, 40)}</option>}
    </SelectField>
  );
}
