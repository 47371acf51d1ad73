import gc
import logging
import os
import tempfile

import pytest

# These start first, so that no core is left waiting for one of them at the end. `pytest --durations=30` shows them.
LONGEST_FILES = (
    "turning/test_random_parts.py",
    "web/test_whole_job.py",
    "web/test_browser.py",
    "turning/test_accuracy.py",
    "reading/test_mutations.py",
    "findings/test_findings.py",
    "features/test_contract.py",
    "job/test_folders.py",
    "costs/test_quote.py",
    "web/test_pages.py",
    "welding/test_frames.py",
)


def pytest_configure(config):
    # Planning makes millions of small objects and few cycles, so the collector's default rate is mostly wasted.
    gc.set_threshold(200_000, 10, 10)
    if not hasattr(config, "workerinput"):
        # One cache for the run and all that it starts, and not the user's own.
        folder = tempfile.TemporaryDirectory(prefix="test-cache-")
        config.add_cleanup(folder.cleanup)
        os.environ.update(PLANNER_CACHE=folder.name, XDG_STATE_HOME=folder.name)


def pytest_collection_modifyitems(items):
    places = {f"tests/{name}": place for place, name in enumerate(LONGEST_FILES)}
    items.sort(key=lambda item: places.get(item.nodeid.partition("::")[0], len(places)))


def pytest_collection_finish():
    gc.freeze()  # modules and tests stay to the end


class _Complaints(logging.Handler):
    def __init__(self):
        super().__init__(logging.WARNING)
        self.messages = []

    def emit(self, record):
        self.messages.append(record.getMessage())


# Installed for the whole run, so that it also hears sheets rendered in module fixtures.
_complaints = _Complaints()
logging.getLogger("weasyprint").addHandler(_complaints)


@pytest.fixture(autouse=True)
def weasyprint_complaints():
    """Any WeasyPrint warning, a missing glyph included, fails the test. One that expects some clears this list."""
    yield _complaints.messages
    left, _complaints.messages[:] = list(_complaints.messages), []
    assert not left, "WeasyPrint complained"
