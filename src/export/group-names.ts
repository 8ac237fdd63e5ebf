import { looksLikeFormula } from '../roster/formula-guard.ts';
import { ExportError } from './export-error.ts';
import type { ExportRequest } from './format.ts';

/** Refuses text that a platform would take as it stands, and a spreadsheet might run. */
export function plainText(text: string, what: string): string {
  if (looksLikeFormula(text)) {
    throw new ExportError(
      `The ${what} “${text}” could run as a formula in a spreadsheet. Start it with a letter.`,
    );
  }
  return text;
}

/** Platforms know a group by its name, so two teams of one name would become one. */
export function checkTeamNames({ round }: ExportRequest, platform: string): void {
  const seen = new Set<string>();
  for (const { name } of round.teams) {
    const folded = plainText(name, 'team name').trim().toLowerCase();
    if (seen.has(folded)) {
      throw new ExportError(
        `Two teams are called “${name}”, and ${platform} would merge them. Rename one.`,
      );
    }
    seen.add(folded);
  }
}

export function groupSetName({ round, settings }: ExportRequest): string {
  return plainText(settings.groupSet?.trim() || round.name, 'group set’s name');
}
