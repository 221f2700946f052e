"""Sizing, against trying every candidate with an ordinary audit."""

import io
import json
import random
from itertools import product

import frame_support as frames
import kantava
import pytest
from kantava.reading.document import Item, from_python
from kantava.sizing.bench import Bench
from kantava.sizing.search import size
from kantava.sizing.spans import STEP, span_table
from path_support import chain, element, line, plate, post, taken
from support import ACTIONS, EXAMPLES, beam, member, model, parsed, row, run, verdicts, write

DENSITIES = {"C24": 420, "GL30c": 430, "Kerto-S": 510}
LIVE = [{"action": "G", "area": "0.6 kN/m2"}, {"action": "Q", "area": "2 kN/m2"}]


def bench(content, path=None):
    return Bench(from_python(content), path, None, "en")


def sized(content, *names):
    return size(bench(content), names or None).plain()


def chosen(content, *names):
    return {own["id"]: own["chosen"] for own in sized(content, *names)["elements"]}


def refused(content, *names):
    with pytest.raises(kantava.InputError) as error:
        sized(content, *names)
    return str(error.value)


def mm(*sizes):
    return [f"{size} mm" for size in sizes]


def drawn(draw):
    """A joist, a beam in fire, or a post."""
    span = f"{draw.uniform(2, 5):.2f} m"
    return draw.choice(
        [
            beam(*LIVE, span=span, spacing="400 mm", use="floor", floor_width="5 m", self_weight=True),
            beam(line("G", draw.randint(2, 9)), span=span, self_weight=True, fire={"time": "30 min", "exposed": 3}),
            post(
                {"action": "G", "axial": f"-{draw.randint(40, 200)} kN"},
                span=span,
                buckling_length_y=span,
                buckling_length_z=span,
            ),
        ]
    )


@pytest.mark.parametrize("seed", range(6))
def test_sizing_equals_trying_every_candidate(seed):
    draw = random.Random(seed)
    own = drawn(draw) | {"id": "B"}
    lists = {
        "b": mm(*draw.sample(range(45, 200, 5), 4)),
        "h": mm(*draw.sample(range(120, 420, 9), 6)),
        "material": list(DENSITIES),
    }
    every = [dict(zip(lists, values, strict=True)) for values in product(*lists.values())]
    trace = kantava.audit(chain(*(own | keys | {"id": str(at)} for at, keys in enumerate(every)), packs=["FI"]))
    passing = [keys for keys, found in zip(every, trace["elements"], strict=True) if found["status"] == "pass"]
    lightest = min(
        passing, key=lambda keys: int(keys["b"][:-3]) * int(keys["h"][:-3]) * DENSITIES[keys["material"]], default=None
    )
    assert len(passing) < len(every)
    assert chosen(chain(own | {"choose": lists}, packs=["FI"])) == {"B": lightest}


def test_a_tie_by_hand_and_its_runners_up():
    """100 kN at 0.8 * 14.5 / 1.3 = 8.92 MPa needs 11 207 mm2, which 50 x 225 has. It needs no section to start from."""
    own = member(row(N=100), id="T", b="50 mm", h=None, choose={"h": mm(300, 200, 225, 250, 275)})
    found = sized(model(own))["elements"][0]
    assert [(one["keys"]["h"], one["status"]) for one in found["shown"]] == [
        ("200 mm", "fail"),
        *((h, "pass") for h in mm(225, 250, 275)),
    ]
    assert (found["chosen"], found["shown"][1]["governing"], found["shown"][1]["mass"]) == (
        {"h": "225 mm"},
        "tension",
        4.725,
    )


def test_audit_ignores_choose():
    plain, own = member(row(N=100)), member(row(N=100), choose={"h": "nonsense"})
    assert kantava.audit(model(own))["elements"] == kantava.audit(model(plain))["elements"]


def test_incomplete_is_never_chosen():
    found = sized(model(member(row(N=-1), id="P", choose={"h": mm(200, 300)})))["elements"][0]
    assert found["chosen"] is None and "buckling_length" in found["shown"][0]["reason"]


