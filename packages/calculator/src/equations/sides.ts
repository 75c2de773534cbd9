// The two sides of an equation, as trees.
import { BXCError } from '@bxc/arithmetic';
import type { NumeralToken, Token } from './tokens.ts';

export type Side =
  | NumeralToken
  | { readonly kind: '+' | '-' | '*' | '/' | '^'; readonly left: Side; readonly right: Side; readonly position: number }
  | { readonly kind: 'negate' | '√' | '()'; readonly inner: Side; readonly position: number };

/** This also bounds the depth of every walk over a tree. */
const MOST_TOKENS = 1000;

export function sidesOf(tokens: readonly Token[], end: number): [Side, Side] {
  if (tokens.length > MOST_TOKENS)
    throw new BXCError('LIMIT_EXCEEDED', 'An equation has at most 1,000 numerals and signs.');
  let at = 0;
  const here = (): number => tokens[at]?.position ?? end;
  const missing = (what: string): BXCError => new BXCError('SYNTAX', `${what} is missing here.`, here());
  const take = <Text extends string>(...texts: Text[]): Text | undefined => {
    const token = tokens[at];
    const text = texts.find((wanted: Text) => token?.kind === 'symbol' && token.text === wanted);
    if (text) at++;
    return text;
  };

  function operand(): Side {
    const [token, position] = [tokens[at], here()];
    if (take('√')) return { kind: '√', inner: operand(), position };
    if (take('(')) {
      const inner = sum();
      if (!take(')')) throw missing('A closing bracket');
      return { kind: '()', inner, position };
    }
    if (token?.kind !== 'numeral') throw missing('A numeral');
    at++;
    return token;
  }

  function factor(): Side {
    const position = here();
    if (take('-')) return { kind: 'negate', inner: factor(), position };
    const left = operand();
    const sign = here();
    return take('^') ? { kind: '^', left, right: factor(), position: sign } : left;
  }

  function chain(next: () => Side, ...signs: ('+' | '-' | '*' | '/')[]): Side {
    let left = next();
    for (let position = here(), kind = take(...signs); kind; position = here(), kind = take(...signs)) {
      left = { kind, left, right: next(), position };
    }
    return left;
  }

  const sum = (): Side => chain(() => chain(factor, '*', '/'), '+', '-');
  const left = sum();
  if (!take('=')) throw missing(at < tokens.length ? 'An operator' : 'An equals sign');
  const right = sum();
  if (at < tokens.length)
    throw take('=')
      ? new BXCError('SYNTAX', 'An equation has one equals sign.', tokens[at - 1].position)
      : missing('An operator');
  return [left, right];
}
