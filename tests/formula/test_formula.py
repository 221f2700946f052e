import math

import numpy as np
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st
from kantava.errors import Refusal
from kantava.formula.dimensions import Checker, Type
from kantava.formula.evaluate import evaluate
from kantava.formula.parse import parse
from kantava.formula.printing import to_text
from kantava.formula.reads import reads
from kantava.formula.tables import Table
from kantava.formula.tree import Operation, symbols
from kantava.reading.quantities import parse_quantity
from kantava.reading.units import ATOMS, parse_unit
from support import near

NAN = math.nan


class Scope:
    tables = {
        "ramp": Table({"0 deg": "1", "30 deg": "2", "60 deg": "0"}, (), "", True),
        "grid": Table({"1": ["10", "20"], "3": ["30", "60"]}, ("0", "1"), "mm", True),
        "pick": Table({"a": "1", "b": None}, (), "", False),
    }

    def __init__(self, **values):
        self.values = values

    def value(self, symbol):
        return np.asarray(self.values[symbol], float)


def value(text, **values):
    with np.errstate(all="ignore"):
        return np.asarray(evaluate(parse(text), Scope(**values)), float).tolist()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1 + 2 * 3^2", 19),
        ("-2**2", -4),
        ("2 [m] / 500 [mm]", 4),
        ("3 [kN/m2] * 2 [m2]", 6000),
        ("min(3, 1, 2) + max(1, 5)", 6),
        ("sqrt(16) + abs(-1)", 5),
        ("sin(30 [deg]) + cos(pi)", -0.5),
        ("atan(1) / 1 [deg]", 45),
        ("1 if 1 < 2 < 3 else 0", 1),
        ("1 if 2 in (1, 3) or not true else 0", 0),
        ("ramp(45 [deg])", 1),
        ("grid(2, 0.5)", 30),
        ('pick("a")', 1),
    ],
)
def test_values(text, expected):
    assert value(text) == near(expected)


@pytest.mark.parametrize(
    "text", ["ramp(61 [deg])", "grid(0.9, 0)", 'pick("b")', 'pick("c")', "min(u, 1)", "1^u", "u^0", "1 if u > 0 else 2"]
)
def test_unknown_stays_unknown(text):
    assert math.isnan(value(text, u=NAN))


def test_logic_has_three_values():
    a, b = [1, 0, NAN, NAN, NAN], [1, NAN, 0, 1, NAN]
    np.testing.assert_equal(value("a > 0 and b > 0", a=a, b=b), [1, 0, 0, NAN, NAN])
    np.testing.assert_equal(value("a > 0 or b > 0", a=a, b=b), [1, NAN, NAN, 1, NAN])
    np.testing.assert_equal(value("not a > 0", a=a), [0, 1, NAN, NAN, NAN])


def test_vectors_sum_over_layers_for_each_element():
    t = [[40, 20], [30, 20], [40, 20]]  # three layers of two slabs
    assert value("sum(t^3 / 12 + t * (cumsum(t) - t / 2 - sum(t) / 2)^2)", t=t) == near([110**3 / 12, 60**3 / 12])
    assert value("sum(t if position(t) != 2 else 0)", t=t) == [80, 40]
    assert value("item(t, 2) + count(t) + max(t)", t=t) == [73, 43]
    assert value("all(t == reverse(t)) and any(t > 30)", t=t) == [1, 0]


@pytest.mark.parametrize(
    ("requirement", "expected"),
    [
        ("3 <= 4", 0.75),
        ("4 >= 3", 0.75),
        ("0.1 + 0.2 <= 0.3", 1),
        ("1 <= 0", math.inf),
        ("1 <= -2", math.inf),
        ("-1 <= -2", math.inf),
        ("1 <= 1 / 0", NAN),
    ],
)
def test_utilisation(requirement, expected):
    with np.errstate(all="ignore"):
        np.testing.assert_equal(float(evaluate(Operation("ratio", (parse(requirement),)), Scope())), expected)


