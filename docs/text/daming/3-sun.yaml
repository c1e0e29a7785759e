chinese: 步日躔
title: The Sun
juan: 21
case: {date: 1182-02-21}
diagram: sun.unequal_speed
intro: |
  The base text lacks this chapter, although the Moon, the eclipses and the planets all depend on it. Every passage here is a supplement: the figures of juan 21, with each rule stated in the edition's own words.

  The true Sun runs ahead of the mean Sun from the winter solstice to the summer one, and behind it for the rest of the year. The Daming tabulates this inequality for the 24 terms, once as [[daming.3.2|a distance]] and once as [[daming.3.3|the time by which it shifts a new moon]]. Two rules spread the tables over single days, by finding [[daming.3.4|the daily rates]] and [[daming.3.6|adding them up]], and [[daming.3.7|a third]] reads them for a phase of the Moon.

  The second half places the Sun among the 28 lodges. It finds [[daming.3.9|the solstice on the equator]], where the lodges were measured, and carries [[daming.3.13|lodges]] and [[daming.3.15|solstice]] to the ecliptic. It then follows the Sun [[daming.3.17|from midnight to midnight]]. Finally it goes [[daming.3.21|back from ecliptic to equator]], by solving a quadratic equation, for the sake of the stars that mark the night watches.
