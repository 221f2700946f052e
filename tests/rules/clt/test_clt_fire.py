"""CLT in fire, unsymmetric layups and axial force. The depths are those of Swedish Wood's CLT Handbook, 7.4."""

import math

import numpy as np
import pytest
from clt_support import wall
from hypothesis import given, settings
from hypothesis import strategies as st
from path_support import chain
from support import audit_one, beam, check, checks_of, near, run, symbols, values, verdicts, write

SEVEN, FIVE = "19L-19C-19L-19C-19L-19C-19L", "19L-19C-19L-19C-19L"
TYPE_F = {"type": "F", "joints": "filled", "failure_time": "45 min"}


def fire(minutes, exposed=("bottom",), **keys):
    return {"time": f"{minutes} min", "exposed": exposed if isinstance(exposed, int) else list(exposed), **keys}


def slab(layup, *loads, **keys):
    base = {"id": "S", "kind": "clt-slab", "material": "CLT-C24", "layup": layup, "span": "4 m", "use": "main"}
    loads = list(loads) or [{"action": "G", "area": "1 kN/m2"}]
    own = base | {"support_length": "100 mm", "self_weight": False, "loads": loads} | keys
    return {key: value for key, value in own.items() if value is not None}


def pressed(layup, load=10, **keys):
    return wall(layup=layup, loads=[{"action": "G", "q": f"{load} kN/m"}], **keys)


@pytest.mark.parametrize(
    ("keys", "d_char", "h_ef", "third"),
    [
        ({"fall_off": False}, 39, 69.333, 19),
        ({}, 59, 49.333, 11.333),
        ({"fall_off": False, "gypsum": {"t": "12.5 mm", **TYPE_F}}, 28.295, 80.038, 19),
    ],
)
def test_the_handbooks_floors(keys, d_char, h_ef, third):
    found = values(check(slab(SEVEN, fire=fire(60, **keys)), "fire_bending_y"))
    assert (found["d_char"], 133 - found["d_ef"]) == (near(d_char), near(h_ef))
    assert found["t_fi"][:3] == pytest.approx([19, 19, third], abs=1e-2) and not any(found["t_fi"][4:])


@pytest.mark.parametrize(
    ("minutes", "keys", "d_char", "h_ef", "middle"),
    [(30, {}, 19.5, 58.667, 19), (60, {"gypsum": {"t": "15 mm", **TYPE_F}}, 26.283, 48.717, 10.717)],
)
def test_the_handbooks_walls(minutes, keys, d_char, h_ef, middle):
    found = values(check(pressed(FIVE, fire=fire(minutes, 1, fall_off=False, **keys)), "fire_buckling"))
    assert (found["d_char"], 95 - found["d_ef"], found["t_fi"][2]) == (near(d_char), near(h_ef), near(middle))


def test_the_remains_of_a_floor_in_bending():
    found = check(slab(SEVEN, fire=fire(60, fall_off=False)), "fire_bending_y")
    assert found["utilisation"] == near(2e6 / (1000 * (57**3 - 19**3) / 12 / 28.5) / (1.15 * 24))


def test_a_wall_gets_the_moment_of_its_shifted_centroid():
    found = values(check(pressed(FIVE, fire=fire(30, 1, fall_off=False)), "fire_buckling"))
    assert (found["e_fi"], found["M_across"], found["A_net"]) == (near(19), near(0.19), near(38000))
    both = values(check(pressed("40L-20C-40L-20C-40L", fire=fire(30, 2)), "fire_buckling"))
    assert both["e_fi"] == pytest.approx(0, abs=1e-9)


def simulated(layers, minutes, starts=0.0, fails=0.0, slower=1.0):
    """The char front in steps of time, from the first of the layers."""
    depth, bared, step, faces = 0.0, None, 0.002, np.cumsum(layers).tolist()
    for now in np.arange(0, minutes, step).tolist():
        if bared is not None:
            rate = 2 if depth - bared < 25 else 1
        else:
            rate = 0 if now < starts else slower if now < fails else 2 if fails and depth < 25 else 1
        depth += 0.65 * rate * step
        if faces and depth >= faces[0]:
            bared = faces.pop(0)
    return depth


@pytest.mark.parametrize("minutes", [50, 75, 100])
@pytest.mark.parametrize("side", ["top", "bottom"])
def test_charring_follows_a_simulation(minutes, side):
    layup, layers = "20L-40C-40L-40C-30L", [20, 40, 40, 40, 30][:: 1 if side == "top" else -1]
    key = "d_char_first" if side == "top" else "d_char"
    bare, boarded = fire(minutes, [side]), fire(minutes, [side], gypsum={"t": "15 mm", **TYPE_F})
    found = [values(check(slab(layup, fire=own), "fire"))[key] for own in (bare, boarded)]
    assert found == pytest.approx([simulated(layers, minutes), simulated(layers, minutes, 28, 45, 0.73)], abs=0.02)


