"""Which files the burden believes, and its rates, on a few hand-written records."""

import json

import ibis
import pandas as pd
import pytest
import yaml
from support.sql_models import loaded, write_rows

from averted.fits import burden
from averted.fits.burden.strata import years_by_stratum
from averted.landing import load
from averted.pipeline.fitting import packed
from averted.project import PROJECT_DIR
from averted.workspace import Workspace

RIO_BRANCO = "120040"
# The Global Burden of Disease Study's years left at ages 40 to 44.
YEARS_AT_40 = 49.31739311
YEAR = range(1, 13)


def certificate(month, cause="B342"):
    return {
        "DTOBITO": f"15{month:02}2021",
        "DTNASC": "01011980",
        "IDADE": "441",
        "SEXO": "2",
        "CODMUNRES": RIO_BRANCO,
        "CAUSABAS": cause,
        "TIPOBITO": "2",
    }


def hospital_death(month):
    return {
        "DT_SIN_PRI": f"02/{month:02}/2021",
        "SG_UF": "AC",
        "CO_MUN_RES": RIO_BRANCO,
        "CS_SEXO": "F",
        "NU_IDADE_N": "41",
        "TP_IDADE": "3",
        "CLASSI_FIN": "5",
        "PCR_SARS2": "1",
        "HOSPITAL": "1",
        "UTI": "2",
        "DT_INTERNA": f"05/{month:02}/2021",
        "EVOLUCAO": "2",
        "DT_EVOLUCA": f"15/{month:02}/2021",
    }


def notification(onset, symptoms):
    return {
        "dataInicioSintomas": onset,
        "dataNotificacao": "2021-03-20",
        "sintomas": symptoms,
        "classificacaoFinal": "Confirmado Laboratorial",
        "evolucaoCaso": "Cura",
        "idade": "41",
        "sexo": "Feminino",
        "estadoIBGE": "12",
    }


@pytest.fixture
def study(models, tmp_path):
    def warehouse(**files):
        for name, rows in files.items():
            write_rows(tmp_path / f"{name}.csv", rows)
        built = loaded(models, tmp_path)
        settings = built.settings.for_fit(burden.Settings)
        strata = years_by_stratum(ibis.memtable(built.table("burden_cells")), settings)
        built.supply("fit_burden", packed(burden.run(strata.to_pandas(), settings)))
        return built

    return warehouse


def total(warehouse, measure):
    rows = warehouse.table("burden").query("state == 'AC' and sex == 'all' and age_group == 'all'")
    return rows[rows["measure"] == measure]


def notes(warehouse):
    (listed,) = warehouse.table("status_burden")["notes"]
    return {note["code"]: json.loads(note["arguments"]) for note in listed}


@pytest.mark.lengthy
@pytest.mark.parametrize(
    ("certificates", "deaths", "is_set_aside"),
    [
        ([certificate(6, "I219")], 12, True),
        ([certificate(6)], 12, True),
        ([certificate(m, cause) for m in YEAR for cause in ("", "I219")], 12, True),
        ([certificate(m) for m in [*YEAR, 1, 2]], 14, False),
    ],
    ids=["a stray of another cause", "a stray of COVID-19", "blank causes", "a whole file"],
)
def test_sim_gives_the_deaths_only_where_it_has_them(study, certificates, deaths, is_set_aside):
    warehouse = study(sim=certificates, sivep=[hospital_death(month) for month in YEAR])
    (row,) = total(warehouse, "yll").itertuples()
    assert row.estimate == pytest.approx(deaths * YEARS_AT_40, rel=1e-4)
    assert row.is_whole_year
    assert ("sim_set_aside" in notes(warehouse)) == is_set_aside


def test_a_certificate_of_another_cause_alone_gives_no_figure(study):
    warehouse = study(sim=[certificate(6, "I219")], esus=[notification("2021-03-15", "Tosse")])
    assert total(warehouse, "yll").empty
    assert "deaths" in total(warehouse, "yld")["lacks"].item()


def test_a_certificate_in_two_files_is_one_death(study):
    twins = [certificate(month) for month in [*YEAR, 1]]
    elsewhere = [certificate(month) | {"CODMUNRES": "355030"} for month in YEAR]
    warehouse = study(state=twins, maternal=[certificate(6), *elsewhere])
    deaths = warehouse.table("burden_inputs").groupby("state")["deaths"].sum()
    assert deaths.to_dict() == {"AC": 13, "SP": 12}
    assert (
        warehouse.table("flow_burden").set_index("reason")["records"]["also in another file"] == 1
    )


def test_half_a_year_is_named(study):
    warehouse = study(sim=[certificate(month) for month in range(1, 7)])
    assert not total(warehouse, "yll")["is_whole_year"].item()
    warning = notes(warehouse)["burden_year_is_partial"]
    assert warning == {"source": "SIM", "years": "2021 (AC)"}


