// Code to paste into another site. A name from a game file stays text in each language.

export interface EmbedSource {
  title: string;
  /** These are percent-encoded. */
  pageUrl: string;
  frameUrl: string;
  frameHeight: number;
  pictureUrl?: string;
}

const oneLine = (text: string) => text.replace(/[\p{Cc}\s]+/gu, ' ').trim();

const entity = (mark: string) => `&#${mark.charCodeAt(0)};`;

const html = (text: string) =>
  oneLine(text)
    .replace(/&/g, '&amp;')
    .replace(/[<>"']/g, entity);

const markdown = (text: string) =>
  oneLine(text)
    .replace(/[\\`*_[\]!|~$]/g, '\\$&')
    .replace(/[&<>]/g, entity);

/** Templates, signatures, behaviour switches and bare links all start with punctuation. */
const wikitext = (text: string) => oneLine(text).replace(/[&<>"'[\]{}|~_:=]/g, entity);

export function embedCodes({ title, pageUrl, frameUrl, frameHeight, pictureUrl }: EmbedSource): [string, string][] {
  const size = `width="640" height="${frameHeight}"`;
  const frame = `<iframe src="${html(frameUrl)}" title="${html(title)}" ${size} loading="lazy" style="border:0;max-width:100%"></iframe>`;
  if (!pictureUrl) {
    return [
      ['HTML', frame],
      ['Markdown', `[${markdown(title)}](${pageUrl})`],
      ['MediaWiki', `[${pageUrl} ${wikitext(title)}]`],
    ];
  }
  return [
    ['HTML', frame],
    ['HTML picture', `<img src="${html(pictureUrl)}" alt="${html(title)}">`],
    ['Markdown', `[![${markdown(title)}](${pictureUrl})](${pageUrl})`],
    ['MediaWiki', `[${pageUrl} ${withPictureEnding(pictureUrl)}]`],
  ];
}

/** MediaWiki shows an address as a picture only if it ends as a picture's name does. */
function withPictureEnding(url: string): string {
  const [path, query] = url.split('?');
  return query ? `${url}#${path.slice(path.lastIndexOf('.'))}` : url;
}
