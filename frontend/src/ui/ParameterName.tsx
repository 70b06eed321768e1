import { type Description, describeParameter } from './parameters';
import { Term } from './Term';

interface NameProps {
  name: string;
  quantity?: Description;
}

export function ParameterSymbol({ name, quantity }: NameProps) {
  const { symbol, subscript } = describeParameter(name, quantity);
  return (
    <>
      {symbol}
      {subscript && <sub>{subscript}</sub>}
    </>
  );
}

/** A parameter's symbol, explained. */
export function ParameterName({ name, quantity }: NameProps) {
  const { meaning } = describeParameter(name, quantity);
  const symbol = <ParameterSymbol name={name} quantity={quantity} />;
  return meaning ? <Term means={meaning}>{symbol}</Term> : symbol;
}
