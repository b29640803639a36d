# Publishes the site with GitHub Pages. Set Settings → Pages → Source to "GitHub Actions" first.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions: {}

concurrency:
  group: pages

# A newer Rust may bring a new lint, which must not stop a fork from publishing. Both workflows name the same one.
env:
  RUSTUP_TOOLCHAIN: 1.95.0

jobs:
  # The site that is uploaded is the very one that passed the tests.
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: actions/cache@v6
        with:
          path: ~/.cache/whilelab
          key: tools-ubuntu-24.04-${{ hashFiles('crates/xtask/src/tools.rs') }}
      - uses: actions/cache@v6
        with:
          path: |
            ~/.cargo/registry
            target
          key: build-ubuntu-24.04-${{ env.RUSTUP_TOOLCHAIN }}-${{ hashFiles('Cargo.lock', 'Cargo.toml') }}
          restore-keys: build-ubuntu-24.04-${{ env.RUSTUP_TOOLCHAIN }}-
      - run: rustup toolchain install ${{ env.RUSTUP_TOOLCHAIN }} --profile minimal
      - run: cargo xtask test
      - name: Offer the archive and the package beside the site
        run: cp target/packages/* dist/
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  # Only this job may publish, and it runs none of the repository's code.
  deploy:
    needs: test
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