def test_a_thin_remnant_is_ignored_and_a_thick_one_counts():
    def remains(minutes):
        return values(check(slab("40L-20C-40L-20C-40L", fire=fire(minutes)), "fire_bending_y"))["t_fi"][4]

    assert (remains(15), remains(36)) == (near(40 - 9.75 - 11.6), 0)  # 5 mm would remain


def test_a_compressed_face_loses_more():
    over_a_support = slab("40L-20C-40L-20C-40L", span=None, spans=["4 m", "4 m"], fire=fire(30))
    assert values(check(over_a_support, "fire_bending_y"))["d_ef"] == near(19.5 + 160 / 20 + 11)


@pytest.mark.parametrize("own", [slab("20L-20C-20L", fire=fire(90)), pressed("30L-40C-30L", fire=fire(45, 4))])
def test_a_section_that_burns_through_fails(own):
    assert check(own, "fire")["status"] == "fail"


@pytest.mark.parametrize(
    "own",
    [
        slab("80L-80C-80L-80C-80L", fire=fire(150)),
        slab("-".join(["30L-30C"] * 4) + "-30L", fire=fire(30)),
        slab("30C-40L-30C-40L-30C", fire=fire(30)),
        slab("40L-40C-40L", fire=fire(30, 1)),
        slab("40L-40C-40L", fire=fire(30, ["left"])),
        slab("40L-40C-40L", b="250 mm", fire=fire(30, 3)),
        beam({"action": "G", "line": "1 kN/m"}, fire=fire(15, 2)),
    ],
    ids=["time", "nine layers", "crosswise", "count on a slab", "no face", "narrow strip", "count on a member"],
)
def test_beyond_the_method(own):
    assert check(own, "fire_bending_y")["status"] == "out-of-scope"


def test_an_unsymmetric_wall_must_name_its_face():
    found = [check(pressed("60L-20C-40L", fire=fire(30, side)), "fire_buckling") for side in (1, ["left"], ["right"])]
    assert [own["status"] for own in found] == ["out-of-scope", "pass", "pass"]
    assert values(found[1])["t_fi"][0] < 60 == values(found[2])["t_fi"][0]


def test_a_beam_burns_on_its_sides_and_its_edge():
    keys = {"kind": "clt-beam", "material": "CLT-C24", "b": None, "layup": "40L-20C-40L-20C-40L", "h": "400 mm"}
    own = beam({"action": "G", "line": "5 kN/m"}, fire=fire(30, 3), in_plane_shear_strength="2 MPa", **keys)
    assert check(own, "fire_bending_y")["utilisation"] == near(10e6 / ((120 - 56) * 372**2 / 6) / (1.15 * 24))


@settings(max_examples=12)
@given(
    st.sampled_from([3, 5, 7]).flatmap(lambda n: st.lists(st.sampled_from([20, 30, 40]), min_size=n, max_size=n)),
    st.sampled_from(["slab", "continuous", "one face", "two faces"]),
    st.booleans(),
    st.integers(1, 12),
)
def test_neither_a_longer_fire_nor_fall_off_helps(layers, sort, boarded, load):
    layup = "-".join(f"{t}{'LC'[number % 2]}" for number, t in enumerate(layers))
    times, board = range(10, 121, 5), {"gypsum": {"t": "15 mm", **TYPE_F}} if boarded else {}

    def burning(minutes, falls):
        keys = {"id": f"{minutes}-{falls}"}
        if "face" in sort:
            return pressed(
                layup, 10 * load, fire=fire(minutes, ["right"] if "one" in sort else 2, fall_off=falls, **board), **keys
            )
        keys |= {"span": None, "spans": ["3 m"] * (1 + (sort == "continuous"))}
        return slab(
            layup, {"action": "G", "area": f"{load} kN/m2"}, fire=fire(minutes, fall_off=falls, **board), **keys
        )

    def worst(found):
        uses = (own["utilisation"] for own in found["checks"] if own["id"] in ("fire_bending_y", "fire_buckling"))
        return math.inf if checks_of(found)["fire"]["status"] == "fail" else max(use or 0 for use in uses)

    audited = verdicts(chain(*(burning(minutes, falls) for falls in (False, True) for minutes in times)))["elements"]
    fails = np.reshape([found["status"] == "fail" for found in audited], (2, -1))
    uses = np.minimum(np.reshape([worst(found) for found in audited], (2, -1)), 1e6)
    assert (fails[:, 1:] >= fails[:, :-1]).all() and (fails[1] >= fails[0]).all()
    assert (uses[:, 1:] >= uses[:, :-1] * (1 - 1e-9)).all() and (uses[1] >= uses[0] * (1 - 1e-9)).all()


