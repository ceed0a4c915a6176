#!/usr/bin/env bash
# ns-3 verifies the model of the cable example, and refutes an optimistic one.
set -euo pipefail
source .ci/lib.sh
need g++ libns3-dev nlohmann-json3-dev

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
examples/docsis/ns3/build "$work/cable-oracle"

./detsyn synthesize examples/docsis/modelled.card --oracle-command "$work/cable-oracle" --out "$work/sound" --json \
  >"$work/sound.json"
grep -Eq '"verified" ?: ?true' "$work/sound.json"
grep -q 'ns-3 cable upstream' "$work/sound/contract.json"

# This model forgets that parity takes room in a grant.
cp examples/docsis/*.card "$work"
sed 's|(codewordData + codewordParity)|codewordData|' examples/docsis/model.card >"$work/model.card"
status=0
./detsyn synthesize "$work/modelled.card" --oracle-command "$work/cable-oracle" --out "$work/optimistic" --json \
  >"$work/optimistic.json" || status=$?
if ((status != 1)) || [ -e "$work/optimistic/contract.json" ] ||
  ! grep -Eq '"failedStep" ?: ?4' "$work/optimistic.json"; then
  echo "The optimistic model should have failed step 4 and left no contract; the exit status was $status." >&2
  exit 1
fi
