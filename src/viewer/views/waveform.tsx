/** Scaled to its loudest stretch. */
export function Waveform({ peaks, played = 1 }: { peaks: readonly number[]; played?: number }) {
  const loudest = Math.max(...peaks, 0.05);
  const bars = peaks.map((peak, at) => {
    const half = Math.max((peak / loudest) * 50, 0.6).toFixed(1);
    return `M${at + 0.5} -${half}V${half}`;
  });
  const split = Math.round(played * peaks.length);
  return (
    <svg class="waveform" viewBox={`0 -50 ${peaks.length} 100`} preserveAspectRatio="none" aria-hidden="true">
      <path class="played" d={bars.slice(0, split).join('')} />
      <path d={bars.slice(split).join('')} />
    </svg>
  );
}
