// The words that end an expression and name a system: `to hex`, `in base 5`, `from binary`.
import { BXCError } from '@bxc/arithmetic';

export interface Clause {
  /** The clause's keyword. `as`, `into` and an arrow are all stored as `to`. */
  readonly word: 'to' | 'in' | 'from';
  readonly name: string;
  /** The word size, if the clause gives one as `to 8-bit binary` does. */
  readonly bits: number | undefined;
  /** Whether it is written `base N`. */
  readonly saysBase: boolean;
  readonly position: number;
  readonly namePosition: number;
  readonly end: number;
}

const CLAUSE =
  /((?:to|into|in|as|from)\b|->|→)\s*(?:an? (?=\w))?(?:(\d{1,9})[- ]?bits?\b\s*(?:(?:un)?signed\b\s*|two['’]?s[- ]complement\b\s*)?)?(base\s+)?([-−]?\w(?:[\w:./-]*[\w:])?)?/iy;
const FINAL_SCOPE_CLAUSE = /\b(?:in|from)\s+\S[^()]*$/i;
const MAX_CLAUSE_LENGTH = 80;

export function readClause(source: string, position: number): Clause | undefined {
  CLAUSE.lastIndex = position;
  const [found, keyword, bits, baseWord, systemName] = CLAUSE.exec(source) ?? [];
  if (!found) return undefined;
  if (!systemName && !bits) {
    throw new BXCError('SYNTAX', `A base or a name must follow "${keyword}", as in 255 to hex or 255 to 6.`, position);
  }
  const lower = keyword.toLowerCase();
  const end = position + found.length;
  return {
    word: lower === 'from' || (lower === 'in' && !bits) ? lower : 'to',
    name: systemName?.replace('−', '-') ?? '2',
    bits: bits === undefined ? undefined : Number(bits),
    saysBase: baseWord !== undefined,
    position,
    namePosition: end - (systemName?.length ?? 0),
    end,
  };
}

/**
 * Finds a final `in` or `from` clause without parsing, for text that may parse only in the base which that clause
 * names.
 */
export function findScope(source: string): Clause | undefined {
  const start = Math.max(0, source.length - MAX_CLAUSE_LENGTH);
  const at = source.slice(start).search(FINAL_SCOPE_CLAUSE);
  return at < 0 ? undefined : readClause(source, start + at);
}
