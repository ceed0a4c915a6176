#!/usr/bin/env bash
# Lints and tests the extension, and then uses it in real VS Code. Screenshots go to releng/vscode/target/screenshots.
set -euo pipefail
source .ci/lib.sh
need chromium ripgrep g++ make python3
command -v npm >/dev/null || need nodejs npm libnode-dev

code_server=${CODE_SERVER:-$PWD/releng/target/tools/code-server}
log=$(mktemp)
trap 'rm -f "$log"' EXIT
releng/vscode/e2e/install-code-server "$code_server" >"$log" 2>&1 &
installing=$!

rm -f releng/target/detsyn-*.vsix
releng/build vsix
cd releng/vscode
npm run --silent lint
npm run --silent test

if ! wait "$installing"; then
  cat "$log"
  exit 1
fi
npm run --silent e2e -- "$code_server" ../target/detsyn-*.vsix ../../examples target/screenshots
