chinese: 步五星第七
title: The five planets
juan: 22
case: {date: 1182-09-01, planet: jupiter}
diagram: planets.synodic_cycle
intro: |-
  Each planet's round of appearance, station, retreat and disappearance, its *synodic cycle*, is cut into named *phases*. One table gives the mean days and *du* of each phase; another gives the *inequality*, by which the planet's uneven orbital motion puts it ahead or behind.

  The procedures [[daming.7.54|lay out a cycle]] from its mean conjunction and correct the day and place at which each phase begins. They then [[daming.7.61|fill in the days between]], and last [[daming.7.66|allow for the true Sun and the season]] to date conjunctions and first and last visibility. Most examples show a whole cycle, one phase to a row. The Shoushi took over these rules almost word for word.

  The base text omits all ten tables, and the Siku transcription has only some. They are printed from the Daizhige transcription, and collated with the Gengwu system 庚午元曆, which repeats them. Modern editors have corrected each of the two from the other, so the apparatus gives the older readings too; their notes seldom name a row, and are placed by their figures and their order. The Gengwu's periods are its own, and are not recorded as variants.
script:
  - transmitted: 余
    edited: 餘
    evidence: A slip in converting from simplified script; WYG 022-36a has 餘.
passages:
  - id: daming.7.1
    kind: constant
    folio: 022-22a
    title: "Jupiter: synodic rate"
    text: <木星周率>：二百八萬六千一百四十二，五十四秒。
    en: 2,086,142 parts, 54 seconds.
    zh: 2086142 分 54 秒。
    note: The time from one mean conjunction to the next, in parts of which 5230 make a day. In this chapter a second is a hundredth of a part.

  - id: daming.7.2
    kind: constant
    folio: 022-22a
    title: "Jupiter: anomaly rate"
    text: <曆率>：二千二百六十五萬五百七。
    en: 22,650,507 parts.
    zh: 22650507 分。
    note: "The time in which the anomaly goes once around: 4330.9 days, close to Jupiter's period about the Sun."

  - id: daming.7.3
    kind: constant
    folio: 022-22b
    title: "Jupiter: anomaly du divisor"
    text: <曆度法>：六萬二千一十四。
    en: 62,014.
    zh: 62014。
    note: The parts of time in which the anomaly gains one *du*.

  - id: daming.7.4
    kind: constant
    folio: 022-22b
    title: "Jupiter: synodic days"
    text: <周日>：三百九十八日，八十八分。
    en: 398 days, 88 parts.
    zh: 398 日 88 分。
    note: The synodic rate over again, in days. Here a part is a hundredth of a day.

  - id: daming.7.5
    kind: constant
    folio: 022-22b
    title: "Jupiter: anomaly circuit"
    text: <曆度>：三百六十五度，二十四分，八十二秒。
    en: 365 *du*, 24 parts, 82 seconds.
    zh: 365 度 24 分 82 秒。
    note: The anomaly rate divided by the anomaly *du* divisor. Each planet has a slightly different circuit.

  - id: daming.7.6
    kind: constant
    folio: 022-22b
    title: "Jupiter: anomaly half"
    text: <曆中>：一百八十二度，六十二分，四十一秒。
    en: 182 *du*, 62 parts, 41 seconds.
    zh: 182 度 62 分 41 秒。

  - id: daming.7.7
    kind: constant
    folio: 022-22b
    title: "Jupiter: anomaly interval"
    text: <曆策>：一十五度，二十一分，八十七秒。
    en: 15 *du*, 21 parts, 87 seconds.
    zh: 15 度 21 分 87 秒。
    note: "A twelfth of the anomaly half: the width of one row in the table of inequality. That is 15.218675, so the last digit is rounded up, where Mars's is cut. The calculator uses the printed figure."

  - id: daming.7.8
    kind: constant
    folio: 022-22b
    title: "Jupiter: visibility arc"
    text: <伏見>：一十三度。
    en: 13 *du*.
    zh: 13 度。
    note: The distance from the Sun at which the planet is first and last seen. It scales [[daming.7.70|the seasonal correction]].

  - id: daming.7.9
    kind: table
    folio: 022-22b
    title: "Jupiter: the phases"
    text: <+木星諸段>{以下表格略||tables-omitted}
    en: "[The phases of Jupiter, each with its days, its mean *du*, its anomaly advance and its initial speed.]"
    zh: ［木星各段的名目、段日、平度、限度和初行率。］
    note: One synodic cycle, from conjunction to conjunction; the second half repeats the first in reverse. The anomaly advance follows the planet around its own orbit, so it grows even in the retrograde phases, and sums to the same total as the net motion.
    provenance: The table is that of the Daizhige transcription, collated with WYG 022-22b to 23b and with the Gengwu system (WYG Yuan shi 057-11a to 11b). One speed is emended.
    cells: |-
      段目 | 段日 | 平度 | 限度 | 初行率
      合伏 | {一十六日|siku}(八十六分) | 三度(八十六) | 二度(九十三) | 二十三
      晨順疾 | 二十八日 | 六度({一十一|siku}) | 四度(六十四) | 二十二
      晨次疾 | 二十八日 | 五度(五十一) | 四度(一十九) | 二十一
      晨順遲 | 二十八日 | 四度(三十一) | 三度(二十八) | 一十八
      晨末遲 | 二十八日 | 一度(九十一) | 一度({四十五|siku}) | 一十二
      晨留 | 二十四日 | | |
      晨退 | 四十六日(五十八) | 四度(八十八　一十八) | 空({三十二　八十二|columns}) |
      夕退 | 四十六日(五十八) | 四度(八十八　一十八) | 空({三十二　八十二|columns}) | {一十八|一十六|jupiter-retrograde-speed}
      夕留 | 二十四日 | | |
      夕末遲 | 二十八日 | 一度(九十一) | 一度({四十五|columns}) |
      夕順遲 | 二十八日 | 四度(三十一) | 三度({二十八|siku}) | 一十二
      夕次疾 | 二十八日 | 五度(五十一) | 四度(一十九) | 一十八
      夕順疾 | 二十八日 | 六度(一十一) | 四度(六十四) | 二十一
      夕伏 | {一十六日|last-days}(八十六) | 三度(八十六) | 二度(九十三) | 二十二
    apparatus:
      tables-omitted:
        kind: slip
        certainty: certain
        evidence: “The tables below are omitted” is a remark of the electronic text. The planet's two tables stand at WYG 022-22b to 24b.
      siku:
        kind: variant
        certainty: certain
        evidence: WYG 022-22b to 23b has 26.86 days in 合伏, 6.21 *du* in 晨順疾, and anomaly advances of 1.43 in 晨末遲 and 3.18 in 夕順遲. The sums and the Gengwu are against it.
      columns:
        kind: modern
        certainty: certain
        evidence: Modern editors moved these small figures back from the column of speeds, after the Gengwu. WYG 022-23a also sets them apart from their *du*.
      jupiter-retrograde-speed:
        kind: number
        certainty: likely
        evidence: WYG 022-23a also has 18. The Gengwu has 16 (WYG Yuan shi 057-11b), as does the Jiyuan system by the modern editors' report, and [[daming.7.64|the rule for retrograde phases]] gives this phase a first-day motion of 16.8 on average. The choice moves a midnight place by at most 0.02 *du*.
      last-days:
        kind: modern
        certainty: certain
        other: 二十六日
        evidence: A modern emendation, after the Jiyuan and Gengwu systems; WYG 022-23b has 26.86 days. The phases then sum to the synodic days.

  - id: daming.7.10
    kind: table
    folio: 022-23b
    title: "Jupiter: the inequality"
    text: <+木星盈縮>
    en: "[The inequality of Jupiter. For each interval count, the rate of change and the accumulated excess, then the rate of change and the accumulated deficit.]"
    zh: ［木星的盈缩。按策数列出损益率和盈积度，再列出损益率和缩积度。］
    note: "The equation of centre: how far the planet's uneven orbital motion puts it ahead of its mean place or behind it. Each rate is the step to the next row, in hundredths of a *du*."
    provenance: The table is that of the Daizhige transcription, collated with WYG 022-23b to 24b and with the Gengwu system (WYG Yuan shi 057-12a to 12b).
    cells: |-
      策數 | 損益率 | 盈積度 | 損益率 | 縮積度
      一 | 益一百五十九 | 初 | 益一百五十九 | 初
      二 | 益一百四十二 | 一度(五十九) | 益一百四十二 | 一度(五十九)
      三 | 益一百二十 | 三度(一) | 益一百二十 | 三度(一)
      四 | 益九十三 | 四度(二十一) | 益九十三 | 四度(二十一)
      五 | 益六十一 | 五度(一十四) | 益六十一 | 五度(一十四)
      六 | 益二十四 | 五度(七十五) | 益二十四 | 五度(七十五)
      七 | 損二十四 | 五度(九十九) | 損二十四 | 五度(九十九)
      八 | 損六十一 | 五度(七十五) | 損六十一 | 五度(七十五)
      九 | 損九十三 | {五度|gengwu}(一十四) | 損九十三 | 五度(一十四)
      十 | 損一百二十 | 四度(二十一) | 損一百二十 | 四度({二十一|row-ten})
      十一 | 損一百四十二 | 三度(一) | 損一百四十二 | 三度(一)
      十二 | 損一百五十九 | 一度(五十九) | 損一百五十九 | 一度(五十九)
    plot: {x: 0, y: [2], caption: "Jupiter's inequality at the start of each row. The deficit has the same figures as the excess."}
    apparatus:
      gengwu:
        kind: variant
        certainty: certain
        other: 四度
        evidence: The Gengwu has an excess of 4.14 in row 9 (WYG Yuan shi 057-12b), against the rates.
      row-ten:
        kind: modern
        certainty: certain
        other: 二十二
        evidence: A modern emendation of the deficit in row 10, from the rates and the Gengwu. The editors' copy had 4.20, and WYG 022-24a has 4.22.

  - id: daming.7.11
    kind: constant
    folio: 022-24b
    title: "Mars: synodic rate"
    text: <火星周率>：四百七萬九千四十一，秒九十七。
    en: 4,079,041 parts, 97 seconds.
    zh: 4079041 分 97 秒。

  - id: daming.7.12
    kind: constant
    folio: 022-24b
    title: "Mars: anomaly rate"
    text: <曆率>：三百五十九萬二千七百五十八，秒三十二。
    en: 3,592,758 parts, 32 seconds.
    zh: 3592758 分 32 秒。

  - id: daming.7.13
    kind: constant
    folio: 022-24b
    title: "Mars: anomaly du divisor"
    text: <曆度法>：九千八百三十六半。
    en: 9836½.
    zh: 9836½。

  - id: daming.7.14
    kind: constant
    folio: 022-24b
    title: "Mars: synodic days"
    text: <周日>：七百七十九日，九十三分，一十六秒。
    en: 779 days, 93 parts, 16 seconds.
    zh: 779 日 93 分 16 秒。
    note: The synodic rate gives 779.93154 days, so the last digit is one too high, whether cut or rounded. The phases add up to the printed figure, but conjunctions are counted from the rate.

  - id: daming.7.15
    kind: constant
    folio: 022-24b
    title: "Mars: anomaly circuit"
    text: <曆度>：三百六十五度，二十四分，七十六秒。
    en: 365 *du*, 24 parts, 76 seconds.
    zh: 365 度 24 分 76 秒。

  - id: daming.7.16
    kind: constant
    folio: 022-24b
    title: "Mars: anomaly half"
    text: <曆中>：一百八十二度，六十二分，三十八秒。
    en: 182 *du*, 62 parts, 38 seconds.
    zh: 182 度 62 分 38 秒。

  - id: daming.7.17
    kind: constant
    folio: 022-24b
    title: "Mars: anomaly interval"
    text: <曆策>：一十五度，二十一分，八十六秒。
    en: 15 *du*, 21 parts, 86 seconds.
    zh: 15 度 21 分 86 秒。

  - id: daming.7.18
    kind: constant
    folio: 022-24b
    title: "Mars: visibility arc"
    text: <伏見>：一十九度。
    en: 19 *du*.
    zh: 19 度。

  - id: daming.7.19
    kind: table
    folio: 022-25a
    title: "Mars: the phases"
    text: <+火星諸段>{以下表格略||tables-omitted}
    en: "[The phases of Mars, each with its days, its mean *du*, its anomaly advance and its initial speed.]"
    zh: ［火星各段的名目、段日、平度、限度和初行率。］
    note: |-
      A phase is a *morning* one 晨 from conjunction to opposition, and an *evening* one 夕 from there on. Its name then says whether the planet is hidden 伏, fast 疾, slow 遲, stationary 留 or retrograde 退; 順 is direct, and 次, 中 and 末 grade the speed.

      The mean *du* are the motion that is seen, and the anomaly advance is that along the orbit. In every direct phase the advance is about 0.95 of the mean *du*, and the retrograde phases bring the two sums level, at 414.688.
    provenance: The table is that of the Daizhige transcription, collated with WYG 022-25a to 25b, whose transcription lacks the last three rows, and with the Gengwu system (WYG Yuan shi 057-13a to 13b, as far as 夕退; the rest in the Daizhige transcription).
    cells: |-
      段目 | 段日 | 平度 | 限度 | 初行率
      合伏 | 六十七日 | 四十八度 | 四十五度(四十八) | 七十二
      晨順疾 | 六十三日 | 四十四度(六十) | 四十二度(二十六) | {七十一|gengwu}
      晨次疾 | 五十八日 | 四十度({九|gengwu}) | {三十七度|unit}({九十九|siku}) | 七十
      晨中疾 | 五十二日 | 三十四度({六|gengwu}) | 三十二度(三十二) | 六十八
      晨末疾 | 四十五日 | 二十六度(三十二) | 二十四度(九十九) | 六十三
      晨順遲 | 三十七日 | 一十六度(六十八) | 一十五度(八十) | 五十四
      晨末遲 | 二十八日 | 五度(七十五) | 五度(四十五) | 三十七
      晨留 | 一十一日 | | |
      晨退 | 二十八日(九十六　五十八) | 八度({一十五　六十|columns}) | {三度|siku}({五　四十|gengwu}) |
      夕退 | 二十八日(九十六　五十八) | 八度(一十五　六十) | 三度({五　四十|siku}) | 四十一
      夕留 | 一十一日 | | |
      夕末遲 | 二十八日 | 五度({七十五|columns}) | 五度(四十五) |
      夕順遲 | 三十七日 | 一十六度(六十八) | {一十五度|unit}(八十) | 三十七
      夕末疾 | 四十五日 | 二十六度(三十二) | 二十四度(九十九) | 五十四
      夕中疾 | 五十二日 | 三十四度(六) | 三十二度({三十二|siku}) | 六十三
      夕次疾 | 五十八日 | 四十度(九) | 三十七度(九十九) | 六十八
      夕順疾 | 六十三日 | 四十四度(六十) | 四十二度(二十六) | 七十
      夕伏 | 六十七日 | 四十八度 | 四十五度(四十八) | 七十一
    apparatus:
      tables-omitted:
        kind: slip
        certainty: certain
        evidence: “The tables below are omitted” is a remark of the electronic text. The planet's two tables stand at WYG 022-25a to 26b.
      gengwu:
        kind: variant
        certainty: certain
        evidence: The Gengwu has a speed of 72 in 晨順疾, 40.19 *du* in 晨次疾, 34 *du* in 晨中疾, and an anomaly advance of 3.40 in 晨退 (WYG Yuan shi 057-13a to 13b). The evening rows are against it.
      unit:
        kind: modern
        certainty: certain
        evidence: Modern editors supplied 度 in these two cells from the Palace edition. WYG 022-25a to 25b has it.
      siku:
        kind: variant
        certainty: certain
        evidence: WYG 022-25a to 25b has anomaly advances of 37.32 in 晨次疾, 5 and a fraction in 晨退, 3 in 夕退 and 32.33 in 夕中疾. With these the advances do not sum to the net motion.
      columns:
        kind: modern
        certainty: certain
        evidence: In 晨退 and 夕末遲 these small figures, and the anomaly advance after them, had slipped into the next column. Modern editors moved them back, after the Gengwu.

  - id: daming.7.20
    kind: table
    folio: 022-26a
    title: "Mars: the inequality"
    text: <+火星盈縮>
    en: "[The inequality of Mars. For each interval count, the rate of change and the accumulated excess, then the rate of change and the accumulated deficit.]"
    zh: ［火星的盈缩。按策数列出损益率和盈积度，再列出损益率和缩积度。］
    note: The inequality builds quickly near perihelion and dies away slowly. The deficit is the excess read backward. The values from which the Shoushi's cubics were derived (WYG Ming shi 033-15a and 033-18b) are close to these.
    provenance: The table is that of the Daizhige transcription, collated with the Gengwu system in the same transcription. The Siku transcriptions of both are blank here.
    cells: |-
      策數 | 損益率 | 盈積度 | 損益率 | 縮積度
      一 | 益一千一百六十 | 初 | 益四百五十八 | 初
      二 | 益八百 | {一十一度|gengwu}(六十) | 益四百五十三 | {四度|row-two}(五十八)
      三 | 益四百六十四 | 一十九度(六十) | 益四百三十三 | 九度(一十一)
      四 | 益一百五十二 | 二十四度({二十四|row-four}) | 益三百九十六 | 一十三度(四十四)
      五 | 損五十七 | 二十五度(七十六) | 益三百四十一 | 一十七度(四十)
      六 | 損一百七十二 | 二十五度(一十九) | 益二百六十六 | 二十度(八十一)
      七 | 損二百六十六 | 二十三度(四十七) | 益一百七十二 | 二十三度(四十七)
      八 | 損三百四十一 | 二十度(八十一) | {益五十七|gengwu} | 二十五度(一十九)
      九 | 損三百九十六 | 十七度(四十) | 損一百五十二 | 二十五度(七十六)
      十 | 損四百三十三 | 十三度(四十四) | 損四百六十四 | 二十四度(二十四)
      十一 | 損四百五十三 | 九度(一十一) | 損八百 | 十九度({六十|gengwu})
      十二 | 損四百五十八 | 四度(五十八) | 損一千一百六十 | {十一度|gengwu}(六十)
    plot: {x: 0, y: [2, 4], caption: "Mars's inequality at the start of each row, in excess and in deficit."}
    apparatus:
      gengwu:
        kind: variant
        certainty: certain
        evidence: In the Daizhige transcription the Gengwu has 損 for 益 in row 8, against the accumulated figures. Its editors also report an older 10.60 for each 11.60, and 19 for the deficit of 19.60.
      row-two:
        kind: modern
        certainty: certain
        other: 四度十一
        evidence: Modern editors struck out 十一 from the deficit in row 2. The rate of row 1 and the Gengwu both give 4.58.
      row-four:
        kind: modern
        certainty: certain
        other: 二十六
        evidence: A modern emendation of the excess in row 4. The rates and the Gengwu both give 24.24.

  - id: daming.7.21
    kind: constant
    folio: 022-27a
    title: "Saturn: synodic rate"
    text: <土星周率>：一百九十七萬七千四百一十二，秒四十六。
    en: 1,977,412 parts, 46 seconds.
    zh: 1977412 分 46 秒。

  - id: daming.7.22
    kind: constant
    folio: 022-27a
    title: "Saturn: anomaly rate"
    text: <曆率>：五千六百二十二萬三千二百{一|二|saturn-anomaly-period}十九。
    en: 56,223,229 parts.
    zh: 56223229 分。
    note: Ten parts in 56 million seem nothing, but the anomaly is counted over 88 million years, and in that time they come to about half a circuit. Switch the emendation off, and excess and deficit change places.
    apparatus:
      saturn-anomaly-period:
        kind: number
        certainty: certain
        evidence: WYG 022-27a has 二十九. The Daizhige transcription has 一十九 with no note, so this corrects the modern punctuated text, and not only its electronic copy. Both readings give the printed anomaly circuit. But at the solstice that opens 1220, the Gengwu system's own rate (56,223,248½ in that transcription) makes the anomaly 149.81 *du*; this reading gives 149.99, and the other 345.64.

  - id: daming.7.23
    kind: constant
    folio: 022-27a
    title: "Saturn: anomaly du divisor"
    text: <曆度法>：一十五萬三千九百二十八。
    en: 153,928.
    zh: 153928。

  - id: daming.7.24
    kind: constant
    folio: 022-27a
    title: "Saturn: synodic days"
    text: <周日>：三百七十八日，九分，三秒。
    en: 378 days, 9 parts, 3 seconds.
    zh: 378 日 9 分 3 秒。

  - id: daming.7.25
    kind: constant
    folio: 022-27a
    title: "Saturn: anomaly circuit"
    text: <曆度>：三百六十五度，二十五分，六十六秒。
    en: 365 *du*, 25 parts, 66 seconds.
    zh: 365 度 25 分 66 秒。

  - id: daming.7.26
    kind: constant
    folio: 022-27a
    title: "Saturn: anomaly half"
    text: <曆中>：一百八十二度，六十二分，八十三秒。
    en: 182 *du*, 62 parts, 83 seconds.
    zh: 182 度 62 分 83 秒。

  - id: daming.7.27
    kind: constant
    folio: 022-27a
    title: "Saturn: anomaly interval"
    text: <曆策>：一十五度，二十一分，九十秒。
    en: 15 *du*, 21 parts, 90 seconds.
    zh: 15 度 21 分 90 秒。

  - id: daming.7.28
    kind: constant
    folio: 022-27a
    title: "Saturn: visibility arc"
    text: <伏見>：一十七度。
    en: 17 *du*.
    zh: 17 度。

  - id: daming.7.29
    kind: table
    folio: 022-27a
    title: "Saturn: the phases"
    text: <+土星諸段>{以下表格略||tables-omitted}
    en: "[The phases of Saturn, each with its days, its mean *du*, its anomaly advance and its initial speed.]"
    zh: ［土星各段的名目、段日、平度、限度和初行率。］
    provenance: The table is that of the Daizhige transcription, collated with the Gengwu system in the same transcription and at WYG Yuan shi 057-16a to 16b. The transcription of WYG 022-27a has only the headings.
    cells: |-
      段目 | 段日 | 平度 | 限度 | 初行率
      合伏 | 十九日(四十八) | 二度(四十八) | 一度(五十六) | 一十三
      晨順疾 | 二十七日(五十) | 三度(二十二) | 二度({二|gengwu-advances}) | 一十二
      晨次疾 | 二十七日(五十) | 二度(六十四) | 一度(六十五) | 一十一
      晨遲 | 二十七日(五十) | 一度(四十八) | 空度({九十一|gengwu-advances}) | 八
      晨留 | 三十六日 | | |
      晨退 | 五十一日({六　五十一半|gengwu-halves}) | 三度({三十九　六十六半|gengwu-halves}) | 空度({二十八　三十三半|gengwu-halves}) |
      夕退 | 五十一日({六　五十一半|gengwu-halves}) | 三度({三十九　六十六半|gengwu-halves}) | 空度({二十八　三十三半|gengwu-halves}) | 九({七十五|speed})
      夕留 | 三十六日 | | |
      夕遲 | 二十七日(五十) | 一度(四十八) | 空度({九十一|gengwu-advances}) |
      夕次疾 | 二十七日(五十) | 二度(六十四) | 一度(六十五) | 八
      夕順疾 | 二十七日(五十) | 三度({二十二|gengwu-du}) | {二度|gengwu-advances}({二|gengwu-advances}) | 一十一
      夕伏 | 一十九日(四十八) | {二度|gengwu-du}(四十八) | 一度(五十六) | 一十二
    apparatus:
      tables-omitted:
        kind: slip
        certainty: certain
        evidence: “The tables below are omitted” is a remark of the electronic text. The planet's two tables stand at WYG 022-27a to 29a.
      gengwu-advances:
        kind: variant
        certainty: certain
        evidence: The Siku Gengwu has anomaly advances of 2 and 3.03 in the two 順疾 rows, and 0.92 in both 遲 rows (WYG Yuan shi 057-16a to 16b). In the Daizhige transcription it has 2.02 and 0.91, as here.
      gengwu-halves:
        kind: variant
        certainty: certain
        evidence: The Gengwu lacks every 半, and its synodic period is shorter by the same 0.0001 day. WYG Yuan shi 057-16a also jumbles the small figures of the days, and has an advance of 0.2823 in 晨退.
      speed:
        kind: modern
        certainty: certain
        other: no 七十五
        evidence: Modern editors supplied the small figure from the Gengwu (WYG Yuan shi 057-16a), so that the speed is 9.75 and not 9.
      gengwu-du:
        kind: variant
        certainty: certain
        evidence: The Gengwu has 3.23 *du* in 夕順疾 and 4.48 in 夕伏 (WYG Yuan shi 057-16b), against the morning rows and the sum.

  - id: daming.7.30
    kind: table
    folio: 022-27a
    title: "Saturn: the inequality"
    text: <+土星盈縮>
    en: "[The inequality of Saturn. For each interval count, the rate of change and the accumulated excess, then the rate of change and the accumulated deficit.]"
    zh: ［土星的盈缩。按策数列出损益率和盈积度，再列出损益率和缩积度。］
    note: Unlike the Guantian's, this table makes the excess larger than the deficit.
    provenance: The table is that of the Daizhige transcription, collated with the Gengwu system (WYG Yuan shi 057-16b to 17a). The transcription of WYG 022-29a has only the last row, which agrees.
    cells: |-
      策數 | 損益率 | 盈積度 | 損益率 | 縮積度
      一 | 益二百一十三 | 初 | 益一百六十三 | 初
      二 | 益一百九十七 | 二度(一十三) | 益{一百四十九|gengwu} | 一度(六十三)
      三 | 益一百六十八 | 四度(一十) | 益一百二十八 | 三度({一十二|gengwu})
      四 | 益一百二十八 | 五度(七十八) | 益一百 | 四度(四十)
      五 | 益八十一 | 七度(六) | 益六十五 | 五度(四十)
      六 | 益三十三 | 七度(八十七) | 益二十三 | 六度(五)
      七 | 損三十三 | 八度({二十|gengwu}) | 損二十三 | 六度(二十八)
      八 | 損八十一 | 七度({八十七|gengwu}) | 損六十五 | 六度(五)
      九 | 損一百二十八 | 七度(六) | 損一百 | 五度(四十)
      十 | 損一百六十八 | 五度(七十八) | 損一百二十八 | 四度(四十)
      十一 | 損一百九十七 | 四度(一十) | 損一百四十九 | 三度(一十二)
      十二 | 損二百一十三 | 二度(一十三) | 損一百六十三 | 一度(六十三)
    plot: {x: 0, y: [2, 4], caption: "Saturn's inequality at the start of each row, in excess and in deficit."}
    apparatus:
      gengwu:
        kind: variant
        certainty: certain
        evidence: The Gengwu has a rate of 148 in row 2, a deficit of 3.13 in row 3, and excesses of 8.22 and 7.82 in rows 7 and 8 (WYG Yuan shi 057-16b to 17a). None fits the rows beside it.

  - id: daming.7.31
    kind: constant
    folio: 022-29a
    title: "Venus: synodic rate"
    text: <金星周率>：三百五萬三千八百四，秒二十三。
    en: 3,053,804 parts, 23 seconds.
    zh: 3053804 分 23 秒。

  - id: daming.7.32
    kind: constant
    folio: 022-29a
    title: "Venus: anomaly rate"
    text: <曆率>：{一百九十萬二百四十|一百九十一萬二百四十一|venus-anomaly-period}，秒一十一。
    en: 1,910,241 parts, 11 seconds.
    zh: 1910241 分 11 秒。
    note: Venus travels with the Sun, so its anomaly goes around in very nearly a year.
    apparatus:
      venus-anomaly-period:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-29a has 一百九十一萬二百四十一, which gives the printed anomaly circuit. “As transmitted” answers only to that electronic text.

  - id: daming.7.33
    kind: constant
    folio: 022-29a
    title: "Venus: anomaly du divisor"
    text: <曆度法>：五千二百三十。
    en: "5230."
    zh: 5230。

  - id: daming.7.34
    kind: constant
    folio: 022-29a
    title: "Venus: synodic days"
    text: <周日>：五百八十三日，九十分，一十四秒。
    en: 583 days, 90 parts, 14 seconds.
    zh: 583 日 90 分 14 秒。
    note: The synodic rate gives 583.90138 days, so the last digit is rounded up, where Mercury's is cut. The phases add up to the printed figure, but conjunctions are counted from the rate.

  - id: daming.7.35
    kind: constant
    folio: 022-29a
    title: "Venus: conjunction days"
    text: <合日>：二百九十一日，九十五分，七秒。
    en: 291 days, 95 parts, 7 seconds.
    zh: 291 日 95 分 7 秒。
    note: "Half the synodic period: from superior to inferior conjunction."

  - id: daming.7.36
    kind: constant
    folio: 022-29a
    title: "Venus: anomaly circuit"
    text: <曆度>：三百六十五度，二十四分，六十八秒。
    en: 365 *du*, 24 parts, 68 seconds.
    zh: 365 度 24 分 68 秒。

  - id: daming.7.37
    kind: constant
    folio: 022-29a
    title: "Venus: anomaly half"
    text: <曆中>：一百八十二度，六十二分，三十四秒。
    en: 182 *du*, 62 parts, 34 seconds.
    zh: 182 度 62 分 34 秒。

  - id: daming.7.38
    kind: constant
    folio: 022-29a
    title: "Venus: anomaly interval"
    text: <曆策>：一十五度，二十一分，八十六秒。
    en: 15 *du*, 21 parts, 86 seconds.
    zh: 15 度 21 分 86 秒。

  - id: daming.7.39
    kind: constant
    folio: 022-29a
    title: "Venus: visibility arc"
    text: <伏見>：一十度半。
    en: 10½ *du*.
    zh: 10½ 度。

  - id: daming.7.40
    kind: table
    folio: 022-29a
    title: "Venus: the phases"
    text: <+金星諸段>{以下表格略||tables-omitted}
    en: "[The phases of Venus, each with its days, its mean *du*, its anomaly advance and its initial speed.]"
    zh: ［金星各段的名目、段日、平度、限度和初行率。］
    note: Venus begins at superior conjunction, as an evening star. Inferior conjunction falls at the start of 合退伏.
    provenance: The table is that of the Daizhige transcription, collated with the Gengwu system in the same transcription. The Siku transcriptions of both are blank here.
    cells: |-
      段目 | 段日 | 平度 | 限度 | 初行率
      合伏 | 三十九日(二十五) | 四十九度(七十五) | 四十七度(七十六) | 一百二十七
      夕順疾 | 四十七日(七十五) | 六十度({一十六|fast-du}　五十) | 五十七度(七十六) | 一百二十六
      夕次疾 | 四十七日(七十五) | 五十九度(三十九) | 五十七度(一) | 一百二十五
      夕中疾 | 四十七日(七十五) | 五十七度(空) | 五十四度(七十二) | 一百二十三
      夕末疾 | 三十九日(二十五) | 四十二度(二十九) | 四十度(六十) | 一百一十五
      夕順遲 | 二十九日(二十五) | 二十四度(七十二) | 二十三度({七十三|gengwu}) | 一百
      夕末遲 | 一十八日(二十五) | 六度({九十三|slowest-du}　五十) | 六度(六十六) | 六十九
      夕留 | 七日 | | |
      夕退 | 九日(七十　七) | 三度(七十九　九十三) | 一度(六十九　七) |
      夕退伏 | 六日 | 四度(五十) | 二度(二) | 六十八
      合退伏 | 六日 | 四度(五十) | 二度(二) | 八十二
      晨退 | 九日(七十　七) | 三度(七十九　九十三) | 一度(六十九　七) | 六十八
      晨留 | 七日 | | |
      晨末遲 | 一十八日(二十五) | 六度({九十三|slowest-du}　五十) | 六度(六十六) |
      晨順遲 | 二十九日(二十五) | 二十四度(七十二) | 二十三度({七十三|gengwu}) | 六十九
      晨末疾 | 三十九日(二十五) | 四十二度(二十九) | 四十度(六十) | 一百
      晨中疾 | 四十七日(七十五) | 五十七度(空) | 五十四度(七十二) | 一百一十五
      晨次疾 | 四十七日(七十五) | 五十九度(三十九) | 五十七度(一) | 一百二十三
      晨順疾 | 四十七日(七十五) | 六十度(一十六　五十) | 五十七度(七十六) | 一百二十五
      晨伏 | 三十九日(二十五) | 四十九度({七十五|gengwu}) | 四十七度({七十六|gengwu}) | 一百二十六
    apparatus:
      tables-omitted:
        kind: slip
        certainty: certain
        evidence: “The tables below are omitted” is a remark of the electronic text. The planet's two tables stand at WYG 022-29b to 31b.
      fast-du:
        kind: modern
        certainty: certain
        other: 一十五
        evidence: A modern emendation of 60.155 *du*, after the Jiyuan and Gengwu systems. The phases then sum to the conjunction days.
      gengwu:
        kind: variant
        certainty: certain
        evidence: By its modern editors' report, the Gengwu had an advance of 23.72 in one 順遲 row, and 49.76 and 47.75 in 晨伏. The matching rows are against it.
      slowest-du:
        kind: modern
        certainty: certain
        other: 九十二
        evidence: A modern emendation of 6.925 *du* in one of these two rows, on the same grounds. The transcription does not show which.

  - id: daming.7.41
    kind: table
    folio: 022-29a
    title: "Venus: the inequality"
    text: <+金星盈縮>
    en: "[The inequality of Venus. For each interval count, the rate of change and the accumulated excess, then the rate of change and the accumulated deficit.]"
    zh: ［金星的盈缩。按策数列出损益率和盈积度，再列出损益率和缩积度。］
    provenance: The table is that of the Daizhige transcription, collated with the Gengwu system in the same transcription. The Siku transcriptions have only the Gengwu's last three rows (WYG Yuan shi 057-20a), which agree.
    cells: |-
      策數 | 損益率 | 盈積度 | 損益率 | 縮積度
      一 | 益五十二 | 初 | 益五十二 | 初
      二 | 益四十八 | 空度(五十二) | 益四十八 | 空度(五十二)
      三 | 益{四十一半|gengwu} | 一度(空) | 益{四十一半|gengwu} | 一度(空)
      四 | 益三十二半 | 一度(四十一半) | 益三十二半 | 一度(四十一半)
      五 | 益二十一 | 一度(七十四) | 益二十一 | 一度(七十四)
      六 | 益七 | 一度(九十五) | 益七 | 一度(九十五)
      七 | 損七 | 二度(二) | 損七 | 二度(二)
      八 | 損二十一 | 一度(九十五) | 損二十一 | 一度(九十五)
      九 | 損三十二半 | 一度(七十四) | 損三十二半 | 一度(七十四)
      十 | 損四十一半 | 一度(四十一半) | 損四十一半 | 一度(四十一半)
      十一 | 損四十八 | 一度(空) | 損四十八 | 一度(空)
      十二 | 損五十二 | 空度(五十二) | 損五十二 | 空度({五十二|row-twelve})
    plot: {x: 0, y: [2], caption: "Venus's inequality at the start of each row. The deficit has the same figures as the excess."}
    apparatus:
      gengwu:
        kind: variant
        certainty: certain
        other: 四十八
        evidence: By its modern editors' report, the Gengwu had 48 for one of these two rates, against the accumulated figures.
      row-twelve:
        kind: modern
        certainty: certain
        other: 五十一
        evidence: A modern emendation of the deficit in row 12. The rates and the Gengwu both give 0.52 (WYG Yuan shi 057-20a).

  - id: daming.7.42
    kind: constant
    folio: 022-31b
    title: "Mercury: synodic rate"
    text: <水星周率>：六十萬六千三十一，秒八十四。
    en: 606,031 parts, 84 seconds.
    zh: 606031 分 84 秒。

  - id: daming.7.43
    kind: constant
    folio: 022-31b
    title: "Mercury: anomaly rate"
    text: <曆率>：一百九十一萬二百四十二，秒三十五。
    en: 1,910,242 parts, 35 seconds.
    zh: 1910242 分 35 秒。

  - id: daming.7.44
    kind: constant
    folio: 022-31b
    title: "Mercury: anomaly du divisor"
    text: <曆度法>：五千二百三十。
    en: "5230."
    zh: 5230。

  - id: daming.7.45
    kind: constant
    folio: 022-31b
    title: "Mercury: synodic days"
    text: <周日>：一百一十五日，八十七分，六十秒。
    en: 115 days, 87 parts, 60 seconds.
    zh: 115 日 87 分 60 秒。

  - id: daming.7.46
    kind: constant
    folio: 022-31b
    title: "Mercury: conjunction days"
    text: <合日>：五十七日，九十三分，八十秒。
    en: 57 days, 93 parts, 80 seconds.
    zh: 57 日 93 分 80 秒。

  - id: daming.7.47
    kind: constant
    folio: 022-31b
    title: "Mercury: anomaly circuit"
    text: <曆度>：三百六十五度，二十四分，七十一秒。
    en: 365 *du*, 24 parts, 71 seconds.
    zh: 365 度 24 分 71 秒。

  - id: daming.7.48
    kind: constant
    folio: 022-31b
    title: "Mercury: anomaly half"
    text: <曆中>：一百八十二度，六十二分，三十五秒半。
    en: 182 *du*, 62 parts, 35½ seconds.
    zh: 182 度 62 分 35½ 秒。

  - id: daming.7.49
    kind: constant
    folio: 022-31b
    title: "Mercury: anomaly interval"
    text: <曆策>：一十五度，二十一分，八十六秒。
    en: 15 *du*, 21 parts, 86 seconds.
    zh: 15 度 21 分 86 秒。

  - id: daming.7.50
    kind: constant
    folio: 022-32a
    title: "Mercury: arc of morning disappearance and evening appearance"
    text: <晨伏夕見>：一十四度。
    en: 14 *du*.
    zh: 14 度。

  - id: daming.7.51
    kind: constant
    folio: 022-32a
    title: "Mercury: arc of evening disappearance and morning appearance"
    text: <夕伏晨見>：一十九度。
    en: 19 *du*.
    zh: 19 度。

  - id: daming.7.52
    kind: table
    folio: 022-32a
    title: "Mercury: the phases"
    text: <+水星諸段>{以下表格略||tables-omitted}
    en: "[The phases of Mercury, each with its days, its mean *du*, its anomaly advance and its initial speed.]"
    zh: ［水星各段的名目、段日、平度、限度和初行率。］
    note: Mercury begins at superior conjunction, as an evening star, and inferior conjunction falls at the start of 合退伏. It is hidden throughout its retreat. The names are explained under [[daming.7.19|Mars]]. In each direct phase the anomaly advance is 0.84 of the mean *du*; over the cycle both come to the synodic days, since the planet keeps pace with the Sun.
    provenance: The table is that of the Daizhige transcription, collated with WYG 022-32a to 32b and with the Gengwu system (WYG Yuan shi 057-20b to 21a).
    cells: |-
      段目 | 段日 | 平度 | 限度 | 初行率
      合伏 | 一十五日 | 二十九度 | {二十四度|siku}({三十六|first-advance}) | 二百五
      夕順疾 | 一十五日 | 二十三度(七十五) | 一十九度(九十五) | {一百八十一|siku}
      夕順遲 | 一十五日 | 一十三度(二十五) | 一十一度(一十三) | 一百三十五
      夕留 | 二日 | | |
      夕退伏 | 一十日(九十三　八十) | 八度({六　二十|siku}) | 二度(四十九　八十) |
      合退伏 | 一十日(九十三　八十) | 八度({六　二十|siku}) | 二度(四十九　八十) | {一百八|speed}
      晨留 | 二日 | | |
      晨順遲 | 一十五日 | 一十三度(二十五) | 一十一度(一十三) |
      晨順疾 | 一十五日 | 二十三度(七十五) | 一十九度(九十五) | {一百三十五|gengwu}
      晨伏 | 一十五日 | 二十九度 | 二十四度(三十六) | 一百八十一
    apparatus:
      tables-omitted:
        kind: slip
        certainty: certain
        evidence: “The tables below are omitted” is a remark of the electronic text. The planet's two tables stand at WYG 022-32a to 33b.
      siku:
        kind: variant
        certainty: certain
        evidence: WYG 022-32a to 32b has an anomaly advance of 14.26 in 合伏 and a speed of 185 in 夕順疾, and writes the small figures of 8.062 as 六十 and 二. The Gengwu agrees with the figures here.
      first-advance:
        kind: modern
        certainty: certain
        other: 二十六
        evidence: A modern emendation of 24.26, after the Jiyuan and Gengwu systems; WYG 022-32a has 二十六. The last row has 24.36 too.
      speed:
        kind: modern
        certainty: certain
        other: 一百
        evidence: A modern emendation, after the Jiyuan and Gengwu systems (WYG Yuan shi 057-21a). WYG 022-32b has 100.
      gengwu:
        kind: variant
        certainty: certain
        other: 一百二十五
        evidence: The Gengwu has a speed of 125 in 晨順疾 (WYG Yuan shi 057-21a). The evening half has 135.

  - id: daming.7.53
    kind: table
    folio: 022-32b
    title: "Mercury: the inequality"
    text: <+水星盈縮>
    en: "[The inequality of Mercury. For each interval count, the rate of change and the accumulated excess, then the rate of change and the accumulated deficit.]"
    zh: ［水星的盈缩。按策数列出损益率和盈积度，再列出损益率和缩积度。］
    provenance: The table is that of the Daizhige transcription, collated with WYG 022-32b to 33b and with the Gengwu system (WYG Yuan shi 057-21b to 22a).
    cells: |-
      策數 | 損益率 | 盈積度 | 損益率 | 縮積度
      一 | 益五十七 | 初 | 益五十七 | 初
      二 | 益五十三 | 空度(五十七) | 益五十三 | 空度(五十七)
      三 | 益四十五 | 一度(一十) | 益四十五 | 一度(一十)
      四 | 益三十五 | 一度(五十五) | 益三十五 | 一度(五十五)
      五 | 益二十二 | 一度(九十) | 益二十二 | 一度(九十)
      六 | 益八 | 二度(一十二) | 益八 | 二度(一十二)
      七 | 損八 | 二度({二十|siku}) | 損八 | 二度({二十|siku})
      八 | 損二十二 | 二度(一十二) | 損二十二 | 二度(一十二)
      九 | 損三十五 | 一度(九十) | 損三十五 | 一度(九十)
      十 | 損四十五 | 一度(五十五) | 損四十五 | 一度(五十五)
      十一 | 損五十三 | 一度(一十) | 損五十三 | 一度(一十)
      十二 | 損五十七 | 空度(五十七) | 損五十七 | 空度(五十七)
    plot: {x: 0, y: [2], caption: "Mercury's inequality at the start of each row. The deficit has the same figures as the excess."}
    apparatus:
      siku:
        kind: variant
        certainty: certain
        other: 二十一
        evidence: WYG 022-33a has 2.21 in both halves of row 7, against the rates and the Gengwu.

  - id: daming.7.54
    kind: procedure
    folio: 022-33b
    title: Finding the mean conjunction and the mean phases
    text: |-
      <求五星天正冬至後平合及諸段中積中星>
      置通積分，各以其星周率去之{。|，|stops}不盡，為前合分。 // 覆減周率，餘為後合分。 // 如日法而一，不滿退除為分秒， // 即其星天正冬至後平合中積、中星。 // (命為日，曰中積。命為度，曰中星。) // 以段日累加中積，即為諸段中積。 // 以平度累加中{星|place}，經退減之，即為諸段中星。
    en: Set down the accumulated parts, and cast out the planet's synodic rate. What is left is the parts since the previous conjunction. // Take that from the synodic rate; the remainder is the parts to the next conjunction. // Divide them by the day divisor, continue the division for the parts and seconds, // and you have the mean accumulation and mean place of the planet's mean conjunction after the opening winter solstice. // (Read as days, the number is called the mean accumulation; read as *du*, the mean place.) // Add the phase days in turn to the mean accumulation, to make that of each phase. // Add the mean *du* in turn to the mean place, subtracting them for a retrograde phase, to make the mean place of each phase.
    zh: 列出通积分，满该星的周率就减去，剩下的是前合分。 // 用周率减去它，余数是后合分。 // 除以日法，除不尽的继续除出分、秒， // 就是该星天正冬至后平合的中积和中星。 // （当作日数，叫中积；当作度数，叫中星。） // 把段日逐段累加到中积上，就是各段的中积。 // 把平度逐段累加到中星上，遇到退行就减，就是各段的中星。
    note: |-
      With $A$ parts since the epoch and a synodic rate $P$, the next mean conjunction comes

          (P − (A mod P)) / 5230

      days after the solstice. The planet is then with the mean Sun, which goes one *du* a day, so one number gives both time and place.

      That conjunction may fall in a later year. Mercury has three or four in a year; *cycle* chooses among them.
    apparatus:
      stops:
        kind: punctuation
        certainty: certain
        evidence: 不盡 continues the casting out, as in the next rule.
      place:
        kind: modern
        certainty: certain
        other: 積
        evidence: A modern emendation, after the Gengwu system; WYG 022-33b has 中積, which would add *du* to the days.

  - id: daming.7.55
    kind: procedure
    folio: 022-34a
    title: Finding the anomaly
    text: |-
      <求五星平合及諸段入曆>
      置{前|earlier-parts}通積分，各加其星後合分，以曆率去之， // 不盡，各以其星曆度法除為度，不滿退為分秒， // 即為其星平合入曆度及分秒。 // 以諸段限度累加之，即得諸段入曆。
    en: "Set down the accumulated parts found before, and add the planet's parts to the next conjunction. Cast the anomaly rate out of the sum. // Divide what is left by the planet's anomaly *du* divisor to make *du*, and continue the division for the parts and seconds: // this is the anomaly of its mean conjunction. // Add the anomaly advances of the phases in turn, to get the anomaly of each phase."
    zh: 列出前面的通积分，加上该星的后合分，满历率就减去； // 剩下的除以该星的历度法得度，除不尽的继续除出分、秒， // 就是该星平合入历的度、分、秒。 // 逐段累加各段的限度，就得到各段的入历。
    note: The sum is the time from the epoch to the conjunction. Where the Guantian [[guantian.7.34|tracks the perihelion]] and subtracts it from the place, this system gives the anomaly a period of its own.
    apparatus:
      earlier-parts:
        kind: variant
        certainty: open
        evidence: The Gengwu system lacks 前 (WYG Yuan shi 057-22b), but WYG 022-34a has it. The sense is the same.

  - id: daming.7.56
    kind: procedure
    folio: 022-34a
    title: Finding the inequality
    text: |-
      <求五星平合及諸{|段|phase-word}盈縮差>
      各置其星其段入曆度及分秒， // 如在曆中以下，為在盈； // 以上，減去曆中，餘為在縮。 // 以其星曆策除之為策數，不盡為入策度及分， // 命策數算外，以其策數下損益率乘之， // 如曆策而一為分， // 以損益其下盈{縮|deficit}積度， // 即為其星其段盈縮定差。
    en: Set down the anomaly of the planet and phase. // If it is the anomaly half or less, it is in excess; // if more, subtract the anomaly half, and the remainder is in deficit. // Divide it by the planet's anomaly interval to make the interval count; what is left is the entry into the interval. // Count off the rows by the interval count, counting exclusively. Multiply the entry by the rate of change in that row, // and divide the product by the anomaly interval to make parts [hundredths of a *du*]. // With these decrease or increase the accumulated excess or deficit beneath, // and you have the true inequality of the planet and phase.
    zh: 列出该星该段入历的度、分、秒， // 在历中以下，就在盈； // 超过就减去历中，余数在缩。 // 除以该星的历策，商为策数，余数为入策的度、分。 // 按策数往下数，不计起算的一行，用那一行的损益率乘入策， // 除以历策得分［百分之一度］， // 用来减损或增益该行的盈缩积度， // 就是该星该段的盈缩定差。
    note: Simple proportion between two rows. The rows are numbered from 1, so an interval count of 0 reads row 1.
    apparatus:
      phase-word:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-34a has 諸段.
      deficit:
        kind: variant
        certainty: certain
        other: 率
        evidence: WYG 022-34b has 率, which leaves out the deficit.

  - id: daming.7.57
    kind: procedure
    folio: 022-34b
    title: Finding the true accumulation of each phase
    text: |-
      <求五星平合及諸段定積>
      各置其星其段中積，以其盈縮定差盈加{|縮|deficit-word}減之{。|，|stops} // 即其段定積日及分。 // 以加天正冬至大餘及約分，滿紀法六十去之， // 不盡，即為定日及加時分秒。 // 不滿命甲子算外，即得日辰。
    en: Set down the mean accumulation of the planet and phase, and apply its true inequality, adding an excess and subtracting a deficit. // This is the phase's true accumulation, in days and parts. // Add it to the major remainder and decimal parts of the opening winter solstice, and cast out the cycle divisor, 60. // What is left is the true day, with the parts and seconds of the time. // Count the days off from *jiazi*, counting exclusively, to get the day name.
    zh: 列出该星该段的中积，用它的盈缩定差改正，盈就加，缩就减， // 就是该段定积的日数和分。 // 加到天正冬至的大余和约分上，满纪法 60 就减去， // 剩下的就是定日和时刻的分、秒。 // 不满 60 的日数从甲子数起，不计起算之日，就得到日干支。
    note: "*Du* are added to days because the Sun, at one *du* a day, needs that much longer to catch a planet that is ahead. The almanac's *stations* are the days found here for the beginning of 晨留 and 夕留."
    apparatus:
      deficit-word:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-34b has 盈加縮減.
      stops:
        kind: punctuation
        certainty: certain
        evidence: 即 names the result of the clause before it.

  - id: daming.7.58
    kind: procedure
    folio: 022-34b
    title: Finding the month and day of each phase
    text: |-
      <求五星及諸段所在日月>
      各置其段定積日及分，以加天{|正|opening-word}閏日及分， // 滿朔策及約分除之為月數， // 不盡，為入月已來日數及分。 // 其月數命天正十一月算外， // 即得其段入月經朔日數及分， // 以日辰相距為所在定朔月日。
    en: Set down the phase's true accumulation, and add the days and parts of the opening intercalary remainder. // Divide the sum by the month interval, with its decimal parts, to make the month count; // what is left is the days and parts into the month. // Count the months from the opening eleventh month, counting exclusively, // to get the days and parts by which the phase follows the mean new moon of its month. // The distance between the day names [of the true new moon and of the phase] gives its month and day by the true new moon.
    zh: 列出该段定积的日数和分，加上天正闰余的日数和分， // 除以朔策及其约分，商为月数， // 余数为入月以来的日数和分。 // 月数从天正十一月数起，不计起算之月， // 就得到该段在该月经朔之后的日数和分； // 再按［定朔与该段］日干支相距的天数，定出它在定朔月份中的月、日。
    note: The division counts mean months, a leap month among them, and a mean new moon can fall a day away from the first of the civil month. So the day name decides. The edition looks that day up in the system's own calendar for the year, with its postponed new moons and its leap month.
    apparatus:
      opening-word:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-35a has 天正閏日.

  - id: daming.7.59
    kind: procedure
    folio: 022-35a
    title: Finding the true place as each phase begins
    text: |-
      <求五星平合及諸段加時定星>
      各置中星，以盈縮定差盈加縮減之， // (金星倍之，{水|mercury}星三因之，然{後|only-then}加減。) // 即為五星諸段定星。 // 以加天正冬至加時黃道日度，依宿命之， // 即其星其段加時所在宿度及分秒。
    en: Set down the mean place, and apply the true inequality, adding an excess and subtracting a deficit. // (For Venus double it, and for Mercury triple it, before adding or subtracting it.) // This is the true place of each phase of the five planets. // Add it to the Sun's ecliptic place at the moment of the opening winter solstice, and count off the lodges, // to get the lodge, *du*, parts and seconds of the planet at the moment when the phase begins.
    zh: 列出中星，用盈缩定差改正，盈就加，缩就减， // （金星先乘以 2，水星先乘以 3，然后加减。） // 就是五星各段的定星。 // 加到天正冬至时刻太阳的黄道度上，按宿次数去， // 就是该星该段起始时刻所在的宿和度、分、秒。
    note: The day was moved by the inequality once. Venus and Mercury are moved two and three times as far in place, which leaves them out of step with the mean Sun; [[daming.7.68|a later rule]] makes that good.
    apparatus:
      mercury:
        kind: variant
        certainty: certain
        other: 木
        evidence: WYG 022-35a has Jupiter. The Gengwu system has Mercury (WYG Yuan shi 057-23b), as [[daming.7.68|the rule for the provisional accumulation]] requires.
      only-then:
        kind: modern
        certainty: certain
        other: 可
        evidence: A modern emendation, after the Gengwu system; WYG 022-35a has 可.

  - id: daming.7.60
    kind: procedure
    folio: 022-35a
    title: Finding the place at the midnight before each phase
    text: |-
      <求五星諸段初日晨前夜半定星>
      各以其段初行率，乘其段定積日下加時分，百約之， // 乃順減退加其日加時定星， // 即為其段初日晨前夜半定星所在宿度。
    en: Take the time of day at which the phase begins, in hundredths, as found with its true accumulation. Multiply it by the phase's initial speed, and divide the product by 100. // Subtract this from that day's true place if the motion is direct, and add it if retrograde. // This gives the lodge and *du* of the true place at the midnight before the dawn of the phase's first day.
    zh: 用该段的初行率乘该段定积日之下的时刻分数，除以 100， // 顺行就从当天起始时刻的定星里减去，退行就加上， // 就是该段初日晨前夜半定星所在的宿度。
    note: A station, and the phase that starts from it, have no initial speed and need no correction.

  - id: daming.7.61
    kind: procedure
    folio: 022-35b
    title: Finding the day rate and du rate of each phase
    text: |-
      <求諸段日率度率>
      各以其段日辰距後段日辰為日率。 // 以其段夜半宿次與後段夜半宿次相減，餘為{夜|度|du-rate}率。
    en: The distance from the phase's day name to that of the next phase is the day rate. // The difference between its lodge position at midnight and that of the next phase is the *du* rate.
    zh: 本段日干支与后一段日干支相距的天数为日率。 // 本段夜半的宿次与后一段夜半的宿次相减，所得为度率。
    note: The last phase runs to the first midnight of the next cycle, which is worked out for the purpose.
    apparatus:
      du-rate:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-35b has 度率.

  - id: daming.7.62
    kind: procedure
    folio: 022-35b
    title: Finding the mean daily motion
    text: |-
      <求諸段平行分>
      各置其段度率及分秒，以其段日率除之， // 即其段平行度及分秒。
    en: Set down the phase's *du* rate, with its parts and seconds, and divide it by its day rate. // This is its mean daily motion, in *du*, parts and seconds.
    zh: 列出该段度率的度、分、秒，除以该段的日率， // 就是该段每日平行的度、分、秒。
    note: The quotient is kept exact here, so that the daily motions add up to the whole arc.

  - id: daming.7.63
    kind: procedure
    folio: 022-35b
    title: Finding the total and daily differences of each phase
    text: |-
      <求諸段總差日差>
      以本段前後平行分相減，{余|餘}為其段泛差。 // (假令求木星次疾{*|泛|lost-character}差， // 乃以順疾、順遲平行分相減，餘為次疾泛差。 // 他皆仿此。) // 倍而退位為增減差， // 加減其段平行分，為初末日行分。 // (前多後少者，加為初，減為末。 // 前少後多者，減為初，加為末。) // 倍增減差為總差，以日率減一除之，為日差。
    en: "Take the difference between the mean daily motions of the phases before and after this one; it is this phase's provisional difference. // (Suppose that you want that of Jupiter's less fast phase: // take the difference between the mean daily motions of the direct and fast phase and the direct and slow phase, and this is the less fast phase's provisional difference. // The others go the same way.) // Double it and shift it down a place [÷ 10] to make the half-range. // Add this to and subtract it from the phase's mean daily motion, to make the first-day and last-day motions. // (If the earlier motion is more and the later less, add it for the first day and subtract it for the last. // If the earlier is less and the later more, subtract it for the first day and add it for the last.) // Double the half-range to make the total difference, and divide that by the day rate less one to make the daily difference."
    zh: 把本段前后两段的平行分相减，所得为本段的泛差。 // （比如求木星次疾段的泛差， // 就用顺疾、顺迟两段的平行分相减，所得即次疾的泛差。 // 其余依此类推。） // 加倍后除以 10，为增减差； // 与本段平行分相加、相减，得初日和末日的行分。 // （前多后少的，相加为初，相减为末； // 前少后多的，相减为初，相加为末。） // 增减差加倍为总差，除以日率减一，得日差。
    note: |-
      If the phases before and after have mean motions $a$ and $c$, and this one $b$, the daily motion runs evenly from the first day to the last:

          first day: b + (a − c) / 5
          last day: b − (a − c) / 5

      The rule serves only a direct phase that lies between two others. The next passage deals with the rest.
    apparatus:
      lost-character:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-36a has 汎, which the base text elsewhere writes 泛.

  - id: daming.7.64
    kind: procedure
    folio: 022-36a
    title: Finding the half-range of the hidden, slow and retrograde phases
    text: |-
      <求前後伏遲退段增減差>
      前伏者，置後段初日行分，加其日差之半，為末日行分。 // 後伏者，置前段末日行分，{加|add}其日差之半，為初日行分。 // 以減伏段平行分，餘為增減差。 // 前遲者，置前段末日行分，倍其日差減之，為初日行分。 // 後遲者，置後段初日行分，倍其日差減之，為末日行分。 // 以遲段平行分減之，餘為增減差。 // (前後近留之遲段。)
      木、火、土三星退行者，六因平行分，退一位，為增減差。
      金星前後伏退，三因平行分，半而退位，為增減差。 // 前退者，置後段初日行分，以其日差減之，為末日行分{，|。|stops} // 後退者，置前段末日行分，以其日差減之，為初日行分。 // 以本段平行分減，餘為{增減差|half-range}。
      {水星|mercury-retrograde}，半平行分為增減差{，|。|stops} // 皆以增減差加減平行分，為初末日行分。 // (前多後少，加初減末；前少後多，減初加末。) // 又倍增減差為總差，以日率減一除之，為日差。
    en: |-
      For the earlier hidden phase [which opens the cycle], set down the first-day motion of the next phase and add half its daily difference, to make the last-day motion. // For the later hidden phase [which closes it], set down the last-day motion of the phase before and add half its daily difference, to make the first-day motion. // The difference from the hidden phase's mean daily motion is the half-range. // For the earlier slow phase, set down the last-day motion of the phase before and subtract twice its daily difference, to make the first-day motion. // For the later slow phase, set down the first-day motion of the next phase and subtract twice its daily difference, to make the last-day motion. // From the motion so found subtract the slow phase's mean daily motion; the remainder is the half-range. // (These are the slow phases next to the stations, before and after.)

      When Jupiter, Mars or Saturn is retrograde, multiply the mean daily motion by six and shift the product down a place [÷ 10], to make the half-range.

      For Venus's earlier and later hidden retrograde phases, multiply the mean daily motion by three, halve the product and shift it down a place, to make the half-range. // For its earlier retrograde phase, set down the first-day motion of the next phase and subtract that phase's daily difference, to make the last-day motion. // For its later retrograde phase, set down the last-day motion of the phase before and subtract that phase's daily difference, to make the first-day motion. // From the motion so found subtract the phase's own mean daily motion; the remainder is the half-range.

      For Mercury [when retrograde], halve the mean daily motion to make the half-range. // In every case add the half-range to and subtract it from the mean daily motion, to make the first-day and last-day motions. // (If the earlier is more and the later less, add it for the first day and subtract it for the last; if the earlier is less and the later more, subtract it for the first day and add it for the last.) // Again double the half-range to make the total difference, and divide that by the day rate less one to make the daily difference.
    zh: |-
      前伏段［一周之首］，列出后一段的初日行分，加上那一段日差的一半，作为末日行分。 // 后伏段［一周之末］，列出前一段的末日行分，加上那一段日差的一半，作为初日行分。 // 与伏段的平行分相减，所得为增减差。 // 前迟段，列出前一段的末日行分，减去那一段日差的两倍，作为初日行分。 // 后迟段，列出后一段的初日行分，减去那一段日差的两倍，作为末日行分。 // 减去迟段的平行分，所得为增减差。 // （指前后紧挨着留的迟段。）

      木、火、土三星退行时，平行分乘以 6，再除以 10，为增减差。

      金星前后两个伏退段，平行分乘以 3，折半，再除以 10，为增减差。 // 前退段，列出后一段的初日行分，减去那一段的日差，作为末日行分； // 后退段，列出前一段的末日行分，减去那一段的日差，作为初日行分。 // 减去本段的平行分，所得为增减差。

      水星［退行时］，以平行分的一半为增减差。 // 以上都用增减差与平行分相加、相减，得初日和末日的行分。 // （前多后少的，相加为初，相减为末；前少后多的，相减为初，相加为末。） // 再把增减差加倍为总差，除以日率减一，得日差。
    note: "Each hidden or slow phase carries on from the speed of its one moving neighbour. The retrograde phases have fixed shapes, fastest where they meet: an outer planet runs from 0.4 of its mean motion at the station to 1.6 at opposition."
    apparatus:
      add:
        kind: variant
        certainty: certain
        other: no 加
        evidence: The Daizhige transcription lacks 加. WYG 022-36a has it.
      stops:
        kind: punctuation
        certainty: certain
        evidence: 後退者 begins a new case, and 皆以 a rule for all the cases.
      half-range:
        kind: modern
        certainty: certain
        other: 增減之差
        evidence: Modern editors struck out 之, after the Gengwu system; WYG 022-36b has it.
      mercury-retrograde:
        kind: omission
        certainty: open
        other: 水星退行者
        evidence: The Shoushi adds 退行者 (WYG Yuan shi 055-31a). WYG 022-36b agrees with the base text, but the context is retrograde motion, and the rule is applied to that alone.

  - id: daming.7.65
    kind: procedure
    folio: 022-37a
    title: Finding the place at every midnight
    text: |-
      <求每日晨前夜半星行宿次>
      各置其段初日行分，以日差累損益之(後少則損之，後多則益之。) // 為每日行度及分秒。 // 乃順加退減之，滿宿次去之， // 即得每日晨前夜半星行宿次。 // (視前段末日、後段初日行分相較之數， // 不過一二日差為妙。 // 或多日差數倍，或顛倒不倫， // 當類會前後{增減差|half-range}稍損益之，使其有倫，然後用之。 // 或前後平行俱多俱少，則平注之。 // 或總差之秒，不盈一分，亦平注之。 // 若有不倫而平注之得倫者，亦平注之。)
    en: "Set down the phase's first-day motion, and repeatedly decrease or increase it by the daily difference (decrease it if the later motion is less, increase it if more), // to make each day's motion in *du*, parts and seconds. // Add these [to the place at the first midnight] if the motion is direct and subtract them if retrograde, casting out the lodges as they fill, // to get the planet's lodge position at the midnight before each dawn. // (Compare the last-day motion of one phase with the first-day motion of the next: // it is best if they differ by no more than one or two daily differences. // If they differ by several times the daily difference, or run backward and out of order, // consider the half-ranges before and after together, and lessen or enlarge them a little until there is order; only then use them. // If the mean daily motions before and after are both greater or both less, enter the phase level [at its mean motion every day]. // If the seconds of the total difference do not fill one part, enter it level too. // And if there is disorder that level entry would put right, enter it level as well.)"
    zh: 列出该段的初日行分，用日差逐日减损或增益，（后面较少就减损，后面较多就增益。） // 得每天所行的度、分、秒。 // 顺行就加［到初日夜半定星上］，退行就减，满一宿就减去， // 就得到每天晨前夜半该星所在的宿次。 // （比较前一段末日与后一段初日的行分， // 相差不超过一两个日差为好。 // 如果相差达到日差的好几倍，或者颠倒失序， // 就应当把前后的增减差合起来斟酌，略加增减，使它们有条理，然后再用。 // 如果前后两段的平行分都比本段多或都比本段少，就按平行分平注。 // 如果总差只有秒数而不满一分，也平注。 // 如果原本失序而平注之后能够有序，也平注。）
    note: |-
      The daily motions add up to the phase's arc whatever their slope, so the places join from phase to phase and from cycle to cycle. Only the speed jumps.

      The commentary is a glimpse of working practice: the computer is told to smooth by eye. Its two definite rules for level entry are applied here. The rest is left to judgement, and the edition does not attempt it; no such smoothing could move a phase's beginning or end. It would often be called for: in each year's first cycles from 1182 to 1233, the speed jumps by more than two daily differences at about half of the 2548 joins between moving phases.
    figure: planets.daming_motion
    apparatus:
      half-range:
        kind: modern
        certainty: certain
        other: 增減之差
        evidence: Modern editors struck out 之, after the Gengwu system; WYG 022-37a has it.

  - id: daming.7.66
    kind: procedure
    folio: 022-37a
    title: Finding the term of each conjunction, appearance and disappearance
    text: |-
      <求五星平合及見伏入氣>
      置定積，以氣策及約分除之，為氣數， // 不滿為入氣日及分秒， // 命天正冬至算外， // 即所求平合及伏見入氣日及分秒。
    en: Set down the true accumulation, and divide it by the term interval, with its decimal parts, to make the term count. // What falls short is the days, parts and seconds of entry into the term. // Count the terms from the opening winter solstice, counting exclusively, // and you have the entry into the term of the mean conjunction, disappearance or appearance sought.
    zh: 列出定积，除以气策及其约分，商为气数， // 余数为入气的日、分、秒。 // 从天正冬至数起，不计起算之气， // 就是所求平合及伏、见的入气日、分、秒。
    note: This system tabulates the Sun by terms, so this is the way in to [[daming.3.6|the Sun's inequality and daily motion]], which the next rules need.

  - id: daming.7.67
    kind: procedure
    folio: 022-37b
    title: Finding the motion relative to the Sun
    text: |-
      <求五星平合及見伏行差>
      各以其段初日星行分與其太陽行分相減，餘為行差。 // 若金在退行，水在退合者，相並為行差。 // 如水星夕伏晨見者，直以太陽行分為行差。
    en: Take the difference between the planet's motion on the phase's first day and the Sun's; it is the relative motion. // If Venus is retrograde, or Mercury at retrograde conjunction, add the two instead to make the relative motion. // At Mercury's evening disappearance and morning appearance, simply take the Sun's motion as the relative motion.
    zh: 把该段初日的星行分与当天的太阳行分相减，所得为行差。 // 如果金星在退行，或水星在退合，就把两者相加为行差。 // 水星在夕伏、晨见时，直接以太阳行分为行差。
    note: The planet's motion is the first-day motion just derived, not the table's initial speed.

  - id: daming.7.68
    kind: procedure
    folio: 022-37b
    title: Finding the provisional accumulation of conjunction and visibility
    text: |-
      <求五星定合見伏泛積>
      木、火、土三星，各以平合晨疾夕伏定積， // 便為定合定見定伏泛積。 // 金、水二星，置其段盈縮差，(水星倍之。) // 各以行差除之，為日，不滿退除為分秒。 // 若在平合夕見晨伏者，盈減縮加； // 如在退合夕伏晨見者，盈加縮減。 // 皆以加減定積，為定合定見定伏泛積。
    en: For Jupiter, Mars and Saturn, the true accumulation of the mean conjunction, of the morning fast phase and of the evening hidden phase // serves as the provisional accumulation of the true conjunction, appearance and disappearance. // For Venus and Mercury, set down the phase's inequality. (For Mercury, double it.) // Divide it by the relative motion to make days, and continue the division for the parts and seconds. // At the mean conjunction, evening appearance and morning disappearance, subtract the days for an excess and add them for a deficit; // at the retrograde conjunction, evening disappearance and morning appearance, add them for an excess and subtract them for a deficit. // Apply the days so to the true accumulation, to make the provisional accumulation of the true conjunction, appearance or disappearance.
    zh: 木、火、土三星，直接以平合、晨疾、夕伏的定积， // 作为定合、定见、定伏的泛积。 // 金、水二星，列出该段的盈缩差，（水星加倍。） // 除以行差得日数，除不尽的继续除出分、秒。 // 在平合、夕见、晨伏时，盈就减，缩就加； // 在退合、夕伏、晨见时，盈就加，缩就减。 // 都用来加减定积，得定合、定见、定伏的泛积。
    note: "[[daming.7.59|The rule for the true place]] left Venus one inequality, and Mercury two, away from the place that the phase requires. This finds how long the planet takes to make up that distance."

  - id: daming.7.69
    kind: procedure
    folio: 022-38a
    title: Finding the true conjunctions
    text: |-
      <求五星定合定積定星>
      {木|jupiter}、火、土三星，各以平合行差除其日太陽盈縮差，為距合差日。 // 以太陽盈縮差減之，為距合差度。 // 日在盈曆，以差日差度減之。在縮，加之。 // 加減其星定合泛積，為定合定積定星。
      金、水二星{順|direct}合退合， // 各以平合退合{行|relative}差除其日太陽盈縮差，為距合差日。 // 順加退減太陽盈縮差，為距合差度。 // 順在盈曆，以差日差度加之；在縮，減之。 // 退在盈曆，以差日減之，差度加之； // 在縮，{以|with}差日加之，差度減之。 // 皆以加減其星定合及再定合泛積，為定合再定合定積定星。 // 以冬至大餘及約分，加定積，滿紀法去，命，即得定合日辰。 // 以冬至加時黃道日度，加定星，滿宿次去之，即得定合所在宿次。 // (其順退所在盈縮，太陽盈縮也。)
    en: |-
      For Jupiter, Mars and Saturn, divide that day's solar inequality by the relative motion at the mean conjunction, to make the days to conjunction. // Subtract the Sun's inequality from these to make the *du* to conjunction. // If the Sun is in excess, subtract the days and the *du*; if in deficit, add them. // Applied so to the provisional accumulation of the true conjunction, the days make its true accumulation and the *du* its true place.

      For Venus and Mercury, at direct or retrograde conjunction, // divide that day's solar inequality by the relative motion at that conjunction, to make the days to conjunction. // Add these to the Sun's inequality if the planet is direct, and subtract them from it if retrograde, to make the *du* to conjunction. // When direct: in excess add the days and the *du*, and in deficit subtract them. // When retrograde: in excess subtract the days and add the *du*, // and in deficit add the days and subtract the *du*. // Applied so to the provisional accumulation of the true conjunction or of the second [retrograde] true conjunction, the days make its true accumulation and the *du* its true place. // Add the major remainder and decimal parts of the winter solstice to the true accumulation, cast out the cycle divisor and count off the days, to get the day name of the true conjunction. // Add the Sun's ecliptic place at the moment of the solstice to the true place, and cast out the lodges, to get its lodge position. // (The excess and deficit meant here, for direct and retrograde alike, are the Sun's.)
    zh: |-
      木、火、土三星，用平合的行差去除当天太阳的盈缩差，得距合差日； // 从中减去太阳的盈缩差，得距合差度。 // 太阳在盈历，就减差日、差度；在缩历，就加。 // 这样加减该星定合的泛积，得定合的定积和定星。

      金、水二星顺合、退合， // 各用平合、退合的行差去除当天太阳的盈缩差，得距合差日； // 顺合就把它加到太阳盈缩差上，退合就从中减去，得距合差度。 // 顺合时，在盈历就加差日、差度，在缩历就减。 // 退合时，在盈历就减差日、加差度， // 在缩历就加差日、减差度。 // 都用来加减该星定合和再定合的泛积，得定合、再定合的定积和定星。 // 把冬至的大余和约分加到定积上，满纪法就减去，数出干支，就得到定合的日干支。 // 把冬至时刻太阳的黄道度加到定星上，满一宿就减去，就得到定合所在的宿次。 // （这里顺合、退合所说的盈缩，都是太阳的盈缩。）
    note: "So far the planet has met the *mean* Sun. With the true Sun $s$ *du* ahead and a relative motion $r$, the meeting moves by $s / r$ days: earlier where the Sun does the overtaking, later where the planet does. The true place always comes to the true accumulation plus $s$, which is the true Sun's own."
    apparatus:
      jupiter:
        kind: variant
        certainty: certain
        other: 水
        evidence: WYG 022-38a has Mercury, which belongs to the second paragraph.
      direct:
        kind: modern
        certainty: certain
        other: 定
        evidence: A modern emendation, after the Gengwu system; WYG 022-38b has 定.
      relative:
        kind: modern
        certainty: certain
        other: 以
        evidence: A modern emendation, after the Gengwu system; WYG 022-38b has 以.
      with:
        kind: variant
        certainty: certain
        other: 減
        evidence: WYG 022-38b has 減, so that the days are both subtracted and added. The Gengwu system has 以 (WYG Yuan shi 057-27b).

  - id: daming.7.70
    kind: procedure
    folio: 022-39a
    title: Finding the first and last visibility of Jupiter, Mars and Saturn
    text: |-
      <求木{水|火|mars-heading}土三星定見伏定積日>
      各置其星定見伏泛積， // 晨加夕減象限日及分秒， // (半中限{為|quadrant}象限{，|。|stops}) // 如中限以下，自相乘， // 以上，覆減歲周日及分秒，餘亦自相乘， // 滿七{十|seventy-five}五{而一|unit-of-quotient}， // 所得，以其星伏見度乘之，十五除之，為差。 // 其差如其段行差而一，為日，不滿退除為分秒。 // 見加伏{減|subtract}泛積{為定積|true-accumulation}。 // 加命如前，即得日辰也。
    en: Set down the planet's provisional accumulation for the true appearance or disappearance. // Add the days, parts and seconds of a quadrant for a morning event, and subtract them for an evening event. // (The quadrant is half of the half cycle.) // If the result is the half cycle [half a year] or less, square it; // if more, take it from the days, parts and seconds of the year circuit, and square the rest. // Divide the square by 75 [to make parts, a hundred to the *du*]. // Multiply the result by the planet's visibility arc, and divide the product by 15 to make the difference. // Divide the difference by the phase's relative motion to make days, and continue the division for the parts and seconds. // Add these to the provisional accumulation for an appearance, and subtract them for a disappearance, to make the true accumulation. // Add [the solstice] and count off the days as before, to get the day name.
    zh: 列出该星定见、定伏的泛积， // 在早晨就加象限的日、分、秒，在傍晚就减， // （中限的一半为象限。） // 所得在中限［半年］以下就自乘； // 超过就从岁周的日、分、秒里减去，余数也自乘。 // 除以 75［得分，百分为一度］， // 再乘以该星的伏见度，除以 15，得差。 // 差除以该段的行差得日数，除不尽的继续除出分、秒。 // 求见就加到泛积上，求伏就从中减去，得定积。 // 照前法加［冬至］并数干支，就得到日干支。
    note: |-
      On spring mornings and autumn evenings the ecliptic lies low along the horizon, and a planet must be farther from the Sun to be seen. At $x$ days from the most favourable equinox, the visibility arc $V$ is lengthened, in *du*, by

          x²/7500 × V/15

      Whole years are cast out of the day count first.
    apparatus:
      mars-heading:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-39a has 火.
      quadrant:
        kind: modern
        certainty: certain
        other: 與
        evidence: A modern emendation, after the Gengwu system; WYG 022-39a has 與.
      stops:
        kind: punctuation
        certainty: certain
        evidence: The comment is a whole sentence.
      seventy-five:
        kind: modern
        certainty: certain
        other: 千
        evidence: A modern emendation, after the Gengwu system; WYG 022-39a has 七千五. The next rule also has 75.
      unit-of-quotient:
        kind: omission
        certainty: open
        other: 而一為分
        evidence: The quotient reaches 444, so it must count hundredths of a *du*. The next rule says 為分, and so does the Shoushi (WYG Yuan shi 055-34a). No copy has the words here, and they change no operation, so only the translations supply them.
      subtract:
        kind: variant
        certainty: certain
        other: 汎
        evidence: WYG 022-39a repeats 汎 in its place. The Gengwu system has 減 (WYG Yuan shi 057-28a).
      true-accumulation:
        kind: modern
        certainty: certain
        other: no 為定積
        evidence: Modern editors supplied these words from the Gengwu system; WYG 022-39a lacks them.

  - id: daming.7.71
    kind: procedure
    folio: 022-39a
    title: Finding the first and last visibility of Venus and Mercury
    text: |-
      <求金水二星定見伏定{積日|heading}>
      各以伏見日行差，除其日太陽盈縮差，為日。 // 若晨伏夕見，日在盈曆，加之，在縮，減之。 // 如夕伏晨見，日在盈曆，減之，在縮，加之。 // 加減其星泛積為常積。 // 視常積，如中限以下，為冬至後， // 以上，去之，餘為夏至後。 // 其二至後，如象限以下，自相乘， // 以上，覆減中限，亦自相乘， // 各如法而一，為分。 // (冬至後晨，夏至後夕，以一十八為法。 // 冬至後夕，夏至後晨，以七十五為法。) // 以伏見度乘之，十五除之，為差。 // 差滿行差而一，為日，不滿退除為分秒。 // 加減常積為定積。 // (冬至後晨見夕伏，加之；夕見晨伏，減之。 // 夏至後晨見夕伏，減之；夕見晨伏，加之也。) // 加命如前，即得定見伏日辰。
    en: Divide that day's solar inequality by the relative motion on the day of disappearance or appearance, to make days. // At morning disappearance and evening appearance, add them if the Sun is in excess and subtract them if in deficit. // At evening disappearance and morning appearance, subtract them if the Sun is in excess and add them if in deficit. // Applied so to the planet's provisional accumulation, they make the regular accumulation. // If this is the half cycle [half a year] or less, it is after the winter solstice; // if more, take that away, and the remainder is after the summer solstice. // If the days after either solstice are a quadrant or less, square them; // if more, take them from the half cycle, and square the rest. // Divide the square by the divisor to make parts. // (For mornings after the winter solstice and evenings after the summer solstice, the divisor is 18. // For evenings after the winter solstice and mornings after the summer solstice, it is 75.) // Multiply these by the visibility arc, and divide the product by 15 to make the difference. // Divide the difference by the relative motion to make days, and continue the division for the parts and seconds. // Add these to or subtract them from the regular accumulation, to make the true accumulation. // (After the winter solstice, add them for morning appearance and evening disappearance, and subtract them for evening appearance and morning disappearance. // After the summer solstice, subtract them for morning appearance and evening disappearance, and add them for evening appearance and morning disappearance.) // Add [the solstice] and count off the days as before, to get the day name of the true appearance or disappearance.
    zh: 用伏、见那天的行差去除当天太阳的盈缩差，得日数。 // 若是晨伏、夕见，太阳在盈历就加，在缩历就减； // 若是夕伏、晨见，太阳在盈历就减，在缩历就加。 // 这样加减该星的泛积，得常积。 // 常积在中限［半年］以下，算冬至后； // 超过就减去中限，余数算夏至后。 // 二至后的日数在象限以下就自乘； // 超过就从中限里减去，也自乘。 // 各除以相应的除数，得分。 // （冬至后的早晨、夏至后的傍晚，以 18 为除数； // 冬至后的傍晚、夏至后的早晨，以 75 为除数。） // 乘以伏见度，除以 15，得差。 // 差除以行差得日数，除不尽的继续除出分、秒。 // 用来加减常积，得定积。 // （冬至后，晨见、夕伏就加，夕见、晨伏就减； // 夏至后，晨见、夕伏就减，夕见、晨伏就加。） // 照前法加［冬至］并数干支，就得到定见、定伏的日干支。
    note: "The first correction is for the true Sun, as at conjunction. The second is for the slant of the ecliptic: nothing at the solstices and greatest at the equinoxes. The divisor 18 shortens an apparition in the bad season, and 75 lengthens it a little in the good one. The planet's latitude is ignored."
    apparatus:
      heading:
        kind: modern
        certainty: certain
        other: 日積
        evidence: Modern editors changed the order, to match the heading before; WYG 022-39a has 日積.

  - id: daming.7.72
    kind: procedure
    folio: 022-40a
    title: When Mercury is not seen
    text: <+水星不見>其水星，夕疾，在大暑氣初日至立冬氣九日三十五分以下者，不見。 // 晨留，在大寒氣初日至立夏氣九日三十五分以下者， // {春|unseen-repeated}不晨見，秋不夕見者，亦舊有之矣。
    en: "As for Mercury: if its evening fast phase begins between the first day of Greater Heat and 9 days 35 parts into Start of Winter, it is not seen. // [So too] if its morning station begins between the first day of Greater Cold and 9 days 35 parts into Start of Summer. // That it is not seen on spring mornings or on autumn evenings is also a rule of long standing."
    zh: 至于水星，夕疾段若起于大暑初日到立冬后 9 日 35 分之间，就看不见； // 晨留段若起于大寒初日到立夏后 9 日 35 分之间，［也看不见。］ // 春天早晨不见，秋天傍晚不见，这也是旧历就有的说法。
    note: In these seasons the ecliptic lies so low that Mercury never clears the twilight. The rule is applied to [[daming.7.66|the day on which the phase begins]]. The almanac then lists neither the appearance nor the disappearance of that apparition.
    apparatus:
      unseen-repeated:
        kind: omission
        certainty: open
        other: 不見。春
        evidence: The Gengwu system repeats 不見 before this (WYG Yuan shi 057-29a). WYG 022-40a and the Jiyuan system (WYG Song shi 080-29a) agree with the base text. The sense is the same.
