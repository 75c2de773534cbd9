// Reads one numeral that is wrapped over many lines.
import { joinLines } from '@bxc/convert/reading';
import { Failure } from '../errors/failure.ts';
import type { Notes } from '../output/notes.ts';
import { MAX_LINE_LENGTH, readLines } from './lines.ts';
import type { InputFlags } from './text.ts';

export const TOO_LONG_MESSAGE = 'The input is too long to read as one number. The limit is 100 million digits.';

/** The whole input as the text of one numeral, without its white space and line ends. */
export async function readJoined(
  flags: InputFlags,
  notes: Notes,
  hasBackslashDigit = false,
  withoutComment = (line: string): string => line,
): Promise<string> {
  let numeral = '';
  for await (const { texts } of readLines(flags, notes, hasBackslashDigit)) {
    // `readLines` has already removed the backslashes that continue lines, so the lines are joined without line ends.
    numeral += joinLines(texts.map(withoutComment).join(''));
    if (numeral.length > MAX_LINE_LENGTH) throw new Failure(TOO_LONG_MESSAGE);
  }
  return numeral;
}
