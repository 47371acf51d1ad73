"""Jinja in its sandbox, with a shop's templates laid over the built-in ones."""

import marshal
import re
import traceback
from collections.abc import Callable, Mapping, MutableMapping
from contextvars import ContextVar
from functools import lru_cache
from pathlib import Path, PurePath
from typing import Any

import jinja2
from jinja2 import (
    BaseLoader,
    Environment,
    StrictUndefined,
    Template,
    TemplateNotFound,
    TemplateSyntaxError,
    Undefined,
    pass_context,
)
from jinja2.exceptions import SecurityError
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup, escape

from planner.base.cache import remembered
from planner.base.findings import NOWHERE, InputError, Where, error
from planner.base.wording import Wording
from planner.documents.render.assets import TEMPLATES, own_file, picture_uri
from planner.documents.render.font import in_columns, printable
from planner.documents.render.on_paper import OnPaper
from planner.reading.text import read_text

_BUILT_IN_PREFIX = "built-in/"
_MAX_REPEAT = 100_000
_SUBSCRIPT = re.compile(r"_\{([^{}]*)\}")
_wording: ContextVar[Wording] = ContextVar("wording")


class _Loader(BaseLoader):
    """`routing.html` is the shop's file if it has one; `built-in/routing.html` is always ours."""

    def __init__(self, shop_folder: Path | None) -> None:
        self.shop_folder = shop_folder
        self.shop_files: set[str] = set()

    def _find(self, name: str) -> tuple[Path, int] | None:
        places = [TEMPLATES / name.removeprefix(_BUILT_IN_PREFIX)]
        if self.shop_folder and not name.startswith(_BUILT_IN_PREFIX):
            places.insert(0, self.shop_folder / "templates" / name)
        path = next(filter(None, (own_file(place, self.shop_folder) for place in places)), None)
        return (path, path.stat().st_mtime_ns) if path else None

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        found = self._find(template)
        if found is None:
            raise TemplateNotFound(template, f"there is no template {template} in templates/")
        path = found[0]
        if not path.is_relative_to(TEMPLATES):
            self.shop_files.add(str(path))
        return read_text(path), str(path), lambda: self._find(template) == found

    def load(self, environment: Environment, name: str, globals: MutableMapping[str, Any] | None = None) -> Template:
        """Compiling takes longer than rendering, so the built-in templates are kept compiled between runs."""
        source, file, current = self.get_source(environment, name)
        if file in self.shop_files:
            code = environment.compile(source, name, file)
        else:
            sources = [Path(file), Path(__file__), Path(jinja2.__file__)]
            key = "template-" + re.sub(r"\W", "-", name)
            code = marshal.loads(
                remembered(key, sources, lambda: marshal.dumps(environment.compile(source, name, file)))
            )
        return environment.template_class.from_code(environment, code, globals or {}, current)


class _Sandbox(ImmutableSandboxedEnvironment):
    """Jinja's own rules would let a template call `Path.read_text` or pydantic's `parse_file`."""

    intercepted_binops = frozenset({"*", "**"})

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        return not isinstance(obj, PurePath) and super().is_safe_attribute(obj, attr, value)

    def is_safe_callable(self, obj: Any) -> bool:
        plain = isinstance(getattr(obj, "__self__", None), str | Mapping | list | tuple | int | float)
        home = str(getattr(obj, "__module__", "")).partition(".")[0]
        return (plain or obj is dict or home in ("planner", "jinja2")) and super().is_safe_callable(obj)

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if operator == "**":
            return float(left) ** right
        for items, times in ((left, right), (right, left)):
            if isinstance(items, str | list | tuple) and isinstance(times, int) and len(items) * times > _MAX_REPEAT:
                raise SecurityError(f"a repeated text or list may hold {_MAX_REPEAT} items at most")
        return left * right


def _worded(value: object) -> str:
    """What `{{ value }}` prints, before it is escaped."""
    if isinstance(value, Markup):
        return value
    return printable(str(value) if isinstance(value, Undefined) else _wording.get()(value))


def _text(key: str, /, **args: object) -> str:
    return _wording.get().text(key, **args)


def _number(value: float | None, decimals: int | None = None) -> str:
    return "" if value is None else _wording.get().number(value, decimals, group=True)


def _subscripts(value: object) -> Markup:
    return Markup(_SUBSCRIPT.sub(r"<sub>\1</sub>", str(escape(_worded(value)))))


def _css_string(value: object) -> Markup:
    return Markup('"' + "".join(c if c.isalnum() else f"\\{ord(c):06x} " for c in _worded(value)) + '"')


@lru_cache(maxsize=8)
def _environment(shop_folder: Path | None) -> _Sandbox:
    environment = _Sandbox(
        loader=_Loader(shop_folder),
        autoescape=True,
        undefined=StrictUndefined,
        # Asking for the context keeps Jinja from wording constants once, in the first language it meets.
        finalize=pass_context(lambda _, value: _worded(value)),
        trim_blocks=True,
        lstrip_blocks=True,
        optimized=False,
    )
    environment.globals.update(t=_text, picture=lambda name: picture_uri(name, shop_folder, NOWHERE))
    environment.filters.update(num=_number, sub=_subscripts, words=_worded, css_string=_css_string, columns=in_columns)
    return environment


def is_shops_own(name: str, shop_folder: Path | None) -> bool:
    """Whether the shop has its own template of that name."""
    found = own_file(shop_folder / "templates" / name, shop_folder) if shop_folder else None
    return found is not None and not found.is_relative_to(TEMPLATES)


def read_stylesheets(names: tuple[str, ...], shop_folder: Path | None) -> str:
    """CSS files are found like templates, but taken as they are."""
    environment = _environment(shop_folder)
    assert environment.loader
    return "\n".join(environment.loader.get_source(environment, name)[0] for name in names)


def render_template(name: str, values: Mapping[str, object], wording: Wording, shop_folder: Path | None) -> str:
    """A fault that passes through a shop's template is an `InputError` at its line."""
    environment = _environment(shop_folder)
    assert isinstance(environment.loader, _Loader)
    token = _wording.set(OnPaper(wording.lang, wording.sentences))
    try:
        return environment.get_template(name).render(values)
    except Exception as failure:
        frames = traceback.extract_tb(failure.__traceback__)
        frame = next((frame for frame in reversed(frames) if frame.filename in environment.loader.shop_files), None)
        if frame is None:
            raise
        where = Where(frame.filename, frame.lineno)
        if isinstance(failure, InputError):
            raise InputError(error(f.code, f.where if f.file else where, **f.args) for f in failure.findings) from None
        raise InputError([error("template_fault", where, reason=_reason(failure))]) from failure
    finally:
        _wording.reset(token)


def _reason(failure: Exception) -> str:
    if isinstance(failure, TemplateSyntaxError):
        return (failure.message or "").rstrip(".")
    if isinstance(failure, RecursionError):
        return "it includes itself; to build on the original, extend built-in/<name>"
    if type(failure) is KeyError:
        return f"there is no wording {failure}"
    return str(failure)
