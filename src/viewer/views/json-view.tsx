import { useState } from 'preact/hooks';
import { getBytes } from '../api/request.js';
import { Pending } from '../controls/notices.js';
import { useLoaded } from '../hooks.js';
import { counted, number } from '../wording.js';
import type { ViewProps } from './subject.js';
import { decodeText } from './text-views.js';

type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
type Branch = Extract<Json, object>;

const AT_ONCE = 100;
const LONGEST_INLINE_LIST = 16;
const LONGEST_GLIMPSE = 100;

const isBranch = (value: Json): value is Branch => typeof value === 'object' && value !== null;

export function JsonView({ subject, view }: ViewProps) {
  const url = subject.url(view.file.path);
  const model = useLoaded(url, async (signal): Promise<Branch> => {
    const { $schema: _, ...rest } = JSON.parse(decodeText(await getBytes(url, { signal })));
    return rest;
  });
  if (!model.value) return <Pending of={model} />;
  const branches = Object.values(model.value).filter(isBranch).length;
  return (
    <div class="reading model">
      <Entries branch={model.value} startsOpen={branches <= 2} />
    </div>
  );
}

/** Only what is unfolded is in the document: a Marathon level's model has a few hundred thousand values. */
function Entries({ branch, startsOpen = false }: { branch: Branch; startsOpen?: boolean }) {
  const [shown, setShown] = useState(AT_ONCE);
  const entries = Object.entries(branch);
  return (
    <ul>
      {entries.slice(0, shown).map(([name, value]) => (
        <li key={name}>
          {folds(value) ? (
            <Fold name={name} branch={value} startsOpen={startsOpen} />
          ) : (
            <>
              <span class="key">{name}</span> <Leaf value={value} />
            </>
          )}
        </li>
      ))}
      {entries.length > shown && (
        <li>
          <button type="button" class="link" onClick={() => setShown(shown * 4)}>
            Show more of {number(entries.length)}
          </button>
        </li>
      )}
    </ul>
  );
}

function folds(value: Json): value is Branch {
  if (!Array.isArray(value)) return isBranch(value) && Object.keys(value).length > 0;
  return (
    value.length > LONGEST_INLINE_LIST ||
    value.some((item) => isBranch(item) || String(item).length > 24 || isColour(item))
  );
}

function glimpseOf(branch: Branch): string {
  if (Array.isArray(branch)) return counted(branch.length, 'item');
  const fields = Object.entries(branch).slice(0, 8);
  return fields
    .map(([name, value]) => `${name}: ${isBranch(value) ? '…' : value}`)
    .join(', ')
    .slice(0, LONGEST_GLIMPSE);
}

function Fold({ name, branch, startsOpen }: { name: string; branch: Branch; startsOpen: boolean }) {
  const [isOpen, setOpen] = useState(startsOpen);
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <span class="key">{name}</span>{' '}
        <span class="faint">{(!isOpen || Array.isArray(branch)) && glimpseOf(branch)}</span>
      </summary>
      {isOpen && <Entries branch={branch} />}
    </details>
  );
}

const isColour = (value: Json): value is string => typeof value === 'string' && /^#[0-9a-f]{6}$/i.test(value);

const Leaf = ({ value }: { value: Json }) => (
  <span class={`value ${typeof value}`}>
    {isColour(value) && <i class="chip" style={{ backgroundColor: value }} />}
    {Array.isArray(value) ? `[${value.map((item) => JSON.stringify(item)).join(', ')}]` : JSON.stringify(value)}
  </span>
);
