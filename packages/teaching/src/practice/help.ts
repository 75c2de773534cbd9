// The rules for hints and scores, which the command and the page share.

/** The help for a wrong entry: first the mistake is named, then a hint is given, and then the step is shown. */
export type Help = 'slip' | 'hint' | 'step';

export function helpAfter(wrongEntries: number): Help {
  return wrongEntries < 2 ? 'slip' : wrongEntries === 2 ? 'hint' : 'step';
}

/** A question scores if it was answered with no wrong entry. */
export function scoreOf(right: number, asked: number): string {
  return `${right} of ${asked} right first time`;
}
