// Strips what a pupil may write around an answer, such as "Answer:", a unit or a dropped carry, and tidies its spacing.

import { DASHES, INVISIBLES } from '@bxc/convert/reading';
import type { Task } from './task.ts';
import { isOtherUnit, isUnit, UNIT_WORD } from './units.ts';

const LEAD_IN =
  /^(?:(?:(?:the )?(?:answer|ans|result)(?: is\b| ?[:=]| )|(?:the )?(?:ascii )?(?:text|word|message|character|letter|code|number|numeral|value|size|digit|bit|carry|sum|total|difference|product|quotient|root|solution)s?(?: (?:is|are|says|reads|spells)\b:?| ?[:=])|it(?: is|'s| says| reads| spells) |x ?=|[=≈]) ?)+/i;
const UNIT = new RegExp(String.raw`^\p{Sc}|(?<=[ \d)])(?:${UNIT_WORD}|[\p{Sc}%°])$`, 'u');
const DROPPED_CARRY = /^(?:\(1\)|\[1\]|1 ?\|) ?|,? \(?carry 1\)?$/i;
const TIME = /^(\d+) ?h[a-z]*,? ?(\d+) ?m[a-z]*,?(?: and)? ?(\d+) ?s[a-z]*$/i;

const alphanumericsOf = (text: string): string => text.replace(/[^\da-z]/gi, '').toLowerCase();

/** Removes a left side that only repeats the question, as in `34 + 23 = 57`. */
function withoutQuestion(text: string, { explanation }: Task): string {
  const [left, right, ...furtherSides] = text.replace(/ x /g, ' ').split('=');
  const questionText = alphanumericsOf(explanation.expression.split(/;| to /)[0]);
  return right && furtherSides.length === 0 && alphanumericsOf(left) === questionText ? right.trim() : text;
}

function withoutUnit(text: string, exercise: Task): string {
  const unit = UNIT.exec(text);
  if (!unit || !isUnit(unit[0], exercise)) return text;
  return (unit.index === 0 ? text.slice(1) : text.slice(0, unit.index)).trim();
}

/** Returns the number of an answer that ends in another unit than the one asked for, as in `7 B` for bits. */
export function numberInOtherUnit(text: string, exercise: Task): string | undefined {
  const unit = UNIT.exec(text);
  return unit && isOtherUnit(unit[0], exercise) ? text.slice(0, unit.index).trim() : undefined;
}

/** Returns whether the working strikes out a final carry, which a pupil may still show beside the answer. */
function dropsCarry({ explanation }: Task): boolean {
  return explanation.workings.some(
    ({ method, grids }) =>
      (method === 'word-addition' || method === 'complement') &&
      grids.some(({ cells }) => cells.some(({ text, struckAt }) => text === '1' && struckAt !== undefined)),
  );
}

/** Returns the answer itself, without the text around it. */
export function normaliseAnswer(entry: string, exercise: Task): string {
  const tidied = entry
    .replace(new RegExp(`[${INVISIBLES}]`, 'g'), '')
    .replace(new RegExp(`[${DASHES}]`, 'g'), '-')
    .replace(/[！-～]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .trim()
    .replace(LEAD_IN, '')
    .replace(/(?<!\.)\.$/, '')
    .replace(/^["“'](.+)["”']$/, '$1');
  const text = withoutUnit(withoutQuestion(tidied, exercise), exercise)
    .replace(/^(?:minus|negative|-) /i, '-')
    .replace(/ ?([/:]) ?/g, '$1');
  if (exercise.system === 'time') return text.replace(TIME, '$1:$2:$3');
  return dropsCarry(exercise) ? text.replace(DROPPED_CARRY, '') : text;
}
