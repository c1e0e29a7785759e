chinese: 步氣朔
title: Terms and new moons
juan: 36
case: {date: 1281-02-20, variant: xing}
diagram: calendar.leap_month
intro: |-
  This chapter finds the 24 *terms* of the solar year and the phases of the Moon, as though both bodies moved at a steady pace. The chapters on the Sun and the Moon correct them.

  Two things set it apart from the Guantian and the Daming. It has no remote epoch: it starts from the measured solstice of December 1280, and gives each cycle an *offset* 應 that says where the cycle then stood. In this, and in [[shoushi.1.3|its year]], it follows the Song's Tongtian 統天 system of 1199. And it is decimal. A day has 100 *ke* or 10,000 *parts*, a part 100 *seconds* and a second 100 *tiny parts*, so every constant can be read straight off as a decimal of a day.

  The rules find [[shoushi.1.22|the solstice that opens a year]], and from it [[shoushi.1.23|the other terms]]. [[shoushi.1.24|The Moon's age]] at that solstice then gives [[shoushi.1.25|the new moon before it]] and [[shoushi.1.26|the later phases]]. The rest is what an almanac printed beside its days. The *History of the Yuan* puts the seasons and the hours in a chapter of their own; Xing Yunlu merges the two, explains some constants, and adds the last three rules.
passages:
  - id: shoushi.1.1
    kind: prose
    folio: 036-1a
    title: Title of juan 36
    text: |-
      <古今律曆考卷三十六>
      曆法一
      陝西副憲安肅邢雲路輯， // 徵{|士|summoned-scholar}滿城魏文魁訂。
      陝西叅知襄陵王應吉、郡倅滇南阮聲和校。
      陝西副憲滑縣祁光宗、令尹館陶王祈禎。
      曆法：授時曆
    en: |-
      Methods of Astronomical Systems, part 1.

      Compiled by Xing Yunlu of Ansu, Surveillance Vice Commissioner of Shaanxi. // Revised by the summoned scholar Wei Wenkui of Mancheng.

      Collated by Wang Yingji of Xiangling, Administration Vice Commissioner of Shaanxi, and Vice Prefect Ruan Shenghe of Yunnan.

      Qi Guangzong of Hua county, Surveillance Vice Commissioner of Shaanxi; Magistrate Wang Qizhen of Guantao.

      The method of the Shoushi system.
    zh: |-
      历法之一。

      陕西按察副使、安肃人邢云路编辑， // 征士、满城人魏文魁订正。

      陕西参政、襄陵人王应吉，府佐、云南人阮声和校对。

      陕西按察副使、滑县人祁光宗，知县、馆陶人王祈祯。

      历法：授时历。
    note: The Siku text names Xing alone (WYG 036-1a), so the other names rest on the scanned text and have no second witness here. The offices are given by their literary titles.
    apparatus:
      summoned-scholar:
        kind: ocr
        certainty: likely
        evidence: 徵 alone is no title. The same line in juan 37 has two characters, 徽士, a misreading of 徵士.

  - id: shoushi.1.2
    kind: procedure
    folio: 036-1a
    title: The epoch
    text: <+曆元>(距至元辛巳為元。 // 其諸應等數，隨時推測，不用為元。)
    en: (Distances are counted from the *xinsi* year of the Zhiyuan era [1281], which is the epoch. // The offsets and such figures are measured as the times require, and are not used to make an epoch.)
    zh: （以至元辛巳年［1281］为历元，由此计算相距的年数。 // 各项应数等都随时实测推定，不拿来推求上元。）
    note: |-
      Most older systems worked back to a midnight, millions of years ago, at which all their cycles began together, and their constants had to be adjusted until such a midnight existed. Here each cycle simply has its measured offset at the solstice of December 1280. The Tongtian had led the way, with an epoch only 3830 years before 1194 and an offset for the solstice and for the new moon (WYG Song shi 084-1a to 2a).

      The interval is the year less 1281. Xing counts both end years and then takes one away, which comes to the same (WYG 049-1a). The Datong's rules count from 1384, with offsets that are just those of 1281 carried on (WYG Ming shi 035-1b to 3a), so the variant `datong` needs no epoch of its own.
    presets:
      - label: Xing's solar table for 1599
        source: WYG 043-1a
        variant: xing
        inputs: {year: 1599}
        printed:
          距算: 318 年
      - label: Xing's solar eclipse of 1596
        source: WYG 049-11a
        variant: datong
        inputs: {year: 1596}
        printed:
          距算: 315 年

  - id: shoushi.1.3
    kind: procedure
    folio: 036-1a
    title: Year dividend, and its secular change
    text: <歲實>：三百六十五日二十四刻二十五分。 // (百年上長一，下消{|一|secular-one}。)
    en: 365 days, 24 *ke*, 25 parts. // (For each hundred years earlier it grows by one [part], and for each hundred years later it shrinks by one.)
    zh: 365 日 24 刻 25 分。 // （每一百年，上推过去增加一［分］，下推将来减少一［分］。）
    note: |-
      The year is 365.2425 days, the mean year of the Gregorian calendar. The commentary is the *secular change* 消長. The Tongtian had the same year, 4,382,910 ÷ 12,000 days, and a secular change of its own (WYG Song shi 084-1b to 3a). With $n$ years from the epoch, negative in the past, and $c$ whole centuries among them, the days from the epoch are

          n × (365.2425 − 0.0001c)

      The whole interval is multiplied by that one length. Xing does so for 1599, taking 318 years of 365.2422 days (WYG 043-1a). So the solstice jumps as each century is completed: by 1 *ke* in 1381, and by 3 in 1581. Mean new moons do not move.

      Whole centuries give 37 of the 48 past solstices that the Yuan astronomers computed (WYG Yuan shi 052-20a to 26a), but they were not consistent. Their solstices of 1191, 1197, 1203 and 1212 need a year of 365.2426 days, although no century lies between, and that of 682 needs six centuries for 598 years. Yet they count 694 years as six centuries too, so no one way of rounding fits all.

      The true year does shorten, but by only about a sixteenth of this. The Ming dropped the rule (WYG Ming shi 035-1a), and the variant `datong` has none. In the other variants this edition leaves the term interval and the stretches of the solar inequality as printed.
    apparatus:
      secular-one:
        kind: ocr
        certainty: certain
        evidence: The last character of the commentary is lost. WYG 036-1a has it.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-1a
        variant: datong
        inputs: {year: 1596}
        printed:
          歲實: 365 日 2425 分

  - id: shoushi.1.4
    kind: constant
    folio: 036-1a
    title: Month dividend
    text: <朔實>：二十九日五十三刻五分九十三秒。
    en: 29 days, 53 *ke*, 5 parts, 93 seconds.
    zh: 29 日 53 刻 5 分 93 秒。
    note: The mean month, 29.530593 days, is the Revised Daming's 154,445 ÷ 5230 in decimals.

  - id: shoushi.1.5
    kind: constant
    folio: 036-1a
    title: Term interval
    text: <氣策>：一十五日二十一刻八十四分三十七秒五十微。
    en: 15 days, 21 *ke*, 84 parts, 37 seconds, 50 tiny parts.
    zh: 15 日 21 刻 84 分 37 秒 50 微。
    note: A twenty-fourth of the year.

  - id: shoushi.1.6
    kind: constant
    folio: 036-1b
    title: Quarter interval
    text: <弦策>：七日三十八刻二十六分四十八秒二十五微。
    en: 7 days, 38 *ke*, 26 parts, 48 seconds, 25 tiny parts.
    zh: 7 日 38 刻 26 分 48 秒 25 微。

  - id: shoushi.1.7
    kind: constant
    folio: 036-1b
    title: Full-moon interval
    text: <望策>：一十四日七十六刻五十二分九十六秒五十微。
    en: 14 days, 76 *ke*, 52 parts, 96 seconds, 50 tiny parts.
    zh: 14 日 76 刻 52 分 96 秒 50 微。

  - id: shoushi.1.8
    kind: constant
    folio: 036-1b
    title: Year surplus
    text: <通餘>：五日二十四刻二十五分。
    en: 5 days, 24 *ke*, 25 parts.
    zh: 5 日 24 刻 25 分。
    note: What the year has over six cycles of sixty days.

  - id: shoushi.1.9
    kind: constant
    folio: 036-1b
    title: Yearly intercalation
    text: <通閏>：十日八十七刻五十三分八十四秒。
    en: 10 days, 87 *ke*, 53 parts, 84 seconds.
    zh: 10 日 87 刻 53 分 84 秒。
    note: |-
      What the year has over twelve mean months: see [[shoushi.1.31|its derivation]].

  - id: shoushi.1.10
    kind: constant
    folio: 036-1b
    title: Monthly intercalation
    text: <月閏>：九十刻{六十二|monthly-intercalation}分八十二秒。
    en: 90 *ke*, 62 parts, 82 seconds.
    zh: 90 刻 62 分 82 秒。
    apparatus:
      monthly-intercalation:
        kind: variant
        certainty: certain
        other: 六十三
        evidence: WYG Yuan shi 054-4a has 63 parts. A twelfth of the yearly intercalation needs 62.

  - id: shoushi.1.11
    kind: constant
    folio: 036-1b
    title: Term excess
    text: <氣盈>：二十一刻{八十四|term-excess}分三十七秒五十微。
    en: 21 *ke*, 84 parts, 37 seconds, 50 tiny parts.
    zh: 21 刻 84 分 37 秒 50 微。
    apparatus:
      term-excess:
        kind: variant
        certainty: certain
        other: 八十三
        evidence: WYG Ming shi 035-4b has 83 parts. The term interval needs 84.

  - id: shoushi.1.12
    kind: constant
    folio: 036-1b
    title: Month deficit
    text: <朔虛>：四十六刻九十四分{七|deficit-seconds}秒。
    en: 46 *ke*, 94 parts, 7 seconds.
    zh: 46 刻 94 分 7 秒。
    apparatus:
      deficit-seconds:
        kind: variant
        certainty: certain
        other: 十七
        evidence: WYG Yuan shi 054-2a has 17 seconds. Thirty days less the month dividend leaves 7.

  - id: shoushi.1.13
    kind: constant
    folio: 036-1b
    title: Vanishing limit
    text: <沒限>：七十八刻一十五分六十二秒五十微。
    en: 78 *ke*, 15 parts, 62 seconds, 50 tiny parts.
    zh: 78 刻 15 分 62 秒 50 微。

  - id: shoushi.1.14
    kind: constant
    folio: 036-2a
    title: Excess interval
    text: <盈策>：九日六十六刻九十五分二十八秒。
    en: 9 days, 66 *ke*, 95 parts, 28 seconds.
    zh: 9 日 66 刻 95 分 28 秒。
    note: Vanishing days come 15.2184375 ÷ 0.2184375 = 69.6695279… days apart. This is that interval less the sixty-day cycle, with its last digit rounded up from 7 to 8. No rule here uses it. The Datong adds it to one vanishing day to name the next (WYG Ming shi 035-10a).

  - id: shoushi.1.15
    kind: constant
    folio: 036-2a
    title: Deficit interval
    text: <虛策>：二日九十一刻四分二十二秒。
    en: 2 days, 91 *ke*, 4 parts, 22 seconds.
    zh: 2 日 91 刻 4 分 22 秒。
    note: Likewise for extinction days, which come 29.530593 ÷ 0.469407 = 62.9104231… days apart. The text is one unit short in the last place, and so is the Datong (WYG Ming shi 035-5a, 035-10b).

  - id: shoushi.1.16
    kind: constant
    folio: 036-2a
    title: Earth interval
    text: <土王策>：{一十二日一十七刻四十七分五十秒|earth-interval}。
    en: 12 days, 17 *ke*, 47 parts, 50 seconds.
    zh: 12 日 17 刻 47 分 50 秒。
    apparatus:
      earth-interval:
        kind: variant
        certainty: certain
        other: 三日四百三十六分八十七秒半
        evidence: Xing's own figure (WYG 036-2a), which he adds to the sectional term. The *History of the Yuan* takes 3.0436875 days from the mid term (WYG Yuan shi 054-4a to 4b). The two add up to one term interval, and so give the same moment.

  - id: shoushi.1.17
    kind: constant
    folio: 036-2a
    title: Pentad interval
    text: <候策>：五日七刻二十八分一十二秒五十微。
    en: 5 days, 7 *ke*, 28 parts, 12 seconds, 50 tiny parts.
    zh: 5 日 7 刻 28 分 12 秒 50 微。

  - id: shoushi.1.18
    kind: constant
    folio: 036-2a
    title: Lodge interval
    text: <宿策>：一日五十三刻五分九十三秒。
    en: 1 day, 53 *ke*, 5 parts, 93 seconds.
    zh: 1 日 53 刻 5 分 93 秒。
    note: |-
      What the mean month has over 28 days. It serves to find [[shoushi.1.36|the lodge on duty]].

  - id: shoushi.1.19
    kind: constant
    folio: 036-2a
    title: Solstice offset
    text: <氣應>：五十五日六刻。
    en: 55 days, 6 *ke*.
    zh: 55 日 6 刻。
    note: |-
      The solstice of the epoch fell 55.06 days after the start of a 甲子 day: on the 己未 day 14 December 1280 (Julian), at 01:26. The figure came from several years of noon shadows, cast by a gnomon forty *chi* high (WYG Yuan shi 052-3b, 052-17a).

  - id: shoushi.1.20
    kind: constant
    folio: 036-2a
    title: Intercalary offset
    text: <閏應>：{二十日二十刻五十分|intercalary-offset}。
    en: 20 days, 20 *ke*, 50 parts.
    zh: 20 日 20 刻 50 分。
    note: The Moon's mean age at the solstice of the epoch. Of the three lunar offsets that were later revised, this is the only one that Xing prints in its revised form. The variant `yuan` has 20.1850 days, which puts every mean new moon 2 *ke* later.
    apparatus:
      intercalary-offset:
        kind: variant
        certainty: certain
        other: 二十萬一千八百五十分
        evidence: Xing's own reading, which he also computes with (WYG 036-2a, 050-1b). WYG Yuan shi 054-2a has the earlier figure, and WYG Ming shi 035-3a sets the two side by side.

  - id: shoushi.1.21
    kind: constant
    folio: 036-2a
    title: Sixty-day cycle
    text: <旬周>：六十日。(亦名紀法。)
    en: 60 days. (Also called the cycle divisor.)
    zh: 60 日。（又叫纪法。）

  - id: shoushi.1.22
    kind: procedure
    folio: 036-2a
    title: Finding the opening winter solstice
    text: <推天正冬至>：置所求距筭，以歲實乘之，爲中積； // 加氣應爲通積； // 滿旬周去之，不盡，以{日周|day-circuit}約之爲日，不滿爲分。 // 其日命甲子筭外，卽所求天正冬至日辰及分。 // 如逕求次年者，冬至加通餘，滿旬周去之，卽得。 // (如上考者，以氣應減中積，滿旬周去之， // 不盡，以減旬周，餘同上。)
    en: Set down the years from the epoch to the year sought, and multiply by the year dividend to make the mean accumulation. // Add the solstice offset to make the total accumulation. // Cast out the sixty-day cycle, and reduce what is left by the day circuit [10,000] to make days; what falls short is parts. // Count the days off from *jiazi*, counting exclusively, and you have the day name and parts of the opening winter solstice. // To go straight to the next year, add the year surplus to the solstice and cast out the sixty-day cycle. // (To examine the past, take the solstice offset from the mean accumulation, cast out the sixty-day cycle, // and take what is left from that cycle. The rest is as above.)
    zh: 列出所求年距历元的年数，乘以岁实，得中积； // 加上气应，得通积； // 满旬周就减去，剩下的除以日周［10000］，得日数，不足一日的是分。 // 日数从甲子数起，不计起算之日，就得到所求年天正冬至的日干支和分。 // 若要直接求下一年，在冬至上加通余，满旬周就减去，即可得到。 // （若上推过去，就从中积里减去气应，满旬周就减去， // 再用旬周减去剩下的数，其余同上。）
    note: |-
      The solstice that opens a year falls in the December before it. With $n$ years from 1281,

          (n × year + 55.06) mod 60

      gives the day's name by its whole part and the time by its fraction. The commentary's rule for the past avoids negative numbers; this edition shows the mean accumulation as negative, and reaches the same result. The short way to the next year holds exactly only where there is no secular change.
    apparatus:
      day-circuit:
        kind: omission
        certainty: certain
        evidence: The list of constants never defines 日周, here or in WYG. It is 10,000 parts (WYG Yuan shi 054-1b).
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-1a to 2a, 049-11a
        variant: datong
        inputs: {year: 1596}
        printed:
          距算: 315 年
          歲實: 365 日 2425 分
          中積: 115,051 日 3875 分
          通積: 115,106 日 4475 分
          不盡: 26 日 4475 分
          大餘: 26 日
          小餘: 4475 分
          天正冬至: 庚寅 巳正三刻
      - label: Xing's tables for 1599, with the secular change
        source: WYG 043-1a
        variant: xing
        inputs: {year: 1599}
        printed:
          中積: 116,147 日 196 分
          不盡: 42 日 796 分
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-1b
        variant: datong
        inputs: {year: 1605}
        printed:
          中積: 118,338 日 5700 分
          通積: 118,393 日 6300 分
          不盡: 13 日 6300 分
      - label: The solstice of December 884 BCE, as the Yuan astronomers computed it
        source: WYG Yuan shi 052-20a
        variant: yuan
        inputs: {year: -882}
        printed:
          大餘: 50 日
          小餘: 99 刻
        note: The history gives the day, 甲寅, and whole ke. A ke is 100 parts.

  - id: shoushi.1.23
    kind: procedure
    folio: 036-2b
    title: Finding the following terms
    text: <求次氣>：置天正冬至分，以氣策累加之， // 其日滿紀法去之，命如前，各得次氣日及分秒。
    en: Set down the opening winter solstice with its parts, and add the term interval repeatedly. // When the days fill the cycle divisor, cast it out. Count off as before, to get the day, parts and seconds of each following term.
    zh: 列出天正冬至的日和分，逐次加上气策， // 日数满纪法就减去，照前面的方法数出干支，便依次得到以后各气的日和分、秒。
    note: These are *mean* terms, equal in time and not in the Sun's travel. They decide which month is the leap month, although the next chapter shows that the true equinoxes fall more than two days from them.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-1b to 2a
        variant: datong
        inputs: {year: 1596, term: 冬至}
        printed:
          天正冬至: 庚寅 巳正三刻
          大餘: 26 日
          小餘: 4475 分
          冬至: 庚寅 巳正三刻

  - id: shoushi.1.24
    kind: procedure
    folio: 036-3a
    title: Finding the opening intercalary remainder
    text: <推天正閏餘>：置中積，加閏應為閏積， // 滿朔實去之，不盡為閏餘。 // 視閏餘分，如在以通閏去朔實一十八日六十五刻五十二分九秒已上者，其年有閏， // 已下者無。 // 如逕求次年者，閏餘加通閏，滿朔實去之，即得。 // 定閏者，以月閏累去餘分，以次得閏某月。
    en: Set down the mean accumulation, and add the intercalary offset to make the intercalary accumulation. // Cast out the month dividend; what is left is the intercalary remainder. // If it is more than 18 days, 65 *ke*, 52 parts and 9 seconds, which is the month dividend less the yearly intercalation, the year has a leap month; // if it is that or less, the year has none. // To go straight to the next year, add the yearly intercalation to the intercalary remainder and cast out the month dividend. // To fix the leap month, take the monthly intercalation repeatedly from the parts that remain [to fill a month], and the count shows which month the leap month follows.
    zh: 列出中积，加上闰应，得闰积； // 满朔实就减去，剩下的是闰余。 // 看闰余的大小：若超过朔实减去通闰所得的 18 日 65 刻 52 分 9 秒，这一年就有闰月， // 不超过就没有。 // 若要直接求下一年，在闰余上加通闰，满朔实就减去，即可得到。 // 要确定闰月，就从［闰余距满一个月］所差的分数中逐次减去月闰，按次序数下去，便知闰在哪个月。
    note: |-
      The intercalary remainder is the Moon's mean age at the solstice. It grows by 0.906282 day at each mid term, and when it fills a month, two new moons have come between one mid term and the next.

      The last sentence is terse. This edition takes 餘分 as what the remainder lacks of a month, as the Datong rule does (WYG Ming shi 035-7a). The answer is only a forecast: for 1281 it doubles month 9, whereas [[shoushi.3.24|true new moons]] double month 8.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-1b to 2a
        variant: datong
        inputs: {year: 1596}
        printed:
          中積: 115,051 日 3875 分
          閏積: 115,071 日 5925 分
          閏餘: 20 日 4021.72 分
      - label: Xing's tables for 1599
        source: WYG 043-1a
        variant: xing
        inputs: {year: 1599}
        printed:
          閏餘: 23 日 4023.31 分
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-1b
        variant: datong
        inputs: {year: 1605}
        printed:
          閏積: 118,358 日 7750 分
          閏餘: 0 日 1582.56 分

  - id: shoushi.1.25
    kind: procedure
    folio: 036-3a
    title: Finding the opening mean new moon
    text: <推天正經朔>：置通積，減閏餘， // 滿旬周去之，不盡，以日周約之為日，不滿為分， // 即所求天正經朔日及分秒。 // 又置冬至，減閏餘，不及減者，加紀法減之，亦得。 // ({|上|looking-back}考者，以閏應減中積， // 滿朔實去之，不盡，以減朔實為閏餘； // 以日周約之為日，不滿為分， // 以減冬至日及分，不及減者，加紀法減之，命如上。)
    en: Set down the total accumulation and subtract the intercalary remainder. // Cast out the sixty-day cycle, and reduce what is left by the day circuit to make days; what falls short is parts. // These are the day, parts and seconds of the opening mean new moon. // You also get it if you set down the winter solstice and subtract the intercalary remainder, first adding the cycle divisor if the solstice is too small. // (To examine the past, take the intercalary offset from the mean accumulation, // cast out the month dividend, and take what is left from the month dividend to make the intercalary remainder. // Reduce it by the day circuit to make days; what falls short is parts. // Take these from the day and parts of the winter solstice, first adding the cycle divisor if these are too small, and count off as above.)
    zh: 列出通积，减去闰余， // 满旬周就减去，剩下的除以日周，得日数，不足一日的是分， // 这就是所求年天正经朔的日和分、秒。 // 也可以列出冬至，减去闰余，不够减就先加纪法再减，结果相同。 // （若上推过去，就从中积里减去闰应， // 满朔实就减去，再用朔实减去剩下的数，得闰余； // 除以日周得日数，不足一日的是分； // 从冬至的日和分中减去它，不够减就先加纪法再减，照上面的方法数出干支。）
    note: The mean accumulation enters both the total and the intercalary remainder, so the secular change cancels. Mean new moons are always a whole number of months from the one 20.205 days before the solstice of the epoch.
    apparatus:
      looking-back:
        kind: ocr
        certainty: certain
        evidence: The first character of the commentary is lost. WYG 036-3b has it.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-1b to 2b
        variant: datong
        inputs: {year: 1596}
        printed:
          通積: 115,106 日 4475 分
          閏餘: 20 日 4021.72 分
          不盡: 6 日 453.28 分
          大餘: 6 日
          小餘: 453.28 分
      - label: Xing's Jupiter for 1599
        source: WYG 051-1b
        variant: xing
        inputs: {year: 1599}
        printed:
          不盡: 18 日 6772.69 分
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-2a
        variant: datong
        inputs: {year: 1605}
        printed:
          不盡: 13 日 4717.44 分

  - id: shoushi.1.26
    kind: procedure
    folio: 036-3b
    title: Finding the mean quarters, full moons and later new moons
    text: <求弦望及次朔>：置天正經朔日及分秒，以弦策累加之， // 其日滿紀法去之，各得弦望及次朔日及分秒。
    en: Set down the day, parts and seconds of the opening mean new moon, and add the quarter interval repeatedly. // When the days fill the cycle divisor, cast it out. You get the day, parts and seconds of each quarter, full moon and following new moon.
    zh: 列出天正经朔的日和分、秒，逐次加上弦策， // 日数满纪法就减去，便依次得到上弦、望、下弦和下一个朔的日和分、秒。
    note: This edition numbers the *lunations* of a year from 0, the one that holds the opening solstice. The first month of the civil year is usually lunation 2, and is lunation 3 when a leap month comes between.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-3b to 4a
        variant: datong
        inputs: {year: 1596, lunation: 10, phase: new}
        printed:
          弦策: 295 日 3059.3 分
          大餘: 1 日
          小餘: 3512.58 分
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-4a to 4b
        variant: datong
        inputs: {year: 1605, lunation: 3, phase: full}
        printed:
          大餘: 56 日
          小餘: 8288.195 分

  - id: shoushi.1.27
    kind: procedure
    folio: 036-3b
    title: Term excess and month deficit
    text: <氣盈朔虛>：氣策之餘數為氣盈， // 三十日減朔實為朔虛。
    en: The odd part of the term interval is the term excess. // Thirty days less the month dividend is the month deficit.
    zh: 气策整日以外的零头是气盈； // 30 日减去朔实是朔虚。
    note: Both are measured from an ideal year of 360 days, with 15 to a term and 30 to a month. The Sun overruns it and the Moon falls short. The next two rules find the days on which each difference mounts to a whole day.

  - id: shoushi.1.28
    kind: procedure
    folio: 036-4a
    title: Vanishing days
    text: <沒日>：置十六日減氣策爲沒限。 // 視有沒之恒氣分秒， // (恒氣小餘如在沒限以上，爲有沒之氣。) // 以半月十五日乘之，用減氣策， // 餘滿氣盈而一爲日， // 併入恒氣日，命爲沒日，卽今盈日。
    en: Sixteen days less the term interval is the vanishing limit. // Take the parts and seconds of a mean term that has a vanishing day. // (A mean term has one if its minor remainder is more than the vanishing limit.) // Multiply them by the 15 days of half a month, and take the product from the term interval. // Divide the rest by the term excess to make days, // add these to the day of the mean term, and count off to get the vanishing day. It is what is now called the excess day.
    zh: 16 日减去气策，得没限。 // 取有没之恒气的分、秒， // （恒气的小余超过没限，就是有没之气。） // 乘以半个月的日数 15，用气策减去乘积， // 所余除以气盈，得日数； // 加到恒气的日数上，数出干支，就是没日，也就是现在所说的盈日。
    note: |-
      Cut each term into 15 equal steps, each a little longer than a day. About every 69.7 days there comes a day in which no step begins. With $r$ the term's fraction of a day, it comes

          (15.2184375 − 15r) / 0.2184375

      days after the day of the term, any fraction being dropped. The edition also counts a remainder that just equals the limit, as in 1288, since a vanishing day would otherwise be lost.

      "Now" is the Ming, whose rules speak of excess and deficit days. The variant `datong` follows [[shoushi.1.39|the Ming rule]], which now and then gives the day before.

  - id: shoushi.1.39
    kind: supplement
    title: The Datong's vanishing days
    text: <+大統盈日>
    en: Take a mean term whose minor remainder reaches the vanishing limit. Take the minor remainder from 1.0145625 days, a fifteenth of the term interval. Multiply the rest by 68.66, which is 15 days divided by the term excess and cut to two places. Add the whole days of the product to the day of the term.
    zh: 取小余达到没限的恒气。用气策的十五分之一，即 1.0145625 日，减去小余。所余乘以 68.66，这是 15 日除以气盈、截取两位小数所得。把乘积的整日数加到恒气的日数上。
    note: With the exact multiplier, 68.6695…, this would be [[shoushi.1.28|the Shoushi's rule]]. The shorter one gives the day before wherever the Shoushi's division leaves no remainder. That is so for 7 of the 1452 vanishing days from 1368 to 1644.
    provenance: The Datong's rule (WYG Ming shi 035-10a), in this edition's words. The history also allows each later day to be found by adding [[shoushi.1.14|the excess interval]]; the edition works each from its own term.
    presets:
      - label: A day earlier than by the Shoushi's rule, in 1600
        variant: datong
        inputs: {year: 1600, term: 大寒}

  - id: shoushi.1.29
    kind: procedure
    folio: 036-4a
    title: Extinction days
    text: <{減|滅|extinction}日>：視有{減|滅|extinction}之朔分秒， // (經朔小餘如在朔虛以下，爲有{減|滅|extinction}之朔。) // 以一月三十日乘之，滿朔虛而一爲日， // 併入經朔日，命爲{減|滅|extinction}日，卽今虛日。
    en: Take the parts and seconds of a new moon that has an extinction day. // (A mean new moon has one if its minor remainder is the month deficit or less.) // Multiply them by the 30 days of a month, and divide by the month deficit to make days. // Add these to the day of the mean new moon, and count off to get the extinction day. It is what is now called the deficit day.
    zh: 取有灭之朔的分、秒， // （经朔的小余不超过朔虚，就是有灭之朔。） // 乘以一个月的日数 30，除以朔虚，得日数； // 加到经朔的日数上，数出干支，就是灭日，也就是现在所说的虚日。
    note: Cut the mean month into 30 equal steps, each a little shorter than a day. About every 63 days two steps begin on the same day, and that is the extinction day. The Datong multiplies the parts by 63.91 in place of 30 ÷ 0.469407 (WYG Ming shi 035-10b). That gives the same day in every month from 1368 to 1644, so the variant `datong` keeps the rule here.
    apparatus:
      extinction:
        kind: ocr
        certainty: certain
        evidence: 減 "subtract" is a misreading of 滅 in all four places. WYG 036-4a has 滅.

  - id: shoushi.1.30
    kind: procedure
    folio: 036-4b
    title: The days on which Earth takes charge
    text: <土王用事日>：置歲實，以五行而一，得七十三日四刻八十五分，是每行所王之數。 // 土居四季，以四而一，得每季土王十八日二十六刻二十一分二十五秒。 // 以減正氣三十日四十三刻六十八分七十五秒， // 餘一十二日一十七刻四十七分五十秒，爲土王策。 // 以加四季節各大小餘分秒， // 內滿紀去之，得土王用事日辰。 // (二氣爲正氣，一氣爲恒氣。)
    en: |-
      Divide the year dividend among the five agents, and you get 73 days, 4 *ke* and 85 parts: the time for which each rules. // Earth occupies the ends of the four seasons, so divide by four, and in each season it rules for 18 days, 26 *ke*, 21 parts and 25 seconds. // Take this from a full term, 30 days, 43 *ke*, 68 parts and 75 seconds. // The rest, 12 days, 17 *ke*, 47 parts and 50 seconds, is the Earth interval. // Add it to the major and minor remainders, with parts and seconds, of the sectional term of the last month of each season. // Cast out the cycle of sixty, and you have the name of the day on which Earth takes charge. // (Two terms make a full term; one is a mean term.)
    zh: 岁实按五行均分，得 73 日 4 刻 85 分，是每一行当令的日数。 // 土分居四季之末，再除以 4，得每季土当令 18 日 26 刻 21 分 25 秒。 // 从正气 30 日 43 刻 68 分 75 秒中减去它， // 余 12 日 17 刻 47 分 50 秒，就是土王策。 // 把它加到每季最后一个月节气的大余、小余及分秒上， // 满纪法就减去，得到土王用事的日干支。 // （两个气合称正气，一个气称恒气。）
    note: Wood, Fire, Metal and Water each begin with a season. Earth takes the last 18.26 days before each beginning, so that all five rule equally long. The example lists them from January, the end of the winter before.

  - id: shoushi.1.31
    kind: procedure
    folio: 036-4b
    title: Monthly and yearly intercalation
    text: <月閏通閏>：以一月二氣盈加朔{盈|虛|month-deficit}，得月閏； // 以十二月乘之，得通閏。
    en: Add the two term excesses of one month to the month deficit, to get the monthly intercalation. // Multiply it by twelve months, to get the yearly intercalation.
    zh: 一个月里的两个气盈加上朔虚，得月闰； // 乘以 12 个月，得通闰。
    apparatus:
      month-deficit:
        kind: character
        certainty: certain
        evidence: The system has no 朔盈, and 2 × 0.2184375 + 0.469407, the month deficit, is exactly the monthly intercalation, 0.906282. WYG 036-5a shares the error.

  - id: shoushi.1.32
    kind: procedure
    folio: 036-5a
    title: The pentad interval
    text: <候策>：置歲實，以七十二候而一，即得各分氣候。
    en: Divide the year dividend among the seventy-two pentads, and you have the share of each seasonal sign.
    zh: 岁实按七十二候均分，就得到每一候的长度。
    note: Each term holds three pentads, the first of which begins with it. The example names their signs from [[shoushi.1.33|the list that follows]].

  - id: shoushi.1.33
    kind: table
    folio: 036-5a
    title: The seasonal signs
    text: |-
      <氣候>
      正月：立春，正月節；雨水，正月中。東風解{冻|凍|thaw}，蟄蟲始振，魚陟負冰；獺祭魚，候鴈北，草木萌動。
      二月：驚蟄，二月節；春分，二月中。桃始華，倉{鶡|鶊|oriole}鳴，鷹化為鳩；玄鳥至，雷乃發聲，始電。
      三月：清明，三月節；穀雨，三月中。桐始華，田鼠化為鴽，虹始見；萍始生，鳴鳩拂其羽，戴勝降于桑。
      四月：立夏，四月節；小滿，四月中。螻{蛄|蟈|frog}鳴，蚯蚓出，王瓜生；苦菜秀，靡草死，麥秋至。
      五月：芒種，五月節；夏至，五月中。螳螂生，鵙始鳴，反舌無聲；鹿角解，蜩始鳴，半夏生。
      六月：小暑，六月節；大暑，六月中。溫風至，蟋蟀居壁，鷹始{擊|摯|hawk}；腐草為螢，土潤溽暑，大雨時行。
      七月：立秋，七月節；處暑，七月中。涼風至，白露降，寒蟬鳴；鷹乃祭鳥，天地始肅，禾乃登。
      八月：白露，八月節；秋分，八月中。鴻鴈來，玄鳥歸，群鳥養羞；雷始收聲，蟄蟲{壞|坯|seal}戶，水始涸。
      九月：寒露，九月節；霜降，九月中。鴻鴈來賓，雀入大水為蛤，菊有黃華；豺乃祭獸，草木黃落，蟄蟲咸俯。
      十月：立冬，十月節；小雪，十月中。水始冰，地始凍，雉入大水為蜃；虹藏不見，天氣上升、地氣下降，閉塞而成冬。
      十一月：大雪，十一月節；冬至，十一月中。鶡{鴒|鴠|dawn-bird}不鳴，虎始交，荔挺出；蚯蚓結，麋角解，水泉動。
      十二月：小寒，十二月節；大寒，十二月中。鴈北鄉，鵲始巢，雉雊；雞乳，征鳥厲疾，水澤腹堅。
    en: |-
      Month 1: sectional term Start of Spring, mid term Rain Water. The east wind thaws the ice; hibernating creatures begin to stir; fish rise to the ice. Otters offer up fish; migrant geese go north; plants bud.

      Month 2: sectional term Waking of Insects, mid term Spring Equinox. Peach trees begin to flower; orioles sing; hawks turn into doves. Swallows arrive; thunder is heard; lightning begins.

      Month 3: sectional term Pure Brightness, mid term Grain Rain. Paulownias begin to flower; field mice turn into quails; rainbows first appear. Duckweed begins to grow; cooing doves preen their wings; hoopoes alight on the mulberries.

      Month 4: sectional term Start of Summer, mid term Lesser Fullness. Frogs croak; earthworms come out; snake gourds sprout. Sow thistles flower; delicate herbs die; wheat comes to harvest.

      Month 5: sectional term Grain in Ear, mid term Summer Solstice. Mantises hatch; shrikes begin to call; blackbirds fall silent. Deer shed their antlers; cicadas begin to sing; the midsummer herb sprouts.

      Month 6: sectional term Lesser Heat, mid term Greater Heat. Warm winds arrive; crickets live in the walls; hawks begin to seize prey. Rotting grass turns into fireflies; the soil is damp and the air sultry; heavy rains come at times.

      Month 7: sectional term Start of Autumn, mid term End of Heat. Cool winds arrive; white dew falls; autumn cicadas sing. Hawks offer up birds; heaven and earth turn stern; grain ripens.

      Month 8: sectional term White Dew, mid term Autumn Equinox. Wild geese come; swallows leave; birds lay up food. Thunder begins to cease; hibernating creatures seal their doors; waters begin to dry up.

      Month 9: sectional term Cold Dew, mid term Frost's Descent. Wild geese come as guests; sparrows enter the sea and become clams; chrysanthemums bear yellow flowers. Dholes offer up beasts; leaves yellow and fall; hibernating creatures all lie low.

      Month 10: sectional term Start of Winter, mid term Lesser Snow. Water begins to freeze; the ground begins to freeze; pheasants enter the sea and become great clams. Rainbows hide from sight; heaven's breath rises and earth's sinks; all is shut, and winter comes.

      Month 11: sectional term Greater Snow, mid term Winter Solstice. The dawn-calling bird is silent; tigers begin to mate; irises put out shoots. Earthworms knot; elaphures shed their antlers; springs stir.

      Month 12: sectional term Lesser Cold, mid term Greater Cold. Wild geese turn north; magpies begin to nest; pheasants call. Hens brood; birds of prey are fierce and swift; lakes freeze to the depths.
    zh: |-
      正月：节气立春，中气雨水。东风吹化冰冻，蛰伏的虫开始活动，鱼上游到冰层下；水獭陈列捕到的鱼，候雁北飞，草木发芽。

      二月：节气惊蛰，中气春分。桃树开花，黄鹂鸣叫，鹰变成鸠；燕子飞来，雷声响起，开始有闪电。

      三月：节气清明，中气谷雨。桐树开花，田鼠变成鹌鹑，彩虹开始出现；浮萍初生，鸣鸠梳理羽毛，戴胜落在桑树上。

      四月：节气立夏，中气小满。蛙鸣叫，蚯蚓出土，王瓜生长；苦菜开花，细弱的草枯死，麦子成熟。

      五月：节气芒种，中气夏至。螳螂孵出，伯劳开始鸣叫，反舌鸟不再出声；鹿角脱落，蝉开始鸣叫，半夏长出。

      六月：节气小暑，中气大暑。热风吹来，蟋蟀住在墙壁里，鹰开始捕猎；腐草变成萤火虫，土地潮湿、天气闷热，不时下大雨。

      七月：节气立秋，中气处暑。凉风吹来，白露降下，寒蝉鸣叫；鹰陈列捕到的鸟，天地开始肃杀，谷物成熟。

      八月：节气白露，中气秋分。鸿雁飞来，燕子归去，群鸟储存食物；雷声开始止息，蛰虫封住洞口，水开始干涸。

      九月：节气寒露，中气霜降。鸿雁前来作客，雀入海变成蛤，菊开黄花；豺陈列捕到的兽，草木枯黄凋落，蛰虫都伏藏起来。

      十月：节气立冬，中气小雪。水开始结冰，地开始封冻，野鸡入海变成大蛤；彩虹不再出现，天气上升、地气下降，天地闭塞而成冬。

      十一月：节气大雪，中气冬至。鹖旦不再鸣叫，虎开始交配，马蔺抽芽；蚯蚓盘结，麋角脱落，泉水流动。

      十二月：节气小寒，中气大寒。雁转向北方，喜鹊开始筑巢，野鸡鸣叫；母鸡孵卵，猛禽凶猛迅疾，湖泽冻到深处。
    note: |-
      The first three signs of each month belong to its sectional term and the last three to its mid term. They are old lore and not observations: an otter "offers up" fish by laying its catch in a row on the bank, and creatures that vanish for a season are said to turn into others. Several plants and animals cannot be named with certainty, among them 螻蟈, 王瓜, 反舌, 鶡鴠 and 荔挺.
    provenance: The base text, which is legible here, collated with WYG 036-5a to 8a and WYG Yuan shi 054-4b to 7b. The table sets each sign under its term.
    apparatus:
      thaw:
        kind: ocr
        certainty: certain
        evidence: A simplified form. WYG 036-5a has 凍.
      oriole:
        kind: ocr
        certainty: certain
        evidence: 倉鶊 is the oriole. WYG 036-5b has 鶊.
      frog:
        kind: ocr
        certainty: certain
        evidence: WYG 036-6a and WYG Yuan shi 054-5b have 螻蟈. 螻蛄, the mole cricket, is the commoner word.
      hawk:
        kind: ocr
        certainty: likely
        evidence: WYG 036-6b and WYG Yuan shi 054-6a have 摰, a form of 摯 "seize". 擊 "strike" looks much the same and also makes sense.
      seal:
        kind: character
        certainty: likely
        evidence: WYG 036-7a and WYG Yuan shi 054-6b have 坯, "stop with clay". 壞 usually means "ruin", but the Daizhige transcription of the Yuan history has it too, so it need be no misreading.
      dawn-bird:
        kind: ocr
        certainty: certain
        evidence: WYG 036-7b has 鴠, and WYG Yuan shi 054-7a the plain 旦.

  - id: shoushi.1.34
    kind: procedure
    folio: 036-8a
    title: A mid term's distance from the mean new moon
    text: <中氣去經朔>：置天正閏餘，命之，得冬至去經朔； // 以月閏累加之，各得中氣去經朔。 // (滿朔策去之，{乃全置閏，然|whole-leap}俟定朔無中氣者裁之。)
    en: |-
      Set down the opening intercalary remainder and read it as days: this is the winter solstice's distance from the mean new moon. // Add the monthly intercalation repeatedly, to get the distance of each mid term from its mean new moon. // (When it fills the month interval, cast that out, and then a whole leap month is set. But wait to decide it by which month, between true new moons, has no mid term.)
    zh: 列出天正闰余，读作日数，就是冬至距经朔的时间； // 逐次加上月闰，便得到各个中气距经朔的时间。 // （满朔策就减去，于是设置一整个闰月；但还要等算出定朔，看哪个月没有中气，再作决定。）
    note: Each mid term falls 0.906282 day later in its month than the one before. After 32 or 33 months it slips past the end of a month altogether. [[shoushi.3.24|The rule that decides]] is in the chapter on the Moon.
    apparatus:
      whole-leap:
        kind: variant
        certainty: open
        other: 乃全置閏餘
        evidence: WYG 036-8a agrees with the base text, but WYG Yuan shi 054-7b has 餘 for 然, "then set down the whole intercalary remainder". The phrase is obscure either way, and "a whole leap month" is a guess at 全.

  - id: shoushi.1.35
    kind: procedure
    folio: 036-8a
    title: The seasonal divisions, or the time of day
    text: <發斂加時>：置所求分秒，以{十二|hour-divisors}乘之爲時， // 餘以{十二|hour-divisors}歸之爲刻，此發斂法也。 // 一法：以日下十數加二爲時， // 進五爲初刻，不進五爲正刻。 // 進五者，進{子正初刻後|half-hour}之半時也； // 不進者，以正對正之整時也。 // 以十下刻數減二爲刻。 // 缺千爲子正，缺百爲正初。 // 與發斂法合。
    en: |-
      Set down the parts and seconds in question, and multiply them by twelve; [each 10,000] makes a double hour. // Divide the rest by twelve [hundred] to make *ke*. This is the method of the seasonal divisions. // Another method: take the figures below the days, from the tens [of *ke*] down, and "add two" [tenths] to make double hours. // If a five is carried, the *ke* are in the first half of a double hour; if not, they are in the second half. // To carry a five is to go on by the half of a double hour that follows the opening *ke* at the middle of *zi*; // not to carry is to count whole double hours from middle to middle. // From the *ke* figures below the tens, "subtract two" [divide by 1.2] to make *ke*. // If the thousands are empty, it is the middle of *zi*; if the hundreds are empty, it is the opening *ke* of the second half. // This agrees with the method of the seasonal divisions.
    zh: 列出所求的分、秒，乘以 12，［每满 10000］得一个时辰， // 余下的除以 12［百］得刻数，这是发敛法。 // 另一种方法：把日以下从十［刻］位起的数“加二”［即乘以 1.2］，得时辰数； // 满五进位的，是某时的初几刻，不满五不进位的，是某时的正几刻。 // 所谓进五，是从子正初刻往后再进半个时辰； // 所谓不进，是从正到正的整时辰。 // 把十位以下的刻数“减二”［即除以 1.2］，得刻数。 // 千位空缺就是子正，百位空缺就是正初刻。 // 结果与发敛法相合。
    note: |-
      Each of the twelve double hours has a first half 初 and a second half 正, one modern hour each. Midnight is the middle of 子. A half holds 4⅙ *ke*, numbered 初, 一, 二, 三 and a short 四.

      "Add two" and "subtract two" are reckoner's short cuts for multiplying and dividing by 1.2. After the first, the thousands are double hours since midnight, and 500 more is one modern hour. Xing works 4475 parts this way: 4475 × 1.2 = 5370; five double hours reach the middle of 巳; 370 is under 500, and 370 ÷ 1.2 gives 3 *ke*.
    apparatus:
      hour-divisors:
        kind: variant
        certainty: certain
        evidence: The Yuan history states the divisors, 10,000 and 1200, and counts a remainder of 5000 into the next double hour (WYG Yuan shi 054-4a and 054-7b to 8a). Xing leaves the decimal places to the reckoner, and adds the second method.
      half-hour:
        kind: variant
        certainty: likely
        other: 子正刻初後
        evidence: WYG 036-8b has the characters in another order. The base text gives the better sense, since 初刻 is the usual name of the opening *ke*.
    presets:
      - label: The solstice that opens 1596
        source: WYG 049-1b to 2a
        variant: datong
        inputs: {parts: 4475}
        printed:
          所得 / second method, × 1.2: 5370
          加時: 巳正三刻
      - label: The new moon of the eclipse of 1596
        source: WYG 049-8b
        variant: datong
        inputs: {parts: 5039.22}
        printed:
          所得 / second method, × 1.2: 6047.064
          加時: 午正初刻

  - id: shoushi.1.36
    kind: procedure
    folio: 036-8b
    title: The lodge on duty
    text: <直宿>：朔實減二十八日爲宿策。 // 置通積減閏餘，以二十八日累去之， // 命虛宿算外，得直宿分； // 以宿策累加之，得各月直宿； // 各以加減差加減之，得各月定直宿。
    en: The month dividend less 28 days is the lodge interval. // Set down the total accumulation less the intercalary remainder, and cast out 28 days repeatedly. // Count off from the lodge Void, counting exclusively, to get the place in the lodge cycle. // Add the lodge interval repeatedly, to get the lodge on duty for each month. // Apply each month's additive or subtractive difference, to get its true lodge on duty.
    zh: 朔实减去 28 日，得宿策。 // 列出通积，减去闰余，逐次减去 28 日， // 从虚宿数起，不计起算之宿，得到直宿及其分数； // 逐次加上宿策，得到各月的直宿； // 再分别用各月的加减差加减，得到各月的定直宿。
    note: |-
      The 28 lodges take the days in turn, without regard to where the Moon is. Since 28 days are four weeks, the cycle carries the seven-day week with it: Void, Mane, Star and Chamber always fall on a Sunday. The 甲子 day from which the total accumulation counts, 20 October 1280, was a Sunday and a day of Void.

  - id: shoushi.1.37
    kind: procedure
    folio: 036-9a
    title: The twelve officers of the days
    text: <建日>：建、除、滿、平、定、執、破、危、成、收、開、閉，終而復始。 // 交節後，各以月支爲建， // 故節日與上日同名。
    en: |-
      Establish, Remove, Full, Level, Settle, Hold, Break, Danger, Complete, Gather, Open, Close: when they end they begin again. // Once a sectional term has been entered, the day that has the month's branch is Establish. // So the day of a sectional term has the same name as the day before.
    zh: 建、除、满、平、定、执、破、危、成、收、开、闭，十二个名称周而复始。 // 交节以后，以地支与该月月支相同的日子为建日， // 所以交节那天与前一天同名。
    note: These names told a reader which days were lucky for what. The months here run from one sectional term to the next, and the one that begins at the Start of Spring has the branch 寅. On the day of a sectional term the day's branch and the month's both move on by one, so the officer repeats.

  - id: shoushi.1.38
    kind: procedure
    folio: 036-9a
    title: The matched sounds
    text: <納音>：置先天甲{巳|己|stem-ji}子午九、乙庚丑未八、丙辛寅申七、 // 丁壬卯酉六、戊癸辰戌五、巳亥四之數， // 以大衍用數四十有九減之， // 餘以五行生數水、火、木、金、土遞數之， // 至某行，以所生爲納音。 // 如求甲子、乙丑納音金： // 置甲與子各九，乙與丑各八，共三十四， // 以減四十九，餘十五； // 以五行遞數得土，土生金，爲納音是也。 // 餘倣此。
    en: |-
      Set down the numbers of the Earlier Heaven: nine for *jia*, *ji*, *zi* and *wu* 午; eight for *yi*, *geng*, *chou* and *wei*; seven for *bing*, *xin*, *yin* and *shen*; // six for *ding*, *ren*, *mao* and *you*; five for *wu* 戊, *gui*, *chen* and *xu*; four for *si* and *hai*. // Take them from 49, the working number of the Great Expansion. // Count the rest off along the five agents in the order of their generating numbers: Water, Fire, Wood, Metal, Earth. // Whichever agent you reach, the one that it generates is the matched sound. // Thus, to find that the matched sound of *jiazi* and *yichou* is Metal: // set down nine each for *jia* and *zi*, and eight each for *yi* and *chou*, 34 in all. // Take this from 49, leaving 15. // Counting along the five agents gives Earth, and Earth generates Metal, which is the matched sound. // The others go the same way.
    zh: 列出先天之数：甲、己、子、午是 9，乙、庚、丑、未是 8，丙、辛、寅、申是 7， // 丁、壬、卯、酉是 6，戊、癸、辰、戌是 5，巳、亥是 4。 // 用大衍的用数 49 减去它们的和， // 余数按五行生数的次序水、火、木、金、土挨个数， // 数到哪一行，就以那一行所生的为纳音。 // 例如求甲子、乙丑的纳音为金： // 甲和子各是 9，乙和丑各是 8，共 34； // 从 49 中减去，余 15； // 按五行挨个数，得土；土生金，金就是纳音。 // 其余依此类推。
    note: The sixty names fall into thirty pairs, and almanacs marked each pair with one of the five agents. Forty-nine is the number of yarrow stalks used in casting a hexagram. The agents generate one another in the order Wood, Fire, Earth, Metal, Water.
    apparatus:
      stem-ji:
        kind: ocr
        certainty: certain
        evidence: The stem 己 is meant; the branch 巳 has its own number at the end of the list. WYG 036-9a has 己.
    presets:
      - label: The text's own example
        source: WYG 036-9b
        variant: xing
        inputs: {name: 甲子}
        printed:
          餘: 15
          五行: 土
          納音: 金
