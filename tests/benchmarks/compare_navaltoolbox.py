#!/usr/bin/env python3
"""Times NavalToolbox and Demihull on the same hulls, and compares their answers.

NavalToolbox is AGPL and only a comparator: install it in a throwaway environment.
Usage: compare_navaltoolbox.py DTMB5415.stl, after `packaging/dev bench core`.
"""

import csv
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from navaltoolbox import Hull, HydrostaticsCalculator, StabilityCalculator, Vessel

ROOT = Path(__file__).resolve().parents[2]
PROGRAMS = ROOT / "build/release/bin"
DENSITY = 1025.0
HEELS = [float(heel) for heel in range(181)]


@dataclass(frozen=True)
class Case:
    name: str
    surface: Path  # of the whole vessel
    mass: float
    gravity_centre: tuple[float, float, float]
    reference: Path  # GZ by direct clipping


def output_of(program: str, *arguments: str | Path, design: Path | None = None) -> str:
    environment = os.environ | {"DEMIHULL_BENCHMARK_DESIGN": str(design)}
    return subprocess.run(
        [PROGRAMS / program, *arguments], env=environment, check=True, capture_output=True
    ).stdout.decode()


def write_design(case: Case, file: Path) -> Path:
    lcg, tcg, vcg = case.gravity_centre
    file.write_text(
        f"format = 1\n[hull]\nfile = '{case.surface}'\nfile_holds = 'vessel'\n"
        f"[[load_case]]\nmass = {case.mass}\nlcg = {lcg}\ntcg = {tcg}\nvcg = {vcg}\n"
    )
    return file


def reference_levers(case: Case) -> dict[int, float]:
    lines = [line for line in case.reference.read_text().splitlines() if not line.startswith("#")]
    return {int(row["heel"]): float(row["gz"]) for row in csv.DictReader(lines)}


def compare(case: Case, folder: Path) -> None:
    design = write_design(case, folder / "design.toml")
    flags = ("--benchmark_filter=gz_own_design", "--benchmark_format=json")
    timed = json.loads(output_of("core_benchmarks", *flags, design=design))
    own_time = timed["benchmarks"][0]["real_time"]
    results = json.loads(output_of("demihull", "gz", design, "--heel", "0:180:1", "--json"))
    own = results["tables"]["gz"]["gz"]

    vessel = Vessel(Hull(str(case.surface)))
    calculator = StabilityCalculator(vessel, DENSITY)
    times = []
    for _ in range(3):
        start = time.perf_counter()
        curve = calculator.gz_curve(case.mass, case.gravity_centre, HEELS)
        times.append(1000 * (time.perf_counter() - start))
    peer_time = statistics.median(times)
    print(f"\n{case.name}, 181 heels: Demihull {own_time:.1f} ms, NavalToolbox {peer_time:.0f} ms")
    print(f"Ratio {peer_time / own_time:.0f}")

    # The mass is that which NavalToolbox itself finds at the draft and trim that it reports.
    print("heel  reference   Demihull  NavalToolbox  its mass/asked")
    hydrostatics = HydrostaticsCalculator(vessel, DENSITY)
    points = curve.get_stability_points()
    for heel, lever in reference_levers(case).items():
        point = points[heel]
        held = hydrostatics.from_draft(point.draft, point.trim, point.heel).displacement
        levers = f"{lever:9.4f}  {own[heel]:9.4f}  {point.gz:12.4f}"
        print(f"{heel:4}  {levers}  {held / case.mass:14.3f}")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    data = ROOT / "tests/data"
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        boxes = folder / "boxes.stl"
        output_of("demihull", "export", data / "cases/box-catamaran.toml", "-o", boxes)
        ship = Path(sys.argv[1]).resolve()
        references = data / "reference"
        for case in (
            Case("DTMB 5415", ship, 8635000, (71.67, 0, 7.555), references / "gz-dtmb5415.csv"),
            Case("Box catamaran", boxes, 82000, (10, 0, 2.5), references / "gz-box-catamaran.csv"),
        ):
            compare(case, folder)


if __name__ == "__main__":
    main()
