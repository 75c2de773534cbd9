import { expect, test } from 'vitest';
import { evaluate, solve } from '../src/index.ts';
import { evaluateChecked, refusal } from './refusal.ts';

const errorOf = (line, options?) => refusal(() => evaluateChecked(line, options));

// The results are those of bc and gp, except that bc's last digits suffer from truncation at every step.
test.each([
  ['scale=10; 4*a(1)', 'trunc(4*atan(1), 10)', '3.1415926535'],
  ['scale=5; s(1)+c(1)', 'trunc(sin(1)+cos(1), 5)', '1.38177'],
  ['scale=5; l(8)/l(2)', 'round(ln(8)/ln(2), 5)', '3'],
  ['scale=2; x=5; x/3', '$x=5; trunc($x/3, 2)', '1.66'],
  ['scale=2\n2/3\nquit\n', 'trunc(2/3, 2)', '0.66'],
  ['scale=0; 7/2*2', '7//2*2', '6'],
  ['scale=0; sqrt(15)*2', 'isqrt(15)*2', '6'],
  ['obase=16;ibase=16;FF-1', 'FF-1 from 16 to 16', 'FE'],
  ['ibase=2; obase=A; 101', '101 from 2 to 10', '5'],
  ['ibase=16; obase=2; FF', 'FF from 16 to 2', '11111111'],
  ['ibase=16; obase=10; FF', 'FF from 16 to 16', 'FF'],
  ['ibase=2; ibase=1000; 17', '17 from 8 to 10', '15'],
  ['ibase=16; x=FF; x+1 /* next */', '$x=FF; $x+1 from 16 to 10', '256'],
  ['obase=2; 5; # five', '5 to 2', '101'],
  ['length(2^100)', 'digitCount(2^100)', '31'],
  ['vecsum([1,2,3])', 'sum(1, 2, 3)', '6'],
  ['vecmax([1,234,3])', 'max(1, 234, 3)', '234'],
  ['gcd([12,18]) + lcm([4,6])', 'gcd(12, 18) + lcm(4, 6)', '18'],
  ['fromdigits([1,2,2])', 'fromdigits(1, 2, 2)', '122'],
  ['fromdigits([1,2,2],3)', '((1*3 + 2)*3 + 2)', '17'],
  ['fromdigits([1,-1],1+2)^2', '(1*(1+2) + (-1))^2', '4'],
  ['vecsum([-7%3,1])', 'sum(-7 mod 3, 1)', '3'],
  ['print(17\\5)', '17//5', '3'],
  ['sum(k=1,3,1/k^2)', 'sum($k = 1..3, 1/$k^2)', '1.36(1)'],
  ['sum(k=1..100, k)', 'sum($k = 1..100, $k)', '5050'],
  ['sum($k=1,100,$k)', 'sum($k = 1..100, $k)', '5050'],
  ['prod(k=1,10,k)', 'prod($k = 1..10, $k)', '3628800'],
  ['n=4; sum(i=1,n,sum(j=1,i,i*j))', '$n=4; sum($i = 1..$n, sum($j = 1..$i, $i*$j))', '65'],
  ['round(sum(k=1,3,log(k)), 3)', 'round(sum($k = 1..3, ln($k)), 3)', '1.792'],
  ['vecsum(digits(255,16))+1', 'digitSum(255,16)+1', '31'],
  ['vecsum([1..100])', 'sum(1..100)', '5050'],
  ...[
    'sum 1..10',
    'sum((1..10))',
    'sum(1:10)',
    'sum(1 to 10)',
    'sum(1…10)',
    'sum(1..=10)',
    'sum(1,2,...,10)',
    '1 + 2 + 3 + … + 10',
  ].map((line) => [line, 'sum(1..10)', '55']),
  ['3*4*...*6', 'product(3..6)', '360'],
  ['sum(1..10,000)', 'sum(1..10_000)', '50005000'],
  ['sum(k=1:3, k)', 'sum($k = 1..3, $k)', '6'],
  ['sum($k in 1..3, $k)', 'sum($k = 1..3, $k)', '6'],
  ['sum(abs(k)^2, k=1..3)', 'sum($k = 1..3, abs($k)^2)', '14'],
  ['sum($k=1..999, if($k%3==0 or $k%5==0, $k, 0))', 'sum($k=1..999, if(($k%3==0) or ($k%5==0), $k, 0))', '233168'],
  ['1<2 and 2<3 # both', '(1<2) and (2<3) # both', '1'],
  ['1>2 | 2>3 | 4>3', '(1>2) | (2>3) | (4>3)', '1'],
  ['if(6&1==0 && isPrime(7), 1, 2)', 'if((6&1==0) and isPrime(7), 1, 2)', '1'],
])('%j leads to %s', (line, suggestion, result) => {
  expect(errorOf(line)).toMatchObject({ suggestion, result });
});

