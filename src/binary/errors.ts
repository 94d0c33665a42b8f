/** The keys and indices that lead to a value in a model. */
export type FieldPath = readonly (string | number)[];

/** Where something is: in a game file (`offset`), a model (`path`) or a file of a tree (`file`, `line`, `column`). */
export interface Place {
  offset?: number;
  path?: FieldPath;
  file?: string;
  line?: number;
  column?: number;
}

/** Bad input in one asset. The tree adds the asset's name and carries on with the others. */
export class FormatError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
  }
}

/** The bytes of a game file are not what the format allows. */
export const damaged = (message: string, offset: number, path?: FieldPath) =>
  new FormatError('damaged', message, { offset, path });

/** The bytes are sound, but of a variant that we do not read. */
export const unsupported = (message: string, offset: number) => new FormatError('unsupported', message, { offset });

/** An edit that the format cannot hold. Name the limit in the message. */
export const doesNotFit = (message: string, place?: Place) => new FormatError('does-not-fit', message, place);

/** Puts `steps` in front of the error's field path. */
export function under(error: unknown, ...steps: FieldPath): unknown {
  if (error instanceof FormatError) error.place.path = [...steps, ...(error.place.path ?? [])];
  return error;
}

function amending<T>(work: () => T, amend: (error: unknown) => unknown): T {
  try {
    const result = work();
    return result instanceof Promise ? (result.catch((error) => Promise.reject(amend(error))) as T) : result;
  } catch (error) {
    throw amend(error);
  }
}

/** Runs `work`, so that its errors, thrown or rejected, are placed under `path` in the model. */
export const within = <T>(path: FieldPath, work: () => T): T => amending(work, (error) => under(error, ...path));

/** Runs `work`, so that its errors are placed in `file`, which is named as the model names it. */
export const inFile = <T>(file: string, work: () => T): T =>
  amending(work, (error) => {
    if (error instanceof FormatError) error.place.file ??= file;
    return error;
  });

/** The result of `work`, or undefined if its input was bad: for siblings and kept bytes, which may be anything. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}

export const showPath = (path: FieldPath) =>
  path.map((step, at) => (typeof step === 'number' ? `[${step}]` : at === 0 ? step : `.${step}`)).join('');

export const parsePath = (text: string): FieldPath =>
  Array.from(text.matchAll(/\[(\d+)\]|[^.[\]]+/g), ([key, index]) => (index === undefined ? key : Number(index)));
