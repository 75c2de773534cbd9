// A first pass over an expression, which finds mistakes of syntax and doubtful meanings before any arithmetic starts.

import { quote } from '@bxc/arithmetic/internal';
import type { Note } from '@bxc/convert';
import { sexagesimalAdvice } from '@bxc/convert/internal';
import { numeralBefore, percentAdvice } from './mistakes.ts';
import type { Numerals } from './numerals.ts';
import { ARITY, type FunctionName, isFunctionName, type Operation } from './operations.ts';
import { type Interpreter, parse } from './parser.ts';
import type { Token } from './tokens.ts';

export interface Survey {
  readonly operations: number;
  readonly notes: readonly Note[];
  readonly target: Token | undefined;
}

/** What a note needs to know of a part of the expression. */
interface Shape {
  readonly start: number;
  /** The numerals that it starts and ends with. */
  readonly first?: Token | undefined;
  readonly last?: Token | undefined;
  readonly isNumeral?: boolean;
}

const BASES_OF_BITS = [8, 10, 16];
const ROUNDERS: readonly Operation[] = ['floor', 'ceil', 'round', 'trunc'];
const SEXAGESIMAL = /^\s*(\d\d?;[0-5]?\d)\s*$/;

class Surveyor implements Interpreter<Shape> {
  operations = 0;
  readonly notes: Note[] = [];
  /** Where the statement before this one starts, while nothing has used its result. */
  private unused: number | undefined;

  constructor(
    private readonly source: string,
    private readonly base: number,
    private readonly isInWord: boolean,
  ) {}

  numeral(token: Token): Shape {
    return { start: token.position, first: token, last: token, isNumeral: true };
  }

  variable({ text, position }: Token): Shape {
    if (text === 'ans') this.unused = undefined;
    return { start: position };
  }

  apply(operation: Operation, operands: Shape[], position: number): Shape {
    this.operations++;
    if (operation === '<<' || operation === '>>') this.checkShift(operation, position);
    else if (operation === '^') this.checkPower(operands, position);
    else if (operation === 'xor') this.checkXor(operands, position);
    else if (operation === '%') this.checkRemainder(position);
    // mod and not are operators too, which stand before or between their operands.
    if (isFunctionName(operation) && !(operands[0]?.start < position) && this.source[position] !== '~') {
      this.checkCommas(operation, operands);
      return { start: position };
    }
    const start = Math.min(position, operands[0].start);
    return { start, first: operands[0].first, last: operands[operands.length - 1].last };
  }

  statement({ start }: Shape, names: string[]): void {
    if (this.unused !== undefined) {
      const sexagesimal = this.base === 60 ? SEXAGESIMAL.exec(this.source)?.[1] : undefined;
      const advice = sexagesimal
        ? sexagesimalAdvice(sexagesimal)
        : 'For several results give one a line, or keep this one, as in $x = ….';
      this.note(
        'UNUSED_RESULT',
        `";" ends a statement, and only the last one gives the result. ${advice}`,
        this.unused,
      );
    }
    this.unused = names.length === 0 ? start : undefined;
  }

  private checkShift(operator: '<<' | '>>', position: number): void {
    if (this.isInWord || !BASES_OF_BITS.includes(this.base)) return;
    const [word, count] = operator === '<<' ? ['shl', 'n'] : ['shr', '-n'];
    const message = `"${operator}" moves digits of base ${this.base}, not bits. For bits write x ${word} n, and for digits shift(x, ${count}).`;
    this.note('DIGIT_SHIFT', message, position);
  }

  private checkPower([x, y]: Shape[], position: number): void {
    if (this.source[position] !== '^' || !x.isNumeral || !y.first) return;
    const texts = [x.first?.text as string, y.first.text];
    const arePrefixed = texts.every((text) => /^0[bx]/i.test(text)) && this.base <= 16;
    const areAlike = (this.base === 2 || this.base === 16) && texts[0].length === texts[1].length;
    if (!arePrefixed && !areAlike) return;
    this.note('CARET_POWER', '"^" is a power here. For exclusive or write xor, and for a power **.', position);
  }

  private checkXor([x, y]: Shape[], position: number): void {
    const arePlain = [x, y].every(({ isNumeral, first }) => isNumeral && /^\d+$/.test(first?.text as string));
    if (this.source[position] !== '^' || this.base !== 10 || !arePlain) return;
    this.note('CARET_XOR', 'In a word "^" is exclusive or. For a power write **, and for exclusive or xor.', position);
  }

  /** Nobody divides by a number with a plus sign, or with a space after its minus. */
  private checkRemainder(position: number): void {
    const isAttached = /\S/.test(this.source[position - 1]);
    const after = this.source.slice(position + 1, position + 8);
    if (!/^\s*(?:\+|[-−–]\s)/.test(after) && !(isAttached && /^\s+[-−–]/.test(after))) return;
    const numeral = numeralBefore(this.source, position);
    if (numeral) this.note('PERCENT', percentAdvice(numeral), position);
  }

  /** A comma with no space may be part of a number, where the other commas have one or the arguments make no sense. */
  private checkCommas(name: FunctionName, operands: Shape[]): void {
    const lone =
      ARITY[name][1] === 1 && [operands[0].first, operands[0].last].find((x) => /^\d+,\d+$/.test(x?.text ?? ''));
    if (lone) {
      const message = `${name}() takes one argument, so ${quote(lone.text)} is read as ${lone.text.replace(',', '.')}.`;
      this.note('COMMA_IN_CALL', message, lone.position + lone.text.indexOf(','));
    }
    if (this.base !== 10 || operands.length < 2) return;
    const pairs = operands.slice(1).flatMap(({ first: right }, index) => {
      const left = operands[index].last;
      const isTight =
        left && right && left.end + 1 === right.position && /^\d+$/.test(left.text) && /^\d[\d.]*$/.test(right.text);
      return isTight ? [{ left, right }] : [];
    });
    const isMixed = pairs.length < operands.length - 1 && operands.length - pairs.length >= ARITY[name][0];
    const isSpaced = isMixed && operands.some(({ start }) => this.source.startsWith(', ', start - 2));
    const doubtful = pairs.find(({ left, right }) => {
      const isThousands = left.text.length <= 3 && /^\d{3}(?:\.|$)/.test(right.text);
      if (isThousands && (isSpaced || right.text[0] === '0')) return true;
      return (isSpaced && 2 * pairs.length === operands.length) || (ROUNDERS.includes(name) && operands[0].isNumeral);
    });
    if (!doubtful) return;
    const { left, right } = doubtful;
    const joined = /^\d{3}(?:\.|$)/.test(right.text) ? `${left.text}_${right.text}` : `${left.text}.${right.text}`;
    const message = `The comma in ${quote(`${left.text},${right.text}`)} separates two arguments. For one number write ${quote(joined)}.`;
    this.note('COMMA_IN_CALL', message, left.end);
  }

  private note(code: string, message: string, position: number): void {
    addNote(this.notes, { code, message, position });
  }
}

/** A long expression may give one kind of doubt without end. */
const MOST_OF_A_KIND = 10;

export function addNote(notes: Note[], note: Note): void {
  if (notes.filter(({ code }) => code === note.code).length < MOST_OF_A_KIND) notes.push(note);
}

export function survey(source: string, numerals: Numerals, isInWord: boolean): Survey {
  const surveyor = new Surveyor(source, numerals.system.base, isInWord);
  const target = parse(source, numerals, surveyor, isInWord);
  return { operations: surveyor.operations, notes: surveyor.notes, target };
}
