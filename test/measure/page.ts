// The browser benchmark: npx tsx test/measure/page.ts URL [ROSTER_PATH | STUDENTS] [TEAM_SIZE]
import { gzipSync } from 'node:zlib';
import { chromium, type Locator, type Page } from '@playwright/test';
import { button, centreOf, csvFile } from '../../e2e/support/app.ts';
import { findChromium, QUIET_CHROMIUM } from '../../e2e/support/browsers.ts';
import { inventedRoster } from '../support/invented-roster.ts';

const [url, roster = '2500', teamSize] = process.argv.slice(2);
if (!url) throw new Error('Give the address of a running Motley, such as http://127.0.0.1:4646/');

const report = (what: string, amount: number, unit = 'ms') =>
  console.log(`${what.padEnd(44)}${amount.toFixed(0).padStart(7)} ${unit}`);

// These run in the page, as text so that no compiler's helper comes with them. Everything is
// timed there, because the driver's own queries would count as the page's work.
const PROBES = `
  window.longTasks = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ type: 'longtask' });
  window.painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  window.shows = (selector) => document.querySelector(selector) !== null;
  window.searching = () => shows('section[aria-label=Outcome] figure');
  window.until = async (holds) => {
    while (!holds()) await new Promise((done) => setTimeout(done, 4));
    await painted();
    return performance.now();
  };
  window.next = (type) => new Promise((done) =>
    addEventListener(type, (event) => done(event.timeStamp), { once: true, capture: true }));
`;

/** Starts `script` in the page, does `act`, and gives what the script returns. */
async function timed(page: Page, script: string, act: () => Promise<unknown>) {
  await page.evaluate(`void (window.timing = (async () => { ${script} })())`);
  await act();
  return page.evaluate('timing');
}

async function pointAt(page: Page, target: Locator) {
  const { x, y } = await centreOf(target);
  await page.mouse.move(x, y, { steps: 3 });
}

async function click(page: Page) {
  await page.mouse.down();
  await page.mouse.up();
}

async function measureFirstLoad(page: Page) {
  const scripts: Promise<Buffer>[] = [];
  page.on('response', (response) => {
    if (response.request().resourceType() === 'script') scripts.push(response.body());
  });
  await page.goto(url, { waitUntil: 'networkidle' });
  page.removeAllListeners('response');
  const bytes = (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  report('First load, gzipped script', bytes / 1000, 'kB');
}

async function measureReading(page: Page) {
  const file = /^\d+$/.test(roster) ? csvFile(inventedRoster(Number(roster))) : roster;
  const script = `const start = await next('change');
    return (await until(() => shows('[data-student]'))) - start;`;
  report(
    'File chosen to class shown',
    await timed(page, script, () => page.setInputFiles('input[type=file]', file)),
  );
  if (teamSize) await page.getByRole('spinbutton').first().fill(teamSize);
}

async function measureSearch(page: Page) {
  await pointAt(page, button(page, 'Form teams'));
  const script = `const start = await next('click');
    const board = await until(() => shows('[data-team]'));
    const end = await until(() => !searching());
    await new Promise((done) => setTimeout(done, 500));
    const tasks = longTasks.filter((task) => task.startTime + task.duration > start);
    return { board: board - start, end: end - start, tasks: tasks.map((task) => [task.startTime - start, task.duration]) };`;
  const { board, end, tasks } = await timed(page, script, () => click(page));
  report('"Form teams" to the board', board);
  report('"Form teams" to stopping by itself', end);
  report('Main-thread tasks over 50 ms, start to end', tasks.length, '');
  for (const [at, duration] of tasks.sort((a, b) => b[1] - a[1]).slice(0, 5)) {
    report(`  at ${at.toFixed(0)} ms`, duration);
  }
}

async function measureDrops(page: Page) {
  const rows = page.locator('[data-team] li:first-child');
  const script = `const start = await next('pointerup');
    await painted();
    return performance.now() - start;`;
  const times: number[] = [];
  for (let drop = 0; drop < 5; drop++) {
    const before = await rows.first().textContent();
    await pointAt(page, rows.first());
    await page.mouse.down();
    await pointAt(page, rows.nth(1));
    await page.evaluate('painted()');
    times.push(await timed(page, script, () => page.mouse.up()));
    if ((await rows.first().textContent()) === before) throw new Error('A drop swapped nobody.');
  }
  report('Drop to next paint, median of 5', times.sort((a, b) => a - b)[2]);
  report('Drop to next paint, slowest', times[4]);
}

async function measureStop(page: Page) {
  await pointAt(page, button(page, 'Form teams'));
  const underWay = `await until(() => shows('section[aria-label=Outcome] polyline[points*=" "]'));`;
  await timed(page, underWay, () => click(page));
  const script = `const start = await next('click');
    return searching() ? (await until(() => !searching())) - start : null;`;
  const latency = await timed(page, script, () => click(page));
  if (latency === null) console.log('The search ended before Stop could be pressed.');
  else report('"Stop" to next paint', latency);
}

const browser = await chromium.launch({
  executablePath: await findChromium(),
  args: QUIET_CHROMIUM,
});
try {
  const page = await browser.newPage({
    viewport: { width: 1366, height: 768 },
    serviceWorkers: 'block',
  });
  await page.addInitScript(PROBES);
  for (const measure of [
    measureFirstLoad,
    measureReading,
    measureSearch,
    measureDrops,
    measureStop,
  ]) {
    await measure(page);
  }
} finally {
  await browser.close();
}
