#!/bin/sh
# Checks the pack, builds its game files into build/, and says what changed since the git revision $1, if one is given.
# It needs the command `reliquary`.
set -eu
cd "$(dirname "$0")"
rm -rf build
mkdir build

reliquary check tree --format "${REPORT_FORMAT:-text}"
reliquary encode tree --out build/game

if [ -n "${1:-}" ]; then
  mkdir build/base
  git archive "$1" tree | tar -x -C build/base
  # Status 1 also means "something changed"; a comparison that failed prints nothing.
  reliquary diff build/base/tree tree --format markdown >build/changes.md || [ -s build/changes.md ]
  reliquary diff build/base/tree tree --out build/pictures || true
fi
