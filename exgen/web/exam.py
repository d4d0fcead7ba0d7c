"""A student's link: the sheet while the exam runs, and the marks once they are released."""

from __future__ import annotations

import time
from typing import Any

from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.routing import Route

from exgen.bank.variant import part_index, problem_number
from exgen.course.key import Sheet
from exgen.sheets.feedback_sheet import feedback_sheet
from exgen.sheets.problem_sheet import problem_sheet
from exgen.sheets.writers import html
from exgen.web import reading
from exgen.web.guards import Limits, text_field
from exgen.web.pages import page, with_fields
from exgen.web.sitting import Sitting, clock


class ExamPages:
    def __init__(self, sitting: Sitting, readers: reading.Readers) -> None:
        self._sitting, self._readers, self._limits = sitting, readers, Limits(at_once=1)
        self.routes = [
            Route("/", self.front),
            Route("/e/{secret}", self.show),
            Route("/e/{secret}", self.hand_in, methods=["POST"]),
            Route("/e/{secret}/save", self.save, methods=["POST"]),
            Route("/e/{secret}/read", self.read, methods=["POST"]),
        ]

    def _sheet(self, request: Request) -> Sheet:
        student = self._sitting.owner_of(request.path_params["secret"])
        if not student or student not in self._sitting.key.sheets:
            raise HTTPException(404)
        self._limits.charge(student)
        return self._sitting.key.sheets[student]

    async def front(self, request: Request) -> Response:
        return page(
            request, "message", title="exgen", message="Open the personal link that your teacher gave you."
        )

    async def show(self, request: Request) -> Response:
        return await run_in_threadpool(self._page, request, self._sheet(request))

    def _page(self, request: Request, sheet: Sheet) -> Response:
        sitting, student, settings = self._sitting, sheet.student, self._sitting.key.settings
        is_open = sitting.is_open(student.id)
        if sitting.released and not is_open:
            (result,) = sitting.results([student.id])
            document = feedback_sheet(settings, sheet.variants, student.id, student.name, result.marks)
            return page(
                request,
                "feedback",
                title=settings.title,
                heading=html.inlines(document.title),
                document=document,
                body=html.blocks(document.blocks),
            )
        document = problem_sheet(settings, sheet.variants, student.id, student.name)
        answers = sitting.store.answers_of(student.id)
        return page(
            request,
            "exam",
            title=settings.title,
            heading=html.inlines(document.title),
            document=document,
            body=with_fields(document.blocks, sheet.variants, answers, practice=False, closed=not is_open),
            is_open=is_open,
            closes=clock(sitting.closes(student.id)),
            handed_in=clock(sitting.store.times("handed in").get(student.id)),
        )

    def _store(self, sheet: Sheet, answers: object, fields: dict[str, Any], final: bool) -> dict[str, str]:
        sitting, student, edit = self._sitting, sheet.student.id, fields.get("edit", 0)
        if (
            not isinstance(answers, dict)
            or not answers.keys() <= sheet.parts.keys()
            or type(edit) is not int
            or not 0 <= edit < 2**53
        ):
            raise HTTPException(400, "The request names a part that is not on this sheet.")
        texts = {label: text_field(answers, label) for label in answers}
        if not sitting.is_open(student):
            raise HTTPException(403, "The exam has closed, so this was not saved.")
        sitting.store.save(student, texts, text_field(fields, "page")[:40], edit)
        if final:
            sitting.store.set_time("handed in", student, time.time())
        return {"saved": clock(time.time()), "closes": clock(sitting.closes(student))}

    async def save(self, request: Request) -> Response:
        sheet = self._sheet(request)
        fields = await self._limits.fields(request, sheet.student.id)
        return JSONResponse(
            await run_in_threadpool(
                self._store, sheet, fields.get("answers"), fields, fields.get("final") is True
            )
        )

    async def hand_in(self, request: Request) -> Response:
        """The form itself, for a browser that runs no scripts."""
        sheet = self._sheet(request)
        await run_in_threadpool(
            self._store, sheet, await self._limits.fields(request, sheet.student.id), {}, True
        )
        return RedirectResponse(request.path_params["secret"], 303)

    async def read(self, request: Request) -> Response:
        sheet = self._sheet(request)
        fields = await self._limits.fields(request, sheet.student.id)
        label, answer = text_field(fields, "part"), text_field(fields, "answer")
        if label not in sheet.parts or sheet.parts[label].kind == "drawing":
            raise HTTPException(400, "The request names a part that is not on this sheet.")
        variant, index = sheet.variants[problem_number(label) - 1], part_index(label)
        with self._limits.working_for(sheet.student.id):
            return JSONResponse(await self._readers.read(reading.form_of(variant, index), answer))
