#!/usr/bin/env bash
# Installs the last commit in each way that a user can, and runs the main job from each install, in a
# new environment outside the checkout. The manylinux wheel and the sdist are left in dist/.
#
# Usage: [PYTHON=python3.13] scripts/test_packages.sh [wheel] [sdist] [git]
set -euo pipefail
cd "$(dirname "$0")/.."
checkout=$PWD
python=${PYTHON:-python3}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

git clone --quiet "$checkout" source
"$python" -m venv tools
tools/bin/pip install --quiet auditwheel build patchelf
tools/bin/python -m build --sdist --outdir sdist source >sdist.log
sdist=$(echo "$PWD"/sdist/*.tar.gz)
mkdir -p "$checkout/dist" job
cp "$sdist" "$checkout/dist"
cp -r source/examples job

# install_and_run NAME REQUIREMENT
install_and_run() {
  "$python" -m venv "$1"
  "$1/bin/pip" install --verbose "$2" &>"$1.log" || (cat "$1.log" && false)
  local bin=$PWD/$1/bin status=0
  cd job
  "$bin/python" -c "import weldic; print(weldic.__file__, weldic.build_config())"
  "$bin/weldic" check examples/bracket.toml --report bracket.html | grep '^PASS. Utilization 0.712'
  "$bin/weldic" members examples/members/{forces,joints}.csv --units kip-in --code aisc360-22-lrfd \
    -o ends.xlsx --report ends.html 2>members.log || status=$?
  # One of the example's ends is meant to fail.
  grep '^15 ends: 14 passed, 1 failed' members.log
  ((status == 1))
  rm bracket.html ends.xlsx ends.html
  cd ..
}

# require_optimised LOG
require_optimised() {
  grep -m1 -- '-O3 -DNDEBUG.*kernels.cpp' "$1" >/dev/null || (echo "$1 shows no optimised build." && false)
}
export SKBUILD_BUILD_VERBOSE=true

test_wheel() {
  tools/bin/pip wheel --verbose --no-deps --wheel-dir built "$sdist" &>built.log || (cat built.log && false)
  require_optimised built.log
  PATH=$PWD/tools/bin:$PATH auditwheel repair --wheel-dir repaired built/*.whl
  cp repaired/*manylinux*.whl "$checkout/dist"
  install_and_run wheel "$(echo repaired/*.whl)[cli,sections]"
}

test_sdist() {
  install_and_run from-sdist "${sdist}[cli,sections]"
  require_optimised from-sdist.log
}

test_git() {
  install_and_run git "weldic[cli,sections] @ git+file://localhost$PWD/source"
  require_optimised git.log
}

(($#)) || set -- wheel sdist git
for package; do
  "test_$package"
  echo "== $package passed (after $SECONDS s)"
done
