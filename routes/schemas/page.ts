import { type TSchema, Type } from '@sinclair/typebox';

export const PAGE_QUERY = {
  page: Type.Optional(Type.Integer({ minimum: 1, default: 1, description: 'Counted from 1.' })),
  perPage: Type.Optional(Type.Integer({ minimum: 1, maximum: 1000, default: 100 })),
};

export const pageSchema = (name: string, item: TSchema) =>
  Type.Object({
    page: Type.Integer(),
    perPage: Type.Integer(),
    total: Type.Integer({ description: 'On all pages.' }),
    [name]: Type.Array(item),
  });

export function pageOf<T>(all: readonly T[], query: { page?: number; perPage?: number }) {
  const { page, perPage } = query as Required<typeof query>;
  return { page, perPage, total: all.length, items: all.slice((page - 1) * perPage, page * perPage) };
}
