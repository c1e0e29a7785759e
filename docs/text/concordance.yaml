# Each problem, with its passages in each system that has a rule for it.
- topic: Terms and new moons
  problems:
    - problem: The epoch
      guantian: [guantian.1.1]
      daming: [daming.1.1]
      shoushi: [shoushi.1.2, shoushi.1.19, shoushi.1.20]
    - problem: The length of the year
      guantian: [guantian.1.3]
      daming: [daming.1.2]
      shoushi: [shoushi.1.3]
    - problem: The length of the month
      guantian: [guantian.1.6, guantian.1.7]
      daming: [daming.1.2]
      shoushi: [shoushi.1.4]
    - problem: The winter solstice
      guantian: [guantian.1.18]
      daming: [daming.1.3]
      shoushi: [shoushi.1.22]
    - problem: The twenty-four terms
      guantian: [guantian.1.19]
      daming: [daming.1.4]
      shoushi: [shoushi.1.23]
    - problem: The mean new moon that opens the year
      guantian: [guantian.1.20]
      daming: [daming.1.5]
      shoushi: [shoushi.1.24, shoushi.1.25]
    - problem: The mean phases of the Moon
      guantian: [guantian.1.21]
      daming: [daming.1.6]
      shoushi: [shoushi.1.26]
    - problem: Vanishing days
      guantian: [guantian.1.22]
      daming: [daming.1.7]
      shoushi: [shoushi.1.28]
    - problem: Extinction days
      guantian: [guantian.1.23]
      daming: [daming.1.8]
      shoushi: [shoushi.1.29]
    - problem: The seventy-two pentads
      guantian: [guantian.2.9]
      daming: [daming.2.2]
      shoushi: [shoushi.1.32, shoushi.1.33]
    - problem: The hexagrams of the year
      guantian: [guantian.2.10, guantian.2.13]
      daming: [daming.2.3]
    - problem: When Earth takes charge
      guantian: [guantian.2.11]
      daming: [daming.2.4]
      shoushi: [shoushi.1.30]
    - problem: A mid term's place in its month, and the mean leap month
      guantian: [guantian.2.12]
      shoushi: [shoushi.1.34, shoushi.1.24]
    - problem: The time of day
      guantian: [guantian.2.14]
      daming: [daming.2.5]
      shoushi: [shoushi.1.35]
    - problem: The lodge, officer and agent of a day
      shoushi: [shoushi.1.36, shoushi.1.37, shoushi.1.38]
- topic: The Sun
  problems:
    - problem: The circuit of the sky and precession
      guantian: [guantian.3.1, guantian.3.2, guantian.3.3]
      daming: [daming.3.1]
      shoushi: [shoushi.2.1, shoushi.2.2, shoushi.2.5, shoushi.2.6]
    - problem: The solar inequality
      guantian: [guantian.3.7]
      daming: [daming.3.2, daming.3.4, daming.3.6]
      shoushi: [shoushi.2.14, shoushi.2.15]
    - problem: A mean phase's place in the Sun's year
      guantian: [guantian.3.8]
      daming: [daming.3.5]
      shoushi: [shoushi.2.13]
    - problem: The Sun's correction to the time of a phase
      guantian: [guantian.3.9]
      daming: [daming.3.3, daming.3.7]
      shoushi: [shoushi.2.14]
    - problem: True terms
      guantian: [guantian.3.10]
      shoushi: [shoushi.2.26]
    - problem: The lodges on the equator
      guantian: [guantian.3.11]
      daming: [daming.3.8]
      shoushi: [shoushi.2.16]
    - problem: The winter solstice on the equator
      guantian: [guantian.3.13]
      daming: [daming.3.9]
      shoushi: [shoushi.2.17]
    - problem: The other cardinal points on the equator
      guantian: [guantian.3.14]
      daming: [daming.3.10]
      shoushi: [shoushi.2.18]
    - problem: Carrying the lodges to the ecliptic
      guantian: [guantian.3.15, guantian.3.16, guantian.3.17]
      daming: [daming.3.11, daming.3.12, daming.3.13]
      shoushi: [shoushi.2.19, shoushi.2.20, shoushi.2.21]
    - problem: The lodges on the ecliptic
      guantian: [guantian.3.18, guantian.3.19]
      daming: [daming.3.14]
      shoushi: [shoushi.2.22, shoushi.2.23]
    - problem: The winter solstice on the ecliptic
      guantian: [guantian.3.20]
      daming: [daming.3.15]
      shoushi: [shoushi.2.24]
    - problem: The Sun's place at each midnight
      guantian: [guantian.3.21, guantian.3.22]
      daming: [daming.3.16, daming.3.17]
      shoushi: [shoushi.2.25, shoushi.2.26, shoushi.2.27]
    - problem: The Sun's place at noon
      daming: [daming.3.18, daming.3.19]
      shoushi: [shoushi.2.28, shoushi.2.29]
    - problem: The Sun's daily place on the equator
      guantian: [guantian.3.14]
      daming: [daming.3.20, daming.3.21]
      shoushi: [shoushi.2.30]
    - problem: The Sun's entry into the twelve palaces
      guantian: [guantian.3.23, guantian.3.24]
      daming: [daming.3.22, daming.3.23]
      shoushi: [shoushi.2.31, shoushi.2.32]
