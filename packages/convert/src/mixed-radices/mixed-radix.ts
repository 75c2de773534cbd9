// Mixed-radix systems such as h:mm:ss, where each place has its own radix and is written as a decimal number.

import { BXCError, type BXCNumber } from '@bxc/arithmetic';
import { describe, quote } from '@bxc/arithmetic/errors';
import { checkLength } from '@bxc/arithmetic/limits';
import { numberOf, type Rational, rationalOf } from '@bxc/arithmetic/rational';
import { MINUS_SIGNS, SIGNS } from '@bxc/arithmetic/text';
import { numeralOf, roundForSystem } from '../fitting/rounding.ts';
import { checkFlag, checkKeys, checkString, wrongArgument } from '../options/arguments.ts';
import { type CheckedOptions, DEFAULT_PUNCTUATION, NO_OPTIONS } from '../options/checked-options.ts';
import type { MixedRadixOptions } from '../options/options.ts';
import { DecimalSet } from '../symbols/decimal-set.ts';
import { POSITIONAL } from '../system/place-rule.ts';
import { type Codec, codedSystem, createSystem, type PreparedSystem, systemOfBase } from '../system/prepared.ts';
import type { DigitArray } from '../system/system.ts';
import { listDigits } from '../text/digit-array.ts';
import { readAtOffset } from '../text/mapped-text.ts';
import { readText } from '../text/read.ts';
import { writeText } from '../text/write.ts';
import type { SourceValue } from '../value/source-value.ts';
import { fromPlaces, type PlaceTree, placeTree, toPlaces } from './mixed-places.ts';

interface MixedRadixFormat {
  readonly name: string;
  readonly separator: string;
  /** Whether each place below the top one is padded with zeros to the width of its largest digit. */
  readonly pads: boolean;
  /** Whether the lowest place may have a decimal fraction, as seconds do. */
  readonly hasFraction: boolean;
  /** The radices below the top place, which has no limit. The factorial system omits them, and uses …, 3, 2, 1. */
  readonly radices?: readonly number[];
  /** The names of the places below the top one, for error messages. */
  readonly units?: readonly string[];
}

const OPTION_KEYS: ReadonlySet<string> = new Set(['separator', 'pad']);

const descendingRadices = (count: number): number[] => Array.from({ length: count }, (_, index) => count - index);

/** Returns the number of places that the value needs in the factorial system, or one more. */
function factorialPlaces(value: BXCNumber): number {
  const bits = value.bitLength();
  let count = 1;
  for (let capacity = 0; capacity <= bits; capacity += Math.log2(count)) count++;
  return count;
}

class MixedRadixCodec implements Codec {
  private readonly tree: PlaceTree | undefined;

  constructor(private readonly format: MixedRadixFormat) {
    this.tree = format.radices && placeTree(format.radices);
  }

  radixAt(place: number): number | undefined {
    return this.format.radices ? this.format.radices.at(-1 - place) : place + 1;
  }

  write(source: SourceValue, options: CheckedOptions): string {
    const { separator = this.format.separator } = this.checkOptions(options).punctuation;
    const { isNegative, top, places, fraction } = this.split(source, options);
    const { pads, radices = [] } = this.format;
    const placeTexts = places.map((place, index) =>
      String(place).padStart(pads ? String(radices[index] - 1).length : 1, '0'),
    );
    const isWhole = fraction.isZero() && options.minimumPlaces === 0;
    const fractionPart =
      isWhole || !this.takesFraction(options)
        ? ''
        : writeText(
            { value: rationalOf(fraction), places: undefined },
            systemOfBase(10),
            this.fractionOptions(options),
          );
    if (fractionPart.includes('/')) {
      throw new BXCError(
        'INEXACT',
        `The last place of ${this.format.name} has over 1,000 repeating digits. Round with places.`,
      );
    }
    return (isNegative ? '-' : '') + [...(top ? [top] : []), ...placeTexts].join(separator) + fractionPart.slice(1);
  }

