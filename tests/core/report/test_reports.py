import os
import re
import subprocess
import sys
from functools import cache
from html.parser import HTMLParser

import pytest
from pypdf import PdfReader

import ec4
from ec4.report import check_target, notebook_html, sheet, write_report
from ec4.report.record import digest
from ec4.report.sheet import member_sheet
from support import MEMBERS, ec4_cli, member

MARKUP = '<script>alert(1)</script> & "#panic()" $x$ *b* _i_ \\ @ref ]'


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.texts = [], []
        self.feed(html)
        self.text = " ".join("".join(self.texts).split())

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        if not self.tags or self.tags[-1][0] not in ("script", "style") or self.cdata_elem is None:
            self.texts.append(data)

    def attributes(self, name):
        return [found[name] for _, found in self.tags if name in found]


def html_of(subject, folder):
    write_report(subject, folder / "report.html")
    return (folder / "report.html").read_text(encoding="utf-8")


def pdf_pages(subject, folder):
    write_report(subject, folder / "report.pdf")
    return PdfReader(folder / "report.pdf").pages


def squeezed(text):
    return "".join(text.split())


@cache
def checked(name):
    return ec4.check(member(name))


@pytest.mark.parametrize("name", ["beam_continuous", "column_tube", "slab_floor", "section", "johnson_fan"])
def test_every_value_and_check_is_a_step_that_follows_what_it_reads_in_its_chapter(name):
    result = checked(name)
    chapters = member_sheet(result, "m").chapters
    applicable = [check for check in result.checks if check.verdict != "not_applicable"]
    ids = [step.id for chapter in chapters for step in chapter.steps]
    assert sorted(ids) == sorted(item.id for item in (*result.values, *applicable))
    for chapter in (chapter for chapter in chapters if not chapter.given):
        position = {step.id: index for index, step in enumerate(chapter.steps)}
        for id, index in position.items():
            assert all(position.get(source, -1) < index for source in result[id].inputs), id


def test_a_two_span_beam_is_one_small_file_whose_links_all_lead_somewhere(tmp_path):
    html = html_of(checked("beam_continuous"), tmp_path)
    page = Page(html)
    ids = page.attributes("id")
    assert len(html.encode()) < 1_320_000
    assert len(ids) == len(set(ids))
    assert {link.removeprefix("#") for link in page.attributes("href")} - set(ids) == {"data:,"}
    assert set(page.attributes("data-to")) <= set(ids)
    assert page.attributes("src") == []
    assert html == html_of(ec4.check(member("beam_continuous")), tmp_path)


def test_the_first_page_holds_what_a_checker_must_know(tmp_path):
    annex = tmp_path / "office.yaml"
    annex.write_text("name: office\nextends: en1994\nparameters:\n  gamma_V: {value: 1.5, unverified: true}\n")
    changes = {"project": "Harbour", "author": "AA", "checker": "CC", "overrides": {"b_eff": "1 m"}}
    data = member("beam_on_deck", {**changes, "reinforcement.transverse": None})
    result = ec4.check(data, str(annex))
    unverified = next(check for check in result.checks if check.verdict == "not_verified")
    wanted = [*("Harbour", "AA", "CC", result.status.upper(), f"Governing: {result.governing.title}"), digest(data)]
    wanted += [
        "Not verified",
        unverified.reason,
        "eff = 1000 mm: Effective width of the concrete flange (span 1)",
        "Unverified parameters and rules",
    ]
    html = html_of(result, tmp_path)
    for text in (Page(html[: html.index("</header>")]).text, pdf_pages(result, tmp_path)[0].extract_text()):
        found = squeezed(text)
        assert [item for item in wanted if squeezed(item) not in found] == []
        assert re.search(r"ec4\d.*en1994\(\d.*office\(SHA-256", found)


def test_the_hash_follows_the_values_and_not_their_order():
    assert digest({"a": "1 m", "b": [2]}) == digest({"b": ["2"], "a": "1 m"}) != digest({"a": "2 m", "b": [2]})


def test_a_failure_by_a_hair_is_printed_as_one(tmp_path):
    result = ec4.check(member("section", {"overrides": {"V_Rd": "249.999 kN"}}))
    assert "250kN>249.999kN" in squeezed(Page(html_of(result, tmp_path)).text)


def test_markup_in_names_appears_as_typed(tmp_path):
    result = ec4.check(member("section", {key: f"{key} {MARKUP}" for key in ("name", "project", "author", "checker")}))
    page = Page(html_of(result, tmp_path))
    assert [tag for tag, _ in page.tags].count("script") == 1
    first = squeezed(pdf_pages(result, tmp_path)[0].extract_text())
    for key in ("name", "project", "author", "checker"):
        assert f"{key} {MARKUP}" in page.text
        assert squeezed(f"{key} {MARKUP}") in first
    assert MARKUP in Page(notebook_html([result, result])).text


def test_control_characters_in_a_name_are_shown_as_escapes(tmp_path):
    result = ec4.check(member("section"))
    result.name = "a\x00b\u202ec\ud800"
    assert r"a\x00b\u202ec\ud800" in html_of(result, tmp_path)
    assert r"a\x00b\u202ec\ud800" in pdf_pages(result, tmp_path)[0].extract_text()


