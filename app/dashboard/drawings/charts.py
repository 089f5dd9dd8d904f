"""Charts, as plain Vega-Lite: Altair and pandas would add a second to the first page."""

from dataclasses import dataclass
from datetime import date
from functools import partial
from itertools import cycle, islice
from typing import Any

from ..language import Language, Row, Unit, has_number, natural_order
from ..markup import Html, tag
from . import Spec

# Okabe and Ito's palette for colour-blind readers. Dashes and shapes repeat what colour says.
_COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"]
_DASHES = [[1, 0], [7, 3], [2, 2], [9, 3, 2, 3], [12, 4]]
_SHAPES = ["circle", "square", "triangle-up", "diamond", "cross", "triangle-down"]
_INK = "#31333F"
_GRID = "#E9ECF0"
# An effectiveness has no lower limit, and one wide interval would flatten all the others.
_LOWEST_PERCENT = -1


@dataclass(frozen=True)
class Curves:
    """Lines with bands. A text `x` is a run of classes, drawn as points with error bars."""

    x: str
    axis: str
    series: str = ""
    observed: str = ""
    unit: Unit = "count"

    def draw(self, rows: list[Row], language: Language) -> Html | Spec:
        if not self.observed and not any(has_number(row["estimate"]) for row in rows):
            return tag("div", language.text("no_estimates"), kind="about")
        x, is_classes = self._x(rows, language), isinstance(rows[0][self.x], str)
        points = [self._point(row, language) for row in rows]
        style = partial(_style, self.series, rows, language)
        colour = {"color": style(_COLOURS)}
        y = partial(_measure, language.column(self.axis), self.unit, points)
        tooltip = {"tooltip": {"field": "tip"}}
        if is_classes:
            colour["xOffset"] = {"field": "series", "sort": colour["color"]["scale"]["domain"]}
            band: Spec = {"type": "rule", "strokeWidth": 1.5}
            dots = {"type": "point", "filled": True, "size": 70, "opacity": 1}
            marks = {"shape": style(_SHAPES)}
        else:
            band = {"type": "area", "opacity": 0.16}
            dots = {"type": "point", "filled": True, "size": 120, "opacity": 0}
            marks = {}
            if self.series:
                colour["color"]["legend"] |= {"symbolType": "stroke", "symbolSize": 700}
        dashes = {} if is_classes else {"strokeDash": style(_DASHES)}
        layers = [
            _layer({"type": "line", "strokeWidth": 2}, y=y("value"), **colour, **dashes),
            _layer(band, y=y("low"), y2={"field": "high"}, **colour),
            _layer(dots, y=y("value"), **colour, **marks, **tooltip),
        ]
        if self.observed:
            dot = {"type": "point", "size": 14 if len(rows) < 1000 else 5, "strokeWidth": 0}
            name = {"datum": language.column(self.observed), "scale": {"range": [_INK]}}
            fill = name | {"legend": {"title": None, "symbolStrokeWidth": 0, "symbolSize": 40}}
            layers.insert(2, _layer(dot | {"opacity": 0.55}, y=y("observed"), fill=fill, **tooltip))
            # Hover targets would otherwise share the observations' fill scale.
            layers[-1]["mark"] = dots | {"filled": False, "strokeWidth": 8, "size": 20}
        return _chart(points, {"x": x}, layers, 320, language)

    def _x(self, rows: list[Row], language: Language) -> Spec:
        first, title = rows[0][self.x], language.column(self.x)
        if isinstance(first, date):
            days = (max(row[self.x] for row in rows) - min(row[self.x] for row in rows)).days
            axis: Spec = {"format": "%d %b %Y", "tickCount": 6}
            if days > 150:
                ticks = {"interval": "month", "step": 1 if days < 300 else 2 if days < 600 else 3}
                axis = {"format": "%b %Y", "tickCount": ticks}
            scale = {"type": "utc"}
            return {"field": "x", "type": "temporal", "scale": scale, "axis": axis, "title": None}
        if isinstance(first, str):
            order = _labels(self.x, rows, language)
            return {"field": "x", "sort": order, "axis": {"labelAngle": 0}, "title": title}
        return {"field": "x", "type": "quantitative", "title": title}

    def _point(self, row: Row, language: Language) -> Row:
        x = row[self.x]
        when = language.day(x) if isinstance(x, date) else language.label(self.x, x)
        point = _point(row, self.series, self.unit, language)
        tip = [when, point["series"], point["text"]]
        if self.observed:
            point["observed"] = _finite(row[self.observed])
            seen = language.number(row[self.observed], self.unit)
            tip.append(f"{language.column(self.observed)}: {seen}")
        x = x.isoformat() if isinstance(x, date) else when if isinstance(x, str) else x
        return point | {"x": x, "tip": " · ".join(filter(None, tip))}


