import type { JSX } from 'preact';

/** An error is underlined in the field up to this length. A longer input scrolls, so the message quotes an excerpt. */
export const MAX_MIRRORED_LENGTH = 300;

/** Underlines the character at index `at`, or a trailing space if that index is past the end. */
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
