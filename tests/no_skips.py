"""A pytest plugin: with WELDIC_NO_SKIPS=1, a skipped test, module or folder is a failure."""

import os
from pathlib import Path

import pytest

C_API_TESTS = Path(__file__).with_name("c_api")


def _may_skip(node):
    if os.environ.get("WELDIC_NO_SKIPS", "") in ("", "0"):
        return True
    # These run in a second call, once .ci/native has built their library.
    return C_API_TESTS in node.path.parents and "WELDIC_LIBRARY" not in os.environ


def _failed_if_skipped(report, node):
    if report.skipped and not hasattr(report, "wasxfail") and not _may_skip(node):
        *_, reason = report.longrepr
        report.outcome = "failed"
        report.longrepr = f"WELDIC_NO_SKIPS forbids this skip. {reason}"
    return report


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(collector):
    return _failed_if_skipped((yield), collector)


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_runtest_makereport(item):
    return _failed_if_skipped((yield), item)
