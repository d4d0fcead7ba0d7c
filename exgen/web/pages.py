"""What both sites share: templates, static files, and the answer fields of a sheet."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

import jinja2
from markupsafe import Markup
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import BaseRoute, Route
from starlette.types import Lifespan

from exgen.bank.variant import NUMBER_KINDS, Variant, part_label
from exgen.errors import ExgenError
from exgen.models.system import System
from exgen.notation import printers
from exgen.notation.answers.reader import MAX_LENGTH
from exgen.notation.symbols import TIME
from exgen.notation.tree import Name
from exgen.resources import TEMPLATES
from exgen.sheets.document import AnswerBox, Block
from exgen.sheets.problem_sheet import symbols_in_use
from exgen.sheets.writers import html
from exgen.web.guards import ProtectiveHeaders

_STATIC = {
    "sheet.css": (TEMPLATES / "style.css.j2", "text/css"),
    "site.css": (TEMPLATES / "web" / "site.css", "text/css"),
    **{
        name: (TEMPLATES / "web" / name, "text/javascript")
        for name in ("typing.js", "exam.js", "practice.js")
    },
}


@cache
def _environment() -> jinja2.Environment:
    loader = jinja2.FileSystemLoader(TEMPLATES / "web")
    return jinja2.Environment(
        loader=loader, autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True
    )


def fragment(name: str, /, **context: Any) -> Markup:
    return Markup(_environment().get_template(f"{name}.html.j2").render(context))


def root_of(request: Request) -> str:
    """Links are relative, so that the site also works under a path of another."""
    return "../" * (request.url.path.count("/") - 1) or "./"


def page(request: Request, name: str, status: int = 200, **context: Any) -> Response:
    return HTMLResponse(fragment(name, root=root_of(request), **context).encode(errors="replace"), status)


def _keys(variant: Variant, index: int) -> list[tuple[str, str, str]]:
    """The buttons of a field: what each shows, what it types, and what a screen reader calls it."""
    problem, part = variant.problem, variant.problem.parts[index]
    model = problem.model_of(part)
    if part.kind == "cut-sets" and isinstance(model, System):
        return [("{ }", "{|}", "braces"), *((name, name, name) for name in model.by_name)]
    if part.kind in NUMBER_KINDS:
        return []
    names = dict.fromkeys([*symbols_in_use(problem), *filter(None, [model.time if model else TIME])])
    keys = [(html.math(printers.latex(Name(name))), printers.unicode(Name(name)), name) for name in names]
    return [
        *keys,
        (html.math("e^{x}"), "e^(|)", "exponential"),
        (html.math("x^{n}"), "^(|)", "power"),
        ("( )", "(|)", "brackets"),
    ]


def with_fields(
    blocks: Sequence[Block], variants: Sequence[Variant], answers: Mapping[str, str], **options: bool
) -> Markup:
    """A sheet with a field where paper has a box."""
    places = {
        part_label(n, i): (v, i) for n, v in enumerate(variants, 1) for i in range(len(v.problem.parts))
    }

    def field(box: AnswerBox) -> str:
        keys = [] if box.is_drawing else _keys(*places[box.label])
        return fragment(
            "field", box=box, value=answers.get(box.label, ""), keys=keys, longest=MAX_LENGTH, **options
        )

    return html.blocks(blocks, field)


async def _static(request: Request) -> Response:
    if (entry := _STATIC.get(request.path_params["name"])) is None:
        raise HTTPException(404)
    return Response(entry[0].read_bytes(), media_type=entry[1])


async def _refusal(request: Request, error: Exception) -> Response:
    status, message, headers = 500, "Something is wrong with the exam's files. Tell the teacher.", None
    if isinstance(error, HTTPException):
        status, message, headers = error.status_code, error.detail, error.headers
    if message == "Not Found":
        message = "There is nothing at this address. Check that you have the whole link."
    is_json = "json" in request.headers.get("content-type", "")
    response = (
        JSONResponse({"error": message}, status)
        if is_json
        else page(request, "message", status, title="exgen", message=message)
    )
    response.headers.update(headers or {})
    return response


def site(routes: Sequence[BaseRoute], lifespan: Lifespan[Starlette] | None = None) -> Starlette:
    return Starlette(
        routes=[*routes, Route("/static/{name}", _static)],
        lifespan=lifespan,
        middleware=[Middleware(ProtectiveHeaders)],
        exception_handlers={HTTPException: _refusal, ExgenError: _refusal},
    )
