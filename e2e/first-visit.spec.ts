import { expect, test } from '@playwright/test';
import { SURVEY } from '../test/support/survey.ts';
import {
  button,
  csvFile,
  expectAccessible,
  fixture,
  formTeams,
  openApp,
  PHONE,
  upload,
} from './support/app.ts';
import { chooseWith } from './support/files.ts';
import { classMenu, pick } from './support/menus.ts';

const GRADEBOOK = fixture('platform/canvas-gradebook.csv');

test.beforeEach(({ page }) => openApp(page));

test('a survey is added from the board or from the class menu', async ({ page }) => {
  await upload(page, GRADEBOOK);
  await button(page, 'Add survey answers').click();
  await chooseWith(
    button(page, 'Choose a file to join'),
    fixture('platform/google-forms-direct.csv'),
  );
  await button(page, 'Join').click();
  await button(page, 'Done').click();
  await expect(page.getByLabel('Goal for Gender')).toBeVisible();

  await page.setViewportSize(PHONE);
  await button(page, 'Board').click();
  await pick(classMenu(page), /^Add survey answers/);
  await expect(page.getByRole('dialog')).toContainText('24 of 24 students matched');
});

test('a survey’s unused times and requests are offered before forming', async ({ page }) => {
  await upload(page, csvFile(SURVEY));
  const offer = page.getByText('meeting times, requests, “not with” requests and earlier teams');
  await expect(offer).toBeInViewport();
  await expectAccessible(page);
  await button(page, 'Use them').click();
  await expect(page.getByRole('list', { name: 'Rules' }).getByRole('listitem')).toHaveCount(4);
  await expect(offer).toBeHidden();
  await button(page, 'Undo').click();
  await expect(offer).toBeVisible();
});

test('a survey’s unused times and requests are offered in the report too', async ({ page }) => {
  await upload(page, csvFile(SURVEY));
  await formTeams(page);
  await button(page, 'Report').click();
  await button(page.getByRole('dialog'), 'Use them and form again').click();
  await expect(page.locator('ul[aria-label=Rules] > li')).toHaveCount(4);
});

test('a saved rule comes into view', async ({ page }) => {
  await upload(page, GRADEBOOK);
  await pick(button(page, 'Add rule'), /^Keep apart/);
  for (const name of ['Kofi', 'Priya']) {
    await page.getByRole('dialog').getByRole('combobox').fill(name);
    await page.keyboard.press('Enter');
  }
  await button(page, 'Save rule').click();
  await expect(page.getByRole('list', { name: 'Rules' })).toBeInViewport({ ratio: 1 });
});

test('the complaint about a bad file goes when a good one is opened', async ({ page }) => {
  await page.locator('input[type=file]').setInputFiles(csvFile('', 'empty.csv'));
  const complaint = page.getByText('empty.csv could not be read');
  await expect(complaint.first()).toBeVisible();
  await upload(page, GRADEBOOK);
  await expect(complaint).toHaveCount(0);
});

test('a phone’s cards show their figures whole', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await upload(page, GRADEBOOK);
  await formTeams(page);
  const figure = page.locator('[data-team] [title^="Current Score: "] > span').first();
  await expect(figure).toHaveText(/\d to \d/);
  expect(await figure.evaluate((span) => span.scrollWidth - span.clientWidth)).toBe(0);
});
