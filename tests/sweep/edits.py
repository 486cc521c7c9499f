"""Edits to a study that its fingerprint must notice, and a program that takes the fingerprints.

Each source defines `f`, and has NUMBER where the edit is made. What follows a line of dashes is
a second module, which the first imports as HELPER.
"""

import importlib
import json
import sys
from pathlib import Path

EDITS = {
    "body": "def f(x): return x + NUMBER",
    "operator": "exec('def f(x): return x ' + '+-'[NUMBER % 2] + ' 1')",
    "inner function": "def f(x): return [(lambda: v + NUMBER)() for v in x]",
    "set in the body": "def f(x): return x in {'a', 'b', 'c', 'd', 'NUMBER'}",
    "default": "def f(x, cap=NUMBER): return x + cap",
    "keyword default": "def f(x, *, cap=NUMBER): return x + cap",
    "closure": "f = (lambda cap: lambda x: x + cap)(NUMBER)",
    "global": "CAP = NUMBER\ndef f(x): return x + CAP",
    "global with two underscores": "__CAP = NUMBER\ndef f(x): return x + __CAP",
    "global of an inner function": "CAP = NUMBER\ndef f(x): return (lambda: x + CAP)()",
    "global set": "NAMES = {'a', 'b', 'c', 'd', 'NUMBER'}\ndef f(x): return x in NAMES",
    "global array": (
        "import numpy\nCAPS = numpy.zeros(5000)\nCAPS[2500] = NUMBER\ndef f(x): return CAPS[x]"
    ),
    "global table": (
        "import pandas\nCAPS = pandas.DataFrame({'a': [1, NUMBER]})\ndef f(x): return CAPS.a[x]"
    ),
    "global load": "import weldic\nLOAD = weldic.Load(fx=NUMBER)\ndef f(x): return x * LOAD.fx",
    "helper": "def cap(): return NUMBER\ndef f(x): return x + cap()",
    "recursive helper": "def g(n): return g(n - 1) if n else NUMBER\ndef f(x): return g(x)",
    "cached helper": (
        "import functools\n@functools.cache\ndef cap(): return NUMBER\ndef f(x): return x + cap()"
    ),
    "decorated": "import numpy\n@numpy.errstate(all='ignore')\ndef f(x): return x + NUMBER",
    "vectorized": "import numpy\n@numpy.vectorize\ndef f(x): return x + NUMBER",
    "partial": "import functools\nf = functools.partial(lambda x, cap: x + cap, cap=NUMBER)",
    "class attribute": "class F:\n cap = NUMBER\n def __call__(s, x): return x + s.cap\nf = F()",
    "method": "class F:\n def add(self, x): return x + NUMBER\nf = F().add",
    "dataclass": (
        "import dataclasses\n@dataclasses.dataclass\nclass Steel:\n cap: float\n"
        "STEEL = Steel(NUMBER)\ndef f(x): return x + STEEL.cap"
    ),
    "property": (
        "class F:\n @property\n def cap(s): return NUMBER\nC = F()\ndef f(x): return x + C.cap"
    ),
    "enumeration": "import enum\nclass E(enum.Enum):\n A = NUMBER\ndef f(x): return x + E.A.value",
    "named tuple": (
        "import typing\nclass T(typing.NamedTuple):\n cap: int = NUMBER\ndef f(x): return T().cap"
    ),
    "dispatched helper": (
        "import functools\n@functools.singledispatch\ndef g(x): return x\n"
        "@g.register(int)\ndef _(x): return NUMBER\ndef f(x): return g(x)"
    ),
    "imported helper": (
        "from HELPER import cap\ndef f(x): return x + cap()\n---\ndef cap(): return NUMBER"
    ),
    "imported module": "import HELPER\ndef f(x): return x + HELPER.CAP\n---\nCAP = NUMBER",
    "import in the body": "def f(x):\n from HELPER import CAP\n return x + CAP\n---\nCAP = NUMBER",
}
HOMES = ("script", "module", "notebook")


def define(source, home, folder, index):
    """`f`, as a script, an imported module or a notebook's cell would define it."""
    own, _, helper = source.replace("HELPER", f"helper_{index}").partition("\n---\n")
    (folder / f"helper_{index}.py").write_text(helper)
    file = folder / f"study_{index}.py"
    file.write_text(own)
    importlib.invalidate_caches()
    if home == "module":
        return importlib.import_module(file.stem).f
    sys.modules["__main__"] = main = type(sys)("__main__")
    place = str(file) if home == "script" else f"<cell {folder.name}>"
    exec(compile(own, place, "exec"), vars(main))
    return main.f


def show(digest, folder, number, blank_lines):
    """Print the digest of each study in each home, as JSON."""
    folder = Path(folder)
    folder.mkdir()
    sys.path.insert(0, str(folder))
    digests = {}
    for name, source in EDITS.items():
        text = "# A comment.\n" * int(blank_lines) + source.replace("NUMBER", number)
        for home in HOMES:
            digests[f"{name}, {home}"] = digest(define(text, home, folder, len(digests)))
    print(json.dumps(digests))
