import re

import pytest
from write_validation_page import PAGE, page

DECIMAL = re.compile(r"\d+\.\d+")
ADVICE = "Run: python scripts/write_validation_page.py"


def test_the_validation_page_is_current():
    stored, fresh = PAGE.read_text("utf-8"), page()
    assert DECIMAL.sub("#", stored) == DECIMAL.sub("#", fresh), ADVICE
    # Another instruction set may round a last digit the other way.
    for old, new in zip(DECIMAL.findall(stored), DECIMAL.findall(fresh), strict=True):
        last_digit = 10.0 ** -len(old.partition(".")[2])
        assert float(new) == pytest.approx(float(old), abs=1.01 * last_digit), ADVICE
