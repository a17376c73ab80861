# shellcheck shell=bash
# Sourced first by every script. Moves to the checkout and defines the `ensure_*` functions, each
# of which installs one tool unless it is there. All of it runs on bash 3.2, which macOS ships.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit
cache=${XDG_CACHE_HOME:-$HOME/.cache}/bitlens
export PATH="$PWD/node_modules/.bin:$cache/tools/bin:$PATH"

say() { printf 'bitlens: %s\n' "$*" >&2; }
has() { command -v "$1" >/dev/null 2>&1; }

die() {
  say "$*"
  exit 1
}

# version_at_least 1.96.0 1.88
version_at_least() {
  [[ $(printf '%s\n%s\n' "$1" "$2" | sort -t. -k1,1n -k2,2n -k3,3n | head -n 1) == "$2" ]]
}

as_root() {
  if [[ $(id -u) == 0 ]]; then
    "$@"
  elif has sudo; then
    sudo "$@"
  else
    say "this takes root, and there is no sudo: $*"
    return 1
  fi
}

apt_install() {
  has apt-get || return 1
  say "installing with apt-get: $*"
  if [[ -z ${apt_is_updated:-} ]]; then
    as_root apt-get update -qq >&2 || say "apt-get update failed; going on with the lists at hand"
    apt_is_updated=1
  fi
  # --no-remove: on a conflict, stop rather than take away something of the user's.
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-remove --no-install-recommends "$@" >&2
}

brew_install() {
  has brew || return 1
  say "installing with Homebrew: $*"
  brew install "$@" >&2
}

# shellcheck source=scripts/setup/rust.sh
. scripts/setup/rust.sh
# shellcheck source=scripts/setup/node.sh
. scripts/setup/node.sh
# shellcheck source=scripts/setup/checkers.sh
. scripts/setup/checkers.sh
