import {
  array,
  ByteReader,
  ByteWriter,
  cp437,
  damaged,
  described,
  doesNotFit,
  integer,
  junk,
  listOf,
  named,
  object,
  paddedText,
  record,
  string,
  trailingJunk,
  truth,
  type Value,
  within,
} from '../../binary/index.js';
import { i32 } from '../../binary/little-endian.js';
import { defineFormat, likely } from '../kit.js';

const LARGEST_SLOT = 4096;

const style = named(i32, ['colour', 'tiledPicture', 'picture', 'seeThrough', 'invisible']);
const box = { x: i32, y: i32, width: i32, height: i32 };

const header = record(
  {
    version: i32,
    length: i32,
    arrowKeysMoveFocus: truth(i32),
    firstJunk: junk(12),
    id: i32,
    secondJunk: junk(4),
    ...paddedText('name', 16, cp437),
    ...paddedText('pictureName', 16, cp437),
    memberJunk: junk(4),
    style,
    modal: truth(i32),
    fieldsOffset: i32,
    textsOffset: i32,
    firstFocus: described('The field that has the focus first, counted from 0.', i32),
    thirdJunk: junk(4),
    colour: i32,
    fieldCount: i32,
    ...box,
    shadow: truth(i32),
  },
  120,
);

const storedField = record(
  {
    type: named(i32, [
      'off',
      'text',
      'button',
      'input',
      'tickBox',
      'closeBox',
      'titleBar',
      'sunken',
      'raised',
      'icon',
      'activeArea',
      'activeArea2',
    ]),
    id: i32,
    hotKey: described('A scan code.', i32),
    firstJunk: junk(12),
    input: named(i32, ['any', 'capitals', 'digits']),
    secondJunk: junk(4),
    ...paddedText('name', 16, cp437),
    ...paddedText('memberName', 16, cp437),
    memberJunk: junk(4),
    ...paddedText('fontName', 16, cp437),
    fontJunk: junk(4),
    fontColour: i32,
    textSize: i32,
    style,
    colour: i32,
    highlightColour: i32,
    ticked: truth(i32),
    thirdJunk: junk(4),
    shadow: truth(i32),
    selectable: truth(i32),
    ...box,
    textOffset: i32,
    fourthJunk: junk(4),
  },
  148,
);

const slotOf = (size: number) => paddedText('text', size, cp437);

// Sizes and offsets follow from the rest, so the model has none.
const { length: _length, fieldsOffset: _fields, textsOffset: _texts, fieldCount: _count, ...shown } = header.fields;
const { textOffset: _text, ...shownOfField } = storedField.fields;

const field = object({
  ...shownOfField,
  textSize: described('The room for the text, with its closing zero.', integer(0, LARGEST_SLOT)),
  text: string(),
  textJunk: slotOf(0).textJunk,
});

function writeText(writer: ByteWriter, { text, textJunk, textSize }: Value<typeof field>): void {
  const { length } = text.normalize();
  if (length > 0 && length >= textSize)
    throw doesNotFit(`the text has ${length} characters, so textSize must be at least ${length + 1}`, {
      path: ['text'],
    });
  const slot = slotOf(textSize);
  writer.write(slot.text, text, 'text').write(slot.textJunk, textSize > 0 ? textJunk : undefined);
}

export const menuWindow = defineFormat({
  id: 'raptor/window',
  title: 'Menu window (_SWD)',
  kind: 'data',
  model: object({ ...shown, fields: listOf(field), trailingJunk }),

  identify: ({ name }) => (/_swd$/i.test(name) ? likely('it is named as a Raptor menu window') : undefined),

  decode(bytes) {
    const reader = new ByteReader(bytes);
    const { length: _, fieldsOffset, textsOffset: __, fieldCount, ...window } = reader.read(header);
    const stored = reader.seek(fieldsOffset).read(array(storedField, fieldCount), 'fields');
    let end = reader.offset;
    const fields = stored.map(({ textOffset, ...values }, at) =>
      within(['fields', at, 'text'], () => {
        const start = fieldsOffset + at * storedField.size;
        if (values.textSize > LARGEST_SLOT)
          throw damaged(`the text has room for ${values.textSize} characters; the limit is ${LARGEST_SLOT}`, start);
        const slot = slotOf(values.textSize);
        const text = reader.seek(start + textOffset).read(slot.text);
        end = Math.max(end, reader.offset);
        return { ...values, text, textJunk: reader.read(slot.textJunk) };
      }),
    );
    return { ...window, fields, trailingJunk: reader.seek(end).read(trailingJunk) };
  },

  encode(model) {
    const { fields } = model;
    const writer = new ByteWriter();
    writer.reserve(header.size + fields.length * storedField.size);
    const layout = { fieldsOffset: header.size, textsOffset: writer.offset, fieldCount: fields.length };
    for (const [at, each] of fields.entries()) {
      const start = header.size + at * storedField.size;
      writer.patch(start, storedField, { ...each, textOffset: writer.offset - start }, 'fields', at);
      within(['fields', at], () => writeText(writer, each));
    }
    writer.patch(0, header, { ...model, ...layout, length: writer.offset });
    return writer.write(trailingJunk, model.trailingJunk).finish();
  },
});
