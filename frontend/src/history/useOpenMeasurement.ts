import type { PlotDatum } from 'plotly.js';
import { useNavigate } from 'react-router';

/** A click handler for charts whose points carry a measurement's id. */
export function useOpenMeasurement(): (point: PlotDatum) => void {
  const navigate = useNavigate();
  return ({ customdata }) => {
    if (typeof customdata === 'number') void navigate(`/measurements/${customdata}`);
  };
}
