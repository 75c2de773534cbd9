#!/usr/bin/env node
import { CommanderError } from 'commander';
import { createProgram } from './arguments/program.ts';
import { separateOperands } from './arguments/separate.ts';
import { BAD_USAGE, ClosedPipe } from './errors/failure.ts';
import { returnToStartFolder } from './os/installation.ts';
import { report } from './output/report.ts';
import { hideProgress } from './progress/progress.ts';

async function main(args: readonly string[]): Promise<void> {
  try {
    returnToStartFolder();
    const program = createProgram();
    await program.parseAsync(separateOperands(program, args), { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
    else if (!(error instanceof ClosedPipe)) process.exitCode = await report(error);
  } finally {
    hideProgress();
  }
}

void main(process.argv.slice(2));
