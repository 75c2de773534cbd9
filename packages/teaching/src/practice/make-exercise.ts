import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { describe } from '@bxc/arithmetic/errors';
import { isEquation } from '@bxc/calculator/syntax';
import { prepare } from '@bxc/convert/systems';
import { type ExplainOptions, explainInDetail } from '../lesson/explain.ts';
import type { Problem } from '../lesson/problem.ts';
import type { Explanation } from '../paper/explanation.ts';
import type { Exercise } from './exercise.ts';
import { isRight } from './marking/mark.ts';
import { hintOf, questionOf } from './question.ts';
import { columnSlips } from './slips/columns.ts';
import { slipsOf } from './slips/find-slips.ts';
import type { Slip } from './slips/mistakes.ts';
import { topicNamed } from './topics/catalogue.ts';
import type { ExpressionQuestion, TopicDefinition, WorkedQuestion } from './topics/definition.ts';
import { equationQuestion } from './topics/equation-question.ts';
import { SeededRandom } from './topics/seeded-random.ts';

/** Which exercise of a topic. */
export interface ExerciseOptions {
  /** One of the topic's bases, or its name. The default is its usual one. */
  base?: number | string;
  /** From 1, the default. */
  level?: number;
  /** Any number or text. The default is 1. */
  seed?: number | string;
}

const MAX_EXERCISES = 500;
/** A small topic has few questions, so a set repeats one sooner than search for ever. */
const MAX_DRAW_ATTEMPTS = 30;

/** The two numbers of `a // b; a % b`. */
function dividedPair({ performed, calculation }: Problem): readonly BXCNumber[] | undefined {
  const [first, second] = performed ?? [];
  const isPair =
    performed?.length === 2 && [first.operation, second.operation].sort().join(' ') === '% //' && !calculation.word;
  const isSame =
    isPair &&
    first.operands.every(
      (x, i) => x instanceof BXCNumber && second.operands[i] instanceof BXCNumber && x.equals(second.operands[i]),
    );
  const { system, precision } = calculation.output;
  return isSame && system.standard && system.base === calculation.base && !precision.isAsked
    ? (first.operands as BXCNumber[])
    : undefined;
}

function remainderSlips(pair: readonly BXCNumber[], remainder: BXCNumber): Slip[] {
  if (pair.some((x) => x.sign < 0 || !x.terminates())) return [];
  const [[, decimalRemainder]] = columnSlips('%', pair);
  return columnSlips('//', pair).flatMap(([mistake, quotient]) =>
    quotient ? { mistake, answer: `${quotient} r ${mistake === 'WRONG_BASE' ? decimalRemainder : remainder}` } : [],
  );
}

/** Keeps the first slip that leads to each wrong answer. */
function withSlips(exercise: Exercise, slips: readonly Slip[]): Exercise {
  const isFirst = ({ answer: text }: Slip, index: number): boolean =>
    slips.findIndex((other) => other.answer === text) === index;
  return { ...exercise, slips: slips.filter(isFirst).filter((slip) => !isRight(exercise, slip.answer)) };
}

