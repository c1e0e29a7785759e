chinese: 步交會
title: Eclipses
juan: 37
case: {date: 1596-09-22, variant: datong}
diagram: eclipses.nodes
intro: |
  An eclipse needs a new or full moon near one of the two *nodes*, where the Moon's path crosses the ecliptic. The Shoushi measures that nearness in *du* along a circuit that begins at the descending node. The first half, the *yang*, is south of the ecliptic, and the second, the *yin*, is north.

  The first rules find a syzygy's [[shoushi.5.14|time since the node]], [[shoushi.5.15|month by month]], then [[shoushi.5.18|its place on that circuit]] and [[shoushi.5.19|the time of greatest eclipse]]. For the Moon, [[shoushi.5.25|the distance from the node]], [[shoushi.5.27|the magnitude]] and [[shoushi.5.29|the contacts]] follow directly. For the Sun, parallax must be allowed for. The text does so by moving the nodes: two *crossings* stand about six *du* from them, [[shoushi.5.21|shift with the season and the hour]], and mark [[shoushi.5.23|where an eclipse would be central]]. The last five rules say how the eclipse will look.

  Much is the Revised Daming's chapter in decimals. The real novelty is the duration, found with a square root from the geometry of two discs.

  The Ming bureau predicted eclipses by these rules, with changes. Three supplements give its [[shoushi.5.35|time difference for the Moon]], its [[shoushi.5.36|Nanjing daylight]] and its rule for [[shoushi.5.37|the horizon]], which the variant `datong` follows.

  Xing Yunlu works two eclipses in full, and his figures appear under each passage's worked examples, and beside ours in [the whole working](../../working/). The solar one of 1596 is by the Datong (WYG 049-19b), and the chapter opens on it. The lunar one of 1605 he heads "Shoushi" (WYG 050-1a and 12b). Yet it has the revised offsets, no secular change, and the bureau's time difference and dawns, so the edition runs it as `datong`, with [[shoushi.3.20|the cubics]] in place of the tables.
