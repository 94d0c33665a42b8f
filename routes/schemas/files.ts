import { Type } from '@sinclair/typebox';
import { choice } from '../../src/service/operation.js';
import { about } from './kit.js';

export const ASSET_QUERY = {
  kind: Type.Optional(Type.String({ description: 'Kinds, separated by commas.', examples: ['image,animation'] })),
  format: Type.Optional(about("Formats' ids, separated by commas.")),
  q: Type.Optional(Type.String({ maxLength: 200, description: 'Words that the id or name has, in any letter case.' })),
};

export const FILE_PARAMS = Type.Object({
  id: about('The id of a bundle.'),
  '*': Type.String({ description: 'The path in the bundle.', examples: ['SHRINE.BK/background.png'] }),
});

export const FILE_QUERY = Type.Object({
  scale: Type.Optional(
    Type.Integer({ minimum: 1, maximum: 16, description: 'Enlarge a picture, keeping its pixels crisp.' }),
  ),
  aspect: Type.Optional(choice(['dos', 'square'], { description: '`dos` makes a picture a fifth taller.' })),
  thumbnail: Type.Optional(
    Type.Integer({
      minimum: 8,
      maximum: 1024,
      description: 'Shrink a picture to fit a square of this side. It is a still PNG unless `format` says otherwise.',
    }),
  ),
  format: Type.Optional(
    choice(['png', 'webp', 'gif', 'wav'], {
      description: 'Convert a picture. `wav` renders the music or AdLib effect that the file belongs to.',
    }),
  ),
  download: Type.Optional(about('With any value or none, browsers save the file rather than show it.')),
});
