export * as archives from '@camoto/gamearchive';
export * as graphics from '@camoto/gamegraphics';
