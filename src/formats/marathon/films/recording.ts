// What the films of all the games share: the players, the settings, and the stream of actions.
import { i16, u16 } from '../../../binary/big-endian.js';
import {
  array,
  type ByteReader,
  type ByteWriter,
  bits,
  boolean,
  damaged,
  described,
  fromHex,
  hex,
  junk,
  listOf,
  macRoman,
  object,
  optional,
  packed,
  paddedText,
  record,
  trailingJunk,
  truth,
  type Value,
} from '../../../binary/index.js';
import { defineRule, type Reporter } from '../../kit.js';
import { teamColour } from '../numbers.js';
import { actionRun } from './action-run.js';
import { readTracks, ticksIn, writeTracks } from './action-stream.js';
import { gameSettings } from './game-settings.js';

export const MOST_PLAYERS = 8;

const unevenFilm = defineRule(
  'marathon/film-uneven',
  'warning',
  "A film's players have different numbers of ticks. It ends when the first runs out.",
  'Make the ticks of every player add up to the same.',
);

const start = record(
  {
    team: teamColour,
    identifier: packed(u16, { number: bits(14), spare: truth(bits(1)), noAutomaticWeaponSwitch: truth(bits(1)) }),
    colour: teamColour,
    ...paddedText('name', 34, macRoman),
  },
  40,
);

export const STARTS_AND_SETTINGS_SIZE = MOST_PLAYERS * start.size + gameSettings.size;

const player = object({
  ...start.fields,
  unclosed: optional(described('The runs have no end mark after them.', boolean())),
  runs: described('The controls, in order. The file cuts a run at every 256th tick.', listOf(actionRun)),
});

export const recording = object({
  game: gameSettings,
  players: listOf(player, { minItems: 1, maxItems: MOST_PLAYERS }),
  unusedPlayersJunk: optional(hex),
  streamJunk: optional(hex),
});

export type Recording = Value<typeof recording>;

/** From the players' starts to the end of `reader`. `countOffset` is where the file has `playerCount`. */
export function readRecording(reader: ByteReader, playerCount: number, countOffset: number): Recording {
  if (playerCount < 1 || playerCount > MOST_PLAYERS)
    throw damaged(`a film has 1 to ${MOST_PLAYERS} players, not ${playerCount}`, countOffset);
  const starts = reader.read(array(start, playerCount), 'players');
  const unusedPlayersJunk = reader.read(junk((MOST_PLAYERS - playerCount) * start.size));
  const game = reader.read(gameSettings, 'game');
  const players = readTracks(reader, playerCount).map(({ runs, unclosed }, at) => ({ ...starts[at], unclosed, runs }));
  return { game, players, unusedPlayersJunk, streamJunk: reader.read(trailingJunk) };
}

export function writeRecording(writer: ByteWriter, { game, players, unusedPlayersJunk, streamJunk }: Recording): void {
  writer.write(array(start, players.length), players, 'players');
  // The junk keeps its place when players come or go.
  const room = (MOST_PLAYERS - players.length) * start.size;
  const stale = fromHex(unusedPlayersJunk);
  const kept = stale.subarray(Math.max(0, stale.length - room));
  writer.reserve(room - kept.length);
  writeTracks(writer.put(kept).write(gameSettings, game, 'game'), players);
  writer.write(trailingJunk, streamJunk);
}

export function checkRecording({ players }: Recording, reporter: Reporter): void {
  const lengths = players.map(ticksIn);
  const odd = lengths.findIndex((ticks) => ticks !== lengths[0]);
  if (odd < 0) return;
  const message = `they add up to ${lengths[odd]} ticks, and the first player's to ${lengths[0]}`;
  reporter.report(unevenFilm, message, { path: ['players', odd, 'runs'] });
}

export const levelNumber = described('The index of the level in the map file.', i16);
