import pytest

ROWS = "select year, state, municipality, sex, age_from, age_to, people from landing.population"
TABNET = """ Projeção da População das Unidades da Federação por sexo e grupos de idade: 2000-2030
População residente por Unidade da Federação e Faixa Etária
Sexo: Feminino
Período:2021
"Unidade da Federação";"Menor 1 ano";"1 a 79 anos";"80 anos e mais";"Total"
"11 Rondônia";100;2.000;-;2.100
"12 Acre";300;400;50;750
"Total";400;2.400;50;2.850
 Fonte: IBGE; Diretoria de Pesquisas, 2018
"""


def test_tabnet_with_its_titles_and_footer(zone):
    zone.load("A1234.csv", TABNET.encode("latin-1"))
    assert zone.query(f"{ROWS} where state = 'RO' order by line") == [
        (2021, "RO", None, "F", 0, 0, 100),
        (2021, "RO", None, "F", 1, 79, 2000),
        (2021, "RO", None, "F", 80, None, 0),
    ]
    assert sum(zone.column("population", "people")) == 2850


def test_tabnet_by_municipality(zone):
    zone.load(
        "a.csv", "Município;0 a 59 anos;60 anos e mais\n110001 Alta Floresta;7;3\nTotal;7;3\n"
    )
    assert zone.query(ROWS) == [
        (None, "RO", 110001, "all", 0, 59, 7),
        (None, "RO", 110001, "all", 60, None, 3),
    ]


def test_bare_ages_run_up_to_the_next(zone):
    zone.load("pop_2020.csv", "Idade,SP,RJ\nTotal,60,6\n0,10,1\n40,20,2\n80,30,3\n")
    assert zone.query(f"{ROWS} where state = 'SP' order by line") == [
        (2020, "SP", None, "all", 0, 39, 10),
        (2020, "SP", None, "all", 40, 79, 20),
        (2020, "SP", None, "all", 80, None, 30),
    ]


def test_a_plain_table_loses_its_totals(zone):
    result = zone.load(
        "a.csv",
        "state,year,sex,age_group,people\n"
        "SP,2021,F,0-79,100\nSP,2021,F,80+,20\nSP,2021,F,all,120\nSP,2021,M,0-79,90\n"
        "SP,2021,all,0-79,190\nBR,2021,F,80+,20\n",
    )
    assert zone.column("population", "people") == [100, 20, 90]
    assert result.rows_read == 3


def test_a_missing_year_is_said(zone):
    result = zone.load("a.csv", "state,age_from,age_to,population\nSP,0,,5\n")
    assert "year" in result.detail
    assert zone.query(ROWS) == [(None, "SP", None, "all", 0, None, 5)]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (TABNET.replace(";400;50;750", ";900;50;750"), "line 7 gives a total of 750"),
        (TABNET.replace('"12 Acre";300;400;50;750\n', ""), "places add up to"),
        ("state,age_group,people\nSP,60-69,1\nSP,60+,2\n", "line 3 counts ages"),
        ("state,age_group,people\nBR,60-69,1\n", "whole country"),
        ("Idade,SP,RJ,Baia\n0,1,2,3\n", "column Baia has numbers"),
        ("municipality,age_group,people\n990001,60-69,1\n", "line 2 names no state"),
    ],
)
def test_a_table_that_contradicts_itself_fails(zone, text, cause):
    result = zone.load("a.csv", text)
    assert result.action == "failed"
    assert cause in result.detail


def test_tables_from_different_publishers_are_both_kept(zone):
    zone.load("ibge.csv", "state,year,age_group,people\nSP,2021,0+,5\n")
    zone.load("ministry.csv", "state,year,age_group,people\nSP,2021,0+,6\n")
    assert zone.files() == ["ibge.csv", "ministry.csv"]
