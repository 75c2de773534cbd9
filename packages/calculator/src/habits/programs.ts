// Loops, definitions and conditional statements, which the calculator does not have.
import { functionNamed } from '../syntax/functions.ts';
import type { Habit } from './habit.ts';

const LOOP = /(?<![\w$])(?:(?:for(?:prime|step|div|each)?|while|until)\s*\(|(?:for|while) +[$a-z])/;
const DEFINITION =
  /(?<![\w$])(?:define|def|function) +\w+ ?\(|(?<=(?:^|[;\n]) *)[a-z]\w*\( *\$?[a-z]\w*(?:, *\$?[a-z]\w*)* *\) *:?=(?!=) *[^\s?]/i;
const CONDITIONAL = /(?<![\w$])if\b.*\b(?:then|else)\b|(?:[<>]|[=!]=)[^?<>=]*\?[^?:]*:/;

export function programming(source: string): Habit | undefined {
  const match = DEFINITION.exec(source);
  // `sin(x) = 0.5` is an equation.
  const definition = match && !functionNamed(match[0].split('(')[0]) ? match.index : -1;
  const loop = source.search(LOOP);
  if (loop < 0 && definition < 0) return undefined;
  const missing = definition < 0 ? 'loops' : 'user-defined functions';
  return {
    message: `The calculator has no ${missing}. For a sum or a product, use a range, as in sum($k = 1..10, $k^2). For a program, use the bxc library in JavaScript.`,
    position: definition < 0 ? loop : definition,
  };
}

export function conditional(source: string): Habit | undefined {
  const position = source.search(CONDITIONAL);
  return position < 0 ? undefined : { message: 'To choose between two values, write if(condition, a, b).', position };
}