@pytest.mark.parametrize(
    "method", ["gamma", "extended-gamma", "timoshenko", "shear-analogy", "layered-beam", "composite"]
)
@pytest.mark.parametrize("layup", ["60L-20C-20L", "20L-20C-60L"])
def test_an_unsymmetric_layup_by_every_method(method, layup):
    """Against Annex B for two parts, with the cross layer as their joint."""
    slip = 1 / (1 + math.pi**2 * 11000 * 20 * 20 / (50 * 4000**2))
    a_thick = slip * 20 * 60 / (slip * 20 + 60)
    a_thin = 60 - a_thick
    second = 1000 * (60**3 / 12 + 20**3 / 12 + 60 * a_thick**2 + slip * 20 * a_thin**2)
    found = checks_of(audit_one(slab(layup, method=method)))
    stress = 1.35 * 2e6 / second * max(a_thick + 30, slip * a_thin + 10)
    assert values(found["bending_y"])["sigma_m_y_d"] == near(stress, 0.002 if "gamma" in method else 0.025)
    assert values(found["rolling_shear"])["tau_R_d"] == near(2700 * slip * 20 * a_thin / second, 0.07)
    assert values(found["deflection_inst"])["w_inst"] == near(5 * 4000**4 / (384 * 11000 * second), 0.06)


def test_a_pitched_slab_has_its_axial_force():
    own = slab("40L-20C-40L", {"action": "S", "area": "2 kN/m2"}, {"action": "S", "axial": "-40 kN"}, pitch="30 deg")
    found = values(check(own, "buckling"))
    length = 4000 / math.cos(math.pi / 6)
    slip = 1 / (1 + math.pi**2 * 11000 * 40 * 10 / (50 * length**2))
    radius = math.sqrt(40**2 / 12 + slip * 30**2)
    assert (found["M_y"], found["N_c_d"], found["lambda_y"]) == (near(6), near(63), near(length / radius))


def test_stated_compression_asks_for_the_buckling_length():
    forces = [{"duration": "medium-term", "N": "-50 kN"}]
    found = check(slab("40L-20C-40L", span=None, loads=None, forces=forces), "buckling")
    assert found["status"] == "incomplete" and "buckling_length_y" in symbols(found["missing"])


def test_the_report_draws_the_charred_layup(tmp_path):
    path = write(tmp_path / "m.yaml", chain(slab(SEVEN, fire=fire(60))))
    run("audit", path, "-o", tmp_path / "r.html")
    assert "The layers that count in fire" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_the_edges_of_an_opening_burn_back_unless_they_are_sealed():
    def audited(pier, **keys):
        doors = [
            {"at": f"{x} mm", "width": "1 m", "height": "2.1 m", "sill": "0 mm", **keys} for x in (1200, 2200 + pier)
        ]
        return checks_of(audit_one(pressed("40L-20C-40L-20C-40L", openings=doors, fire=fire(60, 1))))

    burnt = audited(300)
    assert values(burnt["fire_buckling"])["k_pier"] == near(1300 / (300 - 2 * 49))
    assert values(burnt["fire_lintel_bending"])["h_lintel"] == [near(900 - 49)] * 2
    assert values(audited(300, sealed=True)["fire_buckling"])["k_pier"] == near(1300 / 300)
    assert audited(90)["fire"]["status"] == "fail"


def test_the_floor_stays_where_it_was_on_a_burnt_wall():
    assert values(check(pressed("40L-40C-40L", eccentricity=None, fire=fire(60, 1)), "fire_buckling"))["e_load"] == 20


def test_an_unsymmetric_wall_is_loaded_off_its_centroid():
    assert values(check(pressed("40L-20C-40L-40C"), "buckling"))["M_across"] == near(13.5 * 0.02)


def test_what_is_left_of_a_horizontal_layer_still_takes_racking():
    own = wall(layup="40L-40C-40L", loads=[{"action": "W", "F": "20 kN"}], fire=fire(60, 1))
    left = 80 - 39 - (120 / 25 + 3.95)
    assert check(own, "fire_panel_shear")["utilisation"] == near(0.2 * 5 / left / (1.15 * 3.5))


def test_a_beam_loses_shear_strength_with_its_cross_layers():
    keys = {"kind": "clt-beam", "material": "CLT-C24", "b": None, "layup": "20C-40L-20C-40L-20C", "h": "400 mm"}
    own = beam({"action": "G", "line": "5 kN/m"}, fire=fire(30, 4), in_plane_shear_strength="1.7 MPa", **keys)
    net = 1.7 * 140 / 60
    assert check(own, "fire_shear")["utilisation"] == near(1.5 * 10e3 / (20 * 344) / (1.15 * net))
