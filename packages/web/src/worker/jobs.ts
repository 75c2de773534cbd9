// The jobs that the worker can run. Each is a generator that yields its output in parts, the most urgent first, so that
// the page can show an answer before its working is ready.
export { numeralOfBits } from './bit-patterns.ts';
export { calculate } from './calculation.ts';
export { conversion } from './conversion.ts';
export { systems } from './named-systems.ts';
export { race, racePlan } from './race.ts';
export { tables } from './tables.ts';
export { marking, practice, printableWorksheet } from './teaching.ts';
