"""The rows and words that go with a conveyor's results."""

import math
from collections.abc import Iterator, Sequence

from beltwright.calc.conveyor.bulk import INCLINE_OVER_REPOSE
from beltwright.calc.conveyor.conveyor import Conveyor
from beltwright.calc.conveyor.resistances import FALLING_FRICTION
from beltwright.calc.conveyor.tensions import backstop_n
from beltwright.calc.numbers import brief, plain
from beltwright.calc.record import OWN_RULE, Value

Rows = list[dict[str, Value]]
NOT_COVERED = (
    "Wind, earthquake, snow, walkways and a full hopper are not covered, and bolts, welds and drum shells are not "
    "calculated."
)


def alternatives(others: Sequence[Conveyor]) -> Rows:
    return [
        {
            "rank": rank,
            "belt_width_mm": each.plan.trough.width_mm,
            "belt_speed_m_s": each.plan.speed_m_s,
            "belt": each.belt.name,
            "motor_power_kw": each.drums.drive.count * each.drums.drive.motor.power_kw,
            "highest_tension_n": each.highest_n(True),
        }
        for rank, each in enumerate((other.machine for other in others), start=2)
    ]


def tables(conveyor: Conveyor) -> dict[str, Rows]:
    machine, speed = conveyor.machine, conveyor.machine.plan.speed_m_s
    walks = machine.tensions.walks
    return {
        "load_cases": [
            {
                "case": walk.name,
                "effective_n": walk.effective_n,
                "power_kw": walk.effective_n * speed / 1000,
                "arriving_n": walk.arriving_n,
                "leaving_n": walk.leaving_n,
                "tail_n": walk.at(False, 0),
                "lowest_n": min(walk.tensions_n),
                "highest_n": max(walk.tensions_n),
            }
            for walk in walks
        ],
        "tensions": [
            {
                "case": walk.name,
                "strand": "carry" if stretch.is_carry else "return",
                "from_m": float(stretch.from_m),
                "to_m": float(stretch.to_m),
                "friction_n": stretch.friction_n,
                "lift_n": stretch.lift_n,
                "inertia_n": stretch.mass_kg * walk.acceleration_m_s2,
                "before_n": before,
                "after_n": after,
            }
            for walk in walks
            for stretch, before, after in walk.spans()
        ],
        "curves": [
            {
                "segment": curve.segment,
                "form": curve.form,
                "turn_deg": math.degrees(curve.turn_rad),
                "least_radius_m": curve.least_m,
                "radius_m": curve.radius_m,
                "from_m": piece.start_mm / 1000,
                "to_m": piece.end_mm / 1000,
            }
            for curve, piece in zip(machine.curves, conveyor.line.pieces[1::2], strict=True)
        ],
        "trajectory": [{"x_m": point.real, "z_m": point.imag} for point in machine.trajectory.points(3)],
        "foundations": [
            {
                "support": each.name,
                "x_mm": each.x_mm,
                "ground_z_mm": each.ground_mm,
                "height_mm": each.trestle.top_mm,
                "post": each.trestle.post.name,
                "foot_down_n": each.down_n,
                "foot_uplift_n": each.lift_n,
                "foot_shear_n": each.shear_n,
            }
            for each in conveyor.supports
        ],
    }


def notes(conveyor: Conveyor) -> Iterator[str]:
    yield from _material_notes(conveyor)
    yield from _force_notes(conveyor)
    machine, duty = conveyor.machine, conveyor.machine.duty
    yield from filter(None, (loaded.bearing_note for loaded in machine.drums.loaded.values()))
    if conveyor.tower:
        why = "" if duty.take_up_position else "There is no room for a hanging loop near the head. "
        yield f"{why}The tail drum slides, and its counterweight hangs in a tower. Friction in these is not counted."
    pins = {"snub": ("snub_drum_diameter", "snub_shaft"), "bend": ("bend_drum_diameter", "bend_shaft", "take_up_shaft")}
    for role, keys in pins.items():
        if role not in machine.drums.loaded and (given := [key for key in keys if getattr(duty, key)]):
            yield f"This conveyor has no {role} drum, so it does not use {' or '.join(given)}."
    if not duty.ground and conveyor.site.ground.follows:
        yield 'The ground is taken to follow the route. Give ground = "level" if it is flat.'
    yield f"Drums, stations, frames and the drive's outer sizes follow {OWN_RULE}s: see docs/methods/conveyors.md."
    yield NOT_COVERED


def _material_notes(conveyor: Conveyor) -> Iterator[str]:
    duty = conveyor.machine.duty
    bulk = duty.load
    if duty.material:
        yield f"The library's figures for {bulk.name} are typical ones: your own measurements win."
    else:
        if not duty.repose_angle:
            yield f"The angle of repose is assumed to be {plain(bulk.repose_deg)}°: give repose_angle."
        if duty.max_incline is None and duty.route.steepest_deg:
            yield f"The steepest incline is taken as {INCLINE_OVER_REPOSE} of the angle of repose ({OWN_RULE})."
    if duty.lump_size is None:
        yield "The material is taken to have no lumps: give lump_size."
    if conveyor.machine.plan.trough.width_mm < 400:
        yield f"Under 400 mm, the lump and speed limits are three quarters of that belt's ({OWN_RULE})."
    if conveyor.machine.belt.widest_mm(bulk.heavy_t_m3) == 0:
        yield "No maker's figure says that this belt supports so dense a load between the rolls: ask yours."


def _force_notes(conveyor: Conveyor) -> Iterator[str]:
    machine, duty = conveyor.machine, conveyor.machine.duty
    if OWN_RULE in machine.resistances.length_factor[1]:
        yield f"The length factor's table starts at 10 m, so this conveyor takes the resistance of 10 m ({OWN_RULE})."
    if duty.scrapers is None and not machine.resistances.scrapers_counted:
        within = "extra_resistance" if duty.is_iso else "the length factor"
        yield f"One scraper is fitted, and its drag is taken as part of {within}. Give scrapers to add it."
    if machine.tensions.overhauling_n:
        friction = plain(duty.friction or FALLING_FRICTION, 4)
        yield (
            f"The load can drive this conveyor (with f = {friction}). It needs a drive that can generate, and a "
            "brake that applies when the power fails."
        )
    if backstop_n(machine.resistances):
        yield "Stopped under load, this conveyor would run back: fit a backstop."
    time = brief(round(machine.plan.speed_m_s / machine.tensions.acceleration_m_s2, 1))
    yield (
        f"Start it over at least {time} s, with a soft starter or a fluid coupling. The belt is taken as rigid: "
        "its stress waves, and the motor's own inertia, are not calculated."
    )
    if duty.is_screw:
        yield f"Set the screws to {brief(2 * machine.tensions.held_n / 1000)} kN together, with the belt at rest."
