// Arithmetic on fractions: a common denominator or a product of numerators and denominators, and then cancelling.
import type { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/fractions.generated.ts';
import type { Message } from '../messages/message.ts';
import { type Alphabet, inAlphabet } from '../paper/alphabet.ts';
import type { Cell, CellRole, Working } from '../paper/explanation.ts';
import type { GridBuilder, Sheet } from '../paper/sheet.ts';
import { bracket, formatNumber } from '../paper/wording.ts';

/** A fraction as it is written, which need not be in its lowest terms. A whole number has the denominator 1. */
export interface Fraction {
  readonly numerator: BXCNumber;
  /** Always positive. */
  readonly denominator: BXCNumber;
  /** Whether it is written with a whole part, as 2½ is. */
  readonly isMixed?: boolean;
}

export type FractionOperator = '+' | '-' | '*' | '/';

/** A fraction and the operator before it. The first term has `+` in a sum and `*` in a product. */
export interface Term {
  readonly operator: FractionOperator;
  readonly fraction: Fraction;
}

const PRINTED_OPERATORS: Readonly<Record<FractionOperator, string>> = { '+': '+', '-': '−', '*': '×', '/': '÷' };

const isWhole = ({ denominator }: Fraction): boolean => denominator.equals(1);

/** Returns the fraction with its sign moved to the numerator. */
export function fractionOf(numerator: BXCNumber, denominator: BXCNumber): Fraction {
  return { numerator: numerator.multiply(denominator.sign), denominator: denominator.abs() };
}

function formatTerm(fraction: Fraction, alphabet: Alphabet): string {
  const { numerator, denominator, isMixed } = fraction;
  const format = (integer: BXCNumber): string => inAlphabet(formatNumber(integer), alphabet);
  if (isWhole(fraction)) return format(numerator);
  if (!isMixed) return `${format(numerator)}/${format(denominator)}`;
  const [whole, part] = numerator.divideWithRemainder(denominator);
  return `${format(whole)} ${format(part.abs())}/${format(denominator)}`;
}

/** Joins the terms' texts by their operators. */
function joinTerms(terms: readonly Term[], texts: readonly string[]): string {
  return texts.map((text, i) => (i === 0 ? text : `${PRINTED_OPERATORS[terms[i].operator]} ${text}`)).join(' ');
}

/** Writes the calculation, such as `1/2 + 1/3`. Fractions are bracketed only if they are negative or are divided. */
export function fractionsTitle(terms: readonly Term[], alphabet: Alphabet): string {
  const divides = terms.some(({ operator }) => operator === '/');
  const texts = terms.map(({ fraction }) => {
    const text = formatTerm(fraction, alphabet);
    return divides || fraction.numerator.sign < 0 ? bracket(text) : text;
  });
  return joinTerms(terms, texts);
}

/** A fraction, and the cells that show it. */
interface WrittenFraction extends Fraction {
  readonly cells: Cell[];
}

/** A table with a row for each term, and columns for the numerators and denominators that are calculated with. */
class FractionTable {
  private readonly grid: GridBuilder;
  private readonly numeratorColumn: number;
  /** The terms as proper or improper fractions. The term at index i is in row i + 1, under the headings. */
  private readonly fractions: WrittenFraction[];

  constructor(
    private readonly sheet: Sheet,
    private readonly terms: readonly Term[],
  ) {
    const grid = sheet.addGrid('table');
    this.grid = grid;
    this.numeratorColumn = terms.some(({ fraction }) => fraction.isMixed) ? 5 : 3;
    grid.write(0, this.numeratorColumn, message('fractions.heading-numerator'), 'label');
    grid.write(0, this.numeratorColumn + 2, message('fractions.heading-denominator'), 'label');
    const cells = terms.map(({ operator, fraction }, index) => {
      if (index > 0) grid.write(index + 1, 0, PRINTED_OPERATORS[operator], 'symbol');
      return grid.write(index + 1, 1, this.format(fraction), 'operand');
    });
    grid.rule(terms.length, 0, this.numeratorColumn + 2);
    sheet.addStep(message('fractions.start'));
    this.fractions = terms.map(({ fraction }, index) => this.withoutWholePart(fraction, cells[index]));
  }

  add(): WrittenFraction {
    const { sheet, terms, fractions } = this;
    const denominators = fractions.map(({ denominator }) => denominator);
    const denominator = denominators.reduce((x, y) => x.lcm(y));
    const common = sheet.format(denominator);
    const termCells = fractions.flatMap(({ cells }) => cells);
    let expanded: WrittenFraction[];
    if (denominators.every((each) => each.equals(denominator))) {
      expanded = fractions.map((fraction, index) => this.write(index + 1, '=', fraction, 'operand'));
      sheet.addStep(message('fractions.same-denominator', { denominator: common }), termCells);
    } else {
      const list = denominators.map((each) => sheet.format(each)).join(', ');
      sheet.addStep(message('fractions.common-denominator', { denominators: list, common }), termCells);
      expanded = fractions.map((fraction, index) => this.expand(index + 1, fraction, denominator));
    }

    const numerators = expanded.map(({ numerator }) => numerator);
    const numerator = numerators.reduce((total, next, index) =>
      terms[index].operator === '-' ? total.subtract(next) : total.add(next),
    );
    const operators = new Set(terms.slice(1).map(({ operator }) => operator));
    const total = this.write(terms.length + 1, message('fractions.label-sum'), { numerator, denominator }, 'work');
    sheet.addStep(
      message('fractions.combine', {
        kind: operators.size > 1 ? 'both' : operators.has('+') ? 'sum' : 'difference',
        common,
        calculation: joinTerms(terms, this.asOperands(numerators)),
        numerator: sheet.format(numerator),
      }),
      expanded.flatMap(({ cells }) => cells),
    );
    return total;
  }

  multiply(): WrittenFraction {
    const { sheet, grid, numeratorColumn } = this;
    const factors = this.fractions.map((fraction, index) => this.asFactor(index, fraction));
    const row = factors.length + 1;
    const multiplyAll = (integers: BXCNumber[], column: number) => {
      const product = integers.reduce((x, y) => x.multiply(y));
      const cell = grid.write(row, column, sheet.format(product), 'work');
      return { product, cell, calculation: this.asOperands(integers).join(' × ') };
    };

    grid.write(row, 1, message('fractions.label-product'), 'label');
    const top = multiplyAll(
      factors.map(({ numerator }) => numerator),
      numeratorColumn,
    );
    sheet.addStep(
      message('fractions.multiply-numerators', { calculation: top.calculation, numerator: top.cell.text }),
      factors.map(({ cells }) => cells[0]),
    );
    grid.write(row, numeratorColumn + 1, '/', 'symbol');
    const bottom = multiplyAll(
      factors.map(({ denominator }) => denominator),
      numeratorColumn + 2,
    );
    sheet.addStep(
      message('fractions.multiply-denominators', { calculation: bottom.calculation, denominator: bottom.cell.text }),
      factors.map(({ cells }) => cells[1]),
    );
    return { numerator: top.product, denominator: bottom.product, cells: [top.cell, bottom.cell] };
  }

  /** Puts a fraction in its lowest terms, and states it as the result. */
  conclude(fraction: WrittenFraction): Fraction {
    const { sheet } = this;
    const { numerator, denominator } = fraction;
    const divisor = numerator.gcd(denominator);
    const values = {
      numerator: sheet.format(numerator.abs()),
      denominator: sheet.format(denominator),
      fraction: this.formatRatio(fraction),
    };
    let lowest = fraction;
    if (!divisor.equals(1)) {
      const cancelled = { numerator: numerator.divide(divisor), denominator: denominator.divide(divisor) };
      lowest = this.write(this.terms.length + 2, message('fractions.label-lowest-terms'), cancelled, 'work');
      sheet.addStep(
        message('fractions.cancel', {
          ...values,
          divisor: sheet.format(divisor),
          cancelled: this.formatRatio(cancelled),
        }),
        fraction.cells,
      );
    } else if (!isWhole(fraction)) sheet.addStep(message('fractions.lowest-terms', values), fraction.cells);

    for (const cell of lowest.cells) cell.role = 'result';
    const result = this.format(lowest);
    const isImproper = !isWhole(lowest) && lowest.numerator.abs().greaterThan(lowest.denominator);
    sheet.addStep(
      isImproper
        ? message('fractions.result-mixed', { result, mixed: this.format({ ...lowest, isMixed: true }) })
        : message('fractions.result', { result }),
      lowest.cells,
    );
    return lowest;
  }

  /** Rewrites a mixed number as an improper fraction. Any other fraction is unchanged. */
  private withoutWholePart({ numerator, denominator, isMixed }: Fraction, cell: Cell): WrittenFraction {
    const { sheet, grid } = this;
    if (!isMixed) return { numerator, denominator, cells: [cell] };
    const [whole, part] = numerator.abs().divideWithRemainder(denominator);
    grid.write(cell.row, 2, '=', 'symbol');
    const improper = grid.write(cell.row, 3, this.formatRatio({ numerator, denominator }), 'work');
    sheet.addStep(
      message('fractions.improper', {
        mixed: cell.text,
        whole: sheet.format(whole),
        denominator: sheet.format(denominator),
        part: sheet.format(part),
        numerator: sheet.format(numerator.abs()),
        fraction: improper.text,
      }),
      [cell],
    );
    return { numerator, denominator, cells: [improper] };
  }

  /** Writes the equal fraction that has the common denominator. */
  private expand(row: number, fraction: WrittenFraction, denominator: BXCNumber): WrittenFraction {
    const { sheet } = this;
    const factor = denominator.divide(fraction.denominator);
    const numerator = fraction.numerator.multiply(factor);
    const written = this.write(row, '=', { numerator, denominator }, factor.equals(1) ? 'operand' : 'work');
    const [text, expanded, common] = [this.format(fraction), this.formatRatio(written), sheet.format(denominator)];
    let sentence = message('fractions.expand', { fraction: text, factor: sheet.format(factor), expanded });
    if (factor.equals(1)) sentence = message('fractions.unchanged', { fraction: text, common });
    else if (isWhole(fraction)) {
      const values = { whole: text, common, numerator: sheet.format(numerator), expanded };
      sentence = message('fractions.whole-expanded', values);
    }
    sheet.addStep(sentence, fraction.cells);
    return written;
  }

  /** Writes the fraction that a term multiplies by, which for a divisor is its reciprocal. */
  private asFactor(index: number, fraction: WrittenFraction): WrittenFraction {
    const { sheet } = this;
    const text = this.format(fraction);
    if (this.terms[index].operator === '/') {
      const reciprocal = this.write(index + 1, '×', fractionOf(fraction.denominator, fraction.numerator), 'work');
      const values = { divisor: text, reciprocal: this.formatRatio(reciprocal) };
      sheet.addStep(message('fractions.reciprocal', values), fraction.cells);
      return reciprocal;
    }
    const factor = this.write(index + 1, '=', fraction, 'operand');
    const [numerator, denominator] = factor.cells.map((cell) => cell.text);
    sheet.addStep(
      isWhole(fraction)
        ? message('fractions.whole-over-one', { whole: text, fraction: this.formatRatio(fraction) })
        : message('fractions.split', { fraction: text, numerator, denominator }),
      fraction.cells,
    );
    return factor;
  }

  /** Writes a fraction under the headings, after either a symbol or the row's label. */
  private write(row: number, before: string | Message, fraction: Fraction, role: CellRole): WrittenFraction {
    const { sheet, grid, numeratorColumn } = this;
    const { numerator, denominator } = fraction;
    if (typeof before === 'string') grid.write(row, numeratorColumn - 1, before, 'symbol');
    else grid.write(row, 1, before, 'label');
    const top = grid.write(row, numeratorColumn, sheet.format(numerator), role);
    grid.write(row, numeratorColumn + 1, '/', 'symbol');
    const bottom = grid.write(row, numeratorColumn + 2, sheet.format(denominator), role);
    return { numerator, denominator, cells: [top, bottom] };
  }

  private asOperands(integers: BXCNumber[]): string[] {
    return integers.map((integer) => bracket(this.sheet.format(integer)));
  }

  private format(fraction: Fraction): string {
    return formatTerm(fraction, this.sheet.alphabet);
  }

  /** Like `format`, but keeps a denominator of 1. */
  private formatRatio({ numerator, denominator }: Fraction): string {
    return `${this.sheet.format(numerator)}/${this.sheet.format(denominator)}`;
  }
}

/** The same working with two endings. */
export interface FractionWorkings {
  /** It ends with the fraction in its lowest terms. */
  readonly asFraction: Working;
  /** It goes on to write that fraction with a point. */
  readonly asDigits: Working;
}

/** Works out a sum and difference, or a product and quotient, of two or more terms. No divisor may be zero. */
export function calculateFractions(sheet: Sheet, terms: readonly Term[]): FractionWorkings {
  const table = new FractionTable(sheet, terms);
  const result = table.conclude(terms[0].operator === '+' ? table.add() : table.multiply());
  const fraction = formatTerm(result, sheet.alphabet);
  const digits = sheet.format(result.numerator.divide(result.denominator));
  const stepCount = sheet.step;
  if (digits !== fraction) sheet.addStep(message('fractions.as-digits', { fraction, digits }));
  const asDigits = sheet.finish('fractions', digits);
  return { asDigits, asFraction: { ...asDigits, steps: asDigits.steps.slice(0, stepCount), result: fraction } };
}
