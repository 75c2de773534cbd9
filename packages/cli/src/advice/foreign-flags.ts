// Translates flags that people know from other tools into this command's flags.

import { type CommandLine, type Flag, hasFlag, parseFlag } from './command-line.ts';

/**
 * Each row has foreign flags and then their possible translations. A translation that ends in `=` takes the foreign
 * flag's value, and an empty one means that the flag asks for the default.
 */
const TRANSLATIONS: readonly (readonly [names: string, ...meanings: string[]])[] = [
  ['little-endian little le lsb-first', '--from-byte-order=little', '--byte-order=little'],
  ['big-endian big be msb-first', ''],
  ['endian endianness byteorder', '--from-byte-order=', '--byte-order='],
  ['hex hexadecimal', '--to=hex', '--from=hex'],
  ['bin binary', '--to=binary', '--from=binary'],
  ['oct octal', '--to=octal', '--from=octal'],
  ['dec decimal', '--to=10', '--from=10'],
  ['base radix', '--to=', '--from='],
  ['obase to-base output-base out-base target', '--to='],
  ['ibase from-base input-base in-base source', '--from='],
  ['precision prec', '--places=', '--digits='],
  ['scale decimals decimal-places round', '--places='],
  ['significant sig-figs sigfigs', '--digits='],
  ['pad padding zero-pad length', '--width='],
  ['size word-size wordsize bit-width', '--bits='],
  ['twos twos-complement', '--signed'],
  ['unsigned', '--sign=unsigned', '--from-sign=unsigned', ''],
  ['half float16', '--to=float16', '--from=float16'],
  ['single float float32', '--to=float32', '--from=float32'],
  ['double float64', '--to=float64', '--from=float64'],
];

const FOREIGN_FLAGS = new Map<string, string[]>(
  TRANSLATIONS.flatMap(([names, ...translations]) =>
    names.split(' ').map((name) => [`--${name}`, translations] as const),
  ),
);

/** These flags take the next argument as their value. It would otherwise be mistaken for a numeral. */
export const FOREIGN_FLAGS_WITH_VALUE: readonly string[] = [...FOREIGN_FLAGS]
  .filter(([, [translation]]) => translation.endsWith('='))
  .map(([name]) => name);

/** Returns one line for each translation of the first foreign flag. */
export function translateForeignFlag(line: CommandLine): CommandLine[] {
  const index = line.flags.findIndex(([name]) => FOREIGN_FLAGS.has(name));
  if (index < 0) return [];
  const [name, value = ''] = line.flags[index];
  return (FOREIGN_FLAGS.get(name) as string[])
    .map((translation): Flag[] =>
      translation === '' ? [] : [parseFlag(translation.endsWith('=') ? translation + value : translation)],
    )
    .filter((replacementFlags) => !replacementFlags.some(([replacementName]) => hasFlag(line, replacementName)))
    .map((replacementFlags) => ({ ...line, flags: line.flags.toSpliced(index, 1, ...replacementFlags) }));
}
