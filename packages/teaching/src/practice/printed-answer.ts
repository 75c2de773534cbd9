// Translates the words of an answer for display. `Exercise.answer` is never translated, because marking reads it, so it
// has the same form in every language and in every stored exercise.
import { type Message, textOf, type Wording } from '../messages/message.ts';
import { message } from '../messages/worksheet.generated.ts';
import type { Exercise } from './exercise.ts';

const NO_SOLUTION = /^no (base|digit)( up to 2\^20)? makes this true$/;
const SOLUTIONS = /^(base|digit) (?:(\S+) = )?(\d+(?:, \d+)*)(?: or (\d+|any above))?$/;

function solutionsMessage(answer: string): Message | undefined {
  const [, unsolvedKind, searchLimit] = NO_SOLUTION.exec(answer) ?? [];
  if (unsolvedKind)
    return message(searchLimit ? 'worksheet.key-no-solution-found' : 'worksheet.key-no-solution', {
      kind: unsolvedKind,
    });
  const [, kind, name = '', solutions, alternative] = SOLUTIONS.exec(answer) ?? [];
  if (!kind) return undefined;
  const subject = { unknown: name && kind === 'base' ? 'namedBase' : kind, name };
  if (!alternative) return message('worksheet.key-solutions', { ...subject, solutions });
  return alternative === 'any above'
    ? message('worksheet.key-endless-solutions', { ...subject, solutions })
    : message('worksheet.key-two-solutions', { ...subject, first: solutions, second: alternative });
}

function answerMessage({ form, answer }: Exercise): Message | undefined {
  if (form === 'solutions') return solutionsMessage(answer);
  if (form === 'overflow' && (answer === 'yes' || answer === 'no')) return message(`worksheet.key-${answer}`);
  const [quotient, remainder] = answer.split(' r ');
  return form === 'remainder' && remainder ? message('worksheet.key-remainder', { quotient, remainder }) : undefined;
}

/** Returns a copy of an exercise with its answer as the key prints it. The copy cannot be used for marking. */
export function withPrintedAnswer(exercise: Exercise, wording: Wording): Exercise {
  const worded = answerMessage(exercise);
  if (!worded) return exercise;
  const answer = textOf(worded, wording);
  return { ...exercise, answer, explanation: { ...exercise.explanation, answer } };
}
