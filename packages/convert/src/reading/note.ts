/** A warning that the input was accepted, but that its author may have meant something else. */
export interface Note {
  /** The kind of ambiguity, such as `'JOINED_GROUPS'`. Programs should test this instead of the message. */
  readonly code: string;
  /** An English explanation of the other possible meaning, and of what to type to get it. */
  readonly message: string;
  /** The zero-based index of the part of the input that the note is about. */
  readonly position?: number;
  /** The whole input rewritten to have the other meaning, if such a text is known. */
  readonly suggestion?: string;
  /** The result that `suggestion` would give. It is omitted if it would be slow to compute. */
  readonly result?: string;
}

export const NO_NOTES: readonly Note[] = Object.freeze([]);
