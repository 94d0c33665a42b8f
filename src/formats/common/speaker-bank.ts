import {
  array,
  ByteReader,
  ByteWriter,
  boolean,
  cp437,
  damaged,
  described,
  doesNotFit,
  hasSignature,
  integer,
  junk,
  listOf,
  object,
  optional,
  paddedText,
  record,
  signature,
  trailingJunk,
  usually,
  type Value,
} from '../../binary/index.js';
import { u8, u16 } from '../../binary/little-endian.js';
import { type AssetType, defineFormat, type Format, likely } from '../kit.js';
import { hertzOfDivisor, previewSpeaker } from './pc-speaker.js';

const SIGNATURE = 'SND\0';
const END_OF_EFFECT = 0xffff;

const headerRest = { unknown: described('If not 50.', usually(50, u16)), junk: junk(6) };

const header = record({ signature: signature(SIGNATURE), length: u16, count: u16, ...headerRest });

const entryRest = {
  priority: described('An effect interrupts one of equal or lower priority.', u8),
  unknown: described('If not 8.', usually(8, u8)),
  ...paddedText('name', 12, cp437),
};

const entry = record({ offset: u16, ...entryRest });

const model = object({
  effects: described(
    'The game finds an effect by its place in this list.',
    listOf(
      object({
        ...entryRest,
        divisors: described(
          'One a tick: 0 is silence, and any other a tone of 1193182 / divisor Hz.',
          listOf(integer(0, END_OF_EFFECT - 1)),
        ),
        unterminated: optional(described('The effect lacks its end mark.', boolean())),
      }),
    ),
  ),
  statedLength: optional(described("The header's length, if it is not the end of the last effect.", u16)),
  ...headerRest,
  trailingJunk,
});

export type SpeakerBank = Value<typeof model>;

export const isSpeakerBank = (bytes: Uint8Array) => hasSignature(bytes, SIGNATURE);

/** Spare entries may lack the end mark, so an effect also stops where another starts. */
function readEffect(reader: ByteReader, starts: ReadonlySet<number>) {
  const divisors: number[] = [];
  while (reader.remaining >= u16.size && (divisors.length === 0 || !starts.has(reader.offset))) {
    const divisor = u16.read(reader);
    if (divisor === END_OF_EFFECT) return { divisors };
    divisors.push(divisor);
  }
  return { divisors, unterminated: true };
}

function readBank(bytes: Uint8Array): SpeakerBank {
  const reader = new ByteReader(bytes);
  const { length, count, unknown, junk } = reader.read(header);
  const entries = reader.read(array(entry, count), 'effects');
  const starts = new Set(entries.map(({ offset }) => offset));
  const tableEnd = reader.offset;
  let end = tableEnd;
  let total = 0;
  const effects = entries.map(({ offset, name, ...rest }, at) => {
    const fault = (message: string) => damaged(message, header.size + at * entry.size, ['effects', at]);
    if (offset < tableEnd || offset > bytes.length) throw fault(`the effect starts at ${offset}, outside the data`);
    const effect = readEffect(reader.seek(offset), starts);
    total += reader.offset - offset;
    if (total > bytes.length + u16.max) throw fault('the effects overlap too much to be stored apart');
    end = Math.max(end, reader.offset);
    return { name, ...rest, ...effect };
  });
  const statedLength = length === (end & u16.max) ? undefined : length;
  return { effects, statedLength, unknown, junk, trailingJunk: reader.seek(end).read(trailingJunk) };
}

function writeBank(bank: SpeakerBank): Uint8Array {
  const { effects } = bank;
  const writer = new ByteWriter();
  writer.reserve(header.size + effects.length * entry.size);
  for (const [at, effect] of effects.entries()) {
    const { offset } = writer;
    if (offset > u16.max) {
      throw doesNotFit(`the effect would start at byte ${offset}; the limit is ${u16.max}`, { path: ['effects', at] });
    }
    writer.patch(header.size + at * entry.size, entry, { ...effect, offset }, 'effects', at);
    for (const divisor of effect.divisors) u16.write(writer, divisor);
    if (!effect.unterminated || effect.divisors.length === 0) u16.write(writer, END_OF_EFFECT);
  }
  writer.patch(0, header, { ...bank, length: bank.statedLength ?? writer.offset & u16.max, count: effects.length });
  return writer.write(trailingJunk, bank.trailingJunk).finish();
}

interface SpeakerBankOptions extends Pick<Format<SpeakerBank>, 'id' | 'title' | 'identify' | 'check'> {
  effectId: string;
  ticksPerSecond: number;
}

export function defineSpeakerBank({ effectId, ticksPerSecond, ...options }: SpeakerBankOptions) {
  const effectType: AssetType = { id: effectId, title: 'PC speaker effect', kind: 'sound', previews: 'WAV' };
  return defineFormat<SpeakerBank>({
    ...options,
    kind: 'archive',
    model,
    parts: [effectType],
    decode(bytes, context) {
      const bank = readBank(bytes);
      for (const [at, { name, divisors }] of bank.effects.entries()) {
        const part = context.part(effectType, `${`${at}`.padStart(2, '0')}-${name}`);
        previewSpeaker(part, divisors, hertzOfDivisor, ticksPerSecond);
      }
      return bank;
    },
    encode: writeBank,
  });
}

export const speakerBank = defineSpeakerBank({
  id: 'common/snd',
  effectId: 'common/snd-effect',
  title: 'PC speaker effects (SND)',
  ticksPerSecond: 140,
  identify: ({ bytes }) => (isSpeakerBank(bytes) ? likely('it starts with "SND" and a zero') : undefined),
});
