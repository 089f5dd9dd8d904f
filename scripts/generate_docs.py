"""Write docs/marts.md from the marts' YAML, and docs/settings.md from dbt_project.yml."""

import re
import textwrap
from itertools import takewhile
from pathlib import Path

import yaml

ROOT = Path(__file__).parents[1]

_STAMP = "<!-- Written by `python scripts/generate_docs.py` from {}. Edit that, not this. -->"
_DOC_BLOCK = re.compile(r"{%-?\s*docs\s+(\w+)\s*-?%}(.*?){%-?\s*enddocs\s*-?%}", re.DOTALL)
_DOC_CALL = re.compile(r"""{{\s*doc\(\s*['"](\w+)['"]\s*\)\s*}}""")

_MARTS = """\
The tables of `marts.duckdb`. They hold aggregates only. Proportions are fractions, intervals are
95%, and a mart whose source was not loaded is empty: `analysis_status` says what it needs.
[Queries](queries.md) shows how to read them."""

_SETTINGS = """\
Every study choice has a default, listed below. To change some for a workspace, write them in
its `study.yml`:

```yaml
states: [SP, RJ]
counterfactual_end: 2021-06-27
seirs_ranges:
  immunity_days: [180, 365]
```

To change them for one build, give `--vars` to `averted build` or `dbt build`, as in
`--vars '{seed: 2}'`.

- `--vars` overrides `study.yml`, which overrides the defaults.
- A mapping merges with the one it overrides, one level deep: above, the other `seirs_ranges` keep
  their defaults. An entry that you name, such as a scenario, is replaced whole, and so is a list.
- An unknown name or an impossible value stops the build. The mart `build_settings` records the
  choices that a build used.
- The workspace is the folder given with `-w`, else the one in the environment variable
  `AVERTED_WORKSPACE`, else `./workspace`. Plain `dbt` has no `-w`, so use the variable."""

# Blank lines part the vars into groups. A group takes the title of the setting that it holds.
_TITLES = {
    "states": "All analyses",
    "counterfactual_start": "Counterfactual regression",
    "study_start": "Linkage, effectiveness and averted events",
    "max_stay_days": "Hospital stays",
    "burden_first_year": "Burden of disease",
    "seirs_start": "Transmission model",
    "memory_limit": "The machine",
}


def pages(root: Path) -> dict[Path, str]:
    return {
        root / "docs" / "marts.md": _page("Marts", "models/marts", _MARTS, *_marts(root)),
        root / "docs" / "settings.md": _page(
            "Settings", "dbt_project.yml", _SETTINGS, *_settings(root)
        ),
    }


def _page(title: str, source: str, *blocks: str) -> str:
    return "\n\n".join([f"# {title}", _STAMP.format(source), *blocks]) + "\n"


def _marts(root: Path) -> list[str]:
    doc_blocks = {
        name: text
        for path in (root / "models").rglob("*.md")
        for name, text in _DOC_BLOCK.findall(path.read_text(encoding="utf-8"))
    }

    def described(entry: dict[str, str]) -> str:
        text = _DOC_CALL.sub(lambda call: doc_blocks[call[1]], entry["description"])
        return " ".join(text.split())

    index, sections = [], []
    for path in sorted((root / "models" / "marts").rglob("*.yml")):
        models = yaml.safe_load(path.read_text(encoding="utf-8")).get("models", [])
        if models:
            index.append([path.stem, ", ".join(f"[{m['name']}](#{m['name']})" for m in models)])
        for model in models:
            rows = [[f"`{c['name']}`", c["data_type"], described(c)] for c in model["columns"]]
            sections += [
                f"## {model['name']}",
                textwrap.fill(described(model), 100, break_on_hyphens=False),
                _table(["Column", "Type", "Meaning"], rows),
            ]
    return [_table(["Topic", "Marts"], index), *sections]


def _settings(root: Path) -> list[str]:
    lines = (root / "dbt_project.yml").read_text(encoding="utf-8").splitlines()
    inside = takewhile(lambda line: not line[:1].strip(), lines[lines.index("vars:") + 1 :])
    blocks = []
    for group in textwrap.dedent("\n".join(inside)).strip().split("\n\n"):
        entries = _commented(group)
        if title := next((_TITLES[name] for name in entries if name in _TITLES), None):
            blocks.append(f"## {title}")
        rows, mappings = [], []
        for name, (meaning, source) in entries.items():
            if "\n" in source:
                mappings.append(source)
            default = "below" if "\n" in source else f"`{source.partition(':')[2].strip()}`"
            rows.append([f"`{name}`", default, meaning])
        blocks.append(_table(["Setting", "Default", "Meaning"], rows))
        if mappings:
            blocks.append("\n".join(["```yaml", *mappings, "```"]))
    return blocks


def _commented(group: str) -> dict[str, tuple[str, str]]:
    """Each setting's comment and its YAML as written."""
    entries = {}
    pattern = r"^((?:#.*\n)*)((\w+):.*(?:\n .*)*)"
    for comment, source, name in re.findall(pattern, group, re.MULTILINE):
        if not comment:
            raise SystemExit(f"dbt_project.yml: {name} needs a comment above it.")
        entries[name] = (" ".join(line.lstrip("# ") for line in comment.splitlines()), source)
    return entries


def _table(header: list[str], rows: list[list[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(
        "| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |" for line in lines
    )


def main() -> None:
    for page, contents in pages(ROOT).items():
        page.write_text(contents, encoding="utf-8")
        print(f"Wrote {page.relative_to(ROOT)}")


if __name__ == "__main__":
    main()
