import { BXCError, type BXCNumber } from '@bxc/arithmetic';
import type { FormatOptions } from '@bxc/convert';
import { heldNumber, NumeralReader, prepare } from '@bxc/convert/internal';
import { systemNamed } from '../lesson/explain.ts';
import { digitsTyped } from '../lesson/typed.ts';
import type { Exercise } from './exercise.ts';
import { MESSAGES, type Mistake } from './mistakes.ts';

/** What `mark` says of an answer. */
export interface Marking {
  correct: boolean;
  /** The slip that leads to this answer, if one is known to. */
  mistake?: Mistake;
  /** For the pupil. It never gives the answer away. */
  message: string;
}

/** An answer's numbers, and for a word the digits that it was written with. */
interface Understood {
  readonly values: readonly BXCNumber[];
  readonly width: number | undefined;
}

const REMAINDER = /(?:\s*,)?\s+(?:remainder|rem|r)\.?\s*|(?:\s*,)?\s*remainder\s*/i;
/** Up to here r is no digit. */
const LAST_BASE_WITHOUT_R = 27;

function numberIn(text: string, { system }: Exercise, options: FormatOptions | undefined): BXCNumber | undefined {
  try {
    return heldNumber(new NumeralReader(systemNamed(system), options).read(text).value);
  } catch (error) {
    if (error instanceof BXCError) return undefined;
    throw error;
  }
}

function understand(exercise: Exercise, text: string): Understood | undefined {
  const { form, format } = exercise;
  const { base } = prepare(systemNamed(exercise.system));
  const { point, repeat, group, separator, byteOrder, fractionBits } = format ?? {};
  const read = (part: string): BXCNumber | undefined =>
    (format && numberIn(part, exercise, { point, repeat, group, separator, byteOrder })) ??
    numberIn(part, exercise, undefined);
  if (form === 'word') {
    const isPointed =
      base === 2 && fractionBits !== undefined && text.split('.')[1]?.replace(/[^01]/g, '').length === fractionBits;
    const raw = isPointed ? text.replace('.', '') : text;
    const value = read(raw);
    return value && { values: [value], width: digitsTyped(raw, base)?.whole.length };
  }
  const parts =
    form === 'remainder' ? text.split(base <= LAST_BASE_WITHOUT_R && !REMAINDER.test(text) ? /r/i : REMAINDER) : [text];
  const values = (form === 'remainder' && parts.length === 1 ? [text, '0'] : parts).map(read);
  return values.every((value) => value !== undefined) ? { values, width: undefined } : undefined;
}

function hasSameValues(a: Understood | undefined, b: Understood | undefined): boolean {
  return (
    a !== undefined &&
    b !== undefined &&
    a.values.length === b.values.length &&
    a.values.every((value, i) => value.equals(b.values[i]))
  );
}

const bare = (text: string): string => text.replace(/[\s_]/g, '').replaceAll('−', '-');

/** For an answer with the right value. */
function flawOfForm(exercise: Exercise, text: string, given: Understood, wanted: Understood): Mistake | undefined {
  const { form, answer } = exercise;
  if (form === 'word')
    return given.width !== undefined && wanted.width !== undefined && given.width !== wanted.width
      ? 'WRONG_WIDTH'
      : undefined;
  const isFraction = /[/⁄]/.test(text.normalize('NFKC'));
  return (form === 'digits' || form === 'fraction') && isFraction !== answer.includes('/') ? 'WRONG_FORM' : undefined;
}

function judge(exercise: Exercise, text: string): { correct: boolean; mistake?: Mistake | undefined; isRead: boolean } {
  if (text === exercise.answer) return { correct: true, isRead: true };
  const [given, wanted] = [text, exercise.answer].map((answer) => understand(exercise, answer));
  if (given && wanted && hasSameValues(given, wanted)) {
    const mistake = flawOfForm(exercise, text, given, wanted);
    return { correct: !mistake, mistake, isRead: true };
  }
  const slip =
    exercise.slips.find(({ answer }) => bare(answer) === bare(text)) ??
    exercise.slips.find(({ answer }) => hasSameValues(given, understand(exercise, answer)));
  return { correct: false, mistake: slip?.mistake, isRead: given !== undefined };
}

export function isRight(exercise: Exercise, answer: string): boolean {
  return judge(exercise, answer).correct;
}

export function marking(correct: boolean, mistake: Mistake | undefined, otherwise: string): Marking {
  if (correct) return { correct, message: 'Right.' };
  return mistake ? { correct, mistake, message: MESSAGES[mistake] } : { correct, message: otherwise };
}

export function checkExercise(exercise: Exercise): Exercise {
  if (
    typeof exercise?.answer === 'string' &&
    typeof exercise.question === 'string' &&
    Array.isArray(exercise.slips) &&
    exercise.explanation
  )
    return exercise;
  throw new BXCError('INVALID_ARGUMENT', 'This is not an exercise. Make one with exercise or exerciseFrom.');
}

/** Takes any right spelling of the answer, unless the question fixes a form. For a wrong one it looks for the slip that gives it. */
export function mark(exercise: Exercise, answer: string): Marking {
  checkExercise(exercise);
  if (!['string', 'number', 'bigint'].includes(typeof answer))
    throw new BXCError('INVALID_ARGUMENT', 'An answer is text, as the pupil wrote it.');
  const text = `${answer}`.trim();
  if (text === '') return marking(false, undefined, 'Write an answer first.');
  const { correct, mistake, isRead } = judge(exercise, text);
  return marking(
    correct,
    mistake,
    isRead
      ? 'That is not the answer. Check your working.'
      : 'That is not a numeral of the kind that is asked for. Check each of its digits.',
  );
}
