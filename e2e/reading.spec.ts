import { expect, test, type Page } from '@playwright/test';
import { workbookOf } from '../test/support/rosters.ts';
import {
  button,
  csvFile,
  expectAccessible,
  fixture,
  formTeams,
  openApp,
  PHONE,
  readTeams,
  upload,
} from './support/app.ts';
import { chooseWith } from './support/files.ts';

const CLASS =
  'Name,Major,Size,Mark\nAda Okafor,Bio,Small,1\nBo Lind,Biology,Huge,2\nCy Marsh,Law,Big,6\nDee Hart,Law,Small,3\nAverage,,,3';

const reading = (page: Page) => page.getByRole('dialog', { name: 'How this file was read' });
const students = (page: Page, count: number) =>
  page.getByRole('heading', { name: `${count.toLocaleString('en-GB')} students`, exact: true });

async function openReading(page: Page, file: Parameters<typeof upload>[1], tab = 'File') {
  await openApp(page);
  await upload(page, file);
  await button(page, 'How this file was read').click();
  await showTab(page, tab);
}

const showTab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true }).click();

const chooseJoin = (page: Page, file: Parameters<typeof upload>[1]) =>
  chooseWith(button(page, 'Choose a file to join'), file);

test('every tab is accessible, and the account lists the skipped rows', async ({ page }) => {
  test.slow();
  await openReading(page, fixture('platform/qualtrics.csv'));
  await expect(reading(page)).toContainText('Skipped row 4: a preview of the survey');
  for (const tab of ['File', 'Columns', 'Students', 'Skipped', 'Join']) {
    await showTab(page, tab);
    if (tab === 'Columns') await button(page, 'Edit values of Gender').click();
    await expectAccessible(page);
  }
});

test('a guessed encoding is previewed and can be changed without losing the teams', async ({
  page,
}) => {
  await openApp(page);
  await upload(page, {
    ...csvFile(''),
    buffer: Buffer.from('Name\nAda Pe\xF1a\nBo Lind', 'latin1'),
  });
  await formTeams(page);
  await button(page, '1 thing to check').click();
  const preview = page.getByRole('list', { name: 'Preview of names' });
  await expect(preview).toHaveText('Ada Peña');
  await page.getByLabel('Encoding').selectOption('windows-1250');
  await expect(preview).toHaveText('Ada Peńa');
  await button(page, 'Done').click();
  expect((await readTeams(page))['Team 1'].toSorted()).toEqual(['Ada Peńa', 'Bo Lind']);
});

test('the header row and the separator can be chosen', async ({ page }) => {
  await openReading(page, csvFile('Ada 1\nBo 2\nCy 3'));
  await page.getByLabel('Header row').selectOption('1');
  await expect(reading(page)).toContainText('2 students, 1 column');
  await page.getByLabel('Separator').selectOption({ label: 'Space' });
  await expect(reading(page)).toContainText('2 students, 2 columns');
  await page.getByLabel('Header row').selectOption('3');
  await expect(reading(page).getByRole('alert')).toContainText('a header and no students');
  await expect(page.getByLabel('Header row')).toHaveValue('1');
});

test('a workbook offers its sheets, and a long one is shown a page at a time', async ({ page }) => {
  const long = Array.from({ length: 2000 }, (_, at) => [`s${at}`, at % 7]);
  const book = workbookOf({
    Autumn: [['Name'], ['Ada Okafor'], ['Bo Lind']],
    Spring: [['ID', 'Mark'], ...long],
  });
  await openReading(page, { ...csvFile('', 'book.xlsx'), buffer: Buffer.from(book) });
  await page.getByLabel('Sheet').selectOption('Spring');
  await expect(reading(page)).toContainText('2,000 students');
  await showTab(page, 'Students');
  await expect(reading(page).getByRole('rowheader')).toHaveCount(50);
  await page.getByLabel('Find by name, id or email').fill('s1999');
  await expect(reading(page).getByRole('rowheader')).toHaveText(['s1999']);
});

