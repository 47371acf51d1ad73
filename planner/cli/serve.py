"""`planner serve`."""

from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from planner.cli import console
from planner.cli.options import Lang, PdfEngine, ShopFolder, sheet_language


def command(
    port: Annotated[
        int | None,
        typer.Option(metavar="N", min=0, max=65535, help="Without it, the first free port from 8470; 0 takes any."),
    ] = None,
    browser: Annotated[bool, typer.Option(help="Open the page in a browser.")] = True,
    lang: Lang = None,
    shop: ShopFolder = None,
    pdf_engine: PdfEngine = None,
) -> None:
    """Open the workbench for the shop folder in a browser. Only this computer can reach it; Ctrl+C stops it."""
    import threading
    import webbrowser
    from urllib.parse import urljoin

    from planner.base.findings import InputError, Where, error
    from planner.reading.catalogs.shop import find_shop
    from planner.web.folder import Folder
    from planner.web.server import serve

    here = Path.cwd()
    root = shop or find_shop(here) or (here.parent if here.name.lower() == "routings" else here)
    if not root.is_dir():
        raise InputError([error("no_such_shop", Where(str(root)))])
    folder = Folder(root)
    found = folder.shop()
    first_page = "" if folder.is_set_up() or folder.names() else "shop/guide"
    wording = console.speak(lang, found)

    def ready(address: str) -> None:
        console.echo(wording.text("web.serving", folder=str(root.resolve()), address=address))
        if browser:
            # Opening some browsers returns only when they close.
            threading.Thread(target=webbrowser.open, args=[urljoin(address, first_page)], daemon=True).start()

    with suppress(KeyboardInterrupt):
        serve(root, port, sheet_language(lang, found), ready)
