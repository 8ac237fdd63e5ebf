import type { Page } from '@playwright/test';
import { csvFile, formTeams, openApp, upload } from './app.ts';

/** An invented roster in which student n is "Pupil n". */
export function pupils(numbers: number[], name = 'Biology.csv') {
  const rows = numbers.map((n) => `Pupil ${n},00${1000 + n},${41.5 + ((n * 37) % 53)}`);
  return csvFile(['Name,Student ID,Grade', ...rows].join('\n'), name);
}

export const upTo = (count: number) => Array.from({ length: count }, (_, at) => at + 1);

export async function openFormed(
  page: Page,
  file: Parameters<typeof upload>[1] = pupils(upTo(16)),
) {
  await openApp(page);
  await upload(page, file);
  await formTeams(page);
}
