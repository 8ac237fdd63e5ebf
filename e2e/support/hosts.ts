import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

async function serve(listener: RequestListener) {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  function close() {
    server.close();
    server.closeAllConnections();
  }
  return { server, origin, close };
}

/** Stands for the rest of the internet, and records whatever reaches it. */
export async function outsideHost() {
  const requests: string[] = [];
  const host = await serve((request, response) => {
    requests.push(request.url ?? '');
    response.end();
  });
  host.server.on('upgrade', (request, socket) => {
    requests.push(request.url ?? '');
    socket.destroy();
  });
  return { ...host, requests };
}

/** A school's plain static host: the app under a sub-path, with no policy header. */
export async function schoolHost(appUrl: string) {
  const folder = '/staff/tools/motley/';
  let release = 1;
  const host = await serve(async ({ url = '' }, response) => {
    if (!url.startsWith(folder)) return response.writeHead(404).end();
    const file = await fetch(new URL(url.slice(folder.length), appUrl));
    const bytes = Buffer.from(await file.arrayBuffer());
    response.writeHead(file.status, { 'Content-Type': file.headers.get('Content-Type') ?? '' });
    return response.end(url.endsWith('/sw.js') ? `${bytes}\n// ${release}` : bytes);
  });
  return { ...host, url: host.origin + folder, publishNewVersion: () => release++ };
}
