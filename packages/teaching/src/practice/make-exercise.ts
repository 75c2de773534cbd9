// Builds exercises, either from a topic and a seed or from a teacher's own expression.

import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { isEquation, isListCall, nodesOf } from '@bxc/calculator/syntax';
import { type ExplainOptions, explainInDetail } from '../lesson/explain.ts';
import type { Problem } from '../lesson/problem.ts';
import { type Message, textOf, type Wording, withPoint, wordingOf } from '../messages/message.ts';
import { message } from '../messages/questions.generated.ts';
import type { Explanation } from '../paper/explanation.ts';
import type { Exercise } from './exercise.ts';
import { isRight } from './marking/mark.ts';
import { countedNoun } from './marking/units.ts';
import { withPrintedAnswer } from './printed-answer.ts';
import { hintOf, questionOf } from './question.ts';
import { checkSetOptions, drawQuestions, type ExerciseOptions, type QuestionSet } from './question-set.ts';
import { columnSlips } from './slips/columns.ts';
import { slipsOf } from './slips/find-slips.ts';
import type { Slip } from './slips/mistakes.ts';
import type { ExpressionQuestion, WorkedQuestion } from './topics/definition.ts';
import { equationQuestion } from './topics/equation-question.ts';

/** Returns a and b, if the problem is `a // b; a % b`, which is asked as a quotient with a remainder. */
function divisionOperands({ performed, calculation }: Problem): readonly BXCNumber[] | undefined {
  const [first, second] = performed ?? [];
  const isQuotientAndRemainder =
    performed?.length === 2 && [first.operation, second.operation].sort().join(' ') === '% //' && !calculation.word;
  const hasSameOperands =
    isQuotientAndRemainder &&
    first.operands.every(
      (x, i) => x instanceof BXCNumber && second.operands[i] instanceof BXCNumber && x.equals(second.operands[i]),
    );
  const { system, precision } = calculation.output;
  return hasSameOperands && system.standard && system.base === calculation.base && !precision.isAsked
    ? (first.operands as BXCNumber[])
    : undefined;
}

/** Returns the form of an answer that the calculator writes as a list or as a product of primes. */
function formOfText({ calculation }: Problem): 'list' | 'factors' | undefined {
  const root = calculation.customText === undefined ? undefined : nodesOf(calculation.expression).at(-1);
  return root && isListCall(root) ? 'list' : root?.text === 'factor' ? 'factors' : undefined;
}

function remainderSlips(operands: readonly BXCNumber[], remainder: BXCNumber): Slip[] {
  if (operands.some((x) => x.sign < 0 || !x.terminates())) return [];
  const [[, decimalRemainder]] = columnSlips('%', operands);
  return columnSlips('//', operands).flatMap(([mistake, quotient]) =>
    quotient ? { mistake, answer: `${quotient} r ${mistake === 'WRONG_BASE' ? decimalRemainder : remainder}` } : [],
  );
}

/** Adds the slips to an exercise. It drops those that give the right answer, or the same answer as an earlier slip. */
function withSlips(exercise: Exercise, found: readonly Slip[], point: string | undefined): Exercise {
  const slips = found.map((slip) => ({ ...slip, answer: withPoint(slip.answer, { point }) }));
  const isFirstWithAnswer = ({ answer: text }: Slip, index: number): boolean =>
    slips.findIndex((other) => other.answer === text) === index;
  return { ...exercise, slips: slips.filter(isFirstWithAnswer).filter((slip) => !isRight(exercise, slip.answer)) };
}

const joinSentences = (sentences: readonly Message[], wording: Wording): string =>
  sentences.map((sentence) => textOf(sentence, wording)).join(' ');

function buildWorked(drawn: WorkedQuestion, wording: Wording): Exercise {
  const { question, unit, workings, to = 10, form, hint, slips } = drawn;
  // Only an answer that is one number has a radix point.
  const point = form ? undefined : wording.point;
  const answer = withPoint(drawn.answer, { point });
  const expression = textOf(drawn.expression, wording);
  const explanation: Explanation = { expression, base: 10, to, workings, answer, exact: true, notes: [], methods: [] };
  if (wording.point) explanation.point = wording.point;
  const exercise: Exercise = {
    base: to,
    question: joinSentences(question, wording),
    unit: unit ?? null,
    answer,
    system: to,
    ...(point && { format: { point } }),
    ...(form && { form }),
    hint: textOf(hint ?? hintOf(explanation), wording),
    slips: [],
    explanation,
  };
  return { ...withSlips(exercise, slips, point), explanation: withPrintedAnswer(exercise, wording).explanation };
}

/**
 * A topic passes its wording as `topicWording` and not in the options, because a format with a point would also remove
 * the spaces between the fields of a bit pattern.
 */