def test_if_nothing_passes_the_largest_is_shown_and_nothing_is_written(tmp_path):
    """500 kN on 100 x 250 mm is 20 MPa against 8.92."""
    path = write(tmp_path / "m.yaml", model(member(row(N=500), choose={"h": mm(200, 250)})))
    before, result = path.read_bytes(), run("size", path, "--write")
    assert (
        (result.returncode, path.read_bytes()) == (1, before)
        and "h 250 mm" in result.stdout
        and "224.1 %" in result.stdout
    )


def test_a_candidate_that_cannot_be_built_is_passed_over():
    screws = {
        "count": 4,
        "grade": "5.8",
        "glued_length": "490 mm",
        "a_b": "60 mm",
        "a_h": "75 mm",
        "timber_area": "18200 mm2",
    }
    keys = {"kind": "column-base", "material": "GL30c", "b": "309 mm", "lever_arm": "330 mm", "screws": screws}
    own = member(row(N=-50, M_y=5), **keys, shoe={"width": "140 mm", "length": "100 mm"}, choose={"h": mm(300, 450)})
    found = sized(model(own))["elements"][0]
    assert found["chosen"] == {"h": "450 mm"} and found["shown"][0]["status"] == "refused"


def test_a_receiver_is_sized_for_the_weight_of_the_chosen_sender():
    """The tie under a beam of 10 m carries half of it. As it is written, the beam is 20 times too heavy."""
    heavy = beam(
        line("G", 0.1),
        id="B",
        span="10 m",
        b="1000 mm",
        h="600 mm",
        self_weight=True,
        choose={"section": [{"b": "100 mm", "h": "300 mm"}]},
    )
    sill = plate(taken("B", 1, "F"), b="48 mm", choose={"support_length": mm(45, 400)})
    assert chosen(chain(sill, heavy)) == {"plate": {"support_length": "45 mm"}, "B": {"b": "100 mm", "h": "300 mm"}}


def test_a_post_is_large_enough_for_the_beam_on_it():
    girder = beam(line("G", 12), id="B", h="500 mm", support_length="400 mm")
    column = post(taken("B", 2, "axial"), id="P", span="1 m", choose={"h": mm(100, 400)})
    found = sized(chain(girder, column))
    assert found["status"] == "pass" and [own["stops"] for own in found["elements"][0]["shown"]] == [["B"], []]


def test_the_house_is_sized_from_stock_and_written_with_its_comments(tmp_path):
    text = (EXAMPLES / "house.yaml").read_text(encoding="utf-8").replace("defaults: {", "defaults: {choose: stock, ")
    (path := tmp_path / "house.yaml").write_text(text, encoding="utf-8")
    result = run("size", path, "--write", "--format", "json")
    found, new = json.loads(result.stdout), path.read_text(encoding="utf-8")
    assert (result.returncode, len(found["elements"]), kantava.audit(path)["status"]) == (0, 10, "pass")
    assert [line.partition("#")[2] for line in new.splitlines() if "#" in line] == [
        line.partition("#")[2] for line in text.splitlines() if "#" in line
    ]
    joist = next(own for own in parsed(new)["elements"] if own["id"] == "joist")
    assert {key: joist[key] for key in "bh"} == next(own["chosen"] for own in found["elements"] if own["id"] == "joist")


def test_stock_is_that_of_the_country_and_in_its_own_grade():
    def stock(pack, material):
        return chosen(model(member(row(N=1), id="M", material=material), packs=[pack]), "M")["M"]

    assert (stock("FI", "C24"), stock("SE", "C30")) == ({"b": "48 mm", "h": "48 mm"}, {"b": "45 mm", "h": "45 mm"})
    assert stock("FI", "GL30c") == {"b": "90 mm", "h": "90 mm", "material": "GL30h"}


def test_a_users_catalogue(tmp_path):
    (tmp_path / "yard.csv").write_text("Our yard\nB (mm);H (cm);Note\n50;20,0;x\n50;22,5;y\n", encoding="utf-8")
    content = model(member(row(N=100), id="T", choose="yard.csv"))
    assert size(bench(content, tmp_path / "m.yaml")).plain()["elements"][0]["chosen"] == {"b": "50 mm", "h": "225 mm"}


