// The worker's bundle is inlined, because a page opened from a folder cannot start a worker from a file. It also
// means that replacing a terminated worker needs no network.
import JobWorker from './main.ts?worker&inline';
import type { JobReply, JobRequest } from './protocol.ts';

const WORKER_FAILED = 'The browser did not let the calculator run in the background. Reload the page to try again.';

/** Runs one job at a time in a web worker. */
export class JobRunner {
  private worker: Worker | undefined;
  private busy = false;

  /** Cancels any job that is still running, and starts this one. */
  run(request: JobRequest, onReply: (reply: JobReply) => void): void {
    this.cancel();
    this.worker ??= new JobWorker();
    this.busy = true;
    this.worker.onmessage = ({ data }: MessageEvent<JobReply>): void => {
      this.busy = data.part !== undefined;
      onReply(data);
    };
    this.worker.onerror = (): void => {
      this.close();
      onReply({ error: { message: WORKER_FAILED } });
    };
    this.worker.postMessage(request);
  }

  /** Arithmetic cannot be interrupted, so a busy worker is terminated. An idle one is kept for the next job. */
  cancel(): void {
    if (this.busy) this.close();
  }

  close(): void {
    if (this.worker) {
      this.worker.onmessage = null;
      this.worker.onerror = null;
      this.worker.terminate();
    }
    this.worker = undefined;
    this.busy = false;
  }
}
