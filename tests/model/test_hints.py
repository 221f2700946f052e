"""A hint names what was meant, and not what is merely spelt alike."""

import kantava
import pytest
from support import EXAMPLES, beam, member, model, parsed, refusal, row, symbols


@pytest.mark.parametrize(
    ("keys", "hint"),
    [
        ({"claims": {"bending": "50 %"}}, "did you mean 'bending_y'?"),
        ({"waive": {"buckling": "held by the wall"}}, "did you mean 'buckling_y'?"),
        ({"claims": {"bending_y": {"M_d": "3 kNm"}}}, "did you mean 'M_y'?"),
        ({"claims": {"bending_y": {"f_md": "15 MPa"}}}, "did you mean 'f_m_y_d'?"),
        ({"forces": [row(M_y=1) | {"M_d": "3 kNm"}]}, "did you mean 'M_y'?"),
        ({"width": "90 mm"}, "did you mean 'b'?"),
        ({"korkeus": "90 mm"}, "did you mean 'h'?"),
        ({"kind": "beam"}, "did you mean 'member'?"),
    ],
)
def test_hints(keys, hint):
    assert refusal(model(member(row(M_y=1)) | keys)).endswith(hint)


@pytest.mark.parametrize(("written", "family"), [("L40", "GL"), ("C25", "C"), ("D33", "D")])
def test_an_unknown_class_is_answered_with_its_family(written, family):
    offered = refusal(model(member(row(M_y=1), material=written))).partition("use one of: ")[2].split(", ")
    assert len(offered) > 5 and all(name.startswith(family) for name in offered)


@pytest.mark.parametrize(
    ("name", "key"),
    [("clt-wall", "vertical_joint"), ("floor-with-holes", "spacing"), ("composite-floor", "spacing")],
)
def test_what_is_missing_is_a_key_that_can_be_stated(name, key):
    content = parsed((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))
    del content["elements"][0][key]
    missing = symbols(kantava.audit(content)["elements"][0]["missing"])
    assert [symbol for symbol in missing if not symbol.endswith(("_stiffness", "_resistance"))] == [key]


def test_one_hole_is_not_asked_for_the_keys_of_another():
    content = parsed((EXAMPLES / "reinforced-beam.yaml").read_text(encoding="utf-8"))
    del content["service_class"]
    assert {own for element in kantava.audit(content)["elements"] for own in symbols(element["missing"])} == {
        "service_class"
    }


def test_a_bare_word_is_answered_with_the_names_that_end_in_it():
    loaded = beam({"action": "S", "area": "snow"}, spacing="1 m")
    offered = refusal(model(loaded, actions={"S": {"type": "snow"}})).partition("use one of: ")[2].split(", ")
    assert "roof_snow" in offered and all(name.endswith("_snow") for name in offered)
