#!/usr/bin/env bash
# Measures a rewritten call, runs a hot loop and parallel tests beside Harmony, and times what rewriting adds to an edit.
# Usage: benchmarks/dotnet/patching.sh [calls|edit]...   (default: both; needs dist/*.nupkg)
set -euo pipefail

# shellcheck source-path=SCRIPTDIR
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

# project NAME LIBRARY PACKAGE: a program that patches a library, and has one more package.
project() {
    mkdir "$1" "$2"
    echo '<Project Sdk="Microsoft.NET.Sdk" />' >"$2/$2.csproj"
    cat >"$1/$1.csproj" <<XML
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><OutputType>Exe</OutputType></PropertyGroup>
  <ItemGroup>
    <ProjectReference Include="../$2/$2.csproj" />
    <PackageReference Include="Understudy.Patching" Version="$version" />
    <PackageReference Include="$3" Version="$(version_of "$3")" />
  </ItemGroup>
</Project>
XML
}

# Each build starts a process, as on a command line, so the rewriter is never warm.
build() {
    quietly dotnet build "$@" -nodeReuse:false -tl:off
}

calls() {
    project Calls Legacy Lib.Harmony
    cp "$templates/patching/Legacy.cs.txt" Legacy/Legacy.cs
    cp "$templates/patching/Calls.cs.txt" Calls/Calls.cs
    build Calls --configuration Release
    dotnet Calls/bin/Release/net10.0/Calls.dll
}

# time_edit LABEL FILE: the median of five builds after an edit, by MSBuild's own clock.
time_edit() {
    local turn
    for ((turn = 0; turn < 5; turn++)); do
        [[ -z "$2" ]] || echo "file class Edit$RANDOM$RANDOM;" >>"$2"
        build Tests --no-restore -clp:PerformanceSummary
        awk '$2 == "ms" && $3 ~ /^(RewritePatchedCalls|WarmUpRewriter)$/ { ours += $1 }
             /^Time Elapsed/ { split($3, clock, ":"); print ours / 1000, clock[2] * 60 + clock[3] }' log
    done | sort -n | awk -v label="$1" 'NR == 3 { printf "  %-20s rewriting takes %.2f s of a %.1f s build\n", label, $1, $2 }'
}

# The 1,000 tests with mocks of the loop benchmark, and 200 that patch.
edit() {
    project Tests Shop xunit.v3
    for ((n = 0; n < 200; n++)); do
        sed "s/NUMBER/$n/g" "$templates/loop/Shop.cs.txt" >"Shop/File$n.cs"
        sed "s/NUMBER/$n/g" "$templates/patching/Receipts.cs.txt" >"Shop/Receipts$n.cs"
        sed "s/NUMBER/$n/g" "$templates/loop/Understudy.cs.txt" >"Tests/File$n.cs"
        sed "s/NUMBER/$n/g" "$templates/patching/ReceiptsTests.cs.txt" >"Tests/Receipts$n.cs"
    done

    build Tests
    quietly dotnet Tests/bin/Debug/net10.0/Tests.dll

    time_edit "edit a test" Tests/File0.cs
    time_edit "edit the tested code" Shop/File0.cs
    time_edit "no edit" ""
}

(($# > 0)) || set -- calls edit
for part in "$@"; do
    case "$part" in
        calls | edit) "$part" ;;
        *)
            echo "usage: benchmarks/dotnet/patching.sh [calls|edit]..." >&2
            exit 2
            ;;
    esac
done
