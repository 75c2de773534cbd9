import type { JSX } from 'preact';

/** The text with the most characters does not always take the most lines, so several are measured. */
const MAX_MEASURED_TEXTS = 8;

/** Keeps room for the longest of `texts`, so that what follows stays still when one of them replaces another. */
export function ReservedText(props: { class: string; texts: readonly string[]; children: JSX.Element }): JSX.Element {
  const longest = [...new Set(props.texts)].sort((a, b) => b.length - a.length).slice(0, MAX_MEASURED_TEXTS);
  return (
    <div class={`reserved-text ${props.class}`}>
      {props.children}
      {longest.map((text) => (
        <span key={text} data-text={text} />
      ))}
    </div>
  );
}
