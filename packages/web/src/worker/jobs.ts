export { numeralOfBits } from './bit-patterns.ts';
export { calculate } from './calculation.ts';
export { conversion } from './conversion.ts';
export { systems } from './named-systems.ts';
export { tables } from './tables.ts';
export { marking, practice, printableWorksheet } from './teaching.ts';
