"""Latency by percentile and, for a sweep, by offered rate. It needs the `plot` extra."""

import math
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from hdrh.histogram import HdrHistogram

from venue.bench.results import Result, Run
from venue.bench.workload import BenchError

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.axis import Axis

_FORMATS = (".png", ".svg", ".pdf")
_STYLES = ("-", "--")  # of the first result, and of the one that it is compared with


def check(path: Path) -> None:
    """Before the run, so that none is wasted."""
    if path.suffix.lower() not in _FORMATS:
        raise BenchError(f"--plot is {path}; end its name in one of {', '.join(_FORMATS)}")
    if find_spec("matplotlib") is None:
        raise BenchError('--plot needs matplotlib; in the project\'s folder, run: pip install ".[plot]"')


def draw(results: dict[str, Result], path: Path) -> None:
    from matplotlib.figure import Figure

    has_rates = any(run.offered_rate for result in results.values() for run in result.runs)
    figure = Figure(figsize=(13 if has_rates else 8, 5), layout="constrained")
    panels = [figure.add_subplot(1, 1 + has_rates, n + 1) for n in range(1 + has_rates)]
    for (name, result), style in zip(results.items(), _STYLES, strict=False):
        label = name.replace("$", r"\$").lstrip("_") + ", " if len(results) > 1 else ""
        for run in result.runs if len(results) == 1 else [result.headline]:
            _by_percentile(panels[0], run, label + run.load, style if run.kept_up else ":")
        if result.runs[0].offered_rate:
            _by_rate(panels[1], result, label, style)
    for panel in panels:
        panel.set(ylabel="Latency (µs)", yscale="log")
        _label_plainly(panel.yaxis)
        panel.grid(alpha=0.3)
        panel.legend(fontsize="small", ncols=2)
    figure.suptitle(" and ".join(result.acceptor for result in results.values()), parse_math=False)
    figure.savefig(path, dpi=110)


def _by_percentile(panel: "Axes", run: Run, label: str, style: str) -> None:
    try:
        histogram = HdrHistogram.decode(run.histogram.encode())
    except Exception:  # the library has no one class for what it raises
        raise BenchError("A saved histogram is damaged; make the run again with --json") from None
    # Each step to the right is one more nine, as far as there are samples.
    nines = [step / 10 for step in range(int(10 * math.log10(max(10, run.requests))) + 1)]
    points = [100 - 100 / 10**x for x in nines]
    values = histogram.get_percentile_to_value_dict(points)
    panel.plot(nines, [values.get(point, histogram.get_max_value()) / 1000 for point in points], style, label=label)
    ticks = range(int(panel.dataLim.x1) + 1)
    panel.set_xticks(ticks, [f"{100 - 100 / 10**x:.{max(0, x - 2)}f}%" for x in ticks])
    panel.set(title="By percentile", xlabel="Percentile")


def _by_rate(panel: "Axes", result: Result, label: str, style: str) -> None:
    rates = [run.offered_rate or 0 for run in result.runs]
    for colour, name in enumerate(("p50", "p99", "p99.9")):
        latencies = [run.latency_us[name] for run in result.runs]
        panel.plot(rates, latencies, style, marker="o", color=f"C{colour}", label=label + name)
    if result.saturation_rate:
        panel.axvline(result.saturation_rate, color="grey", linestyle=style, label=label + "saturation")
    panel.set(title="By offered rate", xlabel="Requests a second", xscale="log")
    _label_plainly(panel.xaxis)


def _label_plainly(axis: "Axis") -> None:
    """A logarithmic axis as 10, 20, 50, 100, and not as powers."""
    from matplotlib.ticker import LogLocator, NullFormatter

    axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axis.set_major_formatter("{x:,.0f}")
    axis.set_minor_formatter(NullFormatter())
