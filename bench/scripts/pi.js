import { BXCNumber } from '../../dist/index.js';

const places = Number(process.argv[2]);
console.log(BXCNumber.pi(10, { places }).toFixed(places));
