name: Pull request

# A fork's token is read-only, so results go to annotations, the summary and an artifact.
on:
  pull_request:

permissions: {}

concurrency:
  group: pull-request-${{ github.event.pull_request.number }}
  cancel-in-progress: true

jobs:
  catalogue:
    name: Catalogue
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: read
    steps:
      # The checkout is the pull request merged into its base, which is its first parent.
      - uses: actions/checkout@v7
        with:
          fetch-depth: 2
          persist-credentials: false
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - name: Install
        run: pip install --constraint constraints.txt .
      - name: Validate
        run: cenostrop validate --format github
      - name: Say what changes
        if: ${{ !cancelled() }}
        run: |
          cenostrop diff HEAD^1 > "$RUNNER_TEMP/diff.md"
          head --bytes 1000000 "$RUNNER_TEMP/diff.md" >> "$GITHUB_STEP_SUMMARY"
      - name: Build
        run: cenostrop build
      - uses: actions/upload-artifact@v7
        with:
          name: site
          path: _site
          retention-days: 14

  tests:
    name: Tests and lint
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
      - run: bash .ci/run
