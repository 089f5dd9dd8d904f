"""Wide population tables, rewritten with one number a row. Totals stay, to be checked later."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from averted.errors import AvertedError
from averted.readers import limits
from averted.readers.formats.table import SIMULATED_HEADER, ListedTable, Row, Table
from averted.readers.population import labels
from averted.readers.values.states import find_state
from averted.readers.values.text import clean, fold, is_total, unaccented

_REGIONS = {"norte", "nordeste", "sudeste", "sul", "centrooeste"}
_PLACE_HEADINGS = ("uf", "unidade", "estado", "state", "munic", "regiao")


@dataclass(frozen=True)
class _Count:
    line: int
    year: str | None
    place: str
    sex: str
    age: str
    people: str


def to_long(tables: Sequence[Table]) -> Table | None:
    """IBGE's projection, or ages by places either way round; None for anything else."""
    projections = [table for table in tables if any(map(_projection_years, table.head))]
    if projections:
        return _listed([count for sheet in projections for count in _projection(sheet)], False)
    found = [(table, row) for table in tables if (row := _cross_header(table))]
    if not found:
        return None
    if len({table.sheet for table, _ in found}) > 1:
        raise AvertedError("several sheets hold populations. Save each as a file of its own.")
    table, header = found[0]
    return _listed(list(_crossed(table, header)), SIMULATED_HEADER in map(fold, header.cells))


def _reads(read: Callable[[str], object], cell: str) -> bool:
    try:
        read(clean(cell) or "")
    except ValueError:
        return False
    return True


def _all_rows(table: Table) -> Iterator[Row]:
    cells = 0
    for row in table.rows():
        cells += len(row.cells)
        if cells > limits.WIDE_TABLE_CELLS:
            raise AvertedError(
                f"a wide population table may have {limits.WIDE_TABLE_CELLS:,} cells. "
                "Write it with one number a row."
            )
        yield row


def _filled(row: Row) -> list[tuple[int, str]]:
    return [(at, text) for at, cell in enumerate(row.cells) if (text := clean(cell))]


def _projection_years(row: Row) -> dict[int, str]:
    cells = _filled(row)
    if len(cells) < 2 or fold(cells[0][1]) not in {"idade", "grupoetario"}:
        return {}
    years = {at: year for at, text in cells[1:] if (year := labels.year_in(text))}
    return years if len(years) == len(cells) - 1 else {}


def _sex_in(title: str) -> str | None:
    words = set(re.findall(r"[a-z]+", unaccented(title)))
    men, women = words & {"homens", "masculino"}, words & {"mulheres", "feminino"}
    if bool(men) != bool(women):
        return "M" if men else "F"
    return labels.BOTH_SEXES if men or "total" in words else None


def _projection(sheet: Table) -> Iterator[_Count]:
    """One place to a sheet, and in it a block of ages by years for each sex."""
    titles = [cell for row in sheet.head if len(_filled(row)) == 1 for _, cell in _filled(row)]
    state = next(filter(None, map(find_state, [sheet.sheet or "", *titles])), None)
    if state is None:
        return
    sex, years = labels.BOTH_SEXES, dict[int, str]()
    for row in _all_rows(sheet):
        cells = _filled(row)
        if len(cells) == 1:
            sex = _sex_in(cells[0][1]) or sex
        elif heading := _projection_years(row):
            years = heading
        elif cells:
            for at, year in years.items():
                people = row.cells[at] if at < len(row.cells) else ""
                yield _Count(row.line, year, state, sex, cells[0][1], people)


def _headings(row: Row) -> list[tuple[int, str]]:
    """The headings of a cross table's columns of numbers."""
    ours = {SIMULATED_HEADER, "ano", "year", "idadeignorada"}
    return [(at, text) for at, text in _filled(row) if fold(text) not in ours]


