"""The sky at Beijing (39.91° N, 116.43° E) by an ephemeris that owes nothing to astronomy-engine's code.

Computed with the Swiss Ephemeris 2.10.03 (pyswisseph 2.10.3.2) in its Moshier mode, with ΔT set to what PyMeeus 0.5.12
gives by `Epoch.tt2ut`. Times are local apparent, by `lmt_to_lat`: a JDN and the part of the day. Dates are Julian.
"""

# Seconds, on 1 March.
DELTA_T = {-720: 20625, 0: 10582, 500: 5710, 1094: 1114, 1281: 532, 1600: 120, 2000: 64}

# Apparent longitude from the spring equinox, and latitude, in degrees at the midnight that begins 1 March: `calc_ut`.
PLACES = {
    (1094, "sun"): (346.097, 0.0),
    (1094, "moon"): (117.413, 4.806),
    (1094, "mercury"): (322.403, -1.97),
    (1094, "venus"): (5.192, -0.919),
    (1094, "mars"): (96.816, 3.011),
    (1094, "jupiter"): (257.212, 0.579),
    (1094, "saturn"): (129.39, 1.271),
    (1281, "sun"): (347.746, 0.0),
    (1281, "moon"): (97.035, 4.999),
    (1281, "mercury"): (3.96, 0.964),
    (1281, "venus"): (2.627, -1.092),
    (1281, "mars"): (305.318, -1.06),
    (1281, "jupiter"): (170.757, 1.601),
    (1281, "saturn"): (262.074, 1.287),
    (1600, "sun"): (350.393, 0.0),
    (1600, "moon"): (290.331, -0.789),
    (1600, "mercury"): (323.842, -1.473),
    (1600, "venus"): (304.259, 1.638),
    (1600, "mars"): (119.008, 3.562),
    (1600, "jupiter"): (132.969, 1.069),
    (1600, "saturn"): (207.632, 2.725),
    (2000, "sun"): (353.4, 0.0),
    (2000, "moon"): (88.551, -2.869),
    (2000, "mercury"): (332.85, 1.546),
    (2000, "venus"): (330.247, -1.063),
    (2000, "mars"): (23.074, -0.142),
    (2000, "jupiter"): (35.198, -0.967),
    (2000, "saturn"): (43.55, -2.119),
}

# The longitudes of the Sun and the Moon, likewise.
EARLY_LONGITUDES = {-720: (333.157, 282.682), 0: (338.469, 51.698), 500: (342.172, 146.515)}

# The winter solstice that opens each year, and four phases from the new moon of 1281-02-20: solved from `calc_ut`.
SOLSTICES = {1094: 2120625.6572, 1182: 2152767.0348, 1281: 2188926.0713, 1600: 2305438.5282}
PHASES = [2188994.7028, 2189001.3861, 2189009.3808, 2189017.3902]

# By month and day of 1277: the rising and setting of the Sun's centre without refraction, then of its upper limb with
# refraction at 1013.25 hPa and 10 °C: `rise_trans`.
DAYLIGHT = {
    (1, 1): (0.30557, 0.69458, 0.30206, 0.6981),
    (3, 15): (0.24833, 0.75213, 0.24528, 0.75518),
    (6, 15): (0.19067, 0.80932, 0.1871, 0.81289),
    (10, 15): (0.27648, 0.72313, 0.27332, 0.72629),
}

# First contact, greatest eclipse, last contact and tenths of the diameter, from 1277 to 1282.
# Every umbral eclipse: `lun_eclipse_when` and `lun_eclipse_how`.
LUNAR_ECLIPSES = [
    (2187621.0248, 2187621.0953, 2187621.1658, 12.69),
    (2187798.4434, 2187798.5097, 2187798.576, 7.57),
    (2188301.0124, 2188301.059, 2188301.1056, 3.8),
    (2188477.0987, 2188477.134, 2188477.1693, 2.13),
    (2188655.27, 2188655.3501, 2188655.4302, 16.87),
    (2188831.6673, 2188831.74, 2188831.8127, 15.9),
    (2189009.314, 2189009.3754, 2189009.4367, 6.12),
    (2189186.3669, 2189186.4291, 2189186.4913, 8.64),
]
# Every eclipse seen at Beijing: `sol_eclipse_when_loc`.
SOLAR_ECLIPSES = [
    (2187783.5008, 2187783.5559, 2187783.6096, 10.15),
    (2189525.3704, 2189525.4246, 2189525.4815, 6.71),
]
