"""Compiles and runs the C and C++ examples of the manual against an installed shared library.

A page's blocks make one `main`, which must print the `text` blocks that directly follow them.

Usage: python scripts/check_native_pages.py PREFIX
"""

import difflib
import re
import subprocess
import sys
import tempfile
from pathlib import Path

DOCS = Path(__file__).parents[1] / "docs"
PAGES = [("c-api.md", "c", ["cc", "-std=c99"]), ("embedding.md", "cpp", ["c++", "-std=c++20"])]
INCLUDE = re.compile(r"^#include .*\n", re.MULTILINE)


def output_of(body: str, language: str, compiler: list[str], prefix: Path) -> str:
    with tempfile.TemporaryDirectory() as folder:
        source, program = Path(folder, f"page.{language}"), Path(folder, "page")
        includes = "".join(INCLUDE.findall(body))
        source.write_text(f"{includes}int main(void) {{\n{INCLUDE.sub('', body)}}}\n", "utf-8")
        warnings = ["-Wall", "-Wextra", "-Wpedantic", "-Werror"]
        library = [f"-I{prefix}/include", f"-L{prefix}/lib", f"-Wl,-rpath,{prefix}/lib", "-lweldic"]
        subprocess.run([*compiler, *warnings, source, "-o", program, *library], check=True)
        return subprocess.check_output([program], encoding="utf-8")


def main() -> None:
    prefix = Path(sys.argv[1]).resolve()
    for page, language, compiler in PAGES:
        block = rf"^```{language}\n(.*?)^```\n(?:\n```text\n(.*?)^```)?"
        blocks = re.findall(block, (DOCS / page).read_text("utf-8"), re.MULTILINE | re.DOTALL)
        shown = "".join(text for _, text in blocks).splitlines()
        if not shown:
            sys.exit(f"{page} shows no example with its output.")
        body = "".join(code for code, _ in blocks)
        printed = output_of(body, language, compiler, prefix).splitlines()
        if printed != shown:
            sys.exit("\n".join(difflib.unified_diff(shown, printed, page, "printed", lineterm="")))
        print(f"The {len(blocks)} examples of {page} print what it shows.")


if __name__ == "__main__":
    main()
