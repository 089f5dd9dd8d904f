"""One batch of the cohort with all that befalls it, as the registries' writers receive it."""

from collections import Counter
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.random import Generator

from averted.simulate.chance import happens, stream
from averted.simulate.days import NEVER
from averted.simulate.illness import Admissions, Illness, make_illness
from averted.simulate.people import People, make_people
from averted.simulate.places import Places
from averted.simulate.stays import Stays, make_stays
from averted.simulate.world import World

BATCH_PEOPLE = 400_000


@dataclass(frozen=True)
class Batch:
    world: World
    places: Places
    number: int
    people: People
    illness: Illness
    stays: Stays
    # Filled in by the writers.
    dirt: Counter[str] = field(default_factory=Counter)
    recorded: Counter[str] = field(default_factory=Counter)

    @property
    def cases(self) -> Admissions:
        return self.illness.admissions

    def stream(self, purpose: str) -> Generator:
        return stream(self.world.seed, purpose, self.number)

    def plant(self, rng: Generator, fault: str, eligible: np.ndarray) -> np.ndarray:
        """Choose, and count, which of the eligible get a fault named in Dirt."""
        chosen = eligible & happens(rng, getattr(self.world.dirt, fault), len(eligible))
        self.dirt[fault] += int(chosen.sum())
        return chosen


def make_batch(world: World, places: Places, number: int) -> Batch:
    size = min(BATCH_PEOPLE, world.people - number * BATCH_PEOPLE)
    people = make_people(world, places, number, size)
    illness = make_illness(world, places, people, number)
    cases = illness.admissions
    stays = make_stays(world.seed, people, cases, number)
    death = np.full(size, NEVER)
    death[cases.who[cases.dies]] = stays.ended[cases.dies]
    people = replace(people, dose_day=np.where(people.dose_day > death, NEVER, people.dose_day))
    return Batch(world, places, number, people, illness, stays)
