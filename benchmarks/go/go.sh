#!/usr/bin/env bash
# One interface from a very large package, and one mock from a cold start.
source "$(dirname "${BASH_SOURCE[0]}")/measure.sh"

files=("$ec2"/*.go)
extract=("$understudy" extract "$ec2" -t Client)

ours="$(GO111MODULE=off GOPATH="$libraries" median 40 "${extract[*]}")"
memory="$(GO111MODULE=off GOPATH="$libraries" peak "${extract[@]}")"
reading="$(median 40 "cat ${files[*]}")"

echo "The interface of ec2.Client (${#files[@]} files, $(cat "${files[@]}" | wc -c) bytes)"
row cat "$reading"
row "understudy extract" "$ours" "$(ratio "$ours" "$reading") of cat, $memory MB"

ours="$(median 60 "$understudy mock net/http -t RoundTripper --style gomock --package mocks")"
peer="$(median 20 "mockgen -source $GOROOT/src/net/http/client.go")"

echo "A mock of net/http.RoundTripper"
row "mockgen, source mode" "$peer"
row "understudy mock" "$ours" "$(ratio "$peer" "$ours") faster"

small="$(mktemp -d)"
printf 'module example.com/small\n\ngo 1.19\n' >"$small/go.mod"
cat >"$small/client.go" <<'GO'
package small

import (
	"context"
	"io"
	"net/http"
)

type Client interface {
	io.Closer
	Do(ctx context.Context, request *http.Request) (*http.Response, error)
}
GO

ours="$(cd "$small" && median 100 "$understudy mockgen -source client.go")"
start="$(median 100 "$understudy mockgen -version")"
peer="$(cd "$small" && median 20 "mockgen -source client.go")"
rm -r "$small"

echo "A mock of an interface that embeds io.Closer and mentions context and net/http"
row "mockgen -source" "$peer"
row "understudy mockgen -source" "$ours" "$(ratio "$peer" "$ours") faster"
row "understudy mockgen -version" "$start"
