import { Option } from 'commander';

/** `--format`: text, which is the default, or one of `others`. */
export const reportFlag = (...others: string[]) =>
  new Option('--format <format>', 'how to print the result').choices(['text', ...others]).default('text');
