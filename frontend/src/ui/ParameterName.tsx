import { describeParameter } from './parameters';
import { Term } from './Term';
export function ParameterSymbol({ name }: { name: string }) {
  const { symbol, subscript } = describeParameter(name);
  return (
    <>
      {symbol}
      {subscript && <sub>{subscript}</sub>}
    </>
  );
}

/** A parameter's symbol, explained. */
export function ParameterName({ name, typedCircuit }: { name: string; typedCircuit?: boolean }) {
  const { meaning } = describeParameter(name, typedCircuit);
  const symbol = <ParameterSymbol name={name} />;
  return meaning ? <Term means={meaning}>{symbol}</Term> : symbol;
}
