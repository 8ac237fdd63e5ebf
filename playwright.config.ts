import { defineConfig } from '@playwright/test';
import { findChromium, findFirefox, QUIET_CHROMIUM } from './e2e/support/browsers.ts';

const PORT = 4647;
const firefox = findFirefox();

export default defineConfig({
  testDir: 'e2e',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // MOTLEY_URL points the tests at an app that is being served already.
  use: { baseURL: process.env.MOTLEY_URL ?? `http://127.0.0.1:${PORT}/` },
  webServer: process.env.MOTLEY_URL
    ? undefined
    : { command: `node dist/node/motley.js --no-open --port ${PORT}`, port: PORT },
  projects: [
    {
      name: 'chromium',
      use: {
        viewport: { width: 1366, height: 768 },
        launchOptions: { executablePath: await findChromium(), args: QUIET_CHROMIUM },
      },
    },
    ...(firefox
      ? [
          {
            name: 'firefox',
            grep: /@main-path/,
            use: {
              browserName: 'firefox' as const,
              channel: 'moz-firefox',
              launchOptions: { executablePath: firefox },
            },
          },
        ]
      : []),
  ],
});
