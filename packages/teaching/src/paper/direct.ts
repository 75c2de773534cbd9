import type { BXCNumber } from '@bxc/arithmetic';
import type { Working } from './explanation.ts';
import { MAX_CELLS, MAX_PAPER_DIGITS } from './limits.ts';
import { spell } from './wording.ts';

/** A working with no grid: one sentence gives the result. */
export function direct(title: string, base: number, result: string, exact: boolean, sentence?: string): Working {
  const text = sentence ?? `${title} = ${result}${exact ? '.' : ' (not exact).'}`;
  return { method: 'direct', title, base, grids: [], steps: [{ text, cells: [] }], result, exact };
}

export function tooLong(title: string, value: BXCNumber): Working {
  const result = spell(value);
  const sentence = `This is too long to work on paper, where the limit is ${MAX_PAPER_DIGITS} digits at a time and ${MAX_CELLS.toLocaleString('en-US')} squares in all: the result is ${result}.`;
  return direct(title, value.base, result, true, sentence);
}
