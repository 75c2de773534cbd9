import { offerThreads, startPool } from './pool-manager.ts';

/**
 * Once this settles, long operations share their work among `count` threads, the caller's among them, and stay
 * synchronous. The default is one for each core that the process may use, up to 8, and 1 ends the workers. Fewer start
 * where the process's limits would not bear so many.
 */
export async function useThreads(count?: number): Promise<void> {
  await Promise.all([offerThreads(count, 0), startPool()]);
}
