// Prints advice on a command line of `convert` or `float`. It is in this folder because it needs their option parsers.

import { Command, CommanderError, Option } from 'commander';
import { CommandAdviser, type LineOutcome } from '../advice/adviser.ts';
import { type CommandLine, hasFlag, parseFlag } from '../advice/command-line.ts';
import { FOREIGN_FLAGS_WITH_VALUE } from '../advice/foreign-flags.ts';
import type { SuggestCommand } from '../convert/command-suggestion.ts';
import { convertTrial, floatTrial, type TryValue } from '../convert/trial.ts';
import { Failure, isBXCError } from '../errors/failure.ts';
import { printMessage, printSuggestion } from '../output/report.ts';
import { addConvertOptions, addFloatOptions } from './convert-options.ts';
import { separate } from './separate.ts';
import { addNoteOptions } from './shared-options.ts';

type CommandName = CommandLine['command'];

function silentParser(name: CommandName): Command {
  const command = new Command(name).exitOverride().helpOption(false);
  command.configureOutput({ writeErr: () => undefined });
  return addNoteOptions(name === 'convert' ? addConvertOptions(command) : addFloatOptions(command));
}

function commandLineOf(command: CommandName, args: readonly string[]): CommandLine {
  const foreignOptions = FOREIGN_FLAGS_WITH_VALUE.map((flag) => new Option(`${flag} <value>`));
  // The options of `convert` are used for `float` too, because people pass them to it by mistake.
  const { options, operands, afterDoubleDash } = separate(args, [
    ...silentParser('convert').options,
    ...foreignOptions,
  ]);
  return { command, flags: options.map(parseFlag), values: [...operands.slice(1), ...afterDoubleDash] };
}

function isInputError(error: unknown): boolean {
  return error instanceof Failure || error instanceof CommanderError || isBXCError(error);
}

function tryValues(values: readonly string[], tryValue: TryValue): LineOutcome {
  const results: string[] = [];
  const corrections = new Map<string, string>();
  for (const value of values) {
    try {
      results.push(...tryValue(value));
    } catch (error) {
      if (!isInputError(error)) throw error;
      corrections.set(value, (isBXCError(error) && error.suggestion) || value);
    }
  }
  return corrections.size > 0 ? { corrections } : { results };
}

function runSilently({ command, flags, values }: CommandLine): LineOutcome {
  try {
    const args = [...flags.map((flag) => flag.join('=')), '--', ...values];
    const parser = silentParser(command).parse(args, { from: 'user' });
    return tryValues(values, command === 'convert' ? convertTrial(values, parser.opts()) : floatTrial(parser.opts()));
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { corrections: new Map() };
  }
}

/** Returns a function that turns a note's suggestion for one value into a whole command line. */
export function createCommandSuggester(name: CommandName, args: readonly string[]): SuggestCommand {
  return (numeral, suggestion) => {
    const line = commandLineOf(name, args);
    if (!line.values.includes(numeral)) return undefined;
    const values = line.values.map((value) => (value === numeral ? suggestion : value));
    return new CommandAdviser(runSilently).suggest({ ...line, values });
  };
}

/** Prints other readings of a line that worked. The result is already written, so `--strict` does not apply. */
export function noteOtherReadings(name: CommandName, args: readonly string[]): void {
  const line = commandLineOf(name, args);
  if (hasFlag(line, '--quiet')) return;
  for (const advice of new CommandAdviser(runSilently).otherReadings(line)) {
    printMessage(`note: ${advice.message}`);
    printSuggestion(advice);
  }
}

/** Prints corrected command lines, after the error message of a line that failed. */
export function printCorrections(name: CommandName, args: readonly string[]): void {
  const adviceList = new CommandAdviser(runSilently, silentParser(name).options).corrections(commandLineOf(name, args));
  if (adviceList[0]?.message) printMessage(adviceList[0].message);
  for (const advice of adviceList) printSuggestion(advice);
}
