import { readFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';
import { button, csvFile, formTeams, menuItem, openApp, upload } from './app.ts';

/** An invented roster in which student n is "Pupil n". */
export function pupils(numbers: number[], name = 'Biology.csv') {
  const rows = numbers.map((n) => `Pupil ${n},00${1000 + n},${41.5 + ((n * 37) % 53)}`);
  return csvFile(['Name,Student ID,Grade', ...rows].join('\n'), name);
}

export const upTo = (count: number) => Array.from({ length: count }, (_, at) => at + 1);

export async function openFormed(
  page: Page,
  file: Parameters<typeof upload>[1] = pupils(upTo(16)),
) {
  await openApp(page);
  await upload(page, file);
  await formTeams(page);
}

export async function downloadFrom(control: Locator) {
  const [download] = await Promise.all([control.page().waitForEvent('download'), control.click()]);
  const buffer = await readFile(await download.path());
  return { name: download.suggestedFilename(), buffer, text: buffer.toString() };
}

export async function chooseWith(control: Locator, file: Parameters<typeof upload>[1]) {
  const [chooser] = await Promise.all([
    control.page().waitForEvent('filechooser'),
    control.click(),
  ]);
  await chooser.setFiles(file);
}

export const classMenu = (page: Page) => page.getByTitle('Class', { exact: true });
export const roundMenu = (page: Page) => page.getByTitle('Round', { exact: true });
export const exportMenu = (page: Page) => button(page, 'More ways to export');

/** Opens a menu and gives one of its items. */
export async function itemOf(menu: Locator, name: string | RegExp) {
  await menu.click();
  return menuItem(menu.page(), name);
}

export async function pick(menu: Locator, name: string | RegExp) {
  await (await itemOf(menu, name)).click();
}
