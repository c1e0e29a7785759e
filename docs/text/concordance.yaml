# Each problem, with its passages in each system that has a rule for it.
# `key` names it in an address, for ever. `sky` names a measure of calc/views/true_sky.py.
- topic: Terms and new moons
  problems:
    - problem: The epoch
      key: epoch
      sky: solstice
      guantian: [guantian.1.1]
      daming: [daming.1.1]
      shoushi: [shoushi.1.2, shoushi.1.19, shoushi.1.20]
    - problem: The length of the year
      key: year
      sky: solstice
      guantian: [guantian.1.3]
      daming: [daming.1.2]
      shoushi: [shoushi.1.3]
    - problem: The length of the month
      key: month
      sky: phase
      guantian: [guantian.1.6, guantian.1.7]
      daming: [daming.1.2]
      shoushi: [shoushi.1.4]
    - problem: The winter solstice
      key: solstice
      sky: solstice
      guantian: [guantian.1.18]
      daming: [daming.1.3]
      shoushi: [shoushi.1.22]
    - problem: The twenty-four terms
      key: terms
      sky: term
      guantian: [guantian.1.19]
      daming: [daming.1.4]
      shoushi: [shoushi.1.23]
    - problem: The mean new moon that opens the year
      key: opening-new-moon
      sky: phase
      guantian: [guantian.1.20]
      daming: [daming.1.5]
      shoushi: [shoushi.1.24, shoushi.1.25]
    - problem: The mean phases of the Moon
      key: mean-phases
      sky: phase
      guantian: [guantian.1.21]
      daming: [daming.1.6]
      shoushi: [shoushi.1.26]
    - problem: Vanishing days
      key: vanishing-days
      guantian: [guantian.1.22]
      daming: [daming.1.7]
      shoushi: [shoushi.1.28, shoushi.1.39]
    - problem: Extinction days
      key: extinction-days
      guantian: [guantian.1.23]
      daming: [daming.1.8]
      shoushi: [shoushi.1.29]
    - problem: The seventy-two pentads
      key: pentads
      guantian: [guantian.2.9]
      daming: [daming.2.2, daming.2.6]
      shoushi: [shoushi.1.32, shoushi.1.33]
    - problem: The hexagrams of the year
      key: hexagrams
      guantian: [guantian.2.10, guantian.2.13]
      daming: [daming.2.3]
    - problem: When Earth takes charge
      key: earth
      guantian: [guantian.2.11]
      daming: [daming.2.4]
      shoushi: [shoushi.1.30]
    - problem: A mid term's place in its month, and the mean leap month
      key: mean-leap-month
      guantian: [guantian.2.12]
      shoushi: [shoushi.1.34, shoushi.1.24]
    - problem: The time of day
      key: time-of-day
      guantian: [guantian.2.14]
      daming: [daming.2.5]
      shoushi: [shoushi.1.35]
    - problem: The lodge, officer and agent of a day
      key: day-names
      shoushi: [shoushi.1.36, shoushi.1.37, shoushi.1.38]
