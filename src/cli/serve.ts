import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import open from 'open';
import sirv from 'sirv';
import { wholeNumber } from './numbers.ts';
import { HEADER_POLICY } from './security-policy.ts';
import { UsageError } from './usage-error.ts';

const LOOPBACK = '127.0.0.1';

/** The browser stores classes by address, so the usual port must never change. */
const USUAL_PORT = 4646;

function listen(server: Server, port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      const cause =
        error.code === 'EADDRINUSE' ? 'it is in use, perhaps by another Motley' : error.message;
      reject(new UsageError(`Cannot serve on port ${port}: ${cause}. Choose another with --port.`));
    });
    server.listen(port, LOOPBACK, () => resolve((server.address() as AddressInfo).port));
  });
}

export function addServe(program: Command): void {
  program
    .option('--port <n>', 'the port to serve on; 0 takes any', wholeNumber(0, 65535), USUAL_PORT)
    .option('--no-open', 'do not open a browser')
    .action(async (flags: { port: number; open: boolean }) => {
      const app = fileURLToPath(new URL(/* @vite-ignore */ '../app', import.meta.url));
      const files = sirv(app, {
        dev: true,
        etag: true,
        setHeaders: (response) => response.setHeader('Content-Security-Policy', HEADER_POLICY),
      });
      const port = await listen(createServer(files), flags.port);
      const url = `http://${LOOPBACK}:${port}/`;
      console.log(`Motley is at ${url}`);
      // Without a desktop there is no browser to open, and the printed address is enough.
      if (flags.open) await open(url).catch(() => undefined);
    });
}
