import { expect, test } from '@playwright/test';
import {
  button,
  csvFile,
  drag,
  expectAccessible,
  formTeams,
  readTeams,
  studentRow,
  teamHeading,
} from './support/app.ts';
import { chooseWith } from './support/files.ts';
import { classMenu, pick, roundMenu } from './support/menus.ts';
import { openFormed, pupils, upTo } from './support/pupils.ts';

test('a second round has new teammates, counts repeats and leaves the first', async ({ page }) => {
  await openFormed(page);
  const first = await readTeams(page);
  await pick(roundMenu(page), 'New round');
  await expectAccessible(page);
  await button(page, 'Start the round').click();
  await formTeams(page);
  await expect(page.getByText('No pairs repeat')).toBeVisible();

  // Each team of the second round has one member from each team of the first.
  const [student] = (await readTeams(page))['Team 1'];
  await drag(page, studentRow(page, student), teamHeading(page, 'Team 2'));
  await expect(page.getByText('1 pair repeats')).toBeVisible();
  await roundMenu(page).click();
  await expectAccessible(page);
  await page.getByRole('menuitemradio', { name: 'Round 1' }).click();
  await expect.poll(() => readTeams(page)).toEqual(first);
});

test('a roster update lists every change first, and is one undo step', async ({ page }) => {
  await openFormed(page);
  const before = await readTeams(page);
  const leavers = before['Team 1'].slice(0, 2);
  const stayers = upTo(16).filter((n) => !leavers.includes(`Pupil ${n}`));
  await pick(classMenu(page), 'Update the roster');
  await chooseWith(button(page, 'Choose the new file'), csvFile('Name,Grade\n'));
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('no students');
  await expectAccessible(page);

  await chooseWith(button(page, 'Choose the new file'), pupils(stayers));
  await expect(page.getByRole('list', { name: '2 students left' })).toContainText(leavers[0]);
  const move = page.getByRole('list', { name: '1 student moves' });
  await expect(move).toContainText(/to\s+Team 1/);
  const mover = await move.locator('bdi').first().innerText();
  await expectAccessible(page);
  expect(await readTeams(page)).toEqual(before);
  await button(page, 'Apply the update').click();
  const repaired = [...before['Team 1'].slice(2), mover].sort();
  await expect.poll(async () => (await readTeams(page))['Team 1'].sort()).toEqual(repaired);
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => readTeams(page)).toEqual(before);

  await pick(classMenu(page), 'Update the roster');
  await chooseWith(button(page, 'Choose the new file'), pupils([...stayers, 17]));
  await expect(page.getByRole('list', { name: '1 student joined' })).toContainText('joins Team 1');
  await expect(page.getByText('Nobody else has to move')).toBeVisible();
});
