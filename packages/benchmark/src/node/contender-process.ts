import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { type Fault, failure } from '../outcome.ts';
import { type HashedProblem, REPLY_DESCRIPTOR, type Reply, type Request } from './protocol.ts';

export type WorkRequest = HashedProblem<unknown> & Pick<Request<unknown, string>, 'mode' | 'seconds' | 'warm'>;

interface Running {
  readonly child: ChildProcess;
  readonly replies: AsyncIterator<string>;
  /** Says how the process ended, once it has. */
  readonly ending: Promise<Fault>;
  /** A folder for the operands. */
  readonly scratch: string;
}

const MAX_TIMER_MS = 2 ** 31 - 1;
const MAX_LOAD_SECONDS = 15;
const NO_PROBLEM = { job: undefined, sets: [[]], digests: [], ignoreCase: false, seconds: 0 };

function describeEnding([status, signal]: unknown[]): Fault {
  return {
    status: 'failed',
    message: `Its process ended without a result, ${signal ? `on ${signal}` : `with status ${status}`}.`,
  };
}

/**
 * A contender in a process of its own, which shares no heap and no compiled code with any other. The process starts at
 * the first request, and again at the first after a stop.
 */
export class ContenderProcess<R extends { readonly status: string } = Reply> {
  /** Whether it has written to standard output, which is discarded. */
  hasPrinted = false;
  private readonly command: readonly string[];
  private running: Running | undefined;

  constructor(command: readonly string[]) {
    this.command = command;
  }

  /** After `timeoutSeconds` the process is killed, and the result is undefined. */
  async ask({ sets, ...question }: WorkRequest, timeoutSeconds = Infinity): Promise<R | Fault | undefined> {
    this.running ??= this.start();
    const { child, replies, ending, scratch } = this.running;
    const operandFile = join(scratch, 'operands');
    // Some file systems wait for the disk when a file is overwritten.
    rmSync(operandFile, { force: true });
    writeFileSync(operandFile, `${sets.flat().join('\n')}\n`);
    child.stdin?.write(`${JSON.stringify({ ...question, operandFile, operandsPerSet: sets[0].length })}\n`);

    let timer: NodeJS.Timeout | undefined;
    const timeout = new Promise<undefined>((resolve) => {
      timer = setTimeout(() => resolve(undefined), Math.min(1000 * timeoutSeconds, MAX_TIMER_MS));
    });
    const next = replies.next().then<R | Fault, Fault>(
      ({ done, value }): R | Promise<Fault> => (done ? ending : JSON.parse(value)),
      () => ending,
    );
    const reply = await Promise.race([next, timeout]).finally(() => clearTimeout(timer));
    if (!reply || reply.status === 'failed') this.stop();
    return reply;
  }

  /** Has the process do a job, and returns the result unchecked. */
  answer(job: unknown, operands: string[]): Promise<string> {
    return this.askForText({ ...NO_PROBLEM, mode: 'answer', job, sets: [operands] }, Infinity);
  }

  /** Has the process load a user's module, and returns the module's name. */
  moduleName(): Promise<string> {
    return this.askForText({ ...NO_PROBLEM, mode: 'name' }, MAX_LOAD_SECONDS);
  }

  readonly stop = (): void => {
    if (!this.running) return;
    const { child, scratch } = this.running;
    this.running = undefined;
    process.off('exit', this.stop);
    child.kill('SIGKILL');
    // A process that the contender started could hold these open.
    for (const stream of child.stdio) stream?.destroy();
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  };

  private async askForText(request: WorkRequest, timeoutSeconds: number): Promise<string> {
    const reply = (await this.ask(request, timeoutSeconds)) as Reply | undefined;
    if (reply?.status === 'answered') return reply.text;
    throw new Error(reply?.status === 'failed' ? reply.message : `It did not finish in ${timeoutSeconds} seconds.`);
  }

  private start(): Running {
    const scratch = mkdtempSync(join(tmpdir(), 'bxc-bench-'));
    const [program, ...args] = this.command;
    const child = spawn(program, args, { stdio: ['pipe', 'pipe', 'inherit', 'pipe'] });
    // Every running contender has a listener, and there may be more of them than Node expects.
    process.setMaxListeners(0).once('exit', this.stop);
    // A process that has died shows as the end of its replies.
    child.stdin?.on('error', () => undefined);
    child.stdout?.on('data', () => {
      this.hasPrinted = true;
    });
    const replies = createInterface({ input: child.stdio[REPLY_DESCRIPTOR] as Readable })[Symbol.asyncIterator]();
    return { child, replies, scratch, ending: once(child, 'exit').then(describeEnding, failure) };
  }
}
