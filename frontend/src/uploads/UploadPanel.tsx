import { Button, Card, Group, Stack, Text } from '@mantine/core';
import { IconAdjustmentsHorizontal, IconFile, IconFolder, IconUpload } from '@tabler/icons-react';
import { useState } from 'react';
import { useDropzone } from 'react-dropzone';
import { notifyError } from '../ui/notify';

import { ConditionsDialog } from './ConditionsDialog';
import { DropOverlay } from './DropOverlay';
import { companionsOf, pickFolder, sortDrop } from './dropped';
import { MisreadNotice } from './MisreadNotice';
import { OutcomeList } from './OutcomeList';
import type { Outcome } from './outcomes';
import { useUploadQueue } from './queue';
import { countSet, fieldsOf, NO_OPTIONS, UploadOptionFields } from './UploadOptionFields';

interface UploadPanelProps {
  stackId: number;
  /** Whether the ways to choose files are shown. A drop anywhere on the page works without them. */
  opened: boolean;
  /** For an empty stack, whose page has nothing better to offer. */
  large: boolean;
}

/** Takes files, folders and zips, and shows what became of each file. */
export function UploadPanel({ stackId, opened, large }: UploadPanelProps) {
  const { queue, outcomes } = useUploadQueue(stackId);
  const [options, setOptions] = useState(NO_OPTIONS);
  const [optionsShown, setOptionsShown] = useState(false);
  const [loneTable, setLoneTable] = useState<File>();
  const optionsSet = countSet(options);
  // Options that are set stay in sight, since they apply to the next drop.
  const choosing = opened || optionsSet > 0;

  async function take(files: File[]) {
    const { data, companions } = await sortDrop(files);
    if (data.length + companions.length === 0)
      return notifyError(new Error('There is no file in that, apart from hidden ones.'));
    if (data.length === 0) return setLoneTable(companions[0]?.file);
    const groups = options.join ? [data] : data.map((file) => [file]);
    queue.add(
      groups.map(
        (group): Outcome => ({
          path: group.map(({ path }) => path).join(', '),
          status: options.hold ? 'held' : 'waiting',
          job: {
            files: group,
            companions: [...new Set(group.flatMap((file) => companionsOf(file, companions)))],
            fields: fieldsOf(options),
          },
        }),
      ),
    );
  }
  const dropzone = useDropzone({ onDrop: take, noClick: true, noKeyboard: true, useFsAccessApi: false });

  return (
    <div {...dropzone.getRootProps({ className: 'no-print', style: { display: 'contents' } })}>
      <input {...dropzone.getInputProps({ 'aria-label': 'Files to upload', style: { display: 'none' } })} />
      <DropOverlay />
      <MisreadNotice stackId={stackId} />
      {(choosing || outcomes.length > 0) && (
        <Card component="section" aria-label="Upload" miw={0}>
          <Stack gap="sm">
            {choosing && (
              <Stack gap="xs" align="center" ta="center" px="sm" py={large ? 48 : 'sm'} className="drop-zone">
                {large && <IconUpload size={36} stroke={1.25} aria-hidden />}
                <div>
                  <Text fw={600}>Drop spectra, a folder or a zip anywhere on this page</Text>
                  <Text size="sm" c="dimmed">
                    As the instrument saved them. Tables, workbooks and time records work too.
                  </Text>
                </div>
                <Group gap="xs" justify="center">
                  <Button
                    variant={large ? 'filled' : 'default'}
                    leftSection={<IconFile size={16} />}
                    onClick={dropzone.open}
                  >
                    Choose files
                  </Button>
                  <Button variant="default" leftSection={<IconFolder size={16} />} onClick={() => pickFolder(take)}>
                    Choose a folder
                  </Button>
                  <Button
                    variant="default"
                    leftSection={<IconAdjustmentsHorizontal size={16} />}
                    aria-expanded={optionsShown}
                    onClick={() => setOptionsShown(!optionsShown)}
                  >
                    {optionsSet > 0 ? `Options (${optionsSet} set)` : 'Options'}{' '}
                  </Button>
                </Group>
              </Stack>
            )}
            {choosing && optionsShown && (
              <UploadOptionFields stackId={stackId} options={options} onChange={setOptions} />
            )}
            {outcomes.length > 0 && <OutcomeList stackId={stackId} retryFields={fieldsOf(options)} />}
          </Stack>
        </Card>
      )}
      {loneTable && <ConditionsDialog stackId={stackId} table={loneTable} onClose={() => setLoneTable(undefined)} />}
    </div>
  );
}
