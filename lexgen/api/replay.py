"""A build's keywords: those that an options file adds, and those that the build's own keeps."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial, wraps
from pathlib import Path
from typing import Any, ParamSpec, TypeVar

from lexgen.api.earlier import earlier_build, options_of
from lexgen.api.keyword_types import Keyword, each_leaf, keywords_of, leaves
from lexgen.api.stored_paths import PACKS, as_stored, as_text, from_here, start_of
from lexgen.choices import CHOICES, listed_names
from lexgen.corpus.sources import Input
from lexgen.errors import suggestion
from lexgen.export import manifest, options_file
from lexgen.export.options_file import OptionsFile, read_options
from lexgen.files.paths import digest
from lexgen.loader.pack import Pack
from lexgen.version import VERSION

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

_ONLY_GIVEN = ("output", "config", "progress")
_NOT_KEPT = (*_ONLY_GIVEN, "jobs", "cluster")  # they change no byte
_TEXT = {"sources", "split"}  # either takes the place of both
_FLAGS = {"set": "pack_options", "no_pause": "pause", "source": "sources"}


def with_stored_options(build: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Only here can a keyword that was given be told from its default."""

    call: Callable[..., Result] = build

    @wraps(build)
    def merged(*arguments: Any, **given: Any) -> Result:
        known = keywords_of(build)
        if len(arguments) > 2 or given.keys() & list(known)[: len(arguments)]:
            return call(*arguments, **given)  # which says what is wrong
        given |= zip(known, arguments, strict=False)
        # An iterator is used up by its first reader.
        given = {key: each_leaf(value, lambda leaf: leaf) for key, value in given.items()}
        if given.get("config") is not None:
            given["config"] = file = read_options(given["config"])
            given = over(file, known, given)
        if earlier := earlier_build(given):
            given = over(options_of(earlier, known, given), known, given)
        return call(**given)

    return merged


def over(file: OptionsFile, known: Mapping[str, Keyword], given: dict[str, Any]) -> dict[str, Any]:
    """The keywords that were given, and the file's for the rest."""
    _check(file, known)
    taken = {key for key, value in given.items() if value is not None} - _TEXT
    if any(map(given.get, _TEXT)):
        taken |= _TEXT
    start, found = start_of(file, known), dict(given)
    for key, value in file.keywords.items():
        if key not in taken:
            found[key] = from_here(file, key, start) if known[key].names_files else value
        elif key == "pack_options":
            found[key] = value | given[key]
    return found


def _check(file: OptionsFile, known: Mapping[str, Keyword]) -> None:
    names = [key for key in known if key not in _ONLY_GIVEN]
    for key, value in file.keywords.items():
        if key not in names:
            remedy = "remove it; the options are named as the flags of `lexgen build --help`"
            remedy = "give it as a flag" if key in known else suggestion(key, names, remedy)
            remedy = f'write "{_FLAGS[key]}"' if key in _FLAGS else remedy
            raise file.refusal(key, f'no option "{key}"', remedy)
        if not known[key].takes(value):
            cause = f"{key} cannot be {str(value)[:60]}"
            raise file.refusal(key, cause, f"give it {known[key].expected}")
        if key in CHOICES and not known[key].names_files and value not in CHOICES[key]:
            remedy = f"choose one of {', '.join(CHOICES[key])}"
            raise file.refusal(key, f'{key} cannot be "{value}"', remedy)


class Replay:
    """What a build needs to be made again."""

    def __init__(self, build: Callable[..., object], arguments: Mapping[str, Any]) -> None:
        """`arguments` are all those of `build`, with its `options` among them."""
        self._known = known = keywords_of(build)
        given = {**arguments, **arguments["options"]}
        self._config = None if given["config"] is None else read_options(given["config"])
        is_of_a_build = self._config and manifest.read(self._config.path.parent)
        self._start = start_of(self._config, known) if self._config and is_of_a_build else ""
        self._given = {
            key: _plain(key, keyword, given[key])
            for key, keyword in known.items()
            if key not in _NOT_KEPT and not _is_default(keyword, given.get(key))
        }
        self._digests: dict[str, str] = {}

    def name(self, path: str) -> str:
        """As the build's files give it, from whatever folder it is made again."""
        return as_stored("sources", path, self._start)

    def render(self, inputs: Iterable[Input], packs: Iterable[Pack]) -> list[str]:
        """The options file, once the `inputs` have been read."""
        read, keywords = dict(inputs), dict(self._given)
        self._digests = {f"pack:{pack.name}": pack.sha256 for pack in packs}
        for key, value in self._given.items():
            if self._known[key].names_files:
                keywords[key] = each_leaf(value, partial(as_stored, key, start=self._start))
                for name in leaves(value) if key not in (*PACKS, "audio") else ():
                    found = read.get("<stdin>" if name == "-" else name) or _digest(name)
                    self._digests[self.name(name)] = found
        return list(options_file.render(keywords, self._digests))

    def warnings(self) -> Iterator[str]:
        """Of what has changed since the options file was written."""
        if not (file := self._config):
            return
        if file.version not in ("", VERSION):
            yield f"lexgen {file.version} wrote {file.path}, and this is {VERSION}"
        if "refined" in manifest.read(file.path.parent):
            yield f"{file.path} makes the build as it was before lexgen refine; run that again"
        for name, found in self._digests.items():
            if file.digests.get(name, found) != found:
                what = name.replace("pack:", "the pack ") if name.startswith("pack:") else name
                yield f"{what} has changed since {file.path} was written, so the build may differ"


def _is_default(keyword: Keyword, value: object) -> bool:
    value, default = (each_leaf(one, lambda leaf: leaf) for one in (value, keyword.default))
    return value in (None, default) or (value in ([], {}) and not isinstance(default, list))


def _plain(key: str, keyword: Keyword, value: Any) -> Any:
    """The same for each way in which a caller may give it."""
    if keyword.names_files:
        value = each_leaf(value, partial(as_text, key))
    if isinstance(value, dict):
        return {
            k: [v] if keyword.names_files and isinstance(v, str) else v for k, v in value.items()
        }
    if isinstance(value, str) and keyword.takes([value]):
        return [value] if keyword.names_files else listed_names(value)
    return value


def _digest(name: str) -> str:
    if not os.path.isdir(name):  # noqa: PTH112 (Path raises for a long name)
        return digest(name)
    if manifest.read(Path(name)):  # its user may add files, and edit its review
        return digest(Path(name, "lexicon.tsv"), Path(name, "phones.tsv"))
    return digest(*sorted(Path(name).rglob("*")))
