// Recognises common input formats that are not supported, so that the error can name the cause.

export const JSON_MESSAGE =
  'The input is JSON, but bxc reads only CSV, TSV, text tables and one number per line. Extract the values first, for example with jq -r.';
export const HEX_DUMP_MESSAGE =
  'The input is a hex dump, with offsets beside its bytes. "xxd -p FILE" gives the digits alone, which "bxc decode base16" reads.';

/** Only the start of a text is examined, because it shows the format and a line may be very long. */
const EXAMINED_LENGTH = 1000;
const JSON_OBJECT = /^[\s[]*\{\s*(?:"(?:[^"\\]|\\.)*"\s*:|\}|$)/;
/** The start of a JSON array. It does not match a heading such as `[mm]` or a title such as `[1] Sizes`. */
const JSON_ARRAY = /^\s*\[[\s[]*(?:$|(?:"[^"]*"|-?\d[\d.e+-]*|null)\s*,|(?:"[^"]*"|-?\d[\d.e+-]*)?[\s\]]*\]\s*$)/i;
/**
 * A dump line starts with an offset. xxd ends it with a colon; od and hexdump make it wider than a group, or seven
 * digits.
 */
const DUMP_LINE =
  /^\s*(?:(?:0x)?[\da-f]{4,16}:\s+[\da-f]{2}|[\da-f]{6,16}\s+[\da-f]{2,4}\b|0{7}\s+[\da-f]|0000\s+[\da-f]{2}\s)/i;

/** Whether a text starts as JSON or JSON Lines does. */
export function startsAsJson(text: string): boolean {
  const start = text.slice(0, EXAMINED_LENGTH);
  return JSON_OBJECT.test(start) || JSON_ARRAY.test(start);
}

export function isHexDumpLine(line: string): boolean {
  return DUMP_LINE.test(line.slice(0, EXAMINED_LENGTH));
}
