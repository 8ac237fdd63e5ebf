import { expect, test, type Page } from '@playwright/test';
import { SURVEY } from '../test/support/survey.ts';
import {
  button,
  csvFile,
  expectAccessible,
  expectNoSidewaysScroll,
  formTeams,
  menuItem,
  openApp,
  PHONE,
  readTeams,
  upload,
} from './support/app.ts';

const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const rules = (page: Page) => region(page, 'Rules').getByRole('listitem');

async function addRule(page: Page, name: string) {
  await button(page, 'Add rule').click();
  await menuItem(page, new RegExp(`^${name}`)).click();
  const dialog = page.getByRole('dialog', { name });
  await expect(dialog).toBeVisible();
  return dialog;
}

async function pickStudent(page: Page, typed: string) {
  await page.keyboard.type(typed);
  await page.keyboard.press('Enter');
}

async function teamOf(page: Page) {
  const teams = Object.entries(await readTeams(page));
  return (name: string) => teams.find(([, rows]) => rows.some((row) => row.includes(name)))?.[0];
}

test.beforeEach(async ({ page }) => {
  await openApp(page);
  await upload(page, csvFile(SURVEY));
});

test('shows what the sizes will give, and explains impossible ones', async ({ page }) => {
  const sizes = region(page, 'Sizes');
  await expect(sizes).toContainText('3 teams of 4');
  await sizes.getByLabel('Team size').fill('5');
  await expect(sizes).toContainText('2 teams of 6');
  await sizes.getByLabel('Set sizes by').selectOption('A range of sizes');
  await sizes.getByLabel('Teams', { exact: true }).fill('3');
  await expect(sizes).toContainText('would need at least 15 students, but there are 12');
  await expectAccessible(page);

  await sizes.getByLabel('Set sizes by').selectOption('A size for each team');
  await sizes.getByLabel('Size of each team').fill('2, 4, 6');
  await sizes.getByLabel('Keep teams within').selectOption('Section');
  await expect(sizes).toContainText('A: 1 team of 2, 1 of 4');
  await formTeams(page);
  expect(Object.values(await readTeams(page)).map(({ length }) => length)).toEqual([2, 4, 6]);
});

test('sets goals from a starting point and by hand, each as an undo step', async ({ page }) => {
  await button(page, 'Start from').click();
  await page.getByRole('menuitemradio', { name: /^Fair teams/ }).click();
  await expect(page.getByLabel('Goal for Quiz: 1')).toHaveValue('even');
  await page.getByLabel('Weight of Quiz: 1').selectOption('×3');
  await page.getByLabel('Goal for Quiz: 1').selectOption('Ignore');
  await expect(page.getByLabel('Weight of Quiz: 1')).toBeHidden();
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(page.getByLabel('Weight of Quiz: 1')).toHaveValue('3');
});

test('takes rules by keyboard, and marks the one that cannot be met', async ({ page }) => {
  const apart = await addRule(page, 'Keep apart');
  await pickStudent(page, 'ada');
  await button(apart, 'Save rule').click();
  await expect(apart.getByRole('alert')).toHaveText('Choose at least two students.');
  await apart.getByRole('combobox').fill('sam');
  await expect(apart.getByRole('option')).toHaveText(['Sam Lee (06)', 'Sam Lee (07)']);
  await expectAccessible(page);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await button(apart, 'Save rule').click();
  await expect(rules(page)).toHaveText(['Keep apart: Ada Okafor and Sam Lee (07)']);

  const pin = await addRule(page, 'Pin to a team');
  for (const team of ['Team 2', 'Team 3']) {
    await pickStudent(page, 'hana');
    await pin.getByLabel('Team', { exact: true }).selectOption(team);
    await button(pin, 'Save and next').click();
  }
  await button(pin, 'Done').click();
  await formTeams(page);
  expect((await teamOf(page))('Hana Sato')).toBe('Team 2');
  const unmet = rules(page).filter({ hasText: 'Unmet' });
  await expect(unmet).toContainText('Pin Hana Sato to Team 3');
  await unmet.getByRole('button', { name: /^Remove/ }).click();
  await expect(rules(page)).toHaveCount(2);
});

test('pools values for “never alone”', async ({ page }) => {
  const dialog = await addRule(page, 'Never alone');
  await dialog.getByLabel('Column').selectOption('Earlier team');
  await dialog.getByLabel('1 2 students').check();
  await expectAccessible(page);
  await dialog.getByLabel('5 2 students').check();
  await button(dialog, 'Save rule').click();
  await expect(rules(page)).toHaveText(['Never alone: 1 or 5 (Earlier team)']);
});

test('sets up a survey’s times and requests, and confirms a doubtful name', async ({ page }) => {
  await page.setViewportSize(PHONE);
  for (const offer of ['Meeting times', 'Requests', '“Not with” requests']) {
    await button(page, `Add rule: ${offer}`).click();
  }
  await page.getByRole('button', { name: /^Share 1 meeting time, from busy/ }).click();
  await expect(page.getByRole('dialog')).toContainText('4 times found');
  await expectAccessible(page);
  await button(page, 'Cancel').click();

  await page.getByRole('button', { name: /1 name to check/ }).click();
  await expect(page.getByLabel('Who is “Cyrus Whitfeld”?')).toHaveValue('2');
  await page.getByLabel('Who is “Sam Lee”?').selectOption('Sam Lee (06)');
  await expectAccessible(page);
  await button(page, 'Save rule').click();
  await expect(page.getByText('1 name to check')).toBeHidden();
  await expectNoSidewaysScroll(page);

  await formTeams(page);
  const team = await teamOf(page);
  expect(team('Ada Okafor')).toBe(team('Cyrus Whitfield'));
  expect(team('Eve Marsh')).not.toBe(team('Cyrus Whitfield'));
  await expect(rules(page).filter({ hasText: 'Unmet' })).toHaveCount(0);
});

test('takes hundreds of pasted rules, and keeps the lines that need putting right', async ({
  page,
}) => {
  const dialog = await addRule(page, 'Paste many rules');
  const lines = dialog.getByLabel('One rule on each line');
  await lines.fill(`${'01\t02\n'.repeat(300)}Eve Marsh, Zebedee`);
  await expect(dialog).toContainText('Nobody is called “Zebedee”');
  await expectAccessible(page);
  await button(dialog, 'Add 300 rules').click();
  await expect(lines).toHaveValue('Eve Marsh, Zebedee');
  await dialog.getByLabel('Who is “Zebedee”?').selectOption('Someone else…');
  await pickStudent(page, 'kit');
  await button(dialog, 'Add 1 rule').click();

  await button(page, 'Show all 301 rules').click();
  const all = page.getByRole('dialog', { name: 'All rules' });
  await all.getByLabel('Find a rule').fill('kit');
  await expectAccessible(page);
  await all.getByLabel('Find a rule').fill('ada');
  await button(all, 'Remove 300 rules').click();
  await button(all, 'Done').click();
  await expect(rules(page)).toHaveText(['Keep apart: Eve Marsh and Kit Moreau']);
});

test('opens a file’s own teams', async ({ page }) => {
  await button(page, 'Use “Earlier team” as the current teams').click();
  await expect(page.locator('[data-team]')).toHaveCount(5);
  expect((await teamOf(page))('Jo Adeyemi')).toBe('Team 5');
});
