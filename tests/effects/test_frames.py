"""Frames from the model to the checks, against closed forms."""

import math

import kantava
import pytest
from frame_support import AREA, I_Y, I_Z, E, G, bar, envelope, frame, line, point, rod, simple_beam, value
from support import checks_of, example, find, near, refusal, steps, symbols, values

EI = E * I_Y
ONCE = {"G": 1}


def element(trace, name):
    return next(found for found in trace["elements"] if found["id"] == name)


def texts(remarks):
    return " ".join(remark["text"] for remark in remarks)


def test_a_simple_beam_in_a_frame_is_the_simple_beam():
    own = {"self_weight": True, "shear_deformation": True}
    trace = kantava.audit(simple_beam(line("AB", "2 kN/m"), line("AB", "3 kN/m", "Q"), member=own))
    dead, flexibility = 2 + 420 * 9.81e-9 * AREA, 5 * 4000**4 / (384 * EI) + 4000**2 / (8 * 5 / 6 * G * AREA)
    bending = find(trace, "AB", "bending_y")
    assert (bending["x"], values(bending)["M_y"]) == (near(2000), near((1.35 * dead + 4.5) * 2, 1e-9))
    assert values(find(trace, "AB", "deflection_inst"))["w_inst"] == near((dead + 3) * flexibility, 1e-9)
    assert values(find(trace, "AB", "deflection_fin"))["w_fin"] == near((1.6 * dead + 1.18 * 3) * flexibility, 1e-9)
    assert trace["status"] != "incomplete"
    assert values(bending, "loads")["source"] == "frame F, member AB"
    assert symbols(element(trace, "AB")["not_checked"]) == ["concentrated_load", "frame_nodes"]


def test_the_peak_of_a_triangular_load_lies_between_stations():
    trace = kantava.audit(simple_beam(line("AB", ["0 kN/m", "3 kN/m"]), factors=ONCE))
    bending, sag = find(trace, "AB", "bending_y"), find(trace, "AB", "deflection_inst")
    assert (bending["x"], values(bending)["M_y"]) == (near(4000 / 3**0.5, 1e-9), near(3 * 16 / (9 * 3**0.5), 1e-9))
    assert sag["x"] == near(4000 * (1 - (8 / 15) ** 0.5) ** 0.5, 1e-6)


def test_loads_on_part_of_a_member():
    loads = [
        line("AB", "2 kN/m", **{"from": "1 m", "to": "2 m"}),
        {"action": "G", "member": "AB", "point": "4 kN", "at": "3 m"},
    ]
    loads += [
        {"action": "G", "member": "AB", "point": "7 kN", "at": "4 m"},
        {"action": "G", "node": "A", "moment": "2 kNm"},
    ]
    supports = kantava.audit(simple_beam(*loads, factors=ONCE))["frames"][0]["supports"]
    assert supports["A"]["reactions"]["R_Z"]["max"] == near(2 * 2.5 / 4 + 1 - 2 / 4)
    assert supports["B"]["reactions"]["R_Z"]["max"] == near(2 * 1.5 / 4 + 3 + 7 + 2 / 4)


def test_shear_deformation_shifts_the_moment_of_a_propped_cantilever():
    members = [bar("AB", shear_deformation=True)]
    model = frame(
        {"A": (0, 0), "B": (1, 0)}, {"A": "fixed", "B": "roller"}, members, line("AB", "8 kN/m"), factors=ONCE
    )
    assert value(model, "AB", "bending_y", "M_y") == near(-1 / (1 + 3 * EI / (5 / 6 * G * AREA * 1000**2)), 1e-9)


def test_end_springs_have_two_thirds_of_their_stiffness_at_the_ultimate_state_and_creep_twice():
    spring = {"M_y": "500 kNm/rad"}
    members = [bar("AB", springs={"A": spring, "B": spring})]
    trace = kantava.audit(
        frame({"A": (0, 0), "B": (4, 0)}, {"A": "fixed", "B": "fixed"}, members, line("AB"), factors=ONCE)
    )

    def clamping(stiffness, rigidity=EI):
        return 4000**2 / 12 / (1 + 2 * rigidity / (stiffness * 4000))

    def sag(stiffness, rigidity):
        return (5 * 4000**4 / 384 - clamping(stiffness, rigidity) * 4000**2 / 8) / rigidity

    assert envelope(trace, "AB", "M_y")[0] == near(-clamping(2 / 3 * 5e8) / 1e6, 1e-5)
    assert values(find(trace, "AB", "deflection_inst"))["w_inst"] == near(sag(5e8, EI), 1e-9)
    assert values(find(trace, "AB", "deflection_fin"))["w_fin"] == near(sag(5e8 / 2.2, EI / 1.6), 1e-9)


