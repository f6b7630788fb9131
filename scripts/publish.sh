#!/usr/bin/env bash
# Builds self-contained executables, which need no .NET where they run, into dist/<runtime>/: scripts/publish.sh [RUNTIME...]
# They are for handing on, and so ReadyToRun: native code would need this machine's C library and kind of processor.
# Each is a folder and not a single file, because CSparse.dll must stay replaceable.
set -euo pipefail
cd "$(dirname "$0")/.."

[ $# -gt 0 ] || set -- linux-x64 win-x64
for runtime in "$@"; do
  dotnet publish src/Cli -c Release -r "$runtime" -o "dist/$runtime" -p:PublishAot=false
done
