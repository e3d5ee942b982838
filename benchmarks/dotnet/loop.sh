#!/usr/bin/env bash
# Times what a developer waits for: a build and a run of the same tests, written with Understudy and with Moq.
# Usage: benchmarks/dotnet/loop.sh [INTERFACES]   (default: 200, with five tests each; needs dist/*.nupkg)
set -euo pipefail

# shellcheck source-path=SCRIPTDIR
source "$(dirname "${BASH_SOURCE[0]}")/setup.sh"

interfaces="${1:-200}"
libraries=(Understudy Moq)
echo "$interfaces interfaces"
server="understudy-loop-$$"
trap 'pkill -f -- "-pipename:$server\$" || true; rm -rf "$scratch"' EXIT

project() {
    mkdir "$1"
    cat >"$1/$1.Tests.csproj" <<XML
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><OutputType>Exe</OutputType></PropertyGroup>
  <ItemGroup>
    <ProjectReference Include="../Shop/Shop.csproj" />
    <PackageReference Include="xunit.v3" Version="$(version_of xunit.v3)" />
    <PackageReference Include="$1" Version="$2" />
  </ItemGroup>
</Project>
XML
}

mkdir Shop
echo '<Project Sdk="Microsoft.NET.Sdk" />' >Shop/Shop.csproj
project Understudy "$version"
project Moq "$(version_of Moq)"

for ((n = 0; n < interfaces; n++)); do
    for folder in Shop "${libraries[@]}"; do
        sed "s/NUMBER/$n/g" "$templates/loop/$folder.cs.txt" >"$folder/File$n.cs"
    done
done

build() {
    dotnet build "$1" -nodeReuse:false -tl:off "-p:SharedCompilationId=$server" "${@:2}"
}

edit() {
    echo "file class Edit$RANDOM$RANDOM;" >>"$1/File0.cs"
    build "$1" --no-restore --no-dependencies
}

# The first edit after a clean build, when the mocks are precompiled.
first() {
    edit "$1"
}

# A new declaration in the code under test, after which the mocks are precompiled again.
declaration() {
    echo "public class Added$RANDOM$RANDOM;" >>Shop/File0.cs
    build "$1" --no-restore
}

run() {
    dotnet "$1/bin/Debug/net10.0/$1.Tests.dll"
}

# As on a CI machine: nothing is built, and no compiler is warm.
cold() {
    rm -rf "${1:?}/bin" "$1/obj/Debug"
    build "$1" --no-restore --no-dependencies -p:UseSharedCompilation=false
}

declare -A seconds

# measure STEP TURNS: the libraries take turns, so that a busy machine slows both alike.
measure() {
    local turn library start
    for ((turn = 0; turn < $2; turn++)); do
        for library in "${libraries[@]}"; do
            start="${EPOCHREALTIME/[.,]/}"
            quietly "$1" "$library"
            echo $((${EPOCHREALTIME/[.,]/} - start)) >>"$1-$library.times"
        done
    done

    for library in "${libraries[@]}"; do
        seconds[$1-$library]="$(sort -n "$1-$library.times" | awk '{ t[NR] = $1 } END { print t[(NR + 1) / 2] / 1e6 }')"
    done
    printf '  %-11s Understudy %5.1f s   Moq %5.1f s\n' "$1" "${seconds[$1-Understudy]}" "${seconds[$1-Moq]}"
}

ratio() {
    awk "BEGIN { printf \"%.2f\", (${seconds[$1-Understudy]} + ${seconds[run-Understudy]}) \
        / (${seconds[$1-Moq]} + ${seconds[run-Moq]}) }"
}

for library in "${libraries[@]}"; do
    quietly build "$library"
done

measure first 1
measure edit 3
measure run 3
measure declaration 3
measure cold 1
echo "  of Moq's time, with a run: edit $(ratio edit), first edit $(ratio first), declaration $(ratio declaration)," \
    "cold $(ratio cold)"
