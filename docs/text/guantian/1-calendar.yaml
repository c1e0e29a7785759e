chinese: 步氣朔
title: Terms and new moons
juan: 77
case: {date: 1092-06-21}
diagram: calendar.leap_month
intro: |
  A Chinese calendar follows both the Sun and the Moon. The year is cut into 24 equal *terms*, counted from the winter solstice, and each month begins with a new moon. This chapter finds both as though Sun and Moon moved at a steady pace; the chapters on the Sun and the Moon correct them.

  Everything is counted from one imagined midnight nearly six million years ago, the *superior epoch*, when a solstice and a new moon fell together at the start of a *jiazi* 甲子 day, the first of the cycle of sixty. A day is 12030 *parts*, so the year and the month are whole numbers and the work is all multiplication and remainders.

  The first rule turns the years since the epoch into [[guantian.1.18|the solstice that opens a year]], and the second steps on through [[guantian.1.19|the terms]]. The third finds [[guantian.1.20|the new moon just before that solstice]], and the fourth steps on through [[guantian.1.21|the phases]]. The last two rules find days that the almanac marked.

  A few phrases recur in every chapter. To *cast out* a cycle is to subtract it as often as it will go. To count off *exclusively* is to leave the starting point uncounted, so that 1 from *jiazi* is the next day, *yichou* 乙丑. A *second* is a fraction of a part, here a thirty-sixth, and never a second of the clock.
script:
  - {transmitted: 余, edited: 餘, evidence: "A slip in converting from simplified script; WYG 077-2b and 077-3a have 餘."}
