import { expect, test, type Page } from '@playwright/test';
import {
  button,
  drag,
  dragOver,
  expectAccessible,
  formTeams,
  menuItem,
  openSample,
  readTeams,
  studentRow,
  teamHeading,
  teamList,
} from './support/app.ts';

let teams: Record<string, string[]>;

const membersOf = (page: Page, list: string) => teamList(page, list).getByRole('listitem');
const card = (page: Page, name: string) =>
  page.locator('[data-team]').filter({ has: teamList(page, name) });
const shelf = (page: Page, kind: string) => page.locator(`[data-tray=${kind}]`);
const spoken = (page: Page) => page.locator('[aria-live=polite]').last();

async function choose(page: Page, menu: string, item: string | RegExp) {
  await button(page, menu).click();
  await menuItem(page, item).first().click();
}

test.beforeEach(async ({ page }) => {
  await openSample(page);
  await formTeams(page);
  teams = await readTeams(page);
});

test('a move flags both sizes, and is one undo step', async ({ page }) => {
  await drag(page, studentRow(page, teams['Team 1'][0]), teamHeading(page, 'Team 2'));
  await expect(card(page, 'Team 1')).toContainText('Too few: 3');
  await expect(card(page, 'Team 2')).toContainText('Too many: 5');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expectAccessible(page);

  const moved = await readTeams(page);
  await page.keyboard.press('ControlOrMeta+z');
  expect(await readTeams(page)).toEqual(teams);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  expect(await readTeams(page)).toEqual(moved);
});

test('while dragging, each target shows what it would do; Escape cancels', async ({ page }) => {
  const [held] = teams['Team 1'];
  const [other] = teams['Team 2'];
  await dragOver(page, studentRow(page, held), studentRow(page, other));
  await expect(page.locator('[data-ghost]')).toContainText(`Swap with ${other}`);
  await expect(page.locator('[data-student]').getByText(/^(Better|Same|Worse)$/)).toHaveCount(28);
  await expect(page.getByRole('button', { name: /^Move to Team/ })).toHaveCount(7);
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect(await readTeams(page)).toEqual(teams);
});

test('a target names the rule that it would break, and the card does after the drop', async ({
  page,
}) => {
  await page.getByRole('combobox', { name: 'Keep teams within' }).selectOption('Major');
  await formTeams(page);
  // The first is in Engineering and the second in Biology.
  await dragOver(page, studentRow(page, 'Zoë Aldermoor'), studentRow(page, 'José Arrieta'));
  await expect(page.locator('[data-ghost]')).toContainText(/would not keep within “Major”/);
  await expect(studentRow(page, 'José Arrieta')).toContainText('Rule');
  await page.mouse.up();
  await expect(page.locator('[data-team]').getByRole('img', { name: /Major/ })).toHaveCount(2);
});

test('the figures on a card follow a drop', async ({ page }) => {
  const [student] = teams['Team 1'];
  await button(page, 'Add team').click();
  await choose(page, `Move or swap ${student}`, 'Move to…');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Team 9/ })
    .click();
  await button(page, student).click();
  const grade = await page
    .getByRole('dialog')
    .getByText(/^\d\d$/)
    .textContent();
  await expect(card(page, 'Team 9')).toContainText(new RegExp(`Grade: \\D*${grade}`));
});

test('the tray holds absent students out of the search, and unplaced ones until it', async ({
  page,
}) => {
  const [away, waiting] = teams['Team 1'];
  await drag(page, studentRow(page, away), shelf(page, 'absent'));
  await drag(page, studentRow(page, waiting), shelf(page, 'unplaced'));
  await expect(shelf(page, 'unplaced').getByRole('listitem')).toHaveText([waiting]);
  await expectAccessible(page);
  await formTeams(page);
  await expect(shelf(page, 'absent').getByRole('listitem')).toHaveText([away]);
  expect(Object.values(await readTeams(page)).flat()).toHaveLength(31);
  await drag(page, studentRow(page, away), teamHeading(page, 'Team 3'));
  await expect(membersOf(page, 'Team 3').last()).toHaveText(away);
  await expect(shelf(page, 'absent').getByRole('listitem')).toHaveCount(0);
});

