import {
  attempt,
  ByteReader,
  ByteWriter,
  boolean,
  described,
  doesNotFit,
  FormatError,
  listOf,
  object,
  optional,
  trailingJunk,
  type Value,
} from '../../binary/index.js';
import {
  type Candidate,
  type CheckContext,
  certain,
  defineFormat,
  defineRule,
  type EncodeContext,
  type Format,
  likely,
  memberRef,
} from '../kit.js';
import { imfTickRate } from './imf.js';
import {
  CLOSING_SLOT,
  DIRECTORY_SIZE,
  isDosName,
  membersOf,
  overflows,
  readDirectory,
  SLOT_COUNT,
  slot,
  slotName,
} from './slot-directory.js';

const tooManyMembers = defineRule(
  'too-many-members',
  'error',
  'A CMP or VOL archive has more members than the 200 slots that the game reads.',
  'Remove members from the list.',
);
const memberCutOff = defineRule(
  'member-cut-off',
  'error',
  'A member of a CMP or VOL archive reaches past the end of the file.',
  'Get a complete copy of the archive.',
);
const repeatedMember = defineRule(
  'repeated-member',
  'warning',
  'Two members of a CMP or VOL archive have one name, so the game finds only one of them.',
  'Rename or remove one.',
);

const model = object({
  members: described(
    'In the order of the file. `name` is what the game looks for: up to 12 characters, in capitals.',
    listOf(object({ ...slotName, ...memberRef.fields })),
  ),
  closingSlot: optional(described('A slot named "." follows the last member.', boolean())),
  trailingJunk,
});

export type SlotArchive = Value<typeof model>;

export interface SlotArchiveOptions {
  id: string;
  title: string;
  usualName: RegExp;
  /** Names that only this game's members have. Nothing else tells the games' archives apart. */
  ownMembers: RegExp;
  /** How many ticks of the game's IMF songs make a second. */
  imfTicksPerSecond: number;
  /** The formats that may take a bare PNG, WAV or text file as the member of this name. The first that suits wins. */
  adopters(memberName: string): Format[];
  /** The game's own rules. Its members are `context.asset.members`. */
  check?(model: SlotArchive, context: CheckContext): void;
}

function identify({ name, bytes }: Candidate, { usualName, ownMembers }: SlotArchiveOptions) {
  const slots = attempt(() => readDirectory(bytes).slots) ?? [];
  // A level of Major Stryker starts with file names too, but what follows its first is no offset.
  const isLaidOut =
    slots.filter((each) => isDosName(each.name)).length > slots.length / 2 && slots[0].offset <= bytes.length;
  const own = isLaidOut ? slots.find((each) => ownMembers.test(each.name)) : undefined;
  if (own) return certain(`it starts with a directory of ${SLOT_COUNT} slots that lists ${own.name}`);
  return usualName.test(name) ? likely("it is named as the game's archive") : undefined;
}

async function pack(archive: SlotArchive, context: EncodeContext, { adopters }: SlotArchiveOptions) {
  const { members, closingSlot } = archive;
  const limit = SLOT_COUNT - (closingSlot ? 1 : 0);
  if (members.length > limit) {
    const message = `there are ${members.length} members; the limit is ${limit}`;
    throw new FormatError(tooManyMembers.code, message, { path: ['members', limit] });
  }
  const writer = new ByteWriter(DIRECTORY_SIZE);
  writer.reserve(DIRECTORY_SIZE);
  for (const [at, member] of members.entries()) {
    if (member.name === '' || member.name === CLOSING_SLOT.name) {
      throw doesNotFit(`the name "${member.name}" would end the directory`, { path: ['members', at, 'name'] });
    }
    const bytes = await context.member(member, ...adopters(member.name));
    writer.patch(at * slot.size, slot, { ...member, offset: writer.offset, size: bytes.length }, 'members', at);
    writer.put(bytes);
  }
  if (closingSlot) writer.patch(members.length * slot.size, slot, CLOSING_SLOT);
  return writer.write(trailingJunk, archive.trailingJunk).finish();
}

function checkDirectory({ members }: SlotArchive, context: CheckContext): void {
  const seen = new Set<string>();
  for (const [at, { name }] of members.entries()) {
    if (seen.has(name.toUpperCase())) {
      context.report(repeatedMember, `an earlier member is named ${name} too`, { path: ['members', at, 'name'] });
    }
    seen.add(name.toUpperCase());
  }
  if (overflows(context.asset.bytes)) {
    context.report(tooManyMembers, `the directory goes on past slot ${SLOT_COUNT}`, { offset: DIRECTORY_SIZE });
  }
}

/** Each game has a format of its own for this archive, so that members are identified among that game's formats. */
export const defineSlotArchive = (options: SlotArchiveOptions) =>
  defineFormat<SlotArchive>({
    id: options.id,
    title: options.title,
    kind: 'archive',
    model,
    identify: (candidate) => identify(candidate, options),
    list: (bytes) => membersOf(bytes, readDirectory(bytes).slots),

    async decode(bytes, context) {
      const { slots, hasClosingSlot } = readDirectory(bytes);
      for (const [at, { name, offset, size }] of slots.entries()) {
        if (size === 0 || offset + size <= bytes.length) continue;
        const message = `${name} ends at ${offset + size}, past the ${bytes.length} bytes there are`;
        context.report(memberCutOff, message, { offset: at * slot.size, path: ['members', at] });
      }
      context.provide(imfTickRate, options.imfTicksPerSecond);
      const refs = await context.members(membersOf(bytes, slots));
      const end = Math.max(DIRECTORY_SIZE, ...slots.map(({ offset, size }) => offset + size));
      return {
        members: slots.map(({ name, nameJunk }, at) => ({ name, nameJunk, ...refs[at] })),
        closingSlot: hasClosingSlot || undefined,
        trailingJunk: new ByteReader(bytes, Math.min(end, bytes.length)).read(trailingJunk),
      };
    },

    encode(archive, context) {
      context.provide(imfTickRate, options.imfTicksPerSecond);
      return pack(archive, context, options);
    },

    check(archive, context) {
      checkDirectory(archive, context);
      options.check?.(archive, context);
    },
  });
