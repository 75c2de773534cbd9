// Formats polynomials and the sides of equations as a pupil would write them.
import type { EquationNumeral, Polynomial, Ratio, Side } from '@bxc/calculator/equations';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const SIGNS = { '+': '+', '-': '−', '*': '×', '/': '÷' };

export const withMinusSign = (value: number | bigint | string): string => String(value).replace('-', '−');

function powerOf(name: string, exponent: number): string {
  return exponent === 1
    ? name
    : name + [...String(exponent)].map((digit: string) => SUPERSCRIPTS[Number(digit)]).join('');
}

export function formatPolynomial(p: Polynomial, name: string): string {
  const terms = p.flatMap((c: bigint, exponent: number) => {
    const size = c < 0n ? -c : c;
    const term = exponent === 0 ? String(size) : (size === 1n ? '' : size) + powerOf(name, exponent);
    return c === 0n ? [] : `${c < 0n ? '−' : '+'} ${term}`;
  });
  return terms.reverse().join(' ').replace(/^\+ /, '').replace(/^− /, '−') || '0';
}

export const bracketed = (text: string): string => (/[ /]/.test(text) ? `(${text})` : text);

export function formatRatio([top, bottom]: Ratio, name: string): string {
  const [above, below] = [top, bottom].map((p: Polynomial) => formatPolynomial(p, name));
  return below === '1' ? above : `${bracketed(above)}/${/^\d+\D/.test(below) ? `(${below})` : bracketed(below)}`;
}

/** Writes a numeral as the sum of each digit times its place value. `name` is the unknown. */
export function expansionOf({ base, digits, places }: EquationNumeral, name: string): string {
  const terms = digits.map((digit: number | undefined, i: number): string => {
    const exponent = digits.length - places - 1 - i;
    const place = powerOf(String(base ?? name), Math.abs(exponent));
    return `${digit ?? name}${exponent === 0 ? '' : exponent > 0 ? ` × ${place}` : `/${place}`}`;
  });
  return terms.join(' + ');
}

export function formatSide(
  side: Side,
  numeral: (side: Side & { kind: 'numeral' }) => string,
  isOperand = false,
): string {
  if (side.kind === 'numeral') return isOperand ? bracketed(numeral(side)) : numeral(side);
  if ('inner' in side) {
    const inner = formatSide(side.inner, numeral, side.kind !== '()');
    return side.kind === '()' ? `(${inner})` : (side.kind === '√' ? '√' : '−') + inner;
  }
  const left = formatSide(side.left, numeral, true);
  const right = formatSide(side.right, numeral, true);
  if (side.kind === '/' && /^\d+\p{L}/u.test(right)) return `${left} ÷ (${right})`;
  if (side.kind !== '^') return `${left} ${SIGNS[side.kind]} ${right}`;
  const raised = /^\d+\p{L}|[⁰¹²³⁴-⁹]$/u.test(left) ? `(${left})` : left;
  return /^\d+$/.test(right) ? powerOf(raised, Number(right)) : `${raised}^${right}`;
}
