// `mark`: decides whether a pupil's answer is right, and names the mistake behind a wrong one.
import { BXCError } from '@bxc/arithmetic';
import { textOf } from '../../messages/message.ts';
import { checkExercise } from '../check-exercise.ts';
import type { Exercise } from '../exercise.ts';
import { diagnose } from '../slips/diagnose.ts';
import { type Mistake, slipMessage } from '../slips/mistakes.ts';
import { formMistake } from './answer-form.ts';
import { type AnswerNumber, AnswerReader } from './answer-reader.ts';
import { normaliseAnswer } from './normalise-answer.ts';
import { WORDED_FORMS, type WordedForm } from './worded-answers.ts';

/** The result of `mark`. */
export interface Marking {
  /** Whether the answer is right. */
  correct: boolean;
  /** The mistake that leads to this wrong answer, if it is a known one. */
  mistake?: Mistake;
  /** True if the entry could not be read as an answer. Such an entry should not cost the pupil a point. */
  unreadable?: boolean;
  /** Feedback for the pupil. It never reveals the answer. */
  message: string;
}

/** The possible readings of an answer's number and of its remainder. No remainder readings means a remainder of 0. */
type ParsedAnswer = readonly [number: AnswerNumber[], remainder: AnswerNumber[]];

const REMAINDER = /,? (?:(?:with )?(?:a )?remainder(?: of)?|rem|r)[.:=]? ?|,? ?remainder ?/i;
const UNSPACED_REMAINDER = /(?:rem|r)\.? ?/i;
/** In higher bases "r" is a digit, so it marks a remainder only after a space. */
const MAX_BASE_WITHOUT_R = 27;
const NOT_THE_ANSWER = 'That is not the answer. Check your working.';

function parseAnswer(exercise: Exercise, reader: AnswerReader, text: string): ParsedAnswer | undefined {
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

function judgeWorded(exercise: Exercise, reader: AnswerReader, form: WordedForm, entry: string): Marking {
  const { explanation, answer, slips } = exercise;
  const canonical = (text: string): string | undefined =>
    form.canonicalise(text, { explanation, read: (numeral: string) => reader.read(numeral).at(0)?.value });
  const text = normaliseAnswer(entry, exercise);
  const given = canonical(text);
  const slip = slips.find((known) => (given === undefined ? known.answer === text : canonical(known.answer) === given));
  if (given === undefined && !slip) return unreadable(`That cannot be read as an answer. Write ${form.shape}.`);
  return marking(given === canonical(answer), slip?.mistake, NOT_THE_ANSWER);
}

function judge(exercise: Exercise, entry: string): Marking {
  if (entry === exercise.answer) return marking(true, undefined, '');
  const reader = new AnswerReader(exercise);
  const wordedForm = exercise.form && WORDED_FORMS[exercise.form];
  if (wordedForm) return judgeWorded(exercise, reader, wordedForm, entry);
  const parsed = (text: string): ParsedAnswer | undefined => parseAnswer(exercise, reader, text);
  const text = normaliseAnswer(entry, exercise);
  const [given, expected] = [parsed(text) ?? parsed(entry), parsed(exercise.answer)];
  const formMistakes = expected
    ? matchingReadings(given, expected).map((reading) => formMistake(exercise, reader.system, reading, expected[0][0]))
    : [];
  if (formMistakes.length > 0) return marking(formMistakes.includes(undefined), formMistakes[0], '');
  // Slips are also compared as text, since one may give an invalid numeral, such as 57 for a sum in base 5.
  const slip =
    exercise.slips.find(({ answer }) => answer === text) ??
    exercise.slips.find(({ answer }) =>
      given ? matchingReadings(given, parsed(answer)).length > 0 : comparableText(answer) === comparableText(text),
    );
  const readings = given?.[0].map(({ value }) => value) ?? [];
  const diagnosis = !slip && expected ? diagnose(exercise, expected[0][0].value, readings) : undefined;
  if (diagnosis) return { correct: false, mistake: diagnosis.mistake, message: textOf(diagnosis.message, {}) };
  if (given || slip) return marking(false, slip?.mistake, NOT_THE_ANSWER);
  if (reader.namesOtherBase(text))
    return marking(false, undefined, 'That is marked with another base than the one that is asked for.');
  const shape =
    exercise.form === 'remainder'
      ? 'the quotient, then r, then the remainder'
      : 'one number, in the form that is asked for';
  return unreadable(reader.digitError(text) ?? `That cannot be read as an answer. Write ${shape}.`);
}

export function isRight(exercise: Exercise, answer: string): boolean {
  return judge(exercise, answer).correct;
}

export function unreadable(message: string): Marking {
  return { correct: false, unreadable: true, message };
}

export function marking(correct: boolean, mistake: Mistake | undefined, fallbackMessage: string): Marking {
  if (correct) return { correct, message: 'Right.' };
  return mistake
    ? { correct, mistake, message: textOf(slipMessage(mistake), {}) }
    : { correct, message: fallbackMessage };
}

/**
 * Marks a pupil's answer to an exercise. Any spelling of the right value is accepted, unless the question requires a
 * form. If a known mistake leads to a wrong answer, the result names it.
 *
 * @param exercise An exercise from `exercise`, `exercises` or `exerciseFrom`, or a copy that was stored as JSON.
 * @param answer The text that the pupil wrote. It is read in the system that the question asks for.
 * @throws {BXCError} `INVALID_ARGUMENT` if the exercise is malformed or the answer is not text or a number. Text that
 * cannot be read does not throw: the result has `unreadable: true`.
 * @example
 * const sum = exerciseFrom('34 + 23', { base: 5 });
 * mark(sum, '112').correct; // → true
 * mark(sum, '57').mistake; // → WRONG_BASE
 * mark(sum, 'no idea').unreadable; // → true
 */
export function mark(exercise: Exercise, answer: string): Marking {
  checkExercise(exercise, 'exercise');
  if (!['string', 'number', 'bigint'].includes(typeof answer))
    throw new BXCError('INVALID_ARGUMENT', 'An answer is text, as the pupil wrote it.');
  const text = `${answer}`.trim();
  return text === '' ? unreadable('Write an answer first.') : judge(exercise, text);
}
