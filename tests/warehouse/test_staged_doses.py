"""The cleaning of each dose's birth date and municipality, against the rules in plain Python."""

from datetime import date, timedelta
from itertools import product

from support.sql_models import loaded, write_rows

DAY = date(2021, 6, 15)
DOSE = {
    "paciente_id": "a",
    "paciente_idade": 65,
    "paciente_endereco_uf": "SP",
    "vacina_dataAplicacao": DAY,
    "vacina_descricao_dose": "1ª Dose",
    "vacina_codigo": 85,
}


def staged(models, folder, rows, column):
    """The column's value for each row, in order."""
    write_rows(
        folder / "doses.csv", [DOSE | row | {"paciente_id": n} for n, row in enumerate(rows)]
    )
    warehouse = loaded(models, folder)
    query = f"""select staged.{column} from {warehouse.relation("stg_sipni__doses")} as staged
        inner join landing.sipni using (person_key) order by line"""
    return [value for (value,) in warehouse.connection.sql(query).fetchall()]


def naive_birth(age, days_lived):
    recorded = None if days_lived is None or days_lived < 0 else DAY - timedelta(days_lived)
    if age is None or age > 120:
        return recorded if recorded and days_lived <= 121 * 365 else None
    if recorded and (age - 1) * 365 <= days_lived <= (age + 2) * 366:
        return recorded
    return DAY - timedelta(int((age + 0.5) * 365.25))


def test_a_birth_date_stands_unless_the_age_contradicts_it(models, tmp_path):
    ages = [0, 1, 2, 65, 119, 120, 121]
    people = [(age, age * 365 + days) for age in ages for days in range(-370, 860)]
    people += [(age, None) for age in ages] + [(None, days) for days in (-1, 0, 44165, 44166)]
    rows = [
        {
            "paciente_idade": age,
            "paciente_dataNascimento": None if days is None else DAY - timedelta(days),
        }
        for age, days in people
    ]
    assert staged(models, tmp_path, rows, "birth_date") == [naive_birth(*p) for p in people]


def test_a_municipality_outside_its_state_gives_way_to_the_state(models, tmp_path):
    codes = [349999, 350000, 355030, 359999, 360000, None]
    rows = [
        {"paciente_endereco_uf": state, "paciente_endereco_coIbgeMunicipio": code}
        for state, code in product(["SP", None], codes)
    ]
    in_the_state = [350000, 350000, 355030, 359999, 350000, 350000]
    assert staged(models, tmp_path, rows, "municipality") == in_the_state + codes
