#!/usr/bin/env bash
# 10,000 damaged Cards end cleanly, and oversized ones are refused quickly within a 256 MB heap.
set -euo pipefail

mvn -B -q -pl org.detsyn.card.dsl -am test -Dtest=MutationTest -Dsurefire.failIfNoSpecifiedTests=false -Ddetsyn.mutants=10000

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
echo 'carrier N { x = repeat(1000000000, 1 us) @vendor }' >"$work/repeat.card"
echo 'carrier N { x = 1e999999999 B @vendor }' >"$work/exponent.card"
{ printf 'carrier N { x = '; printf '(%.0s' $(seq 100000); } >"$work/brackets.card"
{ printf 'carrier N { x = [1'; printf ',1%.0s' $(seq 490000); } >"$work/items.card"
truncate -s 1G "$work/gigabyte.card"

for card in "$work"/*.card; do
  status=0
  timeout 60 java -Xmx256m -jar org.detsyn.cli/target/detsyn.jar check --json "$card" >"$work/out" || status=$?
  if [ "$status" != 2 ] || ! grep -Eq '"(limit|bad-number|unreadable-file)"' "$work/out"; then
    echo "$(basename "$card") was not refused cleanly (status $status)" >&2
    exit 1
  fi
done
