"""A connection file never goes on in units or axes other than those that it suggests."""

import ezdxf
import pytest

import weldic as wd
from tests.connection.files import EXAMPLES, read_edited
from weldic import InputError, connection

FY, AT = "fy = -60", "at = [10, 0]"
ARM = "offset = [2, 0]"
UTILIZATION = 60 / (0.75 * 1.87186 * 6 * 10)


@pytest.mark.parametrize(
    "changes",
    [
        (FY, 'fy = "-60,000 lb"'),
        (FY, 'fy = "-266,893 N"'),
        ('"E70XX"', '"70,000 psi"'),
        (AT, 'mz = "-43,750 ft-lb"'),
        (FY, f"{FY}  # kips"),
        (FY, f"{FY}  # 267 kN"),
        (FY, f"{FY}  # in plane"),
        (FY, f"{FY}  # N side"),
        (FY, f"{FY}  # converted from kN"),
        (FY, 'fy = "-60 kip"  # kN on the drawing'),
        (FY, f"# Loads in kips\n{FY}"),
        ("Bracket,", "# Loads in kips"),
        (AT, f"{AT}  # 0'-10\""),
        (AT, f'{AT}  # 10"'),
        (AT, f"{AT}  # columns at 20'-0\""),
        ("Bracket,", "Brackets at 10'-0,"),
        ('"3/8"', '"9.525 mm"'),
        ("width = 5", 'width = "127 mm"'),
        (AT, 'mz = -525\n[[load]]\nmz = "5 kip-ft"'),
    ],
    ids=lambda changes: ascii(changes[1]),
)
def test_what_leaves_no_doubt_is_read(tmp_path, changes):
    result = read_edited(tmp_path, "bracket", *changes).check()
    assert result.utilization == pytest.approx(UTILIZATION, rel=1e-4)


@pytest.mark.parametrize(
    ("example", "changes", "message"),
    [
        ("bracket", (FY, 'fy = "-60,000 kN"'), "could be -60 or -60000"),
        ("bracket", (FY, 'fy = "-60,000 lb"', '"3/8"', '"0,375"'), "could be -60 or -60000"),
        (
            "bracket",
            (AT, "mz = -44  # kip-ft"),
            "says 'kip-ft', but mz = -44 would be read in kip·in",
        ),
        ("bracket", (AT, "mz = '-44'  # 44 k-ft, factored"), "says 'k-ft'"),
        ("bracket", (AT, "at = [0.83, 0]  # [ft]"), "says 'ft', but at = 0.83"),
        ("bracket", (FY, f"{FY}  # factored, in tons"), "says 'tons'"),
        ("bracket", (AT, "mz = -44\n# All moments in kip-ft"), "says 'kip-ft', but mz"),
        ("bracket", ("[[load]]", "[[load]]  # forces in kN"), "says 'kN', but fy"),
        ("bracket", ("Bracket,", "# Loads in kN"), "The name .* says 'kN', but fy"),
        ("bracket", ("1.2D + 1.6L", "Wind, 2' arm", AT, ARM), "The name .*, but offset = 2"),
        ("bracket", (AT, f"{ARM}  # 2'-0\""), "line 18 says .*, but offset = 2"),
        ("bracket", (AT, f"{ARM}  # 2′"), "but offset = 2"),
        ("bracket", (AT, f"{ARM}  # arm = 2 ft"), "says '2 ft', but offset = 2"),
        ("bracket", (AT, f'{ARM}  # 24"'), "but offset = 2"),
        ("bracket", (AT, f"# The arm is 2'-0\"\n{ARM}"), "but offset = 2"),
        ("bracket", (AT, ARM, FY, f"{FY}  # at 2'-0\""), "but offset = 2"),
        ("bracket", (AT, "offset = [2.3, 0]  # 2'-4\""), "but offset = 2.3"),
        ("bracket", (AT, f"# arm in feet\n{ARM}"), "says 'feet', but"),
        ("bracket", (AT, f"# lever arm (ft)\n{ARM}"), "says 'ft', but"),
        ("bracket", (AT, f"# Offsets (')\n{ARM}"), "says 'ft', but"),
        ("bracket", (AT, ARM, "depth = 10", 'depth = "1 ft"'), "One depth is in 'ft', but offset"),
        ("bracket", ('"3/8"', '"6 mm"', "depth = 10", "depth = 250"), "One leg .* depth = 250"),
        ("bearing", ('"5/16"', '"8 mm"', "thickness = 1", "thickness = 25"), "thickness = 25"),
        ("bearing", ("length = 10", 'length = "1 ft"', "y = 12", "y = 1"), "eccentricity = 1 "),
        ("deck-uplift", ("spacing = 12", "spacing = 1"), "One span is in 'ft', but spacing"),
        ("arc-spot", ("0.030", '"0.76 mm"', '"3/4"', "19"), "diameter = 19"),
        ("lug", ("[350, 0]", "[0.35, 0]"), "One mz is in 'kN·m', but at = 0.35"),
        ("lug", ("sweep = 180", "sweep = 3.14  # rad\n#"), "says 'rad'"),
        ("lug", ("fy = 40", "fy = 40\nmx = 30"), "One mz is in 'kN·m', but mx = 30"),
    ],
)
def test_a_unit_in_doubt_is_refused(tmp_path, example, changes, message):
    with pytest.raises(InputError, match=message):
        read_edited(tmp_path, example, *changes)


