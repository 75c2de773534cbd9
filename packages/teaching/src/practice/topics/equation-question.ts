// Turns an equation into a question, with the wrong answers that common mistakes lead to.

import { BXCError } from '@bxc/arithmetic';
import { solve } from '@bxc/calculator';
import { type SolvedEquation, solveInDetail } from '@bxc/calculator/equations';
import { type ExplainOptions, explain } from '../../lesson/explain.ts';
import { message } from '../../messages/questions.generated.ts';
import type { Slip } from '../slips/mistakes.ts';
import type { WorkedQuestion } from './definition.ts';

const NUMERIC_BASE_MARK = /(?<=\b\d+)(?:[₀-₉]+|_\d+)/g;

function solveIgnoringBaseMarks(equation: string): number[] {
  if (equation.search(NUMERIC_BASE_MARK) < 0) return [];
  try {
    return solve(equation.replace(NUMERIC_BASE_MARK, '')).solutions;
  } catch (error) {
    if (error instanceof BXCError) return [];
    throw error;
  }
}

function slipsOf(
  equation: string,
  { solution: { solutions, kind }, roots, range, difference }: SolvedEquation,
): Slip[] {
  const rejected = roots.filter((root: number): boolean => root < range[0] || root > range[1]);
  const mistake = kind === 'base' ? 'BASE_TOO_SMALL' : 'DIGIT_OUT_OF_RANGE';
  const slips = rejected.flatMap((root: number): Slip[] => [
    { mistake, answer: `${root}` },
    { mistake, answer: [root, ...solutions].join(' or ') },
  ]);
  if (difference.length === 2)
    slips.push({ mistake: 'NOT_DIVIDED', answer: `${difference[1] < 0n ? difference[0] : -difference[0]}` });
  const inDecimal = solveIgnoringBaseMarks(equation);
  if (inDecimal.length === 1) slips.push({ mistake: 'WRONG_BASE', answer: `${inDecimal[0]}` });
  return slips;
}

export function equationQuestion(equation: string, options: ExplainOptions = {}): WorkedQuestion {
  const { workings } = explain(equation, options);
  const solved = solveInDetail(equation, options);
  const { kind, name, isNamed } = solved.unknown;
  const defaultBase = solved.base === 10 ? [] : [message('question.default-base', { base: solved.base })];
  const text = equation.trim().replaceAll(' * ', ' × ');
  return {
    expression: equation,
    question: isNamed
      ? [message('question.find-unknown', { kind, name, equation: text }), ...defaultBase]
      : [message('question.which-base', { equation: text })],
    workings,
    answer: solved.solution.text,
    form: 'solutions',
    slips: slipsOf(equation, solved),
  };
}
