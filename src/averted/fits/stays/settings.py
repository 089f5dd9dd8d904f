"""The choices behind the hospital-stay model."""

from dataclasses import dataclass

from averted.errors import AvertedError


@dataclass(frozen=True)
class Settings:
    max_days: int
    min_stays: int
    poor_fit_distance: float
    draws: int
    seed: int

    def __post_init__(self) -> None:
        for name, least in (("max_days", 2), ("min_stays", 1), ("draws", 2), ("seed", 0)):
            value = getattr(self, name)
            if not isinstance(value, int) or value < least:
                raise AvertedError(
                    f"The hospital-stay setting {name} is {value!r}. "
                    f"Give a whole number of at least {least}."
                )
        distance = self.poor_fit_distance
        if not isinstance(distance, int | float) or not 0 < distance <= 1:
            raise AvertedError(
                f"The hospital-stay setting poor_fit_distance is {distance!r}. "
                "Give a fraction above 0 and up to 1, such as 0.05."
            )
