// The "What can I type?" panel, which lists the calculator's syntax and functions.
import type { FunctionEntry } from '@bxc/calculator/syntax';
import { Fragment, type JSX } from 'preact';

type ReferenceRow = readonly [typed: string, meaning: string];

const GRAMMAR: readonly ReferenceRow[] = [
  ['+ − × ÷ ( )', 'Arithmetic. * x / and : work too.'],
  ['^ ! // mod', 'Power, factorial, integer division, remainder'],
  ['2(3+4) 2pi 5² √2', 'As on paper'],
  ['25% of 80, 800 + 5%', 'Percentages. Between two numbers, % is the remainder.'],
  ['== != < <= > >=', '1 for yes, 0 for no'],
  ['<< >>', 'Move the point by whole digits'],
  [
    '& | ~ xor',
    'Bit operations. shl and shr shift by bits. With a word size, ^ is xor, ** is the power, << >> >>> shift bits, and rol and ror rotate them.',
  ],
  ['0.1(6)', 'Repeating digits'],
  ['0xFF 7#66 432five', 'A number in another base. Unmarked numbers, even exponents, are in the input base.'],
  ["2½ 42_{8} 8'hFF", 'Numbers as books and programs write them'],
  ['255 to hex', 'The base of the answer. You can also write “to fraction” or “to degrees”.'],
  ['FF from hex', 'The base of the numbers'],
  ['34 + 23 in base 5', 'The base of the numbers and the answer'],
  ['31x = 25', 'An equation: in which base x is 31 equal to 25?'],
  ['13 × 3 = 43', 'An equation: in which base is this true?'],
  ['4?2_8 = 290', 'An equation: which digit is missing from this number in base 8?'],
  ['$x = 3; $x^2', 'A variable. After a space, # starts a comment.'],
  ['sum(1..100)', 'A sum over a range of whole numbers. product(1..10) multiplies them.'],
  ['sum($k = 1..10, 1/$k)', 'A sum with a term for each $k'],
  ['if($x < 0, -1, 1)', 'A choice between two values'],
  ['divisors(12)', 'A list, as digits(17, 3) and primes(1, 50) are. It must be the whole expression.'],
];

function Rows({ rows }: { rows: readonly ReferenceRow[] }): JSX.Element {
  return (
    <dl>
      {rows.map(([typed, meaning]) => (
        <Fragment key={typed}>
          <dt>{typed}</dt>
          <dd>{meaning}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

function functionRow({ usage, help, otherNames }: FunctionEntry): ReferenceRow {
  return [usage, otherNames.length > 0 ? `${help}. Also ${otherNames.join(', ')}` : help];
}

export function Reference({ functions }: { functions: readonly FunctionEntry[] }): JSX.Element {
  return (
    <div class="reference">
      <Rows rows={GRAMMAR} />
      {[...new Set(functions.map(({ group }) => group))].map((title) => (
        <Fragment key={title}>
          <h3>{title}</h3>
          <Rows rows={functions.filter(({ group }) => group === title).map(functionRow)} />
        </Fragment>
      ))}
    </div>
  );
}
