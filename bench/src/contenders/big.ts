import Big from 'big.js';
import type { Library } from './library.ts';

export const library: Library = { programs: { as: 'big.js', api: Big } };
