# shellcheck shell=bash
# PostgreSQL. See eng/shell/servers.sh for what a file here defines.

postgres_find() {
  need 'PostgreSQL (initdb and pg_ctl, or a URL in KEELSON_TEST_POSTGRES)' postgres_locate postgres_install
}

# Puts the server's programs first on the PATH, so that tests also get the psql and pg_dump of its version.
postgres_locate() {
  local folder
  for folder in "$(dirname "$(command -v initdb)")" "$(pg_config --bindir)" /usr/lib/postgresql/*/bin /usr/pgsql-*/bin; do
    if [[ $folder == /* && -x $folder/initdb && -x $folder/pg_ctl ]]; then
      export PATH=$folder:$PATH
      return 0
    fi
  done
  return 1
}

postgres_install() {
  # Debian would make a cluster, which starts at each boot.
  local settings=/etc/postgresql-common/createcluster.d/keelson.conf
  at_exit rm -f "$settings"
  mkdir -p "${settings%/*}" && echo 'create_main_cluster = false' > "$settings" && apt_install postgresql
}

postgres_start() {
  local folder=$1 password port
  password=$(random_password)
  chmod 700 "$folder"
  echo "$password" > "$folder/password"
  [[ $EUID != 0 ]] || chown -R postgres "$folder"
  as_user postgres initdb -D "$folder/data" -U keelson --pwfile "$folder/password" -A scram-sha-256 -E UTF8 --no-locale --no-sync > /dev/null
  printf '%s\n' "listen_addresses = '127.0.0.1'" "unix_socket_directories = ''" 'fsync = off' 'max_connections = 400' \
    >> "$folder/data/postgresql.conf"

  at_exit postgres_control "$folder" stop --mode immediate
  on_free_port postgres_listen "$folder" || { cat "$folder/log" >&2; return 1; }
  # shellcheck disable=SC2034 # start_servers reads it.
  url=postgres://keelson:$password@127.0.0.1:${port:?}/postgres
}

postgres_listen() {
  postgres_control "$1" start --options "-p $port"
}

postgres_control() {
  as_user postgres pg_ctl --pgdata "$1/data" --log "$1/log" --wait "${@:2}" > /dev/null 2>&1
}
