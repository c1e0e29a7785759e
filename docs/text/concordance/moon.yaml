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
