// The types of the messages between the page and the worker.

export type Jobs = typeof import('./jobs.ts');

export type JobName = keyof Jobs;
export type JobInput<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type JobOutput<Name extends JobName> =
  ReturnType<Jobs[Name]> extends Iterable<infer Chunk> | AsyncIterable<infer Chunk> ? Chunk : never;

export interface JobRequest {
  name: JobName;
  input: unknown;
}

/** The error that ended a job. `position` is an index into the expression or the numeral. */
export interface JobError {
  message: string;
  position?: number;
  suggestion?: string;
  result?: string;
}

/**
 * A job sends one reply for each part of its output. Its last reply has no `part`, and has an `error` if the job
 * failed.
 */
export interface JobReply {
  part?: object;
  error?: JobError;
}
