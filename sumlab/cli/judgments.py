"""The commands that take a judgment or a file."""

import os
import re
import sys

import click

import sumlab
from reports.terminal.screen import Screen
from semantics.source import Source, read_source, source_from_text
from sumlab.cli import options
from sumlab.cli.failures import worst
from sumlab.cli.outputs import check_output, write_output

_FILE_NAME = re.compile(r"(?!.*(==|!=|~>|\|-|: |;)).*(\.\w+|[/\\].*)", re.DOTALL)


@click.command()
@click.argument("given", metavar="JUDGMENT|FILE", type=options.FILE)
@options.common()
@click.option("--with", "declared", metavar="FILE", type=options.FILE, multiple=True, help="Add declarations.")
@click.option("--smt2", metavar="FILE", type=options.FILE, help="Write the query, in standard SMT-LIB.")
@click.option("--html", metavar="FILE", type=options.FILE, help="Write a self-contained page.")
@options.timeout
def prove(
    given: str,
    dialect: str | None,
    readings: dict[str, str],
    as_json: bool,
    declared: tuple[str, ...],
    smt2: str | None,
    html: str | None,
    timeout: float,
) -> int:
    """Prove or refute a judgment, or each `prove` and `refute` item of a file.

    \b
    sumlab prove -d type-set 'for<T, U> T | A == U | A => T == U'
    sumlab prove -d anon-enum 'generic<T> T ~> enum(u8, T) at 1'
    """
    from reports.terminal.judgments import show_proof, show_proofs

    source, declarations = _judgment_or_file(given), [read_source(file) for file in declared]
    for output in (smt2, html):
        check_output(output, inputs=(given, *declared))
    results = sumlab.prove_all(source, dialect, readings=readings, declarations=declarations, timeout=timeout)
    if smt2:
        write_output(smt2, "\n(reset)\n".join(filter(None, (result.query for result in results))))
    if html:
        from reports.pages.single import judgments_page

        write_output(html, judgments_page(results, [each.text for each in (*declarations, source)]))
    if as_json:
        from reports.json_lines import write_result

        for result in results:
            write_result(sys.stdout, result)
    elif "-" not in (smt2, html):
        if len(results) == 1 and results[0].expected == "proved":
            show_proof(Screen(sys.stdout), results[0])
        else:
            show_proofs(Screen(sys.stdout), results)
    return worst(result.exit_code for result in results)


@click.command()
@click.argument("given", metavar="FILE|JUDGMENT", type=options.FILE)
@options.common()
@click.option("--html", metavar="FILE", type=options.FILE, help="Write a self-contained page.")
def compare(given: str, dialect: str | None, readings: dict[str, str], as_json: bool, html: str | None) -> int:
    """Show one input under every dialect, or with -d under every reading of one.

    The input is respelled for each sum dialect, and what was run is shown.
    """
    source = _judgment_or_file(given)
    check_output(html, inputs=(given,))
    rows = sumlab.compare(source, dialect, readings=readings)
    if html:
        from reports.pages.single import comparison_page

        write_output(html, comparison_page(rows, source.text))
    if as_json:
        from reports.json_lines import write_result

        for row in rows:
            write_result(sys.stdout, row)
    elif html != "-":
        from reports.terminal.comparisons import show_comparison

        show_comparison(Screen(sys.stdout), rows, source.text)
    return 0


def _judgment_or_file(given: str) -> Source:
    """What only looks like the name of a file is read as one too, so that the error says that it is missing."""
    if given == "-" or os.path.exists(given) or (len(given) < 4096 and _FILE_NAME.fullmatch(given)):
        return read_source(given)
    return source_from_text(given, "<judgment>")
