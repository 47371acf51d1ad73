"""A shop's orders and rack, worked as the pages work them but with no server."""

from planner.base.wording import built_in_wording
from planner.reading.kept import read_book
from planner.web import jobs, order_jobs
from planner.web.folder import Folder
from planner.web.order_book import book_order, open_book


def blank(length, quantity=1, size="KR 30", material="11 523", **more):
    return {"material": material, "size": size, "length": str(length), "quantity": str(quantity), **more}


def says(outcome, code):
    """Whether a page holds the finding's longest stretch of fixed words."""
    pieces = built_in_wording("en").sentences[f"finding.{code}"].replace("}", "{").split("{")[::2]
    html = (
        outcome.html if isinstance(outcome, jobs.Refusal) else outcome["html"] if isinstance(outcome, dict) else outcome
    )
    return max(pieces, key=len)[3:].strip() in html.replace("&#39;", "'").replace("\u00a0", " ")


class Office:
    def __init__(self, root):
        self.root, self.orders, self.folder = root, root / "orders", Folder(root)

    def version(self, file):
        return file and open_book(self.folder).orders[file].version

    def ask(self, want, file=None, upload=None, **typed):
        request = order_jobs.KeptRequest(
            want=want, file=file, version=self.version(file), typed=typed or None, wanted=upload
        )
        return order_jobs.run(self.root, "en", request)

    def save(self, file=None, **typed):
        outcome = self.ask("save", file, **typed)
        assert isinstance(outcome, dict), outcome
        return outcome["file"]

    def book(self, file, action, version=None):
        book_order(self.folder, file, version or self.version(file), action)

    def order(self, file):
        return read_book(self.orders).orders[file].order()

    def rack(self):
        return [(float(row.length), int(row.quantity or 1)) for row in open_book(self.folder).rack.rack().remnants]

    def sources(self, file):
        return [(bar.source, bar.length) for group in self.order(file).groups for bar in group.bars]

    def change(self, name, old, new):
        text = (self.root / name).read_text(encoding="utf-8")
        assert old in text
        (self.root / name).write_text(text.replace(old, new), encoding="utf-8")
