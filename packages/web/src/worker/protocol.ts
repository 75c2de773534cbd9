export type Jobs = typeof import('./jobs.ts');

export type JobName = keyof Jobs;
export type Input<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type Output<Name extends JobName> = ReturnType<Jobs[Name]> extends Iterable<infer Part> ? Part : never;

export interface Request {
  name: JobName;
  input: unknown;
}

/** Why a job stopped. `position` is an index into the expression or the numeral. */
export interface Fault {
  message: string;
  position?: number;
  suggestion?: string;
  result?: string;
}

/** A job sends each part of its output as soon as it has it, and then a reply with no part. */
export interface Reply {
  part?: object;
  fault?: Fault;
}
