// The built-in named systems.
import { babylonianSystem } from '../ancient/babylonian.ts';
import { romanSystem } from '../ancient/roman.ts';
import { bcdSystem, excess3System } from '../codes/decimal-codes.ts';
import { graySystem } from '../codes/gray.ts';
import { ieeeLayout } from '../floats/float-layout.ts';
import { floatSystem, ieeeSystem } from '../floats/float-system.ts';
import { withExplicitLeadingBit } from '../floats/x87.ts';
import { MIXED_PRESETS } from '../mixed-radices/mixed-radix.ts';
import type { AlphabetOptions } from '../options/options.ts';
import { phiSystem } from '../rare-bases/phi.ts';
import { zeckendorfSystem } from '../rare-bases/zeckendorf.ts';
import { alphabetSystem, balancedSystem, bijectiveSystem } from '../system/custom.ts';
import { type PreparedSystem, systemOfBase } from '../system/prepared.ts';

const DIGITS = '0123456789';
const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const LOWER = 'abcdefghijklmnopqrstuvwxyz';

const caseless = (symbols: string, aliases?: AlphabetOptions['aliases']): PreparedSystem =>
  alphabetSystem([...symbols], { caseInsensitive: true, aliases });
const standardSymbols = (base: number): PreparedSystem => ({ ...systemOfBase(base), listsSymbols: true });
const base32 = (): PreparedSystem => caseless(`${UPPER}234567`);
const base32hex = (): PreparedSystem => standardSymbols(32);
const crockford = (): PreparedSystem => ({
  ...caseless(`${DIGITS}ABCDEFGHJKMNPQRSTVWXYZ`, { I: '1', L: '1', O: '0' }),
  optionalSeparators: [' ', '-'],
});
const base64 = (): PreparedSystem => alphabetSystem(`${UPPER}${LOWER}${DIGITS}+/`);
const base64url = (): PreparedSystem => alphabetSystem(`${UPPER}${LOWER}${DIGITS}-_`);

const float16 = (): PreparedSystem => ieeeSystem('float16', 5, 10);
const float32 = (): PreparedSystem => ieeeSystem('float32', 8, 23);
const float64 = (): PreparedSystem => ieeeSystem('float64', 11, 52);
const float128 = (): PreparedSystem => ieeeSystem('float128', 15, 112);
const bfloat16 = (): PreparedSystem => ieeeSystem('bfloat16', 8, 7);
const float80 = (): PreparedSystem => floatSystem('float80', withExplicitLeadingBit(ieeeLayout(15, 63)));
const e4m3 = (): PreparedSystem => floatSystem('e4m3', ieeeLayout(4, 3, false));
const e5m2 = (): PreparedSystem => ieeeSystem('e5m2', 5, 2);

/** Maps each name to a base, or to a function that builds the system when it is first used. */
export const PRESETS: Readonly<Record<string, number | (() => PreparedSystem)>> = {
  bin: 2,
  oct: 8,
  dec: 10,
  denary: 10,
  hex: 16,
  dozenal: () => caseless(`${DIGITS}XE`, { '↊': 'X', '↋': 'E' }),
  dozenalUnicode: () => caseless(`${DIGITS}↊↋`, { X: '↊', E: '↋' }),
  base16: () => standardSymbols(16),
  base32,
  base32nopad: base32,
  base32hex,
  base32hexnopad: base32hex,
  crockford,
  base32crockford: crockford,
  base36: () => caseless(DIGITS + LOWER),
  base58: () => alphabetSystem('123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz'),
  base58flickr: () => alphabetSystem('123456789abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ'),
  base58ripple: () => alphabetSystem('rpshnaf39wBUDNEGHJKLM4PQRST7VWXYZ2bcdeCg65jkm8oFqi1tuvAxyz'),
  base62: () => standardSymbols(62),
  base62lowerFirst: () => alphabetSystem(DIGITS + LOWER + UPPER),
  base64,
  base64nopad: base64,
  base64url,
  base64urlnopad: base64url,
  base90cookie: () => alphabetSystem(`${DIGITS}${LOWER}${UPPER}!#$%&'()*+-./:<=>?@[]^_\`{|}~`),
  negabinary: -2,
  negaternary: -3,
  negadecimal: -10,
  balancedTernary: () => balancedSystem(3),
  spreadsheet: () => bijectiveSystem(UPPER, { caseInsensitive: true }),
  float16,
  bfloat16,
  float32,
  float64,
  float80,
  float128,
  e4m3,
  e5m2,
  half: float16,
  float: float32,
  single: float32,
  double: float64,
  quad: float128,
  binary16: float16,
  binary32: float32,
  binary64: float64,
  binary128: float128,
  f16: float16,
  f32: float32,
  f64: float64,
  f80: float80,
  f128: float128,
  fp16: float16,
  fp32: float32,
  fp64: float64,
  fp80: float80,
  fp128: float128,
  bf16: bfloat16,
  x87: float80,
  e4m3fn: e4m3,
  fp8e4m3: e4m3,
  fp8e5m2: e5m2,
  float8e4m3fn: e4m3,
  float8e5m2: e5m2,
  bcd: bcdSystem,
  excess3: excess3System,
  gray: graySystem,
  ...MIXED_PRESETS,
  babylonian: babylonianSystem,
  roman: romanSystem,
  zeckendorf: zeckendorfSystem,
  phi: phiSystem,
};
