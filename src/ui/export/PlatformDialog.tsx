import { Download } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { type Exported, type ExportFile, exportTeams } from '../../export/export-teams.ts';
import type { ExportFormat, ExportSettings } from '../../export/format.ts';
import { useClassroom, useRound } from '../../store/document.ts';
import { openReading } from '../../store/view.ts';
import { Button, Dialog, Notice } from '../kit/index.ts';
import { downloadFile, explain } from './actions.ts';
import styles from './PlatformDialog.module.css';
import { SettingFields } from './SettingFields.tsx';

const PREVIEW_LINES = 3;

type Outcome = Exported & { readonly refusal?: string };

function useOutcome(format: ExportFormat, settings: ExportSettings): Outcome {
  const classroom = useClassroom();
  const round = useRound();
  const [outcome, setOutcome] = useState<Outcome>({ files: [], notices: [] });
  useEffect(() => {
    let current = true;
    void exportTeams(format.name, classroom, round, settings)
      .catch((error: unknown) => ({ files: [], notices: [], refusal: explain(error) }))
      .then((next) => current && setOutcome(next));
    return () => {
      current = false;
    };
  }, [format, classroom, round, settings]);
  return outcome;
}

function Preview({ file }: { readonly file: ExportFile }): ReactNode {
  const lines = String(file.contents).split('\r\n', PREVIEW_LINES);
  return (
    <figure className={styles.preview}>
      <figcaption>
        <bdi>{file.name}</bdi> starts like this
      </figcaption>
      <pre>{lines.join('\n').trim()}</pre>
    </figure>
  );
}

interface PlatformDialogProps {
  readonly format: ExportFormat;
  readonly onClose: () => void;
}

export default function PlatformDialog({ format, onClose }: PlatformDialogProps): ReactNode {
  const [settings, setSettings] = useState<ExportSettings>({});
  const { files, notices, refusal } = useOutcome(format, settings);
  const mend = (
    <Button size="sm" onClick={() => openReading('file')}>
      Join a file or edit the roster…
    </Button>
  );
  // One press a file: browsers ask before they allow a second download.
  const footer = (
    <>
      <Button onClick={onClose}>{refusal ? 'Cancel' : 'Done'}</Button>
      {files.map((file) => (
        <Button
          key={file.part}
          variant="primary"
          icon={Download}
          onClick={() => downloadFile(file)}
        >
          {files.length > 1 ? `Download ${file.part}` : 'Download'}
        </Button>
      ))}
    </>
  );
  return (
    <Dialog title={`Export for ${format.label}`} footer={footer} onClose={onClose}>
      <div className={styles.body}>
        <ol className={styles.steps}>
          {format.help.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ol>
        {format.settings.length > 0 && (
          <div className={styles.settings}>
            <SettingFields format={format} settings={settings} onChange={setSettings} />
          </div>
        )}
        {refusal && (
          <Notice tone="bad" title="The file cannot be made yet" actions={mend}>
            {refusal}
          </Notice>
        )}
        {notices.map((notice) => (
          <Notice key={notice} tone="warn">
            {notice}
          </Notice>
        ))}
        {files.map((file) => (
          <Preview key={file.part} file={file} />
        ))}
      </div>
    </Dialog>
  );
}
