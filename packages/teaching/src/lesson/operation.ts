// Chooses the paper method for an operation on ordinary numbers. See word-tracing.ts for fixed-width words.
import type { BXCNumber } from '@bxc/arithmetic';
import type { Operation } from '@bxc/calculator/syntax';
import { karatsuba, suitsKaratsuba } from '../arithmetic/karatsuba.ts';
import { addOrSubtract, addRows } from '../columns/addition.ts';
import { subtractByComplement } from '../columns/complements.ts';
import { divide, divideWithRemainder } from '../columns/division.ts';
import { lattice } from '../columns/lattice.ts';
import { multiply } from '../columns/multiplication.ts';
import { shift } from '../columns/shift.ts';
import { addBcd } from '../machine/codes.ts';
import type { Working } from '../paper/explanation.ts';
import type { Lesson } from '../paper/lesson.ts';
import type { Sheet } from '../paper/sheet.ts';

/** Writes a working, and finds at most `places` places after the point. */
export type PaperMethod = (sheet: Sheet, places: number) => Working;

export const MAX_SUM_ROWS = 20;

export const isNatural = (x: BXCNumber): boolean => x.sign >= 0 && x.isInteger();

function additionMethod(lesson: Lesson, x: BXCNumber, y: BXCNumber, isForBcd: boolean): PaperMethod {
  const inBcd = x.base === 10 && isNatural(x) && isNatural(y) && (lesson.offer('bcd-addition') || isForBcd);
  return (sheet) => (inBcd && !sheet.alphabet ? addBcd(sheet, x, y) : addOrSubtract(sheet, x, y, false));
}

function subtractionMethod(lesson: Lesson, x: BXCNumber, y: BXCNumber): PaperMethod {
  const allowsComplement = isNatural(x) && isNatural(y) && !y.isZero();
  const [isFull, isReduced] = allowsComplement ? [lesson.offer('complement'), lesson.offer('reduced-complement')] : [];
  return (sheet) =>
    isFull || isReduced ? subtractByComplement(sheet, x, y, isReduced === true) : addOrSubtract(sheet, x, y, true);
}

/** Returns the method for these operands, or undefined if there is none. Repeating digits do not fit in columns. */
export function paperMethod(
  lesson: Lesson,
  operation: Operation,
  operands: BXCNumber[],
  isForBcd: boolean,
): PaperMethod | undefined {
  if (!operands.every((operand) => operand.terminates())) return undefined;
  const [x, y] = operands;
  if (operation === '+') return additionMethod(lesson, x, y, isForBcd);
  if (operation === '-') return subtractionMethod(lesson, x, y);
  if (operation === 'sum') {
    const fitsInRows =
      operands.length > 1 && operands.length <= MAX_SUM_ROWS && operands.every((term) => term.sign >= 0);
    return fitsInRows ? (sheet) => addRows(sheet, operands) : undefined;
  }
  if (operands.some((operand) => operand.isZero())) return undefined;
  switch (operation) {
    case '*':
      return (sheet) => {
        const method = lesson.offer('lattice') ? lattice : multiply;
        return (suitsKaratsuba(x, y) && lesson.offer('karatsuba') ? karatsuba : method)(sheet, x, y);
      };
    case '/':
      return (sheet, places) =>
        lesson.offer('division-with-remainder')
          ? divideWithRemainder(sheet, x, y, 'mixed')
          : divide(sheet, x, y, places);
    case '//':
    case '%':
      return (sheet) => divideWithRemainder(sheet, x, y, operation === '%' ? 'remainder' : 'quotient');
    case '<<':
    case 'shift':
    case '>>':
      return (sheet) => shift(sheet, x, operation === '>>' ? -y.toNumber() : y.toNumber());
    default:
      return undefined;
  }
}
