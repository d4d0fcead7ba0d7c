"""The teacher's link: who has handed in, closing times, reviews and the release."""

from __future__ import annotations

import time
from typing import Any

from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response
from starlette.routing import Route

from exgen.course.coincidences import coincidences
from exgen.course.hand_ins import CLASS, TEACHER
from exgen.course.marks import record_mark
from exgen.course.review import ToReview, needing_review
from exgen.course.storage import locked
from exgen.errors import InputError
from exgen.messages import quoted
from exgen.web.guards import Limits, text_field
from exgen.web.pages import page
from exgen.web.sitting import Sitting, clock, moment_of

_MOST_REVIEWS_SHOWN = 200


class TeacherPages:
    def __init__(self, sitting: Sitting) -> None:
        self._sitting, self._limits = sitting, Limits(at_once=4)
        self.routes = [
            Route("/t/{secret}", self.show),
            Route("/t/{secret}", self.act, methods=["POST"]),
            Route("/t/{secret}/versions", self.versions),
        ]

    def _admit(self, request: Request) -> None:
        if self._sitting.owner_of(request.path_params["secret"]) != TEACHER:
            raise HTTPException(404)

    def _student(self, name: str) -> str:
        if (student := self._sitting.key.directory.find(name)) is None:
            raise InputError(f"there is no student {quoted(name)}.")
        return student

    async def show(self, request: Request) -> Response:
        self._admit(request)
        with self._limits.working_for(TEACHER):
            return await run_in_threadpool(self._page, request, "")

    def _page(self, request: Request, fault: str) -> Response:
        sitting, store, key = self._sitting, self._sitting.store, self._sitting.key
        review: list[ToReview] = []
        try:
            results = sitting.results(list(key.sheets))
            review = needing_review(results, coincidences(key, results))
        except InputError as error:
            fault = fault or str(error)
        answers, saved, handed_in, closes = (
            store.latest(),
            store.last_saved(),
            store.times("handed in"),
            store.times("closes"),
        )
        students = [
            {
                "id": name,
                "name": sheet.student.name,
                "answered": sum(bool(each.text.strip()) for each in answers.get(name, {}).values()),
                "parts": sum(part.kind != "drawing" for part in sheet.parts.values()),
                **{
                    field: clock(times.get(name))
                    for field, times in (("saved", saved), ("handed_in", handed_in), ("closes", closes))
                },
            }
            for name, sheet in key.sheets.items()
        ]
        return page(
            request,
            "teacher",
            400 if fault else 200,
            title=key.settings.title,
            secret=request.path_params["secret"],
            fault=fault,
            now=clock(time.time()),
            closes=clock(closes.get(CLASS)),
            writing=[name for name, at in closes.items() if name != CLASS and at > time.time()],
            released=sitting.released,
            students=students,
            review=review[:_MOST_REVIEWS_SHOWN],
            review_count=len(review),
        )

    async def act(self, request: Request) -> Response:
        self._admit(request)
        fields = await self._limits.fields(request, TEACHER)
        try:
            section = await run_in_threadpool(self._do, fields)
        except InputError as error:
            return await run_in_threadpool(self._page, request, f"Nothing was changed: {error}")
        # The time makes the address new, so that the browser loads it and does not only scroll.
        return RedirectResponse(f"{request.path_params['secret']}?{time.time_ns()}#{section}", 303)

    def _do(self, fields: dict[str, Any]) -> str:
        sitting = self._sitting
        action, who, when = (text_field(fields, name).strip() for name in ("action", "student", "time"))
        match action:
            case "close":
                sitting.store.set_time(
                    "closes", self._student(who) if who else CLASS, moment_of(when) if when else None
                )
            case "close-now":
                sitting.store.set_time("closes", CLASS, time.time())
            case "release" | "withdraw":
                sitting.store.set_time("released", CLASS, time.time() if action == "release" else None)
                # Whoever has seen the solution must not get to write again by accident.
                if (sitting.closes(CLASS) or time.time() + 1) > time.time():
                    sitting.store.set_time("closes", CLASS, time.time())
            case "mark":
                student, label = self._student(who), text_field(fields, "part")
                if label not in sitting.key.sheets[student].parts:
                    raise InputError(f"there is no part {quoted(label)}.")
                with locked(sitting.folder):
                    record_mark(
                        sitting.folder,
                        sitting.key,
                        student,
                        label,
                        text_field(fields, "points").strip(),
                        text_field(fields, "comment"),
                    )
                return "review"
            case _:
                raise InputError(f"there is no action {quoted(action)}.")
        return "times"

    async def versions(self, request: Request) -> Response:
        self._admit(request)
        student = request.query_params.get("student", "")
        versions = [
            (part, answer, clock(saved))
            for part, answer, saved in await run_in_threadpool(self._sitting.store.versions, student)
        ]
        return page(
            request,
            "versions",
            title=f"Versions of {student}",
            versions=versions,
            secret=request.path_params["secret"],
        )
