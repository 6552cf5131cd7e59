"""Sizing a conveyor's stage. It is apart so that a conveyor with none does not load the belt and chain code."""

from functools import lru_cache

from beltwright.calc.belts.search import lightest_drive
from beltwright.calc.chain.drive import RollerChain
from beltwright.calc.chain.duty import ChainDuty
from beltwright.calc.chain.report import size_chain
from beltwright.calc.conveyor.drive import Motor
from beltwright.calc.conveyor.stage import Stage, StageKeys
from beltwright.calc.errors import BeltwrightError
from beltwright.calc.record import OWN_RULE, Check, at_least
from beltwright.calc.vbelt.duty import VBeltDuty
from beltwright.calc.vbelt.report import size_vbelt


@lru_cache(maxsize=256)
def sized_stage(keys: StageKeys, motor: Motor, drum_rpm: float, end_mm: float) -> Stage | Check:
    """For the motor's full power; or the check that stops it. A driven sprocket is bored for the shaft's end."""
    given = {"power": motor.power_kw, "centre_distance": keys.centres_mm, "service_factor": keys.service_factor}
    try:
        if keys.kind == "vbelt":
            given |= {"driver_speed": motor.speed_rpm, "driven_speed": motor.speed_rpm / keys.ratio}
            return Stage(*size_vbelt(VBeltDuty.read({**given, "section": keys.section, "rotation": "anticlockwise"})))
        chain = {**given, "chain": keys.chain, "motor": False, "driven_bore": end_mm}
        duty = ChainDuty.read({**chain, "driver_speed": drum_rpm * keys.ratio, "driven_speed": drum_rpm})
        best = lightest_drive(duty, [RollerChain(duty, each) for each in duty.chains()], "chain")
        small, large = (best.capacity.tread(shaft).count for shaft in best.layout.shafts)
        chain |= {"chain": best.belt.name, "driver_teeth": small, "driven_teeth": large, "links": best.capacity.links}
        return Stage(*size_chain(ChainDuty.read({**chain, "driver_speed": drum_rpm * large / small})))
    except BeltwrightError as error:
        change = f"{str(error).splitlines()[0]} Change the stage's keys, or leave stage out"
        return at_least("number of stages that suit this drive", 0, 1, "", change, OWN_RULE)
