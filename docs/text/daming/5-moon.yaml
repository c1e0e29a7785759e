chinese: 步月離第五
title: The Moon
juan: 22
case: {date: 1187}
diagram: moon.fast_and_slow
intro: |
  The base text of the Revised Daming begins here. This chapter corrects the mean phases for the Moon's uneven pace, decides the day on which each month begins, and finds the Moon among the stars. It closely follows the Jiyuan system of the late Northern Song, with its figures rescaled to a day of 5230 parts.

  The first part makes the calendar. It begins by [[daming.5.16|finding]] the *anomaly*, the time since the Moon was last at its fastest. The [[daming.5.17|lunar table]] turns that into a [[daming.5.18|time correction]], which with the Sun's gives the [[daming.5.19|true phases]]. Conventions then settle the days: a late new moon is [[daming.5.21|postponed]], an early quarter is [[daming.5.22|antedated]], the full moon is [[daming.5.23|kept off the 17th]], and [[daming.5.24|long runs]] of months of one length are broken.

  The second part fixes the [[daming.5.27|Moon at each phase]] from the Sun's place, and fills in every [[daming.5.29|midnight]] and every [[daming.5.32|dusk or dawn]] between. The last part, which the authors found laborious but could not bring themselves to cut, finds [[daming.5.37|where the Moon crosses the ecliptic]] and measures the lodges afresh along its own tilted path, the [[daming.5.40|nine roads]].

  The Gengwu system in *History of the Yuan* 56 repeats this chapter almost word for word, and serves as a witness to its rules. It has slightly different figures of its own for the anomalistic month and the circuit, which the apparatus leaves out.
script:
  - {transmitted: 棵, edited: 朒, evidence: "A slip of the electronic text for the rare character; WYG 022-2b has 朒."}
  - {transmitted: 余, edited: 餘, evidence: "A slip in converting from simplified script; WYG 022-4b and 022-9a have 餘."}
  - {transmitted: 幹, edited: 干, evidence: "A slip in converting from simplified script; WYG 022-5a has 干."}
  - {transmitted: 註, edited: 注, evidence: "A slip in converting from simplified script; the Daizhige transcription has 注, a modern emendation of the 法 at WYG 022-6a."}
  - {transmitted: 硃, edited: 朱, evidence: "A slip in converting from simplified script; WYG 022-10b has 朱."}
  - {transmitted: 沖, edited: 衝, evidence: "A slip in converting from simplified script; WYG 022-10b and 022-11a have 衝."}
  - {transmitted: 准, edited: 準, evidence: "A slip in converting from simplified script; WYG 022-13a has 準."}
  - {transmitted: 雲, edited: 云, evidence: "A slip in converting from simplified script; WYG 022-13a has 云."}
