import { Copy, Download, FileSpreadsheet, FileText, Printer, Users } from 'lucide-react';
import { lazy, useState, type ReactNode } from 'react';
import { hasTeams } from '../../classroom/rounds.ts';
import type { ExportFormat } from '../../export/format.ts';
import { PLATFORM_FORMATS } from '../../export/formats.ts';
import type { Roster } from '../../roster/roster.ts';
import { getClassroom, useClassroom, useRound } from '../../store/document.ts';
import { stopSearch } from '../../store/search.ts';
import { Button, Menu, MenuGroup, MenuItem, MenuSeparator, OnDemand } from '../kit/index.ts';
import { copyAsText, downloadAs } from './actions.ts';
import styles from './ExportButton.module.css';

const PlatformDialog = lazy(() => import('./PlatformDialog.tsx'));

const SEPARATORS = new Map([
  [',', 'commas'],
  [';', 'semicolons'],
  ['\t', 'tabs'],
  [':', 'colons'],
  ['|', 'bars'],
]);

/** A file with semicolons comes from a spreadsheet that expects them. Others expect commas. */
function usualSeparator({ separator }: Roster): string {
  return separator === ';' ? ';' : ',';
}

function OtherSeparator({ roster }: { readonly roster: Roster }): ReactNode {
  const usual = usualSeparator(roster);
  const asItCame = roster.separator !== usual && SEPARATORS.has(roster.separator);
  const separator = asItCame ? roster.separator : usual === ',' ? ';' : ',';
  return (
    <MenuItem
      icon={FileText}
      hint={asItCame ? 'As your file came' : 'If your spreadsheet shows only one column'}
      onSelect={() => void downloadAs('csv', { separator })}
    >
      CSV with {SEPARATORS.get(separator)}
    </MenuItem>
  );
}

function Choices({ onPlatform }: { readonly onPlatform: (f: ExportFormat) => void }): ReactNode {
  const { roster } = useClassroom();
  const disabled = !hasTeams(useRound());
  const suggested = PLATFORM_FORMATS.filter(({ platform }) => platform === roster.platform);
  const others = PLATFORM_FORMATS.filter((format) => !suggested.includes(format));
  const item = (format: ExportFormat): ReactNode => (
    <MenuItem key={format.name} disabled={disabled} onSelect={() => onPlatform(format)}>
      {format.label}…
    </MenuItem>
  );
  return (
    <>
      {suggested.length > 0 && (
        <>
          <MenuGroup label="Suggested for this roster">{suggested.map(item)}</MenuGroup>
          <MenuSeparator />
        </>
      )}
      <MenuGroup label="For you: every column">
        <MenuItem icon={FileSpreadsheet} onSelect={() => void downloadAs('xlsx')}>
          Excel workbook
        </MenuItem>
        <OtherSeparator roster={roster} />
      </MenuGroup>
      <MenuSeparator />
      <MenuGroup label="For students: names only">
        <MenuItem icon={Users} disabled={disabled} onSelect={() => void downloadAs('list')}>
          List for students
        </MenuItem>
        <MenuItem icon={Copy} disabled={disabled} onSelect={() => void copyAsText()}>
          Copy as text
        </MenuItem>
        <MenuItem icon={Printer} disabled={disabled} onSelect={() => print()}>
          Print
        </MenuItem>
      </MenuGroup>
      <MenuSeparator />
      <MenuGroup label={suggested.length > 0 ? 'For another platform' : 'For your platform'}>
        <div className={styles.platforms}>{others.map(item)}</div>
      </MenuGroup>
    </>
  );
}

function exportCsv(): void {
  void downloadAs('csv', { separator: usualSeparator(getClassroom().roster) });
}

export function ExportButton(): ReactNode {
  const [format, setFormat] = useState<ExportFormat | null>(null);
  return (
    <>
      {/* A search that is still running would leave the menu with no teams to offer. */}
      <div className={styles.split} onClickCapture={stopSearch}>
        <Button icon={Download} className={styles.main} aria-label="Export CSV" onClick={exportCsv}>
          <span>Export CSV</span>
        </Button>
        <Menu label="More ways to export" variant="secondary" align="end" className={styles.more}>
          <Choices onPlatform={setFormat} />
        </Menu>
      </div>
      <OnDemand>
        {format && <PlatformDialog format={format} onClose={() => setFormat(null)} />}
      </OnDemand>
    </>
  );
}
