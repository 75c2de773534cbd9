// Changes the base of a short number by multiplying its limbs with a table of powers.
import { carryColumns } from './columns';

// src/natural/power-table.ts builds the table, as bands of 4 rows that are each split into blocks of 4 columns.
export function sumRows(x: usize, bands: i32, table: usize, sums: usize, count: i32, size: i32): i32 {
  memory.fill(sums, 0, (count + 4) << 3);
  for (let band = 0; band < bands; band++) {
    const a = v128.load32_splat(x);
    const b = v128.load32_splat(x, 4);
    const c = v128.load32_splat(x, 8);
    const d = v128.load32_splat(x, 12);
    x += 16;
    const end = sums + (load<i32>(table) << 3);
    const first = sums + (load<i32>(table, 4) << 3);
    table += 16;
    let at = first;
    do {
      const p = v128.load(table);
      const q = v128.load(table, 16);
      const r = v128.load(table, 32);
      const s = v128.load(table, 48);
      table += 64;
      const low = i64x2.add(
        i64x2.add(i64x2.extmul_low_i32x4_u(p, a), i64x2.extmul_low_i32x4_u(q, b)),
        i64x2.add(i64x2.extmul_low_i32x4_u(r, c), i64x2.extmul_low_i32x4_u(s, d)),
      );
      const high = i64x2.add(
        i64x2.add(i64x2.extmul_high_i32x4_u(p, a), i64x2.extmul_high_i32x4_u(q, b)),
        i64x2.add(i64x2.extmul_high_i32x4_u(r, c), i64x2.extmul_high_i32x4_u(s, d)),
      );
      v128.store(at, i64x2.add(v128.load(at), low));
      v128.store(at, i64x2.add(v128.load(at, 16), high), 16);
      at += 32;
    } while (at < end);
  }
  return carryColumns(sums, count, size, sums);
}
