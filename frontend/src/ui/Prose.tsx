import { unbroken } from './format';
import { ParameterSymbol } from './ParameterName';

const PARAMETER = /(?<![\w.-])(Rs|Rp|Rtotal|(?:R|Q|alpha|tau)[1-9])(?![\w-]|\.\w)/;

/** A sentence from the server, with parameters written as the tables write them, and numbers kept with their units. */
export function Prose({ children }: { children: string }) {
  const [before = '', name] = children.split(PARAMETER, 2);
  if (name === undefined) return unbroken(children);
  return (
    <>
      {unbroken(before)}
      <ParameterSymbol name={name} />
      <Prose>{children.slice(before.length + name.length)}</Prose>
    </>
  );
}
