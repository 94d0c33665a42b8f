import { padded } from '../../../support/bytes.js';
import { marathon1Map, mergedMap, savedGame, scripts, singleLevel } from './fixtures.js';

const ofLevel = (change) => ({ format: 'marathon/level', change });
const assign = (table, at, fields) => ofLevel((level) => Object.assign(level[table][at], fields));

const extra = [
  ['JUCE', padded(512, 'By us')],
  ['LUAS', scripts({ start: 'Triggers = {}\r\n' })],
  ['MMLS', scripts({ 'fog.mml': '<marathon/>\n' })],
];

export const samples = [
  {
    title: 'a level as an editor saves it',
    files: { 'Rooms.sceA': singleLevel({ extra }) },
    edits: [
      ofLevel(({ info }) => Object.assign(info, { environment: 'lava', gameTypes: ['carnage', 'rugby'] })),
      ofLevel(({ comment }) => Object.assign(comment, { text: 'Für dich' })),
      ofLevel(({ placement }) => Object.assign(placement.items.shotgun, { maximum: 9, chance: 0.25 })),
      ofLevel(({ objects }) => objects.push({ ...objects[2], subtype: 'smg', flags: ['networkOnly'] })),
      assign('points', 0, { x: -0.25 }),
      assign('lines', 1, { flags: ['transparent', 'solid'] }),
      assign('sides', 0, { ambientDelta: -0.5, panelType: 'lavaTerminal' }),
      assign('polygons', 0, { type: 'teleporter', permutation: 1 }),
      assign('lights', 1, { tag: 3 }),
      assign('annotations', 0, { text: 'Exit' }),
      assign('platforms', 0, { maximumHeight: 1.5, flags: ['door'] }),
      assign('liquids', 0, { type: 'goo', currentDirection: 180 }),
      assign('ambientSounds', 0, { sound: 'siren' }),
      assign('randomSounds', 0, { pitch: 1.5 }),
      {
        format: 'marathon/embedded-scripts',
        change: ({ members }) => members.splice(0, 1, { flags: 1, ...members[0] }),
      },
      { format: 'marathon/embedded-script', changeText: (text) => `${text}-- é\n` },
    ],
  },
  {
    title: 'a merged map',
    files: { Map: mergedMap() },
    edits: [
      assign('endpoints', 4, { x: 4.5 }),
      assign('mergedPlatforms', 0, { delay: 90 }),
      ofLevel(({ derivedIndexes }) => derivedIndexes.push(1)),
      { format: 'marathon/wad', change: ({ members }) => Object.assign(members[1], { menu: { name: 'Another' } }) },
    ],
  },
  {
    title: 'a map of Marathon 1',
    files: { 'Map.scen': marathon1Map() },
    edits: [
      { format: 'marathon/m1-level', change: ({ lights }) => Object.assign(lights[0], { type: 'annoying' }) },
      { format: 'marathon/m1-level', change: ({ editorName }) => Object.assign(editorName, { name: 'Old' }) },
    ],
  },
  {
    title: "a saved game's level",
    files: { 'Save.sgaA': savedGame() },
    edits: [{ format: 'marathon/saved-level', change: ({ lights }) => Object.assign(lights[0], { intensity: 0.75 }) }],
  },
];