passages:
  - id: guantian.1.1
    kind: procedure
    folio: 077-1a
    title: The epoch
    text: |-
      <觀天曆>
      元祐《觀天曆》
      演紀上元甲子，距元祐七年壬申， // 歲積五百九十四萬四千八百八算。 // (上考往古，每年減一； // 下驗將來，每年加{二|一|years-forward}。)
    en: |-
      The Guantian system of the Yuanyou era.

      From the derived superior epoch, a *jiazi* year, to the seventh year of Yuanyou [1092], a *renshen* year, // the year count is 5,944,808. // (To examine the past, subtract one for each year; // to verify the future, add one for each year.)
    zh: |-
      元祐《观天历》。

      从推演所得的上元甲子年，到元祐七年壬申［1092］， // 岁积为 5944808 年。 // （往前考察过去，每早一年减一； // 往后验证将来，每晚一年加一。）
    note: |
      The epoch is a device of arithmetic, found by working back until all the cycles begin together. The count leaves 8 when divided by 60, and 壬申 is indeed eight places after 甲子.

      The switch on 加二 affects this example alone. Every other procedure takes the year that you name, and counts one for each year.
    apparatus:
      years-forward:
        kind: number
        certainty: certain
        evidence: A year adds one to a count of years, as the matching 每年減一 shows, and the Mingtian system has 加一 in the same note (WYG 074-19a). WYG 077-1a shares the error.

  - id: guantian.1.2
    kind: constant
    folio: 077-1a
    title: Day divisor
    text: <統法>：一萬二千三十。
    en: 12030 [parts to the day].
    zh: ［一日为］12030［分］。

  - id: guantian.1.3
    kind: constant
    folio: 077-1b
    title: Year circuit
    text: <歲周>：四百三十九萬三千八百八十。
    en: 4,393,880 [parts].
    zh: ［一年为］4393880［分］。
    note: The year is 365.24356 days.

  - id: guantian.1.4
    kind: constant
    folio: 077-1b
    title: Year surplus
    text: <歲餘>：六萬三千八十。
    en: 63,080 [parts].
    zh: 63080［分］。
    note: What the year has over 360 days.

  - id: guantian.1.5
    kind: constant
    folio: 077-1b
    title: Term interval
    text: <氣策>：一十五、餘二千六百二十八、秒{一十一|一十二|term-interval}。
    en: 15 days, remainder 2628, 12 seconds.
    zh: 15 日，余 2628，秒 12。
    apparatus:
      term-interval:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 077-1b has 一十二, and a twenty-fourth of the year ends in exactly 12 seconds. “As transmitted” here answers only to that electronic text.

  - id: guantian.1.6
    kind: constant
    folio: 077-1b
    title: Month dividend
    text: <朔實>：三十五萬五千二百五十三。
    en: 355,253 [parts].
    zh: ［一个朔望月为］355253［分］。
    note: The mean month is 29.530590 days.

  - id: guantian.1.7
    kind: constant
    folio: 077-1b
    title: Month interval
    text: <朔策>：二十九、餘六千三百八十三。
    en: 29 days, remainder 6383.
    zh: 29 日，余 6383。

  - id: guantian.1.8
    kind: constant
    folio: 077-1b
    title: Full-moon interval
    text: <望策>：一十四、餘九千二百六、秒一十八。
    en: 14 days, remainder 9206, 18 seconds.
    zh: 14 日，余 9206，秒 18。

  - id: guantian.1.9
    kind: constant
    folio: 077-1b
    title: Quarter interval
    text: <弦策>：七、餘四千六百三、秒九。
    en: 7 days, remainder 4603, 9 seconds.
    zh: 7 日，余 4603，秒 9。

  - id: guantian.1.10
    kind: constant
    folio: 077-2a
    title: Yearly intercalation
    text: <歲閏>：一十三萬八百四十四。
    en: 130,844 [parts].
    zh: 130844［分］。
    note: The year less twelve months, nearly 11 days.

  - id: guantian.1.11
    kind: constant
    folio: 077-2a
    title: Mid-term excess
    text: <中盈分>：五千二百五十六、秒二十四。
    en: 5256 [parts], 24 seconds.
    zh: 5256［分］，秒 24。
    note: What two terms have over 30 days.

  - id: guantian.1.12
    kind: constant
    folio: 077-2a
    title: Month deficit
    text: <朔虛分>：五千六百四十七。
    en: 5647 [parts].
    zh: 5647［分］。
    note: What a month lacks of 30 days.

  - id: guantian.1.13
    kind: constant
    folio: 077-2a
    title: Vanishing limit
    text: <沒限分>：{九千四百二|vanishing-limit}。
    en: 9402 [parts].
    zh: 9402［分］。
    note: A day less the term interval's remainder, 9401⅔, rounded up.
    apparatus:
      vanishing-limit:
        kind: number
        certainty: open
        other: 九千四百一、秒二十四
        evidence: A note in the Daizhige transcription proposes the exact figure; WYG 077-2a agrees with the base text. Terms fall on whole thirds of a part, so “more than 9401⅔” and “9402 or more” pick out the same ones.

  - id: guantian.1.14
    kind: constant
    folio: 077-2a
    title: Intercalation limit
    text: <閏限>：三十四萬四千三百四十九、秒一十二。
    en: 344,349 [parts], 12 seconds.
    zh: 344349［分］，秒 12。
    note: A month less one monthly intercalation.

  - id: guantian.1.15
    kind: constant
    folio: 077-2a
    title: Sixty-day cycle
    text: <旬周>：七十二萬一千八百。
    en: 721,800 [parts].
    zh: ［六十日为］721800［分］。

  - id: guantian.1.16
    kind: constant
    folio: 077-2a
    title: Cycle divisor
    text: <紀法>：六十。
    en: 60 [days].
    zh: 60［日］。

  - id: guantian.1.17
    kind: constant
    folio: 077-2a
    title: Seconds denominator
    text: <以上秒母>同三十六。
    en: 36, for all the above.
    zh: 以上各数的秒，都以 36 为分母。

  - id: guantian.1.18
    kind: procedure
    folio: 077-2a
    title: Finding the opening winter solstice
    text: <推天正冬至>：置距所求積年，以歲周乘之，為氣積分； // 滿旬周去之，不盡，以統法約之為大餘，不滿為小餘。 // 其大餘命甲子，算外，即所求年天正冬至日辰及餘。
    en: Set down the accumulated years up to the year sought, and multiply them by the year circuit to make the accumulated solstice parts. // Cast the sixty-day cycle out of these. Divide what is left by the day divisor to make the major remainder; what falls short is the minor remainder. // Count the major remainder off from *jiazi*, counting exclusively, and you have the day name and remainder of the winter solstice that opens the year sought.
    zh: 列出［从上元］到所求年的积年，乘以岁周，得气积分； // 满旬周就减去，剩下的除以统法，商为大余，余数为小余。 // 大余从甲子数起，不计起算之日，就得到所求年天正冬至的日干支和小余。
    note: |
      The solstice that opens a year falls in the December before it. With $N$ years since the epoch,

          (N × 4,393,880) mod 721,800
          = 12030 × major remainder + minor remainder

      The major remainder names the day, 0 being 甲子, and the minor remainder is the time since midnight. The text stops at the day's name; the Western date comes from the full count of days, tied to the 戊子 solstice of 16 December 1091 (Julian).

  - id: guantian.1.19
    kind: procedure
    folio: 077-2b
    title: Finding the following terms
    text: <求次氣>：置天正冬至大、小餘，以氣策及餘秒累加之， // (秒盈秒法從小餘一， // 小餘盈統法從大餘一， // 大{余|餘}盈紀法去之。) // 命甲子，算外，即各得次氣日辰及餘秒。
    en: Set down the major and minor remainders of the opening winter solstice, and add the term interval, with its remainder and seconds, repeatedly. // (When the seconds fill their denominator, carry one to the minor remainder; // when the minor remainder fills the day divisor, carry one to the major remainder; // when the major remainder fills the cycle divisor, cast it out.) // Count the major remainder off from *jiazi*, counting exclusively, to get the day name, remainder and seconds of each following term.
    zh: 列出天正冬至的大余、小余，逐次加上气策及其余、秒， // （秒满秒母，就向小余进一； // 小余满统法，就向大余进一； // 大余满纪法，就减去。） // 从甲子数起，不计起算之日，便依次得到以后各气的日干支和余、秒。
    note: |
      These are *mean* terms, equal in time and not in the Sun's travel. The almanac printed them, and they decide which month is the leap month.

  - id: guantian.1.20
    kind: procedure
    folio: 077-2b
    title: Finding the opening mean new moon
    text: <推天正經朔>：置天正冬至氣積分，以朔實去之，不盡為閏餘； // 以減天正冬至氣積分，餘為天正十一月經朔加時積分； // 滿旬周去之，不盡，以統法約之為大餘，不滿為小餘。 // 其大餘命甲子，算外，即所求年天正十一月經朔日辰及餘。
    en: Set down the accumulated solstice parts of the opening winter solstice, and cast out the month dividend; what is left is the intercalary remainder. // Take this from the accumulated solstice parts, and the rest is the accumulated new-moon parts for the opening eleventh month. // Cast the sixty-day cycle out of these. Divide what is left by the day divisor to make the major remainder; what falls short is the minor remainder. // Count the major remainder off from *jiazi*, counting exclusively, and you have the day name and remainder of the mean new moon of the eleventh month that opens the year sought.
    zh: 列出天正冬至的气积分，满朔实就减去，剩下的是闰余； // 从气积分中减去闰余，得天正十一月经朔的加时积分； // 满旬周就减去，剩下的除以统法，商为大余，余数为小余。 // 大余从甲子数起，不计起算之日，就得到所求年天正十一月经朔的日干支和小余。
    note: |
      The epoch was a new moon as well as a solstice. So when whole months are cast out of the time since then, what is left is the Moon's mean age at the solstice, and going back by that much reaches the new moon.

  - id: guantian.1.21
    kind: procedure
    folio: 077-3a
    title: Finding the mean quarters, full moons and later new moons
    text: <求弦望及次朔經日>：置天正十一月經朔大、小餘，以弦策累加之， // 去命如前，即各得弦、望及次朔經日及餘秒。
    en: Set down the major and minor remainders of the opening mean new moon, and add the quarter interval repeatedly. // Cast out [whole cycles] and count off [the days] as before, to get the mean day, remainder and seconds of each quarter, full moon and following new moon.
    zh: 列出天正十一月经朔的大余、小余，逐次加上弦策， // 照前面的方法减去［整周］、数出［干支］，便依次得到上弦、望、下弦和下一个朔的经日及余、秒。
    note: |
      This edition numbers the *lunations* of a year from 0, the one that holds the opening solstice. The first month of the civil year is usually lunation 2, and is lunation 3 when a leap month comes between.

  - id: guantian.1.22
    kind: procedure
    folio: 077-3a
    title: Finding a vanishing day
    text: <求沒日>：置有沒之氣小餘，以三百六十乘之， // 其秒進一位，從之， // 用減歲周，{余|餘}滿歲餘除之為日，不滿為餘。 // 其日，命其氣初日日辰，算外，即為其氣沒日日辰。 // (凡氣小餘在沒限以上者，為有沒之氣。)
    en: Set down the minor remainder of a term that has a vanishing day, and multiply it by 360; // shift its seconds up a place [multiplying them by 10] and add them in. // Take this from the year circuit, and divide the rest by the year surplus to make days; what falls short is a remainder. // Count the days off from the term's first day, counting exclusively, and you have the day name of the term's vanishing day. // (A term has a vanishing day whenever its minor remainder is the vanishing limit [9402] or more.)
    zh: 列出有没之气的小余，乘以 360， // 它的秒进一位［即乘以 10］后并入； // 用岁周减去这个数，所余除以岁余，商为日数，不足一日的为余。 // 日数从该气第一天的干支数起，不计起算之日，就是该气没日的干支。 // （凡是小余达到没限［9402］的气，就是有没之气。）
    note: |
      Cut the year into 360 equal steps, fifteen to a term. Each step is a little longer than a day, so about every 70 days there comes a day in which no step begins. That is the vanishing day. With $r$ the term's minor remainder, it comes

          (4,393,880 − 360r) / 63,080

      days after the term's first day, with the fraction dropped. Seconds are thirty-sixths, which is why multiplying them by 360 is only a shift of one place.

  - id: guantian.1.23
    kind: procedure
    folio: 077-3b
    title: Finding an extinction day
    text: <求滅日>：置有滅之朔小餘，以三十乘之， // 滿朔虛分除之為日，不滿為餘。 // 其日命其月經朔初日日辰，算外，即為其月滅日日辰。 // (凡經朔小餘不滿朔虛分者，為有滅之朔。)
    en: Set down the minor remainder of a new moon that has an extinction day, multiply it by 30, // and divide the product by the month deficit to make days; what falls short is a remainder. // Count the days off from the day of that month's mean new moon, counting exclusively, and you have the day name of the month's extinction day. // (A new moon has an extinction day whenever its mean minor remainder is less than the month deficit [5647].)
    zh: 列出有灭之朔的小余，乘以 30， // 除以朔虚分，商为日数，不足一日的为余。 // 日数从该月经朔那天的干支数起，不计起算之日，就是该月灭日的干支。 // （凡是经朔小余小于朔虚分［5647］的，就是有灭之朔。）
    note: |
      The counterpart of the vanishing day. Cut the mean month into 30 equal steps, each a little shorter than a day, and about every 63 days two steps begin on the same day.