@dataclass(frozen=True)
class Intervals:
    """A dot and its interval for each row, in the rows' order, with the figures beside."""

    by: tuple[str, ...]
    axis: str
    series: str = ""
    unit: Unit = "count"
    most: int = 60

    def draw(self, rows: list[Row], language: Language) -> Spec:
        is_cut, rows = len(rows) > self.most, rows[: self.most]
        points = [
            _point(row, self.series, self.unit, language)
            | {"y": " · ".join(language.label(c, row[c]) for c in self.by if row[c] is not None)}
            for row in rows
        ]
        style = partial(_style, self.series, rows, language)
        colour, title = style(_COLOURS), language.column(self.axis)
        if is_cut:
            title += f" ({language.text('first_only', shown=self.most)})"
        x = partial(_measure, title, self.unit, points)
        dot = {"type": "point", "filled": True, "size": 80, "opacity": 1}
        beside = {"type": "text", "align": "left", "dx": 12, "fontSize": 12, "color": _INK}
        layers = [
            _layer(
                {"type": "rule", "strokeWidth": 2}, x=x("low"), x2={"field": "high"}, color=colour
            ),
            _layer(dot, x=x("value"), color=colour, shape=style(_SHAPES)),
            _layer(beside, x={"value": "width"}, text={"field": "text"}),
        ]
        names, series = list(dict.fromkeys(p["y"] for p in points)), colour["scale"]["domain"]
        shared = {"y": _names(names), "yOffset": {"field": "series", "sort": series}}
        return _chart(points, shared, layers, len(names) * (18 * len(series) + 10), language)


@dataclass(frozen=True)
class Bars:
    """A bar for each row, for counts and other figures that have no interval."""

    by: str
    value: str
    series: str = ""
    unit: Unit = "count"

    def draw(self, rows: list[Row], language: Language) -> Spec:
        points: list[Row] = [
            {
                "y": language.label(self.by, row[self.by]),
                "value": _finite(row[self.value]),
                "text": language.number(row[self.value], self.unit),
                "series": language.label(self.series, row[self.series]) if self.series else "",
            }
            for row in rows
        ]
        x = _measure(language.column(self.value), self.unit, points, "value")
        beside = {"type": "text", "align": "left", "dx": 12, "fontSize": 12, "color": _INK}
        layers = [
            _layer({"type": "bar"}, x=x, color=_style(self.series, rows, language, _COLOURS)),
            _layer(beside, x={"value": "width"}, text={"field": "text"}),
        ]
        names = list(dict.fromkeys(point["y"] for point in points))
        return _chart(points, {"y": _names(names)}, layers, 24 * len(names), language)


def _finite(value: Any) -> float | None:
    return float(value) if has_number(value) else None


def _point(row: Row, series: str, unit: Unit, language: Language) -> Row:
    return {
        "value": _finite(row["estimate"]),
        "low": _finite(row["ci_low"]),
        "high": _finite(row["ci_high"]),
        "text": language.estimate(row, unit),
        "series": language.label(series, row[series]) if series else "",
    }


def _labels(column: str, rows: list[Row], language: Language) -> list[str]:
    values = sorted({row[column] for row in rows}, key=partial(natural_order, column))
    return [language.label(column, value) for value in values]


def _style(series: str, rows: list[Row], language: Language, choices: list[Any]) -> Spec:
    domain = _labels(series, rows, language) if series else [""]
    scale = {"domain": domain, "range": list(islice(cycle(choices), len(domain)))}
    return {"field": "series", "scale": scale, "legend": {"title": None} if series else None}


def _names(names: list[str]) -> Spec:
    axis = {"labelLimit": 340, "ticks": False, "domain": False, "labelPadding": 8}
    return {"field": "y", "scale": {"domain": names}, "axis": axis, "title": None}


def _measure(title: str, unit: Unit, points: list[Row], field: str) -> Spec:
    scale: Spec = {"zero": True}
    if unit == "percent" and any((p.get("low") or 0) < _LOWEST_PERCENT for p in points):
        scale = {"domain": [_LOWEST_PERCENT, 1], "clamp": True}
    axis: Spec = {"format": ".0%" if unit == "percent" else ",.10~r", "tickCount": 5}
    axis["gridColor"] = {"condition": {"test": "datum.value === 0", "value": _INK}, "value": _GRID}
    return {"field": field, "type": "quantitative", "title": title, "scale": scale, "axis": axis}


def _layer(mark: Spec, **encoding: Spec) -> Spec:
    return {"mark": mark, "encoding": encoding}


def _chart(
    points: list[Row], shared: Spec, layers: list[Spec], height: int, language: Language
) -> Spec:
    text = {"labelFontSize": 13, "titleFontSize": 13, "labelColor": _INK, "titleColor": _INK}
    return {
        # Data at the top level would pass through pandas.
        "layer": [{"data": {"values": points}, "encoding": shared, "layer": layers}],
        "height": height,
        "autosize": {"type": "fit-x", "contains": "padding"},
        "config": {
            "locale": language.chart_locale,
            "font": '"Source Sans", sans-serif',
            "view": {"stroke": None},
            "axis": text | {"titleFontWeight": "normal", "gridColor": _GRID},
            "legend": text | {"orient": "top", "labelLimit": 400, "symbolOpacity": 1},
            "title": {"anchor": "end", "fontSize": 11, "color": "#8a4b00", "offset": 0},
        },
    }
