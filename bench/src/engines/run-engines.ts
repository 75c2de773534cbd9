// Starts another JavaScript engine on the headline rows, and collects its results.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { projectPath } from '../paths.ts';
import type { Oracle } from '../run/oracle.ts';
import { problemFor } from '../run/problem.ts';
import { cellsOf, type Match } from '../suite/headline.ts';
import type { EngineResults } from '../suite/results.ts';
import { runInBrowser } from './browser.ts';
import type { InstalledEngine } from './installed.ts';
import type { Assignment } from './measure.ts';

const TIMEOUT_SECONDS = 180;

/** Returns the work for an engine, as JSON. */
export async function assignmentsFor(matches: readonly Match[], oracle: Oracle): Promise<string> {
  const rows: Assignment[][] = [];
  for (const match of matches) {
    const row: Assignment[] = [];
    for (const cell of cellsOf(match)) row.push({ cell, problem: await problemFor(cell, oracle) });
    rows.push(row);
  }
  return JSON.stringify(rows);
}

function runAsScript(command: string, assignments: string, scratch: string): string {
  const file = join(scratch, 'assignments.json');
  writeFileSync(file, assignments);
  const args = [projectPath('bench/dist/engines/script.js'), file, pathToFileURL(projectPath('dist/index.js')).href];
  return execFileSync(command, args, { encoding: 'utf8', timeout: 1000 * TIMEOUT_SECONDS });
}

export async function runEngine(engine: InstalledEngine, assignments: string, scratch: string): Promise<EngineResults> {
  const { name, command, browser } = engine;
  const title = `${engine.title} ${engine.version}`;
  try {
    const reply = browser
      ? await runInBrowser(command, browser, assignments, scratch, TIMEOUT_SECONDS)
      : runAsScript(command, assignments, scratch);
    return { name, title, results: JSON.parse(reply) };
  } catch (error) {
    return { name, title, results: [], fault: { status: 'failed', message: String(error) } };
  }
}
