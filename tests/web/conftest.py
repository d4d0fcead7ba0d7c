import subprocess
import sys
from contextlib import ExitStack, contextmanager

import pytest
from playwright.sync_api import sync_playwright

from tests.support import tool


@contextmanager
def _server(*arguments):
    command = [sys.executable, "-m", "exgen", "serve", *map(str, arguments)]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, encoding="utf-8") as process:
        try:
            first = process.stderr.readline()
            assert first.startswith("Serving"), first
            process.url = first.split(" at ")[1].split(". ")[0]
            yield process
        finally:
            process.kill()


@pytest.fixture
def serve():
    """Starts exgen serve on a free port of loopback."""
    with ExitStack() as stack:
        yield lambda *arguments, port=0: stack.enter_context(_server(*arguments, "--port", port))


@pytest.fixture
def browser():
    flags = [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-quic",
    ]
    path = tool("chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=flags)
