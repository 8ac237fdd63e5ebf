import { chooseMethod } from '../solver/methods.ts';
import { AUTO_PARTS, type AutoPart, type SearchOptions } from '../solver/options.ts';
import { InstanceError } from './instance.ts';

/** One entry in a comparison: a method of ours with its options, or an outside solver. */
export interface Contender {
  readonly name: string;
  /** Its time, as a multiple of the instance's limit. */
  readonly timeFactor: number;
  readonly workers: number;
  readonly options: SearchOptions;
  /** An outside solver's program and first arguments. */
  readonly command?: readonly string[];
}

type Setting = (contender: Contender, value: string) => Contender;

function toNumber(text: string, isFit: (value: number) => boolean, wanted: string): number {
  const value = text.trim() === '' ? NaN : Number(text);
  if (Number.isFinite(value) && isFit(value)) return value;
  throw new InstanceError(`"${text}" is not ${wanted}.`);
}

const positive = (text: string): number => toNumber(text, (value) => value > 0, 'a number above 0');

const whole = (text: string, least: number, most: number): number =>
  toNumber(
    text,
    (value) => Number.isInteger(value) && value >= least && value <= most,
    `a whole number from ${least} to ${most}`,
  );

function toPart(text: string): AutoPart {
  const part = AUTO_PARTS.find((name) => name === text);
  if (part) return part;
  throw new InstanceError(`auto has no part "${text}". Choose ${AUTO_PARTS.join(', ')}.`);
}

const option =
  (read: (value: string) => SearchOptions): Setting =>
  (contender, value) => ({ ...contender, options: { ...contender.options, ...read(value) } });

const COMMON_SETTINGS = new Map<string, Setting>([
  ['name', (contender, name) => ({ ...contender, name })],
  ['time', (contender, value) => ({ ...contender, timeFactor: positive(value) })],
]);

const METHOD_SETTINGS = new Map<string, Setting>([
  ...COMMON_SETTINGS,
  ['workers', (contender, value) => ({ ...contender, workers: whole(value, 1, 64) })],
  ['construct', option((construct) => ({ construct }))],
  ['improve', option((improve) => ({ improve }))],
  ['tenure', option((value) => ({ tenure: positive(value) }))],
  ['patience', option((value) => ({ patience: positive(value) }))],
  ['k-max', option((value) => ({ kMax: whole(value, 0, 1000) }))],
  ['without', option((value) => ({ without: value.split('+').map(toPart) }))],
]);

function parse(spec: string, peers: ReadonlyMap<string, readonly string[]>): Contender {
  const [method, ...pairs] = spec.split(',').map((part) => part.trim());
  const command = peers.get(method);
  const settings = command ? COMMON_SETTINGS : METHOD_SETTINGS;
  const options = command ? {} : { method };
  let contender: Contender = { name: spec, timeFactor: 1, workers: 1, options, command };
  for (const pair of pairs) {
    const [, key = '', value = ''] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
    const setting = settings.get(key);
    if (!setting) {
      const keys = [...settings.keys()].join(', ');
      throw new InstanceError(`"${pair}" is not KEY=VALUE with one of these keys: ${keys}.`);
    }
    contender = setting(contender, value);
  }
  if (!command) chooseMethod(contender.options);
  if (contender.options.without && method !== 'auto') {
    throw new InstanceError('Only auto has parts to go without.');
  }
  return contender;
}

/**
 * Reads specs such as `so,k-max=2` and `auto,time=0.1,name=fast`. A spec may start with the name of
 * a peer, and a peer that no spec names takes part as it is.
 */
export function parseContenders(
  specs: readonly string[],
  peers: ReadonlyMap<string, readonly string[]> = new Map(),
): Contender[] {
  const named = new Set(specs.map((spec) => spec.split(',')[0].trim()));
  const names = new Set<string>();
  return [...specs, ...[...peers.keys()].filter((peer) => !named.has(peer))].map((spec) => {
    try {
      const contender = parse(spec, peers);
      if (names.has(contender.name)) throw new InstanceError('Another has the same name.');
      names.add(contender.name);
      return contender;
    } catch (error) {
      throw new InstanceError(`Cannot use the method "${spec}". ${(error as Error).message}`);
    }
  });
}
