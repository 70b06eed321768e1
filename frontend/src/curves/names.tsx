import type { Schema } from '../api/client';
import { formatQuantity } from '../ui/format';
import { Term } from '../ui/Term';

type Reading = Pick<Schema<'ReadResistance'>, 'kind' | 'atHz' | 'fromHz'>;
type Kind = Reading['kind'];

const KINDS: Record<Kind, { words: string; subscript?: string; means: string }> = {
  ohmic: {
    words: 'Ohmic',
    subscript: 'hf',
    means:
      'Re Z where the spectrum crosses the real axis at high frequency, or else at the highest usable frequency: mostly the electrolyte and the contacts.',
  },
  polarisation: {
    words: 'Polarisation',
    subscript: 'pol',
    means: 'The total less the ohmic resistance: the electrodes and the transport of gas, as far as the sweep reached.',
  },
  total: {
    words: 'Total',
    subscript: 'lf',
    means: 'Re Z at the lowest usable frequency. Processes slower than that are not in it.',
  },
  band: {
    words: 'Band',
    means: 'The rise of Re Z across the part of this band of frequencies that was measured.',
  },
};

/** "Ohmic Rhf" or "Band low", for a resistance by its name in the API. */
export function ResistanceLabel({ name, kind }: { name: string; kind: Kind }) {
  const { words, subscript } = KINDS[kind];
  return (
    <>
      {words}{' '}
      {subscript ? (
        <>
          R<sub>{subscript}</sub>
        </>
      ) : (
        name.slice(name.indexOf(':') + 1)
      )}
    </>
  );
}

/** The label, explained. */
export function ResistanceName({ name, kind }: { name: string; kind: Kind }) {
  return (
    <Term means={KINDS[kind].means}>
      <ResistanceLabel name={name} kind={kind} />
    </Term>
  );
}

/** "at 100 mHz", or "100 mHz to 5 Hz" for a rise. */
export function whereRead({ atHz, fromHz }: Reading): string {
  const at = formatQuantity(atHz, 'Hz');
  return fromHz == null ? `at ${at}` : `${at} to ${formatQuantity(fromHz, 'Hz')}`;
}
