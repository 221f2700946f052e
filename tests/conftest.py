import gc
import os

from hypothesis import settings

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # before NumPy loads, as in the command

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
    """A test with the argument `example_name` runs on every example.

    The tests of one example follow each other, so that it is audited once and not in every process.
    """
    from support import EXAMPLES

    if "example_name" in metafunc.fixturenames:
        metafunc.parametrize("example_name", sorted(path.stem for path in EXAMPLES.glob("*.yaml")), scope="session")
