"""Invented names and CPFs, and the ways in which clerks get them wrong."""

import string
import unicodedata
from typing import Literal

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.random import Generator

from averted.simulate.batch import BATCH_PEOPLE, Batch
from averted.simulate.chance import happens
from averted.simulate.columns import fixed_width
from averted.simulate.names import MEN, SURNAMES, WOMEN

_WORDS = [*WOMEN.words, *MEN.words, *SURNAMES.words]
_PLAIN = [unicodedata.normalize("NFD", word).encode("ascii", "ignore").decode() for word in _WORDS]
_SPELLINGS = pa.array(_WORDS + _PLAIN)
_NO_WORD = -1
# The rows of a name.
_GIVEN, _SECOND_GIVEN, _MIDDLE_SURNAME, _LAST_SURNAME = range(4)
_UNKNOWN_MOTHER = pa.array(["IGNORADO", "NAO INFORMADO", None])
# Shares no factor with 10^9, so no two people get the same CPF.
_CPF_STRIDE = 387_420_489


class Identities:
    """The true names of a batch, as positions in the word list."""

    def __init__(self, batch: Batch) -> None:
        self._batch = batch
        rng, people = batch.stream("names"), batch.people
        self._name = _names(rng, people.female)
        self._mother = _names(rng, np.ones(len(people), dtype=bool))
        inherits = self._name[_MIDDLE_SURNAME] != _NO_WORD
        self._mother[_LAST_SURNAME] = np.where(
            inherits, self._name[_MIDDLE_SURNAME], self._name[_LAST_SURNAME]
        )

        # Neighbours in a batch share state and age group, so these namesakes are near misses.
        same_sex = np.append(False, people.female[1:] == people.female[:-1])
        chosen = happens(rng, 2 * batch.world.name_errors.namesake, len(people))
        even = np.arange(len(people)) % 2 == 0
        is_elder_twin = np.append(people.twin[1:], False)
        copies = same_sex & chosen & ~people.twin & ~is_elder_twin
        for namesakes in (np.flatnonzero(copies & even), np.flatnonzero(copies & ~even)):
            self._name[:, namesakes] = self._name[:, namesakes - 1]

        twins = np.flatnonzero(people.twin)
        self._mother[:, twins] = self._mother[:, twins - 1]
        self._name[_MIDDLE_SURNAME:, twins] = self._name[_MIDDLE_SURNAME:, twins - 1]
        # Some twins differ in their second given name alone.
        alike = twins[same_sex[twins] & (self._name[_SECOND_GIVEN, twins] != _NO_WORD)]
        self._name[_GIVEN, alike] = self._name[_GIVEN, alike - 1]
        batch.dirt.update(namesake=int(copies.sum()), twin_pairs=len(twins))

    def as_written(
        self, side: Literal["case", "registry"], who: np.ndarray
    ) -> tuple[pa.Array, pa.Array, pa.Array]:
        """Name, mother's name and CPF as one of the two registries has them."""
        batch, size = self._batch, len(who)
        rng = batch.stream(f"{side} names")

        def plant(fault: str, eligible: np.ndarray | bool = True) -> np.ndarray:
            rate = getattr(batch.world.name_errors, f"{side}_{fault}")
            chosen = eligible & happens(rng, rate, size)
            batch.dirt[f"{side}_{fault}"] += int(chosen.sum())
            return chosen

        own = self._name[:, who]
        own[_MIDDLE_SURNAME, plant("dropped_surname", own[_MIDDLE_SURNAME] != _NO_WORD)] = _NO_WORD
        plain, mixed_case = plant("no_accents"), plant("mixed_case")
        name = _mistype(rng, _spell(own, plain), plant("name_typo"))
        mother = _mistype(rng, _spell(self._mother[:, who], plain), plant("mother_typo"))
        name = pc.if_else(plant("placeholder_name"), "IGNORADO", name)
        placeholder = _UNKNOWN_MOTHER.take(rng.integers(len(_UNKNOWN_MOTHER), size=size))
        mother = pc.if_else(plant("unknown_mother"), placeholder, mother)
        name, mother = (pc.if_else(mixed_case, pc.utf8_title(n), n) for n in (name, mother))

        digits = _cpf_digits(batch.number * BATCH_PEOPLE + who, batch.world.seed)
        missing = plant("missing_cpf")
        filler = plant("placeholder_cpf", ~missing)
        digits[filler] = rng.choice([0, 1, 9], (filler.sum(), 1))
        wrong = np.flatnonzero(plant("invalid_cpf", ~missing & ~filler))
        # A slip in a check digit, which can never give another valid number.
        place = rng.integers(9, 11, len(wrong))
        digits[wrong, place] = (digits[wrong, place] + rng.integers(1, 10, len(wrong))) % 10
        cpf = fixed_width((digits + ord("0")).astype(np.uint8).tobytes(), 11)
        return name, mother, pc.if_else(missing, None, cpf)


def _names(rng: Generator, female: np.ndarray) -> np.ndarray:
    size = len(female)

    def given() -> np.ndarray:
        return np.where(female, WOMEN.draw(rng, size), len(WOMEN.words) + MEN.draw(rng, size))

    def surname() -> np.ndarray:
        return len(WOMEN.words) + len(MEN.words) + SURNAMES.draw(rng, size)

    words = np.array([given(), given(), surname(), surname()])
    for row, beside, share in ((_SECOND_GIVEN, _GIVEN, 0.4), (_MIDDLE_SURNAME, _LAST_SURNAME, 0.8)):
        words[row, ~happens(rng, share, size) | (words[row] == words[beside])] = _NO_WORD
    return words


def _spell(words: np.ndarray, plain: np.ndarray) -> pa.Array:
    parts = [
        _SPELLINGS.take(pa.array(row + len(_WORDS) * plain, mask=row == _NO_WORD)) for row in words
    ]
    return pc.binary_join_element_wise(*parts, " ", null_handling="skip")


def _mistype(rng: Generator, names: pa.Array, chosen: np.ndarray) -> pa.Array:
    """One slip anywhere in each chosen name, the first letters included; two in a fifth."""
    mask = pa.array(chosen)
    mistyped = []
    for name in names.filter(mask).to_pylist():
        once = _slip(rng, name)
        mistyped.append(_slip(rng, once) if rng.random() < 0.2 else once)
    return pc.replace_with_mask(names, mask, pa.array(mistyped, pa.string()))


def _slip(rng: Generator, name: str) -> str:
    kind, at, key = (rng.random(3) * (4, len(name) - 1, 26)).astype(int)
    letter = string.ascii_uppercase[key]
    this, following = name[at], name[at + 1]
    pair = (letter + following, following, letter + this + following, following + this)[kind]
    return name[:at] + pair + name[at + 2 :]


def _cpf_digits(serial: np.ndarray, seed: int) -> np.ndarray:
    base = (serial + 1 + seed % 1000 * 1_000_003) * _CPF_STRIDE % 10**9
    digits = np.zeros((len(serial), 11), dtype=np.int64)
    digits[:, :9] = base[:, None] // 10 ** np.arange(8, -1, -1) % 10
    for length in (9, 10):
        digits[:, length] = digits[:, :length] @ np.arange(length + 1, 1, -1) * 10 % 11 % 10
    return digits
