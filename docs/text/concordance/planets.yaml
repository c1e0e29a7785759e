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
