"""The documents inside compressed files and archives. Nothing is ever extracted by its path."""

import bz2
import gzip
import io
import lzma
import re
import tarfile
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import PurePosixPath
from typing import IO, Self

from lexgen.corpus import folders
from lexgen.corpus.document import Document
from lexgen.errors import refusal
from lexgen.files.limits import FREE_EXPANSION, MAX_LAYERS
from lexgen.files.lines import BLOCK
from lexgen.files.streams import damaged, open_member, unpacking, watched

_COMPRESSIONS = (
    (rb"\x1f\x8b", gzip.open),
    (rb"BZh[1-9](?:1AY&SY|\x17rE8P)", bz2.open),
    (rb"\xfd7zXZ\0", lzma.open),
)
_UNREAD = (
    (rb"\x28\xb5\x2f\xfd|7z\xbc\xaf|Rar!\x1a", "a zstd, 7z or RAR file", "unpack it first"),
    (rb"\xd0\xcf\x11\xe0", "an old or locked Office file", "save it as .docx or .xlsx"),
    (rb"(?s)PK\x03\x04.{26}mimetypeapplication/vnd", "OpenDocument", "save it as .docx or .xlsx"),
    (rb"%PDF-|\{\\rtf", "a PDF or RTF file", "save it as plain text or .docx"),
)


def unpacked(document: Document, layers: int = 0) -> Iterator[Document]:
    """The document itself, or else all that it holds."""
    with document.closing:
        if (inside := _inside(document)) is None:
            yield document
            return
        if layers == MAX_LAYERS:
            cause = f"archives are nested more than {MAX_LAYERS} deep"
            raise refusal(document.name, None, cause, "unpack it first")
        for inner in inside:
            yield from unpacked(inner, layers + 1)
        while document.stream.read(BLOCK):  # a checksum comes at the very end
            pass


def _inside(document: Document) -> Iterator[Document] | None:
    for magic, kind, remedy in _UNREAD:
        if re.match(magic, document.head):
            raise refusal(document.name, None, f"it is {kind}, which lexgen does not read", remedy)
    for magic, opener in _COMPRESSIONS:
        if re.match(magic, document.head):
            return _decompressed(document, opener(document.stream, "rb"))
    if document.head[257:262] == b"ustar" and b"\0" in document.head[:257]:
        return _tar_members(document)
    if document.zip and "[Content_Types].xml" not in document.zip.NameToInfo:  # Office's own
        return _zip_members(document, document.zip)
    return None


def _decompressed(outer: Document, stream: IO[bytes] | io.BufferedIOBase) -> Iterator[Document]:
    is_named = outer.suffix in (".gz", ".bz2", ".xz")
    # Unpacking is far quicker than pronouncing, so running ahead finds a bomb at once.
    ahead = FREE_EXPANSION + BLOCK
    with stream:
        yield Document(
            outer.name,
            outer.place.with_suffix("") if is_named else outer.place,
            watched(stream, outer.name, lambda data: outer.allowance.spend(len(data)), ahead),
            outer.settings,
            outer.allowance,
            is_member=outer.is_member,
        )


def _member(outer: Document, name: str, stream: io.BufferedReader, recording: str) -> Document:
    place = PurePosixPath(f"{outer.place}/{name}")
    return Document(
        f"{outer.name}/{name}",
        place,
        stream,
        outer.settings,
        outer.allowance,
        None,
        True,
        recording,
    )


def _zip_members(outer: Document, archive: zipfile.ZipFile) -> Iterator[Document]:
    members = {_name(m): m for m in archive.infolist() if not m.filename.endswith("/")}
    chosen = folders.choose(members, outer.name, outer.settings.notes)
    outer.allowance.spend(sum(members[name].file_size for name in chosen))
    for name, recording in chosen.items():
        yield _member(outer, name, open_member(archive, members[name], outer.name), recording)
        # Keeps the archive's own digest, and so the progress bar, in step.
        for start in range(0, size := members[name].compress_size, BLOCK):
            if not outer.stream.read(min(BLOCK, size - start)):
                break


def _name(member: zipfile.ZipInfo) -> str:
    """Many tools write names in UTF-8 without saying so, and zipfile then takes them for DOS's."""
    with suppress(UnicodeError):
        return member.filename.encode("cp437").decode()
    return member.filename


class _Header(tarfile.TarInfo):
    @classmethod
    def fromtarfile(cls, archive: tarfile.TarFile) -> Self:
        """tarfile takes a missing or broken header for the archive's end."""
        try:
            return super().fromtarfile(archive)
        except tarfile.HeaderError as error:
            if type(error).__name__ == "EOFHeaderError":
                raise
            raise EOFError from error


def _tar_members(outer: Document) -> Iterator[Document]:
    """A tar file names its members only as it goes, so their text waits in a temporary file."""
    spans: dict[str, tuple[int, int]] = {}
    with tempfile.TemporaryFile() as store:
        try:
            with (
                unpacking(outer.name),
                tarfile.open(fileobj=outer.stream, mode="r|", tarinfo=_Header) as archive,
            ):
                for member in filter(tarfile.TarInfo.isfile, archive):
                    name = member.name.removeprefix("./")
                    spans[name] = store.tell(), member.size
                    if folders.may_hold_text(name) and (content := archive.extractfile(member)):
                        outer.allowance.spend(member.size if member.issparse() else 0)
                        store.writelines(iter(lambda: content.read(BLOCK), b""))
        except (ValueError, RecursionError):
            raise damaged(outer.name) from None
        for name, recording in folders.choose(spans, outer.name, outer.settings.notes).items():
            start, size = spans[name]
            store.seek(start)
            yield _member(outer, name, watched(_Stretch(store, size), outer.name), recording)


class _Stretch(io.BufferedIOBase):
    """The next bytes of a file."""

    def __init__(self, file: IO[bytes], size: int) -> None:
        self._file, self._left = file, size

    def read(self, size: int | None = -1, /) -> bytes:
        data = self._file.read(self._left if size is None or size < 0 else min(size, self._left))
        self._left -= len(data)
        return data
