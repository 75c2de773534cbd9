import type { JSX } from 'preact';
import { useId, useLayoutEffect, useState } from 'preact/hooks';
import { type FieldProps, NO_AUTOCORRECT } from './fields.tsx';

/** The options under each heading, as pairs of a value and a short description. */
export type Choices = Record<string, (readonly [value: string, description: string])[]>;

interface ComboFieldProps extends FieldProps {
  choices: Choices;
  /** A short description of the current value. */
  description: string | undefined;
  placeholder: string;
}

const KEY_OFFSETS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

/**
 * A text field with a list of options that typing filters. A native `datalist` is no use here, because it only shows
 * the options that match the current value.
 */
export function ComboField({
  label,
  value,
  onChange,
  choices,
  description,
  placeholder,
}: ComboFieldProps): JSX.Element {
  const id = useId();
  /** The text that filters the list, or undefined while the list is closed. */
  const [search, setSearch] = useState<string>();
  const [activeIndex, setActive] = useState(-1);
  const groups = Object.entries(search === undefined ? {} : choices)
    .map(([heading, groupChoices]) => ({
      heading,
      matches: groupChoices.filter((choice) =>
        choice
          .join(' ')
          .toLowerCase()
          .includes(search as string),
      ),
    }))
    .filter(({ matches }) => matches.length > 0);
  const values = groups.flatMap(({ matches }) => matches.map(([name]) => name));
  const isOpen = values.length > 0;

  useLayoutEffect(
    () => document.getElementById(`${id}-${activeIndex}`)?.scrollIntoView({ block: 'nearest' }),
    [activeIndex],
  );

  const filterList = (text: string | undefined): void => {
    setSearch(text?.trim().toLowerCase());
    setActive(-1);
  };
  const choose = (chosen: string | undefined): void => {
    if (chosen !== undefined) onChange(chosen);
    filterList(undefined);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') choose(values[activeIndex]);
    if (event.key === 'Escape') filterList(undefined);
    if (!Object.hasOwn(KEY_OFFSETS, event.key)) return;
    event.preventDefault();
    if (isOpen) setActive(Math.max(0, Math.min(values.length - 1, activeIndex + KEY_OFFSETS[event.key])));
    else filterList('');
  };

  return (
    <div class="field combo">
      <label for={id}>{label}</label>
      <span id={`${id}-wording`} class="hint">
        {description}
      </span>
      <input
        {...NO_AUTOCORRECT}
        id={id}
        type="text"
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls={`${id}-list`}
        aria-describedby={`${id}-wording`}
        aria-activedescendant={activeIndex < 0 ? undefined : `${id}-${activeIndex}`}
        placeholder={placeholder}
        value={value}
        onFocus={(event) => event.currentTarget.select()}
        onClick={() => filterList(isOpen ? undefined : '')}
        onBlur={() => filterList(undefined)}
        onKeyDown={onKeyDown}
        onInput={({ currentTarget }) => {
          onChange(currentTarget.value);
          filterList(currentTarget.value);
        }}
      />
      <div
        id={`${id}-list`}
        role="listbox"
        aria-label={`${label}: choices`}
        hidden={!isOpen}
        tabIndex={-1}
        onMouseDown={(event) => event.preventDefault()}
      >
        {groups.map(({ heading, matches }) => (
          // biome-ignore lint/a11y/useSemanticElements: a listbox may hold groups, but not fieldsets.
          <div key={heading} role="group" aria-label={heading}>
            <b aria-hidden="true">{heading}</b>
            {matches.map(([name, choiceDescription]) => (
              // biome-ignore lint/a11y/useKeyWithClickEvents: the input keeps the focus and handles the keyboard.
              <div
                key={name}
                id={`${id}-${values.indexOf(name)}`}
                role="option"
                tabIndex={-1}
                aria-selected={name === (values[activeIndex] ?? value)}
                onClick={() => choose(name)}
              >
                <span class="numeral">{name}</span> <span class="hint">{choiceDescription}</span>
              </div>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
