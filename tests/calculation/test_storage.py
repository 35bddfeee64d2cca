from pytest import approx

from calculation.cases import asks, calculated, cause, curve, hydrograph, lossless, us
from sumpcheck.units import from_si

# The pit holds 120 gal a foot.
PIT = {"length": "231 in", "width": "10 in"}
LEVELS = {"pump_off": "0 ft", "pump_on": "1 ft"}
STEADY = {"hydrograph": hydrograph((0, 120), (10, 120))}


def station(*pumps, inflow=STEADY, **levels):
    return calculated({"inflow": inflow, "sump": PIT, "levels": {**LEVELS, **levels}, "pumps": list(pumps)})


def rated(flow, **more):
    return {"rated_flow": f"{flow} gpm", **more}


def test_usable_volume_needs_a_shape_and_two_levels():
    assert us(station(), "usable_volume") == approx(120)
    assert us(station(), "pit_width") == approx(10)
    found = calculated(
        {"sump": {"length": "3 ft", "storage_pipes": [{"diameter": "1 ft", "length": "9 ft"}]}}
    )
    pipe = {f"sump.storage_pipes[0].{key}" for key in ("slope", "invert")}
    assert asks(found, "usable_volume") == {"sump.width", "levels.pump_on", "levels.pump_off", *pipe}


def test_levels_out_of_order_give_no_volume():
    assert "not above its stop level" in cause(station(rated(60), pump_on="0 ft"), "cycle_time")


def test_the_pump_that_cycles_fastest_speaks_for_the_sump():
    found = station(rated(40), rated(60), inflow={"flow": "20 gpm"})
    assert us(found, "cycle_time", pump=0) == approx(6 + 6)
    assert [us(found, name) for name in ("cycle_time", "run_time", "starts_per_hour")] == approx(
        [9, 2, 60 / 9]
    )


def test_a_pump_that_cannot_keep_up_has_no_cycle():
    found = station(rated(20), inflow={"flow": "20 gpm"})
    assert cause(found, "cycle_time") == "The pump cannot keep up with the inflow, so it never stops."
    # On its way up the inflow passes 10 gpm, at which a cycle takes 24 min.
    assert found.value("starts_per_hour") == approx(60 / 24)
    assert us(found, "shortest_cycle_time") == approx(24)


def test_pumps_with_levels_of_their_own():
    pumps = rated(60, pump_on="3 ft", pump_off="1 ft"), rated(60, pump_on="1.5 ft", pump_off="0 ft")
    found = station(*pumps, pump_on=None, pump_off=None)
    assert (us(found, "usable_volume"), us(found, "usable_volume", pump=0)) == approx((180, 240))
    assert found.value("start_steps") == [approx({"lower": 0.4572, "upper": 0.9144})]
    assert us(found, "peak_level") == approx(3)
    assert asks(station(pumps[0], rated(60), pump_on=None), "peak_level") == {"pumps[1].pump_on"}


def test_routing_with_a_standby_pump_and_with_a_lag_pump():
    # The lead starts after 1 min; then 80 gpm gathers for 9 min.
    assert us(station(rated(40, count="2")), "peak_level") == approx(1 + 720 / 120)
    # The lag starts at 3 ft, after 4 min; then 40 gpm gathers for 6 min.
    lagging = station(rated(40, count="2"), lag_on="3 ft")
    assert us(lagging, "peak_level") == approx(3 + 240 / 120)
    assert us(lagging, "storage_estimate") == approx(400 * 231 / 1728)


def test_a_lead_pump_that_repeats_the_sumps_level_does_not_start_the_standby():
    assert us(station(rated(40, pump_on="1 ft"), rated(40)), "peak_level") == approx(7)


def test_the_weaker_pump_may_be_the_one_on_duty():
    assert us(station(rated(200), rated(40)), "peak_level") == approx(7)


def test_overtopping():
    spills = station(rated(40), rim="5 ft")
    assert (spills.value("overtops"), us(spills, "peak_level")) == (True, approx(5))
    assert station(rated(40), rim="8 ft").value("overtops") is False
    assert asks(station(rated(40)), "overtops") == {"levels.rim"}


def test_a_pump_on_its_curve_lifts_from_the_rising_water():
    # 120 gpm in balances the pump at a lift of 30 - 120/5 = 6 ft.
    found = calculated({**lossless(), "inflow": {"hydrograph": hydrograph((0, 120), (600, 120))}})
    assert us(found, "peak_level") == approx(4, abs=0.001)
    routing = found.routed().routing
    accounted_for = routing.pumped_volume + routing.overflow_volume + routing.stored_volume
    assert accounted_for == approx(routing.inflow_volume, rel=1e-9)
    assert from_si(found.routed().levels[-1][1], "ft") == approx(4, abs=0.001)


def test_routing_off_the_end_of_the_curve_asks_for_more():
    system = {**lossless(), "pumps": [{"curve": curve((0, 30), (105, 9))}], "inflow": STEADY}
    found = calculated(system)
    assert us(found, "operating_flow") == approx(100, rel=1e-5)
    assert asks(found, "peak_level") == {"pumps[0].curve"}
    assert "During the storm" in cause(found, "peak_level")


def test_a_mild_filed_hydrograph_does_not_hide_the_storm():
    storm = {
        "method": "sbuh",
        "distribution": "II",
        "time_of_concentration": "5 min",
        "depths": {"9 yr": "4 in"},
    }
    rain = {"areas": [{"area": "5000 sq ft", "curve_number": "98"}], "storm": storm, "flow": "1 gpm"}
    both = station(rated(40), inflow={**rain, "hydrograph": hydrograph((0, 1), (10, 1))})
    assert us(both, "peak_level") == us(station(rated(40), inflow=rain), "peak_level") > 5


def test_routing_names_all_that_it_lacks():
    wanted = {"inflow.hydrograph", "pumps", "sump.diameter", "levels.pump_on", "levels.pump_off"}
    assert asks(calculated({"id": "A"}), "peak_level") == wanted
