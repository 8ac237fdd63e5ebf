import { expect, test } from '@playwright/test';
import { button, csvFile, expectAccessible, readTeams } from './support/app.ts';
import { openFormed, pupils, upTo } from './support/pupils.ts';

const lines = (text: string) => text.split('\n').filter(Boolean);

test('the presenter view shows names only, all at once', async ({ page }) => {
  await openFormed(page, pupils(upTo(32)));
  const teams = Object.entries(await readTeams(page)).flat(2);
  await button(page, 'Present the teams').click();
  const view = page.getByRole('dialog', { name: 'Presenter view' });
  await expect.poll(async () => lines(await view.innerText())).toEqual(['Biology', ...teams]);
  await expect(view.getByRole('listitem').last()).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Present the teams')).toBeFocused();
});

test('a large class is presented a screen at a time', async ({ page }) => {
  await openFormed(page, pupils(upTo(120)));
  await button(page, 'Present the teams').click();
  const view = page.getByRole('dialog', { name: 'Presenter view' });
  await expect(view.getByText('1 of 2')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(view.getByRole('heading', { name: 'Team 30' })).toBeInViewport();
});

test('the browser’s own Print gives every name and nothing else', async ({ page }) => {
  await openFormed(page);
  const teams = Object.entries(await readTeams(page)).flat(2);
  // Even a dialog that shows a student's grades stays off the paper.
  await page.getByText('Pupil 1', { exact: true }).click();
  await page.emulateMedia({ media: 'print' });
  const printed = async () => lines(await page.locator('body').innerText());
  await expect.poll(printed).toEqual(['Biology', ...teams]);
});

test('a long class prints on several pages', async ({ page }) => {
  await openFormed(page, pupils(upTo(200)));
  const pdf = (await page.pdf()).toString('latin1');
  expect(pdf.match(/\/Type \/Page\b/g)?.length).toBeGreaterThan(1);
});

test('namesakes are told apart by the end of an id or an email, and no more', async ({ page }) => {
  const rows = [
    'Name,Student ID,Email',
    'Sam Lee,00413974,a@example.edu',
    'Sam Lee,00412874,b@example.edu',
    'Jo Park,,jpark1@example.edu',
    'Jo Park,,jpark2@example.edu',
    'Ada Okafor,00410027,c@example.edu',
  ];
  await openFormed(page, csvFile(rows.join('\n')));
  await button(page, 'Present the teams').click();
  const names = page.getByRole('dialog', { name: 'Presenter view' }).getByRole('listitem');
  await expect
    .poll(async () => (await names.allInnerTexts()).sort())
    .toEqual(['Ada Okafor', 'Jo Park (…k1)', 'Jo Park (…k2)', 'Sam Lee (…874)', 'Sam Lee (…974)']);
});
