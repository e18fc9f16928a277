"""Run a calculation file."""

import json
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import Any

from checks.calculation_file import read_json
from checks.force_tables.layouts import AXIAL_SIGNS, DECIMAL_MARKS
from checks.linked_list import LinkedList, calculate_all
from checks.reports.span_csv import span_table_csv
from checks.reports.text import report_text
from checks.sheet import Result, Status
from config import start_django
from materials.errors import InputError
from materials.library.installed import installed_library

EXIT_STATUS = {Status.INVALID: 2, Status.FAIL: 1, Status.NOT_COVERED: 1}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="one calculation or a list, as JSON; - reads stdin")
    parser.add_argument(
        "--format", choices=("text", "json", "pdf", "csv"), default="text", help="csv is for a span table"
    )
    parser.add_argument("-o", "--output", type=Path, metavar="OUT", help="default: standard output, or FILE.pdf")
    parser.add_argument(
        "--forces", type=Path, metavar="TABLE", help="check the member against each row: CSV, TSV, xlsx"
    )
    parser.add_argument("--positive", choices=AXIAL_SIGNS, help="which is positive in the table's signed axial force")
    parser.add_argument("--decimal", choices=DECIMAL_MARKS, help="the table's decimal mark, if it is in doubt")


def execute(options: Namespace) -> int:
    from_stdin = str(options.file) == "-"
    many = False
    try:
        document = read_json(sys.stdin.buffer.read() if from_stdin else options.file.read_bytes())
        many = isinstance(document, list)
        if document == []:
            raise InputError("The list holds no calculation.")
    except InputError as error:
        results, many = [Result(errors={"file": str(error)})], False
    else:
        results = _results(document if many else [document], options)
    if options.format == "pdf":
        _write_pdf(results, options.output or (None if from_stdin else options.file.with_suffix(".pdf")))
    elif options.format == "csv":
        if len(results) > 1:
            raise InputError("CSV holds one span table, so give one calculation and not a list.")
        _write(span_table_csv(results[0]), options.output)
    elif options.format == "json":
        documents = [result.to_json() for result in results]
        _write(json.dumps(documents if many else documents[0], indent=2).encode() + b"\n", options.output)
    else:
        _write("\n\n".join(map(report_text, results)).encode(errors="replace") + b"\n", options.output)
    return max(EXIT_STATUS.get(result.status, 0) for result in results)


def _results(files: list[Any], options: Namespace) -> list[Result]:
    trace, folder, library = options.format in ("text", "pdf"), options.file.parent, installed_library()
    if not options.forces:
        return calculate_all(files, library, trace=trace, folder=folder)
    from checks.force_tables.governing import check_every_row  # Imports numpy.
    from checks.force_tables.reading import read_table

    try:
        table = read_table(options.forces.read_bytes(), options.positive or "", options.decimal or "")
    except InputError as error:
        return [Result(errors={"forces": str(error)}) for _ in files]
    linked = LinkedList(files)
    return linked.run(lambda file: check_every_row(file, table, library, trace=trace, folder=folder, sources=linked))


def _write(content: bytes, output: Path | None) -> None:
    if output:
        output.write_bytes(content)
    else:
        sys.stdout.buffer.write(content)


def _write_pdf(results: list[Result], output: Path | None) -> None:
    for number, result in enumerate(results, 1):
        for field, message in result.errors.items():
            print(f"Calculation {number}, {field}: {message}", file=sys.stderr)
    if not all(result.errors for result in results):
        start_django("config.print_settings")
        from checks.reports.glyphs import font_warning
        from checks.reports.pdf import report_pdf

        if warning := font_warning(*(result.title for result in results)):
            print(warning, file=sys.stderr)
        _write(report_pdf(results), output)
