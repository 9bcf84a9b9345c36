# Sourced by the scripts that open a window: gets what SWT needs on Linux, or says what to install.

has_gtk() {
  [[ $(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) == *libgtk-3.so.0* ]]
}

# need_packages "APT NAMES" "DNF NAMES"
need_packages() {
  local as_root=env install
  [ "$(id -u)" = 0 ] || as_root="sudo -n env"
  if command -v apt-get >/dev/null; then
    install="apt-get install -y --no-install-recommends $1"
    $as_root apt-get update -qq >&2 || true
  elif command -v dnf >/dev/null; then
    install="dnf install -y $2"
  else
    fail "Install your system's equivalents of these Debian packages, then try again: $1"
  fi
  echo "Running: $install" >&2
  $as_root DEBIAN_FRONTEND=noninteractive $install </dev/null >&2 ||
    fail "That did not work. Run this, then try again: sudo $install"
}

need_gtk() {
  [ "$(uname)" != Linux ] || has_gtk ||
    need_packages "libgtk-3-0 fonts-dejavu-core" "gtk3 dejavu-sans-fonts"
}

need_test_tools() {
  local tool
  need_gtk
  [ "$(uname)" = Linux ] || return 0
  for tool in xvfb-run xauth xdotool python3 chromium fakeroot; do
    if ! command -v $tool >/dev/null; then
      need_packages "xvfb xauth xdotool libxtst6 python3 chromium fakeroot" \
        "xorg-x11-server-Xvfb xorg-x11-xauth xdotool libXtst python3 chromium fakeroot"
      return
    fi
  done
}

# Starts the calling script again on a display of its own, which keeps the tests from the user's
# mouse, and the other way round.
use_virtual_display() {
  if [ "$(uname)" = Linux ] && [ -z "${TOWBAR_TEST_DISPLAY:-}" ]; then
    export TOWBAR_TEST_DISPLAY=yes GDK_BACKEND=x11 NO_AT_BRIDGE=1
    exec xvfb-run -a -s '-screen 0 1600x1000x24 -noreset' "$0" "$@"
  fi
}
