import {
  array,
  ByteReader,
  ByteWriter,
  described,
  doesNotFit,
  hasSignature,
  listOf,
  object,
  record,
  toBytes,
  toEnd,
  unsupported,
  type Value,
  within,
} from '../../binary/index.js';
import { u8, u16, u32 } from '../../binary/little-endian.js';
import { PC_TIMER_HERTZ } from '../../media/index.js';
import { hertzOfDivisor, previewSpeaker } from '../common/pc-speaker.js';
import { type AssetType, defineFormat, fromRecord, likely, missingSibling } from '../kit.js';
import { adLibEffect, adLibSong, readAdLibEffect, STEPS_A_SECOND, writeAdLibEffect } from './adlib-effect.js';
import { borrowedIndex, indexHash, withIndex } from './borrowed-index.js';
import { checkFileSize, LARGEST_FILE } from './rules.js';

const EFFECT_NAMES = `shot bigExplosion pain death explosion menuMove glass laser item weaponPickUp enemyHit swoosh
  flameThrower jump lavaFountain landing grab typing hammer rockLands secondExplosion drip forceField effect23 door
  menuToggle rockFalls enemyLaser earthquake creatureDies teleport effect31 health allLetters`.split(/\s+/);

const COUNT = EFFECT_NAMES.length;
const OFFSETS_NAME = 'AUDIOHED.MNI';
const GROUP_END = '!ID!';
const DIVISOR_A_TONE = 60;

/** The game's buffers are as large as its own two files. */
const BUFFERS = { effects: 6069, offsets: 412 };

const partName = (at: number) => `${`${at}`.padStart(2, '0')}-${EFFECT_NAMES[at]}`;

const effectType: AssetType<{ effects: Record<string, Effect> }> = {
  id: 'duke2/effect',
  title: 'Synthesised sound effect',
  kind: 'sound',
  previews: 'a WAV of the PC speaker version, and on request of the AdLib one',
  play({ effects }, { name }) {
    const key = EFFECT_NAMES.find((_, at) => partName(at) === name);
    if (key === undefined) throw doesNotFit(`there is no effect ${JSON.stringify(name)}`, { path: ['effects'] });
    return { registers: adLibSong(effects[key].adLib), ringsOut: true };
  },
};

const speakerEffect = object({
  priority: u16,
  tones: described(
    `${STEPS_A_SECOND} a second: ${PC_TIMER_HERTZ} / (${DIVISOR_A_TONE} x tone) Hz, or 0 for silence.`,
    listOf(u8),
  ),
});

const effect = object({ pcSpeaker: speakerEffect, adLib: adLibEffect });

export type Effect = Value<typeof effect>;

function readSpeakerEffect(reader: ByteReader): Effect['pcSpeaker'] {
  const length = reader.read(u32);
  return { priority: reader.read(u16), tones: reader.read(array(u8, length), 'tones') };
}

/** Without their table, effects are taken to lie as in the game's own file. */
function usualOffsets(bytes: Uint8Array): number[] {
  const reader = new ByteReader(bytes);
  return Array.from({ length: 2 * COUNT }, (_, at) => {
    if (hasSignature(bytes, GROUP_END, reader.offset)) reader.skip(GROUP_END.length);
    const start = reader.offset;
    if (at >= COUNT) readAdLibEffect(reader, bytes.length);
    else {
      readSpeakerEffect(reader);
      reader.skip(1);
    }
    return start;
  });
}

function readEffects(bytes: Uint8Array, offsets: number[]): Effect[] {
  const reader = new ByteReader(bytes);
  const after = (offset: number) => Math.min(...offsets.filter((other) => other > offset));
  return EFFECT_NAMES.map((name, at) => ({
    pcSpeaker: within(['effects', name, 'pcSpeaker'], () => readSpeakerEffect(reader.seek(offsets[at]))),
    adLib: within(['effects', name, 'adLib'], () =>
      readAdLibEffect(reader.seek(offsets[COUNT + at]), after(offsets[COUNT + at])),
    ),
  }));
}

function writeEffects(byName: Record<string, Effect>): { data: Uint8Array; index: Uint8Array } {
  const writer = new ByteWriter();
  const tag = Buffer.from(GROUP_END);
  const offsets: number[] = [];
  for (const name of EFFECT_NAMES) {
    const { priority, tones } = byName[name].pcSpeaker;
    offsets.push(writer.offset);
    writer.write(u32, tones.length).write(u16, priority).put(tones).byte(0);
  }
  writer.put(tag);
  for (const name of EFFECT_NAMES) {
    offsets.push(writer.offset);
    within(['effects', name, 'adLib'], () => writeAdLibEffect(writer, byName[name].adLib));
  }
  // A third group, for digitised sounds, is empty. The last offset points back at the tag before it.
  const lastTag = writer.offset;
  offsets.push(...Array<number>(COUNT).fill(writer.put(tag).offset), lastTag);
  return { data: writer.put(tag).finish(), index: toBytes(toEnd(u32), offsets) };
}

export const effects = defineFormat({
  id: 'duke2/effects',
  title: 'PC speaker and AdLib effects (AUDIOT.MNI with AUDIOHED.MNI)',
  kind: 'archive',
  parts: [effectType],
  model: object({
    borrowedIndex: borrowedIndex(OFFSETS_NAME),
    effects: object(Object.fromEntries(EFFECT_NAMES.map((name) => [name, effect]))),
  }),

  identify: ({ name }) => (/^audiot\.mni$/i.test(name) ? likely('it is named AUDIOT.MNI') : undefined),

  companions: () => [OFFSETS_NAME],

  decode(bytes, context) {
    if (bytes.length > LARGEST_FILE)
      throw unsupported(`it has ${bytes.length} bytes; the limit is ${LARGEST_FILE}`, LARGEST_FILE);
    const index = (context.companions[0] ?? context.siblings.find(OFFSETS_NAME))?.bytes;
    if (!index) context.report(missingSibling, `without ${OFFSETS_NAME}, the effects are taken to lie end to end`);
    const offsets = index ? new ByteReader(index).read(array(u32, 2 * COUNT), OFFSETS_NAME) : usualOffsets(bytes);
    const list = readEffects(bytes, offsets);
    for (const [at, { pcSpeaker }] of list.entries()) {
      const part = context.part(effectType, partName(at));
      previewSpeaker(part, pcSpeaker.tones, (tone) => hertzOfDivisor(tone * DIVISOR_A_TONE), STEPS_A_SECOND);
    }
    const byName = Object.fromEntries(list.map((each, at) => [EFFECT_NAMES[at], each]));
    return {
      borrowedIndex: context.companions.length > 0 ? undefined : indexHash(index ?? writeEffects(byName).index),
      effects: byName,
    };
  },

  encode(model) {
    const { data, index } = writeEffects(model.effects);
    return withIndex(data, index, model.borrowedIndex, OFFSETS_NAME, "the effects' lengths");
  },

  check: (_, context) => checkFileSize(context, BUFFERS.effects),
});

/** Beside AUDIOT.MNI the table is part of that asset. This is the table alone. */
export const effectOffsets = defineFormat({
  id: 'duke2/effect-offsets',
  title: 'Table of effects (AUDIOHED.MNI without AUDIOT.MNI)',
  kind: 'data',
  ...fromRecord(record({ offsets: toEnd(u32) })),
  identify: ({ name }) => (name.toUpperCase() === OFFSETS_NAME ? likely(`it is named ${OFFSETS_NAME}`) : undefined),
  check: (_, context) => checkFileSize(context, BUFFERS.offsets),
});
