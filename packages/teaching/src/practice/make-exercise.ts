// Builds exercises, either from a topic and a seed or from a teacher's own expression.
import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { describe } from '@bxc/arithmetic/errors';
import { isEquation } from '@bxc/calculator/syntax';
import { prepare } from '@bxc/convert/systems';
import { type ExplainOptions, explainInDetail } from '../lesson/explain.ts';
import type { Problem } from '../lesson/problem.ts';
import type { Explanation } from '../paper/explanation.ts';
import type { Exercise } from './exercise.ts';
import { isRight } from './marking/mark.ts';
import { countedNoun } from './marking/units.ts';
import { hintOf, questionOf } from './question.ts';
import { columnSlips } from './slips/columns.ts';
import { slipsOf } from './slips/find-slips.ts';
import type { Slip } from './slips/mistakes.ts';
import { topicNamed } from './topics/catalogue.ts';
import type { ExpressionQuestion, TopicDefinition, WorkedQuestion } from './topics/definition.ts';
import { equationQuestion } from './topics/equation-question.ts';
import { SeededRandom } from './topics/seeded-random.ts';

/** The options of `exercise` and `exercises`. */
export interface ExerciseOptions {
  /** One of the topic's bases, as a number or a name such as `'hex'`. The default is the topic's `usualBase`. */
  base?: number | string;
  /** The level of difficulty, from 1. The default is 1. */
  level?: number;
  /** Any number or text. The same seed always gives the same questions. The default is 1. */
  seed?: number | string;
}

const MAX_EXERCISES = 500;
/** A small topic may run out of new questions, so a repeat is accepted after this many attempts. */
const MAX_DRAW_ATTEMPTS = 30;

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

function remainderSlips(operands: readonly BXCNumber[], remainder: BXCNumber): Slip[] {
  if (operands.some((x) => x.sign < 0 || !x.terminates())) return [];
  const [[, decimalRemainder]] = columnSlips('%', operands);
  return columnSlips('//', operands).flatMap(([mistake, quotient]) =>
    quotient ? { mistake, answer: `${quotient} r ${mistake === 'WRONG_BASE' ? decimalRemainder : remainder}` } : [],
  );
}

/** Adds the slips to an exercise. It drops those that give the right answer, or the same answer as an earlier slip. */
function withSlips(exercise: Exercise, slips: readonly Slip[]): Exercise {
  const isFirstWithAnswer = ({ answer: text }: Slip, index: number): boolean =>
    slips.findIndex((other) => other.answer === text) === index;
  return { ...exercise, slips: slips.filter(isFirstWithAnswer).filter((slip) => !isRight(exercise, slip.answer)) };
}

function buildWorked({
  expression,
  question,
  unit,
  workings,
  answer,
  to = 10,
  form,
  hint,
  slips,
}: WorkedQuestion): Exercise {
  const explanation: Explanation = { expression, base: 10, to, workings, answer, exact: true, notes: [], methods: [] };
  return withSlips(
    {
      base: to,
      question,
      unit: unit ?? null,
      answer,
      system: to,
      ...(form && { form }),
      hint: hint ?? hintOf(explanation),
      slips: [],
      explanation,
    },
    slips,
  );
}

function buildFromExpression({ expression, options, question, unit, form }: ExpressionQuestion): Exercise {
  const { explanation, problem } = explainInDetail(expression, options);
  const { system, to, format } = problem.calculation.output;
  const operands = divisionOperands(problem);
  const division = operands?.[0].divideWithRemainder(operands[1]);
  const answer = division ? division.join(' r ') : explanation.answer;
  const isWord = (format?.bits ?? format?.width) !== undefined && system.standard;
  const requiredForm = operands ? 'remainder' : isWord ? 'word' : form;
  const repeatInstruction = answer.includes('(') ? ' Put the digits that repeat in round brackets.' : '';
  const storedFormat = JSON.parse(JSON.stringify(format ?? {}));
  const exercise: Exercise = {
    base: explanation.base,
    question: question ?? questionOf(expression, problem, options.method, operands !== undefined) + repeatInstruction,
    unit: unit ?? null,
    answer,
    // A float format or a mixed radix is stored by its name, because the system object does not survive JSON.
    system: typeof to === 'object' && system.codec && /^\w+(?::\d+)+$/.test(system.name) ? system.name : to,
    ...(Object.keys(storedFormat).length > 0 && { format: storedFormat }),
    ...(requiredForm && { form: requiredForm }),
    hint: hintOf(explanation),
    slips: [],
    explanation: { ...explanation, answer },
  };
  return withSlips(
    exercise,
    operands && division ? remainderSlips(operands, division[1]) : slipsOf(problem, explanation),
  );
}

function buildFromText(expression: string, options: ExplainOptions): Exercise {
  const isToSolve = isEquation(expression) && options?.source === undefined;
  return isToSolve ? buildWorked(equationQuestion(expression, options)) : buildFromExpression({ expression, options });
}

/**
 * Returns an exercise made from your own expression or equation.
 *
 * @param expression The calculation to ask for. A comment after ` #` is put before the question.
 * @param options The options of `explain`, such as the base and the method.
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

function checkOptions(
  topic: TopicDefinition,
  options: ExerciseOptions,
): { base: number; level: number; seed: number | string } {
  const invalidArgument = (message: string): BXCError => new BXCError('INVALID_ARGUMENT', message);
  if (typeof options !== 'object' || options === null)
    throw invalidArgument('The options are an object, such as { base: 5, level: 2, seed: 1 }.');
  const { base: requestedBase = topic.usualBase, level = 1, seed = 1 } = options;
  const base = typeof requestedBase === 'string' ? prepare(requestedBase).base : requestedBase;
  const { bases, name, levels } = topic;
  if (!bases.includes(base)) {
    const basesPhrase =
      bases.length > 9
        ? `${bases[0]} to ${bases.at(-1)}${bases.includes(10) ? '' : ', but not 10'}`
        : bases.join(' or ');
    throw new BXCError(
      'INVALID_BASE',
      `The topic ${name} is set in base ${basesPhrase}, not ${describe(requestedBase)}.`,
    );
  }
  if (!Number.isInteger(level) || level < 1 || level > levels.length)
    throw invalidArgument(`The topic ${name} has levels 1 to ${levels.length}, not ${describe(level)}.`);
  if (typeof seed !== 'string' && !Number.isFinite(seed))
    throw invalidArgument(`A seed is a number or text, not ${describe(seed)}.`);
  return { base, level, seed };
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
  const definition = topicNamed(topic);
  const { base, level, seed } = checkOptions(definition, options);
  const { count = 10 } = options;
  if (!Number.isInteger(count) || count < 1 || count > MAX_EXERCISES) {
    throw new BXCError('INVALID_ARGUMENT', `A set has 1 to ${MAX_EXERCISES} exercises, not ${describe(count)}.`);
  }
  const random = new SeededRandom(`${topic} ${base} ${level} ${seed}`);
  const seen = new Set<string>();
  return Array.from({ length: count }, (): Exercise => {
    let attempts = 0;
    const drawn = random.until(
      () => definition.draw(random, base, level),
      ({ expression }) => !seen.has(expression) || ++attempts === MAX_DRAW_ATTEMPTS,
    );
    seen.add(drawn.expression);
    return { topic, level, seed, ...('workings' in drawn ? buildWorked(drawn) : buildFromExpression(drawn)), base };
  });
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
  checkOptions(topicNamed(topic), options);
  return exercises(topic, { ...options, count: 1 })[0];
}
