import { i16, u16, u32 } from '../../../binary/big-endian.js';
import {
  attempt,
  ByteReader,
  ByteWriter,
  counted,
  damaged,
  described,
  doesNotFit,
  fromHex,
  hex,
  listOf,
  named,
  object,
  oneOf,
  optional,
  record,
  toHex,
  trailingJunk,
  usually,
  type Value,
} from '../../../binary/index.js';
import { certain, defineFormat, fileRef } from '../../kit.js';
import { isChunk, resourceId } from '../members.js';
import { exportSound, packSound, readSound, sampledSound } from './sampled-sound.js';

const MONO = 0x80;
const STEREO = 0xc0;

const synthesisers = counted(
  u16,
  record({
    id: named(u16, { 1: 'squareWave', 3: 'waveTable', 5: 'sampled' }),
    options: described(`${MONO} is mono, and ${STEREO} stereo.`, u32),
  }),
);

const storedCommand = record({
  command: named(u16, { 0: 'nothing', 32848: 'installSound', 32849: 'playSound' }),
  first: usually(0, i16),
  second: u32,
});

const command = object({
  ...storedCommand.fields,
  second: optional(described('Left out, it is the offset of the sound.', u32)),
});

const model = object({
  ...sampledSound.fields,
  sound: optional(fileRef),
  format: oneOf(1, 2),
  synthesisers: optional(described('In format 1.', synthesisers)),
  referenceCount: described('In format 2.', usually(0, u16)),
  commands: listOf(command, { maxItems: u16.max }),
  junkBeforeSound: optional(hex),
  trailingJunk,
});

const namesSound = (each: Value<typeof command>) => each.command === 'playSound' || each.command === 'installSound';

export const sndResource = defineFormat<Value<typeof model>>({
  id: 'marathon/snd',
  title: 'Sound resource (Marathon 1 Sounds, chapter sounds)',
  kind: 'sound',
  sources: 'WAV',
  unverified: 'resources of format 2',
  model,

  identify: (candidate) =>
    resourceId(candidate, 'snd ') !== undefined || isChunk(candidate, 'snd ')
      ? certain('it is a snd resource')
      : undefined,

  decode(bytes, context) {
    const reader = new ByteReader(bytes);
    const format = reader.read(u16, 'format');
    if (format !== 1 && format !== 2) throw damaged(`a snd resource cannot be of format ${format}`, 0, ['format']);
    const opening =
      format === 1
        ? { synthesisers: reader.read(synthesisers, 'synthesisers') }
        : { referenceCount: reader.read(model.fields.referenceCount, 'referenceCount') };
    const commands = reader.read(counted(u16, storedCommand), 'commands');
    const stated = commands.find(namesSound)?.second;
    if (stated === undefined) return { format, ...opening, commands, trailingJunk: reader.read(trailingJunk) };

    // Format 2 often has the offset that format 1 would have; the Sound Manager takes what follows the commands.
    const follows = format === 2 && attempt(() => readSound(new ByteReader(bytes, reader.offset)).sound.samples.length);
    const start = follows ? reader.offset : stated;
    if (start < reader.offset) throw damaged(`the sound cannot start at ${start}`, reader.offset, ['commands']);
    const gap = reader.take(start - reader.offset);
    return {
      ...exportSound(readSound(reader), context),
      format,
      ...opening,
      commands: commands.map((each) =>
        namesSound(each) && each.second === start ? { ...each, second: undefined } : each,
      ),
      junkBeforeSound: gap.length > 0 ? toHex(gap) : undefined,
      trailingJunk: reader.read(trailingJunk),
    };
  },

  encode(resource, context) {
    const { sound, format, commands } = resource;
    if ((sound !== undefined) !== commands.some(namesSound)) {
      throw doesNotFit('a "sound" and a command that plays it go together', { path: ['commands'] });
    }
    const packed = sound === undefined ? undefined : packSound({ ...resource, sound }, context);
    // Only a new WAV can be stereo without naming its header.
    const becameStereo = packed?.channels === 2 && resource.header === undefined;
    const listed = (resource.synthesisers ?? []).map((each) =>
      becameStereo ? { ...each, options: (each.options | STEREO) >>> 0 } : each,
    );
    const writer = new ByteWriter().write(u16, format);
    if (format === 1) writer.write(synthesisers, listed, 'synthesisers');
    else writer.write(u16, resource.referenceCount ?? 0);
    const gap = fromHex(resource.junkBeforeSound);
    const start = writer.offset + u16.size + commands.length * storedCommand.size + gap.length;
    const stored = commands.map((each) => ({ ...each, second: each.second ?? start }));
    writer.write(counted(u16, storedCommand), stored, 'commands').put(gap);
    return writer
      .put(packed?.bytes ?? [])
      .write(trailingJunk, resource.trailingJunk)
      .finish();
  },

  adopt: (file) =>
    /\.wav$/i.test(file)
      ? {
          sound: file,
          format: 1,
          synthesisers: [{ id: 'sampled', options: MONO }],
          commands: [{ command: 'playSound' }],
        }
      : undefined,
});
