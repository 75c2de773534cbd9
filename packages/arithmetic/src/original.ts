// Frameworks such as Vue wrap the objects that they store in a Proxy, which has none of its target's private fields and
// is a different key in a WeakMap. An object that depends on either carries a hidden reference to itself.

const ORIGINAL: unique symbol = Symbol('original');

/** Lets `originalOf` find this object behind a Proxy. */
export function markOriginal<T extends object>(object: T): T {
  return Object.defineProperty(object, ORIGINAL, { value: object });
}

/** The marked object behind any number of Proxies, or else the argument. */
export function originalOf<T extends object>(object: T): T {
  // A deep Proxy would wrap the value of a plain read. It cannot alter the descriptor of a read-only property.
  return Object.getOwnPropertyDescriptor(object, ORIGINAL)?.value ?? object;
}
