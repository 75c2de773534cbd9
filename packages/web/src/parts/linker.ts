// Joins the parts of a program: the page, or its worker. The build puts a copy at the head of each program.

type Exports = Record<string, unknown>;
export type Factory = (require: (name: string) => Exports, exports: Exports) => void;

export interface LazyPart {
  /** Its own file, and then those of the parts that it imports. */
  readonly files: readonly string[];
  /** The exports that may be held, as in a table, before the part is there. */
  readonly functions: readonly string[];
}

export interface Layout {
  readonly eager: Readonly<Record<string, Factory>>;
  readonly lazy: Readonly<Record<string, LazyPart>>;
}

/** Names the files to load before trying again. */
export interface Missing {
  readonly missing: readonly string[];
}

/**
 * Gives the program's `require`. A lazy part runs when it is first used. If it is not in `loaded` by then, it is
 * reported before anything is thrown, so no `catch` on the way can hide it.
 */
export function link(
  { eager, lazy }: Layout,
  loaded: Readonly<Record<string, Factory>>,
  report?: (report: Missing) => void,
): (name: string) => Exports {
  const evaluated: Record<string, Exports> = {};
  const standIns: Record<string, Exports> = {};

  function evaluate(name: string, factory: Factory): Exports {
    if (!evaluated[name]) {
      evaluated[name] = {};
      factory(take, evaluated[name]);
    }
    return evaluated[name];
  }

  function exportOf(name: string, key: string): unknown {
    const missing = lazy[name].files.filter((file: string): boolean => !loaded[file]);
    if (missing.length > 0) {
      report?.({ missing });
      throw Object.assign(new Error(`The part ${name} is not loaded.`), { missing });
    }
    const exports = evaluate(name, loaded[lazy[name].files[0]]);
    if (key in exports) return exports[key];
    throw new Error(`The part ${name} is needed before it has finished starting.`);
  }

  /** Its functions stay the same once the part is there, or a view would be mounted anew. */
  function standInFor(name: string): Exports {
    const functions: Exports = Object.create(null);
    for (const key of lazy[name].functions) {
      let real: ((...inputs: unknown[]) => unknown) | undefined;
      functions[key] = (...inputs: unknown[]): unknown => {
        real ??= exportOf(name, key) as (...inputs: unknown[]) => unknown;
        return real(...inputs);
      };
    }
    return new Proxy(functions, { get: (_, key: string): unknown => functions[key] ?? exportOf(name, key) });
  }

  function take(name: string): Exports {
    if (name in eager) return evaluate(name, eager[name]);
    standIns[name] ??= standInFor(name);
    return standIns[name];
  }

  return take;
}
