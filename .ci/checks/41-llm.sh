#!/usr/bin/env bash
# Scripted LLM conversations on the examples that are too slow for `mvn verify`, or need ns-3.
set -euo pipefail
source .ci/lib.sh
need g++ libns3-dev nlohmann-json3-dev

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
examples/docsis/ns3/build "$work/cable-oracle"

mvn -B -q -pl org.detsyn.tests -am test -Dtest='org.detsyn.tests.llm.ExamplesTest' \
  -Dsurefire.failIfNoSpecifiedTests=false -Ddetsyn.everyExample=true -Ddetsyn.cableOracle="$work/cable-oracle"

# The SDK is in jars of its own: the launcher must find them, and the jar alone must say that it lacks them.
export OPENAI_BASE_URL=unusable OPENAI_API_KEY=
refuses() {
  local words=$1 status=0
  shift
  "$@" draft docs/llm.md --model any 2>"$work/err" || status=$?
  if ((status != 2)) || ! grep -q "$words" "$work/err"; then
    cat "$work/err" >&2
    exit 1
  fi
}
refuses 'must be an http or https address' ./detsyn
refuses 'without the OpenAI SDK' java -jar org.detsyn.cli/target/detsyn.jar
