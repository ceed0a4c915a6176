# Helpers for .ci/run and its checks.

# Installs those of the named Debian packages that are missing.
need() {
  local missing=() package sudo=
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || sudo=sudo
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

# Runs one class of org.detsyn.tests, with further options for Maven.
cross_module_test() {
  mvn -B -q -pl org.detsyn.tests -am test -Dsurefire.failIfNoSpecifiedTests=false -Dtest="$1" "${@:2}"
}
