import { expect, test } from '@playwright/test';
import {
  button,
  csvFile,
  dragOver,
  expectAccessible,
  formTeams,
  openApp,
  openSample,
  readTeams,
  studentRow,
  teamHeading,
  upload,
} from './support/app.ts';
import { openInvented, startLongSearch } from './support/search.ts';

const lineups = (teams: Record<string, string[]>) =>
  Object.values(teams)
    .map((team) => team.toSorted().join())
    .sort();

test('the board always holds everyone once, in teams of a legal size', async ({ page }) => {
  await openInvented(page, 650);
  await startLongSearch(page, 12);
  const seen = new Set();
  await expect
    .poll(async () => {
      const teams = Object.values(await readTeams(page));
      expect(new Set(teams.flat()).size).toBe(650);
      expect(teams.map(({ length }) => length).sort()).toEqual([3, 3, ...Array(161).fill(4)]);
      return seen.add(teams.join()).size;
    })
    .toBeGreaterThan(1);
});

test('a search stops by itself, is one undo step, and leaves its chart', async ({ page }) => {
  await openSample(page);
  await formTeams(page);
  const teams = await readTeams(page);
  await button(page, 'How the search went').click();
  await expect(page.getByRole('dialog').getByText('Best so far')).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await button(page, 'Undo').click();
  await expect(page.getByText('Your class is ready')).toBeVisible();
  await expect(button(page, 'Undo')).toBeDisabled();
  await button(page, 'Redo').click();
  expect(await readTeams(page)).toEqual(teams);
});

test('a running search is accessible, and a drag ends it on the teams in view', async ({
  page,
}) => {
  await openInvented(page, 60);
  await startLongSearch(page);
  await expectAccessible(page);
  await dragOver(page, page.locator('[data-student]').first(), teamHeading(page, 'Team 4'));
  await expect(button(page, 'Form teams')).toBeVisible();
  const held = await page.locator('[data-ghost] bdi').textContent();
  await page.mouse.up();
  await expect.poll(() => page.workers().length).toBe(0);
  expect((await readTeams(page))['Team 4']).toContain(held);
  await expect(studentRow(page, held)).toHaveCount(1);
});

test('a student who is found during a search is said to be in a team', async ({ page }) => {
  await openInvented(page, 120);
  await startLongSearch(page);
  await page.getByRole('searchbox', { name: 'Find a student' }).fill('0000120');
  await expect(page.locator('[aria-live=polite]').last()).toContainText(/ is in Team \d+\./);
  await expect(button(page, 'Stop')).toBeVisible();
});

test('a worker that dies gives a message and loses nothing', async ({ page }) => {
  await openInvented(page, 120);
  await startLongSearch(page);
  const worker = page.workers().find((one) => one.url().includes('search'));
  await worker.evaluate(() => {
    setTimeout(() => {
      throw new Error('out of memory');
    });
  });
  await expect(page.getByRole('alert')).toContainText(/stopped unexpectedly.*out of memory/);
  expect(Object.values(await readTeams(page)).flat()).toHaveLength(120);
  await formTeams(page);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('"Try another" gives other teams', async ({ page }) => {
  await openSample(page);
  await formTeams(page);
  const first = lineups(await readTeams(page));
  await formTeams(page, 'Try another');
  expect(lineups(await readTeams(page))).not.toEqual(first);
});

test('names alone give random teams', async ({ page }) => {
  await openApp(page);
  await upload(
    page,
    csvFile(
      'Ada Bo Cy Di Ed Flo Gus Hal Ida Jo Kit Lou Max Nia Oli Pat Quin Rae Sol Tam'.replaceAll(
        ' ',
        '\n',
      ),
    ),
  );
  await formTeams(page);
  const first = lineups(await readTeams(page));
  expect(first).toHaveLength(5);
  await formTeams(page);
  expect(lineups(await readTeams(page))).not.toEqual(first);
});

test('teams that are older than the set-up say so', async ({ page }) => {
  await openSample(page);
  await formTeams(page);
  const notice = page.getByText('formed with earlier settings');
  await expect(notice).toHaveCount(0);
  await page.getByRole('spinbutton').first().fill('8');
  await expect(notice).toBeVisible();
  await formTeams(page, 'Form them again');
  await expect(page.locator('[data-team]')).toHaveCount(4);
  await expect(notice).toHaveCount(0);
});
