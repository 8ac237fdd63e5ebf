// Times a roster update, a restore and two exports on invented classes.
// Usage: npx tsx test/measure/roster-update.ts [STUDENTS...]
import { activeRound, withRound, withRules } from '../../src/classroom/document.ts';
import { readClassFile } from '../../src/classroom/restore.ts';
import { writeClassFile } from '../../src/classroom/saved/class-file.ts';
import { planRosterUpdate } from '../../src/classroom/update-roster.ts';
import { exportTeams } from '../../src/export/export-teams.ts';
import { readRosterText } from '../support/rosters.ts';
import { classFromText, dealt } from '../support/teams.ts';

function file(count, keep = (n) => n >= 0) {
  const numbers = Array.from({ length: count }, (_, n) => n).filter(keep);
  const row = (n) => `Pupil ${n},s${n},${(n * 37) % 100},${n % 3 === 0 ? 'Yes' : 'No'}`;
  return ['Name,Student ID,Grade,Leader', ...numbers.map(row)].join('\n');
}

async function milliseconds(run) {
  const start = performance.now();
  await run();
  return Math.round(performance.now() - start);
}

const counts = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [500, 5000, 50_000];
const rows = [];
for (const students of counts) {
  const plain = dealt(classFromText(file(students)), Math.round(students / 4));
  const round = withRules(activeRound(plain), [
    { kind: 'each-team', column: 'Leader', values: ['Yes'] },
  ]);
  const classroom = withRound(plain, round);
  const leaving = (share) => {
    const stays = (n) => ((n * 2654435761) % 2 ** 32) / 2 ** 32 >= share;
    const next = readRosterText(file(students, stays), 'new.csv');
    return milliseconds(() => planRosterUpdate(classroom, next));
  };
  const saved = writeClassFile(classroom);
  rows.push({
    students,
    '5% leave': await leaving(0.05),
    'half leave': await leaving(0.5),
    restore: await milliseconds(() => readClassFile(saved)),
    csv: await milliseconds(() => exportTeams('csv', classroom, round)),
    xlsx: await milliseconds(() => exportTeams('xlsx', classroom, round)),
  });
}
console.table(rows);
