name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  matrix:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        host: [vitest-3, vitest-4, vitest-5, jest-29, jest-30]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      HOSTS: ${{ matrix.host }}
      FULL_MATRIX: "1"
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.host == 'vitest-5' && 24 || 20 }}
      - if: runner.os == 'Linux'
        run: sudo apt-get install -y tmux
      - if: runner.os == 'macOS'
        run: brew install tmux
      - run: npm run setup
      # Windows has no tmux. Without CI, the tests that need it skip instead of failing.
      - run: npx vitest run test/e2e test/conformance
        env:
          CI: ${{ runner.os != 'Windows' && 'true' || '' }}

  all:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: bash .ci/run
        env:
          CHROMIUM: /usr/bin/google-chrome
