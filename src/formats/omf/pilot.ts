import {
  array,
  bits,
  type Codec,
  cp437,
  described,
  junk,
  named,
  packed,
  paddedText,
  readAll,
  record,
  toBytes,
  truth,
} from '../../binary/index.js';
import { i32, u8, u16, u32 } from '../../binary/little-endian.js';
import { vgaColour } from '../../media/index.js';
import { ROBOTS } from './robots.js';
import { scramble } from './strings.js';

const plainPilot = record(
  {
    unknown0: junk(4),
    ...paddedText('name', 18, cp437),
    wins: u16,
    losses: u16,
    rank: u8,
    robot: named(u8, ROBOTS),
    robotPower: packed(u16, { armPower: bits(5), legPower: bits(5), armSpeed: bits(5), unused: bits(1) }),
    robotBuild: packed(u16, { legSpeed: bits(5), armour: bits(5), stunResistance: bits(5), unused: bits(1) }),
    fitness: packed(u32, { agility: bits(7), power: bits(7), unused: bits(2), endurance: bits(7), unknown: bits(9) }),
    offence: u16,
    defence: u16,
    money: i32,
    paints: described(
      "For each of the robot's three ramps: 0 to 15 from ALTPALS.DAT, or 16 for the portrait's.",
      array(u8, 3),
    ),
    unknown47: junk(107),
    forcedArena: u16,
    skill: packed(u8, { unknownLow: bits(3), difficulty: bits(2), unknownHigh: bits(3) }),
    unknown157: junk(9),
    enhancements: described('A level for each robot.', array(u8, ROBOTS.length)),
    unknown177: junk(1),
    appearance: packed(u8, {
      unknown0: bits(1),
      isSecret: truth(bits(1)),
      unknown2: bits(1),
      isFoughtOnce: truth(bits(1)),
      unknownHigh: bits(4),
    }),
    unknown179: junk(1),
    conditions: described('Packed conditions for appearing.', array(u16, 5)),
    temperament: described("The computer player's temperament and preferences.", array(u16, 21)),
    unknown232: junk(24),
    prize: u32,
    totalValue: u32,
    unknown264: junk(16),
    colours: array(array(vgaColour, 16), 3),
    unknown424: junk(2),
    portrait: packed(u16, { number: bits(10), unknown: bits(6) }),
  },
  428,
);

export const pilot: Codec<ReturnType<typeof plainPilot.read>> = {
  schema: plainPilot.schema,
  size: plainPilot.size,
  read: (reader) => readAll(plainPilot, scramble(reader.take(plainPilot.size))),
  write: (writer, value) => writer.put(scramble(toBytes(plainPilot, value))),
};
