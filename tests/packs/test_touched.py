"""A user's pack is checked in all that it touches, whichever kinds the model uses."""

import kantava
import pytest
from kantava.authoring.books import open_packs
from kantava.packs.load import find_pack
from kantava.packs.rulebook import Rulebook
from support import audit_one, check, member, model, near, refusal, row, run, symbols, write

OVERRIDE = {"override": True, "cite": {"clause": "1"}}


def house(tmp_path, **sections):
    write(tmp_path / "pack.yaml", {"name": "house", "extends": "EN", "document": "Guide"})
    write(tmp_path / "rules.yaml", sections)
    return [str(tmp_path)]


def test_a_plain_pack_needs_no_check_of_the_shipped_ones(tmp_path, monkeypatch):
    monkeypatch.setattr(Rulebook, "_check_all", None)
    rules = {"gamma_M": OVERRIDE | {"when": 'family == "solid"', "formula": "1.4"}}
    checks = {"low_stress": {"kinds": ["member"], "cite": {"clause": "2"}, "require": "sigma_t_0_d <= 0.5 * f_t_0_d"}}
    found = check(member(row(N=10)), "low_stress", packs=house(tmp_path, rules=rules, checks=checks))
    assert found["utilisation"] == near(0.5 / (0.5 * 0.8 * 14.5 / 1.4))


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ({"F_v_Rk": OVERRIDE | {"kinds": ["joint"], "formula": "d"}}, "wrong dimension"),
        ({"extra": {"formula": "lever_arm + f_c_0_k"}}, "wrong dimension"),
        ({"d_ef": OVERRIDE | {"kinds": ["joint"], "formula": "d * F_v_Rk / 1 [N]"}}, "depends on itself"),
        ({"extra": {"kinds": ["tie"], "formula": "f_ubb"}}, "unknown symbol"),
        ({"f_ub": {"kinds": ["tie"], "formula": "800 [MPa]"}}, "already a property"),
        ({"k_def": OVERRIDE | {"kinds": ["clt-slab"], "formula": "[0.6, 0.8]"}}, "vector"),
        ({"k_mood": OVERRIDE | {"formula": "1"}}, "overrides nothing"),
    ],
)
def test_a_mistake_in_a_kind_that_the_model_lacks_is_refused(tmp_path, rules, cause):
    assert cause in refusal(model(member(row(N=10)), packs=house(tmp_path, rules=rules)))


def test_the_shipped_rules_give_the_same_under_a_pack_that_changes_nothing(tmp_path):
    element = member(row(N=-10, M_y=2), buckling_length_y="3 m", buckling_length_z="3 m", lateral_restraint="top")
    plain, under = (kantava.audit(model(element, packs=packs)) for packs in (["EN"], house(tmp_path, rules={})))
    assert under["elements"] == plain["elements"]


def test_a_pack_that_is_edited_is_read_and_checked_anew(tmp_path):
    """What is found out about a symbol is kept between audits. 10 kN on 100 x 200 mm is 0.5 MPa."""

    def with_factor(formula):
        return house(tmp_path, rules={"gamma_M": {"override": True, "cite": {"clause": "1"}, "formula": formula}})

    element = member(row(N=10))
    for factor in (1.5, 2.5):
        assert check(element, "tension", packs=with_factor(factor))["utilisation"] == near(0.5 * factor / 0.8 / 14.5)
    for _ in range(2):
        assert "wrong dimension" in refusal(model(element, packs=with_factor("f_m_k")))
    assert check(element, "tension")["utilisation"] == near(0.5 * 1.3 / 0.8 / 14.5)


WET = {"kinds": ["member"], "cite": {"clause": "1"}, "when": "b > h", "replace": {"h": "b"}}


@pytest.mark.parametrize(
    ("sections", "name", "meant"),
    [
        ({"reruns": {"wet": WET | {"keep": ["k_h", "k_modd"]}}}, "k_modd", "k_mod"),
        (
            {
                "rules": {"k_sys": {"override": True, "cite": {"clause": "1"}, "label": "bonus", "formula": "1.1"}},
                "forbid": {"bonsu": {"cite": {"clause": "2"}, "text": "not allowed"}},
            },
            "bonsu",
            "bonus",
        ),
    ],
)
def test_a_name_that_matches_nothing_is_noted_by_an_audit_and_refused_by_the_check(tmp_path, sections, name, meant):
    packs = house(tmp_path, **sections)
    assert name in symbols(audit_one(member(row(N=10)), packs=packs)["not_checked"])
    checked = run("pack", "check", packs[0])
    assert checked.returncode == 2 and f"did you mean {meant!r}" in checked.stderr


def test_a_shipped_guides_label_may_be_forbidden_without_that_guide(tmp_path):
    label = next(iter(find_pack("CrossLam-Kuhmo", tmp_path).bans))
    assert open_packs(house(tmp_path, forbid={label: {"cite": {"clause": "2"}, "text": "no"}}), "test").idle == []


def test_a_rerun_applies_by_a_flag_alone(tmp_path):
    packs = house(tmp_path, reruns={"wet": WET | {"applies": "h"}})
    assert "has no flag 'h'" in refusal(model(member(row(N=10)), packs=packs))


@pytest.mark.parametrize("forces", [[30], [30, 20]])
def test_a_given_value_is_held_against_a_rule_that_looks_at_several_rows(tmp_path, forces):
    """The rule gives 30 / 10 = 3, which is 3,000 times what is given."""
    own = {"kinds": ["member"], "cite": {"clause": "1"}}
    rules = {"most": own | {"largest_in": "element", "formula": "abs(N) / 10 [kN]"}, "u": own | {"formula": "most"}}
    packs = house(tmp_path, rules=rules, checks={"own": own | {"require": "u * abs(N) <= 20 [kN]"}})
    found = check(member(*(row(N=force) for force in forces), given={"u": 0.001}), "own", packs=packs)
    assert (found["status"], symbols(found["out_of_scope"])) == ("out-of-scope", ["u"])


def test_a_vector_as_a_checks_condition_is_a_clear_error(tmp_path):
    own = {"kinds": ["member"], "cite": {"clause": "1"}, "when": "[b, h] > 150 [mm]", "require": "N <= 20 [kN]"}
    text = refusal(model(member(row(N=1)), packs=house(tmp_path, checks={"own": own})))
    assert ".yaml:" in text and "any or all" in text
