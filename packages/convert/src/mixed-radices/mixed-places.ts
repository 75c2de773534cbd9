// Converts integers to and from mixed-radix digits by divide and conquer over a product tree of the radices. Converting
// one place at a time would take quadratic time.

import { BXCNumber } from '@bxc/arithmetic';

/** A node of the product tree. It covers `count` consecutive places, and `capacity` is the product of their radices. */
export interface PlaceTree {
  readonly capacity: BXCNumber;
  readonly count: number;
  readonly halves?: readonly [high: PlaceTree, low: PlaceTree];
}

/** Builds the product tree of a non-empty list of radices, most significant first. */
export function placeTree(radices: readonly number[], start = 0, end: number = radices.length): PlaceTree {
  if (end - start === 1) return { capacity: BXCNumber.from(radices[start]), count: 1 };
  const middle = (start + end) >> 1;
  const halves = [placeTree(radices, start, middle), placeTree(radices, middle, end)] as const;
  return { capacity: halves[0].capacity.multiply(halves[1].capacity), count: end - start, halves };
}

/** Appends the digits of a value to `places`. The value must be less than the tree's capacity. */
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
