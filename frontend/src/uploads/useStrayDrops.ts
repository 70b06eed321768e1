import { useWindowEvent } from '@mantine/hooks';
import { notifyError } from '../ui/notify';

/** Files dropped where no stack takes them would make the browser leave the portal to show them. */
export function useStrayDrops(): void {
  const isStray = (event: DragEvent) => !event.defaultPrevented && event.dataTransfer?.types.includes('Files');
  useWindowEvent('dragover', (event) => isStray(event) && event.preventDefault());
  useWindowEvent('drop', (event) => {
    if (!isStray(event)) return;
    event.preventDefault();
    notifyError(new Error('Nothing was uploaded. Open or create a stack first, and drop the files on its page.'));
  });
}
