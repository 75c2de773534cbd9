import { expect, it } from 'vitest';
import { readNumeral } from '../src/index.ts';

function doubtOn(text, system, options) {
  try {
    return readNumeral(text, system, options).notes[0];
  } catch (error) {
    return error;
  }
}

it.each([
  ['34_5', '34_{5}', '19'],
  ['03 00 07', '03:00:07', '4807', 40],
  ['-255d', '-0x255d', '-9565'],
  ['#0010', '10', '10'],
  ['1:30.5', '1:30.30', '90.5', 60],
  ['1:30.01', '1:30.0:36', '90.01', 60],
  ['3;30', '3.30:0', '3.5', 60],
  ['1:30', '1:30:00', '5400', 'time'],
  ['0.9666...', '0.9(6)', '0.9(6)'],
  [' "65,535"', '65535', '65535'],
  ['-$12', '-0x12', '-18'],
  ['€12.50', '12.50', '12.5'],
  ['1F', '0x1F', '31'],
  ['25%', '25e-2', '0.25'],
  ['(12)', '-12', '-12'],
  ['12 kg', '12', '12'],
  ['0755u', '0o755', '493'],
  ['#b101', '0b101', '5'],
  ['#F80', '#FF8800', '16746496'],
])('%j suggests %j, which reads as %s', (text, suggestion, result, system = undefined) => {
  expect(doubtOn(text, system)).toMatchObject({ suggestion, result });
  expect(readNumeral(suggestion, system).value.toString(10)).toBe(result);
});

it.each([['0.xyz...'], ['1A', 10], ['1FF', undefined, { bits: 8 }], ['10 20 30'], ['1e999999999 kg']])(
  '%j has no suggestion that would be refused, or slow to read',
  (text, system = undefined, options = undefined) => {
    const { message, suggestion } = doubtOn(text, system, options);
    expect([typeof message, suggestion]).toEqual(['string', undefined]);
  },
);
