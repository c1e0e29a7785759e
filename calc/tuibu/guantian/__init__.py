"""The Guantian system 觀天曆 of the Northern Song, in force from 1094 to 1102.

By chapter, the modules that hold the passages' procedures and tables. The constants are in `constants`.

1 步氣朔 Terms and new moons
    calendar             1.1–23
2 步發斂 Divisions of the year and the day
    seasons              2.9–14
3 步日躔 The Sun
    sun                  3.7–10
    sun_lodges           3.11–20
    sun_places           3.21–24
4 步月離 The Moon
    moon                 4.16–17, 4.19–20
    moon_table           4.18
    moon_months          4.21–24
    moon_places          4.25, 4.32
    moon_roads           4.26–31, 4.33
    moon_daily           4.34–38
    moon_quick           4.40–45
5 步晷漏 Shadows and the clepsydra
    shadow               5.15–21
    shadow_night         5.22–26
    shadow_elsewhere     5.27–29
6 步交會 Eclipses
    eclipses_node        6.17–18
    eclipses_latitude    6.19–25
    eclipses_magnitude   6.26–31, 6.33–34
    eclipses             6.32, 6.35–37, 6.41
    eclipses_appearance  6.38–40, 6.42–44
7 步五星 The five planets
    planets_tables       7.6–32
    planets              7.33–39
    planets_motion       7.40–45
    planets_events       7.46–49
"""
