// What a pupil writes around an answer: a lead-in, a unit, a dropped carry, and a spacing of their own.
import { DASHES, INVISIBLES } from '@bxc/convert/reading';
import type { Exercise } from '../exercise.ts';

const LEAD_IN = /^(?:(?:(?:the )?(?:answer|ans|result)(?: is\b| ?[:=]| )|it(?: is|'s) |x ?=|[=≈]) ?)+/i;
const QUESTION_ITSELF = /(?:^| )(?:Work out|The number|Write) (?!.* (?:Work out|The number) )/;
const CARRY = /^(?:\(1\)|\[1\]|1 ?\|) ?|,? \(?carry 1\)?$/i;
const TIME = /^(\d+) ?h[a-z]*,? ?(\d+) ?m[a-z]*,?(?: and)? ?(\d+) ?s[a-z]*$/i;
const OTHER_SPELLINGS: ReadonlyMap<string, RegExp> = new Map([
  ['kilobytes', /^(?:ki?b|kbytes?|kibibytes?)$/i],
  ['zeros', /^zeroes$/i],
]);

const alphanumericsOf = (text: string): string => text.replace(/[^\da-z]/gi, '').toLowerCase();
const singular = (word: string): string => word.toLowerCase().replace(/(?<=.)s$/, '');

/** As in `34 + 23 = 57`, where the left side is the question again. */
function withoutQuestion(text: string, { explanation }: Exercise): string {
  const [left, right, ...more] = text.replace(/ x /g, ' ').split('=');
  const asked = alphanumericsOf(explanation.expression.split(/;| to /)[0]);
  return right && more.length === 0 && alphanumericsOf(left) === asked ? right.trim() : text;
}

/** What "how many" counts, or else any word of the teacher's own sentence. */
function isUnit(word: string, { question }: Exercise): boolean {
  const counted = /how many (?:more |fewer )?(\p{L}+)/iu.exec(question)?.[1];
  if (counted)
    return counted.toLowerCase().startsWith(singular(word)) || OTHER_SPELLINGS.get(counted)?.test(word) === true;
  const story = question.slice(0, Math.max(0, question.search(QUESTION_ITSELF)));
  const words: string[] = story.match(/\p{L}{2,}|(?<=\d ?)\p{L}|[\p{Sc}%°]/gu) ?? [];
  return words.map(singular).includes(singular(word));
}

function withoutUnit(text: string, exercise: Exercise): string {
  const unit = /^\p{Sc}|(?<=[ \d)])(?:\p{L}+|[\p{Sc}%°])$/u.exec(text);
  if (!unit || !isUnit(unit[0], exercise)) return text;
  return (unit.index === 0 ? text.slice(1) : text.slice(0, unit.index)).trim();
}

/** The working strikes out a carry that has no place in the answer. */
function dropsCarry({ explanation }: Exercise): boolean {
  return explanation.workings.some(
    ({ method, grids }) =>
      (method === 'word-addition' || method === 'complement') &&
      grids.some(({ cells }) => cells.some(({ text, struckAt }) => text === '1' && struckAt !== undefined)),
  );
}

/** The entry without what only dresses it. */
export function normaliseAnswer(entry: string, exercise: Exercise): string {
  const tidy = entry
    .replace(new RegExp(`[${INVISIBLES}]`, 'g'), '')
    .replace(new RegExp(`[${DASHES}]`, 'g'), '-')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .trim()
    .replace(LEAD_IN, '')
    .replace(/(?<!\.)\.$/, '')
    .replace(/^["“'](.+)["”']$/, '$1');
  const text = withoutUnit(withoutQuestion(tidy, exercise), exercise)
    .replace(/^(?:minus|negative|-) /i, '-')
    .replace(/ ?([/:]) ?/g, '$1');
  if (exercise.system === 'time') return text.replace(TIME, '$1:$2:$3');
  return dropsCarry(exercise) ? text.replace(CARRY, '') : text;
}
