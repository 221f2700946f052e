"""Inclined, pushed and reinforcing screws: the ways in which they could pass wrongly."""

import kantava
import pytest
from support import EXAMPLES, audit_one, check, checks_of, model, near, parsed, present, refusal, row, symbols, values

ELEMENTS = {one["id"]: one for one in parsed((EXAMPLES / "screws.yaml").read_text("utf-8"))["elements"]}


def changed(name, screw=None, **keys):
    element = ELEMENTS[name] | keys
    key = "fastener" if "fastener" in element else "bearing_screws"
    return present(element | {key: present(element[key] | (screw or {}))})


def pair(*rows, screw=None, **keys):
    return changed("secondary-beam", screw, loads=None, forces=list(rows or [row(F=8)]), **keys)


def pushed(*rows, screw=None, **keys):
    fastener = {"type": "screw", "d": "8 mm", "d_1": "5 mm", "length": "180 mm", "thread": "180 mm"}
    fastener |= {"f_y_k": "1000 MPa", "f_u_k": "1000 MPa"} | (screw or {})
    parts = [{"material": "C24", "t": t, "h": "200 mm", "angle": "0 deg"} for t in ("80 mm", "120 mm")]
    layout = {"rows": 2, "per_row": 2, "a_1": "100 mm", "a_2": "50 mm", "a_3_t": "150 mm", "a_4_c": "50 mm"}
    base = {"id": "J", "kind": "joint", "fastener": present(fastener), "parts": parts, "in_contact": False}
    return base | layout | {"forces": list(rows or [row(F_ax=-10)])} | keys


def test_the_example_passes():
    assert {one["status"] for one in kantava.audit(EXAMPLES / "screws.yaml")["elements"]} == {"pass"}


@pytest.mark.parametrize(
    ("element", "limit"),
    [
        (changed("ledger", forces=[row(F=2), row(combination="up", F=-0.1)]), "inclined_reversed"),
        (changed("ledger", {"angle": "70 deg"}), "inclined_range"),
        (changed("ledger", {"thread": "30 mm", "d_h": "12 mm", "f_head_k": "10 MPa"}), "inclined_withdrawal"),
        (changed("strap", {"f_y_k": "900 MPa"}, pattern="crossed-pairs"), "inclined_parts"),
        (pair(screw={"thread": "150 mm"}), "pair_without_thread"),
        (pair(per_row=2, a_1="90 mm"), "beam_end_layout"),
        (pair(row(F=1, V=1)), "inclined_other_forces"),
        (pair(row(F=1, M=1)), "inclined_other_forces"),
        (pair(row(F=1, F_ax=1)), "inclined_other_forces"),
        (pair(row(F=1, F_ax=-1)), "inclined_other_forces"),
    ],
)
def test_limits_of_inclined_screws(element, limit):
    found = check(element, "fasteners_lateral")
    assert found["status"] != "pass" and limit in symbols(found["out_of_scope"])


@pytest.mark.parametrize(
    ("element", "name"),
    [
        (pair(screw={"length": "400 mm", "thread": "390 mm"}), "screws_within"),
        (pair(least=None), "butting_end_distance"),
        (pair(rows=4), "edge_distance"),
        (pair(a_2="20 mm"), "spacing_a_2"),
        (changed("ledger", a_1="60 mm"), "spacing_a_1"),
        (changed("ledger", per_row=3), "screws_within"),
        (changed("strap", forces=[row(F=45)]), "fasteners_lateral"),
        (changed("over-the-column", {"per_row": 4}), "bearing_screws_fit"),
        (changed("over-the-column", {"rows": 3}), "bearing_screws_fit"),
        (changed("over-the-column", h="360 mm"), "bearing_screws_fit"),
        (changed("over-the-column", end_distance="0 mm"), "bearing_screws_fit"),
        (changed("over-the-column", {"length": "200 mm", "thread": "190 mm"}), "bearing"),
        (changed("beam", {"at": [1]}), "bearing"),
        (pushed(row(F_ax=-18)), "fasteners_axial"),
    ],
)
def test_what_fails(element, name):
    assert check(element, name)["status"] == "fail"


def test_a_pair_carries_uplift_and_then_splits_the_main_beam_from_its_top():
    found = checks_of(audit_one(pair(row(F=-8))))
    assert found["fasteners_lateral"]["utilisation"] == near(8 / 10.514)
    assert values(found["splitting"])["h_e"] == near([158.57, 217.5])


