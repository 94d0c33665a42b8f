import { isIP } from 'node:net';

/** Turns a setting's text into its value, or throws the rest of a sentence that starts with the setting's name. */
export type Reader<T> = (value: string) => T;

const mustBe = (wanted: string, value: string) => new Error(`must be ${wanted}, not ${JSON.stringify(value)}`);

export const text: Reader<string> = (value) => value;

export const whole =
  (least: number, most: number): Reader<number> =>
  (value) => {
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    throw mustBe(`a whole number from ${least} to ${most}`, value);
  };

export const oneOf =
  <T extends string>(...choices: T[]): Reader<T> =>
  (value) => {
    const choice = choices.find((each) => each === value.toLowerCase());
    if (choice === undefined) throw mustBe(`one of ${choices.join(', ')}`, value);
    return choice;
  };

export const flag: Reader<boolean> = (value) => {
  if (/^(true|yes|on|1)$/i.test(value)) return true;
  if (/^(false|no|off|0)$/i.test(value)) return false;
  throw mustBe('true or false', value);
};

function quantity(value: string, units: Record<string, number>): number {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?([a-z]*)$/.exec(value.toLowerCase()) ?? [];
  return Math.round(Number(amount) * units[unit]);
}

const BYTES = { '': 1, b: 1, kb: 1e3, mb: 1e6, gb: 1e9, kib: 2 ** 10, mib: 2 ** 20, gib: 2 ** 30 };
const MILLISECONDS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

export const size =
  (most: number, least = 1): Reader<number> =>
  (value) => {
    const bytes = quantity(value, BYTES);
    if (bytes >= least && bytes <= most) return bytes;
    throw mustBe(`a size such as 64MiB, from ${least} to ${most} bytes`, value);
  };

/** In milliseconds. */
export const duration =
  (longest: string): Reader<number> =>
  (value) => {
    const milliseconds = quantity(value, MILLISECONDS);
    if (milliseconds >= 1 && milliseconds <= quantity(longest, MILLISECONDS)) return milliseconds;
    throw mustBe(`a time such as 500ms, 30s, 5m, 12h or 1d, up to ${longest}`, value);
  };

export const addressList: Reader<string[]> = (value) => {
  const ranges = value === '' ? [] : value.split(',').map((range) => range.trim());
  for (const range of ranges) {
    const [, address = '', bits = '1'] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(range) ?? [];
    if (!isIP(address) || Number(bits) > (isIP(address) === 4 ? 32 : 128))
      throw mustBe('addresses or ranges such as 10.0.0.0/8', range);
  }
  return ranges;
};

// These two hold secrets, so their messages do not repeat the value.

const SHORTEST_KEY = 16;

export const keyList: Reader<string[]> = (value) => {
  const keys = value === '' ? [] : value.split(',').map((key) => key.trim());
  const bad = keys.findIndex((key) => key.length < SHORTEST_KEY || !/^[!-~]+$/.test(key));
  if (bad < 0) return keys;
  throw new Error(`must list keys of at least ${SHORTEST_KEY} ASCII characters and no spaces; key ${bad + 1} is not`);
};

export const redisUrl: Reader<string> = (value) => {
  if (value === '' || (/^rediss?:\/\//.test(value) && URL.canParse(value))) return value;
  throw new Error('must be a URL such as redis://127.0.0.1:6379');
};
