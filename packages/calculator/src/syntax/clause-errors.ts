// Errors and rewrites for a clause such as `to hex` or `in roman` that cannot be used as it is written.
import type { BXCError } from '@bxc/arithmetic';
import { quote } from '@bxc/arithmetic/errors';
import { parse, systemNames } from '@bxc/convert';
import type { Clause } from './clause.ts';
import { type Edit, expressionError } from './edits.ts';
import { findPrecisionPhrase } from './precision-phrase.ts';

export function misplacedClause(source: string, { position, end }: Clause): BXCError {
  const phrase = findPrecisionPhrase(source.slice(position));
  if (phrase) {
    const unit = phrase.option === 'places' ? 'places' : 'significant digits';
    return expressionError(
      source,
      `The number of ${unit} cannot be written in the expression. Use the setting for ${unit} instead.`,
      position,
    );
  }
  return expressionError(
    source,
    `${quote(source.slice(position, end))} names a system, so it must end the expression.`,
    position,
  );
}

/**
 * Returns edits that rewrite each numeral of the clause's system in decimal. Throws if a word is not such a numeral.
 */
export function decimalRewriteEdits(
  source: string,
  { word, name, position, end }: Clause,
  base: number,
): Edit[] | undefined {
  if (!systemNames().includes(name)) return undefined;
  const words = [...source.slice(0, position).matchAll(/[^\s()]+/g)].filter(([text]) => /[\p{L}\p{N}]/u.test(text));
  const numerals = words.map(({ 0: text, index }): Edit => {
    const decimal = parse(text, name).toString(10);
    const marked = base === 10 ? decimal : decimal.replace(/(?<![\d.(])\d/g, '10#$&');
    return [index, index + text.length, /[-/]/.test(decimal) ? `(${marked})` : marked];
  });
  const start = source.slice(0, position).trimEnd().length;
  return [...numerals, [start, end, word === 'in' && source.slice(end).trim() === '' ? ` to ${name}` : '']];
}
