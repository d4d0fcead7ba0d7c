"""From a mapping to a validated model of any kind."""

from __future__ import annotations

from collections.abc import Mapping

from exgen.errors import InputError, LimitError
from exgen.messages import did_you_mean, quoted
from exgen.models import schema
from exgen.models.diagrams import build_system
from exgen.models.markov import build_chain
from exgen.models.petri import build_net
from exgen.models.quantities import QuantityReader
from exgen.models.system import Model
from exgen.models.validation import validated
from exgen.notation.symbols import Units

MAX_HIERARCHY = 8


def build_model(data: object, symbols: Units | None = None, level: int = 0) -> Model:
    """Where `symbols` are given, the model may use no others."""
    if level > MAX_HIERARCHY:
        raise LimitError(f"models may be nested {MAX_HIERARCHY} levels deep at most.")
    if not isinstance(data, Mapping) or "kind" not in data:
        raise InputError(f'a model needs a "kind": one of {", ".join(schema.KINDS)}.')
    if str(data["kind"]) not in schema.KINDS:
        hint = did_you_mean(data["kind"], schema.KINDS)
        raise InputError(f"there is no kind of model {quoted(data['kind'])}.{hint}").at("kind")
    spec = validated(schema.KINDS[data["kind"]], dict(data))
    reader = QuantityReader(symbols)
    if isinstance(spec, schema.ChainSpec):
        return build_chain(spec, reader)
    if isinstance(spec, schema.NetSpec):
        return build_net(spec, reader)
    assert isinstance(spec, schema.BlocksSpec | schema.FaultTreeSpec)
    return build_system(spec, reader, lambda inner: build_model(inner, symbols, level + 1))
