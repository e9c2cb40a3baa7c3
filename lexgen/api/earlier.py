"""`--extend` and `--like`: the options that a build takes from an earlier one."""

import warnings
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from lexgen.api.keyword_types import Keyword
from lexgen.choices import listed_names
from lexgen.errors import LexgenError, LexgenWarning, refusal
from lexgen.export.options_file import OptionsFile
from lexgen.export.stored import OF_PHONES, StoredBuild
from lexgen.loader.folders import shipped_packs
from lexgen.rules.syntax import OFF

# An extension also keeps how a word is spelt and said.
_OF_WORDS = ("pack", "pack_options", "headwords", "script", "style")
# They tell of the earlier build's own text, and would misread another.
_OF_ITS_TEXT = (
    *("sources", "split", "vocabulary", "audio", "extend", "like", "lm_text"),
    *("reader", "encoding", "text_column", "id_column", "buckwalter"),
)


def earlier_build(keywords: Mapping[str, Any]) -> StoredBuild | None:
    named = [keywords[key] for key in ("extend", "like") if keywords.get(key) is not None]
    if len(named) > 1:
        raise LexgenError("--extend takes all that --like does; give one of them")
    return StoredBuild(named[0]) if named else None


def options_of(
    build: StoredBuild, known: Mapping[str, Keyword], given: dict[str, Any]
) -> OptionsFile:
    """Those that its user gave, and the choices that lexgen made for it."""
    file = build.options or OptionsFile(build.folder / "manifest.json", [], {}, "first", {})
    keywords = dict(file.keywords) if build.options else _from_manifest(build, known, given)
    for key in (*OF_PHONES, *_OF_WORDS):
        if key in known and not known[key].names_files and key != "pack_options":
            keywords |= {key: build.settings[key]} if key in build.settings else {}
    keywords.setdefault("pack", build.settings["pack"])
    if given.get("pack") is not None and given.get("like") is not None:
        keywords.pop("pack_options", None)
    if given.get("extend") is not None and "to" in given:  # a trainer's files are never dropped
        given["to"] = list(dict.fromkeys([*build.settings["to"], *listed_names(given["to"])]))
    return replace(file, keywords={k: v for k, v in keywords.items() if k not in _OF_ITS_TEXT})


def check_agreement(build: StoredBuild, settings: Mapping[str, Any], is_extended: bool) -> None:
    """`settings` are those of the new build, as its manifest will have them."""
    for key in (*OF_PHONES, *(_OF_WORDS if is_extended else ())):
        theirs, ours = build.settings.get(key), settings.get(key)
        if isinstance(theirs, dict) and isinstance(ours, dict):  # a pack may have gained options
            key = "set"
            theirs, ours = ({k: own[k] for k in theirs if k in ours} for own in (theirs, ours))
        if theirs != ours:
            flag = f"--{key.replace('_', '-')}"
            cause = (
                f"it was built with {_shown(flag, theirs)}, so {_shown(flag, ours)} would not fit"
            )
            if key == "phone_map" and theirs:
                cause = "it was built with another --phone-map, so the phones would not fit"
            remedy = f"leave out {flag}, or build anew and train again"
            raise refusal(build.folder, None, cause, remedy)


def _shown(flag: str, value: object) -> str:
    if isinstance(value, dict):
        return " ".join(f"{flag} {name}={choice}" for name, choice in value.items())
    if not value or value is True or flag == "--phone-map":
        return flag if value else f"no {flag}"
    return f"{flag} {value}"


def _from_manifest(
    build: StoredBuild, known: Mapping[str, Keyword], given: Mapping[str, Any]
) -> dict[str, Any]:
    """The first release kept only the digests of the user's files, and the names of packs."""
    settings, shipped = build.settings, shipped_packs()
    found = {k: v for k, v in settings.items() if k in known and v is not None}
    lost = [key for key, value in found.items() if known[key].names_files and value]
    found = {key: value for key, value in found.items() if not known[key].names_files}
    found["pack_options"] = {k: v for k, v in found.get("pack_options", {}).items() if v != OFF}
    merged = [pack["name"] for pack in settings.get("merge", ())]
    found["merge"] = [name for name in merged if name in shipped]
    found["only_missing"] = False
    is_known = {
        "pack": settings["pack"] in shipped,
        "merge": found["merge"] == merged,
        "audio": True,
    }
    for key in (key for key in lost if not is_known.get(key) and not given.get(key)):
        flag = f"--{key.replace('_', '-')}"
        cause = f"it was built with a {flag} of yours, and does not say where that is"
        if key in ("pack", "phone_map"):
            raise refusal(build.folder, None, cause, f"give the same {flag}")
        message = f"{build.folder}: {cause}; give it again if the new words need it"
        warnings.warn(message, LexgenWarning, stacklevel=2)
    return found
