import type { Format } from '../kit.js';
import type { GlbMember } from './archive-layout.js';
import { formatOfMember } from './member-types.js';
import { movie } from './movie.js';
import { bankStartedBy } from './tile-banks.js';

/** One member, or all the frames of a movie. */
export interface MemberGroup {
  position: number;
  members: GlbMember[];
  format?: Format;
  /** The steps of its path. They come from names, so a member keeps its path when others are added. */
  label: string[];
}

/** The four members after an effect's marker, by the device that plays them. */
const EFFECT_SLOTS = ['pc-speaker', 'fm', 'sound-canvas', 'samples'];

const padded = (number: number, digits: number) => `${number}`.padStart(digits, '0');

function namelessLabel(heading: string, at: number): string[] {
  const bank = bankStartedBy(heading);
  if (bank !== undefined) return [`tiles-${bank}`, padded(at, 3)];
  if (/_fx$/i.test(heading)) return [heading, EFFECT_SLOTS[at] ?? padded(at, 3)];
  return [heading ? `after-${heading}` : 'nameless', padded(at, 3)];
}

export function groupMembers(members: readonly GlbMember[]): MemberGroup[] {
  const groups: MemberGroup[] = [];
  let runStart = 0;
  for (const [position, member] of members.entries()) {
    const { name } = member;
    if (name !== members[runStart].name) runStart = position;
    const format = formatOfMember(member);
    const last = groups.at(-1);
    if (format === movie && last?.format === movie && position > runStart) {
      last.members.push(member);
      continue;
    }
    const at = position - runStart;
    const isInSeries = format !== movie && (at > 0 || members[position + 1]?.name === name);
    const named = isInSeries ? [name, padded(at, 2)] : [name];
    const label = name === '' ? namelessLabel(members[runStart - 1]?.name ?? '', at) : named;
    groups.push({ position, members: [member], format, label });
  }
  return groups;
}
