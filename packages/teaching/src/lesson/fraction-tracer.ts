// Recognises arithmetic on fractions while an expression is traced. The parser has no fractions: `1/2` is a division,
// and is first worked as one. When an operation then uses it as a fraction, that working is replaced.
import { BXCNumber } from '@bxc/arithmetic';
import type { Calculation } from '@bxc/calculator/evaluation';
import type { Node, Operation } from '@bxc/calculator/syntax';
import { findMixedNumber, MappedText } from '@bxc/convert/reading';
import type { Value } from '@bxc/math/real';
import {
  calculateFractions,
  type Fraction,
  type FractionOperator,
  type FractionWorkings,
  fractionOf,
  fractionsTitle,
  type Term,
} from '../arithmetic/fractions.ts';
import { alphabetOf, inStandardDigits } from '../paper/alphabet.ts';
import type { Method, Working } from '../paper/explanation.ts';
import type { Lesson } from '../paper/lesson.ts';
import { fitsOnPaper } from '../paper/limits.ts';
import type { Sheet } from '../paper/sheet.ts';

/** An operand of the tracing interpreter. What is known about it is kept in maps, by its identity. */
interface TracedValue {
  readonly value: Value;
}

/** A longer chain goes on in a second working. */
const MAX_TERMS = 10;

/** These methods calculate with digits, so asking for one of them turns each fraction into digits first. */
const DIGIT_METHODS: readonly (Method | undefined)[] = [
  'division',
  'division-with-remainder',
  'addition',
  'rows',
  'subtraction',
  'complement',
  'reduced-complement',
  'multiplication',
  'lattice',
  'karatsuba',
];

/** An operand that can be written as a fraction. */
interface FractionOperand {
  readonly fraction: Fraction;
  /**
   * A `fraction` is plainly meant as one, like `3/4` or `¾`. A `quotient`, like `3 / 4`, may be meant as a division.
   */
  readonly kind: 'fraction' | 'quotient' | 'whole';
  /** The workings that are needless if the operand is used as a fraction, such as its long division. */
  readonly replaces: readonly Working[];
  /** Set on the result of a `fractions` working. */
  readonly source?: FractionWorkings & { readonly terms: readonly Term[] };
}

const isInteger = (value: Value): value is BXCNumber => value instanceof BXCNumber && value.isInteger();
const isFractional = ({ fraction }: Term): boolean => !fraction.numerator.modulo(fraction.denominator).isZero();
const isOperator = (operation: Operation): operation is FractionOperator => ['+', '-', '*', '/'].includes(operation);

export class FractionTracer {
  private readonly fractions = new Map<TracedValue, FractionOperand>();
  /** The node of each operand that is a numeral, with or without a minus sign. */
  private readonly numerals = new Map<TracedValue, Node>();
  /** The factors and the working of each product. */
  private readonly products = new Map<TracedValue, { factors: TracedValue[]; working: Working }>();

  constructor(
    private readonly calculation: Calculation,
    private readonly lesson: Lesson,
    private readonly newSheet: (title: string) => Sheet,
  ) {}

  /** Records a numeral, which is itself a fraction if it is typeset like `2½`. */
  recordNumeral(operand: TracedValue, node: Node): void {
    this.numerals.set(operand, node);
    const { value } = operand;
    const typeset = value instanceof BXCNumber && !value.isInteger() && findMixedNumber(new MappedText(node.text));
    if (!typeset) return;
    // The value is in its lowest terms, so the denominator that was typed is read from the text.
    const { base, system } = this.calculation;
    const typedText = inStandardDigits(typeset.fraction.text.split('/')[1] ?? '', alphabetOf(system)) ?? '';
    const typed = !typeset.isDecimal && BXCNumber.isValid(typedText, base) && BXCNumber.from(typedText, base);
    const isUsable = typed && typed.sign > 0 && typed.isInteger() && value.multiply(typed).isInteger();
    const denominator = isUsable ? typed : value.denominator;
    const isMixed = typeset.whole.text !== '' && value.abs().greaterThan(1);
    const fraction = { numerator: value.multiply(denominator), denominator, isMixed };
    this.fractions.set(operand, { fraction, kind: 'fraction', replaces: [] });
  }

  /** Records an operation that was not worked with fractions. Negating a numeral has no working. */
  recordOperation(result: TracedValue, operation: Operation, operands: TracedValue[], working?: Working): void {
    const [left, right] = operands;
    const replaces = working ? [working] : [];
    if (operation === 'negate') {
      const node = this.numerals.get(left);
      if (node) this.numerals.set(result, node);
      const negated = this.fractions.get(left);
      if (!negated) return;
      this.fractions.set(result, {
        ...negated,
        fraction: { ...negated.fraction, numerator: negated.fraction.numerator.negate() },
        replaces: [...negated.replaces, ...replaces],
        source: negated.source && { ...negated.source, terms: [] },
      });
    } else if (operation === '/') {
      const quotient = this.quotientOf(left, right, replaces);
      if (quotient) this.fractions.set(result, quotient);
    } else if (operation === '*' && working) this.products.set(result, { factors: operands, working });
  }

