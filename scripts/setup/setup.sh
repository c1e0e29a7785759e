# shellcheck shell=bash
# Sourced by every script: moves to the project's root, brings .venv into step with requirements.lock, and finds Node.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."
lock=scripts/setup/requirements.lock

find_uv() {
  if command -v uv >/dev/null && uv --version >/dev/null 2>&1; then
    command -v uv
    return
  fi
  if [ ! -x .cache/uv/bin/uv ]; then
    # The lock pins uv too, with its hashes.
    mkdir -p .cache
    awk '/^[a-z]/ { keep = /^uv==/ } keep' "$lock" >.cache/uv.lock
    python_with_pip -m pip install --quiet --upgrade --target .cache/uv --require-hashes -r .cache/uv.lock >&2
  fi
  echo .cache/uv/bin/uv
}

python_with_pip() {
  # Where pyenv lacks the version in .python-version, its shims fail inside this folder but work outside it.
  "$(cd / && python3 -c 'import sys; print(sys.executable)')" "$@"
}

if ! cmp -s "$lock" .venv/requirements.lock; then
  echo "Setting up .venv" >&2
  uv=$(find_uv)
  # Pyodide's bytecode needs Python 3.13, which uv finds or fetches. Failing that, the site ships source files.
  [ -x .venv/bin/python ] || "$uv" venv --quiet .venv ||
    "$uv" venv --quiet --python "$(python_with_pip -c 'import sys; print(sys.executable)')" .venv
  "$uv" pip sync --quiet --python .venv/bin/python --require-hashes "$lock"
  cp "$lock" .venv/requirements.lock
fi

source scripts/setup/node.sh

export PATH="$PWD/.venv/bin:$PATH" PYTHONPATH="$PWD/calc:$PWD/scripts" NO_MKDOCS_2_WARNING=1
# The scripts start Python many times, so bytecode is always kept, away from the sources.
export PYTHONPYCACHEPREFIX="$PWD/.cache/bytecode"
unset PYTHONDONTWRITEBYTECODE
