#!/usr/bin/env bash
# What --gradual adds to a check, and how adopt grows, on mocks that the real mockgen and mockery wrote.
source "$(dirname "${BASH_SOURCE[0]}")/measure.sh"

# package NAME: an interface of eight methods. Every package calls its own Store, the worst case for a search by name.
package() {
    printf 'package %s\n\nimport "context"\n\ntype Item struct{ ID int }\n\ntype Store interface {\n' "$1"
    printf '\tGet%d(ctx context.Context, of Item, tags ...string) (*Item, error)\n' {1..8}
    echo "}"
}

# inherit TOOL COUNT: a module with that many mocks and no job. The tool runs once, and its output is renamed.
inherit() {
    mkdir -p "$scratch/$1$2/seed"
    cd "$scratch/$1$2"
    printf 'module example.com/bench\n\ngo 1.19\n\nrequire github.com/golang/mock v1.6.0\n' >go.mod
    package seed >seed/store.go

    case "$1" in
        mockgen) mockgen -source seed/store.go -destination seed/mocks/store.go -package mocks ;;
        mockery) mockery --quiet --dir seed --name Store --output seed/mocks --case snake --with-expecter ;;
    esac

    local source mock
    source="$(<seed/store.go)" mock="$(<seed/mocks/store.go)"
    rm -r seed
    seq -f 'p%g/mocks' "$2" | xargs mkdir -p

    for ((n = 1; n <= $2; n++)); do
        echo "${source//seed/p$n}" >"p$n/store.go"
        echo "${mock//seed/p$n}" >"p$n/mocks/store.go"
    done
}

for tool in mockgen mockery; do
    echo "Mocks that $tool wrote"
    base=""

    for count in 100 1000; do
        inherit "$tool" "$count"
        time="$(median 10 "$understudy adopt" --prepare "rm -f understudy.yaml")"
        row "adopt, $count mocks" "$time" "${base:+$(ratio "$time" "$base") the time}"
        base="$time"
    done

    gradual="$(median 20 "$understudy generate --gradual --check")"

    # The plain check is timed where it passes, since printing a thousand diffs would flatter --gradual.
    "$understudy" generate --gradual=false 2>&1 | grep -q "1000 files written"
    plain="$(median 20 "$understudy generate --gradual=false --check")"

    row "generate --check, once all 1000 are rewritten" "$plain"
    row "generate --gradual --check, all 1000 inherited" "$gradual" "$(ratio "$gradual" "$plain") the time"
done
