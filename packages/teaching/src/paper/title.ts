import { type Message, textOf, type Wording } from '../messages/message.ts';
import type { Working } from './explanation.ts';

/**
 * A description such as `FF from base 16 to base 10`, or a calculation whose value is the working's result. A string
 * must have no words in it.
 */
export type Title = Message | string | { readonly calculation: Message | string };

export function titleFields(title: Title, wording: Wording): Pick<Working, 'title' | 'isCalculation'> {
  return typeof title !== 'string' && 'calculation' in title
    ? { title: textOf(title.calculation, wording), isCalculation: true }
    : { title: textOf(title, wording), isCalculation: false };
}
