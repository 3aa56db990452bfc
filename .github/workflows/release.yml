name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # An older Linux, so that the binary runs with older C libraries too.
          - { runner: ubuntu-22.04, platform: linux-x86_64 }
          - { runner: ubuntu-22.04-arm, platform: linux-arm64 }
          - { runner: macos-latest, platform: macos-arm64 }
          - { runner: windows-latest, platform: windows-x86_64, suffix: .exe }
    runs-on: ${{ matrix.runner }}
    env:
      FOLDER: polysol-${{ github.ref_name }}-${{ matrix.platform }}
      PROGRAM: target/release/polysol${{ matrix.suffix }}
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - run: rustup toolchain install stable --profile minimal && rustup default stable
      - run: cargo test --locked
      - run: cargo build --locked --release
      - name: Check that the tag is the version
        run: test "$("$PROGRAM" --version)" = "polysol ${GITHUB_REF_NAME#v}"
      - name: Pack
        run: |
          mkdir -p "$FOLDER/completions" archives
          cp -R "$PROGRAM" README.md LICENSE-* docs scripts/examples "$FOLDER"
          "$PROGRAM" man > "$FOLDER/polysol.1"
          for shell in bash zsh fish powershell; do
            "$PROGRAM" completions "$shell" > "$FOLDER/completions/polysol.$shell"
          done
          if [ "$RUNNER_OS" = Windows ]; then
            7z a "archives/$FOLDER.zip" "$FOLDER"
          else
            tar -czf "archives/$FOLDER.tar.gz" "$FOLDER"
          fi
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.platform }}
          path: archives

  draft:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: sha256sum polysol-* > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --repo "$GITHUB_REPOSITORY" --title "polysol ${GITHUB_REF_NAME#v}" polysol-* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
