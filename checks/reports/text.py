"""The report as plain text, for a terminal."""

from checks.reports.report import Report
from checks.sheet import Result


def report_text(result: Result) -> str:
    report = Report(result, html=False)
    lines = [report.heading, "=" * len(report.heading)]
    lines += [f"{result.status_label.upper()}. {report.verdict}"] if report.judges else []
    lines += [f"  {field or 'calculation'}: {message}" for field, message in result.errors.items()]
    if not result.errors:
        lines += [str(result.basis), *_summary(report), *_comparison(report), *_solution(report), *_closing(report)]
    return "\n".join(lines).replace("\u00a0", " ").replace("\u202f", " ")


def _summary(report: Report) -> list[str]:
    lines = ["", *(f"  {title:<60} {name:<20}{value:>15}" for title, name, value in report.loads_found)]
    for group in report.summary + report.unloaded:
        lines.append(group.title)
        lines += [
            f"  {row.title:<37} {row.clause:<14}{row.required:>15}{row.available:>15}{row.ratio:>8}".rstrip()
            for row in group.rows
        ]
    return lines + [line for title, body in report.foremost for line in ("", title.upper(), body)]


def _comparison(report: Report) -> list[str]:
    if not (comparison := report.comparison):
        return []
    lines = ["", "EDITIONS COMPARED", comparison.caption]
    lines += [f"  {column.name}: {column.verdict}" for column in comparison.columns]
    for group in comparison.groups:
        for title, cells in group.rows:
            lines.append(f"{group.title}: {title}")
            lines += [
                f"  {column.name:<12}{cell.value:>15}{cell.change:>9}  {cell.clause}".rstrip()
                for column, cell in zip(comparison.columns, cells, strict=True)
                if cell.value
            ]
    return lines + [f"  - {reason}" for reason in comparison.reasons]


def _solution(report: Report) -> list[str]:
    lines = ["", "GIVEN", *(f"  {number}. {given}" for number, given in enumerate(report.given, 1))]
    lines += ["", "LINKED INPUTS"] if report.links else []
    lines += [f"  {link.label}: {link.source}{f' = {value}' if value else ''}" for link, value in report.links]
    lines += ["", "REQUIRED", f"  {report.required}", "", "SOLUTION"]
    lines += [f"  {report.conventions}"] if report.conventions else []
    for number, (title, clause, body) in enumerate(report.parts, 1):
        lines += ["", f"{number}. {title}{f' ({clause})' if clause else ''}", body]
    return lines


def _closing(report: Report) -> list[str]:
    lists = {
        "NOT COVERED": [f"{name}: {reason}" for name, reason, _ in report.not_covered],
        "ASSUMPTIONS AND NOTES": report.notes,
        "NOT CHECKED": report.not_checked,
        "UNCONFIRMED: CHECK AGAINST THE BOOK": list(dict.fromkeys(doubt.name for doubt in report.doubts)),
    }
    return [line for title, items in lists.items() if items for line in ("", title, *(f"  - {item}" for item in items))]
