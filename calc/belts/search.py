"""The search over belts, diameters and stock lengths."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import product
from typing import Any, Generic

from beltwright.calc.belts.drive import Belt, C, Drive
from beltwright.calc.belts.duty import BeltDriveDuty
from beltwright.calc.belts.layout import Layout, Shaft, threaded
from beltwright.calc.belts.trial import RIM_GAP_MM, RejectedError, Stage, Trial
from beltwright.calc.errors import InfeasibleError, InputError, PartError
from beltwright.calc.numbers import up_to

OBJECTIVES: dict[str, Callable[[Drive[Any]], tuple[float, ...]]] = {
    "lightest": lambda drive: (drive.estimated_mass_kg,),
    "compact": lambda drive: (drive.envelope_l, drive.estimated_mass_kg),
    "fewest-belts": lambda drive: (drive.capacity.count, drive.estimated_mass_kg),
}
OBJECTIVES["fewest-strands"] = OBJECTIVES["fewest-belts"]
SPREADS = (1.5, 2, 3, 4, 6, 8, 12)  # centres over D + d for a belt made to measure, from Dobrovolski's 1.5
LENGTH_STEP = 1.04  # own rule: with no centres to meet, stock belts nearer together than this are not all tried
MOST_TRIED = 6  # stock belts, for centres that are asked for

Placing = tuple[float | None, float | None]  # a pair's centres to start from, and the belt's length


def rank_drives(duty: BeltDriveDuty, belts: Sequence[Belt[C]], family: str) -> list[Drive[C]]:
    """Every feasible set of pulleys with its best belt, the best drive first.

    Drives with a drawback are dropped while any other exists. A pinned drive is returned even if it fails.
    Otherwise raises InfeasibleError, naming the limit.
    """
    search = _Search[C](duty)
    drives = [drive for belt in belts for drive in search.drives(belt)]
    if not drives:
        raise search.explanation(family)
    fewest = min(drive.drawbacks for drive in drives)
    return sorted((drive for drive in drives if drive.drawbacks == fewest), key=search.merit)


def lightest_drive(duty: BeltDriveDuty, belts: Sequence[Belt[C]], family: str) -> Drive[C]:
    """The first that `rank_drives` would give for that objective, found without sizing what must be heavier."""
    search, drives = _Search[C](duty), []
    for drive in (drive for belt in belts for drive in search.drives(belt)):
        drives.append(drive)
        if not (drive.failures or drive.drawbacks):
            search.most_kg = min(search.most_kg, drive.estimated_mass_kg)
    if not drives:
        raise search.explanation(family)
    return min(drives, key=lambda drive: (drive.drawbacks, drive.failures, drive.estimated_mass_kg))


class _Search(Generic[C]):
    def __init__(self, duty: BeltDriveDuty) -> None:
        self.duty, self.most_kg = duty, math.inf
        self.nearest: dict[str, tuple[RejectedError, str]] = {}  # by belt: the nearest miss, and its pulleys
        self.refusal: InputError | None = None  # of the positions, which a thinner belt may yet fit

    def merit(self, drive: Drive[C]) -> tuple[float, ...]:
        return drive.failures, drive.drawbacks, *OBJECTIVES[self.duty.objective](drive)

    def drives(self, candidate: Belt[C]) -> Iterator[Drive[C]]:
        duty = self.duty
        for shafts in [duty.placed()] if duty.pulley else self._pairs(candidate):
            if self.most_kg < math.inf and candidate.least_kg(shafts) > self.most_kg:
                continue
            found = []
            for belt in candidate.for_pulleys(shafts):
                layout = Layout(shafts, tuple(map(belt.seat, shafts)), duty.turns[0], duty.slider(shafts))
                try:
                    layout = threaded(layout, duty.turns, duty.slide_angle) if duty.pulley else layout
                except InputError as error:
                    self.refusal = self.refusal or error
                    continue
                try:
                    found += self._best_belts(Trial(duty, belt, layout))
                except RejectedError as rejection:
                    self._note(rejection, belt, shafts)
            if found:
                yield min(found, key=self.merit)

    def _pairs(self, belt: Belt[C]) -> list[tuple[Shaft, ...]]:
        """The pairs within the speed tolerance or, if there is none, the nearest pair, to be rejected."""
        duty, shafts = self.duty, self.duty.pair()
        pins = belt.pins(duty)[:2]
        sizes = [[pin] if pin else belt.diameters_mm for pin in pins]
        resized = cache(lambda index, size: replace(shafts[index], diameter_mm=size))
        pitches = [{size: belt.seat(resized(index, size)).pitch_mm for size in sizes[index]} for index in (0, 1)]
        ratio = (1 - duty.slip / 100) * duty.driver_speed / (duty.driven_speed or 1)

        def error(pair: tuple[float, ...]) -> float:
            return abs(ratio * pitches[0][pair[0]] / pitches[1][pair[1]] - 1) * 100 if duty.driven_speed else 0

        every = list(product(*sizes))
        pairs = [pair for pair in every if error(pair) <= duty.speed_tolerance + 1e-9]
        if belt.has_special_diameters and not all(pins):
            kept = 0 if pins[0] or (not pins[1] and ratio >= 1) else 1
            for size in sorted(set(sizes[kept]) - {pair[kept] for pair in pairs}):
                other, exact = sizes[1 - kept][0], pitches[kept][size] * (1 / ratio if kept else ratio)
                special = belt.special_mm(exact, pitches[1 - kept][other] - other, duty.speed_tolerance)
                pairs.append((special, size) if kept else (size, special))
        return [tuple(map(resized, (0, 1), pair)) for pair in pairs or [min(every, key=error)]]

    def _best_belts(self, trial: Trial[C]) -> list[Drive[C]]:
        """With the pulleys' places asked for, the feasible belt nearest to them.

        Without, all up to centres of 2 (D + d), and one beyond only if none of those works (own rule).
        """
        duty, found = self.duty, list[Drive[C]]()
        is_free = trial.belt.lengths_mm and not (duty.pulley or self._asked_mm(trial))
        usual = _length_at(trial, 2 * _diameters_mm(trial)) if is_free else 0
        for centres, length in self._placings(trial):
            if (length or 1) > usual and any(not drive.failures for drive in found):
                break
            try:
                found.append(trial.drive(centres, length))
            except RejectedError as rejection:
                self._note(rejection, trial.belt, trial.layout.shafts)
                if rejection.stage is Stage.PULLEYS and trial.belt.has_fixed_width:
                    break  # another length would need the same wheels
        return found if is_free else sorted(found, key=lambda drive: drive.failures)[:1]

    def _asked_mm(self, trial: Trial[C]) -> float | None:
        return self.duty.centre_distance or trial.belt.usual_centres_mm(trial.layout.shafts)

    def _placings(self, trial: Trial[C]) -> list[Placing]:
        """What to try, in order."""
        duty, belt, closest = self.duty, trial.belt, trial.touching_mm + RIM_GAP_MM
        asked, stock, pinned = self._asked_mm(trial), belt.lengths_mm, belt.pins(duty)[2]
        if belt.is_on_fixed_centres or not (stock or pinned):
            spread = [up_to(10, each * _diameters_mm(trial)) for each in SPREADS]
            return [(asked, None)] if asked or duty.pulley else [(centres, None) for centres in spread]
        if pinned:
            lengths = [pinned]
        elif asked and asked * (1 + duty.centre_tolerance / 100) < closest:
            return [(asked, None)]
        elif asked or duty.pulley:
            wanted = _length_at(trial, asked) if asked else trial.layout.loop.length_mm
            longer = stock[bisect_left(stock, wanted - 0.5) :][: belt.prefers_longer]
            beside = bisect_left(stock, wanted)
            nearest = sorted(
                stock[max(0, beside - MOST_TRIED) : beside + MOST_TRIED], key=lambda each: abs(each - wanted)
            )
            lengths = list(dict.fromkeys([*longer, *nearest]))[:MOST_TRIED]
        else:  # from the V-belt text's 0.7 (D + d) up
            lengths, least = [], _length_at(trial, 0.7 * _diameters_mm(trial))
            for length in stock:
                if length >= least:
                    lengths.append(length)
                    least = length * LENGTH_STEP
        return [
            (None if duty.pulley else max(asked or length / 2, closest), length) for length in lengths or stock[-1:]
        ]

    def _note(self, rejection: RejectedError, belt: Belt[C], shafts: Sequence[Shaft]) -> None:
        """Keep it if it is its belt's nearest miss so far."""
        held = self.nearest.get(belt.name)
        if held is None or _nearness(rejection) > _nearness(held[0]):
            self.nearest[belt.name] = rejection, f"{belt.name} {'/'.join(map(belt.size_text, shafts))}"

    def explanation(self, family: str) -> Exception:
        if self.refusal and not self.nearest:
            return self.refusal
        misses = sorted(self.nearest.values(), key=lambda miss: _nearness(miss[0]), reverse=True)
        nearest, pulleys = misses[0]
        if nearest.reason and self.duty.is_pinned:
            return PartError(nearest.reason)
        lines = [f"No {family} drive meets this duty. The nearest is {pulleys}, where {nearest}."]
        if not nearest.reason:
            lines.append(f"What to change: {nearest.check.change}.")
        if misses[1:]:
            lines.append("The nearest of the others:")
            lines += [f"  {pulleys}: {miss}" for miss, pulleys in misses[1:12]]
        return InfeasibleError("\n".join(lines), [miss.check for miss, _ in misses])


def _diameters_mm(trial: Trial[C]) -> float:
    return sum(shaft.diameter_mm for shaft in trial.layout.shafts)


def _length_at(trial: Trial[C], centres_mm: float) -> float:
    return trial.layout.at(max(centres_mm, trial.touching_mm)).loop.length_mm


def _nearness(rejection: RejectedError) -> tuple[Stage, float]:
    check = rejection.check
    return rejection.stage, -abs(check.value - check.limit) / max(abs(check.limit), 1e-9)
