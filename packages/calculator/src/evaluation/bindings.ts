// The variables that a calculation assigns, and the forms in which it hands them on.
import { BXCError } from '@bxc/arithmetic';
import { isExact, type RealArithmetic, resolved, type Value } from '@bxc/math/real';
import type { Evaluation } from './options.ts';

/** A variable's value, and the assumptions that were made in computing it. */
export interface Binding {
  readonly value: Value;
  readonly assumptions: readonly string[];
}

/** Returns the values for a later calculation. A value that depends on assumptions carries them with it. */
export function valuesOfBindings(bindings: ReadonlyMap<string, Binding>, math: RealArithmetic): Record<string, Value> {
  const values: Record<string, Value> = {};
  for (const name of bindings.keys()) {
    const { value, assumptions } = bindings.get(name) as Binding;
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

/** The public API gives every rational value as a `BXCNumber`, so a deferred one is computed when it is read. */
export function toPublicBindings(values: Record<string, Value>): Evaluation['bindings'] {
  for (const name in values) {
    const value = values[name];
    if (isExact(value) || !value.deferred || value.assumptions.length > 0) continue;
    const set = (newValue: unknown): unknown =>
      Object.defineProperty(values, name, { value: newValue, writable: true });
    Object.defineProperty(values, name, { get: (): Value => resolveIfPossible(value), set });
  }
  return values;
}
