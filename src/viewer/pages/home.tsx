import { useEffect } from 'preact/hooks';
import { getFormats } from '../api/bundles.js';
import { request, serviceUrl } from '../api/request.js';
import { FilePicker } from '../controls/buttons.js';
import { Icon, type IconName } from '../controls/icon.js';
import { useLoaded } from '../hooks.js';
import { linkTo } from '../place.js';
import { useWatched } from '../stored.js';
import { pickedFiles } from './gather-files.js';
import { recent } from './recent.js';
import { TopBar } from './top-bar.js';
import { openFiles } from './upload.js';

const USES: [IconName, string, string][] = [
  ['level', 'Browse', 'Pan across levels, step through animations, play the sounds and read the terminals.'],
  ['replace', 'Mod', 'Replace a picture or a sound and get the game file back, with everything else as it was.'],
  ['embed', 'Share', 'Every asset has a link, and embed code for HTML, Markdown and MediaWiki.'],
];

const fetchSample = async (name: string) => ({
  name,
  content: await (await request(serviceUrl(`viewer/sample/${name}`))).blob(),
});

export function Home({ sample }: { sample: string[] }) {
  const formats = useLoaded('formats', getFormats).value ?? [];
  const games = new Set(formats.filter(({ game }) => game !== 'common').map(({ gameTitle }) => gameTitle));
  const opened = useWatched(recent);
  const onPick = (files: File[]) => openFiles(pickedFiles(files));
  useEffect(() => {
    document.title = 'Reliquary';
  }, []);
  return (
    <>
      <TopBar>
        <a class="button quiet last" href={serviceUrl('docs')}>
          API reference
        </a>
      </TopBar>
      <main class="home">
        <h1>
          See what is inside a <em>classic game</em>
        </h1>
        <p class="lead">Its files become pictures, sounds, maps and JSON, and turn back without losing a byte.</p>
        <section class="drop-zone" aria-label="Open files">
          <img src={serviceUrl('viewer/icon.svg')} alt="" />
          <h2>Drop game files, a folder or a zip</h2>
          <div class="actions">
            <FilePicker label="Choose files" class="primary" takes="files" onPick={onPick}>
              <Icon name="upload" /> Choose files
            </FilePicker>
            <FilePicker label="Choose a folder" class="" takes="folder" onPick={onPick}>
              <Icon name="folder" /> Choose a folder
            </FilePicker>
          </div>
          <p class="faint">
            Nothing at hand?{' '}
            <button type="button" class="link" onClick={() => openFiles(Promise.all(sample.map(fetchSample)))}>
              Open our sample
            </button>
          </p>
        </section>
        <ul class="games" aria-label="Supported games">
          {[...games].map((title) => (
            <li key={title}>{title}</li>
          ))}
        </ul>
        {opened.length > 0 && (
          <nav class="tiles" aria-label="Opened lately">
            <h2 class="overline">Opened lately</h2>
            {opened.map(({ bundle, title, about }) => (
              <a key={bundle} href={linkTo({ bundle })}>
                <strong>{title}</strong>
                <span class="faint">{about}</span>
              </a>
            ))}
          </nav>
        )}
        <div class="tiles uses">
          {USES.map(([icon, title, text]) => (
            <section key={title}>
              <h2>
                <Icon name={icon} /> {title}
              </h2>
              <p class="faint">{text}</p>
            </section>
          ))}
        </div>
      </main>
    </>
  );
}
