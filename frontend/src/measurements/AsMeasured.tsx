import { useValidity } from '../analysis/queries';
import type { Curve } from '../curves/queries';
import { ResistanceCard } from '../curves/ResistanceCard';
import type { Measurement } from '../lab/measurementQueries';
import { Notes } from '../ui/Notes';

/** The resistances, under a warning if the cell was not steady: their intervals know nothing of that. */
export function AsMeasured({ measurement, curve }: { measurement: Measurement; curve: Curve }) {
  const validity = useValidity(measurement.id).data;
  return (
    <ResistanceCard
      curve={curve}
      areaPerCellCm2={measurement.areaPerCellCm2}
      objection={
        validity?.verdict === 'invalid' && (
          <Notes
            tone="caution"
            title="The spectrum fails the Kramers-Kronig check, so these numbers may be off by more than their intervals"
            sentences={[validity.summary]}
          />
        )
      }
    />
  );
}
