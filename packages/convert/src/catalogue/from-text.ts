// Parses systems and options that users type as text, on a command line, at a prompt or in a form.

import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import type { System } from '../system/system.ts';
import { alphabet, balanced, bijective, floatFormat, mixedRadix, systemOf } from './constructors.ts';
import { isAuto } from './resolve.ts';

export type CustomKind = 'alphabet' | 'bijective' | 'balanced';

/** The settings that accompany a custom list of symbols. */
export interface SymbolSettings {
  readonly symbolSeparator?: string | RegExp | undefined;
  readonly ignoreCase?: boolean | undefined;
  /** Each alias is written as `alias=symbol`, for example `O=0`. */
  readonly aliases?: readonly string[] | undefined;
  readonly start?: 0 | 1 | undefined;
  readonly signed?: boolean | undefined;
}

export interface ListedSystem {
  readonly text: string;
  /** The heading of the system's column in a table of results. */
  readonly label: string;
  readonly kind: CustomKind | undefined;
}

const KIND_WITH_SYMBOLS = /^(alphabet|bijective|balanced):(.*)$/s;
/**
 * Matches one entry of a comma-separated list. Custom symbols may include commas, so they take the remainder of the
 * list.
 */
const LIST_ENTRY = /(?:alphabet:|bijective:|balanced:(?!\d+(?:,|$))).*|[^, ][^,]*/gs;
const KIND_WITH_SIZES = /^(float|exam|mixed)(:[\d:]*)$/;
const NUMBER = /^-?\d+$/;

function readAlias(pair: string): [string, string] {
  const equalsAt = pair.indexOf('=', 1);
  if (equalsAt >= 0) return [pair.slice(0, equalsAt), pair.slice(equalsAt + 1)];
  throw new BXCError('INVALID_ALPHABET', `Write an alias as SPELLING=SYMBOL, as in O=0, not ${quote(pair)}.`);
}

/** Creates a system from custom symbols. If `given` is a number, it is the base of a balanced system. */
export function customSystem(kind: CustomKind, symbolsOrBase: string | number, settings: SymbolSettings): System {
  const { symbolSeparator, ignoreCase, aliases = [], start, signed } = settings;
  const options = { ...(ignoreCase && { caseInsensitive: true }), aliases: Object.fromEntries(aliases.map(readAlias)) };
  if (typeof symbolsOrBase === 'number') return balanced(symbolsOrBase, options);
  const symbols = symbolSeparator === undefined ? symbolsOrBase : symbolsOrBase.split(symbolSeparator);
  if (kind === 'bijective') return bijective(symbols, { ...options, start, signed });
  return (kind === 'alphabet' ? alphabet : balanced)(symbols, options);
}

/** Parses a base, a name, `auto`, or a kind followed by its symbols or sizes, as in `alphabet:ACGT` and `float:4:3`. */
export function systemFromText(text: string, settings: SymbolSettings = {}): System {
  if (isAuto(text)) return 'auto';
  const [, kind, symbols] = KIND_WITH_SYMBOLS.exec(text) ?? [];
  if (kind)
    return customSystem(
      kind as CustomKind,
      kind === 'balanced' && /^\d+$/.test(symbols) ? Number(symbols) : symbols,
      settings,
    );
  const [, sizedKind, list] = KIND_WITH_SIZES.exec(text) ?? [];
  if (sizedKind) {
    const sizes = list.slice(1).split(':').map(Number);
    if (sizedKind === 'mixed') return mixedRadix(sizes);
    if (sizes.length !== 2)
      throw new BXCError(
        'INVALID_BASE',
        'Write a float as float:EXPONENT:FRACTION or exam:MANTISSA:EXPONENT, in bits.',
      );
    const [first, second] = sizes;
    return floatFormat(
      sizedKind === 'float'
        ? { exponentBits: first, fractionBits: second }
        : { mantissaBits: first, exponentBits: second },
    );
  }
  // Called only to reject an unknown system now, instead of at its first use.
  systemOf(text);
  return NUMBER.test(text) ? Number(text) : text;
}

/** Splits a comma-separated list of systems, such as `2,hex,alphabet:ACGT`. */
export function splitSystems(list: string): ListedSystem[] {
  return (list.match(LIST_ENTRY) ?? [list]).map((text) => {
    const kind = KIND_WITH_SYMBOLS.exec(text)?.[1] as CustomKind | undefined;
    return { text, label: NUMBER.test(text) ? `base${text}` : (kind ?? text), kind };
  });
}

/** Parses the brackets for repeating digits: two characters, or two strings separated by white space. */
export function readBrackets(text: string): [string, string] {
  const words = text.trim().split(/\s+/);
  const brackets = words.length === 1 ? [...words[0]] : words;
  if (brackets.length === 2) return [brackets[0], brackets[1]];
  throw new BXCError('INVALID_ARGUMENT', `Repeating digits need two brackets, as in [], not ${quote(text)}.`);
}
