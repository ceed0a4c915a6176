#!/usr/bin/env bash
# Runs the commands that the manual shows.
set -euo pipefail
source .ci/lib.sh
./detsyn --version
cross_module_test DocsTest -Ddetsyn.commands=true
