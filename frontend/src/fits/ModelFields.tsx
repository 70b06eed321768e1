import { NativeSelect, SimpleGrid } from '@mantine/core';
import type { Schema } from '../api/client';
import { CircuitField } from '../circuits/CircuitField';
import { useCircuitParameters } from '../circuits/queries';
import { formatCount } from '../ui/format';
import { ARC_NUMBERS } from '../ui/parameters';
import { QuantityInput } from '../ui/QuantityInput';
import { PriorsEditor } from './PriorsEditor';
import { fromDrafts, type PriorDraft, toDrafts } from './priorDrafts';

/** What a stack's settings and a fit request share. */
interface ModelDraft {
  arcs: number | null;
  circuit: string | null;
  minFrequencyHz: number | null;
  maxFrequencyHz: number | null;
  priors: PriorDraft[];
}

interface FieldsProps {
  model: ModelDraft;
  onChange: (model: ModelDraft) => void;
}

const ARC_UNITS = { R: 'Ω', Q: 'S·s^α', alpha: '', tau: 's' };

export function modelDraftOf(stack: Schema<'StackView'>): ModelDraft {
  return {
    arcs: stack.arcs ?? null,
    circuit: stack.circuit ?? null,
    minFrequencyHz: stack.minFrequencyHz ?? null,
    maxFrequencyHz: stack.maxFrequencyHz ?? null,
    priors: toDrafts(stack.priors),
  };
}

export function modelSettings(model: ModelDraft) {
  return { ...model, circuit: model.circuit?.trim() || null, priors: fromDrafts(model.priors) };
}

/** A number of arcs or a circuit. Leaving both open is offered only where it means "from the data". */
export function CircuitChoice({
  model,
  onChange,
  fromData = true,
  autoFocus,
  kind,
}: FieldsProps & { kind: Schema<'StackKind'>; fromData?: boolean; autoFocus?: boolean }) {
  const choose = (value: string) =>
    onChange({ ...model, arcs: Number(value) || null, circuit: value === 'circuit' ? '' : null });
  return (
    <>
      <NativeSelect
        label="Circuit"
        data-autofocus={autoFocus}
        description={
          model.circuit === null &&
          `Rs, an inductance and so many arcs, each a resistor parallel to a constant-phase element.${model.arcs === null ? ' Arcwise may add a loop, lossy leads or a diffusion tail.' : ''}`
        }
        data={[
          ...(fromData ? [{ value: '', label: 'Chosen from the data' }] : []),
          ...ARC_NUMBERS.map((arcs) => ({ value: String(arcs), label: formatCount(arcs, 'arc') })),
          { value: 'circuit', label: 'Another circuit… (a preset, or typed in)' },
        ]}
        value={model.circuit === null ? String(model.arcs ?? '') : 'circuit'}
        onChange={(event) => choose(event.currentTarget.value)}
      />
      {model.circuit !== null && (
        <CircuitField kind={kind} value={model.circuit} onChange={(circuit) => onChange({ ...model, circuit })} />
      )}
    </>
  );
}

export function FrequencyRange({ model, onChange }: FieldsProps) {
  return (
    <SimpleGrid cols={2}>
      <QuantityInput
        label="Lowest frequency"
        placeholder="All"
        unit="Hz"
        value={model.minFrequencyHz}
        onChange={(minFrequencyHz) => onChange({ ...model, minFrequencyHz })}
      />
      <QuantityInput
        label="Highest frequency"
        placeholder="All"
        unit="Hz"
        value={model.maxFrequencyHz}
        onChange={(maxFrequencyHz) => onChange({ ...model, maxFrequencyHz })}
      />
    </SimpleGrid>
  );
}

export function ModelPriors({ model, onChange }: FieldsProps) {
  const ofArcs = ARC_NUMBERS.slice(0, model.arcs ?? undefined).flatMap((arc) =>
    Object.entries(ARC_UNITS).map(([kind, unit]) => ({ name: kind + arc, unit })),
  );
  const ofCircuit = useCircuitParameters(model.circuit);
  const parameters =
    model.circuit === null ? [{ name: 'Rs', unit: 'Ω' }, { name: 'L', unit: 'H' }, ...ofArcs] : ofCircuit;
  return (
    <PriorsEditor drafts={model.priors} parameters={parameters} onChange={(priors) => onChange({ ...model, priors })} />
  );
}
