// Builds error messages, and checks the suggestions that go with them. Not public.
export { describe, divisionByZero, quote, withSuggestion } from '../errors.ts';
export { type Candidate, type Rewrite, Suggester, type Suggestion, type Trial } from '../suggester.ts';
