"""What analysis_status says of a page's analyses: what is missing, warnings and notes."""

import re

from .language import Language, Row, wording
from .markup import tag, write

# A remedy stays with the sentence before it.
_SENTENCE_END = re.compile(r"(?<=\.) (?=[A-Z0-9])(?!(?:Set|Load) )")
_WARNING = "Warning:"


def show_warnings(statuses: list[Row], language: Language) -> None:
    for row in statuses:
        for sentence in _sentences(row):
            if row["status"] == "done" and sentence.startswith(_WARNING):
                name = tag("b", _name(row, language) + ". ")
                write(name, tag("span", sentence, lang="en"), kind="notice warning")


def show_missing(statuses: list[Row], language: Language) -> None:
    """Each analysis that gave no result, why, and the files that would fill it."""
    missing = [row for row in statuses if row["status"] != "done"]
    if not missing:
        return
    reasons = [
        tag(
            "p",
            tag("b", language.text(row["status"], name=_name(row, language))),
            " " + _needs(row["detail"] or "", language),
        )
        for row in missing
    ]
    details = " ".join(row["detail"] or "" for row in missing)
    files = [
        tag("li", tag("code", source), ": " + description[language.position])
        for source, description in wording("sources")["files"].items()
        if f"({source})" in details or f"else {source}" in details
    ]
    remedy = [tag("p", language.text("fill_with")), tag("ul", *files)] if files else []
    write(*reasons, *remedy, kind="notice missing")


def show_notes(statuses: list[Row], language: Language) -> None:
    notes = [
        tag("div", tag("b", _name(row, language)), tag("ul", *sentences, lang="en"))
        for row in statuses
        if row["status"] == "done"
        and (sentences := [tag("li", s) for s in _sentences(row) if not s.startswith(_WARNING)])
    ]
    if notes:
        write(tag("h2", language.text("notes")), *notes, kind="notes")


def _name(row: Row, language: Language) -> str:
    return language.label("analysis", row["analysis"])


def _sentences(row: Row) -> list[str]:
    # The banner says so already.
    detail = (row["detail"] or "").removeprefix("Simulated data.").strip()
    return _SENTENCE_END.split(detail) if detail else []


def _needs(detail: str, language: Language) -> str:
    """The build's sentence on what it needs: translated if every phrase is known, else as it is."""
    phrases = {pair[0]: pair[language.position] for pair in wording("sources")["phrases"]}
    known = re.compile("|".join(rf"\b{re.escape(p)}(?!\w)" for p in sorted(phrases, key=len)[::-1]))
    if re.sub(r"\(\w+\)|\W", "", known.sub("", detail)):
        return detail
    return known.sub(lambda found: phrases[found[0]], detail)