def test_the_order_of_the_beams_is_free():
    turned = pair(parts=ELEMENTS["secondary-beam"]["parts"][::-1])
    assert check(turned, "fasteners_lateral")["utilisation"] == near(8 / 10.514)


def test_the_secondary_beam_takes_the_whole_shear():
    assert values(check(pair(shear_share=0.5), "splitting"))["F_90_Ed"] == near([4, 8])


def test_friction_counts_only_if_stated_and_never_in_pairs():
    def gain(element):
        without, stated = (check(one, "fasteners_lateral") for one in (element, element | {"friction": True}))
        return without["utilisation"] / stated["utilisation"]

    assert (gain(changed("ledger")), gain(pair())) == near((1.26, 1))


def test_slip_is_known_only_if_declared():
    needs = {"stiffness": {"required": "5 kN/mm", "limit_state": "serviceability"}}
    assert check(pair(**needs), "joint_stiffness")["status"] == "incomplete"
    assert check(pair(slip_modulus="5 kN/mm", **needs), "joint_stiffness")["utilisation"] == near(0.5)


@pytest.mark.parametrize(
    ("pack", "timber", "steel"), [("EN", 1.3, 1.25), ("SE", 1.3, 1.25), ("DK", 1.35, 1.35), ("FI-2009", 1.2, 1.25)]
)
def test_national_factors_reach_the_screws(pack, timber, steel):
    found = values(check(pair(), "fasteners_lateral", packs=[pack]))
    assert (found["gamma_M_joint"], found["gamma_M1_push"]) == near((timber, steel))
    found = values(check(changed("over-the-column"), "bearing", packs=[pack]))
    assert (found["gamma_M_joint"], found["gamma_M1_push"]) == near((max(timber, 1.3), steel))


@pytest.mark.parametrize("pack", ["FI", "RIL-205-1-2017", "RIL-205-1-2009", "DE", "NO", "FR", "NL", "UK"])
def test_other_packs_keep_the_screws(pack):
    assert "F_screwed_Rd" in values(check(changed("over-the-column"), "bearing", packs=[pack]))
    assert check(pair(), "fasteners_lateral", packs=[pack])["status"] == "pass"


@pytest.mark.parametrize("element", [pair(), changed("beam"), changed("over-the-column")])
def test_nothing_passes_in_fire(element):
    assert audit_one(element | {"fire": {"time": "30 min", "exposed": 3}})["status"] == "incomplete"


@pytest.mark.parametrize(
    "element",
    [pushed(screw={"thread": "100 mm"}), pushed(parts=[{"material": "S355", "t": "6 mm"}, pushed()["parts"][1]])],
)
def test_a_head_does_not_push(element):
    assert symbols(check(element, "fasteners_axial")["out_of_scope"]) == ["pushed_fasteners"]


def test_a_pushed_screw_needs_its_yield_strength():
    assert audit_one(pushed())["status"] == "pass"
    assert check(pushed(screw={"f_y_k": None}), "fasteners_axial")["status"] == "incomplete"


def test_a_push_that_alternates_is_raised():
    found = check(pushed(row(F_ax=-10), row(combination="back", F_ax=2)), "alternating_fasteners_axial")
    assert found["utilisation"] == near(11 / 17.643)


def test_the_force_spreads_both_ways_only_at_an_inner_support():
    end, inner = changed("beam"), changed("beam", {"at": [2]}, span=None, spans=["4 m", "4 m"])
    assert [values(check(beam, "bearing"))["l_ef_tips"] for beam in (end, inner)] == near([60 + 290, 2 * 290])


@pytest.mark.parametrize(
    "element",
    [
        changed("beam", {"thread": "100 mm"}),
        changed("beam", notch={"h_ef": "500 mm", "x": "80 mm"}),
        changed("over-the-column", material="D30", forces=[row(F=400)]),
    ],
)
def test_screws_that_do_not_count(element):
    assert "bearing_screws_limits" in symbols(check(element, "bearing")["out_of_scope"])


@pytest.mark.parametrize(
    ("element", "message"),
    [
        (pair(rows=3), "must be even"),
        (changed("beam", {"at": None}), "needs `at`"),
        (changed("beam", {"at": [3]}), "needs `at`"),
        (changed("over-the-column", {"thread": "500 mm"}), "cannot be longer"),
    ],
)
def test_refusals(element, message):
    actions = {"G": {"type": "permanent"}, "Q": {"type": "imposed", "category": "A"}}
    assert message in refusal(model(element, actions=actions))
