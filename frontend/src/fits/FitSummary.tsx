import { Alert, Box, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import { IconAlertTriangle, IconHelpCircle } from '@tabler/icons-react';

import { Estimate } from '../ui/Estimate';
import { formatCount, formatProbability, formatQuantity } from '../ui/format';
import { glossary } from '../ui/glossary';
import { ParameterName } from '../ui/ParameterName';
import { Sentences } from '../ui/Sentences';
import { StatusBadge } from '../ui/StatusBadge';
import { Term } from '../ui/Term';
import { rivalOf, useArcComparison } from './ArcComparison';
import { METHODS, modelOf, type ShownFit } from './shown';

const HEADLINES = { Rs: 'Series', Rp: 'Polarisation', Rtotal: 'Total' };

/** The first fit's three resistances, whether they can be trusted, and what the data leave open. */
export function FitSummary({ fits }: { fits: ShownFit[] }) {
  const candidates = useArcComparison(fits);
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
  const rival = candidates && fit.arcs != null ? rivalOf(candidates, fit.arcs) : undefined;
  return (
    <Stack gap="sm">
      {!reliable && (
        <Alert color="grape" icon={<IconHelpCircle />} title="Do not rely on these numbers">
          <Sentences>{warnings}</Sentences>
        </Alert>
      )}
      <Group justify="space-between" align="flex-start">
        <SimpleGrid cols={{ base: 2, xs: 3 }} flex="1 1 560px" maw={760} verticalSpacing="sm">
          {Object.entries(HEADLINES).map(([name, words]) => {
            const summary = fit.parameters[name];
            return (
              summary && (
                <Box key={name} c={reliable ? undefined : 'dimmed'}>
                  <Text component="div" size="sm" c="dimmed">
                    {words} <ParameterName name={name} />
                  </Text>
                  <Estimate
                    prominent
                    interval={summary}
                    unit={summary.unit}
                    determined={summary.determined || summary.fixed}
                  />
                </Box>
              )
            );
          })}
        </SimpleGrid>
        <StatusBadge size="lg" status={reliable ? 'reliable' : 'unreliable'} />
      </Group>
      <Text component="div" size="sm" c="dimmed">
        Medians with <Term means={glossary.interval}>95 % intervals</Term>, by{' '}
        <Term means={METHODS[fit.method].means}>{METHODS[fit.method].label}</Term> with {modelOf(fit)}
        {rival &&
          ` (a close choice: the probability of ${formatCount(rival.arcs, 'arc')} is ${formatProbability(rival.probability)})`}
        . The <Term means={glossary.misfit}>misfit</Term> is {formatQuantity(misfitPercent, '%', 2)}.
      </Text>
      {reliable && cautions.length > 0 && (
        <Alert color="yellow" icon={<IconAlertTriangle />} py="xs" role="note">
          <Sentences>{cautions}</Sentences>
        </Alert>
      )}
    </Stack>
  );
}
