import { Button, Collapse, Group, Select } from '@mantine/core';
import { IconAdjustments, IconDice5 } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, type Schema, unwrap } from '../api/client';
import { METHODS } from '../fits/shown';
import { useAddress } from '../ui/address';
import { Page, Section } from '../ui/Page';
import { Loaded } from '../ui/states';
import { SetupForm } from './SetupForm';
import { SimulationResult } from './SimulationResult';

type Preset = Schema<'SimulatorPreset'>;
type Setup = Schema<'SimulationSetup'>;

const OWN = 'own';

/** An address can be mistyped or cut short, and then the preset is shown. */
function setupIn(json: string | null): Setup | undefined {
  try {
    const setup: Setup | null = JSON.parse(json ?? 'null');
    return setup?.circuit.arcs.length && setup.excitation.clockRatesHz.length && setup.wavelet ? setup : undefined;
  } catch {
    return undefined;
  }
}

export function SimulatorPage() {
  const presets = useQuery({
    queryKey: ['simulator-presets'],
    queryFn: () => unwrap(api.GET('/api/simulations/presets')),
    staleTime: Infinity,
  });
  return (
    <Page
      title="Simulator"
      description="A simulated measurement of a known circuit: a random binary current, noise on both signals, the wavelet spectrum, and the fit. Nothing is stored."
    >
      <Loaded query={presets}>{([first, ...rest]) => first && <Simulator presets={[first, ...rest]} />}</Loaded>
    </Page>
  );
}

/** All that decides the result is in the address, so that it can be sent to a colleague. */
function Simulator({ presets }: { presets: [Preset, ...Preset[]] }) {
  const [search, change] = useAddress();
  const own = setupIn(search.get('setup'));
  const preset = presets.find((known) => known.preset === search.get('preset')) ?? presets[0];
  const setup = own ?? preset.setup;
  const method = (['mcmc', 'vb-mean-field'] as const).find((known) => known === search.get('method')) ?? 'vb';
  const seed = Math.trunc(Number(search.get('seed'))) || 1;
  const [editing, setEditing] = useState(own !== undefined);

  const body: Schema<'SimulationRequest'> = { ...setup, method, seed };
  const simulation = useQuery({
    queryKey: ['simulation', body],
    queryFn: () => unwrap(api.POST('/api/simulations', { body })),
    staleTime: Infinity,
  });
  return (
    <>
      <Section
        title="Set-up"
        description="The presets are the three-arc example of Žnidarič et al. (arXiv 2101.08049) and the noise levels of its appendix."
      >
        <Group align="flex-end" gap="xs">
          <Select
            label="Preset"
            w={240}
            allowDeselect={false}
            data={[
              ...presets.map((known) => ({ value: known.preset, label: known.title })),
              ...(own ? [{ value: OWN, label: 'Your own' }] : []),
            ]}
            value={own ? OWN : preset.preset}
            onChange={(value) => value && value !== OWN && change({ preset: value, setup: '' })}
          />
          <Select
            label="Method"
            w={160}
            allowDeselect={false}
            data={Object.entries(METHODS).map(([value, { label }]) => ({ value, label }))}
            value={method}
            onChange={(value) => change({ method: value ?? '' })}
          />
          <Button
            variant="default"
            leftSection={<IconDice5 size={16} />}
            onClick={() => change({ seed: String(seed + 1) })}
          >
            Measure again
          </Button>
          <Button
            variant="default"
            leftSection={<IconAdjustments size={16} />}
            aria-expanded={editing}
            onClick={() => setEditing(!editing)}
          >
            Circuit, current and noise
          </Button>
        </Group>
        <Collapse expanded={editing}>
          <SetupForm
            key={JSON.stringify(setup)}
            initial={setup}
            onSubmit={(edited) => change({ setup: JSON.stringify(edited), preset: '' })}
          />
        </Collapse>
      </Section>
      <Loaded query={simulation} height={480}>
        {(result) => <SimulationResult result={result} />}
      </Loaded>
    </>
  );
}
