#!/usr/bin/env bash
# Builds, tests and installs the library with other compilers and for other machines, and runs the
# examples against it. The tools come from Debian 12's packages, which it installs.
#
# Usage: [JOBS=n] scripts/test_platforms.sh [clang] [libcxx] [aarch64] [mingw]
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/native_steps.sh

# test_platform NAME [CMAKE_OPTION...]
test_platform() {
  # A cross compiler must see xsimd, and nothing else of this machine's /usr/include.
  mkdir -p "build/$1/xsimd-headers"
  ln -sfn /usr/include/xsimd "build/$1/xsimd-headers/xsimd"
  build_and_test . "build/$1" -DCMAKE_BUILD_TYPE=Release -DBUILD_SHARED_LIBS=ON \
    -DWELDIC_XSIMD_DIR="build/$1/xsimd-headers" "${@:2}"
  install_and_test_examples "build/$1" "${@:2}"
}

test_clang() {
  install_packages clang-16 qemu-user
  test_platform clang -DCMAKE_C_COMPILER=clang-16 -DCMAKE_CXX_COMPILER=clang++-16
  if [[ $(uname -m) == x86_64 ]]; then
    env -u WELDIC_ISA qemu-x86_64 -cpu Nehalem build/clang/cpp/src/weldic_hard_cases 30 >/dev/null
    echo "It also runs on a processor without AVX."
  fi
}

# The nearest that Linux comes to macOS. Static, so that both kinds of library meet Clang.
test_libcxx() {
  install_packages clang-16 libc++-16-dev libc++abi-16-dev
  test_platform libcxx -DCMAKE_C_COMPILER=clang-16 -DCMAKE_CXX_COMPILER=clang++-16 \
    -DCMAKE_CXX_FLAGS=-stdlib=libc++ -DBUILD_SHARED_LIBS=OFF
}

test_aarch64() {
  install_packages g++-aarch64-linux-gnu qemu-user
  test_platform aarch64 --toolchain "$PWD/cmake/toolchains/aarch64.cmake"
}

test_mingw() (
  install_packages g++-mingw-w64-x86-64-posix wine wine64
  local runtime
  runtime=$(dirname "$(x86_64-w64-mingw32-g++-posix -print-libgcc-file-name)")
  # The overrides keep Wine from offering to download its .NET and its browser.
  export WINEPREFIX=$PWD/build/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml=" \
    WINEPATH="$runtime;/usr/x86_64-w64-mingw32/lib"
  mkdir -p "$WINEPREFIX"
  # Started here, Wine's services do not hold a test's output open after it ends.
  wineserver --persistent
  trap "wineserver --kill" EXIT
  wineboot --init >/dev/null 2>&1
  test_platform mingw --toolchain "$PWD/cmake/toolchains/mingw.cmake"
)

(($#)) || set -- clang libcxx aarch64 mingw
for platform; do
  if [[ ! $platform =~ ^(clang|libcxx|aarch64|mingw)$ ]]; then
    echo "The platform is '$platform'; it must be clang, libcxx, aarch64 or mingw." >&2
    exit 2
  fi
done
hash cmake ninja 2>/dev/null || install_packages cmake ninja-build
install_packages libxsimd-dev
for platform; do "test_$platform"; done
echo "Passed: $*"
