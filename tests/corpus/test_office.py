"""Word and Excel files are read as their owner sees them."""

from datetime import date, time

import docx
import openpyxl
import pytest
from forms import saved
from support import open_corpus

from lexgen.files.number_formats import shown


@pytest.mark.parametrize(
    ("value", "code", "expected"),
    [
        ("7", "0000", "0007"),
        ("12345", "000", "12345"),
        ("7", '"utt_"000', "utt_007"),
        ("1207", r"00\-000", "01-207"),
        ("7", "[$-2000000]00", "07"),
        ("1234", "#,##0", "1234"),
        ("0.125", "0.00", "0.125"),
        ("0.15", "0%", "15%"),
        ("45366", "dd/mm/yyyy", "2024-03-15"),
    ],
)
def test_a_number_as_it_is_shown(value, code, expected):
    assert shown(value, code) == expected


def test_a_sheets_hidden_cells_times_and_dates(write):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.append(["start", "end", "text", "sentence"])
    for second, text in enumerate(["قال له", "مخفي", date(2024, 3, 15)]):
        sheet.append([time(0, 1, second, 500_000), time(0, 2), "مسودة قديمة", text])
    sheet.row_dimensions[3].hidden = sheet.column_dimensions["C"].hidden = True
    corpus = open_corpus(write("a.xlsx", saved(book)), {})
    assert [(u.start, u.end, u.text) for u in corpus] == [
        (60.5, 120, "قال له"),
        (62.5, 120, "2024-03-15"),
    ]
    assert "hidden rows (1)" in "".join(corpus.notes)


def test_a_documents_hidden_text_bullets_and_second_list(write):
    document = docx.Document()
    for style in "List Number", "List Number", "List Number 2":
        paragraph = document.add_paragraph("قال له", style)
        paragraph.add_run(" مخفي").font.hidden = True
    corpus = open_corpus(write("a.docx", saved(document)), {})
    assert [u[:2] for u in corpus] == [("1", "قال له"), ("2", "قال له"), ("2-1", "قال له")]
    document = docx.Document()
    document.add_paragraph("قال له", "List Bullet")
    assert [u.id for u in open_corpus(write("b.docx", saved(document)), {})] == ["b-000001"]


def test_a_merged_cell_holds_for_each_of_its_rows(write):
    book = openpyxl.Workbook()
    for row in ["file", "speaker", "text"], ["a.wav", "ali", "قال"], ["b.wav", None, "له"]:
        book.active.append(row)
    book.active.merge_cells("B2:B3")
    assert [u.speaker for u in open_corpus(write("a.xlsx", saved(book)), {})] == ["ali", "ali"]