- topic: The Moon
  problems:
    - problem: The Moon's anomaly at a mean phase
      guantian: [guantian.4.16, guantian.4.17]
      daming: [daming.5.16]
      shoushi: [shoushi.3.15, shoushi.3.16, shoushi.3.17]
    - problem: The table of the Moon's uneven motion
      guantian: [guantian.4.18]
      daming: [daming.5.17]
      shoushi: [shoushi.3.18]
    - problem: The correction for the Moon's uneven motion
      guantian: [guantian.4.19]
      daming: [daming.5.18]
      shoushi: [shoushi.3.19, shoushi.3.20, shoushi.3.21]
    - problem: The true new moon, quarters and full moon
      guantian: [guantian.4.20]
      daming: [daming.5.19]
      shoushi: [shoushi.3.22]
    - problem: Long, short and leap months
      guantian: [guantian.4.21]
      daming: [daming.5.20]
      shoushi: [shoushi.3.24]
    - problem: Advancing a late new moon
      guantian: [guantian.4.22]
      daming: [daming.5.21, daming.5.23]
    - problem: Putting back an early quarter or full moon
      guantian: [guantian.4.23]
      daming: [daming.5.22]
      shoushi: [shoushi.3.23]
    - problem: Breaking a run of long or short months
      guantian: [guantian.4.24]
      daming: [daming.5.24]
    - problem: The Sun and Moon on the ecliptic at a true phase
      guantian: [guantian.4.25, guantian.4.32]
      daming: [daming.5.25, daming.5.26, daming.5.27, daming.5.42]
      shoushi: [shoushi.3.25]
    - problem: When the Moon crosses the ecliptic
      guantian: [guantian.4.27, guantian.4.28, guantian.4.29]
      daming: [daming.5.33, daming.5.34, daming.5.35]
      shoushi: [shoushi.3.27, shoushi.3.28]
    - problem: Where the Moon crosses the ecliptic
      guantian: [guantian.4.30, guantian.4.31]
      daming: [daming.5.36, daming.5.37, daming.5.41]
      shoushi: [shoushi.3.29, shoushi.3.30]
    - problem: Where the Moon's path meets the equator, and how far it strays
      shoushi: [shoushi.3.31, shoushi.3.32, shoushi.3.33, shoushi.3.35, shoushi.3.36]
    - problem: The lodges along the Moon's path
      guantian: [guantian.4.26]
      daming: [daming.5.38, daming.5.39, daming.5.40]
      shoushi: [shoushi.3.34, shoushi.3.37]
    - problem: The Moon on its own path at a true phase
      guantian: [guantian.4.33]
      daming: [daming.5.43]
      shoushi: [shoushi.3.26, shoushi.3.38]
    - problem: The Moon's anomaly from day to day
      guantian: [guantian.4.34, guantian.4.44]
      daming: [daming.5.28]
      shoushi: [shoushi.3.39]
    - problem: The Moon at dawn and dusk on the day of a phase
      guantian: [guantian.4.35]
      daming: [daming.5.30]
      shoushi: [shoushi.3.40, shoushi.3.41]
    - problem: The Moon at each day's dawn or dusk
      guantian: [guantian.4.36, guantian.4.37, guantian.4.38]
      daming: [daming.5.31, daming.5.32]
      shoushi: [shoushi.3.42]
    - problem: The Moon on the ecliptic at midnight
      guantian: [guantian.4.40, guantian.4.41, guantian.4.42, guantian.4.43, guantian.4.45]
      daming: [daming.5.29]
      shoushi: [shoushi.3.43]
