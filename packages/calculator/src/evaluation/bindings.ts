import { BXCError } from '@bxc/arithmetic';
import { isExact, type RealArithmetic, resolved, type Value } from '@bxc/math/real';
import type { Evaluation } from './options.ts';

/** A variable's value, and what was assumed in making it. */
export interface Binding {
  readonly value: Value;
  readonly assumptions: readonly string[];
}

/** The values as a later calculation takes them. */
export function valuesOfBindings(bindings: ReadonlyMap<string, Binding>, math: RealArithmetic): Record<string, Value> {
  const values: Record<string, Value> = {};
  for (const [name, { value, assumptions }] of bindings) {
    values[name] = assumptions.length > 0 ? math.withAssumptions(value, assumptions) : value;
  }
  return values;
}

function resolveIfPossible(value: Value): Value {
  try {
    return resolved(value);
  } catch (error) {
    if (error instanceof BXCError && error.code === 'LIMIT_EXCEEDED') return value;
    throw error;
  }
}

/** Programs get every rational value as a number, so one that was deferred is worked out when they read it. */
export function toPublicBindings(values: Record<string, Value>): Evaluation['bindings'] {
  for (const name in values) {
    const value = values[name];
    if (isExact(value) || !value.deferred || value.assumptions.length > 0) continue;
    const set = (other: unknown): unknown => Object.defineProperty(values, name, { value: other, writable: true });
    Object.defineProperty(values, name, { get: (): Value => resolveIfPossible(value), set });
  }
  return values;
}
