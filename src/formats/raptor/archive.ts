import {
  described,
  integer,
  listOf,
  object,
  optional,
  toBytes,
  trailingJunk,
  truth,
  union,
  type Value,
  within,
} from '../../binary/index.js';
import { u32 } from '../../binary/little-endian.js';
import { certain, type DecodeContext, defineFormat, type EncodeContext, likely, memberRef, no } from '../kit.js';
import { type GlbMember, headerJunk, isGlb, memberName, packGlb, unpackGlb } from './archive-layout.js';
import { checkLandmarks, memberCutOff, reportShift, type Shift } from './archive-rules.js';
import { groupMembers, type MemberGroup } from './member-groups.js';
import { adoptersFor, usesPalette } from './member-types.js';
import { packedPaletteName, paletteNameFor, warnOnceOfPalette } from './palette.js';
import { previewTileBanks } from './tile-banks.js';

const flag = truth(u32);

const entry = object({
  ...memberName,
  position: optional(
    described(
      'Where the game expects this member, counted from 0. Encoding warns if it has moved. Leave it out of a new one.',
      integer(0),
    ),
  ),
  enciphered: optional(described('For a movie whose frames differ in this, a list.', union(flag, listOf(flag)))),
  file: optional(
    described(
      'A model; a PNG, WAV, MIDI or text file; or a .bin file to pack as it is. A marker has none.',
      memberRef.fields.file,
    ),
  ),
});

type Entry = Value<typeof entry>;

async function decodeEntry({ position, members, format, label }: MemberGroup, context: DecodeContext): Promise<Entry> {
  const [{ name, nameJunk, bytes }, ...companions] = members;
  const flags = members.map((member) => flag.fromNumber(member.flag));
  const enciphered = flags.every((each) => each === flags[0]) ? flags[0] || undefined : flags;
  const ref = bytes.length > 0 ? await context.member(name, bytes, { format, label, companions }) : undefined;
  return { name, nameJunk, position, enciphered, file: ref?.file };
}

async function encodeEntry({ name, nameJunk, enciphered = false, file }: Entry, context: EncodeContext) {
  // Checked here, since a movie's entry is many members and the archive's own count would name the wrong one.
  within(['name'], () => toBytes(memberName.name, name));
  context.provide(packedPaletteName, paletteNameFor(name));
  const parts = file === undefined ? [new Uint8Array()] : await context.memberParts({ file }, ...adoptersFor(name));
  return parts.map((bytes, at): GlbMember => {
    const given = Array.isArray(enciphered) ? (enciphered[at] ?? false) : enciphered;
    return { name, nameJunk, bytes, flag: flag.toNumber(given) };
  });
}

export const glb = defineFormat({
  id: 'raptor/glb',
  title: 'Archive (FILE000n.GLB)',
  kind: 'archive',
  previews: 'a sheet of each tile bank',
  unverified: 'FILE0002.GLB to FILE0004.GLB of the registered game',
  model: object({
    members: described('In the order of packing. A movie is one entry, and a member for each frame.', listOf(entry)),
    headerJunk,
    trailingJunk,
  }),

  identify({ name, bytes }) {
    if (isGlb(bytes)) return certain('it starts with the enciphered header of a Raptor archive');
    if (/^file\d{4}\.glb$/i.test(name)) return likely('it is named as a Raptor archive');
    return /\.glb$/i.test(name) ? no('it lacks the enciphered header of a Raptor archive') : undefined;
  },

  list: (bytes) => unpackGlb(bytes, () => undefined).members,

  async decode(bytes, context) {
    const cutOff: { message: string; offset: number }[] = [];
    const { members, ...junk } = unpackGlb(bytes, (message, offset) => cutOff.push({ message, offset }));
    if (cutOff.length > 0) {
      const [{ message, offset }, ...others] = cutOff;
      context.report(memberCutOff, others.length > 0 ? `${message}, as do ${others.length} more` : message, { offset });
    }
    const groups = groupMembers(members);
    if (groups.some(({ format }) => usesPalette(format))) warnOnceOfPalette(context);
    const entries: Entry[] = [];
    for (const group of groups) entries.push(await decodeEntry(group, context));
    previewTileBanks(members, context);
    return { members: entries, ...junk };
  },

  async encode(model, context) {
    const members: GlbMember[] = [];
    const shifts: Shift[] = [];
    for (const [at, each] of model.members.entries()) {
      const { name, position: expected = members.length } = each;
      if (expected !== members.length) shifts.push({ entry: at, name, expected, actual: members.length });
      members.push(...(await within(['members', at], () => encodeEntry(each, context))));
    }
    reportShift(shifts, context);
    return packGlb({ ...model, members });
  },

  check: (model, context) => checkLandmarks(model.members, context),
});
