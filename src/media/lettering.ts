import { fillBox, type IndexedImage } from './image.js';

// Capitals of three by five pixels. Each digit is a row, and its bits are the pixels from left to right.
const GLYPHS = new Map(
  `A25755 B65656 C34443 D65556 E74647 F74644 G34553 H55755 I72227 J11152 K55655 L44447 M57755 N65555 O25552 P65644 Q25563
   R65655 S34216 T72222 U55557 V55552 W55775 X55255 Y55222 Z71247 075557 126227 261247 361216 455711 574616 634757 771222
   875757 975716 .00002 ,00024 :02020 ;02024 !22202 ?61202 -00700 +02720 =07070 /11244 (12221 )42224 [32223 ]62226 <12421
   >42124 '22000 "55000 _00007 *52500 #57575 %51245 &25253 ^25000`
    .split(/\s+/)
    .map((entry) => [entry[0], Array.from(entry.slice(1), Number)]),
);

/** With the gap that follows a letter. */
export const LETTER = { width: 4, height: 6 };

export const textWidth = (text: string, scale = 1) => Math.max(0, text.length * LETTER.width - 1) * scale;

/** Labels a preview, from the text's top left corner. Accents are dropped, and other characters become "?". */
export function drawText(target: IndexedImage, text: string, x: number, y: number, index: number, scale = 1): void {
  for (let at = 0; at < text.length; at++) {
    if (text[at].trim() === '') continue;
    const rows = GLYPHS.get(text[at].normalize('NFD')[0].toUpperCase()) ?? GLYPHS.get('?') ?? [];
    for (const [row, bits] of rows.entries()) {
      for (let column = 0; column < 3; column++) {
        const dot = { x: x + (at * LETTER.width + column) * scale, y: y + row * scale, width: scale, height: scale };
        if (bits & (4 >> column)) fillBox(target, dot, index);
      }
    }
  }
}
