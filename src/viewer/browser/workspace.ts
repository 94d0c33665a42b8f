import type { Query } from '../api/links.js';
import type { Catalogue } from '../catalogue/catalogue.js';
import type { Findings } from '../catalogue/findings.js';
import type { Changes } from '../pages/changes.js';
import type { Keeping } from '../pages/keeping.js';
import type { Place } from '../place.js';

/** An open bundle, and what the user has done with it. */
export interface Workspace {
  catalogue: Catalogue;
  here: Place;
  findings: Findings;
  changes: Changes;
  keeping: Keeping;
  /** Of a file, or of the user's replacement for it. */
  url(path: string, query?: Query): string;
}
