import { ActionIcon, Fieldset, Group, NativeSelect, Select, Stack, Text } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { QuantityInput } from '../ui/QuantityInput';
import { fieldsOf, formsFor, isExponent, PRIOR_FORMS, type PriorDraft, type PriorForm } from './priorDrafts';

interface PriorsEditorProps {
  drafts: PriorDraft[];
  parameters: { name: string; unit: string }[];
  onChange: (drafts: PriorDraft[]) => void;
}

export function PriorsEditor({ drafts, parameters, onChange }: PriorsEditorProps) {
  return (
    <Stack gap="xs">
      <Text size="sm" c="dimmed">
        A prior is what is known of a parameter before the fit, and is optional. State one where you know a value from
        elsewhere, such as the inductance of your leads.
      </Text>
      {drafts.map((draft) => (
        <PriorRow
          key={draft.name}
          draft={draft}
          unit={parameters.find(({ name }) => name === draft.name)?.unit ?? ''}
          onChange={(changed) => onChange(drafts.map((other) => (other === draft ? changed : other)))}
          onRemove={() => onChange(drafts.filter((other) => other !== draft))}
        />
      ))}
      <Select
        label="Add a prior on"
        placeholder="Choose a parameter"
        maw={240}
        data={parameters.map(({ name }) => name).filter((name) => !drafts.some((draft) => draft.name === name))}
        value={null}
        onChange={(name) =>
          name && onChange([...drafts, { name, form: isExponent(name) ? 'beta' : 'lognormal', numbers: {} }])
        }
      />
    </Stack>
  );
}

interface PriorRowProps {
  draft: PriorDraft;
  unit: string;
  onChange: (draft: PriorDraft) => void;
  onRemove: () => void;
}

function PriorRow({ draft, unit, onChange, onRemove }: PriorRowProps) {
  const { name, form, numbers } = draft;
  const inParameterUnit = !form.includes('-');
  return (
    <Fieldset legend={`Prior on ${name}`} p="xs" pt={0}>
      <Group gap="xs" align="flex-start">
        <NativeSelect
          label="Form"
          size="xs"
          flex="1 1 190px"
          data={[...new Set([...formsFor(name), form])].map((value) => ({ value, label: PRIOR_FORMS[value].label }))}
          value={form}
          onChange={(event) => onChange({ ...draft, form: event.currentTarget.value as PriorForm })}
        />
        {fieldsOf(form).map(([field, label]) => (
          <QuantityInput
            key={field}
            label={label}
            size="xs"
            flex="1 1 110px"
            required
            unit={inParameterUnit ? unit : ''}
            value={numbers[field]}
            onChange={(value) => onChange({ ...draft, numbers: { ...numbers, [field]: value } })}
          />
        ))}
        <ActionIcon variant="subtle" color="gray" mt={25} aria-label={`Remove the prior on ${name}`} onClick={onRemove}>
          <IconTrash size={16} />
        </ActionIcon>
      </Group>
    </Fieldset>
  );
}
