name: Release

on:
  push:
    tags: ["v*"]

permissions: {}

concurrency:
  group: release-${{ github.ref }}
  cancel-in-progress: false

jobs:
  tests:
    name: Tests and lint
    runs-on: ubuntu-latest
    timeout-minutes: 40
    permissions:
      contents: read
    steps:
      # With the history, the tests also hold the code to what earlier releases offered and stored.
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - run: bash .ci/run

  build:
    name: Build
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
      - name: Build the wheel
        run: pip wheel --no-deps --wheel-dir dist .
      - name: Install
        run: pip install --constraint constraints.txt dist/*.whl
      - name: Hold the tag to the version
        run: |
          version=$(cenostrop --version | cut --delimiter ' ' --fields 2)
          if [[ $GITHUB_REF_NAME != "v$version" ]]; then
            echo "::error::The package is version $version, so its tag is v$version. Correct __version__ or the tag."
            exit 1
          fi
      - name: Fetch the runtime
        run: cenostrop runtime --out "$RUNNER_TEMP/runtime"
      # Away from the checkout, the wheel's own catalogue, schemas and templates are all that there is to build from.
      - name: Build the site
        run: |
          cd "$RUNNER_TEMP"
          cenostrop build --runtime runtime --out site --repository "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
          cd "$GITHUB_WORKSPACE/dist"
          tar --create --gzip --file "cenostrop-${GITHUB_REF_NAME#v}-site.tar.gz" --directory "$RUNNER_TEMP" site
          sha256sum cenostrop-* > SHA256SUMS
      - uses: actions/upload-artifact@v7
        with:
          name: release
          path: dist

  # This job can write, so it installs nothing and runs none of the project's code.
  publish:
    name: Publish
    needs: [tests, build]
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write # to make the release
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: release
          path: dist
      - name: Publish
        env:
          GH_TOKEN: ${{ github.token }}
        run: gh release create "$GITHUB_REF_NAME" dist/* --repo "$GITHUB_REPOSITORY" --verify-tag --generate-notes
