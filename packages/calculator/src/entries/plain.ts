// Writes numerals for scripts, without loading the rest of the calculator. Not public.
export { plainWriter } from '../evaluation/plain.ts';
