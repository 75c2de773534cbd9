import { floatLayoutOf, type PreparedSystem, type Special } from '@bxc/convert/internal';
import { direct } from '../paper/direct.ts';
import type { Working } from '../paper/explanation.ts';

const FIELDS: Readonly<Record<Special['kind'], readonly [name: string, fields: string]>> = {
  zero: ['zero', 'an exponent and a fraction of all zeros'],
  infinity: ['infinity', 'an exponent of all ones and a fraction of all zeros'],
  nan: ['NaN', 'an exponent of all ones and a fraction that is not zero'],
};

/** These patterns are set aside by the standard, so there is nothing to work out. */
export function specialFloat({ kind, isNegative }: Special, system: PreparedSystem, pattern: string): Working {
  const [name, fields] = FIELDS[kind];
  const title = `${isNegative ? 'Minus ' : ''}${name} in ${system.name}`.replace(/^./, (first) => first.toUpperCase());
  const sentence = floatLayoutOf(system)?.encodeSpecial
    ? `${title} has a sign bit of ${isNegative ? 1 : 0}, ${fields}: ${pattern}.`
    : `This form has only one zero, with no sign: ${pattern}.`;
  return direct(title, system.base, pattern, true, sentence);
}
