// `npm run bench`: reads the flags, measures, and writes the report.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { ProcessHost, Progress } from '@bxc/benchmark/node';
import { Command, Option } from 'commander';
import { ENGINES, type Engine, findEngine, type InstalledEngine } from './engines/installed.ts';
import { listOf, nameAmong, positiveNumber, size, wholeNumber } from './flags.ts';
import { projectPath } from './paths.ts';
import { CALLS, PROGRAMS } from './programs/catalogue.ts';
import type { Call, Program } from './programs/program.ts';
import { publish } from './report/publish.ts';
import { faultsIn, reportOn, writeReport } from './report/report.ts';
import { WORKER } from './run/environment.ts';
import { findNatives, missingFor, NATIVES } from './run/natives.ts';
import { runPlan } from './run/runner.ts';
import { CONTENDERS, type Contender, contenderNamed, contendersIn, MODULE_PREFIX } from './suite/contenders.ts';
import { type Floor, floorsMissedIn } from './suite/floors.ts';
import { mergeRuns } from './suite/merge.ts';
import { OPERATIONS, type Operation, operationNamed } from './suite/operations.ts';
import { PARTS } from './suite/parts.ts';
import { type Choices, COMMAND, planFor } from './suite/plans.ts';
import type { Cell, Run } from './suite/results.ts';

interface Options extends Choices {
  readonly module?: string[];
  readonly output?: string;
  readonly report?: string[];
  readonly publish?: boolean;
}

const operations = [...OPERATIONS.map(({ name }: Operation) => name), COMMAND];
const contenders = CONTENDERS.map(({ name }: Contender) => name);
const programs = PROGRAMS.map(({ name }: Program) => name);
const calls = CALLS.map(({ name }: Call) => name);
const engines = ENGINES.map(({ name }: Engine) => name);
const groups = {
  rivals: contendersIn('rival'),
  algorithms: contendersIn('algorithm'),
  textbook: contendersIn('textbook'),
};

const program: Command = new Command('npm run bench --')
  .description('Times BXC against BigInt and other libraries. With no flags it takes about two minutes.')
  .option('--targets', 'check the floors, and end with status 1 if one is missed')
  .addOption(new Option('--full', 'measure all that the docs show, in about 20 minutes').conflicts('targets'))
  .option('--part <names>', `measure these parts of --full: ${PARTS.join(', ')}`, listOf(nameAmong([...PARTS])))
  .option(
    '-o, --operation <names>',
    `${operations.join(', ')}; or programs, calls, all`,
    listOf(nameAmong(operations, { programs, calls })),
  )
  .option('-b, --base <bases>', 'from 2 to 62', listOf(wholeNumber(2, 62)))
  .option(
    '-s, --size <sizes>',
    'digits in an operand, AxB for two lengths, bytes for base58, or the size of a program',
    listOf(size),
  )
  .option(
    '-c, --contender <names>',
    `${contenders.join(', ')}; or rivals, algorithms, textbook, all`,
    listOf(nameAmong(contenders, groups)),
  )
  .addOption(
    new Option('--module <path>', 'add your own contender, as in bxc bench; may be repeated')
      .argParser((path: string, earlier: string[] = []) => [...earlier, path])
      .conflicts(['targets', 'full', 'part', 'report']),
  )
  .option('-e, --engine <names>', `run the headline rows in ${engines.join(', ')}, or all`, listOf(nameAmong(engines)))
  .option('--seconds <seconds>', 'time to spend on the samples of each figure', positiveNumber)
  .option('--limit <seconds>', 'skip what is forecast to take longer than this for one call', positiveNumber)
  .option('--output <folder>', 'where the report, the JSON and the charts go (default: a new folder in bench/results)')
  .addOption(
    new Option(
      '--report <files...>',
      'measure nothing, and report on these stored runs; later cells replace earlier ones',
    ).conflicts(['targets', 'full', 'part', 'operation', 'base', 'size', 'contender', 'engine', 'seconds', 'limit']),
  )
  .option('--publish', 'rewrite what the README and the docs show of each part that the run has in full')
  .addHelpText(
    'after',
    `
Lists are joined by commas. Operation, base, size and contender narrow --targets and --full.

Examples:
  npm run bench -- -o multiply,text-multiply -b 10,62 -s 1e6
  npm run bench -- -o divide -b 10 -c bxc,bigint,algorithms
  npm run bench -- -o multiply -b 10 -s 1e3,1e4x100 -c bigint,textbook --module mine.mjs
  npm run bench -- -o fibonacci -b 10
  npm run bench -- --targets -o rebase
  npm run bench -- --part programs,native --publish
  npm run bench -- --full --publish`,
  );

