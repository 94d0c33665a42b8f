import { useEffect, useState } from 'preact/hooks';

export interface Replacement {
  content: Blob;
  /** For showing it in the original's place. */
  url: string;
}

/** The user's files in place of the tree's, by path. They live in this tab alone. */
export interface Changes {
  files: ReadonlyMap<string, Replacement>;
  replace(path: string, file: File, type: string): Promise<void>;
  undo(path: string): void;
}

export function useChanges(onReplace: () => void): Changes {
  const [files, setFiles] = useState<ReadonlyMap<string, Replacement>>(new Map());

  function change(path: string, content?: Blob): void {
    setFiles((before) => {
      const after = new Map(before);
      URL.revokeObjectURL(before.get(path)?.url ?? '');
      if (content) after.set(path, { content, url: URL.createObjectURL(content) });
      else after.delete(path);
      return after;
    });
  }

  useEffect(() => {
    if (files.size === 0) return;
    const warn = (event: Event) => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [files.size]);

  return {
    files,
    async replace(path, file, type) {
      // A copy, since a browser refuses to read a file that was saved again after it was picked.
      change(path, new Blob([await file.arrayBuffer()], { type }));
      onReplace();
    },
    undo: change,
  };
}
