import { IconButton } from './buttons.js';

interface Props {
  /** "frame", "page". */
  noun: string;
  at: number;
  count: number;
  onStep(at: number): void;
}

/** Steps go round at both ends. */
export const Stepper = ({ noun, at, count, onStep }: Props) => (
  <div class="stepper">
    <IconButton
      icon="previous"
      label={`Previous ${noun}`}
      disabled={count < 2}
      onClick={() => onStep((at + count - 1) % count)}
    />
    <IconButton icon="next" label={`Next ${noun}`} disabled={count < 2} onClick={() => onStep((at + 1) % count)} />
    <input
      type="range"
      aria-label={noun}
      min={0}
      max={count - 1}
      value={at}
      disabled={count < 2}
      onInput={(event) => onStep(event.currentTarget.valueAsNumber)}
    />
    <span class="count">
      {at + 1} / {count}
    </span>
  </div>
);
