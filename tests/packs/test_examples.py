"""Each rule of each shipped pack carries an example, on which it fires."""

import pytest

from lexgen.api.pack_test import check_pack
from lexgen.loader.folders import shipped_packs
from lexgen.loader.load import load_pack


@pytest.mark.parametrize("name", shipped_packs())
def test_every_rule_fires_on_an_example_that_comes_out_right(name):
    """This also runs the checks that loading a shipped pack leaves out."""
    result = check_pack(name)
    assert [example for example in result.examples if not example.ok] == []
    assert result.warnings == ()
    pack = load_pack(name)
    own = [rule for file in pack.files for rule in file.rules if pack.owns(rule.place)]
    usual = [r for r in own if all(pack.options[name] in r.when[name] for name in r.when)]
    assert {rule.name for rule in usual} <= {example.rule for example in result.examples}


@pytest.mark.parametrize("name", shipped_packs())
def test_every_phone_has_a_name_that_all_trainers_take(name):
    table = load_pack(name).table
    names = {}
    for phone in *table.phones, *table.diphthongs.values():
        name = phone.names["arpabet"]
        assert name.isascii() and name[0].isalpha() and name == name.upper()
        assert not set(name) & set("+-# ") and not name.endswith(("_B", "_E", "_I", "_S"))
        assert names.setdefault(name, phone.ipa) == phone.ipa
