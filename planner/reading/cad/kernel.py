"""Reading a solid with OpenCascade. It may crash or print, so the product runs this only in a child process."""

import io
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepGProp import BRepGProp
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.GeomAbs import GeomAbs_SurfaceType
from OCP.gp import gp_Pnt, gp_Vec
from OCP.GProp import GProp_GProps
from OCP.IFSelect import IFSelect_ReturnStatus
from OCP.IMeshTools import IMeshTools_Parameters
from OCP.STEPControl import STEPControl_Reader
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE, TopAbs_REVERSED, TopAbs_SHELL, TopAbs_SOLID, TopAbs_VERTEX
from OCP.TopExp import TopExp_Explorer
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS

from planner.base.findings import InputError, Where, error
from planner.reading.cad.exchange import Exchange
from planner.reading.cad.shape import SAME, SKEW, Array, Face, Shape, Z, circle_through, frame_about, unit

MOST_FACES = 5000
SIZES = (0.1, 100_000)  # mm across
_SAMPLES = (16, 200)  # on the smallest face and on the largest
_MESH_SLACK = 0.03  # between the volumes of the solid and of its triangles


def read_shape(exchange: Exchange, numbered: bool = False) -> Shape:
    """The file's one solid, in mm. With `numbered`, each face knows its entity."""

    def refusal(code: str, **values: object) -> InputError:
        return InputError([error(code, Where(exchange.file), **values)])

    reader = STEPControl_Reader()
    if reader.ReadStream("part", io.BytesIO(exchange.for_kernel())) != IFSelect_ReturnStatus.IFSelect_RetDone:
        raise refusal("step_damaged")
    reader.TransferRoots()
    solids = list(_within(reader.OneShape(), TopAbs_SOLID)) if reader.NbShapes() else []
    stated = len(list(exchange.having("MANIFOLD_SOLID_BREP|BREP_WITH_VOIDS")))
    if len(solids) > 1:
        raise refusal("step_assembly", count=len(solids))
    if not solids or stated > 1:
        raise refusal("step_damaged" if stated else "step_no_solid")
    solid = solids[0]
    if len(list(_within(solid, TopAbs_SHELL))) > 1:
        raise refusal("step_hollow")
    faces = [TopoDS.Face(face) for face in _within(solid, TopAbs_FACE)]
    if len(faces) > MOST_FACES:
        raise refusal("step_too_many_faces", count=len(faces), limit=MOST_FACES)
    box, mass = Bnd_Box(), GProp_GProps()
    BRepBndLib.Add_s(solid, box)
    across = box.SquareExtent() ** 0.5
    if not SIZES[0] <= across <= SIZES[1]:
        raise refusal("step_size", size=across)
    BRepGProp.VolumeProperties_s(solid, mass, 1e-5)
    sag = _mesh(solid, across)
    meshed = [(face, mesh) for face in faces if (mesh := _triangles(face))]
    areas = [_areas(triangles).sum() for _, (triangles, _) in meshed]
    found = []
    for index, ((face, mesh), beside) in enumerate(zip(meshed, _neighbours([f for f, _ in meshed]), strict=True)):
        count = int(np.interp(areas[index] / sum(areas), (0, 0.1), _SAMPLES))
        own = _described(index, face, *mesh, count, sag)
        found.append(replace(own, neighbours=beside, entity=_entity(reader, face) if numbered else None))
    gap = BRep_Tool.MaxTolerance_s(solid, TopAbs_VERTEX)
    shape = Shape(tuple(found), mass.Mass(), np.array(mass.CentreOfMass().Coord()), sag, gap)
    lost = len(meshed) < len(faces) and sum(map(_area, faces)) - sum(_area(face) for face, _ in meshed) > SAME
    if lost or not found or not _is_closed(shape):
        raise refusal("step_damaged")
    return shape


def _within(shape: Any, kind: Any) -> Iterator[Any]:
    explorer = TopExp_Explorer(shape, kind)
    while explorer.More():
        yield explorer.Current()
        explorer.Next()


def _area(face: Any) -> float:
    mass = GProp_GProps()
    BRepGProp.SurfaceProperties_s(face, mass)
    return abs(float(mass.Mass()))


def _mesh(solid: Any, across: float) -> float:
    """Edges are followed closely. The inside of a face needs less, since its points are taken from the surface."""
    sag, asked = max(0.01, across / 50_000), IMeshTools_Parameters()
    asked.Deflection, asked.Angle, asked.DeflectionInterior, asked.AngleInterior = sag, 0.4, 20 * sag, 0.8
    BRepMesh_IncrementalMesh(solid, asked)
    return sag


def _triangles(face: Any) -> tuple[Array, Array] | None:
    """In space and in the surface's parameters, anticlockwise from outside."""
    location = TopLoc_Location()
    mesh = BRep_Tool.Triangulation_s(face, location)
    if mesh is None or not mesh.NbTriangles():
        return None
    numbers, move = range(1, mesh.NbNodes() + 1), location.Transformation()
    matrix = np.array([[move.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)])
    nodes = np.array([mesh.Node(number).Coord() for number in numbers]) @ matrix[:, :3].T + matrix[:, 3]
    parameters = np.array([mesh.UVNode(number).Coord() for number in numbers])
    corners = np.array([mesh.Triangle(number).Get() for number in range(1, mesh.NbTriangles() + 1)]) - 1
    corners = corners[:, ::-1] if face.Orientation() == TopAbs_REVERSED else corners
    return (nodes[corners], parameters[corners]) if _areas(nodes[corners]).sum() > 1e-9 else None


