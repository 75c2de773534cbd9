// Splits an alphabet that is given as a string into graphemes, which are the characters that a person sees.
import { BXCError } from '@bxc/arithmetic';

/**
 * Intl.Segmenter takes time proportional to its whole input for every segment, so the input is passed in short windows.
 */
const WINDOW = 1024;

/** Combining marks, control characters, and letters with their own joining rules, as in Korean and Thai. */
const JOINING = String.raw`\p{M}\p{Cc}\p{Cf}\p{Cn}\p{Zl}\p{Zp}\p{RI}\p{EMod}\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\uff9e\uff9f\u{11000}-\u{11fff}\u{16d40}-\u{16d7f}`;
const EMOJI = String.raw`\p{ExtPict}[\p{EMod}\ufe0f\u{e0020}-\u{e007f}]*`;
const PLAIN_GRAPHEME = String.raw`\p{RI}{2}|${EMOJI}(?:\u200d${EMOJI})*|[^${JOINING}][\u0300-\u036f\ufe0f\u20e3]*|[\t\n]`;

/**
 * The fallback for runtimes without Intl.Segmenter. It handles flags, emoji and accented letters, and throws for other
 * joining characters, because a wrong split would change the value of every later digit.
 */
function splitPlainGraphemes(text: string, limit: number): string[] {
  const next = new RegExp(PLAIN_GRAPHEME, 'uy');
  const graphemes: string[] = [];
  for (let at = 0; at < text.length && graphemes.length < limit; at = next.lastIndex) {
    const found = next.exec(text);
    if (!found) {
      const message = 'This JavaScript runtime has no Intl.Segmenter to split these symbols. Give them as an array.';
      throw new BXCError('INVALID_ALPHABET', message, at);
    }
    graphemes.push(found[0]);
  }
  return graphemes;
}

/** Splits text into graphemes. It stops soon after it has found `limit` of them. */
export function splitGraphemes(text: string, limit: number): string[] {
  if (!/[^ -~]/.test(text)) return [...text.slice(0, limit)];
  if (typeof Intl === 'undefined' || !Intl.Segmenter) return splitPlainGraphemes(text, limit);
  const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
  const graphemes: string[] = [];
  for (let start = 0; start < text.length && graphemes.length < limit; ) {
    let end = start + WINDOW;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    const found = Array.from(segmenter.segment(text.slice(start, end)), ({ segment }) => segment);
    // The last grapheme may continue past the window, so the next window starts with it.
    if (end < text.length && found.length > 1) end -= (found.pop() as string).length;
    graphemes.push(...found);
    start = end;
  }
  return graphemes;
}
