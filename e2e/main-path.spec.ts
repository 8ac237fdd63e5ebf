import { readFile } from 'node:fs/promises';
import { expect, test, type Page } from '@playwright/test';
import Papa from 'papaparse';
import { inventedRoster } from '../test/support/invented-roster.ts';
import { button, drag, readTeams, studentRow, teamHeading, teamList } from './support/app.ts';
import { openInvented, startLongSearch } from './support/search.ts';

async function exportedBytes(page: Page, browserName: string) {
  if (browserName !== 'firefox') {
    const download = page.waitForEvent('download');
    await button(page, 'Export CSV').click();
    return readFile(await (await download).path());
  }
  // Firefox never reports a download, so the file is read as the page hands it over.
  await page.evaluate(() => {
    const create = URL.createObjectURL;
    URL.createObjectURL = (blob) => create((window.exported = blob));
  });
  await button(page, 'Export CSV').click();
  await expect.poll(() => page.evaluate(() => Boolean(window.exported))).toBe(true);
  return Buffer.from(
    await page.evaluate(async () => [...new Uint8Array(await window.exported.arrayBuffer())]),
  );
}

test('upload, watch, stop, drag and export @main-path', async ({ page, browserName }) => {
  await openInvented(page, 120);
  await startLongSearch(page);

  const bestLine = page
    .getByRole('img', { name: /The search over time/ })
    .locator('polyline')
    .last();
  const points = await bestLine.getAttribute('points');
  await expect(bestLine).not.toHaveAttribute('points', points);
  await expect(button(page, 'Form teams')).toHaveCount(0);

  await button(page, 'Stop').click();
  await expect(button(page, 'Form teams')).toBeVisible();
  const formed = await readTeams(page);
  expect(Object.values(formed).map((team) => team.length)).toEqual(Array(30).fill(4));

  const [one, mover] = formed['Team 1'];
  const [other] = formed['Team 2'];
  await drag(page, studentRow(page, one), studentRow(page, other));
  await expect(teamList(page, 'Team 1').getByRole('listitem').first()).toHaveText(other);
  await drag(page, studentRow(page, mover), teamHeading(page, 'Team 3'));
  await expect(teamList(page, 'Team 3').getByRole('listitem')).toHaveText([
    ...formed['Team 3'],
    mover,
  ]);

  const teams = Object.entries(await readTeams(page));
  const teamOf = (name: string) => teams.find(([, members]) => members.includes(name))[0];
  const [header, ...rows] = Papa.parse(inventedRoster(120)).data;
  const bytes = await exportedBytes(page, browserName);
  expect([...bytes.subarray(0, 3)], 'the mark that tells Excel of UTF-8').toEqual([
    0xef, 0xbb, 0xbf,
  ]);
  expect(Papa.parse(bytes.subarray(3).toString(), { skipEmptyLines: true }).data).toEqual([
    [...header, 'Team'],
    ...rows.map((row) => [...row, teamOf(row[0])]),
  ]);
});
