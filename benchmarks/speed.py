"""Kantava's speed, each figure beside its yardstick in one run. Peak memory needs Linux or macOS.

python benchmarks/speed.py [--peer PYTHON] [--large]
"""

from __future__ import annotations

import argparse
import csv
import gc
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from buildings import beams, building, chains
from by_hand import highest_utilisations
from kantava.evaluation.batch import batches
from kantava.evaluation.rows import RowSet
from kantava.evaluation.scan import scan
from kantava.model.read import read_model
from kantava.model.whole import Model
from kantava.verdicts.run import audit_model

HERE = Path(__file__).parent
SMALL = HERE.parent / "examples" / "beams.yaml"
HOUSE = "rules: {gamma_M: {override: true, cite: {clause: 4.2}, formula: 1.4}}"
REPEATS, PAIRS = 5, 15
MEMBERS, STATIONS, ROWS = 2000, 10, 1_000_000


def best(work: Callable[[], object], repeats: int = REPEATS) -> float:
    times = []
    for _ in range(repeats):
        gc.collect()
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return min(times)


def command(model: Path, output: Path, repeats: int = REPEATS, packs: Path | None = None) -> tuple[float, float]:
    """The seconds and peak megabytes of `kantava audit`, from start to finish."""
    peaks = []

    def run() -> None:
        options = ["-o", str(output), *(["--packs", str(packs)] if packs else [])]
        child = subprocess.Popen([sys.executable, "-m", "kantava", "audit", str(model), *options])
        _, status, usage = os.wait4(child.pid, 0)
        if os.waitstatus_to_exitcode(status) not in (0, 1, 3):
            sys.exit(f"the audit of {model} gave no verdict")
        peaks.append(usage.ru_maxrss / (1 << 20 if sys.platform == "darwin" else 1 << 10))

    return best(run, repeats), max(peaks)


def read_floats(path: Path) -> None:
    with path.open(encoding="utf-8", newline="") as file:
        rows = csv.reader(file)
        next(rows)
        _ = [list(map(float, row[3:])) for row in rows]


def governing_rows(model: Model) -> None:
    """Every check on every row, and the worst row of each check and element."""
    with np.errstate(all="ignore"):
        for batch in batches(model.elements):
            checks = [check for check in batch.rules.section("check:") if batch.rules.row_set(check.key) == "forces"]
            scan(batch, "forces", checks, [RowSet(*element.forces[:2], None) for element in batch.elements])


def evaluation(model_path: Path, peer: str | None) -> None:
    model = read_model(model_path)
    rate = ROWS / best(lambda: audit_model(model, steps=()))
    print(f"All member checks, with verdicts: {rate:,.0f} rows/s")
    alone = ROWS / best(lambda: governing_rows(model))
    print(f"  without verdicts and remarks: {alone:,.0f} rows/s")
    parts = [element.forces.columns for element in model.elements]
    rows = {key: np.concatenate([part[key] for part in parts]) for key in parts[0]}
    k_mod, owner = np.resize(np.repeat([0.6, 0.7, 0.8, 0.9, 1.1], STATIONS), ROWS), np.arange(ROWS) * MEMBERS // ROWS
    by_hand = ROWS / best(lambda: highest_utilisations(rows, k_mod, owner, STATIONS))
    print(f"  hand-written NumPy: {by_hand:,.0f} rows/s; Kantava has {rate / by_hand:.2f} of that")
    if peer:
        # A machine's speed drifts, so each run is set against the one that follows it.
        pairs = []
        for _ in range(PAIRS):
            theirs = float(subprocess.check_output([peer, str(HERE / "peer.py")]))
            pairs.append(
                (
                    theirs,
                    ROWS / best(lambda: audit_model(model, steps=()), 3),
                    ROWS / best(lambda: governing_rows(model), 3),
                )
            )
        theirs, whole, part = np.median(
            [(peers, ours / peers, scanned / peers) for peers, ours, scanned in pairs], axis=0
        )
        print(f"  eurocodepy: {theirs:,.0f} rows/s; Kantava has {whole:.0f} and {part:.0f} times that")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peer", help="a Python 3.12 that has eurocodepy 2027.0.12")
    parser.add_argument("--large", action="store_true", help="also audit ten million rows")
    options = parser.parse_args()
    gc.disable()  # as in the command; this also favours the yardsticks
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        output = folder / "result.csv"
        # Commands come first, since a child's peak memory starts from that of its parent.
        print("One small model: {:.2f} s, {:.0f} MB".format(*command(SMALL, output)))
        house = folder / "house"
        house.mkdir()
        (house / "pack.yaml").write_text("name: house\nextends: EN\ndocument: House guide\n", encoding="utf-8")
        (house / "timber.yaml").write_text(HOUSE, encoding="utf-8")
        print("The same with a user's pack: {:.2f} s, {:.0f} MB".format(*command(SMALL, output, packs=house)))
        actions = {"G": {"type": "permanent"}, "S": {"type": "snow"}, "W": {"type": "wind"}}
        imposed = {f"Q{n}": {"type": "imposed", "category": "ABCDE"[n % 5]} for n in range(8)}
        for spans in (["6 m"], ["6 m", "5 m", "4 m"]):
            seconds, _ = command(beams(folder / "beam.yaml", 1, [spans], actions | imposed), output)
            print(f"A beam of {len(spans)} span(s) under ten variable actions: {seconds:.2f} s")
        many = beams(folder / "beams.yaml", MEMBERS, [["6 m"], ["6 m", "5 m"]], actions | {"Q": imposed["Q0"]})
        print("2,000 beams from loads: {:.2f} s, {:.0f} MB".format(*command(many, output, 3)))
        chained = chains(folder / "chains.yaml", MEMBERS, actions | {"Q": imposed["Q0"]})
        print("2,000 beams in chains five deep: {:.2f} s, {:.0f} MB".format(*command(chained, output, 3)))
        model = building(folder / "building", MEMBERS)
        seconds, memory = command(model, output)
        print(f"A million rows, CSV to CSV: {seconds:.2f} s, {memory:.0f} MB")
        if options.large:
            longer, memory = command(building(folder / "large", 10 * MEMBERS), output, 2)
            print(f"Ten million rows: {longer:.2f} s, {memory:.0f} MB; {longer / seconds:.1f} times as long")
        plain = best(lambda: read_floats(model.with_name("forces.csv")))
        print(f"The csv module reads the million in {plain:.2f} s; Kantava takes {seconds / plain:.2f} times that")
        evaluation(model, options.peer)


if __name__ == "__main__":
    main()
