name: Watch for decisions

# GitHub disables a scheduled workflow after 60 idle days. In a file of its own, it takes no other with it.
on:
  schedule:
    - cron: "43 4 * * 1"
  workflow_dispatch:

permissions: {}

concurrency:
  group: watch
  cancel-in-progress: false

env:
  BRANCH: new-decisions

jobs:
  # This job reads strangers' documents, so its token can change nothing.
  import:
    name: Import
    runs-on: ubuntu-latest
    timeout-minutes: 90
    permissions:
      contents: read
      pull-requests: read # to find the open pull request
    outputs:
      pull-request: ${{ steps.open.outputs.number }}
      drafted: ${{ steps.import.outputs.drafted }}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - name: Install
        run: |
          pip install --constraint constraints.txt .
          sudo apt-get update && sudo apt-get install --yes tesseract-ocr tesseract-ocr-slk
      - name: Find the open pull request
        id: open
        env:
          GH_TOKEN: ${{ github.token }}
        # A fork may have a branch of the same name.
        run: |
          gh pr list --head "$BRANCH" --state open --json number,isDraft,isCrossRepository \
            --jq '.[] | select(.isCrossRepository | not) | "number=\(.number)\ndraft=\(.isDraft)"' >> "$GITHUB_OUTPUT"
      - name: Import
        id: import
        env:
          PULL_REQUEST: ${{ steps.open.outputs.number }}
          IS_DRAFT: ${{ steps.open.outputs.draft }}
        run: bash .github/watch/import.sh
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() && steps.import.outputs.drafted == 'true' }}
        with:
          name: review
          path: ${{ runner.temp }}/watch
          retention-days: 90

  # This job can write, so it installs nothing and opens no document.
  propose:
    name: Propose
    needs: import
    if: ${{ !cancelled() && needs.import.outputs.drafted == 'true' }}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write # to push the branch
      pull-requests: write # to open or update the pull request
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/download-artifact@v8
        with:
          name: review
          path: ${{ runner.temp }}/watch
      - name: Propose
        env:
          GH_TOKEN: ${{ github.token }}
          PULL_REQUEST: ${{ needs.import.outputs.pull-request }}
        run: |
          gh auth setup-git
          bash .github/watch/propose.sh

  # What the catalogue lacks, as the coverage page lists it. It needs no watched page.
  status:
    name: Status
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - name: Install
        run: pip install --constraint constraints.txt .
      - name: List
        run: cenostrop status --format markdown | tee "$RUNNER_TEMP/status.md" >> "$GITHUB_STEP_SUMMARY"
        shell: bash
      - uses: actions/upload-artifact@v7
        with:
          name: status
          path: ${{ runner.temp }}/status.md
          retention-days: 7

  # This job can write, so it installs nothing.
  issue:
    name: Keep the issue
    needs: status
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
      issues: write # to open, update and close the one issue
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v8
        with:
          name: status
          path: ${{ runner.temp }}
      - name: Keep the issue
        env:
          GH_TOKEN: ${{ github.token }}
        run: bash .github/watch/issue.sh
