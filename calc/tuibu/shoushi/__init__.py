"""The Shoushi system 授時曆 of the Yuan and, as the Datong, of the Ming, in force from 1281 to 1644.

By chapter, the modules that hold the passages' procedures and tables. The constants are in `constants`.

1 步氣朔 Terms and new moons
    calendar             1.2–29, 1.39
    calendar_seasons     1.30–35
    calendar_days        1.36–38
2 步日躔 The Sun
    sun                  2.13–15
    sun_lodges           2.16–24
    sun_places           2.25–33
    sun_stations         2.34
3 步月離 The Moon's motion
    moon                 3.15–22
    moon_months          3.23–24
    moon_places          3.25–26, 3.44
    moon_nodes           3.27–33
    moon_path            3.34–35, 3.37–38
    moon_daily           3.36, 3.39–43
4 步中星 Culminating stars
    stars                4.7, 4.9–10
    stars_sagitta        4.8
    stars_nanjing        4.17–18
    stars_night          4.11–16, 4.19
5 步交會 Eclipses
    eclipses_node        5.14–15
    eclipses_latitude    5.16–18
    eclipses_datong      5.35
    stars_nanjing        5.36
    eclipses_magnitude   5.19–27
    eclipses             5.28–29
    eclipses_appearance  5.30–34, 5.37
6 步五星 The five planets
    planets_tables       6.15–66
    planets              6.67–74
    planets_motion       6.75–79, 6.87–88
    planets_events       6.80–86
    planets_datong       6.89–90
"""
