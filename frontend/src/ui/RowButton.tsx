import { Button } from '@mantine/core';

interface RowButtonProps {
  label: string;
  /** Tells a screen reader which row is meant. */
  subject: string;
  loading?: boolean;
  onClick: () => void;
}

export function RowButton({ label, subject, ...button }: RowButtonProps) {
  return (
    <Button variant="default" size="xs" miw="max-content" aria-label={`${label}: ${subject}`} {...button}>
      {label}
    </Button>
  );
}
