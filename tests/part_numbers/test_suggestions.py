import pytest


@pytest.mark.parametrize(
    "text",
    [
        *("BK12", "BF12", "MK8", "KP08", "SG90", "SD16", "SFU1605", "SFU16-500", "TR8x300", "M5x20", "MGN12H", "GT2"),
        *("SH1106", "SH1106 OLED", "SN74HC595", "SN04-N", "PC817", "SA612", "6204-2RS", "LM9UU", "TWN16UU"),
        *("PC4-M10", "PC4-01", "PC4-M6", "pc6-1/8", "PC8-02", "PC4-M10x1", "PC6-G1/4", "PC4-M10 fitting", "PC4-01:2"),
    ],
)
def test_other_things_are_unknown_and_get_no_suggestion(registry, text):
    verdict = registry.parse(text)
    assert (verdict.status, verdict.problems[0].code, verdict.suggestions) == ("unknown", "unknown_family", ())
    assert not registry.is_part_number(text)


@pytest.mark.parametrize("text", ["SHF8", "SHF7", "TK6", "TK60UU", "SH6A", "TW500UU", "SH20 sensor", "SNW16mm x 100"])
def test_a_size_beyond_the_range_or_another_word_is_no_typo(registry, text):
    assert registry.parse(text).suggestions == ()


@pytest.mark.parametrize(
    ("text", "suggestions"),
    [
        ("TW14", ("TW12", "TW16")),
        ("TW61", ("TW16",)),
        ("TK200UU", ("TK20UU",)),
        ("SH12", ("SH12A",)),
        ("KT20", ("TK20",)),
        ("TL20UU", ("TK20UU",)),
        ("TKK20UU", ("TK20UU",)),
        ("SJ20A", ("SH20A",)),
        ("SM20x600", ("SN20x600",)),
        ("NS20h6x600.5", ("SN20h6x600.5",)),
        ("SN20x6OO", ("SN20x600",)),
        ("SN2Ox600", ("SN20x600",)),
        ("SN22x600", ("SN20x600", "SN25x600")),
        ("TK20-OP-UU", ("TK20UU-OP",)),
        ("TK20UU-KS", ("TK20UU-SK",)),
        ("WA8-24P", ("WA8-24", "WA8-24PD")),
        ("SFW16x36-FS104", ("SFW16x36-FS102", "SFW16x36-FS103")),
        ("SFW16x36-FS1O2", ("SFW16x36-FS102",)),
    ],
)
def test_a_slip_of_the_fingers_suggests_what_was_meant_and_nothing_else(registry, text, suggestions):
    assert registry.parse(text).suggestions == suggestions


def test_a_doubled_first_letter_finds_every_orderable_part_again(registry):
    for part in registry.printed_parts:
        if part.status == "orderable":
            assert part.number in registry.parse(part.number[0] + part.number).suggestions
