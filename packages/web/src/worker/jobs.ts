export { calculate } from './calculation.ts';
export { conversion } from './conversion.ts';
export { systems } from './named-systems.ts';
export { tables } from './tables.ts';
export { handout, marking, practice } from './teaching.ts';
export { numeralOfBits } from './words.ts';