test.each([
  ['4*a(1)', '4*atan(1)'],
  ['l(2)/l(10)', 'ln(2)/ln(10)'],
  ['e(1) + e()', 'exp(1) + e()'],
  ['s(1)+a(1)', 'sin(1)+atan(1)', { base: 16 }],
  ['ibase=16; a(1)', 'atan(1) from 16 to 10'],
  ['ibase=16; FF', 'FF from 16', { to: 2 }],
  ['a=2; a(3)', '$a=2; $a(3)'],
  ['s(3)', '$s(3)', { variables: { s: 2 } }],
  ['X+E', 'X+E from dozenal', { base: 12 }],
  ['1E to 10', '1E from dozenal to 10', { base: 12 }],
  ['1X in base 12', '1X from dozenal'],
  ['X+1', '$X+1', { base: 12, variables: { X: 2 } }],
])('%s is rewritten as %s', (line, suggestion, options?) => {
  expect(errorOf(line, options).suggestion).toBe(suggestion);
});

test.each([
  ['for(i=1;i<=10;i++) s+=i', /no loops.*range.*library/],
  ['s=0; while(s<10) s+=1', /no loops/],
  ['forprime(p=2,10,print(p))', /no loops/],
  ['define f(x) { return x^2 }', /no user-defined functions.*library/],
  ['f(x)=x^2; f(3)', /no user-defined functions/],
  ['ibase=2; obase=16; 101', /"16" in base 2/],
  ['x=10; ibase=16; x+A', /whole line/],
  ['obase=2; 5; 6', /one result/],
  ['scale=2; -2^2', /\(-2\)\^2/],
  ['scale=2; 7%3', /% depends/],
  ['j(0,1)', /Bessel/],
  ...['1..10', '1...10', '$n=5; 1..$n', 'sqrt(1..10)', '1+3+...+99', 'sum(1,...,9)', '1/2+1/4+…'].map((line) => [
    line,
    /sum\(1\.\.100\)/,
  ]),
  ['1>0 ? 2 : 3', /if\(condition/],
  ['if 1>0 then 2 else 3', /if\(condition/],
  ['6 & 1 == 0 & 2 == 2', /each comparison in brackets/],
  ['2 && 1', /not an operator/],
  ['round([1.5,2])', /list/],
  ['max([1,2],[3,0])', /list/],
  ['-17\\5', /floor/],
  ['\\p 50', /significant digits/],
  ['sum(k=1,3,nextprime(k))', /range/],
  ['sum(k=1,1<<3,k)', /range/],
  ['1X+1A from 12', /dozenal/],
  ['12#1X', /dozenal/],
])('%s has no rewriting, and is told why', (line, message) => {
  const error = errorOf(line);
  expect([error.message, error.suggestion]).toEqual([expect.stringMatching(message), undefined]);
});

test('a definition is not taken for an equation', () => {
  expect(refusal(() => solve('f(x) = x^2')).message).toMatch(/no user-defined functions/);
});

test('what is valid in a large base is not taken for a habit', () => {
  expect(evaluate('a(2)', { base: 16 }).text).toBe('14');
  expect(errorOf('a(2) + G from 16').message).not.toMatch(/bc/);
});

test('an equation with a known function is not taken for a definition', () => {
  expect(errorOf('sin(x) = 0.5').message).not.toMatch(/user-defined/);
});

test.each([
  ['if(isPrime(7) and 7 > 3, 1, 2)', 'if(isPrime(7) and (7 > 3), 1, 2)'],
  ['if(not(2 > 1), 2, 1)', 'if((2 > 1) == 0, 2, 1)'],
])('%s has a note that the word works on bits', (line, suggestion) => {
  expect(evaluateChecked(line)).toMatchObject({
    text: '2',
    notes: [{ code: 'BITWISE_CONDITION', suggestion, result: '1' }],
  });
  expect(evaluate('if(6 and 1 == 0, 1, 2)').notes).toEqual([]);
});
