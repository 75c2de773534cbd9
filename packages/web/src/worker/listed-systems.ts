import type { systems as listSystems } from './named-systems.ts';

/** The build runs that job, because listing the systems needs the code of every one of them. */
declare const LISTED_SYSTEMS: string;

export function* systems(_: null): ReturnType<typeof listSystems> {
  yield* JSON.parse(LISTED_SYSTEMS);
}
