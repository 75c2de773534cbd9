import { describeCell } from '../report/format.ts';
import type { Cell } from '../suite/results.ts';
import type { Watcher } from './runner.ts';

/** On standard error: one line that is rewritten on a terminal, and elsewhere a line for each operation and base. */
export class Progress implements Watcher {
  private readonly start: number = Date.now();
  private lastGroup = '';

  starting(done: number, total: number, subject: Cell | string): void {
    const elapsed = new Date(Date.now() - this.start).toISOString().slice(11, 19);
    const line = `${elapsed} ${done}/${total} ${typeof subject === 'string' ? subject : describeCell(subject)}`;
    const group = typeof subject === 'string' ? subject : `${subject.operation} ${subject.base}`;
    if (process.stderr.isTTY) process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
    else if (group !== this.lastGroup) console.error(line);
    this.lastGroup = group;
  }

  finish(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
