import { type Check, checkExplanation, listOf, mustBe, optional, record, text } from '../paper/check.ts';
import type { Explanation } from '../paper/explanation.ts';
import { isMistake } from './slips/mistakes.ts';

const FORMS: readonly unknown[] = [
  'word',
  'digits',
  'fraction',
  'remainder',
  'overflow',
  'solutions',
  'list',
  'factors',
  'codes',
  'text',
  'expansion',
];

const checkMistake = mustBe('the name of a mistake', isMistake);

const checkWorking = record({ method: text, digits: optional(record({ symbols: listOf(text), aliases: record({}) })) });

/** Validates the fields of an exercise that marking and worksheets read. */
export const checkExercise: Check = record(
  {
    question: text,
    answer: text,
    unit: optional(mustBe('text or null', (unit) => unit === null || typeof unit === 'string')),
    comment: optional(text),
    system: mustBe(
      'a base or a system',
      (system) => Boolean(system) && ['number', 'string', 'object'].includes(typeof system),
    ),
    format: optional(record({})),
    form: optional(mustBe(`one of ${FORMS.join(', ')}`, (form) => FORMS.includes(form))),
    slips: listOf(record({ mistake: checkMistake, answer: text })),
    explanation: (explanation, path) => {
      checkExplanation(explanation, path);
      record({ expression: text, workings: listOf(checkWorking) })(explanation, path);
      record({ result: text })((explanation as Explanation).workings[0], `${path}.workings[0]`);
    },
  },
  'the object that exercise or exerciseFrom returns',
);
