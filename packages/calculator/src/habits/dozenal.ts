// The digits X and E, which many books use for ten and eleven in base 12.
import { findScope } from '../syntax/clause.ts';
import type { Context, Habit } from './habit.ts';

const WORD = /(?<![\w$.#])(12#)?([\dXE.]+)(_12|₁₂)?(?![\w#])/gi;
const FINAL_TARGET = /(?= (?:to|into|as) [^()]*$)|$/;

export function dozenalDigits(source: string, { numerals, isVariable }: Context): Habit | undefined {
  const { system, reader } = numerals;
  // A lone x or e is more likely to be a variable or the constant.
  const word = [...source.matchAll(WORD)].find(
    ({ 0: text, 1: prefix, 2: digits, 3: suffix }) =>
      (prefix || suffix || (system.standard && system.base === 12)) &&
      /[XE]|\d[xe]|[xe]\d/.test(digits) &&
      !reader.reads(text) &&
      !isVariable(text),
  );
  if (!word) return undefined;
  const message = 'Base 12 writes ten and eleven as A and B. For the digits X and E, choose the base "dozenal".';
  const scope = findScope(source);
  const line = scope ? source.slice(0, scope.position).trimEnd() + source.slice(scope.end) : source;
  // In dozenal, the other letters would be taken for hexadecimal, and the constant e for a digit.
  const isMixed = word[1] || word[3] || /\b(?:[\dXE]*[A-DF][\dA-FX]*|e)\b/.test(line);
  return { message, position: word.index, rewrites: isMixed ? [] : [line.replace(FINAL_TARGET, ' from dozenal')] };
}
