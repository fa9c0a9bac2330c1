import random

import pytest

MARKED = [
    *("{}.SLDPRT", "{}.ipt", "{}.prt.3", "{}:1", "{}:12", "{}<2>", "{} <1>", "{} v3", "{}_v12.step", "{} (1)"),
    *("{}(Mirror)", "{} v3 (1):2", "{}(Mirror) (1)", "{}<1> (Default<<Default>_Display State 1>)", "Mirror{}"),
    *("{} - Copy.SLDPRT", "{}^Gantry", "C:\\Vault\\Bought in\\{}.SLDPRT", "Nippon Bearing {}", "{} (NB)"),
    *("{}, NB Corporation", "NB_{}", "[{}] Linear part, 20 mm", "[700-001] {}", "[{}]"),
]


@pytest.mark.parametrize("template", MARKED)
def test_marks_never_change_a_part(registry, template):
    numbers = [
        part.number for part in random.Random(1).sample(registry.printed_parts, 60) if part.status == "orderable"
    ]
    for number in [*numbers, "SN20x600", "SN20h6x600.5", "SNW16x36", "SFW8x12-FS102", "TK20UU-OP-SK"]:
        text = template.format(number)
        assert registry.parse(text) == registry.parse(number), text
        assert registry.is_part_number(text)
    assert registry.parse(template.format("LME20UU")).equivalent == ("TK20UU", "same")
    assert registry.parse(template.format("TW14")).suggestions == ("TW12", "TW16")


@pytest.mark.parametrize(
    ("text", "number"),
    [
        *[("TKA20UU-1", "TKA20UU"), ("SHF20-2", "SHF20"), ("TK20UU-OP-12", "TK20UU-OP"), ("SH20A_3", "SH20A")],
        *[("TK20UU.1", "TK20UU"), ("TK20UU001", "TK20UU"), ("TK20UU-1@Gantry", "TK20UU"), ("TW-16", "TW16")],
        *[("SN20:1", "SN20"), ("SN20 v3", "SN20"), ("SN20<600>", "SN20"), ("SN20v3x600", "SN20v3x600")],
        *[("SN20-1", "SN20x1"), ("SN20-600.ipt", "SN20x600"), ("SNW16-2.SLDPRT", "SNW16x2"), ("PC8-12:1", "PC8-12")],
    ],
)
def test_a_last_number_is_an_instance_only_where_it_cannot_be_a_length(registry, text, number):
    assert registry.parse(text).part.number == number


@pytest.mark.parametrize(
    ("text", "suggestions"),
    [
        ("SN20 (600)", ("SN20x600",)),
        ("SNW16:36", ("SNW16x36",)),
        ("SN20x600 (700)", ("SN20x600", "SN20x700")),
        ("SNW16x12-1", ("SNW16x12",)),
        ("SN20 (600mm)", ("SN20x600",)),
    ],
)
def test_what_could_be_a_length_is_never_dropped(registry, text, suggestions):
    verdict = registry.parse(text)
    assert (verdict.status, verdict.suggestions[: len(suggestions)]) == ("invalid", suggestions)


@pytest.mark.parametrize(
    "text",
    [
        "TK20UU (stainless)",
        "TK20.5",
        "TK20-32",
        "THK SH20",
        "SH20 (Misumi)",
        "[TK20UU] TK25UU",
        "TK20UU-BRKT",
        "TK20UU\\TK25UU",
        "SN20x6ØØ",
        "SN20x6(00",
    ],
)
def test_words_that_may_make_it_another_part_are_no_marks(registry, text):
    assert registry.parse(text).part is None


def test_a_lookup_and_a_calculation_read_marks_too(api):
    assert api.get("/v1/parts/TKA20UU.SLDPRT")["part_number"] == "TKA20UU"
    request = {"units": "metric", "part_number": "TKA20UU", "load": 500}
    assert api.calculate("life", **request | {"part_number": "TKA20UU:1"}) == api.calculate("life", **request)
