"""Whether the words around a part number name that part, or some other thing that goes with it."""

import re
import unicodedata
from functools import lru_cache

from service.catalog.parts import Part

# What follows one of these is what the line's part is for, or comes with.
_BEFORE_A_PURPOSE = """
    for, with, without, w/, to, of, on, onto, fits, fit, fitting, holds, holding, takes, suits, accepts, using, uses,
    incl, including, includes, from, under, between, für, fuer, f., mit, ohne, zu, zum, zur, von, passend, inkl, pour,
    avec, sans, sur, para, con, sin, per, com, voor, met, för, til, till, med, dla, do, pro, для, под, 用于, 适用"""
# What comes before one of these is.
_AFTER_A_PURPOSE = "用, 向け, 付き, 対応, 용, için, varten"
_ALTERNATIVES = """
    or, replaces, replace, replaced, replacing, replacement, supersedes, superseded, instead, substitute, alt,
    alternate, alternative, equivalent, equiv, similar, like, compatible, clone, dummy, not, was, formerly, obsolete,
    oder, bzw, ersetzt, ersatz, statt, anstatt, anstelle, alternativ, ähnlich, wie, gleichwertig, nicht, ou, remplace,
    remplacé, équivalent, reemplaza, sustituye, equivalente, oppure, sostituisce, substitui, vervangt, eller,
    ersätter, lub, albo, zamiast, nebo, veya, или, аналог, вместо, замена, または, 又は, もしくは, 相当, 代替, 同等,
    互換, 或, 替代, 代替品, 또는, 대체"""
# A * stands for the first part of a compound word.
_OTHER_THINGS = """
    bracket, plate, adapter, adaptor, spacer, shim, cover, cap, clip, circlip, ring, retainer, collar, stop, bellows,
    wiper, screw, socket head, button head, shcs, bhcs, fhcs, bolt, nut, washer, grease, oil, lubricant, nipple, jig,
    fixture, template, tool, gauge, label, drawing, printed, kit, riser, sleeve, coupler, coupling, strap, *platte,
    *blech, *winkel, *adapter, *deckel, *abdeckung, sicherungsring, stellring, *scheibe, *schraube, *mutter, *fett,
    *vorrichtung, *konsole, plaque, platine, équerre, entretoise, cale, couvercle, adaptateur, vis, écrou, rondelle,
    graisse, placa, escuadra, separador, tapa, adaptador, tornillo, tuerca, arandela, grasa, piastra, staffa,
    distanziale, coperchio, adattatore, vite, chapa, parafuso, *plaat, *beugel, *platta, *fäste, płyta, płytka,
    пластина, кронштейн, ブラケット, プレート, 板, 金具, スペーサ, カバー, 止め輪, ボルト, ねじ, グリス, 治具, 垫片,
    螺钉, 브라켓, 플레이트"""
# Each of these is another thing, but for a part of the kinds that go by that name.
_NAMES_OF_KINDS = {
    ("support", "rail", "assembly"): """
        support, holder, mount, clamp, stand, *halter, *halterung, *bock, *stütze, *unterstützung, *klemme, soporte,
        supporto, suporte, *houder, *steun, *hållare, uchwyt, wspornik, держатель, опора, ホルダ, サポート, サポータ,
        支持台, 支架, 支座, 支撑座, 홀더""",
    ("unit", "support"): "housing, *gehäuse, *aufnahme, logement, carcasa, alojamiento, ハウジング, 轴承座",
    ("assembly", "unit"): "assembly, assy, asm, subassembly, *baugruppe, ensemble, conjunto, assieme, 組立",
}
_MOTION = """
    nb, topball, linear*, *lager, bearing, bushing, bush, block, shaft, rod, rail, support, holder, slide, guide,
    hardened, *welle, wellen*, *buchse, *führung, linéaire, douille, roulement, palier, arbre, axe, lineal, rodamiento,
    casquillo, eje, soporte, lineare, cuscinetto, albero, supporto, rolamento, eixo, łożysko, wałek, подшипник, вал,
    リニア, ブッシュ, シャフト, 軸, 轴, 샤프트, 베어링"""
# Fittings and solders are sold as PC4 and SN10.
_OTHER_TRADES = "fitting, pneumatic, bowden, ptfe, coupler, connector, solder, serial, sheet, *verschraubung, raccord"

_LONGEST = 1_000
_ACCENT = re.compile("[\u0300-\u036f]")
_NUMBER = re.compile(r"[0-9][0-9.,]*+(?<![.,])|[0-9]+")
_CLAUSE_END = re.compile(r"[,;。、\n]")
_COUNT = re.compile(
    r"(?<![\w.,])(?:(?:[2-9]|[1-9][0-9]{1,2}) ?-?(?:pcs?|pieces|pack|pk|stk|stuck|er[ -](?:pack|set)|x(?! ?[0-9ø]))"
    r"|(?:\(x ?|(?:pack|set|box|lot) (?:of|de) )(?:[2-9]|[1-9][0-9]{1,2}))(?![a-z0-9])|[0-9]+[個本]入"
    r"|(?<![0-9a-z] )(?<![^ ])x ?[2-9] *$"
)
_TOLERANCE = re.compile(r"(?<![a-z0-9])[fgh][5-9](?![0-9])")
_OPTION = re.compile(r"(?<![a-z0-9])(sk|ss|op|uu|pd|aj|fc|fs1[0-9]{2})(?![a-z0-9])")


