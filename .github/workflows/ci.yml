name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # The tests compare with Debian's Go, mockgen and mockery, which scripts/test installs.
    container: debian:bookworm
    timeout-minutes: 30
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates curl git libicu72
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: .ci/run

  # The tests above have old Go, and golang/mock in place of go.uber.org/mock. Users have these.
  current-go:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - uses: actions/setup-go@v5
        with:
          go-version: stable
          cache: false
      - run: scripts/pack native
      - run: scripts/test-go dist/understudy
        env:
          GOFLAGS: -race

  native:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - uses: actions/setup-go@v5
        with:
          go-version: stable
          cache: false
      - run: scripts/pack native
      - name: Generate from the sample, and compile the result
        working-directory: samples/go
        run: |
          ../../dist/understudy extract -o contract/shop.gen.go
          ../../dist/understudy mock ./... -o '{dir}/mocks/mocks.gen.go'
          go vet ./...
      - uses: actions/upload-artifact@v4
        with:
          name: understudy-${{ runner.os }}-${{ runner.arch }}
          path: dist/
