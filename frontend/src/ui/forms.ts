import type { SubmitEvent } from 'react';

export type Fields = (name: string) => string;

/** A submit handler that reads the fields from the form itself, so that it also sees what a password manager filled in. */
export function submitting(send: (field: Fields) => void) {
  return (event: SubmitEvent<HTMLFormElement>) => {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    send((name) => String(data.get(name) ?? ''));
  };
}
