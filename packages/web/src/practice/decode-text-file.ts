// Decodes an uploaded text file that is in UTF-8, UTF-16 or Windows-1252.

export interface DecodedFile {
  /** Undefined if the file cannot be read as text. */
  text?: string;
  message?: string;
}

/** Four non-ASCII characters in a row, or a byte that Windows-1252 leaves undefined, suggest a different code page. */
const NOT_WESTERN = /[^\0-\x7f]{4}|[\x81\x8d\x8f\x90\x9d]/;

/** UTF-16 is recognised by its byte order mark, or by the zero byte in a first character that is ASCII. */
function detectUnicodeEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

function decode(bytes: Uint8Array): DecodedFile {
  const encoding = detectUnicodeEncoding(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    const text = new TextDecoder('windows-1252').decode(bytes);
    const isPartlyUtf8 = /[\x80-\ufffc]/.test(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
    if (encoding !== 'utf-8' || isPartlyUtf8 || NOT_WESTERN.test(text)) return {};
    return { text, message: 'The file is not UTF-8, so it is read as Windows-1252. Check its letters.' };
  }
}

export function decodeTextFile(bytes: Uint8Array): DecodedFile {
  const { text, message } = decode(bytes);
  // DOS ends a text file with Ctrl-Z. Any other control character except white space means that the file is binary.
  const plain = text?.replace(/\cZ[\cZ\r\n]*$/, '');
  return plain === undefined || /[^\P{Cc}\s]/u.test(plain)
    ? { message: 'This file cannot be read as text. Save it as plain text in UTF-8, or paste the questions.' }
    : { text: plain, message };
}
