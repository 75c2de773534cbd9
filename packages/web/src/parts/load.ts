// A page that is opened from a folder cannot fetch, but it can run a script. So each part is a script that leaves a
// function behind in `bxcParts`.

declare global {
  const bxcParts: Readonly<Record<string, unknown>>;
}

export const NOT_LOADED =
  'A part of the page could not be loaded. It will be tried again: check the connection, or reload the page.';

/** A request that stalls would otherwise look like a long calculation. */
const PATIENCE_MS = 15_000;
const FIRST_PAUSE_MS = 1000;
const LONGEST_PAUSE_MS = 10_000;

const requests = new Map<string, Promise<void>>();

/** Settles when the file has arrived or has failed to. */
function request(file: string): Promise<void> {
  const pending =
    requests.get(file) ??
    new Promise<void>((resolve): void => {
      const script = Object.assign(document.createElement('script'), { src: `assets/${file}` });
      const timer = setTimeout(end, PATIENCE_MS);
      function end(): void {
        clearTimeout(timer);
        script.remove();
        resolve();
      }
      script.onload = end;
      script.onerror = end;
      document.head.append(script);
    }).then((): void => void requests.delete(file));
  requests.set(file, pending);
  return pending;
}

/**
 * Tries until the files are there or the function that it returns is called. `onFailure` hears of the first failure.
 * Where they are there already, `onLoad` is still called later.
 */
export function loadParts(files: readonly string[], onLoad: () => void, onFailure: () => void): () => void {
  // A host may answer with something else, so only the function left behind counts.
  const absent = (): string[] => files.filter((file: string): boolean => !bxcParts[file]);
  let isWanted = true;

  async function attempt(failures: number): Promise<void> {
    if (isWanted) await Promise.all(absent().map(request));
    if (!isWanted) return;
    if (absent().length === 0) return onLoad();
    if (failures === 0) onFailure();
    setTimeout(attempt, Math.min(FIRST_PAUSE_MS * 2 ** failures, LONGEST_PAUSE_MS), failures + 1);
  }

  attempt(0);
  return (): void => {
    isWanted = false;
  };
}
