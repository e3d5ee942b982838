#!/bin/sh
# Installs the understudy executable, on Linux or macOS. It needs neither root nor .NET.
set -eu

# The copy that a release publishes has the address of the project's releases here.
releases=

oldest_glibc=2.34
tools="counterfeiter gointerface gomock ifacemaker mockery mockgen moldable moq schnittstelle smock"

usage() {
    cat <<TEXT
usage: sh install.sh [--from DIR|URL] [--to DIR] [--version V] [--link TOOL,...]

  --from     a folder or an address that has the archives and checksums.txt
  --to       where to put the executable (default: ~/.local/bin)
  --version  the version to install (default: the newest)
  --link     also link it under these names, so that scripts which call them run understudy:
             $tools
TEXT
}

fail() {
    printf 'install.sh: %s\n' "$*" >&2
    exit 1
}

misuse() {
    printf 'install.sh: %s\n' "$*" >&2
    usage >&2
    exit 2
}

has() {
    command -v "$1" >/dev/null 2>&1
}

read_options() {
    from='' to='' version='' links=''

    while [ $# -gt 0 ]; do
        case "$1" in
            -h | --help) usage && exit 0 ;;
            --from=* | --to=* | --version=* | --link=*) option="${1%%=*}" value="${1#*=}" ;;
            --from | --to | --version | --link) option="$1" value="${2:-}" && [ $# -gt 1 ] && shift ;;
            *) misuse "unknown option $1" ;;
        esac
        shift

        case "$option:$value" in
            *: | *:--*) misuse "$option needs a value" ;;
            --from:*) from="${value%/}" ;;
            --to:*) to="$value" ;;
            --version:*) version="${value#v}" ;;
            --link:*) links="$links $(printf %s "$value" | tr , ' ')" ;;
        esac
    done

    for name in $links; do
        case " $tools " in
            *" $name "*) ;;
            *) misuse "understudy does not stand in for '$name'" ;;
        esac
    done

    [ -n "$to" ] || [ -n "${HOME:-}" ] || misuse "HOME is not set; name a folder with --to"
    to="${to:-$HOME/.local/bin}"
    case "$to" in
        /*) ;;
        \~/*) to="$HOME/${to#??}" ;;
        *) to="$PWD/$to" ;;
    esac

    [ -n "$from" ] || choose_source
}

choose_source() {
    if [ -n "$releases" ] && [ -n "$version" ]; then
        from="$releases/download/v$version"
    elif [ -n "$releases" ]; then
        from="$releases/latest/download"
    else
        from="$(dirname "$0")/dist"
        [ -f "$from/checksums.txt" ] ||
            fail "there is nothing to install in $from; run scripts/pack native first, or name the archives' place with --from"
    fi
}

find_platform() {
    elsewhere="With the .NET 10 SDK, 'dotnet tool install --global Understudy.Cli' runs anywhere."

    case "$(uname -s)" in
        Linux) os=linux ;;
        Darwin) os=darwin ;;
        MINGW* | MSYS* | CYGWIN*) fail "on Windows, unpack understudy.exe from the release's zip into a folder on PATH" ;;
        *) fail "there is no executable for $(uname -s), only for Linux, macOS and Windows. $elsewhere" ;;
    esac

    case "$(uname -m)" in
        x86_64 | amd64) arch=amd64 ;;
        aarch64 | arm64) arch=arm64 ;;
        *) fail "there is no executable for $(uname -m), only for amd64 and arm64. $elsewhere" ;;
    esac

    [ "$os" != linux ] || require_glibc
}

require_glibc() {
    libc="$(getconf GNU_LIBC_VERSION 2>/dev/null || ldd --version 2>&1 | head -n 1)"

    case "$libc" in
        *musl*) fail "the executable needs glibc $oldest_glibc or later, and this system has musl. $elsewhere" ;;
        *" "2.[0-9]*)
            minor="${libc##* 2.}"
            [ "${minor%%[!0-9]*}" -ge "${oldest_glibc#2.}" ] ||
                fail "the executable needs glibc $oldest_glibc or later, and this system has 2.$minor." \
                    "Use a newer system or container, or build it here with scripts/pack native."
            ;;
    esac
}

require_room() {
    [ ! -d "$to/understudy" ] || fail "$to/understudy is a folder; choose another place with --to"

    for name in $links; do
        if [ -e "$to/$name" ] || [ -L "$to/$name" ]; then
            case "$(readlink "$to/$name" || true)" in
                understudy | */understudy) ;;
                *) fail "$to/$name is another program; move it away, or leave $name out of --link" ;;
            esac
        fi
    done
}

