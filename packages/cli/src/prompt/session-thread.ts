// The main thread's handle on the worker that evaluates the prompt's lines.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Outcome } from '../calc/session.ts';
import type { Settings } from '../calc/settings.ts';
import { type ErrorLocation, Failure, type OtherReading } from '../errors/failure.ts';
import { codeOf } from '../errors/system.ts';
import { installedPath } from '../os/installation.ts';
import { chosenThreads } from '../os/threads.ts';
import { append, type JournalEntry } from './journal.ts';

export interface SessionState {
  settings: Settings;
  readonly journal: JournalEntry[];
  readonly threads: number | undefined;
}

export type Reply =
  | (Omit<Outcome, 'bindings'> & {
      readonly settings: Settings;
      readonly entry: JournalEntry | undefined;
      readonly variableNames: string[];
    })
  | (OtherReading & { readonly errorMessage: string; readonly place: ErrorLocation | undefined });

function startFailure(error: unknown): Failure {
  const cause =
    codeOf(error) === 'ERR_ACCESS_DENIED'
      ? "Node's permission model forbids one without --allow-worker"
      : `none could be started (${error instanceof Error ? error.message : error})`;
  return new Failure(`The prompt needs a worker thread, but ${cause}. Give the expression as an argument instead.`);
}

/**
 * Runs a session in a worker thread, which Ctrl-C terminates and replaces. Interrupting the work in place would be
 * simpler, but could leave a half-built table in the engine's caches, which would give wrong digits later.
 */
export class SessionThread {
  variableNames: readonly string[];
  private readonly state: SessionState;
  private worker: Worker;
  /** The error that ended the worker, if any. Such a worker will never reply. */
  private workerError: unknown;

  constructor(settings: Settings, numerals: Record<string, string>) {
    this.variableNames = Object.keys(numerals);
    this.state = { settings, journal: [{ numerals }], threads: chosenThreads };
    this.worker = this.start();
  }

  get settings(): Settings {
    return this.state.settings;
  }

  async run(line: string, signal: AbortSignal): Promise<Outcome> {
    const reply = await this.ask(line, signal);
    if ('errorMessage' in reply) throw new Failure(reply.errorMessage, reply.place, reply);
    this.state.settings = reply.settings;
    this.variableNames = reply.variableNames;
    if (reply.entry) append(this.state.journal, reply.entry);
    return reply;
  }

  close(): void {
    void this.worker.terminate();
  }

  private async ask(line: string, signal: AbortSignal): Promise<Reply> {
    try {
      if (this.workerError) throw this.workerError;
      this.worker.postMessage(line);
      const [reply] = await once(this.worker, 'message', { signal });
      return reply;
    } catch (error) {
      this.close();
      this.worker = this.start();
      if (signal.aborted) throw new Failure('Stopped. Your variables are unchanged.');
      if (codeOf(error) === 'ERR_WORKER_OUT_OF_MEMORY') throw new Failure('Out of memory. Use smaller numbers.');
      throw codeOf(error) === 'ERR_WORKER_INIT_FAILED' ? startFailure(error) : error;
    }
  }

  private start(): Worker {
    this.workerError = undefined;
    try {
      const worker = new Worker(installedPath('cli-prompt.cjs'), { workerData: this.state });
      return worker.on('error', (error) => {
        if (worker === this.worker) this.workerError = error;
      });
    } catch (error) {
      throw startFailure(error);
    }
  }
}
