"""Tiny made-up registry files."""

from datetime import date, timedelta


def _table(header, rows):
    return "".join(f"{line}\n" for line in [header, *rows]).encode()


def dose(n, state="AC"):
    return {
        "paciente_id": f"{n:064x}",
        "vacina_dataAplicacao": f"{date(2020, 12, 20) + timedelta(n * 7 % 400)}T00:00:00.000Z",
        "paciente_idade": 20 + n % 60,
        "paciente_endereco_uf": state,
        "estabelecimento_uf": state,
        "vacina_descricao_dose": "1ª Dose",
        "vacina_codigo": "86",
    }


def sipni(people, state="AC"):
    rows = (";".join(map(str, dose(n, state).values())) for n in people)
    return _table(";".join(dose(0)), rows)


def sivep(cases, year=2021):
    return _table(
        "DT_SIN_PRI;NU_IDADE_N;TP_IDADE;SG_UF;CLASSI_FIN;PCR_SARS2;HOSPITAL;EVOLUCAO",
        (f"{13 + n % 16}/{1 + n % 11:02}/{year};{n % 97};3;AC;5;1;1;1" for n in cases),
    )


def esus(cases):
    """Many people share a day and an age, as in the real files."""
    return _table(
        "dataInicioSintomas;classificacaoFinal;evolucaoCaso;idade;estadoIBGE",
        (f"2021-03-{1 + n % 5:02};Confirmado Laboratorial;Cura {n};{30 + n % 3};12" for n in cases),
    )


def sim(deaths):
    return _table(
        "DTOBITO;IDADE;CODMUNRES;CAUSABAS",
        (f"{1 + n % 28:02}032021;4{n % 97:02};120040;B342" for n in deaths),
    )
