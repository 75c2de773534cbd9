// These share nearly all their code. As one part they compress better, and once it is loaded they need no network.
export { calculate } from './calculation.ts';
export { conversion } from './conversion.ts';
export { systems } from './named-systems.ts';
export { serve } from './serve.ts';
export { tables } from './tables.ts';
export { numeralOfBits } from './words.ts';
