"""Putting a build in place: all of it or none, and never over what lexgen did not write."""

import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import islice
from pathlib import Path

from lexgen.errors import refusal
from lexgen.export import manifest
from lexgen.export.files import Encoded, Files, KeptFile, Link
from lexgen.export.system import exchange, lock, uninterrupted

_STAGING = ".lexgen-build-"


class Staging:
    """A hidden folder on the output's own disk, where a build is written before it is moved."""

    def __init__(self, output: Path, scratch: Path, in_place: bool) -> None:
        self.scratch = scratch
        self._output = output
        self._new = scratch / "new"
        self._in_place = in_place

    def write(self, files: Files) -> None:
        for name, lines in files.items():
            path = self._new / name
            path.parent.mkdir(parents=True, exist_ok=True)
            if isinstance(lines, Link):
                _link(lines.target, path)
                continue
            if isinstance(lines, KeptFile):
                shutil.copyfile(lines.source, path, follow_symlinks=not name.startswith("mfa/"))
                continue
            with path.open("wb") as file:
                file.writelines(lines.blocks if isinstance(lines, Encoded) else _encoded(lines))

    def publish(self, files: Files) -> None:
        self.write(files)
        with lock(self.scratch.parent), uninterrupted():
            ours = _replaceable(self._output)
            theirs = [name for name in _files_in(self._output) if name not in ours]
            for name in theirs:
                if (self._new / name).is_file():
                    cause = "the build would replace this file, which lexgen did not write"
                    raise refusal(self._output / name, None, cause, "move it, or choose another -o")
            if self._in_place:
                self._replace_files(ours)
                return
            for name in theirs:
                _keep(self._output / name, self._new / name)
            if self._output.exists():
                shutil.copymode(self._output, self._new)
                exchange(self._new, self._output)
            else:
                self._new.rename(self._output)

    def _replace_files(self, old: set[str]) -> None:
        new = list(_files_in(self._new))
        for name in sorted(new, key=lambda name: name != manifest.NAME):
            (self._output / name).parent.mkdir(parents=True, exist_ok=True)
            (self._new / name).replace(self._output / name)
        for name in old.intersection(_files_in(self._output)).difference(new):
            (self._output / name).unlink()
            for folder in Path(name).parents[:-1]:
                with suppress(OSError):  # it still holds something
                    (self._output / folder).rmdir()


@contextmanager
def staged(output: Path) -> Iterator[Staging]:
    """Whatever happens inside, the last build stays whole until `publish`."""
    target = output.resolve()
    # A mount point cannot be renamed, and a shell that stands in a folder would be left behind.
    in_place = target.is_dir() and (
        target.is_mount()
        or Path.cwd().is_relative_to(target)
        or not os.access(target.parent, os.W_OK)
    )
    home = target if in_place else target.parent
    try:
        home.mkdir(parents=True, exist_ok=True)
        with ExitStack() as stack:
            with lock(home), uninterrupted():
                _replaceable(output)  # under the lock, or another build could publish meanwhile
                _remove_abandoned(home)
                scratch = Path(tempfile.mkdtemp(prefix=_STAGING, dir=home))
                stack.enter_context(lock(scratch))
                stack.callback(shutil.rmtree, scratch, ignore_errors=True)
            yield Staging(target, scratch, in_place)
    except OSError as error:
        cause = f"cannot write the build: {str(error.strerror or error).lower()}"
        raise refusal(output, None, cause, "free some space, or choose another -o") from error
    except UnicodeEncodeError as error:
        if error.encoding == "utf-8":
            raise
        cause = f"a file is named after an id, which this locale's {error.encoding} cannot spell"
        raise refusal(output, None, cause, "set PYTHONUTF8=1") from error


def _link(target: str, path: Path) -> None:
    try:
        path.symlink_to(target)
    except (OSError, NotImplementedError):  # some disks and systems have no links
        shutil.copyfile(target, path)


def _encoded(lines: Iterable[str]) -> Iterator[bytes]:
    rest = iter(lines)
    while some := list(islice(rest, 1000)):
        yield "\n".join([*some, ""]).encode()


def _replaceable(output: Path) -> set[str]:
    """The files of the last build. Anything but a build or an empty folder is refused."""
    ours = manifest.own_files(output)
    if ours is not None:
        return ours
    if output.exists() and (not output.is_dir() or any(_files_in(output))):
        cause = "it exists, and lexgen did not make it"
        raise refusal(output, None, cause, "give -o a new or empty folder")
    return set()


def _files_in(folder: Path) -> Iterator[str]:
    """Everything but folders that hold something; a link is not followed."""
    for root, folders, files in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(_STAGING)]
        paths = [Path(root, name) for name in folders]
        leaves = [path for path in paths if path.is_symlink() or not any(path.iterdir())]
        for path in [*leaves, *(Path(root, name) for name in files)]:
            yield path.relative_to(folder).as_posix()


def _keep(path: Path, copy: Path) -> None:
    copy.parent.mkdir(parents=True, exist_ok=True)
    if path.is_dir() and not path.is_symlink():
        copy.mkdir(exist_ok=True)
        return
    try:
        os.link(path, copy, follow_symlinks=False)
    except (OSError, NotImplementedError):
        shutil.copy2(path, copy, follow_symlinks=False)


def _remove_abandoned(home: Path) -> None:
    """A killed build leaves its folder, and no longer holds the lock on it."""
    for scratch in home.glob(f"{_STAGING}*"):
        with suppress(OSError), lock(scratch, wait=False) as is_ours:
            if is_ours and not (scratch / "old").exists():
                shutil.rmtree(scratch)
