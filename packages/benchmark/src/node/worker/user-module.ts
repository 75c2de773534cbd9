// Loads a user's own contender: a file whose default export is `{ name, prepare, run, print }`.
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Arithmetic, type Library, libraryOf } from '../../contenders/library.ts';

interface UserModule {
  readonly name?: string;
  prepare?(text: string, base: number): unknown;
  run(x: unknown, y: unknown): unknown;
  print?(result: unknown, base: number): unknown;
}

/** A mistake in the module. Its message is written for the module's author. */
export class ModuleError extends Error {}

const SHAPE =
  'Its default export must be an object such as { name, prepare(text, base), run(x, y), print(result, base) }';
/** One line of text that a terminal and XML can both hold. */
const VALID_NAME = /^(?=.*\S)[^\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069\ufffe\uffff]{1,60}$/u;

async function importModule(path: string): Promise<UserModule> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new ModuleError(stats ? 'It is not a file.' : 'There is no such file.');
  const { default: exported } = await import(pathToFileURL(path).href);
  if (typeof exported?.run !== 'function') throw new ModuleError(`${SHAPE}, but it has no run function.`);
  for (const key of ['prepare', 'print']) {
    if (exported[key] !== undefined && typeof exported[key] !== 'function') {
      throw new ModuleError(`${SHAPE}, but its ${key} is not a function.`);
    }
  }
  return exported;
}

/** The copy of the package that the module's own `import 'bxc'` gives, if it has one, so that both use one class. */
function packageFor(path: string, ownPackage: string): string {
  try {
    return pathToFileURL(createRequire(path).resolve('bxc')).href;
  } catch {
    return ownPackage;
  }
}

function printerOf(contender: UserModule, base: number): (result: unknown) => string {
  return (result: unknown): string => {
    if (result === undefined || result === null) throw new ModuleError(`Its run function returned ${result}.`);
    if (result instanceof Promise)
      throw new ModuleError('Its run function returned a promise. It must return the result itself.');
    if (contender.print) {
      const text = contender.print(result, base);
      // A product in an array of digits often has a leading zero, which does not make it wrong.
      if (typeof text === 'string') return text.replace(/^(-?)0+(?=.)/, '$1');
      throw new ModuleError(`Its print function must return a string, but it returned a value of type ${typeof text}.`);
    }
    // This accepts a BXCNumber from any copy of the package.
    if (typeof result === 'object' && 'toBase' in result)
      return (result as { toString(base: number): string }).toString(base);
    throw new ModuleError('Its run function must return a BXCNumber, since the module has no print function.');
  };
}

/** `ownPackage` is the URL of the built package's main entry. The module's `run` does whichever operation is asked for. */
export async function loadModule(path: string, ownPackage: string): Promise<Library & { readonly name: string }> {
  const contender = await importModule(path);
  const { name = basename(path, extname(path)) } = contender;
  if (typeof name !== 'string' || !VALID_NAME.test(name)) {
    throw new ModuleError('Its name must be one line of text, of 1 to 60 characters.');
  }
  const numbers = contender.prepare ? undefined : (await import(packageFor(path, ownPackage))).BXCNumber;
  const prepare = contender.prepare?.bind(contender) ?? ((text: string, base: number) => numbers.from(text, base));
  const run = contender.run.bind(contender);
  const arithmetic: Arithmetic<unknown> = {
    reader: (base: number) => (text: string) => prepare(text, base),
    printer: (base: number) => printerOf(contender, base),
    add: run,
    subtract: run,
    multiply: run,
    divide: run,
    converter: (base: number) => (x: unknown) => run(x, base),
  };
  return { ...libraryOf(arithmetic), name, needsRecheck: true };
}