def _label_column(header: Row, read: Callable[[str], object]) -> int | None:
    """Where the rows' labels are, if every heading to the right of them is one `read` knows."""
    cells = _headings(header)
    known = [at for at, text in cells if _reads(read, text)]
    parts = [at for at, text in cells if at in known and not is_total(text)]
    if not parts or known[0] == 0 or known != [at for at, _ in cells if at >= known[0]]:
        return None
    return known[0] - 1


def _cross_header(table: Table) -> Row | None:
    for header, below in zip(table.head, table.head[1:], strict=False):
        if len(below.cells) < len(_filled(header)):
            continue
        # Bare numbers are data, not headings, though 12 could be an age or a state's code.
        at = _label_column(header, labels.state_or_nation)
        if at is not None and at < len(below.cells) and _reads(labels.age_band, below.cells[at]):
            corner = fold(header.cells[at])
            if not corner or corner.startswith(("idade", "faixa", "age")):
                return header
        at = _label_column(header, labels.age_band)
        if at is not None and fold(header.cells[at]).startswith(_PLACE_HEADINGS):
            return header
    return None


def _crossed(table: Table, header: Row) -> Iterator[_Count]:
    ages_across = _label_column(header, labels.age_band)
    by_place = ages_across is not None and fold(header.cells[ages_across]).startswith(
        _PLACE_HEADINGS
    )
    at = ages_across if by_place else _label_column(header, labels.state_or_nation)
    assert at is not None
    columns = [(index, text) for index, text in _headings(header) if index > at]
    year_at = next((i for i, text in _filled(header) if fold(text) in {"ano", "year"}), None)
    rows = list(_all_rows(table))
    titles = [" ".join(row.cells) for row in rows if row.line < header.line]
    year = labels.year_in(" ".join(t for t in titles if fold(t).startswith(("periodo", "ano"))))
    sex = _sex_in(" ".join(t for t in titles if fold(t).startswith("sexo"))) or labels.BOTH_SEXES
    for row in rows:
        if row.line <= header.line or not re.search(r"\d|-", "".join(row.cells[at + 1 :])):
            continue
        label = clean(row.cells[at]) or ""
        if re.sub(r"^\d?(regiao)?", "", fold(label)) in _REGIONS:
            continue
        if len(row.cells) <= columns[-1][0] or _filled(row)[-1][0] >= len(header.cells):
            if not _reads(labels.age_band, label) and not _is_place(label):
                continue  # A footnote with a separator in it.
            raise AvertedError(f"line {row.line} has not as many cells as the header. Mend it.")
        row_year = year if year_at is None else "".join(row.cells[year_at : year_at + 1])
        for index, heading in columns:
            place, age = (label, heading) if by_place else (heading, label)
            # TabNet prints a dash for zero.
            people = "0" if clean(row.cells[index]) == "-" else row.cells[index]
            yield _Count(row.line, row_year, place, sex, age, people)


def _is_municipality(label: str) -> bool:
    return re.match(r"\d{6}", label) is not None


def _is_place(label: str) -> bool:
    return _is_municipality(label) or _reads(labels.state_or_nation, label)


def _listed(counts: list[_Count], simulated: bool) -> Table:
    if not counts:
        raise AvertedError(
            "it is laid out as a population table, but has no numbers for any state. "
            "Name each sheet after its state, or add the rows."
        )
    in_town = {place: _is_municipality(place) for place in {count.place for count in counts}}
    columns = {
        "state": ["" if in_town[count.place] else count.place for count in counts],
        "age_group": [count.age for count in counts],
        "sex": [count.sex for count in counts],
        "population": [count.people for count in counts],
    }
    if any(in_town.values()):
        columns["municipality"] = [c.place if in_town[c.place] else "" for c in counts]
    if counts[0].year is not None:
        columns["year"] = [count.year or "" for count in counts]
    if simulated:
        columns[SIMULATED_HEADER] = [""] * len(counts)
    return ListedTable(columns, [count.line for count in counts])
