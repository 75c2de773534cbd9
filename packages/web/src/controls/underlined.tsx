import type { JSX } from 'preact';

/** A longer text scrolls in its field, so a fault is underlined in an excerpt. */
export const MAX_MIRRORED_LENGTH = 300;

/** A text with one character underlined, or the space after its end. */
export function Underlined({ text, at }: { text: string; at: number | undefined }): JSX.Element {
  if (at === undefined) return <>{text}</>;
  const [character = ' '] = text.slice(at, at + 2);
  return (
    <>
      {text.slice(0, at)}
      <mark>{character}</mark>
      {text.slice(at + character.length)}
    </>
  );
}
