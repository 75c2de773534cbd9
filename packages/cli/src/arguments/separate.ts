// Separates options from operands before the parser sees them, because an operand such as `-5` looks like an option.
import type { Command, Option } from 'commander';

export const DEFAULT_COMMAND = 'calc';

/**
 * These are commands only as the first argument. After an option, as in `bxc --base 36 float`, a release read them as
 * numerals, and that must keep working.
 */
const FIRST_ARGUMENT_ONLY = ['bench', 'completion', 'man', 'float', 'practice', 'worksheet'];
const GENERAL_FLAGS = ['-h', '--help', '-V', '--version'];
const LONG_OPTION = /^--[a-z]/i;

interface SeparatedArguments {
  readonly options: string[];
  readonly operands: string[];
  /** The arguments after `--`, which are never a command's name. */
  readonly afterDoubleDash: string[];
}

function optionNamed(flag: string, knownOptions: readonly Option[]): Option | undefined {
  return knownOptions.find(({ short, long }) => flag === short || flag === long);
}

export function separate(args: readonly string[], knownOptions: readonly Option[]): SeparatedArguments {
  const options: string[] = [];
  const operands: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const argument = args[index];
    if (argument === '--') return { options, operands, afterDoubleDash: args.slice(index + 1) };
    const option = optionNamed(argument, knownOptions);
    if (option?.required && index + 1 < args.length) {
      options.push(`${option.long}=${args[++index]}`);
    } else if (option || GENERAL_FLAGS.includes(argument) || LONG_OPTION.test(argument)) {
      options.push(argument);
    } else {
      operands.push(argument);
    }
  }
  return { options, operands, afterDoubleDash: [] };
}

/**
 * Rewrites the arguments as `COMMAND OPTION... -- OPERAND...`, because the parser would take `-2^2` or `-FF` for
 * options. An argument counts as an option only if it is a known flag, or is `--` followed by a letter.
 */
export function separateOperands(program: Command, args: readonly string[]): string[] {
  const findCommand = (name: string): Command | undefined =>
    program.commands.find((command) => command.name() === name);
  const allOptions = program.commands.flatMap(({ options }) => options);
  const [first, second] = separate(args, allOptions).operands;
  if (first === 'help') return findCommand(second) ? [second, '--help'] : ['--help'];

  const namedCommand = FIRST_ARGUMENT_ONLY.includes(first) && args[0] !== first ? undefined : findCommand(first);
  const command = namedCommand ?? (findCommand(DEFAULT_COMMAND) as Command);
  const { options, operands, afterDoubleDash } = separate(args, command.options);
  if (!namedCommand && options.some((option) => option === '-h' || option === '--help')) return ['--help'];
  // An option that lacks its value must stay last, or the parser would take `--` as that value.
  if (optionNamed(options.at(-1) ?? '', command.options)?.required) return [command.name(), ...options];
  return [command.name(), ...options, '--', ...operands.slice(namedCommand ? 1 : 0), ...afterDoubleDash];
}
