import { useState, type ReactNode } from 'react';
import { Button, Dialog, TextArea } from '../kit/index.ts';
import { importPasted } from '../reading/import-file.ts';

export function PasteListDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const [text, setText] = useState('');
  // Success leaves the welcome view. After a failure the text is still here, to be mended.
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" disabled={!text.trim()} onClick={() => void importPasted(text)}>
        Use this list
      </Button>
    </>
  );
  return (
    <Dialog title="Paste a list" footer={footer} onClose={onClose}>
      <TextArea
        label="Your students"
        hint="One name on each line, or rows copied from a spreadsheet with their headers."
        rows={10}
        wrap="off"
        spellCheck={false}
        value={text}
        onChange={setText}
        data-autofocus
      />
    </Dialog>
  );
}
