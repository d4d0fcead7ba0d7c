"""Individual exams on dependability, with worked solutions and a grader for typed formulas.

The names in `__all__` are public. Every module inside the package may change.
"""

from typing import TYPE_CHECKING, Any

from exgen.errors import ExgenError

if TYPE_CHECKING:
    from exgen.api import check, generate, grade, solve

__all__ = ["ExgenError", "check", "generate", "grade", "solve"]
__version__ = "0.1.0"


def __getattr__(name: str) -> Any:
    # SymPy takes half a second to import, which `exgen --help` should not pay.
    if name in __all__:
        from exgen import api

        return getattr(api, name)
    raise AttributeError(f"module 'exgen' has no attribute {name!r}")


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
