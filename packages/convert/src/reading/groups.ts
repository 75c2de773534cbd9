// Spaces and underscores are allowed between any digits, so a list such as "10 20 30" parses as one number. This file
// detects unconventional grouping, and warns about it.

import { quote } from '@bxc/arithmetic/errors';
import { GROUP_SPACES, scanExponent } from '@bxc/arithmetic/text';
import type { Punctuation } from '../options/checked-options.ts';
import type { PreparedSystem } from '../system/prepared.ts';
import { withoutMarks } from '../text/scan.ts';
import type { Note } from './note.ts';

/** The sizes of the groups in one run of digits. */
interface GroupSizes {
  count: number;
  first: number;
  last: number;
  /** The size of the groups between the first and the last: 0 if there are none, and -1 if their sizes differ. */
  middle: number;
  firstSeparatorAt: number;
}

const BINARY_SIZES = [1, 2, 3, 4, 5, 6, 7, 8, 16, 32];
const HEX_SIZES = [2, 3, 4, 8, 16];
const USUAL_SIZES = [3, 4];
/**
 * Group sizes that tables of long numbers use. An integer of only two such groups is more likely two separate numbers.
 */
const LONG_SIZES = [5, 8, 10];
const IP_ADDRESS = /^(?:(?:25[0-5]|2[0-4]\d|1?\d?\d)(?:\.|$)){4}$/;
const MAX_SUGGESTION_LENGTH = 32;

function measureGroups(text: string, start: number, end: number, separators: string): GroupSizes {
  const groups: GroupSizes = { count: 1, first: end - start, last: end - start, middle: 0, firstSeparatorAt: -1 };
  for (let at = start, groupStart = start; at < end; at++) {
    if (!separators.includes(text[at])) continue;
    const groupSize = at - groupStart;
    if (groups.count++ === 1) [groups.first, groups.firstSeparatorAt] = [groupSize, at];
    else groups.middle = groups.middle === 0 || groups.middle === groupSize ? groupSize : -1;
    groupStart = at + 1;
    groups.last = end - groupStart;
  }
  return groups;
}

function isConventional(
  { count, first, last, middle }: GroupSizes,
  isFraction: boolean,
  system: PreparedSystem,
): boolean {
  if (count === 1) return true;
  // Groups are counted from the point, so only the one furthest from it may be short.
  const [groupSize, outerGroupSize] = isFraction ? [first, last] : [last, first];
  const isIndian = system.base === 10 && !isFraction && last === 3 && middle === 2 && first <= 2;
  if (outerGroupSize > groupSize || (middle !== 0 && middle !== groupSize)) return isIndian;
  if (system.base === 2 || system.base === 16)
    return (system.base === 2 ? BINARY_SIZES : HEX_SIZES).includes(groupSize);
  if (groupSize === 1) return !system.isNamedByBase;
  return USUAL_SIZES.includes(groupSize) || (LONG_SIZES.includes(groupSize) && (isFraction || count > 2));
}

/** Returns the index of the first separator in a run of digits with unconventional groups, or -1. */
function findUnusualSeparator(
  text: string,
  system: PreparedSystem,
  { point, repeat, groupSeparator }: Punctuation,
): number {
  const body = withoutMarks(text, system);
  // A numeral with a prefix such as 0x or 2# is clearly one number, and its groups may be bit fields of any size.
  if (body.negative !== undefined) return -1;
  const { end } = system.standard ? scanExponent(text, body.start, body.end, system.base) : body;
  const separators = GROUP_SPACES + groupSeparator + (system.isNamedByBase ? '_' : '');
  let isFraction = false;
  for (let start = body.start, at = start; at <= end; at++) {
    const mark = at === end ? '' : [point, ...repeat, '/', '-', '+', '−'].find((found) => text.startsWith(found, at));
    if (mark === undefined || (mark !== '' && system.digits.collidesWith(mark))) continue;
    const groups = measureGroups(text, start, at, separators);
    if (!isConventional(groups, isFraction, system)) return groups.firstSeparatorAt;
    isFraction ||= mark === point;
    start = at + mark.length;
  }
  return -1;
}

function otherReading(numeral: string, { base, standard }: PreparedSystem): [advice: string, suggestion?: string] {
  const [, digits, subscript] = /^(-?[^\s_]+)_([2-9]|[1-5]\d|6[0-2])$/.exec(numeral) ?? [];
  if (digits) {
    const marked = `${digits}_{${subscript}}`;
    return [`For ${digits} in base ${subscript}, write ${marked}.`, marked];
  }
  const groups = numeral.split(/[\s_]/);
  if (standard && base > 16 && groups.every((group) => /^\d\d?$/.test(group) && Number(group) < base)) {
    return [`If each group is one digit in decimal, write ${groups.join(':')}.`, groups.join(':')];
  }
  return ['If these are several numbers, give them one at a time.'];
}

/** Returns a note if the text may be several numbers. The text must already have been parsed with this punctuation. */
export function joinedGroupsNote(text: string, system: PreparedSystem, punctuation: Punctuation): Note | undefined {
  // Spaces are expected between symbols that are words, and a space that is itself a digit is not a separator.
  if (!system.digits.asciiCodes || system.digits.collidesWith(' ')) return undefined;
  const numeral = text.trim();
  const explanation = `${quote(numeral)} is read as one number, with its groups joined.`;
  if (punctuation.groupSeparator === '.' && IP_ADDRESS.test(numeral)) {
    const message = `${explanation} For an IP address, read ${numeral.replaceAll('.', ':')} in base 256.`;
    return { code: 'JOINED_GROUPS', message, position: text.indexOf('.') };
  }
  const position = findUnusualSeparator(text, system, punctuation);
  if (position < 0) return undefined;
  const [advice, suggestion] = otherReading(numeral.length > MAX_SUGGESTION_LENGTH ? '' : numeral, system);
  return { code: 'JOINED_GROUPS', message: `${explanation} ${advice}`, position, ...(suggestion && { suggestion }) };
}
