"""Limits on size and rate, and the headers that keep a secret link secret."""

from __future__ import annotations

import json
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from urllib.parse import parse_qsl

from starlette.datastructures import MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from exgen.notation.answers.reader import MAX_LENGTH

MAX_BODY = 256 * 1024
# A fast typist causes five requests a second. Every 4 kB of a body counts as one more.
REQUESTS_PER_SECOND, BURST = 30, 300
_BYTES_PER_REQUEST = 4096
_MOST_CLIENTS = 50_000
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
    "X-Content-Type-Options": "nosniff",
    "X-Robots-Tag": "noindex",
}


class ProtectiveHeaders:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        await self._app(scope, receive, with_headers)


class Limits:
    """A token bucket for each client. It is used from the event loop only, and so needs no lock."""

    def __init__(self, at_once: int) -> None:
        self._buckets: dict[str, tuple[float, float]] = {}
        self._working: dict[str, int] = {}
        self._at_once = at_once

    def charge(self, client: str, cost: float = 1) -> None:
        now = time.monotonic()
        tokens, then = self._buckets.get(client, (BURST, now))
        tokens = min(BURST, tokens + (now - then) * REQUESTS_PER_SECOND)
        if tokens < cost:
            raise HTTPException(429, "Too many requests. Wait a moment.", {"Retry-After": "2"})
        if len(self._buckets) > _MOST_CLIENTS:
            self._buckets.clear()
        self._buckets[client] = (tokens - cost, now)

    @contextmanager
    def working_for(self, client: str) -> Iterator[None]:
        """One client's hard answers must not take every thread from the others."""
        if self._working.get(client, 0) >= self._at_once:
            raise HTTPException(429, "Your last request is still being worked on.", {"Retry-After": "1"})
        self._working[client] = self._working.get(client, 0) + 1
        try:
            yield
        finally:
            if left := self._working.pop(client) - 1:
                self._working[client] = left

    async def fields(self, request: Request, client: str) -> dict[str, Any]:
        """The body of a request, as JSON or from a form."""
        too_large = HTTPException(413, f"A request may hold {MAX_BODY // 1024} kB at most.")
        if int(request.headers.get("content-length", 0)) > MAX_BODY:
            raise too_large
        body = b""
        try:
            async for chunk in request.stream():
                if len(body := body + chunk) > MAX_BODY:
                    raise too_large
            self.charge(client, len(body) / _BYTES_PER_REQUEST)
            is_json = "json" in request.headers.get("content-type", "")
            fields = json.loads(body) if is_json else dict(parse_qsl(body.decode(), keep_blank_values=True))
        except (ValueError, RecursionError, ClientDisconnect):
            fields = None
        if not isinstance(fields, dict):
            raise HTTPException(400, "The request cannot be read.")
        return fields


def text_field(fields: dict[str, Any], name: str) -> str:
    text = fields.get(name, "")
    if not isinstance(text, str):
        raise HTTPException(400, "The request cannot be read.")
    if len(text) > MAX_LENGTH:
        raise HTTPException(413, f"An answer may have {MAX_LENGTH:,} characters at most.")
    return text.encode(errors="replace").decode()
