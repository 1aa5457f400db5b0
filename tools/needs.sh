# shellcheck shell=bash
# Each need_* function installs something if it is missing. Sourced from the repository's root.

wasm_target=wasm32-unknown-unknown
cache=${XDG_CACHE_HOME:-$HOME/.cache}/anteroom
wasm_prefix=$cache/wasm

has() { command -v "$1" >/dev/null; }

fail() {
    echo "dev: $*" >&2
    exit 1
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# prepare_apt WHAT: fails where there is no apt to get WHAT with.
prepare_apt() {
    has apt-get || fail "install $1, then try again"
    as_root apt-get update -qq
}

# install_packages WHAT PACKAGE...
install_packages() {
    prepare_apt "$1"
    shift
    echo "dev: installing $*" >&2
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# need COMMAND PACKAGE...: installs Debian's packages unless COMMAND is there.
need() { has "$1" || install_packages "$@"; }

# need_server PATH: takes that one program out of the package of its name, because installing the
# package would start a service.
need_server() {
    local name=${1##*/} folder=$cache/unpacking
    has "$name" && return
    prepare_apt "$name"
    echo "dev: unpacking $name into $cache/bin" >&2
    rm -rf "$folder"
    mkdir -p "$folder" "$cache/bin"
    (cd "$folder" && apt-get download -qq "$name" && dpkg-deb --extract ./*.deb . && mv ".$1" "$cache/bin") ||
        fail "install $name, then try again"
    rm -rf "$folder"
}

need_postgres() {
    local setting=/etc/postgresql-common/createcluster.d/anteroom.conf
    has initdb || compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null && return
    has apt-get || fail "install PostgreSQL, then try again"
    # Without this, the package would create a cluster and start it.
    as_root mkdir -p "${setting%/*}"
    echo 'create_main_cluster = false' | as_root tee $setting >/dev/null
    (
        trap 'as_root rm $setting' EXIT
        install_packages PostgreSQL postgresql
    )
}

need_redis() {
    has redis-server && return
    # The server is in redis-tools under another name. Its own package adds this link, and a service.
    install_packages Redis redis-tools
    as_root ln -s /usr/bin/redis-check-rdb /usr/local/bin/redis-server
}

# need_from_conda COMMAND PACKAGE: for what Debian has no package of.
need_from_conda() {
    has "$1" && return
    has micromamba || fail "install $1, or micromamba to have it installed, then try again"
    echo "dev: installing $1 into $cache/$1" >&2
    micromamba create --yes --quiet --prefix "$cache/$1" --channel conda-forge "$2" >/dev/null
    mkdir -p "$cache/bin"
    ln -sf "$cache/$1/bin/$1" "$cache/bin"
}

need_minio() { need_from_conda minio minio-server; }

need_oauth2_proxy() { need_from_conda oauth2-proxy oauth2-proxy; }

need_pgbouncer() {
    has pgbouncer && return
    prepare_apt PgBouncer
    # Its libraries have other names in each release of Debian and Ubuntu.
    # shellcheck disable=SC2046
    install_packages PgBouncer $(apt-cache depends pgbouncer | awk '$1 == "Depends:" && $2 ~ /^lib(c-?ares|event)/ { print $2 }')
    need_server /usr/sbin/pgbouncer
}

need_python() {
    need python3 python3
    python3 -c 'import sys; sys.exit(sys.version_info < (3, 11))' || fail "install Python 3.11 or later, then try again"
    python3 -c 'import ensurepip' 2>/dev/null || install_packages "Python's venv module" python3-venv
}

need_schemathesis() {
    local pins=end2end/schemathesis-requirements.txt venv=$cache/schemathesis
    cmp -s $pins "$venv/installed" && "$venv/bin/python" -c '' && return
    need_python
    echo "dev: installing schemathesis into $venv" >&2
    python3 -m venv --clear "$venv"
    "$venv/bin/pip" install --quiet --disable-pip-version-check --requirement $pins
    mkdir -p "$cache/bin"
    ln -sf "$venv/bin/schemathesis" "$cache/bin"
    cp $pins "$venv/installed"
}

has_wasm_target() { [ -d "$(rustc --print target-libdir --target $wasm_target)" ]; }

need_rust() {
    has cargo || fail "install Rust 1.95 or later from https://rustup.rs, then try again"
    need cc build-essential
    has_wasm_target && return
    if [ ! -e "$wasm_prefix/complete" ]; then
        has rustup && rustup target add $wasm_target 2>/dev/null && return
        has apt-get || fail "add Rust's $wasm_target target, then try again"
        echo "dev: rustup cannot add $wasm_target; building it from Debian's packages" >&2
    fi
    WASM_RUSTC=$(tools/wasm-toolchain "$wasm_prefix")
    export WASM_RUSTC
}

need_node_modules() {
    need npm nodejs npm
    [ end2end/node_modules/.package-lock.json -nt end2end/package-lock.json ] || npm ci --prefix end2end
}

need_chromium() {
    [ -n "${CHROMIUM:-}" ] || has chromium-headless-shell && return
    # The tests take half as long in Debian's headless shell, but any Chromium will do.
    if grep -qs '^ID=debian' /etc/os-release; then
        install_packages Chromium chromium-headless-shell fonts-dejavu-core
    else
        has chromium-browser || has google-chrome || need chromium chromium fonts-dejavu-core
    fi
}

need_firefox() {
    [ -n "${FIREFOX:-}" ] || has firefox-esr || has firefox && return
    if grep -qs '^ID=debian' /etc/os-release; then
        install_packages Firefox firefox-esr
    else
        install_packages Firefox firefox
    fi
}

need_browser_tools() {
    need_node_modules
    need openssl openssl
    need pgrep procps
    need_chromium
    need_firefox
    need_server /usr/sbin/nginx
    need_server /usr/bin/caddy
    need_postgres
    need_pgbouncer
    need_redis
    need_minio
    need_oauth2_proxy
    need_schemathesis
}
