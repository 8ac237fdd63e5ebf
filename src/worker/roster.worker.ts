import { expose } from 'comlink';
import { reread } from '../roster/edit/reread.ts';
import { readRoster } from '../roster/read-roster.ts';

const service = { readRoster, reread };

export type RosterService = typeof service;

expose(service);
