// Puts a worker together from the parts that distribution/src/build-page-engine.ts makes. They stay in memory, so
// starting another one needs neither a server nor a network.

declare const ENGINE_PARTS: Readonly<Record<string, readonly string[]>>;
declare const bxcParts: Readonly<Record<string, () => void>>;

const loads = new Map<string, Promise<unknown>>();
const addresses = new Map<string, string>();

function load(part: string): Promise<unknown> {
  const loading =
    loads.get(part) ??
    new Promise((resolve, reject): void => {
      const script = Object.assign(document.createElement('script'), { src: `assets/${part}`, onload: resolve });
      script.onerror = (): void => {
        loads.delete(part);
        script.remove();
        reject(new Error(part));
      };
      document.head.append(script);
    });
  loads.set(part, loading);
  return loading;
}

/** The address of a worker that serves the jobs of a module. */
export async function workerAddress(module: string): Promise<string> {
  const parts = ENGINE_PARTS[module];
  await Promise.all(parts.map(load));
  if (!addresses.has(module)) {
    const source = `const parts = {${parts.map((part: string) => `"./${part}": ${bxcParts[part]}`)}}, made = {};
const take = (name) => made[name] ?? (parts[name](take, made[name] = {}), made[name]);
const jobs = take("./${parts[0]}");
jobs.serve(jobs);`;
    addresses.set(module, URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  }
  return addresses.get(module) as string;
}
