"""What import-linter cannot see."""

import ast
from collections import Counter

from support import ROOT

TREES = {
    path.relative_to(ROOT / "lexgen").as_posix(): ast.parse(path.read_text("utf-8"))
    for path in (ROOT / "lexgen").rglob("*.py")
}


def test_no_two_classes_share_a_name():
    classes = (n for tree in TREES.values() for n in tree.body if isinstance(n, ast.ClassDef))
    counts = Counter(node.name for node in classes if not node.name.startswith("_"))
    assert [name for name, count in counts.items() if count > 1] == []


def steers_by_text(node):
    """Whether it tests a language's name or a reason's text, or asks if a named option exists."""
    if isinstance(node, ast.Call) and getattr(node.func, "attr", "") == "startswith":
        return ast.unparse(node.func.value).endswith(("reason", "reason.text", "(error)"))
    if not isinstance(node, ast.Compare):
        return False
    left, right = ast.unparse(node.left), ast.unparse(node.comparators[0])
    if right.endswith("pack.options"):
        return isinstance(node.left, ast.Constant)
    is_text = left.endswith((".language", "['language']", ".reason", "reason.text"))
    return is_text and right.startswith(("'", "_"))


def test_only_legacy_steers_by_a_name_or_a_message():
    found = {name for name, tree in TREES.items() if any(map(steers_by_text, ast.walk(tree)))}
    assert found == {"loader/legacy.py"}
