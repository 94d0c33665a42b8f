import { Type } from '@sinclair/typebox';
import { choice } from '../../src/service/operation.js';
import { about, text } from './kit.js';
import { kind } from './results.js';

export const FORMAT = Type.Object(
  {
    id: Type.String({ examples: ['omf/bk'] }),
    game: text,
    gameTitle: text,
    aspect: choice(['dos', 'square'], { description: "With `dos`, the game's pixels were a fifth taller than wide." }),
    title: text,
    kind,
    sources: Type.Optional(about('What a user edits beside the model.')),
    previews: Type.Optional(text),
    unverified: Type.Optional(about('What no real file has confirmed.')),
    partOf: Type.Optional(Type.Array(text, { description: 'The formats whose models describe it, if it has none.' })),
    renderable: Type.Optional(Type.Boolean({ description: 'The files of such an asset take `?format=wav`.' })),
  },
  { $id: 'Format' },
);