def test_every_kind_of_spring_adds_its_movement_to_a_cantilever():
    springs = {"A": {"M_y": "900 kNm/rad", "V_z": "2 kN/mm", "N": "5 kN/mm"}}
    members = [bar("AB", springs=springs, shear_deformation=True)]
    tip = {"id": "tip", "kind": "frame-displacement", "from_frame": {"node": "B"}, "span": "2 m", "height": "3 m"}
    support = {"A": {"X": "fixed", "Z": "4 kN/mm", "RY": "700 kNm/rad"}}
    loads = point("B"), point("B", "3 kN", direction="+X"), line("AB")
    trace = kantava.audit(
        frame({"A": (0, 0), "B": (2, 0)}, support, members, *loads, elements=[tip | {"sway_limit": "H/300"}])
    )
    bent = (1000 * 2000**3 / 3 + 2000**4 / 8) / EI + (1000 * 2000 + 2000**2 / 2) / (5 / 6 * G * AREA)
    from_root = bent + 4e6 * 2000 * (1 / 9e8 + 1 / 7e8) + 3000 / 2000
    assert values(find(trace, "tip", "deflection_inst"))["w_inst"] == near(from_root + 3000 / 4000, 1e-9)
    assert values(find(trace, "tip", "sway"))["u_k"] == near(3000 * 2000 / (E * AREA) + 3 / 5, 1e-9)
    own = values(find(trace, "AB", "deflection_inst"))
    assert (own["w_inst"], own["cantilevered"]) == (near(from_root, 1e-9), True)


def braced_bay(*loads, rods=("AD", "BC"), **keys):
    members = [*(bar(name, hinges="both") for name in ("AC", "BD", "CD")), *map(rod, rods)]
    nodes = {"A": (0, 0), "B": (4, 0), "C": (0, 3), "D": (4, 3)}
    return frame(nodes, {"A": "pinned", "B": "pinned"}, members, *loads, **keys)


def rod_force(push):
    """In kN, in the braced bay with 100 kN on each post. It drifts as the rod stretches and the lee post shortens."""
    per_kn = 5e6 / (210000 * 157) / 0.8
    settled = 0.75 * 100e3 * 3000 / (E / 1.3 * AREA)
    return (push + 200 * settled / 3000) / (0.8 - 200 * (per_kn + 0.006) / 3000)


def test_under_gravity_both_rods_of_a_braced_bay_are_slack():
    trace = kantava.audit(braced_bay(point(["C", "D"], "100 kN"), factors=ONCE))
    forces = [envelope(trace, name, "N")[0] for name in ("AC", "BD", "AD", "BC")]
    assert forces == pytest.approx([-100, -100, 0, 0], abs=0.2)  # but for what it takes to lean through the slack
    assert element(trace, "AD")["status"] == "pass"


@pytest.mark.parametrize(("direction", "taut", "slack", "lee"), [("+X", "AD", "BC", "BD"), ("-X", "BC", "AD", "AC")])
def test_a_small_wind_tightens_a_rod_that_gravity_had_made_slack(direction, taut, slack, lee):
    """In a linear analysis both rods are pressed, so taking out all such rods would leave a mechanism."""
    loads = point(["C", "D"], "100 kN"), point(taut[1], "2 kN", "W", direction=direction)
    sway = {"id": "sway", "kind": "frame-displacement", "from_frame": {"node": taut[1]}, "sway_limit": "9 mm"}
    top = {"combinations": [{"factors": {"G": 1, "W": 1}, "limit_state": s} for s in ("ultimate", "characteristic")]}
    trace = kantava.audit(braced_bay(*loads, elements=[sway], top=top))
    assert [envelope(trace, name, "N")[1] for name in (taut, slack, lee)] == near([rod_force(2), 0, -101.6], 2e-3)
    stretch, shortening = 2500 * 5000 / (210000 * 157), 101500 * 3000 / (E * AREA)
    assert values(find(trace, "sway", "sway"))["u_k"] == near((stretch + 0.6 * shortening) / 0.8, 1e-6)