- topic: Shadows and the clepsydra
  problems:
    - problem: The noon shadow
      guantian: [guantian.5.15, guantian.5.16]
      daming: [daming.4.2, daming.4.3, daming.4.4]
    - problem: The Sun's declination and polar distance
      guantian: [guantian.5.19, guantian.5.20]
      daming: [daming.4.14]
      shoushi: [shoushi.4.7, shoushi.4.8, shoushi.4.9]
    - problem: Dawn, sunrise, sunset and dusk
      guantian: [guantian.5.17, guantian.5.18, guantian.5.21]
      daming: [daming.4.6, daming.4.7, daming.4.8]
      shoushi: [shoushi.4.7, shoushi.4.10]
    - problem: The lengths of day and night
      guantian: [guantian.5.23, guantian.5.24]
      daming: [daming.4.9, daming.4.10]
      shoushi: [shoushi.4.11]
    - problem: The night watches
      guantian: [guantian.5.25]
      daming: [daming.4.11, daming.4.12]
      shoushi: [shoushi.4.12, shoushi.4.13]
    - problem: The culminating stars
      guantian: [guantian.5.22, guantian.5.26]
      daming: [daming.4.15, daming.4.16]
      shoushi: [shoushi.4.14, shoushi.4.15]
    - problem: The shadow away from the capital
      guantian: [guantian.5.27, guantian.5.28]
      daming: [daming.4.5]
    - problem: Day and night away from the capital
      guantian: [guantian.5.29]
      daming: [daming.4.13]
      shoushi: [shoushi.4.16]
- topic: Eclipses
  problems:
    - problem: The nodal month
      guantian: [guantian.6.1, guantian.6.2]
      daming: [daming.6.1, daming.6.2]
      shoushi: [shoushi.5.1, shoushi.5.2]
    - problem: The eclipse limits
      guantian: [guantian.6.6, guantian.6.7, guantian.6.15, guantian.6.16]
      daming: [daming.6.11, daming.6.12, daming.6.13, daming.6.14]
      shoushi: [shoushi.5.11, shoushi.5.12, shoushi.5.13]
    - problem: A mean syzygy's place in the nodal month
      guantian: [guantian.6.17, guantian.6.18]
      daming: [daming.6.16]
      shoushi: [shoushi.5.14, shoushi.5.15]
    - problem: The nodal entry at midnight
      guantian: [guantian.6.19, guantian.6.20]
      daming: [daming.6.17]
      shoushi: [shoushi.5.16]
    - problem: The nodal entry at the moment of a true syzygy
      daming: [daming.6.18]
      shoushi: [shoushi.5.17]
    - problem: A true syzygy's distance from the node
      guantian: [guantian.6.21, guantian.6.22, guantian.6.23, guantian.6.33]
      daming: [daming.6.21, daming.6.22]
      shoushi: [shoushi.5.18, shoushi.5.25]
    - problem: The Moon's latitude
      guantian: [guantian.6.24, guantian.6.25]
      daming: [daming.6.19, daming.6.20]
    - problem: The time of greatest eclipse
      guantian: [guantian.6.26, guantian.6.27]
      daming: [daming.6.23]
      shoushi: [shoushi.5.19]
    - problem: The Sun's longitude at greatest eclipse
      daming: [daming.6.24]
      shoushi: [shoushi.5.20]
    - problem: Parallax by the season
      guantian: [guantian.6.28]
      daming: [daming.6.25]
      shoushi: [shoushi.5.21]
    - problem: Parallax by the hour
      guantian: [guantian.6.29]
      daming: [daming.6.26]
      shoushi: [shoushi.5.22]
    - problem: A solar eclipse's corrected distance from the node
      guantian: [guantian.6.30]
      daming: [daming.6.27]
      shoushi: [shoushi.5.23, shoushi.5.24]
    - problem: The magnitude of a solar eclipse
      guantian: [guantian.6.31]
      daming: [daming.6.28]
      shoushi: [shoushi.5.26]
    - problem: The magnitude of a lunar eclipse
      guantian: [guantian.6.34]
      daming: [daming.6.29]
      shoushi: [shoushi.5.27]
    - problem: The duration and contacts of a solar eclipse
      guantian: [guantian.6.32, guantian.6.36, guantian.6.37]
      daming: [daming.6.30]
      shoushi: [shoushi.5.28]
    - problem: The duration and contacts of a lunar eclipse
      guantian: [guantian.6.35, guantian.6.36, guantian.6.37, guantian.6.41]
      daming: [daming.6.31]
      shoushi: [shoushi.5.29]
    - problem: The night watches of a lunar eclipse
      guantian: [guantian.6.38, guantian.6.39]
      daming: [daming.6.32]
      shoushi: [shoushi.5.30]
    - problem: The directions of an eclipse
      guantian: [guantian.6.43, guantian.6.44]
      daming: [daming.6.33, daming.6.34]
      shoushi: [shoushi.5.31, shoushi.5.32]
    - problem: An eclipse at rising or setting
      guantian: [guantian.6.42]
      daming: [daming.6.35]
      shoushi: [shoushi.5.33]
    - problem: The lodge of an eclipse
      guantian: [guantian.6.40]
      daming: [daming.6.36]
      shoushi: [shoushi.5.34]
