import { Failure } from '../errors/failure.ts';
import type { Notes } from '../output/notes.ts';
import { MAX_LINE_LENGTH, readLines } from './lines.ts';
import type { InputFlags } from './text.ts';

/** The whole input as the text of one numeral, without its white space and line ends. */
export async function readJoined(flags: InputFlags, notes: Notes): Promise<string> {
  let numeral = '';
  for await (const { texts } of readLines(flags, notes)) {
    numeral += texts.join('').replace(/\s+/g, '');
    if (numeral.length > MAX_LINE_LENGTH) {
      throw new Failure('The input is too long: it is one number, and a number has at most 100 million digits.');
    }
  }
  return numeral;
}
