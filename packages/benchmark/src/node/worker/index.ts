// The part of the harness that runs inside a contender's process.

export { answerRequests, isRightFor, readOperands, serve } from './serve.ts';
export { loadModule } from './user-module.ts';
