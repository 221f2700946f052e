"""The `kantava` command. Each subcommand imports what it needs when it runs, to keep start-up short."""

import gc
import os
import sys
from typing import Annotated

import typer

from ..errors import InputError
from ..version import VERSION
from ..words.errors import error_in, message_in
from . import pack, rules
from .audit import audit, report
from .combinations import combinations
from .common import error_language
from .compare import compare
from .diff import diff
from .explain import explain
from .methods import methods
from .new import new
from .schema import schema
from .serve import serve
from .size import size, spans
from .verify import verify

BAD_INPUT = 2
INTERNAL_ERROR = 70

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
app.command()(audit)
app.command()(explain)
app.command()(size)
app.command()(spans)
app.command()(serve)
app.command()(report)
app.command()(verify)
app.command()(diff)
app.command()(combinations)
app.command()(methods)
app.command()(new)
app.command()(schema)
app.command()(compare)
app.add_typer(pack.app, name="pack")
app.add_typer(rules.app, name="rules")


def _version(asked: bool) -> None:
    if asked:
        print(f"kantava {VERSION}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_version, help="Show the version.")] = False,
) -> None:
    """Audit timber structures to Eurocode 5 and the Finnish RIL guides, clause by clause."""


def _complain(message: str) -> None:
    print(message_in(message, error_language()), file=sys.stderr)


def main() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # The matrices are small, and a second thread only spins.
    gc.disable()  # An audit allocates much and frees little, so collecting would only cost time.
    try:
        app(prog_name="kantava")
    except InputError as error:
        print(error_in(error, error_language()), file=sys.stderr)
        sys.exit(BAD_INPUT)
    except MemoryError:
        _complain("The model needs more memory than there is. Split it, or name some --elements.")
        sys.exit(BAD_INPUT)
    except Exception:
        # Python's own exit code, 1, would read as a failing check.
        import traceback

        traceback.print_exc()
        _complain("This is a defect in Kantava. No verdict was reached.")
        sys.exit(INTERNAL_ERROR)
    finally:
        gc.freeze()  # Python would otherwise go through every object as it ends.
