"""Parts and plans on their way between processes. Each process has its own shop, so that is never sent along."""

import io
import operator
import pickle
from typing import Any

from planner.model.shop import Shop


class _Packer(pickle.Pickler):
    def persistent_id(self, value: Any) -> str | None:
        return "shop" if self.shop is not None and value is self.shop else None

    def reducer_override(self, value: Any) -> Any:
        """Pydantic makes a class such as `Sided[Related]` on demand, so pickle cannot find it by name."""
        generic = getattr(value, "__pydantic_generic_metadata__", None) if isinstance(value, type) else None
        if generic and generic["origin"]:
            return operator.getitem, (generic["origin"], generic["args"])
        return NotImplemented

    shop: Shop | None = None


class _Unpacker(pickle.Unpickler):
    def persistent_load(self, key: Any) -> Shop | None:
        return self.shop

    shop: Shop | None = None


def pack(value: object, shop: Shop | None = None) -> bytes:
    packer = _Packer(packed := io.BytesIO())
    packer.shop = shop
    packer.dump(value)
    return packed.getvalue()


def unpack(packed: bytes, shop: Shop | None = None) -> Any:
    """Only for what one of our own processes packed."""
    unpacker = _Unpacker(io.BytesIO(packed))
    unpacker.shop = shop
    return unpacker.load()
