import gc
import inspect
import os
from pathlib import Path

from hypothesis import settings

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # before NumPy loads, as in the command

EXAMPLE_NAMES = sorted(path.stem for path in (Path(__file__).parent.parent / "examples").glob("*.yaml"))

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=40)
settings.load_profile("seeded")


def pytest_configure():
    gc.disable()


def pytest_runtest_logfinish():
    """The packs are a million small objects that live for the whole run. The collector sees each only once."""
    gc.disable()
    gc.collect()
    gc.freeze()


def pytest_generate_tests(metafunc):
    """A test with the argument `example_name` runs on every example."""
    if "example_name" in metafunc.fixturenames:
        metafunc.parametrize("example_name", EXAMPLE_NAMES)


def _example_of(item):
    """The example whose trace a test reads, as in `example("hall")` or through the fixture `hall`, if any."""
    if "example_name" in item.fixturenames:
        return item.callspec.params["example_name"]
    code = inspect.unwrap(item.function).__code__
    named = (*item.fixturenames, *(code.co_consts if "example" in code.co_names else ()))
    return next((name for name in named if name in EXAMPLE_NAMES), "")


def pytest_collection_modifyitems(items):
    """The tests of one example follow each other, so that it is audited in one process and not in each."""
    items.sort(key=lambda item: _example_of(item) or "~")
