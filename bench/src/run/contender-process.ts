import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { projectPath } from '../paths.ts';
import type { Reply, Request } from '../worker/protocol.ts';
import type { Natives } from './natives.ts';

export interface Environment {
  /** A folder for the operands. */
  readonly scratch: string;
  readonly natives: Natives;
}

export type WorkRequest = Omit<Request, 'operandFile' | 'operandsPerSet'> & { readonly sets: readonly string[][] };

const MAX_TIMER_MS = 2 ** 31 - 1;

/** A contender in a process of its own, which shares no heap and no compiled code with any other. */
export class ContenderProcess {
  private readonly child: ChildProcessByStdio<Writable, Readable, null>;
  private readonly replies: AsyncIterator<string>;
  private readonly operandFile: string;

  constructor(contender: string, { scratch, natives }: Environment) {
    const [program, ...args] =
      contender === 'gmp' && natives.gmp
        ? [natives.gmp.command, projectPath('bench/src/worker/gmp.py')]
        : [process.execPath, '--expose-gc', projectPath('bench/dist/worker.js'), contender];
    this.child = spawn(program, args, { stdio: ['pipe', 'pipe', 'inherit'] });
    // A process that has died shows as the end of its replies.
    this.child.stdin.on('error', () => this.stop());
    this.replies = createInterface({ input: this.child.stdout })[Symbol.asyncIterator]();
    this.operandFile = join(scratch, 'operands');
  }

  /** After `timeoutSeconds` the process is killed, and the result is undefined. */
  async ask({ sets, ...question }: WorkRequest, timeoutSeconds = Infinity): Promise<Reply | undefined> {
    // Some file systems wait for the disk when a file is overwritten.
    rmSync(this.operandFile, { force: true });
    writeFileSync(this.operandFile, `${sets.flat().join('\n')}\n`);
    const request: Request = { ...question, operandFile: this.operandFile, operandsPerSet: sets[0].length };
    this.child.stdin.write(`${JSON.stringify(request)}\n`);
    let late = false;
    const timer = setTimeout(
      () => {
        late = true;
        this.stop();
      },
      Math.min(1000 * timeoutSeconds, MAX_TIMER_MS),
    );
    const { done, value } = await this.replies.next();
    clearTimeout(timer);
    if (late) return undefined;
    return done ? { status: 'failed', message: 'Its process ended without a reply.' } : JSON.parse(value);
  }

  stop(): void {
    this.child.kill('SIGKILL');
  }
}
