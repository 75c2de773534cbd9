// Reads a polynomial, or a ratio of two, as a pupil types it: `2b^2 + 1`, `1 + 2b²` or `2*b**2+1`.

const MAX_POLYNOMIAL_LENGTH = 500;
const TERM = /^([-+]?)(\d*)(?:(\p{L})(?:\^(\d+))?)?$/u;

function canonicalTerm(term: string): string | undefined {
  const [match, sign, digits, name, exponent = '1'] = TERM.exec(term) ?? [];
  if (!match || !(digits || name)) return undefined;
  const coefficient = BigInt(sign + (digits || '1'));
  if (coefficient === 0n) return '';
  return name && Number(exponent) > 0 ? `${coefficient}${name}^${Number(exponent)}` : `${coefficient}`;
}

/** Returns the terms in a fixed order and spelling. Like terms are not collected, since that is the pupil's task. */
export function canonicalPolynomial(text: string): string | undefined {
  if (text.length > MAX_POLYNOMIAL_LENGTH) return undefined;
  const plain = text
    .toLowerCase()
    .replace(/\s/g, '')
    .replace(/[⁰¹²³⁴-⁹]+/g, (exponent) => `^${exponent.normalize('NFKC')}`)
    .replaceAll('**', '^')
    .replace(/\^[{(](\d+)[})]/g, '^$1')
    .replace(/(?<![\d\p{L}*×·⋅])(\p{L}(?:\^\d+)?)[*×·⋅](\d+)/gu, '$2$1')
    .replace(/[*×·⋅](?=\p{L})/gu, '');
  const sums = plain.split(/[/÷]/).map((sum) =>
    sum
      .replace(/^\((.*)\)$/, '$1')
      .split(/(?=[-+])/)
      .map(canonicalTerm),
  );
  if (sums.flat().includes(undefined)) return undefined;
  return sums.map((terms) => terms.filter(Boolean).sort().join(' ')).join('/');
}
