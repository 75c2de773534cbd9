import { BXCNumber } from '../../dist/index.js';

const [places, threads] = process.argv.slice(2).map(Number);
if (threads) await (await import('../../dist/threads.js')).useThreads(threads);
console.log(BXCNumber.pi(10, { places }).toFixed(places));
