// Internal entry: finds a numeral system from its name or description.
export {
  customSystem,
  readBrackets,
  splitSystems,
  systemFromText,
} from '../catalogue/from-text.ts';
export { nearestName } from '../catalogue/nearest.ts';
export { baseInWords } from '../catalogue/number-words.ts';
export { PRESETS } from '../catalogue/presets.ts';
export { isAuto, prepare } from '../catalogue/resolve.ts';
export { SIGNS } from '../options/signs.ts';
export { describeSystem, type SystemDescription } from '../reading/system-kinds.ts';
export type { PreparedSystem } from '../system/prepared.ts';
