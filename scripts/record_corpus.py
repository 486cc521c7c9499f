"""Records what the installed weldic says about a seeded corpus of design problems.

Usage, from the top of the repository: python -m scripts.record_corpus OUTPUT [MULTIPLE]

tests/design/data/release-corpus.json.xz is its output with release 76c37c3 installed, on a
processor with AVX-512.
"""

import json
import lzma
import math
import multiprocessing
import os
import sys
from pathlib import Path

import numpy as np

import weldic as wd
from tests.design.corpus import answer, differences, tolerance_of

CODES = ("aisc360-22-lrfd", "aisc360-22-asd", "aisc-asd-1989", "csa-s16-14", "en1993-1-8")
PRESETS = ("vertical_pair", "horizontal_pair", "channel", "angle", "box", "tee", "i_shape")
# An inch, a kip and a ksi, near enough.
SCALES = {"kip-in": (1, 1, 1), "N-mm": (25, 4400, 6.9), "kN-mm": (25, 4.4, 6.9)}
COMPONENTS = ("fx", "fy", "fz", "mx", "my", "mz")


class Problems:
    def __init__(self, seed):
        self.rng = np.random.default_rng(seed)

    def one_of(self, *choices):
        return choices[self.rng.integers(len(choices))]

    def between(self, low, high):
        return float(f"{math.exp(self.rng.uniform(math.log(low), math.log(high))):.4g}")

    def choose_units(self):
        self.units = self.one_of("kip-in", "kip-in", "N-mm", "kN-mm")
        self.inch, self.kip, self.ksi = SCALES[self.units]

    def leg(self):
        return self.one_of(2, 3, 4, 4, 5, 6, 8) / 16 * self.inch

    def group(self, presets_only):
        self.size = self.one_of(1, 3, 10, 10, 10, 60) * self.between(0.7, 1.5) * self.inch
        metal = {"fexx": self.one_of(60, 70, 70, 85, 110) * self.ksi, "units": self.units}
        depth, width = self.size, self.size * self.between(0.1, 2)
        kind = self.one_of(*PRESETS, "line", "circle", *["drawn"] * (0 if presets_only else 5))
        if kind == "drawn":
            return self.drawn(depth, width) | metal
        sizes = {"line": {"depth": depth}, "circle": {"diameter": depth}}
        sizes = sizes.get(kind, {"depth": depth, "width": width})
        return {"preset": kind, **sizes, "leg": self.leg(), **metal}

    def drawn(self, d, w):
        r, leg = min(d, w) / 2, self.leg()
        lines, arcs = self.one_of(
            ([(0, 0, 0, d), (w, d, 0, d), (0, 0, w, 0), (w, w, w, w)], []),  # with padding
            ([(0, 0, 0, d / 3), (0, d, 0, d / 3), (w, 0, w, d / 2), (w, d / 2, w, d)], []),
            ([(0, 0, 0, d), (w, d / 2, w, d / 2 + self.inch / 2)], []),  # a short weld
            ([(0, 0, 0, d), (0, 0, 0, d)], []),  # two fillets on one line
            ([(0, 0, w, d), (w, 0, 2 * w, d)], []),
            ([(0, 0, 0, d), (2 * r, 0, 2 * r, d)], [(r, d, r, 0, 180)]),
            ([(0, 0, 0, d)], [(w, d / 2, r, 100, -170)]),
            (self.rng.uniform(0, d, (self.one_of(2, 3, 7), 4)).round(3).tolist(), []),
        )
        mixed = self.rng.random() < 0.3
        return {
            key: [[*weld, self.leg() if mixed else leg] for weld in welds]
            for key, welds in (("lines", lines), ("arcs", arcs))
        }

    def load(self, rows=None):
        force = self.size / self.inch * self.kip * self.between(0.3, 12)
        acting = self.one_of(
            *("fy", "fx", "fx fy") * 2, "fy mz", "mz", "fz", "fy mx", " ".join(COMPONENTS), ""
        )
        load = {
            name: (self.rng.normal(size=rows) * force * (self.size / 3 if name[0] == "m" else 1))
            for name in acting.split() or ["fy"] * bool(rows)
        }
        load = {name: np.round(value, 3).tolist() for name, value in load.items()}
        if place := self.one_of("", "", "offset", "offset", "at"):
            point = self.rng.normal(size=self.one_of(2, 2, 2, 3)) * self.one_of(0.03, 0.6, 0.6)
            load[place] = (point * self.size).round(3).tolist()
        return load

    def part(self, complete):
        fy, fu, grade = self.one_of((36, 58, "S275"), (50, 65, "S355"), (65, 80, "S460"))
        steel = self.one_of({"grade": grade}, {"grade": grade}, {"correlation_factor": 0.95})
        part = {
            "thickness": self.one_of(3, 4, 6, 8, 12, 16, 24) / 16 * self.inch,
            "yield_stress": fy * self.ksi,
            "tensile_strength": fu * self.ksi,
            "joint": self.one_of("edge", "face", "tee"),
            "fillets": self.one_of(1, 2),
        }
        odds = {"joint": 0.7, "fillets": 0.2, "tensile_strength": 1 if complete else 0.85}
        return {k: v for k, v in part.items() if self.rng.random() < odds.get(k, 0.85)} | steel

    def welds(self, call, rows=None):
        self.choose_units()
        code = self.one_of(*CODES, CODES[0])
        is_en = code.startswith("en")
        count = self.one_of(1, 2) if is_en else self.one_of(0, 1, 2, 2)
        options = {
            "code": code,
            "method": self.one_of(None, None, "elastic"),
            "parts": [self.part(is_en) for _ in range(count)],
            "directional": self.one_of(True, True, False),
            "end_loaded": self.one_of(None, None, None, True, False),
            "tolerance": self.one_of(1e-8, 1e-8, 1e-8, 1e-4),
            "errors": self.one_of("mask", "mask", "raise"),
        }
        group = self.group(presets_only=call.startswith("size_"))
        names = [name for name in ("depth", "width", "diameter") if name in group]
        if rows and not call.startswith("check"):
            options["axis"] = 0
        if call == "size_length":
            options["dimension"] = self.one_of(*names)
            options["bounds"] = self.one_of(None, [self.size / 4, 3 * self.size])
            options["step"] = self.one_of(None, self.inch / 2)
        if call == "size_layout":
            options["bounds"] = {name: [self.size / 2, 2 * self.size] for name in names}
            options["bounds"] |= self.one_of({}, {"leg": [self.inch / 8, self.inch / 2]})
            options["step"] = self.one_of(None, self.inch / 4)
        return {"call": call, "group": group, "load": self.load(rows), "options": options}

    def bearing(self, call):
        self.choose_units()
        length = self.between(1.5, 16) * self.inch
        joint = {"kind": self.one_of("plate", "tee", "i_shape"), "length": length}
        joint |= {"thickness": self.one_of(4, 8, 12, 20) / 16 * self.inch, "leg": self.leg()}
        joint |= {"yield_stress": 50 * self.ksi, "fexx": 70 * self.ksi, "units": self.units}
        if joint["kind"] != "plate":
            joint |= {"flange_width": length * self.between(0.3, 1), "flange_leg": self.leg()}
            joint["flange_thickness"] = self.one_of(6, 10, 14) / 16 * self.inch
        options = {
            "load": length / self.inch * self.kip * self.between(0.5, 8),
            "eccentricity": length * self.between(0.1, 1.5),
            "tensile_strength": self.one_of(None, 65 * self.ksi),
            "support_thickness": self.one_of(None, self.inch / 4),
            "law": self.one_of("butler-kulak", "lesik-kennedy"),
            "tolerance": 1e-8,
            "errors": "mask",
        }
        options |= self.one_of({"resistance_factor": 0.75}, {"safety_factor": 2.0})
        return {"call": call, "joint": joint, "options": options}

    def seat(self, call):
        self.choose_units()
        options = {
            "reaction": self.between(3, 90) * self.kip,
            "length": self.one_of(6, 8) * self.inch,
            "outstanding_leg": 4 * self.inch,
            "weld_length": self.one_of(1.5, 4, 6, 8) * self.inch,
            "bearing_length": self.between(0.6, 3) * self.inch,
            "support_thickness": self.one_of(None, self.inch / 4),
            "yield_stress": 36 * self.ksi,
            "fexx": 70 * self.ksi,
            "code": self.one_of(*CODES[:2]),
            "units": self.units,
            "errors": "mask",
        }
        if "check" in call:
            options |= {"thickness": self.one_of(3, 4, 6, 10, 16) / 16 * self.inch}
            options |= {"leg": self.leg()}
        return {"call": call, "options": options}

    def spoiled(self, call):
        """A problem with one mistake in it."""
        problem = self.welds(call)
        where, mistake = self.one_of(
            ("options", {"code": "aisc360"}),
            ("options", {"code": "en1993-1-8", "method": "ic"}),
            ("options", {"code": "en1993-1-8", "method": None, "parts": []}),
            ("options", {"parts": [{"thickness": -1.0}]}),
            ("options", {"parts": [{"thickness": [1.0, 0.0]}], "code": CODES[0]}),
            ("options", {"parts": [{"yield_stress": 65 * self.ksi, "tensile_strength": 1e4}]}),
            ("options", {"parts": [{"grade": "S355", "correlation_factor": 0.9}]}),
            ("options", {"parts": [{"fillets": 1.5}], "code": CODES[1]}),
            ("options", {"directional": "no"}),
            ("options", {"tolerance": 1.0}),
            ("load", {"fy": [1.0, math.nan]}),
            ("group", {"fexx": [70 * self.ksi, 1.0]}),
        )
        problem[where] |= mistake
        problem["options"]["errors"] = "raise"
        return problem


