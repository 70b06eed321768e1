import { notifications } from '@mantine/notifications';

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : 'Something went wrong. Try again.';
}

export function notifyError(error: unknown): void {
  notifications.show({ color: 'red', message: messageOf(error), autoClose: 12_000 });
}

export function notifyDone(message: string): void {
  notifications.show({ message });
}
