// The page's worker, in parts that are loaded when a job first needs them. A page that is opened from a folder can
// neither fetch a file nor start a worker from one, but it can run a script. So each part is a script that leaves a
// function behind, and src/worker/engine.ts puts a worker together from the text of those functions.
import { build, type Rolldown } from 'vite';
import { JOB_MODULES } from '../../web/src/worker/job-modules.ts';

export interface Engine {
  readonly scripts: readonly { readonly fileName: string; readonly source: string }[];
  /** For each module, its part and then all those that it needs. */
  readonly parts: Readonly<Record<string, readonly string[]>>;
}

export async function buildEngine(): Promise<Engine> {
  const modules = [...new Set(Object.values(JOB_MODULES))];
  const { output } = (await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      write: false,
      target: 'es2022',
      modulePreload: false,
      rolldownOptions: {
        input: Object.fromEntries(modules.map((name: string) => [name, `packages/web/src/worker/${name}.ts`])),
        preserveEntrySignatures: 'allow-extension',
        output: {
          format: 'cjs',
          strict: true,
          comments: false,
          entryFileNames: '[name]-[hash].js',
          chunkFileNames: 'part-[hash].js',
        },
      },
    },
  })) as Rolldown.RolldownOutput;
  const chunks = output.filter((file): file is Rolldown.OutputChunk => file.type === 'chunk');
  const importsOf = new Map(chunks.map(({ fileName, imports }) => [fileName, imports]));

  function withImports(fileName: string): string[] {
    const needed = new Set([fileName]);
    for (const name of needed) for (const other of importsOf.get(name) ?? []) needed.add(other);
    return [...needed];
  }

  return {
    scripts: chunks.map(({ fileName, code }) => ({
      fileName: `assets/${fileName}`,
      source: `(self.bxcParts??={})["${fileName}"]=function(require,exports){${code}}`,
    })),
    parts: Object.fromEntries(
      chunks.filter(({ isEntry }) => isEntry).map(({ name, fileName }) => [name, withImports(fileName)]),
    ),
  };
}
