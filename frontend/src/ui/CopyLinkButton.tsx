import { IconLink } from '@tabler/icons-react';
import { useState } from 'react';
import { CopyDialog } from './CopyDialog';
import { HeaderButton } from './HeaderButton';
import { notifyDone } from './notify';
export function CopyLinkButton() {
  const [byHand, setByHand] = useState<string>();
  async function copy() {
    const text = window.location.href.replaceAll('%2C', ',');
    try {
      await navigator.clipboard.writeText(text);
      notifyDone('The link to this view was copied. Anyone with an account here can open it.');
    } catch {
      // Browsers offer the clipboard only to HTTPS and localhost.
      setByHand(text);
    }
  }
  return (
    <>
      <HeaderButton icon={IconLink} label="Copy link" onClick={copy} />
      {byHand && (
        <CopyDialog title="The link to this view" label="Link" text={byHand} onClose={() => setByHand(undefined)}>
          Anyone with an account here can open it.
        </CopyDialog>
      )}
    </>
  );
}
