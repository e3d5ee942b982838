# Sourced by the Go benchmarks. Each runs in an empty folder of its own, against dist/understudy.
set -euo pipefail

understudy="$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)/dist/understudy"
libraries=/usr/share/gocode
ec2="$libraries/src/github.com/aws/aws-sdk-go-v2/service/ec2"

GOROOT="$(go env GOROOT)"
export GOROOT GOPROXY=off GOFLAGS=

scratch="$(mktemp -d)"
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# packages COUNT: a module in which each package has an interface, a go:generate line, and an import of the last.
packages() {
    printf 'module example.com/bench\n\ngo 1.19\n' >go.mod
    seq -f 'p%g' 0 "$1" | xargs mkdir
    printf 'package p0\n\ntype Item struct{}\n' >p0/p.go

    awk -v count="$1" 'BEGIN {
        for (n = 1; n <= count; n++) {
            file = "p" n "/p.go"
            printf "package p%d\n\nimport (\n\"context\"\n\"example.com/bench/p%d\"\n)\n\n", n, n - 1 >file
            print "//go:generate mockgen -source=p.go -destination=mocks/p.go\n\ntype Item struct{ ID int }" >file
            print "type Store interface {" >file
            for (m = 1; m <= 8; m++) {
                printf "Get%d(ctx context.Context, of p%d.Item, tags ...string) (*Item, error)\n", m, n - 1 >file
            }
            print "}" >file
            close(file)
        }
    }'
}

# median RUNS COMMAND [HYPERFINE-FLAG...]: the whole process's wall time in ms, output discarded.
median() {
    local runs="$1" command="$2"
    shift 2

    hyperfine --shell none --style none --warmup "$((runs > 1 ? 3 : 0))" --runs "$runs" \
        --export-json "$scratch/times.json" "$@" "$command" >/dev/null 2>"$scratch/errors" \
        || { cat "$scratch/errors" >&2; return 1; }

    awk -F'[:,]' '/"median"/ { printf "%.1f", $2 * 1000 }' "$scratch/times.json"
}

# peak COMMAND...: its greatest resident memory in MB.
peak() {
    /usr/bin/time --format %M --output "$scratch/peak" "$@" >/dev/null 2>&1
    echo $(($(cat "$scratch/peak") / 1024))
}

ratio() {
    awk -v a="$1" -v b="$2" 'BEGIN { printf "%.1fx", a / b }'
}

row() {
    printf '  %-50s %10s ms  %s\n' "$1" "$2" "${3:-}"
}
