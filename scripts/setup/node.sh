# shellcheck shell=bash
# Sourced by setup.sh: puts on PATH a Node that ESLint accepts. The machine's own comes first, then conda-forge's.
# A third party's wheel is the last resort, for a machine with only Python. Debian 12's Node is too old.

has_node() {
  command -v npm >/dev/null && node -e '
    const [major, minor] = process.versions.node.split(".").map(Number);
    process.exit(major >= 24 || minor >= { 20: 19, 22: 13 }[major] ? 0 : 1);' 2>/dev/null
}

node_from_conda_forge() {
  command -v micromamba >/dev/null &&
    micromamba create --quiet --yes --prefix "$PWD/.cache/node" --override-channels --channel conda-forge nodejs=24 >&2
}

node_from_wheel() {
  local uv
  uv=$(find_uv)
  "$uv" venv --quiet --python .venv/bin/python .cache/node
  "$uv" pip sync --quiet --python .cache/node/bin/python --require-hashes scripts/setup/node.lock
}

install_node() {
  echo "Setting up Node in .cache/node" >&2
  rm -rf .cache/node
  if ! node_from_conda_forge; then
    rm -rf .cache/node
    node_from_wheel
  fi
  hash -r
}

if ! has_node; then
  PATH="$PWD/.cache/node/bin:$PATH"
  has_node || install_node
fi
