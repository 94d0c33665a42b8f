import { described, named, record, trailingJunk } from '../../binary/index.js';
import { u8, u16 } from '../../binary/little-endian.js';
import { KEY_NAMES } from '../common/scan-codes.js';
import { defineFormat, fromRecord } from '../kit.js';
import { namesOf, weigh } from './detection.js';
import { checkRange } from './rules.js';

const key = named(u8, KEY_NAMES);

const bindings = record({ up: key, down: key, left: key, right: key, fire: key, jump: key, trailingJunk });

export const keys = defineFormat({
  id: 'duke1/keys',
  title: 'Key bindings (KEYS)',
  kind: 'data',
  identify: (candidate) =>
    weigh(candidate, {
      what: 'the key bindings',
      usualName: namesOf('keys'),
      fits: bindings.size,
    }),
  ...fromRecord(bindings),
});

const setting = record({ delay: described('0 is the fastest game, and 9 the slowest.', u16), trailingJunk });

export const speed = defineFormat({
  id: 'duke1/speed',
  title: 'Game speed (SPEED)',
  kind: 'data',
  unverified: 'the meaning of the value',
  identify: (candidate) =>
    weigh(candidate, {
      what: 'the speed setting',
      usualName: namesOf('speed'),
      fits: setting.size,
    }),
  ...fromRecord(setting),
  check: ({ delay }, context) => checkRange(context, 'delay', delay, 0, 9),
});
