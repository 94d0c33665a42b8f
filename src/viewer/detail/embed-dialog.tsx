import { useState } from 'preact/hooks';
import { assetPageUrl, embedUrl, fileUrl } from '../api/links.js';
import type { Workspace } from '../browser/workspace.js';
import { titleOf } from '../catalogue/catalogue.js';
import { isPictorial, type View, wishesFor } from '../catalogue/views.js';
import { CopyButton } from '../controls/buttons.js';
import { Dialog } from '../controls/dialog.js';
import { Expiry } from '../pages/keeping.js';
import type { Subject } from '../views/subject.js';
import { embedCodes } from './embed-code.js';

const SCALES = [1, 2, 3, 4, 8];
const LONGEST_SCALED_SIDE = 2048;

interface Props {
  workspace: Workspace;
  subject: Subject;
  view: View;
  onClose(): void;
}

export function EmbedDialog({ workspace, subject: { asset, stretch }, view, onClose }: Props) {
  const { bundle } = workspace.catalogue;
  const { path, width = Infinity, height = Infinity } = view.file;
  const scales = SCALES.filter((scale) => Math.max(width, height) * scale <= LONGEST_SCALED_SIDE);
  const [scale, setScale] = useState(1);
  const conversion = {
    scale: scale > 1 ? scale : undefined,
    aspect: stretch?.isOn && scales.length > 0 ? 'dos' : undefined,
  };
  const codes = embedCodes({
    title: titleOf(asset),
    pageUrl: assetPageUrl(bundle, asset.id),
    frameUrl: embedUrl(bundle, asset.id, {
      ...wishesFor(view),
      aspect: stretch?.isOn === false ? 'square' : undefined,
    }),
    frameHeight: view.type === 'sound' || view.type === 'synthesised' ? 200 : 480,
    pictureUrl: isPictorial(view) ? fileUrl(bundle, path, conversion) : undefined,
  });
  return (
    <Dialog title="Embed" onClose={onClose}>
      {scales.length > 1 && (
        <label class="actions">
          Picture size
          <select onChange={(event) => setScale(scales[event.currentTarget.selectedIndex])}>
            {scales.map((each) => (
              <option key={each}>{each}×</option>
            ))}
          </select>
        </label>
      )}
      {codes.map(([language, code]) => (
        <section key={language} class="snippet" aria-label={language}>
          <h3 class="overline">{language}</h3>
          <code>{code}</code>
          <CopyButton icon="embed" label="Copy" text={code} />
        </section>
      ))}
      <Expiry {...workspace.keeping} />
    </Dialog>
  );
}
