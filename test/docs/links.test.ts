import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const pages = readdirSync('docs', { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name));

const links = ['README.md', ...pages].flatMap((page) =>
  Array.from(readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#\s]+)/g), ([, target]) => ({
    page,
    target: join(dirname(page), target),
  })),
);

test('every link between pages leads to a file', () => {
  expect(links.filter(({ target }) => !existsSync(target))).toEqual([]);
});

test('every page is linked to', () => {
  expect(pages.filter((page) => !links.some(({ target }) => target === page))).toEqual([]);
});
