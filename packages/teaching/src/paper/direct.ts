// Workings that have no grid, and state their result in one sentence.
import type { BXCNumber } from '@bxc/arithmetic';
import { type Alphabet, inAlphabet } from './alphabet.ts';
import type { Working } from './explanation.ts';
import { MAX_CELLS, MAX_PAPER_DIGITS } from './limits.ts';
import { type Title, titleFields } from './title.ts';
import { formatNumber } from './wording.ts';

/** Returns a working of one step. The default sentence is "title = result." */
export function directWorking(title: Title, base: number, result: string, exact: boolean, sentence?: string): Working {
  const fields = titleFields(title);
  const text = sentence ?? `${fields.title} = ${result}${exact ? '.' : ' (not exact).'}`;
  return { method: 'direct', ...fields, base, grids: [], steps: [{ text, cells: [] }], result, exact };
}

export function tooLongWorking(title: Title, value: BXCNumber, alphabet?: Alphabet): Working {
  const result = inAlphabet(formatNumber(value), alphabet);
  const sentence = `This is too long to work on paper, where the limit is ${MAX_PAPER_DIGITS} digits at a time and ${MAX_CELLS.toLocaleString('en-US')} squares in all: the result is ${result}.`;
  return withDigits(directWorking(title, value.base, result, true, sentence), alphabet);
}

/** Sets `digits` on a working that was built without a `Sheet`. */
export function withDigits(working: Working, alphabet: Alphabet): Working {
  return alphabet ? { ...working, digits: alphabet } : working;
}
