import { stored } from '../stored.js';

export interface RecentBundle {
  bundle: string;
  title: string;
  about: string;
  /** The bundle that holds its check's report. */
  report?: string;
}

const MOST = 6;

/** The bundles that this browser opened, the latest first. */
export const recent = stored<RecentBundle[]>('recent', []);

export const recentEntry = (bundle: string) => recent.value.find((entry) => entry.bundle === bundle);

const others = (bundle: string) => recent.value.filter((entry) => entry.bundle !== bundle);

export const remember = (entry: RecentBundle) =>
  recent.set([{ ...recentEntry(entry.bundle), ...entry }, ...others(entry.bundle)].slice(0, MOST));

export const rememberReport = (bundle: string, report: string) =>
  recent.set(recent.value.map((entry) => (entry.bundle === bundle ? { ...entry, report } : entry)));

export const forget = (bundle: string) => recent.set(others(bundle));