- topic: The Sun
  problems:
    - problem: The circuit of the sky and precession
      key: circuit
      sky: sun
      guantian: [guantian.3.1, guantian.3.2, guantian.3.3]
      daming: [daming.3.1]
      shoushi: [shoushi.2.1, shoushi.2.2, shoushi.2.5, shoushi.2.6]
    - problem: The solar inequality
      key: solar-inequality
      sky: sun
      guantian: [guantian.3.7]
      daming: [daming.3.2, daming.3.4, daming.3.6]
      shoushi: [shoushi.2.14, shoushi.2.15]
    - problem: A mean phase's place in the Sun's year
      key: solar-entry
      sky: sun
      guantian: [guantian.3.8]
      daming: [daming.3.5]
      shoushi: [shoushi.2.13]
    - problem: The Sun's correction to the time of a phase
      key: solar-correction
      sky: phase
      guantian: [guantian.3.9]
      daming: [daming.3.3, daming.3.7]
      shoushi: [shoushi.2.14]
    - problem: True terms
      key: true-terms
      sky: term
      guantian: [guantian.3.10]
      shoushi: [shoushi.2.26]
    - problem: The lodges on the equator
      key: equatorial-lodges
      guantian: [guantian.3.11]
      daming: [daming.3.8]
      shoushi: [shoushi.2.16]
    - problem: The winter solstice on the equator
      key: equatorial-solstice
      guantian: [guantian.3.13]
      daming: [daming.3.9]
      shoushi: [shoushi.2.17]
    - problem: The other cardinal points on the equator
      key: cardinal-points
      guantian: [guantian.3.14]
      daming: [daming.3.10]
      shoushi: [shoushi.2.18]
    - problem: Carrying the lodges to the ecliptic
      key: lodge-reduction
      guantian: [guantian.3.15, guantian.3.16, guantian.3.17]
      daming: [daming.3.11, daming.3.12, daming.3.13]
      shoushi: [shoushi.2.19, shoushi.2.20, shoushi.2.21]
    - problem: The lodges on the ecliptic
      key: ecliptic-lodges
      guantian: [guantian.3.18, guantian.3.19]
      daming: [daming.3.14]
      shoushi: [shoushi.2.22, shoushi.2.23]
    - problem: The winter solstice on the ecliptic
      key: ecliptic-solstice
      guantian: [guantian.3.20]
      daming: [daming.3.15]
      shoushi: [shoushi.2.24]
    - problem: The Sun's place at each midnight
      key: midnight-sun
      sky: sun
      guantian: [guantian.3.21, guantian.3.22]
      daming: [daming.3.16, daming.3.17]
      shoushi: [shoushi.2.25, shoushi.2.26, shoushi.2.33, shoushi.2.27]
    - problem: The Sun's place at noon
      key: noon-sun
      sky: sun
      daming: [daming.3.18, daming.3.19]
      shoushi: [shoushi.2.28, shoushi.2.29]
    - problem: The Sun's daily place on the equator
      key: equatorial-sun
      sky: sun
      guantian: [guantian.3.14]
      daming: [daming.3.20, daming.3.21]
      shoushi: [shoushi.2.30]
    - problem: The Sun's entry into the twelve palaces
      key: palaces
      sky: sun
      guantian: [guantian.3.23, guantian.3.24]
      daming: [daming.3.22, daming.3.23]
      shoushi: [shoushi.2.31, shoushi.2.34, shoushi.2.32]
