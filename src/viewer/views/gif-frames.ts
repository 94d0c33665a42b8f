import { GifReader } from 'omggif';

const CLEARS = 2;

/** A GIF's frames, drawn on demand into one buffer, so a long movie costs no more memory than a short one. */
export class GifFrames {
  readonly width: number;
  readonly height: number;
  readonly count: number;
  private readonly reader: GifReader;
  private readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  private drawn = -1;

  constructor(bytes: Uint8Array) {
    this.reader = new GifReader(bytes);
    ({ width: this.width, height: this.height } = this.reader);
    this.count = this.reader.numFrames();
    this.pixels = new Uint8ClampedArray(this.width * this.height * 4);
  }

  milliseconds(frame: number): number {
    return this.reader.frameInfo(frame).delay * 10;
  }

  /** RGBA, valid until the next call. A frame holds only what changed, so going back starts from the first. */
  pixelsOf(frame: number): Uint8ClampedArray<ArrayBuffer> {
    if (frame < this.drawn) {
      this.pixels.fill(0);
      this.drawn = -1;
    }
    while (this.drawn < frame) {
      if (this.drawn >= 0) this.disposeOf(this.drawn);
      this.reader.decodeAndBlitFrameRGBA(++this.drawn, this.pixels);
    }
    return this.pixels;
  }

  private disposeOf(frame: number): void {
    const { disposal, x, y, width, height } = this.reader.frameInfo(frame);
    if (disposal !== CLEARS) return;
    for (let row = y; row < y + height; row++) {
      const start = (row * this.width + x) * 4;
      this.pixels.fill(0, start, start + width * 4);
    }
  }
}
