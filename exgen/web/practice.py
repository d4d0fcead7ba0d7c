"""Practice without an account. The address holds the variant, so the server remembers nothing."""

from __future__ import annotations

import secrets
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any
from urllib.parse import quote

from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.routing import Route

from exgen.bank.drawing import draw
from exgen.bank.problem import Problem
from exgen.bank.resolving import resolve
from exgen.bank.schema import GradingSpec
from exgen.bank.variant import Variant, part_label
from exgen.errors import InputError
from exgen.grading.marking import Response as Answer
from exgen.grading.marking import mark_problem
from exgen.grading.verdict import Status
from exgen.sheets import prose
from exgen.sheets.problem_sheet import problem_blocks
from exgen.sheets.problem_solution import ProblemSolution
from exgen.sheets.templates import templates
from exgen.sheets.writers import html
from exgen.web import reading
from exgen.web.guards import Limits, text_field
from exgen.web.pages import fragment, page, root_of, with_fields

Job = Callable[[Variant, int, dict[str, Any]], dict[str, Any]]


def _read(variant: Variant, index: int, fields: dict[str, Any]) -> dict[str, Any]:
    return reading.as_read(reading.form_of(variant, index), text_field(fields, "answer"))


def _check(variant: Variant, index: int, fields: dict[str, Any]) -> dict[str, Any]:
    answers = [Answer(text_field(fields, "answer") if place == index else "") for place in range(index + 1)]
    mark = mark_problem(1, variant, answers, GradingSpec())[index]
    # A doubt has no teacher to go to here, and saying which reading is right does no harm.
    heading = {Status.CORRECT: "Correct.", Status.INCORRECT: "Not correct.", Status.REVIEW: "Not clear."}.get(
        mark.status, ""
    )
    return {"status": mark.status, "html": fragment("verdict", heading=heading, feedback=mark.feedback)}


def _step(variant: Variant, index: int, fields: dict[str, Any]) -> dict[str, Any]:
    passages, step = (
        ProblemSolution(variant, templates()).passages(part_label(1, index), index),
        fields.get("step"),
    )
    if type(step) is not int or step not in range(len(passages)):
        raise HTTPException(400, "There is no such step.")
    return {"html": html.blocks(passages[step]), "more": step + 1 < len(passages)}


class PracticePages:
    def __init__(self, problems: Sequence[Problem]) -> None:
        self._problems = {problem.name: problem for problem in problems}
        # A whole class may share one address.
        self._limits = Limits(at_once=8)
        self._variant = lru_cache(maxsize=2048)(self._drawn)
        self.routes = [
            Route("/", self.front),
            Route("/topic/{topic}", self.fresh),
            Route("/p/{name}", self.fresh),
            Route("/p/{name}/{seed}", self.show),
            Route("/p/{name}/{seed}/{job}", self.work, methods=["POST"]),
        ]

    def _client(self, request: Request) -> str:
        client = request.client.host if request.client else ""
        self._limits.charge(client, 0.2)
        return client

    def _drawn(self, name: str, seed: str) -> Variant:
        if name not in self._problems or len(seed) > 40:
            raise HTTPException(404)
        try:
            # An exam's draws have three names, so no seed here can lead to one of them.
            return resolve(self._problems[name], draw(self._problems[name], ("practice", "", seed, name)))
        except InputError:
            raise HTTPException(
                500, "This variant cannot be solved. Try another, and tell the teacher."
            ) from None

    async def front(self, request: Request) -> Response:
        topics: dict[str, list[Problem]] = {}
        for problem in self._problems.values():
            topics.setdefault(problem.topic, []).append(problem)
        return page(request, "topics", title="Practice", topics=topics)

    async def fresh(self, request: Request) -> Response:
        wanted = request.path_params
        names = [
            name
            for name, each in self._problems.items()
            if name == wanted.get("name") or each.topic == wanted.get("topic")
        ]
        if not names:
            raise HTTPException(404)
        return RedirectResponse(
            f"{root_of(request)}p/{quote(secrets.choice(names))}/{secrets.token_hex(5)}", 303
        )

    async def show(self, request: Request) -> Response:
        with self._limits.working_for(self._client(request)):
            return await run_in_threadpool(self._page, request)

    def _page(self, request: Request) -> Response:
        name, words = request.path_params["name"], templates()
        variant = self._variant(name, request.path_params["seed"])
        blocks = [*problem_blocks(1, variant, words), *prose.blocks(words.say("how_to_type"), small=True)]
        body = with_fields(blocks, [variant], {}, practice=True, closed=False)
        return page(request, "practice", title=variant.problem.title, body=body, problem=self._problems[name])

    async def work(self, request: Request) -> Response:
        client, path = self._client(request), request.path_params
        job: Job | None = {"read": _read, "check": _check, "step": _step}.get(path["job"])
        if job is None:
            raise HTTPException(404)
        fields = await self._limits.fields(request, client)
        with self._limits.working_for(client):
            variant = await run_in_threadpool(self._variant, path["name"], path["seed"])
            labels = [part_label(1, index) for index in range(len(variant.problem.parts))]
            if (label := text_field(fields, "part")) not in labels or (
                job is _read and variant.problem.parts[labels.index(label)].kind == "drawing"
            ):
                raise HTTPException(400, "There is no such part.")
            return JSONResponse(await run_in_threadpool(job, variant, labels.index(label), fields))
