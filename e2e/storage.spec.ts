import { expect, test, type Page } from '@playwright/test';
import {
  button,
  drag,
  expectAccessible,
  openApp,
  readTeams,
  studentRow,
  teamHeading,
  upload,
} from './support/app.ts';
import { chooseWith, downloadFrom } from './support/files.ts';
import { classMenu, itemOf, pick } from './support/menus.ts';
import { openFormed, pupils, upTo } from './support/pupils.ts';

/** Every record as JSON, after `change` has been merged into each record of one part. */
function records(page: Page, part = '', change = {}) {
  return page.evaluate(
    ([part, change]) =>
      new Promise<string>((resolve) => {
        const opening = indexedDB.open('motley');
        opening.onsuccess = () => {
          const transaction = opening.result.transaction('classes', 'readwrite');
          const found: unknown[] = [];
          const walk = transaction.objectStore('classes').openCursor();
          walk.onsuccess = () => {
            const cursor = walk.result;
            if (!cursor) return;
            const value = cursor.key[1] === part ? { ...cursor.value, ...change } : cursor.value;
            if (cursor.key[1] === part) cursor.update(value);
            found.push(value);
            cursor.continue();
          };
          transaction.oncomplete = () => resolve(JSON.stringify(found));
        };
      }),
    [part, change] as const,
  );
}

async function rename(page: Page, name: string) {
  await pick(classMenu(page), 'Rename the class');
  await page.getByLabel('Name', { exact: true }).fill(name);
  await page.keyboard.press('Enter');
}

test('a reload straight after a drop keeps it, and so does a new tab', async ({
  page,
  context,
}) => {
  await openFormed(page);
  const [student] = (await readTeams(page))['Team 1'];
  await drag(page, studentRow(page, student), teamHeading(page, 'Team 2'));
  await page.reload();
  await expect.poll(async () => (await readTeams(page))['Team 2']).toContain(student);
  const teams = await readTeams(page);
  await page.close();
  const later = await context.newPage();
  await openApp(later);
  await expect.poll(() => readTeams(later)).toEqual(teams);
});

test('an edit outlives a write that never finishes', async ({ page }) => {
  await openFormed(page);
  await records(page);
  await page.evaluate(() => (IDBObjectStore.prototype.get = () => ({}) as IDBRequest));
  await rename(page, 'Art');
  await page.reload();
  await expect(classMenu(page)).toHaveText('Art');
});

test('classes are listed, switched between and really deleted', async ({ page }) => {
  await openFormed(page);
  await pick(classMenu(page), 'New class');
  await expect(page.getByRole('region', { name: 'Your classes' })).toContainText('16 students');
  await expectAccessible(page);
  await upload(page, pupils([71, 72, 73], 'Art.csv'));
  await classMenu(page).click();
  await expectAccessible(page);
  await page.getByRole('menuitem', { name: 'Biology' }).click();
  await expect(classMenu(page)).toHaveText('Biology');
  await pick(classMenu(page), 'Delete the class');
  await expectAccessible(page);
  await button(page, 'Delete for good').click();
  await expect(page.getByText('Deleted “Biology”').first()).toBeVisible();
  const left = (await records(page)) + (await page.evaluate(() => JSON.stringify(localStorage)));
  expect(left).toContain('Pupil 71');
  expect(left).not.toMatch(/Biology|Pupil 1/);
});

test('a class file opens from the menu, and where a roster goes', async ({ page }) => {
  await openFormed(page);
  const teams = await readTeams(page);
  const { name, buffer } = await downloadFrom(await itemOf(classMenu(page), 'Save to a file'));
  expect(name).toBe('Biology.motley.json');
  const file = { name, buffer, mimeType: 'application/json' };
  await chooseWith(await itemOf(classMenu(page), 'Open a saved file'), file);
  await expect(classMenu(page)).toHaveText('Biology (2)');
  expect(await readTeams(page)).toEqual(teams);

  const cut = { ...file, buffer: buffer.subarray(0, 400) };
  await chooseWith(await itemOf(classMenu(page), 'Open a saved file'), cut);
  await expect(page.getByText('It is damaged').first()).toBeVisible();
  await pick(classMenu(page), 'New class');
  await upload(page, 'test/fixtures/classes/version-1.motley.json');
  await expect(classMenu(page)).toHaveText('Invented class');
});

for (const [part, change, cause] of [
  ['body', { rounds: 'none' }, 'It is damaged'],
  ['head', { version: 99 }, 'A newer Motley saved it'],
] as const) {
  test(`a stored class is left alone when the page says “${cause}”`, async ({ page }) => {
    await openFormed(page);
    await expect.poll(() => records(page)).toContain('Team 4');
    const before = await records(page, part, change);
    await page.reload();
    await expect(page.getByRole('alert').filter({ hasText: cause })).toBeVisible();
    await expectAccessible(page);
    expect((await downloadFrom(button(page, 'Download what is stored'))).text).toContain(
      'Pupil 16',
    );
    expect(await records(page)).toBe(before);
  });
}

test('a second tab follows the first', async ({ page, context }) => {
  await openFormed(page);
  const other = await context.newPage();
  await openApp(other);
  await rename(other, 'Art');
  await page.bringToFront();
  await expect(classMenu(page)).toHaveText('Art');
});

test('a tab that missed the news overwrites nothing', async ({ page, context }) => {
  await openFormed(page);
  const other = await context.newPage();
  await other.addInitScript(() => (BroadcastChannel.prototype.postMessage = () => undefined));
  await openApp(other);
  await rename(other, 'Theirs');
  await expect.poll(() => records(other)).toContain('Theirs');
  await rename(page, 'Mine');
  await expect(page.getByText('was changed in another tab')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Keep mine as a copy').click();
  await expect.poll(() => records(page)).toContain('Mine');
  expect(await records(page)).toContain('Theirs');
});

test('a full store warns until there is room again', async ({ page, context, baseURL }) => {
  await openApp(page);
  const devtools = await context.newCDPSession(page);
  const origin = new URL(baseURL ?? '').origin;
  await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await upload(page, pupils(upTo(3000)));
  await expect(page.getByText('storage is full')).toBeVisible();
  await devtools.send('Storage.overrideQuotaForOrigin', { origin });
  await button(page, 'Try again').click();
  await expect(page.getByText('storage is full')).toBeHidden();
  expect(await records(page)).toContain('Pupil 3000');
});

test('a blocked store warns, and the class can still be saved to a file', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    }
  });
  await openFormed(page);
  await expect(page.getByText('is not being saved')).toBeVisible();
  expect((await downloadFrom(button(page, 'Save to a file'))).text).toContain('Team 4');
});
