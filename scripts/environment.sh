# Sourced by scripts/run, scripts/test and .ci/run, which set $root to the checkout.

# Prints the first Python that is new enough: $PYTHON if it is set, else one on the PATH.
find_python() {
    local name names=(python3 python3.14 python3.13 python3.12 python3.11 python)
    [ -z "${PYTHON:-}" ] || names=("$PYTHON")
    for name in "${names[@]}"; do
        if "$name" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
            echo "$name"
            return
        fi
    done
    echo "fix-venue needs Python 3.11 or later (tried: ${names[*]})." >&2
    echo "Install it (apt install python3 python3-venv, or brew install python), or set PYTHON to its path." >&2
    return 1
}

# make_environment FOLDER: makes a virtual environment, unless a working one is there.
make_environment() {
    local python
    [ -x "$1/bin/pip" ] && "$1/bin/python" -c '' 2>/dev/null && return
    python=$(find_python) || return
    if ! "$python" -m venv --clear "$1" >&2; then
        echo "$python could not make a virtual environment in $1. On Debian or Ubuntu: apt install python3-venv" >&2
        return 1
    fi
}

# install_source [test|dev]: installs the checkout into .venv, editable and so interpreted. Skipped when up to date.
# Standard output stays empty, since the first line of `venue serve` is read by programs.
install_source() {
    local stamp="$root/.venv/installed-${1:-base}" wanted extra
    wanted="$root $(cat "$root/pyproject.toml" "$root/setup.py" | cksum)"
    # A virtual environment holds its own path, so it does not survive a move of the checkout.
    [ ! -f "$root/.venv/root" ] || [ "$(cat "$root/.venv/root")" = "$root" ] || rm -f "$root/.venv/bin/pip"
    make_environment "$root/.venv" || return
    echo "$root" >"$root/.venv/root"
    [ -f "$stamp" ] && [ "$(cat "$stamp")" = "$wanted" ] && return
    echo "Installing fix-venue into .venv. This happens once, and takes about a minute." >&2
    (cd "$root" && .venv/bin/python -m pip install --quiet --disable-pip-version-check --editable ".${1:+[$1]}" >&2) || return
    # The dev extra includes the test extra, and each includes the plain install.
    for extra in base ${1:+test "$1"}; do echo "$wanted" >"$root/.venv/installed-$extra"; done
}