function buildFromExpression(
  { expression, options, question, unit, form }: ExpressionQuestion,
  topicWording?: Wording,
): Exercise {
  const { explanation, problem } = explainInDetail(expression, options, topicWording);
  const { customText } = problem.calculation;
  if (customText === '' || customText?.endsWith('…'))
    throw new BXCError('INVALID_ARGUMENT', 'A list that is empty or never ends cannot be the answer to an exercise.');
  const { system, to, format } = problem.calculation.output;
  const operands = divisionOperands(problem);
  const division = operands?.[0].divideWithRemainder(operands[1]);
  const wording = topicWording ?? wordingOf(options);
  // Outside the topics, a full stop may be a separator, as in a Mayan date or in `1.234,5`.
  const isStopAPoint = topicWording || (system.standard && !format?.group && !format?.separator);
  const point = isStopAPoint ? wording.point : undefined;
  const answer = withPoint(division ? division.join(' r ') : explanation.answer, { point });
  const isWord = (format?.bits ?? format?.width) !== undefined && system.standard;
  const requiredForm = operands ? 'remainder' : isWord ? 'word' : (form ?? formOfText(problem));
  const repeatInstruction = answer.includes('(') ? [message('question.bracket-repeat')] : [];
  const sentences = question ?? [
    ...questionOf(expression, problem, options.method, operands !== undefined),
    ...repeatInstruction,
  ];
  const storedFormat = JSON.parse(JSON.stringify({ ...format, point: format?.point ?? point }));
  const exercise: Exercise = {
    base: explanation.base,
    question: joinSentences(sentences, wording),
    unit: unit ?? null,
    answer,
    // A float format or a mixed radix is stored by its name, because the system object does not survive JSON.
    system: typeof to === 'object' && system.codec && /^\w+(?::\d+)+$/.test(system.name) ? system.name : to,
    ...(Object.keys(storedFormat).length > 0 && { format: storedFormat }),
    ...(requiredForm && { form: requiredForm }),
    hint: textOf(hintOf(explanation), wording),
    slips: [],
    explanation: { ...explanation, answer },
  };
  if (problem.calculation.special) return exercise;
  const slips = operands && division ? remainderSlips(operands, division[1]) : slipsOf(problem, explanation);
  return { ...withSlips(exercise, slips, point), explanation: withPrintedAnswer(exercise, wording).explanation };
}

function buildFromText(expression: string, options: ExplainOptions): Exercise {
  const isToSolve = isEquation(expression) && options?.source === undefined;
  return isToSolve
    ? buildWorked(equationQuestion(expression, options), wordingOf(options))
    : buildFromExpression({ expression, options });
}

/**
 * Returns an exercise made from your own expression or equation.
 *
 * @param expression The calculation to ask for. A comment after ` #` is put before the question.
 * @param options The options of `explain`, such as the base, the method and `translate`.
 * @throws {BXCError} `INVALID_ARGUMENT` if an option is invalid, `SYNTAX` if the expression is malformed, and any other
 * error that `explain` throws for it.
 * @example
 * const sum = exerciseFrom('34 + 23 # Ann has two bags of sweets.', { base: 5 });
 * sum.question; // → Ann has two bags of sweets. Work out 34 + 23 in base 5.
 * sum.answer; // → 112
 */
export function exerciseFrom(expression: string, options: ExplainOptions = {}): Exercise {
  const commentStart = typeof expression === 'string' ? expression.search(/(?<=\s)#/) : -1;
  if (commentStart < 0 || expression.slice(0, commentStart).trim() === '') return buildFromText(expression, options);
  const exercise = buildFromText(expression.slice(0, commentStart).trimEnd(), options);
  const comment = expression.slice(commentStart + 1).trim();
  return { ...exercise, question: `${comment} ${exercise.question}`.trim(), comment, unit: countedNoun(comment) };
}

function buildSet(set: QuestionSet): Exercise[] {
  const { topic, base, level, seed, wording } = set;
  return Array.from(drawQuestions(set), (drawn): Exercise => {
    const built = 'workings' in drawn ? buildWorked(drawn, wording) : buildFromExpression(drawn, wording);
    return { topic: topic.name, level, seed, ...built, base };
  });
}

/**
 * Returns a set of exercises on a topic, which are all different as far as the topic allows. With the same seed, a
 * longer set starts with the shorter one.
 *
 * @param topic The `name` of one of `topics()`.
 * @param options The options of `exercise`, and `count`, from 1 to 500. The default count is 10.
 * @throws {BXCError} `INVALID_ARGUMENT` if the topic, level, seed or count is invalid. `INVALID_BASE` if the topic
 * cannot be set in the base.
 * @example
 * const set = exercises('addition', { base: 5, level: 2, seed: 3, count: 4 });
 * set.length; // → 4
 * set[0].question; // → Work out 132 + 104 in base 5.
 */
export function exercises(topic: string, options: ExerciseOptions & { count?: number } = {}): Exercise[] {
  return buildSet(checkSetOptions(topic, options));
}

/**
 * Returns the exercise for a topic, base, level and seed. Its numbers and its answer are the same in every release.
 *
 * @param topic The `name` of one of `topics()`.
 * @throws {BXCError} `INVALID_ARGUMENT` if the topic, level or seed is invalid. `INVALID_BASE` if the topic cannot be
 * set in the base.
 * @example
 * const sum = exercise('addition', { base: 5, level: 2, seed: 3 });
 * sum.question; // → Work out 132 + 104 in base 5.
 * sum.answer; // → 241
 * exercise('roman', { base: 2 }); // → throws INVALID_BASE
 */
export function exercise(topic: string, options: ExerciseOptions = {}): Exercise {
  // `exercise` ignores a count, and `checkSetOptions` rejects anything that is not an object.
  const isObject = typeof options === 'object' && options !== null;
  return exercises(topic, isObject ? { ...options, count: 1 } : options)[0];
}
