// Tells an equation from an expression.

const EQUALS = /(?<![=<>!])[=＝](?![="])/g;
/**
 * The left side of `x = 5` or `obase=16`, which are attempts at assignment. A word that ends in a base mark is a
 * numeral instead.
 */
const BARE_NAME = /^\s*[A-Za-z]\w*(?<!_[A-Za-z]|_\d+)\s*$/;

/** The left side of `sum(k=1, 9, k)` or `for(i=1, 9, …)`, where the sign sets an index. */
const INDEX = /[a-z] ?\( *[a-z]\w* *$/i;

export const withoutComment = (source: string): string => source.replace(/(?<=^|\s)#.*/g, '');

/** Whether a text is for `solve`: two sides around one equals sign, which no expression has. */
export function isEquation(source: string): boolean {
  if (typeof source !== 'string' || !(source.includes('=') || source.includes('＝')) || /\$(?!\d)/.test(source))
    return false;
  const text = withoutComment(source);
  const sides = text.split(EQUALS);
  return (
    sides.length === 2 &&
    !text.includes(';') &&
    sides.every((side: string) => /[^\s?_]/.test(side)) &&
    !BARE_NAME.test(sides[0]) &&
    !INDEX.test(sides[0])
  );
}
