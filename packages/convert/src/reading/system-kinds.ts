// Tells what kind of system a name stands for, so that a program never has to examine the name itself.
import { rfcCoder } from '../bytes/rfc4648.ts';
import { isAuto, prepare } from '../catalogue/resolve.ts';
import type { NumeralSystem, System } from '../system/system.ts';

/** The kinds of `NumeralSystem`, with Q formats and RFC 4648's encodings told apart from the other systems. */
export type SystemKind = NumeralSystem['kind'] | 'auto' | 'fixedPoint' | 'byteEncoding';

export interface SystemDescription {
  readonly kind: SystemKind;
  /** The base, if the system is a base from 2 to 62 with the usual digits. It is 2 for both `2` and `binary`. */
  readonly standardBase: number | undefined;
}

export function describeSystem(system: System): SystemDescription {
  if (isAuto(system)) return { kind: 'auto', standardBase: undefined };
  const prepared = prepare(system);
  const standardBase = prepared.standard ? prepared.base : undefined;
  if (rfcCoder(prepared)) return { kind: 'byteEncoding', standardBase };
  const isFixedPoint = prepared.rule.kind === 'coded' && prepared.codec?.rounds === 'always';
  return { kind: isFixedPoint ? 'fixedPoint' : prepared.rule.kind, standardBase };
}
