#!/usr/bin/env bash
# Builds and runs the benchmarks, with throwaway servers on loopback. Arguments filter them: benchmarks/run.sh sqlite insert
set -euo pipefail
cd "$(dirname "$0")/.."

source eng/shell/cleanup.sh
source eng/shell/requirements.sh
source eng/shell/servers.sh

dotnet build benchmarks/Keelson.Benchmarks --configuration Release --nologo --verbosity quiet >&2
start_servers
supervise dotnet artifacts/bin/Keelson.Benchmarks/release/Keelson.Benchmarks.dll "$@"
