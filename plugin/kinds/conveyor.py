"""The `conveyor` kind."""

from beltwright.calc.conveyor.duty import ConveyorDuty
from beltwright.calc.conveyor.report import size_conveyor
from beltwright.calc.record import Record
from beltwright.geometry.conveyor.assembly import ConveyorAssembly
from beltwright.plugin.kinds.kind import Kind


def _make(duty: ConveyorDuty) -> tuple[ConveyorAssembly, Record]:
    conveyor, record = size_conveyor(duty)
    assembly = ConveyorAssembly(conveyor)
    record.step("mass_kg", assembly.mass_kg, "the sum of the modelled parts, without the load")
    return assembly, record


CONVEYOR = Kind(
    "conveyor",
    "A troughed belt conveyor for bulk material.",
    ConveyorDuty,
    _make,
    default_name="conveyor",
    headline="{belt_width_mm:g} mm {belt} at {belt_speed_m_s:g} m/s, {motor_power_kw:g} kW",
    shown={
        "Capacity": (
            "material", "incline_deg", "trough_angle_deg", "cross_section_m2", "handbook_capacity_t_h",
            "iso5048_capacity_t_h", "fill_percent",
        ),
        "Forces": (
            "method", "governing_case", "effective_tension_n", "t1_n", "t2_n", "sag_tension_n", "tension_governed_by",
        ),
        "Drive": (
            "motor_power_required_kw", "motor_power_kw", "motors", "gearbox_ratio", "gearbox_torque_n_m", "wrap_deg",
            "start_time_s", "regenerative", "braking_torque_n_m", "backstop_torque_n_m", "stage", "stage_ratio",
            "stage_centre_distance_mm", "stage_pull_n",
        ),
        "Belt": ("belt", "cover", "belt_safety_factor", "splices", "splice_length_mm", "belt_order_length_m"),
        "Take-up": ("take_up", "take_up_position", "take_up_force_n", "take_up_travel_mm", "counterweight_kg"),
        "Idlers": (
            "roller_diameter_mm", "carry_pitch_m", "carry_stations", "carry_roller_shaft_mm", "carry_roller_life_h",
            "return_pitch_m", "return_rollers", "return_roller_shaft_mm", "return_roller_life_h", "transition_mm",
        ),
        "Drums": ("{}_drum_diameter_mm", "{}_shaft_required_mm", "{}_shaft_mm", "{}_hub_seat_mm", "{}_bearing"),
        "Frame": (
            "stringer", "leg_spacing_mm", "legs", "ground", "height_mm", "greatest_leg_load_n", "discharge_throw_m",
            "mass_kg",
        ),
    },
    starter_keys=("material", "length", "lift"),
    shown_tables=("load_cases", "curves"),
    saved_tables=("foundations",),
)  # fmt: skip
KINDS = (CONVEYOR,)
