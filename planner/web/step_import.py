"""A STEP file that is dropped on a page becomes a draft, and with the guide's answers a part."""

from itertools import chain, count
from pathlib import PurePosixPath
from typing import Annotated, Any

from pydantic import BaseModel, Field
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from planner.base.findings import Finding, Where, error
from planner.documents.render.output import safe_name
from planner.model.block import BlockPart
from planner.model.block_features import features_of
from planner.reading.cad.importing import import_step
from planner.reading.cad.process import Kernel
from planner.web.actions import while_awaited
from planner.web.edits import Document
from planner.web.jobs import Upload
from planner.web.pages import view_of
from planner.web.preview import part_of, preview_of
from planner.web.step_guide import answered, sizes, surfaces
from planner.web.view import View


class Answers(BaseModel):
    name: str = Field(max_length=300)  # of the STEP file
    text: str
    answers: dict[str, Annotated[str, Field(max_length=300)]]
    save: bool = False


async def read(request: Request) -> Response:
    """The kernel's process is ended when the page stops waiting."""
    upload = Upload.model_validate_json(await request.body())
    view = await run_in_threadpool(view_of, request)
    with Kernel() as kernel:
        kernel.start()
        return await while_awaited(request, lambda: run_in_threadpool(_guide, view, kernel, upload), kernel.stop)


def _guide(view: View, kernel: Kernel, upload: Upload) -> dict[str, Any]:
    shop, wording = view.folder.shop(), view.wording
    draft = import_step(kernel, upload.data, upload.name, "", None, shop, wording)
    data = Document(draft.text).data
    part = part_of(view.folder, view.folder.routings / "draft.yaml", draft.text)
    tags = {feature.ref: feature.tag for feature in features_of(part)} if isinstance(part, BlockPart) else None
    doubts = [Finding(one.severity, one.code, one.args) for one in draft.findings if one.code != "step_material"]
    html = view.render(
        "step_guide.html",
        file=upload.name,
        name=data["name"],
        reading=draft.reading,
        findings=list({view.message(one): one for one in doubts}.values()),
        sizes=list(sizes(data, wording, tags)),
        surfaces=list(surfaces(data, wording, tags)),
        shop=shop,
    )
    return {"html": html, "text": draft.text}


async def answer(request: Request) -> Response:
    asked = Answers.model_validate_json(await request.body())
    return JSONResponse(await run_in_threadpool(_answer, request, asked))


def _answer(request: Request, asked: Answers) -> dict[str, Any]:
    """A part that the shop cannot make is still saved, but one that cannot be read is not."""
    view = view_of(request)
    text, folder = answered(asked.text, asked.answers, view.wording), view.folder
    stem = safe_name(PurePosixPath(asked.name).stem).lstrip("~") or "_"
    names = chain([f"{stem}.yaml"], (f"{stem}-{number}.yaml" for number in count(2)))
    name = next(one for one in names if not folder.taken(one))
    preview = preview_of(view, folder.path(name), text)
    faults = [one for one in preview.findings if one.severity == "error" and preview.plan is None]
    if asked.save and not asked.answers.get("material", "").strip():
        faults.append(error("web_step_material", Where(path=("material",))))
    if asked.save and not faults:
        folder.save(name, text, None)
    return {
        "file": name if asked.save and not faults else None,
        "sketch": preview.sketch and preview.sketch.svg(),
        "faults": [{"path": _path(one, text), "message": view.field_message(one)} for one in faults],
    }


def _path(finding: Finding, text: str) -> str:
    path = finding.where.path
    if path[:1] == ("faces",) and len(path) > 1:
        return f"faces.{Document(text).value((*path[:2], 'face'))}"
    return ".".join(map(str, path))


ROUTES = [Route("/api/step", read, methods=["POST"]), Route("/api/step/answers", answer, methods=["POST"])]
