/** On standard error: one line that is rewritten on a terminal, and elsewhere a line for each group of steps. */
export class Progress {
  private readonly start: number = Date.now();
  private lastGroup = '';

  starting(done: number, total: number, step: string, group = step): void {
    const elapsed = new Date(Date.now() - this.start).toISOString().slice(11, 19);
    const line = `${elapsed} ${done}/${total} ${step}`;
    if (process.stderr.isTTY) process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
    else if (group !== this.lastGroup) console.error(line);
    this.lastGroup = group;
  }

  finish(): void {
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  }
}
