const PATHS = {
  all: 'M4 4h7v7H4zM13 4h7v7h-7zM4 13h7v7H4zM13 13h7v7h-7z',
  level: 'M3 6l6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14',
  animation: 'M3 5h18v14H3zM7 5v14M17 5v14M3 10h4M3 14h4M17 10h4M17 14h4',
  image: 'M3 5h18v14H3zM3 16l5-5 5 5 3-3 5 5M16 9h.01',
  sound: 'M4 9v6h4l5 4V5L8 9zM16 9.5a3.5 3.5 0 010 5M18.5 6.5a7.5 7.5 0 010 11',
  music: 'M9 18V6l11-2v12M9 18a2.5 2.5 0 11-5 0 2.5 2.5 0 015 0M20 16a2.5 2.5 0 11-5 0 2.5 2.5 0 015 0',
  text: 'M5 6h14M5 10h14M5 14h14M5 18h8',
  palette: 'M12 3c4 4.5 6.5 7.5 6.5 11a6.5 6.5 0 01-13 0C5.5 10.5 8 7.5 12 3z',
  data: 'M9 4C6 4 7 8 7 9s-1 3-3 3c2 0 3 2 3 3s-1 5 2 5M15 4c3 0 2 4 2 5s1 3 3 3c-2 0-3 2-3 3s1 5-2 5',
  archive: 'M3 5h18v4H3zM5 9v10h14V9M10 13h4',
  raw: 'M6 3h8l4 4v14H6zM14 3v4h4',
  folder: 'M3 6h6l2 2h10v11H3z',
  search: 'M17 10.5a6.5 6.5 0 11-13 0 6.5 6.5 0 0113 0M15.5 15.5L20 20',
  download: 'M12 4v11M7 11l5 5 5-5M5 20h14',
  upload: 'M12 16V5M7 9l5-5 5 5M5 20h14',
  replace: 'M4 8h15M15 4l4 4-4 4M20 16H5M9 12l-4 4 4 4',
  link: 'M10 14l4-4M11 7l2-2a4.2 4.2 0 016 6l-2 2M13 17l-2 2a4.2 4.2 0 01-6-6l2-2',
  embed: 'M8 7l-5 5 5 5M16 7l5 5-5 5M13.5 5l-3 14',
  pin: 'M8 4h8M9.5 4v6L6 14h12l-3.5-4V4M12 14v7',
  bin: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  theme: 'M20 14.5A8.5 8.5 0 019.5 4 8.5 8.5 0 1020 14.5z',
  finding: 'M12 4L2.5 20h19zM12 10v4.5M12 17.3h.01',
  tick: 'M5 12.5l5 5L19 7',
  close: 'M6 6l12 12M18 6L6 18',
  back: 'M20 12H5M11 6l-6 6 6 6',
  previous: 'M15 5l-7 7 7 7',
  next: 'M9 5l7 7-7 7',
  play: 'M7 4.5v15L19.5 12z',
  pause: 'M8 5v14M16 5v14',
  plus: 'M5 12h14M12 5v14',
  minus: 'M5 12h14',
  fit: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  open: 'M14 4h6v6M20 4l-9 9M18 14v6H4V6h6',
};

export type IconName = keyof typeof PATHS;

export const Icon = ({ name }: { name: IconName }) => (
  <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
);
