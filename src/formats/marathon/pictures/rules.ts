import { defineRule } from '../../kit.js';

export const undrawnOpcodes = defineRule(
  'marathon/undrawn-opcodes',
  'warning',
  'A PICT draws lines, shapes or text, or masks its pixels. The PNG does not show that.',
  'Flatten the picture in a program that draws PICT files, and put the result in place of the PNG.',
);
export const coloursRounded = defineRule(
  'marathon/colours-rounded',
  'warning',
  'A 16-bit picture holds five bits a channel, so colours of its PNG were rounded.',
  'For exact colours in a PICT, set "depth" to 32.',
);
