// Checks "did you mean" suggestions by running them, so that a suggestion always works and its result is always right.
// The calculator uses this for expressions and the command for command lines, each with its own rewrite rules.
import { type Budget, withBudget } from './budget.ts';

/** What one rule proposes in place of an input that failed. */
export interface Rewrite<Input> {
  readonly inputs: readonly Input[];
  /** Explains the mistake that the rule corrects. */
  readonly message?: string | undefined;
}

/** The result of running an input or, if it failed, the rewrites that may fix it, with the likeliest first. */
export type Trial<Input> = { readonly result: string } | { readonly rewrites: () => Iterable<Rewrite<Input>> };

/** How to run and display one kind of input. */
export interface Runner<Input> {
  readonly budget: Budget;
  /** Runs the input without printing anything. */
  run(input: Input): Trial<Input>;
  /** Returns the input as the user would type it. */
  toText(input: Input): string;
}

/** An input that did not fail. */
export interface Candidate<Input> {
  readonly input: Input;
  /** Undefined if the run exceeded the budget. */
  readonly result: string | undefined;
  /** The message of the first rewrite that led to this input. */
  readonly message?: string | undefined;
}

/** A candidate as the user sees it. */
export interface Suggestion {
  readonly suggestion: string;
  readonly result?: string;
}

/** A longer result would bury the message that it goes with. */
const MAX_RESULT_LENGTH = 200;

export class Suggester<Input> {
  /** The trials so far, by the text of their input, because a search visits an input more than once. */
  private readonly trials = new Map<string, Trial<Input> | undefined>();

  constructor(private readonly runner: Runner<Input>) {}

  /**
   * Returns the working inputs that the fewest rewrites of `start` lead to, which is `start` itself if it works. The
   * search is iterative deepening, and at each input it stops at the first rule that leads to an accepted candidate.
   */
  search(
    start: Input,
    maxRewrites: number,
    accepts: (candidate: Candidate<Input>) => boolean = () => true,
  ): Candidate<Input>[] {
    const visited = new Set<string>();
    const visit = (input: Input, rewritesLeft: number, first?: Rewrite<Input>): Candidate<Input>[] => {
      const key = `${rewritesLeft} ${this.runner.toText(input)}`;
      if (visited.has(key)) return [];
      visited.add(key);
      const trial = this.run(input);
      if (!trial || 'result' in trial)
        return [{ input, result: trial?.result, message: first?.message }].filter(accepts);
      for (const rewrite of rewritesLeft > 0 ? trial.rewrites() : []) {
        const found = rewrite.inputs.flatMap((next: Input) => visit(next, rewritesLeft - 1, first ?? rewrite));
        if (found.length > 0) return found;
      }
      return [];
    };
    for (let rewrites = 0; rewrites <= maxRewrites; rewrites++) {
      const found = visit(start, rewrites);
      if (found.length > 0) return found;
    }
    return [];
  }

  /** Returns the candidate's text, with its result if that is known and short enough to read. */
  present({ input, result }: Candidate<Input>): Suggestion {
    const suggestion = this.runner.toText(input);
    return result && result.length <= MAX_RESULT_LENGTH ? { suggestion, result } : { suggestion };
  }

  /** Returns undefined if the run exceeds the budget. */
  private run(input: Input): Trial<Input> | undefined {
    const { runner, trials } = this;
    const text = runner.toText(input);
    if (trials.has(text)) return trials.get(text);
    const trial = withBudget(runner.budget, () => runner.run(input));
    trials.set(text, trial);
    return trial;
  }
}
