import { PasswordInput } from '@mantine/core';

export function NewPasswordInput({ label }: { label: string }) {
  return (
    <PasswordInput
      name="password"
      label={label}
      description="At least 10 characters. A few unrelated words make a good one."
      autoComplete="new-password"
      required
      withAsterisk={false}
    />
  );
}
