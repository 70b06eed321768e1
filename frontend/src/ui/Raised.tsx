/** A quantity with the exponent of its unit raised: "3 S·s^α". */
export function Raised({ children }: { children: string }) {
  const [, before, exponent, after = ''] = /^(.*?)\^([^·/ ]+)(.*)$/.exec(children) ?? [];
  if (!exponent) return children;
  return (
    <>
      {before}
      <sup>{exponent}</sup>
      <Raised>{after}</Raised>
    </>
  );
}
