"""What the tests share: small models, and ways to look into a trace."""

import contextlib
import contextvars
import gc
import io
import subprocess
import sys
from functools import cache
from pathlib import Path

import kantava
import pytest
import yaml
from kantava.cli import main
from kantava.model.read import read_model
from kantava.verdicts.run import audit_model

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
ACTIONS = {
    "G": {"type": "permanent"},
    "Q": {"type": "imposed", "category": "A"},
    "S": {"type": "snow"},
    "W": {"type": "wind"},
}


def parsed(text):
    """As `yaml.safe_load`, which without the library's C parser takes ten times as long."""
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@cache
def _audited(name, lang):
    trace = kantava.audit(EXAMPLES / f"{name}.yaml", lang=lang)
    gc.freeze()  # it stays, so the collector need not go through it
    return trace


def example(name, lang="en"):
    """Its trace, which all the tests share and none may change."""
    return _audited(name, lang)


def near(value, rel=1e-3):
    return None if value is None else pytest.approx(value, rel=rel, abs=1e-9)


def present(mapping):
    return {key: value for key, value in mapping.items() if value is not None}


def model(*elements, packs=("EN",), **top):
    return present({"kantava": 1, "packs": list(packs), "service_class": 1, "elements": list(elements)} | top)


def row(duration="medium-term", combination="C1", **forces):
    """Plain numbers are kN and kNm."""
    units = {key: "kNm" if key[0] in "MT" else "kN" for key in forces}
    written = {key: value if isinstance(value, str) else f"{value!r} {units[key]}" for key, value in forces.items()}
    return {"combination": combination, "duration": duration, **written}


def member(*rows, **keys):
    """A C24 member of 100 x 200 mm. A key set to None is left out."""
    base = {"id": "M", "kind": "member", "material": "C24", "b": "100 mm", "h": "200 mm", "forces": list(rows) or None}
    return present(base | keys)


def beam(*loads, **keys):
    """The same on a span of 4 m, with nothing but the given loads and bending to deflect it."""
    base = {"span": "4 m", "use": "main", "lateral_restraint": "continuous", "support_length": "100 mm"}
    return member(**base | {"self_weight": False, "shear_deformation": False, "loads": list(loads)} | keys)


def verdicts(source, packs=None):
    """The trace without its steps and inputs, which take half of the time."""
    return audit_model(read_model(source, packs), steps=())


def audit_one(element, **top):
    if "loads" in element:
        top = {"actions": ACTIONS, "site": {"ground_snow": "2.5 kN/m2"}} | top
    return kantava.audit(model(element, **top))["elements"][0]


def checks_of(element):
    return {check["id"]: check for check in element["checks"]}


def check(element, name, **top):
    """One check of an element that is audited alone."""
    return checks_of(audit_one(element, **top))[name]


def find(trace, element, name):
    return checks_of(next(found for found in trace["elements"] if found["id"] == element))[name]


def steps(result, of=None):
    return {step["symbol"]: step for step in result["steps"] if step.get("of") == of}


def values(result, of=None):
    return {symbol: step["value"] for symbol, step in steps(result, of).items()}


def symbols(remarks):
    return [remark["symbol"] for remark in remarks]


def refusal(source, **options):
    with pytest.raises(kantava.InputError) as caught:
        kantava.audit(source, **options)
    return str(caught.value)


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    text = content if isinstance(content, str) else yaml.safe_dump(content, sort_keys=False, allow_unicode=True)
    path.write_text(text, encoding="utf-8")
    return path


def run(*arguments, cwd=None):
    """The command, from its entry point to its exit code, within this process. A new one would load the packs again."""
    printed = [io.TextIOWrapper(io.BytesIO(), encoding="utf-8", write_through=True) for _ in range(2)]
    with pytest.MonkeyPatch.context() as patch, contextlib.chdir(cwd or "."), pytest.raises(SystemExit) as ended:
        for name, value in zip(
            ("argv", "stdout", "stderr"), (["kantava", *map(str, arguments)], *printed), strict=True
        ):
            patch.setattr(sys, name, value)
        contextvars.Context().run(main)
    output, errors = (stream.buffer.getvalue().decode().replace("\r\n", "\n") for stream in printed)
    return subprocess.CompletedProcess(arguments, ended.value.code or 0, output, errors)


def run_apart(*arguments, cwd=None):
    """The same in a process of its own, which starts with nothing loaded."""
    command = [sys.executable, "-m", "kantava", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", cwd=cwd, check=False)
