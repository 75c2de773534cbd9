import type { Note } from '@bxc/convert';
import { lineLabel, StrictFailure } from '../errors/failure.ts';
import { suggest, tell } from './report.ts';

export interface NoteFlags {
  readonly strict?: boolean;
  readonly quiet?: boolean;
}

/** What a note is about: the text that its position is in, and where that stands in the input. */
export interface Subject {
  readonly text?: string | undefined;
  readonly line?: number | undefined;
  readonly file?: string | undefined;
}

/** These add to an answer and doubt nothing, so `--strict` lets them pass. */
const NO_DOUBTS: readonly string[] = ['SHARED_BASE'];

/** Prints each kind of note once on standard error. `--quiet` drops them, and `--strict` throws the first. */
export class Notes {
  private readonly told = new Set<string>();

  constructor(private readonly flags: NoteFlags) {}

  add(note: Note | undefined, { text, line, file }: Subject = {}): void {
    if (!note || this.flags.quiet || this.told.has(note.code)) return;
    const { code, position } = note;
    const message = lineLabel(line, file) + note.message;
    if (this.flags.strict && !NO_DOUBTS.includes(code)) {
      const place = text === undefined || position === undefined ? undefined : { text, position };
      throw new StrictFailure(message, place, note);
    }
    this.told.add(code);
    tell(`note: ${message}`);
    suggest(note);
  }

  addAll(notes: readonly Note[], subject?: Subject): void {
    for (const note of notes) this.add(note, subject);
  }
}