def test_forces_from_a_table_reach_every_candidate():
    found = json.loads(run("size", EXAMPLES / "tables.yaml", "C1", "--format", "json").stdout)
    assert found["status"] == "pass" and found["elements"][0]["shown"][0]["status"] == "fail"
    assert "stands in a table" in run("size", EXAMPLES / "tables.yaml", "C1", "--write").stderr


def test_the_fasteners_of_a_joint_that_a_wall_names():
    block = parsed((EXAMPLES / "clt-block.yaml").read_text(encoding="utf-8"))
    block["elements"][-3]["loads"].append({"action": "W", "F": "110 kN"})
    block["elements"][-1]["choose"] = {"per_row": [6, 1, 3], "fastener.d": mm(12)}
    passing = []
    for count in (1, 3, 6):
        block["elements"][-1]["per_row"] = count
        passing += [str(count)] * (element(verdicts(block), "anchor")["status"] == "pass")
    assert passing[0] != "1" and chosen(block)["anchor"] == {"per_row": passing[0], "fastener.d": "12 mm"}


def test_no_member_of_a_sized_frame_can_be_lighter():
    """A beam over two bays of two members, whose stiffnesses share out the moment."""
    depths, keys = (
        mm(180, 220, 260, 320, 400),
        {"kind": "member", "material": "GL30c", "b": "100 mm", "use": "main", "lateral_restraint": "continuous"}
        | {"buckling_length_y": "auto", "buckling_length_z": "auto"},
    )

    def content(**own):
        members = [{"id": name, "nodes": list(name), **keys, **more} for name, more in own.items()]
        nodes, supports = (
            {"A": ["0 m", "0 m"], "B": ["6 m", "0 m"], "C": ["9 m", "0 m"]},
            {"A": "pinned", "B": "roller", "C": "roller"},
        )
        frame = {
            "id": "F",
            "nodes": nodes,
            "supports": supports,
            "members": members,
            "loads": [frames.line("AB", "4 kN/m")],
        }
        return model(frames=[frame], actions=ACTIONS, site={"ground_snow": "2 kN/m2"})

    found = chosen(content(AB={"choose": {"h": depths}}, BC={"choose": {"h": depths}}))
    assert kantava.audit(content(**found))["status"] == "pass" and found["AB"]["h"] not in (depths[0], depths[-1])
    for name, own in found.items():
        for lighter in depths[: depths.index(own["h"])]:
            assert kantava.audit(content(**found | {name: {"h": lighter}}))["status"] != "pass"


@pytest.mark.parametrize(
    ("choose", "cause"),
    [
        ({"hh": mm(1)}, "did you mean 'h'"),
        ({"h": "200 mm"}, "must be a list"),
        ({"h": ["200 kN"]}, "'200 kN'"),
        ("stok", "is no catalogue of sections"),
        ({"b": mm(*range(1, 90)), "h": mm(*range(1, 90))}, "from 1 to 5000"),
        (None, "no element has `choose`"),
    ],
)
def test_mistakes_are_named(choose, cause):
    assert cause in refused(model(member(row(N=1), choose=choose)))


def test_a_span_passes_and_the_next_does_not():
    own = beam(*LIVE, id="J", b="48 mm", spacing="400 mm", use="floor", floor_width="5 m", choose={"h": mm(148, 223)})
    spacings = [Item(text, None) for text in mm(400, 600)]
    table, elements = span_table(bench(chain(own, packs=["FI"])), "J", spacings), []
    for cell in (cell for _, cells in table.rows for cell in cells):
        keys = {key: item.shown for key, item in cell.candidate.changes.items()}
        elements += [
            own | keys | {"id": str(len(elements) + at), "span": f"{cell.longest + at * STEP} mm"} for at in (0, 1)
        ]
    assert [found["status"] for found in kantava.audit(chain(*elements, packs=["FI"]))["elements"]] == [
        "pass",
        "fail",
    ] * 4


