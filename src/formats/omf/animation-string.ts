const TAGS_WITH_VALUE = new Set(
  `ba bb bc bf bi bj bk bl bm bo bpb bpd bpn bpp bps bs cx cy d jn k l m ma md mg mi mm mn mp mrx mry mu mx my ox oy pb pc
   pd pp ptd ptp ptr q s sb sc se sf sl smf smo sp sw x x+ x- x= y y+ y- y=`.split(/\s+/),
);

const TAGS_WITHOUT_VALUE = new Set(
  `aa ab ac ad ae af ag ai al am ao ar as at aw ax b b1 b2 bd be bg bh bn bpf bpo br bt bu bw bx by bz cf cg cl cp cw e f g
   h i jf jf2 jg jh jj jl jm jp jz mc mo ms n pa pe ph ps r sa sd t u ua ub uc ud ue uf ug uh uj ul un ur us uz v vsx vsy w
   zg zh zj zl zm zp zz`.split(/\s+/),
);

/** The game's own strings are full of these, and it steps over them. */
const STRAY_LETTERS = 'copz';

const LONGEST_TAG = 3;

export interface StringFrame {
  /** From 0, for the letter A. */
  sprite: number;
  ticks: number;
  tags: Record<string, number | true>;
  /** The text from the first tag that is not one. The game drops it. */
  unread?: string;
}

export interface ParsedString {
  frames: StringFrame[];
  /** What follows the last whole frame. */
  unread?: string;
}

export const spriteLetter = (index: number) => (index < 26 ? String.fromCharCode(65 + index) : `${index}`);

/** Frames are tags, a capital and a duration. A dash joins them, but is also a sign within tags. */
export function parseAnimationString(text: string): ParsedString {
  const frames: StringFrame[] = [];
  const frame = /([^A-Z]*)([A-Z])(\d+)-?/y;
  let end = 0;
  for (let match = frame.exec(text); match; match = frame.exec(text)) {
    frames.push({ sprite: match[2].charCodeAt(0) - 65, ticks: Number(match[3]), ...parseTags(match[1]) });
    end = frame.lastIndex;
  }
  // "!" is how the files say that there is no string.
  return end === text.length || text === '!' ? { frames } : { frames, unread: text.slice(end) };
}

function parseTags(text: string): Pick<StringFrame, 'tags' | 'unread'> {
  const tags: StringFrame['tags'] = {};
  const value = /[+-]?\d+/y;
  for (let at = 0; at < text.length; ) {
    const name = tagAt(text, at);
    if (!name && !STRAY_LETTERS.includes(text[at])) return { tags, unread: text.slice(at) };
    at += name?.length ?? 1;
    if (!name) continue;
    value.lastIndex = at;
    const digits = TAGS_WITH_VALUE.has(name) ? (value.exec(text)?.[0] ?? '') : undefined;
    tags[name] = digits === undefined ? true : Number(digits);
    at += digits?.length ?? 0;
  }
  return { tags };
}

function tagAt(text: string, at: number): string | undefined {
  for (let end = Math.min(at + LONGEST_TAG, text.length); end > at; end--) {
    const name = text.slice(at, end);
    if (TAGS_WITH_VALUE.has(name) || (TAGS_WITHOUT_VALUE.has(name) && !/[\d+-]/.test(text[end] ?? ''))) return name;
  }
  return undefined;
}
