// The part of the harness that starts and directs contenders' processes. `worker/` runs inside those processes.

export { ContenderProcess } from './contender-process.ts';
export { moduleCommand, noResultIn, ProcessHost } from './process-host.ts';
export { Progress } from './progress.ts';
export { type Answer, digestOf, type HashedProblem, type Request, type RequestMode, withDigests } from './protocol.ts';
