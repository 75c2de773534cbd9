// Labelled form fields. Every value is a string, as it is in a link.
import { baseName } from '@bxc/convert';
import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { BASES, YES } from '../link/settings.ts';

export interface FieldProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

/** Attributes that stop a phone from correcting or capitalising digits as if they were words. */
export const NO_AUTOCORRECT = {
  autocomplete: 'off',
  autocapitalize: 'off',
  // Under its lower-case name, Preact would set the boolean property, for which 'off' is true.
  autoCorrect: 'off',
  spellcheck: false,
} as const;

/**
 * Focuses a field and selects its text, so that typing replaces a short value and does not extend it. As the handler
 * of a mouse press, it also stops the browser from placing the caret.
 */
export function selectOnPress(event: MouseEvent & { currentTarget: HTMLInputElement }): void {
  if (event.button !== 0) return;
  event.preventDefault();
  event.currentTarget.focus();
  event.currentTarget.select();
}

export function TextField(props: FieldProps & { placeholder?: string; numeric?: boolean }): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{props.label}</label>
      <input
        {...NO_AUTOCORRECT}
        id={id}
        type="text"
        inputMode={props.numeric ? 'numeric' : 'text'}
        placeholder={props.placeholder}
        value={props.value}
        onMouseDown={props.numeric ? selectOnPress : undefined}
        onInput={(event) => props.onChange(event.currentTarget.value)}
      />
    </div>
  );
}

export function SelectField(props: FieldProps & { children: ComponentChildren }): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{props.label}</label>
      <select id={id} value={props.value} onChange={(event) => props.onChange(event.currentTarget.value)}>
        {props.children}
      </select>
    </div>
  );
}

/** Renders an `<option>` for each entry of a map from values to labels. */
export function Options({ of }: { of: Record<string, string> }): JSX.Element {
  return (
    <>
      {Object.entries(of).map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </>
  );
}

export function CheckField({ label, value, onChange }: FieldProps): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={value === YES}
        onChange={(event) => onChange(event.currentTarget.checked ? YES : '')}
      />
      {label}
    </label>
  );
}

export function baseOptions(bases: string[]): Record<string, string> {
  return Object.fromEntries(bases.map((base) => [base, [base, baseName(Number(base))].filter(Boolean).join(' · ')]));
}

export const BASE_OPTIONS: Record<string, string> = baseOptions(BASES);

/**
 * Returns a function that gives a field the value and the change handler of one setting: `<TextField
 * {...bind('places')} />`.
 */
export function createBinder<Key extends string>(
  settings: Record<Key, string>,
  update: (changes: Partial<Record<Key, string>>) => void,
): (key: Key) => Omit<FieldProps, 'label'> {
  return (key) => ({
    value: settings[key],
    onChange: (value) => update({ [key]: value } as Partial<Record<Key, string>>),
  });
}