def metric_channel(folder, depth, width, *loads):
    path = folder / "channel.toml"
    path.write_text(
        "format = 1\ntype = 'weld-group'\nunits = 'kN-mm'\ncode = 'aisc360-22-lrfd'\n"
        f"weld = {{shape = 'channel', depth = {depth}, width = {width}, leg = 8, fexx = 'E70'}}\n"
        + "".join(f"[[load]]\n{load}\n" for load in loads),
        "utf-8",
    )
    return connection.read(path).check()


@pytest.mark.parametrize("offset", ["300", "'0.3 m'"])
def test_a_plain_offset_beside_sizes_in_metres_is_read(tmp_path, offset):
    plain = metric_channel(tmp_path, 250, 125, "fy = 300\noffset = [300, 0]").utilization
    mixed = metric_channel(tmp_path, "'0.25 m'", "'0.125 m'", f"fy = 300\noffset = [{offset}, 0]")
    assert mixed.utilization == pytest.approx(plain)
    assert not mixed.passed


@pytest.mark.parametrize(
    ("loads", "number"),
    [
        (["fy = 300\noffset = [0.3, 0]"], "offset = 0.3"),
        (["fy = 300\nat = [0.3, 0.125]"], "at = 0.3"),
        (["fy = 9\noffset = [300, 0]", "fy = 300\noffset = [0.3, 0]"], "offset = 0.3"),
        (["mz = 90"], "mz = 90"),
    ],
)
def test_a_bare_number_may_share_the_metres_of_the_sizes(tmp_path, loads, number):
    with pytest.raises(InputError, match=f"is in 'm', but {number} would be read in"):
        metric_channel(tmp_path, "'0.25 m'", "'0.125 m'", *loads)


@pytest.mark.parametrize(
    ("load", "cause"), [("±60", "has both signs"), ("60/40", "may be two values")]
)
def test_two_loads_in_one_value_are_refused(tmp_path, load, cause):
    with pytest.raises(InputError, match=cause):
        read_edited(tmp_path, "bracket", FY, f'fy = "{load}"')


@pytest.mark.parametrize("units", ["kip-ft", "kN-m"])
def test_no_other_system_of_units_is_offered_as_a_spelling(tmp_path, units):
    with pytest.raises(InputError, match="any other needs its own") as refused:
        read_edited(tmp_path, "bracket", "kip-in", units)
    assert "Did you mean" not in str(refused.value)


@pytest.mark.parametrize("key", ["Fy", "fyy", "Vz", "M2", "Mzz", "axial"])
def test_no_axis_is_guessed_from_a_keys_spelling(tmp_path, key):
    with pytest.raises(InputError, match="fy the shear along its depth") as refused:
        read_edited(tmp_path, "bracket", FY, f"{key} = -60")
    assert "Did you mean" not in str(refused.value)


@pytest.mark.parametrize(("line", "given"), [("", None), ("directional = true", True)])
def test_the_code_decides_on_the_directional_increase_unless_the_file_does(tmp_path, line, given):
    [result] = (
        read_edited(tmp_path, "bracket", "[weld]", f"{line}\n[weld]").check().results.values()
    )
    assert result.directional is given


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.toml")), ids=lambda path: path.stem)
@pytest.mark.parametrize("action", ["check", "size"])
def test_every_output_shows_what_was_not_checked(path, action):
    calculation = getattr(connection.read(path), action)()
    names = {name for result in calculation.results.values() for name in result.not_checked}
    assert calculation.to_dict()["not_checked"].keys() == names
    for output in (str(calculation), wd.report.render(calculation)):
        assert [name for name in names if name not in output] == []
    assert (f"{len(names)} not checked" in repr(calculation)) == bool(names)


METRIC_BRACKET = (
    *('"kip-in"', '"kN-mm"', "depth = 10", "depth = 250", "width = 5", "width = 125"),
    *('"3/8"', "8", "  # 8.75 in from the centroid", ""),
)


def test_an_offset_that_makes_sense_only_in_metres_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"in metres, but offset = 0\.4 would be read in mm"):
        read_edited(tmp_path, "bracket", *METRIC_BRACKET, AT, "offset = [0.4, 0]")
    for meant in ('offset = ["0.4 mm", 0]', "offset = [0.4, 50]", "offset = [0.001, 0]"):
        assert read_edited(tmp_path, "bracket", *METRIC_BRACKET, AT, meant).check().passed