/** npm runs a script in the package's folder, but a path means what it meant where the user typed it. */
function typedPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? '.', path);
}

function readRun(path: string): Run {
  try {
    const run = JSON.parse(readFileSync(path, 'utf8'));
    if (Array.isArray(run?.results) && run.machine) return run;
    throw new Error('It is not the JSON of a run.');
  } catch (error) {
    return program.error(`error: cannot report on ${path}. ${(error as Error).message}`);
  }
}

/** Returns the path of each module, by its name as a contender. */
async function loadModules(paths: readonly string[], chosen: readonly string[]): Promise<Map<string, string>> {
  const works = new Set(
    chosen.map((name: string) => {
      const operation = name === COMMAND ? undefined : operationNamed(name);
      if (operation?.kind !== 'arithmetic') return undefined;
      if (operation.resultBase) return 'convert';
      return ['add', 'subtract', 'multiply', 'divide'].includes(operation.work) ? operation.work : undefined;
    }),
  );
  if (works.size > 1 || works.has(undefined)) {
    program.error(
      'error: a module does one of add, subtract, multiply, divide and rebase. Choose it with --operation.',
    );
  }
  const host = new ProcessHost(WORKER);
  const modules: Map<string, string> = new Map();
  for (const path of paths) {
    const name = await host
      .addModule(path)
      .catch(({ message }: Error) => program.error(`error: cannot use the module ${path}: ${message}`));
    modules.set(MODULE_PREFIX + name, path);
  }
  host.stop();
  return modules;
}

async function measure(choices: Options, folder: string): Promise<Run> {
  const operation = choices.operation ?? (choices.module && ['multiply']);
  const modules = choices.module && (await loadModules(choices.module.map(typedPath), operation ?? []));
  const plan = planFor({ ...choices, operation, modules: modules && [...modules.keys()] });
  if (plan.cells.length === 0 && !plan.command && plan.engines.length === 0)
    program.error('error: these flags leave nothing to measure.');
  const natives = findNatives();
  for (const name of new Set(plan.cells.flatMap((cell: Cell) => missingFor(cell, natives)))) {
    const { title } = contenderNamed(name);
    console.error(`${title} is left out, with the rows that it checks: it needs ${NATIVES[name].needs}.`);
  }
  const installed = plan.engines.flatMap((engine: Engine): InstalledEngine[] => {
    const found = findEngine(engine);
    if (!found)
      console.error(`${engine.name} is left out: put ${engine.commands[0]} on the PATH, or set ${engine.variable}.`);
    return found ? [found] : [];
  });
  mkdirSync(folder, { recursive: true });
  const progress = new Progress();
  const run = await runPlan(plan, { natives, modules }, installed, progress);
  progress.finish();
  writeFileSync(join(folder, 'run.json'), `${JSON.stringify(run, null, 1)}\n`);
  return run;
}

// An exit, unlike a signal, lets the scratch folder be removed.
process.on('SIGINT', () => process.exit(130));

const options = program.parse().opts<Options>();
const stored = options.report?.map(typedPath);
const stamp = new Date().toISOString().slice(0, 19).replaceAll(':', '-');
const defaultFolder = stored?.length === 1 ? dirname(stored[0]) : projectPath(`bench/results/${stamp}`);
const folder = options.output === undefined ? defaultFolder : typedPath(options.output);
const run = stored ? mergeRuns(stored.map(readRun)) : await measure(options, folder);

writeReport(run, folder);
console.log(reportOn(run));
console.error(`\nThe report and the charts are in ${folder}`);
const missed = options.targets ? floorsMissedIn(run) : [];
const faults = [...faultsIn(run), ...missed.map(({ title }: Floor) => `below its floor: ${title}.`)];
if (faults.length > 0) program.error(faults.map((fault: string) => `error: ${fault}`).join('\n'));
if (options.publish) {
  const parts = publish(run, projectPath('.'));
  if (parts.length === 0) program.error('error: nothing is published, since this run has no part in full. See --part.');
  console.error(`The README and the docs now show this run for: ${parts.join(', ')}.`);
}
