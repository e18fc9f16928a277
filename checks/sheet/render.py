"""The solution's entries as HTML or as plain text."""

from html import escape

from checks.sheet.equation import Formula
from checks.sheet.prose import Prose, render
from checks.sheet.substitute import condition_terms, equation_terms
from checks.sheet.trace import Comparison, Entry, Figure, Heading, Line, Step, Table
from checks.sheet.verdict import exceeds
from materials.units import Units

_SHORT_TABLE = 8  # With no more rows than this, it is not split between sheets.


def _label(formula: Formula) -> str:
    return f"{formula.label} ({formula.number})".strip() if formula.number else formula.label


def _ratio_outcome(step: Step) -> tuple[str, bool]:
    return ("> 1, not OK", False) if exceeds(step.value) else ("≤ 1, OK", True)


def _mark(text: str, good: bool) -> str:
    return f" <b class={'ok' if good else 'ng'}>{escape(text)}</b>"


def _row(label: str, math: str) -> str:
    return f"<div class=e><span class=l>{escape(label)}</span>{math}</div>"


def _step_html(step: Step, units: Units, worked: bool = True) -> str:
    *working, result = equation_terms(step, units, html=True)
    outcome = _mark(*_ratio_outcome(step)) if step.is_ratio else ""
    return " =\u00a0".join([*working, f"<b>{result}</b>"] if worked else [*working[:1], result]) + outcome


def _step_text(step: Step, units: Units, worked: bool = True) -> str:
    terms = equation_terms(step, units, html=False)
    outcome = f" {_ratio_outcome(step)[0]}" if step.is_ratio else ""
    return " = ".join(terms if worked else [terms[0], terms[-1]]) + outcome


def entry_html(entry: Entry, units: Units) -> str:
    match entry:
        case Step():
            return _row(_label(entry.equation), _step_html(entry, units))
        case Line(steps, worked):
            return _row(_label(steps[0].equation), ";\u2003".join(_step_html(step, units, worked) for step in steps))
        case Comparison(condition, values, None):
            symbols, numbers = condition_terms(condition, values, units, html=True)
            return _row(_label(condition), f"{symbols}, since {numbers}")
        case Comparison(condition, values, met):
            symbols, numbers = condition_terms(condition, values, units, html=True)
            label = f"{condition.label} ({condition.clause})" if condition.clause else condition.label
            return _row(label, f"{symbols}: {numbers}," + _mark("met" if met else "not met", bool(met)))
        case Heading(title, clause):
            return f"<h4>{escape(title)}{f' <small>{escape(clause)}</small>' if clause else ''}</h4>"
        case Table(headers, rows):
            head = "".join(f"<th>{render(header, units, True)}</th>" for header in headers)
            body = "".join(
                f"<tr>{''.join(f'<td>{render(cell, units, True)}</td>' for cell in row)}</tr>" for row in rows
            )
            kind = '"data together"' if len(rows) <= _SHORT_TABLE else "data"
            return f"<table class={kind}><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>"
        case Figure(svg, caption):
            return f"<figure>{svg}<figcaption>{caption.render(units, True)}</figcaption></figure>"
        case Prose():
            return f"<p>{entry.render(units, True)}</p>"
    raise TypeError(entry)


def entry_text(entry: Entry, units: Units) -> str:
    match entry:
        case Step():
            return "    " + _step_text(entry, units)
        case Line(steps, worked):
            return "    " + "; ".join(_step_text(step, units, worked) for step in steps)
        case Comparison(condition, values, met):
            symbols, numbers = condition_terms(condition, values, units, html=False)
            if met is None:
                return f"    {symbols}, since {numbers}"
            return f"    {condition.label}: {symbols}: {numbers}, {'met' if met else 'not met'}"
        case Heading(title, clause):
            return f"  {title} ({clause})" if clause else f"  {title}"
        case Table(headers, rows):
            cells = [[render(cell, units, False) for cell in row] for row in (headers, *rows)]
            widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
            return "\n".join("    " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)
        case Figure(_, caption):
            return f"  [Figure: {caption.render(units, False)}]"
        case Prose():
            return "  " + entry.render(units, False)
    raise TypeError(entry)
