import pandas as pd
import pytest

from averted.simulate import Dirt, World, simulate


class Simulation:
    """A simulated folder, read back with pandas alone."""

    def __init__(self, folder, world, identity, file_format):
        self.folder = folder
        self.truth = simulate(folder, world, identity=identity, file_format=file_format)

    def read(self, pattern, sep=";"):
        frames = [
            pd.read_parquet(path, to_pandas_kwargs={"date_as_object": False})
            if path.suffix == ".parquet"
            else pd.read_csv(path, sep=sep, dtype=str)
            for path in sorted(self.folder.glob(pattern))
        ]
        return pd.concat(frames, ignore_index=True)

    def covid_cases(self):
        return self.read("INFLUD*").query("CLASSI_FIN == 5")


@pytest.fixture(scope="session")
def simulation(tmp_path_factory):
    def run(identity="keyed", file_format="parquet", **world):
        folder = tmp_path_factory.mktemp("simulated")
        return Simulation(folder, World(**world), identity, file_format)

    return run


@pytest.fixture(scope="session")
def clean(simulation):
    """One state, no faults, many events, and more people than one batch holds."""
    return simulation(
        people=410_000,
        states=("BA",),
        risk_scale=3,
        dirt=Dirt.none(),
        unknown_status=0,
        test_negative_fatality=0,
    )


@pytest.fixture(scope="session")
def dirty(simulation):
    return simulation("named", "csv", people=60_000, dirt=Dirt(malformed_row=0.0002))
