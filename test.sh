#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"

usage() {
  cat << 'END'
Usage: ./test.sh [--no-build] [PROJECT...] [RUNNER OPTION...]

Builds and runs the tests, with throwaway servers on loopback.

  ./test.sh                                  every test
  ./test.sh Schema Migrations                tests/Keelson.Schema.Tests and tests/Keelson.Migrations.Tests
  ./test.sh Keelson.Tests -class '*Filter*'  some classes of one project
  ./test.sh -method '*rolls_back*'           some tests of any project

KEELSON_TEST_POSTGRES=postgres://user:password@host/postgres uses your own server, where the user may create databases.
END
}

source eng/shell/cleanup.sh
source eng/shell/requirements.sh
source eng/shell/servers.sh

build=true
projects=()
while (($# > 0)); do
  case $1 in
    -h | --help) usage; exit ;;
    --no-build) build=false ;;
    -*) break ;;
    *)
      name=$(basename "$1" .csproj)
      [[ $name == *.Tests ]] || name=Keelson.$name.Tests
      [[ -f tests/$name/$name.csproj ]] || { echo "There is no test project $1. These exist: $(cd tests && echo *.Tests)" >&2; exit 2; }
      projects+=("$name")
      ;;
  esac
  shift
done

target=Keelson.slnx
case ${#projects[@]} in
  0) for file in tests/*.Tests/*.csproj; do projects+=("$(basename "$file" .csproj)"); done ;;
  1) target=tests/${projects[0]} ;;
esac

# Far from UTC and off the hour, so that a local time taken for UTC shows.
export TZ=Pacific/Chatham

[[ -t 1 ]] || export NO_COLOR=1

command -v dotnet > /dev/null || { echo 'Missing: the .NET 10 SDK.' >&2; exit 1; }
need 'time zone data' "test -e /usr/share/zoneinfo/$TZ" apt_install tzdata || true
need 'the sqlite3 shell' 'command -v sqlite3' apt_install sqlite3 || true
need 'a C toolchain for NativeAOT to link with (clang or gcc)' 'command -v clang || command -v gcc' apt_install gcc libc6-dev || true

# Release, so that the package tests pack this same build.
if $build; then
  dotnet build "$target" --configuration Release --nologo --verbosity quiet
fi

start_servers

# count NAME FILE: one of the totals in a project's results, or 0 if it left none.
count() {
  local value
  value=$(grep -o '<assembly [^>]*>' "$2" 2> /dev/null | sed -n "s/.* $1=\"\([0-9]*\)\".*/\1/p") || true
  echo "${value:-0}"
}

passed=0 failed=0 skipped=0
for project in "${projects[@]}"; do
  results=$scratch/$project.xml
  status=0
  supervise dotnet "artifacts/bin/$project/release/$project.dll" -noLogo -result-xml "$results" "$@" || status=$?
  failures=$(($(count failed "$results") + $(count errors "$results")))
  if ((failures == 0)) && [[ $status != 0 || ! -s $results ]]; then
    echo "$project did not run to its end (exit code $status), which counts as one failure." >&2
    failures=1
  fi

  passed=$((passed + $(count passed "$results")))
  skipped=$((skipped + $(count skipped "$results")))
  failed=$((failed + failures))
done

((passed + failed + skipped > 0)) || echo 'No test ran.' >&2
echo "$passed passed, $failed failed, $skipped skipped"
((failed == 0 && passed + skipped > 0))
