"""A class typing on loopback, one of them hostile, until the server is killed."""

from __future__ import annotations

import csv
import http.client
import itertools
import json
import random
import statistics
import subprocess
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from pathlib import Path
from urllib.parse import urlsplit

from benchmarks.measuring import EXAMPLES, EXGEN, Row, run_exgen
from exgen.course.folder import HAND_INS_FILE
from exgen.course.hand_ins import HandInStore
from tests.grading.hostile import HOSTILE

STUDENTS, SECONDS, PAUSE = 300, 30, 3


def _post(connection: http.client.HTTPConnection, path: str, body: object) -> int:
    connection.request("POST", path, json.dumps(body).encode(), {"Content-Type": "application/json"})
    response = connection.getresponse()
    response.read()
    return response.status


def _student(url: str, hostile: bool, stop: threading.Event) -> list[tuple[str, float]]:
    """Each answer that was acknowledged, with the seconds that took. Every save is followed by a reading."""
    link, source, saved = urlsplit(url), random.Random(url), []
    connection = http.client.HTTPConnection(link.netloc, timeout=20)
    with suppress(OSError, http.client.HTTPException), closing(connection):
        for edit in itertools.count(1):
            if stop.wait(0.02 if hostile else source.uniform(PAUSE / 3, PAUSE * 5 / 3)):
                break
            answer = (
                HOSTILE[edit % len(HOSTILE)][:10_000].encode(errors="replace").decode()
                if hostile
                else f"{edit}e^(-λt) - e^(-2λt)"
            )
            start = time.perf_counter()
            status = _post(
                connection, f"{link.path}/save", {"answers": {"1a": answer}, "page": "p", "edit": edit}
            )
            assert hostile or status == 200
            saved += [(answer, time.perf_counter() - start)] if status == 200 else []
            _post(connection, f"{link.path}/read", {"part": "1a", "answer": answer})
    return saved


def _sitting(hostile: bool) -> tuple[float, int, int]:
    """The 95th percentile in ms, how many answers were acknowledged, and how many of those are lost."""
    with tempfile.TemporaryDirectory() as scratch:
        folder, stop = Path(scratch) / "exam", threading.Event()
        run_exgen("generate", EXAMPLES / "exam.yaml", "--count", STUDENTS, "--out", folder, "--pdf", "none")
        with (
            subprocess.Popen([*EXGEN, "serve", str(folder), "--port", "0"], stderr=subprocess.PIPE) as server,
            ThreadPoolExecutor(STUDENTS) as pool,
        ):
            try:
                assert server.stderr and server.stderr.readline().startswith(b"Serving")
                with (folder / "links.csv").open(encoding="utf-8-sig") as file:
                    links = list(csv.DictReader(file))
                runs = {
                    row["student"]: pool.submit(_student, row["url"], hostile and not i, stop)
                    for i, row in enumerate(links)
                }
                time.sleep(SECONDS)
            finally:
                server.kill()
                stop.set()
        with closing(HandInStore(folder / HAND_INS_FILE)) as store:
            lost = sum(
                len({a for a, _ in run.result()} - {a for _, a, _ in store.versions(name)})
                for name, run in runs.items()
            )
    times = [seconds for run in list(runs.values())[1:] for _, seconds in run.result()]
    return 1000 * statistics.quantiles(times, n=20)[-1], len(times), lost


def saving() -> Row:
    calm, hostile = _sitting(False), _sitting(True)
    return Row(
        f"{STUDENTS} students saving every {PAUSE} s while one sends hostile answers, against none that does",
        f"95th percentile {hostile[0]:.0f} ms",
        f"{calm[0]:.0f} ms",
        f"{hostile[0] / calm[0]:.1f} times the time; {calm[2] + hostile[2]} of "
        f"{calm[1] + hostile[1]} saves lost to the kill",
        "under 200 ms, none lost",
    )
