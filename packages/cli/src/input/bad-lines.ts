import { fstatSync } from 'node:fs';
import { BAD_INPUT, ClosedPipe, Failure, onLine, StrictFailure } from '../errors/failure.ts';
import { isRegularFile, isSameFile, SAFE_STAT, statOf } from '../os/descriptors.ts';
import { streamOf } from '../output/destination.ts';
import { isStandardErrorClosed } from '../output/output.ts';
import { printMessage, report } from '../output/report.ts';
import { type FileFlags, overwritesInput } from './in-place.ts';

interface BadLineFlags extends FileFlags {
  readonly keepGoing?: boolean;
}

/**
 * Whether to continue after standard error is closed: only if the input is finite and the results go somewhere else.
 */
function isWorthFinishing({ file = ['-'], output }: BadLineFlags): boolean {
  if (isSameFile(streamOf(output), fstatSync(2, SAFE_STAT))) return false;
  return file.every((path) => (path === '-' ? isRegularFile(0) : statOf(path)?.isFile()));
}

/** Stops at the first bad line of the input, or with `--keep-going` reports each one. */
export class BadLines {
  private count = 0;

  constructor(private readonly flags: BadLineFlags) {}

  async add(line: number | undefined, failure: Failure, file?: string): Promise<void> {
    if (failure instanceof StrictFailure) throw failure;
    if (!this.flags.keepGoing) throw onLine(line, failure, file);
    this.count++;
    process.exitCode = BAD_INPUT;
    await report(onLine(line, failure, file));
    if (isStandardErrorClosed() && !isWorthFinishing(this.flags)) throw new ClosedPipe();
  }

  finish(): void {
    if (this.count === 0) return;
    const summary = this.count === 1 ? '1 entry failed.' : `${this.count} entries failed.`;
    if (overwritesInput(this.flags)) {
      throw new Failure(
        `${summary} The input file was not changed, so that nothing is lost. To keep the other results, choose another --output.`,
      );
    }
    printMessage(summary);
  }
}
