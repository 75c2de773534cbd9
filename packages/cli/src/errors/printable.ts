/** Escapes control and bidirectional characters, which could command a terminal or reorder its text, as `\u{1b}`. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (character: string): string => `\\u{${character.charCodeAt(0).toString(16)}}`,
  );
}
