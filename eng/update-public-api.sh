#!/usr/bin/env bash
# Rewrites each library's PublicAPI.Unshipped.txt from its code. With those files emptied, the analyzer names every symbol
# that PublicAPI.Shipped.txt lacks (RS0016) and every one that it has but the code has lost (RS0017).
set -euo pipefail
cd "$(dirname "$0")/.."
source eng/shell/cleanup.sh

restore() {
  [[ -n ${written:-} ]] || cp "$2" "$1"
}

libraries=()
for project in src/*/*.csproj; do
  grep -q 'Library\.props' "$project" || continue
  library=$(basename "$project" .csproj)
  libraries+=("$library")
  for file in "src/$library"/PublicAPI.{Shipped,Unshipped}.txt; do
    [[ -f $file ]] || echo '#nullable enable' > "$file"
  done

  cp "src/$library/PublicAPI.Unshipped.txt" "$scratch/$library.txt"
  at_exit restore "src/$library/PublicAPI.Unshipped.txt" "$scratch/$library.txt"
  echo '#nullable enable' > "src/$library/PublicAPI.Unshipped.txt"
done

mkdir -p artifacts
{
  echo '<Solution>'
  for library in "${libraries[@]}"; do echo "<Project Path=\"../src/$library/$library.csproj\" />"; done
  echo '</Solution>'
} > artifacts/Libraries.slnx

if ! DOTNET_CLI_UI_LANGUAGE=en dotnet build artifacts/Libraries.slnx --verbosity quiet --tl:off \
  -p:TreatWarningsAsErrors=false > "$scratch/log"; then
  grep -v 'warning RS001[67]' "$scratch/log" >&2
  exit 1
fi

for library in "${libraries[@]}"; do
  sed -n -e "\\#[/\\\\]$library\\.csproj\\]#!d" \
    -e "s/.*warning RS0016: Symbol '\\(.*\\)' is not part of the declared.*/\\1/p" \
    -e "s/.*warning RS0017: Symbol '\\(.*\\)' is part of the declared.*/*REMOVED*\\1/p" "$scratch/log" |
    LC_ALL=C sort -u >> "src/$library/PublicAPI.Unshipped.txt"
  echo "$library: $(($(wc -l < "src/$library/PublicAPI.Unshipped.txt") - 1)) unshipped"
done
written=true
