import { useMemo } from 'preact/hooks';
import { type Group, KIND_TITLES } from '../catalogue/kinds.js';
import { Icon, type IconName } from '../controls/icon.js';
import { go, linkTo, type Place } from '../place.js';
import { counted, number } from '../wording.js';
import type { Workspace } from './workspace.js';

const MOST_CONTAINERS = 500;

export function Filters({ workspace: { catalogue, here }, groups }: { workspace: Workspace; groups: Group[] }) {
  const { assets, inputs } = catalogue.manifest;
  const containers = useMemo(() => {
    const files = catalogue.membersOf().filter((asset) => catalogue.membersOf(asset).length > 0);
    const chosen = catalogue.asset(here.in);
    return [...new Set([...files.slice(0, MOST_CONTAINERS), ...(chosen ? [chosen] : [])])];
  }, [here.in]);
  const list: Place = { bundle: here.bundle, kind: here.kind, in: here.in, q: here.q };

  const kindLink = (kind: string | undefined, icon: IconName, title: string, count: number) => (
    <a key={title} href={linkTo({ ...list, kind })} aria-current={here.kind === kind}>
      <Icon name={icon} />
      <span class="name">{title}</span>
      <span class="count">{number(count)}</span>
    </a>
  );
  const total = groups.reduce((sum, group) => sum + group.assets.length, 0);
  return (
    <aside class="filters">
      <header>
        <h1>{catalogue.title}</h1>
        <p class="faint">
          {counted(assets.length, 'asset')} from {counted(inputs.length, 'file')}
        </p>
      </header>
      {(containers.length > 1 || here.in) && (
        <select
          aria-label="Look in"
          value={here.in ?? ''}
          onChange={(event) => go({ ...list, in: event.currentTarget.value || undefined })}
        >
          <option value="">All files</option>
          {containers.map(({ id }) => (
            <option key={id} value={id}>
              {id}
            </option>
          ))}
        </select>
      )}
      <nav aria-label="Kinds">
        {kindLink(undefined, 'all', 'Everything', total)}
        {groups.map(({ kind, assets }) => kindLink(kind, kind, KIND_TITLES[kind], assets.length))}
      </nav>
    </aside>
  );
}
