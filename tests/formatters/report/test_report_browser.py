"""The report in a real browser."""

import json
import os
import shutil
import subprocess
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest

BROWSER = next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
    " --disable-component-update --disable-sync --enable-logging=stderr --dump-dom"
)


def is_capped():
    if os.name != "posix":
        return False
    import resource

    return resource.getrlimit(resource.RLIMIT_AS)[0] != resource.RLIM_INFINITY


@pytest.mark.skipif(is_capped(), reason="Chromium cannot start with a cap on its address space")
@pytest.mark.skipif(BROWSER is None, reason="Chromium is not on the PATH")
def test_the_page_loads_nothing_and_hostile_names_are_text(cli, tree, hostile, tmp_path):
    model, markup = hostile
    html = cli("report", "-", "-o", "-", stdin=json.dumps(model)).out.encode()
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_response(200)
            self.send_header("Content-Type", "text/html")
            self.end_headers()
            self.wfile.write(html)

    command = [BROWSER, *FLAGS.split(), f"--user-data-dir={tmp_path}"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        command.append("--no-sandbox")
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        try:
            command.append(f"http://127.0.0.1:{server.server_port}/report.html")
            done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=90)
        finally:
            server.shutdown()

    assert asked == ["/report.html"]
    # The page's policy blocks any other load, and the browser would say so on its console.
    assert "CONSOLE" not in done.stderr
    page = tree(done.stdout)
    assert not {"b", "i", "img", "script"} & {each.tag for each in page.root.iter()}
    assert page.root.find(".//h1").text == markup
    assert "<b>&" in page.drawn("name")
