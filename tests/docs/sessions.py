"""Runs the interactive sessions that pages and docstrings show."""

import doctest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LOOSE = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def run_session(text, names, title):
    session = doctest.DocTestParser().get_doctest(text, names, title, title, 0)
    failures = []
    doctest.DocTestRunner(optionflags=LOOSE).run(session, out=failures.append, clear_globs=False)
    names.update(session.globs)
    assert not failures, "".join(failures)
