import { useState } from 'preact/hooks';
import { useLoaded } from '../hooks.js';
import { getStart } from '../views/text-views.js';
import { counted } from '../wording.js';
import { paletteOf } from './picture-palette.js';

const HEADER_BYTES = 16 * 1024;

export function Palette({ url }: { url: string }) {
  const colours = useLoaded(url, async (signal) => paletteOf(await getStart(url, HEADER_BYTES, signal))).value;
  const [pointed, setPointed] = useState<string>();
  if (!colours?.length) return null;
  return (
    <section>
      <h2 class="overline">
        Palette <span class="count">{pointed ?? counted(colours.length, 'colour')}</span>
      </h2>
      <div class="swatches" onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setPointed(undefined)}>
        {colours.map(({ rgb, isTransparent }, index) => {
          const label = `${index}: ${isTransparent ? 'transparent' : rgb}`;
          return (
            <i
              key={index}
              role="img"
              aria-label={label}
              class={isTransparent ? 'clear' : undefined}
              style={isTransparent ? undefined : { backgroundColor: rgb }}
              onPointerEnter={() => setPointed(label)}
            />
          );
        })}
      </div>
    </section>
  );
}
