#!/usr/bin/env bash
# The oracle against the bounds on 1,200 random steady Cards and 120 dynamic ones.
set -euo pipefail
source .ci/lib.sh
cross_module_test SoundnessTest -Ddetsyn.cards=1200
