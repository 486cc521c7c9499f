"""Fails unless every public name in a folder of C and C++ headers has a Doxygen comment.

Doxygen's own warnings miss enumerators, and want a comment for each name of `double x, y;`. So it
only parses the headers, and this reads its XML.

Usage: python scripts/check_header_comments.py FOLDER
"""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

SETTINGS = """
INPUT = "{headers}"
OUTPUT_DIRECTORY = "{output}"
EXTRACT_ALL = YES
MACRO_EXPANSION = YES
SEARCH_INCLUDES = NO
PREDEFINED = WELDIC_API=
GENERATE_HTML = NO
GENERATE_LATEX = NO
GENERATE_XML = YES
XML_PROGRAMLISTING = NO
HAVE_DOT = NO
QUIET = YES
WARN_AS_ERROR = YES
"""
DOCUMENTED_COMPOUNDS = {"file", "class", "struct", "union"}


def has_comment(item: ElementTree.Element) -> bool:
    texts = [*item.findall("briefdescription"), *item.findall("detaileddescription")]
    return any("".join(text.itertext()).strip() for text in texts)


def place_of(item: ElementTree.Element) -> str:
    location = item.findall("location")[0]
    return f"{location.get('file')}:{location.get('line', 1)}"


def is_offered(member: ElementTree.Element) -> bool:
    return member.get("prot") != "private" and not member.findtext("argsstring", "").endswith(
        "=delete"
    )


def names_in(compound: ElementTree.Element) -> Iterator[tuple[str, bool]]:
    """Each public name with its place, and whether it has a comment."""
    if compound.get("kind") in DOCUMENTED_COMPOUNDS:
        yield f"{place_of(compound)}: {compound.findtext('compoundname')}", has_comment(compound)
    members = [member for member in compound.iter("memberdef") if is_offered(member)]
    # The names of one declaration share its comment.
    commented = {place_of(member) for member in members if has_comment(member)}
    for member in members:
        place = place_of(member)
        yield f"{place}: {member.findtext('name')}", place in commented
        for value in member.findall("enumvalue"):
            yield f"{place}: {value.findtext('name')}", has_comment(value)


def public_names(headers: Path) -> list[tuple[str, bool]]:
    with tempfile.TemporaryDirectory() as output:
        settings = SETTINGS.format(headers=headers, output=output)
        subprocess.run(["doxygen", "-"], input=settings, text=True, check=True)
        return [
            name
            for file in sorted(Path(output).glob("xml/*.xml"))
            for compound in ElementTree.parse(file).iter("compounddef")
            for name in names_in(compound)
        ]


def main() -> None:
    headers = Path(sys.argv[1])
    names = public_names(headers)
    if not names:
        sys.exit(f"Doxygen found nothing in {headers}.")
    if faults := [f"{name} has no comment" for name, is_commented in names if not is_commented]:
        sys.exit("\n".join(faults))
    print(f"All {len(names)} public names have a comment.")


if __name__ == "__main__":
    main()
