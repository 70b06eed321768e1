import { SimpleGrid, Stack, Switch, Text } from '@mantine/core';
import { skipToken, useQueries, useQuery } from '@tanstack/react-query';
import type { PlotDatum } from 'plotly.js';
import { type ReactNode, useState } from 'react';
import { nyquistHeight } from '../charts/axes';
import { Chart } from '../charts/Chart';
import type { Figure } from '../charts/figure';
import { LIGHT } from '../charts/palette';
import type { SpectrumPoints } from '../charts/traces';
import { formatCount } from '../ui/format';
import { firstError } from '../ui/states';
import { Term } from '../ui/Term';
import { CircuitCard } from './CircuitCard';
import { bodeFigure } from './figures/bode';
import { closeUpOf } from './figures/closeUp';
import { arcFrame } from './figures/frame';
import { nyquistFigure } from './figures/nyquist';
import { markPoints } from './figures/points';
import { residualsFigure } from './figures/residuals';
import { curvesQuery, detailsQuery, partsQuery } from './queries';
import { METHODS, type ShownFit } from './shown';

interface SpectrumChartsProps {
  spectrum: SpectrumPoints & { excludedPoints?: number[] };
  /** The first is the main one. With none, the data are shown alone. */
  fits: ShownFit[];
  /** While points are being chosen: those to show as left out, and what a click on one does. */
  picking?: { points: number[]; toggle: (point: number) => void };
  controls?: ReactNode;
}

/** Nyquist, Bode and residuals. */
export function SpectrumCharts({ spectrum, fits, picking, controls }: SpectrumChartsProps) {
  const [showParts, setShowParts] = useState(false);
  const [showAll, setShowAll] = useState(false);
  const [main] = fits;
  const curves = useQueries({ queries: fits.map((fit) => curvesQuery(fit.id)) });
  const details = useQuery({ ...detailsQuery(main?.id ?? 0), ...(!main && { queryFn: skipToken }) });
  const parts = useQuery({ ...partsQuery(main?.id ?? 0), enabled: showParts && main !== undefined });

  const drawn = fits.flatMap((fit, index) =>
    curves[index]?.data ? [{ fit: withVerdict(fit), curves: curves[index].data }] : [],
  );
  const mainDrawn = drawn.find(({ fit }) => fit.id === main?.id);
  const points = details.data?.points;
  const fitted = new Set(points?.index);
  const excluded = new Set(picking?.points ?? spectrum.excludedPoints);
  const asFitted = markPoints(
    spectrum,
    (point) => (points ? !fitted.has(point) : excluded.has(point)),
    points?.discounted ?? [],
  );
  const marked = picking ? markPoints(spectrum, (point) => excluded.has(point), points?.discounted ?? []) : asFitted;
  const possibleCloseUp = closeUpOf(asFitted, mainDrawn?.curves.newMeasurement);
  const possibleFrame = arcFrame(asFitted, possibleCloseUp.core);
  const [closeUp, frame] = showAll ? [] : [possibleCloseUp, possibleFrame];
  const rangeSwitch = <Switch label="Full range" checked={showAll} onChange={() => setShowAll(!showAll)} />;
  const offeredIfCut = (figure: Figure) => (showAll || Boolean(figure.layout.annotations?.length)) && rangeSwitch;
  const plotHeight = frame ? nyquistHeight(frame.x, frame.y) : nyquistHeight(spectrum.zRealOhm, spectrum.zImagOhm);
  const onPointClick = ({ customdata }: PlotDatum) => typeof customdata === 'number' && picking?.toggle(customdata);

  return (
    <Stack>
      {firstError([...curves, details, parts])}
      <div className={main && 'with-aside'}>
        <Chart
          title="Nyquist plot"
          description={main && <BandsExplained />}
          controls={
            <>
              {main && (
                <Switch
                  label={main.circuit ? 'Each block' : 'Each arc'}
                  checked={showParts}
                  onChange={() => setShowParts(!showParts)}
                />
              )}
              {(possibleFrame || possibleCloseUp.quietHz) && rangeSwitch}
              {controls}
            </>
          }
          // On a phone the legend takes several lines.
          height={(widthPx) => plotHeight(widthPx) + (widthPx < 480 ? 70 : 0)}
          figure={(palette, widthPx) =>
            nyquistFigure(
              {
                spectrum: marked,
                fits: drawn,
                parts: (showParts && parts.data) || [],
                frame,
                quietHz: closeUp?.quietHz,
              },
              palette,
              widthPx,
            )
          }
          onPointClick={onPointClick}
        >
          {(frame || closeUp?.quietHz) && (
            <Text size="sm" c="dimmed">
              {frame && frame.hidden > 0 && `${formatCount(frame.hidden, 'distant point')} may lie outside the frame. `}
              {closeUp?.quietHz &&
                'The curve and its bands stop where noise swamps the signal. Points there count for little in the fit.'}
            </Text>
          )}
        </Chart>
        {main && <CircuitCard fit={main} />}
      </div>
      <SimpleGrid cols={{ base: 1, md: main ? 2 : 1 }}>
        <Chart
          title="Bode plot"
          description="Modulus and phase against frequency."
          height={480}
          figure={(palette) => bodeFigure(marked, drawn, palette, closeUp)}
          controls={offeredIfCut(bodeFigure(marked, [], LIGHT, closeUp))}
          onPointClick={onPointClick}
        />
        {mainDrawn && points && (
          <Chart
            title="Residuals"
            description={`Measured minus ${METHODS[mainDrawn.fit.method].label}. A wave means that the circuit misses something.`}
            height={480}
            figure={(palette) => residualsFigure(mainDrawn, points, palette, closeUp)}
            controls={offeredIfCut(residualsFigure(mainDrawn, points, LIGHT, closeUp))}
            onPointClick={onPointClick}
          />
        )}
      </SimpleGrid>
    </Stack>
  );
}

/** An exported figure leaves the page's warning behind, so its legend carries it. */
function withVerdict(fit: ShownFit): ShownFit {
  return fit.diagnostics.reliable ? fit : { ...fit, label: `${fit.label} (unreliable)` };
}

function BandsExplained() {
  return (
    <>
      The narrow{' '}
      <Term means="Where the cell's true impedance lies, with 95 % probability. It is often thinner than the line: drag across the plot to zoom, and double-click to go back.">
        band of the curve
      </Term>{' '}
      shows how sure the fit is. The wide{' '}
      <Term means="Where a point would fall if it were measured again: the uncertainty of the curve plus the noise.">
        band of a new measurement
      </Term>{' '}
      adds the noise.
    </>
  );
}
