// Fills in the field that a stored working may lack, by reading its title.
// The pattern matches the wording of that stored data, so it must not follow any change to today's wording.
import type { Working } from './paper/explanation.ts';

const CONVERSION_OR_EQUATION = / (?:base|from|as) |(?<![=<>!])[=＝](?!=)/;

export function migrateWorking(working: Working): Working {
  if (working.isCalculation !== undefined) return working;
  return { ...working, isCalculation: !CONVERSION_OR_EQUATION.test(working.title) };
}
