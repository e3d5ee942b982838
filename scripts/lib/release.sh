# Sourced by the scripts that write dist. Platforms have Go's names, such as linux-amd64, as version managers expect.

platforms=(linux-amd64 linux-arm64 darwin-amd64 darwin-arm64 windows-amd64 windows-arm64)
version="$(sed -nE 's/.*<Version>(.*)<.*/\1/p' Directory.Build.props)"

# runtime_of PLATFORM: what .NET calls it.
runtime_of() {
    sed 's/darwin/osx/; s/windows/win/; s/amd64/x64/' <<<"$1"
}

# platform_of RUNTIME: the reverse. A platform is left as it is.
platform_of() {
    sed 's/^osx-/darwin-/; s/^win-/windows-/; s/-x64$/-amd64/' <<<"$1"
}

archive_of() {
    case "$1" in
        windows-*) echo "understudy_${version}_${1/-/_}.zip" ;;
        *) echo "understudy_${version}_${1/-/_}.tar.gz" ;;
    esac
}

# write_checksums FOLDER: of this version's archives. Those of others are removed.
write_checksums() (
    cd "$1"
    find . -maxdepth 1 -name 'understudy_*' ! -name "understudy_${version}_*" -delete

    sum=(sha256sum)
    command -v sha256sum >/dev/null || sum=(shasum -a 256)
    "${sum[@]}" "understudy_${version}_"* | sed 's/ \*/  /' >checksums.txt
)
