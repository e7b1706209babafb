# Checks an engine in four shards, and merges their verdicts. This file has not been run on GitHub Actions.
# Copy it to .github/workflows/. It expects venuespec among the project's devDependencies, and an adapter at ./my-engine.
name: venuespec
on: [push, pull_request]

permissions:
  contents: read

jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci
      # Exits 1 and 3 are verdicts, on which `merge` decides. Any other means that the shard did not run.
      - run: >-
          npx --no-install venuespec check --rulebook price-time --runs 100000
          --shard ${{ matrix.shard }}/${{ strategy.job-total }} --json -- ./my-engine > shard-${{ matrix.shard }}.json
          || case $? in 1|3) ;; *) exit 1 ;; esac
      - uses: actions/upload-artifact@v4
        with:
          name: shard-${{ matrix.shard }}
          path: shard-${{ matrix.shard }}.json

  merge:
    needs: shard
    # A skipped job counts as a pass, so this one runs even if a shard is lost, and then fails.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          merge-multiple: true
      - run: npx --no-install venuespec merge shard-*.json
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: counterexample
          path: venuespec-out
