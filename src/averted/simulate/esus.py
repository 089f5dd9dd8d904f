"""e-SUS Notifica: one row per notification of flu-like illness."""

import numpy as np
import pyarrow as pa

from averted.simulate.batch import Batch
from averted.simulate.chance import pick
from averted.simulate.columns import codes, labels
from averted.simulate.days import EXTRACT, age_on, as_dates
from averted.simulate.output import Dialect, Output
from averted.simulate.places import with_check_digit

# Far fewer than in life, to keep the file small.
_MILD_PER_ADMISSION = 2
_CLASSES = (
    "Confirmado Laboratorial",
    "Confirmado Clínico-Epidemiológico",
    "Confirmação Laboratorial",
    "Descartado",
    "Síndrome Gripal Não Especificada",
)
_COURSES = ("Cura", "Internado", "Óbito", "Cancelado")


def write_esus(output: Output, suffix: str, batch: Batch) -> tuple[np.ndarray, np.ndarray]:
    """Notifies each COVID admission, and mild cases of like age, place and date.

    Returns the state and the day of onset of each confirmed case.
    """
    rng = batch.stream("esus")
    people, cases = batch.people, batch.cases
    severe = np.flatnonzero(cases.covid)
    mild = np.repeat(severe, rng.poisson(_MILD_PER_ADMISSION, len(severe)))
    confirmed = np.concatenate([severe, mild])
    every = np.ones(len(confirmed), dtype=bool)
    cancelled = confirmed[batch.plant(rng, "cancelled_notification", every)]
    unconfirmed = confirmed[batch.plant(rng, "unconfirmed_notification", every)]
    model = np.concatenate([confirmed, cancelled, unconfirmed])
    kind = np.repeat(range(4), [len(rows) for rows in (severe, mild, cancelled, unconfirmed)])
    size, who = len(model), cases.who[model]
    shifted = cases.onset[model] + (kind > 0) * rng.integers(-5, 6, size)
    onset = np.clip(shifted, np.maximum(people.birth[who], 0), EXTRACT)
    verdict = np.where(kind == 3, 3 + pick(rng, [3, 1], size), pick(rng, [8, 1, 1], size))
    course = np.select([kind == 0, kind == 2], [1 + cases.dies[model], 3], 0)
    table = pa.table(
        {
            "dataNotificacao": as_dates(np.minimum(onset + rng.poisson(3, size), EXTRACT)),
            "dataInicioSintomas": as_dates(onset),
            "idade": codes(age_on(onset, people.birth[who])),
            "sexo": labels(["Masculino", "Feminino"], people.female[who]),
            "estado": labels(batch.places.names, people.state[who]),
            "estadoIBGE": batch.places.codes[people.state[who]],
            "municipioIBGE": with_check_digit(people.municipality[who]),
            "evolucaoCaso": labels(_COURSES, course),
            "classificacaoFinal": labels(_CLASSES, verdict),
        }
    )
    output.append(f"esus_notifica.{suffix}", table.take(rng.permutation(size)), Dialect(";"))
    batch.recorded["esus_confirmed"] += len(confirmed)
    return people.state[who[kind < 2]], onset[kind < 2]
