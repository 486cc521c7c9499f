"""Connection files whose welds are not equal fillets."""

import math

import pytest

from tests.connection.files import FORMATS, edited, read_edited
from weldic import InputError, connection

LEG = 'leg = "3/8"'


def test_size_finds_a_throat_and_a_leg_in_one_group(tmp_path):
    line = "[[weld.line]]\nstart = [{0}, 0]\nend = [{0}, 10]\n"
    path = tmp_path / "mixed.toml"
    path.write_text(
        'format = 1\ntype = "weld-group"\nunits = "kip-in"\ncode = "aisc360-22-lrfd"\n'
        f'[weld]\nfexx = "E70"\n{line.format(-3)}{line.format(3)}{line.format(0)}kind = "pjp"\n'
        "[[load]]\nfy = -200\n",
        "utf-8",
    )
    sized = connection.read(path).size()
    sizes = sized.to_dict()["sizes"]
    area = 10 * (2 * math.sqrt(0.5) * sizes["leg"] + sizes["throat"])
    assert sized.utilization == pytest.approx(200 / 31.5 / area)
    assert 0.9 < sized.utilization <= 1


def test_size_of_a_groove_is_named_a_throat(tmp_path):
    sized = read_edited(tmp_path, "bracket", LEG, 'kind = "pjp"', "at = [10, 0]", "").size()
    assert sized.to_dict()["sizes"] == pytest.approx({"throat": 0.125, "required_throat": 60 / 630})


def test_a_drawings_layers_may_differ_in_kind(tmp_path):
    text = (FORMATS / "connection-1-drawing.toml").read_text("utf-8")
    text = text.replace("connection-1.dxf", (FORMATS / "connection-1.dxf").as_posix())
    (path := tmp_path / "drawn.toml").write_text(
        text.replace("leg = 8", 'kind = "pjp", throat = 8'), "utf-8"
    )
    result = next(iter(connection.read(path).check().results.values()))
    assert result.group.section.area == pytest.approx(200 * 6 * math.sqrt(0.5) + 100 * math.pi * 8)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ((LEG, f'{LEG}\nkind = "pjp"'), "leg does not go with a weld of kind pjp"),
        ((LEG, 'kind = "pjp"'), "throat is missing"),
        ((LEG, 'kind = "groove"'), "'pjp'"),
        ((LEG, 'kind = "flare-v"'), "flare_radius or else tube_thickness"),
        ((LEG, 'kind = "cjp"'), "needs a thickness"),
        ((LEG, f"{LEG}\npitch = 6"), "stitch_length is missing"),
        ((LEG, f"{LEG}\nskew_angle = 45"), "from 60 to 135"),
        ((LEG, f'{LEG}\nweb_kind = "cjp"'), "web_kind does not go with shape"),
        ((LEG, 'kind = "pjp"\nthroat = 4'), "throat is 4 in, which is unusually large"),
        ((LEG, f"{LEG}\nskew_angle = 70", "[weld]", 'method = "ic"\n[weld]'), "measured on"),
        ((LEG, f"{LEG}\nskew_angle = 70", "aisc360-22-lrfd", "gb50017-2017"), "skewed fillets"),
        (("[weld]", "partial_factor = 1.25\n[weld]"), "partial_factor"),
    ],
)
def test_a_weld_that_cannot_be_checked_says_why(tmp_path, weldic, changes, words):
    with pytest.raises(InputError, match=words):
        read_edited(tmp_path, "bracket", *changes).check()
    assert weldic("check", edited(tmp_path, "bracket", *changes))[0] == 2


def test_each_weld_takes_the_keys_of_its_kind_and_a_key_that_none_takes_is_refused(tmp_path):
    def checked(name, keys):
        text = (FORMATS / f"connection-1-{name}.toml").read_text("utf-8")
        text = text.replace('weld_depth = "1/2"', "").replace("[weld]", f"[weld]\n{keys}")
        (path := tmp_path / "keys.toml").write_text(text, "utf-8")
        return connection.read(path).check()

    group = (
        checked("grooves", 'welding_process = "GMAW"\ngroove_depth = 0.5').results["load 1"].group
    )
    assert group.throats == pytest.approx([0.25, 0.25, 0.5, 0.375])
    assert checked("plugs", 'weld_depth = "1/4"').governing in ("plug depth", "greatest hole")
    with pytest.raises(InputError, match="root_gap does not go with the kind of any weld"):
        checked("plugs", "root_gap = 0.1")


def test_the_output_says_what_is_second_hand(weldic):
    path = FORMATS / "connection-1-india.toml"
    assert "weld metal" in connection.read(path).check().to_dict()["second_hand"]
    assert "Second-hand" in weldic("check", path)[1]
    assert connection.read(FORMATS / "connection-1-preset.toml").check().second_hand == ()
