name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24, cache: npm }
      - run: .ci/run
      - name: End to end, in the packaged app
        run: |
          MILKRUN_TEST_BUILD=1 npm run dist -- --linux dir
          MILKRUN_ELECTRON=$PWD/release/linux-unpacked/milkrun-desktop \
            xvfb-run -a -s '-screen 0 1600x1000x24' npm run test:e2e

  audit:
    runs-on: ubuntu-latest
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24 }
      # With devDependencies, since Electron and every bundled library are among them.
      - run: npm audit --include=dev --audit-level=high

  installs:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
        # npm clones the checkout in turn.
        with: { fetch-depth: 0 }
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: npm ci
      - run: npm run check:installs

  package:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 40
    env:
      MILKRUN_HOMEPAGE: ${{ github.server_url }}/${{ github.repository }}
      MILKRUN_MAINTAINER: ${{ vars.MILKRUN_MAINTAINER }}
      # Else a pull request's Mac build is not even signed ad hoc, and cannot start. No certificate is at hand to leak.
      CSC_FOR_PULL_REQUEST: 'true'
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24, cache: npm }
      - run: npm ci
      - run: npm run dist

      - name: Self-check of the installed deb and of the AppImage
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq ./release/*.deb xvfb
          xvfb-run -a milkrun-desktop --self-check
          APPIMAGE_EXTRACT_AND_RUN=1 xvfb-run -a release/*.AppImage --self-check

      - name: Self-check of the installed app and of the portable one
        if: runner.os == 'Windows'
        env:
          # Git's shell would take /S for a path.
          MSYS_NO_PATHCONV: '1'
        run: |
          release/*-setup.exe /S /currentuser "/D=$RUNNER_TEMP\\Milkrun"
          "$RUNNER_TEMP/Milkrun/Milkrun.exe" --self-check | cat
          release/*-portable.exe --self-check | cat

      - name: Self-check of the app in the dmg
        if: runner.os == 'macOS'
        run: |
          hdiutil attach release/*.dmg -nobrowse -mountpoint "$RUNNER_TEMP/dmg"
          "$RUNNER_TEMP/dmg/Milkrun.app/Contents/MacOS/Milkrun" --self-check

      - uses: actions/upload-artifact@v4
        with:
          name: milkrun-${{ runner.os }}
          path: |
            release/*.exe
            release/*.deb
            release/*.AppImage
            release/*.dmg
          if-no-files-found: error
