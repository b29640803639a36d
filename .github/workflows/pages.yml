# Publishes the site with GitHub Pages. Set Settings → Pages → Source to "GitHub Actions" first.
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions: {}

concurrency:
  group: pages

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
