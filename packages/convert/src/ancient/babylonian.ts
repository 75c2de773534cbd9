import type { Rational } from '@bxc/arithmetic/rational';
import { type CheckedOptions, USUAL_PUNCTUATION } from '../options/checked-options.ts';
import { DecimalSet } from '../symbols/decimal-set.ts';
import { POSITIONAL } from '../system/place-rule.ts';
import { type Coding, codedSystem, createSystem, type PreparedSystem } from '../system/prepared.ts';
import type { DigitArray } from '../system/system.ts';
import { readList, readText } from '../text/read.ts';
import { listValue, writeText } from '../text/write.ts';
import type { Measured } from '../value/measured.ts';

/** Base 60 as historians write it, after Neugebauer: 1;24,51,10. */
export function babylonianSystem(): PreparedSystem {
  const plain = createSystem('babylonian', new DecimalSet(60, 0, ','), POSITIONAL, { listsSymbols: false });
  const punctuated = (options: CheckedOptions): CheckedOptions => {
    const { punctuation } = options;
    return punctuation.point === USUAL_PUNCTUATION.point
      ? { ...options, punctuation: { ...punctuation, point: ';' } }
      : options;
  };
  const coding: Coding = {
    write: (source: Measured, options: CheckedOptions): string => writeText(source, plain, punctuated(options)),
    list: (source: Measured, options: CheckedOptions): (number | string)[] => listValue(source, plain, options),
    read: (text: string, options: CheckedOptions): Rational => readText(text, plain, punctuated(options), false).value,
    readList: (entries: DigitArray, options: CheckedOptions): Rational => readList(entries, plain, options).value,
  };
  return codedSystem(plain.name, 'mixed', plain, coding, plain.radix);
}
