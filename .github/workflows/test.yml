name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

# A newer Rust may bring a new lint, which must not stop a fork from publishing. Both workflows name the same one.
env:
  RUSTUP_TOOLCHAIN: 1.95.0

jobs:
  test:
    name: ${{ matrix.task }} on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest line of Node that the README names.
          - { os: ubuntu-24.04, task: test, node: "20.19" }
          - { os: windows-latest, task: pack, node: "24" }
          - { os: macos-latest, task: pack, node: "24" }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - uses: actions/cache@v6
        with:
          path: ~/.cache/whilelab
          key: tools-${{ matrix.os }}-${{ hashFiles('crates/xtask/src/tools.rs') }}
      - uses: actions/cache@v6
        with:
          path: |
            ~/.cargo/registry
            target
          key: build-${{ matrix.os }}-${{ env.RUSTUP_TOOLCHAIN }}-${{ hashFiles('Cargo.lock', 'Cargo.toml') }}
          restore-keys: build-${{ matrix.os }}-${{ env.RUSTUP_TOOLCHAIN }}-
      - run: rustup toolchain install ${{ env.RUSTUP_TOOLCHAIN }} --profile minimal
      - run: cargo xtask ${{ matrix.task }}
      - name: Build the command line
        run: cargo build --locked --package whilelab-cli
