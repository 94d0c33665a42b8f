// A level's information, names and comment.
import {
  decodeUserText,
  described,
  inFile,
  macRoman,
  optional,
  string,
  within,
  withLineFeeds,
} from '../../../binary/index.js';
import { comment, environment, infoRecordOf, LONGEST_COMMENT, menuEntry } from '../maps/info.js';
import { asStored, type EditedLevel, withChange } from './edited-level.js';
import { changeOf } from './field-changes.js';
import { defineLevelOperation, defineOperation, type EditContext, inEachLevel } from './operation.js';
import { doubtfulEdit, refusal } from './rules.js';

const infoChange = changeOf(
  infoRecordOf(environment).fields,
  'environment',
  'physicsModel',
  'landscape',
  'missionFlags',
  'environmentFlags',
  'gameTypes',
);

const LANDSCAPES = 4;

const setInfo = defineLevelOperation(
  "Changes the mission and level information, and the menus' copy of it.",
  { set: infoChange },
  ({ set }, level, context) =>
    within(['set'], () => {
      const { short: _, ...whole } = level.tables.info;
      const info = withChange(level.layout.tables.info, set.gameTypes ? whole : level.tables.info, set);
      level.put('info', info);
      const { missionFlags, environmentFlags, gameTypes } = set;
      if (level.menu) level.putMenu(withChange(menuEntry, level.menu, { missionFlags, environmentFlags, gameTypes }));
      const namesLandscape = level.layout.engine === 'marathon2' && !info.environmentFlags.includes('songIsMusic');
      if (set.landscape !== undefined && namesLandscape && (info.landscape < 0 || info.landscape >= LANDSCAPES))
        context.warn(doubtfulEdit, `the landscapes are 0 to ${LANDSCAPES - 1}`, { path: ['set', 'landscape'] });
    }),
);

/** The field has two bytes more, for the zero that ends the name and for padding. */
const levelName = string({ maxLength: 64 });

/** Errors in a text are placed at the operation's key, and not at the record's. */
function storable(name: string, key: string): string {
  if (name.includes('\0')) throw refusal('the text holds a zero character, which would end it early', key);
  return macRoman.decode(within([key], () => macRoman.encode(name)));
}

const NAME_KEYS = ['name', 'automap', 'menu'] as const;

function setMenuName(name: string, level: EditedLevel, context: EditContext): void {
  if (!level.menu && name !== level.tables.info.name) {
    context.map.addMenus();
    const message = "the map was given a merged map's directory to hold the second name; editors may drop it";
    context.warn(doubtfulEdit, message, { path: ['menu'] });
  }
  if (level.menu) level.putMenu({ ...level.menu, name });
}

const setName = defineLevelOperation(
  "Changes a level's names.",
  {
    name: optional(described('Both names.', levelName)),
    automap: optional(described('The name on the overhead map.', levelName)),
    menu: optional(described('The name in the level menus and on the metaserver.', levelName)),
  },
  (given, level, context) => {
    const broken = NAME_KEYS.find((key) => /\p{Cc}/u.test(given[key] ?? ''));
    if (broken) throw refusal('a name cannot have a line break, a tab or another control character', broken);
    const [name, automap = name, menu = name] = NAME_KEYS.map((key) =>
      given[key] === undefined ? undefined : storable(given[key], key),
    );
    if (automap === undefined && menu === undefined) throw refusal('give "name", "automap" or "menu"');
    const menuName = menu ?? level.menu?.name ?? level.tables.info.name;
    if (automap !== undefined) level.put('info', { ...level.tables.info, name: automap });
    setMenuName(menuName, level, context);
  },
);

function commentText({ text, file }: { text?: string; file?: string }, context: EditContext): string {
  if (text !== undefined && file === undefined) return storable(withLineFeeds(text), 'text');
  if (file === undefined || text !== undefined) throw refusal('give either "text" or "file"');
  const { name, bytes } = context.input(file);
  const content = inFile(name, () => storable(withLineFeeds(decodeUserText(bytes)).trimEnd(), 'file'));
  if (content.length <= LONGEST_COMMENT) return content;
  throw refusal(`${name} has ${content.length} characters; the limit is ${LONGEST_COMMENT}`, 'file');
}

const setComment = defineOperation(
  "Sets JUICE's level comment, from a text or from a file that is given with the map.",
  { text: optional(string({ maxLength: LONGEST_COMMENT })), file: optional(string()) },
  (given, levels, context) => {
    const stored = asStored(comment, { text: commentText(given, context) });
    inEachLevel(levels, context, (level) => {
      if (level.tables.comment?.text !== stored.text) level.put('comment', stored);
    });
  },
);

const removeComment = defineLevelOperation('Removes the level comment.', {}, (_, level) =>
  level.put('comment', undefined),
);

export const infoOperations = { setInfo, setName, setComment, removeComment };
