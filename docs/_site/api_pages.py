"""A Sphinx extension that fits the API reference to weldic's public names, and misses none."""

import inspect
import pkgutil
import re
from functools import cached_property
from types import FunctionType

from public_names import exported, member_names
from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.environment import BuildEnvironment
from sphinx.util import logging

import weldic


def has_page(name: str) -> bool:
    """A class that two modules export has its page under the one that it names as its own."""
    return pkgutil.resolve_name(name).__module__ == name.rpartition(".")[0]


def own_members(kind: type) -> dict[str, object]:
    """A class's members as they were declared, so a classmethod is still one."""
    return {key: inspect.getattr_static(kind, key, None) for key in member_names(kind)}


def methods_of(name: str) -> list[str]:
    members = own_members(pkgutil.resolve_name(name)).items()
    return [
        key
        for key, value in members
        if isinstance(value, FunctionType | classmethod | staticmethod)
    ]


def list_properties(
    _app: Sphinx, what: str, _name: str, kind: type, _options: object, lines: list[str]
) -> None:
    """Puts a class's properties among its attributes: to a reader they are the same."""
    if what != "class":
        return
    described = re.findall(r"^ {4}(\w+): ", "\n".join(lines), re.MULTILINE)
    entries = [
        f"    {key}: {inspect.getdoc(value)}".replace("\n", "\n        ")
        for key, value in own_members(kind).items()
        if isinstance(value, property | cached_property) and key not in described
    ]
    place = lines.index("Examples:")
    lines[place:place] = ["Attributes:", *"\n".join(entries).splitlines(), ""] if entries else []


def configure(_: Sphinx, config: Config) -> None:
    config.autosummary_context = {"methods_of": methods_of, "has_page": has_page}
    # `Check` and `check` would share a file on Windows and macOS.
    config.autosummary_filename_map = {
        name: f"{name}-class" for name, value in exported(weldic) if inspect.isclass(value)
    }


def hide_private_constructor(
    _app: Sphinx,
    what: str,
    _name: str,
    _obj: object,
    _options: object,
    signature: str | None,
    *_: object,
) -> tuple[str, None] | None:
    """Only weldic makes a result."""
    if what == "class" and re.search(r"[(\s*](_\w+|fields)\b", signature or ""):
        return "", None
    return None


def link_names(_: Sphinx, page: str, source: list[str]) -> None:
    """[`Check`](api.md), which leads somewhere on GitHub too, leads here to that name's page."""

    def role(link: re.Match[str]) -> str:
        if f"weldic.{link[1]}" not in dict(exported(weldic)):
            logging.getLogger(__name__).warning("%s is not public", link[1], location=page)
        return f"{{py:obj}}`{link[1]} <weldic.{link[1]}>`"

    text = re.sub(r"\[`([\w.]+)`\]\(api\.md\)", role, source[0])
    source[0] = text.replace("](../CONTRIBUTING.md", "](contributing.md")


def require_every_name(_: Sphinx, environment: BuildEnvironment) -> None:
    documented = environment.domains.python_domain.objects
    for name, _value in exported(weldic):
        if has_page(name) and name not in documented:
            logging.getLogger(__name__).warning("%s is missing from api.md", name)


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("config-inited", configure)
    app.connect("autodoc-process-signature", hide_private_constructor)
    app.connect("autodoc-process-docstring", list_properties, priority=100)  # before napoleon
    app.connect("source-read", link_names)
    app.connect("env-check-consistency", require_every_name)
    return {"parallel_read_safe": True}
