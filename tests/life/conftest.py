import sys

import pytest
from support import ROOT

# The recipes are no part of the installed package.
sys.path.append(str(ROOT))


@pytest.fixture
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path
