// The mutable integer behind an Accumulator, and how it moves into and out of the arena.

import { compact, expandTemporarily, smallInteger, type Value, wholeLimbs } from '../forms.ts';
import type { SimdRoutines } from '../kernel/routines.ts';
import type { Radix } from '../natural/radix.ts';
import { fromNatural, type Sign } from '../rational/rational.ts';
import { signOf } from '../value.ts';
import { type Arena, type BlockOwner, MAX_BLOCK_LIMBS, openArena } from './arena.ts';

/** The most limbs that a safe integer has, in any base. */
const SMALL_LIMBS = 4;

/** Returns an upper bound on the number of limbs in a whole number. */
function limbsOf(value: Value): number {
  return value.form === 'doubles' ? SMALL_LIMBS : wholeLimbs(value);
}

/** A whole number that changes in place. It has either a block of limbs in the arena or a spilled value, never both. */
export class ArenaInteger implements BlockOwner {
  /** The value while the integer has no block. `sign` and `count` are out of date while this is set. */
  spilled: Value | undefined;
  /** 1 or -1. Zero may have either sign. */
  sign = 1;
  /** The number of limbs in use, without leading zeros. */
  count = 0;
  address = 0;
  /** The size of the block in limbs, or 0 if there is no block. */
  capacity = 0;
  ownerIndex = -1;
  arena!: Arena;
  /** `routines` and `limb` are copied from the arena and the radix, to save a property lookup in hot loops. */
  routines!: SimdRoutines;
  limb = 0;
  private wasEvicted = false;

  constructor(
    public radix: Radix,
    value: Value,
  ) {
    this.spilled = value;
    this.limb = radix.limb;
  }

  get value(): Value {
    if (this.spilled) return this.spilled;
    const { radix, count, sign, arena, address } = this;
    if (count > 2) return compact(fromNatural(radix, arena.take(address, count), sign as Sign));
    return smallInteger(radix, sign * this.leading(0));
  }

  /** Sets the value. It is written to the block if it fits, and is spilled otherwise. */
  store(value: Value): void {
    if (this.capacity > 0 && limbsOf(value) <= this.capacity) this.write(value);
    else this.leaveArena(value);
  }

  /** An upper bound on the number of limbs. */
  get length(): number {
    return this.spilled ? limbsOf(this.spilled) : this.count;
  }

  get lowest(): number {
    return this.arena.words[this.address >> 2];
  }

  /** Returns |this| ÷ limb^start as a double, ignoring the limbs below `start`. */
  leading(start: number): number {
    const { words } = this.arena;
    const { limb } = this.radix;
    const first = this.address >> 2;
    let value = 0;
    for (let i = this.count - 1; i >= start; i--) value = value * limb + words[first + i];
    return value;
  }

  /**
   * Moves the value into a block of at least `minCapacity` limbs, and returns whether that worked. `minCapacity` must be at least
   * `length`.
   */
  ensureInArena(minCapacity: number): boolean {
    return (this.spilled === undefined && minCapacity <= this.capacity) || this.moveIn(minCapacity);
  }

  spill(): void {
    this.leaveArena(this.value);
    this.wasEvicted = true;
  }

  /** Gets a block of at least `minCapacity` limbs to overwrite, and returns whether that worked. The old value may be lost. */
  reserveForOverwrite(minCapacity: number): boolean {
    if (minCapacity <= this.capacity) return true;
    if (!this.allocateBlock(minCapacity)) return false;
    this.setLimbs(0, 1);
    return true;
  }

  /** Declares that the value is now the first `count` limbs of the block, with this sign. */
  setLimbs(count: number, sign: number): void {
    this.spilled = undefined;
    this.count = count;
    this.sign = sign;
  }

  /** Sets the value to 0, so that a value that is no longer needed is neither kept alive nor spilled. */
  clear(): this {
    this.count = 0;
    if (this.spilled) this.spilled = smallInteger(this.radix, 0);
    return this;
  }

  private leaveArena(value: Value): void {
    if (this.capacity > 0) this.arena.forget(this);
    this.capacity = 0;
    this.spilled = value;
  }

  private moveIn(minCapacity: number): boolean {
    const { address } = this;
    if (!this.allocateBlock(minCapacity)) return false;
    if (this.spilled) this.write(this.spilled);
    else this.arena.bytes.copyWithin(this.address, address, address + 4 * this.count);
    return true;
  }

  /** Copies a value into a block that has room for it. */
  private write(value: Value): void {
    if (value.form === 'doubles') this.load(value.digits);
    else {
      this.arena.put(expandTemporarily(value).magnitude, this.address, value.exponent);
      this.setLimbs(limbsOf(value), signOf(value));
    }
  }

  /** Sets the value to a safe integer. The integer must already have a block. */
  load(value: number): void {
    const { words } = this.arena;
    const { limb } = this.radix;
    let count = 0;
    for (let remaining = Math.abs(value); remaining > 0; count++) {
      const high = remaining < limb ? 0 : Math.floor(remaining / limb);
      words[(this.address >> 2) + count] = remaining - high * limb;
      remaining = high;
    }
    this.setLimbs(count, value < 0 ? -1 : 1);
  }

  private allocateBlock(minCapacity: number): boolean {
    const arena = minCapacity <= MAX_BLOCK_LIMBS ? openArena() : null;
    if (!arena) return false;
    // Growing by 50% keeps the total cost of copying linear in the final length.
    const capacity = Math.min(MAX_BLOCK_LIMBS, (minCapacity + (minCapacity >> 1) + 2 * SMALL_LIMBS) & ~3);
    this.address = arena.allocate(this, capacity, this.wasEvicted);
    this.arena = arena;
    this.routines = arena.routines;
    this.capacity = capacity;
    this.wasEvicted = false;
    return true;
  }
}