test('the keyboard swaps and moves, keeps its focus, and announces each step', async ({ page }) => {
  const [held] = teams['Team 1'];
  const other = teams['Team 2'][1];
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await button(page, held).focus();
  await press('Space');
  await expect(spoken(page)).toContainText(`${held} picked up`);
  await press('ArrowRight', 'ArrowDown');
  await expect(button(page, other)).toBeFocused();
  await expect(button(page, other)).toHaveAttribute('aria-description', /mixed|change|overall/);
  await press('Space');
  await expect(spoken(page)).toContainText(`${held} is now in Team 2. ${other} is now in Team 1.`);
  await expect(button(page, held)).toBeFocused();

  await press('Space', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowDown');
  await expect(page.getByRole('button', { name: /^Move to Team 3/ })).toBeFocused();
  await press('Enter');
  await expect(membersOf(page, 'Team 3')).toHaveText([...teams['Team 3'], held]);

  await press('Space', ...Array(8).fill('ArrowDown'), 'ArrowRight');
  await expect(button(page, 'Mark absent')).toBeFocused();
  await press('Space');
  await expect(shelf(page, 'absent').getByRole('listitem')).toHaveText([held]);
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('the menu lists the best swap first, and works by keyboard', async ({ page }) => {
  const [student] = teams['Team 1'];
  // Taking a student out of the best teams makes going back the best thing to do.
  await drag(page, studentRow(page, student), teamHeading(page, 'Team 2'));
  await button(page, student).focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  await expect(page.getByRole('menuitem').first()).toContainText('Move to Team 1');
  await expect(menuItem(page, /^Swap with .+ \(Team \d\)/).first()).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(spoken(page)).toContainText(`${student} is now in Team 1.`);
  await expect(button(page, student)).toBeFocused();
});

test('any swap or move can be chosen from a list', async ({ page }) => {
  const [student] = teams['Team 1'];
  const [other] = teams['Team 8'];
  await choose(page, `Move or swap ${student}`, 'Swap with…');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(28);
  await expectAccessible(page);
  await page.keyboard.type(other);
  await page.getByRole('dialog').getByRole('button', { name: other }).click();
  await expect(membersOf(page, 'Team 8').first()).toHaveText(student);

  await choose(page, `Move or swap ${student}`, 'Move to…');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Team 5/ })
    .click();
  await expect(membersOf(page, 'Team 5').last()).toHaveText(student);
});

test('a pinned student and a locked team stay while the rest are formed again', async ({
  page,
}) => {
  const [student] = teams['Team 1'];
  await choose(page, `Move or swap ${student}`, 'Pin to Team 1');
  await dragOver(page, studentRow(page, student), studentRow(page, teams['Team 2'][0]));
  await expect(page.locator('[data-ghost]')).toContainText('Their pin goes with them');
  await expect(page.getByText('Rule', { exact: true })).toHaveCount(0);
  await page.mouse.up();
  await button(page, 'Lock Team 3').click();
  await expect(button(page, 'Lock Team 3')).toHaveAttribute('aria-pressed', 'true');
  const before = await readTeams(page);
  await formTeams(page, 'Try another');
  const again = await readTeams(page);
  expect(again['Team 2']).toContain(student);
  expect(again['Team 3']).toEqual(teams['Team 3']);
  expect(again).not.toEqual(before);
});

test('teams are renamed, added and removed, and forming again respects it', async ({ page }) => {
  await choose(page, 'Options for Team 1', 'Rename');
  await page.keyboard.type('team 2');
  await expect(page.getByText('Another team has that name.')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('dialog').getByLabel('Name').fill('Owls');
  await page.keyboard.press('Enter');
  await expect(membersOf(page, 'Owls')).toHaveText(teams['Team 1']);

  await choose(page, 'Options for Team 2', 'Remove team');
  await expect(shelf(page, 'unplaced').getByRole('listitem')).toHaveCount(4);
  await button(page, 'Add team').click();
  await button(page, 'Add team').click();
  await formTeams(page);
  const again = await readTeams(page);
  expect(Object.keys(again)).toEqual([
    'Owls',
    ...[3, 4, 5, 6, 7, 8, 9, 10].map((n) => `Team ${n}`),
  ]);
  expect(Object.values(again).flat()).toHaveLength(32);
});

test('a student is found without their accents, and opened', async ({ page }) => {
  await page.getByRole('searchbox', { name: 'Find a student' }).fill('vondracek');
  await expect(page.getByText('1 found')).toBeVisible();
  await expect(spoken(page)).toContainText(/Marek Vondráček is in Team \d/);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Marek Vondráček' })).toContainText(
    'marek.vondracek@',
  );
  await page.keyboard.press('Escape');
  await expect(button(page, 'Marek Vondráček')).toBeFocused();
});

test('any column colours the board, with a key, a shape and words', async ({ page }) => {
  const key = page.getByRole('group', { name: 'Colour key' });
  const shapeOf = (name: string) => button(page, name).locator('path').getAttribute('d');
  await page.getByRole('combobox', { name: 'Colour by' }).selectOption('Gender');
  await expect(key.locator('bdi')).toHaveText(['Man', 'Non-binary', 'Woman']);
  await expect(button(page, 'Sam Lindqvist')).toHaveAttribute(
    'aria-description',
    'Gender: Non-binary',
  );
  expect(await shapeOf('Sam Lindqvist')).toBe(await shapeOf('Robin Quayle'));
  expect(await shapeOf('Sam Lindqvist')).not.toBe(await shapeOf('Leila Zarrin'));
  await page.getByRole('combobox', { name: 'Colour by' }).selectOption('Grade');
  await expect(key.locator('bdi')).toHaveText(Array(4).fill(/^\d+ to \d+$/));
});