  list(source: SourceValue, options: CheckedOptions): (number | string)[] {
    const { isNegative, top, places, fraction } = this.split(source, this.checkOptions(options));
    const decimalSystem = systemOfBase(10);
    const fractionPart = listDigits(numeralOf(rationalOf(fraction), decimalSystem, NO_OPTIONS), decimalSystem).slice(1);
    // A top place that is too large for a safe integer is listed as a string.
    const first = top ? [Number.isSafeInteger(top.toNumber()) ? top.toNumber() : top.toString()] : [];
    return [...(isNegative ? ['-'] : []), ...first, ...places, ...fractionPart];
  }

  read(text: string, options: CheckedOptions): Rational {
    const { separator = this.format.separator, point } = this.checkOptions(options).punctuation;
    const first = text.length - text.trimStart().length;
    const start = first < text.length && SIGNS.includes(text[first]) ? first + 1 : first;
    const pointAt = this.takesFraction(options) ? text.indexOf(point, start) : -1;
    const end = pointAt < 0 ? text.trimEnd().length : pointAt;
    let magnitude = this.join(text.slice(start, end).split(separator), start, separator);
    if (pointAt >= 0) magnitude = magnitude.add(this.readFraction(text, pointAt, options));
    return rationalOf(start > first && MINUS_SIGNS.includes(text[first]) ? magnitude.negate() : magnitude);
  }

  readList(entries: DigitArray, options: CheckedOptions): Rational {
    const list: (number | string)[] = [...entries];
    const pointAt = list.includes('.') ? list.indexOf('.') : list.length;
    const sign = list[0] === '-' ? '-' : '';
    const places = list
      .slice(sign.length, pointAt)
      .map((entry) => (/^\d+$/.test(String(entry)) ? entry : describe(entry)));
    const punctuation = { ...DEFAULT_PUNCTUATION, separator: ':' };
    try {
      return this.read(sign + places.join(':') + list.slice(pointAt).join(''), { ...options, punctuation });
    } catch (error) {
      // The error's position refers to the joined text, so it is not a valid index into the array.
      throw error instanceof BXCError ? new BXCError(error.code, error.message, 0) : error;
    }
  }

  private takesFraction({ punctuation: { point, separator = this.format.separator } }: CheckedOptions): boolean {
    return this.format.hasFraction && !separator.includes(point);
  }

  private fractionOptions({ punctuation: { point, repeat }, minimumPlaces }: CheckedOptions): CheckedOptions {
    return { ...NO_OPTIONS, minimumPlaces, punctuation: { ...DEFAULT_PUNCTUATION, point, repeat } };
  }

  private checkOptions(options: CheckedOptions): CheckedOptions {
    const { bits, width, prefix, suffix, fraction, isLittleEndian, punctuation } = options;
    if ((bits ?? width ?? suffix) !== undefined || prefix || fraction || isLittleEndian || punctuation.groupSize > 0) {
      const message = `${this.format.name} takes only the options places, rounding, separator, point and repeat.`;
      throw new BXCError('INVALID_ARGUMENT', message);
    }
    if (punctuation.separator !== undefined) checkSeparator(punctuation.separator);
    return options;
  }

  private split(
    source: SourceValue,
    options: CheckedOptions,
  ): { isNegative: boolean; top?: BXCNumber; places: number[]; fraction: BXCNumber } {
    const value = numberOf(roundForSystem(source, systemOfBase(10), options));
    const [whole, fraction] = value.abs().divideWithRemainder(1);
    if (!fraction.isZero() && !this.takesFraction(options)) {
      throw new BXCError(
        'INEXACT',
        `${this.format.name} holds whole numbers only. To round the value, ask for 0 places.`,
      );
    }
    const isNegative = value.sign < 0;
    if (this.tree) {
      const [top, remainder] = whole.divideWithRemainder(this.tree.capacity);
      return { isNegative, top, places: toPlaces(remainder, this.tree), fraction };
    }
    const places = toPlaces(whole, placeTree(descendingRadices(factorialPlaces(whole))));
    return { isNegative, places: places.slice(places.findIndex((place) => place > 0)), fraction };
  }

