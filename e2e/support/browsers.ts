import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function findProgram(names: string[], macApps: string[], windowsPaths: string[]) {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  const windowsRoots = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA];
  return [
    ...names.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    ...macApps.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...windowsRoots.flatMap((root) => (root ? windowsPaths.map((path) => join(root, path)) : [])),
  ].find((path) => existsSync(path));
}

/** The browser in MOTLEY_CHROMIUM (a path, or "bundled"), an installed one, or the bundled one. */
export async function findChromium() {
  const chosen =
    process.env.MOTLEY_CHROMIUM ??
    findProgram(
      ['google-chrome', 'google-chrome-stable', 'chromium', 'microsoft-edge'],
      ['Google Chrome', 'Chromium', 'Microsoft Edge'],
      ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'],
    );
  if (chosen && chosen !== 'bundled') return chosen;
  if (process.platform === 'linux') {
    return (await import('@sparticuz/chromium')).default.executablePath();
  }
  // Left undefined, Playwright uses its own Chromium, and says how to install it.
  return undefined;
}

export function findFirefox() {
  return findProgram(['firefox-esr', 'firefox'], ['Firefox'], ['Mozilla Firefox/firefox.exe']);
}

export const QUIET_CHROMIUM = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];
