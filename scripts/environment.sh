# Shared by `setup` and `test`: makes .venv and sees to the system packages. Run from the project's root.

venv=${PLANNER_VENV:-.venv}
wanted=

# macOS drops DYLD_ variables when it starts a script, and does not look among Homebrew's libraries by itself.
if [ "$(uname)" = Darwin ] && command -v brew >/dev/null; then
    DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib:/usr/local/lib:/usr/lib"
    export DYLD_FALLBACK_LIBRARY_PATH
fi

want() { wanted="$wanted $*"; }

find_python() {
    for python in ${PYTHON:-python3.11 python3 python}; do
        "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null && return 0
    done
    echo "Python 3.11 or newer was not found. Install it, or name it in PYTHON." >&2
    return 1
}

has_library() {
    "$python" - "$1" "${2:-0}" <<'PYTHON' 2>/dev/null
import ctypes, ctypes.util, sys
name, version = sys.argv[1:]
ctypes.CDLL(f"lib{name}.so.{version}" if sys.platform == "linux" else ctypes.util.find_library(name) or name)
PYTHON
}

has_pango() { has_library pango-1.0 && has_library pangoft2-1.0; }

want_sheet_packages() {
    has_pango || want libpango-1.0-0 libpangoft2-1.0-0
    # Optional, but PDFs are written several times faster with it.
    has_library harfbuzz-subset || want libharfbuzz-subset0
    [ -x "$venv/bin/pip" ] || "$python" -c 'import ensurepip' 2>/dev/null || want python3-venv
}

# The CAD kernel links to these on Linux, although it opens no window.
has_cad_libraries() { [ "$(uname)" != Linux ] || { has_library GL 1 && has_library X11 6 && has_library expat 1; }; }

want_cad_packages() { has_cad_libraries || want libgl1 libx11-6 libexpat1; }

# Installs what is wanted where we have the rights, and otherwise leaves it in $wanted.
install_wanted() {
    [ -n "$wanted" ] && command -v apt-get >/dev/null || return 0
    if [ "$(id -u)" = 0 ]; then
        as_root=
    elif command -v sudo >/dev/null && { sudo -n true 2>/dev/null || { [ -t 0 ] && sudo -v; }; }; then
        as_root=sudo
    else
        return 0
    fi
    echo "Installing:$wanted"
    $as_root apt-get update -qq || true
    if $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $wanted; then
        wanted=
    fi
}

print_install_line() {
    if command -v apt-get >/dev/null; then
        echo "Have an administrator run this line, then run $0 again:"
        echo "    sudo apt-get update && sudo apt-get install -y$wanted"
    else
        echo "Install what Debian calls$wanted (on macOS: brew install pango), then run $0 again."
    fi
} >&2

# Debian's Python comes without pip. Anyone may download its package, and the wheel inside runs as it is.
unpack_pip() (
    mkdir -p "$1/lists/partial" "$1/cache" && cd "$1" || exit 1
    set -- -qq -o "Dir::State::Lists=$PWD/lists" -o "Dir::Cache=$PWD/cache"
    apt-get "$@" update >/dev/null 2>&1
    apt-get "$@" download python3-pip-whl && dpkg-deb -x python3-pip-whl*.deb .
)

make_venv() {
    "$venv/bin/python" -m pip --version >/dev/null 2>&1 && return 0
    if "$python" -c 'import ensurepip' 2>/dev/null; then
        "$python" -m venv "$venv"
        return
    fi
    scratch=$(mktemp -d)
    status=1
    if "$python" -m venv --without-pip "$venv" && unpack_pip "$scratch"; then
        wheel=$(echo "$scratch"/usr/share/python-wheels/pip-*.whl)
        "$venv/bin/python" "$wheel/pip" install --quiet --no-index --ignore-installed "$wheel" && status=0
    fi
    rm -rf "$scratch"
    [ "$status" = 0 ] || print_install_line
    return "$status"
}

install_project() {
    echo "Installing the planner into $venv"
    "$venv/bin/python" -m pip install --quiet --disable-pip-version-check --editable "$@"
}
