import type { Rational } from '@bxc/arithmetic/rational';
import { type CheckedOptions, DEFAULT_PUNCTUATION } from '../options/checked-options.ts';
import { DecimalSet } from '../symbols/decimal-set.ts';
import { POSITIONAL } from '../system/place-rule.ts';
import { type Codec, codedSystem, createSystem, type PreparedSystem } from '../system/prepared.ts';
import type { DigitArray } from '../system/system.ts';
import { readList, readText } from '../text/read.ts';
import { listValue, writeText } from '../text/write.ts';
import type { SourceValue } from '../value/source-value.ts';

/** Base 60 in Neugebauer's notation, with commas between digits and a semicolon as the point: 1;24,51,10. */
export function babylonianSystem(): PreparedSystem {
  const digitSystem = createSystem('babylonian', new DecimalSet(60, 0, ','), POSITIONAL, { listsSymbols: false });
  const withSemicolonPoint = (options: CheckedOptions): CheckedOptions => {
    const { punctuation } = options;
    return punctuation.point === DEFAULT_PUNCTUATION.point
      ? { ...options, punctuation: { ...punctuation, point: ';' } }
      : options;
  };
  const codec: Codec = {
    write: (source: SourceValue, options: CheckedOptions): string =>
      writeText(source, digitSystem, withSemicolonPoint(options)),
    list: (source: SourceValue, options: CheckedOptions): (number | string)[] =>
      listValue(source, digitSystem, options),
    read: (text: string, options: CheckedOptions): Rational =>
      readText(text, digitSystem, withSemicolonPoint(options), false).value,
    readList: (entries: DigitArray, options: CheckedOptions): Rational => readList(entries, digitSystem, options).value,
  };
  return codedSystem(digitSystem.name, 'mixed', digitSystem, codec, digitSystem.radix);
}
