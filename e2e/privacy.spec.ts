import { expect, test as base, type Page } from '@playwright/test';
import readWorkbook from 'read-excel-file/node';
import writeWorkbook from 'write-excel-file/node';
import { button, fixture, formTeams, openApp, readTeams, upload } from './support/app.ts';
import { downloadFrom } from './support/files.ts';
import { outsideHost, schoolHost } from './support/hosts.ts';
import { classMenu, exportMenu, itemOf, pick } from './support/menus.ts';
import { openFormed, pupils, upTo } from './support/pupils.ts';

const test = base.extend<{
  outside: Awaited<ReturnType<typeof outsideHost>>;
  school: Awaited<ReturnType<typeof schoolHost>>;
}>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async outside({}, use) {
    const host = await outsideHost();
    await use(host);
    host.close();
  },
  async school({ baseURL }, use) {
    const host = await schoolHost(baseURL ?? '');
    await use(host);
    host.close();
  },
});

/** The directives that the page has run into, from its next load on. */
async function watchPolicy(page: Page) {
  const violations: string[] = [];
  await page.exposeFunction('noteViolation', (directive: string) => violations.push(directive));
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) =>
      window['noteViolation'](event.effectiveDirective),
    ),
  );
  return violations;
}

const keptOffline = (page: Page) =>
  expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state))
    .toBe('activated');

test('the whole job asks for the app’s own files and nothing else', async ({
  page,
  context,
  baseURL,
}) => {
  const requests: string[] = [];
  context.on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
  const violations = await watchPolicy(page);
  await openFormed(page, fixture('platform/microsoft-forms.xlsx'));
  await downloadFrom(button(page, 'Export CSV'));
  await downloadFrom(await itemOf(exportMenu(page), 'Excel workbook'));
  await downloadFrom(await itemOf(classMenu(page), 'Save to a file'));
  await button(page, 'Present the teams').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await keptOffline(page);

  const own = /^GET (blob:.*|\/|\/assets\/[\w.-]+|\/[\w-]+\.(js|html|png|webmanifest))$/;
  const paths = requests.map((request) => request.replace(` ${baseURL}`, ' /'));
  expect(paths).toContainEqual(expect.stringContaining('search.worker'));
  expect(paths.filter((path) => !own.test(path))).toEqual([]);
  expect(violations).toEqual([]);
});

test('on a host that sends no headers, the page cannot reach another', async ({
  page,
  school,
  outside,
}) => {
  const violations = await watchPolicy(page);
  await page.goto(school.url);
  await page.evaluate(async (url) => {
    const add = (tag: string, fields: object) =>
      document.body.appendChild(Object.assign(document.createElement(tag), fields));
    navigator.sendBeacon(url);
    new WebSocket(url.replace('http', 'ws'));
    for (const tag of ['img', 'script', 'iframe', 'audio']) add(tag, { src: url });
    add('link', { rel: 'stylesheet', href: url });
    (add('form', { action: url }) as HTMLFormElement).submit();
    document.head.append(Object.assign(document.createElement('base'), { href: url }));
    await Promise.allSettled([fetch(url), new FontFace('far', `url(${url})`).load()]);
  }, outside.origin);
  await expect
    .poll(() => [...new Set(violations)].sort().join(' '))
    .toBe(
      'base-uri connect-src font-src form-action frame-src img-src media-src script-src-elem style-src-elem',
    );
  expect(outside.requests).toEqual([]);

  // The same host does hear from a page that has no policy.
  await page.goto(`${outside.origin}/heard`);
  expect(outside.requests).toContain('/heard');
});

test('under the command’s server, a worker cannot reach another host', async ({
  page,
  outside,
}) => {
  const started = page.waitForEvent('worker', (worker) => worker.url().includes('search.worker'));
  await openFormed(page);
  const script = (await started).url();
  const [worker] = await Promise.all([
    page.waitForEvent('worker'),
    page.evaluate((url) => void (window['kept'] = new Worker(url, { type: 'module' })), script),
  ]);
  const attempt = (url: string) =>
    fetch(url, { mode: 'no-cors' }).then(
      () => 'sent',
      () => 'refused',
    );
  expect(await worker.evaluate(attempt, script)).toBe('sent');
  expect(await worker.evaluate(attempt, outside.origin)).toBe('refused');
  expect(outside.requests).toEqual([]);
});

test('a workbook of 2,000 rows is read and written under the policy', async ({ page }) => {
  const violations = await watchPolicy(page);
  const rows = upTo(2000).map((n) => [
    `Pupil ${n}`,
    `00${n}`,
    n % 97,
    `Note ${n} `.repeat(12).trim(),
  ]);
  const buffer = await writeWorkbook([
    ['Name', 'Student ID', 'Grade', 'Notes'],
    ...rows,
  ]).toBuffer();
  await openApp(page);
  await upload(page, { name: 'Year.xlsx', mimeType: 'application/octet-stream', buffer });
  await button(page, 'Form teams').click();
  await expect(page.locator('[data-team]').first()).toBeVisible();
  const written = await downloadFrom(await itemOf(exportMenu(page), 'Excel workbook'));
  const [students, teams] = await readWorkbook(written.buffer);
  expect(students.data.slice(1)).toEqual(
    rows.map((row) => [...row, expect.stringMatching(/^Team \d+$/)]),
  );
  expect(teams.data).toHaveLength(501);
  expect(violations).toEqual([]);
});

test('after one visit to a sub-path, everything works offline', async ({
  page,
  context,
  school,
}) => {
  await page.goto(school.url);
  await keptOffline(page);
  school.close();
  await context.setOffline(true);
  await page.reload();
  await upload(page, fixture('platform/microsoft-forms.xlsx'));
  await formTeams(page);
  expect((await downloadFrom(button(page, 'Export CSV'))).text).toContain('Team 2');
  const { buffer } = await downloadFrom(await itemOf(exportMenu(page), 'Excel workbook'));
  expect(await readWorkbook(buffer)).toHaveLength(2);
  await pick(exportMenu(page), 'Zoom');
  expect((await downloadFrom(button(page, 'Download'))).text).toContain('Pre-assign Room Name');
});

test('the manifest and its icons let the app be installed', async ({ page, context, school }) => {
  await page.goto(school.url);
  const devtools = await context.newCDPSession(page);
  const { url, errors, data = '' } = await devtools.send('Page.getAppManifest');
  const manifest = JSON.parse(data);
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({ name: 'Motley', display: 'standalone' });
  expect(new URL(manifest.start_url, url).href).toBe(school.url);
  const sizes = [];
  for (const { src } of manifest.icons) {
    const png = await (await page.request.get(new URL(src, url).href)).body();
    sizes.push(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`);
  }
  expect(sizes).toEqual(['192x192', '512x512', '512x512']);
});

test('a new version waits to be asked for, and keeps the class', async ({ page, school }) => {
  await page.goto(school.url);
  await keptOffline(page);
  await upload(page, pupils(upTo(8)));
  await formTeams(page);
  const teams = await readTeams(page);
  school.publishNewVersion();
  await page.reload();
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await Promise.all([page.waitForEvent('load'), button(page, 'Update now').click()]);
  await expect.poll(() => readTeams(page)).toEqual(teams);
  await expect(button(page, 'Update now')).toBeHidden();
});
