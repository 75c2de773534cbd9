// The options and examples of `bench`.

import { Argument, type Command, Option } from 'commander';
import { outputOption } from './shared-options.ts';
import { collectList, collectRepeated, positiveNumber, wholeNumber } from './values.ts';

export const BENCH_EXAMPLES = `
A contender is bxc, bigint, jsbi, or one of these:
  add        textbook-column-addition
  subtract   textbook-column-subtraction
  multiply   textbook-schoolbook, textbook-karatsuba, textbook-toom3,
             textbook-ntt
  divide     textbook-long-division, textbook-burnikel-ziegler, textbook-newton
  convert    textbook-horner, textbook-divide-and-conquer
These run BXC's own optimised code with one algorithm forced, and "scalar"
turns off its SIMD instructions:
  multiply   schoolbook, schoolbook-scalar, karatsuba, fft, fft-scalar
  divide     knuth, newton
  any        scalar
one-digit is another name for the first textbook algorithm in each row above,
except for convert.

A module's default export is { name, prepare(text, base), run(x, y),
print(result, base) }. Without prepare and print, run takes and returns
BXCNumbers. For divide, run returns only the quotient. For convert, y is the
target base.

Every result is checked first. A wrong result is not timed, and the exit status
is 1. Ctrl-C prints what has been measured so far.

Examples:
  bxc bench
  bxc bench divide --base 7 --sizes "100,1e3,1e4x100"
  bxc bench multiply --counts
  bxc bench multiply --module ./mine.mjs --chart race.svg --format json`;

export function defineBench(command: Command): void {
  command
    .addArgument(
      new Argument('[operation]', 'what to measure')
        .choices(['add', 'subtract', 'multiply', 'divide', 'convert'])
        .default('multiply'),
    )
    .option('-b, --base <base>', 'the base of the operands: 2 to 62', wholeNumber(2, 62), 10)
    .option('-t, --to <base>', 'for convert: the target base (default: 10, or 36 from base 10)', wholeNumber(2, 62))
    .option(
      '--sizes <sizes>',
      'operand lengths in digits, separated by commas; AxB gives each operand its own length; for divide, N means 2N digits by N (default: the powers of ten from 10 to 1e6)',
      collectList,
    )
    .option(
      '--contenders <contenders>',
      'names separated by commas (default: bxc, bigint, jsbi and the textbook algorithms)',
      collectList,
    )
    .option('--module <path>', 'add your own contender from this file; may be repeated', collectRepeated)
    .option('--text', 'time reading and printing too, as convert always does')
    .addOption(
      new Option('--counts', "count the textbook algorithms' operations instead of timing").conflicts([
        'text',
        'module',
      ]),
    )
    .option('--seconds <seconds>', 'the time to spend on each measurement', positiveNumber, 0.05)
    .option('--limit <seconds>', 'skip a call that is forecast to take longer than this', positiveNumber, 1.5)
    .addOption(
      new Option(
        '--format <format>',
        'how to write the results (default: from the extension of --output, or else table)',
      ).choices(['table', 'json', 'csv']),
    )
    .addOption(outputOption())
    .option('--chart <path>', 'write a log-log chart to this SVG file')
    .action(async (operation, flags) => (await import('../bench/bench-command.ts')).runBench(operation, flags));
}