def test_imperfections_lean_both_ways_and_load_both_rods():
    model = braced_bay(line("CD", "50 kN/m"), factors=ONCE, imperfection=None)
    for packs, ratio in ((["EN"], 1 / 200), (["FI"], 1 / 150)):
        trace = kantava.audit(model, packs=packs)
        for name, combination in (("AD", "C (lean +X)"), ("BC", "C (lean -X)")):
            tension = find(trace, name, "tension")
            assert (values(tension)["N"], tension["combination"]) == (near(rod_force(200 * ratio), 3e-3), combination)
            assert values(tension, "loads")["imperfection"] == near(ratio)


def test_a_single_rod_that_goes_slack_leaves_a_mechanism():
    message = refusal(braced_bay(point("C", direction="-X"), rods=["AD"]))
    assert "where AD is slack" in message and "can move along X" in message


def test_rods_that_do_not_settle_are_refused(monkeypatch):
    for limit in ("SWAPS", "STEPS_PER_ROD"):
        monkeypatch.setattr(f"kantava.mechanics.frames.rods.{limit}", 0)
    assert "does not settle" in refusal(braced_bay(point("C", direction="+X")))


def mast(load, *, space=False, **keys):
    nodes = {"A": (0, 0, 0), "B": (0, 0, 4)} if space else {"A": (0, 0), "B": (0, 4)}
    return frame(nodes, {"A": "fixed"}, [bar("AB", **keys)], point("B", load), factors=ONCE, imperfection="1/100")


def test_a_space_frame_leans_in_four_directions():
    trace = kantava.audit(mast("1 kN", space=True))
    assert envelope(trace, "AB", "M_y") == envelope(trace, "AB", "M_z") == near((-0.04, 0.04))


@pytest.mark.parametrize("name", ["AB", "BA"])
@pytest.mark.parametrize(("direction", "roll", "free"), [("-Z", 0, False), ("+Z", 0, True), ("-Z", 180, True)])
def test_the_top_is_on_top_whichever_way_a_member_runs(name, direction, roll, free):
    members = [bar(name, lateral_restraint="top", roll=f"{roll} deg")]
    model = frame({"A": (0, 0), "B": (4, 1)}, {"A": "pinned", "B": "roller"}, members, line(name, direction=direction))
    assert (find(kantava.audit(model), name, "lateral_buckling")["status"] != "not-applicable") == free


@pytest.mark.parametrize(
    ("keys", "moment"),
    [({}, 5 * 4 / 8), ({"projected": True}, 4 * 4 / 8), ({"direction": "normal"}, 25 / 8)]
    + [({"direction": "+X", "projected": True}, 9 / 8)],
)
def test_loads_on_a_slope(keys, moment):
    load = {"action": "G", "member": "AB", "area": "0.5 kN/m2", **keys}
    nodes, supports = {"A": (0, 0), "B": (4, 3)}, {"A": "pinned", "B": "roller"}
    assert value(
        frame(nodes, supports, [bar("AB")], load, factors=ONCE, spacing="2 m"), "AB", "bending_y", "M_y"
    ) == near(moment)


def test_dividing_a_beam_does_not_hide_its_deflection():
    nodes = {name: (x, 0) for x, name in enumerate("ABCDE")}
    members = [bar(name) for name in ("AB", "CB", "CDE")]
    trace = kantava.audit(frame(nodes, {"A": "pinned", "E": "roller"}, members, line("*")))
    for name in ("CB", "CDE"):
        found = values(find(trace, name, "deflection_inst"))
        assert (found["w_inst"], found["l_span"]) == (near(5 * 4000**4 / (384 * EI), 1e-9), 4000)


def test_each_span_of_a_continuous_member_has_its_own_limit():
    supports = {"A": "pinned", "B": "roller", "C": "roller"}
    model = frame({"A": (0, 0), "B": (4, 0), "C": (8, 0)}, supports, [bar("ABC")], line("ABC"))
    found = values(find(kantava.audit(model), "ABC", "deflection_inst"))
    assert (found["w_inst"], found["l_span"]) == (near(4000**4 / (184.6 * EI)), 4000)


