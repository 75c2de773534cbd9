import { BAD_INPUT, Failure, onLine, StrictFailure } from '../errors/failure.ts';
import { report, tell } from '../output/report.ts';
import { type FileFlags, overwritesInput } from './in-place.ts';

interface Policy extends FileFlags {
  readonly keepGoing?: boolean;
}

/** Stops at the first bad line of the input, or with `--keep-going` reports each one. */
export class BadLines {
  #count = 0;

  constructor(private readonly policy: Policy) {}

  async add(line: number | undefined, failure: Failure, file?: string): Promise<void> {
    if (failure instanceof StrictFailure) throw failure;
    if (!this.policy.keepGoing) throw onLine(line, failure, file);
    this.#count++;
    process.exitCode = BAD_INPUT;
    await report(onLine(line, failure, file));
  }

  finish(): void {
    if (this.#count === 0) return;
    const summary = this.#count === 1 ? '1 entry has no result.' : `${this.#count} entries have no result.`;
    if (overwritesInput(this.policy)) {
      throw new Failure(`${summary} The input is left as it was, so that nothing is lost. Choose another --output.`);
    }
    tell(summary);
  }
}
