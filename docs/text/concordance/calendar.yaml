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
