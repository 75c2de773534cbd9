import Fraction from 'fraction.js';
import type { Library } from './library.ts';

export const library: Library = { programs: { as: 'fraction.js', api: Fraction } };
