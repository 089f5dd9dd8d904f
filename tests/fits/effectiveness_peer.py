"""The full Poisson model, with one intercept per stratum, sampled by JAGS."""

import subprocess

import numpy as np
import pandas as pd

CHAINS = 2
# The intercepts' prior is flat in effect, as integrating them out assumes.
MODEL = """
model {
  for (i in 1:length(events)) {
    events[i] ~ dpois(exposure[i] * exp(baseline[stratum[i]] + effect[term[i]]))
  }
  for (s in 1:max(stratum)) { baseline[s] ~ dnorm(0, 1.0E-6) }
  effect[1] <- 0
  for (k in 2:max(term)) { effect[k] ~ dnorm(0, 0.01) }
}
"""


def sample_jags(cells, folder, *, burn_in, draws):
    """Log rate ratios as chain x draw x term, with the terms in sorted order."""
    stratum = pd.factorize(cells["stratum"], sort=True)[0] + 1
    term = pd.factorize(cells["term"], sort=True)[0] + 2
    totals = cells.groupby(stratum)[["events", "exposure"]].sum()
    crude = np.log((totals["events"] + 0.5) / totals["exposure"])

    def vectors(**values):
        return "".join(f"{name} <- c({','.join(map(str, v))})\n" for name, v in values.items())

    (folder / "model.bug").write_text(MODEL)
    (folder / "data.R").write_text(
        vectors(events=cells["events"], exposure=cells["exposure"], stratum=stratum, term=term)
    )
    script = ['model in "model.bug"', 'data in "data.R"', f"compile, nchains({CHAINS})"]
    for chain in range(1, CHAINS + 1):
        (folder / f"start{chain}.R").write_text(
            vectors(baseline=crude)
            + f'.RNG.name <- "base::Mersenne-Twister"\n.RNG.seed <- {chain}\n'
        )
        script.append(f'parameters in "start{chain}.R", chain({chain})')
    script += ["initialize", f"update {burn_in}", "monitor effect", f"update {draws}", "coda *"]
    (folder / "script").write_text("\n".join([*script, "exit\n"]))
    subprocess.run(["jags", "script"], cwd=folder, check=True, capture_output=True)
    return np.stack(
        [
            np.loadtxt(folder / f"CODAchain{chain}.txt")[:, 1].reshape(-1, draws)[1:].T
            for chain in range(1, CHAINS + 1)
        ]
    )
