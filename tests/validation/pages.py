"""The text of the validation pages."""

import re

from validation import reach
from validation.common import code, data, grouped, page, table
from validation.coverage import coverage_page
from validation.examples import NOT_COUNTED, UNSAFE, book, count_left_out, is_counted, papers

BOOK = "Dujmović, Androić and Lukačević (2015)"


def pages():
    return {
        "validation.md": _summary_page(),
        "validation-examples.md": _examples_page(),
        "validation-clauses.md": reach.clauses_page(),
        "coverage.md": coverage_page(),
    }


def _rounded(number, spec):
    """Rounded twice, so that noise in the last binary digits cannot tip a tie."""
    return format(float(f"{number:.8g}"), spec)


def _percent(share):
    return f"{_rounded(100 * share, '.1f')} %"


def _ours(figure):
    """Our value, in the unit of the expected one."""
    if figure.deviation is None:
        return figure.found
    number, _, unit = figure.expected.partition(" ")
    value = float(_rounded(float(number) + figure.deviation * abs(float(number)), ".4g"))
    return f"{value:g} {unit}".strip()


def _name(figure):
    """The id without the parts that every figure of an example shares."""
    short = re.sub(r"(?<=@)(imposed-B-leading|composite-stage|fatigue)(/|$)", "", figure.id).removesuffix("@")
    return f"`{short}`" + (f" ({figure.case})" if figure.case else "")


def _why(figure):
    text = figure.note.removeprefix(NOT_COUNTED).strip().removeprefix(UNSAFE).strip()
    return text[0].upper() + text[1:]


