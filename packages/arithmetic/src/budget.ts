// Abandons optional work, such as the result shown beside a suggestion, as soon as it would become slow.

/** Work is counted and not timed, so that every machine abandons the same calculations. */
export interface Budget {
  /** The most digits that any intermediate result may have. */
  readonly digits: number;
  /** The most limb products that a search, such as factoring, may take. */
  readonly work: number;
}

/** A few milliseconds of arithmetic, or a fraction of a second of factoring. */
export const QUICK_BUDGET: Budget = { digits: 10_000, work: 1e8 };

/** This is not a `BXCError`, so code that catches errors about bad input lets it pass through to `withBudget`. */
class BudgetExceededError extends Error {}

/** The budget of the innermost `withBudget` call. As an argument, it would have to pass through every public method. */
let activeBudget: Budget | undefined;

/** Returns the result of the synchronous `task`, or undefined if it exceeds the budget. */
export function withBudget<T>(budget: Budget, task: () => T): T | undefined {
  const outer = activeBudget;
  activeBudget = budget;
  try {
    return task();
  } catch (error) {
    if (error instanceof BudgetExceededError) return undefined;
    throw error;
  } finally {
    activeBudget = outer;
  }
}

/** Abandons the task of the enclosing `withBudget` call, if there is one and it does not allow this amount. */
export function checkBudget(resource: keyof Budget, amount: number): void {
  if (activeBudget && amount > activeBudget[resource]) throw new BudgetExceededError();
}
