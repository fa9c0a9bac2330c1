"""What a CAD file shows: one part, or an axis as an assembly of placed parts."""

from typing import Final, NamedTuple

from service.cad import recipes
from service.cad.primitives import Solid
from service.catalog.parts import Part, describe
from service.engineering.axis.design import Design
from service.engineering.axis.placements import Rotation, Vector, place_pieces

# Red, green and blue, in sRGB.
COLOURS: Final[dict[str, Vector]] = {
    "bearing_steel": (0.52, 0.56, 0.61),
    "stainless": (0.64, 0.66, 0.69),
    "aluminum": (0.80, 0.82, 0.85),
    "cast_iron": (0.36, 0.37, 0.39),
}


class Product(NamedTuple):
    """A part with its solids, of which an assembly may hold several pieces."""

    part: Part
    solids: list[Solid]

    @property
    def name(self) -> str:
        # FreeCAD tells copies apart by raising a name's last digits: a second bare SN20x800 would be SN20x801.
        return f"{self.part.number} {self.part.family.kind}"

    @property
    def notice(self) -> str:
        assert self.part.row.shape is not None
        return self.part.row.shape.notice


class Piece(NamedTuple):
    """A point p of the product stands at position + rotation · p. The rotation is given by rows."""

    product: Product
    position: Vector
    rotation: Rotation

    def place(self, point: Vector) -> Vector:
        x, y, z = (
            offset + sum(factor * coordinate for factor, coordinate in zip(row, point, strict=True))
            for offset, row in zip(self.position, self.rotation, strict=True)
        )
        return x, y, z


class Model(NamedTuple):
    """`pieces` is empty for a single part. `warnings` are those notes that nobody should miss."""

    file_stem: str
    title: str
    products: list[Product]
    pieces: list[Piece]
    warnings: list[str]
    notes: list[str]


def part_model(part: Part) -> Model:
    product = Product(part, recipes.solids(part, "part_number"))
    warnings = [problem.detail for problem in part.problems]
    if part.is_drilled and not any(solid.drills for solid in product.solids):
        warnings.append("No holes are shown, as the tables place none at this length.")
    return Model(part.number, product.name, [product], [], warnings, [f"{describe(part)}.", product.notice])


def axis_model(design: Design) -> Model:
    """The design at mid-stroke. One that fails says so in its name and in its file's."""
    products: dict[str, Product] = {}
    pieces = []
    for part, position, rotation, _ in place_pieces(design):
        if part.number not in products:
            products[part.number] = Product(part, recipes.solids(part, None))
        pieces.append(Piece(products[part.number], position, rotation))
    unit, say = design.hardware.unit.number, design.brief.units.length.say
    bill = ", ".join(f"{quantity} × {part.number}" for part, quantity in design.hardware.bill)
    stroke, span = say(design.brief.stroke), say(design.hardware.span)
    summary = f"{bill}; at the middle of a {stroke} stroke, on a span of {span}."
    notes = [summary, *(f"{number}: {product.notice}" for number, product in products.items())]
    warnings = [f"{number}: {problem.detail}" for number, each in products.items() for problem in each.part.problems]
    if cautions := [check.code for check in design.checks if check.status == "warning"]:
        warnings.append(f"The axis calculation has warnings to read: {', '.join(cautions)}.")
    stem, title = f"axis-{unit}", f"{unit} axis"
    if design.failed:
        stem, title = f"{stem}-FAILS-CHECKS", f"{title} FAILS ITS CHECKS"
        warnings.insert(0, f"Do not build this design. It fails these checks: {', '.join(design.failed)}.")
    return Model(stem, title, list(products.values()), pieces, warnings, notes)
