import { numbersInOrder } from './numbers.js';

export { i8, u8 } from './numbers.js';
export const { u16, i16, u24, u32, i32, f32 } = numbersInOrder(true);
