"""Prints calculation sheets with headless Chromium, and looks for clipped or overlapping text.

    python -m tests.report.print_sheets FOLDER [CASE ...]

It needs `chromium`, and Poppler's `pdftotext` and `pdftoppm`. The sheets are left in FOLDER as PDF
and as one PNG a page, on Letter and on A4: look at them too. The exit code is 1 if any is at fault.
"""

import html
import itertools
import os
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

from tests.connection.files import EXAMPLES
from tests.report.cases import crowded, read_case
from weldic import report

PAPER_WIDTHS = {"Letter": 612, "A4": 595}  # points
MARGIN = 15 / 25.4 * 72
CASES = (
    *sorted(path.stem for path in EXAMPLES.glob("*.toml")),
    "crowded",
    "aisc360-22-lrfd-ring",
    "aisc360-22-asd-kN-mm-elastic",
    "csa-s16-14-kN-mm-concentric",
    "bearing-wide-flange",
    "cannot-resist",
)
WORD = re.compile(r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>')


def run(*command):
    done = subprocess.run(command, capture_output=True, check=True, encoding="utf-8", timeout=300)
    return done.stdout


def print_to_pdf(page, paper, stem):
    source, pdf = Path(f"{stem}.html"), Path(f"{stem}.pdf")
    source.write_text(page.replace("@page {", f"@page {{ size: {paper};"), "utf-8")
    run(
        "chromium",
        "--headless",
        *["--no-sandbox"] * (os.geteuid() == 0),  # Chromium has no sandbox for root
        "--disable-gpu",
        "--disable-background-networking",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        f"--user-data-dir={stem.parent / 'profile'}",
        "--no-pdf-header-footer",
        f"--print-to-pdf={pdf}",
        source.as_uri(),
    )
    run("pdftoppm", "-png", "-r", "70", pdf, stem)
    return pdf


def faults(page, pdf, width):
    pages = run("pdftotext", "-bbox", pdf, "-").split("<page ")[1:]
    printed = Counter()
    for number, text in enumerate(pages, 1):
        if abs(float(text.split('"')[1]) - width) > 1:
            yield f"page {number} is on the wrong paper"
        words = [(*map(float, box), html.unescape(word)) for *box, word in WORD.findall(text)]
        for left, _, right, _, word in words:
            printed.update(word)
            if left < MARGIN - 2 or right > width - MARGIN + 2:
                yield f"page {number}: {word!r} is in the margin"
        for a, b in itertools.combinations(words, 2):
            wide, high = (min(a[i + 2], b[i + 2]) - max(a[i], b[i]) for i in (0, 1))
            if wide > 1 and high > 2.5:
                yield f"page {number}: {a[4]!r} overlaps {b[4]!r}"
    body = re.sub(r"<(title|style).*?</\1>", "", page, flags=re.DOTALL)
    written = Counter("".join(html.unescape(re.sub("<[^>]*>", "", body)).split()))
    if lost := written - printed:
        yield f"these characters were not printed: {dict(lost)}"
    # Chromium shrinks the whole sheet when anything is too wide for the paper.
    heading = WORD.search(pages[0])
    if float(heading[4]) - float(heading[2]) < 17.5:
        yield "the sheet was shrunk to fit"


def bound(pages):
    """The sheets as one document, each from a new page, because Chromium is slow to start."""
    bodies = (page.partition("<body>")[2].partition("</body>")[0] for page in pages)
    sheets = "".join(f'<div style="break-before: page">{body}</div>' for body in bodies)
    return f"{pages[0].partition('<body>')[0]}<body>{sheets}</body></html>"


def main(folder, names):
    folder.mkdir(parents=True, exist_ok=True)
    cases = (crowded(folder) if name == "crowded" else read_case(name, folder) for name in names)
    page = bound([report.render(connection.check()) for connection in cases])
    failed = False
    for paper, width in PAPER_WIDTHS.items():
        found = list(faults(page, print_to_pdf(page, paper, folder / paper), width))
        print(f"{paper}: {'; '.join(found) or 'clean'}", flush=True)
        failed |= bool(found)
    return int(failed)


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    sys.exit(main(Path(sys.argv[1]).resolve(), sys.argv[2:] or CASES))
