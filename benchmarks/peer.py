"""Prints the rows per second of eurocodepy's untraced section check. Run by an interpreter that has it."""

import random
import time

from eurocodepy import ec5, utils
from eurocodepy.ec5.uls.cross_section import TimberForces, TimberSectionInput, eurocode5_section_check

ROWS, RUNS = 10_000, 3
"""A run lasts about as long as one of Kantava's, and the best of three counts for both."""
random.seed(1)
section = utils.RectangularCrossSection(0.14, 0.45)
member = TimberSectionInput(section, ec5.Softwood("C24"), l_0y=4000, l_0z=4000, l_0m=4000)
rows = [TimberForces(*(random.gauss(0, size) for size in (60, 20, 1, 2, 15, 0.1))) for _ in range(ROWS)]
times = []
for _ in range(RUNS):
    started = time.perf_counter()
    for row in rows:
        eurocode5_section_check(member, row)
    times.append(time.perf_counter() - started)
print(ROWS / min(times))
