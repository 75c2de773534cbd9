import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import type { Digits } from '@bxc/arithmetic/natural';
import type { Cursor, DigitSet } from './digit-set.ts';
import { caseVariants, changeCase } from './letter-case.ts';
import { Trie } from './trie.ts';

/** Alternative spellings that are accepted in input, each paired with its digit. */
export type Aliases = readonly (readonly [string, number])[];

const ASCII = 128;
const MAX_DESCRIBED_RANGES = 8;

/**
 * A digit set with an explicit list of symbols, which may be letters, words or emoji. Parsing takes the longest match.
 */
export class SymbolSet implements DigitSet {
  readonly size: number;
  readonly symbols: readonly string[];
  readonly asciiCodes: Uint8Array | undefined;
  readonly asciiDigits: Int32Array = new Int32Array(ASCII);
  readonly separator = '';
  readonly selfDelimiting: boolean;
  readonly edgeSpaces: string;
  private readonly caseInsensitive: boolean;
  private readonly aliases: Aliases;
  private readonly trie = new Trie();
  private readonly cases: { upper?: DigitSet | undefined; lower?: DigitSet | undefined } = {};

  constructor(symbols: readonly string[], caseInsensitive: boolean, aliases: Aliases = []) {
    this.size = symbols.length;
    this.symbols = Object.freeze([...symbols]);
    this.caseInsensitive = caseInsensitive;
    this.aliases = aliases;
    const edges = new Set<string>();
    const add = (symbol: string, digit: number): void => {
      this.add(symbol, digit);
      if (symbol !== symbol.trim()) edges.add(symbol[0]).add(symbol[symbol.length - 1]);
    };
    symbols.forEach(add);
    for (const [alias, digit] of aliases) add(alias, digit);
    this.edgeSpaces = [...edges].join('');
    this.selfDelimiting = this.trie.isPrefixFree();
    for (let code = 0; code < ASCII; code++) this.asciiDigits[code] = this.trie.soleDigit(code);
    this.asciiCodes = symbols.every((symbol) => symbol.length === 1 && symbol.charCodeAt(0) < ASCII)
      ? Uint8Array.from(symbols, (symbol) => symbol.charCodeAt(0))
      : undefined;
  }

  symbol(digit: number): string {
    return this.symbols[digit];
  }

  read(text: string, cursor: Cursor, end: number): void {
    do {
      const count = readAscii(this.asciiDigits, text, cursor.at, end, cursor.digits, cursor.count);
      cursor.at += count;
      cursor.count += count;
    } while (this.trie.readOne(text, cursor, end));
  }

  collidesWith(mark: string): boolean {
    return this.trie.hasSymbolStartingWith(mark.codePointAt(0) as number);
  }

  inCase(letterCase: 'upper' | 'lower'): DigitSet | undefined {
    if (!(letterCase in this.cases)) this.cases[letterCase] = this.recase(letterCase);
    return this.cases[letterCase];
  }

  describe(): string {
    const ranges: string[] = [];
    for (let first = 0; first < this.size; ) {
      if (ranges.length === MAX_DESCRIBED_RANGES) return `${ranges.join(', ')} and ${this.size - first} more`;
      let last = first;
      while (last + 1 < this.size && areConsecutive(this.symbols[last], this.symbols[last + 1])) last++;
      ranges.push(last > first ? `${this.symbols[first]}-${this.symbols[last]}` : quote(this.symbols[first]));
      first = last + 1;
    }
    const last = ranges.pop() as string;
    return ranges.length === 0 ? last : `${ranges.join(', ')} and ${last}`;
  }

  private add(symbol: string, digit: number): void {
    const codesByPosition = Array.from(symbol, (character) =>
      this.caseInsensitive ? caseVariants(character) : [character.codePointAt(0) as number],
    );
    const existingDigit = this.trie.add(codesByPosition, digit);
    if (existingDigit < 0 || existingDigit === digit) return;
    const problem =
      this.symbols[existingDigit] === symbol
        ? `has ${quote(symbol)} twice`
        : `cannot tell ${quote(symbol)} from ${quote(this.symbols[existingDigit])}`;
    throw new BXCError('INVALID_ALPHABET', `The alphabet ${problem}. Each digit needs a symbol of its own.`, digit);
  }

  private recase(letterCase: 'upper' | 'lower'): DigitSet | undefined {
    const symbols = this.symbols.map((symbol) => changeCase(symbol, letterCase));
    if (symbols.every((symbol, digit) => symbol === this.symbols[digit])) return this;
    return this.caseInsensitive ? new SymbolSet(symbols, true, this.aliases) : undefined;
  }
}

/** Reads one-character symbols into digits[offset…], and returns how many there were. */
function readAscii(
  digitOf: Int32Array,
  text: string,
  start: number,
  end: number,
  digits: Digits,
  offset: number,
): number {
  const length = Math.min(end, text.length) - start;
  let count = 0;
  for (; count < length; count++) {
    const code = text.charCodeAt(start + count);
    const digit = code < ASCII ? digitOf[code] : -1;
    if (digit < 0) break;
    digits[offset + count] = digit;
  }
  return count;
}

/** Whether two symbols are consecutive ASCII digits or letters, which a message can show as a range. */
function areConsecutive(symbol: string, next: string): boolean {
  return /^[0-8A-Ya-y]$/.test(symbol) && next === String.fromCharCode(symbol.charCodeAt(0) + 1);
}
