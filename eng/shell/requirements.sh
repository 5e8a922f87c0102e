# shellcheck shell=bash
# Finds or installs what a script needs. Source cleanup.sh first.

# need NAME 'CHECK' INSTALL...: succeeds if CHECK does, if need be after INSTALL, which only root on Debian runs.
# Otherwise it names what is missing and fails; in CI, where nothing may be skipped, that ends the script.
need() {
  local name=$1 check=$2
  shift 2
  eval "$check" > /dev/null 2>&1 && return 0
  if [[ $EUID == 0 && -f /etc/debian_version ]]; then
    echo "Installing $name." >&2
    "$@" >&2 && eval "$check" > /dev/null 2>&1 && return 0
  fi

  if [[ -n ${CI:-} ]]; then
    echo "Missing: $name. CI skips nothing, so install it." >&2
    exit 1
  fi

  echo "Missing: $name. What needs it is skipped." >&2
  return 1
}

# apt_install PACKAGE...: installs Debian packages, and keeps them from starting services unless the machine has a policy of its own.
apt_install() {
  if [[ ! -e /usr/sbin/policy-rc.d ]]; then
    at_exit rm -f /usr/sbin/policy-rc.d
    printf '#!/bin/sh\nexit 101\n' > /usr/sbin/policy-rc.d
    chmod 755 /usr/sbin/policy-rc.d
  fi

  if [[ -z ${apt_updated:-} ]]; then
    apt-get update -qq && apt_updated=1
  fi

  DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends -o DPkg::Lock::Timeout=120 "$@"
}