passages:
  - id: daming.3.1
    kind: supplement
    folio: 021-8a
    title: The constants
    text: <+日躔諸數>
    en: The circuit of the sky is 1,910,293.0530 parts, or 365.2568 *du*. It exceeds the year by the precession, 69.0530 parts. The quadrant is 91.3109 *du*.
    zh: 周天分为 1910293.0530 分，合 365.2568 度。它比岁实多出的部分是岁差，为 69.0530 分。象限为 91.3109 度。
    note: The solstice slips one *du* in about 76 years. The quadrant is a quarter of the year, not of the circuit, and so also serves as six terms.
    provenance: WYG 021-8a, which gives the quadrant 30 parts for 31. A quarter of the year is 91.3109, as in the Gengwu system (WYG Yuan shi 056-7a) and the Jiyuan (WYG Song shi 079-5b), and [[daming.3.12|the half quadrant]] confirms it.

  - id: daming.3.2
    kind: supplement
    folio: 021-8a
    title: The Sun's du and inequality at the 24 terms
    text: <+二十四氣日積度及盈縮>
    en: For each mean term the table gives the *du* that the true Sun has covered since the winter solstice, the change of the inequality during the term, its daily rates, and the inequality accumulated when the term begins. An excess is shown as positive and a deficit as negative.
    zh: 表中对每个恒气列出：太阳从冬至起实际走过的度数，盈缩在这一气内的变化量，它的逐日变化率，以及交气时已积累的盈缩。盈记为正，缩记为负。
    note: Six figures make the whole table, since its four quarters mirror one another. The inequality peaks at 2.4015 *du* at the mean equinoxes.
    figure: sun.daming_inequality
    provenance: |-
      The Daizhige transcription of *History of the Jin* 21. The table is blank at WYG 021-8b to 10a. The calculator uses these figures, and [[daming.3.4|the rule for the daily rates]] reproduces those rates to within 0.0002, but for two first rates.

      The base text puts the true equinoxes 2 days and 2100 parts from the mean ones ([[daming.6.25|6.25]]), and that is 2.4015 days, the table's peak. The six values from which the Shoushi's summer cubic was derived (WYG Ming shi 033-3b) are each within 0.0003 *du* of the six here.
    cells: |-
      恒氣 | 日積度(分、秒) | 損益率 | 初末率 | 日差 | 盈縮積
      冬至 | 空 | 益七千五十九 | 初四百九十八、八十、六十五；末{四百二十八|inequality-cells}、八十八、一十一 | 四、九十一、七十九 | 盈空
      小寒 | 一十五、九十二、四十三 | 益五千九百二十 | 初四百二十五、八十九、七十二；末三百五十二、一十、四十一 | 五、一十八、九十九 | 盈七千五十九
      大寒 | 三十一、七十三、四十八 | 益四千七百一十八 | 初三百四十八、八十四、八十；末二百七十一、一十八、七十四 | 五、四十六、一十九 | 盈一萬二千九百七十九
      立春 | 四十七、四十二、五十一 | 益三千四百五十三 | 初二百六十七、六十二、八十六；末一百八十六、一十六、一十六 | 五、七十二、九十六 | 盈一萬七千六百九十七
      雨水 | 六十二、九十八、八十九 | 益二千一百二十六 | 初一百八十二、二十七、三十八；末九十七、一十二、三十二 | 五、九十八、八十七 | 盈二萬一千一百五十
      驚蟄 | 七十八、四十二、空 | 益七百三十九 | 初九十一、一十三、四十六；末五、九十八、四十 | 五、九十八、八十七 | 盈{二萬三千二百七十六|inequality-cells}
      春分 | 九十三、七十一、二十四 | 損七百三十九 | 初五、九十八、四十；末九十一、一十三、四十六 | 五、九十八、八十七 | 盈二萬四千一十五
      清明 | 一百八、八十五、六十九 | 損二千一百二十六 | 初九十八、九十六、五十；末一百八十、四十三、二十 | 五、七十二、九十六 | 盈二萬三千二百七十六
      穀雨 | 一百二十三、八十六、二十八 | 損三千四百五十三 | 初一百八十八、六、四十八；末二百六十五、七十二、五十四 | 五、四十六、一十九 | 盈二萬一千一百五十
      立夏 | 一百三十八、七十三、六十 | 損四千七百一十八 | 初二百七十三、{一十一、九十七|unequal-first-rates}；末三百四十六、九十一、{四十三|inequality-cells} | 五、一十八、九十九 | 盈一萬七千六百九十七
      小滿 | 一百五十三、四十八、二十七 | 損五千九百二十 | 初三百五十四、三、七十九；末四百二十三、九十六、{三十二|inequality-cells} | 四、九十一、七十九 | 盈一萬二千九百七十九
      芒種 | 一百六十八、一十、九十二 | 損七千五十九 | 初四百二十八、八十八、{一十一|inequality-cells}；末四百九十八、八十、六十五 | 四、九十一、七十九 | 盈七千五十九
      夏至 | 一百八十二、六十二、一十八 | 益七千五十九 | 初四百九十八、八十、六十五；末四百二十八、八十八、一十一 | 四、九十一、七十九 | 縮空
      小暑 | 一百九十七、一十三、四十三 | 益五千九百二十 | 初四百二十五、八十九、七十二；末三百五十二、一十、四十一 | 五、一十八、九十九 | 縮七千五十九
      大暑 | 二百一十一、{七十六|inequality-cells}、八 | 益四千七百一十八 | 初三百四十八、八十四、八十；末二百七十一、一十八、七十四 | 五、四十六、一十九 | 縮一萬二千九百七十九
      立秋 | 二百二十六、五十、{七十五|inequality-cells} | 益三千四百五十三 | 初二百六十七、{六十二、八十六|inequality-cells}；末一百八十六、一十六、一十六 | 五、{七十二|inequality-cells}、九十六 | 縮一萬七千六百九十七
      處暑 | 二百四十一、三十八、七 | 益二千一百二十六 | 初一百八十二、二十七、三十八；末九十七、一十二、三十二 | 五、九十八、八十七 | 縮二萬一千一百五十
      白露 | 二百五十六、三十八、六十六 | 益七百三十九 | 初九十一、{一十三|inequality-cells}、四十六；末五、九十八、四十 | 五、九十八、八十七 | 縮二萬三千二百七十六
      秋分 | 二百七十一、五十三、十二 | 損七百三十九 | 初五、九十八、四十；末九十一、一十三、四十六 | 五、九十八、八十七 | 縮二萬四千一十五
      寒露 | 二百八十六、八十二、三十五 | 損二千一百二十六 | 初九十八、九十六、五十；末一百八十、四十三、二十 | 五、七十二、九十六 | 縮二萬三千二百七十六
      霜降 | 三百二、二十五、四十六 | 損{三千四百五十三|inequality-cells} | 初一百八十八、{六|inequality-cells}、四十八；末二百六十五、七十二、五十四 | 五、四十六、一十九 | 縮{二萬一千一百五十|inequality-cells}
      立冬 | 三百一十七、八十一、八十四 | 損四千七百一十八 | 初二百七十三、{一十一、九十一|unequal-first-rates}；末三百四十六、九十一、四十三 | 五、一十八、九十九 | 縮一萬七千六百九十七
      小雪 | 三百三十三、五十、八十七 | 損{五千九百二十|inequality-cells} | 初三百五十四、三、七十九；末四百二十三、九十六、三十二 | 四、九十一、七十九 | 縮一萬二千九百七十九
      大雪 | 三百四十九、三十一、九十二 | 損七千五十九 | 初四百二十八、八十八、一十一；末四百九十八、{八十|inequality-cells}、六十五 | 四、九十一、七十九 | 縮七千五十九
    apparatus:
      unequal-first-rates:
        kind: variant
        certainty: open
        evidence: The first rates of 立夏 and 立冬 should be equal, but are 273.1197 and 273.1191, where [[daming.3.4|the rule for the daily rates]] gives 273.1212. Both are kept, since the Sun's place differs by a few millionths of a *du* at most.
      inequality-cells:
        kind: modern
        certainty: certain
        evidence: Corrected by modern editors from the table's symmetry, its sums and the Gengwu system (notes 7 to 21 of the transcription). They report these older readings, in order of the rows. 冬至 478; 驚蟄 13,276; 立夏 42; 小滿 30; 芒種 12; 大暑 78; 立秋 76, 61 and 82, 73; 白露 一十七一; 霜降 三千四百五, no 六, 11,150; 小雪 an extra 一; 大雪 81.

  - id: daming.3.3
    kind: supplement
    folio: 021-10a
    title: The mean accumulation and time correction at the 24 terms
    text: <+二十四氣中積及朓朒>
    en: For each mean term the table gives the days since the winter solstice, the change of the time correction during the term, its daily rates, and the correction accumulated when the term begins. A late correction is shown as positive and an early one as negative.
    zh: 表中对每个恒气列出：距冬至的日数，朓朒在这一气内的变化量，它的逐日变化率，以及交气时已积累的朓朒。朒记为正，朓记为负。
    note: This is [[daming.3.2|the table before]], turned into the time that the Moon needs to cover each distance at 13.37 *du* a day. A Sun in excess must be caught up, so the phase comes *late* 朒; a Sun in deficit makes it *early* 朓.
    plot: {x: 1, y: [6], caption: "The Sun shifts a phase by up to 940 parts, or 4 hours 19 minutes."}
    provenance: The Daizhige transcription of *History of the Jin* 21. The table is blank at WYG 021-10a to 11b. Each accumulated correction is the inequality multiplied by 5230 ÷ 13.36875, to within a part, and [[daming.3.4|the rule for the daily rates]] reproduces those rates to within 0.0002. The Chinese gives the mean accumulation twice, in parts and in decimals. The figures above show the decimals, and the rules compute with the parts, which are exact.
    cells: |-
      恒氣 | 中積(經分；約分) | 損益率 | 初末率 | 日差 | 朓朒積
      冬至 | 空 | 益二百七十六 | 初一十九、四十八、六十四；末一十六、七十八、五十二 | 一十九、空 | 朒空
      小寒 | 十五日：一千一百四十二、六十；二十一、八十四 | 益二百三十二 | 初一十六、六十八、七十四；末一十三、{八十|correction-cells}、一十九 | 二十、二十九 | 朒二百七十六
      大寒 | 三十：二千二百八十五、三十；四十三、六十九 | 益一百八十五 | 初一十三、六十九、一十一；末十、六十二、{一十四|correction-cells} | 二十一、五十九 | 朒五百八
      立春 | 四十五：三千四百二十八；六十五、五十四 | 益{一百三十五|correction-cells} | 初十、四十六、七十；末七、二十七、四十五 | 二十二、四十五 | 朒六百九十三
      雨水 | 六十：{四千五百七十|correction-cells}、六十；八十七、三十九 | 益八十三 | 初七、一十一、一十四；末三、七十九、六十三 | 二十三、三十二 | 朒八百二十八
      驚蟄 | 七十六：四百八十三、{三十|correction-cells}；九、二十四 | 益二十九 | 初三、{五十六|correction-cells}、三十一；末空、二十四、八十 | 二十三、三十二 | 朒九百一十一
      春分 | 九十一：一千六百二十六；三十一、九 | 損二十九 | 初空、二十四、八十；末三、五十六、三十一 | 二十三、三十二 | 朒九百四十
      清明 | 一百六：{二千七百六十八、六十|correction-cells}；五十二、九十三 | 損八十三 | 初三、八十五、七十六；末七、五、一 | 二十二、四十五 | 朒九百一十一
      穀雨 | 一百二十一：三千九百一十一、三十；七十四、七十八 | 損一百三十五 | 初七、三十三、五十九；末一十、{四十一|四十|grain-rain-last-rate}、五十六 | 二十一、五十九 | 朒八百二十八
      立夏 | 一百三十六：五千五十四；九十六、六十三 | 損一百八十五 | 初十、{七十一|correction-cells}、三十六；末一十三、五十九、九十一 | 二十、二十九 | 朒六百九十三
      小滿 | 一百五十二：九百六十六、{六十|correction-cells}；一十八、四十八 | 損二百三十二 | 初一十三、八十九、四十；末十六、五十九、五十二 | 一十九、空 | 朒五百八
      芒種 | 一百六十七：二千一百九、{三十；四十|correction-cells}、三十三 | 損二百七十六 | 初十六、七十八、五十二；末一十九、四十八、六十四 | 一十九、空 | 朒二百七十六
      夏至 | 一百八十二：{三千二百五十二|correction-cells}；六十二、一十八 | 益二百七十六 | 初十九、四十八、六十四；末一十六、七十八、五十二 | 一十九、空 | 朓空
      小暑 | 一百九十七：四千三百九十四、六十；八十四、二 | 益二百三十二 | 初一十六、六十八、七十四；末一十三、八十、一十九 | 二十、二十九 | 朓二百七十六
      大暑 | {二百一十三|correction-cells}：三百七、{三十|correction-cells}；五、八十七 | 益一百八十五 | 初十三、六十九、一十一；末十、六十二、一十四 | 二十一、五十九 | 朓五百八
      立秋 | 二百二十八：一千四百五十；二十七、七十二 | 益一百三十五 | 初十、四十六、七十；末七、二十七、四十五 | 二十二、四十五 | 朓六百九十三
      處暑 | 二百四十三：二千五百九十二、{六十|correction-cells}；四十九、{五十七|correction-cells} | 益八十三 | 初七、一十一、一十四；末三、七十九、六十三 | 二十三、三十二 | 朓八百二十八
      白露 | 二百五十八：{三千七百三十五、三十|correction-cells}；七十一、{四十二|correction-cells} | 益二十九 | 初三、五十六、三十一；末空、二十四、八十 | 二十三、三十二 | 朓九百一十一
      秋分 | 二百七十三：四千八百七十八；九十三、二十七 | 損二十九 | 初空、二十四、八十；末{三|correction-cells}、五十六、三十一 | 二十三、三十二 | 朓九百四十
      寒露 | 二百八十九：七百九十、六十；一十五、一十二 | 損八十三 | 初三、{八十五|correction-cells}、七十六；末七、五、一 | 二十二、四十五 | 朓九百一十一
      霜降 | 三百四：一千九百三十三、{三十|correction-cells}；三十六、九十六 | 損一百三十五 | 初七、三十三、五十九；末十、四十、五十六 | 二十一、五十九 | 朓八百二十八
      立冬 | 三百一十九：三千七十六；五十八、八十一 | 損一百八十五 | 初十、七十一、三十六；末一十三、五十九、九十一 | 二十、二十九 | 朓六百九十三
      小雪 | 三百三十四：{四千三百一十八|四千二百一十八|lesser-snow-days}、六十；{八十六、十六|八十、六十六|lesser-snow-days} | 損二百三十二 | 初十三、八十九、{四十|correction-cells}；末十六、五十九、五十二 | 一十九、空 | 朓五百八
      大雪 | 三百五十：一百三十一、三十；{二|correction-cells}、五十一 | 損二百七十六 | 初十六、七十八、五十二；末{一十九|correction-cells}、四十八、六十四 | 一十九、空 | 朓二百七十六
    apparatus:
      grain-rain-last-rate:
        kind: number
        certainty: certain
        evidence: The matching row, 霜降, has 10.4056, and so the first rate and the daily difference require. No rule reads a last rate.
      lesser-snow-days:
        kind: number
        certainty: certain
        evidence: Twenty-two terms are 334 days and 4218⅔ parts, or 334.8066 days. The rows on either side agree, as does this term's row of [[daming.3.2|the table before]].
      correction-cells:
        kind: modern
        certainty: certain
        evidence: Corrected by modern editors from the table's symmetry, its sums and the Gengwu system (notes 22 to 41 of the transcription). They report these older readings, besides seconds that stood in the wrong line. 小寒 81; 大寒 24; 立春 125; 雨水 四十 for 四千; 驚蟄 58; 清明 2766; 立夏 72; 小滿 no 六十; 芒種 12, and an extra 十; 夏至 3551; 大暑 113, 20; 處暑 54; 白露 3755, 41; 秋分 no 三; 寒露 81; 小雪 14; 大雪 二三, 9.

  - id: daming.3.4
    kind: supplement
    folio: 021-11b
    title: Finding the daily rates within a term
    text: <+求每日盈縮朓朒>
    en: |-
      Take the term's rate of change from either table, multiply by 6 and divide by the quadrant: this is its middle rate. The next term's middle rate less this one is the combined difference; a term that ends at an equinox or a solstice borrows that of the term before. The combined difference, again times 6 over the quadrant, gives the daily difference.

      The middle rate less and plus half the combined difference gives the rates at the start and the end of the term. Add half the daily difference to the one, and take it from the other. These are the rates of the first and last days.
    zh: |-
      从任一表中取本气的损益率，乘以 6，除以象限，得本气的中率。下一气的中率减本气的中率，是合差；紧接在二分、二至之前的一气，借用前一气的合差。合差同样乘以 6、除以象限，得日差。

      中率减去、加上合差的一半，分别得到本气起点和终点的变化率；前者再加上日差的一半，后者再减去日差的一半，就是第一天和最后一天的损益率。
    note: |
      This is interpolation of the second order. A term lasts $t = 91.3109 ÷ 6$ days; if the quantity changes by $Δ₁$ in this term and $Δ₂$ in the next,

          daily difference: d = (Δ₂ − Δ₁) / t²
          first rate = Δ₁/t − (Δ₂ − Δ₁) / 2t + d/2

      The daily rates then form an arithmetic series whose sum over the term is $Δ₁$. The text works with unsigned figures and says when to add and when to subtract; signed figures come to the same.

      The tables print the results of this rule, and the later rules read them there.
    provenance: Restated from WYG 021-11b to 12a. The borrowing is prescribed there only before the equinoxes. The tables show that it was done before the solstices too, as the Jiyuan system prescribes (WYG Song shi 079-8a).

  - id: daming.3.5
    kind: supplement
    folio: 021-12a
    title: Finding the entry of the mean phases into the terms
    text: <+求經朔弦望入氣>
    en: Count the intercalary remainder back from the winter solstice. It ends in Greater Snow, or in Lesser Snow if it is longer than a term, and the time from the start of that term is the opening mean new moon's entry into its term. Add a quarter interval for each later phase, passing to the next term whenever a term interval is filled.
    zh: 从冬至往回数闰余的长度，落在大雪气内；闰余长于一气时，则落在小雪气内。从该气起点到这里的时间，就是天正经朔的入气日及余。以后每个弦、望、朔各加一个象策，每满一个气策就转入下一气。
    provenance: Restated from WYG 021-12a and 021-12b, where 閏 has dropped out of 天正閏餘; the Gengwu system has it (WYG Yuan shi 056-11a).

  - id: daming.3.6
    kind: supplement
    folio: 021-12b
    title: Finding each day's rate, inequality and time correction
    text: <+求每日損益盈縮朓朒>
    en: Start from the first rate in the table, which belongs to the term's first day, and apply the daily difference once for each day elapsed, to get that day's rate of change. Add up the rates of the days already past, and join the sum to the figure with which the term opens. One table so gives the day's accumulated inequality, and the other its accumulated time correction.
    zh: 从表中属于本气第一天的初率起，每过一日加减一次日差，得当天的损益率。把已过各日的损益率累加起来，并入交气时的积数：用前一张表得当天的盈缩积，用后一张表得当天的朓朒积。
    note: |
      After $n$ whole days, with first rate $r$ and daily difference $d$, the quantity has changed by

          n r + n(n − 1)d / 2

      The rows of the example are in ten-thousandths of a *du* for the inequality 盈縮, and in parts for the time correction 朓朒.
    provenance: Restated from WYG 021-12b.

  - id: daming.3.7
    kind: supplement
    folio: 021-12b
    title: Finding the true time correction of the mean phases
    text: <+求經朔弦望入氣朓朒定數>
    en: The whole days of the phase's entry into its term pick a row of the daily table. Multiply the parts left over by that day's rate of change, and divide by the day divisor. Joined to the day's accumulated time correction, this makes the true time correction.
    zh: 朔、弦、望入气的整日数决定用逐日表的哪一行。把余下的分数乘以当天的损益率，除以日法，并入当天的朓朒积，就是朓朒定数。
    note: This is the Sun's share in the shift from a mean phase to a true one. The chapter on the Moon adds the Moon's.
    provenance: Restated from WYG 021-12b.

  - id: daming.3.8
    kind: supplement
    folio: 021-12b
    title: Equatorial lodge widths
    text: <+赤道宿度>
    en: The widths of the 28 lodges along the equator, to a quarter of a *du*. The northern seven make 94.0068 *du*, the western 83, the southern 109¼ and the eastern 79.
    zh: 二十八宿沿赤道的宽度，精确到四分之一度。北方七宿共 94.0068 度，西方七宿 83 度，南方七宿 109¼ 度，东方七宿 79 度。
    note: These are finer than [[guantian.3.11|the Guantian's whole *du*]], and differ from them by up to a *du* and a half. Void takes the odd fraction of the circuit.
    provenance: WYG 021-13a and 021-13b. Well is corrected from 32¼ by the southern total and the Gengwu system (WYG Yuan shi 056-12b), whose own 18 for Wings falls short of that total.

  - id: daming.3.9
    kind: supplement
    folio: 021-13b
    title: Finding the Sun's equatorial place at the winter solstice
    text: <+求冬至赤道日度>
    en: Cast out the circuit parts from the accumulated parts, and divide what is left by the day divisor to make *du*, with hundredths and ten-thousandths. Count these off along the equatorial lodges, starting 7 *du* into Void.
    zh: 从通积分中减尽周天分，剩下的除以日法，化为度和百进的分、秒。从虚宿 7 度起，沿赤道各宿数去。
    note: The mean Sun moves one *du* a day, so the parts of time since the epoch are also the parts of distance that it has run. The makers of the Shoushi worked this rule for the solstice of 1280, and found it 0.7664 *du* east of the place that they had measured.
    provenance: Restated from WYG 021-13b.
    presets:
      - label: The solstice of December 1280
        source: WYG Yuan shi 052-34b
        inputs: {year: 1281}
        printed: {赤道日度: 斗 0.3664 du}

  - id: daming.3.10
    kind: supplement
    folio: 021-14a
    title: Finding the Sun's equatorial place at the equinoxes and the summer solstice
    text: <+求春分夏至秋分赤道日度>
    en: From the winter solstice, the spring equinox, summer solstice and autumn equinox each lie one quadrant further, counted off along the equatorial lodges.
    zh: 从冬至的位置起，沿赤道各宿每前进一个象限，依次就是春分、夏至、秋分的位置。
    provenance: Restated from WYG 021-14a.

  - id: daming.3.11
    kind: supplement
    folio: 021-14a
    title: Finding the accumulated equatorial arcs after the four cardinal points
    text: <+求四正赤道宿積度>
    en: Each solstice and equinox cuts a lodge in two, and the eastern piece is its distance to the next lodge. Add the widths of the following lodges one by one, to get the accumulated equatorial arc at the end of each, until the next solstice or equinox is reached.
    zh: 二至、二分各把所在的宿分成两段，靠东的一段就是距后度。再逐一加上以后各宿的宽度，得到各宿终点的赤道积度，直到下一个至点或分点为止。
    provenance: Restated from WYG 021-14a.

  - id: daming.3.12
    kind: supplement
    folio: 021-14a
    title: Finding the entry of those arcs into the first and last stretches
    text: <+求赤道宿積度入初末限>
    en: |-
      If an accumulated equatorial arc is 45.65545 *du* or less, it is in the first stretch, and is itself the argument. A longer one is in the last stretch; it is taken from the quadrant, and the rest is the argument.
    zh: 赤道积度不超过 45.65545 度的，保持原数，属于初限；更长的，用象限减去它，所余属于末限。
    provenance: Restated from WYG 021-14a and 021-14b.

  - id: daming.3.13
    kind: supplement
    folio: 021-14b
    title: Finding the ecliptic widths of the 28 lodges
    text: <+求二十八宿黃道度>
    en: Take a lodge's argument from 101, multiply the rest by the argument, and divide by 1000. Taken from the accumulated equatorial arc after a solstice, or added to it after an equinox, this gives the accumulated ecliptic arc. A lodge's width is its own arc less that of the lodge before, with a quadrant added where a solstice or an equinox comes between them. Round it to the nearest quarter of a *du*.
    zh: 把一宿入限的度数，乘以它与 101 的差，再除以 1000。在二至之后从赤道积度中减去此数，在二分之后则加上，得黄道积度。一宿的宽度，是本宿的积度减前一宿的积度；两者之间隔着至点或分点时，先加一个象限。结果就近取到四分之一度。
    note: |
      With $x$ the equatorial *du* to the nearest solstice or equinox,

          difference = x(101 − x) / 1000

      This reaches 2.53 *du* at mid-quadrant, very near the truth. For the solstice of 1180 the rule gives every width of [[daming.3.14|the printed table]].

      In other years the rounded widths may not add up to the circuit. The edition then leaves Void its odd fraction, and turns the closest roundings the other way until the ring closes.
    figure: sun.reductions
    provenance: Restated from WYG 021-14b and 021-15a.

  - id: daming.3.14
    kind: supplement
    folio: 021-15a
    title: Ecliptic lodge widths
    text: <+黃道宿度>
    en: The widths of the lodges along the ecliptic. The northern seven make 94.0068 *du*, the western 83¾, the southern 109¼ and the eastern 78¼. They hold for the system's own time, and are to be worked out afresh for each *du* that the solstice moves.
    zh: 二十八宿沿黄道的宽度。北方七宿共 94.0068 度，西方七宿 83¾ 度，南方七宿 109¼ 度，东方七宿 78¼ 度。这些数值只适用于本历的时代，冬至点每移动一度就要重算。
    note: The edition uses these widths while the solstice is within a *du* of its place in 1180, that is from 1105 to 1255. For any other year it applies [[daming.3.13|the rule for the widths]] to that year's solstice.
    provenance: WYG 021-15a to 16a, which also gives the western total as 82¾. Dipper, Stride and Ghost are corrected by the rule itself and by the Gengwu system (WYG Yuan shi 056-14a to 14b). Its own 12 for Mane and 13¾ for Horn exceed its totals. The equatorial widths are repeated from [[daming.3.8|their own table]].

  - id: daming.3.15
    kind: supplement
    folio: 021-16a
    title: Finding the Sun's ecliptic place at the opening winter solstice
    text: <+求天正冬至加時黃道日度>
    en: Take the solstice's *du* within its equatorial lodge from 101, multiply the rest by those *du*, and divide by 1000, to make the ecliptic–equator difference. Take this from those *du*, and what remains is the solstice's place on the ecliptic, in the same lodge.
    zh: 把冬至点在赤道上入宿的度数，乘以它与 101 的差，再除以 1000，得黄赤道差。从入宿度数中减去它，所余就是冬至点在黄道上入同一宿的度数。
    note: Every place of the Sun, the Moon and the planets is counted from this point.
    provenance: Restated from WYG 021-16a.

  - id: daming.3.16
    kind: supplement
    folio: 021-16a
    title: Finding the Sun's ecliptic place at the 24 terms
    text: <+求二十四氣加時黃道日度>
    en: From this year's ecliptic–equator difference at the winter solstice subtract next year's, multiply by the number of terms since the solstice, and divide by 24. Add the term's mean accumulation and its accumulated inequality, a deficit counting as negative. Count the total off along the ecliptic lodges from the solstice's place. If the solstice is about to slip into the lodge before, measure both differences from the start of that lodge.
    zh: 用本年冬至的黄赤道差减去次年的，乘以距冬至的气数，除以 24。加上该气的中积和盈缩积，缩按负数计。从冬至点的位置起，把总数沿黄道各宿数去。如果冬至点即将退入前一宿，两个黄赤道差都从那一宿的起点量起。
    note: The first step is tiny, at most 0.0014 *du*. Precession moves the solstice a little less along the ecliptic than along the equator, and this shares out the difference, so that the 24th term arrives at next year's solstice.
    provenance: Restated from WYG 021-16a and 021-16b.

  - id: daming.3.17
    kind: supplement
    folio: 021-16b
    title: Finding the Sun's ecliptic place at each midnight before dawn
    text: <+求二十四氣每日晨前夜半黃道日度>
    en: The Sun's motion on a term's first day is one *du*, plus that day's rate of change of the inequality, which may be negative. Multiply it by the term's minor remainder, divide by the day divisor, and take the result from the Sun's place at the term. This is its place at the midnight that begins the term's first day. For each later day add one *du*, plus the rate of change of the day just ended, to get the place at each midnight.
    zh: 太阳在一气第一天的行度，是一度加减当天盈缩的损益率。把它乘以该气的小余，除以日法，再从交气时太阳的位置中减去，就是该气第一天开始时夜半的位置。此后每过一日加一度，并加减刚过去那一天的损益率，就得到每天夜半的位置。
    note: The count starts afresh at every term, so that errors cannot build up for more than sixteen days.
    provenance: Restated from WYG 021-16b and 021-17a.

  - id: daming.3.18
    kind: supplement
    folio: 021-17a
    title: Finding the Sun's ecliptic place at each noon
    text: <+求每日午中黃道日度>
    en: The Sun's motion for the day is one *du*, plus the day's rate of change of the inequality. Half of it, added to the place at midnight, gives the place at noon.
    zh: 太阳当天的行度，是一度加减当天盈缩的损益率。取它的一半加到夜半的位置上，就是午中的位置。
    provenance: Restated from WYG 021-17a and 021-17b.

  - id: daming.3.19
    kind: supplement
    folio: 021-17b
    title: Finding the accumulated ecliptic arc at each noon
    text: <+求每日午中黃道積度>
    en: The distance that the Sun has come, from its place at the last solstice to its place at noon, is the accumulated ecliptic arc.
    zh: 太阳从上一个至点的位置走到当天午中的位置，所经的度数就是黄道积度。
    provenance: Restated from WYG 021-17b.

  - id: daming.3.20
    kind: supplement
    folio: 021-17b
    title: Finding the noon Sun's entry into the first and last stretches
    text: <+求每日午中黃道入初末限>
    en: If the accumulated ecliptic arc fills a quadrant, cast the quadrant out, and count from the equinox. After a solstice the first stretch reaches to 43.1287 *du*; after an equinox, to 48.1822 *du*. An arc of that length or less is itself the argument. A longer one is in the last stretch; it is taken from the quadrant, and the rest is the argument.
    zh: 黄道积度满一个象限，就减去象限，改从分点算起。在二至之后，初限到 43.1287 度为止；在二分之后，到 48.1822 度为止。更长的，用象限减去它，所余属于末限。
    note: The two bounds are the middle of the equatorial quadrant, 45.65545 *du*, less and plus the greatest ecliptic–equator difference.
    provenance: Restated from WYG 021-17b to 18a. The Gengwu system has 48.1821 (WYG Yuan shi 056-17a).

  - id: daming.3.21
    kind: supplement
    folio: 021-18a
    title: Finding the Sun's equatorial place at each noon
    text: <+求每日午中赤道日度>
    en: |-
      Multiply the argument by 1000. If its stretch adjoins a solstice, add 202,050¼, extract the square root and subtract 449½. If it adjoins an equinox, take the product from 303,050¼, and take the root from 550½.

      In a last stretch, take the result from the quadrant. The arc now runs from the last solstice or equinox. Count it off along the equatorial lodges from that point.
    zh: |-
      把入限的度数乘以 1000。该限紧靠至点的，加上 202050¼，开平方，再减去 449½；紧靠分点的，用 303050¼ 减去乘积，开平方，再用 550½ 减去方根。

      在末限时，还要用象限减去所得的数。这样得到的弧都从上一个至点或分点算起，从该点起沿赤道各宿数去即可。
    note: |
      This undoes [[daming.3.13|the conversion to the ecliptic]] exactly. Beside a solstice, an equatorial arc $x$ answers to the ecliptic arc $y = x − x(101 − x)/1000$. Completing the square,

          x = √(1000y + 449.5²) − 449.5

      Beside an equinox the difference is added, and $x = 550.5 − √(550.5² − 1000y)$. The edition takes the roots to four decimal places.
    provenance: Restated from WYG 021-18a and 021-18b.

  - id: daming.3.22
    kind: supplement
    folio: 021-18b
    title: The boundaries of the twelve palaces on the ecliptic
    text: <+太陽黃道十二次入宮宿度>
    en: For each of the twelve palaces the table gives its ancient name as a station, the lodge and *du* at which it begins, the state allotted to it, and the mid term near which the Sun enters it.
    zh: 表中对十二宫分别列出：它作为十二次的古名，起点所在的宿和度数，所配的分野，以及太阳进入该宫前后的中气。
    note: The palaces are equal twelfths of the equator, with the middle of 子 at the epoch's starting point, 7 *du* into Void. Carried to the ecliptic by [[daming.3.13|the rule for the lodges]], those twelfths give every boundary here to within 0.002 *du*. The edition keeps the printed boundaries in every year.
    provenance: WYG 021-18b to 19b, which writes 陬訾 for 娵訾. The Gengwu system differs in two figures, with Tail 3.9772 and Dipper 4.3666 (WYG Yuan shi 056-19a). The Daizhige transcription has Willow 4.9516, and its editors take Dipper from the Gengwu.

  - id: daming.3.23
    kind: supplement
    folio: 021-19b
    title: Finding the time of entry into a palace
    text: <+求入宮時刻>
    en: Find the midnight at which the Sun stands less than a day's motion short of the palace's boundary. Multiply the distance still to go by the day divisor, and divide by the Sun's motion for that day, to get the parts from midnight. Turn them into double hours and *ke*, and you have the time of entry.
    zh: 找出太阳距宫界已不足一日行程的那个夜半。把尚余的距离乘以日法，除以太阳当天的行度，得到从夜半算起的分数；再化为时辰和刻，就是入宫的时刻。
    provenance: Restated from WYG 021-19b.
