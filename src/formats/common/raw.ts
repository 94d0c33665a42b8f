import { listOf, object } from '../../binary/index.js';
import { defineFormat, fileRef } from '../kit.js';

/** One raw member is a bare `.bin` file. This model is written only for a damaged asset of several members. */
export const raw = defineFormat({
  id: 'common/raw',
  title: 'Bytes that no format understood',
  kind: 'raw',
  sources: 'the bytes as they are',
  model: object({ files: listOf(fileRef, { minItems: 1 }) }),
  decode: (bytes, context) => ({
    files: [bytes, ...context.companions.map((each) => each.bytes)].map((part, at) => context.file(`.${at}.bin`, part)),
  }),
  encode: ({ files }, context) => files.map((file) => context.file(file)),
});
