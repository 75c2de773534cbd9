// Builds error messages. Not public.
export { describe, divisionByZero, quote, withSuggestion } from '../errors.ts';
