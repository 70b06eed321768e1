import { Menu } from '@mantine/core';
import { IconFileZip, IconSettings, IconTrash } from '@tabler/icons-react';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useCanEdit } from '../accounts/session';
import { FollowButton } from '../alerts/FollowButton';
import { api, byId, type Schema, unwrap } from '../api/client';
import { ConfirmDialog } from '../ui/ConfirmDialog';
import { HeaderButton } from '../ui/HeaderButton';
import { MoreMenu } from '../ui/MoreMenu';
import { notifyDone } from '../ui/notify';
import { StackSettingsDialog } from './StackSettingsDialog';
export function StackActions({ stack }: { stack: Schema<'StackView'> }) {
  const navigate = useNavigate();
  const canEdit = useCanEdit();
  const [dialog, setDialog] = useState<'settings' | 'delete'>();
  const close = () => setDialog(undefined);
  async function remove() {
    await unwrap(api.DELETE('/api/stacks/{id}', byId(stack.id)));
    notifyDone(`${stack.name} is in the bin.`);
    await navigate('/');
  }
  return (
    <>
      <FollowButton stackId={stack.id} />
      {canEdit && <HeaderButton icon={IconSettings} label="Settings" onClick={() => setDialog('settings')} />}
      <MoreMenu>
        <Menu.Item
          component="a"
          href={`/api/stacks/${stack.id}/archive`}
          download
          leftSection={<IconFileZip size={16} />}
        >
          Download the whole stack (.zip)
        </Menu.Item>
        {canEdit && (
          <Menu.Item leftSection={<IconTrash size={16} />} onClick={() => setDialog('delete')}>
            Move to the bin
          </Menu.Item>
        )}
      </MoreMenu>
      {dialog === 'settings' && <StackSettingsDialog stack={stack} onClose={close} />}
      {dialog === 'delete' && (
        <ConfirmDialog title="Move this stack to the bin?" action="Move to the bin" onConfirm={remove} onClose={close}>
          Its measurements and fits go with it, and all can be restored from the bin.
        </ConfirmDialog>
      )}
    </>
  );
}
