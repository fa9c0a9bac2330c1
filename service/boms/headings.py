"""What a column's heading says about it, in English, German, French, Spanish and Japanese."""

import re
import unicodedata
from enum import Enum, auto
from functools import lru_cache

# Marks the columns that annotating adds, so that they are never taken for the caller's own.
RESULT_PREFIX = "Check: "
EXTRA_CELLS_HEADING = RESULT_PREFIX + "extra cells"

_LONGEST_HEADING = 80


class Role(Enum):
    PART_NUMBER = auto()
    ITEM = auto()  # A position in some bills and the part number in others.
    NAME = auto()  # May hold the part number, or only words about it.
    DESCRIPTION = auto()
    POSITION = auto()
    QUANTITY = auto()
    UNIT = auto()


_NAMES = {
    Role.PART_NUMBER: """
        part number, part no, part nr, part num, part nbr, part #, part code, part id, pn, mpn, sku, mfr pn, mfg pn,
        manufacturer pn, vendor pn, supplier pn, nb pn, mfr part, mfg part, manufacturer part, nb number, item code,
        catalog number, catalog no, catalog #, catalogue number, catalogue no, cat no, model number, model no,
        order code, product code, product number, product id, stock code, article number, article no, material number,
        material no, component number, artikelnummer, artikel nr, art nr, teilenummer, teile nr, teil nr, sachnummer,
        sach nr, materialnummer, material nr, bestellnummer, bestell nr, herstellernummer, herstellerteilenummer,
        herstellerartikelnummer, typenbezeichnung, bestellbezeichnung, numéro de pièce, n° de pièce, no de pièce,
        n° pièce, numéro d'article, n° d'article, n° article, code article, référence article, référence fabricant,
        réf fabricant, référence fournisseur, número de parte, n° de parte, no de parte, número de pieza, n° de pieza,
        no de pieza, número de artículo, código de artículo, código de producto, referencia del fabricante,
        型番, 品番, 型式, 形式, 形番, 部品番号, 呼び番号, 製品番号, 品目コード, 部品コード, 商品コード, メーカー型番,
        メーカー品番""",
    Role.ITEM: "item, item no, item number, item nr, item #, item id, ref, reference, referencia, no, nr, n°, #, 番号",
    Role.NAME: """
        part, parts, model, type, product, component, material, article, code, artikel, teil, typ, komponente, pièce,
        modèle, artículo, pieza, parte, código, modelo, 品目, 部品""",
    Role.DESCRIPTION: """
        description, desc, name, part name, part description, item description, bezeichnung, benennung, beschreibung,
        désignation, libellé, descripción, denominación, 品名, 名称, 部品名""",
    Role.POSITION: """
        pos, pos no, pos nr, position, line, line no, line number, line #, line item, find no, find number, find #,
        seq, balloon, positionsnummer, lfd nr, repère, rep, ligne, posición, línea, partida, 項番, 連番, 行, 項目""",
    Role.QUANTITY: """
        qty, qnty, quan, quantity, quantities, count, pcs, pieces, unit qty, unit quantity, menge, anzahl, anz, stück,
        stueck, stk, stck, stückzahl, stueckzahl, bestellmenge, gesamtmenge, bedarfsmenge, komponentenmenge, quantité,
        quantités, qté, cantidad, cant, ctd, unidades, uds, piezas, 数量, 個数, 員数, 数, 本数, 必要数, 使用数, 発注数,
        注文数, 発注数量, 注文数量, 必要数量""",
    Role.UNIT: "unit, units, uom, um, unit of measure, einheit, mengeneinheit, me, unité, unidad, 単位",
}
_PART_NUMBER_ENDINGS = ("partnumber", "partno", "part#", "partnum", "artikelnummer", "artikelnr", "teilenummer", "型番")
_QUANTITY_WORDS = {"qty", "quantity", "menge", "anzahl", "quantite", "qte", "cantidad"}
# "Qty on hand" and "Quantity unit" are not what the bill calls for, nor is "Parent part number".
_OTHER_QUANTITY_WORDS = {
    *("hand", "stock", "available", "avail", "min", "minimum", "max", "maximum", "pack", "package", "box", "scrap"),
    *("price", "cost", "uom", "shipped", "received", "lager", "bestand", "disponible", "minimale", "minima"),
}
_OTHER_PART_WORDS = {"parent", "assembly", "assy"}
_UNIT_WORDS = {"unit", "units", "uom"}
_WORD = re.compile(r"[^\W_]+|#")
_ACCENT = re.compile("[\u0300-\u036f]")
_BRACKETED = re.compile(r"[(\[（].*")


def _words(heading: str) -> list[str]:
    plain = _ACCENT.sub("", unicodedata.normalize("NFKD", heading.replace("º", "°")).casefold())
    return _WORD.findall(plain)


def heading_key(heading: str) -> str:
    """A heading without its case, accents, spaces and punctuation.

    >>> heading_key(" Qté. "), heading_key("PART_NO")
    ('qte', 'partno')
    """
    return "".join(_words(heading[: 4 * _LONGEST_HEADING]))


_ROLES = {heading_key(name): role for role, names in _NAMES.items() for name in names.split(",")}


def role_of(heading: str) -> Role | None:
    heading = heading.strip()
    return _role_of(heading) if 0 < len(heading) <= _LONGEST_HEADING and not heading.isdigit() else None


@lru_cache(maxsize=1024)
def _role_of(heading: str) -> Role | None:
    if heading.startswith(RESULT_PREFIX):
        return None
    words = _words(heading)
    if role := _ROLES.get("".join(words)):
        return role
    outside_brackets = _words(_BRACKETED.sub("", heading))
    if _QUANTITY_WORDS.intersection(words):
        if outside_brackets[1:] and outside_brackets[-1] in _UNIT_WORDS and "per" not in words:
            return Role.UNIT
        return None if _OTHER_QUANTITY_WORDS.intersection(words) else Role.QUANTITY
    key = "".join(outside_brackets)
    if key.endswith(_PART_NUMBER_ENDINGS):
        return None if _OTHER_PART_WORDS.intersection(words) else Role.PART_NUMBER
    return _ROLES.get(key)


def unit_in(heading: str) -> str:
    """
    >>> unit_in("Qty (mm)")
    'mm'
    """
    bracketed = _BRACKETED.search(heading)
    return heading_key(bracketed[0]) if bracketed else ""
