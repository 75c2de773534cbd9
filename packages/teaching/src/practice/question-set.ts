// Draws the questions that a topic, base, level and seed give, and notices when some of them are repeated.
import { BXCError } from '@bxc/arithmetic';
import { describe } from '@bxc/arithmetic/errors';
import { prepare } from '@bxc/convert/systems';
import { type Translate, textOf, type Wording, wordingOf } from '../messages/message.ts';
import { message } from '../messages/worksheet.generated.ts';
import { topicNamed } from './topics/catalogue.ts';
import type { ExpressionQuestion, TopicDefinition, WorkedQuestion } from './topics/definition.ts';
import { SeededRandom } from './topics/seeded-random.ts';

/** The options of `exercise` and `exercises`. */
export interface ExerciseOptions {
  /** One of the topic's bases, as a number or a name such as `'hex'`. The default is the topic's `usualBase`. */
  base?: number | string;
  /** The level of difficulty, from 1. The default is 1. */
  level?: number;
  /** Any number or text. The same seed always gives the same questions. The default is 1. */
  seed?: number | string;
  /** Translates the question, the hint and the explanation. It never changes which questions a seed gives. */
  translate?: Translate;
  /** `point` is the radix point in the question, the explanation and the answer. The default is `'.'`. */
  format?: { point?: string };
}

const MAX_EXERCISES = 500;
/** A small topic may run out of new questions, so a repeat is accepted after this many attempts. */
const MAX_DRAW_ATTEMPTS = 30;

/** The options of a set of exercises, after they have been checked. */
export interface QuestionSet {
  readonly topic: TopicDefinition;
  readonly base: number;
  readonly level: number;
  readonly seed: number | string;
  readonly count: number;
  readonly wording: Wording;
}

export function checkSetOptions(topicName: string, options: ExerciseOptions & { count?: number }): QuestionSet {
  const topic = topicNamed(topicName);
  const invalidArgument = (message: string): BXCError => new BXCError('INVALID_ARGUMENT', message);
  if (typeof options !== 'object' || options === null)
    throw invalidArgument('The options must be an object, such as { base: 5, level: 2, seed: 1 }.');
  const { base: requestedBase = topic.usualBase, level = 1, seed = 1, count = 10 } = options;
  const base = typeof requestedBase === 'string' ? prepare(requestedBase).base : requestedBase;
  const { bases, name, levelCount } = topic;
  if (!bases.includes(base)) {
    const basesPhrase =
      bases.length > 9
        ? `${bases[0]} to ${bases.at(-1)}${bases.includes(10) ? '' : ', but not 10'}`
        : bases.join(' or ');
    throw new BXCError(
      'INVALID_BASE',
      `The topic ${name} is only available in base ${basesPhrase}, not ${describe(requestedBase)}.`,
    );
  }
  if (!Number.isInteger(level) || level < 1 || level > levelCount)
    throw invalidArgument(`The topic ${name} has levels 1 to ${levelCount}, not ${describe(level)}.`);
  if (typeof seed !== 'string' && !Number.isFinite(seed))
    throw invalidArgument(`The seed must be a number or a string, not ${describe(seed)}.`);
  if (!Number.isInteger(count) || count < 1 || count > MAX_EXERCISES)
    throw invalidArgument(`A set must have 1 to ${MAX_EXERCISES} exercises, not ${describe(count)}.`);
  return { topic, base, level, seed, count, wording: wordingOf(options) };
}

export function* drawQuestions({
  topic,
  base,
  level,
  seed,
  count,
  wording,
}: QuestionSet): Generator<ExpressionQuestion | WorkedQuestion> {
  const random = new SeededRandom(`${topic.name} ${base} ${level} ${seed}`);
  const seen = new Set<string>();
  for (let index = 0; index < count; index++) {
    let attempts = 0;
    const drawn = random.until(
      () => topic.draw(random, base, level, wording),
      ({ expression }) => !seen.has(JSON.stringify(expression)) || ++attempts === MAX_DRAW_ATTEMPTS,
    );
    seen.add(JSON.stringify(drawn.expression));
    yield drawn;
  }
}

/** Yields, for each question of a set, whether an earlier question is the same. */
function* repeatsIn(set: QuestionSet): Generator<boolean> {
  const seen = new Set<string>();
  for (const drawn of drawQuestions({ ...set, wording: {} })) {
    // One expression can be asked in several ways, such as with different target bases.
    const key = JSON.stringify([drawn.expression, drawn.question, 'options' in drawn && drawn.options]);
    yield seen.has(key);
    seen.add(key);
  }
}

function hasRepeats(set: QuestionSet): boolean {
  for (const isRepeat of repeatsIn(set)) if (isRepeat) return true;
  return false;
}

/**
 * Returns a notice for the teacher if `exercises` would repeat a question with these arguments. It suggests the nearest
 * level that repeats none with the same base, seed and count, and prefers the harder of two that are equally near.
 */
export function repeatNotice(topic: string, options: ExerciseOptions & { count?: number }): string | undefined {
  const set = checkSetOptions(topic, options);
  const repeats = [...repeatsIn(set)];
  if (!repeats.includes(true)) return undefined;
  const values = { count: set.count, different: repeats.filter((isRepeat) => !isRepeat).length };
  const level = Array.from({ length: set.topic.levelCount }, (_, index) => index + 1)
    .sort((a, b) => Math.abs(a - set.level) - Math.abs(b - set.level) || b - a)
    .find((other) => other !== set.level && !hasRepeats({ ...set, level: other }));
  const notice = level
    ? message('worksheet.repeats-try-level', { ...values, level })
    : message('worksheet.repeats-ask-fewer', { ...values, base: set.base, enough: repeats.indexOf(true) });
  return textOf(notice, set.wording);
}
