// The public entry 'bxc/calculator'. It lives in this package because it also exports `explain`.
export * from '@bxc/calculator';
export { explain } from './lesson/explain.ts';
export type { Cell, CellRole, Explanation, Grid, Method, OwnDigits, Rule, Step, Working } from './paper/explanation.ts';
export { renderLatex } from './render/latex.ts';
export { renderText } from './render/text.ts';
