import { AnnouncedFailure } from './controls/notices.js';
import { BundlePage } from './pages/bundle-page.js';
import { DropTarget } from './pages/drop-target.js';
import { Home } from './pages/home.js';
import { KeyDialog } from './pages/key-dialog.js';
import { UploadDialog } from './pages/upload.js';
import { place } from './place.js';
import { start } from './start.js';
import { useWatched } from './stored.js';

function Page({ sample }: { sample: string[] }) {
  const here = useWatched(place);
  return (
    <>
      {here.bundle ? <BundlePage key={here.bundle} bundle={here.bundle} here={here} /> : <Home sample={sample} />}
      <DropTarget />
      <UploadDialog />
      <AnnouncedFailure />
      <KeyDialog />
    </>
  );
}

start<{ sample: string[] }>((data) => <Page {...data} />);