def test_a_cantilever_stays_one_with_a_beam_across_its_tip_and_deflects_sideways_too():
    nodes = {"A": (0, 0, 0), "B": (2, 0, 0), "C": (0, 3, 0), "D": (2, 3, 0)}
    members = [bar("AB"), bar("CD"), bar("BD", hinges="both")]
    for direction, rigidity, count in (("-Z", EI, 3), ("+Y", E * I_Z, 2)):
        model = frame(nodes, {"A": "fixed", "C": "fixed"}, members[:count], point(["B", "D"], direction=direction))
        assert value(model, "AB", "deflection_inst", "w_inst") == near(1000 * 2000**3 / (3 * rigidity), 1e-6)


def test_precamber_counts_against_the_net_deflection():
    found = value(simple_beam(line("AB"), member={"precamber": "3 mm"}), "AB", "deflection_net_fin", "w_net_fin")
    assert found == near(1.6 * 5 * 4000**4 / (384 * EI) - 3)


def test_parallel_pieces_share_the_load():
    trace = kantava.audit(simple_beam(line("AB"), member={"parallel": 2}, factors=ONCE))
    assert values(find(trace, "AB", "bending_y"))["M_y"] == near(1) == envelope(trace, "AB", "M_y")[1]
    assert values(find(trace, "AB", "deflection_inst"))["w_inst"] == near(5 * 4000**4 / (384 * 2 * EI))


def test_nodes_where_every_member_is_hinged_solve_in_space():
    """One leg runs through a node of its own, so that it can spin about its line."""
    nodes = {"A": (3, 0, 0), "B": (-1.5, 6.75**0.5, 0), "C": (-1.5, -(6.75**0.5), 0), "T": (0, 0, 4), "M": (1.5, 0, 2)}
    members = [bar(name, hinges="both") for name in ("AMT", "BT", "CT")]
    supports = dict.fromkeys("ABC", "pinned")
    trace = kantava.audit(frame(nodes, supports, members, point("T", "12 kN"), factors=ONCE))
    assert [envelope(trace, name, "N")[0] for name in ("AMT", "BT", "CT")] == near([-5] * 3)
    twist = {"action": "G", "node": "T", "moment": "1 kNm", "direction": "+Y"}
    assert "can turn about" in refusal(frame(nodes, supports, members, twist))


def test_torsion_reaches_its_check():
    nodes = {"A": (0, 0, 0), "B": (2, 0, 0), "C": (2, 0.5, 0)}
    model = frame(nodes, {"A": "fixed"}, [bar("AB"), bar("BC")], point("C"), factors=ONCE)
    assert value(model, "AB", "torsion", "T") == near(-0.5)


def bearing(**source):
    return {
        "id": "seat",
        "kind": "bearing",
        "material": "C24",
        "b": "100 mm",
        "h": "200 mm",
        "support_length": "100 mm",
    } | {"from_frame": source}


@pytest.mark.parametrize(
    ("source", "text"),
    [
        ({"support": "B", "forces": {"F": "R_Z"}}, "frame F, support B; F = R_Z"),
        ({"member": "AB", "node": "B", "forces": {"F": "abs(V_z)"}}, "frame F, member AB, node B; F = abs(V_z)"),
    ],
)
def test_a_bearing_takes_its_force_and_duration_from_the_frame(source, text):
    model = simple_beam(line("AB", ["0 kN/m", "3 kN/m"]), line("AB", "2 kN/m", "Q"), elements=[bearing(**source)])
    found = find(kantava.audit(model), "seat", "bearing")
    assert (values(found)["F"], values(found)["duration"]) == (near(1.35 * 4 + 1.5 * 4), "medium-term")
    assert (found["combination"], values(found, "loads")["source"]) == ("1.35 G + 1.5 Q", text)
    assert steps(found)["F"]["origin"] == "analysis"


