"""Fits the double well V = a x^4 - b x^2 to the lines of a ring-puckering vibration.

Usage: fit_double_well.py FOLDER, where FOLDER is descm's lib folder.
"""

import sys
from pathlib import Path

import jpype
import jpype.imports
import numpy as np
from scipy.optimize import least_squares

# The lines 0-1, 1-2 and so on, in cm-1. They are made up, from a = 7.2e5 and b = 6600.
LINES = np.array([53.39, 89.81, 104.71, 118.10, 129.02, 138.47, 146.85])

if len(sys.argv) != 2 or not any(Path(sys.argv[1]).glob("descm-core-*.jar")):
    sys.exit(__doc__)
jars = [f"{sys.argv[1]}/*"]
if jpype.__file__.startswith("/usr/lib/"):
    jars.append("/usr/share/java/org.jpype.jar")  # Debian's JPype does not find its own jar.
jpype.startJVM("--enable-native-access=ALL-UNNAMED", classpath=jars)

from dev.descm.core import Operator, Potential, Solver  # These exist once the JVM runs.

SOLVER = Solver.create().withUnits("96amu", "angstrom", "cm-1")


def solve(a, b):
    return SOLVER.lowest(Potential.of(0.0, 0.0, -b, 0.0, a), len(LINES) + 1)


def misses(parameters):
    energies = [level.energy() for level in solve(*parameters).levels()]
    return np.diff(energies) - LINES


def jacobian(parameters):
    """By Hellmann and Feynman, dE/da is the mean of x^4, and dE/db that of -x^2."""
    spectrum = solve(*parameters)
    means = [spectrum.expectations(Operator.parse(term)) for term in ("x^4", "-x^2")]
    return np.diff([[mean.value() for mean in row] for row in means]).T


start = [5e5, 1e4]
fit = least_squares(misses, start, jacobian, bounds=(0, np.inf), x_scale=start)
a, b = fit.x
print(f"a = {a:.3e} cm-1/A^4, b = {b:.2e} cm-1/A^2")
print(f"barrier {b * b / (4 * a):.1f} cm-1, largest miss {abs(fit.fun).max():.3f} cm-1")
