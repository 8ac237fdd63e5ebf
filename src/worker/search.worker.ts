import { expose } from 'comlink';
import { SearchService } from './search-service.ts';

expose(new SearchService());
