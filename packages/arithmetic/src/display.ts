// How a number shows in consoles, and what it says when an operator is used on it.
import { BXCError } from './errors.ts';

export interface InspectOptions {
  readonly maxStringLength?: number | null;
}

const KEPT_AT_EACH_END = 40;

/** For Node. A number that is longer than the strings it would print whole keeps just its ends. */
export function inspected(name: string, text: string, base: number, options?: InspectOptions): string {
  const isLong = text.length > Math.max(options?.maxStringLength ?? Infinity, 2 * KEPT_AT_EACH_END);
  const shown = isLong
    ? `${text.slice(0, KEPT_AT_EACH_END)}…${text.slice(-KEPT_AT_EACH_END)}, ${text.replace(/\W/g, '').length} digits`
    : text;
  return `${name}(${shown}, base ${base})`;
}

/**
 * A browser's console runs a getter unasked only if it is built in, and this built-in calls `toString`.
 * On the prototype it costs a number nothing, and deep equality does not see it.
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
