#!/usr/bin/env bash
# The p2 director installs the feature, and inside Equinox the bundles give the same files as the command does.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

releng/build site
plugins=releng/eclipse/site/target/install/plugins
java -cp "$(echo "$plugins"/org.eclipse.osgi_*.jar)" releng/eclipse/InEquinox.java \
  "$plugins" examples/bridge.card "$work" | tee "$work/log"
grep -qx 'EMF Carrier FactoryCell' "$work/log"
grep -qx 'verified true' "$work/log"

./detsyn synthesize examples/bridge.card --out "$work/expected" >/dev/null
diff -r "$work/expected" "$work/out"
