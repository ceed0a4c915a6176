#!/usr/bin/env bash
# The chart script passes the type checker and the linters, and every report draws in Chromium, offline and silently.
set -euo pipefail
source .ci/lib.sh
need chromium
command -v npm >/dev/null || need nodejs npm

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp .ci/report/*.* org.detsyn.generator/src/main/resources/org/detsyn/generator/internal/report/*.* "$work"

./detsyn synthesize org.detsyn.tests/src/test/resources/report/markup.card --out "$work/markup" >/dev/null
for card in fronthaul/request bridge changeover ethernet/request chain/request docsis/modelled; do
  ./detsyn synthesize "examples/$card.card" --out "$work/examples/${card%/*}" >/dev/null
done

cd "$work"
npm install --silent --ignore-scripts --no-audit --no-fund
npx --no-install tsc
npx --no-install eslint ./*.js ./*.mjs
npx --no-install prettier --check ./*.js ./*.mjs ./*.css
node open.mjs "</script><script>alert('source')</script>" markup/report.html examples/*/report.html