def _plain(text: str) -> str:
    if text.isascii():
        return text.lower()
    return unicodedata.normalize("NFC", _ACCENT.sub("", unicodedata.normalize("NFKD", text.casefold())))


def _any_of(words: str, *, plurals: bool = False) -> re.Pattern[str]:
    """Whole words, in scripts that put spaces between them."""
    whole: list[str] = []
    endings: list[str] = []
    anywhere: list[str] = []
    for word in map(_plain, map(str.strip, words.split(","))):
        pattern = re.escape(word.strip("*")) + "[a-z]*" * word.endswith("*")
        is_unspaced = unicodedata.east_asian_width(word[-1]) == "W"
        (anywhere if is_unspaced else endings if word.startswith("*") else whole).append(pattern)
    end = r"(?:e?s|e?n)?(?![a-zа-я])" if plurals else r"(?![a-zа-я])"
    patterns = [rf"(?<![a-zа-я])(?:{'|'.join(whole)}){end}"] * bool(whole)
    patterns += [rf"(?:{'|'.join(endings)}){end}"] * bool(endings)
    return re.compile("|".join(patterns + anywhere))


_PURPOSE_FOLLOWS = _any_of(_BEFORE_A_PURPOSE)
_PURPOSE_PRECEDES = _any_of(_AFTER_A_PURPOSE)
# The Spanish "o" is not the O of "O.D.".
_ALTERNATIVE = re.compile(_any_of(_ALTERNATIVES).pattern + "| o ")
_OTHER_THING = _any_of(_OTHER_THINGS, plurals=True)
_KINDS = {kinds: _any_of(words, plurals=True) for kinds, words in _NAMES_OF_KINDS.items()}
_OF_MOTION = _any_of(_MOTION, plurals=True)
_OF_ANOTHER_TRADE = _any_of(_OTHER_TRADES, plurals=True)
_OPEN = _any_of("open, offen, offene, ouvert, ouverte, abierto, aperto, 開放")
_SEALED = _any_of("sealed, seals, abgedichtet, étanche, sellado, シール付")
_STAINLESS = _any_of("stainless, inox, inoxidable, edelstahl, rostfrei, niro, ステンレス, 不锈钢")
_DRILLED = _any_of("drilled, predrilled, gebohrt, vorgebohrt")


def is_another_thing(before: str, after: str, kind: str | None) -> bool:
    """Whether the words before and after the number of a part of this kind make the line something else.

    >>> is_another_thing("Bracket for ", "", "unit"), is_another_thing("", " block for the base plate", "unit")
    (True, False)
    """
    return _is_another_thing(_only_words(before), _only_words(after), kind)


def names_another_thing(words: str, kind: str | None) -> bool:
    """Whether the subject of a description, its purpose aside, is a thing that no part of this kind is."""
    return _names_another_thing(_only_words(words), kind)


def _only_words(text: str) -> str:
    """Without their numbers, a bill's descriptions repeat, and are judged once."""
    return _NUMBER.sub("0", _plain(text[:_LONGEST]))


@lru_cache(maxsize=1024)
def _is_another_thing(before: str, after: str, kind: str | None) -> bool:
    if _ALTERNATIVE.search(f"{before} {after}"):
        return True
    if _PURPOSE_FOLLOWS.search(_CLAUSE_END.split(before)[-1]) or _PURPOSE_PRECEDES.match(after.lstrip(" )の専")):
        return True
    return _names_another_thing(f"{before} {after}", kind)


@lru_cache(maxsize=1024)
def _names_another_thing(words: str, kind: str | None) -> bool:
    subject = " ".join(
        _PURPOSE_PRECEDES.split(_PURPOSE_FOLLOWS.split(clause, 1)[0])[-1] for clause in _CLAUSE_END.split(words)
    )
    if _OTHER_THING.search(subject):
        return True
    return any(kind not in kinds and names.search(subject) for kinds, names in _KINDS.items())


def adds_an_option(words: str, part: Part) -> bool:
    """Whether the words ask for what the number does not spell, as in "SN20x600 h6" or "TK20UU, open"."""
    words, number, family = _plain(words), part.number.lower(), part.family
    if any(option not in number for option in _OPTION.findall(words) if option != "ss" or not _is_stainless(part)):
        return True
    if family.kind == "shaft" and any(tolerance != part.tolerance for tolerance in _TOLERANCE.findall(words)):
        return True
    return bool(
        (family.kind in ("bushing", "unit") and not family.open and _OPEN.search(words))
        or (family.kind == "bushing" and not part.options.sealed and _SEALED.search(words))
        or (not _is_stainless(part) and _STAINLESS.search(words))
        or (family.kind in ("shaft", "rail") and not part.is_drilled and _DRILLED.search(words))
    )


def _is_stainless(part: Part) -> bool:
    return part.options.corrosion_resistant or part.family.material == "stainless"


def count_in(words: str) -> str | None:
    """
    >>> count_in("TW8UU Ball Bushing (10 Pack)"), count_in("Shaft SN 20 x 600")
    ('10 pack', None)
    """
    match = _COUNT.search(_plain(words))
    return match[0].lstrip("(") if match else None


def is_of_linear_motion(words: str) -> bool:
    return bool(_OF_MOTION.search(_plain(words)))


def is_of_another_trade(words: str) -> bool:
    return bool(_OF_ANOTHER_TRADE.search(_plain(words)))
