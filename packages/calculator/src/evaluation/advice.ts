// Advice is made by rewriting the input and running it, so it cannot be wrong about what it gives.
import { BXCError } from '@bxc/arithmetic';
import { withSuggestion } from '@bxc/arithmetic/errors';
import type { Note } from '@bxc/convert';
import type { Ambiguity } from '../syntax/ambiguities.ts';
import { rewrite } from '../syntax/edits.ts';

/** The text that an expression gives, or undefined if that is slow to find. It throws what the expression does. */
export type Trial = (expression: string) => string | undefined;

interface Advice {
  readonly suggestion: string;
  readonly result?: string;
}

/** Nobody reads a longer suggestion or result. */
const LONGEST_REWRITTEN = 10_000;
const LONGEST_RESULT = 200;
/** One input may have several mistakes, which come to light one at a time. */
const MOST_REPAIRS = 12;
/** A long expression may give one kind of doubt without end. */
const MOST_OF_A_KIND = 10;

export class Adviser {
  constructor(
    private readonly source: string,
    private readonly trial: Trial,
  ) {}

  /**
   * The notes for an expression that gave `text`. A doubt whose other reading is refused, or gives the same, is needless.
   * Without a text, as where variables are set, none gives the same.
   */
  notes(doubts: readonly Ambiguity[], text: string | undefined): Note[] {
    return [...new Set(doubts.map(({ code }: Ambiguity) => code))].flatMap((code: string): Note[] => {
      const kind = doubts.filter((doubt: Ambiguity) => doubt.code === code);
      const rewritten = this.rewritten(kind);
      const advice = rewritten === undefined ? undefined : this.run(rewritten);
      if (rewritten !== undefined && (!advice || (advice.result !== undefined && advice.result === text))) return [];
      const shown = advice && shortened(advice);
      return kind.slice(0, MOST_OF_A_KIND).map(({ edits: _, ...note }: Ambiguity): Note => ({ ...note, ...shown }));
    });
  }

  /** The error with a suggestion that runs, or with none. A step that failed may be one that was in doubt. */
  error(error: BXCError, doubts: readonly Ambiguity[]): BXCError {
    const doubt = doubts.find(({ position, edits }: Ambiguity) => edits && position === error.position);
    const own = this.source.length <= LONGEST_REWRITTEN ? error.suggestion : undefined;
    const proposal = own ?? (doubt && this.rewritten(doubts.filter(({ code }: Ambiguity) => code === doubt.code)));
    const tried = proposal === undefined ? undefined : this.run(proposal);
    // What was too slow to run may hold another mistake.
    const advice = tried?.result === undefined ? undefined : tried;
    if (!advice && error.suggestion === undefined) return error;
    const plain = new BXCError(
      error.code,
      advice && doubt && !own ? `${error.message} ${doubt.message}` : error.message,
      error.position,
    );
    return advice ? withSuggestion(plain, advice.suggestion, shortened(advice).result) : plain;
  }

  private rewritten(doubts: readonly Ambiguity[]): string | undefined {
    const edits = doubts.flatMap((doubt: Ambiguity) => doubt.edits ?? []);
    return edits.length > 0 && this.source.length <= LONGEST_REWRITTEN ? rewrite(this.source, edits) : undefined;
  }

  private run(proposal: string): Advice | undefined {
    let suggestion: string | undefined = proposal;
    for (let repairs = 0; suggestion !== undefined && repairs < MOST_REPAIRS; repairs++) {
      try {
        return { suggestion, result: this.trial(suggestion) };
      } catch (error) {
        if (!(error instanceof BXCError)) throw error;
        suggestion = error.suggestion;
      }
    }
    return undefined;
  }
}

function shortened({ suggestion, result }: Advice): Advice {
  return result === undefined || result.length > LONGEST_RESULT ? { suggestion } : { suggestion, result };
}
