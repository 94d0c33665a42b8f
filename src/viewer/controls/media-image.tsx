import { useMediaUrl } from '../api/media.js';

interface Props {
  url: string;
  alt: string;
  class?: string;
  onLoad?(image: HTMLImageElement): void;
  onError?(): void;
}

export function MediaImage({ url, alt, class: look, onLoad, onError }: Props) {
  const { value } = useMediaUrl(url);
  if (!value) return null;
  return (
    <img
      class={look}
      src={value}
      alt={alt}
      draggable={false}
      onLoad={(event) => onLoad?.(event.currentTarget)}
      onError={onError}
    />
  );
}
