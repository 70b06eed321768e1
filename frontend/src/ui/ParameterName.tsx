import { describeParameter } from './parameters';
import { Term } from './Term';

/** A parameter's symbol with its subscript, explained. */
export function ParameterName({ name, explained = true }: { name: string; explained?: boolean }) {
  const { symbol, subscript, meaning } = describeParameter(name);
  const written = (
    <>
      {symbol}
      {subscript && <sub>{subscript}</sub>}
    </>
  );
  return explained && meaning ? <Term means={meaning}>{written}</Term> : written;
}
