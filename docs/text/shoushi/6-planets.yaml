chinese: 步五星
title: The five planets
juan: 38
case: {date: 1599-10-25, planet: saturn, variant: xing}
diagram: planets.synodic_cycle
intro: |-
  Each planet's round of appearance, station, retreat and disappearance, its *synodic cycle*, is cut into named *phases*, and a table gives the mean days and *du* of each. The planet's uneven orbital motion then shifts every phase by an *inequality*. The method is the Revised Daming's, with two novelties: the planets are tied to the epoch of 1281 by *offsets*, and the inequality is a cubic in place of a table.

  The procedures [[shoushi.6.67|lay out a cycle]] from its mean conjunction and correct the day and place at which each phase begins. They then [[shoushi.6.75|fill in the days between]], and last [[shoushi.6.80|allow for the true Sun and the season]] to date conjunctions and first and last visibility. Most examples show a whole cycle, one phase to a row.

  Later in his book Xing works the planets for 1599, phase by phase. His figures stand beside the computed ones in the worked examples. Four supplements give the rules in which the Ming's Datong differs.
passages:
  - id: shoushi.6.1
    kind: prose
    folio: 038-1a
    title: Title of juan 38
    text: |-
      <古今律曆考卷三十八>
      曆法三
      陝西副憲安肅邢雲路輯， // 徵{|士|summoned-scholar}滿城魏文魁訂。
      陝西岳伯南和李起元、郡守孟縣李傳聲、
      陝西總憲河內高世芳、令尹任丘邊國柱校。
      曆法：步五星(授時)
    en: |-
      Methods of Astronomical Systems, part 3.

      Compiled by Xing Yunlu of Ansu, Surveillance Vice Commissioner of Shaanxi. // Revised by the summoned scholar Wei Wenkui of Mancheng.

      Collated by Li Qiyuan of Nanhe, Administration Commissioner of Shaanxi; Prefect Li Chuansheng of Meng county; // Gao Shifang of Henei, Surveillance Commissioner of Shaanxi; and Magistrate Bian Guozhu of Renqiu.

      The method for the five planets (of the Shoushi).
    zh: |-
      历法之三。

      陕西按察副使、安肃人邢云路编辑， // 征士、满城人魏文魁订正。

      陕西布政使、南和人李起元，知府、孟县人李传声， // 陕西按察使、河内人高世芳，知县、任丘人边国柱校对。

      历法：推算五星（授时历）。
    apparatus:
      summoned-scholar:
        kind: ocr
        certainty: likely
        evidence: As in [[shoushi.1.1|the title of juan 36]]. WYG 038-1a names Xing alone.

  - id: shoushi.6.2
    kind: constant
    folio: 038-1a
    title: Anomaly circuit
    text: <曆度>：三百六十五度二十五分七十五秒。
    en: 365 *du*, 25 parts, 75 seconds.
    zh: 365 度 25 分 75 秒。
    note: One round of the anomaly is the whole circuit of the sky, for all five planets.

  - id: shoushi.6.3
    kind: constant
    folio: 038-1a
    title: Anomaly half
    text: <曆中>：一百八十二度六十二分八十七秒半。
    en: 182 *du*, 62 parts, 87½ seconds.
    zh: 182 度 62 分 87.5 秒。

  - id: shoushi.6.4
    kind: constant
    folio: 038-1a
    title: Anomaly interval
    text: <曆策>：{一十五度|interval-in-ming}二十一分九十秒六十二微半。
    en: 15 *du*, 21 parts, 90 seconds, 62½ tiny parts.
    zh: 15 度 21 分 90 秒 62.5 微。
    note: A twenty-fourth of the circuit. Only [[shoushi.6.70|the second method for the inequality]] uses it.
    apparatus:
      interval-in-ming:
        kind: variant
        certainty: certain
        evidence: WYG Ming shi 036-10a makes the interval half the anomaly half, which would be 91.31 *du*. Its own tables have twelve rows to the half.

  - id: shoushi.6.5
    kind: constant
    folio: 038-1b
    title: "Jupiter: synodic rate"
    text: <木星周率>：三百九十八萬八千八百分。
    en: 3,988,800 parts.
    zh: 3988800 分。
    note: In the rates and offsets a part is a ten-thousandth of a day, so this is 398.88 days.

  - id: shoushi.6.6
    kind: constant
    folio: 038-1b
    title: "Jupiter: synodic days"
    text: <周日>：三百九十八日八十八分。
    en: 398 days, 88 parts.
    zh: 398 日 88 分。
    note: The same period; but here a part is a hundredth of a day.

  - id: shoushi.6.7
    kind: constant
    folio: 038-1b
    title: "Jupiter: anomaly rate"
    text: <曆率>：四千三百三十一萬二千九百六十四分八十六秒半。
    en: 43,312,964 parts, 86½ seconds.
    zh: 43312964 分 86.5 秒。
    note: "The time in which the anomaly goes once around: 4331.3 days, close to Jupiter's period about the Sun."

  - id: shoushi.6.8
    kind: constant
    folio: 038-1b
    title: "Jupiter: du rate"
    text: <度率>：一十一萬八千五百八十二分。
    en: 118,582 parts.
    zh: 118582 分。
    note: The parts of time in which the anomaly gains one *du*. Multiplied by the anomaly circuit, it makes the anomaly rate.

  - id: shoushi.6.9
    kind: constant
    folio: 038-1b
    title: "Jupiter: conjunction offset"
    text: <合應>：一百一十七萬九千七百二十六分。
    en: 1,179,726 parts.
    zh: 1179726 分。
    note: The Shoushi has no remote epoch at which everything began together. Instead it states that Jupiter's last mean conjunction came 117.9726 days before the solstice that opens 1281.

  - id: shoushi.6.10
    kind: constant
    folio: 038-1b
    title: "Jupiter: anomaly offset"
    text: <曆應>：一千八百九十九萬九千四百八十一分。
    en: 18,999,481 parts.
    zh: 18999481 分。
    note: Likewise, Jupiter's excess last began 1899.9481 days before that solstice.

  - id: shoushi.6.11
    kind: constant
    folio: 038-2a
    title: "Jupiter: solid difference"
    text: <盈縮立差>：二百三十六，加。
    en: 236, added.
    zh: 236，加。
    note: This and the next two figures are the coefficients of [[shoushi.6.69|a cubic]]. The words 加 and 減 say how each term joins the next.

  - id: shoushi.6.12
    kind: constant
    folio: 038-2a
    title: "Jupiter: plane difference"
    text: <平差>：二萬五千九百一十二，減。
    en: 25,912, subtracted.
    zh: 25912，减。

  - id: shoushi.6.13
    kind: constant
    folio: 038-2a
    title: "Jupiter: fixed difference"
    text: <定差>：一千八十九萬七千。
    en: 10,897,000.
    zh: 10897000。
    figure: planets.shoushi_jupiter

  - id: shoushi.6.14
    kind: constant
    folio: 038-2a
    title: "Jupiter: visibility arc"
    text: <伏見>：一十三度。
    en: 13 *du*.
    zh: 13 度。
    note: The distance from the Sun at which the planet is first and last seen. It scales [[shoushi.6.85|the seasonal correction]].

  - id: shoushi.6.15
    kind: table
    folio: 038-2a
    title: "Jupiter: the phases"
    text: |-
      <+木星諸段>
      段目 | 段日 | 平度 | 限度 | 初行率
    en: Phase; phase days; mean *du*; anomaly advance; initial speed.
    zh: 段目、段日、平度、限度、初行率。
    note: |-
      One synodic cycle, from conjunction to conjunction; the second half mirrors the first. A phase's name says on which side of the Sun the planet is, morning 晨 or evening 夕, and whether it is hidden 伏, fast 疾, slow 遲, stationary 留 or retrograde 退. The initial speed is blank where the planet stands still or starts from rest. The anomaly advance follows the planet around its own orbit, so it grows even in the retrograde phases.

      The figures are almost those of [[daming.7.9|the Revised Daming]]. Xing complains that the planetary numbers were copied from older systems and never observed (WYG 065-8a).
    provenance: The table is illegible in the base text. This is the Yuan history's, as the Daizhige transcription gives it from a modern edition. It is collated with WYG Yuan shi 055-18b to 19b and WYG Ming shi 036-11a to 11b. The table's symmetry and its sums confirm its days and *du*.
    cells: |-
      段目 | 段日 | 平度 | 限度 | 初行率
      合伏 | 一十六日(八十六) | 三度(八十六) | 二度({九十三|jupiter-advances}) | 二十三分
      晨疾初 | 二十八日 | 六度(一十一) | 四度(六十四) | 二十二分
      晨疾末 | 二十八日 | 五度(五十一) | 四度(一十九) | {二十一分|jupiter-speed}
      晨遲初 | 二十八日 | 四度(三十一) | 三度(二十八) | 一十八分
      晨遲末 | 二十八日 | 一度(九十一) | 一度(四十五) | 一十二分
      晨留 | 二十四日 |  |  |
      晨退 | 四十六日(五十八) | 四度(八十八　一十二半) | 空(三十二　八十七半) |
      {夕退|jupiter-names} | 四十六日(五十八) | 四度(八十八　一十二半) | 空(三十二　八十七半) | 一十六分
      {夕留|jupiter-names} | 二十四日 |  |  |
      夕遲初 | 二十八日 | 一度(九十一) | 一度({四十五|jupiter-advances}) |
      夕遲末 | 二十八日 | 四度(三十一) | 三度({二十八|jupiter-advances}) | 一十二分
      夕疾初 | 二十八日 | 五度(五十一) | 四度(一十九) | 一十八分
      夕疾末 | 二十八日 | 六度(一十一) | 四度(六十四) | 二十一分
      夕伏 | 一十六日(八十六) | 三度(八十六) | {二|jupiter-advances}度({九十三|jupiter-advances}) | 二十二分
    apparatus:
      jupiter-advances:
        kind: variant
        certainty: certain
        evidence: WYG Yuan shi 055-18b to 19b has 2.95 for 合伏, 1.43 for 夕遲初, 3.25 for 夕遲末 and 3.95 for 夕伏. The Ming history has the figures adopted.
      jupiter-speed:
        kind: variant
        certainty: certain
        other: 十一分
        evidence: WYG Yuan shi 055-19a has 11, between speeds of 22 and 18.
      jupiter-names:
        kind: variant
        certainty: certain
        evidence: WYG Yuan shi 055-19a exchanges the names 夕退 and 夕留.

  - id: shoushi.6.16
    kind: constant
    folio: 038-3a
    title: "Mars: synodic rate"
    text: <火星周率>：七百七十九萬九千二百九十分。
    en: 7,799,290 parts.
    zh: 7799290 分。

  - id: shoushi.6.17
    kind: constant
    folio: 038-3a
    title: "Mars: synodic days"
    text: <周日>：七百七十九日九十二分九十秒。
    en: 779 days, 92 parts, 90 seconds.
    zh: 779 日 92 分 90 秒。

  - id: shoushi.6.18
    kind: constant
    folio: 038-3a
    title: "Mars: anomaly rate"
    text: <曆率>：六百八十六萬九千五百八十分四十三秒。
    en: 6,869,580 parts, 43 seconds.
    zh: 6869580 分 43 秒。
    note: The *du* rate times the anomaly circuit is 6,869,580.43125 parts. The text stops at the seconds, so this figure is an eighth of a second short.

  - id: shoushi.6.19
    kind: constant
    folio: 038-3a
    title: "Mars: du rate"
    text: <度率>：一萬八千八百七分半。
    en: 18,807½ parts.
    zh: 18807.5 分。

  - id: shoushi.6.20
    kind: constant
    folio: 038-3b
    title: "Mars: conjunction offset"
    text: <合應>：五十六萬七千五百四十五分。
    en: 567,545 parts.
    zh: 567545 分。

  - id: shoushi.6.21
    kind: constant
    folio: 038-3b
    title: "Mars: anomaly offset"
    text: <曆應>：五百四十七萬二千九百三十八分。
    en: 5,472,938 parts.
    zh: 5472938 分。

  - id: shoushi.6.22
    kind: constant
    folio: 038-3b
    title: "Mars: solid difference near perihelion"
    text: <盈初縮末立差>：一千一百三十五，減。
    en: 1135, subtracted.
    zh: 1135，减。
    note: Mars has one cubic for the sixth of its circuit on either side of perihelion (盈初縮末), and another for the third on either side of aphelion (縮初盈末).

  - id: shoushi.6.23
    kind: constant
    folio: 038-3b
    title: "Mars: plane difference near perihelion"
    text: <平差>：八十三萬一千一百八十九，減。
    en: 831,189, subtracted.
    zh: 831189，减。

  - id: shoushi.6.24
    kind: constant
    folio: 038-3b
    title: "Mars: fixed difference near perihelion"
    text: <定差>：八千八百四十七萬八千四百。
    en: 88,478,400.
    zh: 88478400。

  - id: shoushi.6.25
    kind: constant
    folio: 038-3b
    title: "Mars: solid difference near aphelion"
    text: <縮初盈末立差>：八百五十一，{減|mars-cube-sign}。
    en: 851, subtracted.
    zh: 851，减。
    apparatus:
      mars-cube-sign:
        kind: variant
        certainty: certain
        other: 加
        evidence: "Xing's own reading: he says that the received text has 加 by mistake (WYG 065-8a). WYG Yuan shi 055-20a and the Daizhige transcription have 加, and WYG Ming shi 033-17b 減. Either can be read as the same cubic, so the variant `yuan` does not differ."

  - id: shoushi.6.26
    kind: constant
    folio: 038-3b
    title: "Mars: plane difference near aphelion"
    text: <平差>：三萬二百三十五，{|負|mars-square-sign}減。
    en: 30,235, subtracted as a negative.
    zh: 30235，作为负数来减。
    note: |-
      Subtracting a negative adds it. At $x$ *du* from aphelion, the cubic is

          (29,976,300x + 30,235x² − 851x³) / 10⁸

      and meets the other at 25.62 *du*.

      Xing's examples and the Datong's table instead take the difference between 30,235 and $851x$, whichever is the greater, and always subtract it. That is the same cubic from 35.5 *du* on, and up to 0.11 *du* lower before. The variant `datong` does likewise.
    apparatus:
      mars-square-sign:
        kind: omission
        certainty: likely
        evidence: WYG Yuan shi 055-20b and WYG Ming shi 033-17b have 負減; WYG 038-3b agrees with the base text. Read like Mars's other cubic, this one would climb to 47.4 *du* and then drop to 25.6. But Xing may have meant his plain 減, since he always subtracts (WYG 052-17a, 052-18a and 052-20b).

  - id: shoushi.6.27
    kind: constant
    folio: 038-3b
    title: "Mars: fixed difference near aphelion"
    text: <定差>：二千九百九十七萬六千三百。
    en: 29,976,300.
    zh: 29976300。
    figure: planets.shoushi_mars

  - id: shoushi.6.28
    kind: constant
    folio: 038-4a
    title: "Mars: visibility arc"
    text: <伏見>：一十九度。
    en: 19 *du*.
    zh: 19 度。

  - id: shoushi.6.29
    kind: table
    folio: 038-4a
    title: "Mars: the phases"
    text: |-
      <+火星諸段>
      段目 | 段日 | 平度 | 限度 | 初行率
    en: Phase; phase days; mean *du*; anomaly advance; initial speed.
    zh: 段目、段日、平度、限度、初行率。
    note: Read like [[shoushi.6.15|Jupiter's table]]. Mars's speed varies more, so a pair of "less fast" phases 次疾 comes between the fast and the slow; 初 and 末 mark the earlier and the later of a pair.
    provenance: The table is illegible in the base text. This is the Yuan history's, as the Daizhige transcription gives it from a modern edition. It is collated with WYG Yuan shi 055-20b to 21b and WYG Ming shi 036-12b to 13b. The table's symmetry and its sums confirm its days and *du*.
    cells: |-
      段目 | 段日 | 平度 | 限度 | 初行率
      合伏 | 六十九日 | 五十度 | 四十六度(五十) | 七十三分
      晨疾初 | 五十九日 | 四十一度(八十) | 三十八度(八十七) | 七十二分
      晨疾末 | 五十七日 | 三十九度(〇八) | {三十六|mars-tens}度(三十四) | 七十分
      晨次疾初 | 五十三日 | 三十四度(一十六) | {三十一|mars-tens}度(七十七) | 六十七分
      晨次疾末 | 四十七日 | 二十七度({〇四|mars-mean-du}) | 二十五度(一十五) | 六十二分
      晨遲初 | 三十九日 | {一十七|mars-tens}度(七十二) | 一十六度(四十八) | 五十三分
      晨遲末 | 二十九日 | 六度(二十) | 五度(七十七) | 三十八分
      晨留 | 八日 |  |  |
      晨退 | 二十八日(九十六　四十五) | 八度(六十五　六十七半) | 六度(四十六　三十二半) |
      夕退 | 二十八日(九十六　四十五) | 八度(六十五　六十七半) | 六度(四十六　三十二半) | 四十四分
      夕留 | 八日 |  |  |
      夕遲初 | 二十九日 | 六度(二十) | 五度(七十七) |
      夕遲末 | {三十九|mars-ming-row}日 | {一十七|mars-ming-row}度(七十二) | 一十六度(四十八) | 三十八分
      夕次疾初 | 四十七日 | 二十七度(〇四) | 二十五度(一十五) | 五十三分
      夕次疾末 | 五十三日 | 三十四度(一十六) | 三十一度(七十七) | 六十二分
      夕疾初 | 五十七日 | 三十九度(〇八) | 三十六度(三十四) | 六十七分
      夕疾末 | 五十九日 | 四十一度(八十) | 三十八度(八十七) | 七十分
      夕伏 | 六十九日 | 五十度 | 四十六度(五十) | 七十二分
    apparatus:
      mars-tens:
        kind: variant
        certainty: certain
        evidence: WYG Yuan shi 055-20b to 21a has anomaly advances of 26.34 for 晨疾末 and 21.77 for 晨次疾初, and 27.72 mean *du* for 晨遲初. The Ming history has the figures adopted.
      mars-mean-du:
        kind: modern
        certainty: certain
        other: 〇六
        evidence: WYG Yuan shi 055-21a has 27.06. The modern editors correct it from the History of Goryeo and the matching row; WYG Ming shi 036-12b agrees with them.
      mars-ming-row:
        kind: variant
        certainty: certain
        evidence: WYG Ming shi 036-13a has 29 days, and 一度七度 for the mean *du*.

  - id: shoushi.6.30
    kind: constant
    folio: 038-5a
    title: "Saturn: synodic rate"
    text: <土星周率>：三百七十八萬九百一十六分。
    en: 3,780,916 parts.
    zh: 3780916 分。

  - id: shoushi.6.31
    kind: constant
    folio: 038-5a
    title: "Saturn: synodic days"
    text: <周日>：三百七十八日九分一十六秒。
    en: 378 days, 9 parts, 16 seconds.
    zh: 378 日 9 分 16 秒。

  - id: shoushi.6.32
    kind: constant
    folio: 038-5a
    title: "Saturn: anomaly rate"
    text: <曆率>：一億〇七百四十七萬八千八百四十五分{六十六秒二五|saturn-rate-seconds}。
    en: 107,478,845 parts, 66 seconds, 25 tiny parts.
    zh: 107478845 分 66 秒 25 微。
    apparatus:
      saturn-rate-seconds:
        kind: variant
        certainty: certain
        other: 十六秒
        evidence: Xing's figure is exactly the *du* rate times the anomaly circuit. WYG Yuan shi 055-22a has 十六秒, but the Daizhige transcription of that history has 六十六秒, as does WYG Ming shi 036-14a, whose anomaly offset requires it. So the variants other than `xing` take 66 seconds; 16 would move no phase by more than 0.0001 day.

  - id: shoushi.6.33
    kind: constant
    folio: 038-5b
    title: "Saturn: du rate"
    text: <度率>：二十九萬四千二百五十五分。
    en: 294,255 parts.
    zh: 294255 分。

  - id: shoushi.6.34
    kind: constant
    folio: 038-5b
    title: "Saturn: conjunction offset"
    text: <合應>：一十七萬五千六百四十三分。
    en: 175,643 parts.
    zh: 175643 分。

  - id: shoushi.6.35
    kind: constant
    folio: 038-5b
    title: "Saturn: anomaly offset"
    text: <曆應>：五千二百二十四萬五百六十一分。
    en: 52,240,561 parts.
    zh: 52240561 分。

  - id: shoushi.6.36
    kind: constant
    folio: 038-5b
    title: "Saturn: solid difference in excess"
    text: <盈立差>：二百八十三，加。
    en: 283, added.
    zh: 283，加。

  - id: shoushi.6.37
    kind: constant
    folio: 038-5b
    title: "Saturn: plane difference in excess"
    text: <平差>：四萬一千二十二，減。
    en: 41,022, subtracted.
    zh: 41022，减。

  - id: shoushi.6.38
    kind: constant
    folio: 038-5b
    title: "Saturn: fixed difference in excess"
    text: <定差>：一千五百一十四萬六千一百。
    en: 15,146,100.
    zh: 15146100。

  - id: shoushi.6.39
    kind: constant
    folio: 038-5b
    title: "Saturn: solid difference in deficit"
    text: <縮立差>：三百三十一，加。
    en: 331, added.
    zh: 331，加。

  - id: shoushi.6.40
    kind: constant
    folio: 038-6a
    title: "Saturn: plane difference in deficit"
    text: <平差>：一萬五千一百二十六，減。
    en: 15,126, subtracted.
    zh: 15126，减。

  - id: shoushi.6.41
    kind: constant
    folio: 038-6a
    title: "Saturn: fixed difference in deficit"
    text: <定差>：一千一百一萬七千五百。
    en: 11,017,500.
    zh: 11017500。
    figure: planets.shoushi_saturn

  - id: shoushi.6.42
    kind: constant
    folio: 038-6a
    title: "Saturn: visibility arc"
    text: <伏見>：一十八度。
    en: 18 *du*.
    zh: 18 度。

  - id: shoushi.6.43
    kind: table
    folio: 038-6a
    title: "Saturn: the phases"
    text: |-
      <+土星諸段>
      段目 | 段日 | 平度 | 限度 | 初行率
    en: Phase; phase days; mean *du*; anomaly advance; initial speed.
    zh: 段目、段日、平度、限度、初行率。
    note: Read like [[shoushi.6.15|Jupiter's table]]. Saturn has only three phases of visible direct motion on each side, and stands still for a month at each station.
    provenance: The table is illegible in the base text. This is the Yuan history's, as the Daizhige transcription gives it from a modern edition. It is collated with WYG Yuan shi 055-22b to 23b and WYG Ming shi 036-14a to 14b. The table's symmetry and its sums confirm its days and *du*.
    cells: |-
      段目 | 段日 | 平度 | 限度 | 初行率
      合伏 | 二十日({四十|saturn-days}) | 二度(四十) | 一度(四十九) | 一十二分
      晨疾 | {三十一|saturn-days}日 | 三度(四十) | {二|saturn-advance}度(一十一) | 一十一分
      晨次疾 | 二十九日 | 二度(七十五) | 一度(七十一) | 一十分
      晨遲 | 二十六日 | 一度(五十) | 初八十三 | 八分
      晨留 | 三十日 |  |  |
      晨退 | 五十二日(六十四　五十八) | 三度(六十二　五十四半) | (初二十八　四十五半) |
      夕退 | 五十二日(六十四　五十八) | 三度(六十二　五十四半) | (初二十八　四十五半) | 一十分
      夕留 | {三十|saturn-days}日 |  |  |
      夕遲 | 二十六日 | 一度(五十) | 初八十三 |
      夕次疾 | 二十九日 | 二度(七十五) | 一度(七十一) | 八分
      夕疾 | {三十一|saturn-days}日 | 三度(四十) | 二度(一十一) | 一十分
      夕伏 | 二十日(四十) | 二度(四十) | 一度(四十九) | 一十一分
    apparatus:
      saturn-days:
        kind: variant
        certainty: certain
        evidence: WYG Yuan shi 055-22b to 23b has 20 days for 合伏, 30 for 晨疾 and 夕疾, and 20 for 夕留. Only the figures adopted, which the Ming history has too, fill the period.
      saturn-advance:
        kind: variant
        certainty: certain
        other: 一
        evidence: WYG Yuan shi 055-22b has 1.11, against 2.11 in the matching row.

  - id: shoushi.6.44
    kind: constant
    folio: 038-7a
    title: "Venus: synodic rate"
    text: <金星周率>：五百八十三萬九千二十六分。
    en: 5,839,026 parts.
    zh: 5839026 分。

  - id: shoushi.6.45
    kind: constant
    folio: 038-7a
    title: "Venus: synodic days"
    text: <周日>：五百八十三日九十分二十六秒。
    en: 583 days, 90 parts, 26 seconds.
    zh: 583 日 90 分 26 秒。

  - id: shoushi.6.46
    kind: constant
    folio: 038-7a
    title: "Venus: anomaly rate"
    text: <曆率>：三百六十五萬二千五百七十五分。
    en: 3,652,575 parts.
    zh: 3652575 分。
    note: Venus and Mercury travel with the Sun, so their anomaly goes around in a sidereal year.

  - id: shoushi.6.47
    kind: constant
    folio: 038-7a
    title: "Venus: du rate"
    text: <度率>：一萬。
    en: 10,000 parts.
    zh: 10000 分。

  - id: shoushi.6.48
    kind: constant
    folio: 038-7a
    title: "Venus: conjunction offset"
    text: <合應>：五百七十一萬六千三百三十分。
    en: 5,716,330 parts.
    zh: 5716330 分。

  - id: shoushi.6.49
    kind: constant
    folio: 038-7a
    title: "Venus: anomaly offset"
    text: <曆應>：一十一萬九千六百三十九分。
    en: 119,639 parts.
    zh: 119639 分。

  - id: shoushi.6.50
    kind: constant
    folio: 038-7a
    title: "Venus: solid difference"
    text: <盈縮{互|立|venus-solid}差>：一百四十一，加。
    en: 141, added.
    zh: 141，加。
    apparatus:
      venus-solid:
        kind: ocr
        certainty: certain
        evidence: A misreading of the electronic text; WYG 038-7a has 立.

  - id: shoushi.6.51
    kind: constant
    folio: 038-7b
    title: "Venus: plane difference"
    text: <平差>：三，減。
    en: 3, subtracted.
    zh: 3，减。

  - id: shoushi.6.52
    kind: constant
    folio: 038-7b
    title: "Venus: fixed difference"
    text: <定差>：三百五十一萬五千五百。
    en: 3,515,500.
    zh: 3515500。
    figure: planets.shoushi_venus

  - id: shoushi.6.53
    kind: constant
    folio: 038-7b
    title: "Venus: visibility arc"
    text: <伏見>：一十度半。
    en: 10½ *du*.
    zh: 10.5 度。

  - id: shoushi.6.54
    kind: table
    folio: 038-7b
    title: "Venus: the phases"
    text: |-
      <+金星諸段>
      段目 | 段日 | 平度 | 限度 | 初行率
    en: Phase; phase days; mean *du*; anomaly advance; initial speed.
    zh: 段目、段日、平度、限度、初行率。
    note: Read like [[shoushi.6.15|Jupiter's table]]. Venus begins at superior conjunction, as an evening star. Inferior conjunction falls at the start of 合退伏.
    provenance: The table is illegible in the base text. This is the Yuan history's, as the Daizhige transcription gives it from a modern edition. It is collated with WYG Yuan shi 055-24a to 25b and WYG Ming shi 036-15b to 16b. The table's symmetry and its sums confirm its days and *du*.
    cells: |-
      段目 | 段日 | 平度 | 限度 | 初行率
      合伏 | 三十九日 | 四十九度(五十) | 四十七度(六十四) | 一度(二十七分半)
      夕疾初 | 五十二日 | 六十五度(五十) | 六十三度(〇四) | 一度(二十六分半)
      夕疾末 | 四十九日 | 六十一度 | 五十八度({七十一|venus-fast-advance}) | 一度(二十五分半)
      夕次疾初 | 四十二日 | 五十度({二十五|venus-mean-du}) | {四十八|venus-advances}度({三十六|venus-advances}) | 一度(二十三分半)
      夕次疾末 | 三十九日 | 四十二度(五十) | {四十|venus-advances}度(九十) | 一度(一十六分)
      夕遲初 | 三十三日 | 二十七度 | {二十五|venus-advances}度(九十九) | 一度(二分)
      夕遲末 | 一十六日 | 四度(二十五) | 四度(〇九) | 六十二分
      夕留 | 五日 |  |  |
      夕退 | 一十日(九十五　{一十三|venus-retrograde-days}) | 三度(六十九　八十七) | 一度(五十九　一十三) |
      夕退伏 | 六日 | 四度(三十五) | 一度(六十三) | 六十一分
      合退伏 | 六日 | 四度(三十五) | 一度({六十三|venus-hidden-advance}) | 八十二分
      晨退 | 一十日(九十五　{一十三|venus-retrograde-days}) | 三度(六十九　八十七) | 一度(五十九　一十三) | 六十一分
      晨留 | 五日 |  |  |
      晨遲初 | 一十六日 | 四度(二十五) | 四度(〇九) |
      晨遲末 | 三十三日 | 二十七度 | 二十五度(九十九) | 六十二分
      晨次疾初 | 三十九日 | 四十二度(五十) | 四十度(九十) | 一度(二分)
      晨次疾末 | 四十二日 | 五十度(二十五) | 四十八度(三十六) | 一度(一十六分)
      晨疾初 | 四十九日 | 六十一度 | 五十八度(七十一) | 一度({二十三|venus-speed}分半)
      晨疾末 | 五十二日 | 六十五度({五十|venus-mean-du}) | 六十三度(〇四) | 一度(二十五分半)
      晨伏 | 三十九日 | 四十九度(五十) | 四十七度(六十四) | 一度(二十六分半)
    apparatus:
      venus-fast-advance:
        kind: modern
        certainty: certain
        other: 七十
        evidence: WYG Yuan shi 055-24b has 58.70. The modern editors follow the Palace edition and the matching row.
      venus-mean-du:
        kind: variant
        certainty: certain
        evidence: WYG Yuan shi 055-24b has 50.35 for 夕次疾初, and WYG Yuan shi 055-25b has 65 for 晨疾末. The matching rows have the figures adopted.
      venus-advances:
        kind: variant
        certainty: certain
        evidence: WYG Yuan shi 055-24b has 40.26, 25.90 and 4.99 in these three rows. The matching rows have the figures adopted. In the transcription of WYG Ming shi 036-15b the small figures of the first six rows are displaced, and are not collated.
      venus-retrograde-days:
        kind: variant
        certainty: certain
        other: 三十一
        evidence: WYG Ming shi 036-16a has 10.9531 days in both rows, as has the Daizhige transcription of that history. The phases would then overrun the period by 0.0036 day, so `datong` keeps 10.9513, which Xing also uses (WYG 054-11a to 11b).
      venus-hidden-advance:
        kind: modern
        certainty: certain
        other: 六十二
        evidence: WYG Yuan shi 055-25a has 1.62. The modern editors correct it from the History of Goryeo and the matching row; WYG Ming shi 036-16a agrees with them.
      venus-speed:
        kind: modern
        certainty: certain
        other: 二十二
        evidence: WYG Yuan shi 055-25a has 122½. The modern editors correct it from the History of Goryeo; WYG Ming shi 036-16b agrees with them.

  - id: shoushi.6.55
    kind: constant
    folio: 038-9a
    title: "Mercury: synodic rate"
    text: <水星周率>：一百一十五萬八千七百六十分。
    en: 1,158,760 parts.
    zh: 1158760 分。

  - id: shoushi.6.56
    kind: constant
    folio: 038-9a
    title: "Mercury: synodic days"
    text: <周日>：一百一十五日八十七分六十秒。
    en: 115 days, 87 parts, 60 seconds.
    zh: 115 日 87 分 60 秒。

  - id: shoushi.6.57
    kind: constant
    folio: 038-9a
    title: "Mercury: anomaly rate"
    text: <曆率>：三百六十五萬二千{五|mercury-rate}百七十五分。
    en: 3,652,575 parts.
    zh: 3652575 分。
    apparatus:
      mercury-rate:
        kind: variant
        certainty: certain
        other: 三
        evidence: WYG Ming shi 036-17a has 3,652,375, but its anomaly offset requires 3,652,575.

  - id: shoushi.6.58
    kind: constant
    folio: 038-9a
    title: "Mercury: du rate"
    text: <度率>：一萬。
    en: 10,000 parts.
    zh: 10000 分。

  - id: shoushi.6.59
    kind: constant
    folio: 038-9a
    title: "Mercury: conjunction offset"
    text: <合應>：七十萬四百三十七分。
    en: 700,437 parts.
    zh: 700437 分。
    note: "Xing thought this some twenty days too large (WYG 065-8a). The sky does not bear him out: Mercury's conjunctions come on average only five or six days early."

  - id: shoushi.6.60
    kind: constant
    folio: 038-9a
    title: "Mercury: anomaly offset"
    text: <曆應>：二百五萬五千一百六十一分。
    en: 2,055,161 parts.
    zh: 2055161 分。

  - id: shoushi.6.61
    kind: constant
    folio: 038-9a
    title: "Mercury: solid difference"
    text: <盈縮立差>：一百四十一，加。
    en: 141, added.
    zh: 141，加。

  - id: shoushi.6.62
    kind: constant
    folio: 038-9b
    title: "Mercury: plane difference"
    text: <平差>：二千一百六十五，減。
    en: 2165, subtracted.
    zh: 2165，减。

  - id: shoushi.6.63
    kind: constant
    folio: 038-9b
    title: "Mercury: fixed difference"
    text: <定差>：三百八十七萬七千。
    en: 3,877,000.
    zh: 3877000。
    figure: planets.shoushi_mercury

  - id: shoushi.6.64
    kind: constant
    folio: 038-9b
    title: "Mercury: arc of morning disappearance and evening appearance"
    text: <晨伏夕見>：一十六度半。
    en: 16½ *du*.
    zh: 16.5 度。
    note: Mercury alone has two visibility arcs. This one serves on either side of its superior conjunction.

  - id: shoushi.6.65
    kind: constant
    folio: 038-9b
    title: "Mercury: arc of evening disappearance and morning appearance"
    text: <夕伏晨見>：一十九度。
    en: 19 *du*.
    zh: 19 度。
    note: This serves on either side of the inferior conjunction. Mercury is then a faint crescent, and must be farther from the Sun to be seen.

  - id: shoushi.6.66
    kind: table
    folio: 038-9b
    title: "Mercury: the phases"
    text: |-
      <+水星諸段>
      段目 | 段日 | 平度 | 限度 | 初行率
    en: Phase; phase days; mean *du*; anomaly advance; initial speed.
    zh: 段目、段日、平度、限度、初行率。
    note: |-
      Read like [[shoushi.6.54|Venus's table]]. Mercury is hidden for the whole of its retrograde motion: it disappears as its evening station ends, and reappears as its morning station begins.
    provenance: The table is illegible in the base text. This is the Yuan history's, as the Daizhige transcription gives it from a modern edition. It is collated with WYG Yuan shi 055-26a to 27a and WYG Ming shi 036-17b to 18a. The table's symmetry and its sums confirm its days and *du*.
    cells: |-
      段目 | 段日 | 平度 | 限度 | 初行率
      合伏 | 一十七日(七十五) | 三十四度(二十五) | 二十九度(〇八) | 二度(一十五分　五十八)
      夕疾 | 一十五日 | 二十一度(三十八) | 一十八度(一十六) | 一度(七十分　三十四)
      夕遲 | 一十二日 | 一十度(一十二) | 八度(五十九) | 一度(一十四分　七十二)
      夕留 | 二日 |  |  |
      夕退伏 | 一十一日(一十八　八十) | 七度(八十一　二十) | 二度(一十　八十) |
      合退伏 | 一十一日(一十八　八十) | 七度(八十一　{二十|mercury-retrograde-du}) | 二度({一十　八十|mercury-ming-figures}) | 一度(三分　四十六)
      晨留 | 二日 |  |  |
      晨遲 | 一十二日 | 一十度({一十二|mercury-ming-figures}) | 八度(五十九) |
      晨疾 | 一十五日 | 二十一度(三十八) | 一十八度(一十六) | 一度(一十四分　七十二)
      晨伏 | 一十七日(七十五) | 三十四{|度|mercury-unit}(二十五) | 二十九度(〇八) | 一度(七十分　三十四)
    apparatus:
      mercury-retrograde-du:
        kind: modern
        certainty: certain
        other: 八十
        evidence: WYG Yuan shi 055-26b has 7.8180. The modern editors, whose own copy had 二十八, follow the Beijian 北監 edition and the matching row; WYG Ming shi 036-17b agrees with them.
      mercury-ming-figures:
        kind: variant
        certainty: certain
        evidence: WYG Ming shi 036-17b to 18a has 2.18 for the anomaly advance of 合退伏, and 10.13 for the mean *du* of 晨遲.
      mercury-unit:
        kind: slip
        certainty: certain
        evidence: A slip of the Daizhige transcription; WYG Yuan shi 055-27a has 度.

  - id: shoushi.6.67
    kind: procedure
    folio: 038-10a
    title: Finding the mean conjunction and the mean phases
    text: <推天正冬至後五星平合及諸段中積中星>：置中積，加合應，以其星周率去之，不盡爲前合； // 復減周率，餘爲後合。 // 以日周約之，得其星天正冬至後平合中積、中星。 // (命爲日，{日|曰|is-called}中積{|；命為度，曰中星|mean-place-gloss}。) // 以段日累加中積，卽諸段中積； // 以{|平|mean-du}度累加中星，經退則減之，卽爲諸段中星。 // (上考者，中積內減合應，滿周率去之，不盡便爲所求後合分。)
    en: Set down the [year's] mean accumulation, add the conjunction offset, and cast out the planet's synodic rate. What is left is the previous conjunction. // Subtract it in turn from the synodic rate; the remainder is the next conjunction. // Divide by the day circuit [10,000] to get the mean accumulation and mean place of the planet's mean conjunction after the opening winter solstice. // (Read as days, the number is called the mean accumulation; read as *du*, the mean place.) // Add the phase days in turn to the mean accumulation, to make that of each phase. // Add the mean *du* in turn to the mean place, subtracting them for a retrograde phase, to make the mean place of each phase. // (To examine the past, subtract the conjunction offset from the mean accumulation and cast out the synodic rate; what is left is itself the next conjunction sought.)
    zh: 列出［该年的］中积，加上合应，满该星的周率就减去，剩下的是前合； // 再用周率减去它，余数是后合。 // 除以日周［10000］，得该星天正冬至后平合的中积和中星。 // （当作日数，叫中积；当作度数，叫中星。） // 把段日逐段累加到中积上，就是各段的中积； // 把平度逐段累加到中星上，遇到退行就减，就是各段的中星。 // （往前推算时，从中积里减去合应，满周率就减去，剩下的便是所求的后合分。）
    note: |-
      With $D$ days from the epoch to the solstice, an offset $C$ and a synodic period $P$, the next mean conjunction comes

          P − ((D + C) mod P)

      days after the solstice. The planet is then with the mean Sun, so the same number is its place in *du*. The rule for the past is this formula with $D$ negative.

      Mercury has three or four conjunctions in a year; *cycle* chooses among them. Xing works all five planets for 1599 in his juan 51 to 55, and the chapter opens on that year.
    apparatus:
      is-called:
        kind: character
        certainty: certain
        evidence: WYG Yuan shi 055-27a has 曰. WYG 038-10b shares the error.
      mean-place-gloss:
        kind: ocr
        certainty: certain
        evidence: The electronic text has lost the second column of the commentary. WYG 038-10b has it, again with 日 for 曰.
      mean-du:
        kind: omission
        certainty: likely
        evidence: The table has two columns of *du*, and the Datong rule names this one (WYG Ming shi 036-18b), as does the Revised Daming. WYG 038-10b and WYG Yuan shi 055-27a also lack 平; the modern editors of the Daizhige transcription supply it from the History of Goryeo.
    presets:
      - label: Jupiter in 1599
        source: WYG 051-1b to 2a
        variant: xing
        inputs: {year: 1599, planet: jupiter}
        printed:
          前合: 190.9122 日
          後合: 207.9678 日
      - label: Mars in 1599
        source: WYG 052-1a
        variant: xing
        inputs: {year: 1599, planet: mars}
        printed:
          前合: 774.2821 日
          後合: 5.6469 日
      - label: Saturn in 1599
        source: WYG 053-1a
        variant: xing
        inputs: {year: 1599, planet: saturn}
        printed:
          前合: 90.4627 日
          後合: 287.6289 日
      - label: Mercury in 1599
        source: WYG 055-1a
        variant: xing
        inputs: {year: 1599, planet: mercury}
        printed:
          前合: 109.3112 日
          後合: 6.5648 日
        note: Xing's two figures are each 0.0001 day out, in opposite directions.

  - id: shoushi.6.68
    kind: procedure
    folio: 038-10b
    title: Finding the anomaly
    text: <推五星平合及諸段入曆>：各置中積，加曆應及所求後合分， // 滿曆率去之，不盡，如度率而一為度，不滿退除為分秒， // 即其星平合入曆度及分秒。 // 以諸段限度累加之，即諸段入曆。 // {求盈縮差||heading-order}(上考者，中積內減曆應，滿曆率去之， // 不盡，反減曆率，餘加其年後合，餘同上。)
    en: "Set down the [year's] mean accumulation, and add the anomaly offset and the parts to the next conjunction just found. // Cast out the anomaly rate. Divide what is left by the *du* rate to make *du*, and continue the division for the parts and seconds: // this is the anomaly of the planet's mean conjunction, in *du*, parts and seconds. // Add the anomaly advances of the phases in turn, to get the anomaly of each phase. // (To examine the past, subtract the anomaly offset from the mean accumulation and cast out the anomaly rate. // Subtract what is left from the anomaly rate, and add that year's next conjunction; the rest is as above.)"
    zh: 列出［该年的］中积，加上历应和所求得的后合分， // 满历率就减去；剩下的除以度率得度，除不尽的继续除，得分、秒， // 就是该星平合入历的度、分、秒。 // 逐段累加各段的限度，就是各段的入历。 // （往前推算时，从中积里减去历应，满历率就减去， // 再用历率减去剩下的数，加上该年的后合，其余同上。）
    note: The anomaly is the planet's distance past the point where its excess begins. For Jupiter, Mars and Saturn that answers to the perihelion.
    apparatus:
      heading-order:
        kind: order
        certainty: certain
        evidence: The base text puts the heading 求盈縮差 before the last rule's commentary. WYG 038-11a has it after.
    presets:
      - label: Saturn at its conjunction of 1599
        source: WYG 053-1b
        variant: xing
        inputs: {year: 1599, planet: saturn}
        printed:
          入曆: 116 度 63 分 26.86 秒
        note: The edition cuts the anomaly at the seconds.

  - id: shoushi.6.69
    kind: procedure
    folio: 038-11a
    title: Finding the inequality
    text: |-
      <{|求盈縮差|heading-order}>：置入曆度及分秒，在曆中已下為盈，已上減去曆中，餘為縮。 // 視盈縮曆，在九十一度三十一分四十三秒太已下為初限， // 已上用減曆中，餘為末限。
      其火星，盈曆在六十度八十七分六十二秒半已下為初限， // 已上用減曆中，餘為末限； // 縮曆在一百二十一度七十五分二十五秒已下為初限， // 已上用減曆中，餘為末限。
      置各星立差，以初末限乘之，去加減平差， // 得，又以初末限乘之，去加減定差，再以初末限乘之， // 滿億為度，不滿退除為分秒，即所求盈縮差。
    en: |-
      Set down the anomaly. If it is the anomaly half or less, it is in excess; if more, subtract the anomaly half, and the remainder is in deficit. // If the excess or deficit is 91 *du* 31 parts 43¾ seconds or less, it is in the first stretch [and is itself the argument]. // If more, subtract it from the anomaly half, and the remainder is the argument in the last stretch.

      For Mars, an excess of 60 *du* 87 parts 62½ seconds or less is the argument in the first stretch; // if it is more, subtract it from the anomaly half, and the remainder is the argument in the last stretch. // A deficit of 121 *du* 75 parts 25 seconds or less is the argument in the first stretch; // if it is more, subtract it from the anomaly half, and the remainder is the argument in the last stretch.

      Set down the planet's solid difference, and multiply it by the argument. Add the product to the plane difference or subtract it [as the solid difference is marked]. // Multiply the result by the argument again, and add that to the fixed difference or subtract it [as the plane difference is marked]. Multiply the result by the argument once more. // Each hundred million makes a *du*; continue the division for the parts and seconds, and you have the inequality sought.
    zh: |-
      列出入历的度、分、秒，在历中以下为盈；超过就减去历中，余数为缩。 // 看盈历或缩历的度数，在 91 度 31 分 43.75 秒以下为初限； // 超过就从历中里减去，余数为末限。

      至于火星，盈历在 60 度 87 分 62.5 秒以下为初限， // 超过就从历中里减去，余数为末限； // 缩历在 121 度 75 分 25 秒以下为初限， // 超过就从历中里减去，余数为末限。

      列出该星的立差，乘以初限或末限，［按立差下所注］用来加减平差； // 所得再乘以初限或末限，［按平差下所注］用来加减定差；然后再乘一次初限或末限。 // 满一亿为一度，不满的继续除，得分、秒，就是所求的盈缩差。
    note: |-
      The earlier systems read the inequality from a table. The Shoushi gives a cubic, as it does [[shoushi.2.14|for the Sun]], and evaluates it by nested multiplication. At $x$ *du* from the nearer apse, Jupiter's inequality in *du* is

          (10,897,000 − (25,912 + 236x) x) x / 10⁸

      Saturn has one cubic for its excess and another for its deficit. Mars has one for each apse, and the two meet a third of the way from perihelion to aphelion.

      Xing's examples take the cubic at whole *du* and go between by proportion, so his last digits can differ from these.
    apparatus:
      heading-order:
        kind: order
        certainty: certain
        evidence: The base text puts the heading 求盈縮差 before the last rule's commentary. WYG 038-11a has it after.
    presets:
      - label: Saturn at its conjunction of 1599
        source: WYG 053-1b
        variant: xing
        inputs: {year: 1599, planet: saturn}
        printed:
          盈縮曆: 盈 116 度 63 分 26.86 秒
          初末限: 65 度 99 分 60.64 秒
          盈縮差: 盈 7 度 39 分 56.52 秒
        note: The edition cuts the anomaly and the inequality at the seconds.
      - label: Mars in 1600, at 夕疾末
        source: WYG 052-20b
        variant: xing
        inputs: {year: 1599, planet: mars}
        printed:
          盈縮曆 / 夕疾末: 縮 102 度 54 分 65.8 秒
          盈縮差 / 夕疾末: 縮 24 度 74 分 17.54 秒
        note: Xing's anomaly for Mars is 0.06 du too small throughout, for no evident reason. At his own figure the cubic gives 24.742 du.

  - id: shoushi.6.70
    kind: procedure
    folio: 038-11b
    title: Another method, by the table
    text: <又術>：置盈縮曆，以曆策除之爲策數，不盡爲策餘。 // 以其下損益率乘之，曆策除之， // 所得，益加損減其下盈縮積，亦爲所求盈縮差。
    en: "Set down the *du* in excess or deficit, and divide by the anomaly interval to make the interval count; what is left is the interval remainder. // Multiply this by the rate of change under that count, and divide by the anomaly interval. // Add the result to the accumulated inequality under that count if the rate is an increase, and subtract it if a decrease. This too makes the inequality sought."
    zh: 列出盈历或缩历的度数，除以历策，商为策数，余数为策余。 // 用该策之下的损益率乘策余，再除以历策； // 所得的数，遇益就加到该策之下的盈缩积上，遇损就减去，也得到所求的盈缩差。
    note: |-
      The text prints no such table, so the edition builds one from the cubic at every interval. Straight lines between rows 15 *du* apart cut the curve short, for Mars by nearly half a *du*, and Xing disapproves of the method (WYG 065-8a).

      The Datong has only this method (WYG Ming shi 036-18b), and the variant `datong` uses it throughout. Its tables survive in juan 34 of the Ming history. As the Daizhige transcription gives them, they agree with the cubics except in two rows on either side of Mars's aphelion, which are 0.08 *du* lower. The variant [[shoushi.6.26|follows them there]].

      Xing reports three days on which the Datong differed from him (WYG 052-22b and 055-7a). The variant gives Mars's 戊子, which the cubic does not. Both methods give Mars's 癸亥, and neither gives Mercury's 己酉.

  - id: shoushi.6.71
    kind: procedure
    folio: 038-11b
    title: Finding the true day of each phase
    text: <求平合諸段定積>：各置其星其段{中積|accumulation-for-place}，以其盈縮差盈加縮減之， // 卽其段定積日及分秒。 // 以天正冬至日分加之，滿紀法去之， // 不滿，命甲子算外，卽得日辰。
    en: Set down the mean accumulation of the planet and phase, and apply its inequality, adding an excess and subtracting a deficit. // This is the phase's true accumulation, in days, parts and seconds. // Add the days and parts of the opening winter solstice, and cast out the cycle divisor. // Count what falls short from *jiazi*, counting exclusively, to get the day name.
    zh: 列出该星该段的中积，用它的盈缩差盈则加、缩则减， // 就是该段定积的日、分、秒。 // 加上天正冬至的日数和分，满纪法就减去， // 剩下的从甲子数起，不计起算之日，就得到日干支。
    note: "*Du* are added to days because the Sun, at one *du* a day, needs that much longer to catch a planet that is ahead. The almanac's *stations* are the days found here for the beginning of 晨留 and 夕留."
    apparatus:
      accumulation-for-place:
        kind: variant
        certainty: certain
        other: 中星
        evidence: WYG Yuan shi 055-28b has 中星, the mean place, which cannot give a day.
    presets:
      - label: Saturn at its conjunction of 1599
        source: WYG 053-1b to 2b
        variant: xing
        inputs: {year: 1599, planet: saturn}
        printed:
          定積: 295.024552 日
          大餘: 37 日
          日辰: 辛丑 丑正二刻
      - label: Jupiter at its conjunction of 1599
        source: WYG 051-2a to 3a
        variant: xing
        inputs: {year: 1599, planet: jupiter}
        printed:
          定積: 213.595129 日
          日辰: 己卯 申正初刻

  - id: shoushi.6.72
    kind: procedure
    folio: 038-12a
    title: Finding the month and day of each phase
    text: <求平合及諸段所在月日>：各置其段定積，以天正閏日及分加之， // 滿朔策除之爲月數，不盡爲入月已來日數及分秒。 // 其月數命天正十一月算外，卽其段入月經朔日數及分秒。 // 以日辰相距，爲所在定月日。
    en: Set down the phase's true accumulation, and add the days and parts of the opening intercalary remainder. // Divide by the month interval to make the month count; what is left is the days, parts and seconds into the month. // Count the months from the opening eleventh month, counting exclusively, and you have the time by which the phase follows the mean new moon of its month. // The distance between the day names gives its true month and day.
    zh: 列出该段的定积，加上天正闰余的日数和分， // 除以朔策，商为月数，余数为入月以来的日、分、秒。 // 月数从天正十一月数起，不计起算之月，就是该段在该月经朔之后的日、分、秒。 // 再按日干支相距的天数，定出实际所在的月、日。
    note: The count is of mean months, and takes no notice of a leap month. In 1599, which had a leap fourth month, Xing reads a count of 6 as that month and a count of 8 as the sixth (WYG 052-4a and 052-5b). The day of the month is then counted from the true new moon, by the day names.
    presets:
      - label: Saturn at its conjunction of 1599
        source: WYG 053-2a
        variant: xing
        inputs: {year: 1599, planet: saturn}
        printed:
          月數: 10
          入月: 23.120953 日
        note: The edition cuts each figure at four places.

  - id: shoushi.6.73
    kind: procedure
    folio: 038-12b
    title: Finding the true place as each phase begins
    text: <求平合及諸段加時定星>：各置其段中星，以盈縮差盈加縮減之， // (金星倍之，水星三{|之|triple-it}。) // 卽諸段定星。 // 以天正冬至加時黃道日度加而命之， // 卽其星其段加時所在宿度及分秒。
    en: Set down the phase's mean place, and apply the inequality, adding an excess and subtracting a deficit. // (For Venus double it; for Mercury triple it.) // This is the true place of each phase. // Add the Sun's ecliptic place at the moment of the opening winter solstice and count off the lodges, // to get the lodge, *du*, parts and seconds of the planet at the moment when the phase begins.
    zh: 列出该段的中星，用盈缩差盈则加、缩则减， // （金星乘二，水星乘三。） // 就是各段的定星。 // 加上天正冬至时刻太阳的黄道度，按宿次数去， // 就是该星该段起始时刻所在的宿和度、分、秒。
    note: |-
      Venus and Mercury are moved farther in place than in time, which leaves them out of step with the mean Sun; [[shoushi.6.82|a later rule]] makes that good.

      Xing's examples count off the ecliptic lodges of 1281. So does the variant `datong`. The others work them out afresh, as [[shoushi.2.23|the chapter on the Sun]] directs, and their lodge positions for 1599 differ from his by up to about a *du*.
    apparatus:
      triple-it:
        kind: ocr
        certainty: certain
        evidence: The electronic text has lost a character; WYG 038-12b has 三之.

  - id: shoushi.6.74
    kind: procedure
    folio: 038-12b
    title: Finding the place at the midnight before each phase
    text: <求諸段初日晨前夜半定星>：各以其段初行率乘其段加時分，百約之， // 乃順減退加其日加時定星， // 卽其段初日晨前夜半定星。 // 加命如前，卽得所求。
    en: Multiply the time at which the phase begins, in hundredths [of a day], by its initial speed, and divide by 100. // Subtract this from that day's true place if the motion is direct, and add it if retrograde, // to make the true place at the midnight before the dawn of the phase's first day. // Add [the solstice's place] and count off the lodges as before, and you have what is sought.
    zh: 用该段的初行率乘该段起始时刻的分数［一日百分］，除以一百， // 顺行就从当天起始时刻的定星里减去，退行就加上， // 就是该段初日晨前夜半的定星。 // 照前法加［冬至日度］并按宿次数去，即得所求。
    note: A station has no initial speed, and its place stands uncorrected, as the Datong rule confirms (WYG Ming shi 036-20a to 20b). Xing's examples correct it with the speed of the phase before.

  - id: shoushi.6.75
    kind: procedure
    folio: 038-13a
    title: Finding the days and du of each phase
    text: <求諸段日率度率>：各以其段日辰距後段日辰爲日率； // 以其段夜半宿次與後段夜半宿次相減，餘爲度率。
    en: The distance from the phase's day name to that of the next phase is the day rate. // The difference between its lodge position at midnight and that of the next phase is the *du* rate.
    zh: 本段日干支与后一段日干支相距的天数为日率； // 本段夜半的宿次与后一段夜半的宿次相减，所得为度率。
    note: This *du* rate is the arc of a phase, and has nothing to do with the constant of the same name. The last phase runs to the first midnight of the next cycle.

  - id: shoushi.6.76
    kind: procedure
    folio: 038-13a
    title: Finding the mean daily motion
    text: <求諸段平行分>：各置其段度率，以其段日率除之， // 卽其段平行度及分秒。
    en: Set down the phase's *du* rate, and divide by its day rate. // This is its mean daily motion, in *du*, parts and seconds.
    zh: 列出该段的度率，除以该段的日率， // 就是该段每日平行的度、分、秒。
    note: The quotient is kept exact here, so that the daily motions add up to the whole arc.

  - id: shoushi.6.77
    kind: procedure
    folio: 038-13a
    title: Finding how the daily motion changes
    text: <求諸段增減差及日差>：以本段前後平行分相減，爲其段汎差。 // 倍而退位，爲增減差。 // 以加減其段平行分，爲初末日行分。 // (前多後少者，加爲初，減爲末； // 前少後多者，減爲初，加爲末。) // 倍增減差爲總差，以日率減一除之，爲日差。
    en: Take the difference between the mean daily motions of the phases before and after this one, to make its provisional difference. // Double it and shift it down a decimal place to make the half-range. // Add this to and subtract it from the phase's mean daily motion, to make the first-day and last-day motions. // (If the earlier motion is more and the later less, add it for the first day and subtract it for the last; // if the earlier is less and the later more, subtract it for the first day and add it for the last.) // Double the half-range to make the total difference, and divide that by the day rate less one to make the daily difference.
    zh: 把本段前后两段的平行分相减，得本段的泛差。 // 加倍后退一位，为增减差。 // 与本段平行分相加、相减，得初日和末日的行分。 // （前多后少的，相加为初，相减为末； // 前少后多的，相减为初，相加为末。） // 增减差加倍为总差，除以日率减一，得日差。
    note: |-
      If the phases before and after have mean motions $a$ and $c$, and this one $b$, the daily motion runs evenly between these two:

          first day: b + (a − c) / 5
          last day: b − (a − c) / 5

      The rule serves only a direct phase that lies between two others.

  - id: shoushi.6.87
    kind: supplement
    title: "The Datong: whether a planet slows or quickens"
    text: <+大統加差減差>
    en: Compare the phase's mean daily motion with that of the next phase. If it is the greater, the planet slows, so add the half-range for the first day and subtract it for the last. If not, the planet quickens, so subtract the half-range for the first day and add it for the last.
    zh: 把本段的平行分与下一段的相比。本段较大，星行渐慢，加增减差得初日行分，减增减差得末日行分；否则星行渐快，减增减差得初日行分，加增减差得末日行分。
    note: The Shoushi does not say which "earlier" and "later" motions are to be compared, and the edition takes the phases on either side. The two tests part only where a phase is faster or slower than both its neighbours, as happens with Mars and Venus. The place in mid-phase can then differ by three quarters of a *du*.
    provenance: The Datong's rule, restated from WYG Ming shi 036-21a. The variant `datong` follows it.

  - id: shoushi.6.78
    kind: procedure
    folio: 038-13b
    title: The same for the hidden, slow and retrograde phases
    text: |-
      <求前後伏遲退段增減差>
      前伏者，置後段初日行分，加其日差之半，爲末日行分。 // 後伏者，置前段末日行分，加其日差之半，爲初日行分。 // 以減伏段平行分，餘爲增減差。
      前遲者，置前段末日行分，倍其日差減之，爲初日行分。 // 後遲者，置後段初日行分，倍其日差減之，爲末日行分。 // 以遲段平行分減之，餘爲增減差。 // (前後近留之遲段。)
      木、火、土三星退行者，六因平行分，退一位，爲增減差。
      金星前後退伏者，三因平行分，半而退位，爲增減差。 // 前退者，置後段初日行分，以其日差減之，爲末日行分。 // 後退者，置前段末日行分，以其日差減之，爲初日行分。 // 乃以本段平行分減之，餘爲增減差。
      水星退行者，半平行分爲增減差。 // 皆以增減差加減平行分，爲初末日行分。 // (前多後少者，加爲初，減爲末； // 前少後多者，減爲初，加爲末。) // 又倍增減差爲總差，以日率減一除之，爲日差。
    en: |-
      For the earlier hidden phase, set down the first-day motion of the next phase and add half its daily difference, to make the last-day motion. // For the later hidden phase, set down the last-day motion of the phase before and add half its daily difference, to make the first-day motion. // The difference between that and the hidden phase's mean daily motion is the half-range.

      For the earlier slow phase, set down the last-day motion of the phase before and subtract twice its daily difference, to make the first-day motion. // For the later slow phase, set down the first-day motion of the next phase and subtract twice its daily difference, to make the last-day motion. // The difference between that and the slow phase's mean daily motion is the half-range. // (These are the slow phases next to the stations, before and after.)

      When Jupiter, Mars or Saturn is retrograde, multiply the mean daily motion by six and shift it down a decimal place, to make the half-range.

      For Venus's earlier and later hidden retrograde phases, multiply the mean daily motion by three, halve it and shift it down a decimal place, to make the half-range. // For its earlier retrograde phase, set down the first-day motion of the next phase and subtract that phase's daily difference, to make the last-day motion. // For its later retrograde phase, set down the last-day motion of the phase before and subtract that phase's daily difference, to make the first-day motion. // The difference between that and the phase's own mean daily motion is the half-range.

      When Mercury is retrograde, halve the mean daily motion to make the half-range. // In every case add the half-range to and subtract it from the mean daily motion, to make the first-day and last-day motions. // (If the earlier motion is more and the later less, add it for the first day and subtract it for the last; // if the earlier is less and the later more, subtract it for the first day and add it for the last.) // Again double the half-range to make the total difference, and divide that by the day rate less one to make the daily difference.
    zh: |-
      前伏段，列出后一段的初日行分，加上那一段日差的一半，作为末日行分。 // 后伏段，列出前一段的末日行分，加上那一段日差的一半，作为初日行分。 // 与伏段的平行分相减，所得为增减差。

      前迟段，列出前一段的末日行分，减去那一段日差的两倍，作为初日行分。 // 后迟段，列出后一段的初日行分，减去那一段日差的两倍，作为末日行分。 // 与迟段的平行分相减，所得为增减差。 // （指前后紧挨着留的迟段。）

      木、火、土三星退行时，平行分乘以六，退一位，为增减差。

      金星前后两个退伏段，平行分乘以三，折半，退一位，为增减差。 // 前退段，列出后一段的初日行分，减去那一段的日差，作为末日行分。 // 后退段，列出前一段的末日行分，减去那一段的日差，作为初日行分。 // 再与本段的平行分相减，所得为增减差。

      水星退行时，以平行分的一半为增减差。 // 以上都用增减差与平行分相加、相减，得初日和末日的行分。 // （前多后少的，相加为初，相减为末； // 前少后多的，相减为初，相加为末。） // 再把增减差加倍为总差，除以日率减一，得日差。
    note: |-
      Each hidden or slow phase carries on from the speed of its one moving neighbour, and the retrograde phases have fixed shapes, fastest where they meet.

      The rule has a flaw. In Venus's slowest phases the half-range exceeds the mean motion, so that the planet backs a little just before its first station and just after its second. The variant `datong` applies [[shoushi.6.88|the Ming remedy]]. The others follow the text, flaw and all.

  - id: shoushi.6.88
    kind: supplement
    title: "The Datong: slow phases that would turn back"
    text: <+大統不倫分>
    en: In the phases 夕遲末 and 晨遲初 of Venus or Mars, a half-range that exceeds the mean daily motion is "disordered". Multiply the phase's mean daily motion by the factor for its day rate, and take the product as the half-range instead.
    zh: 金星、火星的夕迟末和晨迟初两段，增减差若大于平行分，就叫“不伦”。这时用该段日率所对应的不伦分乘平行分，改以乘积为增减差。
    note: |-
      For a phase of $n$ days, the last three factors are very nearly

          (n − 1) / (n + 1)

      the slope that brings the planet to rest on the day of the station. For 14 days that would be 0.86667, so the first factor may be miscopied. It is never needed: Venus's two phases last from 15 to 17 days. Mars's phases of these names are far longer, and never disordered.
    provenance: The Datong's rule, restated from WYG Ming shi 036-22b to 23a, with its factors as printed. The Daizhige transcription has the same four. The variant `datong` follows it.

  - id: shoushi.6.79
    kind: procedure
    folio: 038-14b
    title: Finding the place at every midnight
    text: <求每日晨前夜半星行宿次>：各置其段初日行分，以日差累損益之， // 後少則損之，後多則益之，爲每日行度及分秒。 // 乃順加退減，滿宿次去之， // 卽每日晨前夜半星行宿次。
    en: Set down the phase's first-day motion, and repeatedly decrease or increase it by the daily difference, // decreasing if the later motion is less and increasing if it is more, to make each day's motion in *du*, parts and seconds. // Add these [to the place at the phase's first midnight] if the motion is direct, and subtract them if retrograde, casting out the lodges as they fill. // This is the planet's lodge position at the midnight before each dawn.
    zh: 列出该段的初日行分，用日差逐日减损或增益， // 后面较少就减损，后面较多就增益，得每天所行的度、分、秒。 // ［从该段初日夜半的位置起，］顺行则加，退行则减，满一宿就减去， // 就是每天晨前夜半该星所在的宿次。
    note: |-
      The daily motions add up to the phase's arc whatever their slope, so the places join from phase to phase and from cycle to cycle. Only the speed jumps, most of all at the stations. Each day is counted in the lodges of its own year.

      There is one break. Where the secular change applies, the solstice leaps at the turn of each century from 1281, and the places counted from it leap too: by a hundredth or two of a *du* in 1381, and by up to three quarters of a *du* at the far end of this edition's range.
    figure: planets.shoushi_motion

  - id: shoushi.6.80
    kind: procedure
    folio: 038-14b
    title: Finding the Sun's entry into excess or deficit
    text: <求五星平合見伏入盈縮曆>：置其星其段定積日及分秒， // (若滿歲周日及分秒，去之，餘在次年天正冬至後。) // 如在半歲周已下，爲入盈曆；滿半歲周去之，爲入縮曆。 // 各在初限已下爲初限， // 已上反減半歲周，餘爲末限。 // 卽得五星平合見伏入盈縮曆日及分秒。
    en: Set down the true accumulation of the planet and phase. // (If it fills the days, parts and seconds of the year circuit, cast them out; the remainder falls after the next year's opening winter solstice.) // If it is the half year or less, it enters the excess; if it fills the half year, cast that out, and it enters the deficit. // If it is [88.909225 days] or less in excess, or [93.712025 days] or less in deficit, it is the argument in the first stretch. // If more, subtract it from the half year, and the remainder is the argument in the last stretch. // This gives the days, parts and seconds by which each mean conjunction, appearance and disappearance enters the [Sun's] excess or deficit.
    zh: 列出该星该段定积的日、分、秒， // （如果满岁周的日、分、秒，就减去，余数落在次年天正冬至之后。） // 在半岁周以下，为入盈历；满半岁周就减去，为入缩历。 // 盈历在［88.909225 日］以下、缩历在［93.712025 日］以下，为初限； // 超过就从半岁周里减去，余数为末限。 // 这就得到五星平合、见、伏入［太阳］盈缩历的日、分、秒。
    note: The excess and deficit are now the Sun's, and so are the two thresholds, the [[shoushi.2.10|winter]] and [[shoushi.2.11|summer]] stretches. The argument found here goes into [[shoushi.2.14|the solar cubic]], which gives the Sun's inequality and daily motion for the next rules.

  - id: shoushi.6.81
    kind: procedure
    folio: 038-15a
    title: Finding the motion relative to the Sun
    text: <求五星平合見伏行差>：各以其星其段初日星行分，與其段初日太陽行分相減，餘爲行差。 // 若金、水二星退行在退合者， // 以其段初日星行分併其段初日太陽行分，爲行差。 // 內水星夕伏、晨見者，直以其段初日太陽行分爲行差。
    en: Take the difference between the planet's daily motion and the Sun's on the phase's first day; it is the relative motion. // If Venus or Mercury is retrograde, about its retrograde conjunction, // add the planet's motion on the first day to the Sun's instead, to make the relative motion. // But at Mercury's evening disappearance and morning appearance, simply take the Sun's motion on the first day as the relative motion.
    zh: 把该星该段初日的星行分与该段初日的太阳行分相减，所得为行差。 // 如果金、水二星正在退行、处于退合前后， // 就把该段初日的星行分与太阳行分相加，为行差。 // 其中水星在夕伏、晨见时，直接以该段初日的太阳行分为行差。
    note: Dividing an arc by this turns it into days. Mercury is excepted because it disappears and reappears beside its stations.

  - id: shoushi.6.82
    kind: procedure
    folio: 038-15b
    title: Finding provisional days of conjunction and visibility
    text: |-
      <求五星定合定見定伏泛積>：木、火、土三星，以平合、晨見、夕伏定積日， // 便爲定合伏見泛積日及分秒。
      金、水二星，置其段盈縮差度及分秒， // (水星{|倍之|mercury-doubled}。) // 各以其段行差除之爲日，不滿退除爲分秒。 // 在平合、夕見、晨伏者，盈減縮加； // 在退合、夕伏、晨見者，盈加縮減。 // 各以加減定積，爲定合伏見泛積日及分秒。
    en: |-
      For Jupiter, Mars and Saturn, the true accumulation of the mean conjunction, the morning appearance and the evening disappearance // serves as the provisional accumulation of the true conjunction, appearance and disappearance, in days, parts and seconds.

      For Venus and Mercury, set down the phase's inequality. // (For Mercury, double it.) // Divide it by the phase's relative motion to make days, and continue the division for the parts and seconds. // At the mean conjunction, evening appearance and morning disappearance, these days are subtracted for an excess and added for a deficit. // At the retrograde conjunction, evening disappearance and morning appearance, they are added for an excess and subtracted for a deficit. // Apply them to the true accumulation, to make the provisional accumulation of the true conjunction, disappearance or appearance, in days, parts and seconds.
    zh: |-
      木、火、土三星，直接以平合、晨见、夕伏的定积日， // 作为定合、定见、定伏泛积的日、分、秒。

      金、水二星，列出该段盈缩差的度、分、秒， // （水星加倍。） // 除以该段的行差得日数，除不尽的继续除，得分、秒。 // 在平合、夕见、晨伏时，盈则减，缩则加； // 在退合、夕伏、晨见时，盈则加，缩则减。 // 各用来加减定积，得定合、定伏、定见泛积的日、分、秒。
    note: "[[shoushi.6.73|The rule for the true place]] left Venus one inequality, and Mercury two, away from the place that the phase requires. This finds how long the planet takes to make up that distance."
    apparatus:
      mercury-doubled:
        kind: ocr
        certainty: certain
        evidence: The electronic text has lost half of the commentary; WYG 038-15b has 水星倍之. "As transmitted" here answers only to that electronic text.

  - id: shoushi.6.83
    kind: procedure
    folio: 038-15b
    title: Finding the true conjunctions
    text: |-
      <求五星定合定積定星>：木、火、土三星，各以平合行差除其段初日太陽盈縮積， // 爲距合差日，不滿退除爲分秒； // 以太陽盈縮積減之，爲距合差度。 // 各置其星定合泛積， // 以距合差日盈減縮加之，爲其星定合定積日及分秒； // 以距合差度盈減縮加之，爲其星定合定星度及分秒。
      金、水二星順合、退合者，各以平合、退合行差除其日太陽盈縮積， // 爲距合差日，不滿退除爲分秒； // 順加退減太陽盈縮積，爲距合差度。 // 順合者，盈加縮減其星定合泛積，爲其星定合{定積日及分秒|direct-place}。 // 退合者，以距合差日{盈加縮減|盈減縮加|inferior-conjunction-sign}、距合差度盈加縮減其星退定合泛積， // 爲其星退定合定積日及分秒， // 命之爲退定合定星度及分秒。
      以天正冬至日及分秒，加其星定合定積日及分秒， // 滿旬周去之，命甲子筭外，卽得定合日辰及分秒。 // 以天正冬至加時黃道日度及分秒，加其星定合定星度及分秒， // 滿黃道宿次去之，卽得定合所躔黃道宿度及分秒。
    en: |-
      For Jupiter, Mars and Saturn, divide the Sun's accumulated inequality on the phase's first day by the relative motion at the mean conjunction // to make the days to conjunction, and continue the division for the parts and seconds. // Subtract that inequality from these to make the *du* to conjunction. // Set down the provisional accumulation of the true conjunction. // Subtract the days to conjunction from it if the Sun is in excess, and add them if in deficit, to make the true accumulation of the true conjunction, in days, parts and seconds; // apply the *du* to conjunction in the same way to make its true place, in *du*, parts and seconds.

      For Venus and Mercury, at direct or retrograde conjunction, divide the Sun's accumulated inequality on that day by the relative motion at that conjunction // to make the days to conjunction, and continue the division for the parts and seconds. // Add these to that inequality if the planet is direct, and subtract them if retrograde, to make the *du* to conjunction. // At direct conjunction, add the days [and the *du*] to conjunction to the provisional accumulation if the Sun is in excess, and subtract them if in deficit, to make the true accumulation [and true place] of the true conjunction, in days, parts and seconds. // At retrograde conjunction, subtract the days from the provisional accumulation in excess and add them in deficit; add the *du* to the provisional accumulation in excess and subtract them in deficit. // The first result is the true accumulation of the true retrograde conjunction, in days, parts and seconds; // the second is called its true place, in *du*, parts and seconds.

      Add the days, parts and seconds of the opening winter solstice to the true accumulation, // cast out the sixty-day cycle, and count from *jiazi*, counting exclusively, to get the day name and time of the true conjunction. // Add the Sun's ecliptic place at the moment of the solstice to the true place, // and cast out the ecliptic lodges, to get the lodge, *du*, parts and seconds at which the true conjunction falls.
    zh: |-
      木、火、土三星，用平合的行差去除该段初日太阳的盈缩积， // 得距合差日，除不尽的继续除，得分、秒； // 从中减去太阳的盈缩积，得距合差度。 // 列出该星定合的泛积， // 用距合差日盈则减、缩则加，得该星定合定积的日、分、秒； // 用距合差度盈则减、缩则加，得该星定合定星的度、分、秒。

      金、水二星顺合、退合，各用平合、退合的行差去除当天太阳的盈缩积， // 得距合差日，除不尽的继续除，得分、秒； // 顺合就把它加到太阳盈缩积上，退合就从中减去，得距合差度。 // 顺合时，太阳在盈就把距合差日［和距合差度］加到该星定合的泛积上，在缩就从中减去，得该星定合定积的日、分、秒［和定星］。 // 退合时，用距合差日加减该星退定合的泛积，盈则减、缩则加；用距合差度加减泛积，盈则加、缩则减。 // 前者得退定合定积的日、分、秒， // 后者称为退定合定星的度、分、秒。

      把天正冬至的日、分、秒加到定合的定积上， // 满旬周就减去，从甲子数起，不计起算之日，就得到定合的日干支和分、秒。 // 把天正冬至时刻太阳的黄道度加到定合的定星上， // 满黄道宿次就减去，就得到定合所在的黄道宿和度、分、秒。
    note: "So far the planet has met the *mean* Sun. With the true Sun $s$ *du* ahead and a relative motion $r$, the meeting moves by $s / r$ days: earlier where the Sun does the overtaking, later where the planet does. The true place always comes to the true accumulation plus $s$, which is the true Sun's own. With the transmitted sign at inferior conjunction it does not, and the day no longer agrees with the one [[shoushi.6.84|found directly]]. The variant `datong` makes [[shoushi.6.89|no such correction]]."
    apparatus:
      direct-place:
        kind: omission
        certainty: likely
        evidence: The *du* to conjunction have just been found, but the text does not use them. They give the true place, as in [[daming.7.69|the Revised Daming]]. WYG 038-16a and WYG Yuan shi 055-33a are equally brief.
      inferior-conjunction-sign:
        kind: character
        certainty: likely
        evidence: "A Sun that is ahead meets a retrograde planet sooner. The Guantian, the Jiyuan (WYG Song shi 080-28a) and the Revised Daming all subtract here, and the text's own rule for the *du* assumes it. WYG 038-16a and WYG Yuan shi 055-33a share the error; the modern editors of the Daizhige transcription make the same correction."

  - id: shoushi.6.84
    kind: procedure
    folio: 038-16b
    title: Finding the day of conjunction directly
    text: <徑求五星合伏定日>(木、火、土三星，以夜半黃道日度減其星夜半黃道宿次， // 餘在其日太陽行分已下，爲其日伏合。 // 金、水二星，以其星夜半黃道宿次減夜半黃道日度， // 餘在其日金、水二星行分已下者，爲其日伏合。 // 金、水二星伏退合者，視其日太陽夜半黃道宿次未行到金、水二星宿次， // 又視次日太陽行過金、水二星宿次，金、水二星退行過太陽宿次， // 爲其定合伏退定日。)
    en: (For Jupiter, Mars and Saturn, subtract the Sun's ecliptic place at midnight from the planet's. // If the remainder is no more than the Sun's motion for that day, the hidden conjunction falls on that day. // For Venus and Mercury, subtract the planet's ecliptic place at midnight from the Sun's. // If the remainder is no more than the planet's motion for that day, the hidden conjunction falls on that day. // For the hidden retrograde conjunction of Venus or Mercury, look for a day on which the Sun at midnight has not yet reached the planet's position, // while on the next day the Sun has passed the planet and the planet has gone back past the Sun. // That is the true day of the retrograde conjunction.)
    zh: （木、火、土三星，从该星夜半的黄道宿度里减去夜半太阳的黄道度， // 余数在当天太阳行分以下，当天就是伏合之日。 // 金、水二星，从夜半太阳的黄道度里减去该星夜半的黄道宿度， // 余数在当天该星的行分以下，当天就是伏合之日。 // 金、水二星伏而退合的，要看某天夜半太阳的黄道宿度还没有走到该星的位置， // 而次日太阳已经走过该星，该星也退行过了太阳， // 这一天就是退定合的定日。）
    note: |-
      The whole passage is commentary: with the daily places in hand, simply look for the day on which planet and Sun pass. For a direct conjunction the test ignores the slower body's motion, so several days running can pass it, and the passing itself comes on the last of them. The edition gives that day.

      This is a second route to [[shoushi.6.83|the true conjunction]], and usually reaches the same day or one beside it. For Mars the two can be three days apart, since the first rule carries one day's speed over a week or more.

  - id: shoushi.6.89
    kind: supplement
    title: "The Datong: conjunctions"
    text: <+大統合伏>
    en: Take the day and time at which the phase 合伏 begins, and the place of the planet at that moment. For the retrograde conjunction of Venus or Mercury, take those of 合退伏. These are the day and place of the conjunction, with no correction for the true Sun.
    zh: 取合伏段起始的日辰、时刻，以及该星此时的位置；金、水二星的退合则取合退伏段的。这就是合的日期和位置，不再按太阳的盈缩改正。
    note: The planet's own daily places pass the Sun's some days before or after this. Over the Ming years the day is up to 13 days from that of [[shoushi.6.83|the Shoushi's true conjunction]] for Mars, 6 for Mercury and 4 for the rest.
    provenance: An inference from silence. The Datong gives a day of 合伏 (WYG Ming shi 036-19b), and nothing that answers to the five rules from [[shoushi.6.80|6.80]] to [[shoushi.6.84|6.84]]. Xing's examples also stop at this day. The variant `datong` follows it.
    presets:
      - label: Jupiter in 1599
        source: WYG 051-3a
        variant: xing
        inputs: {year: 1599, planet: jupiter}
        printed:
          日辰: 己卯 申正初刻

  - id: shoushi.6.85
    kind: procedure
    folio: 038-17a
    title: First and last visibility of Jupiter, Mars and Saturn
    text: <求木火土三星定見伏定積日>：各置其星定見定伏泛積日及分秒， // 晨加夕減九十一日三十一分六秒。 // 如在半歲周已下，自相乘；已上，反減歲周，餘亦自相乘。 // 滿七十五除之爲分，滿百爲度，不滿退除爲秒。 // 以其星見伏度乘之，一十五除之， // 所得，以其段行差除之爲日，不滿退除爲分秒。 // 見加伏減泛積，爲其星定見伏定積日及分秒。 // 加命如前，卽得定見定伏日{晨|辰|day-name}及分秒。
    en: Set down the planet's provisional accumulation for the true appearance or disappearance. // Add 91 days 31 parts 6 seconds for a morning event, and subtract them for an evening event. // If the result is the half year or less, square it; if more, subtract it from the year circuit and square the remainder. // Divide the square by 75 to make parts, of which a hundred make a *du*, and continue the division for the seconds. // Multiply this by the planet's visibility arc and divide by 15. // Divide the result by the phase's relative motion to make days, and continue the division for the parts and seconds. // Add these to the provisional accumulation for an appearance, and subtract them for a disappearance, to make the true accumulation of the true appearance or disappearance, in days, parts and seconds. // Add [the solstice] and count off the days as before, to get the day name and time of the true appearance or disappearance.
    zh: 列出该星定见、定伏泛积的日、分、秒， // 在早晨就加 91 日 31 分 6 秒，在傍晚就减。 // 所得在半岁周以下就自乘；超过就从岁周里减去，余数也自乘。 // 除以七十五得分，满一百分为一度，除不尽的继续除，得秒。 // 乘以该星的见伏度，除以十五； // 所得除以该段的行差得日数，除不尽的继续除，得分、秒。 // 见则加到泛积上，伏则减去，得该星定见、定伏定积的日、分、秒。 // 照前法加［冬至］并数干支，就得到定见、定伏的日干支和分、秒。
    note: |-
      On spring mornings and autumn evenings the ecliptic lies low along the horizon, and a planet must be farther from the Sun to be seen. At $x$ days from the most favourable equinox, the visibility arc $V$ is lengthened, in *du*, by

          x² / 7500 × V / 15

      The rule is [[guantian.7.49|the Guantian's]], unchanged although the capital had moved five degrees north. The 6 seconds are ten-thousandths: the whole is a quarter year. The variant `datong` follows [[shoushi.6.90|another rule]].
    apparatus:
      day-name:
        kind: character
        certainty: certain
        evidence: WYG Yuan shi 055-34a has 日辰. WYG 038-17b shares the error.

  - id: shoushi.6.86
    kind: procedure
    folio: 038-17b
    title: First and last visibility of Venus and Mercury
    text: <求金水二星定見伏定積日>：各以伏見日行差，除其段初日太陽盈縮積爲日，不滿退除爲分秒。 // 若夕見、晨伏，盈加縮減；如晨見、夕伏，盈減縮加。 // 以加減其星定見定伏泛積日及分秒，爲常積。 // 如在半歲周已下，爲冬至後；已上去之，餘爲夏至後。 // 各在九十一日三十一分六秒已下自相乘，已上反減半歲周，亦自相乘。 // 冬至後晨、夏至後夕，一十八而一爲分； // 冬至後夕、夏至後晨，七十五而一爲分。 // 又以其星見伏度乘之，一十五除之， // 所得，滿行差除之爲日，不滿退除爲分秒， // 加減常積，爲定積。 // 在晨見、夕伏者，冬至後加之，夏至後減之； // 夕見、晨伏者，冬至後減之，夏至後加之， // 爲其星定見定伏定積日及分秒。 // 加命如前，卽得定見定伏日{晨|辰|day-name}及分秒。
    en: |-
      Divide the Sun's accumulated inequality on the phase's first day by the relative motion on the day of disappearance or appearance to make days, and continue the division for the parts and seconds. // At evening appearance and morning disappearance, these days are added if the Sun is in excess, and subtracted if in deficit. At morning appearance and evening disappearance, they are subtracted in excess and added in deficit. // Apply them to the planet's provisional accumulation for the true appearance or disappearance, to make the regular accumulation.

      If the regular accumulation is the half year or less, it is after the winter solstice; if more, cast that out, and the remainder is after the summer solstice. // If either is 91 days 31 parts 6 seconds or less, square it; if more, subtract it from the half year, and square the remainder. // For mornings after the winter solstice and evenings after the summer solstice, divide the square by 18 to make parts; // for evenings after the winter solstice and mornings after the summer solstice, divide it by 75. // Multiply this by the planet's visibility arc and divide by 15. // Divide the result by the relative motion to make days, and continue the division for the parts and seconds.

      Apply these days to the regular accumulation to make the true accumulation. // For morning appearance and evening disappearance, add them after the winter solstice and subtract them after the summer solstice. // For evening appearance and morning disappearance, subtract them after the winter solstice and add them after the summer solstice. // This is the true accumulation of the true appearance or disappearance, in days, parts and seconds. // Add [the solstice] and count off the days as before, to get its day name and time.
    zh: |-
      用伏、见那天的行差去除该段初日太阳的盈缩积，得日数，除不尽的继续除，得分、秒。 // 若是夕见、晨伏，盈则加，缩则减；若是晨见、夕伏，盈则减，缩则加。 // 这样加减该星定见、定伏的泛积，得常积。

      常积在半岁周以下，算冬至后；超过就减去半岁周，余数算夏至后。 // 各在 91 日 31 分 6 秒以下就自乘；超过就从半岁周里减去，也自乘。 // 冬至后的早晨、夏至后的傍晚，除以十八得分； // 冬至后的傍晚、夏至后的早晨，除以七十五得分。 // 再乘以该星的见伏度，除以十五； // 所得除以行差得日数，除不尽的继续除，得分、秒。

      用这个日数加减常积，得定积： // 晨见、夕伏，冬至后就加，夏至后就减； // 夕见、晨伏，冬至后就减，夏至后就加， // 得该星定见、定伏定积的日、分、秒。 // 照前法加［冬至］并数干支，就得到定见、定伏的日干支和分、秒。
    note: "The first correction is for the true Sun, as at conjunction. The second is for the slant of the ecliptic: the divisor 18 shortens an apparition in the bad season, and 75 lengthens it a little in the good one. [[daming.7.72|The Revised Daming's rule]] that Mercury is not seen at all in the bad season has been dropped. The variant `datong` follows [[shoushi.6.90|another rule]]."
    apparatus:
      day-name:
        kind: character
        certainty: certain
        evidence: WYG Yuan shi 055-35a has 日辰. WYG 038-18a shares the error.

  - id: shoushi.6.90
    kind: supplement
    title: "The Datong: first and last visibility"
    text: <+大統伏見>
    en: |-
      Begin near the day on which the planet's phase of appearance or disappearance opens. From the daily places, find the planet's distance from the Sun at one midnight and at the next: west of it for a morning event, and east for an evening one. Take a quarter of the change, and apply it to the first distance, once for the morning or three times for the evening.

      Compare the result with the visibility arc. The planet appears on the first day when it is more than the arc from the Sun. It disappears on the first day when, closing on the Sun, it is at the arc or less.
    zh: |-
      从该星见、伏之段起始的那天附近找起。由每日的位置，求出某天夜半和次日夜半该星与太阳的距离：晨见、晨伏取星在太阳以西的度数，夕见、夕伏取星在太阳以东的度数。取两者之差的四分之一，加减到前一个距离上，早晨用一份，傍晚用三份。

      把所得与该星的伏见度相比。距离开始超过伏见度的那天为见；星向太阳靠近、距离开始不超过伏见度的那天为伏。
    note: |-
      The Datong makes no allowance for the season. For Mars its day can be more than a month from the Shoushi's.

      The rule does not say what to do when Mercury falls short of its arc. If it never reaches the arc of appearance, as in three of its morning apparitions in ten, the edition gives no dates. If it appears in the evening but never reaches 19 *du*, the edition has it disappear as soon as it turns back toward the Sun.

      Li Tianjing 李天經 quotes eight of the bureau's days for Venus and Mercury in 1635 (WYG Xinfa suanshu 004-13a to 13b and 004-35a to 37a). This rule gives three, one of them by that last choice, and the Shoushi's gives none. Three more come a day early, and would agree if the distance were taken at midnight. One is three days late, and one belongs to an apparition that the edition omits.
    provenance: The Datong's rule, restated from WYG Ming shi 036-23b to 24a. The variant `datong` follows it for the whole dynasty, although Zhu Zaiyu 朱載堉 wrote in 1595 that these days were still found by the Yuan method (WYG Ming shi 031-15a).
    presets:
      - label: Venus in 1635
        source: WYG Xinfa suanshu 004-36b
        variant: datong
        inputs: {year: 1634, planet: venus}
        note: The bureau gave the morning disappearance as the 9th of the ninth month, which is 丙辰.
