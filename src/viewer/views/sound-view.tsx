import { useEffect, useRef, useState } from 'preact/hooks';
import { objectUrl } from '../api/media.js';
import { request } from '../api/request.js';
import { Download, Toggle } from '../controls/buttons.js';
import { Icon } from '../controls/icon.js';
import { Failure, Pending } from '../controls/notices.js';
import { useLoaded } from '../hooks.js';
import { baseName, duration, number } from '../wording.js';
import type { ViewProps } from './subject.js';
import { readWave, type Wave } from './wave.js';
import { Waveform } from './waveform.js';

const BARS = 120;
const SEEK_STEPS = 1000;

export function SoundView({ subject, view }: ViewProps) {
  const isSynthesised = view.type === 'synthesised';
  const url = subject.url(view.file.path, { format: isSynthesised ? 'wav' : undefined });
  // A wiki's page may hold many songs, and each is megabytes.
  const [isWanted, setWanted] = useState(!(isSynthesised && subject.isEmbedded));
  const sound = useLoaded(isWanted && url, async (signal) => {
    if (!isWanted) return undefined;
    // Stepping past a song should not queue its rendering.
    if (isSynthesised) await new Promise((resolve) => setTimeout(resolve, 250));
    const blob = await (await request(url, { signal })).blob();
    return { src: objectUrl(blob, signal), wave: readWave(new Uint8Array(await blob.arrayBuffer()), BARS) };
  });
  if (!isWanted) {
    return (
      <div class="pending">
        <PlayButton isPlaying={false} onClick={() => setWanted(true)} />
      </div>
    );
  }
  if (!sound.value) return <Pending of={sound} label={isSynthesised ? 'Synthesising…' : undefined} />;
  const name = `${baseName(subject.asset.id)}.wav`;
  return <Player {...sound.value} name={name} startsAtOnce={isSynthesised && subject.isEmbedded} />;
}

const PlayButton = ({ isPlaying, onClick }: { isPlaying: boolean; onClick(): void }) => (
  <button type="button" class="button primary round" aria-label={isPlaying ? 'Pause' : 'Play'} onClick={onClick}>
    <Icon name={isPlaying ? 'pause' : 'play'} />
  </button>
);

const factsOf = ({ rate, bits, channels }: Wave) =>
  `${number(rate)} Hz · ${bits}-bit · ${['mono', 'stereo'][channels - 1] ?? `${channels} channels`}`;

function Player(props: { src: string; wave?: Wave; name: string; startsAtOnce?: boolean }) {
  const { src, wave, name, startsAtOnce } = props;
  const audio = useRef<HTMLAudioElement>(null);
  const [isPlaying, setPlaying] = useState(false);
  const [loops, setLoops] = useState(false);
  const [hasFailed, setFailed] = useState(false);
  const [{ now, length }, setClock] = useState({ now: 0, length: wave?.seconds ?? 0 });
  const readClock = () => setClock({ now: audio.current?.currentTime ?? 0, length: audio.current?.duration || length });

  // "timeupdate" comes four times a second, and most effects are shorter than one.
  useEffect(() => {
    if (!isPlaying) return;
    const timer = setInterval(readClock, 30);
    return () => clearInterval(timer);
  }, [isPlaying]);

  const played = length > 0 ? now / length : 0;
  const seek = (step: number) => {
    if (audio.current) audio.current.currentTime = (step / SEEK_STEPS) * length;
    readClock();
  };
  // A play() that is cut short by a pause rejects; a real fault arrives as "error".
  const toggle = () => (isPlaying ? audio.current?.pause() : audio.current?.play().catch(() => {}));
  return (
    <>
      <div class="sound">
        {/* biome-ignore lint/a11y/useMediaCaption: a game's sounds have none */}
        <audio
          ref={audio}
          src={src}
          loop={loops}
          autoplay={startsAtOnce}
          onPlay={() => setPlaying(true)}
          onPause={() => setPlaying(false)}
          onTimeUpdate={readClock}
          onDurationChange={readClock}
          onError={() => setFailed(true)}
        />
        {hasFailed ? (
          <Failure error="this browser cannot play the sound" />
        ) : (
          <PlayButton isPlaying={isPlaying} onClick={toggle} />
        )}
        <div class="track">
          <Waveform peaks={wave?.peaks ?? Array(BARS).fill(0)} played={played} />
          <input
            type="range"
            aria-label="Position"
            max={SEEK_STEPS}
            step={10}
            value={played * SEEK_STEPS}
            onInput={(event) => seek(event.currentTarget.valueAsNumber)}
          />
        </div>
      </div>
      <div class="toolbar">
        <span class="count">
          {duration(now, length)} / {duration(length)}
        </span>
        {wave && <span class="count facts">{factsOf(wave)}</span>}
        <div class="tools last">
          <Toggle label="Loop" pressed={loops} onChange={setLoops} />
          <Download url={src} name={name} label="Download as WAV" class="quiet square" />
        </div>
      </div>
    </>
  );
}