def test_forces_stay_concurrent_and_none_is_dropped_in_silence():
    """The largest uplift of a shoe comes with the least compression, not with the largest."""
    base = {"id": "base", "kind": "column-base", "material": "GL30c", "b": "200 mm", "h": "400 mm"}
    base |= {"lever_arm": "300 mm", "screws": {"count": 4, "grade": "5.8", "glued_length": "490 mm"}}
    nodes, loads = {"A": (0, 0, 0), "B": (0, 0, 4)}, [point("B", "20 kN"), point("B", "3 kN", "W", direction="+X")]

    def pull_out(*more, **source):
        fed = base | {"from_frame": {"member": "AB", "node": "A", **source}}
        mast = bar("AB", b="200 mm", h="400 mm")
        return find(
            kantava.audit(frame(nodes, {"A": "fixed"}, [mast], *loads, *more, elements=[fed])), "base", "pull_out"
        )

    tilt = 4.5 * 4000**3 / (3 * E / 1.3 * 200 * 400**3 / 12) * 1.01
    assert values(pull_out())["A_d"] == near(1.5 * 12 / 0.3 - 0.9 * 20 / 2 + 18e3 * tilt / 300, 2e-3)  # equilibrium
    across = point("B", "1 kN", "W", direction="+Y")
    assert pull_out(across)["status"] == "incomplete"
    assert "V_y, M_z" in texts(pull_out(across)["missing"])
    chosen = pull_out(across, forces={"N": "N", "M_y": "M_y", "V_z": "V_z"})
    assert chosen["status"] == "pass" and "does not carry V_y, M_z" in texts(chosen["assumptions"])


def test_bracing_takes_the_mean_axial_force():
    brace = {"id": "brace", "kind": "bracing", "material": "C24", "b": "100 mm", "h": "200 mm", "length": "4 m"}
    brace |= {"spacing": "1 m", "brace_resistance": "1 kN", "from_frame": {"member": "AB", "forces": {"N": "N_mean"}}}
    load = line("AB", ["0 kN/m", "-3 kN/m"], direction="along")
    assert value(simple_beam(load, elements=[brace], factors=ONCE), "brace", "brace_force", "N") == near(-4)


def test_a_node_deflects_from_the_line_between_two_others():
    nodes, supports = {"A": (0, 0), "B": (1, 0), "C": (4, 0)}, {"A": "pinned", "C": {"Z": "0.1 kN/mm"}}
    sag = {
        "id": "sag",
        "kind": "frame-displacement",
        "span": "4 m",
        "from_frame": {"node": "B", "relative_to": ["A", "C"]},
    }
    model = frame(nodes, supports, [bar("ABC")], point("B"), elements=[sag])
    assert value(model, "sag", "deflection_fin", "w_fin") == near(1.6 * 1000 * 1000**2 * 3000**2 / (3 * EI * 4000))
    del sag["from_frame"]
    assert element(kantava.audit(model), "sag")["status"] == "incomplete"


def test_an_unknown_stiffness_or_load_leaves_the_whole_frame_incomplete():
    nodes, supports = {"A": (0, 0), "B": (4, 0), "C": (8, 0)}, {"A": "pinned", "B": "roller", "C": "roller"}
    seat = bearing(support="A", forces={"F": "R_Z"})
    trace = kantava.audit(frame(nodes, supports, [bar("AB"), bar("BC", h=None)], line("AB"), elements=[seat]))
    assert {found["status"] for found in trace["elements"]} == {"incomplete"}
    assert [(r["symbol"], r["of"]) for r in find(trace, "seat", "bearing")["missing"]] == [("h", "element BC")]
    snow = kantava.audit(simple_beam(line("AB", "roof_snow * 1 [m]", "S")))
    assert "site.ground_snow" in symbols(find(snow, "AB", "bending_y")["missing"])
    assert {check["status"] for check in snow["elements"][0]["checks"]} == {"incomplete", "not-applicable"}


def test_an_unchecked_member_lends_its_stiffness_and_is_listed():
    steel = {"id": "BC", "nodes": ["B", "C"], "kind": "unchecked-member", "E": "210000 MPa", "A": "3000 mm2"}
    steel |= {"I_y": f"{2 * EI / 210000} mm4", "weight": "0 kN/m"}
    nodes, supports = {"A": (0, 0), "B": (4, 0), "C": (8, 0)}, {"A": "pinned", "B": "roller", "C": "roller"}
    trace = kantava.audit(frame(nodes, supports, [bar("AB"), steel], line("AB"), factors=ONCE))
    assert envelope(trace, "AB", "M_y")[0] == near(-2 / 1.5)
    assert (trace["status"], symbols(element(trace, "BC")["not_checked"])) == ("incomplete", ["elsewhere"])


