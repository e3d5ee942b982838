# Sourced by the other scripts.

test_packages=(
    golang-go golang-github-golang-mock-dev golang-github-stretchr-testify-dev mockgen mockery
    gcc zlib1g-dev curl wget
)

# Installs the named Debian packages that are missing. Without apt it only names them: what is
# really absent then fails the test or benchmark that needs it.
require_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "No apt here. Make sure the equivalents of these Debian packages are installed: $*" >&2
        return
    fi

    local missing=() package
    for package in "$@"; do
        if [[ "$(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null)" != installed ]]; then
            missing+=("$package")
        fi
    done

    if ((${#missing[@]} > 0)); then
        local elevate=()
        ((EUID == 0)) || elevate=(sudo)

        echo "Installing ${missing[*]}" >&2
        "${elevate[@]}" apt-get update -qq >&2
        "${elevate[@]}" env DEBIAN_FRONTEND=noninteractive \
            apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
    fi
}
