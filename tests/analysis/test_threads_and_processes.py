"""The same bits everywhere, each instruction set, Ctrl-C, other processes, and a light import."""

import multiprocessing
import os
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import weldic as wd
from tests.analysis.connections import LAWS, mixed_cases
from tests.analysis.hard_cases import hard_cases


def python(code, given=b"", **environment):
    return subprocess.run(
        [sys.executable, "-c", code],
        input=given,
        env=os.environ | environment,
        capture_output=True,
        timeout=300,
        check=False,
    )


def answer(code, given=None, **environment):
    """What `code` assigns to `answer` in a new process, where `given` is defined."""
    head = "import pickle, sys, weldic as wd\ngiven = pickle.load(sys.stdin.buffer)\n"
    tail = "\npickle.dump(answer, sys.stdout.buffer)"
    done = python(head + code + tail, pickle.dumps(given), **environment)
    assert done.returncode == 0, done.stderr.decode()
    return pickle.loads(done.stdout)


def bits(result):
    return result.load_factor.tobytes(), result.movement.tobytes(), result.iterations.tobytes()


@pytest.mark.parametrize(
    "cases",
    [hard_cases(1500, 3), hard_cases(600, 4, spatial=True), mixed_cases(400, 5)],
    ids=["plane", "space", "arcs"],
)
def test_a_row_has_the_same_bits_for_any_threads_batch_or_place(cases):
    group, load = cases
    whole = wd.solve(group, load, threads=1)
    for threads in (2, 7, None):
        assert bits(wd.solve(group, load, threads=threads)) == bits(whole)
    for rows in (np.random.default_rng(0).permutation(len(whole))[:333], [5], [9, 9, 2]):
        assert bits(wd.solve(group[rows], load[rows])) == bits(whole[rows])
    assert [wd.solve(group[i], load[i]).load_factor for i in range(30)] == [*whole.load_factor[:30]]


def test_a_group_that_is_reused_gives_the_same_bits():
    group, flat = mixed_cases(60, 6)
    load = wd.Load(fx=flat.fx, fy=flat.fy, mx=np.arange(60) % 2, mz=flat.mz)
    assert bits(wd.solve(group[0], load)) == bits(wd.solve(group[[0] * 60], load))


def test_calls_from_several_python_threads():
    batches = [hard_cases(400, seed) for seed in range(4)]
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(lambda batch: bits(wd.solve(*batch)), batches))
    assert together == [bits(wd.solve(*batch)) for batch in batches]


@pytest.mark.skipif(sys.platform != "linux", reason="other systems give threads larger stacks")
def test_a_thread_with_the_small_stack_that_musl_gives():
    code = """
import threading
from concurrent.futures import ThreadPoolExecutor
threading.stack_size(128 * 1024)
def solve(case):
    options = {"threads": 1, "gradient": True}
    return [wd.solve(*case, tolerance=t, **options).load_factor for t in (1e-4, 1e-8)]
with ThreadPoolExecutor(1) as pool:
    answer = list(pool.map(solve, given))
"""
    cases = [hard_cases(50, 9, spatial=True), mixed_cases(50, 9, spatial=True)]
    for (usual, _), case in zip(answer(code, cases), cases, strict=True):
        np.testing.assert_array_equal(usual, wd.solve(*case).load_factor)


@pytest.fixture(scope="module")
def solved_by_the_reference():
    cases = [(*mixed_cases(12, 7, spatial), law) for spatial in (False, True) for law in LAWS]
    return cases, [wd.reference.solve(g, load, law=law).load_factor for g, load, law in cases]


@pytest.mark.parametrize("name", wd.build_config()["available_instruction_sets"])
def test_each_instruction_set(name, solved_by_the_reference):
    cases, expected = solved_by_the_reference
    code = """
def solve(tolerance):
    return [wd.solve(g, load, law=law, tolerance=tolerance).load_factor for g, load, law in cases]
cases, hard = given
failures = (~wd.solve(*hard, errors="mask").converged).sum()
answer = wd.build_config()["instruction_set"], solve(1e-4), solve(1e-8), failures
"""
    used, usual, tight, failures = answer(code, (cases, hard_cases(1000, 8)), WELDIC_ISA=name)
    assert (used, failures) == (name, 0)
    np.testing.assert_allclose(tight, expected, rtol=1e-4)
    np.testing.assert_allclose(usual, tight, rtol=1e-4)
    here = [wd.solve(g, load, law=law, tolerance=1e-8).load_factor for g, load, law in cases]
    np.testing.assert_allclose(tight, here, rtol=2e-8)


def test_an_unknown_instruction_set_is_refused():
    done = python("import weldic; weldic.build_config()", WELDIC_ISA="mmx")
    assert done.returncode == 1
    assert b"WELDIC_ISA is 'mmx'; on this machine it must be one of" in done.stderr


def test_ctrl_c_stops_a_batch_that_would_take_hours():
    # The timer's thread can only run if the call has released the GIL.
    code = """
import signal, threading, numpy as np
signal.signal(signal.SIGINT, signal.default_int_handler)
rng = np.random.default_rng(0)
group = wd.WeldGroup.from_segments(rng.random((5000, 4)), 0.25, fexx=70, units="kip-in")
loads, answer = wd.Load(fy=1, mz=rng.random(4_000_000)), []
for threads in (1, 3):
    try:
        threading.Timer(0.1, signal.raise_signal, [signal.SIGINT]).start()
        wd.solve(group, loads, threads=threads)
    except KeyboardInterrupt:
        answer.append(wd.solve(group, loads[0]).converged)
"""
    assert answer(code) == [True, True]


def test_ctrl_c_stops_one_sizing_for_very_many_combinations():
    code = """
import signal, threading, numpy as np
signal.signal(signal.SIGINT, signal.default_int_handler)
rng = np.random.default_rng(0)
group = wd.WeldGroup.from_segments(rng.random((5000, 4)), 0.25, fexx=70, units="kip-in")
loads = wd.Load(fy=1, mz=rng.random(1_000_000))
try:
    threading.Timer(0.5, signal.raise_signal, [signal.SIGINT]).start()
    wd.size(group, loads, code="aisc360-22-lrfd", axis=0)
except KeyboardInterrupt:
    answer = "stopped"
"""
    assert answer(code) == "stopped"


@pytest.mark.parametrize(
    "method", sorted({"fork", "spawn"} & {*multiprocessing.get_all_start_methods()})
)
def test_a_child_process_solves_after_its_parent_has_used_threads(method):
    code = f"""
import multiprocessing
before = wd.solve(*given, threads=3)
with multiprocessing.get_context({method!r}).Pool(1) as pool:
    answer = before, pool.apply(wd.solve, given, dict(threads=3))
"""
    parent, child = answer(code, hard_cases(800, 9))
    assert bits(parent) == bits(child)


def test_importing_and_solving_load_only_numpy_and_the_standard_library():
    code = """
import sys, numpy
before = set(sys.modules)
import weldic as wd
wd.solve(wd.WeldGroup.line(9, 0.25, fexx="E70", units="kip-in"), wd.Load(fy=[1, 2])).capacity
print(*sorted({name.split(".")[0] for name in set(sys.modules) - before} - sys.stdlib_module_names))
"""
    done = python(code)
    assert set(done.stdout.split()) - {b"numpy"} == {b"weldic"}, done.stderr
