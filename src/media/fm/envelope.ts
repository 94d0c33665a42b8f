// An OPL2 operator's loudness over time. Attenuation counts steps of 3/16 dB.

export const STEPS_A_DECIBEL = 16 / 3;
const SILENT = 511;

const FASTEST_RATE = 60;
/** The attack closes an eighth of its distance at each step, aiming this far past full loudness so that it arrives. */
const ATTACK_OVERSHOOT = 4.5;

/** `rate` is a register's four bits. Each doubles the speed, and `scaling` adds quarters of that for higher notes. */
function stepsASample(rate: number, scaling: number): number {
  if (rate === 0) return 0;
  const quarters = Math.min(rate * 4 + scaling, FASTEST_RATE);
  return (1 + (quarters & 3) / 4) * 2 ** ((quarters >> 2) - 13);
}

export class Envelope {
  private attenuation = SILENT;
  private stage: 'attack' | 'decay' | 'sustain' | 'release' = 'release';
  private attackFactor = 1;
  private decayStep = 0;
  private releaseStep = 0;
  private sustainLevel = 0;
  private holds = false;

  get isOver(): boolean {
    return this.attenuation >= SILENT && this.stage !== 'attack';
  }

  /** `onset` and `fade` are the registers 0x60 and 0x80. Unless it `holds`, it fades while the key is still down. */
  configure(onset: number, fade: number, holds: boolean, scaling: number): void {
    const attack = onset >> 4;
    const isInstant = attack > 0 && attack * 4 + scaling >= FASTEST_RATE;
    this.attackFactor = isInstant ? 0 : (7 / 8) ** stepsASample(attack, scaling);
    this.decayStep = stepsASample(onset & 15, scaling);
    this.releaseStep = stepsASample(fade & 15, scaling);
    // Each step of the level is 3 dB, but the last is 93.
    this.sustainLevel = (fade >> 4 === 15 ? 93 : (fade >> 4) * 3) * STEPS_A_DECIBEL;
    this.holds = holds;
  }

  /** An attack starts from the loudness that the last note has left. */
  press(): void {
    this.stage = 'attack';
  }

  release(): void {
    this.stage = 'release';
  }

  /** Writes the attenuation of the next `count` samples. */
  advance(levels: Int32Array, count: number): void {
    let { attenuation } = this;
    let at = 0;
    for (; at < count && this.stage === 'attack'; at++) {
      attenuation = Math.max(0, (attenuation + ATTACK_OVERSHOOT) * this.attackFactor - ATTACK_OVERSHOOT);
      if (attenuation === 0) this.stage = 'decay';
      levels[at] = attenuation;
    }
    for (; at < count && this.stage === 'decay'; at++) {
      if (attenuation >= this.sustainLevel) this.stage = 'sustain';
      else attenuation += this.decayStep;
      levels[at] = attenuation;
    }
    const step = this.stage === 'sustain' && this.holds ? 0 : this.releaseStep;
    for (; at < count; at++) {
      attenuation += step;
      levels[at] = attenuation;
    }
    this.attenuation = Math.min(attenuation, SILENT);
  }
}