- topic: The Moon
  problems:
    - problem: The Moon's anomaly at a mean phase
      key: anomaly
      sky: phase
      guantian: [guantian.4.16, guantian.4.17]
      daming: [daming.5.16]
      shoushi: [shoushi.3.15, shoushi.3.16, shoushi.3.17]
    - problem: The table of the Moon's uneven motion
      key: lunar-table
      sky: moon
      guantian: [guantian.4.18]
      daming: [daming.5.17]
      shoushi: [shoushi.3.18]
    - problem: The correction for the Moon's uneven motion
      key: lunar-correction
      sky: phase
      guantian: [guantian.4.19]
      daming: [daming.5.18]
      shoushi: [shoushi.3.19, shoushi.3.20, shoushi.3.21]
    - problem: The true new moon, quarters and full moon
      key: true-phases
      sky: phase
      guantian: [guantian.4.20]
      daming: [daming.5.19]
      shoushi: [shoushi.3.22]
    - problem: Long, short and leap months
      key: months
      sky: phase
      guantian: [guantian.4.21]
      daming: [daming.5.20]
      shoushi: [shoushi.3.24]
    - problem: Postponing a late new moon
      key: advancing
      sky: phase
      guantian: [guantian.4.22]
      daming: [daming.5.21, daming.5.23]
    - problem: Putting back an early quarter or full moon
      key: putting-back
      sky: phase
      guantian: [guantian.4.23]
      daming: [daming.5.22]
      shoushi: [shoushi.3.23]
    - problem: Breaking a run of long or short months
      key: runs-of-months
      sky: phase
      guantian: [guantian.4.24]
      daming: [daming.5.24]
    - problem: The Sun and Moon on the ecliptic at a true phase
      key: places-at-phase
      sky: moon
      guantian: [guantian.4.25, guantian.4.32]
      daming: [daming.5.25, daming.5.26, daming.5.27, daming.5.42]
      shoushi: [shoushi.3.25, shoushi.3.44]
    - problem: When the Moon crosses the ecliptic
      key: node-time
      guantian: [guantian.4.27, guantian.4.28, guantian.4.29]
      daming: [daming.5.33, daming.5.34, daming.5.35]
      shoushi: [shoushi.3.27, shoushi.3.28]
    - problem: Where the Moon crosses the ecliptic
      key: node-place
      guantian: [guantian.4.30, guantian.4.31]
      daming: [daming.5.36, daming.5.37, daming.5.41]
      shoushi: [shoushi.3.29, shoushi.3.30]
    - problem: Where the Moon's path meets the equator, and how far it strays
      key: path-and-equator
      shoushi: [shoushi.3.31, shoushi.3.32, shoushi.3.33, shoushi.3.35, shoushi.3.36]
    - problem: The lodges along the Moon's path
      key: path-lodges
      guantian: [guantian.4.26]
      daming: [daming.5.38, daming.5.39, daming.5.40]
      shoushi: [shoushi.3.34, shoushi.3.37]
    - problem: The Moon on its own path at a true phase
      key: moon-on-path
      sky: moon
      guantian: [guantian.4.33]
      daming: [daming.5.43]
      shoushi: [shoushi.3.26, shoushi.3.38]
    - problem: The Moon's anomaly from day to day
      key: daily-anomaly
      sky: moon
      guantian: [guantian.4.34, guantian.4.44]
      daming: [daming.5.28]
      shoushi: [shoushi.3.39]
    - problem: The Moon at dawn and dusk on the day of a phase
      key: moon-at-phase-dusk
      sky: moon
      guantian: [guantian.4.35]
      daming: [daming.5.30]
      shoushi: [shoushi.3.40, shoushi.3.41]
    - problem: The Moon at each day's dawn or dusk
      key: daily-moon
      sky: moon
      guantian: [guantian.4.36, guantian.4.37, guantian.4.38]
      daming: [daming.5.31, daming.5.32]
      shoushi: [shoushi.3.42]
    - problem: The Moon on the ecliptic at midnight
      key: midnight-moon
      sky: moon
      guantian: [guantian.4.40, guantian.4.41, guantian.4.42, guantian.4.43, guantian.4.45]
      daming: [daming.5.29]
      shoushi: [shoushi.3.43]
- topic: Shadows and the clepsydra
  problems:
    - problem: The noon shadow
      key: shadow
      sky: shadow
      guantian: [guantian.5.15, guantian.5.16]
      daming: [daming.4.2, daming.4.3, daming.4.4]
    - problem: The Sun's declination and polar distance
      key: declination
      sky: declination
      guantian: [guantian.5.19, guantian.5.20]
      daming: [daming.4.14]
      shoushi: [shoushi.4.7, shoushi.4.8, shoushi.4.9]
    - problem: Dawn, sunrise, sunset and dusk
      key: sunrise
      sky: sunrise
      guantian: [guantian.5.17, guantian.5.18, guantian.5.21]
      daming: [daming.4.6, daming.4.7, daming.4.8]
      shoushi: [shoushi.4.7, shoushi.4.10, shoushi.4.17, shoushi.4.18]
    - problem: The lengths of day and night
      key: day-length
      sky: sunrise
      guantian: [guantian.5.23, guantian.5.24]
      daming: [daming.4.9, daming.4.10]
      shoushi: [shoushi.4.11]
    - problem: The night watches
      key: watches
      sky: sunrise
      guantian: [guantian.5.25]
      daming: [daming.4.11, daming.4.12]
      shoushi: [shoushi.4.12, shoushi.4.13]
    - problem: The culminating stars
      key: culminating-stars
      guantian: [guantian.5.22, guantian.5.26]
      daming: [daming.4.15, daming.4.16]
      shoushi: [shoushi.4.14, shoushi.4.15, shoushi.4.19]
    - problem: The shadow away from the capital
      key: shadow-elsewhere
      guantian: [guantian.5.27, guantian.5.28]
      daming: [daming.4.5]
    - problem: Day and night away from the capital
      key: day-elsewhere
      guantian: [guantian.5.29]
      daming: [daming.4.13]
      shoushi: [shoushi.4.16]
