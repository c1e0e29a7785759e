chinese: 步日躔
title: The Sun
juan: 36
case: {date: 1281-02-14, variant: xing}
diagram: sun.unequal_speed
intro: |
  The mean Sun moves one *du* a day. The true Sun is ahead of it, in *excess* 盈, from the winter solstice to the summer one, and behind it, in *deficit* 縮, for the rest of the year. The first rules find [[shoushi.2.13|where a phase of the Moon falls]] in that cycle, and [[shoushi.2.14|the inequality]] there. The chapters on the Moon and on eclipses take it from here.

  The rest of the chapter places the Sun among the 28 lodges. It finds [[shoushi.2.17|the solstice on the equator]], where the lodges were measured, and carries [[shoushi.2.21|the lodges]] and [[shoushi.2.24|the solstice]] to the ecliptic. It then [[shoushi.2.27|follows the Sun day by day]], and [[shoushi.2.30|brings it back to the equator]].

  Two pieces of mathematics set the Shoushi apart from the older systems, and both are here, though the text gives only their results. The inequality is a cubic, fitted by [[shoushi.2.15|the method of differences]] 招差. And the passage between equator and ecliptic comes from the geometry of the sphere, by [[shoushi.2.20|the method of arc and sagitta]] 弧矢, where the older systems used a parabola.
