/** What a wrong entry earns: first the slip is named, then comes a hint, and then the step itself. */
export type Help = 'slip' | 'hint' | 'step';

export function helpAfter(wrongEntries: number): Help {
  return wrongEntries < 2 ? 'slip' : wrongEntries === 2 ? 'hint' : 'step';
}

/** A question scores if it was answered with no wrong entry. */
export function scoreOf(right: number, asked: number): string {
  return `${right} of ${asked} right first time`;
}