function buildWorked({ expression, question, workings, answer, to = 10, form, hint, slips }: WorkedQuestion): Exercise {
  const explanation: Explanation = { expression, base: 10, to, workings, answer, exact: true, notes: [], methods: [] };
  return withSlips(
    {
      base: to,
      question,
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

function buildFromExpression({ expression, options, question, form }: ExpressionQuestion): Exercise {
  const { explanation, problem } = explainInDetail(expression, options);
  const { system, to, format } = problem.calculation.output;
  const pair = dividedPair(problem);
  const division = pair?.[0].divideWithRemainder(pair[1]);
  const answer = division ? division.join(' r ') : explanation.answer;
  const isWord = (format?.bits ?? format?.width) !== undefined && system.standard;
  const required = pair ? 'remainder' : isWord ? 'word' : form;
  const repeats = answer.includes('(') ? ' Put the digits that repeat in round brackets.' : '';
  const written = JSON.parse(JSON.stringify(format ?? {}));
  const exercise: Exercise = {
    base: explanation.base,
    question: question ?? questionOf(expression, problem, options.method, pair !== undefined) + repeats,
    answer,
    // A float or a mixed radix has a name that survives JSON.
    system: typeof to === 'object' && system.codec && /^\w+(?::\d+)+$/.test(system.name) ? system.name : to,
    ...(Object.keys(written).length > 0 && { format: written }),
    ...(required && { form: required }),
    hint: hintOf(explanation),
    slips: [],
    explanation: { ...explanation, answer },
  };
  return withSlips(exercise, pair && division ? remainderSlips(pair, division[1]) : slipsOf(problem, explanation));
}

function buildFromText(expression: string, options: ExplainOptions): Exercise {
  const solves = isEquation(expression) && options?.source === undefined;
  return solves ? buildWorked(equationQuestion(expression, options)) : buildFromExpression({ expression, options });
}

/**
 * A teacher's own question, which is an expression or an equation. It takes the options of `explain`, and a comment
 * after it is put before the question.
 *
 * @example exerciseFrom('34 + 23 # Ann has two bags of sweets.', { base: 5 }).question // 'Ann has two bags of sweets. Work out 34 + 23 in base 5.'
 */
export function exerciseFrom(expression: string, options: ExplainOptions = {}): Exercise {
  const at = typeof expression === 'string' ? expression.search(/(?<=\s)#/) : -1;
  if (at < 0 || expression.slice(0, at).trim() === '') return buildFromText(expression, options);
  const exercise = buildFromText(expression.slice(0, at).trimEnd(), options);
  return { ...exercise, question: `${expression.slice(at + 1).trim()} ${exercise.question}`.trim() };
}

function checkOptions(
  topic: TopicDefinition,
  options: ExerciseOptions,
): { base: number; level: number; seed: number | string } {
  const invalidArgument = (message: string): BXCError => new BXCError('INVALID_ARGUMENT', message);
  if (typeof options !== 'object' || options === null)
    throw invalidArgument('The options are an object, such as { base: 5, level: 2, seed: 1 }.');
  const { base: given = topic.usualBase, level = 1, seed = 1 } = options;
  const base = typeof given === 'string' ? prepare(given).base : given;
  const { bases, name, levels } = topic;
  if (!bases.includes(base)) {
    const listed =
      bases.length > 9
        ? `${bases[0]} to ${bases.at(-1)}${bases.includes(10) ? '' : ', but not 10'}`
        : bases.join(' or ');
    throw new BXCError('INVALID_BASE', `The topic ${name} is set in base ${listed}, not ${describe(given)}.`);
  }
  if (!Number.isInteger(level) || level < 1 || level > levels.length)
    throw invalidArgument(`The topic ${name} has levels 1 to ${levels.length}, not ${describe(level)}.`);
  if (typeof seed !== 'string' && !Number.isFinite(seed))
    throw invalidArgument(`A seed is a number or text, not ${describe(seed)}.`);
  return { base, level, seed };
}

/** A set of exercises that differ, as far as the topic allows. A longer set starts with the shorter one. */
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
    let tries = 0;
    const drawn = random.until(
      () => definition.draw(random, base, level),
      ({ expression }) => !seen.has(expression) || ++tries === MAX_DRAW_ATTEMPTS,
    );
    seen.add(drawn.expression);
    return { topic, level, seed, ...('workings' in drawn ? buildWorked(drawn) : buildFromExpression(drawn)), base };
  });
}

/** The exercise of a topic, base, level and seed, which is the same in every release. It is the first of their set. */
export function exercise(topic: string, options: ExerciseOptions = {}): Exercise {
  checkOptions(topicNamed(topic), options);
  return exercises(topic, { ...options, count: 1 })[0];
}
