import type { OutputRecord, RecordWriter, RecordWriterOptions } from './writer.ts';

/** Generates a key for an extra cell, which has no heading. */
function extraCellKey(keys: readonly string[]): string {
  let name = `column${keys.length + 1}`;
  while (keys.includes(`"${name}"`)) name += '_';
  return `"${name}"`;
}

/** Writes an array with one object on each line. Numerals are strings, because a JSON number would lose digits. */
export function jsonWriter({ names }: RecordWriterOptions): RecordWriter {
  const keys = names.map((name) => JSON.stringify(name));
  let rowPrefix = '[\n';
  return {
    rows(records: readonly OutputRecord[]): string {
      let text = '';
      for (const record of records) {
        while (keys.length < record.length) keys.push(extraCellKey(keys));
        // Unlike a join, concatenation does not copy a long cell.
        text += `${rowPrefix}  {`;
        for (let at = 0; at < record.length; at++)
          text += `${at > 0 ? ', ' : ''}${keys[at]}: ${JSON.stringify(record[at])}`;
        text += '}';
        rowPrefix = ',\n';
      }
      return text;
    },
    end: (): string => (rowPrefix === ',\n' ? '\n]\n' : '[]\n'),
  };
}
