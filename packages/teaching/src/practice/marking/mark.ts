// `mark`: decides whether a pupil's answer is right, and names the mistake behind a wrong one.
import { BXCError } from '@bxc/arithmetic';
import { message } from '../../messages/marking.generated.ts';
import {
  type Message,
  type MessageValues,
  sentenceOf,
  type Translate,
  type Wording,
  wordingOf,
} from '../../messages/message.ts';
import { record } from '../../paper/check.ts';
import { checkExercise } from '../check-exercise.ts';
import type { Exercise } from '../exercise.ts';
import { diagnose } from '../slips/diagnose.ts';
import { type Mistake, slipMessage } from '../slips/mistakes.ts';
import { formMistake } from './answer-form.ts';
import { type AnswerNumber, AnswerReader } from './answer-reader.ts';
import { normaliseAnswer, numberInOtherUnit } from './normalise-answer.ts';
import type { Task, Verdict } from './task.ts';
import { WORDED_FORMS } from './worded-answers.ts';
import { type AnswerWords, checkWords, inEnglish } from './words.ts';

/** The result of `mark` and `markSquare`. */
export interface Marking {
  /** Whether the answer is right. */
  correct: boolean;
  /** The mistake that leads to this wrong answer, if it is a known one. */
  mistake?: Mistake;
  /** True if the entry could not be read as an answer. Such an entry should not cost the pupil a point. */
  unreadable?: boolean;
  /** Feedback for the pupil. It never reveals the answer. */
  message: string;
  /** The code of the message, which is a key of `messages`. */
  code: string;
  /** The values that fill the message's template. */
  values: MessageValues;
}

/** The options of `mark` and `markSquare`. */
export interface MarkOptions {
  /** Translates the message. By default it is in English. */
  translate?: Translate;
  /** Words to read as well as the English ones. */
  words?: AnswerWords;
}

/** The possible readings of an answer's number and of its remainder. No remainder readings means a remainder of 0. */
type ParsedAnswer = readonly [number: AnswerNumber[], remainder: AnswerNumber[]];

const REMAINDER = /,? (?:(?:with )?(?:a )?remainder(?: of)?|rem|r)[.:=]? ?|,? ?remainder ?/i;
const UNSPACED_REMAINDER = /(?:rem|r)\.? ?/i;
/** In higher bases "r" is a digit, so it marks a remainder only after a space. */
const MAX_BASE_WITHOUT_R = 27;

function parseAnswer(exercise: Task, reader: AnswerReader, text: string): ParsedAnswer | undefined {
  const readings = reader.read(text);
  const mayHaveRemainder = exercise.form === 'remainder' || /[/÷]/.test(exercise.explanation.expression);
  const allowsUnspacedR = reader.system.base <= MAX_BASE_WITHOUT_R && !REMAINDER.test(text);
  const parts = mayHaveRemainder ? text.split(allowsUnspacedR ? UNSPACED_REMAINDER : REMAINDER) : [];
  if (parts.length === 2) {
    const [quotient, remainder] = parts.map((part) => reader.read(part.trim()).filter(({ isFraction }) => !isFraction));
    if (quotient.length > 0 && remainder.length > 0) return [quotient, remainder];
  }
  return readings.length > 0 ? [readings, []] : undefined;
}

/** Returns the readings of the given number that have the expected value, or none if the remainders differ. */
function matchingReadings(given: ParsedAnswer | undefined, expected: ParsedAnswer | undefined): AnswerNumber[] {
  if (!given || !expected) return [];
  const remainder = expected[1].at(0)?.value;
  const remaindersAgree =
    given[1].length > 0 ? given[1].some(({ value }) => value.equals(remainder ?? 0)) : (remainder?.isZero() ?? true);
  return remaindersAgree ? given[0].filter(({ value }) => value.equals(expected[0][0].value)) : [];
}

const comparableText = (text: string): string => text.replace(/[\s_]/g, '').toUpperCase();

const right = (): Verdict => ({ correct: true, message: message('verdict.right') });

export const unreadable = (reason: Message): Verdict => ({ correct: false, unreadable: true, message: reason });

function wrong({ isSquare }: Task, mistake: Mistake | undefined): Verdict {
  if (mistake) return { correct: false, mistake, message: slipMessage(mistake) };
  return { correct: false, message: message(isSquare ? 'verdict.wrong-square' : 'verdict.wrong') };
}

function judgeWorded(exercise: Task, reader: AnswerReader, form: keyof typeof WORDED_FORMS, text: string): Verdict {
  const { explanation, answer, slips } = exercise;
  const canonical = (answerText: string): string | undefined =>
    WORDED_FORMS[form](answerText, { explanation, read: (numeral: string) => reader.read(numeral).at(0)?.value });
  const given = canonical(text);
  const slip = slips.find((known) => (given === undefined ? known.answer === text : canonical(known.answer) === given));
  if (given === undefined && !slip) return unreadable(message(`unreadable.${form}`));
  return given === canonical(answer) ? right() : wrong(exercise, slip?.mistake);
}

