import csv
import io
import random

from service.boms.formats.delimited import read_delimited


def test_what_the_csv_module_writes_is_read_cell_for_cell_unless_a_quoted_line_looks_like_a_row():
    chance = random.Random(1)
    for _ in range(1000):
        separator = chance.choice(",;\t")
        notes = ["".join(chance.choices('ab é",;\t\n', k=chance.randrange(8))) for _ in range(5)]
        rows = [["MPN", "Note", "Qty"], *([f"TW{row}", note, str(row)] for row, note in enumerate(notes))]
        text = io.StringIO()
        csv.writer(text, delimiter=separator, quoting=chance.choice([csv.QUOTE_ALL, csv.QUOTE_MINIMAL])).writerows(rows)
        table = read_delimited(text.getvalue(), "UTF-8", lambda cell: cell.startswith("TW"))
        if table.unclosed:
            assert any("\n" in note and note.count(separator) > 1 for note in notes), text.getvalue()
        else:
            assert table.rows == rows, text.getvalue()
