"""The pictures that a model can give."""

from __future__ import annotations

from exgen.engine.derivation import Picture
from exgen.engine.systems.cut_sets import as_blocks, as_fault_tree
from exgen.errors import InputError
from exgen.models import joint
from exgen.models.chain import Chain
from exgen.models.system import Model, System


def picture_of(model: Model, kind: str) -> Picture:
    """A block diagram also has a fault tree and a chain, and a fault tree a block diagram."""
    if kind in ("blocks", "fault-tree"):
        if not isinstance(model, System):
            raise InputError(f'a chain or a net cannot be drawn as "{kind}".')
        return Picture(kind, as_blocks(model) if kind == "blocks" else as_fault_tree(model))
    if kind in ("chain", "states"):
        return Picture(kind, joint.as_chain(model, to_first_failure=not _is_repaired(model)))
    if kind != "plot" and not (isinstance(model, Chain) and model.reachability):
        raise InputError(f'only a Petri net has a "{kind}".')
    return Picture("chain" if kind == "reachability-graph" else kind, model)


def _is_repaired(model: Model) -> bool:
    return isinstance(model, System) and model.is_repairable
