import { Button, Card, Collapse, Group, Stack, Text } from '@mantine/core';
import { Dropzone } from '@mantine/dropzone';
import { IconAdjustmentsHorizontal, IconFolder, IconUpload } from '@tabler/icons-react';
import { useState } from 'react';
import { ConditionsDialog } from './ConditionsDialog';
import { companionsOf, pickFolder, sortDrop } from './dropped';
import { OutcomeList } from './OutcomeList';
import type { Outcome } from './outcomes';
import { useUploadQueue } from './queue';
import { countSet, fieldsOf, NO_OPTIONS, UploadOptionFields } from './UploadOptionFields';

/** Takes files, folders and zips, and shows what became of each file. */
export function UploadZone({ stackId }: { stackId: number }) {
  const { queue } = useUploadQueue(stackId);
  const [options, setOptions] = useState(NO_OPTIONS);
  const [optionsShown, setOptionsShown] = useState(false);
  const [loneTable, setLoneTable] = useState<File>();
  const optionsSet = countSet(options);

  async function take(files: File[]) {
    const { data, companions } = await sortDrop(files);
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

  return (
    <Card component="section" aria-label="Upload" className="no-print" miw={0}>
      <Stack gap="sm">
        <Group gap="sm" align="center">
          <Dropzone
            onDrop={take}
            useFsAccessApi={false}
            flex="1 1 320px"
            p="sm"
            role="group"
            aria-label="Drop files here, or press Enter to choose them"
            inputProps={{ 'aria-label': 'Files to upload' }}
          >
            <Group gap="sm" wrap="nowrap" justify="center">
              <IconUpload size={26} stroke={1.5} aria-hidden style={{ flexShrink: 0 }} />
              <div>
                <Text size="sm" fw={600}>
                  Drop spectra, a folder or a zip here, or click to choose
                </Text>
                <Text size="xs" c="dimmed">
                  As the instrument saved them. Tables, workbooks and time records work too.
                </Text>
              </div>
            </Group>
          </Dropzone>
          <Group gap="xs">
            <Button variant="default" leftSection={<IconFolder size={16} />} onClick={() => pickFolder(take)}>
              Choose a folder
            </Button>
            <Button
              variant="default"
              leftSection={<IconAdjustmentsHorizontal size={16} />}
              aria-expanded={optionsShown}
              onClick={() => setOptionsShown(!optionsShown)}
            >
              {optionsSet > 0 ? `Options (${optionsSet} set)` : 'Options'}
            </Button>
          </Group>
        </Group>
        <Collapse expanded={optionsShown} keepMounted>
          <UploadOptionFields options={options} onChange={setOptions} />
        </Collapse>
        <OutcomeList stackId={stackId} retryFields={fieldsOf(options)} />
      </Stack>
      {loneTable && <ConditionsDialog stackId={stackId} table={loneTable} onClose={() => setLoneTable(undefined)} />}
    </Card>
  );
}
