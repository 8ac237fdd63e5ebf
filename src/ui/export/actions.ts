import { ExportError } from '../../export/export-error.ts';
import { type Exported, type ExportFile, exportTeams } from '../../export/export-teams.ts';
import type { ExportSettings } from '../../export/format.ts';
import { causeOf } from '../../store/cause-of.ts';
import { getClassroom, getRound } from '../../store/document.ts';
import { stopSearch } from '../../store/search.ts';
import { download, toast } from '../kit/index.ts';

export function explain(error: unknown): string {
  if (error instanceof ExportError) return error.message;
  return `The file could not be written. The cause: ${causeOf(error)}`;
}

export function downloadFile({ name, contents, mediaType }: ExportFile): void {
  download(name, contents, mediaType);
}

/** Writes the teams that are on the screen, even in the middle of a search. */
function exportOpenRound(format: string, settings?: ExportSettings): Promise<Exported> {
  stopSearch();
  return exportTeams(format, getClassroom(), getRound(), settings);
}

function report(done: string, notices: readonly string[]): void {
  toast([done, ...notices].join(' '), { tone: notices.length > 0 ? 'warn' : 'good' });
}

export async function downloadAs(format: string, settings?: ExportSettings): Promise<void> {
  try {
    const { files, notices } = await exportOpenRound(format, settings);
    files.forEach(downloadFile);
    report(`Downloaded “${files[0].name}”.`, notices);
  } catch (error) {
    toast(explain(error), { tone: 'bad' });
  }
}

export async function copyAsText(): Promise<void> {
  try {
    const { files, notices } = await exportOpenRound('text');
    try {
      await navigator.clipboard.writeText(String(files[0].contents));
      report('The teams are copied, ready to paste.', notices);
    } catch {
      // A page on plain HTTP has no clipboard, and a browser may refuse it.
      downloadFile(files[0]);
      report('This browser does not allow copying, so the text was downloaded instead.', notices);
    }
  } catch (error) {
    toast(explain(error), { tone: 'bad' });
  }
}
