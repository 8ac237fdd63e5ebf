import { expect, test } from '@playwright/test';
import { button, expectAccessible, fixture, readTeams } from './support/app.ts';
import { downloadFrom } from './support/files.ts';
import { exportMenu, itemOf, pick } from './support/menus.ts';
import { openFormed, pupils, upTo } from './support/pupils.ts';

test('one press downloads the roster with the teams on the board', async ({ page }) => {
  await openFormed(page);
  const { name, text } = await downloadFrom(button(page, 'Export CSV'));
  expect(name).toBe('Biology - teams.csv');
  const [header, ...rows] = text.trimEnd().split('\r\n');
  expect(header).toBe('\ufeffName,Student ID,Grade,Team');
  expect(rows[0]).toMatch(/^Pupil 1,001001,78.5,Team \d$/);
  const onBoard = Object.entries(await readTeams(page)).flatMap(([team, names]) =>
    names.map((student) => `${student},${team}`),
  );
  expect(rows.map((row) => row.replace(/,.*,/, ',')).sort()).toEqual(onBoard.sort());
});

test('a file with semicolons gets them back, and commas are on offer', async ({ page }) => {
  await openFormed(page, fixture('platform/canvas-gradebook-semicolon-bom.csv'));
  expect((await downloadFrom(button(page, 'Export CSV'))).text).toContain('Student;ID;');
  const commas = await downloadFrom(await itemOf(exportMenu(page), 'CSV with commas'));
  expect(commas.text).toContain('Student,ID,');
});

test('the roster’s own platform comes first, with where to import', async ({ page }) => {
  await openFormed(page, fixture('platform/blackboard-gradecenter.xls'));
  await exportMenu(page).click();
  await expect(page.getByRole('menuitem').first()).toHaveText('Blackboard Ultra…');
  await expectAccessible(page);
  await page.getByRole('menuitem').first().click();
  await expect(page.getByRole('dialog')).toContainText('press Import');
  await page.getByLabel('Name for this set of groups').fill('Lab');
  await expect(page.getByRole('dialog')).toContainText('LabT01');
  await expectAccessible(page);
  expect((await downloadFrom(button(page, 'Download groups'))).text).toContain(
    'LabT01,Team 1,,Lab,N',
  );
  expect((await downloadFrom(button(page, 'Download members'))).text).toContain(
    ',zabernet,00410027,',
  );
});

test('a missing id is explained, and the teacher can point to its column', async ({ page }) => {
  await openFormed(page, fixture('platform/moodle-participants.csv'));
  await pick(exportMenu(page), 'Moodle…');
  await expect(page.getByRole('dialog')).toContainText('only a manager');
  await button(page, 'Done').click();
  await pick(exportMenu(page), 'Canvas…');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('Export the gradebook');
  await expect(button(page, 'Download')).toHaveCount(0);
  await expectAccessible(page);
  await button(page, 'Join a file or edit the roster…').click();
  await button(page.getByRole('dialog', { name: 'How this file was read' }), 'Done').click();
  await page.getByLabel('Column of usernames').selectOption('Email address');
  expect((await downloadFrom(button(page, 'Download'))).text).toContain('name,login_id,group_name');
});

test('the list and the copied text hold names and teams only', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openFormed(page, pupils(upTo(8)));
  const list = await downloadFrom(await itemOf(exportMenu(page), 'List for students'));
  expect(list.text).toMatch(/^\ufeffName,Team\r\n(Pupil \d,Team \d\r\n){8}$/);
  await pick(exportMenu(page), 'Copy as text');
  await expect(page.getByText('The teams are copied').first()).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied.trim().split(/[\r\n]+/)).toEqual(Object.entries(await readTeams(page)).flat(2));
});
