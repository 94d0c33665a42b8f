import type { ComponentChildren } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { areReadsClosed, saveWithKey } from '../api/media.js';
import { Icon, type IconName } from './icon.js';
import { announceFailure } from './notices.js';

interface IconButtonProps {
  icon: IconName;
  label: string;
  onClick(): void;
  disabled?: boolean;
  pressed?: boolean;
}

export const IconButton = ({ icon, label, pressed, ...rest }: IconButtonProps) => (
  <button type="button" class="button quiet square" title={label} aria-label={label} aria-pressed={pressed} {...rest}>
    <Icon name={icon} />
  </button>
);

export const Toggle = (props: {
  label: string;
  title?: string;
  pressed: boolean;
  onChange(pressed: boolean): void;
}) => (
  <button
    type="button"
    class="button quiet"
    title={props.title}
    aria-pressed={props.pressed}
    onClick={() => props.onChange(!props.pressed)}
  >
    {props.label}
  </button>
);

interface DownloadProps {
  url: string;
  name: string;
  label: string;
  class: string;
  children?: ComponentChildren;
}

export function Download({ url, name, label, children, class: look }: DownloadProps) {
  const onClick = (event: Event) => {
    if (!areReadsClosed() || url.startsWith('blob:')) return;
    event.preventDefault();
    saveWithKey(url, name).catch(announceFailure);
  };
  return (
    <a class={`button ${look}`} href={url} download={name} title={label} aria-label={label} onClick={onClick}>
      <Icon name="download" />
      {children}
    </a>
  );
}

/** The clipboard API is missing on a plain http:// address other than localhost. */
async function copy(text: string, beside: HTMLElement): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  const field = Object.assign(document.createElement('textarea'), { value: text });
  beside.after(field);
  field.select();
  const wasCopied = document.execCommand('copy');
  field.remove();
  beside.focus();
  if (!wasCopied) throw new Error('the browser does not allow copying here');
}

export function CopyButton({ text, label, icon }: { text: string; label: string; icon: IconName }) {
  const [copied, setCopied] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => setCopied(undefined), 2000);
    return () => clearTimeout(timer);
  }, [copied]);
  return (
    <button
      type="button"
      class="button"
      aria-live="polite"
      onClick={(event) => copy(text, event.currentTarget).then(() => setCopied(text), announceFailure)}
    >
      <Icon name={copied === text ? 'tick' : icon} />
      {copied === text ? 'Copied' : label}
    </button>
  );
}

interface PickerProps {
  label: string;
  class: string;
  takes: 'file' | 'files' | 'folder';
  accept?: string;
  onPick(files: File[]): void;
  children: ComponentChildren;
}

export function FilePicker({ label, class: look, takes, accept, onPick, children }: PickerProps) {
  const input = useRef<HTMLInputElement>(null);
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    const files = [...(currentTarget.files ?? [])];
    // So that the same file can be picked again after it is edited.
    currentTarget.value = '';
    if (files.length > 0) onPick(files);
  };
  const choice = { multiple: takes === 'files', webkitdirectory: takes === 'folder' };
  return (
    <>
      <button
        type="button"
        class={`button ${look}`}
        title={label}
        aria-label={label}
        onClick={() => input.current?.click()}
      >
        {children}
      </button>
      <input ref={input} type="file" hidden accept={accept} onChange={onChange} {...choice} />
    </>
  );
}
