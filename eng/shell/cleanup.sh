# shellcheck shell=bash
# Undoes what a script started, however the script ends.

endings=()

# at_exit COMMAND [ARGUMENT...]: runs a command when the script ends, before all that was registered earlier.
at_exit() {
  endings+=("$(printf '%q ' "$@")")
}

run_endings() {
  local status=$? index
  trap '' HUP INT PIPE TERM
  for ((index = ${#endings[@]} - 1; index >= 0; index--)); do
    eval "${endings[index]}" || true
  done
  exit "$status"
}

trap run_endings EXIT
trap 'exit 129' HUP
trap 'exit 130' INT
trap 'exit 141' PIPE
trap 'exit 143' TERM

# supervise COMMAND [ARGUMENT...]: runs a command in a process group of its own, which ends with the command or with the script.
# It runs in the background because Bash holds a signal back until a foreground command is done.
supervise() {
  local status=0
  set -m
  "$@" < /dev/null &
  supervised=$!
  set +m
  at_exit end_supervised
  wait "$supervised" || status=$?
  end_supervised
  return "$status"
}

end_supervised() {
  local group=${supervised:-} tries
  supervised=
  [[ -n $group ]] && kill -TERM -- "-$group" 2> /dev/null || return 0
  for ((tries = 0; tries < ${grace_seconds:-5} * 10; tries++)); do
    kill -0 -- "-$group" 2> /dev/null || return 0
    sleep 0.1
  done
  kill -KILL -- "-$group" 2> /dev/null || true
}

# A folder for the script's own files. It is under /tmp, and open to others, because servers give up root's rights.
scratch=$(mktemp -d /tmp/keelson.XXXXXX)
at_exit rm -rf "$scratch"
chmod 755 "$scratch"