def corpus(multiple):
    make = Problems(seed=76)
    for count, build, *arguments in (
        (1200, make.welds, "check"),
        (400, make.welds, "size"),
        (100, make.welds, "size", 4),
        (100, make.welds, "check.size"),
        (100, make.welds, "check.envelope", 4),
        (80, make.welds, "size_length"),
        (40, make.welds, "size_length", 3),
        (30, make.welds, "size_layout"),
        (10, make.welds, "size_layout", 2),
        (60, make.bearing, "bearing.check"),
        (40, make.bearing, "bearing.size"),
        (60, make.seat, "seat_angle.check_aisc"),
        (60, make.seat, "seat_angle.size_aisc"),
        *((30, make.spoiled, call) for call in ("check", "size", "size_length")),
    ):
        for _ in range(count * multiple):
            yield json.loads(json.dumps(build(*arguments)))


def answers_on(isa, problems):
    """In a new process, because each chooses its instruction set once."""
    os.environ["WELDIC_ISA"] = isa
    with multiprocessing.get_context("spawn").Pool() as pool:
        return pool.map(answer, problems)


def answered(problems):
    """Each with its `answer`, or with `answers` by instruction set where those disagree."""
    isas = sorted(wd.build_config()["available_instruction_sets"])
    for problem, first, *others in zip(
        problems, *(answers_on(isa, problems) for isa in isas), strict=True
    ):
        if any(list(differences(first, other, tolerance_of(problem))) for other in others):
            yield problem | {"answers": dict(zip(isas, (first, *others), strict=True))}
        else:
            yield problem | {"answer": first}


if __name__ == "__main__":
    output, multiple = [*sys.argv[1:], 1][:2]
    records = list(answered(list(corpus(int(multiple)))))
    Path(output).write_bytes(lzma.compress(json.dumps(records).encode()))
