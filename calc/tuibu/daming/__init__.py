"""The Revised Daming system 重修大明曆 of the Jin and the Mongols, in force from 1182 to 1280.

By chapter, the modules that hold the passages' procedures and tables. The constants are in `constants`.

1 步氣朔 Terms and new moons
    calendar             1.1–8
2 步卦候 Divisions of the year and the day
    seasons              2.1–6
3 步日躔 The Sun
    sun                  3.1–7
    sun_lodges           3.8–15
    sun_places           3.16–23
4 步晷漏 Shadows and the clepsydra
    shadow               4.1, 4.6–8
    shadow_gnomon        4.2–5
    shadow_night         4.9–16
5 步月離 The Moon
    moon                 5.16, 5.18–19
    moon_table           5.17
    moon_months          5.20–24
    moon_places          5.25–29, 5.42
    moon_daily           5.30–32
    moon_roads           5.33–41, 5.43
6 步交會 Eclipses
    eclipses_node        6.16, 6.21
    eclipses_latitude    6.17–20
    eclipses_magnitude   6.22–29
    eclipses             6.30–31
    eclipses_appearance  6.32–36
7 步五星 The five planets
    planets_tables       7.9–53
    planets              7.54–60
    planets_motion       7.61–65
    planets_events       7.66–72
"""
