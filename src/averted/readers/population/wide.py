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
_NUMBER = re.compile(r"[-\d., ]+")
_AGE_HEADINGS = ("idade", "faixa", "age")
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
    found = [(table, cross) for table in tables if (cross := _cross_header(table))]
    if not found:
        return None
    if len({table.sheet for table, _ in found}) > 1:
        raise AvertedError("several sheets hold populations. Save each as a file of its own.")
    table, cross = found[0]
    return _listed(list(_crossed(table, cross)), SIMULATED_HEADER in map(fold, cross.header.cells))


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


@dataclass(frozen=True)
class _Cross:
    """The header of a table of places by ages."""

    header: Row
    # The column that labels the rows.
    at: int
    places_down: bool
    # The columns of numbers, with their headings.
    columns: list[tuple[int, str]]


def _cross_header(table: Table) -> _Cross | None:
    for header in table.head:
        names = [fold(cell) for cell in header.cells]
        for places_down, corners, read in (
            (True, _PLACE_HEADINGS, labels.age_band),
            (False, _AGE_HEADINGS, labels.state_or_nation),
        ):
            columns = [(at, text) for at, text in _filled(header) if _reads(read, text)]
            parts = [text for _, text in columns if not is_total(text)]
            at = next((at for at, name in enumerate(names) if name.startswith(corners)), None)
            # pandas and R leave the corner empty.
            if at is None and not places_down and not names[0] and any(map(str.isalpha, parts)):
                at = 0
            if at is not None and parts and 2 * len(columns) >= len(_filled(header)):
                return _Cross(header, at, places_down, columns)
    return None


def _crossed(table: Table, cross: _Cross) -> Iterator[_Count]:
    header, at, columns = cross.header, cross.at, cross.columns
    year_at = next((i for i, text in _filled(header) if fold(text) in {"ano", "year"}), None)
    used = {at, year_at, *(index for index, _ in columns)}
    others = [
        (index, text)
        for index, text in _filled(header)
        if index not in used and not fold(text).startswith((SIMULATED_HEADER, "cod", "unnamed"))
    ]
    last_heading = _filled(header)[-1][0]
    rows = list(_all_rows(table))
    titles = [" ".join(row.cells) for row in rows if row.line < header.line]
    year = labels.year_in(" ".join(t for t in titles if fold(t).startswith(("periodo", "ano"))))
    sex = _sex_in(" ".join(t for t in titles if fold(t).startswith("sexo"))) or labels.BOTH_SEXES
    for row in rows:
        cells = _filled(row)
        if row.line <= header.line or len(cells) < 2:
            continue
        label = clean("".join(row.cells[at : at + 1])) or ""
        if re.sub(r"^\d?(regiao)?", "", fold(label)) in _REGIONS:
            continue
        if not any(_NUMBER.fullmatch(text) for index, text in cells if index != at):
            continue  # A footnote with a separator in it.
        if len(row.cells) <= last_heading or cells[-1][0] >= len(header.cells):
            raise AvertedError(f"line {row.line} has not as many cells as the header. Mend it.")
        for index, heading in others:
            if re.fullmatch(r"[\d., ]*\d", row.cells[index]):
                raise AvertedError(
                    f"column {heading} has numbers, but is no age group or state that is known. "
                    "Rename or remove it."
                )
        row_year = year if year_at is None else "".join(row.cells[year_at : year_at + 1])
        for index, heading in columns:
            place, age = (label, heading) if cross.places_down else (heading, label)
            # TabNet prints a dash for zero.
            people = "0" if clean(row.cells[index]) == "-" else row.cells[index]
            yield _Count(row.line, row_year, place, sex, age, people)


def _is_municipality(label: str) -> bool:
    return re.match(r"\d{6}", label) is not None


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
