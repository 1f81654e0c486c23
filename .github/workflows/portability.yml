name: Portability

on:
  pull_request:
    paths-ignore: [catalogue/**, docs/**, "*.md"]
  workflow_dispatch:

permissions: {}

concurrency:
  group: portability-${{ github.ref }}
  cancel-in-progress: true

jobs:
  action:
    name: The action on ${{ matrix.container || matrix.system }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - system: windows-latest
          - system: macos-latest
          - system: ubuntu-24.04
            container: ubuntu:24.04
    runs-on: ${{ matrix.system }}
    container: ${{ matrix.container }} # zizmor: ignore[unpinned-images] it stands for any supplier's image
    timeout-minutes: 15
    permissions:
      contents: read
    steps:
      - name: Trust the package index
        if: ${{ matrix.container }}
        run: apt-get update && apt-get install --yes ca-certificates
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: $/.github/actions/check
        with:
          files: tests/project/format-1/list.csv
          catalogue: tests/project/format-1/catalogue

  lowest:
    name: The lowest versions
    runs-on: ubuntu-latest
    timeout-minutes: 40
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - run: make lowest
