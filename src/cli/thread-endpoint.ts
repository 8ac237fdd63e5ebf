import type { MessagePort, Worker } from 'node:worker_threads';
import type { Endpoint } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';

/** The adapter is CommonJS, and its types declare a default export that it does not have. */
export const toEndpoint = nodeEndpoint as unknown as (port: MessagePort | Worker) => Endpoint;
