"""Runs the examples in the README, in docs/ and in examples/."""

import doctest
import re
import runpy
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from tests.docs.sessions import LOOSE, ROOT, run_session

PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
BLOCK = re.compile(r"^```(python|pycon|console|toml)\n(.*?)^```", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ (weldic (?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
FILE_NAME = re.compile(r"# (\S+\.toml)\n")  # heads a block that the reader is to save


def run_commands(text):
    for command, shown in COMMAND.findall(text):
        arguments = shlex.split(command.replace("\\\n", " "), comments=True)
        done = subprocess.run(
            [sys.executable, "-m", *arguments], capture_output=True, encoding="utf-8", check=False
        )
        printed = done.stdout + done.stderr
        if shown:
            assert doctest.OutputChecker().check_output(shown, printed, LOOSE), printed
        else:
            assert done.returncode == 0, printed


@pytest.mark.parametrize(
    "page", [p for p in PAGES if BLOCK.search(p.read_text("utf-8"))], ids=lambda page: page.name
)
def test_a_page_shows_what_its_examples_give(page):
    names = {"__name__": "__main__"}
    for language, text in BLOCK.findall(page.read_text("utf-8")):
        if language == "python":
            exec(compile(text, str(page), "exec"), names)
        elif language == "pycon":
            run_session(text, names, page.name)
        elif language == "console":
            run_commands(text)
        elif named := FILE_NAME.match(text):
            Path(named[1]).write_text(text, "utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    links = re.findall(r"\]\((?!https?:|#)([^)#\s]+)", BLOCK.sub("", page.read_text("utf-8")))
    assert [link for link in links if not (page.parent / link).exists()] == []


@pytest.mark.parametrize("name", sorted(script.name for script in ROOT.glob("examples/*.py")))
def test_an_example_script_runs_and_prints(name, capsys, monkeypatch):
    monkeypatch.setattr(sys, "argv", [name])
    runpy.run_path(f"examples/{name}", run_name="__main__")
    assert capsys.readouterr().out
