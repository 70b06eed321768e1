import { Button, FileInput, Text, TextInput } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { api, unwrap } from '../api/client';
import { FormDialog } from '../ui/FormDialog';

export function ImportButton() {
  const [opened, { open, close }] = useDisclosure();
  return (
    <>
      <Button variant="default" onClick={open}>
        Import a stack
      </Button>
      {opened && <ImportDialog onClose={close} />}
    </>
  );
}

function ImportDialog({ onClose }: { onClose: () => void }) {
  const navigate = useNavigate();
  const [file, setFile] = useState<File | null>(null);
  const [name, setName] = useState('');
  const send = useMutation({
    meta: { inlineError: true },
    mutationFn: () => {
      const form = new FormData();
      if (file) form.append('file', file);
      form.append('name', name);
      return unwrap(api.POST('/api/stacks/import', { body: {}, bodySerializer: () => form }));
    },
    onSuccess: (stack) => navigate(`/stacks/${stack.id}`),
  });
  return (
    <FormDialog title="Import a stack" action="Import" mutation={send} disabled={!file} onClose={onClose}>
      <Text size="sm">An archive from another Arcwise becomes a new stack here, with its files, fits and events.</Text>
      <FileInput label="Archive" placeholder="Choose the zip" accept=".zip" value={file} onChange={setFile} />
      <TextInput
        label="Name"
        placeholder="As in the archive"
        maxLength={200}
        onChange={(event) => setName(event.currentTarget.value)}
      />
    </FormDialog>
  );
}
