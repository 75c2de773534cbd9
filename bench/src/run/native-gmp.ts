import { spawnSync } from 'node:child_process';

export interface NativeGmp {
  readonly python: string;
  readonly version: string;
}

/** A distribution's python3-gmpy2 belongs to the system's Python, which need not be the first on the PATH. */
export function findNativeGmp(): NativeGmp | undefined {
  for (const python of ['python3', '/usr/bin/python3']) {
    const script =
      'import gmpy2; gmpy2.cmp; print(gmpy2.mp_version().split()[-1], "and", gmpy2.mpfr_version(), "through gmpy2", gmpy2.version())';
    const { status, stdout } = spawnSync(python, ['-c', script], { encoding: 'utf8' });
    if (status === 0) return { python, version: stdout.trim() };
  }
  return undefined;
}
