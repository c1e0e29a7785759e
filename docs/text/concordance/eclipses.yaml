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
