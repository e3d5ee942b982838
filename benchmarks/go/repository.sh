#!/usr/bin/env bash
# Mocks of every standard-library interface: one `understudy generate` against a process per package.
source "$(dirname "${BASH_SOURCE[0]}")/measure.sh"

mkdir lines embedded
printf 'module example.com/bench\n\ngo 1.19\n' >go.mod
echo "package lines" >lines/lines.go
packages=0
interfaces=0

for package in $(go list std | grep -vE 'internal|vendor|unsafe'); do
    mapfile -t names < <("$understudy" mock "$package" --package mocks 2>/dev/null | sed -nE 's/^var _ \w+\.(\w+) = .*/\1/p')
    ((${#names[@]} > 0)) || continue

    packages=$((packages + 1))
    interfaces=$((interfaces + ${#names[@]}))
    list="$(IFS=,; echo "${names[*]}")"

    echo "//go:generate mockery --srcpkg $package --name ^(${list//,/|})\$DOLLAR --output ../out/$package" >>lines/lines.go
    echo "mockery --quiet --srcpkg $package --name '^(${list//,/|})\$' --output out/$package" >>mockery.sh
    echo "mockgen -destination out/$package/mocks.go $package $list" >>mockgen.sh

    {
        echo "package embedded"
        echo "import p \"$package\""
        for name in "${names[@]}"; do
            echo "type P$packages$name interface{ p.$name }"
        done
    } >"embedded/p$packages.go"
done

fresh=(--prepare "rm -rf out")

ours="$(median 30 "$understudy generate ./lines" "${fresh[@]}")"
written="$(find out -name '*.go' | wc -l)"
((written == interfaces)) || { echo "understudy wrote $written mocks, not $interfaces" >&2; exit 1; }

best="$(median 10 "mockery --quiet --dir embedded --all --output out" "${fresh[@]}")"
mockery="$(median 1 "bash -e mockery.sh" "${fresh[@]}")"
mockgen="$(GO111MODULE=off GOPATH="$libraries" median 1 "bash -e mockgen.sh" "${fresh[@]}")"

echo "$interfaces interfaces in $packages packages"
row "understudy generate" "$ours"
row "mockery, a call per package" "$mockery" "$(ratio "$mockery" "$ours") slower"
row "mockgen, a call per package" "$mockgen" "$(ratio "$mockgen" "$ours") slower"
row "mockery, one package that embeds them all" "$best" "$(ratio "$best" "$ours") slower"
