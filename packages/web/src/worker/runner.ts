import { workerAddress } from './engine.ts';
import { JOB_MODULES } from './job-modules.ts';
import type { Reply, Request } from './protocol.ts';

const NOT_RUNNING = 'The browser did not let the calculator run in the background. Reload the page to try again.';

const NOT_LOADED = 'A part of the page could not be loaded. Check the connection, and try again.';

/** Runs one job at a time, off the page's thread. */
export class Runner {
  private worker: Worker | undefined;
  private address: string | undefined;
  private busy = false;
  /** The request whose parts are being loaded. */
  private waiting: Request | undefined;

  async run(request: Request, onReply: (reply: Reply) => void): Promise<void> {
    this.cancel();
    this.waiting = request;
    const address = await workerAddress(JOB_MODULES[request.name]).catch((): undefined => undefined);
    if (this.waiting !== request) return;
    if (address === undefined) return onReply({ fault: { message: NOT_LOADED } });
    if (address !== this.address) this.close();
    this.address = address;
    this.worker ??= new Worker(address);
    this.busy = true;
    this.worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
      this.busy = data.part !== undefined;
      onReply(data);
    };
    this.worker.onerror = (): void => {
      this.close();
      onReply({ fault: { message: NOT_RUNNING } });
    };
    this.worker.postMessage(request);
  }

  /** Arithmetic cannot be interrupted, so a busy worker is ended. An idle one stays warm. */
  cancel(): void {
    this.waiting = undefined;
    if (this.busy) this.close();
  }

  close(): void {
    if (this.worker) {
      this.worker.onmessage = null;
      this.worker.onerror = null;
      this.worker.terminate();
    }
    this.worker = undefined;
    this.waiting = undefined;
    this.busy = false;
  }
}
