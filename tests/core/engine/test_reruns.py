"""A run that takes over from an earlier one equals a fresh run, bit for bit."""

import json
import pickle
import random

import pytest

import ec4
from ec4.engine.running.run import Run
from ec4.errors import InputError
from ec4.model.layout import Layout
from ec4.reading.amend import amend
from ec4.reading.document import Document
from ec4.reading.job import prepare
from ec4.tasks.check import run
from ec4.tasks.vary import Varied
from support import MEMBERS, member

CHANGES = {
    "beam_on_deck": {
        "spans": ["5 m", "7.5 m", "12 m"],
        "loads.imposed.value": ["0.5 kN/m2", "3 kN/m2", "25 kN/m2"],
        "steel.section": ["IPE 240", "IPE 600", "HE 200 A"],
        "construction": ["propped", "unpropped"],
        "overrides.b_eff": ["1 m", "1.2 m", None],
    },
    "beam_continuous": {
        "loads.imposed.value": ["1 kN/m2", "4 kN/m2", "20 kN/m2"],
        "steel.grade": ["S235", "S355", "S460"],
        "analysis.method": ["cracked", "uncracked"],
    },
}
RULES = ("en1994", "en1994+uk", "draft1990")


def state(result):
    found = result.calculation.trace.run
    # Pickles tell -0.0 from 0.0 and 1 from 1.0. One for each slot, since a pickle also records what is shared.
    scalars = [pickle.dumps(value) for value in found.slots if isinstance(value, float | int | None)]
    return scalars, found.absent, found.chosen, result.to_json()


@pytest.mark.parametrize("name", CHANGES)
def test_a_walk_over_inputs_choices_and_rule_sets_equals_fresh_runs(name):
    draw, changes, rules, earlier = random.Random(1), {}, RULES[0], None
    for _ in range(14):
        key = draw.choice([*CHANGES[name], "rules"])
        if key == "rules":
            rules = draw.choice(RULES)
        else:
            changes[key] = draw.choice(CHANGES[name][key])
        job = prepare(member(name, changes), rules)
        earlier = run(job, earlier=earlier)
        assert state(earlier) == state(run(job)), (changes, rules)


@pytest.mark.parametrize("name", CHANGES)
def test_a_member_that_is_read_again_in_part_equals_one_read_afresh(name):
    draw, varied = random.Random(2), Varied(Document(member(name)), None)
    data = varied.document.data
    for _ in range(10):
        key = draw.choice([*CHANGES[name]])
        data = amend(data, key, draw.choice(CHANGES[name][key]))
        assert state(varied.check(data)) == state(run(prepare(data))), data
    with pytest.raises(InputError, match="depth"):
        varied.check(amend(data, "slab.depth", None))


@pytest.mark.parametrize("rules", RULES)
def test_a_search_that_keeps_its_trials_equals_a_fresh_one(rules):
    varied = Varied(Document(member("beam_on_deck", {"spans": "4 m"})), rules)
    searched = 0
    for load in ("2", "2.5", "6", "11", "11.5", "2"):
        data = amend(varied.document.data, "loads.imposed.value", f"{load} kN/m2")
        result = varied.check(data)
        searched += bool(result.calculation.trace.run.searched)
        assert state(result) == state(run(prepare(data, rules))), load
    assert searched > 1


@pytest.mark.parametrize("name", ["beam_on_deck", "beam_actions", "column_tube", "slab_floor"])
def test_a_member_that_is_read_once_for_two_rule_sets_equals_one_read_for_each(name):
    document = Document(member(name), folder=MEMBERS)
    first, second = Varied(document, "en1994"), Varied(document, "en1994+de")
    data = first.document.data
    first.check(data)
    assert state(second.check(data, first)) == state(run(prepare(document, "en1994+de")))


@pytest.mark.parametrize("path", sorted(MEMBERS.glob("beam_*.yaml")), ids=lambda path: path.stem)
def test_what_a_beam_keeps_of_its_layout_is_right_for_other_loads(path):
    job = prepare(path)
    loads = job.model.loads

    def scaled(factor):
        sizes = [(load, load.value._replace(value=load.value.value * factor)) for load in loads if load.value]
        return [load.model_copy(update={"value": size}) for load, size in sizes]

    moved = [load.model_copy(update={"at": tuple(0.9 * x for x in load.at), "start": 100.0}) for load in loads]
    for others in ((), scaled(0), scaled(7), scaled(-1), moved):
        beam = job.model.model_copy(update={"loads": tuple(others)})
        kept, fresh = Layout("beam", job.layout.others), Layout("beam", job.layout.others)
        kept.parts = job.layout.parts.copy()
        beam.describe(kept)
        beam.describe(fresh)
        assert job.layout.parts
        assert (kept.shape(), kept.values) == (fresh.shape(), fresh.values)


@pytest.mark.parametrize("name", ["beam_continuous", "beam_fatigue", "column_encased", "slab_floor"])
def test_a_run_for_the_verdicts_alone_has_the_checks_of_a_full_one(name):
    varied = Varied(Document(member(name), folder=MEMBERS), None)
    full, lean = (varied.check(varied.document.data, verdicts_only=only) for only in (False, True))
    outcomes = [{node.id: found for node, found in item.calculation.trace.outcomes.items()} for item in (full, lean)]
    assert list(outcomes[0].items()) == list(outcomes[1].items())
    assert (lean.status, lean.governing.id) == (full.status, full.governing.id)
    assert len(lean.values) < len(full.values)