def test_one_long_arm_does_not_vouch_for_another_loads(tmp_path):
    loads = 'offset = [1.8, 0]\n[[load]]\nname = "crane"\nfy = -200\noffset = [0.4, 0]'
    with pytest.raises(InputError, match=r"in metres, but offset = 0\.4 would be read in mm"):
        read_edited(tmp_path, "bracket", *METRIC_BRACKET, AT, loads)


def test_a_moment_that_could_be_in_kilonewton_metres_is_noted(tmp_path):
    def shown(moment):
        return str(read_edited(tmp_path, "bracket", *METRIC_BRACKET, AT, f"mz = {moment}").check())

    assert "under 1 kN·m" in " ".join(shown(80).split())
    assert not any("kN·m." in shown(moment) for moment in (80_000, 0.001, '"80 kN-mm"'))


def test_a_span_in_feet_needs_its_unit(tmp_path):
    with pytest.raises(InputError, match="feet or metres, but span = 5 would be read in in"):
        read_edited(tmp_path, "deck-uplift", '"5 ft"', "5")
    bare, named = (
        read_edited(tmp_path, "deck-uplift", '"5 ft"', span) for span in ("60", '"5 ft"')
    )
    assert bare.check().utilization == pytest.approx(named.check().utilization)


@pytest.mark.parametrize(
    "load",
    [
        *(f"# {words}\nmz = -120" for words in ("kip-ft", "Mz in kip-ft", "Torsion (kip-ft)")),
        *(f"mz = -120  # {words}" for words in ("60 kip x 2 ft", "= 2' × 60 k")),
    ],
)
def test_a_comment_puts_a_moment_in_doubt_in_any_words(tmp_path, load):
    with pytest.raises(InputError, match=r"says .*, but mz = -120 would be read in kip·in"):
        read_edited(tmp_path, "bracket", AT, load)


@pytest.mark.parametrize("words", ["60 kip x 2 in", "10 kip x 1 ft"])
def test_a_comment_may_work_a_moment_out_in_the_files_units(tmp_path, words):
    assert read_edited(tmp_path, "bracket", AT, f"mz = -120  # {words}").check().passed


@pytest.mark.parametrize(
    "load",
    [
        *(f"offset = [2, 0]  # {words}" for words in ("from centroid, ft", "decimal feet")),
        *(f"# {words}\noffset = [2, 0]" for words in ("offset, ft", "feet", "All dims ft")),
        "offset = [\n  2,  # ft\n  0,\n]",
        "# Moments in k'\nmz = 100",
    ],
)
def test_a_unit_counts_with_few_words_or_none_before_it(tmp_path, load):
    with pytest.raises(InputError, match="The comment on line"):
        read_edited(tmp_path, "bracket", AT, load)


@pytest.mark.parametrize("words", ["checked, CM", "at the column's feet", "from 3 ft up"])
def test_initials_and_other_feet_do_not(tmp_path, words):
    assert read_edited(tmp_path, "bracket", AT, f"# {words}\n{AT}").check().passed


@pytest.mark.parametrize("pattern", ["36/4", "30/4", "36/7"])
def test_a_decks_pattern_of_welds_is_no_fraction(tmp_path, pattern):
    with pytest.raises(InputError, match="may be two values"):
        read_edited(tmp_path, "deck-uplift", "spacing = 12", f'spacing = "{pattern}"')


def test_a_bare_point_may_share_the_unit_of_its_drawing(tmp_path):
    drawing = ezdxf.new(units=ezdxf.units.CM)
    drawing.modelspace().add_lwpolyline([(10, 0), (0, 0), (0, 20), (10, 20)])
    drawing.saveas(tmp_path / "plate.dxf")

    def at(point):
        (path := tmp_path / "plate.toml").write_text(
            'format = 1\ntype = "weld-group"\nunits = "kN-mm"\ncode = "csa-s16-14"\n[weld]\n'
            f'dxf = "plate.dxf"\nleg = 8\nfexx = 490\n[[load]]\nfy = -250\nat = {point}\n',
            "utf-8",
        )
        return connection.read(path).check().utilization

    with pytest.raises(InputError, match="drawing is in 'cm', but at = 30"):
        at("[30, 10]")
    assert at("[300, 100]") == pytest.approx(at('["30 cm", "10 cm"]'))


@pytest.mark.parametrize("name", ["Service D+L", "D+L (unfactored)", "SLS 1"])
def test_a_service_load_under_a_code_for_factored_ones_gets_a_note(tmp_path, name):
    [note] = read_edited(tmp_path, "bracket", "1.2D + 1.6L", name).notes
    assert "takes every load as already factored" in note
    allowable = read_edited(tmp_path, "bracket", "1.2D + 1.6L", name, "22-lrfd", "22-asd")
    assert allowable.notes == ()
