import sys

import pytest
from hypothesis import HealthCheck, settings

from tests import no_skips
from weldic import __main__

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


def pytest_configure(config):
    # As hooks of this file they would miss a folder that its own conftest.py skips.
    config.pluginmanager.register(no_skips)


@pytest.fixture
def weldic(monkeypatch, capsys):
    """weldic(*arguments) gives the exit code, standard output and standard error."""
    monkeypatch.setattr("signal.signal", lambda *_: None)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["weldic", *map(str, arguments)])
        with pytest.raises(SystemExit) as stopped:
            __main__.main()
        return stopped.value.code, *capsys.readouterr()

    return run
