/** Spells out the characters that would drive a terminal or reorder its text, in the way of the libraries' messages. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (hidden: string): string => `\\u{${hidden.charCodeAt(0).toString(16)}}`,
  );
}
