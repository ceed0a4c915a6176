#!/usr/bin/env bash
# For every example: the generated project builds outside the checkout, its demo runs, and yanglint accepts each export.
# Then the long simulations. YANG_MODULES names the folder of the published modules.
set -euo pipefail
source .ci/lib.sh
need libyang2-tools

modules=${YANG_MODULES:-../shared/yang/modules}
[[ -d $modules ]] || { echo "no YANG modules in $modules; set YANG_MODULES" >&2; exit 1; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

validate() {
  local format=$1 file=$2 type=config names
  case $format in
    tcont) names=(bbf-xpongemtcont) ;;
    detnet) names=(ietf-detnet) ;;
    bridge-delay) type=get names=(ieee802-dot1q-bridge iecieee60802-bridge) ;;
    gate-list) names=(iana-if-type ieee802-dot1q-bridge ieee802-dot1q-sched ieee802-dot1q-sched-bridge) ;;
  esac
  names=("${names[@]/#/$modules/}")
  yanglint -p "$modules" -t $type "${names[@]/%/.yang}" "$file" 2>"$work/log" || { cat "$work/log" >&2; return 1; }
}

# Status 2 says that the contract lacks the data for a format. Each format must still fit some example.
check_exports() {
  local contract=$1 format status
  for format in tcont detnet bridge-delay gate-list; do
    status=0
    ./detsyn export "$contract" --format $format >"$work/export.json" 2>"$work/log" || status=$?
    if ((status == 0)); then
      validate $format "$work/export.json"
      touch "$work/$format.valid"
    elif [[ $status != 2 || $format == detnet || $format == bridge-delay ]]; then
      cat "$work/log" >&2
      return 1
    fi
  done
}

# The one request left out has no model until an LLM writes it.
for card in $(grep -rlE '^request ' examples --include='*.card' | grep -vx examples/docsis/request.card | sort); do
  echo "-- $card"
  out=$work/${card%.card}
  ./detsyn synthesize "$card" --out "$out" >/dev/null
  (cd "$out/adapters" && mvn -B -q verify)
  for demo in $(find "$out/adapters" -name demo.jar); do
    timeout 120 java -jar "$demo" >"$work/log" || { cat "$work/log" >&2; exit 1; }
    grep -q 'client: released' "$work/log"
    if grep -qE 'client: .* B: (LATE|UNANSWERED|TOO_|OUT_)' "$work/log"; then
      cat "$work/log" >&2
      exit 1
    fi
  done
  check_exports "$out/contract.json"
done
ls "$work"/{tcont,gate-list}.valid >/dev/null

fronthaul=$work/examples/fronthaul/request/contract.json
./detsyn simulate "$fronthaul" --changes 100000
./detsyn simulate "$fronthaul" --changes 20000 --loss 0.2 --duplication 0.1 --reordering 0.2 --late 0.002 --restarts 10
./detsyn simulate "$work/examples/chain/request/contract.json" --changes 10000
