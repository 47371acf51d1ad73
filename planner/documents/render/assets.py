"""The files that a sheet may read: the shop's own and the package's own."""

from base64 import b64encode
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache
from io import BytesIO
from pathlib import Path, PurePath

from planner.base.findings import InputError, Where, error
from planner.base.resources import BUILT_IN
from planner.documents.render.font import FAMILY, font_file

TEMPLATES = BUILT_IN / "templates"
MAX_PICTURE_MB = 5

_listeners: ContextVar[tuple[set[Path], ...]] = ContextVar("listeners", default=())


@contextmanager
def files_read() -> Iterator[set[Path]]:
    """Collects the templates, styles and pictures that the sheets rendered meanwhile depend on."""
    files: set[Path] = set()
    token = _listeners.set((*_listeners.get(), files))
    try:
        yield files
    finally:
        _listeners.reset(token)


def own_file(path: Path, shop_folder: Path | None) -> Path | None:
    """The file itself, if it exists and, links followed, lies in the shop or among the package's templates or fonts."""
    roots = _roots(shop_folder)
    try:
        if on_foreign_share(path, roots):
            return None
        real = path.resolve()
        if not any(real.is_relative_to(root.resolve()) for root in roots) or not real.is_file():
            return None
    except RecursionError:
        raise
    except (OSError, ValueError, RuntimeError):  # the last is a loop of links
        return None
    for files in _listeners.get():
        files.add(real)
    return real


def file_at(url: str, shop_folder: Path | None) -> Path | None:
    """The own file that a URL names. A shop on a mapped drive resolves to a share, so its URLs name a server."""
    from urllib.parse import urlsplit
    from urllib.request import url2pathname

    parts = urlsplit(url)
    servers = {urlsplit(root.resolve().as_uri()).netloc.lower() for root in _roots(shop_folder)}
    if parts.scheme != "file" or parts.netloc.lower() not in {"", *servers}:
        return None
    return own_file(Path(url2pathname(f"//{parts.netloc}{parts.path}" if parts.netloc else parts.path)), shop_folder)


class OwnFiles:
    """Finds the files that a sheet's URLs name, and remembers what else was asked for."""

    def __init__(self, shop_folder: Path | None) -> None:
        self._shop_folder = shop_folder
        self._base = (shop_folder / "templates" if shop_folder else TEMPLATES).resolve()
        self._refused: dict[str, None] = {}
        self.base_url = self._base.as_uri() + "/"

    def find(self, url: str) -> Path | None:
        path = file_at(url, self._shop_folder)
        if path is None:
            self._refused[url] = None
        return path

    def check(self) -> None:
        if self._refused:
            raise InputError(error("fetch_refused", Where(str(self._base)), url=url) for url in self._refused)


def on_foreign_share(path: PurePath, roots: Sequence[Path]) -> bool:
    """Even resolving such a path would call its server."""
    if not path.drive.startswith("\\\\"):
        return False
    return path.drive.lower() not in {one.drive.lower() for root in roots for one in (root, root.resolve())}


def _roots(shop_folder: Path | None) -> list[Path]:
    return [TEMPLATES, font_file().parent, *([shop_folder] if shop_folder else [])]


def picture_uri(name: str, shop_folder: Path | None, where: Where) -> str:
    """A picture in the shop's folder or its templates/, as a data URI."""
    places = [shop_folder, shop_folder / "templates"] if shop_folder else []
    path = next(filter(None, (own_file(place / name.replace("\\", "/"), shop_folder) for place in places)), None)
    if path is None:
        raise InputError([error("picture_missing", where, name=name)])
    try:
        with path.open("rb") as file:
            data = file.read(MAX_PICTURE_MB * 2**20 + 1)
    except OSError as failure:
        raise InputError([error("picture_missing", where, name=name)]) from failure
    kind = picture_kind(data)
    if kind is None or len(data) > MAX_PICTURE_MB * 2**20:
        raise InputError([error("picture_unusable", where, name=name, limit=MAX_PICTURE_MB)])
    return data_uri(kind, data)


@lru_cache(maxsize=4)
def picture_kind(data: bytes) -> str | None:
    """The media type of a picture that can be read to its end. WeasyPrint would leave a broken one out in silence."""
    from xml.etree import ElementTree

    from PIL import Image

    try:
        if b"<svg" in data[:4096]:
            return "image/svg+xml" if ElementTree.fromstring(data).tag.endswith("svg") else None
        with Image.open(BytesIO(data), formats=("PNG", "JPEG", "GIF")) as picture:
            picture.load()
            return picture.get_format_mimetype()
    except (OSError, SyntaxError, ValueError, LookupError, Image.DecompressionBombError):
        return None


@cache
def font_faces(embedded: bool) -> str:
    rules = []
    for weight, path in ((400, font_file()), (700, font_file(bold=True))):
        url = data_uri("font/ttf", path.read_bytes()) if embedded else path.as_uri()
        rules.append(f'@font-face {{ font-family: "{FAMILY}"; font-weight: {weight}; src: url("{url}") }}\n')
    return "".join(rules)


def data_uri(kind: str, data: bytes) -> str:
    return f"data:{kind};base64,{b64encode(data).decode()}"