def test_a_span_by_hand_in_each_format(tmp_path):
    """Bending alone: L = sqrt(8 * 0.6 * 24 / 1.3 * 100 * 200^2 / 6 / (1.35 * 4)) = 3308 mm."""
    own = beam(
        line("G", 4),
        id="=B",
        choose={"h": mm(200)},
        deflection_limits={"inst": "L/50", "net_fin": "L/50", "fin": "L/50"},
    )
    path = write(tmp_path / "m.yaml", chain(own))
    assert "h 200 mm,3.30,Bending about y" in run("spans", path, "=B", "--format", "csv").stdout
    assert "3,30" in run("spans", path, "=B", "--lang", "fi").stdout
    run("spans", path, "=B", "-o", tmp_path / "s.xlsx")
    sheet = pytest.importorskip("openpyxl").load_workbook(io.BytesIO((tmp_path / "s.xlsx").read_bytes())).active
    assert (sheet["B2"].value, sheet["A4"].data_type) == (3.3, "s")
    assert "changes no load" in run("spans", path, "=B", "--spacing", "1m", "--spacing", "2m").stderr


def test_a_post_is_wide_enough_for_the_beam_on_it():
    """41 kN on 190 x 140 mm is about half of the beam's bearing resistance, so 66 x 140 mm is far too little."""
    keys = {"material": "GL30c", "b": "190 mm", "h": "360 mm", "support_length": "140 mm"}
    above = beam({"action": "G", "line": "8 kN/m"}, {"action": "Q", "line": "10 kN/m"}, id="beam", **keys)
    under = {"id": "post", "kind": "member", "use": "post", "material": "GL30c", "b": "66 mm", "h": "140 mm"}
    under |= {"span": "2 m", "buckling_length_y": "auto", "buckling_length_z": "auto", "choose": {"b": mm(66, 190)}}
    content = model(above, under | {"loads": [{"reaction": "beam", "support": 1, "as": "axial"}]}, actions=ACTIONS)
    assert [own["status"] for own in kantava.audit(content)["elements"]] == ["out-of-scope", "pass"]
    assert chosen(content) == {"post": {"b": "190 mm"}}


def test_a_member_is_not_made_smaller_than_its_bearing_describes():
    girder = {"id": "girder", "kind": "member", "material": "GL30c", "b": "140 mm", "h": "405 mm", "use": "main"}
    girder |= {"support_length": "90 mm", "buckling_length_y": "auto", "buckling_length_z": "auto"}
    girder |= {"nodes": ["A", "B"], "lateral_restraint": "continuous", "choose": {"b": mm(90, 140), "h": mm(225, 405)}}
    frame = {"id": "F", "nodes": {"A": ["0 m", "0 m"], "B": ["3 m", "0 m"]}, "supports": {"A": "pinned", "B": "roller"}}
    frame |= {"members": [girder], "loads": [{"action": "G", "member": "girder", "line": "2 kN/m"}]}
    seat = {
        "id": "seat",
        "kind": "bearing",
        "material": "GL30c",
        "b": "140 mm",
        "h": "405 mm",
        "support_length": "90 mm",
    }
    seat |= {"from_frame": {"support": "A", "forces": {"F": "R_Z"}}}
    assert chosen(model(actions=ACTIONS, frames=[frame])) == {"girder": {"b": "90 mm", "h": "225 mm"}}
    (found,) = sized(model(seat, actions=ACTIONS, frames=[frame]))["elements"]
    assert (found["chosen"], found["attached"]) == ({"b": "140 mm", "h": "405 mm"}, ["seat"])
    del girder["h"]
    with pytest.raises(kantava.InputError, match="no section of its own to hold against seat"):
        sized(model(seat, actions=ACTIONS, frames=[frame]))


def test_a_span_table_refuses_a_load_that_would_not_grow():
    content = model(beam(LIVE[0] | {"to": "4 m"}, spacing="400 mm", choose={"h": mm(200)}), actions=ACTIONS)
    with pytest.raises(kantava.InputError, match="would not follow the span"):
        span_table(bench(content), "M", [])