def test_a_member_of_a_frame_is_checked_in_fire():
    trace = kantava.audit(simple_beam(line("AB", "2 kN/m"), member={"fire": {"time": "15 min", "exposed": 3}}))
    assert values(find(trace, "AB", "fire_bending_y"))["M_y"] == near(4)


def test_groups_give_members_their_hinges():
    model = frame({"A": (0, 0), "B": (4, 0)}, {"A": "fixed", "B": "fixed"}, [bar("AB")], line("AB"), factors=ONCE)
    assert value(model | {"groups": {"g": {"ids": "A*", "hinges": "both"}}}, "AB", "bending_y", "M_y") == near(2)


def test_parts_that_touch_without_being_joined_get_a_warning():
    nodes = {"A": (0, 0), "B": (4, 0), "C": (4.003, 0), "D": (8, 0), "H": (2, 0), "K": (2, -3)}
    trace = kantava.audit(frame(nodes, dict.fromkeys("ADK", "fixed"), [bar("AB"), bar("CD"), bar("KH")], line("AB")))
    close, crossing = trace["frames"][0]["warnings"]
    assert "nearly coincide" in close and "B, C (3.0 mm)" in close and crossing.endswith("H, AB")
    assert close in texts(element(trace, "CD")["assumptions"])


SQUARE = {"A": (0, 0), "B": (0, 3), "C": (4, 3), "D": (4, 0)}


def portal(*loads, nodes=None, supports=None, members=None, **keys):
    members = [bar("AB"), bar("BC", **members or {}), bar("CD")]
    supports = supports or {"A": "pinned", "D": "pinned"}
    return frame(SQUARE | (nodes or {}), supports, members, *loads or [line("BC")], **keys)


@pytest.mark.parametrize(
    ("model", "words"),
    [
        (portal(members={"hinges": "both"}), ["is a mechanism", "the node ", " can "]),
        (portal(supports={"A": "roller", "D": "roller"}), ["is a mechanism", "can move along X"]),
        (portal(nodes={"C": (0, 3)}), ["zero length between the nodes B and C"]),
        (portal(members={"nodes": ["B", "B"]}), ["zero length"]),
        (portal(nodes={"L": (9, 9)}), ["nodes.L", "loose node"]),
        (portal(nodes={"C": (4, 0, 3)}), ["has 3 coordinates"]),
        (portal(members={"nodes": ["B", "X"]}), ["'X' is not a node"]),
        (portal(members={"nodes": None}), ["needs the key 'nodes'"]),
        (portal(members={"nodes": ["A", "B", "C"]}), ["is not straight"]),
        (portal(nodes={"M": (5, 3)}, members={"nodes": ["B", "M", "C"]}), ["in order"]),
        (portal(members={"hinges": "A"}), ["is not an end"]),
        (portal(members={"hinges": "B", "springs": {"B": {"M_y": "1 kNm/rad"}}}), ["stands at a hinge"]),
        (portal(members={"springs": {"B": {"M_y": "1 kN/mm"}}}), ["M_y", "1 kN/mm"]),
        (portal(members={"springs": {"B": {"N": "free"}}}), ["only a moment"]),
        (portal(members={"roll": "90 deg"}), ["in a plane frame"]),
        (portal(members={"span": "4 m"}), ["is not for a frame's member"]),
        (portal(members={"tension_only": True}), ["takes tension only"]),
        (portal(members={"kind": "pitched-cambered-beam", "h": None}), ["cannot be a frame's member"]),
        (portal(members={"springs": {"B": {"M_y": {"joint": "knee"}}}}), ["knee", "is not the id of a joint"]),
        (portal(members={"springs": {"B": {"M_y": {}}}}), ["needs the key 'joint'"]),
        (portal(members={"buckling_length_y": "4"}), ["buckling_length_y", "unit"]),
        (portal(supports={"A": "fixed", "D": {"slope": "30 deg"}}), ["holds the node in no direction"]),
        (portal(supports={"A": "fixed", "D": {"Z": "fixed", "slope": "120 deg"}}), ["slope", "at most"]),
        (portal(supports={"A": "glued"}), ["is not one of"]),
        (portal(supports={"A": ["X", "Y"]}), ["is not one of: X, Z, RY"]),
        (portal(line("XY")), ["matches no member"]),
        (portal(line("BC", direction="+Y")), ["direction", "is not one of"]),
        (portal(line("BC", to="5 m")), ["is off the member BC"]),
        (portal(line("BC", direction="normal", projected=True)), ["can be projected"]),
        (portal({"action": "G", "member": "BC", "area": "1 kN/m2"}), ["needs a `width`"]),
        (portal({"action": "G", "member": "BC", "point": "1 kN"}), ["`at`"]),
        (portal({"action": "G", "line": "1 kN/m"}), ["needs a `member`"]),
        (portal(imperfection=150), ["must be from 0 to"]),
        (portal(elements=[bearing(member="BC")]), ["needs the key 'forces'"]),
        (portal(elements=[bearing(member="BC", node="A", forces={"F": "N"})]), ["has none of these nodes"]),
        (portal(elements=[bearing(member="BC", forces={"F": "M_y"})]), ["wrong dimension"]),
        (portal(elements=[bearing(support="A", forces={"F": "N"})]), ["'N' is not a force here"]),
        (portal(elements=[bearing(support="B", forces={"F": "R_Z"})]), ["matches no support"]),
        (portal(elements=[bar("XY")]), ["nodes", "unknown key"]),
    ],
)
def test_bad_input(model, words):
    message = refusal(model)
    assert all(word in message for word in words), message


