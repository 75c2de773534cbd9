import { CommanderError } from 'commander';
import { createProgram } from './arguments/program.ts';
import { separateOperands } from './arguments/separate.ts';
import { BAD_USAGE, ClosedPipe } from './errors/failure.ts';
import { returnToStartFolder } from './os/installation.ts';
import { report } from './output/report.ts';
import { hideProgress } from './progress/progress.ts';

/** Time for a console that is written asynchronously to show the last message. */
const EXIT_DELAY_MS = 100;

async function main(args: readonly string[]): Promise<void> {
  let name: string | undefined;
  try {
    returnToStartFolder();
    const program = createProgram(args);
    const separated = separateOperands(program, args);
    [name] = separated;
    await program.parseAsync(separated, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
    else if (!(error instanceof ClosedPipe)) process.exitCode = await report(error);
    if (process.exitCode && (name === 'convert' || name === 'float')) {
      (await import('./arguments/advise.ts')).printCorrections(name, args);
    }
    // A command that was cut short may have left a server or standard input open, which would keep the process alive.
    setTimeout(() => process.exit(), EXIT_DELAY_MS).unref();
  } finally {
    hideProgress();
  }
}

void main(process.argv.slice(2));
