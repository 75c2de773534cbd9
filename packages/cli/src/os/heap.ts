// Finds the size of the JavaScript heap, so that an expression too long for it can be rejected.

const OLD_SPACE_FLAG = /(?<=--max[-_]old[-_]space[-_]size=)\d+/g;
/** V8's limit includes its space for new objects, which by default is a small fraction of it. */
const OLD_SPACE_FRACTION = 0.85;

/** How many bytes of long-lived objects this thread can hold. */
export function heapSize(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const megabytes = Number(flags.match(OLD_SPACE_FLAG)?.at(-1));
  if (megabytes > 0) return megabytes * 2 ** 20;
  return OLD_SPACE_FRACTION * process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
}
