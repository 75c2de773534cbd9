import type { Missing } from '../parts/linker.ts';
import { NOT_LOADED } from '../parts/load.ts';
import { loadEngine } from './engine.ts';
import type { Reply, Request } from './protocol.ts';

const NOT_RUNNING = 'The browser did not let the calculator run in the background. Reload the page to try again.';

type Listener = (reply: Reply) => void;

/** Runs one job at a time, off the page's thread. */
export class Runner {
  private worker: Worker | undefined;
  private busy = false;
  private stopLoading: (() => void) | undefined;

  /** A job that needs a lazy part starts again once that is loaded, so its replies may repeat, or follow a fault. */
  run(request: Request, onReply: Listener, files: readonly string[] = []): void {
    this.cancel();
    this.stopLoading = loadEngine(
      files,
      (address: string): void => this.start(address, request, onReply),
      (): void => onReply({ fault: { message: NOT_LOADED } }),
    );
  }

  private start(address: string, request: Request, onReply: Listener): void {
    this.worker ??= new Worker(address);
    this.busy = true;
    this.worker.onmessage = ({ data }: MessageEvent<Reply | Missing>): void => {
      if ('missing' in data) {
        // This ends the worker, as nothing that it says or remembers after the report can be trusted.
        this.run(request, onReply, data.missing);
      } else {
        this.busy = data.part !== undefined;
        onReply(data);
      }
    };
    this.worker.onerror = (): void => {
      this.close();
      onReply({ fault: { message: NOT_RUNNING } });
    };
    this.worker.postMessage(request);
  }

  /** Arithmetic cannot be interrupted, so a busy worker is ended. An idle one stays warm. */
  cancel(): void {
    this.stopLoading?.();
    if (this.busy) this.close();
  }

  close(): void {
    if (this.worker) {
      this.worker.onmessage = null;
      this.worker.onerror = null;
      this.worker.terminate();
    }
    this.worker = undefined;
    this.stopLoading?.();
    this.busy = false;
  }
}
