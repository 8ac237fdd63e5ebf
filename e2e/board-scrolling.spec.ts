import { expect, test, type Page } from '@playwright/test';
import {
  button,
  centreOf,
  dragOver,
  expectAccessible,
  expectNoSidewaysScroll,
  formTeams,
  openSample,
  PHONE,
  readTeams,
  studentRow,
  teamHeading,
  teamList,
} from './support/app.ts';
import { openInvented, startLongSearch } from './support/search.ts';

const scroller = (page: Page) => page.locator('[data-scroller]');
const scrolled = (page: Page) => scroller(page).evaluate(({ scrollTop }) => scrollTop);

async function bottomEdge(page: Page) {
  const { x, y, width, height } = await scroller(page).boundingBox();
  return { x: x + width / 3, y: y + height - 6 };
}

test('a large board draws only what is in view, and a drag scrolls through it', async ({
  page,
}) => {
  await openInvented(page, 2500);
  await startLongSearch(page);
  await button(page, 'Stop').click();
  expect(await page.locator('[data-team]').count()).toBeLessThan(40);

  const [student] = (await readTeams(page))['Team 1'];
  await dragOver(page, studentRow(page, student), teamHeading(page, 'Team 2'));
  const edge = await bottomEdge(page);
  await page.mouse.move(edge.x, edge.y);
  await expect(teamList(page, 'Team 1')).toHaveCount(0);
  await page.mouse.move(edge.x, edge.y - 200);
  await page.mouse.up();
  await page.getByRole('searchbox').fill(student);
  await expect(studentRow(page, student)).toBeInViewport();
  expect(await scrolled(page)).toBeGreaterThan(400);

  await page.getByRole('searchbox').fill('0002500');
  await expect(studentRow(page, 'José Bell-Lund')).toBeInViewport();
  await expectAccessible(page);
});

test('the keyboard carries a student to cards that began out of view', async ({ page }) => {
  await openInvented(page, 120);
  await startLongSearch(page);
  await button(page, 'Stop').click();
  const teams = await readTeams(page);
  await button(page, teams['Team 1'][0]).focus();
  await page.keyboard.press('Space');
  // Four cards to a row, so every fourth team lies below the first.
  for (const team of [1, 5, 9, 13, 17]) {
    for (const student of teams[`Team ${team}`].slice(team === 1 ? 1 : 0)) {
      await expect(button(page, student)).toBeAttached();
      await page.keyboard.press('ArrowDown');
      await expect(button(page, student)).toBeFocused();
    }
    if (team > 1) await page.keyboard.press('ArrowDown');
  }
  await page.keyboard.press('Space');
  await expect(teamList(page, 'Team 17').getByRole('listitem').last()).toHaveText(
    teams['Team 1'][0],
  );
});

test('a huge team lists a few students, and more when asked', async ({ page }) => {
  await openInvented(page, 1200);
  await page.getByRole('spinbutton').first().fill('600');
  await startLongSearch(page);
  await button(page, 'Stop').click();
  await expect(teamList(page, 'Team 1').getByRole('listitem')).toHaveCount(20);
  await button(page, 'Show the next 200').first().click();
  await expect(teamList(page, 'Team 1').getByRole('listitem')).toHaveCount(220);
});

test.describe('on a phone', () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

  async function finger(page: Page) {
    const session = await page.context().newCDPSession(page);
    const send = (type, ...touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    let at = { x: 0, y: 0 };
    return {
      down: (point) => send('touchStart', (at = point)),
      async slide({ x, y }) {
        for (const share of [0.25, 0.5, 0.75, 1]) {
          await send('touchMove', { x: at.x + (x - at.x) * share, y: at.y + (y - at.y) * share });
        }
        at = { x, y };
      },
      up: () => send('touchEnd'),
    };
  }

  test('a long press drags and scrolls at the edge', async ({ page }) => {
    await openSample(page);
    await formTeams(page);
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
    const teams = await readTeams(page);
    const [student] = teams['Team 1'];
    const touch = await finger(page);
    await touch.down(await centreOf(studentRow(page, student)));
    await expect(page.locator('[data-ghost]')).toBeVisible();
    await touch.slide(await bottomEdge(page));
    await expect(page.locator('[data-team]').last()).toBeInViewport({ ratio: 1 });
    await touch.slide(await centreOf(studentRow(page, teams['Team 8'][0])));
    await touch.slide(await centreOf(studentRow(page, teams['Team 8'][0])));
    await touch.up();
    await expect(teamList(page, 'Team 8')).toContainText(student);
    await expect(page.getByRole('dialog')).toHaveCount(0);
  });

  test('a swipe scrolls and moves nobody, and a tap opens', async ({ page }) => {
    await page.clock.install();
    await openSample(page);
    await formTeams(page);
    const teams = await readTeams(page);
    await studentRow(page, teams['Team 1'][0]).tap();
    await button(page.getByRole('dialog', { name: teams['Team 1'][0] }), 'Close').tap();

    // With the clock held, no delay on a busy machine can turn the swipe into a long press.
    await page.clock.pauseAt(Date.now() + 60_000);
    const touch = await finger(page);
    const start = await centreOf(studentRow(page, teams['Team 3'][0]));
    await touch.down(start);
    await touch.slide({ x: start.x, y: start.y - 150 });
    await page.clock.runFor(1000);
    await expect(page.locator('[data-ghost]')).toBeHidden();
    await touch.up();
    await expect.poll(() => scrolled(page)).toBeGreaterThan(50);
    expect(await readTeams(page)).toEqual(teams);
  });
});
