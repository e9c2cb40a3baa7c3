#!/usr/bin/env bash
# Runs the tests of Hugging Face sources with the oldest `datasets` that setup.cfg allows.
set -euo pipefail

cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"${PYTHON:-python3}" -m venv "$work"
# In a clone, since an installer writes into the folder that it installs, and another may be doing so here.
git clone --quiet . "$work/clone"
cd "$work/clone"
"$work/bin/pip" install --quiet uv
"$work/bin/uv" pip install --quiet --python "$work" --editable . pytest hypothesis \
  "$(sed -n 's/^ *datasets>=/datasets==/p' setup.cfg)"
"$work/bin/pytest" --quiet tests/corpus/test_hub.py
