export { type AlgorithmInfo, type AlgorithmName, algorithms } from './catalogue.ts';
export type { OperationCounts } from './counts.ts';
export { type AlgorithmOptions, type AlgorithmRun, runAlgorithm } from './run.ts';
