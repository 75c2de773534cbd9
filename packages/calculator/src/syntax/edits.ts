// Edits to an expression's text, from which suggestions are made.
import { BXCError, type BXCErrorCode } from '@bxc/arithmetic';
import { withSuggestion } from '@bxc/arithmetic/errors';

/** Puts `text` in place of source[start, end). */
export type Edit = readonly [start: number, end: number, text: string];

export const insert = (at: number, text: string): Edit => [at, at, text];
export const bracket = (start: number, end: number): Edit[] => [insert(start, '('), insert(end, ')')];

/** Applies edits, which must not overlap. */
export function rewrite(source: string, edits: readonly Edit[]): string {
  let [text, copiedUpTo] = ['', 0];
  for (const [start, end, replacement] of [...edits].sort((x: Edit, y: Edit) => x[0] - y[0])) {
    text += source.slice(copiedUpTo, start) + replacement;
    copiedUpTo = Math.max(copiedUpTo, end);
  }
  return text + source.slice(copiedUpTo);
}

/** Returns an edit that inserts a word operator, with the spaces that it needs. */
export function asWord(source: string, start: number, end: number, word: string): Edit {
  return [start, end, `${source[start - 1] === ' ' ? '' : ' '}${word}${source[end] === ' ' ? '' : ' '}`];
}

/** Returns an error whose suggestion is the edited source. The evaluator keeps the suggestion only if it runs. */
export function expressionError(
  source: string,
  message: string,
  position: number,
  edits?: readonly Edit[],
  code: BXCErrorCode = 'SYNTAX',
): BXCError {
  const error = new BXCError(code, message, position);
  return edits ? withSuggestion(error, rewrite(source, edits)) : error;
}
