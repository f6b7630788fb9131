#!/usr/bin/env bash
# Packs a fresh clone of the last commit. In an empty folder it then installs the tool, builds the example against the library's
# package, and checks a model with each. The published executable, which is compiled in another way, must give the tool's bytes.
set -euo pipefail
cd "$(dirname "$0")/.."

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
clone=$scratch/clone
feed=$clone/dist/packages
git clone --quiet . "$clone"

# The analyzers see this code in the tests' build, which may run beside this one and must not share its compiler.
options=(--verbosity quiet --disable-build-servers -p:RunAnalyzers=false -p:EnforceCodeStyleInBuild=false)
(cd "$clone" && dotnet pack "${options[@]}" && dotnet publish src/Cli -c Release -o "$scratch/published" "${options[@]}")
downloaded=$(dotnet nuget locals global-packages --list | sed 's/^[^:]*: //')

mkdir -p "$scratch/empty/models" && cd "$scratch/empty"
cp "$clone"/sample-models/house{.ifc,-faults.ifc,.basis.yaml} models/
cp models/house.basis.yaml models/house-faults.basis.yaml

# No registry, and a cache of its own, so that no other package of this name and version can stand in.
echo "<configuration><packageSources><clear /><add key='fresh' value='$feed' /></packageSources></configuration>" >nuget.config
export NUGET_PACKAGES=$scratch/cache

exits() {
  local expected=$1 code=0
  shift
  "$@" >log 2>&1 || code=$?
  [ $code = "$expected" ] || { cat log; echo "Exit code $code instead of $expected: $*" >&2; exit 1; }
}

exits 0 dotnet tool install IfcTimberCheck --tool-path tool

# A truss with enough unknowns for the sparse solver.
{
  printf '%s\n' "service_class: 1" "frame:" "  class: GL24h" "  supports: {L0: pinned, L40: roller}" "  nodes:"
  for i in {0..40}; do
    printf '    %s\n' "L$i: [$i m, 0 m]" "U$i: [$i m, 3 m]"
  done
  echo "  members:"
  bar() { echo "    - {nodes: [$1, $2], section: {width: 200 mm, height: 200 mm}, loads: [{action: permanent, line: 0.1 kN/m}]}"; }
  bar L0 U0
  for i in {1..40}; do
    bar L$((i - 1)) L$i && bar U$((i - 1)) U$i && bar L$((i - 1)) U$i && bar L$i U$i
  done
} >truss.yaml

use() {
  local program=$1
  exits 3 "$program" check models/house.ifc --basis models/house.basis.yaml --out run --formats json,ifc,bcf,html,xlsx,pdf,png
  mv log run/check.log
  exits 2 "$program" check models/house.ifc --forces run/results.xlsx --out run
  mv log run/workbook.log
  exits 0 "$program" calc truss.yaml --json
  mv log run/truss.json
  exits 1 "$program" audit models --out run/audit --formats json
  exits 1 "$program" merge run/audit --out run/merged
  mv run "$2"
}

use tool/ifctimbercheck by-tool
exits 0 ls by-tool/{results.json,house.checked.ifc,issues.bcf,report.html,results.xlsx,calculation.pdf}

# An audit starts the tool itself for each worker.
exits 0 cmp by-tool/results.json by-tool/audit/house-????????????/results.json

use "$scratch/published/ifctimbercheck" by-published

# A receipt names its build, and a workbook's archive the time of day.
exits 0 diff --recursive --brief --exclude audit.json --exclude '*.xlsx' by-tool by-published

# CSparse is not linked in.
if [ -f "$scratch/published/CSparse.Ordering.so" ]; then
  rm "$scratch/published/CSparse.Ordering.so"
  exits 2 "$scratch/published/ifctimbercheck" calc truss.yaml
  grep -q "CSparse.Ordering.so: this file is missing" log
fi

mkdir example && cp "$clone/examples/library/Program.cs" example/
cat >example/example.csproj <<'PROJECT'
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="IfcTimberCheck.Api" Version="*" />
  </ItemGroup>
</Project>
PROJECT
exits 0 dotnet build example --output example/out --source "$feed" --source "$downloaded"
exits 3 dotnet example/out/example.dll models/house.ifc models/house.basis.yaml library
exits 0 cmp by-tool/report.html library/report.html

echo "The tool, the library and the executable build from a fresh clone, and check a model."
