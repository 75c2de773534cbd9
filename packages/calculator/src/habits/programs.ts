// Loops and definitions, which the calculator does not have.
import type { Habit } from './habit.ts';

const LOOP = /(?<![\w$])(?:(?:for(?:prime|step|div|each)?|while|until)\s*\(|(?:for|while) +[$a-z])/;
const DEFINITION =
  /(?<![\w$])(?:define|def|function) +\w+ ?\(|(?<=(?:^|[;\n]) *)[a-z]\w*\( *\$?[a-z]\w*(?:, *\$?[a-z]\w*)* *\) *:?=(?!=) *[^\s?]/i;

export function programming(source: string): Habit | undefined {
  const [loop, definition] = [source.search(LOOP), source.search(DEFINITION)];
  if (loop < 0 && definition < 0) return undefined;
  const missing = definition < 0 ? 'loops' : 'user-defined functions';
  return {
    message: `The calculator has no ${missing}. For a sum or a product, use a range, as in sum($k = 1..10, $k^2). For a program, use the bxc library in JavaScript.`,
    position: definition < 0 ? loop : definition,
  };
}
