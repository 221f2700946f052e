"""Models that are easily judged wrongly, each with its right result."""

import kantava
import pytest
from support import ROOT, checks_of, near, parsed

TRAPS = {
    title: trap
    for path in sorted((ROOT / "tests" / "rules" / "traps").glob("*.yaml"))
    for title, trap in parsed(path.read_text(encoding="utf-8")).items()
}


@pytest.mark.parametrize("title", TRAPS)
def test_trap(title):
    elements = {element["id"]: element for element in kantava.audit(TRAPS[title]["model"])["elements"]}
    for name, expected in TRAPS[title]["expect"].items():
        if isinstance(expected, str):
            assert elements[name]["status"] == expected
            continue
        for check, wanted in expected.items():
            found = checks_of(elements[name])[check]
            if isinstance(wanted, str):
                assert found["status"] == wanted, check
            else:
                assert (found["status"], found["utilisation"]) == ("fail" if wanted > 1 else "pass", near(wanted, 5e-3))
