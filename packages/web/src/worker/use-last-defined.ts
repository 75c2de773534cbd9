import { useRef } from 'preact/hooks';

/** Returns the latest value that was defined. Controls drawn from a job's output use it to stay between two jobs. */
export function useLastDefined<Value>(value: Value | undefined): Value | undefined {
  const last = useRef(value);
  last.current = value ?? last.current;
  return last.current;
}
