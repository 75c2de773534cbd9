import { babylonianSystem } from '../codings/babylonian.ts';
import { bcdSystem, graySystem } from '../codings/codes.ts';
import { ieeeSystem } from '../codings/float-system.ts';
import { MIXED_PRESETS } from '../codings/mixed-radix.ts';
import type { AlphabetOptions } from '../options.ts';
import { alphabetSystem, balancedSystem, bijectiveSystem } from './custom.ts';
import { type PreparedSystem, systemOfBase } from './prepared.ts';

const FIGURES = '0123456789';
const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const LOWER = 'abcdefghijklmnopqrstuvwxyz';

const caseless = (symbols: string, aliases?: AlphabetOptions['aliases']): PreparedSystem =>
  alphabetSystem([...symbols], { caseInsensitive: true, aliases });
const standardSymbols = (base: number): PreparedSystem => ({ ...systemOfBase(base), listsSymbols: true });
const base32 = (): PreparedSystem => caseless(`${UPPER}234567`);
const base32hex = (): PreparedSystem => standardSymbols(32);
const crockford = (): PreparedSystem => ({
  ...caseless(`${FIGURES}ABCDEFGHJKMNPQRSTVWXYZ`, { I: '1', L: '1', O: '0' }),
  gaps: [' ', '-'],
});
const base64 = (): PreparedSystem => alphabetSystem(`${UPPER}${LOWER}${FIGURES}+/`);
const base64url = (): PreparedSystem => alphabetSystem(`${UPPER}${LOWER}${FIGURES}-_`);

const float16 = (): PreparedSystem => ieeeSystem('float16', 5, 10);
const float32 = (): PreparedSystem => ieeeSystem('float32', 8, 23);
const float64 = (): PreparedSystem => ieeeSystem('float64', 11, 52);
const float128 = (): PreparedSystem => ieeeSystem('float128', 15, 112);

/** The ready-made systems. Each is a base, or is built on first use. */
export const PRESETS: Readonly<Record<string, number | (() => PreparedSystem)>> = {
  bin: 2,
  oct: 8,
  dec: 10,
  denary: 10,
  hex: 16,
  dozenal: () => caseless(`${FIGURES}XE`, { '↊': 'X', '↋': 'E' }),
  dozenalUnicode: () => caseless(`${FIGURES}↊↋`, { X: '↊', E: '↋' }),
  base16: () => standardSymbols(16),
  base32,
  base32nopad: base32,
  base32hex,
  base32hexnopad: base32hex,
  crockford,
  base32crockford: crockford,
  base36: () => caseless(FIGURES + LOWER),
  base58: () => alphabetSystem('123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz'),
  base58flickr: () => alphabetSystem('123456789abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ'),
  base58ripple: () => alphabetSystem('rpshnaf39wBUDNEGHJKLM4PQRST7VWXYZ2bcdeCg65jkm8oFqi1tuvAxyz'),
  base62: () => standardSymbols(62),
  base62lowerFirst: () => alphabetSystem(FIGURES + LOWER + UPPER),
  base64,
  base64nopad: base64,
  base64url,
  base64urlnopad: base64url,
  base90cookie: () => alphabetSystem(`${FIGURES}${LOWER}${UPPER}!#$%&'()*+-./:<=>?@[]^_\`{|}~`),
  negabinary: -2,
  negaternary: -3,
  negadecimal: -10,
  balancedTernary: () => balancedSystem(3),
  spreadsheet: () => bijectiveSystem(UPPER, { caseInsensitive: true }),
  float16,
  bfloat16: () => ieeeSystem('bfloat16', 8, 7),
  float32,
  float64,
  float128,
  half: float16,
  float: float32,
  single: float32,
  double: float64,
  quad: float128,
  bcd: bcdSystem,
  gray: graySystem,
  ...MIXED_PRESETS,
  babylonian: babylonianSystem,
};
