import type { Locator, Page } from '@playwright/test';
import { button, menuItem } from './app.ts';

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
