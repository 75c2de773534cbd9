// Encodes a WebAssembly binary as ASCII, which survives any page encoding. Most bytes are small and take one character,
// and a byte is encoded the same way at any position, so this gzips better than hex or base64.

/** The 86 characters from ( to } encode the values 0 to 85. A prefix of % adds 86, and a prefix of & adds 172. */
const FIRST_DIGIT = 40;
const DIGITS = 86;
const PREFIX_CODE_OFFSET = 36;

export function encodeBinary(bytes: Iterable<number>): string {
  return Array.from(
    bytes,
    (byte: number): string =>
      (byte < DIGITS ? '' : String.fromCharCode(PREFIX_CODE_OFFSET + Math.floor(byte / DIGITS))) +
      String.fromCharCode(FIRST_DIGIT + (byte % DIGITS)),
  ).join('');
}

export function decodeBinary(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  let count = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < FIRST_DIGIT) bytes[count] = DIGITS * (code - PREFIX_CODE_OFFSET);
    else bytes[count++] += code - FIRST_DIGIT;
  }
  return bytes.subarray(0, count);
}