def _vector_areas(triangles: Array) -> Array:
    return np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]) / 2


def _areas(triangles: Array) -> Array:
    return np.asarray(np.linalg.norm(_vector_areas(triangles), axis=1))


def _described(index: int, face: Any, triangles: Array, parameters: Array, count: int, sag: float) -> Face:
    areas, surface = _areas(triangles), BRepAdaptor_Surface(face)
    # A sliver along a curved edge may lie outside the face.
    longest = np.linalg.norm(triangles - np.roll(triangles, 1, axis=1), axis=2).max(axis=1)
    weights = np.cumsum(areas * np.where(areas > 2 * sag * longest, 1, 1e-3))
    picked = np.searchsorted(weights, (np.arange(count) + 0.5) / count * weights[-1])
    shares = 0.7 * np.random.default_rng(0).dirichlet((1, 1, 1), count) + 0.1
    point, du, dv, rows = gp_Pnt(), gp_Vec(), gp_Vec(), []
    for u, v in np.einsum("ij,ijk->ik", shares, parameters[picked]).tolist():
        surface.D1(u, v, point, du, dv)
        rows.append((point.Coord(), du.Coord(), dv.Coord()))
    exact = np.array(rows)
    normals = np.cross(exact[:, 1], exact[:, 2]) * (-1 if face.Orientation() == TopAbs_REVERSED else 1)
    normals /= np.maximum(np.linalg.norm(normals, axis=1), 1e-300)[:, None]
    free = Face(index, "free", exact[0, 0], Z, 0, triangles, exact[:, 0], normals, float(areas.sum()))
    kind, kinds = surface.GetType(), GeomAbs_SurfaceType
    if kind == kinds.GeomAbs_Cylinder:
        return replace(_about(free, surface.Cylinder().Axis()), kind="cylinder", radius=surface.Cylinder().Radius())
    if kind == kinds.GeomAbs_Sphere:
        ball = surface.Sphere()
        about = _about(free, ball.Position().Axis())
        return replace(about, origin=np.array(ball.Location().Coord()), radius=ball.Radius())
    if kind in (kinds.GeomAbs_Cone, kinds.GeomAbs_Torus):
        return _about(free, (surface.Cone() if kind == kinds.GeomAbs_Cone else surface.Torus()).Axis())
    return _fitted(free)


def _about(face: Face, axis: Any) -> Face:
    origin, direction = np.array(axis.Location().Coord()), np.array(axis.Direction().Coord())
    nearest = origin + direction * ((face.points[0] - origin) @ direction)
    return replace(face, kind="revolved", origin=nearest, axis=direction)


def _fitted(face: Face) -> Face:
    """Some systems write planes and cylinders as B-splines, so a surface is known by its normals."""
    points, normals = face.points, face.normals
    if np.ptp(normals, axis=0).max() < SKEW and np.ptp(points @ normals[0]) < SAME:
        return replace(face, kind="plane", axis=unit(normals.mean(axis=0)))
    frame = frame_about(np.linalg.svd(normals, full_matrices=False)[2][-1])
    if np.abs(normals @ frame[2]).max() < SKEW:
        centre, radius, off = circle_through(points @ frame[:2].T)
        origin = np.array([*centre, points[0] @ frame[2]]) @ frame
        return replace(face, kind="cylinder", origin=origin, axis=frame[2], radius=radius) if off < SAME / 2 else face
    # The axis is the line that every normal meets.
    middle = points.mean(axis=0)
    moments = np.cross(points - middle, normals)
    line = np.linalg.svd(np.column_stack([moments, normals]), full_matrices=False)[2][-1]
    if (length := float(np.linalg.norm(line[:3]))) < 1e-6:
        return face
    round_ = replace(face, origin=middle + np.cross(line[:3], line[3:]) / length**2, axis=line[:3] / length)
    round_ = replace(round_, kind="revolved")
    return round_ if round_.is_round_about(round_.origin, round_.axis) else face


def _neighbours(faces: list[Any]) -> list[frozenset[int]]:
    edges = [{hash(edge) for edge in _within(face, TopAbs_EDGE)} for face in faces]
    owners: dict[int, list[int]] = {}
    for index, own in enumerate(edges):
        for edge in own:
            owners.setdefault(edge, []).append(index)
    return [frozenset(other for edge in own for other in owners[edge]) - {index} for index, own in enumerate(edges)]


def _entity(reader: Any, face: Any) -> int | None:
    transfer = reader.WS().TransferReader()
    for shape in (face, face.Located(TopLoc_Location())):
        entity = transfer.EntityFromShapeResult(shape, 1)
        name = entity.Name().ToCString() if hasattr(entity, "Name") and entity.Name() else ""
        if name.isdigit():
            return int(name)
    return None


def _is_closed(shape: Shape) -> bool:
    """A surface with a gap has areas that do not cancel, or holds another volume than the kernel says."""
    triangles = shape.triangles - shape.centre
    areas = _vector_areas(triangles)
    volume = float(np.sum(areas * triangles[:, 0])) / 3
    cancels = np.abs(areas.sum(axis=0)).max() < 1e-3 * shape.area
    return bool(cancels and abs(volume - shape.volume) < _MESH_SLACK * shape.volume + shape.sag * shape.area)