def test_strict_inequality_fails_at_its_limit():
    assert evaluate(Operation("ratio", (parse("2 < 2"),)), Scope()) > 1


def test_only_the_branch_taken_is_read():
    tree = parse("a if c > 0 else b")
    assert symbols(tree) == ("c", "a", "b")
    found = {name: mask.tolist() for name, mask in reads(tree, Scope(a=1, b=2, c=[1, -1]), np.ones(2, bool))}
    assert found == {"c": [True, True], "a": [True, False], "b": [False, True]}


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os').system('x')",
        "a.__class__",
        "(lambda: 1)()",
        "[x for x in a]",
        "a[0]",
        "f(x=1)",
        "(a := 1)",
        "a; b",
        "f'{a}'",
        "1 # 2",
        "1e999",
        "(" * 500 + "1" + ")" * 500,
        "-" * 3000 + "1",
        "",
    ],
)
def test_nothing_else_parses(text):
    with pytest.raises(Refusal):
        parse(text)


formulas = st.recursive(
    st.sampled_from(["a", "b.c", "2", "1.5 [kN/m2]", "pi", '"x"']),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from(["+", "-", "*", "/", "^", "<=", "and", "or"]), inner).map(
            lambda p: f"({p[0]}) {p[1]} ({p[2]})"
        ),
        st.tuples(st.sampled_from(["-", "not ", "sqrt"]), inner).map(lambda p: f"{p[0]}({p[1]})"),
        st.tuples(inner, inner, inner).map(lambda p: f"({p[0]}) if ({p[1]}) else ({p[2]})"),
    ),
)


@given(formulas)
def test_printed_form_parses_to_the_same_tree(text):
    assert parse(to_text(parse(text))) == parse(text)


def dimension(text):
    units = {"h": "mm", "f": "MPa", "alpha": "deg"}
    return Checker(lambda name: Type(dimension=parse_unit(units[name]).dimension), Scope.tables).check(parse(text))


def test_dimensions():
    assert dimension("f * h^3 / 6").dimension == parse_unit("kNm").dimension
    assert dimension("max(sqrt(h * h) * sin(alpha), 0)").dimension == parse_unit("m").dimension


@pytest.mark.parametrize("text", ["h + f", "h < 150", "sin(h)", "h^alpha", "ramp(h)", "h if f else h", "sqrt(h, h)"])
def test_wrong_dimensions(text):
    with pytest.raises(Refusal):
        dimension(text)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("7 000 mm", 7000),
        ("7\u00a0000,5 mm", 7000.5),
        ("2,5 m", 2500),
        ("0,125 m", 125),
        ("1,400.5 mm", 1400.5),
        ("−3 kNm", -3e6),
        ("3 KN-m", 3e6),
        ("3 kN·m", 3e6),
        ("2 kN/m2", 0.002),
        ("24 N/mm²", 24),
        ("24 n/mm^2", 24),
        ("1 kNm2/m", 1e6),
        ("90°", math.pi / 2),
        ("1.2e3mm", 1200),
        ("19.1 %", 0.191),
        ("1 ft", 304.8),
    ],
)
def test_quantities(text, expected):
    assert parse_quantity(text).value == near(expected, 1e-12)


@pytest.mark.parametrize("text", ["1,400 mm", "nan mm", "inf", "1 2 mm", "7 00 mm", "1e999 N", "1..2", "5 mN", "3 kN/"])
def test_refused_quantities(text):
    with pytest.raises(Refusal):
        parse_quantity(text)


def test_tabulated_units_agree_with_pint():
    for name in ATOMS.keys() - {"1", "°", "%"}:
        unit = parse_unit(name)
        base = " * ".join(f"{b}**{p}" for b, p in zip(("N", "mm", "s", "rad"), unit.dimension, strict=True))
        assert unit.factor == near(pint.Quantity(1, name).m_as(base), 1e-12), name
