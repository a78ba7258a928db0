"""This checkout's time over that of a released commit, with the two taking turns.

Run from the project's root on an idle machine. It builds the release in a scratch folder, and prints Markdown.

    python3 src/bench/release.py [COMMIT]
"""

import csv
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from speed import process, write_signal

HERE = Path.cwd()


def launcher(home):
    return [str(home / "phifront")]


def jar(home):
    return ["java", "-jar", str(home / "target/phifront.jar")]


def beside_release(release, folder):
    print("| Command | Started by | Seconds | The release's | Ratio |\n|---|---|---|---|---|")
    write_signal(Path(folder, "1e5.csv"), 10**5)
    power = "front --family power --no-plots"
    for command, start, repeats in ((power, launcher, 21), (power, jar, 21), (f"{power} --evaluations 10000", launcher, 21),
                                    ("front --stopband 0.25 --bandwidth 21.5 --no-plots", launcher, 3),
                                    ("tune 1e5.csv", launcher, 7), ("tune 1e5.csv --no-plots", launcher, 7)):
        turns = [[process([*start(home), *command.split(), "--out", f"out-{side}"], folder, 1)[0]
                  for side, home in enumerate((HERE, release))] for _ in range(repeats)]
        own, other = map(statistics.median, zip(*turns))
        ratio = statistics.median(own / other for own, other in turns)
        print(f"| `{command}` | the {start.__name__} | {own:.2f} | {other:.2f} | {ratio:.2f} |", flush=True)


def designs(table, folder):
    print("\n| Request | Time over the default study's | Peak MB |\n|---|---|---|")
    front = [*launcher(HERE), "front", "--no-plots"]
    with open(f"src/test/resources/reference/{table}.csv", encoding="utf-8") as rows:
        for row in csv.DictReader(rows):
            turns = [(process([*front, *row["request"].split()], folder, 1), process(front, folder, 1)) for _ in range(3)]
            ratio = statistics.median(own[0] / base[0] for own, base in turns)
            print(f"| `{row['request']}` | {ratio:.1f} | {max(own[1] for own, _ in turns):.0f} |", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        released = Path(scratch, "release")
        released.mkdir()
        archive = subprocess.check_output(["git", "archive", sys.argv[1] if sys.argv[1:] else "66bfa61"])
        subprocess.run(["tar", "-x", "-C", released], input=archive, check=True)
        for checkout in (HERE, released):
            subprocess.run([*launcher(checkout), "--version"], check=True, stdout=sys.stderr)
        beside_release(released, scratch)
        for table in ("designs", "filters"):
            designs(table, scratch)
