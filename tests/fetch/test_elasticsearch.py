from base64 import b64encode

import duckdb
import pytest
from fetch.registries import dose

from averted.landing import landed_files

ACRE = ("fetch", "sipni-api", "--states", "AC")


def holds(clause, record):
    ((kind, terms),) = clause.items()
    if kind == "bool":
        return all(holds(c, record) for c in terms["filter"]) and not any(
            holds(c, record) for c in terms["must_not"]
        )
    ((field, wanted),) = terms.items()
    return record[field] >= wanted["gte"] if kind == "range" else record.get(field) == wanted


class Search:
    """Pages of two rows. Like a real scroll, it moves on even if its answer is lost."""

    def __init__(self, records):
        self.records, self.faults, self.left, self.scrolls = records, [], [], 0

    def __call__(self, path, body, login):
        if login != "Basic " + b64encode(b"reader:made-up").decode():
            return 401, {}
        if "query" in body:
            self.left = [{"_source": r} for r in self.records if holds(body["query"], r)]
            self.scrolls += "scroll" in path
        hits = {"total": {"value": len(self.left)}, "hits": self.left[:2]}
        self.left = self.left[2:]
        fault = self.faults.pop(0) if path == "/_search/scroll" and self.faults else 200
        if fault == "short":
            hits["hits"], fault = [], 200
        return fault, {"_scroll_id": "s", "hits": hits}


def indexed(record):
    return record | {"@timestamp": "2023-01-01T00:00:00Z"}


@pytest.fixture
def api(web, entries, monkeypatch):
    entries["sipni_api"] = {
        "source": "sipni",
        "elasticsearch": {
            "address": f"{web.url}/doses/_search",
            "login": "TEST_API",
            "state_field": "estabelecimento_uf",
            "date_field": "vacina_dataAplicacao",
            "monthly_in": [2021],
            "without": {"status": "entered-in-error"},
        },
    }
    monkeypatch.setenv("TEST_API_USER", "reader")
    monkeypatch.setenv("TEST_API_PASSWORD", "made-up")
    # Two doses before 2021, five in January, and two in 2022.
    wanted = [dose(n) for n in (0, 1, 2, 3, 4, 5, 6, 55, 56)]
    unwanted = [dose(7, "RR"), dose(8) | {"status": "entered-in-error"}]
    web.answer = Search([indexed(record) for record in wanted + unwanted])
    return web.answer


def test_every_row_lands_once_despite_lost_pages(api, averted, workspace, rows):
    api.faults = [200, 503, "short", 404]
    assert (averted(*ACRE)[0], rows()) == (0, [2, 2, 5])
    paths = [str(file.path) for file in landed_files(workspace)]
    query = "select count(distinct person_key), min(dose_date)::text from read_parquet(?)"
    assert duckdb.connect().execute(query, [paths]).fetchall() == [(9, "2020-12-20")]
    api.records.append(indexed(dose(402)))
    api.scrolls = 0
    assert (averted(*ACRE)[0], rows(), api.scrolls) == (0, [2, 2, 6], 1)


def test_a_search_that_always_falls_short_lands_nothing(api, averted, rows):
    api.faults = [200, *["short"] * 6]
    code, said = averted(*ACRE)
    assert (code, rows()) == (1, [])
    assert "2 rows came where 5 were announced" in said


def test_a_renamed_field_is_not_taken_for_blanks(api, averted):
    for record in api.records:
        record["idade"] = record.pop("paciente_idade")
    assert "no record has the field paciente_idade" in averted(*ACRE)[1]


def test_the_login_comes_from_the_environment(api, averted, monkeypatch):
    monkeypatch.setenv("TEST_API_PASSWORD", "wrong")
    assert "HTTP 401" in averted(*ACRE)[1]
    monkeypatch.delenv("TEST_API_PASSWORD")
    assert "Set TEST_API_USER and TEST_API_PASSWORD" in averted(*ACRE)[1]
