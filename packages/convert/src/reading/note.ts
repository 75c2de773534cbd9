/** Says that input was read by its settled meaning, which may not be what its writer meant. */
export interface Note {
  /** The kind of doubt, such as `'JOINED_GROUPS'`. Programs should test this; the message is for people. */
  readonly code: string;
  /** The other reading, and what to type for it. */
  readonly message: string;
  /** The zero-based index in the text of what the note is about. */
  readonly position?: number;
  /** The whole input, rewritten for the other reading, where the note knows one. */
  readonly suggestion?: string;
  /** What `suggestion` gives, where that is quick to find. */
  readonly result?: string;
}

export const NO_NOTES: readonly Note[] = Object.freeze([]);
