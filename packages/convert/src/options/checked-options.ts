// Validates the formatting options, and fills in their defaults.
import { BXCError, type Rounding } from '@bxc/arithmetic';
import { checkDigitCount, checkRounding, checkWordSize } from '@bxc/arithmetic/limits';
import { checkFlag, checkKeys, checkString, wrongArgument } from './arguments.ts';
import type { FormatOptions } from './options.ts';
import { SIGNS } from './signs.ts';

/** The radix point, the brackets for repeating digits and the separators. */
export interface Punctuation {
  readonly point: string;
  readonly repeat: readonly [string, string];
  readonly separator: string | undefined;
  /** The number of digits in a group, or 0 if digits are not grouped. */
  readonly groupSize: number;
  readonly groupSeparator: string;
  /** Whether the digits after the whole part are grouped too. */
  readonly groupsFraction: boolean;
}

/** Options that have been checked, with their defaults filled in. */
export interface CheckedOptions {
  readonly places: number | 'source' | undefined;
  readonly extraPlaces: number;
  readonly significantDigits: number | undefined;
  readonly minimumPlaces: number;
  readonly scientific: boolean;
  /** Undefined if the caller gave no mode, because floats have a different default from other systems. */
  readonly rounding: Rounding | undefined;
  readonly fraction: boolean | 'mixed';
  readonly bits: number | undefined;
  readonly fractionBits: number | undefined;
  readonly sign: NonNullable<FormatOptions['sign']>;
  readonly isLittleEndian: boolean;
  readonly case: FormatOptions['case'];
  readonly width: number | undefined;
  readonly overflow: NonNullable<FormatOptions['overflow']>;
  readonly prefix: boolean;
  readonly suffix: FormatOptions['suffix'];
  readonly punctuation: Punctuation;
}

export const DEFAULT_PUNCTUATION: Punctuation = {
  point: '.',
  repeat: ['(', ')'],
  separator: undefined,
  groupSize: 0,
  groupSeparator: '',
  groupsFraction: true,
};

export const NO_OPTIONS: CheckedOptions = {
  places: undefined,
  extraPlaces: 0,
  significantDigits: undefined,
  minimumPlaces: 0,
  scientific: false,
  rounding: undefined,
  fraction: false,
  bits: undefined,
  fractionBits: undefined,
  sign: 'twos',
  isLittleEndian: false,
  case: undefined,
  width: undefined,
  overflow: 'grow',
  prefix: false,
  suffix: undefined,
  punctuation: DEFAULT_PUNCTUATION,
};

export const DIGIT_KEYS: ReadonlySet<string> = new Set([
  'places',
  'extraPlaces',
  'significantDigits',
  'minimumPlaces',
  'rounding',
  'fraction',
  'bits',
  'fractionBits',
  'sign',
  'byteOrder',
]);
export const FORMAT_KEYS: ReadonlySet<string> = new Set([
  ...DIGIT_KEYS,
  ...['scientific', 'case', 'width', 'overflow', 'prefix', 'suffix', 'group', 'separator', 'point', 'repeat'],
]);
export const CONVERT_KEYS: ReadonlySet<string> = new Set([...FORMAT_KEYS, 'source']);
const GROUP_KEYS: ReadonlySet<string> = new Set(['size', 'separator', 'fraction']);