  /**
   * Adds a `fractions` working for the operation, if that is the method to use. Returns whether it did.
   *
   * @param endsAsFraction Whether the result is wanted as a fraction, so that it need not be divided out.
   */
  explain(result: TracedValue, operation: Operation, operands: TracedValue[], endsAsFraction: boolean): boolean {
    if (!isOperator(operation) || !(result.value instanceof BXCNumber)) return false;
    const [left, right] = operands;
    // `x * 3/4` is parsed as `(x * 3) / 4`, which has the same value as the product of x and 3/4 that was meant.
    const product = operation === '/' ? this.products.get(left) : undefined;
    const lastFactor =
      product && /^\s*\/\s*[-−]?$/.test(this.textBetween(product.factors[1], right))
        ? this.quotientOf(product.factors[1], right, [product.working])
        : undefined;
    const source =
      (product && this.combine('*', this.asFraction(product.factors[0]), lastFactor)) ??
      this.combine(operation, this.asFraction(left), this.asFraction(right));
    if (!source) return false;

    const working = endsAsFraction ? source.asFraction : source.asDigits;
    this.lesson.add(working);
    const { numerator, denominator } = result.value;
    this.fractions.set(result, { fraction: { numerator, denominator }, kind: 'fraction', replaces: [], source });
    if (operation === '*') this.products.set(result, { factors: operands, working });
    return true;
  }

  /** Works out one operation with fractions and removes the workings that it replaces, or returns undefined. */
  private combine(
    operator: FractionOperator,
    left: FractionOperand | undefined,
    right: FractionOperand | undefined,
  ): FractionOperand['source'] {
    if (!left || !right) return undefined;
    const { lesson } = this;
    const firstOperator = operator === '+' || operator === '-' ? '+' : '*';
    const earlierTerms = left.source?.terms ?? [];
    const continuesChain = earlierTerms[0]?.operator === firstOperator && earlierTerms.length < MAX_TERMS;
    const terms: Term[] = [
      ...(continuesChain ? earlierTerms : [{ operator: firstOperator, fraction: left.fraction } as const]),
      { operator, fraction: right.fraction },
    ];
    const integers = terms.flatMap(({ fraction }) => [fraction.numerator, fraction.denominator]);
    if (!terms.some(isFractional) || !lesson.hasRoom || !fitsOnPaper(...integers)) return undefined;

    const kinds = [left.kind, right.kind];
    const isUsual = kinds.includes('fraction') || !kinds.includes('whole');
    const isRequested = lesson.offer('fractions');
    const replaced = [...left.replaces, ...right.replaces];
    if (replaced.some(({ method }) => method === 'division')) lesson.offer('division');
    if (!isRequested && (!isUsual || DIGIT_METHODS.includes(lesson.method))) return undefined;

    if (continuesChain && left.source) replaced.push(left.source.asDigits);
    for (const working of replaced) if (lesson.workings.includes(working)) lesson.remove(working);
    // A result that is used as a fraction need not be divided out.
    for (const { source } of [left, right]) if (source) lesson.replace(source.asDigits, source.asFraction);
    const sheet = this.newSheet(fractionsTitle(terms, alphabetOf(this.calculation.system)));
    return { ...calculateFractions(sheet, terms), terms };
  }

  private asFraction(operand: TracedValue): FractionOperand | undefined {
    const { value } = operand;
    const known = this.fractions.get(operand);
    if (known || !isInteger(value)) return known;
    return { fraction: { numerator: value, denominator: value.denominator }, kind: 'whole', replaces: [] };
  }

  /** Returns the quotient of two integers as a fraction, unless it is written as a division and comes out exactly. */
  private quotientOf(dividend: TracedValue, divisor: TracedValue, replaces: Working[]): FractionOperand | undefined {
    if (!isInteger(dividend.value) || !isInteger(divisor.value) || !fitsOnPaper(dividend.value, divisor.value))
      return undefined;
    const kind = /^\/[-−]?$/.test(this.textBetween(dividend, divisor)) ? 'fraction' : 'quotient';
    if (kind === 'quotient' && dividend.value.modulo(divisor.value).isZero()) return undefined;
    return { fraction: fractionOf(dividend.value, divisor.value), kind, replaces };
  }

  /** Returns the source text between two numerals, or no text if either operand is not a numeral. */
  private textBetween(left: TracedValue, right: TracedValue): string {
    const [before, after] = [this.numerals.get(left), this.numerals.get(right)];
    return before && after ? this.calculation.expression.source.slice(before.end, after.start) : '';
  }
}
