// Builds the page or its worker in parts, which web/src/parts/linker.ts joins. The parts are CommonJS, where an import
// is looked up at each use, so the source imports a lazy module as it does any other.
import { runInNewContext } from 'node:vm';
import { build, parseAst, type Rolldown } from 'vite';
import type { LazyPart, Missing } from '../../web/src/parts/linker.ts';
import type { Parts } from './lazy-parts.ts';
import { partScript, type Script } from './page-scripts.ts';

export interface Program {
  /** The text of a function that takes the last two arguments of `link`, runs the program and gives its `require`. */
  readonly start: string;
  readonly parts: readonly Script[];
  readonly lazy: Readonly<Record<string, LazyPart>>;
}

type Chunk = Rolldown.OutputChunk;

async function bundle(options: Rolldown.RolldownOptions, constants: Record<string, string> = {}): Promise<Chunk[]> {
  const { output } = (await build({
    configFile: false,
    logLevel: 'warn',
    define: Object.fromEntries(Object.entries(constants).map(([name, text]) => [name, JSON.stringify(text)])),
    build: {
      write: false,
      target: 'es2022',
      modulePreload: false,
      rolldownOptions: {
        ...options,
        preserveEntrySignatures: 'allow-extension',
        output: { format: 'cjs', strict: true, comments: false, ...options.output },
      },
    },
  })) as Rolldown.RolldownOutput;
  return output.map((file): Chunk => {
    if (file.type === 'chunk') return file;
    throw new Error(`A script of the page imports ${file.fileName}. Styles belong in styles/index.css.`);
  });
}

function partOf(moduleId: string, parts: Parts): string | undefined {
  const path = moduleId.replaceAll('\\', '/').replace(/.*\/(packages|node_modules)\//, '');
  return Object.keys(parts).find((name: string) => parts[name].some((start: string) => path.startsWith(start)));
}

/** The exports that are declared with `function`. Any other export loads its part as soon as it is looked at. */
function functionsOf({ code }: Chunk): string[] {
  const declared = new Set(parseAst(code).body.map((node) => node.type === 'FunctionDeclaration' && node.id?.name));
  const exported = code.matchAll(
    /defineProperty\(exports,.([\w$]+).,\{enumerable:!0,get:function\(\)\{return ([\w$]+)\}/g,
  );
  return [...exported].filter(([, , local]) => declared.has(local)).map(([, name]) => name);
}

const factoryOf = ({ code }: Chunk): string => `function(require,exports){${code}}`;

export async function buildProgram(entry: string, parts: Parts, constants: Record<string, string>): Promise<Program> {
  const [linker] = await bundle({ input: 'packages/web/src/parts/linker.ts' });
  const groups = Object.keys(parts).map((name) => ({ name, test: (id: string) => partOf(id, parts) === name }));
  const output: Rolldown.OutputOptions = {
    entryFileNames: 'main',
    chunkFileNames: '[name]',
    minifyInternalExports: true,
    codeSplitting: { includeDependenciesRecursively: false, groups },
  };
  const chunks = await bundle({ input: entry, output }, constants);
  const lazyChunks = new Map(chunks.filter(({ name }) => name in parts).map((chunk) => [chunk.fileName, chunk]));
  const scriptOf = (chunk: Chunk): Script => partScript(chunk.name, factoryOf(chunk));

  function filesFor(chunk: Chunk): string[] {
    const needed = new Set([chunk]);
    for (const { imports } of needed) for (const name of imports) needed.add(lazyChunks.get(name) ?? chunk);
    return [...needed].map((other: Chunk): string => scriptOf(other).file);
  }

  const lazy = Object.fromEntries(
    [...lazyChunks].map(([name, chunk]) => [`./${name}`, { files: filesFor(chunk), functions: functionsOf(chunk) }]),
  );
  const eager = chunks
    .filter(({ fileName }) => !lazyChunks.has(fileName))
    .map((chunk: Chunk): string => `"./${chunk.fileName}":${factoryOf(chunk)}`);
  const start = `function(loaded,report){const linker={};(${factoryOf(linker)})(null,linker);
const take=linker.link({eager:{${eager}},lazy:${JSON.stringify(lazy)}},loaded,report);take("./main");return take}`;
  return { start, parts: [...lazyChunks.values()].map(scriptOf), lazy };
}

/** Throws unless the worker starts with no lazy part, and each of those starts when it is the first to be used. */
export function checkStart({ start, parts, lazy }: Program): void {
  const host = { bxcParts: {}, addEventListener(): void {}, TextEncoder, TextDecoder };
  const run = runInNewContext(`${parts.map(({ source }) => source).join(';')};(${start})`, host);
  let needed: string | undefined;
  try {
    run({}, ({ missing }: Missing): void => {
      needed ??= missing[0];
    });
  } catch (error) {
    if (needed === undefined) throw error;
  }
  if (needed)
    throw new Error(`The worker uses ${needed} as it starts. Use it inside a function, or see lazy-parts.ts.`);
  // Looking at any property but a function of its own starts a part.
  for (const name of Object.keys(lazy)) Reflect.get(run(host.bxcParts)(name), 'constructor');
}
