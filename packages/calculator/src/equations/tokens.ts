// An equation has its own numerals: a letter may be a base or a digit, and `_8` is a subscript.
import { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { MAX_NUMERIC_BASE } from '@bxc/arithmetic/limits';
import { DASHES, INVISIBLES, matchEnd } from '@bxc/convert/reading';
import { baseInWords } from '@bxc/convert/systems';

export interface NumeralToken {
  readonly kind: 'numeral';
  /** Its symbols, with any point. */
  readonly body: string;
  /** A base, or the letter that stands for one. */
  readonly mark: number | string | undefined;
  /** Whether a subscript or the word "base" gives the mark, which then cannot be a factor as the x of 2x can. */
  readonly isMarkExplicit?: boolean;
  readonly position: number;
}

export type Token = NumeralToken | { readonly kind: 'symbol'; readonly text: string; readonly position: number };

const BODY = String.raw`[\dA-Za-z?□]+(?:\.[\dA-Za-z?□]+)?|\.\d[\dA-Za-z]*`;
const NAME = String.raw`\d+|[A-Za-z]+(?:-[a-z]{3,})?`;
const LOWERED = '[₀-₉]+|[ₐ-ₜᵢ-ᵪⱼ]+';
const SPACE = new RegExp(`[\\s${INVISIBLES}]*`, 'y');
const MARK = new RegExp(
  String.raw`_\{(${NAME})\}|_\((${NAME})\)|_(\d+|[A-Za-z]+)|(${LOWERED})|\s*\(base\s*(${NAME})\)|\s+(?:in\s+)?base\s*(${NAME})`,
  'y',
);
/** A word that no mark announces. An x before an operand is a product. */
const LOOSE_MARK = /\s*(?!x\s*[\w(√.])([A-Za-z]+)(?!\w)/y;
const PLAIN = new RegExp(BODY, 'y');
const BRACKETED = new RegExp(String.raw`\((${BODY})\)(?:(\d+)|(?=[_A-Za-z]|${LOWERED}))`, 'y');
const PREFIXED =
  /(?:0x(?=[\da-f]+\b(?!_))|0b(?=[01]+\b(?!_))|0o(?=[0-7]+\b(?!_))|(\d+)#)([\da-z]+(?:\.[\da-z]+)?)(?![₀-₉])/iy;
const PREFIXES: Readonly<Record<string, number>> = { x: 16, b: 2, o: 8 };
const SYMBOL = new RegExp(String.raw`sqrt|\*\*|[⁰¹²³⁴-⁹]+|[-+*/^()=＝√×·⋅÷:${DASHES}]`, 'y');
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/\*\*/, '^'],
  [/[×·⋅]/, '*'],
  [/[÷:]/, '/'],
  [new RegExp(`[${DASHES}]`), '-'],
  [/sqrt/, '√'],
  [/＝/, '='],
];

function match(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}

function markOf(written: string, position: number): number | string {
  const name = written.normalize('NFKC').replace('β', 'b');
  const base = /^\d/.test(name) ? Number(name) : baseInWords(name);
  if (base === undefined ? name.length === 1 : base >= 2 && base <= MAX_NUMERIC_BASE) return base ?? name;
  throw new BXCError(
    'INVALID_BASE',
    `${quote(written)} is no base. Write a number from 2 up, or one letter for a base that is unknown.`,
    position,
  );
}

function readNumeral(source: string, position: number): [NumeralToken, end: number] | undefined {
  const numeral = (
    body: string,
    mark: NumeralToken['mark'],
    end: number,
    isMarkExplicit = false,
  ): [NumeralToken, number] => [{ kind: 'numeral', body, mark, isMarkExplicit, position }, end];
  const prefixed = match(PREFIXED, source, position);
  if (prefixed) {
    const mark = prefixed[1] ? markOf(prefixed[1], position) : PREFIXES[prefixed[0][1].toLowerCase()];
    return numeral(prefixed[2], mark, PREFIXED.lastIndex);
  }
  const found =
    match(BRACKETED, source, position) ?? (source.startsWith('sqrt', position) ? null : match(PLAIN, source, position));
  if (!found) return undefined;
  const end = position + found[0].length;
  const body = found[1] ?? found[0];
  if (found[2]) return numeral(body, markOf(found[2], end - found[2].length), end);
  const explicit = match(MARK, source, end);
  const marked = explicit ?? match(LOOSE_MARK, source, end);
  if (marked)
    return numeral(
      body,
      markOf(marked.slice(1).find(Boolean) as string, end),
      end + marked[0].length,
      explicit !== null,
    );
  // As in 324five. The shortest word has three letters, and the longest nine.
  for (let cut = Math.max(1, body.length - 12); cut <= body.length - 3; cut++) {
    const base = baseInWords(body.slice(cut));
    if (base) return numeral(body.slice(0, cut), base, end);
  }
  return found[1] ? undefined : numeral(body, undefined, end);
}

export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  for (let position = matchEnd(SPACE, source, 0); position < source.length; ) {
    const last = tokens.at(-1);
    const isTimes =
      /^x\s*[\w(√.]/.test(source.slice(position, position + 9)) && (last?.kind === 'numeral' || last?.text === ')');
    const [numeral, numeralEnd] = (isTimes ? undefined : readNumeral(source, position)) ?? [];
    const end = numeralEnd ?? (isTimes ? position + 1 : matchEnd(SYMBOL, source, position));
    if (end === position) {
      throw new BXCError(
        'SYNTAX',
        `${quote([...source.slice(position, position + 2)][0])} has no meaning in an equation, which has + - * / ^ √ and round brackets.`,
        position,
      );
    }
    const written = isTimes ? '*' : source.slice(position, end);
    const symbol = (text: string): Token => ({ kind: 'symbol', text, position });
    if (written === '(' && (last?.kind === 'numeral' || last?.text === ')')) tokens.push(symbol('*'));
    if (numeral) tokens.push(numeral);
    else if (/^[⁰¹²³⁴-⁹]/.test(written))
      tokens.push(symbol('^'), { kind: 'numeral', body: written.normalize('NFKC'), mark: 10, position });
    else tokens.push(symbol(SPELLINGS.find(([pattern]) => pattern.test(written))?.[1] ?? written));
    position = matchEnd(SPACE, source, end);
  }
  return tokens;
}
