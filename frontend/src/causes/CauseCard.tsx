import { Anchor, Button, Group, Progress, SimpleGrid, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useCanEdit } from '../accounts/session';
import { Chart } from '../charts/Chart';
import { formatCount, formatProbability } from '../ui/format';
import { Section } from '../ui/Page';
import { Prose } from '../ui/Prose';
import { CauseDialog } from './CauseDialog';
import { diagnosisQuery } from './queries';
import { signatureFigure } from './signatureFigure';

const LISTED = 5;
const DRAWN = 3;

/** Shown only where there is a label, or a change that labels can explain. */
export function CauseCard({ measurement: { id, stackId } }: { measurement: { id: number; stackId: number } }) {
  const canEdit = useCanEdit();
  const [labelling, { open, close }] = useDisclosure();
  const diagnosis = useQuery(diagnosisQuery(stackId, id)).data;
  if (!diagnosis?.label && !diagnosis?.sentence) return null;
  const { label, sentence, causes, signature, unknownProbability } = diagnosis;
  return (
    <SimpleGrid cols={{ base: 1, md: sentence ? 2 : 1 }}>
      <Section
        title="Cause"
        actions={
          canEdit && (
            <Button variant="default" size="compact-sm" onClick={open}>
              {label ? 'Change the label' : 'Label its cause'}
            </Button>
          )
        }
      >
        <Text style={{ overflowWrap: 'anywhere' }}>
          {label && <b>Labelled “{label}”. </b>}
          {sentence && <Prose>{label ? `${sentence} Its own label is not counted.` : sentence}</Prose>}
        </Text>
        {sentence && (
          <>
            {causes.slice(0, LISTED).map(({ cause, probability, days, nearest }) => (
              <Odds key={cause} name={cause} probability={probability}>
                Labelled on {formatCount(days, 'day')}. Nearest:{' '}
                <Anchor component={Link} to={`/measurements/${nearest.measurementId}`} inherit>
                  {nearest.name}
                </Anchor>{' '}
                of {nearest.stackName}
              </Odds>
            ))}
            <Odds name="None of the labelled causes" probability={unknownProbability} color="gray" />
          </>
        )}
        {labelling && <CauseDialog stackId={stackId} measurementId={id} onClose={close} />}
      </Section>
      {sentence && signature && (
        <Chart
          title="Signature of the change"
          description="Its departure from the baseline, over each cause’s nearest example. All are scaled to one size."
          height={340}
          figure={(palette) => signatureFigure(signature, causes.slice(0, DRAWN), palette)}
        />
      )}
    </SimpleGrid>
  );
}

interface OddsProps {
  name: string;
  probability: number;
  color?: string;
  children?: ReactNode;
}

function Odds({ name, probability, color, children }: OddsProps) {
  return (
    <div style={{ overflowWrap: 'anywhere' }}>
      <Group justify="space-between" wrap="nowrap" fz="sm" fw={600}>
        <span>{name}</span>
        <span style={{ whiteSpace: 'nowrap' }}>{formatProbability(probability)}</span>
      </Group>
      <Progress value={100 * probability} color={color} my={4} aria-label={name} />
      <Text size="xs" c="dimmed">
        {children}
      </Text>
    </div>
  );
}
