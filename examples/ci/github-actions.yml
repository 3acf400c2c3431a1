# For a checkout of dds-interop.
name: Interoperability
on: [push]
jobs:
  interoperability:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - uses: actions/checkout@v4
      - run: scripts/quickstart --max-time 600
      - run: cat results/summary.md >> "$GITHUB_STEP_SUMMARY"
        if: always()
      - uses: actions/upload-artifact@v4
        if: always()
        with: {name: results, path: results}
