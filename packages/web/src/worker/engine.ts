// A page that is opened from a folder cannot start a worker from a file, so a worker is made from the text of the
// functions that its parts left behind. They stay in memory: starting another one needs no network.
import { loadParts } from '../parts/load.ts';

declare const WORKER_FILE: string;

const lazyFiles = new Set<string>();
let address: string | undefined;

function assemble(): string {
  const parts = [...lazyFiles].map((file: string): string => `"${file}": ${bxcParts[file]}`);
  const source = `(${bxcParts[WORKER_FILE]})({${parts}}, (report) => postMessage(report));`;
  return URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
}

/** Gives the address of a worker that has these parts and all that were loaded before. Otherwise as `loadParts`. */
export function loadEngine(
  files: readonly string[],
  onLoad: (address: string) => void,
  onFailure: () => void,
): () => void {
  function include(): void {
    const before = lazyFiles.size;
    for (const file of files) lazyFiles.add(file);
    if (address === undefined || lazyFiles.size > before) address = assemble();
    onLoad(address);
  }
  return loadParts([WORKER_FILE, ...files], include, onFailure);
}
