import type { JSX } from 'preact';
import { useId, useLayoutEffect, useState } from 'preact/hooks';
import { type FieldProps, NO_AUTOCORRECT, selectOnPress } from './fields.tsx';

export interface Choice {
  value: string;
  description: string;
  /** Other words that find the option. They are not shown. */
  keywords?: string[] | undefined;
}

/** The options under each heading. */
export type Choices = Record<string, Choice[]>;

interface ComboFieldProps extends FieldProps {
  choices: Choices;
  /** A short description of the current value. */
  description: string | undefined;
  placeholder: string;
  /** Called when an option is chosen. `onChange` is called for typing. */
  onChoose: (value: string) => void;
  /** Whether typed text could mean several options. The value is then empty until one of them is chosen. */
  isAmbiguous: (typed: string) => boolean;
}

/** Drops letter case, spaces and punctuation, except for a minus sign at the start. */
export const searchKey = (text: string): string => text.toLowerCase().replace(/[\s_'’]|(?!^)-/g, '');

const termsOf = ({ value, description, keywords = [] }: Choice): string[] =>
  [value, description, ...keywords].map(searchKey);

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
  onChoose,
  isAmbiguous,
}: ComboFieldProps): JSX.Element {
  const id = useId();
  /** The text that filters the list, or undefined while the list is closed. */
  const [search, setSearch] = useState<string>();
  const [activeIndex, setActive] = useState(-1);
  const [ambiguousText, setAmbiguousText] = useState('');
  const isUndecided = value === '' && ambiguousText !== '';
  const groups = Object.entries(search === undefined ? {} : choices)
    .map(([heading, groupChoices]) => ({
      heading,
      matches: groupChoices.filter((choice) => termsOf(choice).some((term) => term.includes(search as string))),
    }))
    .filter(({ matches }) => matches.length > 0);
  const listed = groups.flatMap(({ matches }) => matches);
  const values = listed.map((choice) => choice.value);
  const isOpen = values.length > 0;

  useLayoutEffect(
    () => document.getElementById(`${id}-${activeIndex}`)?.scrollIntoView({ block: 'nearest' }),
    [activeIndex],
  );

  const filterList = (text: string | undefined): void => {
    setSearch(text && searchKey(text));
    setActive(-1);
  };
  const openList = (): void => filterList(isUndecided ? ambiguousText : '');
  const choose = (chosen: string | undefined): void => {
    if (chosen !== undefined) {
      onChoose(chosen);
      setAmbiguousText('');
    }
    filterList(undefined);
  };
  /** Returns the option that the typed text names: by its value, or else as the only one with that keyword. */
  const namedOption = (): string | undefined => {
    const exact = search ? listed.filter((choice) => termsOf(choice).includes(search)) : [];
    const byValue = exact.find((choice) => searchKey(choice.value) === search);
    return (byValue ?? (exact.length === 1 ? exact[0] : undefined))?.value;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && (activeIndex >= 0 || !isUndecided)) choose(values[activeIndex] ?? namedOption());
    if (event.key === 'Escape') filterList(undefined);
    if (!Object.hasOwn(KEY_OFFSETS, event.key)) return;
    event.preventDefault();
    if (isOpen) setActive(Math.max(0, Math.min(values.length - 1, activeIndex + KEY_OFFSETS[event.key])));
    else openList();
  };

  return (
    <div class="field combo">
      <label for={id}>{label}</label>
      <span id={`${id}-wording`} class="hint">
        {isUndecided ? 'choose which one' : description}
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
        value={isUndecided ? ambiguousText : value}
        onFocus={(event) => event.currentTarget.select()}
        onMouseDown={selectOnPress}
        onClick={() => (isOpen ? filterList(undefined) : openList())}
        onBlur={() => choose(isUndecided ? undefined : namedOption())}
        onKeyDown={onKeyDown}
        onInput={({ currentTarget }) => {
          const typed = currentTarget.value;
          setAmbiguousText(isAmbiguous(typed) ? typed : '');
          onChange(isAmbiguous(typed) ? '' : typed);
          filterList(typed);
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
            {matches.map(({ value: name, description: choiceDescription }) => (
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
