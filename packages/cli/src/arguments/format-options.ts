// The options that say how a result is written, which `calc`, `explain` and `convert` share.
import { SIGNS } from '@bxc/convert/systems';
import { type Command, Option } from 'commander';
import { wholeNumber } from './values.ts';

export function signOption(flag: string): Option {
  return new Option(`${flag} <kind>`, 'how negative numbers are stored in the bits').choices(SIGNS);
}

export function byteOrderOption(flag: string): Option {
  return new Option(`${flag} <order>`, 'which byte comes first, in base 2 or 16').choices(['big', 'little']);
}

/** The flags that `formatOptionsOf` reads. Places and rounding are left to each command, where they differ. */
export function addFormatOptions(command: Command, bitsHelp = "write two's complement with this many bits"): Command {
  return command
    .optionsGroup('How the result is written:')
    .option('--minimum-places <n>', 'pad with zeros to this many places', wholeNumber(0))
    .option('--scientific', 'use scientific notation, as in 1.5e-7 or 1.8@-7')
    .option('--fraction', 'write numerator/denominator')
    .option('--bits <n>', bitsHelp, wholeNumber(1))
    .option('--fraction-bits <n>', 'write fixed point, with this many fraction bits', wholeNumber(0))
    .addOption(signOption('--sign'))
    .addOption(byteOrderOption('--byte-order'))
    .addOption(new Option('--case <case>', 'the case of letters').choices(['upper', 'lower']))
    .option('--width <n>', 'pad with leading zeros to this width', wholeNumber(0))
    .addOption(
      new Option('--overflow <action>', 'what to do if a result is wider than --width').choices([
        'grow',
        'warn',
        'throw',
      ]),
    )
    .option('--prefix', 'write the base before the number, as in 0xFF or 36#Z')
    .addOption(new Option('--suffix <style>', 'write the base after the number').choices(['text', 'subscript']))
    .option('--group <n>', 'write digits in groups of this size', wholeNumber(1))
    .option('--group-separator <text>', 'the separator between groups (default: a space)')
    .option('--separator <text>', 'the separator between single digits')
    .option('--point <text>', 'the radix point')
    .option('--repeat <brackets>', 'the brackets around repeating digits, as in "[]"');
}
