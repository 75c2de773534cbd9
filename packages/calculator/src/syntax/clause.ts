// The words that end an expression and name a system: `to hex`, `in base 5`, `from binary`.
import { BXCError } from '@bxc/arithmetic';

export interface Clause {
  /** `as`, `into` and an arrow are `to`. */
  readonly word: 'to' | 'in' | 'from';
  readonly name: string;
  /** As in `to 8-bit binary`. */
  readonly bits: number | undefined;
  /** Whether it is written `base N`. */
  readonly saysBase: boolean;
  readonly position: number;
  readonly namePosition: number;
  readonly end: number;
}

const CLAUSE =
  /((?:to|into|in|as|from)\b|->|→)\s*(?:an? (?=\w))?(?:(\d{1,9})[- ]?bits?\b\s*(?:(?:un)?signed\b\s*|two['’]?s[- ]complement\b\s*)?)?(base\s+)?([-−]?\w(?:[\w:./-]*[\w:])?)?/iy;
const AT_THE_END = /\b(?:in|from)\s+\S[^()]*$/i;
const MAX_CLAUSE_LENGTH = 80;

export function readClause(source: string, position: number): Clause | undefined {
  CLAUSE.lastIndex = position;
  const [found, written, bits, base, given] = CLAUSE.exec(source) ?? [];
  if (!found) return undefined;
  if (!given && !bits) {
    throw new BXCError('SYNTAX', `A base or a name must follow "${written}", as in 255 to hex or 255 to 6.`, position);
  }
  const lower = written.toLowerCase();
  const end = position + found.length;
  return {
    word: lower === 'from' || (lower === 'in' && !bits) ? lower : 'to',
    name: given?.replace('−', '-') ?? '2',
    bits: bits === undefined ? undefined : Number(bits),
    saysBase: base !== undefined,
    position,
    namePosition: end - (given?.length ?? 0),
    end,
  };
}

/**
 * Finds a final `in` or `from` clause without parsing, for text that may parse only in the base which that clause
 * names.
 */
export function findScope(source: string): Clause | undefined {
  const start = Math.max(0, source.length - MAX_CLAUSE_LENGTH);
  const at = source.slice(start).search(AT_THE_END);
  return at < 0 ? undefined : readClause(source, start + at);
}
