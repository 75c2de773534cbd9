export type Jobs = typeof import('./jobs.ts');

export type JobName = keyof Jobs;
export type JobInput<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type JobOutput<Name extends JobName> = ReturnType<Jobs[Name]> extends Iterable<infer Chunk> ? Chunk : never;

export interface JobRequest {
  name: JobName;
  input: unknown;
}

/** Why a job stopped. `position` is an index into the expression or the numeral. */
export interface JobError {
  message: string;
  position?: number;
  suggestion?: string;
  result?: string;
}

/** A job sends each part of its output as soon as it has it, and then a reply with no part. */
export interface JobReply {
  part?: object;
  error?: JobError;
}
