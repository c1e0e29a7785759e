# shellcheck shell=bash
# Sourced by scripts/test: installs the browsers that are missing. Only Chromium is indispensable.

can_install() {
  [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null
}

install_packages() {
  [ -n "${lists_updated:-}" ] || apt-get update -qq || return
  lists_updated=1
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# The programs that an engine's tests run, then the packages that bring them.
install_if_possible() {
  local programs=$1 program
  shift
  for program in $programs; do
    if ! command -v "$program" >/dev/null; then
      can_install && install_packages "$@" || echo "Not installed: $*. The tests that need them will be skipped." >&2
      return 0
    fi
  done
}

if ! command -v chromium chromium-browser google-chrome >/dev/null; then
  if can_install; then
    install_packages chromium
  else
    playwright install chromium
  fi
fi
install_if_possible firefox-esr firefox-esr
install_if_possible "WebKitWebDriver Xvfb dbus-run-session" webkit2gtk-driver xvfb xauth dbus-x11
