"""Searches, assumptions, omissions, readings and additions, on a member type that knows no Eurocode."""

from collections.abc import Sequence
from typing import Annotated

import pytest

import ec4
from ec4.plugin import Addition, AtMost, Clauses, Key, Member, NotVerified, Pack, Reading
from ec4.terminal.summary import summary
from ec4.units import Force, Length, Moment

rule = Clauses("Manual", at="bar")
worst = Clauses("Manual", at="worst section")


class Bar(Member):
    type_name = "bar"
    span: Annotated[Length, Key("L", "span")] = 3000.0
    load: Annotated[Force, Key("P", "load")] = 1000.0
    strength: Annotated[Moment, Key("M_0", "strength", assumed=True)] = 1e6
    clamped: Annotated[bool, Key("clamped", "clamped")] = False
    side: Annotated[str | None, Key("side", "side")] = "left"

    def describe(self, layout):
        layout.read(self)
        layout.place("worst", "worst section")
        if self.side == "right":
            layout.place("edge", "edge")

    def readings(self):
        if self.side is None:
            yield Reading("side", "it leans left", "it leans right", self.model_copy(update={"side": "right"}))


@worst.search("1", of="bending", refine=12, method="quarter points, then by halving")
def x(L: Length) -> Sequence[Length]:
    return [L * i / 4 for i in range(5)]


@worst("2")
def M(P: Force, x: Length, L: Length, side: str | None) -> Moment:
    if x == L and P == 77:
        raise NotVerified("the end is beyond the manual")
    return P * x * (1 - x / L) ** 2 * (2 if side == "right" else 1)


@worst.check("3")
def bending(M: Moment, M_0: Moment) -> AtMost[Moment]:
    """Bending."""
    return M, M_0


@rule.check("4")
def length(L: Length) -> AtMost[Length]:
    return L, 5000


@rule.check("5", at="edge")
def edge(P: Force) -> AtMost[Force]:
    return P, 1100


@rule.assumption("6", of="M", key="clamped", unless_given=True, safe=True)
def pinned() -> str:
    return "The ends are taken as pinned"


@rule.assumption("7", of="L", warns=True)
def straight(L: Length) -> str:
    return "The bar is straight" if L > 2000 else ""


@rule.not_checked("8")
def rust() -> str:
    return "Rust"


class Hooked(Addition):
    adds_to = "bar"
    hook: Annotated[Force | None, Key("F_hook", "load on the hook")] = None

    def conflicts(self, member):
        if self.hook > member.load:
            yield "hook", "is more than the load."


@rule.check("9", at="hook")
def hook_holds(F_hook: Force) -> AtMost[Force]:
    return F_hook, 500


PACKS = [
    Pack("manual", "", [x, M, bending, length, edge, pinned, straight, rust], [Bar]),
    Pack("hooks", "", [hook_holds], extends="manual", additions=[Hooked]),
]


def check(**keys):
    return ec4.check({"member": "bar", **keys}, PACKS)


def outcome(result, id):
    (found,) = result.find(id)
    return found


def test_a_search_finds_a_peak_between_its_candidates_and_traces_that_place_alone():
    result = check()
    # x (1 - x/L)^2 is greatest at L/3, where it is 4 L / 27.
    assert result.value("x") == pytest.approx(1000, abs=0.5)
    assert outcome(result, "bending").utilisation == pytest.approx(4 * 3 / 27)
    assert len(result.find("M")) == 1
    assert {"L", "P", "M_0"} <= set(outcome(result, "x").inputs)
    assert ec4.evaluate({"member": "bar"}, "x", PACKS).value("x") == result.value("x")


def test_a_search_prefers_a_place_that_is_not_verified_to_one_that_passes():
    result = check(load="77 N")
    assert (result.status, result.value("x")) == ("incomplete", 3000)


def test_assumptions_go_to_the_checks_that_rest_on_them():
    result = check()
    assert [(item.id, item.key, item.checks) for item in result.assumptions] == [
        ("straight", None, ("bending@worst", "length")),
        ("M_0", "strength", ("bending@worst",)),
    ]
    assert result.warnings == ["The bar is straight"]
    assert result.to_dict()["not_checked"] == [{"id": "rust", "text": "Rust", "clause": "Manual 8"}]
    assert check(span="2 m", strength="1 kNm").assumptions == []
    text = "\n".join(map(str, summary(result)))
    assert text.count("The bar is straight") == 1
    assert "By default: strength = 1 kNm" in text
    assert "Not checked:\n  - Rust" in text


def test_a_failure_names_its_safe_default_until_the_key_is_given():
    assert check(load="3 kN").governing.reason.endswith("The ends are taken as pinned (see clamped)")
    assert "pinned" not in check(load="3 kN", clamped=False).governing.reason


@pytest.mark.parametrize(
    ("load", "bending", "edge", "status"),
    [
        ("1 kN", "pass", [], "pass"),
        ("1.11 kN", "pass", ["not_verified"], "incomplete"),
        ("2 kN", "not_verified", ["not_verified"], "incomplete"),
        ("3 kN", "fail", ["not_verified"], "fail"),
    ],
)
def test_a_check_that_two_readings_split_is_not_verified(load, bending, edge, status):
    result = check(load=load, side=None)
    assert (outcome(result, "bending").verdict, result.status) == (bending, status)
    assert [item.verdict for item in result.find("edge")] == edge
    if bending == "not_verified":
        reason = "passes at 0.89 if it leans left, but fails at 1.78 if it leans right; give side"
        assert outcome(result, "bending").reason == reason


def test_an_addition_costs_a_member_nothing_until_its_key_is_given():
    assert type(check().calculation.model) is Bar
    assert not check().find("hook_holds")
    assert outcome(check(hook="0.6 kN"), "hook_holds").utilisation == pytest.approx(1.2)
    with pytest.raises(ec4.InputError, match="hook: is more than the load"):
        check(hook="2 kN")
    with pytest.raises(ec4.InputError, match="Did you mean hook"):
        check(hoock="2 kN")


def test_a_search_does_not_take_an_undecided_condition_for_one_that_holds():
    class Holed(Bar):
        hole: Annotated[Length | None, Key("hole", "size of the hole")] = None

    @worst("5", when="hole > 10")
    def M__holed(P: Force, L: Length) -> Moment:
        return P * L

    @worst("6", when="x > 1000")
    def M__middle(P: Force, x: Length) -> Moment:
        return P * x

    result = ec4.check({"member": "bar"}, [Pack("holed", "Holed", [x, M__holed, M__middle, bending], [Holed])])
    assert [(check.verdict, check.reason) for check in result.checks] == [
        ("not_verified", "add hole (size of the hole)")
    ]
