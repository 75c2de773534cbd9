// What to do about a line of a list that holds several numerals.

import type { Note } from '@bxc/convert';

const GENERAL_ADVICE = ' If these are several numbers, give them one at a time.';

/** The last column is the example, because an index or an address usually comes before the value. */
export function adviceForSeveral(count: number): string {
  return `If this is a table, name the column, as in --column ${count}. For several numerals on a line, give --split.`;
}

/** The library's note on joined groups cannot name the command's flags. */
export function withListAdvice(note: Note, line: string): Note {
  if (note.code !== 'JOINED_GROUPS') return note;
  const count = line.trim().split(/ +/).length;
  if (count === 1) return note;
  return { ...note, message: `${note.message.replace(GENERAL_ADVICE, '')} ${adviceForSeveral(count)}` };
}
