// What the script for a <script> tag puts on the global BXC.
export * as algorithms from '../../../dist/algorithms.js';
export * as calculator from '../../../dist/calculator.js';
export * as convert from '../../../dist/convert.js';
export * from '../../../dist/index.js';
export * as math from '../../../dist/math.js';
export * as teaching from '../../../dist/teaching.js';
