# Sourced by the .NET benchmarks that build projects. Each runs in an empty folder of its own, against dist/*.nupkg.
# shellcheck shell=bash disable=SC2034
set -euo pipefail

root="$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)"
templates="$root/benchmarks/dotnet"
version="$(sed -nE 's/.*<Version>(.*)<.*/\1/p' "$root/Directory.Build.props")"

scratch="$(mktemp -d)"
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

cat >Directory.Build.props <<XML
<Project>
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
    <NuGetAudit>false</NuGetAudit>
    <RestorePackagesPath>$scratch/packages</RestorePackagesPath>
    <RestoreAdditionalProjectSources>$root/dist</RestoreAdditionalProjectSources>
  </PropertyGroup>
</Project>
XML

version_of() {
    sed -nE "s/.*Include=\"$1\" Version=\"([^\"]+)\".*/\1/p" "$root/Directory.Packages.props"
}

quietly() {
    "$@" >log 2>&1 || { tail -n 30 log >&2; return 1; }
}
