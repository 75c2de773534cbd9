import { BXCError, BXCNumber, type BXCValue } from '@bxc/arithmetic';

export function wholeNumber(value: BXCValue, role: string, base?: number): BXCNumber {
  const number = BXCNumber.from(value, base);
  if (number.isInteger()) return number;
  throw new BXCError('INVALID_ARGUMENT', `${role} must be a whole number.`);
}
