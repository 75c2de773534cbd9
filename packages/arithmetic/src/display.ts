// How numbers appear in consoles, and the error for using a JavaScript operator on one.
import { BXCError } from './errors.ts';

export interface InspectOptions {
  readonly maxStringLength?: number | null;
}

const KEPT_AT_EACH_END = 40;

/** Returns the text for Node's console. A number longer than Node's limit for strings is shortened to its two ends. */
export function inspected(name: string, text: string, base: number, options?: InspectOptions): string {
  const isLong = text.length > Math.max(options?.maxStringLength ?? Infinity, 2 * KEPT_AT_EACH_END);
  const displayText = isLong
    ? `${text.slice(0, KEPT_AT_EACH_END)}…${text.slice(-KEPT_AT_EACH_END)}, ${text.replace(/\W/g, '').length} digits`
    : text;
  return `${name}(${displayText}, base ${base})`;
}

/**
 * Makes a browser's console show the digits. A console evaluates a getter automatically only if it is a built-in
 * function, and `toLocaleString` is a built-in that calls `toString`. On the prototype, the getter takes no memory per
 * number and is invisible to deep equality.
 */
export function showInBrowsers(prototype: object): void {
  Object.defineProperty(prototype, 'asText', { get: Object.prototype.toLocaleString });
}

export function operatorError(subject: string): BXCError {
  return new BXCError(
    'INVALID_ARGUMENT',
    `JavaScript operators do not work on ${subject}. Use its methods, such as add or compare. For text, use toString or a template literal: \`x=\${n}\`.`,
  );
}
