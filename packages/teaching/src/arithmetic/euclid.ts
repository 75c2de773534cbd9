// Euclid's algorithm for the greatest common divisor, and the least common multiple through it.
import type { BXCNumber } from '@bxc/arithmetic';
import { message } from '../messages/euclid.generated.ts';
import type { Message } from '../messages/message.ts';
import type { Cell, CellRole, Working } from '../paper/explanation.ts';
import { fitsOnPaper } from '../paper/limits.ts';
import type { GridBuilder, Sheet } from '../paper/sheet.ts';

const MAX_DIVISIONS = 100;

/** A divisor or multiple that has been found, and the cell that shows it. */
interface Found {
  readonly value: BXCNumber;
  readonly cell: Cell;
}

/** Writes the divisions in one table, and each divisor or multiple that they lead to in a second. */
class EuclidWriter {
  divisionCount = 0;
  private resultCount = 0;
  private readonly divisions: GridBuilder | undefined;
  private readonly results: GridBuilder;

  constructor(
    private readonly sheet: Sheet,
    hasDivisions: boolean,
  ) {
    this.divisions = hasDivisions ? sheet.addGrid('table') : undefined;
    this.results = sheet.addGrid('table');
  }

  gcd(x: BXCNumber, y: BXCNumber, role: CellRole): Found {
    const { sheet } = this;
    const pair = { x: sheet.format(x), y: sheet.format(y) };
    const [larger, smaller] = x.lessThan(y) ? [y, x] : [x, y];
    const lastDivisor = smaller.isZero() ? undefined : this.divideUntilExact(larger, smaller);
    const found = this.writeResult(message('euclid.label-gcd', pair), lastDivisor?.value ?? larger, role);
    const gcd = found.cell.text;
    if (lastDivisor) sheet.addStep(message('euclid.gcd', { ...pair, gcd }), [lastDivisor.cell]);
    else if (larger.isZero()) sheet.addStep(message('euclid.gcd-of-zeros', { gcd }));
    else sheet.addStep(message('euclid.gcd-with-zero', { ...pair, gcd }));
    return found;
  }

  lcm(x: BXCNumber, y: BXCNumber, role: CellRole): Found {
    const { sheet } = this;
    const pair = { x: sheet.format(x), y: sheet.format(y) };
    const product = x.multiply(y);
    const gcd = product.isZero() ? undefined : this.gcd(x, y, 'work');
    const found = this.writeResult(message('euclid.label-lcm', pair), product.divide(gcd?.value ?? 1), role);
    const lcm = found.cell.text;
    if (gcd) sheet.addStep(message('euclid.lcm', { ...pair, gcd: gcd.cell.text, lcm }), [gcd.cell]);
    else sheet.addStep(message('euclid.lcm-with-zero', { ...pair, lcm }));
    return found;
  }

  /** Divides each divisor by its remainder until nothing remains, and returns the last divisor. */
  private divideUntilExact(larger: BXCNumber, smaller: BXCNumber): Found {
    const { sheet } = this;
    const table = this.divisions as GridBuilder;
    if (this.divisionCount === 0) {
      table.write(0, 0, message('euclid.heading-dividend'), 'label');
      table.write(0, 2, message('euclid.heading-divisor'), 'label');
      table.write(0, 4, message('euclid.heading-quotient'), 'label');
      table.write(0, 5, message('euclid.heading-remainder'), 'label');
    }
    table.rule(this.divisionCount, 0, 5);

    let [dividend, divisor] = [larger, smaller];
    let cellsRead: Cell[] = [];
    while (true) {
      const row = ++this.divisionCount;
      const [quotient, remainder] = dividend.divideWithRemainder(divisor);
      const values = {
        dividend: sheet.format(dividend),
        divisor: sheet.format(divisor),
        quotient: sheet.format(quotient),
        remainder: sheet.format(remainder),
      };
      table.write(row, 0, values.dividend, 'operand');
      table.write(row, 1, '÷', 'symbol');
      const divisorCell = table.write(row, 2, values.divisor, 'operand');
      table.write(row, 3, '=', 'symbol');
      const [, remainderCell] = table.writeRow(row, 4, [values.quotient, values.remainder], 'work');
      const isFirst = cellsRead.length === 0;
      sheet.addStep(
        isFirst ? message('euclid.first-division', values) : message('euclid.next-division', values),
        cellsRead,
      );
      if (remainder.isZero()) return { value: divisor, cell: divisorCell };
      [dividend, divisor] = [divisor, remainder];
      cellsRead = [divisorCell, remainderCell];
    }
  }

  private writeResult(label: Message, value: BXCNumber, role: CellRole): Found {
    const row = this.resultCount++;
    this.results.write(row, 0, label, 'label');
    this.results.write(row, 1, '=', 'symbol');
    return { value, cell: this.results.write(row, 2, this.sheet.format(value), role) };
  }
}

/** Finds the gcd or the lcm of two or more integers. Returns undefined if the working would be too long. */
export function euclid(sheet: Sheet, wanted: 'gcd' | 'lcm', integers: BXCNumber[]): Working | undefined {
  if (!fitsOnPaper(...integers)) return undefined;
  const numbers = integers.map((integer) => integer.abs());
  if (integers.some((integer) => integer.sign < 0))
    sheet.addStep(message('euclid.signs', { numbers: numbers.map((number) => sheet.format(number)).join(', ') }));
  if (numbers.length > 2) sheet.addStep(message('euclid.two-at-a-time'));

  // Only two numbers that are not zero need a division, and an lcm stays zero after the first zero.
  const candidates = wanted === 'gcd' ? numbers : numbers.slice(0, 2);
  const hasDivisions = candidates.filter((number) => !number.isZero()).length > 1;
  if (wanted === 'lcm' && hasDivisions) sheet.addStep(message('euclid.lcm-through-gcd'));

  const writer = new EuclidWriter(sheet, hasDivisions);
  let [result] = numbers;
  let resultCells: Cell[] = [];
  for (let index = 1; index < numbers.length; index++) {
    const found = writer[wanted](result, numbers[index], index === numbers.length - 1 ? 'result' : 'work');
    if (writer.divisionCount > MAX_DIVISIONS) return undefined;
    result = found.value;
    resultCells = [found.cell];
  }
  sheet.addStep(message('euclid.result', { result: sheet.format(result) }), resultCells);
  return sheet.finish('euclid', result);
}
