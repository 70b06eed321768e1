import { Box, Button, Group, TextInput, type TextInputProps } from '@mantine/core';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import { api, byId, type Schema, unwrap } from '../api/client';
import { ConfirmDialog } from '../ui/ConfirmDialog';
import { CopyDialog } from '../ui/CopyDialog';
import { type Column, DataTable } from '../ui/DataTable';
import { submitting } from '../ui/forms';
import { Notes } from '../ui/Notes';
import { notifyDone } from '../ui/notify';
import { Section } from '../ui/Page';
import { RowButton } from '../ui/RowButton';
import { ErrorState, Loaded } from '../ui/states';

type Webhook = Schema<'WebhookView'>;

const testSent = () => notifyDone('The test is on its way. The log below shows what becomes of it.');

export function WebhooksSection() {
  const [doomed, setDoomed] = useState<Webhook>();
  const webhooks = useQuery({ queryKey: ['webhooks'], queryFn: () => unwrap(api.GET('/api/admin/webhooks')) });
  const create = useMutation({
    mutationFn: (url: string) => unwrap(api.POST('/api/admin/webhooks', { body: { url } })),
    onSuccess: () => webhooks.refetch(),
    meta: { inlineError: true },
  });
  const test = useMutation({
    mutationFn: ({ id }: Webhook) => unwrap(api.POST('/api/admin/webhooks/{id}/test', byId(id))),
    onSuccess: testSent,
  });
  const queryClient = useQueryClient();
  // Its deliveries go with it.
  const remove = ({ id }: Webhook) =>
    unwrap(api.DELETE('/api/admin/webhooks/{id}', byId(id))).finally(() =>
      Promise.all([webhooks.refetch(), queryClient.invalidateQueries({ queryKey: ['alerts', 'deliveries'] })]),
    );

  const columns: Column<Webhook>[] = [
    { key: 'url', header: 'Address', render: ({ url }) => <Box style={{ overflowWrap: 'anywhere' }}>{url}</Box> },
    {
      key: 'actions',
      header: 'Actions',
      align: 'right',
      render: (webhook) => (
        <Group gap={6} justify="flex-end">
          <RowButton label="Send a test" subject={webhook.url} onClick={() => test.mutate(webhook)} />
          <RowButton label="Remove" subject={webhook.url} onClick={() => setDoomed(webhook)} />
        </Group>
      ),
    },
  ];

  return (
    <Section
      title="Webhooks"
      description="Each gets every alert of every stack. A chat channel's incoming webhook will do."
    >
      <AddressForm
        key={create.data?.secret}
        type="url"
        label="Address of a new webhook"
        placeholder="https://chat.example.org/hooks/…"
        action="Add"
        mutation={create}
      />
      <Loaded query={webhooks} height={40}>
        {(rows) =>
          rows.length > 0 && <DataTable label="Webhooks" rows={rows} columns={columns} rowKey={({ id }) => id} />
        }
      </Loaded>
      {create.data && (
        <CopyDialog title="The webhook's secret" label="Secret" text={create.data.secret} onClose={create.reset}>
          A receiver of your own can check each delivery's signature with it. It is not shown again. A chat service does
          not need it.
        </CopyDialog>
      )}
      {doomed && (
        <ConfirmDialog
          title="Remove this webhook?"
          action="Remove"
          onConfirm={() => remove(doomed)}
          onClose={() => setDoomed(undefined)}
        >
          It gets no more alerts, and its deliveries leave the log.
        </ConfirmDialog>
      )}
    </Section>
  );
}

export function MailSection({ mailSetUp, linkAddress }: Schema<'SystemStatus'>) {
  const test = useMutation({
    mutationFn: (email: string) => unwrap(api.POST('/api/admin/mail/test', { body: { email } })),
    onSuccess: testSent,
    meta: { inlineError: true },
  });
  return (
    <Section
      title="E-mail"
      description={
        mailSetUp
          ? 'People set their own address on the page of their alerts.'
          : 'No mail server is set. With ARCWISE_SMTP_HOST and ARCWISE_SMTP_FROM, alerts, invitations and resets are mailed.'
      }
    >
      {mailSetUp && <AddressForm type="email" label="Address for a test" action="Send a test e-mail" mutation={test} />}
      {new URL(linkAddress).origin !== window.location.origin && (
        <Notes
          tone="caution"
          sentences={[`Links in alerts lead to ${linkAddress}. Set ARCWISE_PUBLIC_URL to the address that people use.`]}
        />
      )}
    </Section>
  );
}

interface AddressFormProps extends TextInputProps {
  action: string;
  mutation: { mutate: (address: string) => void; isPending: boolean; error: unknown };
}

function AddressForm({ action, mutation, ...input }: AddressFormProps) {
  return (
    <>
      <form onSubmit={submitting((field) => mutation.mutate(field('address')))}>
        <Group align="flex-end" gap="xs">
          <TextInput {...input} name="address" required flex="0 1 420px" />
          <Button type="submit" variant="default" loading={mutation.isPending}>
            {action}
          </Button>
        </Group>
      </form>
      <ErrorState error={mutation.error} />
    </>
  );
}
