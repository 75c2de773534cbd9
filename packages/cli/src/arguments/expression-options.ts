// The options and examples of `calc` and `explain`.

import { type Command, Option } from 'commander';
import type { CalcFlags } from '../calc/calc-command.ts';
import { addAlphabetOptions } from './convert-options.ts';
import { addFormatOptions, signOption } from './format-options.ts';
import {
  addNoteOptions,
  baseOption,
  encodingOption,
  fileOption,
  outputOption,
  plainOption,
  roundingOption,
} from './shared-options.ts';
import { collectRepeated, numberOrName, wholeNumber } from './values.ts';

export const EXPRESSION_EXAMPLES = {
  calc: `
With no expression, bxc reads each line of a pipe or file, or opens a prompt.
Put an expression in double quotes. If it has $ or !, as the last example does,
use single quotes in every shell except cmd.exe.

Examples:
  bxc --base 16 "FF.8 * A"
      prints 9FB
  bxc --to hex --prefix "200 + 55"
      prints 0xFF
  bxc --bits 8 -t 2 "~5 & 0x3F"
      prints 00111010
  bxc "-2^2"
      prints -4
  bxc --places 5 "sqrt(2)"
      prints 1.41421
  bxc --digits 5 "exp(10)"
      prints 22026
  bxc --plain 2/3
      prints 0.66666666666666666667
  bxc calc --base 36 --to 10 web
      prints 41987
  bxc "sum(1..100)"
      prints 5050

If an expression has $ or !, a POSIX shell such as bash needs single quotes
around it instead.`,

  explain: `
Examples:
  bxc explain --base 5 "34 + 23"
  bxc explain 1/7
  bxc explain --to 2 13.625
  bxc explain --method lattice "47 * 85"
  bxc explain --to float32 "-6.25"
  bxc explain --from float32 C0C80000
  bxc explain --format latex "47 * 85"`,
};

function addSettings(command: Command): Command {
  return command
    .addOption(baseOption('the base of the expression'))
    .addOption(
      new Option(
        '-t, --to <base>',
        'the system of the result; see "bxc help convert" (default: the same as --base)',
      ).argParser(numberOrName(2, 2 ** 20)),
    )
    .option('-p, --places <n>', 'round to exactly this many places', wholeNumber(0))
    .option('--digits <n>', 'round to exactly this many significant digits', wholeNumber(1))
    .addOption(roundingOption())
    .option('--load <name=path>', 'set a variable to the number in a file; may be repeated', collectRepeated);
}

function addWritingOptions(command: Command): Command {
  addFormatOptions(command, 'use integers of this many bits, which are unsigned unless you give --signed').option(
    '--signed',
    'make the integers of --bits signed',
  );
  return addAlphabetOptions(command);
}

async function calculate(words: readonly string[], flags: CalcFlags): Promise<void> {
  const { runCalc, wantsPrompt } = await import('../calc/calc-command.ts');
  if (!wantsPrompt(words, flags)) return runCalc(words, flags);
  return (await import('../prompt/prompt.ts')).runPrompt(flags);
}

export function defineCalc(command: Command): void {
  addSettings(command)
    .argument('[expression...]')
    .addOption(new Option('--from <base>').hideHelp())
    .addOption(fileOption('evaluate each line of this file'))
    .addOption(encodingOption())
    .option('--exact', 'in a terminal, show the exact result even if it is long')
    .addOption(
      plainOption(
        'print bare numerals, round a result that does not end to 20 places unless a precision is given, and print nothing for an assignment',
      ),
    )
    .option('--keep-going', 'report bad lines and evaluate the rest')
    .addOption(outputOption());
  addNoteOptions(addWritingOptions(command)).action(calculate);
}

export function defineExplain(command: Command): void {
  addSettings(command)
    .argument('<expression...>')
    .option('--from <system>', 'read the input as one number in this system, such as float32, gray or -2')
    .option('--method <name>', 'the paper method, such as lattice, doubling or complement')
    .option('--from-bits <n>', 'read the input as a bit pattern of this width', wholeNumber(1))
    .option('--from-fraction-bits <n>', 'read the input as fixed point, with this many fraction bits', wholeNumber(0))
    .addOption(signOption('--from-sign'))
    .addOption(new Option('--format <format>', 'the output format').choices(['text', 'latex', 'json']).default('text'))
    .addOption(outputOption());
  addNoteOptions(addWritingOptions(command)).action(async (words, flags) =>
    (await import('../calc/explain-command.ts')).runExplain(words, flags),
  );
}
