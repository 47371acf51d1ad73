"""A comment in each sheet's file that says whose it is, so that a later run can tell what it may replace or delete."""

import hashlib
import re
from pathlib import Path
from typing import Literal, cast

from planner.base.frozen import frozen

Kind = Literal["part", "job", "order"]

_STAMP = re.compile(rb"(?:%|<!-- )planner (part|job|order) (\w{16}) (\w{16}) (\w{16})(?: -->)?\n")


@frozen
class Stamp:
    """`owner` and `edition` are digests: of what names the part, job or order, and of all that was planned for it."""

    kind: Kind
    owner: str
    edition: str

    def may_replace(self, other: "Stamp") -> bool:
        """Which part has a name is settled beforehand. An order and the job of the same list share their sheets."""
        return self.kind == other.kind if "part" in (self.kind, other.kind) else self.owner == other.owner

    def on(self, content: bytes) -> bytes:
        words = f"planner {self.kind} {self.owner} {self.edition} {_digest(content)}".encode()
        if not content.startswith(b"%PDF"):
            return content + b"<!-- " + words + b" -->\n"
        # Here it moves no object, so the table of offsets stays right.
        at = content.rindex(b"startxref")
        return content[:at] + b"%" + words + b"\n" + content[at:]


def digest_of(*values: object) -> str:
    return _digest(repr(values).encode())


def read_stamp(path: Path) -> tuple[Stamp | None, bool]:
    """The file's stamp, and whether the file is still just as it was written."""
    try:
        content = path.read_bytes() if path.is_file() else b""
    except OSError:
        return None, False
    found = _STAMP.search(content)
    if not found:
        return None, False
    intact = found[4].decode() == _digest(content[: found.start()] + content[found.end() :])
    return Stamp(cast(Kind, found[1].decode()), found[2].decode(), found[3].decode()), intact


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:16]
