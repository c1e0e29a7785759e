chinese: 步氣朔
title: Terms and new moons
juan: 21
case: {date: 1182-07-03}
diagram: calendar.leap_month
intro: |-
  The base text begins with the fifth chapter, so this one is a supplement. Its figures come from juan 21 of the Siku 四庫 *History of the Jin*, and its rules are restated in this edition's words, each with its folio. They are checked against the Gengwu 庚午元 system in the *History of the Yuan*, Yelü Chucai's reworking of the Daming (WYG Yuan shi 052-1b), which keeps these constants and changes the epoch.

  The chapter finds the 24 *terms* of the solar year and the phases of the Moon, as though both bodies moved at a steady pace. Everything is counted from a *superior epoch* more than 88 million years ago, in *parts*, 5230 to the day.

  The rules find [[daming.1.3|the winter solstice that opens a year]] and [[daming.1.4|the terms that follow it]]. They go back from that solstice to [[daming.1.5|a new moon]], and step on through [[daming.1.6|the phases]]. The chapters on the Sun and the Moon then correct them.
passages:
  - id: daming.1.1
    kind: supplement
    folio: 021-2b
    title: The epoch
    text: <+演紀>
    en: The superior epoch is a *jiazi* year. From it to the *gengzi* year of the Dading era [1180] there are 88,639,656 years. For any other year, add one for each later year, or take one away for each earlier year.
    zh: 上元是一个甲子年。从上元到大定庚子年［1180］，共 88639656 年。求其他年份，每晚一年加一，每早一年减一。
    note: The count leaves 36 when divided by 60, and 庚子 is 36 places after 甲子. It reaches the solstice of December 1179, which opens 1180. The Yuan astronomers put that solstice at 64 *ke* on a 己巳 day (WYG Yuan shi 052-31a), and so does this count.
    provenance: The count is from WYG 021-2b. The rule for other years is not stated there; it is the usual one, as at WYG Yuan shi 056-1a.

  - id: daming.1.2
    kind: supplement
    folio: 021-2b
    title: Constants of the year and the month
    text: <+氣朔諸數>
    en: |-
      A day has 5230 parts, and in this chapter a part has 90 seconds. The year and the month are given twice: as whole numbers of parts, and in days and parts.
    zh: 一日分为 5230 分，本章中一分又分为 90 秒。年长和月长各列两次：一次全用分表示，一次用日和分表示。
    note: |-
      The year is 365.24359 days and the month 29.530593. The rest follow from these two: the term interval is a twenty-fourth of the year, the full-moon and quarter intervals are a half and a quarter of the month, and the yearly intercalation is the year less twelve months.

      The Shoushi system [[shoushi.1.4|kept this month]] to six decimal places.
    provenance: WYG 021-2b to 3b. One figure is corrected. The Siku text gives the quarter interval 2002 parts; a quarter of the month has 2001, as in the Gengwu system (WYG Yuan shi 056-2a).

  - id: daming.1.3
    kind: supplement
    folio: 021-3b
    title: Finding the opening winter solstice
    text: <+求天正冬至>
    en: |-
      Multiplying the accumulated years by the year dividend gives the accumulated parts. Cast out the sixty-day cycle, and divide what is left by the day divisor: the quotient is the major remainder, and the rest is the minor remainder. Count the day off from *jiazi*, counting exclusively.
    zh: 积年乘以岁实，得通积分。满旬周就减去，剩下的除以日法，商是大余，余数是小余。大余从甲子数起，不计起算之日，就是冬至的日干支。
    note: |-
      With $N$ years since the epoch,

          (N × 1,910,224) mod 313,800
          = 5230 × major remainder + minor remainder

      The major remainder names the day and the minor remainder is the time since midnight. By 1280 this rule ran 19 *ke*, more than four hours, behind the solstice measured with the gnomon (WYG Yuan shi 052-28b). That was one of the grounds for replacing the system.
    provenance: Restated from WYG 021-3b.
    presets:
      - label: The solstice of December 1197
        source: WYG Yuan shi 052-25a
        inputs: {year: 1198}
        printed: {天正冬至: "甲辰, 3 ke"}

  - id: daming.1.4
    kind: supplement
    folio: 021-3b
    title: Finding the following terms
    text: <+求次氣>
    en: Each term comes one term interval after the last, beginning from the opening winter solstice. In adding, 90 seconds carry as one part, and 5230 parts as one day.
    zh: 从天正冬至起，每加一个气策，就得到下一个气。相加时，90 秒进为一分，5230 分进为一日。
    note: These are *mean* terms 恒氣, equal in time and not in the Sun's travel. They are the ones that decide which month is the leap month.
    provenance: Restated from WYG 021-3b to 4a.

  - id: daming.1.5
    kind: supplement
    folio: 021-4a
    title: Finding the opening mean new moon
    text: <+求天正經朔>
    en: |-
      When whole months are cast out of the accumulated parts, what is left is the intercalary remainder. Taking it from them leaves the accumulated new-moon parts. Cast out the sixty-day cycle and divide by the day divisor: the quotient is the major remainder of the opening mean new moon, and the rest is the minor remainder.
    zh: 通积分满朔实就减去，剩下的是闰余。从通积分中减去闰余，得朔积分。朔积分满旬周就减去，再除以日法，商是天正经朔的大余，余数是小余。
    note: The epoch was a new moon as well as a solstice, so the intercalary remainder is the Moon's mean age at the solstice. The later chapters start their own cycles from the accumulated new-moon parts.
    provenance: Restated from WYG 021-4a.

  - id: daming.1.6
    kind: supplement
    folio: 021-4a
    title: Finding the mean quarters, full moons and later new moons
    text: <+求弦望及次朔>
    en: From the opening mean new moon, steps of one quarter interval reach the mean first quarter, full moon, last quarter and next new moon in turn.
    zh: 从天正经朔起，逐次加上象策，依次得到经上弦、经望、经下弦和下一个经朔。
    note: This edition numbers the *lunations* of a year from 0, the one that holds the opening solstice. The first month of the civil year is usually lunation 2.
    provenance: Restated from WYG 021-4a to 4b.

  - id: daming.1.7
    kind: supplement
    folio: 021-4b
    title: Finding a vanishing day
    text: <+求沒日>
    en: A mean term holds a vanishing day if its minor remainder reaches the vanishing limit. Turn that remainder into seconds, take them from 477,556, and divide by 6856. The vanishing day is so many days after the day of the term.
    zh: 恒气的小余达到没限，这个气里就有没日。把小余化成秒，用 477556 减去它，再除以 6856；从交气那天往后数这么多天，就是没日。
    note: |-
      Cut the year into 360 equal steps. Each is a little longer than a day, so about every 69.7 days there comes a day in which no step begins. The two figures are a quarter of the year dividend and a quarter of the year surplus, so this is [[guantian.1.22|the Guantian's rule]] in lower terms. With $r$ the minor remainder,

          (1,910,224 − 360r) / 27,424
          = (477,556 − 90r) / 6856
    provenance: Restated from WYG 021-4b.

  - id: daming.1.8
    kind: supplement
    folio: 021-4b
    title: Finding an extinction day
    text: <+求滅日>
    en: A month holds an extinction day if the minor remainder of its mean new moon is below the month deficit. Multiply that remainder by 6 and divide by 491. The extinction day is so many days after the day of the mean new moon.
    zh: 经朔的小余小于朔虚分，这个月里就有灭日。把小余乘以 6，除以 491；从经朔那天往后数这么多天，就是灭日。
    note: |-
      Cut the mean month into 30 equal steps, and about every 63 days two of them begin on the same day. The ratio 6 : 491 is 30 to the month deficit, 2455, in lower terms.
    provenance: Restated from WYG 021-4b.
