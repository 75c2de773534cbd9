// A whole number to and from places that each have their own radix. Halving the places, with the product of each half
// at hand, makes it a few long divisions or products where one place at a time would be quadratic.

import { BXCNumber } from '@bxc/arithmetic';

/** A run of places, and how many values they can hold together. */
export interface PlaceTree {
  readonly capacity: BXCNumber;
  readonly count: number;
  readonly halves?: readonly [high: PlaceTree, low: PlaceTree];
}

/** For one radix or more, the highest first. */
export function placeTree(radices: readonly number[], start = 0, end: number = radices.length): PlaceTree {
  if (end - start === 1) return { capacity: BXCNumber.from(radices[start]), count: 1 };
  const middle = (start + end) >> 1;
  const halves = [placeTree(radices, start, middle), placeTree(radices, middle, end)] as const;
  return { capacity: halves[0].capacity.multiply(halves[1].capacity), count: end - start, halves };
}

/** Appends the places of a value that is below the capacity. */
export function toPlaces(value: BXCNumber, { halves }: PlaceTree, places: number[] = []): number[] {
  if (!halves) {
    places.push(value.toNumber());
    return places;
  }
  const [high, low] = value.divideWithRemainder(halves[1].capacity);
  return toPlaces(low, halves[1], toPlaces(high, halves[0], places));
}

export function fromPlaces(places: readonly number[], { halves }: PlaceTree, start = 0): BXCNumber {
  if (!halves) return BXCNumber.from(places[start]);
  const [high, low] = halves;
  return fromPlaces(places, high, start)
    .multiply(low.capacity)
    .add(fromPlaces(places, low, start + high.count));
}
