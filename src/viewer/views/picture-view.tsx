import { useState } from 'preact/hooks';
import { getJson } from '../api/request.js';
import { titleOf } from '../catalogue/catalogue.js';
import { MediaImage } from '../controls/media-image.js';
import { Pending } from '../controls/notices.js';
import { Stepper } from '../controls/stepper.js';
import { type Size, useLoaded } from '../hooks.js';
import { baseName } from '../wording.js';
import type { Marker } from './markers.js';
import { Stage } from './stage.js';
import type { ViewProps } from './subject.js';

export function PictureView({ subject, view }: ViewProps) {
  const [at, setAt] = useState(0);
  const [loaded, setLoaded] = useState<Size & { url: string }>();
  const [failed, setFailed] = useState<string>();
  const file = view.files?.[at] ?? view.file;
  const url = subject.url((view.scalable ?? file).path);
  const markers = useLoaded(file.markers, async (signal) =>
    file.markers ? (await getJson<{ markers: Marker[] }>(subject.url(file.markers), signal)).markers : undefined,
  );
  if (failed === url) return <Pending of={{ error: `${file.path} cannot be shown` }} />;

  // The manifest has no size for an SVG or a JPEG, and a replacement may have another.
  const size = loaded?.url === url ? loaded : { width: file.width ?? 640, height: file.height ?? 400 };
  const controls = view.files && (
    <>
      <Stepper noun="picture" at={at} count={view.files.length} onStep={setAt} />
      <code class="faint">{baseName(file.path)}</code>
    </>
  );
  return (
    <Stage subject={subject} size={size} markers={markers.value} controls={controls}>
      <MediaImage
        url={url}
        alt={titleOf(subject.asset)}
        onLoad={(image) => setLoaded({ url, width: image.naturalWidth, height: image.naturalHeight })}
        onError={() => setFailed(url)}
      />
    </Stage>
  );
}
