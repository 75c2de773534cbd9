// Chooses the methods that convert a number from one base to another.
import type { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/bases.generated.ts';
import type { Message } from '../messages/message.ts';
import { type Alphabet, inAlphabet, systemKey } from '../paper/alphabet.ts';
import { padded, repeatingDigitsOf } from '../paper/digits.ts';
import { directWorking, tooLongWorking, withDigits } from '../paper/direct.ts';
import type { Working } from '../paper/explanation.ts';
import type { Lesson } from '../paper/lesson.ts';
import { fitsOnPaper, MAX_PAPER_DIGITS } from '../paper/limits.ts';
import { Sheet } from '../paper/sheet.ts';
import { formatNumber, formatPadded, formatTruncated } from '../paper/wording.ts';
import { doubling } from './doubling.ts';
import { placeValues } from './place-values.ts';
import { groupSize, joinDigits, splitDigits } from './regrouping.ts';
import { repeatedDivision } from './repeated-division.ts';
import { repeatedMultiplication } from './repeated-multiplication.ts';
import { subtractingPowers } from './subtracting-powers.ts';

/** The digit symbols of the given number and of the result. */
interface Alphabets {
  readonly from?: Alphabet;
  readonly into?: Alphabet;
}

export interface BaseChangeOptions extends Alphabets {
  /** The number of whole digits, if the number was typed with leading zeros. */
  readonly width?: number;
  /** The maximum number of places to find after the point. */
  readonly places?: number;
}

function conversionTitle(x: BXCNumber, to: number, { from, into }: Alphabets, width = 0): Message {
  return message('base-change.title', {
    number: inAlphabet(formatPadded(x, width), from),
    fromSystem: systemKey(from),
    fromBase: x.base,
    toSystem: systemKey(into),
    toBase: to,
  });
}

/** Returns the largest base of which both `a` and `b` are powers, if there is one. */
function commonRoot(a: number, b: number): number | undefined {
  for (let root = Math.min(a, b); root >= 2; root--) if (groupSize(root, a) && groupSize(root, b)) return root;
  return undefined;
}

/** Converts through `root`, of which both bases are powers: each digit is split, and the pieces are grouped anew. */
function regroup(
  { wording }: Lesson,
  x: BXCNumber,
  root: number,
  to: number,
  width: number,
  alphabets: Alphabets,
): Working[] {
  const sheetFor = (value: BXCNumber, base: number, wholeDigits: number): Sheet => {
    const from = value.base === x.base ? alphabets.from : undefined;
    const into = base === to ? alphabets.into : undefined;
    return new Sheet(conversionTitle(value, base, { from, into }, wholeDigits), root, {
      wording,
      typedWidths: new Map([[`${value.abs()}`, wholeDigits]]),
      alphabet: into,
      operandAlphabet: from,
    });
  };
  const groupLength = groupSize(root, x.base) as number;
  const inRootBase = x.toBase(root);
  return [
    ...(x.base === root ? [] : [splitDigits(sheetFor(x, root, width), x, root, groupLength)]),
    ...(to === root
      ? []
      : [joinDigits(sheetFor(inRootBase, to, width * groupLength), inRootBase, groupSize(root, to) as number)]),
  ];
}

function toDecimal(lesson: Lesson, x: BXCNumber, width: number, from: Alphabet): Working {
  const title = conversionTitle(x, 10, { from }, width);
  const unpadded = repeatingDigitsOf(x);
  if (!unpadded || unpadded.whole.length + unpadded.fraction.length + unpadded.repeating.length > MAX_PAPER_DIGITS)
    return tooLongWorking(title, x.toBase(10), undefined, lesson.wording);
  const digits = { ...unpadded, whole: padded(unpadded.whole, width) };
  const sheet = new Sheet(title, 10, { wording: lesson.wording, operandAlphabet: from });
  return x.terminates() && lesson.offer('doubling')
    ? doubling(sheet, digits, x.base, digits.negative)
    : placeValues(sheet, digits, x.base);
}

function magnitudeFromDecimal(
  lesson: Lesson,
  magnitude: BXCNumber,
  to: number,
  places: number,
  into: Alphabet,
): Working[] {
  const sheetFor = (value: BXCNumber): Sheet =>
    new Sheet(conversionTitle(value, to, { into }), 10, { wording: lesson.wording, alphabet: into });
  const converted = magnitude.toBase(to);
  if (converted.terminates() && fitsOnPaper(converted) && lesson.offer('subtracting-powers')) {
    return [subtractingPowers(sheetFor(magnitude), magnitude, to)];
  }
  const [whole, fraction] = magnitude.divideWithRemainder(1);
  return [
    ...(!whole.isZero() || magnitude.isZero() ? [repeatedDivision(sheetFor(whole), whole, to)] : []),
    ...(fraction.isZero() ? [] : [repeatedMultiplication(sheetFor(fraction), fraction, to, places)]),
  ];
}

function fromDecimal(lesson: Lesson, x: BXCNumber, to: number, places: number, into: Alphabet): Working[] {
  const workings = magnitudeFromDecimal(lesson, x.abs(), to, places, into);
  if (workings.length === 1 && x.sign >= 0) return workings;
  const isExact = workings.every((working) => working.exact);
  const result = inAlphabet(isExact ? formatNumber(x.toBase(to)) : formatTruncated(x.toBase(to), places), into);
  const [whole, fraction] = workings.map((working) => working.result);
  const sentence =
    workings.length > 1
      ? message('base-change.join-parts', { whole, fraction, sign: x.sign < 0 ? 'negative' : 'positive', result })
      : message('base-change.restore-sign', { result });
  return [
    ...workings,
    withDigits(directWorking(conversionTitle(x, to, { into }), to, result, isExact, sentence, lesson.wording), into),
  ];
}

/**
 * Adds the workings that convert x to base `to`. Digits are regrouped if both bases are powers of one base. Otherwise
 * the conversion goes through decimal, in which a pupil can calculate.
 */
export function changeBase(
  lesson: Lesson,
  x: BXCNumber,
  to: number,
  { width = 0, places = Number.POSITIVE_INFINITY, from, into }: BaseChangeOptions = {},
): void {
  if (x.base === to) return;
  const root = x.terminates() ? commonRoot(x.base, to) : undefined;
  if (!lesson.hasRoom || !fitsOnPaper(x))
    lesson.add(tooLongWorking(conversionTitle(x, to, { from, into }), x.toBase(to), into, lesson.wording));
  else if (root) lesson.add(...regroup(lesson, x, root, to, width, { from, into }));
  else {
    if (x.base !== 10) lesson.add(toDecimal(lesson, x, width, from));
    else if (from)
      lesson.add(
        directWorking(
          conversionTitle(x, 10, { from }),
          10,
          formatNumber(x),
          true,
          message('base-change.standard-digits', { result: formatNumber(x) }),
          lesson.wording,
        ),
      );
    if (to !== 10) lesson.add(...fromDecimal(lesson, x.toBase(10), to, places, into));
  }
}
