// The options that several commands have.
import type { Rounding } from '@bxc/arithmetic';
import { ROUNDINGS } from '@bxc/arithmetic/limits';
import { type Command, Option } from 'commander';
import { collectRepeated, numberOrName, textEncoding } from './values.ts';

export function baseOption(description: string): Option {
  return new Option('-b, --base <base>', `${description}: 2 to 62, or a name`)
    .argParser(numberOrName(2, 62))
    .default(10);
}

export function roundingOption(defaultMode: Rounding = 'halfExpand'): Option {
  return new Option('--rounding <mode>', `how to round the last digit; ${defaultMode} by default`).choices(ROUNDINGS);
}

export function plainOption(description: string): Option {
  return new Option('--plain', `for scripts: ${description}`).conflicts(['fraction', 'scientific', 'repeat', 'exact']);
}

export function encodingOption(): Option {
  return new Option('--encoding <name>', 'the encoding of the input (default: detected)').argParser(textEncoding);
}

export function outputOption(): Option {
  return new Option('-o, --output <path>', 'write to this file, or leave it unchanged if the run fails');
}

export function fileOption(description: string): Option {
  return new Option('--file <path>', `${description}; may be repeated`).argParser(collectRepeated);
}

export function addNoteOptions(command: Command): Command {
  return command
    .optionsGroup('Notes (warnings that the input may not mean what you intended):')
    .addOption(new Option('--strict', 'treat a note as an error, and write no results').conflicts('quiet'))
    .option('--quiet', 'hide notes');
}