fetch() {
    case "$from" in
        http://* | https://*)
            if has curl; then
                curl --fail --silent --show-error --location --output "$scratch/$1" "$from/$1"
            elif has wget; then
                wget -q -O "$scratch/$1" "$from/$1"
            else
                fail "downloading needs curl or wget; install one, or download the files and name their folder with --from"
            fi
            ;;
        *)
            [ ! -f "${from#file://}" ] || fail "--from takes the folder that holds the archive, not a file."
            [ -r "${from#file://}/$1" ] && cat <"${from#file://}/$1" >"$scratch/$1"
            ;;
    esac || fail "cannot get $1 from $from; check --from and --version. Nothing was installed."
}

choose_archive() {
    fetch checksums.txt

    # Each line is: version, sum, name.
    chosen="$(tr -d '\r*' <"$scratch/checksums.txt" |
        sed -n "s/^\([0-9a-f]*\)  *\(understudy_\([0-9][0-9A-Za-z.+-]*\)_${os}_$arch\.tar\.gz\)\$/\3 \1 \2/p" |
        awk -v wanted="$version" 'wanted == "" || $1 "" == wanted ""' |
        sort -t . -k 1,1n -k 2,2n -k 3,3n | tail -n 1)"
    [ -n "$chosen" ] || fail "$from/checksums.txt lists no archive${version:+ of version $version} for $os on $arch." \
        "It lists: $(grep -o 'understudy_[0-9A-Za-z._+-]*' "$scratch/checksums.txt" | tr '\n' ' ')"

    archive="${chosen##* }"
    expected="$(echo "$chosen" | cut -d ' ' -f 2)"
}

unpack() {
    fetch "$archive"

    if has sha256sum; then
        actual="$(sha256sum <"$scratch/$archive")"
    elif has shasum; then
        actual="$(shasum -a 256 <"$scratch/$archive")"
    else
        fail "checking the archive needs sha256sum or shasum; install one"
    fi

    [ "${actual%% *}" = "$expected" ] ||
        fail "$archive is damaged: its checksum is not the one in checksums.txt. Get it again. Nothing was installed."
    (cd "$scratch" && tar -xzf "$archive" understudy) 2>/dev/null ||
        fail "$archive is damaged: understudy cannot be unpacked from it. Nothing was installed."
}

# The new file is tried beside its place, and then takes it in one step, so a running understudy is not disturbed.
replace() {
    staged="$to/.understudy.$$"
    { mkdir -p "$to" && cat "$scratch/understudy" >"$staged" && chmod 755 "$staged"; } 2>/dev/null ||
        fail "cannot write to $to; choose a folder of your own with --to"

    installed="$("$staged" --version 2>&1 </dev/null)" ||
        fail "the executable does not run on this system. Nothing was installed. It said: $installed"

    mv -f "$staged" "$to/understudy"
    to="$(cd "$to" && pwd)"
    printf 'Installed understudy %s as %s\n' "$installed" "$to/understudy"

    for name in $links; do
        ln -sf understudy "$to/$name"
        printf 'Linked %s\n' "$to/$name"
    done
}

check_path() {
    case ":$PATH:" in
        *":$to:"* | *":$to/:"*) ;;
        *)
            printf '%s is not on your PATH. Add this line to your shell'\''s profile:\n' "$to"
            printf '  export PATH="%s:%s"\n' "$to" "\$PATH"
            return
            ;;
    esac

    for name in understudy $links; do
        first="$(command -v "$name")"
        cmp -s "$first" "$to/understudy" ||
            printf '%s comes earlier on your PATH than %s, so it is the one that runs.\n' "$first" "$to/$name"
    done
}

# Nothing runs before the last line, so a download that is cut short does nothing.
main() {
    set -f
    read_options "$@"
    find_platform
    require_room

    staged=
    scratch="$(mktemp -d)"
    trap 'rm -rf "$scratch"; [ -z "$staged" ] || rm -f "$staged" 2>/dev/null' EXIT
    trap 'exit 1' HUP INT TERM

    choose_archive
    unpack
    replace
    check_path
}

main "$@"
