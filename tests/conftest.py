import io
import sys
from collections import namedtuple
from pathlib import Path

import pytest
from hypothesis import settings

from lexgen.cli import main

Outcome = namedtuple("Outcome", "status out err")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def data():
    """The folder of real text and reference pronunciations that lies beside the checkout."""
    folder = Path(__file__).resolve().parents[2] / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the reference data (../shared/data) is not beside this checkout")
    return folder


@pytest.fixture(scope="session")
def cases(data):
    """Small inputs of our own, with the right results."""
    return data.with_name("cases")


@pytest.fixture
def run(capsys, monkeypatch):
    """Run the command line in this process; gives the status, the output and the errors."""

    def run(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as usage:
            status = usage.code
        return Outcome(status, *capsys.readouterr())

    return run


@pytest.fixture
def write(tmp_path):
    """Write a file under the test's folder; gives its path."""

    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture
def extending(write):
    """Write a pack that extends another, with more settings and some files; gives its folder."""

    def extending(parent, settings="", files=None):
        for name, text in (files or {}).items():
            write(f"p/{name}", text)
        return write("p/pack.toml", f'format = 1\nextends = "{parent}"\n{settings}\n').parent

    return extending
