"""The documents inside compressed files and archives. Nothing is ever extracted by its path."""

import bz2
import gzip
import io
import lzma
import posixpath
import re
import tarfile
import tempfile
import zipfile
from collections.abc import Callable, Container, Iterator
from contextlib import suppress
from typing import IO, Self

from lexgen.corpus import folders
from lexgen.corpus.document import Document, Member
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
    (rb"PK\x03\x04(?s:.{26})mimetypeapplication/vnd", "OpenDocument", "save it as .docx or .xlsx"),
    (rb"ooBinaryFile", "a binary file of Praat's", "save it as a text file"),
    (rb"%PDF-|\{\\rtf", "a PDF or RTF file", "save it as plain text or .docx"),
)

_ANY_SIGN = re.compile(
    b"|".join([*(kind[0] for kind in (*_COMPRESSIONS, *_UNREAD)), b"PK", b".{257}ustar"]), re.DOTALL
)

_Opener = Callable[[str], io.BufferedReader]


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
    if not _ANY_SIGN.match(document.head):
        return None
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
            outer.place[: -len(outer.suffix)] if is_named else outer.place,
            watched(stream, outer.name, lambda data: outer.allowance.spend(len(data)), ahead),
            outer.settings,
            outer.allowance,
            is_member=outer.is_member,
            sibling=outer.sibling,
        )


def _members(
    outer: Document, chosen: dict[str, Member], names: Container[str], open_: _Opener
) -> Iterator[tuple[str, Document]]:
    def document(name: str, member: Member) -> Document:
        def sibling(other: str) -> Iterator[Document]:
            if (beside := posixpath.join(posixpath.dirname(name), other)) in names:
                yield from unpacked(document(beside, Member()), MAX_LAYERS - 1)

        whole, place = f"{outer.name}/{name}", f"{outer.place}/{name}"
        known = outer.settings, outer.allowance, None, True, member, sibling
        return Document(whole, place, open_(name), *known)

    return ((name, document(name, member)) for name, member in chosen.items())


def _zip_members(outer: Document, archive: zipfile.ZipFile) -> Iterator[Document]:
    members = {_name(m): m for m in archive.infolist() if not m.filename.endswith("/")}
    chosen = folders.choose(members, outer.name, outer.settings.notes)
    outer.allowance.spend(sum(members[name].file_size for name in chosen))

    def open_(name: str) -> io.BufferedReader:
        outer.allowance.spend(0 if name in chosen else members[name].file_size)
        return open_member(archive, members[name], outer.name)

    for name, document in _members(outer, chosen, members, open_):
        yield document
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
                    if folders.may_be_read(name) and (content := archive.extractfile(member)):
                        outer.allowance.spend(member.size if member.issparse() else 0)
                        store.writelines(iter(lambda: content.read(BLOCK), b""))
        except (ValueError, RecursionError):
            raise damaged(outer.name) from None

        def open_(name: str) -> io.BufferedReader:
            return watched(_Stretch(store, *spans[name]), outer.name)

        chosen = folders.choose(spans, outer.name, outer.settings.notes)
        yield from (document for _, document in _members(outer, chosen, spans, open_))


class _Stretch(io.BufferedIOBase):
    """Some bytes of a file that others read too."""

    def __init__(self, file: IO[bytes], start: int, size: int) -> None:
        self._file, self._place, self._end = file, start, start + size

    def read(self, size: int | None = -1, /) -> bytes:
        left = self._end - self._file.seek(self._place)
        data = self._file.read(left if size is None or size < 0 else min(size, left))
        self._place += len(data)
        return data
