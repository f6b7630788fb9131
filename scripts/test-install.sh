#!/usr/bin/env bash
# Packs a fresh clone of the last commit. In an empty folder it then installs the tool, builds the example against the library's
# package, and checks a model with each.
set -euo pipefail
cd "$(dirname "$0")/.."

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
clone=$scratch/clone
feed=$clone/dist/packages
git clone --quiet . "$clone"

# The analyzers have seen this code in the tests' build.
(cd "$clone" && dotnet pack --verbosity quiet -p:RunAnalyzers=false -p:EnforceCodeStyleInBuild=false)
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
exits 3 tool/ifctimbercheck check models/house.ifc --basis models/house.basis.yaml --out out --formats json,ifc,bcf,html,xlsx,pdf
exits 0 ls out/{results.json,house.checked.ifc,issues.bcf,report.html,results.xlsx,calculation.pdf}

# An audit starts the tool itself for each worker.
exits 1 tool/ifctimbercheck audit models --out audit --formats json
exits 0 cmp out/results.json audit/house-????????????/results.json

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
exits 0 cmp out/report.html library/report.html

echo "The tool and the library install from a fresh clone, and check a model."
