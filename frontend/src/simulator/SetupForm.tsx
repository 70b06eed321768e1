import { ActionIcon, Button, Fieldset, Group, SimpleGrid, Stack } from '@mantine/core';
import { IconMinus, IconPlus } from '@tabler/icons-react';
import { useState } from 'react';
import type { Schema } from '../api/client';
import { WaveletFields } from '../records/WaveletFields';
import { submitting } from '../ui/forms';
import { QuantityInput } from '../ui/QuantityInput';

type Setup = Schema<'SimulationSetup'>;

const MOST_ITEMS = 6;

/** A required number. While it is empty the form cannot be sent, so the last value can stand. */
function field(label: string, unit: string, value: number, onChange: (value: number) => void, description?: string) {
  return (
    <QuantityInput
      key={label}
      required
      label={label}
      description={description}
      inputWrapperOrder={['label', 'input', 'description', 'error']}
      unit={unit}
      value={value}
      onChange={(typed) => typed !== null && onChange(typed)}
    />
  );
}

interface ListButtonsProps<Item> {
  noun: string;
  items: Item[];
  next: (last: Item) => Item;
  onChange: (items: Item[]) => void;
}

function ListButtons<Item>({ noun, items, next, onChange }: ListButtonsProps<Item>) {
  const last = items.at(-1);
  return (
    <Group gap="xs">
      <Button
        variant="default"
        size="xs"
        leftSection={<IconPlus size={14} />}
        disabled={items.length >= MOST_ITEMS}
        onClick={() => last !== undefined && onChange([...items, next(last)])}
      >
        Add {noun}
      </Button>
      <ActionIcon
        variant="default"
        size={30}
        aria-label={`Remove the last ${noun}`}
        disabled={items.length <= 1}
        onClick={() => onChange(items.slice(0, -1))}
      >
        <IconMinus size={14} />
      </ActionIcon>
    </Group>
  );
}

function CircuitFields({ circuit, onChange }: { circuit: Setup['circuit']; onChange: (c: Setup['circuit']) => void }) {
  const setArcs = (arcs: typeof circuit.arcs) => onChange({ ...circuit, arcs });
  return (
    <Fieldset legend="Circuit" miw={0}>
      <Stack gap="xs">
        <SimpleGrid cols={2} spacing="xs">
          {field('Rs', 'Ω', circuit.rsOhm, (rsOhm) => onChange({ ...circuit, rsOhm }))}
          {field('L', 'H', circuit.inductanceH, (inductanceH) => onChange({ ...circuit, inductanceH }))}
        </SimpleGrid>
        <SimpleGrid cols={3} spacing="xs">
          {circuit.arcs.flatMap((arc, index) => {
            const set = (change: Partial<typeof arc>) => setArcs(circuit.arcs.with(index, { ...arc, ...change }));
            return [
              field(`R${index + 1}`, 'Ω', arc.resistanceOhm, (resistanceOhm) => set({ resistanceOhm })),
              field(`Q${index + 1}`, 'S·sᵅ', arc.q, (q) => set({ q })),
              field(`α${index + 1}`, '', arc.alpha, (alpha) => set({ alpha })),
            ];
          })}
        </SimpleGrid>
        <ListButtons noun="arc" items={circuit.arcs} next={(arc) => ({ ...arc, q: 20 * arc.q })} onChange={setArcs} />
      </Stack>
    </Fieldset>
  );
}

export function SetupForm({ initial, onSubmit }: { initial: Setup; onSubmit: (setup: Setup) => void }) {
  const [setup, setSetup] = useState(initial);
  const { excitation } = setup;
  const set = (change: Partial<Setup>) => setSetup({ ...setup, ...change });
  const excite = (change: Partial<typeof excitation>) => set({ excitation: { ...excitation, ...change } });
  return (
    <form onSubmit={submitting(() => onSubmit(setup))}>
      <SimpleGrid cols={{ base: 1, md: 3 }}>
        <CircuitFields circuit={setup.circuit} onChange={(circuit) => set({ circuit })} />
        <Fieldset legend="Random binary current" miw={0}>
          <Stack gap="xs">
            <SimpleGrid cols={2} spacing="xs">
              {field('Amplitude', 'A', excitation.amplitudeA, (amplitudeA) => excite({ amplitudeA }), 'Half the step.')}
              {field('Bits a record', '', excitation.bits, (bits) => excite({ bits }), 'More reach lower.')}
              {excitation.clockRatesHz.map((rate, index) =>
                field(`Clock of record ${index + 1}`, 'Hz', rate, (typed) =>
                  excite({ clockRatesHz: excitation.clockRatesHz.with(index, typed) }),
                ),
              )}
            </SimpleGrid>
            <ListButtons
              noun="record"
              items={excitation.clockRatesHz}
              next={(rate) => rate / 100}
              onChange={(clockRatesHz) => excite({ clockRatesHz })}
            />
          </Stack>
        </Fieldset>
        <Fieldset legend="Noise and wavelet" miw={0}>
          <Stack gap="xs">
            <SimpleGrid cols={2} spacing="xs">
              {field(
                'Current noise',
                'A',
                setup.currentNoiseA,
                (sd) => set({ currentNoiseA: sd }),
                'Standard deviation.',
              )}
              {field(
                'Voltage noise',
                'V',
                setup.voltageNoiseV,
                (sd) => set({ voltageNoiseV: sd }),
                'Standard deviation.',
              )}
            </SimpleGrid>
            <WaveletFields settings={setup.wavelet} onChange={(wavelet) => set({ wavelet })} />
          </Stack>
        </Fieldset>
      </SimpleGrid>
      <Button type="submit" mt="sm">
        Simulate
      </Button>
    </form>
  );
}
