"""Every public function and class has a docstring that teaches, with an example that runs."""

import enum
import inspect
import re

import pytest
from public_names import exported, member_names

import weldic
from tests.docs.sessions import run_session

SECTION = re.compile(r"^(\w+):\n((?:(?: .*)?\n)*)", re.MULTILINE)
ENTRY = re.compile(r"^ {4}\**(\w+): ", re.MULTILINE)


def members_of(kind):
    return {name: getattr(kind, name, None) for name in member_names(kind)}


PUBLIC = dict(exported(weldic))
CLASSES = {name: value for name, value in PUBLIC.items() if inspect.isclass(value)}
FUNCTIONS = {name: value for name, value in PUBLIC.items() if name not in CLASSES}
METHODS = {
    f"{name}.{key}": member
    for name, kind in CLASSES.items()
    for key, member in members_of(kind).items()
    if inspect.isroutine(member) and callable(member)
}
# An inherited method is looked at once.
METHODS = dict({inspect.getdoc(m) or n: (n, m) for n, m in METHODS.items()}.values())
DOCUMENTED = PUBLIC | METHODS


def sections(value):
    return dict(SECTION.findall(f"{inspect.getdoc(value)}\n"))


def entries(value, section):
    return ENTRY.findall(sections(value).get(section, ""))


def arguments(value):
    if inspect.isclass(value) and issubclass(value, enum.Enum | Exception):
        return []
    names = [name for name in inspect.signature(value).parameters if name != "self"]
    made_only_by_weldic = any(name[0] == "_" or name == "fields" for name in names)
    return [] if made_only_by_weldic else names


@pytest.mark.parametrize("name", DOCUMENTED)
def test_each_argument_is_described(name):
    value = DOCUMENTED[name]
    described = entries(value, "Args")
    if name in CLASSES and not described:  # a record that weldic returns
        assert set(arguments(value)) <= set(entries(value, "Attributes"))
    else:
        assert described == arguments(value)


@pytest.mark.parametrize("name", FUNCTIONS | METHODS)
def test_what_is_returned_is_described(name):
    returns = inspect.signature(DOCUMENTED[name]).return_annotation not in (None, "None")
    assert ("Returns" in sections(DOCUMENTED[name])) == returns


@pytest.mark.parametrize("name", [name for name, value in FUNCTIONS.items() if arguments(value)])
def test_what_is_raised_is_described(name):
    assert entries(FUNCTIONS[name], "Raises")


@pytest.mark.parametrize("name", DOCUMENTED)
def test_a_wrapped_entry_is_indented(name):
    """Or the reference would show its second line as another argument."""
    for title in ("Args", "Attributes", "Raises"):
        lines = re.findall(r"^ {4}\S.*", sections(DOCUMENTED[name]).get(title, ""), re.MULTILINE)
        assert [line for line in lines if not ENTRY.match(line)] == []


@pytest.mark.parametrize("name", CLASSES)
def test_each_attribute_is_described(name):
    kind = CLASSES[name]
    described = {*entries(kind, "Args"), *entries(kind, "Attributes")}
    for key, member in members_of(kind).items():
        speaks_for_itself = hasattr(member, "__get__") or inspect.ismethod(member)
        assert key in described or (speaks_for_itself and member.__doc__), key


@pytest.mark.parametrize("name", DOCUMENTED)
def test_the_example_shows_what_it_gives(name):
    example = sections(DOCUMENTED[name]).get("Examples", "")
    assert re.search(r"^ +(>>>|\.\.\.) .*\n +[^>. ]", example, re.MULTILINE), "no output is shown"
    run_session(example, {"__name__": "__main__"}, name)


def test_the_packages_own_example():
    assert ">>>" in weldic.__doc__
    run_session(weldic.__doc__, {}, "weldic")
