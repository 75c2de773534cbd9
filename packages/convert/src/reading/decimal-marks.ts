// Decides whether decimal text uses a point or a comma as its decimal mark: 1,234.5 or 1.234,5.

import { BXCError } from '@bxc/arithmetic';
import { quote, withSuggestion } from '@bxc/arithmetic/errors';
import type { Punctuation } from '../options/checked-options.ts';
import type { MappedText } from '../text/mapped-text.ts';

export type DecimalMark = '.' | ',';

/** Matches 1,234 and 1.234, where the mark could be either a decimal mark or a thousands separator. */
const AMBIGUOUS = /^\s*[-+−]?[1-9]\d{0,2}[.,]\d{3}\s*$/;
/** Matches the Indian grouping in lakhs and crores, as in 12,34,567. */
const INDIAN_GROUPS = /^\s*[-+−]?\d{1,2}(?:,\d\d){1,20},\d{3}(?![\d,])/g;

const otherMark = (mark: DecimalMark): DecimalMark => (mark === '.' ? ',' : '.');

/**
 * Returns the decimal mark that a numeral implies, `'either'` if it is ambiguous, or undefined if it has no "." or ",".
 */
export function inferDecimalMark(numeral: string): DecimalMark | 'either' | undefined {
  const [point, comma] = [numeral.indexOf('.'), numeral.indexOf(',')];
  if (point < 0 && comma < 0) return undefined;
  if (point >= 0 && comma >= 0) return point > comma ? '.' : ',';
  const mark = point >= 0 ? '.' : ',';
  if (numeral.includes(mark, Math.max(point, comma) + 1)) return otherMark(mark);
  return AMBIGUOUS.test(numeral) ? 'either' : mark;
}

function requireDecimalMark({ text, origin }: MappedText): DecimalMark {
  const implied = inferDecimalMark(text) ?? '.';
  if (implied !== 'either') return implied;
  if (!text.includes(',')) return '.';
  const numeral = text.trim();
  const message = `The comma in ${quote(numeral)} could be a radix point or a thousands separator. Write ${numeral.replace(',', '.')} or ${numeral.replace(',', '')}.`;
  throw withSuggestion(new BXCError('INVALID_NUMERAL', message, origin(text.indexOf(','))), numeral.replace(',', ''));
}

/**
 * Returns the text and the punctuation with which to parse a decimal numeral. Of "." and ",", the one that is not the
 * decimal mark is the thousands separator.
 */
export function withDecimalMarks(
  mapped: MappedText,
  defaults: Punctuation,
  knownMark: DecimalMark | undefined,
): [MappedText, Punctuation] {
  const point = knownMark ?? requireDecimalMark(mapped);
  const groupSeparator = otherMark(point);
  if (!mapped.text.includes(groupSeparator))
    return [mapped, point === defaults.point ? defaults : { ...defaults, point }];
  const isIndian = point === '.' && /^\s*[-+−]?\d{1,2},\d\d,/.test(mapped.text);
  const withoutIndianGroups = isIndian
    ? mapped.replace(INDIAN_GROUPS, (groups: string): string => groups.replaceAll(',', ''))
    : mapped;
  return [withoutIndianGroups, { ...defaults, point, groupSize: 3, groupSeparator }];
}
