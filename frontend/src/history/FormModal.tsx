import { Modal } from '@mantine/core';
import type { ComponentProps } from 'react';
import { Form } from '../ui/Form';

interface FormModalProps extends ComponentProps<typeof Form> {
  title: string;
  size?: string;
  onClose: () => void;
}

/** A form in a dialogue. It is mounted only while open, so its fields start afresh each time. */
export function FormModal({ title, size, onClose, ...form }: FormModalProps) {
  return (
    <Modal opened onClose={onClose} title={title} size={size}>
      <Form {...form} />
    </Modal>
  );
}
