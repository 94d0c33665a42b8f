import { useLayoutEffect, useState } from 'preact/hooks';
import { Icon } from '../controls/icon.js';
import { droppedFiles } from './gather-files.js';
import { openFiles } from './upload.js';

/** Files may be dropped anywhere on the page. */
export function DropTarget() {
  const [isOver, setOver] = useState(false);
  useLayoutEffect(() => {
    const stop = new AbortController();
    const on = (type: 'dragover' | 'dragleave' | 'drop', react: (event: DragEvent, transfer: DataTransfer) => void) =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          react(event, event.dataTransfer);
        },
        { signal: stop.signal },
      );
    on('dragover', () => setOver(true));
    on('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null));
    on('drop', (_, transfer) => {
      setOver(false);
      openFiles(droppedFiles(transfer));
    });
    return () => stop.abort();
  }, []);
  if (!isOver) return null;
  return (
    <div class="drop-veil">
      <Icon name="upload" />
      Drop to open
    </div>
  );
}
