"""compare.py OURS THEIRS [REGEX]: times two builds in turn, and prints the ratios."""

import math
import re
import sys

from report.tables import markdown
from report.timing import Timings, benchmark_names, time_once

ROUNDS = 15
AT_ONCE = 8  # few, so that both builds meet the same quiet moments of a shared machine
# The peers and the wide types are the same code in both builds, and the longest arrays are slow.
LEFT_OUT = r"Boost|libstdc|GSL|/R$|closed form|vector exp|float128|real_concept|cpp_bin|\d{7}"
NOTABLE = 1.05


def main(ours: str, theirs: str, pattern: str = ".") -> int:
    shared = set(benchmark_names(ours, pattern)) & set(benchmark_names(theirs, pattern))
    names = sorted(
        name for name in shared if not re.search(LEFT_OUT, name.removesuffix("/real_time"))
    )
    if not names:
        print(f"no benchmark of both builds matches {pattern}", file=sys.stderr)
        return 2
    new, old = Timings(), Timings()
    for done in range(ROUNDS):
        print(f"\rtiming: round {done + 1} of {ROUNDS}", end="", file=sys.stderr, flush=True)
        for first in range(0, len(names), AT_ONCE):
            time_once(ours, names[first : first + AT_ONCE], new)
            time_once(theirs, names[first : first + AT_ONCE], old)
    print(file=sys.stderr)
    ratios = {name: new[name] / old[name] for name in sorted(new.rounds)}
    rows = [
        [name, f"{new[name]:.2f}", f"{old[name]:.2f}", f"{r:.2f}"] for name, r in ratios.items()
    ]
    print(markdown(["benchmark", "work tree, ns", "commit, ns", "ratio"], rows))
    mean = math.exp(sum(map(math.log, ratios.values())) / len(ratios))
    slower = sum(r > NOTABLE for r in ratios.values())
    print(f"\nThe mean ratio is {mean:.3f}, and {slower} of {len(ratios)} are over {NOTABLE}.")
    return 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
