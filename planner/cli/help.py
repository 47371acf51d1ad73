"""How `--help` is laid out, and the examples that end it. They work in a folder made by `planner init --examples`."""

import re
from typing import Any

from typer.core import TyperCommand

_RANGE = re.compile(r" +\[[\d<=]*x[\d<>=]*\]$")  # such as [x>=1]; a value outside it gets a message

# For each command: what an example does, and its command line after `planner`.
EXAMPLES = {
    "": {
        "Make a shop folder with the example parts": "init my-shop --examples",
        "In that folder, open the workbench": "serve",
        "Or print a part's sheets into out/": "plan routings/pin.yaml",
        "See the options and examples of one command": "plan --help",
    },
    "plan": {
        "The sheets of one part, into out/": "plan routings/pin.yaml",
        "Its route on one page, for 50 pieces": "plan routings/pin.yaml --batch 50 --sheets overview --lang en",
        "Every part in a folder": "plan routings -o sheets",
    },
    "check": {
        "A part's faults, in Czech": "check routings/pin.yaml --lang cs",
        "Why each machine, tool and speed was chosen": "check routings/pin.yaml --explain",
    },
    "import": {
        "A draft of one model": "import routings/models/plug.step -o routings --material C45",
        "A draft of each model in a folder, with Czech comments": "import routings/models -o drafts --lang cs",
    },
    "freeze": {
        "Look at the route": "freeze routings/pin.yaml",
        "Write it into a copy of the part file": "freeze routings/pin.yaml -o routings/pin-own.yaml",
    },
    "thaw": {
        "Look at a frozen part without its written route": "thaw routings/pin-own.yaml",
        "Change the file itself": "thaw routings/pin-own.yaml -o routings/pin-own.yaml",
    },
    "quote": {
        "Three batch sizes": 'quote routings/pin.yaml --batch 1,10,100 --customer "Strojírna s.r.o."',
    },
    "order": {
        "Bars for a list of parts": "order routings/orders/parts.csv",
        "Use remnants first": "order routings/orders/blanks.csv --remnants routings/orders/remnants.csv",
        "Your supplier's lengths, and your saw": "order routings/orders/blanks.csv --bar 3000 --bar 4500 --kerf 1.3",
    },
    "preheat": {
        "A butt weld in 40 mm plate": "preheat --material S355J2 --thickness 40",
        "A stiff T joint": 'preheat --material "11 523" --thickness 40 --combined-thickness 120 --restrained',
        "From the certificate's analysis": "preheat --material S355J2 --thickness 60 --analysis C=0.18,Mn=1.4",
    },
    "job": {
        "The packet for the shop floor": "job routings/orders/parts.csv --number 27-001 --due 15.1.2027",
        "Only the costing, for the office": "job routings/orders/parts.csv --number 27-001 --sheets costing",
    },
    "init": {
        "With the example parts": "init my-shop --examples",
        "With Czech comments and a Czech launcher": "init dilna --lang cs",
    },
    "list": {
        "The machines, with the ids that a part file uses": "list machines",
        "Every figure of every grade": "list materials --json",
    },
    "serve": {
        "In the shop folder": "serve",
        "In English, on a port of your choice": "serve --lang en --port 9000",
    },
}


def examples(command: str) -> str:
    # \b keeps the lines of a paragraph from being wrapped.
    return "\b\nExamples:\n" + "\n".join(f"  # {does}\n  planner {line}" for does, line in EXAMPLES[command].items())


class PlainCommand(TyperCommand):
    """Shows an argument by its name alone; Typer would add braces and its Python type."""

    def collect_usage_pieces(self, ctx: Any) -> list[str]:
        return ["[OPTIONS]", *(name for name, _ in self._arguments())]

    def format_options(self, ctx: Any, formatter: Any) -> None:
        options = [one.get_help_record(ctx) for one in self.get_params(ctx) if one.param_type_name == "option"]
        plain = [(name, _RANGE.sub("", text)) for name, text in filter(None, options)]
        for title, rows in (("Arguments", self._arguments()), ("Options", plain)):
            if rows:
                with formatter.section(title):
                    formatter.write_dl(rows, col_max=26)

    def _arguments(self) -> list[tuple[str, str]]:
        arguments = [one for one in self.params if one.param_type_name == "argument"]
        return [(str(one.metavar), getattr(one, "help", "")) for one in arguments]
