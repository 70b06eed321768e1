import { Box, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import { formatEstimate, formatQuantity, type Interval } from '../ui/format';
import { areaSpecificMeans, glossary } from '../ui/glossary';
import { Notes } from '../ui/Notes';
import { ParameterName } from '../ui/ParameterName';
import { Prose } from '../ui/Prose';
import { SUM_WORDS } from '../ui/parameters';
import { VerdictBadge } from '../ui/StatusBadge';
import { Term } from '../ui/Term';
import { agreements } from './agreement';
import { FitEstimate } from './FitEstimate';
import { METHODS, modelOf, type ShownFit } from './shown';

/** The first fit's three resistances, whether they can be trusted, and what the data leave open. */
export function FitSummary({ fits, areaPerCellCm2 }: { fits: ShownFit[]; areaPerCellCm2?: number | null }) {
  const [fit] = fits;
  if (!fit) return null;
  const { reliable, warnings, misfitPercent } = fit.diagnostics;
  const failedCheck = fit.answer
    ? fits.find((other) => other !== fit && other.role === 'check' && !other.superseded && !other.diagnostics.reliable)
    : undefined;
  const cautions = failedCheck
    ? [
        ...warnings,
        'The MCMC check could not confirm this result, so its intervals may be too narrow. The Diagnostics tab says why.',
      ]
    : warnings;

  return (
    <Stack gap="sm">
      {!reliable && <Notes tone="unreliable" title="Do not rely on the circuit’s values" sentences={warnings} />}
      <Group justify="space-between" align="flex-start">
        <SimpleGrid cols={3} spacing="xs" flex="1 1 560px" maw={760} verticalSpacing="sm">
          {Object.entries(SUM_WORDS).map(([name, words]) => {
            const summary = fit.parameters[name];
            return (
              summary && (
                <Box key={name} c={reliable ? undefined : 'dimmed'}>
                  <Text component="div" fz={{ base: 'xs', xs: 'sm' }} c="dimmed">
                    {words} <ParameterName name={name} />
                  </Text>
                  <FitEstimate prominent summary={summary} />
                  {areaPerCellCm2 != null && summary.determined && (
                    <AreaSpecific resistance={summary} areaCm2={areaPerCellCm2} />
                  )}
                </Box>
              )
            );
          })}
        </SimpleGrid>
        <VerdictBadge status={reliable ? 'reliable' : 'unreliable'} />
      </Group>
      <Text component="div" size="sm" c="dimmed">
        Medians with <Term means={glossary.interval}>95 % intervals</Term>, by{' '}
        <Term means={METHODS[fit.method].means}>{METHODS[fit.method].label}</Term> with {modelOf(fit)}. The{' '}
        <Term means={glossary.misfit}>misfit</Term> is {formatQuantity(misfitPercent, '%', 2)}.{' '}
        <Prose>{agreements(fits).join(' ')}</Prose>
      </Text>
      {reliable && <Notes tone="caution" sentences={cautions} />}
    </Stack>
  );
}

function AreaSpecific({ resistance: { median, q025, q975 }, areaCm2 }: { resistance: Interval; areaCm2: number }) {
  const { value, range } = formatEstimate(
    { median: median * areaCm2, q025: q025 * areaCm2, q975: q975 * areaCm2 },
    'Ω·cm²',
  );
  return (
    <Text component="div" fz={{ base: 'xs', sm: 'sm' }} c="dimmed">
      <Term means={`${range}. ${areaSpecificMeans(areaCm2)}`}>{value}</Term>
    </Text>
  );
}