export function checkOptions(options: FormatOptions | undefined, keys: ReadonlySet<string>): CheckedOptions {
  if (options === undefined) return NO_OPTIONS;
  checkKeys('The options', options, keys);
  const { places, extraPlaces, minimumPlaces, rounding, bits, fractionBits, sign, width, overflow = 'grow' } = options;
  if (extraPlaces !== undefined && places !== 'source') {
    throw new BXCError('INVALID_ARGUMENT', "extraPlaces needs places: 'source'.");
  }
  if (overflow !== 'grow' && overflow !== 'throw' && typeof overflow !== 'function') {
    throw wrongArgument('overflow', "'grow', 'throw' or a function", overflow);
  }
  if ((fractionBits ?? sign) !== undefined && bits === undefined) {
    throw new BXCError('INVALID_ARGUMENT', 'fractionBits and sign need a word size. Give bits too.');
  }
  if (sign !== undefined && !SIGNS.includes(sign)) throw wrongArgument('sign', `one of ${SIGNS.join(', ')}`, sign);
  const { significantDigits } = options;
  if (significantDigits !== undefined && places !== undefined) {
    throw new BXCError('INVALID_ARGUMENT', 'Give places or significant digits, not both.');
  }
  const { fraction = false } = options;
  if (typeof fraction !== 'boolean' && fraction !== 'mixed')
    throw wrongArgument('fraction', "true, false or 'mixed'", fraction);
  if (fraction === 'mixed' && (bits !== undefined || options.byteOrder === 'little')) {
    throw new BXCError('INVALID_ARGUMENT', 'A mixed number cannot be used with a word size or bytes.');
  }
  const scientific = checkFlag('scientific', options.scientific);
  if (scientific && (bits !== undefined || fraction || options.byteOrder === 'little')) {
    throw new BXCError('INVALID_ARGUMENT', 'Scientific form cannot be used with a word size, a fraction or bytes.');
  }
  return {
    scientific,
    significantDigits:
      significantDigits === undefined ? undefined : checkDigitCount('significantDigits', significantDigits, 1),
    places: places === undefined || places === 'source' ? places : checkDigitCount('places', places, 0),
    extraPlaces: extraPlaces === undefined ? 0 : checkDigitCount('extraPlaces', extraPlaces, 0),
    minimumPlaces: minimumPlaces === undefined ? 0 : checkDigitCount('minimumPlaces', minimumPlaces, 0),
    rounding: rounding === undefined ? undefined : checkRounding(rounding),
    fraction,
    bits: bits === undefined ? undefined : checkWordSize(bits, 1),
    fractionBits: fractionBits === undefined ? undefined : checkDigitCount('fractionBits', fractionBits, 0),
    sign: sign ?? NO_OPTIONS.sign,
    isLittleEndian: checkEither('byteOrder', options.byteOrder, 'big', 'little') === 'little',
    case: checkEither('case', options.case, 'upper', 'lower'),
    width: width === undefined ? undefined : checkDigitCount('width', width, 0),
    overflow,
    prefix: checkFlag('prefix', options.prefix),
    suffix: checkEither('suffix', options.suffix, 'text', 'subscript'),
    punctuation: punctuationOf(options),
  };
}

function punctuationOf({ point, repeat, separator, group }: FormatOptions): Punctuation {
  if (point === undefined && repeat === undefined && separator === undefined && group === undefined) {
    return DEFAULT_PUNCTUATION;
  }
  if (repeat !== undefined && !(Array.isArray(repeat) && repeat.length === 2)) {
    throw wrongArgument('repeat', "a pair of brackets such as ['[', ']']", repeat);
  }
  if (group !== undefined) checkKeys('group', group, GROUP_KEYS);
  const punctuation: Punctuation = {
    point: point === undefined ? DEFAULT_PUNCTUATION.point : checkVisible('point', point),
    repeat: repeat
      ? [checkVisible('A bracket', repeat[0]), checkVisible('A bracket', repeat[1])]
      : DEFAULT_PUNCTUATION.repeat,
    separator: separator === undefined ? undefined : checkString('separator', separator),
    groupSize: group ? checkDigitCount('group.size', group.size, 1) : 0,
    groupSeparator: group ? checkString('group.separator', group.separator ?? ' ') : '',
    groupsFraction: group?.fraction === undefined || checkFlag('group.fraction', group.fraction),
  };
  if (group?.separator === '') throw wrongArgument('group.separator', 'at least one character', '');
  if (punctuation.point === separator || punctuation.point === punctuation.groupSeparator) {
    throw new BXCError('INVALID_ARGUMENT', 'A separator is the same as the point. Choose another point or separator.');
  }
  return punctuation;
}

function checkEither<T extends string>(name: string, value: T | undefined, first: T, second: T): T | undefined {
  if (value === undefined || value === first || value === second) return value;
  throw wrongArgument(name, `'${first}' or '${second}'`, value);
}

function checkVisible(name: string, value: unknown): string {
  if (typeof value === 'string' && value !== '' && value === value.trim()) return value;
  throw wrongArgument(name, 'text with no white space around it', value);
}
