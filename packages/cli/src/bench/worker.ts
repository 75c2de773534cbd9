// The process of one contender of `bxc bench`. Its arguments are the contender's name, or `--module` and a path.
import { pathToFileURL } from 'node:url';
import { arithmeticTask, type Library, libraryOf } from '@bxc/benchmark';
import { bxcArithmetic } from '@bxc/benchmark/contenders/bxc-arithmetic';
import { loadContender } from '@bxc/benchmark/contenders/load';
import type { Request } from '@bxc/benchmark/node';
import { answerRequests, loadModule, serve } from '@bxc/benchmark/worker';
import { installedPath } from '../os/installation.ts';

async function load([name, path]: readonly string[]): Promise<Library> {
  // BXC is timed as programs import it, and not as it is bundled into the command.
  const ownPackage = pathToFileURL(installedPath('index.js')).href;
  if (name === '--module') return loadModule(path, ownPackage);
  return name === 'bxc' ? libraryOf(bxcArithmetic((await import(ownPackage)).BXCNumber)) : loadContender(name);
}

void answerRequests(
  () => load(process.argv.slice(2)),
  (library: Library, request: Request) =>
    serve(library, request, (operands) => arithmeticTask(library, request.job, operands)),
);
