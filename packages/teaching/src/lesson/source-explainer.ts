// Explains how to find the value of a `source` numeral, such as a bit pattern, a float or a Roman numeral.

import { BXCNumber } from '@bxc/arithmetic';
import { format, inspectFloat } from '@bxc/convert';
import { floatLayoutOf } from '@bxc/convert/floats';
import { prepare } from '@bxc/convert/systems';
import { changeBase } from '../bases/base-change.ts';
import { fromSystem, methodFor } from '../bases/other-systems.ts';
import { fromRoman } from '../bases/roman.ts';
import { BYTE, bitsOf, MAX_PAPER_BITS } from '../machine/bits.ts';
import { decimalCode, gray } from '../machine/codes.ts';
import { readFloat } from '../machine/floats.ts';
import { readByte } from '../machine/headings.ts';
import { layoutOf, readWord } from '../machine/word-layouts.ts';
import { message } from '../messages/lesson.generated.ts';
import { type Alphabet, alphabetOf } from '../paper/alphabet.ts';
import { directWorking } from '../paper/direct.ts';
import type { Lesson } from '../paper/lesson.ts';
import { fitsOnPaper } from '../paper/limits.ts';
import { Sheet } from '../paper/sheet.ts';
import { systemValues } from '../paper/system-values.ts';
import { formatNumber, shorten } from '../paper/wording.ts';
import { isNatural } from './operation.ts';
import type { Source } from './problem.ts';

/** Returns the bit pattern of the word that holds the source's value. */
export function patternOf({ value, options }: Source): BXCNumber {
  const { bits, fractionBits, sign } = options;
  return BXCNumber.from(format(value, 2, { bits, fractionBits, sign }), 2);
}

function explainPatternInBinary(lesson: Lesson, pattern: BXCNumber, base: number, bits: number, from?: Alphabet): void {
  if (base <= 62) changeBase(lesson, pattern.toBase(base), 2, { width: Math.ceil(bits / Math.log2(base)), from });
}

/** Returns the base that the value is in after `explainReading`, or the numeral's own if it needs no reading. */
export function baseAfterReading(source: Source): number {
  const { name, base } = prepare(source.system);
  return name === 'gray' ? 2 : needsReading(source) ? 10 : base;
}

/** Returns whether the numeral must be decoded first, because it is a word or is not in a standard base. */
export function needsReading({ system, options }: Source): boolean {
  return !prepare(system).standard || options.bits !== undefined;
}

/** Adds the workings that decode the numeral to its value. */
export function explainReading(lesson: Lesson, source: Source): void {
  const { text, options, value } = source;
  const system = prepare(source.system);
  const { wording } = lesson;
  const title = message('source.title', { numeral: shorten(text.trim()), ...systemValues(system) });
  const float = floatLayoutOf(system);
  const word = layoutOf(system.codec ? system.word : options);
  const fitsPaper = fitsOnPaper(value);
  const hasDefaultNotation =
    options.byteOrder !== 'little' && (options.separator ?? options.group ?? options.point) === undefined;
  if (float && float.bits <= MAX_PAPER_BITS && hasDefaultNotation) {
    const { fields } = inspectFloat(text, source.system);
    explainPatternInBinary(lesson, BXCNumber.from(fields.map(({ bits }) => bits).join(''), 2), float.base, float.bits);
    readFloat(lesson, fields, system.name, float);
  } else if (word && word.bits + word.fractionBits <= 2 * MAX_PAPER_BITS && word.bits <= MAX_PAPER_BITS) {
    const pattern = patternOf({ ...source, options: system.word ?? options });
    explainPatternInBinary(lesson, pattern, system.base, word.bits, alphabetOf(system));
    const isByte = word.bits === BYTE && word.fractionBits === 0 && (word.sign === 'twos' || word.sign === 'unsigned');
    if (isByte && lesson.offer('headings')) lesson.add(readByte(pattern, word.sign === 'twos', lesson.wording));
    else readWord(lesson, bitsOf(pattern, word.bits), word);
  } else if (fitsPaper && ['bcd', 'excess3'].includes(system.name) && isNatural(value))
    lesson.add(decimalCode(new Sheet(title, 10, { wording }), value, system.name, false));
  else if (system.name === 'roman') lesson.add(fromRoman(new Sheet(title, 10, { wording }), format(value, 'roman')));
  else if (fitsPaper && system.name === 'gray') {
    const code = [...format(value, 'gray', { bits: options.bits })].map(Number);
    lesson.add(gray(new Sheet(message('source.gray-title', { numeral: code.join('') }), 2, { wording }), code, false));
  } else if (fitsPaper && value.isInteger() && methodFor(system))
    lesson.add(fromSystem(new Sheet(title, 10, { wording }), value, source.system));
  else {
    const result = formatNumber(value);
    lesson.add(directWorking(title, 10, result, true, message('source.value', { result }), wording));
  }
}