- topic: The five planets
  problems:
    - problem: A planet's mean conjunction and phases
      guantian: [guantian.7.33]
      daming: [daming.7.54]
      shoushi: [shoushi.6.67]
    - problem: A planet's anomaly
      guantian: [guantian.7.34]
      daming: [daming.7.55]
      shoushi: [shoushi.6.68]
    - problem: A planet's inequality
      guantian: [guantian.7.35]
      daming: [daming.7.56]
      shoushi: [shoushi.6.69, shoushi.6.70]
    - problem: The true day of a planet's phase
      guantian: [guantian.7.36]
      daming: [daming.7.57]
      shoushi: [shoushi.6.71]
    - problem: The month and day of a planet's phase
      guantian: [guantian.7.37]
      daming: [daming.7.58]
      shoushi: [shoushi.6.72]
    - problem: A planet's place as a phase begins
      guantian: [guantian.7.38, guantian.7.39]
      daming: [daming.7.59, daming.7.60]
      shoushi: [shoushi.6.73, shoushi.6.74]
    - problem: A planet's mean motion in a phase
      guantian: [guantian.7.40, guantian.7.41]
      daming: [daming.7.61, daming.7.62]
      shoushi: [shoushi.6.75, shoushi.6.76]
    - problem: The change of a planet's motion within a phase
      guantian: [guantian.7.42, guantian.7.43]
      daming: [daming.7.63, daming.7.64]
      shoushi: [shoushi.6.77, shoushi.6.78]
    - problem: A planet's daily place
      guantian: [guantian.7.44, guantian.7.45]
      daming: [daming.7.65]
      shoushi: [shoushi.6.79]
    - problem: The Sun's season at a planet's conjunction
      daming: [daming.7.66]
      shoushi: [shoushi.6.80]
    - problem: A planet's motion relative to the Sun
      guantian: [guantian.7.46]
      daming: [daming.7.67]
      shoushi: [shoushi.6.81]
    - problem: Provisional days of conjunction and visibility
      guantian: [guantian.7.47]
      daming: [daming.7.68]
      shoushi: [shoushi.6.82]
    - problem: A planet's true conjunction
      guantian: [guantian.7.48]
      daming: [daming.7.69]
      shoushi: [shoushi.6.83, shoushi.6.84]
    - problem: Visibility of Jupiter, Mars and Saturn
      guantian: [guantian.7.49]
      daming: [daming.7.70]
      shoushi: [shoushi.6.85]
    - problem: Visibility of Venus and Mercury
      guantian: [guantian.7.49]
      daming: [daming.7.71, daming.7.72]
      shoushi: [shoushi.6.86]
