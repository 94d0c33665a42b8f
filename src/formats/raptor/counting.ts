import { fromInteger, type Integer, integer } from '../../binary/index.js';

/** Banks, episodes and waves are stored from 0, but count from 1 in members' names and so in models. */
export const fromOne = (stored: Integer) =>
  fromInteger(
    stored,
    integer(stored.min + 1, stored.max + 1),
    (value) => value + 1,
    (value) => value - 1,
  );
