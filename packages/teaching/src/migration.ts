// Fills in the fields that stored exercises and explanations may lack, by reading their English.
// The patterns match the wording of that stored data, so they must not follow any change to today's wording.
import type { Working } from './paper/explanation.ts';
import type { Exercise } from './practice/exercise.ts';
import { countedNoun } from './practice/marking/units.ts';

/** Where the generated question starts, after any comment by the teacher. */
const QUESTION_START = /(?:^| )(?:Work out|The number|Write) (?!.* (?:Work out|The number) )/;
const CONVERSION_OR_EQUATION = / (?:base|from|as) |(?<![=<>!])[=＝](?!=)/;

export function migrateExercise(exercise: Exercise): Exercise {
  if (exercise.unit !== undefined) return exercise;
  const { question } = exercise;
  const comment = question.slice(0, Math.max(0, question.search(QUESTION_START)));
  return { ...exercise, unit: countedNoun(question), comment };
}

export function migrateWorking(working: Working): Working {
  if (working.isCalculation !== undefined) return working;
  return { ...working, isCalculation: !CONVERSION_OR_EQUATION.test(working.title) };
}
