"""The recipes of corpora, in a scratch checkout and against a server on this machine."""

import hashlib
import io
import os
import subprocess
import sys
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest
from support import ROOT, lines_of

buffer = io.BytesIO()
with zipfile.ZipFile(buffer, "w") as archive:
    archive.writestr("Tashkeela/texts.txt/book.txt", "قَالَ لَهُ. ذَهَبَ الْوَلَدُ.\n" * 20)
ARCHIVE = buffer.getvalue()


class Flaky(BaseHTTPRequestHandler):
    """Hangs up halfway through its first answer."""

    def do_GET(self):
        asked = self.headers["Range"]
        self.server.ranges.append(asked)
        start = int(asked[6:-1]) if asked and self.server.resumes else 0
        self.send_response(206 if start else 200)
        self.send_header("Content-Length", str(len(ARCHIVE) - start))
        self.end_headers()
        self.wfile.write(ARCHIVE[start:] if len(self.server.ranges) > 1 else ARCHIVE[:100])

    def log_message(self, *_):
        pass


@pytest.fixture
def server():
    with HTTPServer(("127.0.0.1", 0), Flaky) as server:
        server.ranges, server.resumes = [], True
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.shutdown()


@pytest.fixture
def make(tmp_path, write, server):
    for name in "Makefile", "recipes":
        (tmp_path / name).symlink_to(ROOT / name)
    write("lexgen/some.rules", "")
    write(".venv/installed", "")

    def make(*arguments):
        settings = [
            f"BIN={Path(sys.executable).parent}",
            f"TASHKEELA_URL=http://127.0.0.1:{server.server_port}/tashkeela.zip",
            f"TASHKEELA_SHA256={hashlib.sha256(ARCHIVE).hexdigest()}",
        ]
        return subprocess.run(
            ["make", "--old-file=.venv/installed", *settings, *arguments],
            cwd=tmp_path,
            env={"PATH": os.environ["PATH"]},  # with no proxy, and no flags of an outer make
            capture_output=True,
            text=True,
        )

    return make


def edit(path):
    later = path.stat().st_mtime + 3600
    os.utime(path, (later, later))


def test_tashkeela_is_fetched_resumed_and_built_once(make, server, tmp_path):
    assert make("tashkeela").returncode == 0
    assert server.ranges == [None, "bytes=100-"]
    assert len(lines_of(tmp_path / "outputs/tashkeela/kaldi/text")) == 40
    assert make("--question", "tashkeela").returncode == 0
    edit(tmp_path / "lexgen/some.rules")
    plan = make("--dry-run", "tashkeela").stdout
    assert "lexgen build" in plan
    assert "fetch.py" not in plan


def test_a_server_that_cannot_resume(make, server, tmp_path):
    server.resumes = False
    assert make("corpora/tashkeela.zip").returncode == 0
    assert (tmp_path / "corpora/tashkeela.zip").read_bytes() == ARCHIVE


def test_a_wrong_download_is_not_built(make, tmp_path):
    result = make("tashkeela", "TASHKEELA_SHA256=00")
    assert "its SHA-256 is" in result.stderr
    assert not (tmp_path / "corpora/tashkeela.zip").exists()
    assert not (tmp_path / "outputs/tashkeela").exists()


def test_a_users_copy_is_not_fetched(make, server, write):
    assert make("tashkeela", f"SOURCE={write('mine.zip', ARCHIVE)}").returncode == 0
    assert server.ranges == []


def test_kacst_follows_its_source(make, write, tmp_path):
    assert "SOURCE=" in make("kacst").stderr
    other = write("other.txt", "1. قَالَ\n")
    source = write("Ali's list (1).txt", "1. قَالَ\n2. ذَهَبَ\n")
    assert make("kacst", f"SOURCE={source}").returncode == 0
    assert lines_of(tmp_path / "outputs/kacst/kaldi/text") == ["1 قَالَ", "2 ذَهَبَ"]
    assert make("--question", "kacst", f"SOURCE={source}").returncode == 0
    assert make("--question", "kacst", f"SOURCE={other}").returncode == 1
    edit(source)
    assert make("--question", "kacst", f"SOURCE={source}").returncode == 1


def test_no_recipe_needs_a_file_from_outside_the_checkout(make):
    targets = [line.split()[1].rstrip(":") for line in make("help").stdout.splitlines()]
    assert {"morphology", "papers"} <= set(targets)
    for target in set(targets) - {"kacst"}:
        plan = make("--dry-run", "--old-file=setup.cfg", "--old-file=corpora/sample.txt", target)
        assert (plan.returncode, "../" in plan.stdout) == (0, False), target


@pytest.mark.parametrize("target", ["morphology", "bench-morphology"])
def test_a_recipe_says_what_to_put_where(make, target):
    result = make(target)
    assert result.returncode
    assert "corpora/roots.tsv is missing. Put a table there" in result.stderr
    assert "pip" not in result.stdout


def test_warsh_is_built_from_a_copy_or_says_where_to_put_one(make, server, write, tmp_path):
    server.shutdown()
    server.server_close()
    result = make("warsh", f"WARSH_URL=http://127.0.0.1:{server.server_port}/warsh.json")
    assert "put it at corpora/warsh.json, or make warsh SOURCE=" in result.stderr
    row = '{"sura_no": 23, "aya_no": 1, "aya_text": "قَدَ اَفْلَحَ"}'
    write("corpora/warsh.json", f"[{row}]")
    assert make("warsh").returncode == 0
    assert lines_of(tmp_path / "outputs/warsh/kaldi/text") == ["023001 قَدَ أَفْلَحَ"]
