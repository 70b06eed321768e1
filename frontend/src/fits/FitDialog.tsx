import { Accordion, Checkbox, NativeSelect, Radio, SimpleGrid, Stack } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import type { Schema } from '../api/client';
import { extent } from '../charts/axes';
import { saveStack } from '../lab/stackQueries';
import { FormDialog } from '../ui/FormDialog';
import { QuantityInput } from '../ui/QuantityInput';
import { WholeNumberInput } from '../ui/WholeNumberInput';
import { CircuitChoice, FrequencyRange, ModelPriors, modelDraftOf, modelSettings } from './ModelFields';
import { requestFit } from './queries';
import { type Fit, METHODS } from './shown';

type FitRequest = Schema<'FitRequest'>;
type Options = Pick<FitRequest, 'noise' | 'seed' | 'chains' | 'draws' | 'learningRate' | 'minSteps' | 'maxSteps'>;

const NOISE_MODELS = [
  { value: 'auto', label: 'Automatic: varies with frequency, discounts wild points' },
  { value: 'proportional', label: 'Proportional to |Z|' },
  { value: 'constant', label: 'Constant, in ohm' },
];

interface FitDialogProps {
  measurement: Schema<'MeasurementView'>;
  stack: Schema<'StackView'>;
  onQueued: (fit: Fit) => void;
  onClose: () => void;
}

/** Asks for a fit. It starts from the stack's settings, and nothing need be filled in. */
export function FitDialog({ measurement, stack: opened, onQueued, onClose }: FitDialogProps) {
  // As it was read, so that saving on it cannot overwrite what a colleague changed meanwhile.
  const [stack, setStack] = useState(opened);
  const queryClient = useQueryClient();
  const [method, setMethod] = useState<Fit['method']>('vb');
  const [model, setModel] = useState(() => modelDraftOf(stack));
  const [options, setOptions] = useState<Options>({});
  const [saveOnStack, setSaveOnStack] = useState(false);

  function request(): FitRequest {
    const { noise, seed, chains, draws, learningRate, minSteps, maxSteps } = options;
    const [lowestHz, highestHz] = extent(measurement.frequencyHz);
    return {
      ...modelSettings(model),
      // A limit that is left out would be the stack's, so one that was cleared is sent as the spectrum's own.
      minFrequencyHz: model.minFrequencyHz ?? (stack.minFrequencyHz && lowestHz),
      maxFrequencyHz: model.maxFrequencyHz ?? (stack.maxFrequencyHz && highestHz),
      method,
      noise,
      seed,
      ...(method === 'mcmc' && { chains, draws }),
      ...(method === 'vb-mean-field' && { learningRate, minSteps, maxSteps }),
    };
  }

  const submit = useMutation({
    meta: { inlineError: true },
    mutationFn: async () => {
      if (saveOnStack) setStack(await saveStack(queryClient, stack, modelSettings(model)));
      return requestFit(queryClient, measurement.id, request());
    },
    onSuccess: (fit) => {
      onClose();
      onQueued(fit);
    },
  });

  return (
    <FormDialog title="New fit" size="lg" onClose={onClose} action="Start the fit" mutation={submit}>
      <CircuitChoice
        kind={stack.kind}
        model={model}
        onChange={setModel}
        fromData={stack.arcs == null && stack.circuit == null}
        autoFocus
      />
      <Radio.Group label="Method" value={method} onChange={(value) => setMethod(value as Fit['method'])}>
        <Stack gap="xs" mt={6}>
          {Object.entries(METHODS).map(([value, { label, means }]) => (
            <Radio key={value} value={value} label={label} description={means} />
          ))}
        </Stack>
      </Radio.Group>

      <Accordion variant="contained" multiple order={3} keepMountedMode="display-none">
        <Accordion.Item value="data">
          <Accordion.Control>Frequency range and noise</Accordion.Control>
          <Accordion.Panel>
            <Stack gap="sm">
              <FrequencyRange model={model} onChange={setModel} />
              <NativeSelect
                label="Noise"
                data={NOISE_MODELS}
                value={options.noise ?? 'auto'}
                onChange={(event) => setOptions({ ...options, noise: event.currentTarget.value as Options['noise'] })}
              />
            </Stack>
          </Accordion.Panel>
        </Accordion.Item>
        <Accordion.Item value="priors">
          <Accordion.Control>Priors{model.priors.length > 0 && ` (${model.priors.length})`}</Accordion.Control>
          <Accordion.Panel>
            <ModelPriors model={model} onChange={setModel} />
          </Accordion.Panel>
        </Accordion.Item>
        <Accordion.Item value="method">
          <Accordion.Control>Settings of {METHODS[method].label}</Accordion.Control>
          <Accordion.Panel>
            <MethodOptions method={method} options={options} onChange={setOptions} />
          </Accordion.Panel>
        </Accordion.Item>
      </Accordion>
      <Checkbox
        label="Save the circuit, range and priors on the stack"
        description="If they differ from the stack's, all its measurements are fitted again and its history follows."
        checked={saveOnStack}
        onChange={() => setSaveOnStack(!saveOnStack)}
      />
    </FormDialog>
  );
}

function MethodOptions({
  method,
  options,
  onChange,
}: {
  method: Fit['method'];
  options: Options;
  onChange: (options: Options) => void;
}) {
  const count = (field: Exclude<keyof Options, 'noise'>, label: string, placeholder = 'Automatic') => (
    <WholeNumberInput
      label={label}
      placeholder={placeholder}
      value={options[field]}
      onChange={(value) => onChange({ ...options, [field]: value })}
    />
  );
  return (
    <SimpleGrid cols={2} verticalSpacing="sm">
      {method === 'mcmc' && count('chains', 'Chains')}
      {method === 'mcmc' && count('draws', 'Draws per chain')}
      {method === 'vb-mean-field' && count('minSteps', 'Fewest steps')}
      {method === 'vb-mean-field' && count('maxSteps', 'Most steps')}
      {method === 'vb-mean-field' && (
        <QuantityInput
          label="Learning rate"
          placeholder="Automatic"
          unit=""
          value={options.learningRate}
          onChange={(learningRate) => onChange({ ...options, learningRate })}
        />
      )}
      {count('seed', 'Seed', 'Random')}
    </SimpleGrid>
  );
}