def test_a_large_mechanism_is_named_too():
    nodes = {f"N{index}": (index, 0) for index in range(80)}
    members = [bar(f"M{i}", nodes=[f"N{i}", f"N{i + 1}"], hinges="both" if i > 76 else None) for i in range(79)]
    supports = {f"N{index}": "pinned" for index in range(80) if index != 78}
    assert "the node N78 can move along Z" in refusal(frame(nodes, supports, members, line("M1")))


@pytest.fixture(scope="module")
def hall():
    return example("hall")


@pytest.mark.parametrize(
    ("name", "check", "symbol", "printed", "within"),
    [
        ("king-post-1", "tension", "N", 13.31, 0.02),
        ("top-chord-2", "bending_y", "M_y", 177.3, 0.02),
        ("bottom-chord-1", "tension", "N", 312.8, 0.03),
        ("centre-column", "buckling_z", "N_c_d", 570.6, 0.03),
        ("outer-column-1", "bending_y", "M_y", 66.72, 0.1),
        ("wall-rod-1a", "tension", "N", 36.2 / math.cos(math.radians(45.3)), 0.1),
    ],
)
def test_the_hall_is_near_its_printed_forces(hall, name, check, symbol, printed, within):
    assert abs(values(find(hall, name, check))[symbol]) == near(printed, within)


def test_the_hall_obeys_statics(hall):
    """Under drifted snow, by moments about a ridge; the columns' bending takes a little of the thrust."""
    slope = math.hypot(1, 0.3955)
    roof = 1.15 * (1.8 * slope + 0.6 + 510 * 9.81e-3 * (0.234 * 0.8 * slope + 0.03))
    moment = (roof + 1.5 * 12 * slope) * 20**2 / 8 + 1.5 * 7.5 * slope * 10 / 2 / 6 * 10
    assert values(find(hall, "bottom-chord-1", "tension"))["N"] == near(moment / 3.955, 0.03)


def test_every_part_of_the_hall_is_checked(hall):
    assert not [found["id"] for found in hall["elements"] if found["status"] == "incomplete"]
    assert not [warning for found in hall["frames"] for warning in found["warnings"]]
    assert all(check["steps"] for check in checks_of(element(hall, "roof-plate")).values() if check["utilisation"])


def test_the_slack_of_rods_is_not_read_as_sway():
    """Gravity shortens the posts and slackens both rods. The bay's stiffness is that with one rod taut."""
    trace = kantava.audit(braced_bay(point(["C", "D"], "100 kN"), factors=ONCE))
    assert {element(trace, name)["status"] for name in ("AD", "BC")} == {"pass"}
    own_buckling = math.pi**2 * EI / 1.3 / 3000**2 / 100e3
    assert 1 / find(trace, "F", "frame_stability")["utilisation"] == near(own_buckling)
