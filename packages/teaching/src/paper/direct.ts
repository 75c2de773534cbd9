import type { BXCNumber } from '@bxc/arithmetic';
import { type Alphabet, inAlphabet } from './alphabet.ts';
import type { Working } from './explanation.ts';
import { MAX_CELLS, MAX_PAPER_DIGITS } from './limits.ts';
import { formatNumber } from './wording.ts';

/** A working with no grid: one sentence gives the result. */
export function directWorking(title: string, base: number, result: string, exact: boolean, sentence?: string): Working {
  const text = sentence ?? `${title} = ${result}${exact ? '.' : ' (not exact).'}`;
  return { method: 'direct', title, base, grids: [], steps: [{ text, cells: [] }], result, exact };
}

export function tooLongWorking(title: string, value: BXCNumber, alphabet?: Alphabet): Working {
  const result = inAlphabet(formatNumber(value), alphabet);
  const sentence = `This is too long to work on paper, where the limit is ${MAX_PAPER_DIGITS} digits at a time and ${MAX_CELLS.toLocaleString('en-US')} squares in all: the result is ${result}.`;
  return withDigits(directWorking(title, value.base, result, true, sentence), alphabet);
}

/** Records the digits of a working that was written without a sheet. */
export function withDigits(working: Working, alphabet: Alphabet): Working {
  return alphabet ? { ...working, digits: alphabet } : working;
}
