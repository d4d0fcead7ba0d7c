"""A probability over time, with the level at which it settles."""

from __future__ import annotations

import math
from fractions import Fraction

import numpy as np

from exgen.algebra.balls import Point
from exgen.engine.derivation import unknown_of
from exgen.engine.numeric.chains import Array
from exgen.engine.numeric.measures import chances
from exgen.errors import InputError
from exgen.models.chain import Chain
from exgen.models.measures import Measure
from exgen.models.system import Model
from exgen.notation.symbols import STEPS
from exgen.sheets.diagrams.canvas import Canvas, typeset
from exgen.sheets.document import Figure, Math
from exgen.sheets.numbers import with_unit

_WIDTH, _HEIGHT, _SAMPLES = 300, 130, 80
_LARGEST_CHAIN = 100


def can_draw(model: Model) -> bool:
    if isinstance(model, Chain):
        return len(model.states) <= _LARGEST_CHAIN
    return len(model.components) <= 6 or (
        not model.is_repairable and all(can_draw(c.model) for c in model.components if c.model)
    )


def _ticks(low: float, high: float, whole: bool = False) -> list[Fraction]:
    """Round values that enclose a range."""
    rough = max((high - low) / 5, float(whole))
    power = Fraction(10) ** math.floor(math.log10(rough))
    step = next(power * each for each in (1, 2, 5, 10) if power * each >= rough * 0.999)
    return [step * i for i in range(math.floor(low / step + 1e-3), math.ceil(high / step - 1e-3) + 1)]


def _numeral(value: Fraction) -> Math:
    return Math(with_unit(value, None, 16)[0])


def figure(model: Model, measure: Measure, point: Point) -> Figure:
    if missing := sorted(model.symbols - point.keys()):
        raise InputError(f'a plot needs a value for "{missing[0]}".')
    discrete = model.time == STEPS

    def curve(times: Array) -> Array:
        with np.errstate(all="ignore"):
            return chances(model, measure, point, times)[0]

    scan: Array = np.concatenate(
        [[0], 2.0 ** np.arange(0, 40) if discrete else 2.0 ** np.arange(-14, 56, 0.5)]
    )
    heights = curve(scan)
    level, swing = float(heights[-1]), float(np.abs(heights - heights[-1]).max())
    # The plot ends when the curve has all but settled; one that never does gets a few steps.
    unsettled = np.flatnonzero(np.abs(heights - level) > swing / 80)
    periodic = discrete and abs(curve(scan[-1:] + 1)[0] - level) > 1e-9
    end = 12.0 if periodic or not len(unsettled) else float(scan[unsettled[-1] + 1])
    xs = _ticks(0, end, whole=discrete)
    times = np.linspace(0, float(xs[-1]), _SAMPLES + 1)
    times = np.unique(times.round()) if discrete else times
    values = curve(times)
    low, high = min(float(values.min()), level), max(float(values.max()), level)
    ys = _ticks(*((max(0, low - (high - low) / 6), high) if high - low > 1e-13 else (0, 1)))

    def at(x: float | Fraction, y: float | Fraction) -> tuple[float, float]:
        return float(x / xs[-1]) * _WIDTH, -float((Fraction(y) - ys[0]) / (ys[-1] - ys[0])) * _HEIGHT

    canvas = Canvas()
    for x in xs:
        canvas.line(at(x, ys[0]), at(x, ys[-1]), stroke="faint")
        canvas.label((at(x, 0)[0], 10), _numeral(x))
    for y in ys:
        canvas.line(at(0, y), at(xs[-1], y), stroke="faint")
        canvas.label((-5, at(0, y)[1]), _numeral(y), align="right")
    canvas.line((0, -_HEIGHT), (0, 0), (_WIDTH, 0))
    canvas.label((_WIDTH / 2, 24), Math("k" if discrete else "t\\,/\\,\\mathrm{h}"))
    canvas.label((0, -_HEIGHT - 13), typeset(unknown_of(measure, model.time)))
    if 1e-12 < level < 1 - 1e-15 and not periodic:
        canvas.line(at(0, level), at(xs[-1], level), stroke="dashed")
        limit = typeset(unknown_of(measure, "∞"))
        canvas.label((_WIDTH + 4, at(0, level)[1]), limit, align="left")
    points = [at(float(x), float(y)) for x, y in zip(times, values, strict=True)]
    canvas.line(*points, stroke="faint" if discrete else "bold")
    for each in points if discrete else ():
        canvas.dot(each, 1.2)
    return canvas.figure()
