// Comparisons joined as in `a > 0 and b > 0`. Here `and` and `or` work on bits, so they bind tighter than a comparison.
import { asWord, bracket, type Edit } from './edits.ts';
import { isOperation, type Node } from './tree.ts';

export const JOINED_COMPARISONS =
  '"and" and "or" work on bits, and are done before a comparison. Put each comparison in brackets, as in ($x > 0) and ($x < 9).';

const MARK = /\b(?:and|or)\b|&&?|\|\|?|<<|>>>?|[<>=!]=|[<>≤≥≠(),;=]|\s#.*|$/gi;
const PREDICATE = /^\s*(?:is\w+\(|\(.*[<>=≤≥≠])/i;
const LOGICAL = /\b(?:and|or)\b|&&|\|\|/i;

export const isJoin = (node: Node): boolean =>
  !node.isBracketed && node.form === 'infix' && isOperation(node, '&', '|');

/** The text since the last bracket, separator or joining operator. */
interface Part {
  readonly start: number;
  readonly followsJoin: boolean;
  hasComparison?: boolean;
}

/** Returns the edits that bracket each joined comparison, and write `&&` and `||` as words. */
export function bracketComparisons(source: string): Edit[] | undefined {
  // Beside `and` or `&&`, a single `&` is meant to work on bits.
  const join = LOGICAL.test(source) ? LOGICAL : /[&|]/;
  const edits: Edit[] = [];
  const outer: Part[] = [];
  let part: Part = { start: 0, followsJoin: false };
  for (const { 0: mark, index } of source.matchAll(MARK)) {
    const [end, isJoin] = [index + mark.length, join.test(mark)];
    if (mark === '(') {
      outer.push(part);
      part = { start: end, followsJoin: false };
    } else if (isJoin || /^(?:[),;=]?$|\s#)/.test(mark)) {
      if (isJoin || part.followsJoin) {
        const text = source.slice(part.start, index);
        if (part.hasComparison)
          edits.push(...bracket(index - text.trimStart().length, part.start + text.trimEnd().length));
        // Any other operand may be meant as bits, as in `$x & 1 == 0`, or be true without being 1, as in `2 && 1`.
        else if (!PREDICATE.test(text)) return undefined;
      }
      if (mark === '&&' || mark === '||') edits.push(asWord(source, index, end, mark === '&&' ? 'and' : 'or'));
      part = (mark === ')' && outer.pop()) || { start: end, followsJoin: isJoin };
    } else if (/^(?:.=|[<>≤≥≠])$/.test(mark)) part.hasComparison = true;
  }
  return edits;
}
