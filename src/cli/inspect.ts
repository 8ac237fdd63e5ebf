import type { Command } from 'commander';
import { accountOf } from '../roster/account.ts';
import { describeValues, ROLE_LABELS } from '../roster/describe-column.ts';
import type { Roster } from '../roster/roster.ts';
import { counted, listed, shortened } from '../roster/text.ts';
import { readRosterFile } from './reading.ts';
import { addReadingFlags, type ReadingFlags } from './reading-flags.ts';

function asJson({ students, columns, notices, platform }: Roster): string {
  return JSON.stringify({
    students: students.map(({ name, id, email }, at) => ({
      name,
      id,
      email,
      values: Object.fromEntries(columns.map(({ header, values }) => [header, values[at]])),
    })),
    columns: columns.map(({ header, kind, role, levels, suggested }) => ({
      header,
      kind,
      role,
      levels,
      suggested,
    })),
    notices,
    platform,
  });
}

function columnLines({ columns }: Roster): string[] {
  const rows = columns.map((column) => {
    const uses = [column.role && ROLE_LABELS[column.role], column.suggested && 'mixed by default'];
    // The end of a long header is often what tells it from its neighbours.
    const header =
      column.header.length > 44
        ? `${shortened(column.header, 26)}${column.header.slice(-18)}`
        : column.header;
    return [header, column.kind, uses.filter(Boolean).join(', '), describeValues(column)];
  });
  const widths = [0, 1, 2].map((at) => Math.max(...rows.map((cells) => cells[at].length)));
  return rows.map((cells) => cells.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join('  '));
}

function asText(roster: Roster): string {
  const account = accountOf(roster);
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? ['', title, ...lines.map((line) => `  ${line}`)] : [];
  const lines = [
    `${roster.fileName}: ${counted(roster.students.length, 'student')}, ${counted(roster.columns.length, 'column')}`,
    ...section('Students', [listed(roster.students.map(({ name }) => name))]),
    ...section('Columns', columnLines(roster)),
    ...section(
      'To check',
      account.filter((note) => note.doubt).map(({ text }) => text),
    ),
    ...section(
      'How it was read',
      account.filter((note) => !note.doubt).map(({ text }) => text),
    ),
  ];
  // A cell must not steer the terminal.
  return lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n');
}

export function addInspect(program: Command): void {
  const command = program
    .command('inspect')
    .description('show how a roster is read')
    .argument('<roster>', 'a CSV, TSV, xlsx or zip file')
    .option('--json', 'print every student, column and notice as JSON');
  addReadingFlags(command).action(async (path: string, flags: ReadingFlags & { json?: true }) => {
    const roster = await readRosterFile(path, flags);
    console.log(flags.json ? asJson(roster) : asText(roster));
  });
}