def test_the_pdf_is_a4_with_contents_and_page_numbers(tmp_path):
    write_report(checked("section"), tmp_path / "report.pdf", detail="full")
    document = PdfReader(tmp_path / "report.pdf")
    assert [round(float(side)) for side in document.pages[0].mediabox[2:]] == [595, 842]
    assert f"Page 1 of {len(document.pages)}" in document.pages[0].extract_text()
    chapters = member_sheet(checked("section"), "m").chapters
    assert len(document.pages[1]["/Annots"]) >= len(chapters)
    assert [item.title.lstrip("0123456789 ") for item in document.outline[1]] == [item.title for item in chapters]


def test_a_comparison_shows_the_sides_their_formulas_and_the_contributions(tmp_path):
    comparison = ec4.compare(member("beam_on_deck"), ["en1994", "en1994+de"])
    html = html_of(comparison, tmp_path)
    own = html[: html.index("</article>")]
    page, pdf = Page(own), "".join(sheet.extract_text() for sheet in pdf_pages(comparison, tmp_path)[:3])
    assert own.count('<div class="rivals">') == sum(cause.kind != "gap" for cause in comparison.causes) > 0
    assert "<math" in own
    loaded = {row.id for row in comparison.checks if row.sides[0] and row.sides[0].utilisation}
    item = max((item for item in comparison.contributions if item.check in loaded), key=lambda i: abs(i.total or 0))
    for text in (page.text, pdf):
        assert "en1994+de" in text
        for size in (item.total, *(share.change for share in item.shares if round(share.change, 3))):
            assert f"{size:+.3f}".replace("-", "−") in text
    assert {link[1:] for link in page.attributes("href") if link[0] == "#"} <= set(Page(html).attributes("id"))


def test_rule_sets_that_agree_are_said_to(tmp_path):
    comparison = ec4.compare(member("section"), ["en1994", "en1994"])
    assert "the same figures" in Page(notebook_html(comparison)).text
    assert "the same figures" in pdf_pages(comparison, tmp_path)[0].extract_text()


def test_many_members_get_an_overview_and_are_told_what_is_left_out(tmp_path, monkeypatch):
    results = [checked("section"), checked("column_tube")]
    whole = Page(html_of(results, tmp_path))
    assert "2 members" in whole.text and "left out" not in whole.text[:1000]
    assert len(whole.attributes("id")) == len(set(whole.attributes("id")))
    monkeypatch.setattr(sheet, "MOST_CALCULATIONS", 1)
    assert "<math" not in html_of(results, tmp_path)
    assert "Calculations left out" in pdf_pages(results, tmp_path)[0].extract_text()


def test_a_run_of_some_values_says_that_it_checks_nothing(tmp_path):
    result = ec4.check(member("beam_on_deck", {"only": ["b_eff"]}))
    for text in (Page(html_of(result, tmp_path)).text, pdf_pages(result, tmp_path)[0].extract_text()):
        assert "INCOMPLETE" in text and squeezed(
            "eff = 1250 mm: Effective width of the concrete flange (span 1)"
        ) in squeezed(text)


def test_a_notebook_shows_the_summary_without_script_or_links():
    result = checked("column_tube")
    page = Page(result._repr_html_())
    assert result.governing.title in page.text
    assert {"table"} == {"table", "script", "a"} & {tag for tag, _ in page.tags}


@pytest.mark.parametrize(
    ("name", "message"),
    [("r.docx", "must end in .html or .pdf"), ("none/r.html", "there is no folder"), ("d.html", "this is a folder")],
)
def test_a_bad_path_is_refused(tmp_path, name, message):
    (tmp_path / "d.html").mkdir()
    with pytest.raises(ec4.Ec4Error, match=message):
        check_target(tmp_path / name)


def test_without_typst_the_message_gives_the_command(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    ran = ec4_cli("check", MEMBERS / "section.yaml", "--report", tmp_path / "r.pdf")
    assert ran.exit_code == 2 and "pip install" in ran.stderr and not ran.stdout


def test_a_failed_write_leaves_the_older_report_whole(tmp_path, monkeypatch):
    def full_disk(_):
        raise OSError(28, "No space left on device")

    older = tmp_path / "report.html"
    older.write_text("older")
    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(ec4.Ec4Error, match=r"report\.html: cannot be written: No space left"):
        write_report(checked("section"), older)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["older"]


@pytest.mark.parametrize("subject", [[], None, "beam.yaml"])
def test_what_is_not_a_result_is_refused(tmp_path, subject):
    with pytest.raises(ec4.Ec4Error, match="needs a result"):
        write_report(subject, tmp_path / "report.html")


def test_a_plain_check_imports_nothing_of_the_report_or_its_formulas():
    script = (
        "import atexit, sys\nfrom ec4.cli import main\n"
        "unwanted = 'ec4.report', 'ec4.drawing', 'ec4.engine.formula', 'jinja2', 'typst'\n"
        "atexit.register(lambda: print([name for name in sys.modules if name.startswith(unwanted)]))\nmain()"
    )
    command = [sys.executable, "-c", script, "check", MEMBERS / "beam_on_deck.yaml"]
    ran = subprocess.run(command, capture_output=True, check=True)
    assert ran.stdout.splitlines()[-1] == b"[]"
