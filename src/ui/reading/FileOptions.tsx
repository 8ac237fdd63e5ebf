import { useMemo, useState, type ReactNode } from 'react';
import { cellsOf } from '../../roster/edit/row-edits.ts';
import { ENCODINGS } from '../../roster/file/encodings.ts';
import { SEPARATOR_NAMES } from '../../roster/file/separator-names.ts';
import type { ReadingOptions, Roster } from '../../roster/roster.ts';
import { shortened, tidy } from '../../roster/text.ts';
import { causeOf } from '../../store/cause-of.ts';
import { rereadInBrowser } from '../../worker/browser-roster.ts';
import { Notice, Select, Spinner, type Option } from '../kit/index.ts';
import parts from './parts.module.css';

const ROWS_OFFERED = 40;

function headerRows(roster: Roster): Option<string>[] {
  const { used, skipped } = roster.source;
  const rows = [
    ...(used.headerRow
      ? [{ row: used.headerRow, cells: roster.columns.map(({ header }) => header) }]
      : []),
    ...skipped.slice(0, ROWS_OFFERED),
    ...roster.students
      .slice(0, ROWS_OFFERED)
      .map(({ row }, at) => ({ row, cells: cellsOf(roster, at) })),
  ];
  const offered = rows
    .flatMap(({ row, cells }) => (row === undefined ? [] : [{ row, cells }]))
    .sort((a, b) => a.row - b.row)
    .filter(({ row }, at) => at < ROWS_OFFERED || row === used.headerRow)
    .map(({ row, cells }) => ({
      value: String(row),
      label: `Row ${row}: ${shortened(cells.map(tidy).filter(Boolean).join(', '), 40)}`,
    }));
  return [{ value: '0', label: 'No header' }, ...offered];
}

/** The named choices, and the one in use even if it has no name. */
function choices(names: ReadonlyMap<string, string>, used: string): Option<string>[] {
  return [...new Map([...names, [used, names.get(used) ?? used]])].map(([value, name]) => ({
    value,
    label: name.charAt(0).toUpperCase() + name.slice(1),
  }));
}

/** The texts whose letters depend on the encoding, names first. */
function accentedTexts({ students, columns }: Roster): string[] {
  const texts = [
    students.map(({ name }) => name),
    ...columns.map(({ header, levels }) => [header, ...levels]),
  ].flat();
  return [...new Set(texts.filter((text) => /[^ -~]/.test(text)))].slice(0, 10);
}

interface FileOptionsProps {
  readonly roster: Roster;
  readonly onRead: (roster: Roster) => void;
}

/** The choices that make Motley read the same file afresh. */
export function FileOptions({ roster, onRead }: FileOptionsProps): ReactNode {
  const { used, chosen, sheets, encodingGuessed } = roster.source;
  const [pending, setPending] = useState<ReadingOptions | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const rows = useMemo(() => headerRows(roster), [roster]);
  const accented = useMemo(() => accentedTexts(roster), [roster]);
  const shown = { ...used, ...pending };

  function read(options: ReadingOptions): void {
    if (pending) return;
    setPending(options);
    setFailure(null);
    rereadInBrowser(roster, options)
      .then(onRead, (error: unknown) => setFailure(causeOf(error)))
      .finally(() => setPending(null));
  }

  return (
    <>
      <div className={parts.fields}>
        {shown.sheet !== undefined && (
          <Select
            label="Sheet"
            value={shown.sheet}
            options={sheets.map((name) => ({ value: name, label: name }))}
            onChange={(sheet) => read({ sheet })}
          />
        )}
        <Select
          label="Header row"
          value={String(shown.headerRow)}
          options={rows}
          onChange={(row) => read({ ...chosen, headerRow: Number(row) })}
        />
        {shown.separator !== undefined && (
          <Select
            label="Separator"
            value={shown.separator}
            options={choices(SEPARATOR_NAMES, shown.separator)}
            onChange={(separator) => read({ ...chosen, separator })}
          />
        )}
        {shown.encoding !== undefined && (
          <Select
            label="Encoding"
            value={shown.encoding}
            options={choices(ENCODINGS, shown.encoding)}
            onChange={(encoding) => read({ ...chosen, encoding })}
          />
        )}
      </div>
      {failure && <Notice tone="bad">{failure} Nothing was changed.</Notice>}
      {(encodingGuessed || chosen.encoding !== undefined) && accented.length > 0 && (
        <div className={parts.stack}>
          <p className={parts.muted}>Do these look right? If not, try another encoding.</p>
          <ul className={parts.chips} aria-label="Preview of names">
            {accented.map((text) => (
              <li key={text}>
                <bdi>{shortened(text)}</bdi>
              </li>
            ))}
          </ul>
        </div>
      )}
      {pending && <Spinner>Reading the file again…</Spinner>}
    </>
  );
}
