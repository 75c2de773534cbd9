import type { SimdRoutines } from '../kernel/routines.ts';
import type { Radix } from '../natural/radix.ts';
import { fromNatural, type Sign } from '../rational/rational.ts';
import { compact, smallInteger, type Value } from '../small/small.ts';
import { type Arena, LARGEST_BLOCK, openArena, type Tenant } from './arena.ts';

/** Of a safe integer, in any base. */
const SMALL_LIMBS = 4;

/** A whole number that changes in place. It is either limbs in the arena, or else an ordinary value. */
export class Resident implements Tenant {
  /** The value while it is not in the arena. The sign and the count are then stale. */
  outside: Value | undefined;
  /** That of zero may be either. */
  sign = 1;
  count = 0;
  address = 0;
  /** In limbs. It is 0 while there is no block. */
  capacity = 0;
  arena!: Arena;
  /** Those of its arena and its radix, one step nearer. */
  routines!: SimdRoutines;
  limb = 0;
  private hasMovedOut = false;

  constructor(
    public radix: Radix,
    value: Value,
  ) {
    this.outside = value;
    this.limb = radix.limb;
  }

  get value(): Value {
    if (this.outside) return this.outside;
    const { radix, count, sign, arena, address } = this;
    if (count > 2) return compact(fromNatural(radix, arena.take(address, count), sign as Sign));
    return smallInteger(radix, sign * this.leading(0));
  }

  /** Makes it an ordinary value. It keeps its block for later. */
  hold(value: Value): void {
    this.outside = value;
  }

  /** The count of its limbs, or more. */
  get length(): number {
    const { outside } = this;
    if (!outside) return this.count;
    return outside.form === 'doubles' ? SMALL_LIMBS : outside.magnitude.length + outside.exponent;
  }

  get lowest(): number {
    return this.arena.words[this.address >> 2];
  }

  /** |this| ÷ limb^start, from the limbs at and above `start`. */
  leading(start: number): number {
    const { words } = this.arena;
    const { limb } = this.radix;
    const first = this.address >> 2;
    let value = 0;
    for (let i = this.count - 1; i >= start; i--) value = value * limb + words[first + i];
    return value;
  }

  /** Whether it is now in the arena, with room for that many limbs, which are no fewer than its length. */
  enter(room: number): boolean {
    return (this.outside === undefined && room <= this.capacity) || this.moveIn(room);
  }

  moveOut(): void {
    this.outside = this.value;
    this.capacity = 0;
    this.hasMovedOut = true;
  }

  /** Whether it now has a block of that size, to be written over. Its value stands until then. */
  makeRoom(room: number): boolean {
    if (room <= this.capacity) return true;
    return this.outside ? this.takeBlock(room) : this.moveIn(room);
  }

  /** Makes the limbs in its block its value. */
  settle(count: number, sign: number): void {
    this.outside = undefined;
    this.count = count;
    this.sign = sign;
  }

  /** Drops a value that has been used, so that nothing keeps or copies it. */
  release(): this {
    this.count = 0;
    if (this.outside) this.outside = smallInteger(this.radix, 0);
    return this;
  }

  private moveIn(room: number): boolean {
    const { address } = this;
    if (room > this.capacity && !this.takeBlock(room)) return false;
    const { outside, arena } = this;
    if (!outside) arena.bytes.copyWithin(this.address, address, address + 4 * this.count);
    else if (outside.form === 'doubles') this.load(outside.digits);
    else {
      arena.put(outside.magnitude, this.address, outside.exponent);
      this.count = outside.magnitude.length + outside.exponent;
      this.sign = outside.sign;
    }
    this.outside = undefined;
    return true;
  }

  /** For a safe integer, and a resident that has a block. */
  load(value: number): void {
    const { words } = this.arena;
    const { limb } = this.radix;
    let count = 0;
    for (let rest = Math.abs(value); rest > 0; count++) {
      const high = rest < limb ? 0 : Math.floor(rest / limb);
      words[(this.address >> 2) + count] = rest - high * limb;
      rest = high;
    }
    this.settle(count, value < 0 ? -1 : 1);
  }

  private takeBlock(room: number): boolean {
    const arena = room <= LARGEST_BLOCK ? openArena() : null;
    if (!arena) return false;
    // Half as much again keeps the copying linear in the final length.
    const capacity = Math.min(LARGEST_BLOCK, (room + (room >> 1) + 2 * SMALL_LIMBS) & ~3);
    this.address = arena.allocate(this, capacity, this.hasMovedOut);
    this.arena = arena;
    this.routines = arena.routines;
    this.capacity = capacity;
    this.hasMovedOut = false;
    return true;
  }
}
