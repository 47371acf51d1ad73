"""A sentence that has no language yet."""

from collections.abc import Mapping
from dataclasses import field

from planner.base.frozen import frozen


@frozen
class Phrase:
    """A key in the wording files and the values for its slots."""

    key: str
    args: Mapping[str, object] = field(default_factory=dict)
