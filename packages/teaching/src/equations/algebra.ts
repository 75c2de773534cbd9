// Formats polynomials and the sides of equations as a pupil would write them.
import type { EquationNumeral, Polynomial, Ratio, Side } from '@bxc/calculator/equations';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const SIGNS = { '+': '+', '-': '−', '*': '×', '/': '÷' };

export const withMinusSign = (value: number | bigint | string): string => String(value).replace('-', '−');

function formatPower(name: string, exponent: number): string {
  return exponent === 1
    ? name
    : name + [...String(exponent)].map((digit: string) => SUPERSCRIPTS[Number(digit)]).join('');
}

export function formatPolynomial(polynomial: Polynomial, name: string): string {
  const terms = polynomial.flatMap((coefficient: bigint, exponent: number) => {
    const magnitude = coefficient < 0n ? -coefficient : coefficient;
    const term = exponent === 0 ? String(magnitude) : (magnitude === 1n ? '' : magnitude) + formatPower(name, exponent);
    return coefficient === 0n ? [] : `${coefficient < 0n ? '−' : '+'} ${term}`;
  });
  return terms.reverse().join(' ').replace(/^\+ /, '').replace(/^− /, '−') || '0';
}

export const bracketed = (text: string): string => (/[ /]/.test(text) ? `(${text})` : text);

export function formatRatio([numerator, denominator]: Ratio, name: string): string {
  const [numeratorText, denominatorText] = [numerator, denominator].map((polynomial: Polynomial) =>
    formatPolynomial(polynomial, name),
  );
  return denominatorText === '1'
    ? numeratorText
    : `${bracketed(numeratorText)}/${/^\d+\D/.test(denominatorText) ? `(${denominatorText})` : bracketed(denominatorText)}`;
}

/** Writes a numeral as the sum of each digit times its place value. `name` is the unknown. */
export function expansionOf({ base, digits, places }: EquationNumeral, name: string): string {
  const terms = digits.map((digit: number | undefined, i: number): string => {
    const exponent = digits.length - places - 1 - i;
    const place = formatPower(String(base ?? name), Math.abs(exponent));
    return `${digit ?? name}${exponent === 0 ? '' : exponent > 0 ? ` × ${place}` : `/${place}`}`;
  });
  return terms.join(' + ');
}

export function formatSide(
  side: Side,
  formatNumeral: (side: Side & { kind: 'numeral' }) => string,
  isOperand = false,
): string {
  if (side.kind === 'numeral') return isOperand ? bracketed(formatNumeral(side)) : formatNumeral(side);
  if ('inner' in side) {
    const inner = formatSide(side.inner, formatNumeral, side.kind !== '()');
    return side.kind === '()' ? `(${inner})` : (side.kind === '√' ? '√' : '−') + inner;
  }
  const left = formatSide(side.left, formatNumeral, true);
  const right = formatSide(side.right, formatNumeral, true);
  if (side.kind === '/' && /^\d+\p{L}/u.test(right)) return `${left} ÷ (${right})`;
  if (side.kind !== '^') return `${left} ${SIGNS[side.kind]} ${right}`;
  const powerBase = /^\d+\p{L}|[⁰¹²³⁴-⁹]$/u.test(left) ? `(${left})` : left;
  return /^\d+$/.test(right) ? formatPower(powerBase, Number(right)) : `${powerBase}^${right}`;
}
