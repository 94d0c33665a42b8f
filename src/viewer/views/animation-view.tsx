import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { getBytes } from '../api/request.js';
import { IconButton } from '../controls/buttons.js';
import { Pending } from '../controls/notices.js';
import { Stepper } from '../controls/stepper.js';
import { prefersStillness, useLoaded, useShortcuts } from '../hooks.js';
import { GifFrames } from './gif-frames.js';
import { Stage } from './stage.js';
import type { Subject, ViewProps } from './subject.js';

export function AnimationView({ subject, view }: ViewProps) {
  const url = subject.url(view.file.path);
  const frames = useLoaded(url, async (signal) => new GifFrames(await getBytes(url, { signal })));
  return frames.value ? <Player subject={subject} frames={frames.value} /> : <Pending of={frames} />;
}

function Player({ subject, frames }: { subject: Subject; frames: GifFrames }) {
  const { width, height, count } = frames;
  const canvas = useRef<HTMLCanvasElement>(null);
  const [at, setAt] = useState(0);
  const [isPlaying, setPlaying] = useState(count > 1 && !prefersStillness());

  useLayoutEffect(() => {
    canvas.current?.getContext('2d')?.putImageData(new ImageData(frames.pixelsOf(at), width, height), 0, 0);
  }, [at]);

  useLayoutEffect(() => {
    if (!isPlaying) return;
    let frame = at;
    let due = performance.now() + frames.milliseconds(frame);
    let request = requestAnimationFrame(function tick(now) {
      if (now >= due) {
        frame = (frame + 1) % count;
        // Counting from when it was due keeps the pace, but not across the time that a tab was hidden.
        due = Math.max(due, now - 100) + frames.milliseconds(frame);
        setAt(frame);
      }
      request = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(request);
  }, [isPlaying]);

  const stepTo = (frame: number) => {
    setPlaying(false);
    setAt((frame + count) % count);
  };
  useShortcuts({ ',': () => stepTo(at - 1), '.': () => stepTo(at + 1) });

  const controls = (
    <>
      <IconButton
        icon={isPlaying ? 'pause' : 'play'}
        label={isPlaying ? 'Pause' : 'Play'}
        disabled={count < 2}
        onClick={() => setPlaying(!isPlaying)}
      />
      <Stepper noun="frame" at={at} count={count} onStep={stepTo} />
    </>
  );
  return (
    <Stage subject={subject} size={frames} controls={controls}>
      <canvas ref={canvas} width={width} height={height} />
    </Stage>
  );
}