/** Judges text that is not a numeral of the answer's system. It is wrong if its meaning is clear all the same. */
function judgeUnparsed(exercise: Task, reader: AnswerReader, text: string): Verdict {
  const number = numberInOtherUnit(text, exercise);
  if (number && reader.read(number).length > 0) return { correct: false, message: message('verdict.other-unit') };
  const fault = reader.namesOtherBase(text) ? message('verdict.other-base') : reader.brokenRule(text);
  if (fault) return { correct: false, message: fault };
  const shape = exercise.isSquare ? 'square' : exercise.form === 'remainder' ? 'remainder' : 'number';
  return unreadable(reader.digitError(text) ?? message(`unreadable.${shape}`));
}

const isWorded = (form: string | undefined): form is keyof typeof WORDED_FORMS =>
  form !== undefined && Object.hasOwn(WORDED_FORMS, form);

/** Reads and judges an entry, whether it answers a whole exercise or fills one square. */
export function judge(exercise: Task, entry: string, words: AnswerWords = {}): Verdict {
  if (entry === '') return unreadable(message('unreadable.empty'));
  if (entry === exercise.answer) return right();
  const form = exercise.isPolynomial ? 'polynomial' : exercise.form;
  const reader = new AnswerReader(exercise);
  const text = normaliseAnswer(entry, exercise);
  if (isWorded(form))
    return judgeWorded(exercise, reader, form, form === 'overflow' ? inEnglish(text, words, ['yes', 'no']) : text);
  const parsed = (answerText: string): ParsedAnswer | undefined => parseAnswer(exercise, reader, answerText);
  const given = parsed(text) ?? parsed(inEnglish(text, words, ['remainder'])) ?? parsed(entry);
  const expected = parsed(exercise.answer);
  const formMistakes = expected
    ? matchingReadings(given, expected).map((reading) => formMistake(exercise, reader.system, reading, expected[0][0]))
    : [];
  if (formMistakes.length > 0) return formMistakes.includes(undefined) ? right() : wrong(exercise, formMistakes[0]);
  // Slips are also compared as text, since one may give an invalid numeral, such as 57 for a sum in base 5.
  const slip =
    exercise.slips.find(({ answer }) => answer === text) ??
    exercise.slips.find(({ answer }) =>
      given ? matchingReadings(given, parsed(answer)).length > 0 : comparableText(answer) === comparableText(text),
    );
  if (slip) return wrong(exercise, slip.mistake);
  if (!given) return judgeUnparsed(exercise, reader, text);
  const readings = given[0].map(({ value }) => value);
  const diagnosis = expected && !exercise.isSquare ? diagnose(exercise, expected[0][0].value, readings) : undefined;
  return diagnosis
    ? { correct: false, mistake: diagnosis.mistake, message: diagnosis.message }
    : wrong(exercise, undefined);
}

export function isRight(exercise: Exercise, answer: string): boolean {
  return judge(exercise, answer).correct;
}

/** Checks an exercise and the options that came with it, and returns how to write messages about it. */
export function checkedWording(exercise: Exercise, options: MarkOptions): Wording {
  checkExercise(exercise, 'exercise');
  record({ words: checkWords })(options, 'options');
  return wordingOf({ translate: options.translate, format: exercise.format });
}

export function entryText(entry: unknown): string {
  if (!['string', 'number', 'bigint'].includes(typeof entry))
    throw new BXCError('INVALID_ARGUMENT', 'The answer must be a string, as the pupil wrote it.');
  return `${entry}`.trim();
}

export function markingOf({ message: feedback, ...outcome }: Verdict, wording: Wording): Marking {
  const { text, code, values } = sentenceOf(feedback, wording);
  return { ...outcome, message: text, code, values };
}

/**
 * Marks a pupil's answer to an exercise. Any spelling of the right value is accepted, unless the question requires a
 * form. If a known mistake leads to a wrong answer, the result names it.
 *
 * @param exercise An exercise from `exercise`, `exercises` or `exerciseFrom`, or a copy that was stored as JSON.
 * @param answer The text that the pupil wrote. It is read in the system that the question asks for.
 * @throws {BXCError} `INVALID_ARGUMENT` if the exercise or an option is malformed or the answer is not text or a number. Text that
 * cannot be read does not throw: the result has `unreadable: true`.
 * @example
 * const sum = exerciseFrom('34 + 23', { base: 5 });
 * mark(sum, '112').correct; // → true
 * mark(sum, '57').mistake; // → WRONG_BASE
 * mark(sum, 'no idea').unreadable; // → true
 */
export function mark(exercise: Exercise, answer: string, options?: MarkOptions): Marking;
/** This signature lets the function, bound to an exercise, be a callback of `map`, whose index it ignores. */
export function mark(exercise: Exercise, answer: string): Marking;
export function mark(exercise: Exercise, answer: string, optionsOrIndex: MarkOptions | number = {}): Marking {
  const options = typeof optionsOrIndex === 'number' ? {} : optionsOrIndex;
  const wording = checkedWording(exercise, options);
  return markingOf(judge(exercise, entryText(answer), options.words), wording);
}