test('a column’s kind, order and values can be changed', async ({ page }) => {
  await openReading(page, csvFile(CLASS), 'Columns');
  await page.getByLabel('What Name holds').selectOption('last-name');
  await expect(page.getByLabel('What Name holds')).toHaveValue('last-name');
  await page.getByLabel('Kind of Size').selectOption('ordered');
  await button(page, 'Edit values of Size').click();
  await button(page, 'Move Small up').press('Enter');
  await page.keyboard.press('Enter');
  await expect(reading(page)).toContainText('Small < Big < Huge');

  await button(page, 'Edit values of Major').click();
  const values = page.getByRole('group', { name: 'Values of Major' });
  await values.getByLabel('Read this value').selectOption('Bio');
  await values.getByLabel('as this one').selectOption('Biology');
  await button(values, 'Merge').click();
  await expect(values.getByRole('listitem')).toHaveText(['Biology2 students', 'Law2 students']);
  await button(reading(page), 'Undo').click();
  await expect(values.getByRole('listitem')).toHaveCount(3);
});

test('students can be edited, added, left out and put back', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await openReading(page, csvFile(CLASS), 'Students');
  await button(page, 'Edit Bo Lind').click();
  await expectAccessible(page);
  await page.getByLabel('Name', { exact: true }).fill('Bo Lindqvist');
  await page.keyboard.press('Enter');
  await button(page, 'Add a student').click();
  await page.getByLabel('Name', { exact: true }).fill('Ed Novak');
  await button(page, 'Add').click();
  await button(page, 'Leave out Cy Marsh').click();
  await button(page, 'Leave out Ada Okafor').click();
  await showTab(page, 'Skipped');
  await button(page, 'Put back: Cy Marsh was left out').click();

  await showTab(page, 'Students');
  await expect(reading(page).getByRole('rowheader')).toHaveText([
    'Bo Lindqvist',
    'Cy Marsh',
    'Dee Hart',
    'Ed Novak',
  ]);
});

test('a survey is joined, and the teacher settles what matched nobody', async ({ page }) => {
  await openReading(page, csvFile(CLASS), 'Join');
  await chooseJoin(
    page,
    csvFile('Name,Age\nAda Okafor,19\nBob Lindt,20\nEd Novak,21\nTest,1', 'survey.csv'),
  );
  const join = page.getByRole('dialog', { name: 'Join survey.csv' });
  await expect(join).toContainText('1 of 4 students matched');
  await expectAccessible(page);
  await join.getByLabel('Who is Bob Lindt?').selectOption({ label: 'This is Bo Lind' });
  await join.getByLabel('Who is Ed Novak?').selectOption('add');
  await expect(join.getByRole('list', { name: 'Did not answer' }).getByRole('listitem')).toHaveText(
    ['Cy Marsh', 'Dee Hart'],
  );
  await button(join, 'Join').click();
  await expect(reading(page)).toContainText('Test (row 5)');
  await showTab(page, 'Students');
  await expect(
    page
      .getByRole('row', { name: /Bo Lind/ })
      .getByRole('cell')
      .last(),
  ).toHaveText('20');
  await button(page, 'Done').click();
  await expect(students(page, 5)).toBeVisible();
});

test('a saved class is not taken for a file to join', async ({ page }) => {
  await openReading(page, csvFile(CLASS), 'Join');
  await chooseJoin(page, 'test/fixtures/classes/version-1.motley.json');
  await expect(reading(page).getByRole('alert')).toContainText('It is a saved class');
});

test('a file that cannot be read says why, and leaves the open class alone', async ({ page }) => {
  await openApp(page);
  await upload(page, csvFile(CLASS));
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['%PDF-1.7'], 'class.csv'));
    return transfer;
  });
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await expect(page.getByText('This is a PDF').first()).toBeVisible();
  await expect(students(page, 4)).toBeVisible();
});
