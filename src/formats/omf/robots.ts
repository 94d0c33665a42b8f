export const ROBOTS = [
  'jaguar',
  'shadow',
  'thorn',
  'pyros',
  'electra',
  'katana',
  'shredder',
  'flail',
  'gargoyle',
  'chronos',
  'nova',
] as const;
