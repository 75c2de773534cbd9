import { offerThreads, startPool } from './pool-manager.ts';

/**
 * Starts worker threads that share the work of long operations, which stay synchronous. It works only in Node. The
 * promise resolves when the workers are ready. Fewer start if the process's resource limits do not allow so many.
 *
 * @param count The number of threads, including the calling one. The default is one for each core that the process may
 * use, up to 8. A count of 1 terminates the workers.
 * @throws {BXCError} The promise rejects with `INVALID_ARGUMENT` unless the count is a whole number from 1 to 256.
 * @example
 * await useThreads(2);
 * digitCount(factorial(100000)); // → 456574
 * await useThreads(1);
 */
export async function useThreads(count?: number): Promise<void> {
  await Promise.all([offerThreads(count, 0), startPool()]);
}
