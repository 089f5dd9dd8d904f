import codecs
import csv
import io
from datetime import date
from decimal import Decimal

import pyarrow as pa
import pytest
from hypothesis import given
from hypothesis import strategies as st

from averted.export import csv_bytes

TRIGGERS = ("=", "+", "-", "@", "\t", "\r")


def cells(table, delimiter=","):
    text = csv_bytes(table).decode("utf-8-sig")
    return list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter))


def test_accents_come_after_a_byte_order_mark():
    assert csv_bytes(pa.table({"place": ["Amapá"]})) == codecs.BOM_UTF8 + "place\nAmapá\n".encode()


def test_labels_come_through_unchanged():
    labels = ["60-69", "4-7", "60+", "a=b", 'say "no", twice', "{{ x }}", "<b>", "a\nb", "a; -1"]
    assert cells(pa.table({"label": labels}))[1:] == [[label] for label in labels]


@pytest.mark.parametrize("trigger", TRIGGERS)
def test_formulas_become_text_in_headers_and_every_kind_of_string(trigger):
    text = f"{trigger}1"
    plain = pa.array([text])
    table = pa.table(
        {text: plain, "large": plain.cast(pa.large_string()), "coded": plain.dictionary_encode()}
    )
    assert cells(table) == [[f"'{text}", "large", "coded"], [f"'{text}"] * 3]


def test_other_types_keep_their_values():
    values = [-3, -0.1 - 0.2, Decimal("-1.50"), date(2021, 1, 17), True, None, ["é"]]
    table = pa.table({str(place): [value] for place, value in enumerate(values)})
    expected = ["-3", "-0.30000000000000004", "-1.50", "2021-01-17", "true", "", '["é"]']
    assert cells(table)[1] == expected


def test_a_null_row_is_a_row_and_an_empty_table_has_a_header():
    table = pa.table({"n": [None, 1]})
    assert cells(table) == [["n"], [""], ["1"]]
    assert cells(table.slice(0, 0)) == [["n"]]


@given(st.lists(st.text('=+-@\t\r\n;," aé', max_size=8), min_size=1, max_size=5))
def test_no_cell_is_a_formula_whichever_delimiter_the_reader_assumes(texts):
    table = pa.table({"first": texts, "second": texts})
    assert [[cell.replace("'", "") for cell in row] for row in cells(table)[1:]] == [
        [text, text] for text in texts
    ]
    for delimiter in ",;":
        assert not [c for row in cells(table, delimiter) for c in row if c.startswith(TRIGGERS)]
