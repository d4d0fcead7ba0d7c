"""Starting the two sites."""

from __future__ import annotations

import logging
import socket
import sys
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager, closing
from dataclasses import dataclass
from pathlib import Path

import uvicorn
from starlette.applications import Starlette

from exgen.bank.problem import Problem, problems_in
from exgen.course.folder import HAND_INS_FILE, LINKS_FILE, TEACHER_LINK_FILE
from exgen.course.hand_ins import CLASS, TEACHER
from exgen.course.key import read_key
from exgen.course.storage import locked, write_file
from exgen.course.tables.writing import csv_bytes
from exgen.errors import InputError
from exgen.messages import counted
from exgen.resources import PROBLEM_BANK
from exgen.web.exam import ExamPages
from exgen.web.pages import site
from exgen.web.practice import PracticePages
from exgen.web.reading import Readers
from exgen.web.sitting import Sitting, clock, moment_of
from exgen.web.teacher import TeacherPages

log = logging.getLogger("exgen")

_LOOPBACK = ("127.0.0.1", "localhost", "::1")


@dataclass(frozen=True)
class Address:
    host: str
    port: int
    public_url: str | None = None


def _listen(address: Address) -> tuple[socket.socket, str]:
    """The socket, and the address that links start with."""
    if address.public_url and not address.public_url.startswith(("https://", "http://")):
        raise InputError("--public-url must start with https:// or http://.")
    is_ipv6 = ":" in address.host
    try:
        listener = socket.create_server(
            (address.host, address.port), family=socket.AF_INET6 if is_ipv6 else socket.AF_INET, backlog=2048
        )
    except OSError as error:
        cause = (error.strerror or str(error)).partition(" (while")[0]
        raise InputError(
            f"cannot listen on {address.host}, port {address.port}: {cause}. Try another --port or --host."
        ) from None
    # Accepted connections inherit this. Without it, each reply waits 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    host = f"[{address.host}]" if is_ipv6 else address.host
    if address.host in ("0.0.0.0", "::"):
        host = socket.gethostname()
    if address.host not in _LOOPBACK and not (address.public_url or "").startswith("https://"):
        log.warning(
            "Without HTTPS, others on the network can read the secret links. "
            "docs/web.md shows how to set it up."
        )
    return listener, (address.public_url or f"http://{host}:{listener.getsockname()[1]}").rstrip("/")


def _run(app: Starlette, listener: socket.socket) -> None:
    # While one thread marks or renders, the others should get their turn quickly.
    sys.setswitchinterval(0.0005)
    # An access log would hold every secret link.
    config = uvicorn.Config(
        app,
        access_log=False,
        log_level="warning",
        server_header=False,
        ws="none",
        timeout_keep_alive=30,
        timeout_graceful_shutdown=3,
    )
    uvicorn.Server(config).run([listener])


def exam_site(sitting: Sitting) -> Starlette:
    readers = Readers()

    @asynccontextmanager
    async def lifespan(_: Starlette) -> AsyncIterator[None]:
        with closing(readers):
            readers.warm_up()
            yield

    return site([*ExamPages(sitting, readers).routes, *TeacherPages(sitting).routes], lifespan)


def serve_exam(folder: Path, closes: str | None, address: Address) -> None:
    moment = None if closes is None else moment_of(closes)
    with locked(folder):
        sitting = Sitting(folder)
    with closing(sitting.store):
        listener, base = _listen(address)
        if moment is not None:
            sitting.store.set_time("closes", CLASS, moment)
        links = [(student, f"{base}/e/{sitting.secrets[student]}") for student in sitting.key.sheets]
        teacher = f"{base}/t/{sitting.secrets[TEACHER]}"
        write_file(folder / TEACHER_LINK_FILE, f"{teacher}\n".encode())
        write_file(folder / LINKS_FILE, csv_bytes([("student", "url"), *links]))
        for name in (LINKS_FILE, TEACHER_LINK_FILE, HAND_INS_FILE):
            (folder / name).chmod(0o600)
        log.info("Serving %s at %s. Stop with Ctrl-C.", counted(len(links), "student"), base)
        log.info(
            "The students' links are in %s, and yours is in %s.",
            folder / LINKS_FILE,
            folder / TEACHER_LINK_FILE,
        )
        if sys.stderr.isatty():  # anything else may be a log
            log.info("Yours: %s", teacher)
        if closing_time := clock(sitting.closes(CLASS)):
            log.info("The exam closes at %s.", closing_time)
        _run(exam_site(sitting), listener)


def practice_problems(references: Sequence[str], excluded: Sequence[Path]) -> list[Problem]:
    coming = {
        variant.problem.name
        for folder in excluded
        for sheet in read_key(folder).sheets.values()
        for variant in sheet.variants
    }
    problems = [
        problem for problem in problems_in(references or [PROBLEM_BANK]) if problem.name not in coming
    ]
    if not problems:
        raise InputError("no problem is left to practise.")
    return problems


def serve_practice(references: Sequence[str], excluded: Sequence[Path], address: Address) -> None:
    problems = practice_problems(references, excluded)
    listener, base = _listen(address)
    log.info("Serving %s for practice at %s. Stop with Ctrl-C.", counted(len(problems), "problem"), base)
    _run(site(PracticePages(problems).routes), listener)
