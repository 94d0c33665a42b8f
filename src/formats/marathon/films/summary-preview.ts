// `.summary.json`: the level, length and players of a film or a saved game.
import { attempt, ByteReader, macRoman, paddedText, readAll, toEnd } from '../../../binary/index.js';
import { type AssetWriter, jsonFile } from '../../kit.js';
import { TICKS_A_SECOND } from '../numbers.js';
import { ticksIn } from './action-stream.js';
import type { GameSettings } from './game-settings.js';
import type { Recording } from './recording.js';
import { savedPlayer } from './saved-player.js';
import type { SavedWorld } from './saved-records.js';

const LEVEL_NAME = { offset: 18, codec: paddedText('name', 66, macRoman).name };

export const levelNameIn = (mapInfo?: Uint8Array) =>
  mapInfo && attempt(() => new ByteReader(mapInfo, LEVEL_NAME.offset).read(LEVEL_NAME.codec));

function course(ticks: number, { type, difficulty }: GameSettings) {
  const seconds = Math.floor(ticks / TICKS_A_SECOND);
  return { ticks, length: `${Math.floor(seconds / 60)}:${`${seconds % 60}`.padStart(2, '0')}`, type, difficulty };
}

const previewSummary = (writer: AssetWriter, make: () => object) =>
  writer.preview('.summary.json', () => jsonFile(make()), { label: 'Summary' });

export const summariseFilm = (writer: AssetWriter, { game, players }: Recording, facts: object) =>
  previewSummary(writer, () => ({
    ...facts,
    ...course(Math.min(...players.map(ticksIn)), game),
    players: players.map(({ name, team, colour }) => ({ name, team, colour })),
  }));

/** `chunks` are those of the same entry, by tag. */
export const summariseSavedGame = (writer: AssetWriter, world: SavedWorld, chunks?: ReadonlyMap<string, Uint8Array>) =>
  previewSummary(writer, () => ({
    level: world.level,
    levelName: levelNameIn(chunks?.get('Minf')),
    ...course(world.tickCount, world.game),
    players: attempt(() => readAll(toEnd(savedPlayer), chunks?.get('plyr') ?? new Uint8Array()))?.map(
      ({ name, team, colour, energy, oxygen, polygon }) => ({ name, team, colour, energy, oxygen, polygon }),
    ),
  }));
