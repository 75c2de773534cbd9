import { BXCError } from '@bxc/arithmetic';
import { AnswerReader, type Written } from './answer-reader.ts';
import { checkExercise } from './check-exercise.ts';
import { undressed } from './entry.ts';
import type { Exercise } from './exercise.ts';
import { flawOfForm } from './form.ts';
import { MESSAGES, type Mistake } from './mistakes.ts';
import { WORDED_FORMS, type WordedForm } from './worded-answers.ts';

/** What `mark` says of an answer. */
export interface Marking {
  correct: boolean;
  /** The slip that leads to this answer, if one is known to. */
  mistake?: Mistake;
  /** True for an entry that could not be read as an answer. It should cost no point. */
  unreadable?: boolean;
  /** For the pupil. It never gives the answer away. */
  message: string;
}

/** The readings of an answer's number, and those of its remainder. With no remainder written, that is 0. */
type Understood = readonly [Written[], Written[]];

const REMAINDER = /,? (?:(?:with )?(?:a )?remainder(?: of)?|rem|r)[.:=]? ?|,? ?remainder ?/i;
const TIGHT_REMAINDER = /(?:rem|r)\.? ?/i;
/** Up to here r is no digit. */
const LAST_BASE_WITHOUT_R = 27;
const NOT_THE_ANSWER = 'That is not the answer. Check your working.';

function understand(exercise: Exercise, reader: AnswerReader, text: string): Understood | undefined {
  const whole = reader.read(text);
  const divides = exercise.form === 'remainder' || /[/÷]/.test(exercise.explanation.expression);
  const isTight = reader.system.base <= LAST_BASE_WITHOUT_R && !REMAINDER.test(text);
  const parts = divides ? text.split(isTight ? TIGHT_REMAINDER : REMAINDER) : [];
  if (parts.length === 2) {
    const [quotient, remainder] = parts.map((part) => reader.read(part.trim()).filter(({ isFraction }) => !isFraction));
    if (quotient.length > 0 && remainder.length > 0) return [quotient, remainder];
  }
  return whole.length > 0 ? [whole, []] : undefined;
}

/** The readings of the given number that have the wanted value, if the remainders agree too. */
function matches(given: Understood | undefined, wanted: Understood | undefined): Written[] {
  if (!given || !wanted) return [];
  const rest = wanted[1].at(0)?.value;
  const restsAgree =
    given[1].length > 0 ? given[1].some(({ value }) => value.equals(rest ?? 0)) : (rest?.isZero() ?? true);
  return restsAgree ? given[0].filter(({ value }) => value.equals(wanted[0][0].value)) : [];
}

const bare = (text: string): string => text.replace(/[\s_]/g, '').toUpperCase();

function judgeWorded(exercise: Exercise, reader: AnswerReader, form: WordedForm, entry: string): Marking {
  const { explanation, answer, slips } = exercise;
  const spelt = (text: string): string | undefined =>
    form.spelling(text, { explanation, read: (numeral: string) => reader.read(numeral).at(0)?.value });
  const text = undressed(entry, exercise);
  const given = spelt(text);
  const slip = slips.find((known) => (given === undefined ? known.answer === text : spelt(known.answer) === given));
  if (given === undefined && !slip) return unreadable(`That cannot be read as an answer. Write ${form.shape}.`);
  return marking(given === spelt(answer), slip?.mistake, NOT_THE_ANSWER);
}

function judge(exercise: Exercise, entry: string): Marking {
  if (entry === exercise.answer) return marking(true, undefined, '');
  const reader = new AnswerReader(exercise);
  const worded = exercise.form && WORDED_FORMS[exercise.form];
  if (worded) return judgeWorded(exercise, reader, worded, entry);
  const understood = (text: string): Understood | undefined => understand(exercise, reader, text);
  const text = undressed(entry, exercise);
  const [given, wanted] = [understood(text) ?? understood(entry), understood(exercise.answer)];
  const flaws = wanted ? matches(given, wanted).map((it) => flawOfForm(exercise, reader.system, it, wanted[0][0])) : [];
  if (flaws.length > 0) return marking(flaws.includes(undefined), flaws[0], '');
  // A slip may lead to what is no numeral, such as a sum in base 5 that was worked in decimal.
  const slip =
    exercise.slips.find(({ answer }) => answer === text) ??
    exercise.slips.find(({ answer }) =>
      given ? matches(given, understood(answer)).length > 0 : bare(answer) === bare(text),
    );
  if (given || slip) return marking(false, slip?.mistake, NOT_THE_ANSWER);
  if (reader.namesOtherBase(text))
    return marking(false, undefined, 'That is marked with another base than the one that is asked for.');
  const shape =
    exercise.form === 'remainder'
      ? 'the quotient, then r, then the remainder'
      : 'one number, in the form that is asked for';
  return unreadable(reader.faultOfDigit(text) ?? `That cannot be read as an answer. Write ${shape}.`);
}

export function isRight(exercise: Exercise, answer: string): boolean {
  return judge(exercise, answer).correct;
}

export function unreadable(message: string): Marking {
  return { correct: false, unreadable: true, message };
}

export function marking(correct: boolean, mistake: Mistake | undefined, otherwise: string): Marking {
  if (correct) return { correct, message: 'Right.' };
  return mistake ? { correct, mistake, message: MESSAGES[mistake] } : { correct, message: otherwise };
}

/** Takes any right spelling of the answer, unless the question fixes a form. For a wrong one it looks for the slip that gives it. */
export function mark(exercise: Exercise, answer: string): Marking {
  checkExercise(exercise, 'exercise');
  if (!['string', 'number', 'bigint'].includes(typeof answer))
    throw new BXCError('INVALID_ARGUMENT', 'An answer is text, as the pupil wrote it.');
  const text = `${answer}`.trim();
  return text === '' ? unreadable('Write an answer first.') : judge(exercise, text);
}
