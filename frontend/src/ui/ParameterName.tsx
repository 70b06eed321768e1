import { describeParameter } from './parameters';
import { Term } from './Term';

interface ParameterNameProps {
  name: string;
  explained?: boolean;
  typedCircuit?: boolean;
}

/** A parameter's symbol with its subscript, explained. */
export function ParameterName({ name, explained = true, typedCircuit }: ParameterNameProps) {
  const { symbol, subscript, meaning } = describeParameter(name, typedCircuit);
  const written = (
    <>
      {symbol}
      {subscript && <sub>{subscript}</sub>}
    </>
  );
  return explained && meaning ? <Term means={meaning}>{written}</Term> : written;
}