passages:
  - id: shoushi.2.1
    kind: constant
    folio: 036-9b
    title: Circuit parts
    text: <周天分>：三百六十五萬二千五百七十五分。
    en: 3,652,575 parts.
    zh: 3652575 分。
    note: These parts are ten-thousandths of a *du*. After a figure in *du*, a part is a hundredth and a second a ten-thousandth.

  - id: shoushi.2.2
    kind: constant
    folio: 036-9b
    title: Circuit
    text: <周天>：三百六十五度二十五分七十五秒。
    en: 365 *du*, 25 parts, 75 seconds.
    zh: 365 度 25 分 75 秒。

  - id: shoushi.2.3
    kind: constant
    folio: 036-9b
    title: Half circuit
    text: <半周天>：一百八十二度六十二分八十七秒半。
    en: 182 *du*, 62 parts, 87½ seconds.
    zh: 182 度 62 分 87.5 秒。

  - id: shoushi.2.4
    kind: constant
    folio: 036-9b
    title: Sky quadrant
    text: <天周象限>：九十一度{三十一|sky-quadrant}分四十三秒太。
    en: 91 *du*, 31 parts, 43¾ seconds.
    zh: 91 度 31 分 43.75 秒。
    apparatus:
      sky-quadrant:
        kind: variant
        certainty: certain
        other: 三十二
        evidence: WYG Yuan shi 054-8a has 32 parts. A quarter of the circuit needs 31.

  - id: shoushi.2.5
    kind: constant
    folio: 036-9b
    title: Precession
    text: <歲差>：一分五十秒。
    en: 1 part, 50 seconds.
    zh: 1 分 50 秒。
    note: The circuit less the year. The solstice slips 0.015 *du* west along the equator each year, or one *du* in 66⅔ years.

  - id: shoushi.2.6
    kind: constant
    folio: 036-10a
    title: Ecliptic precession
    text: <黃道歲差>：一分三十八秒。
    en: 1 part, 38 seconds.
    zh: 1 分 38 秒。
    note: The precession divided by 1.0865, the *du* of equator to one of ecliptic at a solstice. The Yuan history's list lacks this constant, the year quadrant and the greatest inequality (WYG Yuan shi 054-8a and 054-8b).

  - id: shoushi.2.7
    kind: constant
    folio: 036-10a
    title: Circuit offset
    text: <周應>：三百一十五萬一千七十五分。
    en: 3,151,075 parts.
    zh: 3151075 分。
    note: The distance from 6 *du* into Void to 10 *du* into Basket, where the solstice of the epoch stood. That place was found from a lunar eclipse of 1277, and checked by 134 observations of the Moon, Jupiter and Venus (WYG Yuan shi 052-34b). The Datong's rules keep this figure although they count from 1384, which the Ming history's editors call an error (WYG Ming shi 035-11a). Xing's Datong examples count it from 1281 (WYG 049-11a), and so does the variant `datong`.

  - id: shoushi.2.8
    kind: constant
    folio: 036-10a
    title: Half year
    text: <半歲周>：一百八十二日六十二刻一十二分半。
    en: 182 days, 62 *ke*, 12½ parts.
    zh: 182 日 62 刻 12.5 分。

  - id: shoushi.2.9
    kind: constant
    folio: 036-10a
    title: Year quadrant
    text: <歲周象限>：九十一日三十一刻六分少。
    en: 91 days, 31 *ke*, 6¼ parts.
    zh: 91 日 31 刻 6.25 分。

  - id: shoushi.2.10
    kind: constant
    folio: 036-10a
    title: Winter stretch (first of excess, last of deficit)
    text: <盈初縮末限>：八十八日九十刻九十二分少。
    en: 88 days, 90 *ke*, 92¼ parts.
    zh: 88 日 90 刻 92.25 分。
    note: The time from the winter solstice to the true equinox on either side of it.

  - id: shoushi.2.11
    kind: constant
    folio: 036-10a
    title: Summer stretch (first of deficit, last of excess)
    text: <縮初盈末限>：九十三日七十一刻二十分少。
    en: 93 days, 71 *ke*, 20¼ parts.
    zh: 93 日 71 刻 20.25 分。
    note: The time from the summer solstice to the true equinox on either side of it.

  - id: shoushi.2.12
    kind: constant
    folio: 036-10a
    title: Greatest inequality
    text: <盈縮度差>：二日四〇一四。
    en: 2.4014 days.
    zh: 2.4014 日。
    note: The Sun's greatest lead or lag, with *du* read as days. The two stretches are the year quadrant less this figure and plus it.

  - id: shoushi.2.13
    kind: procedure
    folio: 036-10a
    title: Finding the entry of the opening mean new moon and the phases into excess or deficit
    text: <推天正經朔弦望入盈縮曆>：置半歲周，以閏餘日及分減之，卽得天正經朔{入縮曆|opening-deficit}。 // (冬至後盈，夏至後縮。) // 以弦策累加之，各得弦望及次朔入盈縮曆日及分秒。 // (滿半歲周去之，卽交盈縮。)
    en: Set down the half year, and subtract the days and parts of the intercalary remainder, to get the opening mean new moon's entry into deficit. // (After the winter solstice is excess; after the summer solstice, deficit.) // Add the quarter interval repeatedly, to get the days, parts and seconds of the entry of each quarter, full moon and following new moon into excess or deficit. // (When the half year is filled, cast it out, and excess and deficit change over.)
    zh: 列出半岁周，减去闰余的日数及分，就得到天正经朔进入缩历的日数。 // （冬至以后为盈，夏至以后为缩。） // 逐次加上弦策，便依次得到弦、望及以后各朔进入盈缩历的日数和分、秒。 // （满半岁周就减去，盈、缩随之交替。）
    note: The half year and the two stretches stay as printed in every century. Xing, in one worked example, shortens them with the year (WYG 043-3a), which takes less than a ten-thousandth of a day from each stretch in his own time.
    apparatus:
      opening-deficit:
        kind: variant
        certainty: certain
        other: 入盈縮厯
        evidence: WYG Yuan shi 054-8b has "into excess or deficit". A new moon before the winter solstice is always in deficit.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-2b, 049-4a
        variant: datong
        inputs: {year: 1596, lunation: 10, phase: new}
        printed:
          閏餘: 20.402172 日
          入盈縮曆 / opening new moon, in 縮: 162.219078 日
          弦策: 295.30593 日
          盈縮: 縮
          入盈縮曆: 92.282508 日
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-4b
        variant: datong
        inputs: {year: 1605, lunation: 3, phase: full}
        printed:
          入盈縮曆: 103.1988195 日

  - id: shoushi.2.14
    kind: procedure
    folio: 036-10b
    title: Finding the inequality
    text: <求盈縮差>：視入曆盈者，在盈初縮末限已下，爲初限； // 已上，反減半歲周，餘爲末限。 // 縮者，在縮初盈末限已下，爲初限； // 已上，反減半歲周，餘爲末限。 // 其盈初縮末者，置立差三十一，以初末限乘之， // 加平差二萬四千六百，又以初末限乘之， // 用減定差五百一十三萬三千二百，餘再以初末限乘之， // 滿億爲度，不滿，退除爲分秒。 // 縮初盈末者，置立差二十七，以初末限乘之， // 加平差二萬二千一百，又以初末限乘之， // 用減定差四百八十七萬六百，餘再以初末限乘之， // 滿億爲度，不滿，退除爲分秒，卽所求盈縮差。
    en: |-
      Look at the entry. In excess, if it is the winter stretch [88.909225 days] or less, it is in the first stretch [and is itself the argument]; // if it is more, take it from the half year, and the rest is the argument in the last stretch. // In deficit, if it is the summer stretch [93.712025 days] or less, it is in the first stretch [and is itself the argument]; // if it is more, take it from the half year, and the rest is the argument in the last stretch.

      In the first stretch of excess or the last of deficit, set down the solid difference, 31, and multiply it by the argument. // Add the plane difference, 24,600, and multiply the sum by the argument again. // Take this from the fixed difference, 5,133,200, and multiply the rest by the argument once more. // Each hundred million makes a *du*; continue the division for the parts and seconds.

      In the first stretch of deficit or the last of excess, set down the solid difference, 27, and multiply it by the argument. // Add the plane difference, 22,100, and multiply the sum by the argument again. // Take this from the fixed difference, 4,870,600, and multiply the rest by the argument once more. // Each hundred million makes a *du*; continue the division for the parts and seconds. This is the inequality sought.
    zh: |-
      看入历的日数：在盈历的，不超过盈初缩末限［88.909225 日］就是初限； // 超过的，用半岁周减去它，所余是末限。 // 在缩历的，不超过缩初盈末限［93.712025 日］就是初限； // 超过的，用半岁周减去它，所余是末限。

      属于盈初、缩末的，列出立差 31，乘以初限或末限的日数， // 加上平差 24600，再乘以这个日数， // 用定差 5133200 减去它，所余又乘以这个日数； // 满一亿为一度，不足的继续除，得分、秒。

      属于缩初、盈末的，列出立差 27，乘以初限或末限的日数， // 加上平差 22100，再乘以这个日数， // 用定差 4870600 减去它，所余又乘以这个日数； // 满一亿为一度，不足的继续除，得分、秒。这就是所求的盈缩差。
    note: |
      With $x$ the days from the winter or the summer solstice, before it or after, the inequality in *du* is

          winter: (5,133,200x − 24,600x² − 31x³) / 10⁸
          summer: (4,870,600x − 22,100x² − 27x³) / 10⁸

      The text nests the multiplications as Horner's rule does. Both cubics reach 2.401 *du* at the true equinoxes. The edition keeps every digit; Xing's examples also go well beyond the seconds. The note on [[shoushi.2.15|the other method]] shows where the coefficients come from.
    figure: sun.shoushi_inequality
    presets:
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-4b and 050-5a
        variant: datong
        inputs: {year: 1605, lunation: 3, phase: full}
        printed:
          末限: 79.4224305 日
          盈縮差: 盈 2 度 33 分 90.306 秒
      - label: Xing's solar eclipse of 1596
        source: WYG 049-4a
        variant: datong
        inputs: {year: 1596, lunation: 10, phase: new}
        printed:
          入盈縮曆: 92.282508 日
          初限: 92.282508 日

  - id: shoushi.2.15
    kind: procedure
    folio: 036-11a
    title: Another method, by the table
    text: <又術>：置入限分，以其日盈縮分乘之， // 萬約爲分，以加其下盈縮積， // 萬約爲度，不滿爲分秒，亦得所求盈縮差。
    en: Set down the parts into the stretch [beyond the argument's whole days], and multiply them by that day's inequality parts [in the table]. // Reduce the product by ten thousand to make parts, and add them to the accumulated inequality under that day. // Reduce the sum by ten thousand to make *du*; what falls short is parts and seconds. This too gives the inequality sought.
    zh: 列出入限［不足一日］的分数，乘以［表中］当天的盈缩分， // 除以 10000 得分，加到该日下所列的盈缩积上； // 再除以 10000 得度，不足一度的为分、秒，同样得到所求的盈缩差。
    note: |
      The daily table is not in this text, but it survives: Xing prints the Sun's tables in his juan 40 to 42, and the Ming history has them too (WYG Ming shi 034-1a to 1b). The Siku transcriptions leave them blank. The table gives the cubic's value for each whole day and the step to the next, and the edition computes it so. Reading it along a straight line differs from the cubic by less than 0.0001 *du*.

      **Where the cubic comes from.** The Ming history preserves the derivation, by "summoning the differences" 招差 (WYG Ming shi 033-1a to 3a). Cut the winter stretch into six spans of 14.82 days, and take the Sun's lead at the end of each. Divide each lead by its days, which lowers the degree by one, and take differences, all in ten-thousandths of a *du*:

      | Span | Mean daily gain | First difference | Second difference |
      |--:|--:|--:|--:|
      | 1 | 476.25 | 38.45 | 1.38 |
      | 2 | 437.80 | 39.83 | 1.38 |
      | 3 | 397.97 | 41.21 | 1.38 |
      | 4 | 356.76 | 42.59 | 1.38 |
      | 5 | 314.17 | 43.97 | |
      | 6 | 270.20 | | |

      The second differences are constant, so the gain is a quadratic in the days and the lead a cubic. Step back one span to day 0, where the first difference would be 38.45 − 1.38 = 37.07, and the coefficients follow:

          fixed difference = 476.25 + 37.07 = 513.32
          plane difference = (37.07 − 0.69) / 14.82 ≈ 2.46
          solid difference = 0.69 / 14.82² ≈ 0.0031

      Here 0.69 is half the second difference. A cubic has constant third differences, so the whole daily table could then be built by addition alone.

      The history calls the six leads measured. They are too regular for raw observations, and lie very near [[daming.3.2|the Daming's table]].
    figure: sun.three_differences
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-4a to 5b
        variant: datong
        inputs: {year: 1596, lunation: 10, phase: new}
        printed:
          初末限: 92.282508 日
          入限分: 2825.08
          盈縮分: 8.9037
          所得: 2.515366
          盈縮積: 24,001.6224
          盈縮差: 縮 2 度 40 分 4.13 秒

  - id: shoushi.2.16
    kind: table
    folio: 036-11a
    title: Equatorial lodge widths
    text: |-
      <{赤道宿度|widths-of-the-age}>
      角十二度一十分　亢九度二十分　氐十六度三十分　房五度六十分　心六度五十分　尾十九度一十分　箕{十|yuan-widths}度四十分
      右東方七宿，七十九度二十分。
      斗二十五度二十分　牛七度二十分　女十一度三十五分　虛八度九十五分{|太|void-width}　危十五度四十分　室十七度{一十|yuan-widths}分　壁八度六十分
      右北方七宿，九十三度八十分太。
      奎十六度{六十|yuan-widths}分　婁十一度八十分　胃十五度六十分　昴十一度三十分　畢十七度四十分　觜初度五分　參十一度一十分
      右西方七宿，八十三度八十五分。
      井三十三度三十分　鬼二度二十分　柳十三度三十分　星六度三十分　張十七度二十五分　翼十八度七十五分　軫十七度三十分
      右南方七宿，一百八度四十分。
    en: |-
      Horn 12.10 *du*, Neck 9.20, Root 16.30, Chamber 5.60, Heart 6.50, Tail 19.10, Basket 10.40. These seven eastern lodges: 79.20 *du*.

      Dipper 25.20, Ox 7.20, Maid 11.35, Void 8.9575, Rooftop 15.40, House 17.10, Wall 8.60. These seven northern lodges: 93.8075 *du*.

      Stride 16.60, Bond 11.80, Stomach 15.60, Mane 11.30, Net 17.40, Beak 0.05, Triad 11.10. These seven western lodges: 83.85 *du*.

      Well 33.30, Ghost 2.20, Willow 13.30, Star 6.30, Spread 17.25, Wings 18.75, Axletree 17.30. These seven southern lodges: 108.40 *du*.
    zh: |-
      角 12.10 度，亢 9.20 度，氐 16.30 度，房 5.60 度，心 6.50 度，尾 19.10 度，箕 10.40 度。以上东方七宿共 79.20 度。

      斗 25.20 度，牛 7.20 度，女 11.35 度，虚 8.9575 度，危 15.40 度，室 17.10 度，壁 8.60 度。以上北方七宿共 93.8075 度。

      奎 16.60 度，娄 11.80 度，胃 15.60 度，昴 11.30 度，毕 17.40 度，觜 0.05 度，参 11.10 度。以上西方七宿共 83.85 度。

      井 33.30 度，鬼 2.20 度，柳 13.30 度，星 6.30 度，张 17.25 度，翼 18.75 度，轸 17.30 度。以上南方七宿共 108.40 度。
    note: The lodges were measured afresh for this system, to a twentieth of a *du*, with a new instrument that sighted along two threads in place of a tube (WYG Yuan shi 052-31b and 052-32a). Beak has all but vanished. It is 1 *du* in the Guantian and ½ in the Daming.
    provenance: The base text, with Void emended. It then agrees with WYG 036-11b and 036-12a, and every sum is right.
    apparatus:
      widths-of-the-age:
        kind: variant
        certainty: certain
        evidence: The Yuan history closes the table by saying that these widths were measured with the new instrument, and that the past is to be examined with the widths of its own time (WYG Yuan shi 054-10b). Xing's text lacks this.
      yuan-widths:
        kind: variant
        certainty: certain
        other: 箕一四十、室十七三十、奎十六一十
        evidence: WYG Yuan shi 054-9b to 10a has Basket 1.40, House 17.30 and Stride 16.10. Its own totals need the figures here.
      void-width:
        kind: ocr
        certainty: certain
        evidence: WYG 036-11b has the 太, three quarters of a part, and both the northern total and the circuit need it.

  - id: shoushi.2.17
    kind: procedure
    folio: 036-12b
    title: Finding the Sun's equatorial place at the winter solstice
    text: <推冬至赤道日度>：置中積，以加周應為通積， // 滿{周天分|secular-circuit}去之，不盡，以日周約之為度，不滿，退約為分秒。 // 命起赤道虛宿六度外去之，至不滿宿， // 即所求天正冬至加時日躔赤道宿度及分秒。 // ({|〔闕四十六字〕|lost-backward-rule})
    en: Set down the mean accumulation, and add the circuit offset to make the total accumulation. // Cast out the circuit parts. Reduce what is left by the day circuit to make *du*, and continue the division for the parts and seconds. // Count off from beyond 6 *du* of Void on the equator, casting out the lodges until what you hold does not fill one. // This is the Sun's equatorial lodge and *du*, with parts and seconds, at the time of the opening winter solstice sought. // ([For a year before the epoch, the offset is subtracted instead, and what the circuits leave is taken from a whole circuit. Where lodge widths are known for that age, they are the ones to count by.])
    zh: 列出中积，加上周应，得通积； // 满周天分就减去，剩下的除以日周得度，不足一度的继续除，得分、秒。 // 从赤道虚宿 6 度之外数起，逐宿减去，直到不满一宿， // 就是所求天正冬至时刻太阳所在的赤道宿度和分、秒。 // （［推算历元以前的年份，改为减去周应，去尽周天后，再用周天减去余数；那个时代如有自己的宿度，就按当时的宿度来数。］）
    note: |
      The mean Sun moves a *du* a day, so the days since the epoch are also the *du* that it has run. Counting earlier days as negative does the work of the commentary that the base text has lost. The edition uses the Shoushi's own lodge widths for every age.

      The variants `yuan` and `revised` lengthen the circuit by 0.0001 *du* for each whole century after the epoch, and shorten it before. The other two keep it fixed.
    apparatus:
      secular-circuit:
        kind: variant
        certainty: certain
        evidence: The Yuan history has a note here that changes the circuit by one part in a century (WYG Yuan shi 054-10b and 054-11a). Xing's text lacks it in WYG 036-12b as well. He applies the change in one example for 1599 (WYG 043-1b) and not in another (WYG 051-1b).
      lost-backward-rule:
        kind: lacuna
        certainty: certain
        evidence: The base text has lost a commentary of 46 characters on earlier years, which stands at WYG 036-12b and WYG Yuan shi 054-11a. The translations restate it in brackets.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-1b, 049-11a to 11b
        variant: datong
        inputs: {year: 1596}
        printed:
          中積: 115,051.3875 日
          赤道日度: 箕 5 度 27 分 50 秒
      - label: 1599, with the circuit changed
        source: WYG 043-1a and 043-1b
        variant: yuan
        inputs: {year: 1599}
        printed:
          中積: 116,147.0196 日
          不盡: 310 度 14 分 67 秒
          赤道日度: 箕 5 度 3 分 92 秒
      - label: 1599, with the circuit unchanged
        source: WYG 051-1b
        variant: xing
        inputs: {year: 1599}
        printed:
          赤道日度: 箕 5 度 13 分 46 秒
      - label: 1605, without the secular change
        source: WYG 050-3a
        variant: datong
        inputs: {year: 1605}
        printed:
          赤道日度: 箕 5 度 14 分 0 秒

  - id: shoushi.2.18
    kind: procedure
    folio: 036-12b
    title: Finding the Sun's equatorial place at the four cardinal points
    text: <求四正赤道日度>：置天正冬至加時赤道日度， // 累加象限，滿赤道宿次去之， // 各得春、夏、秋正日所在宿度及分秒。
    en: Set down the Sun's equatorial place at the time of the opening winter solstice, // add the quadrant repeatedly, and cast out the equatorial lodges in order. // This gives the lodge and *du*, with parts and seconds, where the Sun stands at the cardinal points of spring, summer and autumn.
    zh: 列出天正冬至时刻太阳的赤道宿度， // 逐次加上象限，按赤道宿次逐宿减去， // 便依次得到春正、夏正、秋正时太阳所在的宿度和分、秒。
    note: Xing's text has two quadrants and does not say which is meant. The edition takes the sky quadrant, the only one in the Yuan history. Xing's own example takes the year quadrant (WYG 043-7a), which is shorter by 0.004 *du*. The Datong takes these points only [[shoushi.3.32|for the Moon]].

  - id: shoushi.2.19
    kind: procedure
    folio: 036-13a
    title: Finding the accumulated equatorial arcs after the four cardinal points
    text: <求四正赤道宿積度>：置四正赤道宿全度，以四正赤道日度及分減之，餘為距後度。 // 以赤道宿度累加之，各得四正後赤道宿積度及分。
    en: Set down the whole equatorial width of the lodge of each cardinal point, and subtract the Sun's equatorial *du* and parts at that point; the rest is the distance to the next lodge. // Add the equatorial lodge widths to it one after another, to get the accumulated equatorial arc of each lodge after the cardinal point, in *du* and parts.
    zh: 列出四正各自所在之宿的赤道全度，减去该正太阳入宿的赤道度数及分，所余是距后度。 // 依次累加以后各宿的赤道宿度，就得到四正之后各宿的赤道积度及分。
    note: Each arc reaches to the *eastern* end of its lodge, and the count starts again at every solstice and equinox.

  - id: shoushi.2.20
    kind: table
    folio: 036-13a
    title: Rates of ecliptic and equator
    text: <{黃赤道率|illegible-rates}>
    en: "[The table pairs arcs of the ecliptic and the equator, counted from a solstice. Counted from an equinox, the two change places. Each arc is followed by its rate, the step to the next row. The accumulated difference is the sagitta of the ecliptic arc.]"
    zh: ［表中把从至点算起的黄道弧与赤道弧一一对应；从分点算起时，两者互换。每个积度之后是它的度率，即到下一行的增量。积差是黄道弧的矢。］
    note: |
      **Arc and sagitta** 弧矢. The table was computed without trigonometry, and Xing shows how (WYG 069-1a to 6a). Take π as 3, so that the sky's diameter $d$ is 121.75 *du* and its radius $r$ is 60.875. An arc $a$ from the solstice has a half chord $c$ and a sagitta $v$, which are linked by one exact rule and one approximate one:

          c² = v(d − v)
          a ≈ c + v²/d

      Eliminating $c$ leaves a quartic, which was solved digit by digit. For $a = 1$ it gives $v = 0.0082$, the table's first sagitta.

          v⁴ + (d² − 2a d) v² − d³ v + a² d² = 0

      Now project the Sun on the plane of the equator. The half chord is parallel to that plane and keeps its length. The rest of the radius, $r − v$, shrinks in the ratio 56.0268 to 60.875, which belongs to an obliquity of 24 *du*. Scale the resulting right triangle up until its hypotenuse is $r$ again. That gives a half chord and a sagitta on the equator, and the second rule turns them back into an arc: 1.0865 *du* for the first *du* of the ecliptic.

      The projection is exact, but the rule for the arc is not, and the table is out by up to a quarter of a *du*. [[shoushi.2.21|The next passage]] plots it against the sphere. [[shoushi.4.8|A supplement]] runs the method for any arc, and goes on to the Sun's declination.
    figure: sun.arc_and_sagitta
    provenance: This table replaces one that is illegible in the base text and blank in WYG 036-13a to 19a. It is the Yuan history's, as the Daizhige transcription gives it, with three cells emended. The Chinese numerals are written out from the figures, and compared with that transcription. The last column gives the rejected readings of WYG Yuan shi 054-11b to 17b. Recomputing by arc and sagitta confirms every row to within 0.001 *du*.
    cells: |-
      積度(至後黃道、分後赤道) | 度率 | 積度(至後赤道、分後黃道) | 度率 | 積差 | 差率
      初 | 一 | | 一(〇八六五) | | 八十二秒
      一 | 一 | 一(〇八六五) | 一(〇八六三) | 八十二秒 | 二分(四六)
      二 | 一 | 二(一七二八) | 一(〇八六〇) | 三分(二八) | 四分(一一)
      三 | 一 | 三(二五八八) | 一(〇八五七) | 七分(三九) | 五分(七六)
      四 | 一 | 四(三四四五) | 一(〇八四九) | 十三分(一五) | 七分(四一)
      五 | 一 | 五(四二九四) | 一(〇八四三) | 二十分(五六) | 九分(〇七)
      六 | 一 | 六(五一三七) | 一(〇八三三) | 二十九分({六三|corrected-rates}) | 十分({七三|corrected-rates})
      七 | 一 | 七(五九七〇) | 一(〇八二三) | 四十分(三六) | 十二分(四〇)
      八 | 一 | 八(六七九三) | 一(〇八一二) | 五十二分(七六) | 十四分(〇八)
      九 | 一 | 九(七六〇五) | 一(〇八〇一) | 六十六分(八四) | 十五分(七六)
      十 | 一 | 十(八四〇六) | 一(〇七八六) | 八十二分(六〇) | 十七分(四五)
      十一 | 一 | 十一(九一九二) | 一(〇七七二) | 一(〇〇〇五) | 十九分(一六)
      十二 | 一 | 十二(九九六四) | 一(〇七五五) | 一(一九二一) | 二十分(八七)
      十三 | 一 | 十四(〇七一九) | 一(〇七四〇) | 一(四〇〇八) | 二十二分(五八)
      十四 | 一 | 十五(一四五九) | 一(〇七二〇) | 一(六二六六) | 二十四分(三〇)
      十五 | 一 | 十六(二一七九) | 一(〇七〇四) | 一({八六九六|corrected-rates}) | 二十六分(〇五)
      十六 | 一 | 十七(二八八三) | 一(〇六八四) | 二({一三〇一|corrected-rates}) | 二十七分(七九)
      十七 | 一 | 十八(三五六七) | 一(〇六六三) | 二(四〇八〇) | 二十九分(五五)
      十八 | 一 | 十九(四二三〇) | 一(〇六四二) | 二(七〇三五) | 三十一分({三〇|corrected-rates})
      十九 | 一 | 二十(四八七二) | 一(〇六二二) | 三(〇一六五) | 三十三分(〇七)
      二十 | 一 | 二十一(五四九四) | 一(〇五九九) | 三(三四七二) | 三十四分(八五)
      二十一 | 一 | 二十二(六〇九三) | 一(〇五七五) | 三(六九五七) | 三十六分(六三)
      二十二 | 一 | 二十三(六六六八) | 一(〇五五四) | 四(〇六二〇) | 三十八分(四二)
      二十三 | 一 | 二十四(七二二二) | 一(〇五三〇) | 四(四四六二) | 四十分(二〇)
      二十四 | 一 | 二十五(七七五二) | 一(〇五〇六) | 四(八四八二) | 四十二分
      二十五 | 一 | 二十六(八二五八) | 一(〇四八二) | 五(二六八二) | 四十三分(七九)
      二十六 | 一 | 二十七(八七四〇) | 一(〇四五六) | 五(七〇六一) | 四十五分(五九)
      二十七 | 一 | 二十八(九一九六) | 一(〇四三二) | 六(一六二〇) | 四十七分(三八)
      二十八 | 一 | 二十九(九六二八) | 一(〇四〇八) | 六(六三五八) | 四十九分(一七)
      二十九 | 一 | 三十一({〇〇三六|corrected-rates}) | 一(〇三八二) | 七(一二七五) | 五十分(九五)
      三十 | 一 | 三十二(〇四一八) | 一(〇三五五) | 七(六三七〇) | 五十二分({七三|corrected-rates})
      三十一 | 一 | 三十三(〇七七三) | 一({〇三三二|corrected-rates}) | 八(一六四三) | 五十四分(五〇)
      三十二 | 一 | 三十四(一一〇五) | 一(〇三〇六) | 八(七〇九三) | 五十六分(二六)
      三十三 | 一 | 三十五(一四一一) | 一(〇二八〇) | 九(二七一九) | 五十八分({〇|〇一|short-rate})
      三十四 | 一 | 三十六(一六九一) | 一(〇二五四) | 九(八五二〇) | 五十九分(七四)
      三十五 | 一 | 三十七(一九四五) | 一(〇二二九) | 十(四四九四) | 六十一分(四五)
      三十六 | 一 | 三十八(二一七四) | 一(〇二〇三) | {十一|corrected-rates}(〇六三九) | 六十三分(一四)
      三十七 | 一 | 三十九(二三七七) | 一(〇一七七) | 十一(六九五三) | 六十四分(八一)
      三十八 | 一 | 四十(二五五四) | 一(〇一五二) | 十二(三四三四) | 六十六分(四七)
      三十九 | 一 | 四十一(二七〇六) | 一(〇一二六) | 十三(〇〇八一) | 六十八分(〇八)
      四十 | 一 | 四十二(二八三二) | 一({〇一〇二|corrected-rates}) | 十三(六八八九) | 六十九分(六七)
      四十一 | 一 | 四十三(二九三四) | 一(〇〇七五) | 十四(三八五六) | 七十一分(二四)
      四十二 | 一 | 四十四(三〇〇九) | 一(〇〇四九) | 十五(〇九八〇) | 七十二分(七六)
      四十三 | 一 | 四十五(三〇五八) | 一(〇〇二七) | 十五(八二五六) | 七十四分(二六)
      四十四 | 一 | 四十六(三〇八五) | 一(〇〇〇〇) | 十六({五六八二|corrected-rates}) | 七十五分({七一|corrected-rates})
      四十五 | 一 | 四十七(三〇八五) | (九九七四) | 十七(三二五三) | 七十七分({一二|corrected-rates})
      四十六 | 一 | 四十八(三〇五九) | (九九五一) | 十八(〇九六五) | 七十八分(五〇)
      四十七 | 一 | 四十九(三〇一〇) | (九九二五) | 十八(八八一五) | 七十九分(八四)
      四十八 | 一 | 五十(二九三五) | (九九〇一) | 十九(六七九九) | 八十一分(一二)
      四十九 | 一 | 五十一(二八三六) | (九八七六) | 二十(四九一一) | 八十二分(三七)
      五十 | 一 | 五十二(二七一二) | (九八五一) | 二十一(三一四八) | 八十三分(五七)
      五十一 | 一 | 五十三(二五六三) | (九八二七) | 二十二(一五〇五) | 八十四分(七二)
      五十二 | 一 | 五十四(二三九〇) | (九八〇三) | 二十二(九九七七) | 八十五分(八三)
      五十三 | 一 | 五十五(二一九三) | (九七八〇) | 二十三(八五六〇) | 八十六分(八八)
      五十四 | 一 | 五十六(一九七三) | (九七五五) | 二十四(七二四八) | 八十七分(八九)
      五十五 | 一 | 五十七(一七二八) | (九七三一) | 二十五(六〇三七) | 八十八分(八五)
      五十六 | 一 | 五十八(一四五九) | (九七〇八) | 二十六(四九二二) | 八十九分(七七)
      五十七 | 一 | 五十九(一一六七) | (九六八五) | 二十七(三八九九) | 九十分(六三)
      五十八 | 一 | 六十(〇八五二) | (九六六一) | 二十八(二九六二) | 九十一分(四四)
      五十九 | 一 | 六十一(〇五一三) | (九六三九) | 二十九(二一〇六) | 九十二分(二二)
      六十 | 一 | 六十二(〇一五二) | (九六一六) | 三十(一三二八) | 九十二分(九四)
      六十一 | 一 | 六十二(九七六八) | (九五九四) | 三十一(〇六二二) | 九十三分(六一)
      六十二 | 一 | 六十三(九三六二) | ({九五七二|corrected-rates}) | 三十一(九九八三) | 九十四分(二六)
      六十三 | 一 | 六十四({八九三四|corrected-rates}) | (九五五一) | 三十二(九四〇九) | 九十四分({八五|corrected-rates})
      六十四 | 一 | 六十五(八四八五) | (九五二九) | 三十三(八八九四) | 九十五分(三八)
      六十五 | 一 | 六十六(八〇一四) | (九五〇九) | 三十四(八四三二) | 九十五分(九〇)
      六十六 | 一 | 六十七(七五二三) | (九四八七) | 三十五(八〇二二) | 九十六分(三八)
      六十七 | 一 | 六十八(七〇一〇) | (九四七〇) | 三十六(七六六〇) | 九十六分(八一)
      六十八 | 一 | 六十九(六四八〇) | (九四五〇) | 三十七(七三四一) | 九十七分(一九)
      六十九 | 一 | 七十(五九三〇) | (九四二七) | 三十八(七〇六〇) | 九十七分(五六)
      七十 | 一 | 七十一(五三五七) | (九四一二) | 三十九(六八一六) | 九十七分(八九)
      七十一 | 一 | 七十二(四七六九) | (九三九二) | 四十(六六〇五) | 九十八分(一八)
      七十二 | 一 | 七十三(四一六一) | (九三八五) | 四十一(六四二三) | 九十八分(四五)
      七十三 | 一 | 七十四(三五四六) | (九三五三) | 四十二(六二六八) | 九十八分(六八)
      七十四 | 一 | 七十五(二八九九) | (九三四三) | 四十三(六一三六) | 九十八分({九一|corrected-rates})
      七十五 | 一 | 七十六(二二四二) | (九三二九) | 四十四(六〇二七) | 九十九分(一〇)
      七十六 | 一 | 七十七(一五七一) | (九三一五) | 四十五(五九三七) | 九十九分(二五)
      七十七 | 一 | 七十八(〇八八六) | (九三〇四) | 四十六(五八六二) | 九十九分(四〇)
      七十八 | 一 | 七十九(〇一九〇) | (九二八六) | 四十七(五八〇二) | 九十九分(五二)
      七十九 | 一 | 七十九(九四七六) | (九二七五) | 四十八(五七五四) | 九十九分(六二)
      八十 | 一 | 八十(八七五一) | (九二六五) | 四十九(五七一六) | 九十九分(七二)
      八十一 | 一 | 八十一(八〇一六) | (九二五五) | 五十(五六八八) | 九十九分(七九)
      八十二 | 一 | 八十二(七二七一) | (九二四四) | 五十一(五六六七) | 九十九分(八四)
      八十三 | 一 | 八十三(六五一五) | (九二三八) | 五十二(五六五一) | 九十九分(八九)
      八十四 | 一 | 八十四(五七五三) | (九二二八) | 五十三(五六四〇) | 九十九分(九三)
      八十五 | 一 | 八十五(四九八一) | (九二二二) | 五十四(五六三三) | 九十九分(九六)
      八十六 | 一 | 八十六(四二〇三) | (九二一五) | 五十五(五六二九) | 九十九分(九七)
      八十七 | 一 | 八十七(三四一八) | (九二一二) | 五十六(五六二六) | 九十九分(九九)
      八十八 | 一 | 八十八(二六三〇) | (九二一〇) | 五十七(五六二五) | 一
      八十九 | 一 | 八十九(一八四〇) | (九二〇四) | 五十八(五六二五) | 一
      九十 | 一 | 九十(一〇四四) | (九二〇四) | 五十九(五六二五) | 一
      九十一 | ({三一|三一二五|last-rate-row}) | 九十一(〇二四八) | (二八七七) | 六十(五六二五) | (三一二五)
      九十一({|三一二五|last-rate-row}) | | 九十一(三一二五) | | 六十(八七五〇) |
    apparatus:
      illegible-rates:
        kind: ocr
        certainty: certain
        evidence: The figures under this heading are too garbled in the base text to transcribe. Enough survives, such as the last sagitta, 60.8750, to show that it was the Yuan history's table.
      corrected-rates:
        kind: modern
        certainty: certain
        other: 三六、七一、六八九六、一三、三一、〇〇六三、三七、〇三三三、十、〇一〇一、五二八六、一七、一三、九五二七、八九四三、五八、六一
        evidence: The modern editors corrected these seventeen cells by the table's own sums and, for all but one, by the copy in the *History of Goryeo* 高麗史, as their notes in the Daizhige transcription say. WYG Yuan shi 054-12a to 16a has the older readings, except in rows 29 and 45.
      short-rate:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG Yuan shi 054-13b has 〇一.
      last-rate-row:
        kind: number
        certainty: likely
        evidence: The transcription ends the first column with a step of 0.31 to "91", and WYG Yuan shi 054-17b with a step of 1 to 92. Ecliptic and equator must end the quadrant together, and the equator's column ends at 91.3125.

  - id: shoushi.2.21
    kind: procedure
    folio: 036-19a
    title: Finding the ecliptic lodge widths
    text: <推黃道宿度>：置四正後赤道宿積度，以其赤道積度減之， // 餘以黃道率乘之，如赤道率而一， // 所得以加黃道積度，為二十八宿黃道積度。 // 以前宿黃道積度減之，為其宿黃道度及分。 // (其秒就近為分。)
    en: Set down a lodge's accumulated equatorial arc after its cardinal point, and subtract the accumulated equatorial arc [of the table's row]. // Multiply the rest by the ecliptic rate, and divide by the equatorial rate. // Add the result to the [row's] accumulated ecliptic arc, to make the accumulated ecliptic arc of each of the 28 lodges. // Subtract the accumulated ecliptic arc of the lodge before, to make the lodge's ecliptic width in *du* and parts. // (Round the seconds to the nearest part.)
    zh: 列出四正之后各宿的赤道积度，减去［表中相应一行的］赤道积度， // 所余乘以黄道率，除以赤道率， // 把所得的数加到［该行的］黄道积度上，就是二十八宿各自的黄道积度。 // 减去前一宿的黄道积度，就是该宿的黄道度数及分。 // （秒数就近进舍为分。）
    note: |
      A straight line between two rows of [[shoushi.2.20|the table]]. Where a cardinal point falls within a lodge, a quadrant must be added before subtracting, as Xing says in his example (WYG 043-9a).

      Widths rounded one by one need not add up to the circuit. The edition leaves Void its odd fraction, and turns the closest roundings the other way until the ring closes. For 1281 this gives [[shoushi.2.22|the printed widths]] to within 0.01 *du*.
    figure: sun.reductions

  - id: shoushi.2.22
    kind: table
    folio: 036-19b
    title: Ecliptic lodge widths
    text: |-
      <黃道宿度>
      角十二度八十七分　亢九度五十六分　{氏|氐|root-name}十六度四十分　房五度四十八分　心六度{三十七|二十七|heart-width}分　尾十七度九十五分　箕九度五十九分
      右東方七宿，七十八度{二十二|一十二|eastern-total}分。
      斗二十三度四十七分　牛六度九十分　女十一度一十二分　虛九度〇分太　危十五度九十五分　室十八度三十二分　壁九度三十四分
      右北方七宿，九十四度一十分太。
      奎十七度八十七分　婁十二度三十六分　胃十五度八十一分　昴十一度〇八分　畢十六度五十分　觜初度〇五分　參十度二十八分
      右西方七宿，八十三度九十五分。
      井三十一度〇三分　鬼二度一十一分　柳十三度　星六度三十一分　張十七度七十九分　翼二十度〇九分　軫十八度七十五分
      右南方七宿，一百九度八分。
    en: |-
      Horn 12.87 *du*, Neck 9.56, Root 16.40, Chamber 5.48, Heart 6.27, Tail 17.95, Basket 9.59. These seven eastern lodges: 78.12 *du*.

      Dipper 23.47, Ox 6.90, Maid 11.12, Void 9.0075, Rooftop 15.95, House 18.32, Wall 9.34. These seven northern lodges: 94.1075 *du*.

      Stride 17.87, Bond 12.36, Stomach 15.81, Mane 11.08, Net 16.50, Beak 0.05, Triad 10.28. These seven western lodges: 83.95 *du*.

      Well 31.03, Ghost 2.11, Willow 13, Star 6.31, Spread 17.79, Wings 20.09, Axletree 18.75. These seven southern lodges: 109.08 *du*.
    zh: |-
      角 12.87 度，亢 9.56 度，氐 16.40 度，房 5.48 度，心 6.27 度，尾 17.95 度，箕 9.59 度。以上东方七宿共 78.12 度。

      斗 23.47 度，牛 6.90 度，女 11.12 度，虚 9.0075 度，危 15.95 度，室 18.32 度，壁 9.34 度。以上北方七宿共 94.1075 度。

      奎 17.87 度，娄 12.36 度，胃 15.81 度，昴 11.08 度，毕 16.50 度，觜 0.05 度，参 10.28 度。以上西方七宿共 83.95 度。

      井 31.03 度，鬼 2.11 度，柳 13 度，星 6.31 度，张 17.79 度，翼 20.09 度，轸 18.75 度。以上南方七宿共 109.08 度。
    provenance: The base text, with Heart and the eastern total emended. It then agrees with WYG Yuan shi 054-18a and 054-18b. The equatorial widths are repeated from [[shoushi.2.16|their own table]].
    apparatus:
      root-name:
        kind: ocr
        certainty: certain
        evidence: The lodge is 氐, as in WYG 036-19b.
      heart-width:
        kind: number
        certainty: certain
        evidence: With 6.37 the ring overruns the circuit by a tenth of a *du*. The rule gives 6.27, as do WYG Yuan shi 054-18a and Xing himself at WYG 039-2b. WYG 036-19b shares the error, so it is older than the OCR.
      eastern-total:
        kind: number
        certainty: certain
        evidence: The total was made to fit the faulty Heart, in WYG 036-19b too. The circuit less the other three totals is 78.12, as in WYG Yuan shi 054-18a.

  - id: shoushi.2.23
    kind: prose
    folio: 036-20b
    title: On the ecliptic lodges
    text: <+黃道宿度說>右黃道宿度，依今曆所測赤道，准冬至歲差所在筭定，以憑推步。 // 若上下考驗，據歲差每移一度， // 依術推變，各得當時宿度。
    en: The ecliptic lodge widths above were computed from the equator as measured for the present system, according to where precession has brought the winter solstice, to serve as the basis of calculation. // To examine earlier or later times, go by the precession, and each time it has moved one *du*, // work out the conversion by the rule, to get the lodge widths of that time.
    zh: 以上黄道宿度，是依据本历实测的赤道宿度，按岁差所至的冬至点位置算定的，用作推算的依据。 // 如果上考过去、下验将来，就依据岁差，每移动一度， // 按本术重新推算换算，便得到各个时代的宿度。
    note: The edition uses the printed widths while the solstice is within a *du* of its place in 1281, that is from 1215 to 1347. For any other year it applies [[shoushi.2.21|the rule for the widths]] to that year's solstice, as Xing does for 1599 (WYG 043-6a to 11b). The variant `datong` alone keeps the printed widths in every year, as the Ming bureau did, to Xing's disgust (WYG 049-19a, 065-11a).

  - id: shoushi.2.24
    kind: procedure
    folio: 036-20b
    title: Finding the Sun's ecliptic place at the winter solstice
    text: <推冬至加時黃道日度>：置天正冬至加時赤道日度，{以其赤道積度減之|solstice-by-table}， // 餘以黃道率乘之，如赤道率而一， // 所得以加黃道積度， // 即所求年天正冬至加時黃道日度及分秒。
    en: Set down the Sun's equatorial *du* at the time of the opening winter solstice, and subtract the accumulated equatorial arc [of the table's row]. // Multiply the rest by the ecliptic rate, and divide by the equatorial rate. // Add the result to the [row's] accumulated ecliptic arc, // and you have the Sun's ecliptic *du*, with parts and seconds, at the time of the winter solstice that opens the year sought.
    zh: 列出天正冬至时刻太阳的赤道度数，减去［表中相应一行的］赤道积度， // 所余乘以黄道率，除以赤道率， // 把所得的数加到［该行的］黄道积度上， // 就是所求年天正冬至时刻太阳的黄道度数和分、秒。
    note: The Sun's *du* into its lodge are also the distance from the solstice back to the start of the lodge, so the table can be entered with them as they stand. The working ends with Xing's own shorter way, for comparison; nothing else in the edition uses it.
    apparatus:
      solstice-by-table:
        kind: variant
        certainty: certain
        evidence: This is the Yuan history's rule (WYG Yuan shi 054-19a), and it stays. Xing prints it but calls its use a mistake of the Datong (WYG 049-11b, 065-10a to 10b). In his own examples he divides by the table's first rate, 1.0865 (WYG 043-2a and 050-3a), which gives about 0.003 *du* less in his time.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-11b
        variant: datong
        inputs: {year: 1596}
        printed:
          赤道日度: 箕 5 度 27 分 50 秒
          餘: 0 度 93 分 5 秒
          黃道率: 1 度 0 分 0 秒
          赤道率: 1 度 8 分 49 秒
          黃道積度: 4 度 0 分 0 秒
          黃道日度: 箕 4 度 85 分 76 秒
      - label: 1599, with the circuit changed
        source: WYG 043-2a
        variant: yuan
        inputs: {year: 1599}
        printed:
          黃道日度 / by the first rate alone: 箕 4 度 63 分 80 秒
      - label: 1599, with the circuit unchanged
        source: WYG 051-1b
        variant: xing
        inputs: {year: 1599}
        printed:
          黃道日度 / by the first rate alone: 箕 4 度 72 分 58 秒
      - label: 1605, without the secular change
        source: WYG 050-3a
        variant: datong
        inputs: {year: 1605}
        printed:
          黃道日度 / by the first rate alone: 箕 4 度 73 分 7.8693 秒

  - id: shoushi.2.25
    kind: procedure
    folio: 036-21a
    title: Finding the Sun's ecliptic place at the four cardinal points
    text: <求四正加時黃道日度>：置所求年冬至日躔黃赤道差，與次年黃赤道差相減， // 餘四而一，所得加象限，為四正定象度。 // 置冬至加時黃道日度，以四正定象度累加之， // 滿黃道宿次去之，各得四正定氣加時黃道宿度及分。
    en: Set down the ecliptic–equator difference of the Sun's place at the winter solstice of the year sought, and take the difference between it and that of the next year. // Divide this by four, and add the result to the quadrant, to make the true quadrant of the four cardinal points. // Set down the Sun's ecliptic place at the time of the winter solstice, add the true quadrant repeatedly, // and cast out the ecliptic lodges in order. This gives the ecliptic lodge, *du* and parts at the time of the true term of each cardinal point.
    zh: 列出所求年冬至太阳位置的黄赤道差，与次年的黄赤道差相减， // 差数除以 4，把所得的数加到象限上，得四正定象度。 // 列出冬至时刻太阳的黄道宿度，逐次加上四正定象度， // 按黄道宿次逐宿减去，便依次得到四正定气时刻太阳的黄道宿度及分。
    note: Here the quadrant must be that of the year, as in Xing's example (WYG 043-2b), for only then do four true quadrants reach next year's solstice. When the solstice is about to slip into the lodge before, the edition measures both differences from the start of that lodge, as [[daming.3.16|the Daming]] directs.
    presets:
      - label: 1599, where Xing shortens the quadrant with the year
        source: WYG 043-2b
        variant: yuan
        inputs: {year: 1599}
        printed:
          定象度: 91.31085 度
        note: His quadrant is 91.31055 du, a quarter of the shortened year. The edition keeps the printed 91.310625.
      - label: Xing's solar eclipse of 1596
        source: WYG 049-11b
        variant: datong
        inputs: {year: 1596}
        printed:
          冬至: 箕 4 度 85 分 76 秒

  - id: shoushi.2.26
    kind: procedure
    folio: 036-21a
    title: Finding the Sun's place at the midnight before dawn at the four cardinal points
    text: <求四正晨前夜半日度>：置四正恒氣日及分秒， // (冬夏二至，盈縮之端，以恒為定。) // 以盈縮差命為日分，盈減縮加之，即為四正定氣日及分。 // 置日下分，以其日行度乘之，如日周而一， // 所得以減四正加時黃道日度， // 各得四正定氣晨前夜半日度及分秒。
    en: Set down the day, parts and seconds of the mean term of each cardinal point. // (The winter and summer solstices are where excess and deficit begin, so there the mean term is the true one.) // Read the inequality as days and parts, and subtract an excess or add a deficit, to make the day and parts of the true term. // Set down the parts beyond the day, multiply by the daily motion for that day, and divide by the day circuit. // Take the result from the Sun's ecliptic place at the time of the cardinal point, // to get its place, with parts and seconds, at the midnight before dawn on the day of each true term.
    zh: 列出四正恒气的日数和分、秒， // （冬至、夏至是盈缩的起点，就以恒气为定气。） // 把盈缩差的度分当作日分，盈则减、缩则加，就是四正定气的日数及分。 // 列出整日以下的分数，乘以当天的行度，除以日周， // 从四正时刻太阳的黄道宿度中减去所得的数， // 就得到四正定气当天晨前夜半太阳的度数和分、秒。
    note: At the equinoxes the inequality is [[shoushi.2.12|the greatest]], 2.4014 *du*. The day's motion is one *du* with the step of [[shoushi.2.15|the daily table]], from 1.051085 *du* at the winter solstice down to 0.951516 at the summer one. The variant `datong` takes the motion for the day of an equinox from [[shoushi.2.33|its own rule]].

  - id: shoushi.2.33
    kind: supplement
    title: The Datong's motion on the day of an equinox
    text: <+大統春秋正行度>
    en: Count the days from each true equinox to the solstice that follows. In spring, the day's motion is 0.999703 *du* if they are 93, and 1 *du* if they are 94. In autumn, it is 1.000505 *du* if they are 88, and 1 *du* if they are 89.
    zh: 分别数出春正、秋正到其后夏至、冬至的相距日数。春正当天的行度，相距 93 日的是 0.999703 度，相距 94 日的是 1 度。秋正当天的行度，相距 88 日的是 1.000505 度，相距 89 日的是 1 度。
    note: The two fractions are the last rows of [[shoushi.2.15|the daily tables]], and a day that lies beyond them is given the mean motion. In his own working for 1599 Xing reads the tables a row earlier, with 0.999703 for 94 days (WYG 043-4b to 5a), and so do the other variants. The choice moves the Sun by less than 0.001 *du*.
    provenance: The Datong's rule (WYG Ming shi 035-13a to 13b), in this edition's words. Xing states it too (WYG 039-4b to 5a), and works it in his Datong example (WYG 043-36a to 37a).

  - id: shoushi.2.27
    kind: procedure
    folio: 036-21b
    title: Finding the Sun's ecliptic place at each midnight after the cardinal points
    text: <求四正後每日晨前夜半黃道日度>：以四正定氣日距後正定氣日，為相距日； // 以四正定氣晨前夜半日度，距後正定氣晨前夜半日度，為相距度。 // 累計相距日之行定度，與相距度相減， // 餘如相距日而一，為日差。 // (相距度多為加，相距度少為減。) // 以加減四正每日行度率，為每日行定度。 // 累加四正晨前夜半黃道日度，滿宿次去之， // 爲每日晨前夜半黃道日度及分秒。
    en: The distance from the day of one cardinal point's true term to that of the next is the days between. // The distance from the Sun's place at the midnight before dawn of the one to its place at the midnight before dawn of the next is the *du* between. // Add up the [tabulated] daily motions of the days between, take the difference between the sum and the *du* between, // and divide it by the days between to make the daily difference. // (It is to be added if the *du* between are more, and subtracted if they are less.) // Apply it to the rate of motion of each day after the cardinal point, to make the true daily motion. // Add these one after another to the Sun's ecliptic place at the midnight before dawn of the cardinal point, and cast out the lodges in order, // to make its ecliptic place, with parts and seconds, at the midnight before dawn of each day.
    zh: 从四正中某一正的定气日到下一正的定气日，是相距日； // 从这一正定气晨前夜半的日度到下一正定气晨前夜半的日度，是相距度。 // 把相距日内［表列］的逐日行度累加起来，与相距度相减， // 差数除以相距日，得日差。 // （相距度较多就是加差，较少就是减差。） // 用它加减四正之后每日的行度率，得每日的行定度。 // 逐日累加到四正晨前夜半太阳的黄道宿度上，按宿次逐宿减去， // 就是每天晨前夜半太阳的黄道度数和分、秒。
    note: |
      The table's days are counted from the moment of a solstice, and the almanac's from midnight, so the tabulated motions do not quite fill a season. The daily difference spreads the gap evenly, and the Sun arrives exactly at the next cardinal point.

      After an equinox the table is read backward: in a season of 94 days, from row 93 down to row 0. The text does not say so, but Xing's working for 1599 does (WYG 043-4b and 043-19b).
    presets:
      - label: The winter of 1599
        source: WYG 043-18b and 043-19b
        variant: yuan
        inputs: {day: 1599-01-27}
        printed:
          相距日: 88 日
          相距度: 90.406060 度
          行積度: 90.400935 度
          日差: 加 0.00005821 度
        note: Xing shortens the stretches and the quadrant with the year, and the edition does not.

  - id: shoushi.2.28
    kind: procedure
    folio: 036-22a
    title: Finding the Sun's ecliptic place at each noon
    text: <求每日午中黃道日度>：置其日行定度，半之，以加其日晨前夜半黃道日度， // 得午中黃道日度及分秒。
    en: Set down that day's true daily motion, halve it, and add it to the Sun's ecliptic place at the midnight before that day's dawn, // to get its ecliptic place at noon, with parts and seconds.
    zh: 列出当天的行定度，取一半，加到当天晨前夜半太阳的黄道宿度上， // 就得到午中太阳的黄道度数和分、秒。

  - id: shoushi.2.29
    kind: procedure
    folio: 036-22a
    title: Finding the accumulated ecliptic arc at each noon
    text: <求每日午中黃道積度>：以二至加時黃道日度，距所求日午中黃道日度， // 爲二至後黃道積度及分秒。
    en: The distance from the Sun's ecliptic place at the time of either solstice to its ecliptic place at noon on the day sought // is the accumulated ecliptic arc after the solstice, with parts and seconds.
    zh: 从冬至或夏至时刻太阳的黄道位置，到所求日午中太阳的黄道位置， // 其间的距离就是二至后的黄道积度和分、秒。

  - id: shoushi.2.30
    kind: procedure
    folio: 036-22b
    title: Finding the Sun's equatorial place at each noon
    text: <求每日午中赤道日度>：置所求日午中黃道積度，滿象限去之，餘爲分後。 // 內減黃道積度，以赤道率乘之，如黃道率而一， // 所得以加赤道積度及所去象限，爲所求赤道積度及分秒。 // 以二至赤道日度加而命之，卽每日午中赤道日度及分秒。
    en: Set down the accumulated ecliptic arc at noon on the day sought. If it fills the quadrant, cast that out, and the rest counts from the equinox. // Subtract the accumulated ecliptic arc [of the table's row], multiply by the equatorial rate, and divide by the ecliptic rate. // Add the result to the [row's] accumulated equatorial arc and to any quadrant cast out, to make the accumulated equatorial arc sought, with parts and seconds. // Add the Sun's equatorial place at the solstice and count off, and you have its equatorial place at noon on each day, with parts and seconds.
    zh: 列出所求日午中的黄道积度，满象限就减去，所余算作春分或秋分之后的度数。 // 从中减去［表中相应一行的］黄道积度，乘以赤道率，除以黄道率， // 把所得的数加上［该行的］赤道积度和先前减去的象限，就是所求的赤道积度和分、秒。 // 加上冬至或夏至太阳的赤道宿度，按宿次命名，就是每天午中太阳的赤道度数和分、秒。
    note: "[[shoushi.2.20|The table]] is read the other way, from ecliptic to equator. The result, a right ascension, is what the chapter on the culminating stars needs."

  - id: shoushi.2.31
    kind: table
    folio: 036-22b
    title: The boundaries of the twelve stations on the ecliptic
    text: |-
      <黃道十二次宿度>
      危十二度六十四分九十一秒，入娵訾之次，辰在亥。
      奎一度七十三分{六十三|stride-station}秒，入降婁之次，辰在戌。
      胃三度七十四分五十六秒，入大梁之次，辰在酉。
      畢六度八十八分五秒，入實沈之次，辰在申。
      井八度三十四分九十四秒，入鶉首之次，辰在未。
      柳三度八十六分八十秒，入鶉火之次，辰在午。
      張十五度二十六分六秒，入鶉尾之次，辰在巳。
      軫十度七分九十七秒，入壽星之次，辰在辰。
      氐{二度二十四|一度一十四|great-fire-station}分五十二秒，入大火之次，辰在卯。
      尾三度一分一十五秒，入析木之次，辰在寅。
      斗{二|三|star-record-station}度七十六分八十五秒，入星紀之次，辰在丑。
      女二度六分三十八秒，入玄枵之次，辰在子。
    en: At Rooftop 12.6491 *du* the Sun enters the station Juzi, whose branch is *hai*; at Stride 1.7363, Jianglou, *xu*; at Stomach 3.7456, Daliang, *you*; at Net 6.8805, Shichen, *shen*; at Well 8.3494, Quail's Head, *wei*; at Willow 3.8680, Quail's Fire, *wu*; at Spread 15.2606, Quail's Tail, *si*; at Axletree 10.0797, Longevity Star, *chen*; at Root 1.1452, Great Fire, *mao*; at Tail 3.0115, Ximu, *yin*; at Dipper 3.7685, Star Record, *chou*; at Maid 2.0638, Xuanxiao, *zi*.
    zh: 太阳到危宿 12.6491 度，进入娵訾之次，辰位在亥；奎宿 1.7363 度，降娄，在戌；胃宿 3.7456 度，大梁，在酉；毕宿 6.8805 度，实沈，在申；井宿 8.3494 度，鹑首，在未；柳宿 3.8680 度，鹑火，在午；张宿 15.2606 度，鹑尾，在巳；轸宿 10.0797 度，寿星，在辰；氐宿 1.1452 度，大火，在卯；尾宿 3.0115 度，析木，在寅；斗宿 3.7685 度，星纪，在丑；女宿 2.0638 度，玄枵，在子。
    note: The stations are equal twelfths of the equator, with the middle of Xuanxiao at 6 *du* into Void (WYG 043-12b and 043-13a). Carried to the ecliptic for 1281, those twelfths give every boundary here to within 0.004 *du*. Where the edition works out the lodges afresh, it [[shoushi.2.34|does the same for the boundaries]]. The variant `datong` keeps the printed ones in every year, as the Ming bureau did (WYG 065-12a).
    provenance: The base text, with two boundaries emended.
    apparatus:
      stride-station:
        kind: variant
        certainty: certain
        other: 六十二
        evidence: The Datong has 1.7362 (WYG Ming shi 035-14b), and the variant `datong` takes it. Recomputing gives 1.7364.
      great-fire-station:
        kind: ocr
        certainty: certain
        evidence: WYG 036-23a, WYG Yuan shi 054-21b and WYG Ming shi 035-15a all have 1.1452, and recomputing gives 1.145.
      star-record-station:
        kind: number
        certainty: certain
        evidence: Xing himself works out 3.7686 (WYG 065-12a), and WYG Ming shi 035-15a has 3.7685. The error is old, for WYG 036-23b and WYG Yuan shi 054-21b both have it.

  - id: shoushi.2.34
    kind: supplement
    title: Finding the boundaries of the stations for another age
    text: <+推黃道十二次宿度>
    en: On the equator each station is a twelfth of the circuit, and the middle of Xuanxiao is 6 *du* into Void. Count off from there to where the station begins, and find its distance along the equator from the winter solstice. Cast out the quadrants, turn the rest into *du* of the ecliptic by [[shoushi.2.20|the table]], and put the quadrants back. Do the same for the start of the lodge that holds the boundary. The difference between the two is the boundary's *du* into that lodge on the ecliptic.
    zh: 在赤道上，每一次占周天的十二分之一，玄枵的正中在虚宿 6 度。由此数到所求之次的起点，求出它沿赤道距冬至的度数。满象限就减去，所余按[[shoushi.2.20|黄赤道率]]化为黄道度，再加回减去的象限。对这个起点所在之宿的初度也照样推算。两数之差，就是该次起点在黄道上入宿的度数。
    note: |-
      The stations are fixed among the lodges of the equator, so on the ecliptic their boundaries change with precession, just as the lodges' widths do. The text [[shoushi.2.23|orders the widths to be reworked]] and says nothing of the boundaries. The edition reworks both together, before 1215 and after 1347, in every variant but `datong`.

      For 1599 this gives eight of Xing's twelve boundaries to about 0.001 *du*. The other four differ by 0.005 to 0.044.
    provenance: The method that Xing works through for 1599 (WYG 043-12b to 16b) and for one boundary of 1281 (WYG 065-11b to 12a), in this edition's words. He casts out quadrants of the year; the edition takes those of the sky, as it does for [[shoushi.2.18|the cardinal points]].
    presets:
      - label: Xing's boundary of Juzi for 1599
        source: WYG 043-15a to 16a
        variant: yuan
        inputs: {year: 1599, station: 娵訾}
        printed:
          黃道積度 / boundary: 68 度 72 分 16 秒
          入次宿度: 危 12 度 80 分 10 秒
        note: Xing lengthens the circuit by 0.0003 du throughout, and cuts his figures short.
      - label: Xing's boundary of Star Record for 1281
        source: WYG 065-11b to 12a
        variant: xing
        inputs: {year: 1281, station: 星紀}
        printed:
          黃道積度 / boundary: 4 度 13 分 67 秒
          入次宿度: 斗 3 度 76 分 86 秒

  - id: shoushi.2.32
    kind: procedure
    folio: 036-23b
    title: Finding the time of entry into the twelve stations
    text: <求入十二次時刻>：各置入次宿度及分秒，以其日晨前夜半日度減之， // 餘以日周乘之為實，以其日行定度為法，實如法而一， // 所得依發斂加時求之，即入次時刻。
    en: Set down each station's boundary, with its parts and seconds, and subtract the Sun's place at the midnight before dawn on that day. // Multiply the rest by the day circuit to make the dividend, take that day's true daily motion as the divisor, and divide. // Treat the result by [[shoushi.1.35|the rule for the time of day]], and you have the double hour and *ke* of entry into the station.
    zh: 分别列出入次的宿度和分、秒，减去当天晨前夜半太阳的度数， // 所余乘以日周，作被除数，以当天的行定度作除数，两数相除， // 把所得的数按发敛加时的方法换算，就是入次的时辰和刻数。
    note: The day meant is the last at whose opening midnight the Sun has not yet crossed the boundary. The boundary is [[shoushi.2.31|the printed one]] in a year that keeps the printed lodges, and is otherwise [[shoushi.2.34|worked out afresh]].
    presets:
      - label: Xing's entry into Juzi in 1599
        source: WYG 043-24a to 25a
        variant: yuan
        inputs: {year: 1599, station: 娵訾}
        printed:
          入次: 壬子 未初三刻
      - label: The same by the Datong, a day earlier
        source: WYG 043-39b
        variant: datong
        inputs: {year: 1599, station: 娵訾}
        printed:
          入次: 辛亥 戌正三刻
