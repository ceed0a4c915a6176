#!/usr/bin/env bash
# The main job runs from the unpacked archives, in another folder and through a symbolic link, on each JDK to be supported.
set -euo pipefail
source .ci/lib.sh
need zip unzip

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export XDG_CACHE_HOME=$work/cache

rm -f releng/target/detsyn-*.tar.gz
releng/build archive
archive=$(echo "$PWD"/releng/target/detsyn-*.tar.gz)
mkdir "$work"/{"my tools",zip,links,elsewhere}
tar xzf "$archive" -C "$work/my tools"
unzip -q "${archive%.tar.gz}.zip" -d "$work/zip"
diff -r "$work/my tools" "$work/zip"
test -x "$work"/zip/*/bin/detsyn

home=$(echo "$work/my tools"/detsyn-*)
ln -s "../my tools/${home##*/}/bin/detsyn" "$work/links/detsyn"
cd "$work/elsewhere"

# The build's own Java, and then 17 and 25 where they are installed.
javas=$({
  dirname "$(dirname "$(readlink -f "$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java")")")"
  grep -lsE '^JAVA_VERSION="(17|25)[."]' /usr/lib/jvm/*/release | xargs -r dirname | xargs -r readlink -f || true
} | sort -u)
for java in $javas; do
  echo "with $java"
  JAVA_HOME=$java "$home/bin/detsyn" synthesize "$home/examples/bridge.card" --out direct >/dev/null 2>errors
  JAVA_HOME=$java PATH=$work/links:$PATH detsyn synthesize "$home/examples/bridge.card" >/dev/null 2>>errors
  diff /dev/null errors
  diff -r direct out/Bridge
  [ -f first.json ] || cp direct/contract.json first.json
  cmp first.json direct/contract.json
  rm -rf direct out
done

# The server writes nothing but the protocol, and ends when its input does.
message='{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}'
printf 'Content-Length: %d\r\n\r\n%s' ${#message} "$message" | timeout 120 "$home/bin/detsyn" lsp >answer
[[ $(<answer) == Content-Length:*codeLensProvider*} ]]

completed=$(bash -c 'source "$1"; COMP_WORDS=(detsyn synth) COMP_CWORD=1 COMP_LINE="detsyn synth"
  _complete_detsyn; echo "${COMPREPLY[@]}"' _ "$home/completion/detsyn.bash")
test "$completed" = synthesize