def _summary_page():
    totals = data("book")
    met, total = sum(example.met for example in book()), sum(totals.values())
    rows = [
        [
            example.link,
            example.name,
            f"{example.met} of {totals[example.id]}",
            _percent(example.deviation),
            count_left_out(example.left_out) or "",
            len({key for overrides in example.pinned.values() for key in overrides}) or "",
            example.need_pins or "",
            example.as_printed,
        ]
        for example in book()
    ]
    unsafe = [
        [example.id, _name(figure), figure.printed, _ours(figure), _why(figure)]
        for example in book()
        for figure in example.figures
        if UNSAFE in figure.note
    ]
    drafts = [
        [item.link, item.name, f"{item.met} of {len(item.counted)}", _percent(item.deviation)] for item in papers()
    ]
    from_memory = len(set(reach.recalled()).intersection(reach.calculating()))
    calculating, missed = len(reach.calculating()), len(reach.unreached())
    return page(
        "Validation",
        f"""
ec4 meets **{met:,} of the {total:,} figures** ({100 * met / total:.0f} %) taken from {len(totals)} worked examples of
{BOOK}, *Composite Structures according to Eurocode 4: Worked Examples*.
The largest deviation is {_percent(max(example.deviation for example in book()))}, and the tolerance 1 %.
The other {total - met} are left out, each [with its reason](validation-examples.md).

The expected values are recomputations from the book's data, because the book rounds, reads charts and has slips. The
recomputations, and the verdicts on the book's slips, are model-labelled: no engineer has reviewed them.

| Of the {total:,} figures | Number |
| --- | --- |
| Within 1 % of the model-labelled recomputation | {met:,} |
| Of those, within 1 % of the figure that the book prints | {sum(example.as_printed for example in book()):,} |
| Of those {met:,}, met only with an override | {sum(example.need_pins for example in book()):,} |

Worked examples reach {calculating - missed:,} of the {calculating:,} clauses that compute a value or a check.
{from_memory} of the {calculating:,} [rest on memory](validation-clauses.md#clauses-that-rest-on-memory).
The [coverage table](coverage.md) says what remains yours to check.

```sh
ec4 verify docs/examples            # runs the figures; D5 only once its package is installed
python tests/write_validation.py    # writes this page, its two companions and the coverage table
```
""",
        "## By example",
        table(
            ["Example", "Subject", "Met", "Largest deviation", "Left out", "Pinned", "Need a pin", "As printed"], rows
        ),
        f"""
"Pinned" counts the values that an example overrides to follow the book's choices. A pinned value never counts as met.
"Need a pin" counts the figures that are missed without those overrides. "As printed" counts those within 1 % of the
book's own figure; for the others the book has a slip, a chart reading or coarse rounding.
[Validation by example](validation-examples.md) lists the pins and the differences. An expected figure whose note
begins "{NOT_COUNTED}" is tested too, but is not one of the {total:,}.

## Where the book is on the unsafe side

Figures that follow from these are listed [by example](validation-examples.md).
""",
        table(["Example", "Figure", "Book", "ec4", "Why"], unsafe),
        """
## Clauses

A clause is reached if a counted figure, of the book or of the drafts' papers, rests on it in the trace. That tests the
branch taken, and no other. For a clause under "Neither", only the test of its displayed formula is known to run it.
[Validation by clause](validation-clauses.md) names the clauses of the last three columns.
""",
        reach.summary(),
        "## Slips that the tests catch",
        """
`tests/mutate.py` puts one small slip into a clause in memory, such as a constant off by a tenth, min for max or plus
for minus, and runs the tests that reach it. Tests that hold ec4 to its own output are left out. It lists each slip that
goes unnoticed for half a minute of tests, and exits 1 if fewer than 95 % are caught. It is not part of CI.

The tests catch 290 of the 300 slips drawn with seed 1 (96.7 %), in 10 minutes on two cores. Some were written against
survivors of such samples, so another seed may score less.

```sh
python tests/mutate.py --jobs 2                                         # 300 slips, drawn with seed 1
python tests/mutate.py fatigue --sample 0 --tests tests/plugins/codes   # every slip in one folder
python tests/mutate.py --again                                          # only those not caught last time
```
""",
        "## Other publications",
        "The [drafts of 1985 and 1990](editions.md) have examples from the papers that describe them.",
        table(["File", "Subject", "Met", "Largest deviation"], drafts),
        """
The [Johnson and Fan study](johnson_fan.md) has a page of its own. Its tests compare with the paper's tables, so its
clauses do not count as reached here. Its irreversible rotations agree with the paper's only under a reading found by
fit.

The published figures for [fire](fire.md), [footfall](footfall.md) and the [second generation](editions.md) are in their
tests, and do not count as reached either.
For [web openings](openings.md#evidence), the only published figures are for the steel alone and stop before the shear
check. The composite section, Vierendeel bending, the posts and the added deflection are tested against a second,
model-labelled calculation, which reads the rules in the same way.

## Section catalogues

Dimensions are from structuralcodes 0.7.2 (Apache-2.0), the EN 10365 table of MagmaWorks Taxonomy (Whitby Wood, MIT) and
Calcpad (Ned Ganchovski, MIT); the sizes of tubes are from Blueprints 0.8.0 (MIT). Each file of
`rules/ec4_rules/catalogues` names its source. Only dimensions and nominal masses are stored, and properties are
computed. A test holds each section's computed mass within 0.5 % of the nominal one.
""",
    )


def _pins(example):
    for case, overrides in example.pinned.items():
        pins = code(
            f"{key}: {str(value).lower() if isinstance(value, bool) else value}" for key, value in overrides.items()
        )
        yield f"- Pinned{f' ({case})' if case else ''}: {pins}"


def _differences(example):
    printed = [figure for figure in example.figures if figure.printed]
    rows = [
        [
            "<br>".join(f"{_name(figure)}: {figure.printed} → {_ours(figure)}" for figure in figures),
            note.replace(UNSAFE, f"**{UNSAFE}**"),
        ]
        for note, figures in grouped(printed, lambda figure: figure.note).items()
    ]
    return table(["Figure: book → ec4", "Why"], rows) if rows else ""


def _details(example):
    converted = [figure for figure in example.figures if figure.note and not figure.printed and is_counted(figure)]
    lines = [
        *_pins(example),
        *(f"- Left out, {code([names])}: {reason}" for names, reason in example.left_out.items()),
        *(f"- Met in another form, {_name(figure)}: {figure.note}" for figure in converted),
    ]
    return [f"## {example.link} {example.name}", "\n".join(lines), _differences(example)]


def _examples_page():
    return page(
        "Validation by example",
        f"""
For each example of {BOOK}: the values pinned, the figures left out, and the printed
figures that differ from ours. Under "Left out" each name is one figure, or as many as its brackets say.
The reasons are model-labelled. The [summary](validation.md) has the counts.
""",
        *(block for example in book() for block in _details(example)),
    )
