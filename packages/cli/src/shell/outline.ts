// The commands as plain data, from which the completion scripts and the manual page are written.

import type { Argument, Command, Option } from 'commander';

/** The completions of a value: a list of words, or file names. The list is empty if the value cannot be completed. */
export type Candidates = readonly string[] | 'files';

export interface OptionOutline {
  /** As in the help: `-b, --base <base>`. */
  readonly term: string;
  readonly flags: readonly string[];
  readonly description: string;
  /** Undefined if it takes no value. */
  readonly value: Candidates | undefined;
}

export interface CommandOutline {
  readonly name: string;
  readonly usage: string;
  readonly description: string;
  readonly options: readonly OptionOutline[];
  readonly operands: readonly Candidates[];
}

export interface Outline {
  readonly description: string;
  readonly commands: readonly CommandOutline[];
  /** The options that are accepted before any subcommand. */
  readonly topLevelOptions: readonly OptionOutline[];
}

/**
 * `completions` has the words for values without fixed choices, keyed by the option's name or by its placeholder in the
 * help.
 */
export function outlineOf(
  program: Command,
  defaultCommand: string,
  completions: Readonly<Record<string, readonly string[]>> = {},
): Outline {
  const help = program.createHelp();

  function candidatesFor(name: string, parameter: Argument | Option): Candidates {
    if (/^(?:path|file)$/.test(name)) return 'files';
    return parameter.argChoices ?? completions[name] ?? completions[parameter.name()] ?? [];
  }

  const optionsOf = (command: Command): OptionOutline[] =>
    help.visibleOptions(command).map((option) => ({
      term: option.flags,
      flags: [option.short, option.long].filter((flag) => flag !== undefined),
      description: help.optionDescription(option),
      value: option.required ? candidatesFor(/<(.*)>/.exec(option.flags)?.[1] ?? '', option) : undefined,
    }));

  const commands = help.visibleCommands(program).map(
    (command): CommandOutline => ({
      name: command.name(),
      usage: command.usage(),
      description: command.description(),
      options: optionsOf(command),
      operands:
        command.name() === 'help'
          ? [program.commands.map((other) => other.name())]
          : command.registeredArguments.map((argument) => candidatesFor(argument.name(), argument)),
    }),
  );
  const defaultOptions = commands.find(({ name }) => name === defaultCommand)?.options ?? [];
  const programOptions = optionsOf(program).filter(
    ({ term }) => !defaultOptions.some((option) => option.term === term),
  );
  return { description: program.description(), commands, topLevelOptions: [...defaultOptions, ...programOptions] };
}
