"""Random bearing joints, from ordinary brackets to ones that nobody would build."""

import numpy as np

from weldic import bearing

KINDS = ("plate", "tee", "i_shape")
LAWS = ("butler-kulak", "lesik-kennedy")
BLOCKS = ("triangular", "parabolic", "rectangular")


def random_joints(kind, count, seed):
    """Joints and their eccentricities, which run from 0 to 1,000 lengths."""
    random = np.random.default_rng(seed)

    def spread(low, high):
        return np.exp(random.uniform(np.log(low), np.log(high), count))

    def either(share, rare, usual):
        return np.where(random.random(count) < share, rare, usual)

    length, leg = spread(1, 60), spread(1 / 8, 1)
    thickness = either(0.3, spread(0.002, 50), spread(0.15, 2))
    eccentricity = length * either(0.02, 0, either(0.4, spread(1e-6, 1e3), spread(0.03, 10)))
    steel = {"yield_stress": spread(30, 100), "fexx": spread(60, 110), "units": "kip-in"}
    if kind != "plate":
        width = either(0.2, spread(0.1, 100), spread(2, 16))
        pressed = either(0.3, spread(0.1, 100), width)
        steel |= {
            "flange_width": width,
            "flange_thickness": either(0.2, spread(0.01, 10), spread(0.2, 2)),
            "flange_leg": either(0.5, spread(1 / 8, 1), leg),
            "flange_yield_stress": spread(30, 100),
            "compression_width": either(0.2 * (kind == "tee"), 0, pressed),
        }
    return getattr(bearing, kind)(length, thickness, leg, **steel), eccentricity
