import { Anchor, Button, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { useCanEdit } from '../accounts/session';
import type { Schema } from '../api/client';
import { Prose } from '../ui/Prose';
import { CauseDialog } from './CauseDialog';
import { diagnosisQuery } from './queries';

/** A finding's label and diagnosis are those of its first changed spectrum. */
interface FindingProps {
  stackId: number;
  shared: Schema<'StackFinding'>;
}

export function FindingCause({ stackId, shared }: FindingProps) {
  const { measurementId } = shared.finding;
  const diagnosis = useQuery(diagnosisQuery(stackId, measurementId)).data;
  if (!diagnosis?.label && !diagnosis?.sentence) return null;
  return (
    <Text size="sm" fw={500} style={{ overflowWrap: 'anywhere' }}>
      {diagnosis.label ? (
        `Labelled “${diagnosis.label}”.`
      ) : (
        <>
          <Prose>{diagnosis.sentence ?? ''}</Prose>{' '}
          <Anchor component={Link} to={`/measurements/${measurementId}`} inherit className="no-print">
            Compare them
          </Anchor>
        </>
      )}
    </Text>
  );
}

export function LabelFindingButton({ stackId, shared: { finding, members } }: FindingProps) {
  const [opened, { open, close }] = useDisclosure();
  if (!useCanEdit()) return null;
  return (
    <>
      <Button variant="default" size="compact-xs" onClick={open}>
        Label its cause
      </Button>
      {opened && (
        <CauseDialog
          stackId={stackId}
          measurementId={finding.measurementId}
          others={members.map(({ measurementId }) => measurementId).filter((id) => id !== finding.measurementId)}
          onClose={close}
        />
      )}
    </>
  );
}
