name: Mod pack

on: [push, pull_request]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Install Reliquary
        env:
          # A repository variable: the git URL of Reliquary, with "#" and the commit to use.
          SOURCE: ${{ vars.RELIQUARY_SOURCE }}
        run: |
          npm install --no-save --prefix "$RUNNER_TEMP/tools" "${SOURCE:?set the repository variable RELIQUARY_SOURCE}"
          echo "$RUNNER_TEMP/tools/node_modules/.bin" >> "$GITHUB_PATH"
      - name: Check, build and compare
        env:
          REPORT_FORMAT: github
          BASE: ${{ github.event.pull_request.base.sha }}
        run: ./ci.sh "$BASE"
      - name: Show what changed
        if: github.event_name == 'pull_request'
        run: cat build/changes.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v4
        with:
          name: mod-pack
          path: |
            build/game
            build/pictures
