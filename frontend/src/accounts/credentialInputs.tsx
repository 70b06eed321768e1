import { PasswordInput, TextInput, type TextInputProps } from '@mantine/core';

export function UsernameInput(input: TextInputProps) {
  return (
    <TextInput name="username" label="Username" autoComplete="username" autoCapitalize="none" required {...input} />
  );
}

export function CurrentPasswordInput({ label }: { label: string }) {
  return <PasswordInput name="password" label={label} autoComplete="current-password" required />;
}

export function NewPasswordInput({ label }: { label: string }) {
  return (
    <PasswordInput
      name="newPassword"
      label={label}
      description="At least 10 characters, such as a few unrelated words."
      autoComplete="new-password"
      required
    />
  );
}
