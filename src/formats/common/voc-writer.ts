import { ByteWriter, doesNotFit, fromHex, trailingJunk, within } from '../../binary/index.js';
import { i16, u16, u24 } from '../../binary/little-endian.js';
import { bitsOf, frameCount, type Sound } from '../../media/index.js';
import { defineRule, type Reporter } from '../kit.js';
import { ADPCM_KINDS, encodeAdpcmExactly, encodeAdpcmNearly } from './creative-adpcm.js';
import {
  BLOCK_TYPES,
  CODINGS,
  checkValueOf,
  extendedHeader,
  PCM_16_CODING,
  SILENT_SAMPLE,
  timeConstantOf,
  USUAL_VERSION,
  type VocBlock,
  type VocModel,
  vocHeader,
} from './voc-model.js';

const writtenAsPcm = defineRule(
  'written-as-pcm',
  'warning',
  'ADPCM cannot hold an edited sound exactly, so it was written as PCM, which is larger. Duke Nukem II plays that; for Major Stryker it is unverified.',
  'To keep ADPCM and lose some quality, add "lossy": true to the model. To choose PCM, set the coding to "pcm".',
);

type Coding = (typeof CODINGS)[number];

const LONGEST_SILENCE = u16.max + 1;

/** The model's blocks if the sound still has their length; else one block in the place of the first. */
function blocksFor({ blocks }: VocModel, sound: Sound): VocBlock[] {
  const frames = frameCount(sound);
  const audible = blocks.filter((block) => 'frames' in block);
  if (audible.reduce((sum, block) => sum + block.frames, 0) === frames) return blocks;
  const coding = audible.find((block) => 'coding' in block)?.coding ?? 'pcm';
  const first = audible.length > 0 ? blocks.indexOf(audible[0]) : 0;
  const others: VocBlock[] = blocks.filter((block) => 'data' in block);
  return others.toSpliced(first, 0, { type: 'sound', coding, frames });
}

function packSamples(samples: Sound['samples'], coding: Coding, model: VocModel, reporter: Reporter) {
  if (samples instanceof Int16Array) {
    const writer = new ByteWriter(samples.byteLength);
    for (const sample of samples) i16.write(writer, sample);
    return { coding: PCM_16_CODING, data: writer.finish() };
  }
  if (coding === 'pcm') return { coding: 0, data: samples };
  const kind = ADPCM_KINDS[coding];
  const data = encodeAdpcmExactly(samples, kind) ?? (model.lossy ? encodeAdpcmNearly(samples, kind) : undefined);
  if (data) return { coding: CODINGS.indexOf(coding), data };
  reporter.report(writtenAsPcm, `${coding} cannot hold these samples; they are written as PCM`, { file: model.sound });
  return { coding: 0, data: samples };
}

function writeBlock(writer: ByteWriter, type: number, head: ArrayLike<number>, data: ArrayLike<number> = []): void {
  writer
    .byte(type)
    .write(u24, head.length + data.length)
    .put(head)
    .put(data);
}

function writeSound(writer: ByteWriter, sound: Sound, wanted: Coding, model: VocModel, reporter: Reporter): void {
  const { coding, data } = packSamples(sound.samples, wanted, model, reporter);
  if (model.extended) {
    const head = new ByteWriter().write(extendedHeader, { ...sound, bits: bitsOf(sound), coding, reserved: 0 });
    writeBlock(writer, BLOCK_TYPES.extendedSound, head.finish(), data);
  } else writeBlock(writer, BLOCK_TYPES.sound, [timeConstantOf(sound.rate), coding], data);
}

function fitsSilence(sound: Sound): boolean {
  const silent = bitsOf(sound) === 8 ? SILENT_SAMPLE : 0;
  const frames = frameCount(sound);
  return frames >= 1 && frames <= LONGEST_SILENCE && sound.samples.every((sample) => sample === silent);
}

export function writeVoc(model: VocModel, sound: Sound, reporter: Reporter): Uint8Array {
  const { version = USUAL_VERSION, checkValue = checkValueOf(version) } = model;
  const headerJunk = fromHex(model.headerJunk);
  const writer = new ByteWriter().write(vocHeader, { size: vocHeader.size + headerJunk.length, version, checkValue });
  writer.put(headerJunk);
  let start = 0;
  for (const [at, block] of blocksFor(model, sound).entries()) {
    within(['blocks', at], () => {
      if ('data' in block) {
        if (block.type === BLOCK_TYPES.stereoPrefix || block.type === BLOCK_TYPES.extendedSound) {
          throw doesNotFit(`a block of type ${block.type} describes sound; set "extended" instead`);
        }
        return writeBlock(writer, block.type, fromHex(block.data));
      }
      const samples = sound.samples.subarray(start, start + block.frames * sound.channels);
      const part = { ...sound, rate: block.rate ?? sound.rate, samples };
      start += samples.length;
      if (block.type === 'sound') return writeSound(writer, part, block.coding, model, reporter);
      if (!fitsSilence(part)) return writeSound(writer, part, 'pcm', model, reporter);
      const length = block.frames - 1;
      writeBlock(writer, BLOCK_TYPES.silence, [length, length >> 8, timeConstantOf(part.rate)]);
    });
  }
  if (!model.unterminated || model.trailingJunk) writer.byte(BLOCK_TYPES.end);
  return writer.write(trailingJunk, model.trailingJunk).finish();
}
