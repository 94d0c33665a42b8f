// Where things are among an OPL2's registers.

/** Samples a second: the card's clock of 3.58 MHz, divided by 72. */
export const CHIP_RATE = 49_716;
export const CHANNELS = 9;

/** Add an operator's offset. In the order of `FmOperator`. */
export const OPERATOR_REGISTERS = [0x20, 0x40, 0x60, 0x80, 0xe0];
export const LEVEL = 0x40;

/** Add a channel's number. */
export const [FREQUENCY, KEY, FEEDBACK] = [0xa0, 0xb0, 0xc0];
export const KEY_DOWN = 0x20;

export const modulatorOffset = (channel: number) => Math.floor(channel / 3) * 8 + (channel % 3);
export const carrierOffset = (channel: number) => modulatorOffset(channel) + 3;
