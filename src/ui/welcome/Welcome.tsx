import { ClipboardPaste, FileUp, Scale, Send, ShieldCheck } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { SavedClasses } from '../classes/SavedClasses.tsx';
import { Button, ErrorBoundary } from '../kit/index.ts';
import { importPasted } from '../reading/import-file.ts';
import { openFile } from '../shell/open-file.ts';
import { Illustration } from './Illustration.tsx';
import { PasteListDialog } from './PasteListDialog.tsx';
import sampleClass from './sample-class.csv?raw';
import styles from './Welcome.module.css';

const PROMISES = [
  {
    icon: ShieldCheck,
    title: 'Private',
    text: 'No account and no upload. Your roster never leaves this computer.',
  },
  {
    icon: Scale,
    title: 'Fair',
    text: 'Mix skills, even out grades, keep people apart and leave nobody alone.',
  },
  {
    icon: Send,
    title: 'Ready to use',
    text: 'Export for Excel, Canvas, Moodle, Blackboard, Brightspace or Zoom.',
  },
];

function openSample(): void {
  void openFile(new File([sampleClass], 'Sample class (invented).csv'));
}

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  if (!clipboardData || (target instanceof Element && target.closest('dialog, input'))) return;
  const text = clipboardData.getData('text/plain');
  const file = clipboardData.files.item(0);
  // Copied cells come with a picture of themselves, and a copied file with its own name.
  if (file && (!text.trim() || !file.type.startsWith('image/'))) void openFile(file);
  else if (text.trim()) void importPasted(text);
}

function DropZone(): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [pasting, setPasting] = useState(false);
  return (
    <div className={styles.zone}>
      <Illustration />
      <div>
        <h3>Drop your class roster here</h3>
        <p>A CSV or Excel file, just as your platform or survey gave it to you.</p>
      </div>
      <div className={styles.choices}>
        <Button variant="primary" size="lg" icon={FileUp} onClick={() => input.current?.click()}>
          Choose a file
        </Button>
        <Button size="lg" icon={ClipboardPaste} onClick={() => setPasting(true)}>
          Paste a list
        </Button>
      </div>
      <input
        ref={input}
        type="file"
        aria-label="Roster file"
        tabIndex={-1}
        className="visually-hidden"
        onChange={({ target }) => {
          const file = target.files?.item(0);
          // Emptied, so that the same file can be chosen again once it has been mended.
          target.value = '';
          if (file) void openFile(file);
        }}
      />
      <p>
        No roster to hand?{' '}
        <Button variant="link" onClick={openSample}>
          Try a sample class
        </Button>{' '}
        of invented students.
      </p>
      {pasting && <PasteListDialog onClose={() => setPasting(false)} />}
    </div>
  );
}

export function Welcome(): ReactNode {
  useEffect(() => {
    addEventListener('paste', onPaste);
    return () => removeEventListener('paste', onPaste);
  }, []);

  return (
    <main className={styles.welcome}>
      <div className={styles.hero}>
        <h2>Good teams in a minute</h2>
        <p>Turn a class list into fair, well-mixed teams, then adjust them as you see fit.</p>
      </div>
      <DropZone />
      <ErrorBoundary name="Your saved classes">
        <SavedClasses />
      </ErrorBoundary>
      <ul className={styles.promises}>
        {PROMISES.map(({ icon: Icon, title, text }) => (
          <li key={title}>
            <h3>
              <Icon size={16} aria-hidden />
              {title}
            </h3>
            <p>{text}</p>
          </li>
        ))}
      </ul>
    </main>
  );
}
