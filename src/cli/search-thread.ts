import { parentPort } from 'node:worker_threads';
import { expose } from 'comlink';
import { SearchService } from '../worker/search-service.ts';
import { toEndpoint } from './thread-endpoint.ts';

if (parentPort) expose(new SearchService(), toEndpoint(parentPort));
