import type { Working } from './explanation.ts';

/** A description such as `FF from base 16 to base 10`, or a calculation whose value is the working's result. */
export type Title = string | { readonly calculation: string };

export function titleFields(title: Title): Pick<Working, 'title' | 'isCalculation'> {
  return typeof title === 'string'
    ? { title, isCalculation: false }
    : { title: title.calculation, isCalculation: true };
}
