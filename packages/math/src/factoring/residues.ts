// Arithmetic modulo an odd number, on values in numbered slots.
import { type Instance, instantiate, isSimdAllowed } from '@bxc/arithmetic/kernel';
import { KERNEL_TEXT } from './binary.generated.ts';
import { bitLength } from './integers.ts';

/** Sums and differences are not reduced, so they may be multiplied or read, but not added to again. */
export interface Residues {
  readonly modulus: bigint;
  readonly bits: number;
  set(slot: number, value: bigint): void;
  /** Returns the slot's value, from 0 to the modulus − 1. */
  get(slot: number): bigint;
  multiply(x: number, y: number, out: number): void;
  sumAndDifference(x: number, y: number, sum: number, difference: number): void;
}

interface Routines {
  multiply(n: number, x: number, y: number, out: number, inverse: number): void;
  sumAndDifference(n: number, x: number, y: number, sum: number, difference: number): void;
}

const MAX_SLOTS = 8192;
/** The limb sizes must match those in assembly/index.ts. */
const SHORT_BITS = 28;
const LONG_BITS = 26;
const MAX_SHORT_LIMBS = 5;
const MAX_LIMBS = 200;
const SPARE_BITS = 5;
/**
 * Byte addresses. The modulus and the kernel's scratch come first, then the two values that `get` uses, then the slots.
 */
const UNIT = 2048;
const SCRATCH = 3072;
const FIRST_SLOT = 4096;

let kernel: (Instance<Routines> & { words: Int32Array }) | null | undefined;

/** The instance whose modulus and slots are in the kernel's memory. */
let current: KernelResidues | undefined;

function throwInvalidated(): never {
  throw new Error('These residues can no longer be used, because newer ones have overwritten their memory.');
}

/** Replaces the routines of an invalidated instance, so that the inner loops need no check of their own. */
const INVALIDATED: Routines = { multiply: throwInvalidated, sumAndDifference: throwInvalidated };

class KernelResidues implements Residues {
  private routines: Routines;
  private readonly words: Int32Array;
  private readonly limbBits: bigint;
  private readonly limbCount: number;
  private readonly stride: number;
  private readonly inverse: number;

  constructor(
    readonly modulus: bigint,
    readonly bits: number,
    { routines, words }: NonNullable<typeof kernel>,
  ) {
    const limbBits = bits + SPARE_BITS <= MAX_SHORT_LIMBS * SHORT_BITS ? SHORT_BITS : LONG_BITS;
    if (current) current.routines = INVALIDATED;
    current = this;
    this.routines = routines;
    this.words = words;
    this.limbBits = BigInt(limbBits);
    this.limbCount = Math.max(3, Math.ceil((bits + SPARE_BITS) / limbBits));
    this.stride = 4 * this.limbCount;
    this.write(0, modulus);
    this.write(UNIT, 1n);
    // An odd number is its own inverse modulo 8, and each of Newton's steps doubles the bits that are right.
    let inverse = words[0];
    for (let correctBits = 3; correctBits < limbBits; correctBits *= 2)
      inverse = Math.imul(inverse, 2 - Math.imul(words[0], inverse));
    this.inverse = -inverse & (2 ** limbBits - 1);
  }

  set(slot: number, value: bigint): void {
    if (this !== current) throwInvalidated();
    this.write(FIRST_SLOT + slot * this.stride, (value << (BigInt(this.limbCount) * this.limbBits)) % this.modulus);
  }

  get(slot: number): bigint {
    const { limbCount, words, modulus, limbBits } = this;
    // Multiplying by 1 converts the value out of Montgomery form.
    this.routines.multiply(limbCount, FIRST_SLOT + slot * this.stride, UNIT, SCRATCH, this.inverse);
    let value = 0n;
    for (let i = limbCount - 1; i >= 0; i--) value = (value << limbBits) + BigInt(words[(SCRATCH >> 2) + i]);
    return (value + modulus) % modulus;
  }

  multiply(x: number, y: number, out: number): void {
    const { stride } = this;
    this.routines.multiply(
      this.limbCount,
      FIRST_SLOT + x * stride,
      FIRST_SLOT + y * stride,
      FIRST_SLOT + out * stride,
      this.inverse,
    );
  }

  sumAndDifference(x: number, y: number, sum: number, difference: number): void {
    const { stride } = this;
    this.routines.sumAndDifference(
      this.limbCount,
      FIRST_SLOT + x * stride,
      FIRST_SLOT + y * stride,
      FIRST_SLOT + sum * stride,
      FIRST_SLOT + difference * stride,
    );
  }

  private write(address: number, value: bigint): void {
    const { limbBits } = this;
    for (let i = 0, remaining = value; i < this.limbCount; i++, remaining >>= limbBits) {
      this.words[(address >> 2) + i] = Number(BigInt.asUintN(Number(limbBits), remaining));
    }
  }
}

class BigIntResidues implements Residues {
  private readonly slots: bigint[] = [];

  constructor(
    readonly modulus: bigint,
    readonly bits: number,
  ) {}

  set(slot: number, value: bigint): void {
    this.slots[slot] = value;
  }

  get(slot: number): bigint {
    return ((this.slots[slot] % this.modulus) + this.modulus) % this.modulus;
  }

  multiply(x: number, y: number, out: number): void {
    this.slots[out] = (this.slots[x] * this.slots[y]) % this.modulus;
  }

  sumAndDifference(x: number, y: number, sum: number, difference: number): void {
    const [a, b] = [this.slots[x], this.slots[y]];
    this.slots[sum] = a + b;
    this.slots[difference] = a - b;
  }
}

function startKernel(): typeof kernel {
  const instance = instantiate<Routines>(KERNEL_TEXT, FIRST_SLOT + 4 * MAX_LIMBS * MAX_SLOTS);
  return instance ? { ...instance, words: new Int32Array(instance.memory.buffer) } : null;
}

/**
 * All instances that run on the kernel share its one memory. So creating one invalidates the previous one, whose
 * methods then throw.
 */
export function residuesModulo(modulus: bigint): Residues {
  const bits = bitLength(modulus);
  if (bits + SPARE_BITS > MAX_LIMBS * LONG_BITS || !isSimdAllowed()) return new BigIntResidues(modulus, bits);
  if (kernel === undefined) kernel = startKernel();
  return kernel ? new KernelResidues(modulus, bits, kernel) : new BigIntResidues(modulus, bits);
}
