// Checks the form of an answer that has the right value, since it may only repeat the question or be half worked.
import type { PreparedSystem } from '@bxc/convert/systems';
import type { Mistake } from '../slips/mistakes.ts';
import type { AnswerNumber } from './answer-reader.ts';
import type { Task } from './task.ts';

const LONE_FRACTION = /^[-−(\s]*[\w.#]+\s*[/÷]\s*[\w.#]+[)\s]*$/;

const widthOf = ({ digits }: AnswerNumber): number => digits.split('.')[0].replace(/[^\p{L}\p{Nd}]/gu, '').length;
const bitsOf = ({ digits }: AnswerNumber): string => digits.replace(/[^01]/g, '');

/** Returns whether the question calculates with fractions or powers, so that a fraction is an acceptable answer. */
function worksWithFractions({ explanation: { expression, exact, base, to }, form }: Task): boolean {
  const isLoneFraction = LONE_FRACTION.test(expression.split(' to ')[0]);
  return !form && exact && base === to && !isLoneFraction && /[/÷^¼-¾⅐-⅞]|\*\*/.test(expression);
}

/** Returns whether a number is converted to base ten, so that "in decimal" names the base and not a notation. */
function convertsToDecimal({ explanation: { exact, base, to, workings }, form }: Task): boolean {
  const readsOtherSystem = base !== 10 || workings.some(({ method }) => method === 'float' || method === 'fixed-point');
  return exact && to === 10 && readsOtherSystem && form !== 'fraction';
}

/** Returns the mistake in the form of `given`, if there is one. `given` and `expected` must have the same value. */
export function formMistake(
  exercise: Task,
  system: PreparedSystem,
  given: AnswerNumber,
  expected: AnswerNumber,
): Mistake | undefined {
  const mayBeFraction = worksWithFractions(exercise) || (convertsToDecimal(exercise) && expected.value.terminates());
  const mayDiffer = exercise.isSquare ? exercise.form !== 'fraction' : given.isFraction && mayBeFraction;
  if (given.isFraction !== expected.isFraction && (!mayDiffer || expected.value.isInteger())) return 'WRONG_FORM';
  // A negative or balanced base writes every number without a sign.
  if (given.digits[0] === '-' && expected.digits[0] !== '-' && !system.standard) return 'WRONG_FORM';
  // Several float patterns can have the same value, and only one of them is normalised.
  if (system.rule.kind === 'float' && system.base === 2 && bitsOf(given) !== bitsOf(expected)) return 'NOT_NORMALISED';
  return exercise.form === 'word' && widthOf(given) !== widthOf(expected) ? 'WRONG_WIDTH' : undefined;
}
