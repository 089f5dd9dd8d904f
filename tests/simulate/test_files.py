"""The files: the same every time, in the ministry's layouts, with the faults that are declared."""

import re
import shutil

import pandas as pd
import pytest

from averted.errors import AvertedError
from averted.simulate import World, read_links, read_truth, simulate


def contents(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def header(path, sep):
    with path.open(encoding="utf-8") as file:
        return file.readline().strip().replace('"', "").split(sep)


@pytest.mark.parametrize("file_format", ["csv", "parquet"])
def test_a_seed_gives_the_same_bytes(simulation, file_format):
    first, again, other = (
        contents(simulation("named", file_format, people=3000, seed=seed).folder)
        for seed in (5, 5, 6)
    )
    assert first == again
    assert first != other


def test_identity_and_format_leave_people_and_events_alone(simulation):
    plain, named = (
        simulation("open", "parquet", people=5000),
        simulation("named", "csv", people=5000),
    )
    for pattern, date_format in (("INFLUD*", "%d/%m/%Y"), ("sipni*", "ISO8601")):
        typed, text = plain.read(pattern), named.read(pattern).dropna(subset="SIMULADO")
        for name, column in typed.items():
            written = text[name].reset_index(drop=True)
            if column.dtype.kind == "M":
                written = pd.to_datetime(written, format=date_format)
            pd.testing.assert_series_equal(written.astype(column.dtype), column)
    assert plain.truth["events"] == named.truth["events"]


def test_each_identity_has_its_own_columns(simulation, clean, dirty):
    private = {"paciente_id", "NM_PACIENT", "NM_MAE_PAC", "NU_CPF"}
    assert private & set(simulation("open", people=500).read("INFLUD*")) == set()
    assert private & set(clean.read("INFLUD*")) == {"paciente_id"}
    assert private - set(dirty.read("INFLUD*")) == {"paciente_id"}
    assert "VACINA_COV" not in dirty.read("INFLUD20.csv")


def test_every_file_says_that_it_is_simulated(dirty):
    for path in dirty.folder.glob("*.csv"):
        assert re.match(r'.*SIMULADO"?\n.*[,;]"?1"?\n', path.read_text(encoding="utf-8"))
    assert read_truth(dirty.folder)["simulated"]


def test_columns_are_those_of_the_real_files(dirty, real_data):
    for real in (
        "national/cases-brazil-states.csv",
        "national/covid_variant_share_by_state.csv",
        "population/municipios.csv",
    ):
        ours = header(dirty.folder / (real_data / real).name, ",")
        assert set(ours) - set(header(real_data / real, ",")) == {"SIMULADO"}
    sample = pd.read_excel(real_data / "records/INFLUD22-15-08-2022-2.xlsx", engine="calamine")
    extra = {"SIMULADO", "NU_NOTIFIC", "NM_PACIENT", "NM_MAE_PAC", "NU_CPF"}
    assert set(dirty.read("INFLUD22.csv")) - set(sample) == extra
    real_2020 = header(real_data / "records/INFLUD20-head.csv", ";")
    assert set(dirty.read("INFLUD20.csv")) - set(real_2020) == extra


def test_the_sipni_faults_are_those_declared(dirty):
    planted, rows = dirty.truth["dirt"], dirty.read("sipni*")
    doses = rows.dropna(subset="SIMULADO")
    doses = doses.assign(label=doses.vacina_descricao_dose.str.strip())
    distinct = doses.drop_duplicates(["paciente_id", "label"])
    first, second = (
        distinct[distinct.label == label].set_index("paciente_id").vacina_nome.str[9:15]
        for label in ("1ª Dose", "2ª Dose")
    )
    people = distinct.groupby("paciente_id")
    found = {
        "malformed_row": len(rows) - len(doses),
        "repeated_row": len(doses) - len(distinct),
        "padded_label": (doses.label != doses.vacina_descricao_dose).sum(),
        "unknown_state": (people.paciente_endereco_uf.first() == "XX").sum(),
        "second_birth_date": (people.paciente_dataNascimento.nunique() > 1).sum(),
        "missing_first_dose": len(second.index.difference(first.index)),
        "impossible_date": (~distinct.vacina_dataAplicacao.between("2021-01-17", "2022-05")).sum(),
        "missing_code": doses.vacina_codigo.isna().sum(),
        "contradictory_maker": (
            doses.vacina_nome.str[9:15] != doses.vacina_fabricante_nome.str[:6]
        ).sum(),
    }
    assert found == {fault: planted[fault] for fault in found}
    assert min(found.values()) > 0
    mixed = (first.reindex(second.index).fillna(second) != second).sum()
    assert 0 <= planted["mixed_series"] - mixed <= planted["missing_first_dose"] < 2 * mixed


def test_the_sivep_faults_are_those_declared(dirty):
    planted, cases = dirty.truth["dirt"], dirty.read("INFLUD*")
    makers, dates = (cases.filter(regex=start).stack().dropna() for start in ("^FAB_", "^DOSE_"))
    found = {
        "unknown_status": (~dirty.read("INFLUD2[12]*").VACINA_COV.isin(["1", "2"])).sum(),
        "unknown_icu": (~cases.UTI.isin(["1", "2"])).sum(),
        "year_2201": dates.str.endswith("2201").sum(),
        "two_makers": (makers == "CORONAVAC/PFIZER").sum(),
        "free_typed_maker": (~makers.str.match(r"\d|CORONAVAC/PFIZER")).sum(),
        "missing_outcome": cases.DT_EVOLUCA.isna().sum()
        - dirty.truth["recorded"]["sivep_still_in_hospital"],
    }
    assert found == {fault: planted[fault] for fault in found}
    assert min(found.values()) > 0
    assert "2" in set(cases.TP_IDADE)


def test_a_case_lists_the_doses_that_sipni_has_up_to_onset(clean):
    cases = clean.read("INFLUD2[12]*")
    own = cases.melt("NU_NOTIFIC", ["DOSE_1_COV", "DOSE_2_COV", "DOSE_REF"]).dropna()
    doses = cases.merge(clean.read("sipni*"), on="paciente_id")
    doses = doses.query("vacina_dataAplicacao <= DT_SIN_PRI")
    assert len(own) > 10_000
    assert set(zip(own.NU_NOTIFIC, own.value, strict=True)) == set(
        zip(doses.NU_NOTIFIC, doses.vacina_dataAplicacao, strict=True)
    )


def test_a_persons_doses_lie_in_different_files(dirty):
    one, two = (set(dirty.read(f"sipni_part_00{part}.csv").paciente_id) for part in (1, 2))
    assert len(one & two) > len(one) / 4


def test_deaths_and_cases_agree_across_the_registries(clean):
    sim = clean.read("DO20*")
    maternal = (sim.CAUSABAS == "O985") & sim.LINHAB.str.contains("B342")
    covid = sim[sim.CAUSABAS.isin(["B342", "U071"]) | maternal]
    assert 0 < maternal.sum() < len(covid) < len(sim)
    assert covid.groupby(covid.DTOBITO.str[4:]).size().to_dict() == clean.truth["sim_covid_deaths"]
    died = clean.covid_cases().query("EVOLUCAO == 2").DT_EVOLUCA.dt.strftime("%d%m%Y")
    assert sorted(died) == sorted(covid.DTOBITO)

    last = clean.read("cases-brazil-states.csv", ",").iloc[-1]
    assert (last.state, int(last.deaths)) == ("TOTAL", len(covid))
    assert int(last.totalCases) == len(clean.read("esus*"))
    series = ["vaccinated", "vaccinated_second", "vaccinated_single", "vaccinated_third"]
    assert last[series].astype(int).sum() == len(clean.read("sipni*"))


def test_corrections_and_unconfirmed_rows_change_no_total(dirty):
    esus = dirty.read("esus*")
    confirmed = esus.classificacaoFinal.str.startswith("Confirm") & (
        esus.evolucaoCaso != "Cancelado"
    )
    new = dirty.read("cases-brazil-states.csv", ",").query("state != 'TOTAL'").newCases.astype(int)
    assert new.sum() == confirmed.sum() < len(esus)
    assert (new < 0).sum() == dirty.truth["dirt"]["negative_correction"] > 0


def test_a_variant_over_70_percent_of_a_month_is_the_true_one(dirty):
    table = dirty.read("covid_variant*", ",").query("Estado == 'Bahia'")
    counts = table.Quantidade.astype(int).groupby([table["Período"], table.Variante]).sum()
    shares = counts / counts.groupby(level=0).transform("sum")
    takeovers = ["", *dirty.truth["variant_takeover"]["BA"].values()]
    assert (shares > 0.7).sum() >= 23
    for month, variant in shares[shares > 0.7].index:
        arrived = sum(date <= month for date in takeovers)
        assert variant == ("Outras", "Gama", "Delta", "Omicron")[arrived - 1]


def valid_cpf(cpf):
    for length in (9, 10):
        remainder = sum(int(cpf[i]) * (length + 1 - i) for i in range(length)) % 11
        if int(cpf[length]) != (0 if remainder < 2 else 11 - remainder):
            return False
    return len(set(cpf)) > 1


def test_true_links_join_the_same_person_through_the_planted_errors(dirty):
    cases = dirty.read("INFLUD*").merge(read_links(dirty.folder), on="NU_NOTIFIC", validate="1:1")
    people = dirty.read("sipni*").dropna(subset="SIMULADO").drop_duplicates("paciente_id")
    planted = dirty.truth["dirt"]
    good = cases.NU_CPF.dropna().map(valid_cpf)
    assert (~good).sum() == planted["case_invalid_cpf"] + planted["case_placeholder_cpf"]
    assert len(cases) - len(good) == planted["case_missing_cpf"]

    by_cpf = cases.loc[good.index[good]].merge(people, left_on="NU_CPF", right_on="paciente_cpf")
    assert len(by_cpf) > len(cases) / 3
    assert (by_cpf.paciente_id_x == by_cpf.paciente_id_y).all()

    pairs = cases.merge(people, on="paciente_id")
    assert len(pairs) == cases.paciente_id.notna().sum() < len(cases)
    ours, theirs = (
        pairs[name].str.upper().str.normalize("NFD").str.replace("[^A-Z ]", "", regex=True)
        for name in ("NM_PACIENT", "paciente_nome")
    )
    assert (pairs.paciente_nome == pairs.NM_PACIENT).mean() < 0.8
    # Typing errors in 6.5% of pairs, and a lost surname in under 2%.
    assert 0.06 < (ours != theirs).mean() < 0.1
    assert people.duplicated("paciente_nome").mean() > 0.01
    assert people.duplicated(["paciente_nome_mae", "paciente_dataNascimento"]).sum() > 30


def test_a_second_run_replaces_the_first_whole(tmp_path, simulation):
    simulate(tmp_path, World(people=900), identity="named", file_format="csv")
    simulate(tmp_path, World(people=500), identity="open", file_format="parquet")
    assert contents(tmp_path) == contents(simulation("open", people=500).folder)
    with pytest.raises(AvertedError, match="with named files"):
        read_links(tmp_path)


@pytest.mark.parametrize("ran_before", [False, True])
def test_a_folder_with_other_files_is_refused_untouched(tmp_path, ran_before):
    if ran_before:
        simulate(tmp_path, World(people=100), identity="open", file_format="parquet")
    (tmp_path / "INFLUD21.csv").write_text("real data")
    before = contents(tmp_path)
    with pytest.raises(AvertedError, match=r"INFLUD21\.csv, which the simulator did not write"):
        simulate(tmp_path, World(people=100), identity="open", file_format="csv")
    assert contents(tmp_path) == before


def test_a_small_disk_or_a_file_for_a_folder_is_refused(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    with pytest.raises(AvertedError, match="Cannot write"):
        simulate(tmp_path / "file", World(people=10), identity="open", file_format="csv")
    usage = shutil.disk_usage(tmp_path)._replace(free=10**6)
    monkeypatch.setattr(shutil, "disk_usage", lambda _: usage)
    with pytest.raises(AvertedError, match="GB free"):
        simulate(tmp_path / "new", World(), identity="open", file_format="csv")
    assert not (tmp_path / "new").exists()


@pytest.mark.parametrize(
    ("setting", "named"),
    [
        ({"people": 0}, "people"),
        ({"seed": -1}, "seed"),
        ({"constant_effectiveness": 80}, "constant_effectiveness"),
        ({"states": ("SP", "ZZ")}, "ZZ"),
        ({"states": ("SP",), "epidemic_scale": {"AM": 2}}, "AM"),
    ],
)
def test_a_wrong_setting_is_named(simulation, setting, named):
    with pytest.raises(AvertedError, match=named):
        simulation(**setting)


@pytest.mark.parametrize("file_format", ["csv", "parquet"])
def test_a_world_with_no_doses_and_no_cases_still_has_every_file(simulation, file_format):
    empty = simulation("named", file_format, people=1, risk_scale=0)
    assert empty.read("INFLUD*").empty
    assert empty.read("sipni*").empty
    assert empty.truth["events"]["death"]["without_vaccine"] == 0
