import { readFile } from 'node:fs/promises';
import type { Locator } from '@playwright/test';

export async function downloadFrom(control: Locator) {
  const [download] = await Promise.all([control.page().waitForEvent('download'), control.click()]);
  const buffer = await readFile(await download.path());
  return { name: download.suggestedFilename(), buffer, text: buffer.toString() };
}

export async function chooseWith(control: Locator, file: Parameters<Locator['setInputFiles']>[0]) {
  const [chooser] = await Promise.all([
    control.page().waitForEvent('filechooser'),
    control.click(),
  ]);
  await chooser.setFiles(file);
}
