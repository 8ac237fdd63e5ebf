import { expect, test, type Page } from '@playwright/test';
import {
  button,
  csvFile,
  drag,
  expectAccessible,
  expectNoSidewaysScroll,
  formTeams,
  openApp,
  openSample,
  PHONE,
  readTeams,
  studentRow,
  upload,
} from './support/app.ts';
import { schoolHost } from './support/hosts.ts';

const FOUR = 'Ada Ash\nBo Bell\nCy Cruz\nDi Diallo';
const students = (page: Page) => page.locator('[data-student]');

test('the welcome view is accessible, and its sample says that it is invented', async ({
  page,
}) => {
  await openApp(page);
  await expect(page.locator('input[type=file]')).toHaveCount(1);
  await expectAccessible(page);
  await page.setViewportSize(PHONE);
  await expectNoSidewaysScroll(page);
  await button(page, 'Try a sample class').click();
  await expect(page).toHaveTitle(/invented/);
  await expectAccessible(page);
});

test('a list is pasted into the dialog', async ({ page }) => {
  await openApp(page);
  await button(page, 'Paste a list').click();
  await page.keyboard.insertText(FOUR);
  await expectAccessible(page);
  await button(page, 'Use this list').click();
  await expect(students(page)).toHaveText(FOUR.split('\n'));
  await expectAccessible(page);
});

test('a list is pasted straight onto the welcome view', async ({ page }) => {
  await openApp(page);
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, FOUR);
  await expect(students(page)).toHaveText(FOUR.split('\n'));
});

test('a file is dropped anywhere, even on an open class', async ({ page }) => {
  await openSample(page);
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'Chemistry.csv'));
    return transfer;
  }, FOUR);
  const veil = page.getByText('Drop the file to open it');
  await page.getByRole('banner').dispatchEvent('dragenter', { dataTransfer });
  await expect(veil).toBeVisible();
  await page.getByRole('banner').dispatchEvent('drop', { dataTransfer });
  await expect(students(page)).toHaveText(FOUR.split('\n'));
  await expect(page).toHaveTitle(/^Chemistry/);
  await expect(veil).toHaveCount(0);
});

test('"Form teams" stays in view with 33 columns, on a laptop and on a phone', async ({ page }) => {
  const columns = Array.from({ length: 33 }, (_, column) => column);
  const row = (student: number) => columns.map((column) => (student * (column + 3)) % 17).join();
  const rows = Array.from({ length: 20 }, (_, student) => row(student));
  await openApp(page);
  await upload(
    page,
    csvFile([columns.map((column) => `Quiz ${column}`).join(), ...rows].join('\n')),
  );
  await expect(button(page, 'Form teams')).toBeInViewport({ ratio: 1 });
  await page.setViewportSize(PHONE);
  await expect(button(page, 'Form teams')).toBeInViewport({ ratio: 1 });
  await formTeams(page);
  await expect(button(page, 'Export CSV')).toBeInViewport({ ratio: 1 });
  await button(page, 'Set-up').click();
  await expect(page.getByRole('spinbutton').first()).toBeVisible();
  await expectNoSidewaysScroll(page);
});

test('a phone gives the board two thirds of its height, and no toast covers the verdict', async ({
  page,
}) => {
  await page.setViewportSize(PHONE);
  await openSample(page);
  await formTeams(page);
  await expect(button(page, 'Dismiss this suggestion')).toBeVisible();
  const board = await page.locator('[data-scroller]').boundingBox();
  expect(board.height).toBeGreaterThan((2 * PHONE.height) / 3);

  await button(page, 'Export CSV').click();
  const toast = await page.getByText('Downloaded “').boundingBox();
  const outcome = await page.getByRole('region', { name: 'Outcome' }).boundingBox();
  expect(toast.y + toast.height).toBeLessThan(outcome.y);
  await page.setViewportSize({ width: 320, height: 568 });
  await expectNoSidewaysScroll(page);
});

test.describe('while its code loads', () => {
  test.use({ serviceWorkers: 'block' });

  for (const [opener, content] of [
    ['How this file was read', 'Header row'],
    ['Present the teams', 'Full screen'],
    ['Report', 'Parts of the report'],
  ]) {
    test(`“${opener}” says that it is opening`, async ({ page }) => {
      await openSample(page);
      await formTeams(page);
      let release;
      const released = new Promise((resolve) => (release = resolve));
      await page.route('**/assets/*.js', (route) => released.then(() => route.continue()));
      await button(page, opener).click();
      await expect(page.getByText('Opening…')).toBeInViewport();
      release();
      await expect(page.getByLabel(content)).toBeVisible();
      await expect(page.getByText('Opening…')).toHaveCount(0);
    });
  }
});

test('long, accented, CJK and right-to-left names stay inside their rows', async ({ page }) => {
  const names = [
    'María de los Ángeles Fernández-Villaverde y Castro',
    'Wolfeschlegelsteinhausenbergerdorffsson Hubert',
    'Nguyễn Thị Diễm Hương',
    '欧阳明月',
    '김민준',
    'عبد الرحمن الخطيب',
    'נועה בן־דוד',
    '<b>Bo</b>',
  ];
  await page.setViewportSize(PHONE);
  await openApp(page);
  await upload(page, csvFile(['Name', ...names].join('\n')));
  await formTeams(page);
  expect(
    Object.values(await readTeams(page))
      .flat()
      .sort(),
  ).toEqual(names.toSorted());
  for (const name of names) {
    const row = await studentRow(page, name).boundingBox();
    const text = await studentRow(page, name).getByText(name).boundingBox();
    expect(text.x + text.width).toBeLessThanOrEqual(row.x + row.width);
    expect(text.height).toBeLessThanOrEqual(row.height);
  }
  await expectNoSidewaysScroll(page);
});

test('a view that throws neither blanks the page nor loses the class', async ({ page }) => {
  await openSample(page);
  await formTeams(page);
  const teams = await readTeams(page);
  await page.evaluate(() => {
    window.working = IntersectionObserver;
    window.IntersectionObserver = null;
  });
  await button(page, 'Add team').click();
  await expect(page.getByRole('alert')).toContainText('The board could not be shown');
  await expect(button(page, 'Export CSV')).toBeEnabled();
  await expectAccessible(page);
  await page.evaluate(() => void (window.IntersectionObserver = window.working));
  await button(page, 'Try again').click();
  expect(await readTeams(page)).toEqual({ ...teams, 'Team 9': [] });
});

test('reduced motion is honoured', async ({ page }) => {
  await openSample(page);
  await formTeams(page);
  await drag(page, students(page).nth(0), students(page).nth(4));
  const moved = students(page).first().locator('div');
  await expect(moved).not.toHaveCSS('animation-name', 'none');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(moved).toHaveCSS('animation-name', 'none');
});

test('the app works from a sub-path of a host', async ({ page, baseURL }) => {
  const school = await schoolHost(baseURL ?? '');
  const strays: string[] = [];
  page.on('response', (response) => {
    if (response.status() === 404) strays.push(response.url());
  });
  try {
    await page.goto(school.url);
    await button(page, 'Try a sample class').click();
    await formTeams(page);
    expect(Object.keys(await readTeams(page))).toHaveLength(8);
    expect(strays).toEqual([]);
  } finally {
    school.close();
  }
});
