import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import type { Asset } from '../../src/index.js';
import { describeWith } from '../support/needs.js';
import { SAMPLE, sharedService } from '../support/service.js';
import { button, cardTitles, clipboard, eventually, linkTo, naturalSize, sharedBrowser } from './browser.js';
import { LEVEL_NAME, MIXED } from './fixtures.js';

const service = sharedService();
let bundle = '';
let level: Asset;
beforeAll(async () => {
  bundle = await service.convert('decode', { file: { ...SAMPLE, ...MIXED } });
  [level] = (await service.json(`/v1/bundles/${bundle}/assets?kind=level`)).assets;
});

/** Another site, for as long as the test runs. */
async function startSite(answer) {
  const server = createServer(answer).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

const startWiki = (html) => startSite((_, response) => response.setHeader('content-type', 'text/html').end(html));

describe("the viewer's routes", () => {
  test('only our own scripts may run, and only an embed may be framed', async () => {
    const policyOf = async (path) => (await service.request(path)).headers.get('content-security-policy');
    const [page, embed] = [await policyOf('/'), await policyOf(`/embed/${bundle}/SHRINE.BK`)];
    expect(embed).toMatch(/^default-src 'none'; script-src 'self';/);
    expect(embed).not.toMatch(/unsafe|http|\*|frame-ancestors/);
    expect(page).toBe(`${embed}; frame-ancestors 'none'`);
  });

  test("a name is text in an embed's document", async () => {
    const path = level.id.split('/').map(encodeURIComponent).join('/');
    const html = await (await service.request(`/embed/${bundle}/${path}`)).text();
    expect(html).toContain('<title>&#60;script&#62;alert(1)');
    expect(html.match(/<script/g)).toHaveLength(1);
  });

  test('an embed of what is not there is a 404', async () => {
    const statusOf = async (path) => (await service.request(`/embed/${path}`)).status;
    expect([await statusOf(`${bundle}/NONE`), await statusOf(`${'0'.repeat(32)}/SHRINE.BK`)]).toEqual([404, 404]);
  });

  test('the script is sent again only if it has changed', async () => {
    const { headers } = await service.request('/viewer/page.js');
    expect([headers.get('content-type'), headers.get('cache-control')]).toEqual([
      'text/javascript; charset=utf-8',
      'no-cache',
    ]);
    const statusWith = async (tag) =>
      (await service.request('/viewer/page.js', { headers: { 'if-none-match': tag } })).status;
    expect([await statusWith(headers.get('etag')), await statusWith('"old"')]).toEqual([304, 200]);
  });
});

describeWith('chromium', 'embedding in another site', () => {
  const visit = sharedBrowser();
  const frameOf = (path, attributes = '') =>
    `<iframe src="${service.url}/embed/${bundle}/${path}" width=640 height=480 ${attributes}></iframe>`;

  async function copyEmbed(page, language) {
    const snippet = page.getByRole('region', { name: language, exact: true });
    await button(snippet, 'Copy').click();
    await button(snippet, 'Copied').waitFor();
    return clipboard(page);
  }

  test('the copied iframe shows the level under its name, and links back to it', async () => {
    const page = await visit(linkTo(service, { bundle, asset: level.id }));
    await button(page, 'Copy embed').click();
    const wiki = await visit(await startWiki(await copyEmbed(page, 'HTML')));
    expect(await wiki.locator('iframe').getAttribute('title')).toBe(LEVEL_NAME);
    const frame = wiki.frameLocator('iframe');
    await frame.getByLabel('Go to an object').waitFor();
    const back = await visit(await frame.getByRole('link', { name: LEVEL_NAME }).getAttribute('href'));
    expect(await back.locator('.detail h1').textContent()).toBe(LEVEL_NAME);
  });

  test('the copied picture has the chosen size and aspect, in HTML, Markdown and MediaWiki', async () => {
    const page = await visit(linkTo(service, { bundle, asset: 'SHRINE.BK/background' }));
    await button(page, 'Copy embed').click();
    await page.getByLabel('Picture size').selectOption('2×');
    const html = await copyEmbed(page, 'HTML picture');
    const [, inMarkdown] = /^\[!\[background\]\((\S+?)\)\]\(\S+\)$/.exec(await copyEmbed(page, 'Markdown'));
    const [, inWikitext] = /^\[\S+ (\S+\.png)\]$/.exec(await copyEmbed(page, 'MediaWiki'));
    const wiki = await visit(await startWiki(`${html}<img src="${inMarkdown}"><img src="${inWikitext}">`));
    expect(await Promise.all((await wiki.locator('img').all()).map(naturalSize))).toEqual(Array(3).fill([640, 480]));
  });

  test('a terminal finds its picture in a sandboxed iframe, without the manifest', async () => {
    const wiki = await visit('about:blank');
    const urls = [];
    wiki.on('request', (request) => urls.push(request.url()));
    await wiki.goto(await startWiki(frameOf('story.term.txt', 'sandbox="allow-scripts"')));
    await eventually(() => naturalSize(wiki.frameLocator('iframe').getByAltText('Picture 7'))).toEqual([8, 2]);
    expect(urls).toContain(`${service.url}/v1/formats`);
    expect(urls).not.toContain(`${service.url}/v1/bundles/${bundle}`);
  });

  test('a song is not synthesised until it is played', async () => {
    const page = await visit('about:blank');
    const rendered = [];
    page.on('request', (request) => request.url().includes('format=wav') && rendered.push(request.url()));
    await page.goto(`${service.url}/embed/${bundle}/SONG.IMF`);
    await button(page, 'Play').waitFor();
    expect(rendered).toEqual([]);
    await button(page, 'Play').click();
    await button(page, 'Pause').waitFor();
    expect(rendered).toHaveLength(1);
  });

  test('file, aspect and theme choose what is shown, and a wrong file lists the right ones', async () => {
    const embed = `${service.url}/embed/${bundle}`;
    const page = await visit(`${embed}/SHRINE.BK/background?aspect=square&theme=dark`, { colorScheme: 'light' });
    expect(await button(page, 'DOS aspect').getAttribute('aria-pressed')).toBe('false');
    expect(await page.evaluate(() => getComputedStyle(document.body).colorScheme)).toBe('dark');
    await page.goto(`${embed}/SHRINE.BK?file=SHRINE.BK.json`);
    expect(await page.locator('.model').textContent()).toContain('"omf/bk"');
    await page.goto(`${embed}/SHRINE.BK?file=none`);
    expect(await page.getByRole('alert').textContent()).toContain('SHRINE.BK/palette-0.png, SHRINE.BK.json');
  });

  test("the page and its embeds work below a proxy's path", async () => {
    const site = await startSite((incoming, response) => {
      if (!incoming.url.startsWith('/tools/')) return response.writeHead(404).end();
      const { method, headers } = incoming;
      const pass = (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers));
      incoming.pipe(request(service.url + incoming.url.slice('/tools'.length), { method, headers }, pass));
    });
    const page = await visit(`${site}/tools/`);
    await button(page, 'Open our sample').click();
    await eventually(() => cardTitles(page)).toContain('background');
    await page.goto(`${site}/tools/embed/${bundle}/SHRINE.BK/background`);
    await eventually(() => naturalSize(page.locator('.sheet img'))).toEqual([320, 200]);
  });
});
