chinese: 步月離
title: The Moon
juan: 77
case: {date: 1097}
diagram: moon.fast_and_slow
intro: |
  The Moon does not keep a steady pace. It covers about 12 du a day when farthest from the Earth and nearly 15 when nearest, and this alone can bring a new moon ten hours before or after its mean time. This chapter corrects for that, decides the day on which each month begins, and finds the Moon among the stars.

  The first part makes the calendar. It begins with the *anomaly*, the time since the Moon was last at its slowest, for [[guantian.4.16|each new moon]] and [[guantian.4.17|the other phases]]. The [[guantian.4.18|lunar table]] turns the anomaly into a [[guantian.4.19|time correction]], and this, with the Sun's, gives the [[guantian.4.20|true phases]]. Then come the almanac-maker's conventions: a late new moon is [[guantian.4.22|postponed]] to the next day, a quarter before sunrise is [[guantian.4.23|antedated]] to the day before, and [[guantian.4.24|long runs]] of months of one length are broken.

  The second part finds the Moon's place, in two ways. The laborious one starts from the [[guantian.4.25|Sun's place at each phase]], measures the lodges afresh along the Moon's own tilted path (the [[guantian.4.26|nine roads]]), and fills in [[guantian.4.38|every dusk or dawn]] between the phases. The [[guantian.4.39|quick method]] stays on the ecliptic, and corrects a [[guantian.4.40|mean Moon]] directly from the table.
script:
  - {transmitted: 余, edited: 餘, evidence: "A slip in converting from simplified script; WYG 077-12a and 077-15a have 餘."}
  - {transmitted: 幹, edited: 干, evidence: "A slip in converting from simplified script; WYG 077-15b has 干."}
  - {transmitted: 沖, edited: 衝, evidence: "A slip in converting from simplified script; WYG 077-16a and 077-16b have 衝."}
  - {transmitted: 准, edited: 準, evidence: "A slip in converting from simplified script; WYG 077-19b has 凖, a form of 準."}
  - {transmitted: 泛, edited: 汎, evidence: "The simplified form; WYG 077-17b has 汎, as the base text does in juan 78."}
  - {transmitted: 週, edited: 周, evidence: "A slip in converting from simplified script; WYG 077-22a has 周."}
