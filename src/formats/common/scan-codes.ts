/** The keys of a PC keyboard by their scan codes, for `named`. The cursor keys share theirs with the number pad. */
export const KEY_NAMES: readonly (string | undefined)[] = [
  undefined,
  ...`escape digit1 digit2 digit3 digit4 digit5 digit6 digit7 digit8 digit9 digit0 minus equals backspace tab
    q w e r t y u i o p leftBracket rightBracket enter control a s d f g h j k l semicolon quote backquote leftShift
    backslash z x c v b n m comma period slash rightShift padStar alt space capsLock f1 f2 f3 f4 f5 f6 f7 f8 f9 f10
    numLock scrollLock home up pageUp padMinus left pad5 right padPlus end down pageDown insert delete systemRequest
    - extraBackslash f11 f12`
    .split(/\s+/)
    .map((name) => (name === '-' ? undefined : name)),
];
