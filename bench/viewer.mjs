// How long the page's main thread works on a large bundle: node bench/viewer.mjs SERVICE_URL BUNDLE_ID
// It counts CPU time, and needs `chromium` on the PATH.
import { execSync } from 'node:child_process';
import { chromium } from 'playwright-core';

const [service, bundle] = process.argv.slice(2);
const RUNS = 5;
const SCREENS = 20;
const WORD = 'animation';

const browser = await chromium.launch({
  executablePath: execSync('command -v chromium').toString().trim(),
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ],
});

/** Milliseconds for each action, in a browser with an empty cache. */
async function measure() {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: 'reduce' });
  await page.goto(service);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busy = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
  const drawn = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  const costs = {};
  async function time(name, times, act) {
    const before = await busy();
    for (let at = 0; at < times; at++) await act(at).then(drawn);
    costs[name] = (((await busy()) - before) * 1000) / times;
  }

  await time('opening the bundle', 1, async () => {
    await page.evaluate((id) => location.assign(`#bundle=${id}&kind=image`), bundle);
    await page.waitForFunction(() => document.querySelector('.card'), null, { polling: 200 });
  });
  await time('scrolling by a screen', SCREENS, () =>
    page.evaluate(() => document.querySelector('.grid').scrollBy(0, 850)),
  );
  const cards = await page.locator('.card').count();
  await page.keyboard.press('/');
  await time('typing a letter of a search', WORD.length, (at) => page.keyboard.press(WORD[at]));
  await page.close();
  return { costs, cards };
}

const runs = [];
while (runs.length < RUNS) runs.push(await measure());
await browser.close();

const { total } = await (await fetch(`${service}/v1/bundles/${bundle}/assets?perPage=1`)).json();
console.log(`${total} assets, ${runs[0].cards} cards in the document; medians of ${RUNS} runs`);
for (const name of Object.keys(runs[0].costs)) {
  const sorted = runs.map(({ costs }) => costs[name]).sort((a, b) => a - b);
  console.log(`${name}: ${sorted[RUNS >> 1].toFixed(0)} ms`);
}
