// An answer with the right value may still be the question over again, or only half worked.
import type { PreparedSystem } from '@bxc/convert/systems';
import type { Exercise } from '../exercise.ts';
import type { Mistake } from '../slips/mistakes.ts';
import type { AnswerNumber } from './answer-reader.ts';

const LONE_FRACTION = /^[-−(\s]*[\w.#]+\s*[/÷]\s*[\w.#]+[)\s]*$/;

const widthOf = ({ digits }: AnswerNumber): number => digits.split('.')[0].replace(/[^\p{L}\p{Nd}]/gu, '').length;
const bitsOf = ({ digits }: AnswerNumber): string => digits.replace(/[^01]/g, '');

/** Where the question only asks for a sum of fractions or the like, it leaves the form open. */
function worksWithFractions({ explanation: { expression, exact, base, to }, form }: Exercise): boolean {
  const isLone = LONE_FRACTION.test(expression.split(' to ')[0]);
  return !form && exact && base === to && !isLone && /[/÷^¼-¾⅐-⅞]|\*\*/.test(expression);
}

/** `given` has the value of `wanted`. */
export function formMistake(
  exercise: Exercise,
  system: PreparedSystem,
  given: AnswerNumber,
  wanted: AnswerNumber,
): Mistake | undefined {
  const mayBeFraction = worksWithFractions(exercise) && !wanted.value.isInteger();
  if (given.isFraction !== wanted.isFraction && !(given.isFraction && mayBeFraction)) return 'WRONG_FORM';
  // A negative or balanced base writes every number without a sign.
  if (given.digits[0] === '-' && wanted.digits[0] !== '-' && !system.standard) return 'WRONG_FORM';
  // Of the patterns that have one value, only one is normalised.
  if (system.rule.kind === 'float' && system.base === 2 && bitsOf(given) !== bitsOf(wanted)) return 'NOT_NORMALISED';
  return exercise.form === 'word' && widthOf(given) !== widthOf(wanted) ? 'WRONG_WIDTH' : undefined;
}
