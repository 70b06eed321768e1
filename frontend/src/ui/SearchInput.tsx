import { TextInput } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
export function SearchInput({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange: (search: string) => void;
}) {
  return (
    <TextInput
      type="search"
      aria-label={label}
      placeholder="Search"
      leftSection={<IconSearch size={16} />}
      flex="1 1 140px"
      maw={{ xs: 260 }}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
