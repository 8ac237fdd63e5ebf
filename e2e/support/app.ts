import { fileURLToPath } from 'node:url';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Locator, type Page } from '@playwright/test';

export const PHONE = { width: 390, height: 844 };

/** A file in test/fixtures/rosters, such as `platform/canvas-gradebook.csv`. */
export function fixture(path: string) {
  return fileURLToPath(new URL(`../../test/fixtures/rosters/${path}`, import.meta.url));
}

export function csvFile(text: string, name = 'class.csv') {
  return { name, mimeType: 'text/csv', buffer: Buffer.from(text) };
}

export const button = (page: Page | Locator, name: string) =>
  page.getByRole('button', { name, exact: true });

export const menuItem = (page: Page, name: string | RegExp) => page.getByRole('menuitem', { name });

export async function openApp(page: Page) {
  await page.goto('./');
  await expect(page.getByRole('heading', { name: 'Motley', exact: true })).toBeVisible();
}

/** From the welcome view, reads a file (a path or `csvFile`) and waits for its class. */
export async function upload(page: Page, file: Parameters<Locator['setInputFiles']>[0]) {
  await page.locator('input[type=file]').setInputFiles(file);
  await expect(button(page, 'Form teams')).toBeVisible();
}

/** Opens the app on the built-in class of 32. */
export async function openSample(page: Page) {
  await openApp(page);
  await button(page, 'Try a sample class').click();
  await expect(button(page, 'Form teams')).toBeVisible();
}

/** Presses "Form teams", or another button that starts a search, and waits until that is over. */
export async function formTeams(page: Page, name = 'Form teams') {
  await button(page, name).click();
  await expect(button(page, 'Form teams')).toBeVisible({ timeout: 60_000 });
  await expect(page.locator('[data-team]').first()).toBeVisible();
}

/** Each team's students, by the team's name, in the board's order. */
export async function readTeams(page: Page): Promise<Record<string, string[]>> {
  const entries = await page
    .locator('[data-team]')
    .evaluateAll((cards) =>
      cards.map((card) => [
        card.querySelector('h3')?.textContent,
        [...card.querySelectorAll('li')].map(
          (row) => (row.querySelector('button') ?? row).textContent,
        ),
      ]),
    );
  return Object.fromEntries(entries);
}

export const teamList = (page: Page, name: string) => page.getByRole('list', { name, exact: true });

/** A student's list item, in a team or in the tray. */
export const studentRow = (page: Page, name: string) =>
  page.locator('[data-student]').filter({ has: page.getByText(name, { exact: true }) });

export const teamHeading = (page: Page, name: string) =>
  page.locator('[data-team]').getByRole('heading', { name, exact: true });

export async function centreOf(locator: Locator) {
  const box = await locator.boundingBox();
  if (!box) throw new Error(`${locator} is not on the page.`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Drags with the mouse and stays over the target. `page.mouse.up()` drops. */
export async function dragOver(page: Page, from: Locator, to: Locator) {
  await from.hover();
  await page.mouse.down();
  const { x, y } = await centreOf(to);
  await page.mouse.move(x, y, { steps: 4 });
}

export async function drag(page: Page, from: Locator, to: Locator) {
  await dragOver(page, from, to);
  await page.mouse.up();
}

/** Runs axe on what is showing, in light and in dark. */
export async function expectAccessible(page: Page) {
  for (const colorScheme of ['light', 'dark'] as const) {
    // Without motion there is no half-faded colour for axe to measure.
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const { violations } = await new AxeBuilder({ page })
      .options({ rules: { 'target-size': { enabled: true } } })
      .analyze();
    const faults = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
    );
    expect(faults, `axe in ${colorScheme}`).toEqual([]);
  }
  await page.emulateMedia({ colorScheme: null, reducedMotion: null });
}

export async function expectNoSidewaysScroll(page: Page) {
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect(overflow).toBeLessThanOrEqual(0);
}
