// Preloaded into a whole process of BXC's, to tell the runner its peak memory on descriptor 3.
import { writeSync } from 'node:fs';
import { peakBytes } from './memory.ts';

process.on('exit', () => writeSync(3, String(peakBytes())));
