name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          # The upgrade test makes a site with an earlier release, which it takes from the history.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          # This is the oldest major version that the packages support.
          node-version: 20
      # The tests install these by themselves only as root. The runner has Chrome already.
      - run: sudo apt-get update && sudo apt-get install --yes curl nginx python3-requests
      - run: bash .ci/run