@pytest.mark.parametrize("rules", RULES)
def test_every_reader_of_a_lacking_series_still_lacks_it_under_another_plan(rules):
    """Two clauses that read one symbol at the same places each have a series of their own, and one earlier twin."""
    thin = {"studs.diameter": "13 mm"}
    earlier = run(prepare(member("beam_on_deck", thin | {"construction": "unpropped"}), rules))
    job = prepare(member("beam_on_deck", thin), rules)
    assert state(run(job, earlier=earlier)) == state(run(job))


def test_a_run_of_another_type_of_member_does_no_harm():
    job = prepare(member("beam_on_deck"))
    assert state(run(job, earlier=run(prepare(member("column_tube"))))) == state(run(job))


def test_a_new_load_leaves_the_section_alone(monkeypatch):
    first = run(prepare(member("beam_on_deck")))
    ran, execute = [], Run.execute
    monkeypatch.setattr(
        Run, "execute", lambda run, steps, *rest: execute(run, (ran.append(s[-1]) or s for s in steps), *rest)
    )
    run(prepare(member("beam_on_deck", {"loads.imposed.value": "4.25 kN/m2"})), earlier=first)
    symbols = {node.symbol for node in ran}
    assert "M_Ed" in symbols
    assert not symbols & {"I_a", "b_eff", "P_Rd", "E_cm"}


def test_a_held_value_acts_as_an_override_does():
    job = prepare(member("beam_on_deck"))
    trace = job.trace(None)
    held = {node.slot: 1000.0 for node in trace.nodes.values() if node.symbol == "b_eff"}
    again = trace.run.holding(held)
    pinned = prepare(member("beam_on_deck", {"overrides.b_eff": "1 m"})).trace(None)
    id = "M_pl_Rd@composite-stage/span-1"
    assert again.slots[trace.nodes[id].slot] == pinned.raw(pinned.nodes[id]) < trace.raw(trace.nodes[id])


@pytest.mark.parametrize("name", ["beam_continuous", "column_tube", "slab_floor"])
def test_the_json_is_what_the_standard_library_would_write(name):
    result = run(prepare(member(name, {"name": 'B1 "é" \0 %s {0}'})))
    assert result.to_json() == json.dumps(result.to_dict(), indent=1)


def test_a_record_of_an_earlier_run_does_not_leak_into_a_later_one():
    results = [run(prepare(member("beam_on_deck", {"spans": span}))) for span in ("6.5 m", "6.6 m", "6.5 m")]
    assert [result.value("L") for result in results] == [6500, 6600, 6500]
    assert results[0].to_json() == results[2].to_json() != results[1].to_json()


def test_two_runs_that_take_over_from_one_both_equal_fresh_runs():
    """The first takes away the trials of the search, and opens conditions that the second leaves closed."""

    def job(load):
        return prepare(member("beam_on_deck", {"spans": "4 m", "loads.imposed.value": f"{load} kN/m2"}), "draft1990")

    earlier = run(job(2.5), earlier=run(job(2)))
    before = state(earlier)
    for load in (30, 3, 12):
        later = run(job(load), earlier=earlier)
        assert state(later) == state(run(job(load))), load
        assert state(run(job(load + 1), earlier=later)) == state(run(job(load + 1))), load
    assert state(earlier) == before


@pytest.mark.parametrize(
    "vary",
    [
        {"spans": "4m,5m,4m", "loads.imposed.value": "2 kN/m2,-1 kN/m2,28 kN/m2,29 kN/m2"},
        {"loads.finishes.value": "0.2 kN/m2,3 kN/m2", "loads.imposed.value": "2 kN/m2,9 kN/m2"},
        {"slab.depth": "130 mm,40 mm,150 mm", "steel.grade": "S275,S355", "slab.concrete": "C25/30,C40/50"},
    ],
    ids=["with bad input", "in one list", "in one block"],
)
def test_each_point_of_a_grid_equals_a_check_of_its_own(vary):
    study = ec4.sweep(member("beam_on_deck"), "en1994", "draft1990", vary=vary, ranked=0)
    for point in study.points:
        try:
            alone = ec4.check(member("beam_on_deck", point.at), point.rules)
            expected = alone.status, alone.governing.id, alone.governing.utilisation
        except InputError:
            expected = "error", None, None
        assert (point.status, point.governing, point.utilisation) == expected, point.at
    assert [point for batch in study.stream() for point in batch] == pickle.loads(pickle.dumps(study.points))
    assert study.first.to_json() == ec4.check(member("beam_on_deck", study.points[0].at)).to_json()


def test_a_sweep_that_is_streamed_again_reads_the_member_again():
    data = member("beam_on_deck")
    study = ec4.sweep(data, vary={"spans": ["5 m"]}, ranked=0)
    assert next(study.stream())[0].status == "pass"
    data["loads"][1]["value"] = "20 kN/m2"
    assert next(study.stream())[0].status == "fail"
