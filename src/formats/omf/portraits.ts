import {
  array,
  ByteReader,
  ByteWriter,
  described,
  junk,
  listOf,
  named,
  object,
  optional,
  overlapGuard,
  record,
  truth,
  within,
} from '../../binary/index.js';
import { u8, u16, u32 } from '../../binary/little-endian.js';
import { vgaColour } from '../../media/index.js';
import { type AssetType, byNameAndStructure, defineFormat, fileRef } from '../kit.js';
import { arenaPalette } from './palettes.js';
import { readSprite, SpriteExporter, SpriteImporter, sprite } from './sprite.js';

const portraitType: AssetType = { id: 'omf/portrait', title: 'Portrait', kind: 'image', sources: 'PNG' };

const header = record({ count: u32, junk: junk(196) }, 200);

const pilot = record({
  isPlayable: truth(u8),
  sex: named(u16, ['male', 'female']),
  paint: described("Indices 0 to 47 of the pilot's robot.", array(array(vgaColour, 16), 3)),
});

/** A portrait is one pixel wider and higher than its sprite says. */
const MARGIN = 1;

function readPortraits(bytes: Uint8Array) {
  const reader = new ByteReader(bytes);
  const { count, junk } = reader.read(header);
  const countPortrait = overlapGuard(bytes, 'portraits');
  const portraits = reader.read(array(u32, count), 'portraits').map((offset, at) =>
    within(['portraits', at], () => {
      const details = reader.seek(offset).read(pilot);
      const face = reader.byte() === 0 ? undefined : within(['face'], () => readSprite(reader));
      countPortrait(offset, reader.offset - offset);
      return { offset, details, face };
    }),
  );
  return { junk, portraits, stale: reader.rest() };
}

export const portraits = defineFormat({
  id: 'omf/pic',
  title: 'Portraits of pilots (PIC)',
  kind: 'archive',
  model: object({
    portraits: listOf(object({ ...pilot.fields, face: optional(sprite) })),
    junk: header.fields.junk,
    staleTail: optional(
      described('What an older, longer file left after the last portrait. The game does not read it.', fileRef),
    ),
  }),
  parts: [portraitType],

  identify: (candidate) =>
    byNameAndStructure(candidate, /\.pic$/i, 'a set of portraits', () => {
      const reader = new ByteReader(candidate.bytes);
      const count = reader.read(u32);
      return (
        count > 0 &&
        reader.seek(header.size).read(u32) === header.size + count * u32.size &&
        readPortraits(candidate.bytes).portraits.length > 0
      );
    }),

  decode(bytes, context) {
    const { junk, portraits, stale } = readPortraits(bytes);
    const sprites = new SpriteExporter(arenaPalette(context), MARGIN);
    const part = (at: number) => () => context.part(portraitType, `portrait-${`${at}`.padStart(2, '0')}`);
    return {
      portraits: portraits.map(({ details, face }, at) => ({
        ...details,
        face: face && within(['portraits', at, 'face'], () => sprites.export(face, part(at)).model),
      })),
      junk,
      staleTail: stale.length > 0 ? context.file('.stale.bin', stale) : undefined,
    };
  },

  async encode({ portraits, junk, staleTail }, context) {
    const sprites = new SpriteImporter(context, { legal: (index) => index >= 160 || index < 48 }, MARGIN);
    const writer = new ByteWriter().write(header, { count: portraits.length, junk });
    const table = writer.reserve(portraits.length * u32.size);
    for (const [at, { face, ...details }] of portraits.entries()) {
      writer
        .patch(table + at * u32.size, u32, writer.offset)
        .write(pilot, details, 'portraits', at)
        .byte(face ? 1 : 0);
      if (face) await within(['portraits', at, 'face'], () => sprites.write(writer, face));
    }
    return writer.put(staleTail === undefined ? [] : context.file(staleTail)).finish();
  },
});