passages:
  - id: shoushi.5.1
    kind: constant
    folio: 037-20a
    title: Nodal month in parts
    text: <交終分>：二十七萬二千一百二十二分二十四秒。
    en: 272,122 parts, 24 seconds.
    zh: 272122 分 24 秒。
    note: The time from a node back to the same node, in ten-thousandths of a day.

  - id: shoushi.5.2
    kind: constant
    folio: 037-20a
    title: Nodal month
    text: <交終>：二十七日二千一百二十二分二十四秒。
    en: 27 days, 2122 parts, 24 seconds.
    zh: 27 日 2122 分 24 秒。
    note: The modern value is 27.212221 days.

  - id: shoushi.5.3
    kind: constant
    folio: 037-20a
    title: Half nodal month
    text: <交中>：十三日六千六十一分一十二秒。
    en: 13 days, 6061 parts, 12 seconds.
    zh: 13 日 6061 分 12 秒。

  - id: shoushi.5.4
    kind: constant
    folio: 037-20a
    title: Nodal difference
    text: <交差>：二日三千一百八十三分六十九秒。
    en: 2 days, 3183 parts, 69 seconds.
    zh: 2 日 3183 分 69 秒。
    note: |-
      The mean month less the nodal month: each new moon falls this much later in the cycle than the last.

  - id: shoushi.5.5
    kind: constant
    folio: 037-20a
    title: Full-moon advance
    text: <交望>：十四日七千六百五十二分九十六秒半。
    en: 14 days, 7652 parts, 96½ seconds.
    zh: 14 日 7652 分 96.5 秒。
    note: Half the mean month.

  - id: shoushi.5.6
    kind: constant
    folio: 037-20b
    title: Node offset
    text: <交應>：二十六萬{一千八百|一百|node-offset}八十七分{八十六秒|revised-offset}。
    en: 260,187 parts, 86 seconds.
    zh: 260187 分 86 秒。
    note: At the solstice of the epoch, the mean Moon was 26.018786 days past its descending node. The variants `xing` and `yuan` use this figure; `revised` and `datong` use 26.0388.
    apparatus:
      node-offset:
        kind: ocr
        certainty: certain
        evidence: WYG 037-20b and WYG Yuan shi 055-10b both have 一百八十七. The misreading is 0.17 day too large, enough to change a magnitude by a quarter of the disc.
      revised-offset:
        kind: variant
        certainty: certain
        other: 二十六萬三百八十八分
        evidence: |-
          Xing prints the original offset, as the Yuan history does. His own eclipses need the revised 26.0388: only that gives the entries that he finds for 1596 and 1605 (WYG 049-3b and 050-2b).

  - id: shoushi.5.7
    kind: constant
    folio: 037-20b
    title: Nodal circuit
    text: <交終>：三百六十三度七十九分三十四秒。
    en: 363 *du*, 79 parts, 34 seconds.
    zh: 363 度 79 分 34 秒。
    note: The nodal month times the Moon's mean motion. A part is here a hundredth of a *du*. The circuit is less than the whole sky, because the node moves back to meet the Moon. The Ming history keeps the whole product, 363.7934196 (WYG Ming shi 036-1b); `datong` does not, which moves a magnitude by less than 0.0001 tenth.

  - id: shoushi.5.8
    kind: constant
    folio: 037-20b
    title: Half nodal circuit
    text: <交中>：一百八十一度八十九分六十七秒。
    en: 181 *du*, 89 parts, 67 seconds.
    zh: 181 度 89 分 67 秒。

  - id: shoushi.5.9
    kind: constant
    folio: 037-20b
    title: Proper crossing
    text: <正交>：三百五十七度六十四分。
    en: 357 *du*, 64 parts.
    zh: 357 度 64 分。
    note: This point is 6.15 *du* before the descending node, and the middle crossing is as far after the ascending one. At both the Moon is some 0.6 *du* north of the ecliptic, which its average parallax just cancels, so that it is seen to cross the Sun's path there. In [[shoushi.3.27|the chapter on the Moon]] the same name, 正交, means the descending node itself.

  - id: shoushi.5.10
    kind: constant
    folio: 037-20b
    title: Middle crossing
    text: <中交>：一百八十八度五分。
    en: 188 *du*, 5 parts.
    zh: 188 度 5 分。

  - id: shoushi.5.11
    kind: constant
    folio: 037-20b
    title: Yang limit for a solar eclipse
    text: <日食陽曆限>：六度。定法：六十。
    en: 6 *du*. Its magnitude divisor is 60 [parts].
    zh: 6 度。定法为 60［分］。
    note: Each divisor is a tenth of its limit, so that it turns a distance into tenths of the disc.

  - id: shoushi.5.12
    kind: constant
    folio: 037-20b
    title: Yin limit for a solar eclipse
    text: <陰曆限>：八度。定法：八十。
    en: 8 *du*. Its magnitude divisor is 80 [parts].
    zh: 8 度。定法为 80［分］。
    note: The limits count from a crossing. The yang limit reaches back almost to the node, and the yin limit out to 14.15 *du* from it. Two discs would give equal limits on either side, and the text does not say why these differ; the Revised Daming's [[daming.6.11|near]] and [[daming.6.12|far]] limits are unequal in the same way.

  - id: shoushi.5.13
    kind: constant
    folio: 037-20b
    title: Lunar eclipse limit
    text: <月食限>：十三度{五分|five-hundredths}。定法：八十七。
    en: 13 *du*, 5 parts. Its magnitude divisor is 87 [parts].
    zh: 13 度 5 分。定法为 87［分］。
    note: The limit is fifteen times the divisor, so a central eclipse has a magnitude of 15.
    apparatus:
      five-hundredths:
        kind: variant
        certainty: certain
        other: ○五分
        evidence: The figure is 13.05, not 13.5. Xing writes the zero when he computes with it (WYG 050-9b).

  - id: shoushi.5.14
    kind: procedure
    folio: 037-21a
    title: Finding the nodal entry of the opening mean new moon
    text: <推天正經朔入交>：置中積，加交應，減閏餘， // 滿交終分去之，不盡，以日周約之爲日，不滿爲分秒， // 卽天正經朔入交{沉|汎|provisional}日及分秒。 // (上考者，中積內加所求閏餘，減交應， // 滿交終去之，不盡，以減交終，餘{上如|如上|as-above}。)
    en: Set down the mean accumulation, add the node offset, and subtract the intercalary remainder. // Cast out the nodal month in parts. Divide what is left by the day circuit [10,000] to make days; what falls short is parts and seconds. // This is the provisional nodal entry of the opening mean new moon, in days, parts and seconds. // (To examine the past, add that year's intercalary remainder to the mean accumulation and subtract the node offset. // Cast out the nodal month, and subtract what is left from the nodal month. The rest is as above.)
    zh: 列出中积，加交应，减闰余， // 满交终分就减去；剩下的除以日周［10000］，得日数，不满一日的为分、秒， // 就是天正经朔的入交泛日及分、秒。 // （上推往古时，在中积内加所求年的闰余，减交应， // 满交终就减去，再用交终减去剩下的数，其余同上。）
    note: |-
      The entry is the time since the mean Moon passed its descending node. With $A$ the mean accumulation, $N$ the node offset and $R$ the intercalary remainder, it is

          (A + N − R) mod 27.212224

      The commentary does the same for years before 1281, without negative numbers.
    apparatus:
      provisional:
        kind: ocr
        certainty: certain
        evidence: WYG 037-21a has 汎.
      as-above:
        kind: order
        certainty: certain
        evidence: WYG 037-21a has 如上, at the foot of a column of commentary.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-3a to 3b
        variant: datong
        inputs: {year: 1596}
        printed:
          中積: 115,051 日 3875 分
          交應: 26 日 388 分
          閏餘: 20 日 4021.72 分
          不盡: 3 日 7410.56 分
          入交汎日: 3 日 7410.56 分
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-2b
        variant: datong
        inputs: {year: 1605}
        printed:
          入交汎日: 18 日 4883.68 分

  - id: shoushi.5.15
    kind: procedure
    folio: 037-21a
    title: Finding the nodal entry of later new and full moons
    text: <求次朔望入交>：置天正經朔入交汎日及分秒， // 以交望累加之，滿交終日去之， // 卽爲次朔望入交汎日及分秒。
    en: Set down the provisional nodal entry of the opening mean new moon, with its parts and seconds. // Add the full-moon advance repeatedly, casting out the nodal month, // and you have the provisional nodal entry of each later new and full moon, in days, parts and seconds.
    zh: 列出天正经朔的入交泛日及分、秒， // 逐次加上交望，满交终日就减去， // 便得到以后各朔、望的入交泛日及分、秒。
    note: An entry near 0, 13.6 or 27.2 days warns of an eclipse. This is the figure that the Yuan history gives for the eclipses of the classics, to show that each fell within the limits.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-8b to 9a
        variant: datong
        inputs: {year: 1596, lunation: 10, phase: new}
        printed:
          入交汎日 / opening new moon: 3 日 7410.56 分
          入交汎日: 26 日 9247.46 分
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-4a
        variant: datong
        inputs: {year: 1605, lunation: 3, phase: full}
        printed:
          入交汎日: 12 日 9965.475 分

  - id: shoushi.5.16
    kind: procedure
    folio: 037-21a
    title: Finding the nodal entry at midnight, for the true syzygies and each day
    text: <求定朔望及每日夜半入交>：各置入交汎日及分秒，減去經朔望小餘， // 卽爲定朔望夜半入交。 // 若定日有增損者，亦如之；否則因經爲定。 // 大月加二日，小月加一日， // 餘皆加七千八百七十七分七十六秒，卽次朔夜半入交。 // 累加一日，滿交終日去之，卽每日夜半入交汎日及分秒。
    en: |-
      In each case set down the provisional nodal entry, with its parts and seconds, and take away the minor remainder of the mean new or full moon. // This is the nodal entry at the midnight of the true new or full moon. // If the true day is later or earlier, change the entry likewise; otherwise the mean value serves as the true one. // Add two days for a long month or one day for a short month, // and in either case add 7877 parts and 76 seconds to the remainder: this is the nodal entry at the midnight of the next new moon. // Add one day repeatedly, casting out the nodal month, and you have the provisional nodal entry at each day's midnight, in days, parts and seconds.
    zh: 分别列出入交泛日及分、秒，减去经朔或经望的小余， // 就是定朔、定望夜半的入交。 // 如果定日有增减，入交也照样增减；否则就以经朔、经望的数为定数。 // 大月加二日，小月加一日， // 余数都加 7877 分 76 秒，就是下一个朔夜半的入交。 // 逐日加一日，满交终日就减去，便得到每日夜半的入交泛日及分、秒。
    note: The amounts added are 30 and 29 days, less one nodal month. This rule and the next are inherited from earlier systems, and nothing later in the chapter uses them.

  - id: shoushi.5.17
    kind: procedure
    folio: 037-21b
    title: Finding the nodal entry at the moment of a true new or full moon
    text: <求定朔望加時入交>：置經朔望入交汎日及分秒，以定朔望加減差加減之， // 卽定朔望加時入交日及分秒。
    en: Set down the provisional nodal entry of the mean new or full moon, with its parts and seconds, and add or subtract the additive or subtractive difference of the true new or full moon [its time from the mean one]. // This is the nodal entry at the moment of the true new or full moon, in days, parts and seconds.
    zh: 列出经朔或经望的入交泛日及分、秒，用定朔、定望的加减差［即与经朔、经望相差的时间］加减， // 就得到定朔、定望时刻的入交日及分、秒。

  - id: shoushi.5.18
    kind: procedure
    folio: 037-22a
    title: Finding the regular and the true nodal du
    text: <求交常交定度>：置經朔望入交汎日及分秒，以月平行度乘之，爲交常度； // 以盈縮差盈加縮減之，爲交定度。
    en: Set down the provisional nodal entry of the mean new or full moon, with its parts and seconds, and multiply by the Moon's mean motion to make the regular nodal *du*. // Take the Sun's inequality, and add it to these if an excess or subtract it if a deficit, to make the true nodal *du*.
    zh: 列出经朔或经望的入交泛日及分、秒，乘以月平行度，得交常度； // 再用盈缩差，盈则加，缩则减，得交定度。
    note: |-
      At a syzygy the Moon is in line with the Sun, so its distance from the node is the Sun's, and only the Sun's inequality enters:

          true nodal du = 13.36875 × entry
          + solar inequality

      The earlier systems also [[daming.6.21|allow for the Sun's motion]] during the Moon's time correction. The Shoushi drops that term, which can reach 0.4 *du*. A result outside the nodal circuit is brought back within it.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-12a
        variant: datong
        inputs: {year: 1596, lunation: 10, phase: new}
        printed:
          入交汎日: 26 日 9247.46 分
          交常度: 359 度 95 分 1.98 秒
          盈縮差: 縮 2 度 40 分 4.13 秒
          交定度: 357 度 54 分 97.85 秒
        note: Xing cuts his figures short at each step, and the edition keeps every digit.
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-7b
        variant: datong
        on: [cubics]
        inputs: {year: 1605, lunation: 3, phase: full}
        printed:
          入交汎日: 12 日 9965.475 分
          交常度: 173 度 74 分 75.9439 秒
          交定度: 176 度 8 分 66.2499 秒

  - id: shoushi.5.19
    kind: procedure
    folio: 037-22a
    title: Finding the true parts of greatest eclipse
    text: |-
      <求日月食甚定分>：日食：視定朔分在{平|半|half}日周已下，去減半周，爲中前； // 已上，減去半周，爲中後。 // 與半周相減相乘，退二位，如九十六而一，爲時差。 // 中前以減，中後以加，皆加減定朔分，爲食甚定分。 // 以中前後分各加時差，爲距午定分。
      月食：視定望分在日周四分之一已下爲卯前， // 已上覆減半周爲卯後； // 在四分之三已下，減去半周爲酉前， // 已上覆減日周爲酉後。 // 以卯酉前後分自乘，退二位，{如四百七十八而一|lunar-time}，爲{時差|no-time-difference}。 // 子前以減，子後以加，皆加減定望分，爲食甚定分。 // 以發斂求之，各得辰刻。
    en: |-
      For a solar eclipse: if the parts of the true new moon are half the day circuit [5000] or less, take them from that half to make the parts before the middle; // if more, take that half from them to make the parts after the middle. // Take these from half the day circuit, and multiply the rest by them. Shift down two places [divide by 100], and divide by 96, to make the time difference. // Subtract it from the parts of the true new moon before the middle, or add it to them after the middle, to make the true parts of greatest eclipse. // Add the time difference to the parts before or after the middle to make the true parts from noon.

      For a lunar eclipse: if the parts of the true full moon are a quarter of the day circuit or less, they are the parts before *mao* [6 a.m.]; // if more, take them from half the day circuit to make the parts after *mao*. // If they are [past noon and] three quarters or less, take half the day circuit from them to make the parts before *you* [6 p.m.]; // if more, take them from the day circuit to make the parts after *you*. // Square the parts before or after *mao* or *you*, shift down two places, and divide by 478 to make the time difference. // Subtract it from the parts of the true full moon before midnight, or add it to them after midnight, to make the true parts of greatest eclipse. // Apply [[shoushi.1.35|the rule for the time of day]], to get the double hour and *ke* of each.
    zh: |-
      日食：看定朔的分数，不超过半日周［5000］，就从半周中减去它，为中前； // 超过半日周，就减去半周，为中后。 // 从半周中减去这个数，所余再乘以这个数，退两位［除以 100］，除以 96，得时差。 // 中前就从定朔分中减去时差，中后就加上，得食甚定分。 // 中前分或中后分各加时差，得距午定分。

      月食：看定望的分数，不超过日周的四分之一，为卯前； // 超过四分之一，就从半周中减去它，为卯后； // ［过午而］不超过四分之三，就减去半周，为酉前； // 超过四分之三，就从日周中减去它，为酉后。 // 把卯、酉前后分自乘，退两位，除以 478，得时差。 // 在子正［夜半］以前就从定望分中减去时差，在子正以后就加上，得食甚定分。 // 按发敛的方法推求，就分别得到辰刻。
    note: |-
      Parallax makes a morning eclipse of the Sun early and an afternoon one late. With $t$ the parts from noon, the time difference is $t(5000 − t) / 9600$, which reaches 94 minutes at six o'clock.

      The lunar time difference is $u² / 47,800$, where $u$ is the parts from the nearer of noon and midnight; it is at most 19 minutes. Parallax cannot explain it, since a lunar eclipse is the same for every observer. The Ming bureau used [[shoushi.5.35|another rule]], which `datong` follows.
    apparatus:
      half:
        kind: ocr
        certainty: certain
        evidence: WYG 037-22a has 半.
      lunar-time:
        kind: variant
        certainty: certain
        other: 以減日周百刻
        evidence: The text is that of the Yuan history (WYG Yuan shi 055-12b). Xing rejects it (WYG 065-6b), and his digest has [[shoushi.5.35|another rule]] (WYG 048-9b). The switch brings that rule into any variant; `datong` has it already.
      no-time-difference:
        kind: variant
        certainty: certain
        other: 不用時差
        evidence: The Ming history gives a lunar eclipse no time difference (WYG Ming shi 036-8a), but [[shoushi.5.35|the bureau's own times]] have one. The switch leaves it out in any variant, unless `lunar-time` is on too.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-8b, 12b to 13b, 18a
        variant: datong
        inputs: {year: 1596, lunation: 10, phase: new}
        printed:
          定朔: 乙丑 午正初刻
          小餘: 5039.22 分
          中後分: 39.22 分
          時差: 加 20.2668 分
          食甚定分: 5059.4868 分
          距午定分: 59.4868 分
          食甚: 午正初刻
        note: Xing cuts the true new moon at a hundredth of a part, and what follows differs in the last places.
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-7b to 8a
        variant: datong
        on: [cubics]
        inputs: {year: 1605, lunation: 3, phase: full}
        printed:
          時差: 加 80.30773 分
          食甚定分: 2049.53473 分

  - id: shoushi.5.35
    kind: supplement
    title: Finding a lunar eclipse's time difference as the Ming bureau did
    text: <+大統月食時差>
    en: From the parts of the true full moon find the parts before or after *mao* or *you*, [[shoushi.5.19|as the Shoushi does]]; they are the time from the nearer of noon and midnight. Take them from 10,000 and divide the rest by 100, to make the time difference. Always add it to the true full moon, to get greatest eclipse.
    zh: 由定望的分数，[[shoushi.5.19|按授时历的方法]]求出卯、酉前后分，也就是距较近的正午或夜半的时间。从 10000 分中减去它，所余除以 100，得时差。时差总是加在定望上，得食甚。
    note: |
      This puts every lunar eclipse 11 to 14 minutes later.

      **The sources conflict.** The Ming history says that the Datong has no time difference for the Moon (WYG Ming shi 036-8a). But of 17 times that the bureau announced between 1450 and 1632, 13 fall in their *ke* with this rule, and 4 with none. And in 1632 Xu Guangqi quoted the bureau's working, with first contact at 22.22 *ke* (WYG Xinfa suanshu 002-27b); this rule gives 22.22, and the history's 21.45.

      So `datong` follows this rule, and the history's is a switch in the apparatus of [[shoushi.5.19|the Shoushi's rule]].
    provenance: Restated from Xing's digest of the eclipse rules, WYG 048-9a to 9b, and his working at WYG 050-8a. He ascribes it to the Shoushi there, and argues for it at WYG 065-6b. That the bureau used it is inferred from its figures.
    presets:
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-7b to 8a
        variant: datong
        on: [cubics]
        inputs: {year: 1605, lunation: 3}
        printed:
          卯前分: 1969.227 分
          時差: 加 80.30773 分

  - id: shoushi.5.20
    kind: procedure
    folio: 037-22b
    title: Finding the Sun's entry into excess or deficit, and its true du, at greatest eclipse
    text: <求日月食甚入盈縮曆及日行定度>：置經朔望入盈縮曆日及分， // 以食甚日及定分加之，以經朔望日及分減之，卽爲食甚入盈縮曆。 // 依日躔術求盈縮差，盈加縮減之，爲食甚入盈縮曆定度。
    en: Set down the days and parts of the mean new or full moon's entry into excess or deficit. // Add the day and true parts of greatest eclipse, and subtract the day and parts of the mean new or full moon. This is the entry into excess or deficit at greatest eclipse. // Find the inequality by the rule of the solar chapter, and add it to that entry if an excess or subtract it if a deficit, to make the true *du* into excess or deficit at greatest eclipse.
    zh: 列出经朔或经望入盈缩历的日数及分， // 加上食甚的日数及定分，减去经朔、经望的日数及分，就是食甚入盈缩历。 // 按日躔的方法求出盈缩差，盈则加，缩则减，得食甚入盈缩历的定度。
    note: |-
      This is the Sun's true longitude, from the winter solstice in the half of excess and from the summer solstice in the half of deficit.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-13b to 15a, 18a
        variant: datong
        inputs: {year: 1596, lunation: 10, phase: new}
        printed:
          入盈縮曆: 92.282508 日
          食甚: 午正初刻
          食甚入盈縮曆: 92.43719868 日
          盈縮差: 縮 2 度 40 分 5.51 秒
          盈縮曆定度: 90 度 3 分 66.47 秒
        note: Xing cuts his figures short at each step, and the edition keeps every digit.
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-8b to 9a
        variant: datong
        on: [cubics]
        inputs: {year: 1605, lunation: 3, phase: full}
        printed:
          食甚入盈縮曆: 103.57495347 日
          盈縮差: 盈 2 度 33 分 57.9615 秒
          盈縮曆定度: 105 度 93 分 7.4962 秒
        note: Xing slips by 0.02 du in adding the first two figures.

  - id: shoushi.5.21
    kind: procedure
    folio: 037-23a
    title: Finding the north–south difference
    text: <求南北差>：視日食甚入盈縮曆定度，在象限已下爲初限， // 已上用減半歲周爲末限。 // 以初末限度自相乘，如一千八百七十而一爲度，不滿退除爲分秒， // 用減四度四十六分，餘爲南北汎差。 // 以距午定分乘之，以半晝分除之， // 所得以減汎差，爲定差。 // (汎差不及減者，反減之爲定差； // 應加者減之，應減者加之。) // {在盈初縮末者，正交減，中交加；在縮初盈末，正交加，中交減|signs}。
    en: Look at the true *du* into excess or deficit at greatest solar eclipse. If they are a quadrant [91.31 *du*] or less, they are in the first stretch [and are the argument]; // if more, take them from the half year to make the argument in the last stretch. // Square the argument and divide by 1870 to make *du*, and continue the division for the parts and seconds. // Take this from 4 *du* 46 parts, and what remains is the provisional north–south difference. // Multiply it by the true parts from noon and divide by the half day; // take the result from the provisional difference to make the true difference. // (If the provisional difference is too small for the subtraction, take it from the result to make the true difference; // then subtract what would have been added, and add what would have been subtracted.) // In the first stretch of excess or the last of deficit, it is subtracted at the proper crossing and added at the middle crossing. In the first stretch of deficit or the last of excess, it is added at the proper crossing and subtracted at the middle crossing.
    zh: 看日食食甚入盈缩历的定度，不超过一象限［91.31 度］为初限； // 超过一象限，就从半岁周中减去它，为末限。 // 把初限或末限的度数自乘，除以 1870，得度数，不满一度的继续往下除，得分、秒； // 从 4 度 46 分中减去，剩下的是南北泛差。 // 用它乘距午定分，除以半昼分， // 把所得从泛差中减去，得定差。 // （泛差不够减，就反过来减，作为定差； // 这时该加的改为减，该减的改为加。） // 在盈初、缩末，正交用减，中交用加；在缩初、盈末，正交用加，中交用减。
    note: |-
      Parallax pushes the Moon south, most when the noon Sun is low. So in winter the crossings move farther from the nodes, to where the Moon is farther north, and in summer they move nearer. With $x$ the Sun's *du* from the nearer solstice, $t$ the time from noon and $h$ the half day,

          (4.46 − x²/1870) × (1 − t/h)

      The variant `datong` takes the half day from [[shoushi.5.36|Nanjing's table]].
    apparatus:
      signs:
        kind: variant
        certainty: certain
        other: 交前陰曆減，陽曆加
        evidence: The Yuan history gives the signs by yin and yang, before and after the node (WYG Yuan shi 055-13a). Xing reworded them, objecting that yin and yang are not known until this very correction has been made (WYG 065-4b to 5a). WYG 037-23a has his wording.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-11a, 12a to 12b, 15b to 16b
        variant: datong
        inputs: {year: 1596, lunation: 10}
        printed:
          盈縮曆定度: 90 度 3 分 66.47 秒
          初限: 90 度 3 分 66.47 秒
          所得: 4 度 33 分 50.79 秒
          汎差: 0 度 12 分 49.21 秒
          距午定分: 59.4868 分
          半晝分: 2510.87 分
          南北定差: 0 度 12 分 19.62 秒
          交定度: 357 度 54 分 97.85 秒
          交: 正交
          南北差: 加 0 度 12 分 19.62 秒
        note: Xing works out Nanjing's half day by a formula, and the edition reads it from the table. He also cuts the true new moon at a hundredth of a part.

  - id: shoushi.5.36
    kind: supplement
    title: Finding the daylight for an eclipse by the Datong's table
    text: <+大統交食晨昏分>
    en: Take the mean new or full moon's entry into excess or deficit, and keep the whole days. In that row of [[shoushi.4.17|Nanjing's table]] read the dawn parts, after the winter solstice for excess and after the summer solstice for deficit. Add 250 parts for sunrise. Take the dawn parts from 10,000 for dusk, 250 from dusk for sunset, and 5000 from sunset for the half day.
    zh: 取经朔或经望的入盈缩历，只留整日数。在[[shoushi.4.17|南京立成]]的该行查得晨分：盈历用冬至后的，缩历用夏至后的。加 250 分，得日出分。从 10000 分中减去晨分，得昏分；昏分减 250 分，得日入分；日入分减 5000 分，得半昼分。
    note: |
      Under `datong` these figures serve for [[shoushi.5.21|the north–south difference]], [[shoushi.5.30|the watches]] and [[shoushi.5.37|the horizon]], and decide whether an eclipse is seen. The row need not be that of [[shoushi.4.18|the eclipse's own day]].

      The Datong saves labour by first setting aside syzygies that are far from a node, or more than 8.2 *ke* on the wrong side of sunrise or sunset (WYG Ming shi 036-2a to 3b, where the 8 *ke* are written only for the Moon). The edition works them all; those limits would exclude no visible eclipse of 1368–1644.
    provenance: Restated from WYG Ming shi 036-3a and 7b, and 034-14b. That it is the mean entry's whole days is explicit in Xing's digest (WYG 048-3b).
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-10a to 11a
        variant: datong
        inputs: {year: 1596, lunation: 10, phase: new}
        printed:
          至前後日: 92 日
          日出分: 2489.13 分
          半晝分: 2510.87 分
        note: Xing works out this row by a formula, which gives a sunrise 0.32 part later than the table's.

  - id: shoushi.5.22
    kind: procedure
    folio: 037-23b
    title: Finding the east–west difference
    text: <求東西差>：視日食甚入盈縮曆定度，與半歲周相減相乘， // 如一千八百七十而一爲度，不滿退除爲分秒，爲東西汎差。 // 以距午定分乘之，以日周四分之一除之，爲定差。 // (若在汎差已上者，倍汎差減之，餘爲定差，依其加減。) // {在盈曆者，正交中前減、中後加，中交中前加、中後減；在縮曆者，正交中前加、中後減，中交中前減、中後加|signs}。
    en: Look at the true *du* into excess or deficit at greatest solar eclipse. Take them from the half year, and multiply the rest by them. // Divide by 1870 to make *du*, and continue the division for the parts and seconds. This is the provisional east–west difference. // Multiply it by the true parts from noon and divide by a quarter of the day circuit, to make the true difference. // (If it is more than the provisional difference, take it from twice the provisional difference; what remains is the true difference, and is added or subtracted as before.) // In the half of excess, at the proper crossing it is subtracted before the middle of the day and added after; at the middle crossing it is added before and subtracted after. In the half of deficit, at the proper crossing it is added before the middle of the day and subtracted after; at the middle crossing it is subtracted before and added after.
    zh: 看日食食甚入盈缩历的定度，从半岁周中减去它，所余再乘以它， // 除以 1870，得度数，不满一度的继续往下除，得分、秒，就是东西泛差。 // 用它乘距午定分，除以日周的四分之一，得定差。 // （如果超过泛差，就从泛差的两倍中减去它，剩下的为定差，加减不变。） // 在盈历，正交中前用减、中后用加，中交中前用加、中后用减；在缩历，正交中前用加、中后用减，中交中前用减、中后用加。
    note: |-
      The name refers to the Sun's being east or west of the meridian; the effect is still on the Moon's apparent latitude. On a spring morning the ecliptic lies low, and parallax carries the Moon far south of it. On a spring evening it stands steeply, and parallax acts mostly along it. With $x$ the Sun's *du* past a solstice and $t$ the parts from noon,

          x(182.62125 − x) / 1870 × t / 2500

      Beyond six hours from noon, the commentary makes it fall again as it rose.
    apparatus:
      signs:
        kind: variant
        certainty: certain
        other: 交前陰曆減，陽曆加
        evidence: As in the last rule, the wording is Xing's (WYG 037-23b, explained at WYG 065-5a). The Yuan history speaks of yin and yang (WYG Yuan shi 055-13b).
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-12a to 12b, 15a, 16a to 17a
        variant: datong
        inputs: {year: 1596, lunation: 10}
        printed:
          盈縮曆定度: 90 度 3 分 66.47 秒
          汎差: 4 度 45 分 77.57 秒
          距午定分: 59.4868 分
          東西定差: 0 度 10 分 60.71 秒
          交定度: 357 度 54 分 97.85 秒
          交: 正交
          東西差: 減 0 度 10 分 60.71 秒
        note: Xing cuts the true new moon at a hundredth of a part, and what follows differs in the last places.

  - id: shoushi.5.23
    kind: procedure
    folio: 037-23b
    title: Finding the limit du of the proper or middle crossing
    text: <求日食正交中交限度>：置正交中交度，以南北東西差加減之， // 爲正交中交限度及分秒。
    en: Set down the *du* of the proper or middle crossing, and add or subtract the north–south and east–west differences. // This makes the limit *du* of that crossing, with parts and seconds.
    zh: 列出正交度或中交度，加减南北差和东西差， // 得正交或中交的限度及分、秒。
    note: A new moon exactly here, at this season and hour, covers the Sun centrally. The edition takes whichever crossing belongs to the nearer node.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-12a to 12b, 16b to 17a
        variant: datong
        inputs: {year: 1596, lunation: 10}
        printed:
          交定度: 357 度 54 分 97.85 秒
          交: 正交
          正交: 357 度 64 分 0 秒
          南北差: 加 0 度 12 分 19.62 秒
          東西差: 減 0 度 10 分 60.71 秒
          交限度: 357 度 65 分 58.91 秒
        note: Xing cuts the true new moon at a hundredth of a part, and what follows differs in the last places.

  - id: shoushi.5.24
    kind: procedure
    folio: 037-24a
    title: Finding a solar eclipse's half, and its du before or after the crossing
    text: <求日食入陰陽曆去交前後度>：{視交定度|node-wrap}在中交限已下，以減中交限，爲陽曆交前度； // 已上，減去中交限，爲陰曆交後度。 // 在正交限已下，以減正交限，爲陰曆交前度； // 已上，減去正交限，爲陽曆交後度。
    en: Look at the true nodal *du*. [If they are just past the start of the circuit, first add the nodal circuit.] If they are the limit *du* of the middle crossing or less, take them from that limit to make the *du* before the crossing, in the yang half; // if more, take the limit from them to make the *du* after the crossing, in the yin half. // If they are the limit *du* of the proper crossing or less, take them from that limit to make the *du* before the crossing, in the yin half; // if more, take the limit from them to make the *du* after the crossing, in the yang half.
    zh: 看交定度，［如果刚过一周的起点，先加上交终度。］不超过中交限，就从中交限中减去它，得阳历交前度； // 超过中交限，就减去中交限，得阴历交后度。 // 不超过正交限，就从正交限中减去它，得阴历交前度； // 超过正交限，就减去正交限，得阳历交后度。
    note: For the Sun, *yang* and *yin* are measured from the crossings and not from the nodes. They say whether the Moon is *seen* to pass south or north of the Sun's centre.
    apparatus:
      node-wrap:
        kind: omission
        certainty: certain
        other: 加交終度
        evidence: The rule overlooks a new moon a few *du* past the descending node, which can still be within reach of the proper crossing once parallax has moved it. Xing assigns 7 *du* or less to that crossing (WYG 048-4a), and the Ming history supplies the addition (WYG Ming shi 036-6a). Without it the rules predict no eclipse in such a case. The Yuan history has the same gap (WYG Yuan shi 055-14a).
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-17a
        variant: datong
        inputs: {year: 1596, lunation: 10}
        printed:
          交定度: 357 度 54 分 97.85 秒
          交限度: 357 度 65 分 58.91 秒
          去交度: 陰曆交前 0 度 10 分 61.06 秒
        note: Xing cuts the true new moon at a hundredth of a part, and what follows differs in the last places.

  - id: shoushi.5.25
    kind: procedure
    folio: 037-24a
    title: Finding a lunar eclipse's half, and its du before or after the node
    text: <求月食入陰陽曆去交前後度>：視交定度，在交中度已下爲陽曆， // 已上減去交中爲陰曆。 // 視入陰陽曆，在後準十五度半已下，爲交後度； // 前準一百六十六度三十九分{六十八秒|before-mark}已上，覆減交中，餘爲交前度及分。
    en: Look at the true nodal *du*. If they are the half nodal circuit or less, they are in the yang half; // if more, take that away, and they are in the yin half. // Look at the entry into the yin or yang half. If it is the after mark, 15½ *du*, or less, it is the *du* after the node. // If it is more than the before mark, 166 *du* 39 parts 68 seconds, take it from the half nodal circuit, and what remains is the *du* and parts before the node.
    zh: 看交定度，不超过交中度为阳历； // 超过交中度，就减去交中度，为阴历。 // 再看入阴历或阳历的度数，不超过后准 15.5 度，就是交后度； // 超过前准 166 度 39 分 68 秒，就从交中度中减去它，剩下的是交前度及分。
    note: Parallax plays no part, so the Moon is measured from the nodes themselves. The marks are only a first sieve, wider than the eclipse limit. The before mark should be the half nodal circuit less 15½ *du*, or 166.3967; it is printed one unit higher in the last place, and the edition keeps it so.
    apparatus:
      before-mark:
        kind: number
        certainty: open
        other: 六十七秒
        evidence: Arithmetic gives 67. But WYG 037-24b, WYG Yuan shi 055-14b and WYG Ming shi 036-1b all have 68, which suits [[daming.6.8|the Revised Daming's half circuit]]. No eclipse is affected.
    presets:
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-9b
        variant: datong
        on: [cubics]
        inputs: {year: 1605, lunation: 3}
        printed:
          去交度: 陽曆交前 5 度 81 分 0.7501 秒

  - id: shoushi.5.26
    kind: procedure
    folio: 037-24b
    title: Finding the magnitude of a solar eclipse
    text: <求日食分秒>：視去交前後度，各減陰陽曆食限， // (不及減者不食。) // 餘如定法而一，各爲日食之分秒。
    en: Look at the *du* before or after the crossing, and subtract them from the eclipse limit of the yin or yang half. // (If the subtraction cannot be made, there is no eclipse.) // Divide what remains by its magnitude divisor, to make the magnitude of the solar eclipse in tenths and seconds.
    zh: 看去交前后度，分别从阴历或阳历的食限中减去， // （不够减，就没有日食。） // 剩下的除以定法，就分别得到日食的分、秒。
    note: |-
      With $d$ the *du* from the crossing, the magnitude is

          yang half: (6 − d) / 0.6
          yin half: (8 − d) / 0.8

      Nothing here asks whether the Sun is up, so the rules also yield eclipses at night. The edition lists those as unseen.
    figure: eclipses.solar_magnitudes
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-17a to 17b
        variant: datong
        inputs: {year: 1596, lunation: 10}
        printed:
          去交度: 陰曆交前 0 度 10 分 61.06 秒
          餘: 7 度 89 分 38.94 秒
          食分: 9.8673 分
        note: Xing cuts the true new moon at a hundredth of a part, and what follows differs in the last places.

  - id: shoushi.5.27
    kind: procedure
    folio: 037-24b
    title: Finding the magnitude of a lunar eclipse
    text: <求月食分秒>：視去交前後度，(不用南北東西差者。)用減食限， // (不及減者不食。) // 餘如定法而一，爲月食之分秒。
    en: Look at the *du* before or after the node (those without the north–south and east–west differences), and subtract them from the eclipse limit. // (If the subtraction cannot be made, there is no eclipse.) // Divide what remains by the magnitude divisor, to make the magnitude of the lunar eclipse in tenths and seconds.
    zh: 看去交前后度，（指不加减南北差、东西差的数。）从食限中减去， // （不够减，就没有月食。） // 剩下的除以定法，得月食的分、秒。
    note: The magnitude is $(13.05 − d) / 0.87$, with $d$ the *du* from the node. At ten the eclipse is total, and at fifteen central.
    presets:
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-9b
        variant: datong
        on: [cubics]
        inputs: {year: 1605, lunation: 3}
        printed:
          餘: 7 度 23 分 99.2499 秒
          食分: 8.3217 分

  - id: shoushi.5.28
    kind: procedure
    folio: 037-25a
    title: Finding a solar eclipse's true duration and its three moments
    text: <求日食定用及三限辰刻>：置日食分秒，與二十分相減相乘，平方開之， // 所得以五千七百四十乘之，如{入定限行度|step-motion}而一，爲定用分。 // 以減食甚定分爲初虧，加食甚定分爲復圓。 // 依發斂求之，爲日食三限辰刻。
    en: Set down the magnitude of the solar eclipse, take it from 20, multiply the rest by it, and extract the square root. // Multiply the result by 5740 and divide by the motion in the true step, to make the true duration. // Subtract it from the true parts of greatest eclipse to make first contact; add it to them to make last contact. // Apply the rule for the time of day, to make the double hours and *ke* of the solar eclipse's three moments.
    zh: 列出日食的分、秒，从 20 分中减去它，所余再乘以它，开平方， // 所得乘以 5740，除以入定限行度，得定用分。 // 从食甚定分中减去它，是初亏；加到食甚定分上，是复圆。 // 按发敛的方法推求，就是日食三限的辰刻。
    note: |-
      Give Sun and Moon each a diameter of 10. At contact their centres are 10 apart, and at greatest eclipse $10 − m$, where $m$ is the magnitude. By the right triangle, the Moon's path between those moments is

          √(10² − (10 − m)²) = √(m × (20 − m))

      The factor 5740 is 7 × 820. It makes one tenth of the disc 0.07 *du*, and turns that into parts through the Moon's motion in a step of 820 parts; the text leaves a division by 100 to be understood. The edition cuts the root at four places, as Xing does. The "duration" is half the eclipse.
    apparatus:
      step-motion:
        kind: variant
        certainty: likely
        other: 減去日行分
        evidence: |-
          The chapter never defines this term. Xing and the Ming history both take the Moon's motion in the step that holds the true syzygy, less the Sun's 0.082 *du* (WYG 048-3b; WYG Ming shi 036-3a), and Xing's examples need that. The edition follows them, except in the variants `yuan` and `revised`: the times printed in the Yuan history fit better with nothing subtracted.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-5b, 9a to 10a, 17b to 18b
        variant: datong
        inputs: {year: 1596, lunation: 10}
        printed:
          食分: 9.8673 分
          所得: 9.9991
          入轉: 23 日 3107.58 分
          加減差: 加 1526.64 分
          遲疾曆: 遲 9 日 6861.22 分
          限: 118 限
          限下行度: 1 度 15 分 57 秒
          定限行度: 1 度 7 分 37 秒
          定用分: 534.5518 分
          食甚 / for its day: 午正初刻
          食甚定分: 5059.4868 分
          小餘 / 初虧: 4524.935 分
          初虧: 巳正三刻
          食甚: 午正初刻
          小餘 / 復圓: 5594.0386 分
          復圓: 未初一刻
        note: Xing cuts the true new moon at a hundredth of a part, and what follows differs in the last places.

  - id: shoushi.5.29
    kind: procedure
    folio: 037-25a
    title: Finding a lunar eclipse's true duration and its three or five moments
    text: |-
      <求月食定用及三限五限辰刻>：置月食分秒，與三十分相減相乘，平方開之， // 所得以{四千九百二十|lunar-factor}乘之，如入定限行度而一，爲定用分。 // 以減食甚定分爲初虧，加食甚定分爲復圓。 // 依發斂求之，卽月食三限辰刻。
      月食旣者，以旣內分與{一十分|totality-base}相減相乘，平方開之， // 所得以{四千九百二十|lunar-factor}乘之，如入定限行度而一，爲旣內分。 // 用減定用分，爲旣外分。 // 以定用分減食甚定分爲初虧， // 加旣外爲食旣，又加旣內爲食甚， // 再加旣內爲生光，復加旣外爲復圓。 // 依發斂求之，卽月食五限辰刻。
    en: |-
      Set down the magnitude of the lunar eclipse, take it from 30, multiply the rest by it, and extract the square root. // Multiply the result by 4920 and divide by the motion in the true step, to make the true duration. // Subtract it from the true parts of greatest eclipse to make first contact; add it to them to make last contact. // Apply the rule for the time of day, and you have the double hours and *ke* of the lunar eclipse's three moments.

      For a total eclipse, take the tenths inside totality [the magnitude less ten] from 10, multiply the rest by them, and extract the square root. // Multiply the result by 4920 and divide by the motion in the true step, to make the parts inside totality. // Subtract them from the true duration to make the parts outside totality. // Subtract the true duration from the true parts of greatest eclipse to make first contact. // Add the parts outside totality to make the beginning of totality; add the parts inside to make greatest eclipse; // add the parts inside again to make the end of totality; and add the parts outside once more to make last contact. // Apply the rule for the time of day, and you have the double hours and *ke* of the lunar eclipse's five moments.
    zh: |-
      列出月食的分、秒，从 30 分中减去它，所余再乘以它，开平方， // 所得乘以 4920，除以入定限行度，得定用分。 // 从食甚定分中减去它，是初亏；加到食甚定分上，是复圆。 // 按发敛的方法推求，就是月食三限的辰刻。

      月全食时，从 10 分中减去既内分［即食分减去十分］，所余再乘以既内分，开平方， // 所得乘以 4920，除以入定限行度，得既内分。 // 从定用分中减去它，得既外分。 // 从食甚定分中减去定用分，是初亏； // 加既外分，是食既；又加既内分，是食甚； // 再加既内分，是生光；再加既外分，是复圆。 // 按发敛的方法推求，就是月食五限的辰刻。
    note: |-
      The geometry is that of [[shoushi.5.28|a solar eclipse]], with a Moon 10 across and a shadow 20 across. Their centres are 15 apart at the outer contacts and 5 apart at the inner ones, so that with $n = m − 10$ the two half paths are

          outer: √(m × (30 − m))
          inner: √(n × (10 − n))

      The text uses 既內分 first for $n$ and then for the time that comes of it; the Ming history makes the first sense plain (WYG Ming shi 036-9a).
    apparatus:
      lunar-factor:
        kind: variant
        certainty: certain
        other: 五千七百四十
        evidence: The Yuan history has 5740 in both places, as for the Sun (WYG Yuan shi 055-15b, 16a), and the variants `yuan` and `revised` use it. The 4920, or 6 × 820, is Xing's real reading (WYG 037-25b). He defends it as the practice of the Ming bureau (WYG 065-7b to 8a), and the Ming history has it too (WYG Ming shi 036-8b).
      totality-base:
        kind: variant
        certainty: certain
        other: 十五分
        evidence: The Yuan and Ming histories also have 10, which the geometry requires. Xing argues for 15 (WYG 065-7a) and uses it in his own digest (WYG 048-11a), but left this text unchanged. His figure is off unless switched on.
    presets:
      - label: The total eclipse of June 1602
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-7a, 9b to 10b
        variant: datong
        on: [cubics]
        inputs: {year: 1605, lunation: 3}
        printed:
          食分: 8.3217 分
          所得: 13.4313
          限下行度: 1 度 18 分 67 秒
          定限行度: 1 度 10 分 47 秒
          定用分: 598.19 分
          食甚定分: 2049.53 分
          小餘 / 初虧: 1451.41 分
          小餘 / 復圓: 2647.72 分
          初虧: 寅初二刻
          食甚: 寅正三刻
          復圓: 卯正一刻
        note: "Xing slips at first contact: his own figures give 2049.53 − 598.19 = 1451.34."
      - label: The bureau's lunar eclipse of 1632, as Xu Guangqi quotes it
        source: WYG Xinfa suanshu 002-27a to 27b
        variant: datong
        inputs: {year: 1632, lunation: 11}
        printed:
          加減差: 減 4890 分
          小餘 / 初虧: 2222 分
          初虧: 卯初一刻

  - id: shoushi.5.30
    kind: procedure
    folio: 037-26a
    title: Finding the watches and points of a lunar eclipse
    text: <求月食入更點>：置食甚所入日晨分，倍之，五約爲更法； // 又五約更法爲點法。 // 乃置初末諸分，昏分已上減去昏分，晨分已下加晨分， // 以更法除之，爲更數；不滿，以點法收之，爲點數。 // 其更點數，命初更初點筭外，各得所入更點。
    en: Set down the dawn parts of the day on which greatest eclipse falls, double them, and divide by 5 to make the watch divisor. // Divide the watch divisor by 5 again to make the point divisor. // Then set down the parts of each moment, from first to last. If they are more than the dusk parts, take the dusk parts from them; if they are the dawn parts or less, add the dawn parts to them. // Divide by the watch divisor to make the count of watches, and divide what is left by the point divisor to make the count of points. // Count them off from the first watch and the first point, counting exclusively, to get the watch and point in which each falls.
    zh: 列出食甚所在那一日的晨分，加倍，除以 5，得更法； // 再把更法除以 5，得点法。 // 然后列出从初到末各限的分数，超过昏分的减去昏分，不超过晨分的加上晨分； // 除以更法，得更数；不满一更的除以点法，得点数。 // 更数、点数从初更、初点数起，不计起算之数，就分别得到所在的更和点。
    note: The night from dusk to dawn holds five watches of five points each. The variant `datong` takes dawn and dusk from [[shoushi.5.36|Nanjing's table]].
    presets:
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-11a to 11b
        variant: datong
        on: [cubics]
        inputs: {year: 1605, lunation: 3}
        printed:
          晨分: 2145.18 分
          更點 / 初虧: 五更一點
          更點 / 食甚: 五更五點
        note: Xing reads row 105 of Nanjing's table, by the Sun's true du. The mean full moon gives row 103, and the same watches.

  - id: shoushi.5.31
    kind: procedure
    folio: 037-26a
    title: Finding where a solar eclipse begins
    text: <求日食所起>：食在陽曆，初起西南，甚於正南，復於東南； // 食在陰曆，初起西北，甚於正北，復於東北。 // 食八分已上，初起正西，復於正東。 // (此據午地而論之。)
    en: An eclipse in the yang half begins in the southwest, is greatest due south, and ends in the southeast. // One in the yin half begins in the northwest, is greatest due north, and ends in the northeast. // An eclipse of eight tenths or more begins due west and ends due east. // (This is said of an eclipse on the meridian.)
    zh: 日食在阳历，从西南开始，食甚在正南，在东南复圆； // 日食在阴历，从西北开始，食甚在正北，在东北复圆。 // 食分在八分以上的，从正西开始，在正东复圆。 // （这是就正南午位而言的。）
    note: The Moon overtakes the Sun from the west. *Yang* and *yin* are [[shoushi.5.24|measured from the crossings]].
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-19a
        variant: datong
        inputs: {year: 1596, lunation: 10}
        printed:
          初虧: 正西
          復圓: 正東

  - id: shoushi.5.32
    kind: procedure
    folio: 037-26b
    title: Finding where a lunar eclipse begins
    text: <求月食所起>：食在陽曆，初起東北，甚於正北，復於西北； // 食在陰曆，初起東南，甚於正南，復於西南。 // 食八分已上，初起正東，復於正西。 // (此亦據午地而論之。)
    en: An eclipse in the yang half begins in the northeast, is greatest due north, and ends in the northwest. // One in the yin half begins in the southeast, is greatest due south, and ends in the southwest. // An eclipse of eight tenths or more begins due east and ends due west. // (This too is said of an eclipse on the meridian.)
    zh: 月食在阳历，从东北开始，食甚在正北，在西北复圆； // 月食在阴历，从东南开始，食甚在正南，在西南复圆。 // 食分在八分以上的，从正东开始，在正西复圆。 // （这也是就正南午位而言的。）
    note: The Moon runs into the shadow with its eastern edge. In the yang half it is south of the ecliptic, and the shadow lies to its north.
    presets:
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-12a to 12b
        variant: datong
        on: [cubics]
        inputs: {year: 1605, lunation: 3}
        printed:
          初虧: 正東
          復圓: 正西

  - id: shoushi.5.33
    kind: procedure
    folio: 037-26b
    title: Finding the magnitude seen at rising or setting
    text: <求日月出入帶食所見分數>：視其日月出入分，在初虧已上、食甚已下者，爲帶食。 // 各以食甚分與日出入分相減，餘爲帶食差， // 以乘所食之分，滿定用分而一， // (如月食既者，以既內分減帶食差，餘進一位，如既外分而一， // 所得以減既分，即月帶食出入所見之分； // 不及減者，爲帶食既出{|入|setting}。) // 以減所食分，即日月出入帶食所見之分。 // (其食甚在晝，晨爲漸進，昏爲已退； // 其食甚在夜，晨爲已退，昏爲漸進。)
    en: Look at the parts at which the Sun or Moon rises or sets. If they are after first contact and before greatest eclipse, it rises or sets eclipsed. // In each case take the difference between the parts of greatest eclipse and the sunrise or sunset parts; this is the horizon difference. // Multiply it by the magnitude and divide by the true duration. // (For a total lunar eclipse, subtract the parts inside totality from the horizon difference, shift what remains up a place [multiply by 10], and divide by the parts outside totality. // Subtract the result from the [ten] tenths of totality, and you have the magnitude seen as the Moon rises or sets. // If the [first] subtraction cannot be made, it rises or sets totally eclipsed.) // Subtract the result from the magnitude, and you have the magnitude seen as the Sun or Moon rises or sets eclipsed. // (If greatest eclipse is by day, the eclipse is growing in the morning and receding in the evening. // If it is by night, the eclipse is receding in the morning and growing in the evening.)
    zh: 看日、月出没的分数，在初亏以后、食甚以前的，就是带食。 // 分别用食甚分与日出分或日入分相减，差为带食差； // 用它乘食分，除以定用分， // （如果是月全食，就从带食差中减去既内分，剩下的进一位［乘以 10］，除以既外分， // 把所得从食既的［十］分中减去，就是月亮带食出没时所见的食分； // 带食差不够减，就是带着全食出没。） // 再从食分中减去，就是日、月带食出没时所见的食分。 // （食甚在白天，早晨所见是渐进，黄昏所见是已退； // 食甚在夜间，早晨所见是已退，黄昏所见是渐进。）
    note: |-
      The darkened part is taken to grow and shrink at a steady rate. With $m$ the magnitude, $g$ the horizon difference and $D$ the true duration, the magnitude at the horizon is $m × (1 − g/D)$.

      The first sentence names only the time before greatest eclipse. But the last comment speaks of a receding eclipse too, and the Ming history covers both sides (WYG Ming shi 036-7a, 10a), so the edition does too.

      The edition takes 既分, "the tenths of totality", as ten. Xing uses the word for the magnitude less ten (WYG 048-11a) and for fifteen (WYG 065-7a), but only ten leaves the Moon clear at last contact. For a total eclipse `datong` follows [[shoushi.5.37|the Ming rule]].
    apparatus:
      setting:
        kind: ocr
        certainty: certain
        evidence: WYG 037-27a has 入.

  - id: shoushi.5.37
    kind: supplement
    title: Finding the magnitude at rising or setting by the Datong's rule
    text: <+大統帶食分>
    en: For Sun and Moon alike, set down the true parts of greatest eclipse and the sunrise or sunset parts; their difference is the horizon difference. Multiply it by the magnitude and divide by the true duration. Take the result from the magnitude, to get the magnitude at the horizon.
    zh: 不论日食、月食，都列出食甚定分和日出分或日入分，两者之差为带食差。用它乘食分，除以定用分。从食分中减去所得，就是带食所见的食分。
    note: This is [[shoushi.5.33|the Shoushi's rule]] without its comment on total eclipses, so the result can pass ten tenths. For the total eclipse of 1577 the bureau announced 1.33 tenths at moonset, as this rule gives; the Shoushi's would give 1.47. For that of January 1628 it announced 8.46 (WYG Xinfa suanshu 071-30b), against 8.22 by this rule and 9.35 by the Shoushi's.
    provenance: Restated from WYG Ming shi 036-7a to 7b and 10a. Xing's digest agrees (WYG 048-8b and 11a).
    presets:
      - label: The bureau's lunar eclipse of 1577
        source: WYG Xinfa suanshu 071-25a to 25b
        variant: datong
        inputs: {year: 1577, lunation: 10, phase: full}
        printed:
          帶食分: 1.33 分

  - id: shoushi.5.34
    kind: procedure
    folio: 037-27a
    title: Finding the lodge of greatest eclipse
    text: <求日月食甚宿次>：置日月食甚入盈縮曆定度， // 在盈便爲定積，在縮加半歲周爲定積， // (望即更加半周天度。) // 以天正冬至加時黃道日度加而命之， // 各得日月食甚宿次及分秒。
    en: Set down the true *du* into excess or deficit at greatest solar or lunar eclipse. // In excess they are the true accumulation as they stand; in deficit, add the half year to make it. // (At full moon, add the half circuit as well.) // Add the Sun's ecliptic place at the moment of the opening winter solstice, and count off from there, // to get the lodge of greatest eclipse, with parts and seconds.
    zh: 列出日食或月食食甚入盈缩历的定度， // 在盈历就是定积，在缩历加半岁周为定积， // （在望，就再加半周天的度数。） // 加上天正冬至时刻太阳的黄道度，从那里数起， // 就分别得到日食、月食食甚所在的宿次及分、秒。
    note: The ecliptic lodges are those of the year of the eclipse, as [[shoushi.2.23|the chapter on the Sun]] directs. The variant `datong` keeps the widths of 1281, and so do both of Xing's examples.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-18b to 19a
        variant: datong
        inputs: {year: 1596, lunation: 10, phase: new}
        printed:
          定積: 272 度 65 分 78.97 秒
          冬至: 箕 4 度 85 分 76 秒
          食甚宿次: 翼 19 度 62 分 79.97 秒
        note: Xing cuts the solstice's place at the seconds.
