"""The area under a reliability curve."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from exgen.engine.numeric.chains import Array
from exgen.engine.systems.exponentials import infinite_mttf
from exgen.errors import InputError


def area(reliability: Callable[[Array], Array]) -> float:
    """The trapezoid rule in log t, which converges exponentially and spans any range of time scales."""
    for horizon in (30.0, 200.0):
        times = 10.0 ** np.arange(-12.0, horizon, 1.5)
        heights = reliability(times)
        if not heights.any():
            return 0.0
        mass = times * heights
        if (last := np.flatnonzero(mass > 1e-18 * mass.max())[-1]) < len(times) - 1:
            break
    else:
        raise infinite_mttf()
    # Below this time the curve is flat, and the substitution makes the left tail die off at once.
    scale = times[max(0, int(np.argmax(heights < 0.99 * heights[0])) - 1)]
    end, estimate, total = np.log(times[last + 1] / scale) + 1, 0.0, 0.0
    for level in range(1, 10):
        width = 2.0**-level
        u = np.arange(-4.0, end, width) if level == 1 else np.arange(-4.0 + width, end, 2 * width)
        t = scale * np.exp(u - np.exp(-u))
        total += float((reliability(t) * t * (1 + np.exp(-u))).sum())
        if abs(total * width - estimate) <= 1e-11 * estimate:
            return total * width
        estimate = total * width
    raise InputError("the MTTF cannot be found to nine digits, since the reliability is not smooth.")
