// Internal entry: the layouts of floating-point formats, and reports on their values.
export type { FloatLayout } from '../floats/float-layout.ts';
export { floatLayoutOf } from '../floats/float-system.ts';
export { floatRangeNote } from '../inspection/float-range.ts';
export { type FloatReport, type FloatRequest, reportFloat } from '../inspection/float-report.ts';
export { requireFinite, type SpecialValue } from '../value/special.ts';
