// Converts between a numeral and expanded notation: a sum of digits times powers of the base.

import { BXCError, BXCNumber } from '@bxc/arithmetic';
import { evaluate } from '@bxc/calculator';
import { startCalculation } from '@bxc/calculator/evaluation';
import { type Node, nodesOf } from '@bxc/calculator/syntax';
import { leadingPlace } from '@bxc/math/real';
import { message } from '../messages/bases.generated.ts';
import type { Wording } from '../messages/message.ts';
import { type Alphabet, inAlphabet, systemKey } from '../paper/alphabet.ts';
import { digitsOf, readCells, textOf, writeDigit } from '../paper/digits.ts';
import type { Cell, Working } from '../paper/explanation.ts';
import { fitsOnPaper } from '../paper/limits.ts';
import { Sheet } from '../paper/sheet.ts';
import { formatWithoutRepeat, shorten } from '../paper/wording.ts';

interface Place {
  readonly digit: number;
  readonly exponent: number;
}

const ALLOWED_OPERATIONS: readonly string[] = ['+', '*', '/', '^', 'negate'];

function termsOf(node: Node): Node[] {
  return node.kind === 'operation' && node.text === '+' ? node.operands.flatMap(termsOf) : [node];
}

/** Returns the nonzero terms of a decimal sum of products and powers, or undefined for any other text. */
export function termValues(sum: string): BXCNumber[] | undefined {
  try {
    const nodes = nodesOf(startCalculation(sum, {}).expression);
    const isAllowedInTerm = ({ kind, text }: Node): boolean => kind === 'numeral' || ALLOWED_OPERATIONS.includes(text);
    if (!nodes.every(isAllowedInTerm) || nodes.filter(({ parent }: Node): boolean => !parent).length > 1)
      return undefined;
    const terms = termsOf(nodes[nodes.length - 1]).map(({ start, end }: Node) => evaluate(sum.slice(start, end)));
    if (!terms.every(({ exact, value }): boolean => exact && fitsOnPaper(value))) return undefined;
    return terms.map(({ value }): BXCNumber => value).filter((value: BXCNumber): boolean => !value.isZero());
  } catch (error) {
    if (error instanceof BXCError) return undefined;
    throw error;
  }
}

/** Returns a term's digit and exponent, or undefined unless it is one digit times a power of its base. */
function asSinglePlace(term: BXCNumber): Place | undefined {
  if (term.sign < 0) return undefined;
  const exponent = leadingPlace(term);
  const digit = term.shift(-exponent);
  return digit.isInteger() ? { digit: digit.toNumber(), exponent } : undefined;
}

export function placesOf(terminating: BXCNumber): Place[] {
  const { whole, fraction } = digitsOf(terminating);
  return [...whole, ...fraction].map(
    (digit: number, index: number): Place => ({ digit, exponent: whole.length - 1 - index }),
  );
}

export function formatTerms(places: readonly Place[], base: number): string {
  return places.map(({ digit, exponent }: Place): string => `${digit} × ${base}^${exponent}`).join(' + ');
}

/** Reads a sum as a numeral. Returns undefined unless each term is one digit times a different power of the base. */
export function fromExpandedNotation(sum: string, base: number, wording: Wording): Working | undefined {
  const terms = (termValues(sum) ?? []).map((term: BXCNumber): BXCNumber => term.toBase(base));
  const places = terms.flatMap((term: BXCNumber): Place | never[] => asSinglePlace(term) ?? []);
  const digits = new Map(places.map(({ digit, exponent }: Place): [number, number] => [exponent, digit]));
  if (terms.length < 2 || digits.size < terms.length || !fitsOnPaper(BXCNumber.sum(terms))) return undefined;
  const [highest, lowest] = [Math.max(0, ...digits.keys()), Math.min(0, ...digits.keys())];
  const exponents = Array.from(
    { length: highest - lowest + 1 },
    (_: unknown, index: number): number => highest - index,
  );
  const sheet = new Sheet(message('expanded-notation.title-from', { sum: shorten(sum), base }), 10, { wording });
  const table = sheet.addGrid('table');
  const powers = exponents.map((exponent: number): string => `${base}^${exponent}`);
  const headings = table.writeRow(0, 0, powers, 'label');
  table.rule(0, 0, Infinity);
  sheet.addStep(message('expanded-notation.list-places', { base }));
  const cells = exponents.map((exponent: number, column: number): Cell => {
    const digit = digits.get(exponent) ?? 0;
    const { cell } = writeDigit(table, 1, column, digit, 'result');
    const power = powers[column];
    sheet.addStep(
      digit > 0
        ? message('expanded-notation.term', { value: `${digit}`, power, digit: cell.text })
        : message('expanded-notation.no-term', { power, digit: cell.text }),
      [headings[column]],
    );
    return cell;
  });
  const result = readCells(sheet, cells, base).shift(lowest);
  sheet.addStep(
    lowest < 0
      ? message('expanded-notation.read-with-point', { result: `${result}` })
      : message('expanded-notation.read', { result: `${result}` }),
    cells,
  );
  return sheet.finish('expanded-notation', result);
}

/** Expands x, which must terminate and not be negative. With `addsTerms`, the result is the terms' decimal total. */
export function toExpandedNotation(x: BXCNumber, addsTerms: boolean, alphabet: Alphabet, wording: Wording): Working {
  const { base } = x;
  const sheet = new Sheet(
    message('expanded-notation.title-to', { number: inAlphabet(`${x}`, alphabet), system: systemKey(alphabet), base }),
    10,
    { wording },
  );
  const table = sheet.addGrid('table');
  table.writeRow(
    0,
    0,
    [
      message('expanded-notation.label.digit'),
      message('expanded-notation.label.value'),
      message('expanded-notation.label.power', { base }),
    ],
    'label',
  );
  table.rule(0, 0, 2);
  const places = placesOf(x);
  const digitCells = places.map(
    ({ digit }: Place, index: number): Cell => table.write(index + 1, 0, textOf([digit], alphabet), 'operand'),
  );
  sheet.addStep(message('expanded-notation.list-powers', { base }));
  const cells = places.flatMap((place: Place, index: number): Cell[] => {
    const row = table.writeRow(index + 1, 1, [`${place.digit}`, `${place.exponent}`], 'work');
    sheet.addStep(
      message('expanded-notation.digit', { digit: digitCells[index].text, term: formatTerms([place], base) }),
      [digitCells[index]],
    );
    return row;
  });
  const expansion = formatTerms(places, base);
  sheet.addStep(message('expanded-notation.result', { expansion }), cells);
  if (!addsTerms) return sheet.finish('expanded-notation', expansion);
  const terms = places.map(
    ({ digit, exponent }: Place): BXCNumber => BXCNumber.from(base).power(exponent).multiply(digit),
  );
  const total = BXCNumber.sum(terms);
  sheet.addStep(
    message('expanded-notation.total', { sum: terms.map(formatWithoutRepeat).join(' + '), total: `${total}` }),
  );
  return sheet.finish('expanded-notation', total);
}
