# shellcheck shell=bash
# Starts a throwaway server for each file in eng/servers. Source cleanup.sh and requirements.sh first, from the repository's root.
#
# eng/servers/NAME.sh defines two functions:
#   NAME_find          fails if the server's programs are not to be had (see `need`)
#   NAME_start FOLDER  starts a server on loopback, registers its stop with `at_exit`, and sets `url`

# Exports KEELSON_TEST_<NAME> for each engine. One that is set already names the user's own server, and is left alone.
start_servers() {
  local file name variable url
  for file in eng/servers/*.sh; do
    name=$(basename "$file" .sh)
    variable=KEELSON_TEST_$(tr '[:lower:]' '[:upper:]' <<< "$name")
    # shellcheck source=/dev/null
    source "$file"
    if [[ -z ${!variable:-} ]] && "${name}_find"; then
      mkdir "${scratch:?}/$name"
      "${name}_start" "$scratch/$name"
      export "$variable=${url:?}"
    fi
  done
}

# on_free_port COMMAND...: runs a command with `port` set to random ports, below those that the kernel hands out, until it succeeds.
on_free_port() {
  local tries
  for ((tries = 0; tries < 10; tries++)); do
    # shellcheck disable=SC2034 # The command and the caller read it.
    port=$((10000 + RANDOM % 20000))
    "$@" && return 0
  done
  return 1
}

# as_user USER COMMAND...: runs a command as a server's own user if this is root, whom servers refuse.
as_user() {
  local user=$1
  shift
  if [[ $EUID == 0 ]]; then
    (cd / && PATH=$PATH:/usr/sbin:/sbin runuser -u "$user" -- "$@")
  else
    "$@"
  fi
}

random_password() {
  od -An -N16 -tx1 /dev/urandom | tr -d ' \n'
}
