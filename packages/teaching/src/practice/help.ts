// The rules for hints and scores, which the command and the page share.
import { textOf, type Wording } from '../messages/message.ts';
import { message } from '../messages/questions.generated.ts';

/** The help for a wrong entry: first the mistake is named, then a hint is given, and then the step is shown. */
export type Help = 'slip' | 'hint' | 'step';

export function helpAfter(wrongEntries: number): Help {
  return wrongEntries < 2 ? 'slip' : wrongEntries === 2 ? 'hint' : 'step';
}

/** Returns the score as a sentence. A question counts only if it was answered with no wrong entry. */
export function scoreOf(rightFirstTime: number, questionCount: number, wording: Wording = {}): string {
  return textOf(message('score.right-first-time', { right: rightFirstTime, count: questionCount }), wording);
}
