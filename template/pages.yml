# Publishes the catalogue. In the repository's settings, choose "GitHub Actions" as the source for Pages.
name: Publish
on:
  push:
    branches: [main]
  workflow_dispatch:
permissions:
  contents: read
concurrency: pages
jobs:
  audit:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        # One machine for each number. Add more as the catalogue grows.
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24 }
      - run: npm install
      - uses: actions/cache/restore@v6
        with:
          path: .epiaudit
          key: audits-${{ github.sha }}
          restore-keys: audits-
      # Status 1 is a contradiction, which is what the site reports. The build refuses an unmet expectation.
      - run: mkdir -p .epiaudit && npx epiaudit check content --shard ${{ matrix.shard }}/${{ strategy.job-total }} || test $? -eq 1
      - uses: actions/upload-artifact@v7
        with:
          name: audits-${{ matrix.shard }}
          path: .epiaudit
          include-hidden-files: true
          if-no-files-found: ignore
  publish:
    needs: audit
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 24 }
      - run: npm install
      - uses: actions/download-artifact@v8
        with:
          pattern: audits-*
          merge-multiple: true
          path: .epiaudit
      - id: pages
        uses: actions/configure-pages@v6
      - run: npx epiaudit build --site "${{ steps.pages.outputs.origin }}" --base "${{ steps.pages.outputs.base_path }}/"
      - uses: actions/cache/save@v6
        with:
          path: .epiaudit
          key: audits-${{ github.sha }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist
          # Or dot files, such as .well-known/ from public/, are left out.
          include-hidden-files: true
      - id: deploy
        uses: actions/deploy-pages@v5
