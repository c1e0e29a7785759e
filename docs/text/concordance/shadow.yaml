- {problem: The noon shadow, guantian: [guantian.5.15, guantian.5.16], daming: [daming.4.2, daming.4.3, daming.4.4]}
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
- {problem: The shadow away from the capital, guantian: [guantian.5.27, guantian.5.28], daming: [daming.4.5]}
- problem: Day and night away from the capital
  guantian: [guantian.5.29]
  daming: [daming.4.13]
  shoushi: [shoushi.4.16]
