import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { type Cursor, type DigitSet, digitToValue, valueToDigit } from './digit-set.ts';

const CHAR_CODE_0 = 48;

/**
 * A digit set that writes each digit as a decimal number, as in 1:30:45. It serves bases with too many digits for
 * letters.
 */
export class DecimalSet implements DigitSet {
  readonly size: number;
  readonly symbols = undefined;
  readonly asciiCodes = undefined;
  readonly asciiDigits = undefined;
  readonly separator: string;
  readonly selfDelimiting = true;
  readonly edgeSpaces = '';
  private readonly lowestDigit: number;

  constructor(size: number, lowestDigit: number, separator = ':') {
    this.separator = separator;
    this.size = size;
    this.lowestDigit = lowestDigit;
  }

  symbol(digit: number): string {
    return String(digitToValue(digit, this.size, this.lowestDigit));
  }

  read(text: string, cursor: Cursor, end: number): void {
    const negative = this.lowestDigit < 0 && (text[cursor.at] === '-' || text[cursor.at] === '−');
    const start = negative ? cursor.at + 1 : cursor.at;
    let at = start;
    let value = 0;
    for (; at < end; at++) {
      const decimalDigit = text.charCodeAt(at) - CHAR_CODE_0;
      if (decimalDigit < 0 || decimalDigit > 9) break;
      value = value * 10 + decimalDigit;
    }
    if (at === start) return;
    const digit = valueToDigit(negative ? -value : value, this.size, this.lowestDigit);
    if (digit < 0) {
      const message = `${quote(text.slice(cursor.at, at))} is not a digit of base ${this.size}, whose digits are ${this.describe()}.`;
      throw new BXCError('INVALID_DIGIT', message, cursor.at);
    }
    cursor.digits[cursor.count++] = digit;
    cursor.at = at;
  }

  collidesWith(mark: string): boolean {
    return (this.lowestDigit < 0 ? /^[\d−-]/ : /^\d/).test(mark);
  }

  inCase(): DigitSet {
    return this;
  }

  describe(): string {
    return `the decimal numbers ${this.lowestDigit} to ${this.lowestDigit + this.size - 1}, joined by "${this.separator}"`;
  }
}
