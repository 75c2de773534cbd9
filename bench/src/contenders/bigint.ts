import { libraryOf } from '@bxc/benchmark';
import { bigintArithmetic } from '@bxc/benchmark/contenders/bigint';
import type { Library } from './library.ts';

export const library: Library = {
  ...libraryOf(bigintArithmetic),
  programs: { as: 'bigint', api: (text: string, base: number) => bigintArithmetic.reader(base)(text) },
};
