// A teacher's file as text, however it was saved.

export interface DecodedFile {
  /** Missing where the file cannot be read. */
  text?: string;
  message?: string;
}

/** Four accents in a row, or a byte with no meaning, belong to another script's code page. */
const NOT_WESTERN = /[^\0-\x7f]{4}|[\x81\x8d\x8f\x90\x9d]/;

/** UTF-16 starts with a mark of its byte order, or else has a zero in every other byte. */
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
  // DOS ends a file with Ctrl-Z. Any other control character but spacing shows a document or an archive.
  const plain = text?.replace(/\cZ[\cZ\r\n]*$/, '');
  return plain === undefined || /[^\P{Cc}\s]/u.test(plain)
    ? { message: 'This file cannot be read as text. Save it as plain text in UTF-8, or paste the questions.' }
    : { text: plain, message };
}
