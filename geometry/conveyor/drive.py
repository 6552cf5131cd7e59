"""The motor and gearbox, as envelopes by our own rules; and any stage with its stand."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from beltwright.calc.conveyor.conveyor import Conveyor
from beltwright.calc.conveyor.drum_set import DrumSet
from beltwright.calc.conveyor.stage import INPUT_BACK, Stage
from beltwright.calc.conveyor.stand import DECK_MM, Stand
from beltwright.calc.conveyor.supports import gearbox_kg
from beltwright.calc.numbers import brief, plain, up_to
from beltwright.geometry.conveyor.bed import frame, within
from beltwright.geometry.members import Member, Prism, Stock, Turned, Unit, put
from beltwright.geometry.model import Heading, Item
from beltwright.geometry.outline import Corner, polygon
from beltwright.geometry.place import ALONG_X, ALONG_Y, HALF_TURN, Place, at
from beltwright.geometry.steelwork import BRIGHT, box, closed, hole, plate, ring

if TYPE_CHECKING:
    from beltwright.geometry.belt_drive import BeltDrive
    from beltwright.geometry.drawings.sheet import Sheet

ENVELOPE = Stock("", 1, (0.12, 0.36, 0.40))
OUTWARDS = Place(z=(0, 1, 0))  # for a body along its own Z
_MOTOR = (0, 0.8j, 0.15 + 0.8j, 0.15 + 0.6j, 0.45 + 0.6j, 0.6 + 1j, 3.3 + 1j, 3.3 + 0.95j, 3.8 + 0.95j, 4 + 0.7j, 4)


@dataclass(frozen=True, eq=False)
class StageUnit(Unit):
    """As a drive on its own, with its driver on the Z axis."""

    assembly: BeltDrive

    @property
    def designation(self) -> str:
        return self.assembly.data.title

    def members(self) -> Iterable[Item]:
        return self.assembly.items()

    def sheet(self, heading: Heading) -> Sheet:
        return self.assembly.sheet(heading)


def drive_train(conveyor: Conveyor, centre: Place) -> Iterator[Item]:
    """In the conveyor's frame. `centre` is the drive drum's."""
    drums, stand = conveyor.machine.drums, conveyor.stand
    if drums.stage is None or stand is None:
        yield from within(centre, _on_the_shaft(drums))
        return
    stage, plane = drums.stage, drums.stage_plane_mm
    back = 0 if stage.is_chain else INPUT_BACK * drums.gearbox_mm
    unit = _stage_unit(stage)
    yield put("stage", unit, centre @ at(-back - stage.drive.layout.centres_mm, plane) @ OUTWARDS)
    axis = at(stand.axis.real, 0, stand.axis.imag)
    yield _shaft("gearbox-output" if stage.is_chain else "motor-output", stage, 0, plane, stand.face_mm, axis)
    if stage.is_chain:
        width, inner = drums.gearbox_width_mm(stand.face_mm), stand.face_mm
        yield put("gearbox", _gearbox(drums, width, 0), axis @ at(y=inner + width / 2) @ ALONG_Y)
        yield put("motor", _motor(drums), axis @ at(-0.75 * drums.gearbox_mm, inner + width / 2) @ HALF_TURN @ ALONG_X)
    else:
        yield from within(centre, _on_the_shaft(drums))
        yield _shaft("gearbox-input", stage, 1, plane, drums.gearbox_face_mm, centre @ at(-back))
        radius, width = drums.drive.motor.height_mm, 4 * drums.drive.motor.height_mm
        yield put("motor", _motor(drums), axis @ at(y=stand.face_mm) @ OUTWARDS)
        feet = plate(box(2 * radius, 2.5 * radius), stand.under_mm - radius, (), ENVELOPE).weighing(0.001)
        yield put("motor-feet", feet, axis @ at(0, stand.face_mm + 1.95 * radius, -(stand.under_mm + radius) / 2))
    yield _stand(stand, stand.face_mm + width)


def _stage_unit(stage: Stage) -> StageUnit:
    from beltwright.geometry.belt import v_belt
    from beltwright.geometry.belt_drive import BeltDrive
    from beltwright.geometry.chain import chain_loop

    belt = chain_loop(stage.drive, -1) if stage.is_chain else v_belt(stage.drive)  # its keyway up, as the drum's is
    return StageUnit(BeltDrive(stage.drive, belt, stage.data, "stage-"))


def _on_the_shaft(drums: DrumSet) -> Iterator[Item]:
    """A right-angle gearbox with its motor flanged on behind; or, for V-belts, a gearbox alone."""
    inner, sides = drums["drive"].journal_end_mm + 2, (1, -1)[: drums.drive.count]
    width = drums.gearbox_width_mm(inner)
    gearbox = _gearbox(drums, width, drums["drive"].end_mm)
    yield put("gearbox", gearbox, *(at(y=side * (inner + width / 2)) @ ALONG_Y for side in sides))
    if drums.stage is None:
        places = (at(-0.75 * drums.gearbox_mm, side * drums.motor_axis_mm(inner)) for side in sides)
        yield put("motor", _motor(drums), *(place @ HALF_TURN @ ALONG_X for place in places))


def _gearbox(drums: DrumSet, width_mm: float, bore_mm: float) -> Member:
    drive, size = drums.drive, drums.gearbox_mm
    corners = [Corner(size * point, size / 10) for point in (-0.75 - 0.5j, 0.5 - 0.5j, 0.5 + 0.5j, -0.75 + 0.5j)]
    words = f"Gearbox i = {brief(drive.ratio)}, {brief(drive.torque_n_m / 1000)} kN·m, "
    words += f"bore Ø{plain(bore_mm)}" if bore_mm else "on feet"
    body = Prism(polygon(corners), width_mm, (hole(0, bore_mm),) if bore_mm else ())
    return Member(words, ENVELOPE, body).weighing(gearbox_kg(drums))


def _motor(drums: DrumSet) -> Member:
    motor = drums.drive.motor
    body = Turned(closed(*(motor.height_mm * point for point in _MOTOR)))
    return Member(f"Motor {plain(motor.power_kw)} kW, 4 poles, IEC {motor.frame}", ENVELOPE, body).weighing(
        motor.mass_kg
    )


def _shaft(name: str, stage: Stage, wheel: int, plane_mm: float, face_mm: float, axis: Place) -> Item:
    """From a machine's face, through a wheel's hub."""
    body = stage.wheels[wheel].body
    ends = [face_mm, *(plane_mm + z for z in body.hub_span)]
    words = f"{name.replace('-', ' ').capitalize()} shaft, Ø{plain(body.bore.shaft_mm)}"
    return put(name, Member(words, BRIGHT, ring(0, body.bore.shaft_mm, min(ends), max(ends))), axis @ OUTWARDS)


def _stand(stand: Stand, outer_mm: float) -> Item:
    bed = stand.bed
    near, far = stand.face_mm - stand.middle_mm, max(outer_mm - stand.middle_mm, bed.supports[0].trestle.half_mm)
    width, length = up_to(10, far - near), bed.supports[1].x_mm - bed.supports[0].x_mm
    place = at(stand.axis.real, near + width / 2, stand.axis.imag - stand.under_mm - DECK_MM / 2)
    note = "Slot the deck for the feet of what you buy, to give the travel that the stage's drawing shows."
    item = frame(bed, [put("deck", plate(box(length, width), DECK_MM), place)], note)
    return next(within(at(y=stand.middle_mm), [item]))
