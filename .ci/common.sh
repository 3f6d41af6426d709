# shellcheck shell=bash
# What the checks of the built archive share: a scratch folder with the archive unpacked in it.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=.ci/progress.sh
. "$root/.ci/progress.sh"
scratch=$(mktemp -d)
# shellcheck disable=SC2154
trap 'status=$?; [ $status = 0 ] || [ ! -s errors.txt ] || cat errors.txt >&2; rm -rf "$scratch"' EXIT
export DESCM_CONFIG_DIR=$scratch/config
place="$scratch/a path with spaces"
mkdir "$place"
cd "$place"
tar -xzf "$root"/cli/target/descm-*.tar.gz --strip-components 1

# JMH's options for a run that only has to work.
# shellcheck disable=SC2034
brief=(-f 1 -wi 0 -i 1 -r 10ms)

expect() {
  grep -q -E -- "$1" "$2" || { echo "expected /$1/ in:" >&2; cat "$2" >&2; exit 1; }
}

# Runs a command that must end with this status, and keeps what it says in errors.txt.
fails_with() {
  local wanted=$1 status=0
  shift
  "$@" >/dev/null 2>errors.txt || status=$?
  [ "$status" = "$wanted" ] || { echo "status $status, not $wanted, from $*" >&2; cat errors.txt >&2; exit 1; }
}

# Checks that errors.txt holds this many lines, besides progress.
said_lines() {
  test "$(without_progress -c errors.txt)" = "$1"
}
