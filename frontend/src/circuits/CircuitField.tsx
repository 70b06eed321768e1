import { Button, Group, Mark, Menu, Paper, Stack, Text, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconChevronDown } from '@tabler/icons-react';
import { useState } from 'react';
import type { Schema } from '../api/client';
import { CircuitDiagram } from './CircuitDiagram';
import { NotationHelp } from './NotationHelp';
import { useCatalogue, useReading } from './queries';

type Reading = NonNullable<ReturnType<typeof useReading>>;

interface CircuitFieldProps {
  value: string;
  onChange: (notation: string) => void;
  /** Only the presets for this kind of stack are offered. */
  kind?: Schema<'StackKind'>;
}

/** A circuit's notation, drawn as it is typed. */
export function CircuitField({ value, onChange, kind }: CircuitFieldProps) {
  const catalogue = useCatalogue().data;
  const presets = catalogue?.presets.filter(({ kinds }) => !kind || kinds.includes(kind));
  const reading = useReading(value);
  const [helpShown, help] = useDisclosure();
  // The last good drawing stays, faded, while the text is half typed, so that the form does not jump.
  const [drawn, setDrawn] = useState<Reading>();
  if ((!reading || reading.structure) && reading !== drawn) setDrawn(reading);

  return (
    <Stack gap="xs">
      <TextInput
        label="Notation"
        placeholder="R0-p(R1,CPE1)-Ws1"
        required
        value={value}
        onChange={(event) => onChange(event.currentTarget.value)}
        maxLength={catalogue?.maxLength}
        error={reading?.error && <Fault notation={reading.notation} error={reading.error} />}
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
      />
      <Group gap="xs">
        <Menu position="bottom-start" width={320}>
          <Menu.Target>
            <Button variant="default" size="xs" disabled={!catalogue} rightSection={<IconChevronDown size={14} />}>
              Presets
            </Button>
          </Menu.Target>
          <Menu.Dropdown>
            {presets?.map(({ title, notation, description }) => (
              <Menu.Item key={notation} onClick={() => onChange(notation)}>
                {title}
                <Text size="xs" c="dimmed">
                  {description}
                </Text>
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
        <Button variant="subtle" size="xs" onClick={help.toggle} aria-expanded={helpShown} disabled={!catalogue}>
          How to write a circuit
        </Button>
      </Group>
      {drawn?.structure && (
        <Paper withBorder p="xs" c={reading?.error ? 'dimmed' : undefined}>
          <CircuitDiagram circuit={drawn.structure} label={`Diagram of ${drawn.notation}`} />
        </Paper>
      )}
      {helpShown && catalogue && <NotationHelp catalogue={catalogue} />}
    </Stack>
  );
}

function Fault({ notation, error }: { notation: string; error: Schema<'NotationError'> }) {
  const [wrong = ' ', ...after] = notation.slice(error.position);
  return (
    <>
      <Text
        span
        display="block"
        ff="monospace"
        size="sm"
        aria-hidden
        style={{ whiteSpace: 'break-spaces', overflowWrap: 'anywhere' }}
      >
        {notation.slice(0, error.position)}
        <Mark>{wrong}</Mark>
        {after.join('')}
      </Text>
      Character {error.position + 1}: {error.problem}
    </>
  );
}
