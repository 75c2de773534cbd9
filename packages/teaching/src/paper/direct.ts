// Workings that have no grid, and state their result in one sentence.
import type { BXCNumber } from '@bxc/arithmetic';
import { type Message, sentenceOf, type Wording } from '../messages/message.ts';
import { message } from '../messages/paper.generated.ts';
import { type Alphabet, inAlphabet } from './alphabet.ts';
import type { Working } from './explanation.ts';
import { MAX_CELLS, MAX_PAPER_DIGITS } from './limits.ts';
import { type Title, titleFields } from './title.ts';
import { formatNumber } from './wording.ts';

/** Returns a working of one step. The default sentence is "title = result.", for a title that has no words. */
export function directWorking(
  title: Title,
  base: number,
  result: string,
  exact: boolean,
  sentence: Message | undefined,
  wording: Wording,
): Working {
  const calculation = titleFields(title, {}).title;
  const step = sentenceOf(
    sentence ?? message(exact ? 'result.exact' : 'result.inexact', { calculation, result }),
    wording,
  );
  return {
    method: 'direct',
    ...titleFields(title, wording),
    base,
    grids: [],
    steps: [{ ...step, cells: [] }],
    result,
    exact,
  };
}

export function tooLongWorking(title: Title, value: BXCNumber, alphabet: Alphabet, wording: Wording): Working {
  const result = inAlphabet(formatNumber(value), alphabet);
  const sentence = message('result.too-long', {
    digits: MAX_PAPER_DIGITS,
    squares: MAX_CELLS.toLocaleString('en-US'),
    result,
  });
  return withDigits(directWorking(title, value.base, result, true, sentence, wording), alphabet);
}

/** Sets `digits` on a working that was built without a `Sheet`. */
export function withDigits(working: Working, alphabet: Alphabet): Working {
  return alphabet ? { ...working, digits: alphabet } : working;
}