- topic: Eclipses
  problems:
    - problem: The nodal month
      key: nodal-month
      sky: eclipse
      guantian: [guantian.6.1, guantian.6.2]
      daming: [daming.6.1, daming.6.2]
      shoushi: [shoushi.5.1, shoushi.5.2]
    - problem: The eclipse limits
      key: eclipse-limits
      sky: eclipse
      guantian: [guantian.6.6, guantian.6.7, guantian.6.15, guantian.6.16]
      daming: [daming.6.11, daming.6.12, daming.6.13, daming.6.14]
      shoushi: [shoushi.5.11, shoushi.5.12, shoushi.5.13]
    - problem: A mean syzygy's place in the nodal month
      key: nodal-entry
      sky: eclipse
      guantian: [guantian.6.17, guantian.6.18]
      daming: [daming.6.16]
      shoushi: [shoushi.5.14, shoushi.5.15]
    - problem: The nodal entry at midnight
      key: midnight-nodal-entry
      sky: eclipse
      guantian: [guantian.6.19, guantian.6.20]
      daming: [daming.6.17]
      shoushi: [shoushi.5.16]
    - problem: The nodal entry at the moment of a true syzygy
      key: true-nodal-entry
      sky: eclipse
      daming: [daming.6.18]
      shoushi: [shoushi.5.17]
    - problem: A true syzygy's distance from the node
      key: node-distance
      sky: eclipse
      guantian: [guantian.6.21, guantian.6.22, guantian.6.23, guantian.6.33]
      daming: [daming.6.21, daming.6.22]
      shoushi: [shoushi.5.18, shoushi.5.25]
    - problem: The Moon's latitude
      key: latitude
      sky: eclipse
      guantian: [guantian.6.24, guantian.6.25]
      daming: [daming.6.19, daming.6.20]
    - problem: The time of greatest eclipse
      key: greatest-eclipse
      sky: eclipse
      guantian: [guantian.6.26, guantian.6.27]
      daming: [daming.6.23]
      shoushi: [shoushi.5.19, shoushi.5.35]
    - problem: The Sun's longitude at greatest eclipse
      key: sun-at-eclipse
      sky: eclipse
      daming: [daming.6.24]
      shoushi: [shoushi.5.20]
    - problem: Parallax by the season
      key: season-parallax
      sky: eclipse
      guantian: [guantian.6.28]
      daming: [daming.6.25]
      shoushi: [shoushi.5.21, shoushi.5.36]
    - problem: Parallax by the hour
      key: hour-parallax
      sky: eclipse
      guantian: [guantian.6.29]
      daming: [daming.6.26]
      shoushi: [shoushi.5.22]
    - problem: A solar eclipse's corrected distance from the node
      key: solar-distance
      sky: eclipse
      guantian: [guantian.6.30]
      daming: [daming.6.27]
      shoushi: [shoushi.5.23, shoushi.5.24]
    - problem: The magnitude of a solar eclipse
      key: solar-magnitude
      sky: eclipse
      guantian: [guantian.6.31]
      daming: [daming.6.28]
      shoushi: [shoushi.5.26]
    - problem: The magnitude of a lunar eclipse
      key: lunar-magnitude
      sky: eclipse
      guantian: [guantian.6.34]
      daming: [daming.6.29]
      shoushi: [shoushi.5.27]
    - problem: The duration and contacts of a solar eclipse
      key: solar-contacts
      sky: eclipse
      guantian: [guantian.6.32, guantian.6.36, guantian.6.37]
      daming: [daming.6.30]
      shoushi: [shoushi.5.28]
    - problem: The duration and contacts of a lunar eclipse
      key: lunar-contacts
      sky: eclipse
      guantian: [guantian.6.35, guantian.6.36, guantian.6.37, guantian.6.41]
      daming: [daming.6.31]
      shoushi: [shoushi.5.29]
    - problem: The night watches of a lunar eclipse
      key: eclipse-watches
      sky: eclipse
      guantian: [guantian.6.38, guantian.6.39]
      daming: [daming.6.32]
      shoushi: [shoushi.5.30]
    - problem: The directions of an eclipse
      key: eclipse-directions
      sky: eclipse
      guantian: [guantian.6.43, guantian.6.44]
      daming: [daming.6.33, daming.6.34]
      shoushi: [shoushi.5.31, shoushi.5.32]
    - problem: An eclipse at rising or setting
      key: horizon-eclipse
      sky: eclipse
      guantian: [guantian.6.42]
      daming: [daming.6.35]
      shoushi: [shoushi.5.33, shoushi.5.37]
    - problem: The lodge of an eclipse
      key: eclipse-lodge
      sky: eclipse
      guantian: [guantian.6.40]
      daming: [daming.6.36]
      shoushi: [shoushi.5.34]
