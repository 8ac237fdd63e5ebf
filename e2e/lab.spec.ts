import { gzipSync } from 'node:zlib';
import { expect, test, type Page } from '@playwright/test';
import {
  button,
  expectAccessible,
  expectNoSidewaysScroll,
  formTeams,
  openSample,
  PHONE,
  readTeams,
} from './support/app.ts';
import { chooseWith } from './support/files.ts';

const INSTANCE = '4 2 ss 2 2 2 2\n0 1 1\n0 2 2\n0 3 30\n1 2 12.5\n1 3 5\n2 3 6\n';

const dialog = (page: Page) => page.getByRole('dialog', { name: 'Advanced' });
const field = (page: Page, name: string) => dialog(page).getByLabel(name, { exact: true });
const row = (page: Page, name: string) => dialog(page).getByRole('row', { name });

async function openPanel(page: Page) {
  await page.getByRole('button', { name: /^Advanced/ }).click();
  await expect(field(page, 'Method')).toBeVisible();
}

const chooseFile = (page: Page, name: string, buffer: Buffer) =>
  chooseWith(button(page, 'Open an MDGPLIB file'), {
    name,
    mimeType: 'application/octet-stream',
    buffer,
  });

test('the panel loads on demand, and its settings reach the search', async ({ page }) => {
  const scripts: string[] = [];
  page.on('request', (request) => scripts.push(request.url()));
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      const options = message.path?.[0] === 'start' && message.argumentList[1].value;
      if (options) Object.assign(window, { options });
      return Reflect.apply(post, this, [message, ...rest]);
    };
  });
  await openSample(page);
  expect(scripts.join()).not.toContain('AdvancedPanel');
  await openPanel(page);
  await field(page, 'Method').selectOption('so');
  await field(page, 'Improvement').selectOption('t-bi');
  await field(page, 'Widest swing (k max)').fill('2');
  await field(page, 'Seconds').fill('0.2');
  await field(page, 'Seed').fill('7');
  await page.keyboard.press('Escape');
  await formTeams(page);
  expect(await page.evaluate('options')).toMatchObject({
    method: 'so',
    improve: 't-bi',
    kMax: 2,
    seconds: 0.2,
    seed: 7,
  });

  await openPanel(page);
  await field(page, 'Method').selectOption('lcw');
  await expect(field(page, 'Improvement')).toHaveValue('');
  await expect(field(page, 'Tabu tenure (× n)')).toBeHidden();
  await expect(field(page, 'Seed')).toHaveValue('7');
  await button(page, 'Reset').click();
  await expect(field(page, 'Method')).toHaveValue('auto');
  await expect(field(page, 'Seed')).toHaveValue('');
});

test('methods are compared on this class, and the teams stay as they are', async ({ page }) => {
  await openSample(page);
  await formTeams(page);
  const teams = await readTeams(page);
  await openPanel(page);
  await field(page, 'Method').selectOption('so');
  await field(page, 'Seconds each').fill('0.1');
  await button(page, 'Compare').click();
  await expect(row(page, 'LSGA')).toContainText(/\d\.\d{3}/, { timeout: 60_000 });
  await expect(button(page, 'Compare')).toBeVisible();
  await expect(dialog(page).getByRole('cell', { name: 'Best', exact: true }).first()).toBeVisible();
  await expect(
    dialog(page)
      .getByRole('img', { name: /gap to the best/ })
      .locator('path'),
  ).toHaveCount(5);
  await expectAccessible(page);
  await page.setViewportSize(PHONE);
  await expectNoSidewaysScroll(page);
  await page.keyboard.press('Escape');
  expect(await readTeams(page)).toEqual(teams);
});

test('an MDGPLIB file is solved, and a malformed one is refused by its line', async ({ page }) => {
  await openSample(page);
  await openPanel(page);
  await chooseFile(page, 'bad.txt', Buffer.from(INSTANCE.replace('30', 'x')));
  await expect(dialog(page).getByRole('alert')).toContainText(
    'Line 4: the distance must be a number',
  );
  await chooseFile(page, 'tiny.txt.gz', gzipSync(INSTANCE));
  await expect(field(page, 'Compare on')).toHaveValue('file');
  await field(page, 'Exact').check();
  await field(page, 'Seconds each').fill('0.5');
  await button(page, 'Compare').click();
  await expect(row(page, 'Exact')).toContainText('Proven best', { timeout: 60_000 });
  await expect(dialog(page).getByRole('cell', { name: '42.500' })).toHaveCount(6);
});

test('a comparison can be stopped, and ends with the panel', async ({ page }) => {
  await openSample(page);
  await openPanel(page);
  await field(page, 'Automatic').uncheck();
  await field(page, 'Seconds each').fill('600');
  await button(page, 'Compare').click();
  await expect(row(page, 'Strategic oscillation')).toContainText(/Running.*\d\.\d{3}/, {
    timeout: 30_000,
  });
  await button(page, 'Stop comparing').click();
  await expect(row(page, 'Strategic oscillation')).toContainText(/Stopped.*\d\.\d{3}/);
  await expect(row(page, 'LSGA')).toContainText('Stopped');

  await button(page, 'Compare').click();
  await expect(row(page, 'Strategic oscillation')).toContainText(/Running.*\d\.\d{3}/, {
    timeout: 30_000,
  });
  await page.keyboard.press('Escape');
  await expect
    .poll(() => page.workers().filter((worker) => worker.url().includes('search')))
    .toEqual([]);
});
