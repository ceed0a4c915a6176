#!/usr/bin/env bash
# The tables of docs/paper.md are those that the examples give today.
set -euo pipefail

page=$(mktemp)
trap 'rm -f "$page"' EXIT
cp docs/paper.md "$page"
java -cp "org.detsyn.tests/target/classes:$(cat org.detsyn.tests/target/classpath)" org.detsyn.tests.paper.PaperPage "$page"
if ! diff -u docs/paper.md "$page"; then
  echo "docs/paper.md is out of date. Run the command at its top, and check that its prose still holds." >&2
  exit 1
fi
