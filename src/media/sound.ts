/** Channels are interleaved. As in a WAV, 8-bit samples are unsigned and 16-bit ones signed. */
export interface Sound {
  /** Whole frames a second. */
  rate: number;
  channels: number;
  samples: Uint8Array | Int16Array;
}

/** A sound as a user's WAV holds it: of any depth, which is floating-point from -1 to 1 where it is not 8 or 16 bits. */
export interface AnySound extends Omit<Sound, 'samples'> {
  samples: Sound['samples'] | Float32Array;
}

export const frameCount = ({ samples, channels }: AnySound) => samples.length / channels;

export const bitsOf = ({ samples }: AnySound) => samples.BYTES_PER_ELEMENT * 8;
