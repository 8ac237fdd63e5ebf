import { expect, type Page } from '@playwright/test';
import { inventedRoster } from '../../test/support/invented-roster.ts';
import { button, csvFile, openApp, upload } from './app.ts';

export async function openInvented(page: Page, count: number) {
  await openApp(page);
  await upload(page, csvFile(inventedRoster(count)));
}

/** Starts a search with a time limit, so that it is still running on a machine of any speed. */
export async function startLongSearch(page: Page, limit = 600) {
  await page.evaluate((seconds) => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, transfer) {
      if (message.path?.[0] === 'start') {
        message.argumentList[1].value = { ...message.argumentList[1].value, seconds };
        if (message.argumentList[2].value.stream === 0)
          setTimeout(() => (Worker.prototype.postMessage = post));
      }
      post.call(this, message, transfer);
    };
  }, limit);
  await button(page, 'Form teams').click();
  await expect(page.locator('[data-team]').first()).toBeVisible();
  await expect(button(page, 'Stop')).toBeVisible();
}