passages:
  - id: guantian.4.1
    kind: constant
    folio: 077-11b
    title: Parts in the anomalistic month
    text: <轉周分>：三十三萬一千四百八十二、秒三百八十九。
    en: 331,482 [parts], 389 seconds.
    zh: 331482［分］，秒 389。
    note: The Moon's cycle of slow and fast, 27.55462 days. The modern figure is 27.55455.

  - id: guantian.4.2
    kind: constant
    folio: 077-12a
    title: Anomalistic month
    text: <轉周日>：二十七、餘六千六百七十二、秒三百八十九。
    en: 27 days, remainder 6672, 389 seconds.
    zh: 27 日，余 6672，秒 389。

  - id: guantian.4.3
    kind: constant
    folio: 077-12a
    title: Monthly difference
    text: <朔差日>：一、{余|餘}一萬一千七百四十、秒九千六百一十一。
    en: 1 day, remainder 11,740, 9611 seconds.
    zh: 1 日，余 11740，秒 9611。
    note: The month less the anomalistic month. Each new moon falls this much later in the cycle than the last.

  - id: guantian.4.4
    kind: constant
    folio: 077-12a
    title: Quarter interval
    text: <弦策>：七、餘四千六百三、秒二千五百。
    en: 7 days, remainder 4603, 2500 seconds.
    zh: 7 日，余 4603，秒 2500。
    note: The interval of the first chapter, with its seconds restated in ten-thousandths.

  - id: guantian.4.5
    kind: constant
    folio: 077-12a
    title: Full-moon interval
    text: <望策>：一十四、餘九千二百六、秒五千。
    en: 14 days, remainder 9206, 5000 seconds.
    zh: 14 日，余 9206，秒 5000。

  - id: guantian.4.6
    kind: constant
    folio: 077-12a
    title: Seconds denominator for times
    text: <以上秒母>同一萬。
    en: 10,000, for all the above.
    zh: 以上各数的秒，都以 10000 为分母。

  - id: guantian.4.7
    kind: constant
    folio: 077-12a
    title: Day 7
    text: <七日>：初數一萬六百九十，初約八十九；末數一千三百四十，末約一十一。
    en: First number 10,690, or 89 in hundredths; last number 1340, or 11 in hundredths.
    zh: 初数 10690，折合百分之 89；末数 1340，折合百分之 11。
    note: |
      A quarter of the anomalistic month is 6.89 days, so the correction turns part of the way through day 7. The *first number* is the part of the day before the turn, and the *last number* the part after. Days 14, 21 and 28 hold the other three turning points.

  - id: guantian.4.8
    kind: constant
    folio: 077-12a
    title: Day 14
    text: <十四日>：初數九千三百五十一，初約七十八；末數二千六百七十九，末約二十二。
    en: First number 9351, or 78 in hundredths; last number 2679, or 22 in hundredths.
    zh: 初数 9351，折合百分之 78；末数 2679，折合百分之 22。

  - id: guantian.4.9
    kind: constant
    folio: 077-12b
    title: Day 21
    text: <二十一日>：初數八千一十一，初約六十七；末數四千一十九，末約三十三。
    en: First number 8011, or 67 in hundredths; last number 4019, or 33 in hundredths.
    zh: 初数 8011，折合百分之 67；末数 4019，折合百分之 33。

  - id: guantian.4.10
    kind: constant
    folio: 077-12b
    title: Day 28
    text: <二十八日>：初數六千六百七十二，初約五十五。
    en: First number 6672, or 55 in hundredths.
    zh: 初数 6672，折合百分之 55。
    note: There is no last number, because the cycle ends here.

  - id: guantian.4.11
    kind: constant
    folio: 077-12b
    title: First quarter
    text: <上弦>：九十一度三十一分、秒四十一。
    en: 91 du, 31 parts, 41 seconds.
    zh: ［月在日东］91 度 31 分 41 秒。
    note: The Moon's distance east of the Sun, a quarter of the circuit. The parts of a du are hundredths.

  - id: guantian.4.12
    kind: constant
    folio: 077-12b
    title: Full moon
    text: <望>：一百八十二度六十二分、秒八十二。
    en: 182 du, 62 parts, 82 seconds.
    zh: ［月在日东］182 度 62 分 82 秒。

  - id: guantian.4.13
    kind: constant
    folio: 077-12b
    title: Last quarter
    text: <下弦>：二百七十三度九十四分、秒二十三。
    en: 273 du, 94 parts, 23 seconds.
    zh: ［月在日东］273 度 94 分 23 秒。

  - id: guantian.4.14
    kind: constant
    folio: 077-12b
    title: Mean motion
    text: <平行>：一十三度三十六分、秒八十七半。
    en: 13 du, 36 parts, 87½ seconds [a day].
    zh: ［月每日行］13 度 36 分 87½ 秒。

  - id: guantian.4.15
    kind: constant
    folio: 077-13a
    title: Seconds denominator for arcs
    text: <以上秒母>同一百。
    en: 100, for all the above.
    zh: 以上各数的秒，都以 100 为分母。

  - id: guantian.4.16
    kind: procedure
    folio: 077-13a
    title: Finding the anomaly of the opening mean new moon
    text: <求天正十一月經朔加時入轉>：置天正十一月經朔加時積分，以轉周分秒去之， // 不盡，以統法約之為日，不滿為餘。 // 命日，算外，即得所求年天正十一月經朔加時入轉日及餘秒。 // (若以朔差日及餘秒加之，滿轉周日及餘秒去之， // 即{次|next-new-moon}朔加時入轉日及餘秒。 // 各以其月經朔小餘減之，餘為其月經朔夜半入轉。)
    en: Set down the accumulated new-moon parts for the opening eleventh month, and cast out the parts in the anomalistic month, with their seconds. // Divide what is left by the day divisor to make days; what falls short is the remainder. // Count the days off [from the first of the table], counting exclusively, and you have the anomaly, in days, remainder and seconds, at the moment of the opening mean new moon of the year sought. // (Add the monthly difference, and cast out the anomalistic month whenever it is filled, // to get the anomaly at the moment of the next new moon. // From each take the minor remainder of that month's mean new moon; the rest is the anomaly at the midnight before it.)
    zh: 列出天正十一月经朔的加时积分，满转周分及秒就减去， // 剩下的除以统法，商为日数，余数为余。 // 日数［从表的第一日］数起，不计起算之日，就得到所求年天正十一月经朔时刻的入转日及余、秒。 // （加上朔差日及其余、秒，满转周日及其余、秒就减去， // 便是下一个朔时刻的入转日及余、秒。 // 各减去当月经朔的小余，所余就是当月经朔那天夜半的入转。）
    note: |
      At the superior epoch the Moon was at apogee, its slowest point, so the anomaly is the time since the epoch with whole anomalistic months cast out. Counting exclusively, an anomaly of 0 days and some parts falls in row 1 of the table.
    apparatus:
      next-new-moon:
        kind: modern
        certainty: certain
        other: 其
        evidence: WYG 077-13a has 其, “that”. A note in the Daizhige transcription shows that modern editors changed it from the sense, since adding the monthly difference leads to the next new moon.

  - id: guantian.4.17
    kind: procedure
    folio: 077-13a
    title: Finding the anomaly of the quarters and full moon
    text: <求弦望入轉>：因天正十一月經朔加時入轉日及餘秒，以弦策累加之， // 去命如前，即得弦、望入轉日及餘秒。
    en: Starting from the anomaly at the moment of the opening mean new moon, add the quarter interval repeatedly. // Cast out [the anomalistic month] and count off [the days] as before, to get the anomaly of each quarter and full moon in days, remainder and seconds.
    zh: 从天正十一月经朔时刻的入转日及余、秒起，逐次加上弦策， // 照前面的方法减去［转周］、数出［日数］，就得到各弦、望的入转日及余、秒。

  - id: guantian.4.18
    kind: supplement
    folio: 077-13a
    title: The lunar table
    text: <+月離表>
    en: |-
      The base text lacks this table. For each day from apogee it gives the Moon's true motion in that day; the tabulated equation, which is its distance from the mean Moon as the day begins, with the rate at which that changes; and the accumulated time correction for a phase, with its rate of change.

      The original marks direction with words. Here each figure has the sign with which it is applied: a fast Moon 疾 is ahead and positive, and a late phase 朒 is positive. On days 7, 14 and 21 the rate holds for the first number, and the last rate for the rest of the day.
    zh: |-
      底本缺此表。表中自远地点起逐日列出：当日月的转定分；当日之初的迟疾度及其增减差；朔弦望时刻的朏朒积及其损益率。

      原表用文字标明方向，这里一律改用正负号：疾为正，迟为负；朒为正，朏为负。七日、十四日、二十一日各分两段，前一个率用于初数之内，末率用于当日其余的时间。
    note: |
      The columns check one another. The true motion less the mean, 1337 hundredths, is the day's change in the equation. The Moon needs 9 parts of time to move a hundredth of a du, so the correction is about nine times the equation, with the opposite sign. The rates of days 1 to 6 stray from that by up to 9 parts, but they agree with their own sums and are kept.

      The greatest equation is 5.52 du, or 5.4°. The real Moon's is about 5.0° at new and full moon and 7.6° at the quarters, a difference that none of these three systems models.
    provenance: The figures and the Chinese cells are those of the Daizhige transcription. Twenty rows stand as it has them. In each of the other eight, one cell contradicts its neighbours and is corrected from them; the last column gives the rejected figure. The china-history transcription has the same eight faults, and is no independent witness. The transcription of WYG 077-13a to 14b has only the column headings.
    cells: |-
      轉日 | 轉定分 | 增減差 | 遲疾度 | 損益率 | 朏朒積
      一日 | 一千二百六 | 增一百三十一 | 遲空度 | 益一千一百八十七 | 朒空
      二日 | 一千二百一十五 | 增一百二十二 | 遲一度三十一 | 益一千八十九 | 朒一千一百八十七
      三日 | {一千二百三十二|一千二百三十三|lunar-table} | 增一百四 | 遲二度五十三 | 益九百四十五 | 朒二千二百七十六
      四日 | 一千二百五十一 | 增八十六 | 遲三度五十七 | 益七百六十五 | 朒三千二百二十一
      五日 | 一千二百七十五 | 增六十二 | 遲四度四十三 | 益五百六十 | 朒三千九百八十六
      六日 | 一千三百一 | 增三十六 | 遲五度五 | {益三百二十二|益三百二十三|lunar-table} | 朒四千五百四十六
      七日 | 一千三百二十七 | {初增一十末減|初增一十一末減一|lunar-table} | 遲五度四十一 | 初益九十九末損九 | 朒四千八百六十九
      八日 | 一千三百五十四 | 減一十七 | 遲五度五十一 | 損一百五十四 | 朒四千九百五十九
      九日 | 一千三百七十八 | 減四十一 | 遲五度三十四 | 損三百六十九 | 朒四千八百五
      十日 | 一千四百三 | {減六十一|減六十六|lunar-table} | 遲四度九十三 | 損五百九十四 | 朒四千四百三十六
      十一日 | 一千四百二十七 | 減九十 | 遲四度二十七 | 損八百一十 | 朒三千八百四十二
      十二日 | 一千四百四十六 | 減一百九 | 遲三度三十七 | 損九百七十九 | 朒三千三十二
      十三日 | {一千四百五十七|一千四百五十九|lunar-table} | 減一百二十二 | 遲二度二十八 | 損一千九十九 | 朒二千五十三
      十四日 | 一千四百七十三 | 初減一百六末增三十 | 遲一度六 | 初損九百五十四末益二百七十 | 朒九百五十四
      十五日 | 一千四百六十六 | 增一百二十九 | 疾空度三十 | 益一千一百六十一 | 朏二百七十
      十六日 | 一千四百五十四 | 增一百一十七 | 疾一度五十九 | 益一千五十二 | 朏一千四百三十一
      十七日 | 一千四百三十七 | 增一百 | 疾二度七十六 | 益九百 | 朏二千四百八十三
      十八日 | 一千四百一十六 | 增七十九 | 疾三度七十六 | 益七百一十一 | 朏三千三百八十三
      十九日 | 一千三百九十四 | 增五十七 | 疾四度五十五 | 益五百一十二 | 朏四千九十四
      二十日 | 一千三百六十八 | 增三十一 | 疾五度一十二 | 益二百七十九 | 朏四千六百六
      二十一日 | 一千三百四十一 | 初增九末減五 | 疾五度四十三 | 初益八十二末損四十五 | 朏四千八百八十五
      二十二日 | 一千三百一十五 | 減二十二 | 疾五度四十七 | 損一百九十八 | 朏四千九百二十二
      二十三日 | 一千二百九十 | 減四十七 | 疾五度二十五 | 損四百二十三 | 朏四千七百二十四
      二十四日 | {一千二百六十五|一千二百六十四|lunar-table} | 減七十三 | 疾四度七十八 | 損六百五十七 | 朏四千三百一
      二十五日 | 一千二百四十三 | 減九十四 | 疾四度五 | 損八百四十六 | 朏三千六百四十四
      二十六日 | {一千二百三十五|一千二百二十五|lunar-table} | 減一百一十二 | 疾三度一十一 | 損一千八 | 朏二千七百九十八
      二十七日 | 一千二百一十三 | 減一百二十四 | 疾一度九十九 | 損一千一百一十六 | {朏一千一百一十六|朏一千七百九十|lunar-table}
      二十八日 | 一千二百六 | 初減七十五 | 疾空度七十五 | 損六百七十四 | 朏六百七十四
    plot: {x: 0, y: [7], caption: "The time correction through one anomalistic month, in parts. A slow Moon makes the phases late, by up to ten hours."}
    apparatus:
      lunar-table:
        kind: number
        certainty: certain
        evidence: The table's own sums fix each correction, and the switch undoes all eight. Seven cells are out by ten units or less; that of day 27 repeats the rate beside it, and is out by 674 parts, about 80 minutes.

  - id: guantian.4.19
    kind: procedure
    folio: 077-15a
    title: Finding the lunar correction of a phase
    text: <求朔弦望入轉朏朒定數>：置入轉餘，乘其日算外損益率，如統法而一， // 所得，以損益其下{朏朒|early-late}積為定數。 // 其在四七日下{余|餘}如初數已下，初率乘之，初數而一， // 以損益其下朏朒積為定數。 // 若初數已上者，以初數減之，餘乘末率，末數而一， // 用減初率，餘加其日下朏朒積為定數。 // (其十四日下{余|餘}若在初數已上者， // 初數減之，餘乘末率，末數而一，便為朏定數。)
    en: |-
      Set down the remainder of the anomaly. Multiply it by the rate of change for its day, counting exclusively, and divide the product by the day divisor. // With the result, decrease or increase the accumulated time correction under that day, to make the true time correction.

      On the four seventh days [7, 14, 21 and 28], if the remainder is that day's first number or less, multiply it by the first rate and divide the product by the first number; // with this, decrease or increase the accumulated time correction under the day to make the true time correction. // If it is more, take the first number from it, multiply the rest by the last rate, and divide the product by the last number. // Take this from the first rate, and add the rest to the accumulated time correction under the day to make the true time correction. // (On day 14, if the remainder is more than the first number, // take the first number from it, multiply the rest by the last rate, and divide the product by the last number. This is itself the true time correction, and it is an early one.)
    zh: |-
      列出入转的余，乘以所在那一日（不计起算之日）的损益率，除以统法， // 用所得之数减或加该日下的朏朒积，就是定数。

      在四个逢七之日［七日、十四日、二十一日、二十八日］，余若不超过初数，就乘以初率，除以初数， // 用来减或加该日下的朏朒积，得到定数。 // 余若超过初数，就减去初数，剩下的乘以末率，除以末数； // 从初率中减去这个数，再加到该日下的朏朒积上，得到定数。 // （在十四日，余若超过初数， // 就减去初数，剩下的乘以末率，除以末数，直接就是朏的定数。）
    note: |
      This is linear interpolation, with the turning points as extra nodes. With $r$ the remainder, on an ordinary day

          correction = accumulated time correction
          + rate × r / 12030

      On day 14 the correction passes through zero at the first number, so nothing is left to add to. The text does not say that the quotients are cut short, and the edition keeps their fractions.
    apparatus:
      early-late:
        kind: variant
        certainty: certain
        other: 朒朏
        evidence: WYG 077-15a and the Daizhige transcription reverse the two words, here alone. The same column of the table is meant.

  - id: guantian.4.20
    kind: procedure
    folio: 077-15b
    title: Finding the true days of the phases
    text: <求朔弦望定日>{、|：|true-day-colon}各以入限、入轉朏朒定數， // 朏減朒加經朔、弦、望小{余|餘}， // 滿若不足，進退大餘， // 命甲子，算外{。|，|true-day-stop}各得定日及餘。
    en: Take the true time corrections for [the Sun's] entry into its stretch and for [the Moon's] anomaly. // Apply them to the minor remainder of the mean new moon, quarter or full moon, subtracting an early one and adding a late one. // If the minor remainder then fills a day, carry one to the major remainder; if it is too small to subtract from, borrow one. // Count the major remainder off from *jiazi*, counting exclusively, to get the true day and remainder of each.
    zh: 分别用［太阳］入盈缩限和［月］入转的朏朒定数， // 去改正经朔、弦、望的小余，朏就减，朒就加； // 小余满一日或不够减时，大余相应进一或退一。 // 从甲子数起，不计起算之日，就各得定日及其余。
    note: |2
          true phase = mean phase
          + solar correction + lunar correction

      Both corrections are looked up at the mean time. Both tables turn du into time at the Moon's whole mean motion, 13.37 du a day, although the Moon gains only 12.37 on the Sun.

      The text runs on from here without a break. The edition gives each of the four rules that follow a passage of its own.
    apparatus:
      true-day-colon:
        kind: punctuation
        certainty: certain
        evidence: These words are the rule's heading, which everywhere else ends in a colon.
      true-day-stop:
        kind: punctuation
        certainty: certain
        evidence: The full stop parts the counting from its result.

  - id: guantian.4.21
    kind: procedure
    folio: 077-15b
    title: Long, short and leap months
    text: <+月大小及閏月>若定朔{幹|干}名與後朔{幹|干}名同者月大，不同者月小， // 其月內無中氣者為閏月。
    en: If the day of a true new moon has the same stem as that of the next, the month is long; if not, it is short. // A month with no mid term in it is the leap month.
    zh: 定朔那天的天干与下一个朔的天干相同，这个月就是大月，不同就是小月； // 月内没有中气的，就是闰月。
    note: |
      There are ten stems, so the same stem returns after 30 days and not after 29. The days meant are those that the almanac prints, after [[guantian.4.22|postponing]] and [[guantian.4.24|adjustment]].

      The mid terms are mean ones, and whole days are compared: a mid term on a month's first day belongs to that month even if it comes before the new moon. The month with the winter solstice is the eleventh, and a leap month repeats the number before it.

  - id: guantian.4.22
    kind: procedure
    folio: 077-15b
    title: Postponing the new moon
    text: <+進朔>(凡注曆，觀定朔小{余|餘}， // 秋分後在統法四分之三已上者，進一日； // 若春分後定朔{晨昏|dawn-difference}差如春分之日者，三約之，用減四分之三； // 定朔小餘在此數已上者，亦進一日； // 或當交虧初在日入已前者，其朔不進。)
    en: (In writing out the almanac, look at the minor remainder of the true new moon. // After the autumn equinox, if it is three quarters of the day divisor or more, postpone [the new moon] by one day. // After the spring equinox, take the difference between the dawn of the new moon's day and that of the day of the equinox, divide it by three, and take this from the three quarters; // if the minor remainder is that figure or more, likewise postpone it by one day. // But if there is an eclipse whose first contact comes before sunset, the new moon is not postponed.)
    zh: （编注历书时，要看定朔的小余。 // 秋分以后，小余在统法的四分之三以上，［朔日］就推后一天。 // 春分以后，取定朔那天的晨分与春分那天晨分的差，除以 3，从四分之三中减去； // 定朔小余在这个数以上的，也推后一天。 // 如果正逢日食，而初亏在日落之前，朔日就不推后。）
    note: |
      If a month began on the day of a late-evening new moon, the old crescent might still be seen that morning, when the sky ought to be moonless; so the Mingtian system explains the rule (WYG 074-11a). A new moon after 18:00 therefore begins its month a day later. In summer the limit is up to 23 minutes earlier, as dawn is earlier. An eclipse, which anyone can see, must fall on the first of the month and overrides the rule.

      The edition counts the seasons from the days of the mean equinoxes. No month of 1094–1102 is decided by the summer clause or by the eclipse clause, so the issued calendar does not test them.
    apparatus:
      dawn-difference:
        kind: variant
        certainty: open
        other: 晨分
        evidence: The Mingtian system has 晨分差, “the difference in the dawn parts”, in the same sentence (WYG 074-11b); WYG 077-15b agrees with the base text. Dawn and dusk shift by the same amount, so the limit is the same either way.

  - id: guantian.4.23
    kind: procedure
    folio: 077-16a
    title: Antedating the quarters and full moon
    text: <+退弦望>(弦、望定小餘不滿日出分者，退一日； // 望若有交，虧初在日出分已前者， // 其定望小{余|餘}雖滿日出分，亦退一日。)
    en: (If the true minor remainder of a quarter or full moon is less than the sunrise parts, antedate it by one day. // If the full moon is eclipsed and first contact comes before sunrise, // antedate it by one day even though its minor remainder reaches the sunrise parts.)
    zh: （弦、望的定小余不到日出分的，记在前一天。 // 望若有月食，而初亏在日出之前， // 那么定望的小余即使已到日出分，也记在前一天。）
    note: |
      The hours before sunrise count as the night of the day before. Thus the total eclipse of the fifth month of 1099, which fell in the small hours of 丁巳, is recorded under 丙辰 (WYG 052-35b). The rule changes only where the almanac writes the phase, and never a month's first day.

  - id: guantian.4.24
    kind: procedure
    folio: 077-16a
    title: No more than three long or two short months
    text: <+三大二小>(又有月行九道遲疾，曆有三大二小者； // 依盈縮累增損之，則有四大三小，理數然也。 // 若俯循常儀，當察加時早晚， // 隨其所近而進退之，使不過三大二小。)
    en: >-
      (Further, since the Moon runs slow and fast on its nine roads, the calendar may have three long or two short months together. // When the Sun's excess and deficit are piled on as well, it may have four long or three short: that is how the numbers fall. // If you would defer to the usual practice, examine how early or late in the day the new moons come, // and postpone or antedate whichever is nearest [to its limit], so that there are no more than three long or two short months together.)
    zh: （另外，月行九道有迟有疾，历中会连续出现三个大月或两个小月； // 再叠加太阳盈缩的增减，就会出现四个大月或三个小月，这是数理上的必然。 // 如果要迁就惯例，就应当看各朔时刻的早晚， // 把最接近［界限］的那个提前或推后，使连大月不超过三个，连小月不超过两个。）
    note: |
      Only the new moons at the two ends of a run can move, since moving one inside it would make a month of 28 or 31 days. The edition moves the one that is nearer to its [[guantian.4.22|limit for postponing]], and never one that an eclipse holds in place. The text leaves the adjustment to discretion; the edition always makes it.

      It was needed once while the system was in force, and the chapter opens on that case. The new moon that opens 1097 passes the limit by under two minutes, and postponing it would make four long months in a row. Left on its own day, 丙戌, it agrees with the tabulated calendar. One case cannot prove that the astronomers always did so.

  - id: guantian.4.25
    kind: procedure
    folio: 077-16a
    title: Finding the Sun's place at a true phase
    text: <求定朔弦望加時日度>：置定朔、弦、望約分，副之， // 以乘其日升降分，一萬約之，所得，升加降減其副， // 以加其日夜半日度，命如前， // 各得定朔、弦、望加時日躔黃道宿度及分秒。
    en: Set down the decimal parts of [the day at] the true new moon, quarter or full moon, and keep a copy. // Multiply them by that day's rise and fall, and divide the product by 10,000. Add the result to the copy for a rise, or subtract it for a fall. // Add this to the Sun's place at that day's midnight and count off [the lodges] as before, // to get the Sun's lodge, du, parts and seconds on the ecliptic at the moment of each true phase.
    zh: 列出定朔、弦、望的约分，另存一份； // 用它乘当日的升降分，除以 10000，所得之数遇升就加到另存的那份上，遇降就从中减去； // 再加上当日夜半的日度，照前面的方法数出［宿次］， // 就各得定朔、弦、望时刻太阳所在的黄道宿度及分、秒。
    note: |
      In a day the Sun moves one du, plus the rise or less the fall. So with $f$ the part of the day, in ten-thousandths,

          Sun = Sun at midnight
          + f × (1 + rise / 10,000)

      Here and in the rules that follow, the day is that of the true phase itself, before any postponing or antedating.

  - id: guantian.4.26
    kind: procedure
    folio: 077-16a
    title: Finding the Moon's nine roads
    text: |-
      <求月行九道>：凡合朔{初|所|conjunction-crossing}交，冬入陰曆，夏入陽曆，月行青道。 // (冬至、夏至後，青道半交在春分之宿，出黃道東； // 立冬、立夏後，青道半交在立春之宿，出黃道東南： // 至所{沖|衝}之宿亦如之。)
      冬入陽曆，夏入陰曆，月行白道。 // (冬至、夏至後，白道半交在秋分之宿，出黃道西； // 立冬、立夏後，白道半交在立秋之宿，出黃道西北； // 至所{沖|衝}之宿亦如之。)
      春入陽曆，秋入陰曆，月行朱道。 // (春分、秋分後，朱道半交在夏至之宿，出黃道南； // {立夏|立春|vermilion-road}、立秋後，朱道半交在立夏之宿，出黃道西南： // 至所{沖|衝}之宿亦如之。)
      春入陰曆，秋入陽曆，月行黑道。 // (春分、秋分後，黑道半交在冬至之宿，出黃道北； // 立春、立秋後，黑道半交在立冬之宿，出黃道東北： // 至所{沖|衝}之宿亦如之。)
      四序離為八節，至陰陽之所交，皆與黃道相會，故月行有九道。 // 各視月行所入正交積度，滿交象去之， // (入交積度及交象度，並在交會術中。) // 若在半交象已下為初限； // 已上，覆減交象，餘為末限。 // 置初、末限度及分，三之，為限分； // 用減四百，餘以限分乘之，{二萬四千|road-divisor}而一為度， // 命曰月道與黃道差數。 // 距正交後、半交前，以差數加； // 距半交後、正交前，以差數減。 // (此加減出入黃道六度，單與黃道相校之數， // 若校赤道，則隨氣遷變不常。)
      仍計去冬、夏二至已來度數，乘差數，如九十而一，為月道與赤道差數。 // (凡日以赤道內為陰，外為陽； // 月以黃道內為陰，外為陽。 // 故月行宿度，入春分交後行陰曆，秋分交後行陽曆，皆為同名； // 入春分交後行陽曆，秋分交後行陰曆，皆為異名。) // 其在同名者，以差數加者加之，減者減之； // 其在異名者，以差數加者減之，減者加之。 // 二差皆{增益|both-differences}黃道宿積度，為九道宿積度； // 以前宿九道積度減之，為其宿九道度及分秒。 // (其分就近約之為太、半、少。)
    en: |-
      Whenever the Moon, at the crossing that goes with a conjunction, enters the yin half [north of the ecliptic] in winter or the yang half [south of it] in summer, it travels the green road. // (After the winter and summer solstices, the green road's half crossing is in the lodge of the spring equinox, east of the ecliptic. // After the Start of Winter and the Start of Summer, it is in the lodge of the Start of Spring, southeast of the ecliptic. // The same holds at the opposite lodges.)

      If it enters the yang half in winter or the yin half in summer, it travels the white road. // (After the winter and summer solstices, the white road's half crossing is in the lodge of the autumn equinox, west of the ecliptic. // After the Start of Winter and the Start of Summer, it is in the lodge of the Start of Autumn, northwest of the ecliptic. // The same holds at the opposite lodges.)

      If it enters the yang half in spring or the yin half in autumn, it travels the vermilion road. // (After the spring and autumn equinoxes, the vermilion road's half crossing is in the lodge of the summer solstice, south of the ecliptic. // After the Start of Spring and the Start of Autumn, it is in the lodge of the Start of Summer, southwest of the ecliptic. // The same holds at the opposite lodges.)

      If it enters the yin half in spring or the yang half in autumn, it travels the black road. // (After the spring and autumn equinoxes, the black road's half crossing is in the lodge of the winter solstice, north of the ecliptic. // After the Start of Spring and the Start of Autumn, it is in the lodge of the Start of Winter, northeast of the ecliptic. // The same holds at the opposite lodges.)

      The four seasons divide into eight sections, and where yin and yang cross, all these roads meet the ecliptic; so the Moon has nine roads. // For each [lodge], look at the accumulated du that the Moon has gone from the proper crossing, and cast out the nodal quadrant [90.94 du]. // (The nodal arc and the nodal quadrant are both in the chapter on eclipses.) // If what is left is half the nodal quadrant or less, it is the argument in the first stretch. // If it is more, take it from the nodal quadrant, and the rest is the argument in the last stretch. // Set down the argument, in du and parts, and triple it to make the stretch parts. // Take these from 400, multiply the rest by the stretch parts, and divide the product by 24,000 to make du. // Call this the road's difference from the ecliptic. // After a proper crossing and before a half crossing, add the difference; // after a half crossing and before a proper crossing, subtract it. // (This addition and subtraction is for a path that strays six du to either side of the ecliptic, compared with the ecliptic alone. // Compared with the equator it is not constant, but shifts with the terms.)

      Next count the du from the winter or summer solstice, multiply them by the difference, and divide the product by 90 to make the road's difference from the equator. // (For the Sun, inside [north of] the equator is yin and outside is yang; // for the Moon, inside the ecliptic is yin and outside is yang. // So if the Moon travels the yin half after crossing in the lodges of the spring equinox, or the yang half after crossing in those of the autumn equinox, the two are of the same name. // If it travels the yang half after the spring crossing, or the yin half after the autumn crossing, they are of different names.) // If they are of the same name, add this where the first difference was added, and subtract it where that was subtracted. // If they are of different names, subtract it where the first was added, and add it where that was subtracted. // Apply both differences to the lodge's accumulated du on the ecliptic, to make its accumulated du on the nine roads. // Take away those of the lodge before, and you have the lodge's width on the nine roads, in du, parts and seconds. // (Round the parts to the nearest three quarters, half or quarter.)
    zh: |-
      凡是合朔所逢的交，冬季进入阴历［黄道以北］、夏季进入阳历［黄道以南］的，月行青道。 // （冬至、夏至以后，青道的半交在春分点所在的宿，位于黄道之东； // 立冬、立夏以后，青道的半交在立春点所在的宿，位于黄道东南； // 与它们正对的宿也是如此。）

      冬季进入阳历、夏季进入阴历的，月行白道。 // （冬至、夏至以后，白道的半交在秋分点所在的宿，位于黄道之西； // 立冬、立夏以后，白道的半交在立秋点所在的宿，位于黄道西北； // 与它们正对的宿也是如此。）

      春季进入阳历、秋季进入阴历的，月行朱道。 // （春分、秋分以后，朱道的半交在夏至点所在的宿，位于黄道之南； // 立春、立秋以后，朱道的半交在立夏点所在的宿，位于黄道西南； // 与它们正对的宿也是如此。）

      春季进入阴历、秋季进入阳历的，月行黑道。 // （春分、秋分以后，黑道的半交在冬至点所在的宿，位于黄道之北； // 立春、立秋以后，黑道的半交在立冬点所在的宿，位于黄道东北； // 与它们正对的宿也是如此。）

      四季分为八节，各道在阴阳交替之处都与黄道相会，所以月的运行共有九道。 // 对每一［宿］，看月从正交起算的积度，满交象［90.94 度］就减去， // （入交积度和交象度都见于交会术。） // 剩下的不超过半交象，就是初限； // 超过的，用交象减去它，所余为末限。 // 列出初限或末限的度、分，乘以 3，得限分； // 用 400 减去限分，所余再乘限分，除以 24000，得到度数， // 称为月道与黄道差数。 // 在正交之后、半交之前，加这个差数； // 在半交之后、正交之前，减这个差数。 // （这一加减是就月道出入黄道六度而言，只与黄道相比； // 若与赤道相比，就随节气变动而不固定。）

      再算出距冬至或夏至的度数，乘以差数，除以 90，得月道与赤道差数。 // （太阳以赤道以内［北］为阴、以外为阳； // 月以黄道以内为阴、以外为阳。 // 所以月在春分一带的宿过交后行阴历，或在秋分一带的宿过交后行阳历，都叫同名； // 在春分一带过交后行阳历，或在秋分一带过交后行阴历，都叫异名。） // 同名的，前一差数该加时它也加，该减时它也减； // 异名的，前一差数该加时它就减，该减时它就加。 // 把两个差数都加减到该宿的黄道积度上，得九道宿积度； // 减去前一宿的九道积度，就是该宿的九道度及分、秒。 // （分数就近取为太、半、少。）
    note: |
      The Moon's path is tilted six du to the ecliptic, and its crossing points slide round the sky in under nineteen years. The eight coloured roads are eight positions of that one path, and the ecliptic, the yellow road, is the ninth. The *proper crossing* is where the Moon goes south, into the yang half; a *half crossing* is where it is farthest from the ecliptic.

      Lodges are bounded by circles through the pole, so their widths differ on every tilted path. With $x$ the argument and $s$ the crossing's distance from a solstice,

          difference = 3x(400 − 3x) / 24,000
          du on the road = du on the ecliptic
          ± difference × (1 + s/90)

      where $s$ is negative for different names. The difference is half of that between ecliptic and equator, and reaches 1.5 du. The edition leaves the rounded widths as they fall, and does not close the ring as it does [[guantian.3.17|on the ecliptic]]. In 1094–1102 they add up to between 364¼ and 366¼ du.

      The text does not say whose distance from which solstice is meant. The edition takes the crossing's, as in [[guantian.4.31|the rule for its place on the road]], and counts from the nearer solstice, which the divisor 90 implies and which keeps the result continuous. It follows the text in placing the crossing, although [[guantian.4.30|that rule is at fault]].
    apparatus:
      vermilion-road:
        kind: character
        certainty: certain
        evidence: Each clause pairs two opposite points of the year, and the Start of Summer is not opposite the Start of Autumn. The same sentence has 立春 in the Chongtian system (WYG 072-13b) and the Jiyuan (WYG 079-27a). WYG 077-16b shares the error.
      both-differences:
        kind: variant
        certainty: open
        other: 增損
        evidence: The differences are subtracted as often as added. Both [[guantian.4.31|the rule for the crossing's place]] and the Chongtian system (WYG 072-14b) say 增損, “increase or decrease”. WYG 077-17b has 増益. The sense is not in doubt.
      conjunction-crossing:
        kind: character
        certainty: likely
        evidence: The same sentence has 所交 in the Chongtian system (WYG 072-13b) and the Jiyuan (WYG 079-26b). WYG 077-16a agrees with the base text, whose 初交 would be the “first crossing” at a conjunction.
      road-divisor:
        kind: variant
        certainty: certain
        other: 二萬四十
        evidence: The Daizhige and china-history transcriptions have 20,040. WYG 077-17a has 24,000, and so do all the texts in [[guantian.4.31|the rule for the crossing's place]].

  - id: guantian.4.27
    kind: procedure
    folio: 077-17b
    title: Finding the mean crossing's entry into its term
    text: <求月行九道平交入氣>：各以其月閏日及餘，加經朔加時入交{泛|汎}日及餘秒， // 盈交終日及餘秒去之，乃減交終日及餘秒{。|，|crossing-stop} // 即各得平交入其月中氣日及餘秒； // 若滿氣策即去之，{余|餘}為平交入後月節氣日及餘秒。 // (若求朏朒定數，如求朔、望朏朒術入之，即得所求。)
    en: Add the month's intercalary days and remainder to the mean new moon's provisional nodal entry, // casting out the nodal month if it is filled; then take the sum from the nodal month. // This gives the days, remainder and seconds from the month's mid term to the mean crossing. // If they fill a term interval, cast it out, and the rest is the mean crossing's entry into the sectional term of the next month. // (To find its true time correction, proceed as for that of a new or full moon.)
    zh: 用当月的闰日及余，加上经朔时刻的入交泛日及余、秒， // 满交终日及余、秒就减去；再用交终日及余、秒减去这个数， // 就各得平交进入当月中气的日数及余、秒。 // 若满气策就减去，所余是平交进入下月节气的日数及余、秒。 // （要求它的朏朒定数，照求朔、望朏朒的方法去算即可。）
    note: |
      The intercalary days run from the mean new moon to the mid term, so the sum is the time since the Moon last went south, taken at the mid term. What it lacks of a whole nodal month is the wait for the next crossing. A lunation that holds no mid term is given the one that follows it.
    apparatus:
      crossing-stop:
        kind: punctuation
        certainty: certain
        evidence: The full stop parts the subtraction from its result.

  - id: guantian.4.28
    kind: procedure
    folio: 077-18a
    title: Finding the lunar correction of the mean crossing
    text: <求平交入轉朏朒定數>：置所入氣餘，加其日夜半入轉餘， // 乘其日算外損益率，如統法而一， // 所得，以損益其下朏朒積， // 乃以交率乘之，交數而一，為定數。
    en: Set down the remainder of [the mean crossing's] entry into the term, and add the remainder of the anomaly at that day's midnight. // Multiply the sum by the rate of change for its day, counting exclusively, and divide the product by the day divisor. // With the result, decrease or increase the accumulated time correction under that day. // Then multiply this by the node rate [183] and divide it by the node number [2331], to make the true time correction.
    zh: 列出［平交］入气的余，加上当日夜半入转的余， // 乘以所在那一日（不计起算之日）的损益率，除以统法， // 用所得之数减或加该日下的朏朒积； // 再乘以交率［183］，除以交数［2331］，就是定数。
    note: |
      The remainder must be counted from midnight if it is to be added to a midnight anomaly, so the edition includes the term's own minor remainder in it, here and for [[guantian.4.30|the Sun's place at the crossing]]. The four seventh days are read as for [[guantian.4.19|a phase]].

      The factor 183/2331 is borrowed from the rules for eclipses, where it belongs: it is the rate at which the Sun leaves the node, compared with the Moon's. A slow Moon is late at the node by the whole correction, as [[daming.5.34|the Daming has it]].

  - id: guantian.4.29
    kind: procedure
    folio: 077-18a
    title: Finding the proper crossing's entry into its term
    text: <求正交入氣>：以平交入氣、入轉朏朒定數， // 朏減朒加平交入氣{余|餘}， // 滿若不足，進退其日， // 即正交入氣日及餘秒。
    en: Take the mean crossing's true time corrections, for its entry into the term and for its anomaly. // Apply them to the remainder of its entry into the term, subtracting an early one and adding a late one. // If the remainder then fills a day, carry one to the days; if it is too small to subtract from, borrow one. // This is the proper crossing's entry into its term, in days, remainder and seconds.
    zh: 用平交的入气朏朒定数和入转朏朒定数， // 去改正平交入气的余，朏就减，朒就加； // 满一日或不够减时，日数相应进一或退一， // 就是正交入气的日数及余、秒。
    note: These are the two corrections of the [[guantian.6.21|regular]] and [[guantian.6.22|true]] nodal entries, which give how far a true phase lies from the node. A phase depends on the Sun, but the Moon's own crossing does not, so the Sun's correction, of up to 4⅓ hours, has no proper place here. The Chongtian system has the same rule (WYG 072-15a); the later Jiyuan applies only the Moon's correction (WYG 079-25b).

  - id: guantian.4.30
    kind: procedure
    folio: 077-18a
    title: Finding the Sun's place at the proper crossing
    text: <求正交加時黃道日度>：置正交入氣餘，副之， // 以乘其日升降分，一萬約之，升加降減其副， // 乃以一百乘之，如統法而一， // 以加其日夜半日度，即正交加時黃道日度及分秒。
    en: Set down the remainder of the proper crossing's entry into its term, and keep a copy. // Multiply the remainder by that day's rise and fall, and divide the product by 10,000; add this to the copy for a rise, or subtract it for a fall. // Then multiply the result by 100 and divide it by the day divisor. // Add this to the Sun's place at that day's midnight, and you have the Sun's ecliptic place at the moment of the proper crossing, in du, parts and seconds.
    zh: 列出正交入气的余，另存一份； // 用它乘当日的升降分，除以 10000，遇升就加到另存的那份上，遇降就从中减去； // 再乘以 100，除以统法， // 加上当日夜半的日度，就是正交时刻太阳的黄道度及分、秒。
    note: |
      Here the text is at fault. It finds where the *Sun* is when the Moon crosses the ecliptic, and the next rule treats that as the place of the crossing. The two agree only when the crossing falls at a new moon. The real crossing creeps westward by a du and a half each month, while this one goes round the sky with the Sun.

      It is no copyist's slip: the Chongtian system has the same rule (WYG 072-15b). The later Jiyuan carries the Moon to the crossing at the Moon's own speed (WYG 079-26a), and so does [[daming.5.37|the Daming]]. The edition computes as the text says. The road so found is seldom the one that the Moon is on, and between the phases it can [[guantian.4.39|displace the Moon]] by three du.

  - id: guantian.4.31
    kind: procedure
    folio: 077-18b
    title: Finding the proper crossing's place on the nine roads
    text: <求正交加時月離九道宿度>：置正交{度加時黃道日|加時黃道日度|crossing-du}及分，三之，為限分。 // 用減四百，餘以限分乘之，二萬四千而一， // 命曰月道與黃道差數。以加黃道宿度， // 仍計去冬、夏二至已來度數， // 以乘差數，如九十而一，為月道與赤道差數。 // 同名以加，異名以減， // 二差皆增損正交度，即正交加時月離九道宿度及分秒。
    en: Set down the du and parts of the Sun's ecliptic place at the proper crossing, and triple them to make the stretch parts. // Take these from 400, multiply the rest by the stretch parts, and divide the product by 24,000. // Call this the road's difference from the ecliptic, and add it to the du in the ecliptic lodge. // Next count the du from the winter or summer solstice, // multiply them by the difference, and divide the product by 90 to make the road's difference from the equator. // Add this for the same name, and subtract it for different names. // When both differences have been applied to the du of the proper crossing, you have the Moon's lodge, du, parts and seconds on the nine roads at the moment of the proper crossing.
    zh: 列出正交时刻太阳的黄道宿度及分，乘以 3，得限分。 // 用 400 减去限分，所余再乘限分，除以 24000， // 称为月道与黄道差数，把它加到黄道宿度上。 // 再算出距冬至或夏至的度数， // 乘以差数，除以 90，得月道与赤道差数， // 同名就加，异名就减。 // 正交度经这两个差数增减之后，就是正交时刻月在九道上的宿度及分、秒。
    note: |
      The arc from the start of the lodge up to the crossing is measured again along the road, by [[guantian.4.26|the rule for the nine roads]].
    apparatus:
      crossing-du:
        kind: order
        certainty: likely
        evidence: The rule takes up the result of the one before, 正交加時黃道日度, and 度 has strayed from its end. WYG 077-18b has a blank in its place, though the Siku editors note that nothing is missing there (WYG 077-29a).

  - id: guantian.4.32
    kind: procedure
    folio: 077-19a
    title: Finding the Moon's place on the ecliptic at a true phase
    text: <求定朔弦望加時月離黃道宿度>：置定朔、弦、望加時日躔黃道宿度及分， // 凡合朔加時，月行潛在日下，與太陽同度，是為加時月度。 // 各以弦、望度加其所當日度， // 滿黃道宿次去之，即各得定朔、弦、望加時月離黃道宿度及分秒。
    en: Set down the Sun's lodge, du and parts on the ecliptic at the moment of the true new moon, quarter or full moon. // At the moment of conjunction the Moon moves hidden beneath the Sun and shares its du, so that is the Moon's place at that moment. // For a quarter or full moon, add its [distance in] du to the Sun's place at the time. // Cast out the ecliptic lodges as they are filled, to get the Moon's lodge, du, parts and seconds on the ecliptic at the moment of each true phase.
    zh: 列出定朔、弦、望时刻太阳的黄道宿度及分。 // 合朔的时刻，月隐行在太阳之下，与太阳同度，这就是当时的月度。 // 弦、望则把各自［距太阳］的度数加到当时的日度上， // 满一个黄道宿就减去，便各得定朔、弦、望时刻月的黄道宿度及分、秒。
    note: |
      A phase is by definition a distance from the Sun, so its time and the Sun's place are enough to fix the Moon four times a month.

  - id: guantian.4.33
    kind: procedure
    folio: 077-19a
    title: Finding the Moon's place on the nine roads at a true phase
    text: <求定朔弦望加時月離九道宿度>：置定朔、弦、望加時月離黃道宿度及分秒， // 加前宿正交後黃道積度，如前求九道術入之， // 以前{定||stray-true}宿正交後九道積度減之， // 餘為定朔、弦、望加時月離九道宿度及分秒。 // (凡合朔加時，若非正交，即日在黃道、月在九道{|，|plumb-line} // 所入宿度{。||plumb-line}雖多少不同，考其去極，若應繩{准|準}， // 故曰加時九道。)
    en: Set down the Moon's du, parts and seconds in its ecliptic lodge at the moment of the true phase. // Add the accumulated du on the ecliptic from the proper crossing to the end of the lodge before, and treat the sum by the rule for the nine roads given above. // Take away the accumulated du on the nine roads from the proper crossing to the end of the lodge before. // The rest is the Moon's lodge, du, parts and seconds on the nine roads at the moment of the true phase. // (At a conjunction that is not at a proper crossing, the Sun is on the ecliptic and the Moon on the nine roads. // They are not the same number of du into the lodge, but sighted from the pole they line up as if on a plumb line. // Hence the name “nine roads at the moment”.)
    zh: 列出定朔、弦、望时刻月的黄道宿度及分、秒， // 加上前一宿的正交后黄道积度，照前面求九道的方法换算， // 再减去前一宿的正交后九道积度， // 所余就是定朔、弦、望时刻月在九道上的宿度及分、秒。 // （合朔的时刻如果不在正交，太阳在黄道上，月在九道上， // 二者进入宿中的度数虽然多少不同，从天极看去，却像合着一条准绳， // 所以叫作加时九道。）
    note: |
      The Moon stays in the same lodge, and only its distance into the lodge is measured afresh. The commentary implies that the Moon is referred to the ecliptic along a line from the celestial pole, and not at right angles as a modern longitude is.
    apparatus:
      plumb-line:
        kind: punctuation
        certainty: certain
        evidence: 所入宿度, the du into the lodge, is the subject of 雖多少不同. The full stop parts them.
      stray-true:
        kind: duplication
        certainty: likely
        evidence: The lodge is plain 前宿 in the clause before, and in the Jiyuan system’s form of this one (WYG 079-29a). WYG 077-19a agrees with the base text.

  - id: guantian.4.34
    kind: procedure
    folio: 077-19b
    title: Finding the anomaly at noon on the day of the true new moon
    text: <求定朔午中入轉>：各視經朔夜半入轉日及餘秒，以半法加之， // 若定朔{及|大|major-remainder}餘有進退者，亦進退轉日，否則因經為定。 // (因求次日，累加一日， // 滿轉周日及餘秒去之，即每日午中入轉。)
    en: Look at the anomaly at the midnight before the mean new moon, in days, remainder and seconds, and add the half divisor [half a day]. // If the major remainder of the true new moon is a day later or earlier [than that of the mean one], make the anomaly a day later or earlier too; otherwise the mean figure serves as the true. // (For the following days, add one day repeatedly, // casting out the anomalistic month when it is filled. This gives the anomaly at noon on each day.)
    zh: 看经朔那天夜半的入转日及余、秒，加上半法［半日］。 // 如果定朔的大余［比经朔］有进退，入转的日数也相应进退；否则就以经朔的数为定数。 // （要求以后各日，就逐次加一日， // 满转周日及余、秒就减去，便是每日午中的入转。）
    note: |
      Noon stands for the whole day. The rules that follow take each day's true motion from the row of the table in which its noon falls.
    apparatus:
      major-remainder:
        kind: character
        certainty: certain
        evidence: It is the day, the major remainder, that moves. The same formula has 大餘 in [[guantian.4.41|4.41]] and [[guantian.4.44|4.44]]. WYG 077-19b shares the error; the Daizhige transcription has 大, perhaps by a modern correction.

  - id: guantian.4.35
    kind: procedure
    folio: 077-19b
    title: Finding the Moon at dawn and dusk
    text: <求晨昏月度>：以晨分乘其日算外轉定分，如統法而一，為晨轉分； // 用減轉定分，餘為昏轉分； // 乃以朔、弦、望小餘乘其日算外轉定分，如統法而一，為加時分； // 以減晨昏轉分，餘為前； // 不足減者，覆減之，餘為後； // 以前加後減定朔、弦、望月度，即晨、昏月所在度。
    en: Multiply the dawn parts by the true motion for the day, counting exclusively, and divide the product by the day divisor to make the motion to dawn. // Take this from the true motion, and the rest is the motion to dusk. // Then multiply the minor remainder of the new moon, quarter or full moon by the true motion for the day, counting exclusively, and divide the product by the day divisor to make the motion to the phase. // Take this from the motion to dawn or dusk, and the rest is “ahead”; // if it is the greater, take the other from it, and the rest is “behind”. // Add what is ahead to the Moon's place at the true phase, or subtract what is behind, and you have the Moon's place at dawn or dusk.
    zh: 用晨分乘所在那一日（不计起算之日）的转定分，除以统法，得晨转分； // 从转定分中减去它，所余为昏转分。 // 再用朔、弦、望的小余乘所在那一日（不计起算之日）的转定分，除以统法，得加时分。 // 从晨转分或昏转分中减去加时分，所余叫作前； // 不够减就反过来减，所余叫作后。 // 在定朔、弦、望的月度上，前就加，后就减，便是晨、昏时月所在的度数。
    note: |
      The Moon is carried from the moment of the phase to the twilight of the same day, when it could be seen against the stars:

          Moon at dawn or dusk = Moon at the phase
          + true motion × (its time − time of phase)

  - id: guantian.4.36
    kind: procedure
    folio: 077-20a
    title: Finding the true stages between the phases
    text: <求朔弦望晨昏定程>：各以其朔昏定月減上弦昏定月，餘為朔後昏定程； // 以上弦昏定月減望昏定月，餘為上弦後昏定程； // 以望晨定月減下弦晨定月，餘為望後晨定程； // 以下弦晨定月減後朔晨定月，餘為下弦後晨定程。
    en: Take the true Moon at dusk on the day of new moon from that at dusk on the day of first quarter; the rest is the true dusk stage after new moon. // Take the true Moon at dusk at first quarter from that at dusk at full moon; the rest is the true dusk stage after first quarter. // Take the true Moon at dawn at full moon from that at dawn at last quarter; the rest is the true dawn stage after full moon. // Take the true Moon at dawn at last quarter from that at dawn at the next new moon; the rest is the true dawn stage after last quarter.
    zh: 从上弦的昏定月中减去朔的昏定月，所余是朔后的昏定程； // 从望的昏定月中减去上弦的昏定月，所余是上弦后的昏定程； // 从下弦的晨定月中减去望的晨定月，所余是望后的晨定程； // 从下一个朔的晨定月中减去下弦的晨定月，所余是下弦后的晨定程。
    note: |
      A waxing Moon is up at dusk and a waning one at dawn, so the month changes from one to the other at full moon. The edition measures all four stages on the month's own road, the closing new moon included.

  - id: guantian.4.37
    kind: procedure
    folio: 077-20a
    title: Finding the adjusted true motion of each day
    text: <求每日轉定度數>：累計每程相距日轉定分，以減定程，餘為盈； // 不足減者，覆減之，餘為縮； // 以相距日除之， // 所得，盈加縮減每日轉定分，為每日轉定度及分秒。
    en: Add up the true motions of the days that a stage spans, and take the sum from the true stage; the rest is an excess. // If the sum is the greater, take the stage from it, and the rest is a deficit. // Divide the excess or deficit by the days spanned. // Add the result to each day's true motion for an excess, or subtract it for a deficit, to make each day's adjusted true motion in du, parts and seconds.
    zh: 把每一程所跨各日的转定分累加起来，从定程中减去，所余为盈； // 不够减就反过来减，所余为缩。 // 除以相距的日数， // 所得之数遇盈就加到每日的转定分上，遇缩就从中减去，得到每日的转定度及分、秒。
    note: |
      The table's motions do not add up exactly to the distance between two phases. The gap is shared equally among the days, so that the Moon arrives at the next phase without a jump.

  - id: guantian.4.38
    kind: procedure
    folio: 077-20b
    title: Finding the Moon at each day's dawn or dusk
    text: <求每{日|each-day}晨昏月>：置朔、弦、望晨昏月， // 以每日轉定度及分加之，滿宿次去之，為每日晨昏月。 // (凡注曆，{自|from-new-moon}朔日注昏月，望後一日注晨月。)
    en: Set down the Moon at dawn or dusk on the day of the new moon, quarter or full moon. // Add each day's adjusted true motion, casting out the lodges as they are filled, to make the Moon at dawn or dusk on each day. // (In writing out the almanac, enter the Moon at dusk from the day of new moon, and the Moon at dawn from the day after full moon.)
    zh: 列出朔、弦、望那天晨或昏的月度， // 逐日加上转定度及分，满一宿就减去，得到每日晨或昏的月度。 // （编注历书时，从朔日起记昏时的月度，从望的第二天起记晨时的月度。）
    apparatus:
      each-day:
        kind: variant
        certainty: certain
        other: 月
        evidence: The Daizhige and china-history transcriptions have “each month”. The rule goes day by day, and WYG 077-20b has 日.
      from-new-moon:
        kind: variant
        certainty: certain
        other: 日
        evidence: WYG 077-20b has 日, a plain error for the like-shaped 自, “from”.

  - id: guantian.4.39
    kind: prose
    folio: 077-20b
    title: The quick method
    text: <+速要之術>已前月度並依九道所推，以究算術之精微， // 如求速要，即依後術求之。
    en: The places of the Moon above are all worked out on the nine roads, so as to pursue the art of reckoning to its finest point. // If you want a quick and simple way, use the rules that follow.
    zh: 以上的月度都是按九道推算的，为的是穷究算术的精微。 // 如果只求快捷简要，就用后面的方法。
    note: |
      The quick method needs neither the Sun nor the node. The edition's almanac uses it, since it gives the Moon on the ecliptic at midnight, as the other chapters give the Sun and planets.

      It is also the better of the two. Brought back to the ecliptic, the Moon by the nine roads differs from it by about 1.1 du (root mean square) and is farther from the sky. Nearly all of that comes from the road, with its [[guantian.4.30|misplaced crossing]]: leave out the road's two differences, and the methods agree to about a third of a du.

  - id: guantian.4.40
    kind: procedure
    folio: 077-20b
    title: Finding the mean Moon at the opening mean new moon
    text: <求天正十一月經朔加時平行月>：置歲周，以天正閏餘減之， // 餘以統法約之為度，不滿，退除為分秒， // 即天正十一月經朔加時平行月積度及分秒。
    en: Set down the year circuit and take away the opening intercalary remainder. // Divide the rest by the day divisor to make du, and continue the division for the parts and seconds. // This is the mean Moon's accumulated du, parts and seconds at the moment of the opening mean new moon.
    zh: 列出岁周，减去天正闰余， // 所余除以统法，得度数，不足一度的继续除出分、秒， // 就是天正十一月经朔时刻平行月的积度及分、秒。
    note: |
      At a mean new moon the mean Moon is with the mean Sun, which moves a du a day and is still the intercalary remainder short of the solstice. The du are counted from the winter solstice point.

  - id: guantian.4.41
    kind: procedure
    folio: 077-21a
    title: Finding the mean Moon at the midnight before the opening true new moon
    text: <求天正十一月定朔夜半平行月>：置天正經朔小{余|餘}，以平行月度分秒乘之， // 如統法而一為度，不滿，退除為分秒， // 以減天正十一月經朔加時平行月積度， // 即天正十一月經朔晨前夜半平行月。 // 其定朔大餘有進退者，亦進退平行度，否則因經為定， // 即天正十一月定朔晨前夜半平行月積度及分秒。
    en: Set down the minor remainder of the opening mean new moon, and multiply it by the Moon's mean motion in du, parts and seconds. // Divide the product by the day divisor to make du, and continue the division for the parts and seconds. // Take this from the mean Moon's accumulated du at the moment of the opening mean new moon, // and you have the mean Moon at the midnight before that day's dawn. // If the major remainder of the true new moon is a day later or earlier [than that of the mean one], add or subtract [one day's] mean motion; otherwise the mean figure serves as the true. // This is the mean Moon's accumulated du, parts and seconds at the midnight before the opening true new moon.
    zh: 列出天正经朔的小余，乘以月的平行度及分、秒， // 除以统法，得度数，不足一度的继续除出分、秒； // 从天正十一月经朔时刻的平行月积度中减去它， // 就是经朔那天晨前夜半的平行月。 // 如果定朔的大余［比经朔］有进退，也相应加减［一日的］平行度；否则就以经朔的数为定数。 // 这就是天正十一月定朔晨前夜半平行月的积度及分、秒。
    note: |
      The next rule steps by long and short months, so in the quick method the day of the true new moon is the first day of the month, as the almanac has it.

  - id: guantian.4.42
    kind: procedure
    folio: 077-21a
    title: Finding the mean Moon at the midnight before each later true new moon
    text: <求次定朔夜半平行月>：置天正十一月定朔晨前夜半平行月積度及分秒， // 大月加三十五度八十分、秒六十一， // 小月加二十二度四十三分、秒七十三半， // 滿周天度及約分、秒去之， // 即得次定朔晨前夜半平行月積度及分秒。
    en: Set down the mean Moon's accumulated du, parts and seconds at the midnight before the opening true new moon. // For a long month add 35 du, 80 parts, 61 seconds; // for a short month add 22 du, 43 parts, 73½ seconds. // Cast out the circuit [365.2564 du], with its decimal parts and seconds, whenever it is filled. // This gives the mean Moon's accumulated du, parts and seconds at the midnight before the next true new moon.
    zh: 列出天正十一月定朔晨前夜半平行月的积度及分、秒， // 经过大月加 35 度 80 分 61 秒， // 经过小月加 22 度 43 分 73.5 秒， // 满周天度［365.2564］及其约分、秒就减去， // 便得到下一个定朔晨前夜半平行月的积度及分、秒。
    note: |
      The two figures are 30 and 29 days of mean motion, less one circuit of 365.2564 du.

  - id: guantian.4.43
    kind: procedure
    folio: 077-21b
    title: Finding the mean Moon at the midnight before a quarter or full moon
    text: <求弦望定日夜半平行月>：各計朔、弦、望相距之日，乘平行度及分秒， // 以加其月定朔晨前夜半平行月積度及分秒， // 即其月弦望定日晨前夜半平行月積度及分秒。
    en: Count the days from the new moon to the quarter or full moon, and multiply them by the mean motion in du, parts and seconds. // Add this to the mean Moon's accumulated du, parts and seconds at the midnight before that month's true new moon. // This is the mean Moon at the midnight before the true day of the quarter or full moon.
    zh: 分别算出从朔到弦、望相距的日数，乘以平行度及分、秒， // 加到当月定朔晨前夜半平行月的积度及分、秒上， // 就是当月弦、望定日晨前夜半平行月的积度及分、秒。

  - id: guantian.4.44
    kind: procedure
    folio: 077-21b
    title: Finding the anomaly at the midnight before the true new moon
    text: <求定朔晨前夜半入轉>：置其月經朔晨前夜半入轉日及餘秒， // 若定朔大餘有進退者，亦進退轉日，否則因經為定， // 其餘如統法退除為分秒， // 即得其月定朔晨前夜半入轉日及分秒。 // (因求次日，累加一日， // 滿轉{週|周}二十七日五十五分、秒四十六去之， // 即每日晨前夜半入轉。)
    en: Set down the anomaly at the midnight before that month's mean new moon, in days, remainder and seconds. // If the major remainder of the true new moon is a day later or earlier [than that of the mean one], make the anomaly a day later or earlier too; otherwise the mean figure serves as the true. // Continue the division of the remainder by the day divisor for the [decimal] parts and seconds, // and you have the anomaly at the midnight before that month's true new moon. // (For the following days, add one day repeatedly, // casting out the anomalistic month of 27 days, 55 parts, 46 seconds when it is filled. // This gives the anomaly at the midnight before each day's dawn.)
    zh: 列出当月经朔晨前夜半的入转日及余、秒。 // 如果定朔的大余［比经朔］有进退，入转的日数也相应进退；否则就以经朔的数为定数。 // 把余用统法继续除出分、秒， // 就得到当月定朔晨前夜半的入转日及分、秒。 // （要求以后各日，就逐次加一日， // 满转周 27 日 55 分 46 秒就减去， // 便是每日晨前夜半的入转。）

  - id: guantian.4.45
    kind: procedure
    folio: 077-22a
    title: Finding the true Moon at midnight
    text: <求定朔弦望晨前夜半定月>：置定朔、弦、望晨前夜半入轉分，乘其日算外增減差， // 百約為分，分滿百為度， // 增減其下遲疾度，為遲疾定度； // 遲減疾加定朔、弦、望晨前夜半平行月積度及分秒， // 以天正冬至加時黃道日度加而命之， // 即各得定朔、弦、望晨前夜半月離宿度及分秒。 // (如求每日晨、昏月，依前術入之，即得所求。)
    en: Set down the parts of the anomaly at the midnight before the true new moon, quarter or full moon, and multiply them by the equation rate for its day, counting exclusively. // Divide the product by 100 to make parts, 100 parts making a du. // With this, increase or decrease the tabulated equation under that day, to make the true lunar equation. // Apply it to the mean Moon's accumulated du, parts and seconds at that midnight, subtracting it if it is marked slow and adding it if fast. // Add the Sun's ecliptic place at the opening winter solstice and count off [the lodges], // to get the Moon's lodge, du, parts and seconds at the midnight before each true phase. // (To find the Moon at each day's dawn and dusk, proceed by the earlier rules.)
    zh: 列出定朔、弦、望晨前夜半入转的分数，乘以所在那一日（不计起算之日）的增减差， // 除以 100 得分，满 100 分为一度， // 用来增减该日下的迟疾度，得迟疾定度。 // 在定朔、弦、望晨前夜半平行月的积度及分、秒上，迟就减，疾就加； // 再加上天正冬至时刻太阳的黄道度，［依宿次］数去， // 就各得定朔、弦、望晨前夜半月所在的宿度及分、秒。 // （要求每日晨、昏的月度，照前面的方法去算即可。）
    note: |2
          true Moon = solstice point
          + mean Moon + equation

      The text names only the days of the phases, but [[guantian.4.44|the rule before]] supplies the anomaly for every midnight and this one holds for any of them, so the example takes any date. The four seventh days are divided as for [[guantian.4.19|the time correction]]; the Chongtian system says so (WYG 072-19a), and [[guantian.4.7|their figures in hundredths]] have no other use.
