// Works out how many threads the process can afford. A limit that cannot be read, as outside Linux, is treated as
// unlimited.

export const MAX_THREADS = 256;
/** The default never exceeds this, since a container may share its host's cores with no quota that says so. */
export const MAX_DEFAULT_THREADS = 8;

// Running out of any of these resources can end the process with no error to catch. So each thread is budgeted several
// times what it really uses, which leaves most of every limit for the calculation.
const MEMORY_PER_THREAD = 100 * 2 ** 20;
/** V8 reserves 10 GB of addresses for each WebAssembly memory, and threads need one more of those. */
const ADDRESS_SPACE_PER_THREAD = 16 * 2 ** 30;
const OPEN_FILES_PER_THREAD = 32;
const TASKS_PER_THREAD = 16;

function read(path: string): string {
  try {
    return process.getBuiltinModule('node:fs').readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/** The system writes "max", "unlimited" or -1 where there is no limit. */
function parseLimit(value: string | number | undefined): number {
  return Number(value) > 0 ? Number(value) : Infinity;
}

function resourceLimit(name: string): number {
  return parseLimit(new RegExp(`^Max ${name} +(\\S+)`, 'm').exec(read('/proc/self/limits'))?.[1]);
}

/**
 * The lowest limit that the process's control group, of version 1 or 2, or any group above it sets. In a container the
 * root may be the only one of them that is visible.
 */
function cgroupLimit(controller: string, limitIn: (folder: string) => number): number {
  let lowest = Infinity;
  for (const [, controllers, path] of read('/proc/self/cgroup').matchAll(/^\d+:([^:\n]*):(.*)$/gm)) {
    if (controllers !== '' && !controllers.split(',').includes(controller)) continue;
    let folder = controllers === '' ? '/sys/fs/cgroup' : `/sys/fs/cgroup/${controller}`;
    lowest = Math.min(lowest, limitIn(folder));
    for (const name of path.split('/').filter(Boolean)) {
      folder += `/${name}`;
      lowest = Math.min(lowest, limitIn(folder));
    }
  }
  return lowest;
}

function cpuQuotaIn(folder: string): number {
  const text = read(`${folder}/cpu.max`) || read(`${folder}/cpu.cfs_quota_us`) + read(`${folder}/cpu.cfs_period_us`);
  const [quota, period] = text.split(/\s+/);
  return parseLimit(Number(quota) / Number(period));
}

function memoryLimitIn(folder: string): number {
  return parseLimit(read(`${folder}/memory.max`) || read(`${folder}/memory.limit_in_bytes`));
}

/** The cores that the process may use. A CPU quota can make this a fraction, and Node 20 does not look at one. */
export function usableCores(): number {
  return Math.min(process.getBuiltinModule('node:os').availableParallelism(), cgroupLimit('cpu', cpuQuotaIn));
}

/** Returns the requested count of threads, or else the default, lowered to what the process's limits allow. */
export function affordableThreads(requested: number | undefined): number {
  if (requested === 1) return 1;
  const os = process.getBuiltinModule('node:os');
  const tasks = cgroupLimit('pids', (folder: string): number => parseLimit(read(`${folder}/pids.max`)));
  const count = Math.min(
    requested ?? Math.min(MAX_DEFAULT_THREADS, usableCores()),
    Math.min(os.totalmem(), cgroupLimit('memory', memoryLimitIn)) / MEMORY_PER_THREAD,
    resourceLimit('address space') / ADDRESS_SPACE_PER_THREAD,
    resourceLimit('data size') / ADDRESS_SPACE_PER_THREAD,
    resourceLimit('open files') / OPEN_FILES_PER_THREAD,
    Math.min(resourceLimit('processes'), tasks) / TASKS_PER_THREAD,
  );
  return Math.max(1, Math.floor(count));
}
