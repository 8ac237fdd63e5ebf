import { expect, test, type Page } from '@playwright/test';
import {
  button,
  csvFile,
  drag,
  expectAccessible,
  expectNoSidewaysScroll,
  formTeams,
  openApp,
  PHONE,
  readTeams,
  studentRow,
  teamHeading,
  upload,
} from './support/app.ts';

// Invented students: three women, two sections of six.
const CLASS = `Name,Grade,Gender,Major,Section
Ada Ash,55,Woman,Art,A
Bo Birch,60,Man,Law,A
Cy Cedar,65,Man,Music,A
Di Dale,70,Woman,Art,A
Ed Elm,75,Man,Law,A
Fin Fir,80,Man,Music,A
Gus Gale,85,Man,Art,B
Hal Holm,90,Man,Law,B
Ida Ivy,95,Woman,Music,B
Jo Jay,50,Man,Art,B
Kit Kerr,45,Man,Law,B
Lou Lark,40,Man,Music,B`;

const outcome = (page: Page) => page.getByRole('region', { name: 'Outcome' });
const report = (page: Page) => page.getByRole('dialog', { name: 'Report' });

test.beforeEach(async ({ page }) => {
  await openApp(page);
  await upload(page, csvFile(CLASS));
  await formTeams(page);
});

test('the report sets each goal beside random teams and the best on paper', async ({ page }) => {
  await expect(outcome(page)).toContainText(/Mixing scores \d+%|No column can be improved/);
  await button(page, 'Report').click();
  const gender = report(page)
    .getByRole('list', { name: 'Goals' })
    .getByRole('listitem')
    .filter({ hasText: 'Gender' });
  // One woman in each team of four leaves 3 of 6 pairs alike, against 39 of the class's 66.
  await expect(gender.getByRole('definition')).toHaveText(['50%', '59%', '50%']);
  await expect(gender).toContainText('Cannot be improved');
  await expectAccessible(page);

  await page.getByRole('tab', { name: 'Each team' }).click();
  await expect(report(page)).toContainText('Average 67.5');
  await report(page).getByLabel('Column').selectOption('Gender');
  const teams = page.getByRole('list', { name: 'Make-up of each team' }).getByRole('listitem');
  await expect(teams).toHaveText(Array(3).fill(/Man 3\s*Woman 1/));
  await page.setViewportSize(PHONE);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});

test('one click keeps women from being alone, and a drop that undoes it is named', async ({
  page,
}) => {
  await button(page, 'Dismiss this suggestion').click();
  await expect(outcome(page)).toContainText('3 students are each the only one in their team');
  await button(page, 'Add “never alone” and form again').click();
  await expect(outcome(page)).toContainText('All rules met.');
  const teams = Object.entries(await readTeams(page));
  expect(teams.map(([, names]) => names)).toContainEqual(
    expect.arrayContaining(['Ada Ash', 'Di Dale', 'Ida Ivy']),
  );

  const [other] = teams.find(([, names]) => !names.includes('Ada Ash')) ?? [''];
  await drag(page, studentRow(page, 'Ada Ash'), teamHeading(page, other));
  await expect(outcome(page)).toContainText('1 rule is not met.');
  await button(page, 'Report').click();
  await expect(page.getByRole('list', { name: 'Unmet rules' })).toContainText(
    `Ada Ash is the only one in ${other}`,
  );
  await expectAccessible(page);
});

test('keeping within sections is offered, and what it makes unavoidable is said', async ({
  page,
}) => {
  await button(page, 'Keep within sections and form again').click();
  await expect(outcome(page)).toContainText('All rules met.');
  await button(page, 'Add “never alone” and form again').click();
  await expect(outcome(page)).toContainText('1 rule is not met.');

  await button(page, 'See the rules involved').click();
  const dialog = page.getByRole('dialog', { name: 'Rules that cannot all be met' });
  await expect(dialog).toContainText(
    'Only one student in section “B” has “Gender: Woman”, so they will be alone.',
  );
  await expectAccessible(page);
});

test('a student’s details give their row and how they fit', async ({ page }) => {
  await studentRow(page, 'Ida Ivy').getByRole('button').first().click();
  const dialog = page.getByRole('dialog', { name: 'Ida Ivy' });
  await expect(dialog.getByRole('definition')).toHaveText(['95', 'Woman', 'Music', 'Ida Ivy', 'B']);
  await expect(dialog).toContainText(/Grade: they widen the team’s range \(\d+ to 95\)\./);
  await expect(dialog).toContainText('No better swap or move was found for them.');
  await expectAccessible(page);
});
