# Untried: this has passed actionlint, but has never run on GitHub.
name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: tests-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

# On Windows, CMake takes Visual Studio and so MSVC.
jobs:
  python:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        python: ["3.11", "3.13"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
      - run: python -m pip install ".[test]"
      - name: Show the compiler and the instruction sets
        run: python -c "import weldic; print(weldic.build_config())"
      - run: python -m pytest

  library:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Fetch the xsimd that the Python package is built with
        run: |
          python -m pip install --no-deps --target build/pythran "$(grep -om1 'pythran==[0-9.]*' pyproject.toml)"
          mkdir build/headers
          mv build/pythran/pythran/xsimd build/headers
      - run: cmake -S . -B build/library -DBUILD_SHARED_LIBS=ON -DWELDIC_XSIMD_DIR=build/headers
      - run: cmake --build build/library --config Release --parallel 4
      - run: ctest --test-dir build/library --build-config Release --output-on-failure --no-tests=error

  lint-and-site:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: python -m pip install --upgrade "pip>=25.1"
      - run: python -m pip install --group dev ".[test]"
      - run: .ci/lint
      - run: .ci/site
      - uses: actions/upload-artifact@v4
        with:
          name: site
          path: build/site
