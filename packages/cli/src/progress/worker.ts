// The worker thread that draws the progress line.
import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { ERASE_LINE, Slot, withLock } from './shared-state.ts';

const DELAY_MS = 1000;
const FRAME_MS = 100;
const FRAMES = '|/-\\';

const state: Int32Array = workerData;
let task = 0;
let startedAt = 0;

function draw(): void {
  const currentTask = Atomics.load(state, Slot.task);
  if (currentTask !== task) [task, startedAt] = [currentTask, performance.now()];
  const elapsed = performance.now() - startedAt;
  if (task === 0 || elapsed < DELAY_MS) return;
  const frame = FRAMES[Math.floor(elapsed / FRAME_MS) % FRAMES.length];
  const line = Atomics.load(state, Slot.line);
  const lineSuffix = line > 0 ? `, line ${line.toLocaleString('en-US')}` : '';
  Atomics.store(state, Slot.isDrawn, 1);
  writeSync(2, `${ERASE_LINE}${frame} Working: ${Math.floor(elapsed / 1000)} s${lineSuffix}. Ctrl-C stops it.`);
}

setInterval(() => withLock(state, draw), FRAME_MS);