  /** Computes the value of the written places. If there are fewer than the system has, the highest ones are zero. */
  private join(placeTexts: readonly string[], start: number, separator: string): BXCNumber {
    const { name, units, radices = descendingRadices(placeTexts.length) } = this.format;
    const offset = radices.length - placeTexts.length;
    if (offset < -1) {
      throw new BXCError(
        'INVALID_NUMERAL',
        `${name} has at most ${radices.length + 1} places, not ${placeTexts.length}.`,
        start,
      );
    }
    if (!this.tree) checkLength(placeTexts.length * Math.log10(placeTexts.length / Math.E));
    const places: number[] = new Array(radices.length).fill(0);
    let at = start;
    for (const [index, text] of placeTexts.entries()) {
      const place = offset + index;
      if (!/^\d+$/.test(text)) {
        const message = `A place of ${name} is a decimal number, with ${quote(separator)} between places, not ${quote(text)}.`;
        throw new BXCError(
          text === '' ? 'INVALID_NUMERAL' : 'INVALID_DIGIT',
          message,
          at + Math.max(0, text.search(/\D/)),
        );
      }
      if (place >= 0 && Number(text) >= radices[place]) {
        const message = `${quote(text)} is too large for ${units?.[place] ?? 'this place'} of ${name}, which must be 0 to ${radices[place] - 1}.`;
        throw new BXCError('INVALID_DIGIT', message, at);
      }
      if (place >= 0) places[place] = Number(text);
      at += text.length + separator.length;
    }
    const tree = this.tree ?? placeTree(radices);
    return fromPlaces(places, tree).add(offset < 0 ? tree.capacity.multiply(placeTexts[0]) : 0);
  }

  private readFraction(text: string, pointAt: number, options: CheckedOptions): BXCNumber {
    const decimal = createSystem('base 10', systemOfBase(10).digits, POSITIONAL);
    const fractionOptions = this.fractionOptions(options);
    return numberOf(readAtOffset(pointAt, () => readText(text.slice(pointAt), decimal, fractionOptions, false)).value);
  }
}

function checkSeparator(separator: unknown): string {
  if (/^[^\d+-]+$/.test(checkString('separator', separator))) return separator as string;
  throw wrongArgument('separator', 'text with no digit or sign in it', separator);
}

function mixedSystem(format: MixedRadixFormat): PreparedSystem {
  const base = format.radices?.at(-1) ?? 2;
  return {
    ...codedSystem(format.name, 'mixed', systemOfBase(10), new MixedRadixCodec(format)),
    base,
    digits: new DecimalSet(base, 0),
  };
}

export function customMixedSystem(radices: readonly number[], options: MixedRadixOptions = {}): PreparedSystem {
  checkKeys('The options', options, OPTION_KEYS);
  if (
    !Array.isArray(radices) ||
    radices.length === 0 ||
    !Array.from(radices).every((radix) => Number.isSafeInteger(radix) && radix >= 2)
  ) {
    throw new BXCError(
      'INVALID_BASE',
      'A mixed radix takes a list of whole numbers, each 2 or more, such as [24, 60, 60].',
    );
  }
  const separator = checkSeparator(options.separator ?? ':');
  return mixedSystem({
    name: 'this mixed radix',
    separator,
    pads: checkFlag('pad', options.pad),
    hasFraction: true,
    radices: [...radices],
  });
}

export const MIXED_PRESETS = {
  time: (): PreparedSystem =>
    mixedSystem({
      name: 'time',
      separator: ':',
      pads: true,
      hasFraction: true,
      radices: [60, 60],
      units: ['the minutes', 'the seconds'],
    }),
  mayan: (): PreparedSystem =>
    mixedSystem({ name: 'mayan', separator: '.', pads: false, hasFraction: false, radices: [20, 20, 18, 20] }),
  factoradic: (): PreparedSystem =>
    mixedSystem({ name: 'factoradic', separator: ':', pads: false, hasFraction: false }),
};
