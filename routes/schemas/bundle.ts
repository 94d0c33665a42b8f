import { Type } from '@sinclair/typebox';
import type { BundleStatus } from '../../src/service/store/bundles.js';
import { EXAMPLE_BUNDLE, text, time } from './kit.js';

export const BUNDLE_INFO = Type.Object(
  {
    id: text,
    operation: text,
    inputs: Type.Array(text, { description: 'The names of the first five files that were sent.' }),
    size: Type.Integer({ description: 'Of its zip, in bytes.' }),
    pinned: Type.Boolean(),
    expiresAt: Type.Union([time('It is removed some time after this.'), Type.Null()]),
  },
  {
    $id: 'BundleInfo',
    examples: [
      { id: EXAMPLE_BUNDLE, operation: 'decode', inputs: ['SHRINE.BK'], size: 48213, pinned: true, expiresAt: null },
    ],
  },
);

export const showBundle = ({ id, operation, inputs, zip, pinned, renewedAt }: BundleStatus, lifeMs: number) => ({
  id,
  operation,
  inputs,
  size: zip.size,
  pinned,
  expiresAt: pinned ? null : new Date(renewedAt + lifeMs).toISOString(),
});