def test_an_empty_month_may_be_chance_only_in_a_small_state(study):
    months = {
        "355030": [*YEAR] * 30,
        "330455": [*YEAR[1:]] * 9,
        RIO_BRANCO: YEAR[1:],
        "140010": [6],
    }
    rows = [certificate(m) | {"CODMUNRES": town} for town in months for m in months[town]]
    assert notes(study(sim=rows))["burden_year_is_partial"]["years"] == "2021 (RJ, RR)"


def test_rates_need_bands_that_fit_the_group(study):
    bands = {"0-19": 3_000, "20-39": 1_500, "40-59": 500, "60+": 5_000}
    people = [{"year": 2021, "state": "AC", "age_group": a, "people": n} for a, n in bands.items()]
    warehouse = study(sivep=[hospital_death(1)], population=people)
    here = "state == 'AC' and sex == 'all'"
    rates = warehouse.table("burden").query(f"{here} and measure == 'yll'").set_index("age_group")
    assert set(rates.index) == {"40-44", "all"}
    assert rates["per_100k"].isna()["40-44"]
    assert rates["per_100k"]["all"] == pytest.approx(10 * YEARS_AT_40, rel=1e-4)
    (adults,) = (
        warehouse.table("burden_by_broad_age").query(f"{here} and measure == 'yll'").itertuples()
    )
    assert adults.age_group == "20-59"
    assert adults.per_100k == pytest.approx(50 * YEARS_AT_40, rel=1e-4)
    parts = warehouse.table("burden_by_health_state").query(f"{here} and age_group == 'all'")
    years = parts.set_index("health_state")["estimate"].to_dict()
    assert years == pytest.approx({"severe": 10 / 365 * 0.133, "critical": 0})


def test_cases_with_no_symptoms_are_counted_apart_and_are_not_dirt(study):
    kinds = [("2021-03-15", "Tosse")] * 3 + [("", "Assintomático")] * 2 + [("", "Tosse")]
    warehouse = study(esus=[notification(*kind) for kind in kinds])
    flow = warehouse.table("flow_burden").query("analysis == 'burden_mild_cases'")
    steps = flow.set_index("reason")["records"]
    assert steps[["asymptomatic, with no onset", "missing or impossible date"]].tolist() == [2, 1]
    suite = yaml.safe_load((PROJECT_DIR / "expectations/staging/burden.yml").read_text())
    (gate,) = (tally for tally in suite["tallies"] if "e-SUS" in tally["name"])
    assert warehouse.connection.sql(gate["query"]).fetchall() == [("esus", 4, 1)]


def test_cases_divide_into_health_states_with_their_own_days(study):
    ward = hospital_death(3)
    icu = ward | {"UTI": "1", "DT_ENTUTI": "09/03/2021", "DT_SAIDUTI": "13/03/2021"}
    icu |= {"DT_EVOLUCA": "30/03/2021"}
    admissions = [ward] * 3 + [icu] + [ward | {"UTI": "9"}] * 2
    warehouse = study(sivep=admissions, esus=[notification("2021-03-02", "Tosse")] * 20)
    (cell,) = warehouse.table("burden_inputs").itertuples()
    # Of those with an answer, one in four went to ICU.
    assert (cell.mild, cell.severe, cell.critical) == (14, 4.5, 1.5)
    assert (cell.severe_days, cell.critical_days) == (10, 4)


def test_the_greatest_burden_ranks_first(models, tmp_path):
    warehouse = models.on(tmp_path)
    totals = {"state": "BR", "sex": "all", "age_group": "all", "measure": "daly", "lacks": "deaths"}
    # In 2019, violence cost 3,799,992 years and heart disease 3,721,023.
    years = {"year": [2020, 2021, 2022], "estimate": [5.4e6, 3.75e6, 9e6], "states": [27, 27, 26]}
    warehouse.supply(
        "burden", pd.DataFrame(years | totals).assign(ci_low=0, ci_high=0, is_whole_year=False)
    )
    covid = warehouse.table("burden_ranking").query("cause == 'COVID-19'").set_index("year")
    assert covid["rank"].to_dict() == {2020: 1, 2021: 2}
    assert not covid["is_whole_year"].any()


def test_ages_in_years_give_the_right_burden_through_the_suggested_query(
    real_data, models, tmp_path
):
    files, workspace = [real_data.parent / "cases/sim-age-in-years"], Workspace.at(tmp_path / "w")
    if not files[0].is_dir():
        pytest.skip("There is no folder `cases` beside the real data.")
    (refusal,) = load(files, workspace, progress=False)
    (tmp_path / "ages.sql").write_text(refusal.detail.partition("this query: ")[2])
    load(files, workspace, progress=False, sql=tmp_path / "ages.sql")
    cells = models.on(workspace.root).table("burden_inputs")
    assert cells["deaths"] @ cells["life_expectancy_years"] == pytest.approx(224.1, abs=0.05)