passages:
  - id: daming.5.1
    kind: constant
    folio: 022-1a
    title: Parts in the anomalistic month
    text: <{轉終分|whole-month}>：一十四萬四千一百一十，秒六千六十六。
    en: 144,110 [parts], 6066 seconds.
    zh: 一个近点月为 144110 分，秒 6066。
    note: The Moon's cycle of fast and slow, 27.55461 days. The modern figure is 27.55455.
    apparatus:
      whole-month:
        kind: modern
        certainty: certain
        other: 轉中分
        evidence: WYG 022-1a has 中, “half”. The figure is the whole month, which [[daming.5.16|the rule for the anomaly]] and the Gengwu system (WYG Yuan shi 056-27a) call 轉終分.

  - id: daming.5.2
    kind: constant
    folio: 022-1a
    title: Anomalistic month
    text: <轉終日>：二十七日，餘二千九百，秒六千六十六。
    en: 27 days, remainder 2900, 6066 seconds.
    zh: 27 日，余 2900，秒 6066。

  - id: daming.5.3
    kind: constant
    folio: 022-1b
    title: Half anomalistic month
    text: <轉中日>：一十三日，餘四千六十五，秒三千三十三。
    en: 13 days, remainder 4065, 3033 seconds.
    zh: 13 日，余 4065，秒 3033。

  - id: daming.5.4
    kind: constant
    folio: 022-1b
    title: Monthly difference
    text: <朔差日>：一，餘五千一百四，秒三千九百三十四。
    en: 1 day, remainder 5104, 3934 seconds.
    zh: 1 日，余 5104，秒 3934。
    note: The month less the anomalistic month. Each new moon falls this much later in the cycle than the last.

  - id: daming.5.5
    kind: constant
    folio: 022-1b
    title: Quarter interval
    text: <象策>：七日，餘二千一分，{二十二秒半|quarter-seconds}。
    en: 7 days, remainder 2001 parts, 22½ seconds [in ninetieths].
    zh: 7 日，余 2001 分，22.5 秒［以 90 为分母］。
    apparatus:
      quarter-seconds:
        kind: variant
        certainty: certain
        other: 秒二千五百
        evidence: A quarter of the month is 7 days and 2001¼ parts. The figure was copied from the first chapter, whose seconds are ninetieths, and was not converted to the ten-thousandths of this one. WYG 022-1b agrees with the base text; the Gengwu system converts it (WYG Yuan shi 056-27b). The edition reads ninetieths.

  - id: daming.5.6
    kind: constant
    folio: 022-1b
    title: Seconds denominator for times
    text: <秒母>：一萬。
    en: 10,000 [seconds to the part].
    zh: 一分为 10000 秒。

  - id: daming.5.7
    kind: constant
    folio: 022-1b
    title: First quarter
    text: <上弦>：九十一度，三十一分，四十二秒。
    en: 91 *du*, 31 parts, 42 seconds.
    zh: 上弦时月亮在太阳以东 91 度 31 分 42 秒。
    note: The Moon's distance east of the Sun, a quarter of the circuit of 365.2568 *du*.

  - id: daming.5.8
    kind: constant
    folio: 022-1b
    title: Full moon
    text: <望>：一百八十二度，六十二分，八十四秒。
    en: 182 *du*, 62 parts, 84 seconds.
    zh: 望时月亮在太阳以东 182 度 62 分 84 秒。

  - id: daming.5.9
    kind: constant
    folio: 022-1b
    title: Last quarter
    text: <下弦>：二百七十三度，九十四分，二十六秒。
    en: 273 *du*, 94 parts, 26 seconds.
    zh: 下弦时月亮在太阳以东 273 度 94 分 26 秒。

  - id: daming.5.10
    kind: constant
    folio: 022-1b
    title: The Moon's mean motion
    text: <月平行度>：十三度，三十六分，八十七秒半。
    en: 13 *du*, 36 parts, 87½ seconds [a day].
    zh: 月亮每日平均运行 13 度 36 分 87.5 秒。

  - id: daming.5.11
    kind: constant
    folio: 022-1b
    title: Denominator of parts and seconds
    text: <分、秒母>：一百。
    en: 100 [parts to the *du*, and seconds to the part].
    zh: 一度为 100 分，一分为 100 秒。

  - id: daming.5.12
    kind: constant
    folio: 022-1b
    title: Day 7
    text: <七日>：初數，四千六百四十八。末數，五百八十二。
    en: First number, 4648. Last number, 582.
    zh: 初数 4648，末数 582。
    note: |
      A quarter of the anomalistic month is 6.89 days, so the correction turns part of the way through day 7. The *first number* is the part of the day before the turn, and the *last number* the part after. Days 14, 21 and 28 hold the other three turning points.

  - id: daming.5.13
    kind: constant
    folio: 022-1b
    title: Day 14
    text: <十四日>：初數，四千六十五。末數，一千一百六十五。
    en: First number, 4065. Last number, 1165.
    zh: 初数 4065，末数 1165。

  - id: daming.5.14
    kind: constant
    folio: 022-2a
    title: Day 21
    text: <二十一日>：初數，三千四百八十三。末數，一千七百四十七。
    en: First number, 3483. Last number, 1747.
    zh: 初数 3483，末数 1747。

  - id: daming.5.15
    kind: constant
    folio: 022-2a
    title: Day 28
    text: <二十八日>：初數，二千九百一。{末數，二千三百二十九。|idle-last-number}
    en: First number, 2901. Last number, 2329.
    zh: 初数 2901，末数 2329。
    apparatus:
      idle-last-number:
        kind: variant
        certainty: certain
        evidence: The cycle ends at the first number, so this last number is never used. WYG 022-2a has it; the Gengwu system leaves it out (WYG Yuan shi 056-28b).

  - id: daming.5.16
    kind: procedure
    folio: 022-2a
    title: Finding the anomaly of the mean phases
    text: |-
      <求經朔弦望入轉>
      置天正朔積分，以轉終分及秒去之， // 不盡，{如|divide-word}日法而一，為日，不滿為餘秒， // 即天正十一月經朔入轉日及餘秒。 // 以象策累加之，去命如前，即得弦、望經日加時入轉日及餘秒。 // 徑求次朔入轉。 // (以朔差{加|add-monthly-difference}之。)
    en: Set down the accumulated new-moon parts of the opening month, and cast out the parts in the anomalistic month, with their seconds. // Divide what is left by the day divisor to make days; what falls short is the remainder and seconds. // This is the anomaly of the mean new moon of the opening eleventh month. // Add the quarter interval repeatedly, casting out and counting off as before, to get the anomaly at the moment of each mean quarter and full moon. // The anomaly of the next new moon can also be found directly. // (Add the monthly difference.)
    zh: 列出天正朔积分，满转终分及秒就减去， // 剩下的除以日法，商为日数，不足一日的为余、秒， // 这就是天正十一月经朔的入转日及余、秒。 // 逐次加上象策，照前面的方法减去整周、数出日数，就得到各经弦、经望时刻的入转日及余、秒。 // 下一个朔的入转也可以直接求得。 // （加上朔差即可。）
    note: |
      The anomaly is the time since the superior epoch with whole anomalistic months cast out. The Daming counts it from perigee, where the Moon is fastest; the Guantian counts from apogee, so the two tables are half a cycle apart.
    apparatus:
      divide-word:
        kind: modern
        certainty: likely
        other: 以
        evidence: WYG 022-2a has 以. Modern editors follow the Gengwu system (WYG Yuan shi 056-28b); the sense is the same.
      add-monthly-difference:
        kind: variant
        certainty: certain
        other: 知
        evidence: WYG 022-2b has 知, “know”, which names no operation. The Gengwu system has 加 (WYG Yuan shi 056-28b).

  - id: daming.5.17
    kind: table
    folio: 022-2b
    title: The true motion, accumulated du and time correction
    text: |-
      <轉定分及積度朓{棵|朒}率>
      {表略||table-omitted}
    en: |-
      [For each day from perigee the table gives the Moon's true motion in that day; its accumulated motion, and the tabulated equation or distance from the mean Moon, as the day begins; and the accumulated time correction to the time of a phase, with its rate of change.

      Each figure has the sign with which it is applied: a fast Moon 疾 is ahead and positive, and a late phase 朒 is positive. On days 7, 14 and 21 the rate holds for the first number, and the last rate for the rest of the day.]
    zh: |-
      ［表中自近地点起逐日列出：当日月亮的转定分；当日之初的转积度和迟疾度；朔弦望时刻的朓朒积及其损益率。

      各数按实际加减标出正负：疾为正，迟为负；朒为正，朓为负。七日、十四日、二十一日各分两段，损益率用于初数之内，末率用于当日其余的时间。］
    note: |
      The columns check one another. The mean Moon needs 5230/1337 parts to move a hundredth of a *du*, so each correction is 3.91 times the equation, with the opposite sign. In every row the equation is the nearest hundredth to what the correction implies, so the corrections fix the true motions.
    provenance: |-
      The Daizhige transcription of *History of the Jin* 22. The base text omits the table, and it is blank at WYG 022-2b to 4a. Its columns have no headings, and those printed here are supplied.

      With these figures the edition reproduces most of the eclipse times that the Yuan astronomers computed with this system.
    plot: {x: 0, y: [6], caption: "The time correction through one anomalistic month, in parts. A fast Moon makes the phases early, by up to ten hours."}
    cells: |-
      轉日 | 轉定分 | 轉積度 | 遲疾度 | 損益率 | 朓朒積
      一日 | 一千四百六十八 | 初度 | 疾初 | 益{五百一十三|lunar-cells} | 朓初
      二日 | 一千四百五十七 | 一十四度(六十八) | 疾一度(三十一) | 益四百六十九 | 朓五百一十三
      三日 | 一千四百四十二 | 二十九度({二十五|lunar-cells}) | 疾二度(五十一) | 益四百一十一 | 朓九百八十二
      四日 | 一千四百二十二 | 四十三度(六十七) | 疾三度(五十六) | 益三百三十二 | 朓一千三百九十三
      五日 | 一千三百九十九 | 五十七度(八十九) | 疾四度(四十一) | 益二百四十三 | 朓一千七百二十五
      六日 | 一千三百七十三 | 七十一度(八十八) | 疾五度(三) | 益一百四十一 | 朓一千九百六十八
      七日 | 一千三百四十七 | {八十五|lunar-cells}度(六十一) | 疾五度(三十九) | 初益四十三；末損四 | 朓二千一百九
      八日 | 一千三百二十一 | 九十九度(八) | 疾五度({四十九|lunar-cells}) | 損六十三 | 朓二千一百四十八
      九日 | 一千二百九十五 | 一百一十二度(二十九) | 疾五度({三十三|lunar-cells}) | 損一百六十四 | 朓二千八十五
      十日 | 一千二百七十一 | 一百二十五度(二十四) | 疾四度(九十一) | 損二百五十八 | 朓一千九百二十一
      十一日 | 一千二百四十七 | 一百三十七度(九十五) | 疾四度(二十五) | 損{三百五十二|lunar-cells} | 朓一千六百六十三
      十二日 | 一千二百二十八 | 一百五十度(四十二) | 疾三度(三十五) | 損四百二十七 | 朓一千三百一十一
      十三日 | 一千二百一十四 | 一百六十二度(七十) | 疾二度(二十六) | 損四百八十一 | 朓八百八十四
      十四日 | 一千二百四 | 一百七十四度(八十四) | 疾一度(三) | 初損四百〇三；末益一百一十七 | 朓四百三
      十五日 | 一千二百八 | 一百八十六度(八十八) | 遲空(三十) | 益五百〇五 | 朒一百一十七
      十六日 | 一千二百一十九 | 一百九十八度(九十六) | 遲一度(五十九) | 益四百六十二 | 朒六百二十二
      十七日 | 一千二百三十六 | {二百一十一|lunar-cells}度(十五) | 遲二度({七十七|lunar-cells}) | 益三百九十五 | 朒一千八十四
      十八日 | 一千二百五十八 | 二百二十三度({五十一|lunar-cells}) | 遲三度(七十八) | 益三百〇九 | 朒一千四百七十九
      十九日 | 一千二百八十一 | 二百三十六度(九) | 遲四度(五十七) | 益二百一十九 | 朒一千七百八十八
      二十日 | 一千三百七 | 二百四十八度(九十) | 遲五度(十三) | 益一百一十七 | 朒二千〇七
      二十一日 | 一千三百三十三 | 二百六十一度(九十七) | 遲五度({四十三|lunar-cells}) | 初益二十七；末損一十一 | 朒二千一百二十四
      二十二日 | 一千三百五十九 | 二百七十五度(三十) | 遲五度(四十七) | 損八十六 | 朒{二千一百四十|lunar-cells}
      二十三日 | 一千三百八十四 | 二百八十八度(八十九) | 遲五度(二十五) | 損一百八十四 | 朒{二千五十四|lunar-cells}
      二十四日 | 一千四百八 | 三百二度(七十三) | 遲四度(七十八) | 損二百七十八 | 朒{一千八百七十|lunar-cells}
      二十五日 | 一千四百三十一 | 三百一十六度(八十一) | 遲四度(七) | 損三百六十八 | 朒一千五百九十二
      二十六日 | 一千四百四十九 | 三百三十一度(十二) | 遲三度(十三) | 損四百三十八 | 朒一千二百二十四
      二十七日 | 一千四百六十三 | 三百四十五度({六十一|lunar-cells}) | 遲二度(一) | 損四百九十三 | 朒七百八十六
      二十八日 | 一千四百七十二 | 三百六十度(二十四) | 遲空({七十五|lunar-cells}) | 損二百九十三 | 朒二百九十三
    apparatus:
      table-omitted:
        kind: slip
        certainty: certain
        evidence: “Table omitted” is a remark of the electronic text, and no part of the treatise.
      lunar-cells:
        kind: modern
        certainty: certain
        evidence: Corrected by modern editors from the table's sums and, in most places, the Gengwu system (notes 3 to 17 of the transcription). They report these older readings. Day 1, 512; day 3, 29.51; day 7, 80.61; day 8, 5.19; day 9, 5.32; day 11, 351; day 17, 212.15 and 2.87; day 18, 223.50; day 21, 5.42; days 22 to 24, stray numerals after the correction; day 27, 345.62; day 28, 0.77.

  - id: daming.5.18
    kind: procedure
    folio: 022-4a
    title: Finding the lunar correction of a phase
    text: |-
      <求朔弦望入轉朓{棵|朒}定數>
      置入轉小餘，以其日算外{，||day-and-rate}損益率乘之，如日法而一， // 所得，以損益{|朓朒|correction-named}積為定數。 // 其四七日下{余|餘}，如初數以下， // 初率乘之，初數而一，以損益朓{棵|朒}積為定數。 // 如初數以上，初數減之，餘乘末率，末數而一， // {|〔闕三十五字〕|lunar-correction-clause}便為朓{棵|朒}定數。
    en: Set down the minor remainder of the anomaly, multiply by the rate of change for its day, counting exclusively, and divide by the day divisor. // With the result, decrease or increase the accumulated time correction to make the true time correction. // On the four seventh days [7, 14, 21 and 28], if the remainder is the first number or less, // multiply it by the first rate and divide by the first number; with this, decrease or increase the accumulated time correction to make the true time correction. // If it is more than the first number, take the first number from it, multiply the rest by the last rate, and divide by the last number. // [On days 7 and 21, take this from the first rate, and add what is left to the accumulated time correction to make the true one. On day 14, if the remainder is more than the first number, work it in the same way; the quotient] is itself the true time correction.
    zh: 列出入转的小余，乘以所在那一日（不计起算之日）的损益率，除以日法， // 用所得之数减或加朓朒积，就是定数。 // 在七日、十四日、二十一日、二十八日这四天，余若不超过初数， // 就乘以初率，除以初数，用来减或加朓朒积，得到定数。 // 余若超过初数，就减去初数，剩下的乘以末率，除以末数。 // ［在七日和二十一日，要从初率中减去这个数，把所余加到朓朒积上，得到定数。在十四日，余若超过初数，也照此计算，所得之商］直接就是朓朒定数。
    note: |
      This is linear interpolation, with the turning points as extra nodes. With $r$ the remainder, on an ordinary day

          correction = accumulated time correction
          + rate × r / 5230

      The base text has lost a clause, restated above in brackets. What survives is the ending for day 14, where the correction passes through zero. Used on days 7 and 21 it drops the correction from its greatest value, nearly ten hours, to almost nothing. To see it happen, open the case below that falls late on day 21, and read the clause as transmitted.
    apparatus:
      day-and-rate:
        kind: punctuation
        certainty: certain
        evidence: 其日算外 says which row's rate is meant, as in 其日算外轉定分 in [[daming.5.30|the rule for dawn and dusk]]. It is not a step of its own.
      correction-named:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-4b has 朓朒積.
      lunar-correction-clause:
        kind: lacuna
        certainty: certain
        evidence: The electronic text skips from one 末數而一 to the next, losing the end of the rule for days 7 and 21 and the beginning of that for day 14. The 35 characters stand in WYG 022-4b and the Daizhige transcription, and the Gengwu system has the same rule (WYG Yuan shi 056-31a). “As transmitted” here answers only to the electronic text.
    presets:
      - label: A new moon late on day 21, in 1183

  - id: daming.5.19
    kind: procedure
    folio: 022-4b
    title: Finding the true days of the phases
    text: |-
      <求朔{弦|quarters-in-heading}望定日>
      置經朔、弦、望小餘，朓減朒加入氣入轉朓{棵|朒}定數， // 滿與不足，進退大餘， // 命甲子算外，各得定朔、弦、望日辰及餘。
    en: Set down the minor remainder of the mean new moon, quarter or full moon, and apply the true time corrections for its entry into the term and for its anomaly, subtracting an early one and adding a late one. // If the remainder fills a day or falls short, add one to the major remainder or take one from it. // Count off from *jiazi*, counting exclusively, to get the day name and remainder of each true phase.
    zh: 列出经朔、弦、望的小余，用入气和入转的朓朒定数去改正，朓就减，朒就加； // 满一日或不够减时，大余相应进一或退一。 // 从甲子数起，不计起算之日，就各得定朔、弦、望的日干支和小余。
    note: |2
          true phase = mean phase
          + solar correction + lunar correction

      Both corrections are looked up at the mean time. The text runs on from here under the same heading; the edition gives each of the five rules that follow a passage of its own.
    apparatus:
      quarters-in-heading:
        kind: modern
        certainty: certain
        evidence: WYG 022-4b lacks the character. Modern editors supply it from the rule itself and the Gengwu system (WYG Yuan shi 056-31a).

  - id: daming.5.20
    kind: procedure
    folio: 022-5a
    title: Long, short and leap months
    text: <+月大小及閏月>定朔前{幹|干}名與後{幹|干}名同者，其月大；不同者，其月小。 // 月內無中氣者為閏。
    en: If the day of one true new moon has the same stem as that of the next, the month is long; if not, it is short. // A month with no mid term in it is the leap month.
    zh: 前一个定朔与后一个定朔的天干相同，这个月就是大月；不同，就是小月。 // 月内没有中气的，就是闰月。
    note: |
      There are ten stems, so the same stem returns after 30 days and not after 29. The days meant are those that the almanac prints, so a leap month is judged after [[daming.5.21|postponing]]. The mid terms are mean ones, and whole days are compared. The month with the winter solstice is the eleventh, and a leap month repeats the number before it.

  - id: daming.5.21
    kind: procedure
    folio: 022-5a
    title: Postponing the new moon
    text: <+進朔>視定朔小餘：秋分後，在日法四分之三以上者，進一日。 // 春分後，定朔日出分與春分日出分相減之餘， // 三約之，用減四分之三， // 定朔小餘及此數以上者，亦進一日。 // 或有交，虧初在日入前者，不進之。
    en: Look at the minor remainder of the true new moon. After the autumn equinox, if it is three quarters of the day divisor or more, postpone the new moon by one day. // After the spring equinox, take the difference between the sunrise parts of the new moon's day and those of the equinox, // divide it by three, and take this from the three quarters; // if the minor remainder reaches that figure or more, likewise postpone it by one day. // But if there is an eclipse whose first contact comes before sunset, do not postpone it.
    zh: 看定朔的小余：秋分以后，达到日法四分之三的，朔日推后一天。 // 春分以后，取定朔那天的日出分与春分的日出分之差， // 除以 3，从四分之三中减去； // 定朔小余达到这个数的，也推后一天。 // 如果正逢日食，而初亏在日落之前，就不推后。
    note: |-
      A new moon after 18:00 begins its month a day later, so that the old crescent is not seen at dawn on the last day of the month before. Summer's earlier sunrise makes the limit up to 23 minutes earlier; the edition takes the equinoxes to be the mean ones. An eclipse must fall on the first of the month, and overrides the rule.

      The tabulated Jin calendar bears out postponing in general. It does not postpone the fifth months of 1205 and 1207, which are past the limit by 89 and 37 minutes, and no reason is known.

      Neither refinement decides a month before the fall of the Jin. The eclipse clause does so in 1236 and 1267, and the summer clause in 1239, 1250, 1258 and 1273. Yuk Tung Liu's table of the northern calendar, a modern compilation, goes against the rule in all of these but 1267, so they may not have been applied.

  - id: daming.5.22
    kind: procedure
    folio: 022-5a
    title: Antedating the quarters and full moon
    text: <+退弦望>定弦、望小餘在日出分以下者，退一日。 // 望或有交，虧初在日出前者，小餘雖在日出後，亦退之。
    en: If the minor remainder of a true quarter or full moon is the sunrise parts or less, antedate the phase by one day. // If the full moon is eclipsed and first contact comes before sunrise, antedate it even though its minor remainder falls after sunrise.
    zh: 定弦、望的小余不超过日出分的，记在前一天。 // 望若有月食，而初亏在日出之前，那么小余即使在日出之后，也记在前一天。
    note: |
      The hours before sunrise were felt to belong to the night of the day before. This is why the histories date a lunar eclipse in the small hours to the previous day.

  - id: daming.5.23
    kind: procedure
    folio: 022-5a
    title: A full moon on the 17th
    text: <+十七日望>如十七日望者，又視定朔小餘在四分之三以下之數， // (春分後用減定之數。) // 與定望小餘在日出分以上之數相較之； // 朔少望多者，望不退，而{朔猶進之|seventeenth-day}。 // 望少朔多者，朔不進，而望猶退之。
    en: If the full moon falls on the 17th, look further at how far the minor remainder of the true new moon is below the three quarters // (after the spring equinox, use the reduced figure), // and compare it with how far that of the true full moon is above the sunrise parts. // If the new moon's figure is the smaller, do not antedate the full moon, but postpone the new moon after all. // If the full moon's is the smaller, do not postpone the new moon, but antedate the full moon after all.
    zh: 如果望落在十七日，就再看定朔小余比四分之三少多少， // （春分以后用减定之后的数。） // 同定望小余比日出分多多少相比较。 // 朔的差数小、望的差数大，望就不退，而朔仍然推后一天； // 望的差数小、朔的差数大，朔就不推后，而望仍然记在前一天。
    note: |
      New moon to full moon can take as long as 15.6 days. If the new moon just escapes being postponed and the full moon just escapes being antedated, the full moon lands on the 17th. The rule moves whichever escaped more narrowly.

      The case arises three times in the Jin years 1182–1233. Twice the full moon yields and the months are untouched. In the fourth month of 1191, the rule postpones the new moon by a margin of 13 parts, under four minutes; but the annals show that the month began on the earlier day. Either the Bureau's figures differed from ours by that much, or it did not follow the rule.
    apparatus:
      seventeenth-day:
        kind: variant
        certainty: open
        evidence: The words are sound, in WYG 022-5b and in the Gengwu system (WYG Yuan shi 056-32a), and the edition follows them. Whether they were obeyed is open. The annals begin the fourth month of 1191 on 戊寅 (WYG 009-14b), where the rule gives 己卯. The switch leaves every such new moon in place and antedates the full moon, which fits that month and rests on nothing else.
    presets:
      - label: The fourth month of 1191

  - id: daming.5.24
    kind: procedure
    folio: 022-5b
    title: No more than three long or two short months
    text: <+三大二小>(日月之行，有盈有縮，遲疾加減之數，或有四大三小； // 若隨常理，當察其時早晚， // 隨所近而進退之，使不過{三大二小|longest-runs}。)
    en: (The Sun and Moon run now in excess and now in deficit, and the additions and subtractions for slow and fast may give four long or three short months together. // If you would follow the usual practice, examine how early or late in the day the new moons come, // and move whichever is nearest [to its limit] a day later or earlier, so that there are no more than three long or two short.)
    zh: （日月的运行有盈有缩，经过迟疾的加减，有时会连续出现四个大月或三个小月。 // 如果要依从常规，就应当看各朔时刻的早晚， // 把最接近［界限］的那个提前或推后，使连大月不超过三个，连小月不超过两个。）
    note: |
      Only the new moons at the two ends of a run can move, since moving one inside it would make a month of 28 or 31 days. The edition moves the one that is nearer to its [[daming.5.21|limit for postponing]], and never one that an eclipse holds in place. The text leaves the adjustment to discretion; the edition always makes it. It is not needed in the Jin years, and its first use is in 1248.
    apparatus:
      longest-runs:
        kind: variant
        certainty: certain
        other: 四大三小
        evidence: The Gengwu system ends with “no more than four long or three short” (WYG Yuan shi 056-32a), which would leave the runs just named unbroken. WYG 022-5b agrees with the base text.
    presets:
      - label: Its first use, in 1248

  - id: daming.5.25
    kind: procedure
    folio: 022-5b
    title: Finding the mean accumulation at a true phase
    text: |-
      <求定朔弦望中積>
      置定朔、弦、望{大小餘|days-and-remainder}與經朔、弦、望大小餘相減之餘， // 以加減經朔、弦、望入氣{日餘|entry-remainder}， // (經朔、弦、望少即加之，多即減之。) // 即為定朔、弦、望入氣。 // 以加其氣中積，即為定朔、弦、望中積。 // (其餘以日法退除為分秒。)
    en: Set down the difference between the major and minor remainders of the true phase and those of the mean phase. // Add it to the mean phase's entry into its term, or subtract it // (add if the mean phase is the earlier, and subtract if it is the later), // to make the true phase's entry into its term. // Add this to the term's mean accumulation, to make the mean accumulation of the true new moon, quarter or full moon. // (Continue the division, by the day divisor, to turn the remainder into parts and seconds.)
    zh: 列出定朔、弦、望的大小余与经朔、弦、望的大小余之差， // 用它加减经朔、弦、望的入气日及余， // （经朔、弦、望较早就加，较晚就减。） // 便是定朔、弦、望的入气。 // 再加上该气的中积，就是定朔、弦、望的中积。 // （其中的余用日法继续除出分、秒。）
    note: |
      The mean accumulation is the days since the winter solstice. The mean Sun moves a *du* a day, so it is also the mean Sun's distance from the solstice point.
    apparatus:
      days-and-remainder:
        kind: variant
        certainty: certain
        other: 小餘
        evidence: The Gengwu system compares the minor remainders alone (WYG Yuan shi 056-32a), which fails when the true phase falls on another day. WYG 022-5b agrees with the base text.
      entry-remainder:
        kind: modern
        certainty: certain
        other: 日
        evidence: WYG 022-5b has the days alone. Modern editors supply the remainder from the Gengwu system (WYG Yuan shi 056-32a).

  - id: daming.5.26
    kind: procedure
    folio: 022-5b
    title: Finding the Sun's place at a true phase
    text: |-
      <求定朔弦望加時日度>
      置定朔、弦、望約餘，以所入氣日損益率乘，(盈縮損益。) // 萬約之，以損益其下盈縮積， // 乃盈加縮減定朔弦望中積； // 又以冬至加時日躔黃道宿度{加之|add-solstice}，依宿次去之， // 即得定朔、弦、望加時日所在度及分秒。 // 又置定朔、弦、望約餘，副置之。 // 以乘其日盈縮之損益率，萬約之， // 應益者盈加縮減，應損者盈減縮加其副， // 滿百為分，分滿百為度， // 以加其日夜半日度，命之，各得其日加時日躔黃道宿次。 // (若先於曆{註|注}定每日夜半日度，{即為妙也|second-way}。)
    en: |-
      Set down the decimal remainder of the true phase, multiply by the rate of change for the day of the term that it has entered (the rate of the excess and deficit), // and divide by 10,000. With this, decrease or increase the accumulated inequality under that day. // Add an excess to the true phase's mean accumulation, or subtract a deficit. // Then add the Sun's *du* in its ecliptic lodge at the winter solstice, and cast out the lodges in order, // to get the Sun's place at the moment of the true phase in *du*, parts and seconds.

      Alternatively, set down the decimal remainder of the true phase, and set down a copy. // Multiply by that day's rate of change of the excess or deficit, and divide by 10,000. // Where the rate is an increase, add it to the copy in excess and subtract it in deficit; where it is a decrease, subtract it in excess and add it in deficit. // Each hundred makes a part, and a hundred parts a *du*. // Add this to the Sun's place at that day's midnight and count off, to get the Sun's ecliptic lodge at the moment of the phase. // (If the Sun's place at every midnight has already been entered in the almanac, this is the neat way.)
    zh: |-
      列出定朔、弦、望的约余，乘以所入之气那一日的损益率，（指盈缩的损益率。） // 除以 10000，用来减或加该日下的盈缩积； // 再在定朔、弦、望的中积上，盈就加，缩就减； // 又加上冬至时刻太阳的黄道宿度，依宿次逐一减去， // 就得到定朔、弦、望时刻太阳所在的度及分、秒。

      另一种算法：列出定朔、弦、望的约余，另存一份。 // 用它乘当日盈缩的损益率，除以 10000； // 该益的，在盈就加到另存的那份上，在缩就减；该损的，在盈就减，在缩就加。 // 满 100 为一分，满 100 分为一度。 // 加上当日夜半的日度，依宿次数去，就各得当日该时刻太阳所在的黄道宿次。 // （如果事先已在历中注出每日夜半的日度，这个办法就很便捷。）
    note: |
      The first way goes from the solstice, and the second from the midnight before. The example works both; they differ by less than a hundredth of a *du*, and the later rules use the first. In the first way the remainder is that of the entry into the term, since the table's days begin at the moment of the term.
    apparatus:
      second-way:
        kind: modern
        certainty: likely
        other: 即為秒也
        evidence: WYG 022-6a has 秒, which gives no sense, and 曆法 for 曆注 just before. Modern editors emend both by the Gengwu system, whose own words are that this method is then the one to use (用此法為凖, WYG Yuan shi 056-33a).
      add-solstice:
        kind: modern
        certainty: certain
        evidence: WYG 022-6a lacks the verb. Modern editors supply it from the Gengwu system (WYG Yuan shi 056-32b).

  - id: daming.5.27
    kind: procedure
    folio: 022-6b
    title: Finding the Moon's place at a true phase
    text: |-
      <求定朔弦望加時月度>
      凡合朔加時日月同度， // 其定朔加時黃道日度，即為定朔加時黃道月度。 // 弦、望各以弦、望度加定弦、望加時黃道{日度|sun-to-add-to}， // 依宿次去之，即得定朔、弦、望加時黃道月度及分秒。
    en: At the moment of conjunction the Sun and Moon share the same *du*, // so the Sun's place on the ecliptic at the true new moon is the Moon's. // For a quarter or full moon, add its *du* to the Sun's place on the ecliptic at the moment of that true phase. // Cast out the lodges in order, to get the Moon's place on the ecliptic at the moment of each true phase, in *du*, parts and seconds.
    zh: 合朔的时刻太阳和月亮在同一度， // 所以定朔时刻的黄道日度，就是定朔时刻的黄道月度。 // 弦、望则把各自的度数加到定弦、望时刻的黄道日度上， // 依宿次逐一减去，就得到定朔、弦、望时刻的黄道月度及分、秒。
    note: |
      A phase is by definition a distance from the Sun, so its time and the Sun's place are enough to fix the Moon four times a month.
    apparatus:
      sun-to-add-to:
        kind: modern
        certainty: certain
        other: 月度
        evidence: WYG 022-6b adds to the Moon's place, which is the thing sought. Modern editors follow the Gengwu system (WYG Yuan shi 056-33a).

  - id: daming.5.28
    kind: procedure
    folio: 022-6b
    title: Finding the anomaly at midnight and noon
    text: |-
      <求夜半午中入轉>
      置經朔入轉，以經朔小餘減之，為經朔夜半入轉。 // 又經朔小餘與半法相減之餘， // 以加減經朔加時{入轉|anomaly-named}， // (經朔少{，如半法|如半法，|less-than}加之；多{，如半法|如半法，|less-than}減之。) // 為經朔午中入轉。 // 若定朔大餘有進退者，亦加減轉{入|日|anomaly-day}， // 否則因經為定。 // 每{月|日|every-day}累加一日，滿終日及餘秒去命如前， // 各得每日夜半、午中入轉。 // (求夜半，因定朔夜半入轉累加之。 // 求午中，因定朔午中入轉累加之。 // 求加時入轉者，如求加時入氣術。)
    en: Set down the anomaly of the mean new moon and take away its minor remainder, to make the anomaly at the midnight before the mean new moon. // Again, take the difference between that minor remainder and the half divisor, // and add it to the anomaly at the moment of the mean new moon or subtract it // (add if the remainder is less than the half divisor, and subtract if it is more), // to make the anomaly at noon on that day. // If the major remainder of the true new moon is a day later or earlier [than the mean one], add or subtract a day of the anomaly likewise; // otherwise the mean figure serves as the true. // For each day add one day, casting out the anomalistic month and counting off as before, // to get the anomaly at every midnight and noon. // (For the midnights, add on from the true new moon's midnight anomaly; // for the noons, from its noon anomaly. // For the anomaly at the moment of a true phase, proceed as for its entry into the term.)
    zh: 列出经朔的入转，减去经朔小余，得经朔那天夜半的入转。 // 又取经朔小余与半法之差， // 去加减经朔时刻的入转， // （经朔小余比半法少就加，比半法多就减。） // 得经朔那天午中的入转。 // 如果定朔的大余［比经朔］有进退，入转的日数也相应加减； // 否则就以经朔的数为定数。 // 以后每天加一日，满转终日及其余、秒就照前面的方法减去并数出日数， // 便各得每日夜半和午中的入转。 // （求夜半，就从定朔夜半的入转累加； // 求午中，就从定朔午中的入转累加。 // 求定朔弦望时刻的入转，照求该时刻入气的方法去算。）
    note: The rules that follow ask for “the day's” true motion without saying which anomaly picks the row. The edition takes the one at noon, the middle of the day, which is the only one that the Guantian and the Jiyuan provide for the purpose; [[daming.5.29|the next rule]] offers the other. The day of a phase is its own, before any postponing or antedating.
    apparatus:
      less-than:
        kind: punctuation
        certainty: certain
        evidence: 少如 and 多如 mean “less than” and “more than”. The base text parts them, so that the half divisor itself seems to be added.
      anomaly-day:
        kind: character
        certainty: likely
        evidence: It is the anomaly's day that changes. The Gengwu system has 轉日 (WYG Yuan shi 056-33b), as has [[guantian.4.34|the Guantian]]. WYG 022-7a agrees with the base text; the editors of the Daizhige transcription make the same change.
      every-day:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-7a has 每日.
      anomaly-named:
        kind: modern
        certainty: certain
        other: 入
        evidence: WYG 022-6b lacks 轉. Modern editors supply it from the Gengwu system (WYG Yuan shi 056-33b).

  - id: daming.5.29
    kind: procedure
    folio: 022-7a
    title: Finding the Moon at the phase and at midnight
    text: |-
      <求加時及夜半月度>
      置{其日入轉|midnight-anomaly}算外轉定分， // 以定朔、弦、望小餘乘之，如日法而一，為加時轉分。 // (分滿百為度。) // 減定朔、弦、望加時月度，為夜半月度。 // 以所得轉定分累加之，即得每日夜半月度。 // (或朔至弦、望，或至後朔，皆可累加之。 // 然近則差少，遠則差多。 // 置所求前後夜半相距月度為行度， // 計其相距入轉積度，與行度相減， // 餘以相距日數除為日差， // 行度多以日差加每日轉定分， // 行度少以日差減每日轉定分， // 然後用之可中。 // 或欲速求，用此數，欲究其故，宜用後術。)
    en: Set down the true motion for that day's anomaly, counting exclusively. // Multiply by the minor remainder of the true new moon, quarter or full moon, and divide by the day divisor to make the motion to the phase. // (A hundred parts make a *du*.) // Take this from the Moon's place at the moment of the true phase, to make its place at midnight. // Add on the true motions one after another, to get the Moon's place at every midnight. // (You may add on from new moon to the quarter, to the full moon, or to the next new moon; // but the error is small over a short span and large over a long one. // So set down the distance between the Moon's places at the two midnights in question as the *du* travelled. // Work out the accumulated motion over the same span, and take the difference from the *du* travelled. // Divide this by the days spanned to make the daily difference. // If the *du* travelled are the more, add the daily difference to each day's true motion; // if they are the less, subtract it. // Used so, the figures will hit the mark. // If you want a quick result, use these numbers; if you want to go to the root of the matter, use the rules that follow.)
    zh: 列出当日入转所在那一日（不计起算之日）的转定分， // 乘以定朔、弦、望的小余，除以日法，得加时转分。 // （满 100 分为一度。） // 从定朔、弦、望时刻的月度中减去它，得夜半月度。 // 再把各日的转定分逐一加上，就得到每日夜半的月度。 // （从朔加到弦、望，或一直加到下一个朔，都可以； // 只是相距近则误差小，相距远则误差大。 // 可列出所求前后两个夜半月度的距离，作为行度； // 算出其间的入转积度，与行度相减， // 所余除以相距的日数，得日差。 // 行度较多，就把日差加到每日的转定分上； // 行度较少，就从每日的转定分中减去日差。 // 这样再用，才能吻合。 // 要想算得快，就用这些数；要想穷究其理，应当用后面的方法。）
    note: |
      The edition takes the commentary's advice: it goes one quarter at a time and shares out the gap, so that the Moon reaches each phase without a jump. This is the Moon that the edition's almanac shows.
    apparatus:
      midnight-anomaly:
        kind: variant
        certainty: open
        evidence: The words are sound, but do not say which anomaly is meant. The edition takes the one at noon. The Daming adds the one at midnight just before this rule (WYG 022-6b to 7a), perhaps for it, and the switch takes that. In the Jin years it moves the Moon by up to 0.6 *du*.

  - id: daming.5.30
    kind: procedure
    folio: 022-7b
    title: Finding the Moon at dawn and dusk
    text: |-
      <求晨昏月度>
      置其日晨分，乘其日算外轉定分， // 日法而一，為晨轉分。 // 用減{|轉|true-motion-named}定分，餘為昏轉分。 // 又以朔、弦、望定小餘{、||stray-pause}乘轉定分，日法而一，為加時分。 // 以減晨、昏轉分，為前；不足，覆減之，為後。 // 乃前加後減加時月度，即晨昏月所在宿度及分秒。
    en: Set down the day's dawn parts, multiply by the true motion for the day, counting exclusively, // and divide by the day divisor to make the motion to dawn. // Take this from the true motion, and the rest is the motion to dusk. // Again, multiply the true minor remainder of the new moon, quarter or full moon by the true motion, and divide by the day divisor to make the motion to the phase. // Take this from the motion to dawn or dusk, and the rest is “ahead”; if it cannot be taken, subtract in reverse, and the rest is “behind”. // Add what is ahead to the Moon's place at the moment of the phase, or subtract what is behind, and you have the Moon's lodge, *du*, parts and seconds at dawn or dusk.
    zh: 列出当日的晨分，乘以所在那一日（不计起算之日）的转定分， // 除以日法，得晨转分； // 从转定分中减去它，所余为昏转分。 // 又用朔、弦、望的定小余乘转定分，除以日法，得加时分。 // 从晨转分或昏转分中减去加时分，所余叫作前；不够减就反过来减，所余叫作后。 // 在加时月度上，前就加，后就减，便是晨、昏时月亮所在的宿度及分、秒。
    note: |2
          Moon at dawn or dusk = Moon at the phase
          + true motion
          × (dawn or dusk − time of the phase)

      This rule and the next two work on the ecliptic. The chapter's [[daming.5.43|last sentence]] applies them to the nine roads as well, and the examples offer both.
    apparatus:
      true-motion-named:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-7b has 轉定分.
      stray-pause:
        kind: punctuation
        certainty: certain
        evidence: The mark for a list parts the verb from its subject.

  - id: daming.5.31
    kind: procedure
    folio: 022-8a
    title: Finding the true stages between the phases
    text: |-
      <求朔弦望晨昏定程>
      各以其朔昏定月，減上弦昏定月，餘為朔後昏定程。 // 以上弦昏定月，減望昏定{|月|dusk-moon}，餘為上弦後昏定程。 // 以望晨定月，減下弦晨定月，餘為望後晨定程。 // 以下弦晨定月，減後朔晨定月，餘為下弦後晨定程。
    en: Take the true Moon at dusk on the day of new moon from that at dusk on the day of first quarter; the rest is the true dusk stage after new moon. // Take the true Moon at dusk at first quarter from that at dusk at full moon; the rest is the true dusk stage after first quarter. // Take the true Moon at dawn at full moon from that at dawn at last quarter; the rest is the true dawn stage after full moon. // Take the true Moon at dawn at last quarter from that at dawn at the next new moon; the rest is the true dawn stage after last quarter.
    zh: 从上弦的昏定月中减去朔的昏定月，所余是朔后的昏定程。 // 从望的昏定月中减去上弦的昏定月，所余是上弦后的昏定程。 // 从下弦的晨定月中减去望的晨定月，所余是望后的晨定程。 // 从下一个朔的晨定月中减去下弦的晨定月，所余是下弦后的晨定程。
    note: |
      A waxing Moon is up at dusk and a waning one at dawn, so the month changes from one to the other at full moon.
    apparatus:
      dusk-moon:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-8a has 昏定月.

  - id: daming.5.32
    kind: procedure
    folio: 022-8a
    title: Finding the adjusted true motion, and the Moon, for each day
    text: |-
      <求每日轉定度>
      累計每程相距日下{轉積度|stage-motions}，與晨昏定程相減， // 餘以相距日數除之，為日差， // (定程多加之，定程少減之。) // 以加減每日轉定分，為轉定度。 // 因朔、弦、望晨昏月，每日累加之，滿宿次去之， // 為每日晨昏月度及分秒。 // (凡注曆：朔日以後注昏月，望後一日注晨月。) // 古曆有九道月度，其數雖繁，亦難削去，具其術如後。
    en: Work out the motion accumulated over the days that a stage spans, [which is the sum of their true motions,] and take the difference between this and the true dawn or dusk stage. // Divide it by the days spanned to make the daily difference. // (Add it if the true stage is the more, and subtract it if the true stage is the less.) // Apply this to each day's true motion, to make the adjusted true motion. // Starting from the Moon at dawn or dusk on the day of the phase, add this on day by day, casting out the lodges as they are filled, // to make the Moon's *du*, parts and seconds at each day's dawn or dusk. // (In writing out the almanac, enter the Moon at dusk from the day of new moon, and the Moon at dawn from the day after full moon.) // The old systems have the Moon's places on the nine roads. The figures are laborious, but it is hard to cut them out, so the rules are given in full below.
    zh: 算出每一程所跨各日累积的转积度，［即这些日子的转定分之和，］与晨昏定程相减， // 所余除以相距的日数，得日差， // （定程较多就加，定程较少就减。） // 用它加减每日的转定分，得转定度。 // 从朔、弦、望那天晨或昏的月度起，逐日累加，满一宿就减去， // 得到每日晨或昏的月度及分、秒。 // （编注历书时，从朔日起记昏时的月度，从望的第二天起记晨时的月度。） // 古历中有九道月度，计算虽然繁琐，却也难以删去，现将其方法详列于后。
    note: The table's motions over a stage do not quite carry the Moon from one phase's place to the next, so the gap is shared equally among the days. What is summed is the column of true motions, which is to take a difference in the column of accumulated motion.
    apparatus:
      stage-motions:
        kind: variant
        certainty: certain
        other: 轉定分
        evidence: Adding up the column of this name would give hundreds of *du* for a stage of about 90. The Jiyuan system names the daily motions (WYG Song shi 079-30b), and the edition computes so. WYG 022-8a and the Gengwu system (WYG Yuan shi 056-35a) agree with the base text.

  - id: daming.5.33
    kind: procedure
    folio: 022-8b
    title: Finding the day of the mean crossing
    text: |-
      <求平交日辰>
      置交終日及餘秒，{以其|word-order}月經朔加時入交泛日及餘秒減之， // 為平交入其月經朔加時後日{|算|day-count}及餘秒。 // 以加其月經朔大小餘，其大餘命甲子算外， // 即平交日辰及餘秒。 // (求次交者，以交終日及餘秒加之，大{余|餘}滿紀法去之，命如前， // 即次平交日辰及餘秒。)
    en: Set down the nodal month, in days, remainder and seconds, and take away the provisional nodal entry at that month's mean new moon. // This makes the count of days, remainder and seconds from the mean new moon to the mean crossing. // Add it to the major and minor remainders of the mean new moon, and count the major remainder off from *jiazi*, counting exclusively. // This is the day name, remainder and seconds of the mean crossing. // (For the next crossing, add the nodal month, cast the cycle divisor out of the major remainder when it is filled, and count off as before. // This gives the day name, remainder and seconds of the next mean crossing.)
    zh: 列出交终日及其余、秒，减去当月经朔时刻的入交泛日及余、秒， // 得到平交在当月经朔之后的日数及余、秒。 // 把它加到当月经朔的大小余上，大余从甲子数起，不计起算之日， // 就是平交的日干支及余、秒。 // （求下一次交，就加上交终日及其余、秒，大余满纪法就减去，照前面的方法数出干支， // 便是下一次平交的日干支及余、秒。）
    note: |
      The crossing is the one at which the Moon goes south of the ecliptic, the modern descending node. The chapter opens on 1187, when it lay near an equinox and the nine roads make most difference.
    apparatus:
      day-count:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-8b has 日算.
      word-order:
        kind: modern
        certainty: certain
        other: 其以
        evidence: WYG 022-8b reverses the two characters. Modern editors follow the Gengwu system (WYG Yuan shi 056-35a).

  - id: daming.5.34
    kind: procedure
    folio: 022-9a
    title: Finding the lunar correction of the mean crossing
    text: |-
      <求平交入轉朓{棵|朒}定數>
      置平交小餘，加其日夜半入轉餘， // 以乘其日損益率，日法而一， // 所得，以損益其下朓朒積，為定數。
    en: Set down the minor remainder of the mean crossing, and add the remainder of the anomaly at that day's midnight. // Multiply by the rate of change for its day, and divide by the day divisor. // With the result, decrease or increase the accumulated time correction under that day, to make the true time correction.
    zh: 列出平交的小余，加上当日夜半入转的余， // 乘以那一日的损益率，除以日法， // 用所得之数减或加该日下的朓朒积，就是定数。
    note: |
      A slow Moon is late at the node just as it is late at a phase. The Sun plays no part. The four seventh days are read as [[daming.5.18|for a phase]].

  - id: daming.5.35
    kind: procedure
    folio: 022-9a
    title: Finding the day of the proper crossing
    text: |-
      <求正交日辰>
      置平交小{余|餘}，以平交入轉朓{棵|朒}定數，朓減朒加之， // 滿與不足，進退日辰， // 即正交日辰及餘秒。 // 與定朔日辰相距，即所在月日。
    en: Set down the minor remainder of the mean crossing, and apply its lunar correction, subtracting an early one and adding a late one. // If the remainder fills a day or falls short, make the day name one day later or earlier. // This is the day name, remainder and seconds of the proper crossing. // Its distance from the day of the true new moon gives the day of the month on which it falls.
    zh: 列出平交的小余，用平交的入转朓朒定数去改正，朓就减，朒就加； // 满一日或不够减时，日干支相应进一或退一， // 就是正交的日干支及余、秒。 // 看它与定朔那天相距几日，就知道它在该月的哪一天。

  - id: daming.5.36
    kind: procedure
    folio: 022-9b
    title: Finding the mean accumulation at the mean new moon
    text: |-
      <求經朔加時中積>
      各以其月經朔加{|時|at-the-moment}入氣日及餘，加其氣中積{|及|and-remainder}餘， // 其日命為度，其餘以日法退除為分秒， // 即其經朔加時中積度及分秒。
    en: Add the days and remainder of the entry into its term, at the moment of that month's mean new moon, to the term's mean accumulation and remainder. // Call the days *du*, and continue the division, by the day divisor, to turn the remainder into parts and seconds. // This is the mean accumulation at the moment of the mean new moon, in *du*, parts and seconds.
    zh: 用当月经朔时刻的入气日及余，加上该气的中积及余； // 把日数当作度数，余用日法继续除出分、秒， // 就是经朔时刻的中积度及分、秒。
    note: |
      This is the mean Sun's distance from the winter solstice point, and at a mean new moon it is the mean Moon's too.
    apparatus:
      at-the-moment:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-9b has 加時.
      and-remainder:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-9b has 中積及餘.

  - id: daming.5.37
    kind: procedure
    folio: 022-9b
    title: Finding the Moon's place on the ecliptic at the proper crossing
    text: |-
      <求正交加時黃道月度>
      置平交入經朔加時後{|日|count-of-days}算及餘秒， // 以日法通日，內餘，進二位， // 如三萬九千一百二十一{分|divide-by}為度，不滿退除為分秒， // 以加其月經朔加時中積， // {然後|then}以冬至加時黃道日度加而命之， // 即{其||stray-pronoun}得其月正交加時月離黃道宿度及分秒。 // 如求次交者，以{交終度|nodal-circuit-named}及秒加而命之，即得所求。
    en: Set down the count of days, remainder and seconds from the mean new moon to the mean crossing. // Turn the days into parts with the day divisor, add in the remainder, and shift the sum up two places [multiplying it by 100]. // Divide by 39,121 to make *du*, and continue the division for the parts and seconds. // Add this to the mean accumulation at that month's mean new moon. // Then add the Sun's place on the ecliptic at the winter solstice and count off, // to get the Moon's lodge, *du*, parts and seconds on the ecliptic at that month's proper crossing. // For the next crossing, add the nodal circuit, with its seconds, and count off, to get what is sought.
    zh: 列出平交在经朔之后的日数及余、秒， // 用日法把日数化成分，并入余，乘以 100， // 除以 39121，得度数，不足一度的继续除出分、秒； // 加到当月经朔时刻的中积上， // 再加上冬至时刻的黄道日度，依宿次数去， // 就得到当月正交时刻月亮的黄道宿度及分、秒。 // 如果要求下一次交，就加上交终度及秒，依宿次数去即可。
    note: |
      The divisor is the time in which the mean Moon moves 100 *du*, since 523,000 / 39,121 = 13.3688. So

          crossing = mean Moon at the new moon
          + mean motion × days to the mean crossing

      No equation is needed: it changes when the Moon reaches the node, but not where the node is. The Guantian [[guantian.4.30|goes wrong]] at this step.
    apparatus:
      count-of-days:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-9b has 日算.
      divide-by:
        kind: variant
        certainty: open
        other: 而一
        evidence: 如 normally calls for 而一, as in the same sum in the chapter on eclipses and in the Jiyuan system (WYG Song shi 079-26a). WYG 022-9b has 分, and the editors of the Daizhige transcription add 而一 after it. The sense is the same.
      stray-pronoun:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-10a has 即得.
      then:
        kind: modern
        certainty: certain
        other: 然
        evidence: WYG 022-9b lacks 後. Modern editors supply it from the Gengwu system (WYG Yuan shi 056-36b).
      nodal-circuit-named:
        kind: modern
        certainty: certain
        other: 受終度
        evidence: WYG 022-10a has 受, which gives no sense. Modern editors take 交 from the Gengwu system, though that adds only half the circuit, 交中度 (WYG Yuan shi 056-36b).

  - id: daming.5.38
    kind: procedure
    folio: 022-10a
    title: Finding the accumulated du of the ecliptic lodges
    text: |-
      <求黃道宿積度>
      置正交時黃道宿全度， // 以正交加時月離黃道宿度及分秒減之，餘為距後度及分秒， // 以黃道宿度累加之，即各得正交後黃道宿積度及分秒。
    en: Set down the whole width of the ecliptic lodge in which the proper crossing falls, // and take away the Moon's *du*, parts and seconds in that lodge at the proper crossing. The rest is the distance to the next lodge. // Add the widths of the ecliptic lodges one after another, to get each lodge's accumulated *du*, parts and seconds on the ecliptic from the proper crossing.
    zh: 列出正交所在黄道宿的全部度数， // 减去正交时刻月亮在该宿中的度及分、秒，所余为距后度及分、秒； // 再把各黄道宿的度数逐一加上，就各得正交以后的黄道宿积度及分、秒。
    note: The difference between the Moon's path and the ecliptic depends on the distance from the crossing. These arcs give that distance for the end of each lodge, so that the lodges can be [[daming.5.40|measured afresh]].

  - id: daming.5.39
    kind: procedure
    folio: 022-10a
    title: Finding the stretch in which each lodge ends
    text: |-
      <求黃道宿積度入初末限>
      置黃道宿積度及分秒，滿交象度及分秒去之， // 如在半交象以下，為初限； // 以上者，以減交象度及分秒，餘為入末限。 // (入交積度交象度並在交會術中。)
    en: Set down the lodge's accumulated *du*, parts and seconds on the ecliptic, and cast out the nodal quadrant. // If what is left is half the nodal quadrant or less, it is the argument in the first stretch; // if more, take it from the nodal quadrant, and the rest is the argument in the last stretch. // (The nodal arc and the nodal quadrant are both in the chapter on eclipses.)
    zh: 列出黄道宿积度及分、秒，满交象度及分、秒就减去。 // 剩下的不超过半交象，就是初限； // 超过的，用交象度及分、秒减去它，所余为入末限。 // （入交积度和交象度都见于交会术。）
    note: |
      The argument is the distance to the nearest of four points: the two crossings, and the two half crossings between them where the Moon is farthest from the ecliptic.

  - id: daming.5.40
    kind: procedure
    folio: 022-10b
    title: Finding the lodges on the Moon's nine roads
    text: |-
      <求月行九道宿度>
      凡月行所交：冬入陰曆，夏入陽曆，月行青道。 // (冬至夏至後，青道半交在春分之宿，當黃道東。 // {立冬|start-of-winter}立夏後，青道半交在立春之宿，當黃道東南。 // 至所{沖|衝}之宿亦如之。) // 冬入陽曆，夏入陰曆，月行白道。 // (冬至夏至後，白道半交在秋分之宿，當黃道西。 // 立冬立夏後，{白道|white-road}半交在立秋之宿，當黃道西北。 // 至所{沖|衝}之宿亦如之。) // 春入陽曆，秋入陰曆，月行{硃|朱}道。 // (春分秋分後，{硃|朱}道半交在夏至之宿，當黃道南。 // 立春立秋後，{硃|朱}道半交在立夏之宿，當黃道西南。 // 至所{沖|衝}之宿亦如之。) // 春入陰曆，秋入陽曆，月行黑道。 // (春分秋分後，黑道半交在冬至之宿{|，|black-road-pause}當黃道北。 // 立春立秋後，黑道半交在立冬之宿，當黃道東北。 // 至所{沖|衝}之宿亦如之。)
      四序離為八節，至陰陽之所交，皆與黃道相會，故月行有九道。 // 各以所入初末限度及分秒，減一百一度， // 餘以所入初末限度及分乘之， // 半而退位為分，分滿百為度， // 命為月道與黃道泛差。 // 凡日以赤道內為陰，外為陽； // 月以黃道內為陰，外為陽。 // 故月行正交，入夏至後宿度內為同名， // 入冬至後宿度內為異名。
      其在同名者，置月行與黃道泛差，九因八約之，為定差， // 半交後，正交前，以差減； // 正交後，半交前，以差加。 // (此加減出入六度，正{，||stray-comma}如黃赤道相交同名之差， // 若較之漸異，則隨交所在，遷變不同也。) // 仍以正交度距秋分度數，乘定差，如象限而一， // 所得為月道與赤道定差。 // 前加者為減，減者為加。
      其{中|在|where-different}異名者，置月行與黃道泛差，七因八約{之|divide-it}，為定差。 // 半交後，{|正交前，|before-true-crossing}以差加； // 正交後，半交前，以差減。 // (此加減出入六度，{異，|正|just-like}如黃道赤道相交異名之差， // 較之漸同，則隨交所{|在|wherever-it-lies}遷變不常。) // 仍以正交度距春分度數，乘定差，如象限而一， // 所得為{月道|road-named}與赤道定差。 // 前加者為減，減者為加。
      各加減黃道宿積度，為九道宿積度。 // 以前宿九道積度減之，為其宿九道度及分。 // (其分就近約{為|round-to}太半少。 // 論春夏秋冬以四時日所在宿度為正。)
    en: |-
      As to the Moon's crossings: if it enters the yin half in winter or the yang half in summer, it travels the green road. // (After the winter and summer solstices, the green road's half crossing is in the lodge of the spring equinox, east of the ecliptic. // After the Start of Winter and the Start of Summer, it is in the lodge of the Start of Spring, southeast of the ecliptic. // The same holds at the opposite lodges.) // If it enters the yang half in winter or the yin half in summer, it travels the white road. // (After the winter and summer solstices, the white road's half crossing is in the lodge of the autumn equinox, west of the ecliptic. // After the Start of Winter and the Start of Summer, it is in the lodge of the Start of Autumn, northwest of the ecliptic. // The same holds at the opposite lodges.) // If it enters the yang half in spring or the yin half in autumn, it travels the vermilion road. // (After the spring and autumn equinoxes, the vermilion road's half crossing is in the lodge of the summer solstice, south of the ecliptic. // After the Start of Spring and the Start of Autumn, it is in the lodge of the Start of Summer, southwest of the ecliptic. // The same holds at the opposite lodges.) // If it enters the yin half in spring or the yang half in autumn, it travels the black road. // (After the spring and autumn equinoxes, the black road's half crossing is in the lodge of the winter solstice, north of the ecliptic. // After the Start of Spring and the Start of Autumn, it is in the lodge of the Start of Winter, northeast of the ecliptic. // The same holds at the opposite lodges.)

      The four seasons divide into eight sections, and where yin and yang cross, all these roads meet the ecliptic; so the Moon has nine roads. // For each lodge, take the *du*, parts and seconds of its argument from 101 *du*, // and multiply the rest by the *du* and parts of that argument. // Halve this and shift it down a place to make parts, a hundred parts making a *du*. // Call it the road's provisional difference from the ecliptic. // For the Sun, inside the equator is yin and outside is yang; // for the Moon, inside the ecliptic is yin and outside is yang. // So if the Moon's proper crossing falls in the lodges after the summer solstice, the two are of the same name; // if in those after the winter solstice, they are of different names.

      If they are of the same name, set down the provisional difference, multiply by 9 and divide by 8 to make the true difference. // After a half crossing and before a proper crossing, subtract it; // after a proper crossing and before a half crossing, add it. // (These corrections are for a path that strays six *du* to either side. They hold exactly when its crossing is that of the ecliptic and the equator, with the same name [that is, at the autumn equinox]. // As the two draw apart, the corrections change according to where the crossing lies.) // Next multiply the true difference by the *du* from the proper crossing to the autumn equinox, and divide by the quadrant. // The result is the road's true difference from the equator. // Where you added before, subtract this; where you subtracted, add it.

      If they are of different names, set down the provisional difference, multiply by 7 and divide by 8 to make the true difference. // After a half crossing and before a proper crossing, add it; // after a proper crossing and before a half crossing, subtract it. // (These corrections are for a path that strays six *du* to either side. They hold exactly when its crossing is that of the ecliptic and the equator, with a different name [that is, at the spring equinox]. // As the two grow more alike, the corrections change according to where the crossing lies.) // Next multiply the true difference by the *du* from the proper crossing to the spring equinox, and divide by the quadrant. // The result is the road's true difference from the equator. // Where you added before, subtract this; where you subtracted, add it.

      Apply both to the lodge's accumulated *du* on the ecliptic, to make its accumulated *du* on the nine roads. // Take away those of the lodge before, and you have the lodge's width on the nine roads, in *du* and parts. // (Round the parts to the nearest three quarters, half or quarter. // Spring, summer, autumn and winter here mean the lodges in which the Sun stands in those seasons.)
    zh: |-
      月亮过交点时，冬季进入阴历、夏季进入阳历的，走青道。 // （冬至、夏至以后，青道的半交在春分点所在的宿，位于黄道之东。 // 立冬、立夏以后，青道的半交在立春点所在的宿，位于黄道东南。 // 与它们正对的宿也是如此。） // 冬季进入阳历、夏季进入阴历的，走白道。 // （冬至、夏至以后，白道的半交在秋分点所在的宿，位于黄道之西。 // 立冬、立夏以后，白道的半交在立秋点所在的宿，位于黄道西北。 // 与它们正对的宿也是如此。） // 春季进入阳历、秋季进入阴历的，走朱道。 // （春分、秋分以后，朱道的半交在夏至点所在的宿，位于黄道之南。 // 立春、立秋以后，朱道的半交在立夏点所在的宿，位于黄道西南。 // 与它们正对的宿也是如此。） // 春季进入阴历、秋季进入阳历的，走黑道。 // （春分、秋分以后，黑道的半交在冬至点所在的宿，位于黄道之北。 // 立春、立秋以后，黑道的半交在立冬点所在的宿，位于黄道东北。 // 与它们正对的宿也是如此。）

      四季分为八节，各道在阴阳交替之处都与黄道相会，所以月亮的运行共有九道。 // 对每一宿，用 101 度减去它所入初限或末限的度及分、秒， // 所余再乘该限的度及分， // 折半后除以 10，得分数，满 100 分为一度， // 称为月道与黄道泛差。 // 太阳以赤道以北为阴、以南为阳； // 月亮以黄道以北为阴、以南为阳。 // 所以月亮的正交落在夏至以后各宿的，叫同名； // 落在冬至以后各宿的，叫异名。

      同名的，列出月道与黄道泛差，乘以 9，除以 8，得定差。 // 在半交之后、正交之前，减这个差； // 在正交之后、半交之前，加这个差。 // （这一加减就月道出入六度而言，正是月道之交与黄赤道之交同名时［即正交在秋分点时］的差； // 两者渐渐相异，差数就随交点所在而变。） // 再用正交距秋分点的度数乘定差，除以象限， // 得月道与赤道定差； // 前面该加的，它就减，前面该减的，它就加。

      异名的，列出月道与黄道泛差，乘以 7，除以 8，得定差。 // 在半交之后、正交之前，加这个差； // 在正交之后、半交之前，减这个差。 // （这一加减就月道出入六度而言，正是月道之交与黄赤道之交异名时［即正交在春分点时］的差； // 两者渐渐相同，差数就随交点所在而变动不定。） // 再用正交距春分点的度数乘定差，除以象限， // 得月道与赤道定差； // 前面该加的，它就减，前面该减的，它就加。

      把两个差都加减到黄道宿积度上，得九道宿积度； // 减去前一宿的九道积度，就是该宿的九道度及分。 // （分数就近取为太、半、少。 // 这里所说的春夏秋冬，以四季太阳所在的宿度为准。）
    note: |
      The Moon's path is tilted six *du* to the ecliptic, and its crossings slide round the sky in under nineteen years. The eight coloured roads are eight positions of that one path, and the ecliptic, the yellow road, is the ninth.

      Lodges are bounded by circles through the pole, so their widths on a path depend on its tilt to the *equator*. When the Moon goes south at the autumn equinox, as the Sun does, the two tilts add up to 30 *du*; when it goes south at the spring equinox they leave only 18. With $x$ the argument and $e$ the crossing's distance from the nearer equinox,

          du on the road = du on the ecliptic
          ± k × x (101 − x) / 2000
          × (1 − e / 91.3109)

      where $k$ is 9/8 for the same name and −7/8 for different names. The last factor is the change of which the two comments speak. With the crossing at an equinox this follows spherical trigonometry to within a quarter of a *du*. With the crossing at a solstice it gives no difference at all, where the true one exceeds two *du*.

      The rounded widths do not make a circuit. The text has no rule to close the ring, and the edition leaves it open. In the 235 months of 1182–1200 they come to between 364¼ and 366¼ *du*, and only 73 months give 365¼. The daily places on the nine roads are counted through these widths.
    apparatus:
      stray-comma:
        kind: punctuation
        certainty: certain
        evidence: 正如, “just like”, is one phrase.
      where-different:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-11b has 其在異名者.
      before-true-crossing:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-11b has 正交前.
      just-like:
        kind: character
        certainty: likely
        evidence: The matching comment above has 正如, as has the Gengwu system here (WYG Yuan shi 056-38a). But 異 is old, and may be meant as a contrast. It stands in WYG 022-11b and the Jiyuan system (WYG Song shi 079-28a).
      wherever-it-lies:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-11b has 所在.
      start-of-winter:
        kind: modern
        certainty: certain
        evidence: WYG 022-10b lacks the term. Modern editors supply it from the matching comments and the Gengwu system (WYG Yuan shi 056-37a).
      white-road:
        kind: variant
        certainty: certain
        other: 日道
        evidence: WYG 022-10b has “the Sun's road”, but the whole comment is on the white road.
      black-road-pause:
        kind: punctuation
        certainty: certain
        evidence: The seven matching clauses have the comma.
      divide-it:
        kind: modern
        certainty: likely
        evidence: WYG 022-11b lacks the character. Modern editors supply it from the matching clauses.
      road-named:
        kind: modern
        certainty: likely
        other: 月行
        evidence: WYG 022-11b has 月行, as has the Jiyuan system (WYG Song shi 079-28a). Modern editors follow the Gengwu system (WYG Yuan shi 056-38b); the sense is the same.
      round-to:
        kind: modern
        certainty: likely
        evidence: WYG 022-12a lacks the character. Modern editors supply it from the Gengwu system (WYG Yuan shi 056-38b).

  - id: daming.5.41
    kind: procedure
    folio: 022-12a
    title: Finding the proper crossing's place on the nine roads
    text: |-
      <求正交加時月離九道宿度>
      以正交加時黃道{日度|crossing-sun-or-moon}及分，減一百一度， // 餘以正交度及分乘之， // 半而退位為分，分滿百為度， // 命為月道與黃道泛差。 // 其在同名者，置月行與黃道泛差{。|，|early-stop}九因八約之，為定差，以加； // 仍以正交度距秋分度數，乘定差，如象限而一， // 所得為月道與赤道定差，以減{，|。|second-case} // 其在異名者，置月行與黃道泛差，七因八約之，為定差，以減； // 仍以正交度距春分度數，乘定差，如象限而一， // 所得為月道與赤道定差，以加。 // 置正交加時黃道月度及分，以二差加減之， // 即為正交加時月離九道宿度及分。
    en: Take the *du* and parts of the proper crossing in its ecliptic lodge from 101 *du*, // and multiply the rest by those same *du* and parts. // Halve this and shift it down a place to make parts, a hundred parts making a *du*. // Call it the road's provisional difference from the ecliptic. // For the same name, set down the provisional difference, multiply by 9 and divide by 8 to make the true difference, which is added; // next multiply the true difference by the *du* from the proper crossing to the autumn equinox and divide by the quadrant, // and the result is the road's true difference from the equator, which is subtracted. // For different names, set down the provisional difference, multiply by 7 and divide by 8 to make the true difference, which is subtracted; // next multiply the true difference by the *du* from the proper crossing to the spring equinox and divide by the quadrant, // and the result is the road's true difference from the equator, which is added. // Set down the Moon's *du* and parts on the ecliptic at the proper crossing and apply both differences. // This is the Moon's lodge, *du* and parts on the nine roads at the moment of the proper crossing.
    zh: 用 101 度减去正交在黄道宿中的度及分， // 所余再乘正交的度及分， // 折半后除以 10，得分数，满 100 分为一度， // 称为月道与黄道泛差。 // 同名的，列出泛差，乘以 9，除以 8，得定差，用来加； // 再用正交距秋分点的度数乘定差，除以象限， // 得月道与赤道定差，用来减。 // 异名的，列出泛差，乘以 7，除以 8，得定差，用来减； // 再用正交距春分点的度数乘定差，除以象限， // 得月道与赤道定差，用来加。 // 列出正交时刻的黄道月度及分，用这两个差加减， // 就是正交时刻月亮在九道上的宿度及分。
    note: |
      The stretch from the start of the lodge up to the crossing is measured again along the road, by [[daming.5.40|the rule for the lodges]].
    apparatus:
      second-case:
        kind: punctuation
        certainty: certain
        evidence: The rule for the same name ends here. With a comma, 以減 seems to govern the next case.
      crossing-sun-or-moon:
        kind: variant
        certainty: open
        other: 月度
        evidence: The text says “the Sun's *du*”, but the chapter finds only the Moon's at the crossing, and the end of this rule corrects 月度. The edition computes with the Moon's. The word stands in WYG 022-12a and in the Gengwu and Jiyuan systems (WYG Yuan shi 056-38b; WYG Song shi 079-28a), so it is probably left over from [[guantian.4.31|the Guantian's older rule]].
      early-stop:
        kind: punctuation
        certainty: certain
        evidence: The sentence runs on, as in the rule for different names.

  - id: daming.5.42
    kind: procedure
    folio: 022-12b
    title: Finding where the Moon is at a true phase
    text: |-
      <求定朔{|弦|quarter-in-heading}望加時月所在度>
      置定朔加時日躔黃道宿次， // 凡合朔加時，月行潛在日下，與太陽同度， // 是為加時月離宿次。 // 各以弦、望度及分秒，加其所當弦、望加時{月|日|sun-at-phase}躔黃道宿度， // 滿宿次去之，命如前， // 各得定朔、弦、望加時月所在黃道宿度及分秒。
    en: Set down the Sun's ecliptic lodge at the moment of the true new moon. // At the moment of conjunction the Moon moves hidden beneath the Sun and shares its *du*, // so that is the Moon's lodge at that moment. // For a quarter or full moon, add its *du*, parts and seconds to the Sun's *du* in its ecliptic lodge at the time. // Cast out the lodges as they are filled and count off as before, // to get the Moon's lodge, *du*, parts and seconds on the ecliptic at the moment of each true phase.
    zh: 列出定朔时刻太阳所在的黄道宿次。 // 合朔的时刻，月亮隐没在太阳之下运行，与太阳同度， // 这就是当时月亮所在的宿次。 // 弦、望则把各自的度及分、秒，加到当时太阳的黄道宿度上， // 满一宿就减去，照前面的方法数出宿次， // 便各得定朔、弦、望时刻月亮所在的黄道宿度及分、秒。
    note: |
      This repeats [[daming.5.27|the earlier rule for the Moon at a phase]]. The rules for the nine roads were taken over as a block from the Jiyuan system, where this is the only statement of it (WYG Song shi 079-29a).
    apparatus:
      quarter-in-heading:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-12b has 定朔弦望.
      sun-at-phase:
        kind: character
        certainty: likely
        evidence: The *du* of the phase must be added to the Sun's place to find the Moon's, and 躔 is the word for the Sun's progress. The Gengwu and Jiyuan systems have 日 (WYG Yuan shi 056-39b; WYG Song shi 079-29a). WYG 022-13a has 月, which asks for the answer as its own starting point and cannot be computed.

  - id: daming.5.43
    kind: procedure
    folio: 022-13a
    title: Finding the Moon's place on the nine roads at a true phase
    text: |-
      <求定朔弦望加時九道月度>
      各以{|定|true-phase-named}朔、弦、望加時月離黃道宿度及分秒，{加|add-lodge-before}前宿正交後黃道積度， // 為定朔、弦、望加時正交後黃道積度。 // 如前求九道積度，以前宿九道積度減之， // 餘為定朔、弦、望加時九道月離宿度及分秒。 // (其合朔加時，若非正交，則日在黃道，月在九道， // 所入宿度，雖多少不同，考其兩極，若應繩{准|準}。 // 故{雲|云}：月行潛在日下，與太陽同度， // 即為加時九道月度。 // 其求晨昏夜半月度，並依前術。)
    en: Add the Moon's *du*, parts and seconds in its ecliptic lodge, at the moment of the true phase, to the accumulated *du* on the ecliptic from the proper crossing to the end of the lodge before. // This makes the phase's accumulated *du* on the ecliptic from the proper crossing. // Find the accumulated *du* on the nine roads as before, and take away those of the lodge before. // The rest is the Moon's lodge, *du*, parts and seconds on the nine roads at the moment of the true phase. // (At a conjunction that is not at a proper crossing, the Sun is on the ecliptic and the Moon on the nine roads. // They are not the same number of *du* into the lodge, but sighted from the two poles they line up as if on a plumb line. // That is why it is said that the Moon moves hidden beneath the Sun and shares its *du*; // and this is the Moon's place on the nine roads at that moment. // To find its places at dawn, dusk and midnight, follow the earlier rules.)
    zh: 用定朔、弦、望时刻月亮的黄道宿度及分、秒，加上前一宿的正交后黄道积度， // 得定朔、弦、望时刻的正交后黄道积度。 // 照前面的方法求出九道积度，减去前一宿的九道积度， // 所余就是定朔、弦、望时刻月亮在九道上的宿度及分、秒。 // （合朔的时刻如果不在正交，太阳在黄道上，月亮在九道上， // 二者进入宿中的度数虽然多少不同，从两极看去，却像合着一条准绳。 // 所以说月亮隐没在太阳之下运行，与太阳同度； // 这就是当时的九道月度。 // 求晨、昏和夜半的月度，都依照前面的方法。）
    note: |
      The Moon stays in the same lodge, and only its distance into the lodge is measured afresh. The commentary shows that the Moon is referred to the ecliptic along a line through the celestial poles, and not at right angles as a modern longitude is.
    apparatus:
      true-phase-named:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-13a has 定朔.
      add-lodge-before:
        kind: modern
        certainty: certain
        other: 如
        evidence: WYG 022-13a has 如, as has the Jiyuan system (WYG Song shi 079-29a), but the arcs must be added. Modern editors follow the Gengwu system (WYG Yuan shi 056-39b).
