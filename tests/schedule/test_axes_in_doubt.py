"""A member's or a model's axes are never taken for the weld group's."""

import pytest

import weldic as wd
from tests.schedule.files import DATA, LOAD_FACTORS, METRIC, as_csv, check, close_to, printed, table
from weldic import InputError

pytestmark = pytest.mark.filterwarnings("ignore:.*(was converted|copied but not read)")

AXES = "fy the shear along its depth, and fz the force normal to its plane"


def test_robots_table_is_refused_until_it_is_in_weld_axes(tmp_path):
    path = DATA / "member_axes.csv"
    with pytest.raises(InputError, match=f"has 'Bar/Node/Case'.*{AXES}.*--weld-axes") as refused:
        wd.schedule.check(path, **METRIC)
    assert refused.value.argument == "weld_axes"
    robots, ours = (
        "FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)",
        "fz;fx;fy;mz_kNm;mx_kNm;my_kNm",
    )
    checked = check(
        tmp_path, path.read_text("utf-8").replace(robots, ours), **METRIC, weld_axes=True
    )
    assert checked.utilization == printed([1.39, 1.45])


@pytest.mark.parametrize(
    "names",
    [
        "Member/Node/Case",
        "Barre/Noeud/Cas",
        "Pręt/Węzeł/Przypadek",
        "Bar/Point/Case",
        "Node/Case",
        "Bar,Node,Case",
        "Beam,L/C,Node",
        "Beam,L/C,Dist m",
        "MEMBER,LOAD,JT",
        "Node,L/C",
        "Result on,Member,Section at [m]",
        "Name,dx [m],Case",
        "Member No.,Node No.,Location x [m]",
        "Story,Label,Unique Name,Output Case",
        "Elem,Case,Pos",
        "Member,Station,Case",
        "Stab,Knoten,LF",
        "Axes",
    ],
)
def test_an_analysis_programs_header_is_refused(tmp_path, names):
    rows = table(dict.fromkeys(names.split(","), "a"))
    with pytest.raises(InputError, match=r"The header has .*weld_axes=True"):
        check(tmp_path, rows)
    assert check(tmp_path, rows, weld_axes=True).load_factor == close_to(LOAD_FACTORS[:1])


@pytest.mark.parametrize(
    "names", ["member,case", "joint,load case", "beam,end,combination", "node"]
)
def test_a_schedules_own_labels_are_no_programs(tmp_path, names):
    checked = check(tmp_path, table(dict.fromkeys(names.split(","), "a")))
    assert checked.load_factor == close_to(LOAD_FACTORS[:1])


def bent_box(labels):
    """Its program means MZ as bending, under which it fails. As a twist it would pass."""
    sizes, loads = "shape,depth,width,leg,fexx", "FX,FY,FZ,MX [kNm],MY [kNm],MZ [kNm]"
    cells = "a," * len(labels.split(","))
    return f"{labels},{sizes},{loads}\n{cells}box,200,200,8,E49,0,50,0,0,0,100\n"


@pytest.mark.parametrize(
    "labels",
    ["Member,End,Combo", "Member,Member End,Load Case", "Member ID,Start/End,Load Combination"],
)
def test_a_table_of_end_forces_is_refused(tmp_path, labels):
    with pytest.raises(InputError, match=r"The header has 'Member.*weld_axes=True"):
        check(tmp_path, bent_box(labels), **METRIC)


@pytest.mark.parametrize("labels", ["Member", "Mark,Load Case", "Node,Kant"])
def test_any_other_table_of_six_components_is_told_the_axes(tmp_path, labels):
    with pytest.warns(UserWarning, match=f"all six components.*{AXES}"):
        check(tmp_path, bent_box(labels), **METRIC)
    vouched = check(tmp_path, bent_box(labels), **METRIC, weld_axes=True)
    assert not any(AXES in warning for warning in vouched.warnings)


@pytest.mark.parametrize(
    "title",
    ["MEMBER END FORCES", "TABLE:  Joint Reactions", "Forces in local axes", "Loads (GLOBAL)"],
)
def test_a_title_that_names_other_axes_is_refused(tmp_path, title):
    with pytest.raises(InputError, match=f"The title says .*{AXES}"):
        check(tmp_path, f"{title}\n{as_csv(table({}))}")


def test_a_footnote_that_names_other_axes_is_refused(tmp_path):
    with pytest.raises(InputError, match="Row 3 says 'local axes'"):
        check(tmp_path, f"{as_csv(table({}))}Forces are in local axes\n")


def test_a_minus_sign_in_a_header_is_not_passed_over(tmp_path):
    with pytest.raises(InputError, match="'-fz', whose sign would not be read"):
        check(tmp_path, table({"-fz": "5"}))


def test_keeping_a_members_shear_does_not_put_its_moments_in_weld_axes(tmp_path):
    with pytest.raises(InputError, match="The header has 'Vz', so"):
        check(tmp_path, table({"Vz": "60"}), keep="Vz")


@pytest.mark.parametrize(
    ("name", "theirs", "ours", "utilization"),
    [("hint_vz.csv", "Vz", "fy", 1.39), ("hint_m2.csv", "M2", "my", 1.45)],
)
def test_no_axis_is_guessed_from_a_columns_spelling(tmp_path, name, theirs, ours, utilization):
    with pytest.raises(InputError, match=f"'{theirs} .*{AXES}") as refused:
        wd.schedule.check(DATA / name, **METRIC)
    assert "Did you mean" not in str(refused.value)
    checked = check(tmp_path, (DATA / name).read_text("utf-8").replace(theirs, ours), **METRIC)
    assert checked.utilization == printed([utilization])


@pytest.mark.parametrize("name", ["MT", "M3", "Mxx", "F1", "Qy", "Nx", "fyy", "e2", "Fz_Ed"])
def test_no_load_is_ever_suggested(tmp_path, name):
    with pytest.raises(InputError, match=AXES) as refused:
        check(tmp_path, table({name: "60"}))
    assert "Did you mean" not in str(refused.value)


def test_a_header_without_a_load_is_told_what_the_axes_are(tmp_path):
    with pytest.raises(InputError, match=f"no column for a load.*{AXES}"):
        check(tmp_path, "shape,depth,leg,fexx,V2\nline,10,3/8,E70,60\n")


def test_only_true_vouches_for_the_axes(tmp_path):
    with pytest.raises(InputError, match="weld_axes is 'no'; it must be True or False"):
        check(tmp_path, table({}), weld_axes="no")