- topic: The five planets
  problems:
    - problem: A planet's mean conjunction and phases
      key: mean-conjunction
      sky: planet
      guantian: [guantian.7.33]
      daming: [daming.7.54]
      shoushi: [shoushi.6.67]
    - problem: A planet's anomaly
      key: planet-anomaly
      sky: planet
      guantian: [guantian.7.34]
      daming: [daming.7.55]
      shoushi: [shoushi.6.68]
    - problem: A planet's inequality
      key: planet-inequality
      sky: planet
      guantian: [guantian.7.35]
      daming: [daming.7.56]
      shoushi: [shoushi.6.69, shoushi.6.70]
    - problem: The true day of a planet's phase
      key: planet-day
      sky: planet
      guantian: [guantian.7.36]
      daming: [daming.7.57]
      shoushi: [shoushi.6.71]
    - problem: The month and day of a planet's phase
      key: planet-date
      sky: planet
      guantian: [guantian.7.37]
      daming: [daming.7.58]
      shoushi: [shoushi.6.72]
    - problem: A planet's place as a phase begins
      key: planet-place
      sky: planet
      guantian: [guantian.7.38, guantian.7.39]
      daming: [daming.7.59, daming.7.60]
      shoushi: [shoushi.6.73, shoushi.6.74]
    - problem: A planet's mean motion in a phase
      key: planet-mean-motion
      sky: planet
      guantian: [guantian.7.40, guantian.7.41]
      daming: [daming.7.61, daming.7.62]
      shoushi: [shoushi.6.75, shoushi.6.76]
    - problem: The change of a planet's motion within a phase
      key: planet-changing-motion
      sky: planet
      guantian: [guantian.7.42, guantian.7.43]
      daming: [daming.7.63, daming.7.64]
      shoushi: [shoushi.6.77, shoushi.6.87, shoushi.6.78, shoushi.6.88]
    - problem: A planet's daily place
      key: planet-daily-place
      sky: planet
      guantian: [guantian.7.44, guantian.7.45]
      daming: [daming.7.65]
      shoushi: [shoushi.6.79]
    - problem: The Sun's season at a planet's conjunction
      key: planet-season
      sky: planet
      daming: [daming.7.66]
      shoushi: [shoushi.6.80]
    - problem: A planet's motion relative to the Sun
      key: planet-relative-motion
      sky: planet
      guantian: [guantian.7.46]
      daming: [daming.7.67]
      shoushi: [shoushi.6.81]
    - problem: Provisional days of conjunction and visibility
      key: provisional-days
      sky: planet
      guantian: [guantian.7.47]
      daming: [daming.7.68]
      shoushi: [shoushi.6.82]
    - problem: A planet's true conjunction
      key: true-conjunction
      sky: planet
      guantian: [guantian.7.48]
      daming: [daming.7.69]
      shoushi: [shoushi.6.83, shoushi.6.84, shoushi.6.89]
    - problem: Visibility of Jupiter, Mars and Saturn
      key: outer-visibility
      sky: planet
      guantian: [guantian.7.49]
      daming: [daming.7.70]
      shoushi: [shoushi.6.85]
    - problem: Visibility of Venus and Mercury
      key: inner-visibility
      sky: planet
      guantian: [guantian.7.49]
      daming: [daming.7.71, daming.7.72]
      shoushi: [shoushi.6.86, shoushi.6.90]
