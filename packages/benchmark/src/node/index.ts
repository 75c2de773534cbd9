// The part of the harness that starts and directs contenders' processes. `worker/` runs inside those processes.

export { ContenderProcess, type WorkRequest } from './contender-process.ts';
export { moduleCommand, ProcessHost } from './process-host.ts';
export { Progress } from './progress.ts';
export { digestOf, type HashedProblem, type Reply, type Request, type RequestMode, withDigests } from './protocol.ts';
