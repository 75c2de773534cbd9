// The rules for hints and scores, which the command and the page share.

/** The help for a wrong entry: first the mistake is named, then a hint is given, and then the step is shown. */
export type Help = 'slip' | 'hint' | 'step';

export function helpAfter(wrongEntries: number): Help {
  return wrongEntries < 2 ? 'slip' : wrongEntries === 2 ? 'hint' : 'step';
}

/** Returns the score as a sentence. A question counts only if it was answered with no wrong entry. */
export function scoreOf(rightFirstTime: number, questionCount: number): string {
  return `${rightFirstTime} of ${questionCount} right first time`;
}
