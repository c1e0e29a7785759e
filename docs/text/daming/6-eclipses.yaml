chinese: 步交會第六
title: Eclipses
juan: 22
case: {date: 1277-05-19}
diagram: eclipses.nodes
intro: |
  An eclipse needs a new or full moon near one of the two *nodes*, where the Moon's path crosses the ecliptic. This chapter measures that nearness in time, in the day's 5230 parts; 391 of them make one *du* of the Moon's travel. The cycle begins at the descending node, so its first half, the *yang*, is south of the ecliptic, and its second, the *yin*, is north.

  The rules find a new or full moon's [[daming.6.16|entry into this cycle]], [[daming.6.21|correct it]], and turn it into [[daming.6.22|the distance from the node]]; then they find [[daming.6.23|the time of greatest eclipse]]. For the Moon, [[daming.6.29|the magnitude]] and [[daming.6.31|the contacts]] follow at once. For the Sun, two corrections first imitate parallax, which shifts the Moon by an amount that depends on [[daming.6.25|the season]] and [[daming.6.26|the hour]]. The last five rules say how the eclipse will look. Four others, from [[daming.6.17|the entry at midnight]] on, are a side road to [[daming.6.20|the Moon's latitude]].

  This chapter can be checked against its own users. To show that their new system was better, the makers of the Shoushi computed a long series of past eclipses by both, and the *History of the Yuan* prints the times. The chapter opens on two of that series.
script:
  - {transmitted: 朓棵, edited: 朓朒, evidence: "A slip of the electronic text for the rare graph 朒; WYG 022-15a, 022-16a and 022-16b have 朓朒."}
  - {transmitted: 余, edited: 餘, evidence: "A slip in converting from simplified script; WYG 022-17a, 022-20a and 022-20b have 餘."}
  - {transmitted: 複, edited: 復, evidence: "A slip in converting from simplified script; WYG 022-20a to 21b have 復."}
  - {transmitted: 于, edited: 於, evidence: "A slip in converting from simplified script; WYG 022-21a and 022-21b have 於."}
  - {transmitted: 准, edited: 準, evidence: "A slip in converting from simplified script; WYG 022-15b has 準."}
passages:
  - id: daming.6.1
    kind: constant
    folio: 022-13b
    title: Nodal month in parts
    text: <交{終|whole-month}分>：一十四萬二千三百一十九，秒九千三百六十八。
    en: 142,319 [parts], 9368 seconds.
    zh: 一个交点月为 142319 分，秒 9368。
    note: The time from a node back to the same node, 27.212225 days. The modern value is 27.212221.
    apparatus:
      whole-month:
        kind: variant
        certainty: certain
        other: 中
        evidence: WYG 022-13b has 交中分, the name of half the cycle. The figure is the whole, and [[daming.6.16|the rule for the nodal entry]] calls it 交終分.

  - id: daming.6.2
    kind: constant
    folio: 022-13b
    title: Nodal month
    text: <交終日>：二十七日，餘一千一百九分，秒九千三百六十八。
    en: 27 days, remainder 1109 parts, 9368 seconds.
    zh: 27 日，余 1109 分，秒 9368。

  - id: daming.6.3
    kind: constant
    folio: 022-13b
    title: Half nodal month
    text: <交中日>：十三，餘三千一百六十九，{秋|秒|seconds}九千六百八十四。
    en: 13 days, remainder 3169, 9684 seconds.
    zh: 13 日，余 3169，秒 9684。
    apparatus:
      seconds:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-13b has 秒.

  - id: daming.6.4
    kind: constant
    folio: 022-13b
    title: New-moon advance
    text: <交朔日>：二，餘一千六百六十五，秒六百三十二。
    en: 2 days, remainder 1665, 632 seconds.
    zh: 2 日，余 1665，秒 632。
    note: |-
      The mean month less the nodal month: each new moon falls this much later in the cycle than the last.

  - id: daming.6.5
    kind: constant
    folio: 022-13b
    title: Full-moon advance
    text: <交望日>：十四，餘四千二，秒五千。
    en: 14 days, remainder 4002, 5000 seconds.
    zh: 14 日，余 4002，秒 5000。
    note: Half the mean month.

  - id: daming.6.6
    kind: constant
    folio: 022-13b
    title: Seconds denominator for times
    text: <秒母>：一萬。
    en: 10,000 [seconds to the part].
    zh: 一分为 10000 秒。

  - id: daming.6.7
    kind: constant
    folio: 022-13b
    title: Nodal circuit
    text: <交終>：{三百六十三度，七十九分|circuit}，三十六秒。
    en: 363 *du*, 79 parts, 36 seconds.
    zh: 363 度 79 分 36 秒。
    note: The Moon's travel in a nodal month. It is less than the whole sky, because the node moves back to meet the Moon.
    apparatus:
      circuit:
        kind: modern
        certainty: certain
        other: 二百六十三度，七千九分
        evidence: A modern emendation; WYG 022-13b to 14a has 二百 and 七千. The circuit is twice the next figure, and the Gengwu system agrees.

  - id: daming.6.8
    kind: constant
    folio: 022-14a
    title: Half nodal circuit
    text: <交中>：一百八十一度，八十九分，六十八秒。
    en: 181 *du*, 89 parts, 68 seconds.
    zh: 181 度 89 分 68 秒。

  - id: daming.6.9
    kind: constant
    folio: 022-14a
    title: Nodal quadrant
    text: <交象>：九十度，九十四分，八十四秒。
    en: 90 *du*, 94 parts, 84 seconds.
    zh: 90 度 94 分 84 秒。

  - id: daming.6.10
    kind: constant
    folio: 022-14a
    title: Half nodal quadrant
    text: <半交象>：四十五度，四十七分，四十二秒。
    en: 45 *du*, 47 parts, 42 seconds.
    zh: 45 度 47 分 42 秒。
    note: It serves [[daming.5.39|the nine roads]], and no rule of this chapter.

  - id: daming.6.11
    kind: constant
    folio: 022-14a
    title: Solar limit on the near side
    text: <日蝕既前限>：二千四百。定法：二百四十八。
    en: 2400 [parts]. Its magnitude divisor is 248.
    zh: 既前限为 2400 分，定法为 248。
    note: A solar eclipse deepens as the Moon goes north from the node, up to this distance, where it is central. This is the near side of the central line; on the far side the eclipse fades through the next limit. See [[daming.6.28|the rule for the magnitude]].

  - id: daming.6.12
    kind: constant
    folio: 022-14a
    title: Solar limit on the far side
    text: <日蝕既後限>：三千一百。定法：三百二十。
    en: 3100 [parts]. Its magnitude divisor is 320.
    zh: 既后限为 3100 分，定法为 320。

  - id: daming.6.13
    kind: constant
    folio: 022-14a
    title: Lunar eclipse limit
    text: <月蝕限>：五千一百。
    en: 5100 [parts].
    zh: 月食限为 5100 分。
    note: About 13 *du* from the node.

  - id: daming.6.14
    kind: constant
    folio: 022-14a
    title: Lunar totality limit
    text: <月蝕既{限|limit}>：一千七百。定法：三百四十。
    en: 1700 [parts]. The magnitude divisor is 340.
    zh: 月全食的界限为 1700 分，定法为 340。
    apparatus:
      limit:
        kind: modern
        certainty: certain
        other: no 限
        evidence: Modern editors supplied 限 from the Gengwu system; WYG 022-14a lacks it.

  - id: daming.6.15
    kind: constant
    folio: 022-14a
    title: Denominator of parts and seconds
    text: <分秒母>：一百。
    en: 100 [parts to the *du*, and seconds to the part].
    zh: 一度为 100 分，一分为 100 秒。

  - id: daming.6.16
    kind: procedure
    folio: 022-14a
    title: Finding the nodal entry of new and full moons
    text: |-
      <求朔望入交>
      置天正朔積分，以交終分去之， // 不盡，如日法而一，為日，不滿為餘， // 即天正十一月經朔加時入交泛日及餘秒。 // 交朔加之，得次朔。 // 交望加之，得次望。 // 再加交望，亦得次朔。 // 各為朔、望入交泛日及餘秒{|。|stops}
    en: Set down the accumulated new-moon parts that open the year, and cast out the nodal month in parts. // Divide what is left by the day divisor to make days; what falls short is the remainder. // This is the provisional nodal entry, in days, remainder and seconds, at the moment of the opening mean new moon, that of the eleventh month. // Add the new-moon advance to get the next new moon. // Add the full-moon advance to get the full moon that follows; // add it again, and that too gives the next new moon. // Each is the provisional nodal entry of its new or full moon, with remainder and seconds.
    zh: 列出天正朔积分，满交终分就减去； // 剩下的除以日法，得日数，不满一日的为余， // 就是天正十一月经朔时刻的入交泛日及余、秒。 // 加交朔，得下一个朔； // 加交望，得随后的望； // 再加一次交望，也得下一个朔。 // 它们分别是各朔、望的入交泛日及余、秒。
    note: The entry is the time since the mean Moon passed its descending node, where it stood at the superior epoch. One near 0, 13.6 or 27.2 days warns of an eclipse. The chapter opens on the total lunar eclipse of 19 May 1277 (Julian).
    apparatus:
      stops:
        kind: punctuation
        certainty: certain
        evidence: The base text lacks the final stop.

  - id: daming.6.17
    kind: procedure
    folio: 022-14b
    title: Finding the nodal entry at midnight, for the true new moon and each day
    text: |-
      <求定朔每日夜半入交>
      各置入交泛日及餘秒，減去經朔、望小餘， // 即為定朔、望夜半入交泛日及餘秒。 // 若定朔、望有進退者，亦進退交日， // 否則因經為定。 // 大月加二日，小月加一日， // 餘皆加四千一百二十秒六百三十二， // 即次朔夜半入交。 // 累加一日，滿交終日及餘秒去之， // 即每日夜半入交泛日及餘秒。
    en: |-
      In each case set down the provisional nodal entry, with its remainder and seconds, and take away the minor remainder of the mean new or full moon. // This is the provisional nodal entry at the midnight of the true new or full moon. // If the true new or full moon falls a day later or earlier [than the mean one], add that day to the nodal entry or take it away; // otherwise the mean value serves as the true one. // Add to it two days for a long month or one day for a short month, // and in either case add 4120 and 632 seconds to the remainder: // this is the nodal entry at the midnight of the next new moon. // Add one day repeatedly, casting out the nodal month with its remainder and seconds, // and you have the provisional nodal entry at each day's midnight.
    zh: 分别列出入交泛日及余、秒，减去经朔或经望的小余， // 就是定朔、定望夜半的入交泛日及余、秒。 // 如果定朔、定望的日期有进退，入交的日数也随之进退； // 否则就以经朔、经望的数为定数。 // 大月加二日，小月加一日， // 余数都加 4120、秒 632， // 就是下一个朔夜半的入交。 // 逐日加一日，满交终日及余、秒就减去， // 便得到每日夜半的入交泛日及余、秒。
    note: The amounts added are 30 and 29 days, less one nodal month. The edition takes the day on which the true syzygy falls, before any postponing of the new moon.

  - id: daming.6.18
    kind: procedure
    folio: 022-15a
    title: Finding the nodal entry at the moment of a true new or full moon
    text: |-
      <求{定|heading}朔望加時入交>
      置經朔、望加時入交泛日及餘秒， // 以入氣入轉{朓棵|朓朒}定數，朓減朒加之， // 即定朔{|望|full-moon}加時入交泛日及餘秒。
    en: Set down the provisional nodal entry at the moment of the mean new or full moon, with its remainder and seconds. // Take the true time corrections for the entry into the term and for the anomaly, and subtract each if early or add it if late. // This is the provisional nodal entry, with remainder and seconds, at the moment of the true new or full moon.
    zh: 列出经朔或经望时刻的入交泛日及余、秒， // 用入气和入转的朓朒定数去改正，朓就减，朒就加， // 便得到定朔、定望时刻的入交泛日及余、秒。
    note: The moment is now the true one, but the Moon is still the mean Moon. The next rule corrects that.
    apparatus:
      heading:
        kind: modern
        certainty: certain
        other: 交
        evidence: A modern emendation, after the Jiyuan system; WYG 022-15a has 交.
      full-moon:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-15a has 望.

  - id: daming.6.19
    kind: procedure
    folio: 022-15a
    title: Finding the nodal arc, and the yin or yang half
    text: |-
      <求定朔望加時入交積度及陰陽曆>
      置定朔、望加時入交泛日， // 以日法通之，內餘，進二位， // 如三萬九千一百二十一而一為度，不滿退除為分秒， // 即定朔、望加時月行入交積度。 // 以定朔、望加時入轉遲疾度，遲減疾加之， // 即月行{之||intrusion}入交定積度。 // 如交中度以下，入陽曆積度； // 以上，去之，餘為入陰曆積度。 // (每日夜{半|midnight}，{准|準}此求{之|midnight}。)
    en: Set down the provisional nodal entry at the moment of the true new or full moon. // Turn its days into parts by the day divisor, add in the remainder, and shift the sum up two places [× 100]. // Divide it by 39,121 to make *du*, and continue the division for the parts and seconds. // This is the Moon's nodal arc at the moment of the true new or full moon. // Take the Moon's tabulated equation at that moment, and subtract it if slow or add it if fast, // to make the true nodal arc. // If that is the half nodal circuit or less, it is the arc into the yang half; // if more, take that away, and what remains is the arc into the yin half. // (For each day's midnight, find it in the same way.)
    zh: 列出定朔或定望时刻的入交泛日， // 用日法把日数化为分，并入余数，乘以 100， // 除以 39121，得度数，不足一度的继续除出分、秒， // 就是定朔、定望时刻月行的入交积度。 // 用定朔、定望时刻入转的迟疾度去改正，迟就减，疾就加， // 得月行的入交定积度。 // 它在交中度以下，是入阳历的积度； // 超过交中度，就减去交中度，剩下的是入阴历的积度。 // （每日夜半的数，照此推求。）
    note: The Moon takes 391.21 parts to go one *du*, at its mean 13.3688 *du* a day. The text does not say how to read the equation between whole days of the lunar table; the edition takes a proportional part.
    apparatus:
      intrusion:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-15b lacks 之.
      midnight:
        kind: modern
        certainty: certain
        evidence: Modern editors supplied 半 and 之 from the Gengwu system; WYG 022-15b lacks both.

  - id: daming.6.20
    kind: procedure
    folio: 022-15b
    title: Finding the Moon's distance from the ecliptic
    text: |-
      <求月去黃道度>
      視月入陰陽曆積度及分，如交象以下，為少象； // 以上，覆減交中，餘為老象。 // 置所入老少象度於上，列交象度於下， // 相減相乘，倍而退位為分，滿百為度， // 用減所入老少象度及分， // 餘又與交中度相減相乘， // 八因之，以百一十除為分，分滿百為度， // 即得月去黃道度。
    en: Look at the Moon's arc into the yin or yang half. If it is the nodal quadrant or less, it is the young quadrant; // if more, take it from the half nodal circuit, and what remains is the old quadrant. // Set the *du* of the old or young quadrant above, and lay out the nodal quadrant below. // Take the upper number from the lower, and multiply the rest by the upper. Double the product and shift it down a place [÷ 10] to make parts, of which a hundred make a *du*. // Subtract these from the *du* of the old or young quadrant. // Take what remains from the half nodal circuit, and multiply the rest by it. // Multiply the product by 8 and divide it by 110 to make parts, of which a hundred make a *du*. // This gives the Moon's distance from the ecliptic.
    zh: 看月亮入阴阳历的积度及分，在交象以下，为少象； // 超过交象，就用交中减去它，剩下的为老象。 // 把所入老象或少象的度数列在上位，交象度列在下位， // 用下位减去上位，再以差乘上位，加倍后除以 10，作为分，满 100 分为一度， // 从所入老象或少象的度及分中减去。 // 再用交中度减去剩下的数，以差乘该数， // 乘以 8，除以 110，作为分，满 100 分为一度， // 就得到月亮离黄道的度数。
    note: |-
      This is the Moon's latitude, at most 6.02 *du*. With $x$ the *du* from the nearer node,

          y = x − x × (90.9484 − x)/500
          latitude = y × (181.8968 − y) × 8/11,000

      A parabola alone is too full in the shoulders for a sine. Feeding one parabola into another corrects that, and the result keeps within 0.04 *du* of a sine curve of the same height. No eclipse depends on this rule.

  - id: daming.6.21
    kind: procedure
    folio: 022-16a
    title: Finding the regular and the true nodal entry
    text: |-
      <求朔望加時入交常日及定日>
      {|置|set-down}朔望入交泛日， // 以入氣{朓棵|朓朒}定數，朓減朒加之，為入交常日。
      又置入轉{朓棵|朓朒}定數，進一位，一百二十七而一， // 所得朓減朒加{入交|regular}常日，為入交{定|true-entry}日及餘秒。
    en: |-
      Set down the provisional nodal entry of the new or full moon. // Take the true time correction for its entry into the term, and subtract it if early or add it if late, to make the regular nodal entry.

      Then set down the true time correction for its anomaly, shift it up a place [× 10], and divide it by 127. // Subtract the result from the regular nodal entry if early, or add it if late, to make the true nodal entry, with remainder and seconds.
    zh: |-
      列出朔或望的入交泛日， // 用入气的朓朒定数去改正，朓就减，朒就加，得入交常日。

      再列出入转的朓朒定数，乘以 10，除以 127； // 用所得之数改正入交常日，朓就减，朒就加，得入交定日及余、秒。
    note: |-
      At a syzygy the Moon is in line with the Sun, so its distance from the node is the Sun's. The Sun's correction therefore counts in full. The Moon's only hastens or delays the meeting, and meanwhile the Sun draws away from the node at 10/127 of the Moon's rate:

          true entry = provisional entry
          + solar correction
          + lunar correction × 10/127
    apparatus:
      set-down:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-16a has 置.
      regular:
        kind: modern
        certainty: certain
        other: 之
        evidence: A modern emendation, from the name given just before; WYG 022-16a has 之.
      true-entry:
        kind: modern
        certainty: certain
        other: no 定
        evidence: Modern editors supplied 定 from the Gengwu system; WYG 022-16a lacks it.

  - id: daming.6.22
    kind: procedure
    folio: 022-16a
    title: Finding the half, and the parts before or after the node
    text: |-
      <求{人|入|enter}交陰陽曆{|交|node}前後分>
      視入交定日，如交中以下，為陽曆； // 以上，去之，為陰曆。 // 如一日上下，(以日法通日為分。)為交後分。 // 十三日上下，覆減交中，為交前分。
    en: Look at the true nodal entry. If it is the half nodal month or less, it is in the yang half; // if more, take that away, and it is in the yin half. // If it is about one day (turn the day into parts by the day divisor), it is the parts after the node. // If it is about thirteen days, take it from the half nodal month to make the parts before the node.
    zh: 看入交定日，在交中日以下，为阳历； // 超过交中日，就减去交中日，为阴历。 // 如果在一日上下，（用日法把日数化为分。）就是交后分； // 在十三日上下，就用交中日减去它，得交前分。
    note: The text sets no exact bound on "about". The edition measures from the nearer node, and leaves it to the rules for the magnitude to say whether there is an eclipse.
    apparatus:
      enter:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-16a has 入.
      node:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-16a has 交.

  - id: daming.6.23
    kind: procedure
    folio: 022-16b
    title: Finding the true remainder of greatest eclipse
    text: |-
      <求日月蝕{其|甚|greatest}定餘>
      置朔、望入氣入轉{朓棵|朓朒}定數， // 同名相從，異名相消， // 以一千三百三十七乘之，定朔、望加時入轉算外轉定分除之， // 所得，以朓減朒加經朔、望小餘，為泛餘。
      日蝕：視泛餘如半法以下，為中前分； // 半法以上，去半法，為中後分。 // 置中前後分，與半法相減相乘， // 倍之，萬約為分，曰時差。 // 中前，以時差減泛{余|餘}為定餘， // 覆減半法，餘為午前分。 // 中後，以時差加泛{|餘|remainder}為定餘， // 減去半法，為午後分。
      月食：視泛餘在日入後、夜半前者， // 如日法四分之三以下，減去半法，為酉前分； // 四分之三以上，覆減日法，餘為酉後分{，|。|stops} // 又視泛餘在夜半後、日出前者， // 如日法四分之一以下，為卯前分， // 四分之一以上，覆減半法，餘為卯後分。 // 其卯酉前後分，自相乘{。|，|stops}四因，退位，萬約為分， // 以加泛餘，為定餘。 // 各置定餘，以發斂加時法求之，即得日月所蝕之辰刻。
    en: |-
      Set down the true time corrections of the new or full moon, for its entry into the term and for its anomaly. // Add them if they have the same name [both early or both late], and take their difference if not. // Multiply the result by 1337, and divide it by the Moon's true motion for the day of the anomalistic month in which the true new or full moon falls, counting exclusively. // Subtract the quotient from the minor remainder of the mean new or full moon if early, or add it if late, to make the provisional remainder.

      For a solar eclipse: if the provisional remainder is the half divisor [2615] or less, it is the parts before the middle [of the day]; // if more, take away the half divisor to make the parts after the middle. // Take these parts from the half divisor, and multiply the rest by them. // Double the product and divide it by 10,000 to make parts, called the time difference. // Before the middle, subtract the time difference from the provisional remainder to make the true remainder; // take that from the half divisor, and what remains is the parts before noon. // After the middle, add the time difference to the provisional remainder to make the true remainder, // and take away the half divisor to make the parts after noon.

      For a lunar eclipse: when the provisional remainder is after sunset and before midnight, // if it is three quarters of the day divisor or less, take away the half divisor to make the parts before *you* [6 p.m.]; // if more, take it from the day divisor, and what remains is the parts after *you*. // When it is after midnight and before sunrise, // if it is a quarter of the day divisor or less, it is the parts before *mao* [6 a.m.]; // if more, take it from the half divisor, and what remains is the parts after *mao*. // Square the parts before or after *mao* or *you*, multiply the square by 4, shift it down a place [÷ 10], and divide it by 10,000 to make parts. // Add them to the provisional remainder to make the true remainder. // In each case set down the true remainder and apply the rule for the time of day, to get the double hour and *ke* of the eclipse.
    zh: |-
      列出朔或望的入气、入转朓朒定数， // 同名相加，异名相减， // 乘以 1337，除以定朔、定望时刻入转之日（不计起算之日）的转定分； // 用所得之数改正经朔或经望的小余，朓就减，朒就加，得泛余。

      日食：看泛余，在半法［2615］以下，就是中前分； // 超过半法，就减去半法，得中后分。 // 用半法减去中前分或中后分，再以差乘它， // 加倍，除以 10000，得到的分数叫时差。 // 在中前，从泛余中减去时差，得定余， // 再用半法减去定余，剩下的是午前分。 // 在中后，把时差加到泛余上，得定余， // 再减去半法，得午后分。

      月食：泛余在日落以后、夜半以前的， // 如果在日法的四分之三以下，就减去半法，得酉前分； // 超过四分之三，就用日法减去它，剩下的是酉后分。 // 泛余在夜半以后、日出以前的， // 如果在日法的四分之一以下，就是卯前分； // 超过四分之一，就用半法减去它，剩下的是卯后分。 // 把卯、酉前后分自乘，乘以 4，除以 10，再除以 10000，得到分数， // 加到泛余上，得定余。 // 分别列出定余，按发敛加时的方法推求，就得到日食、月食的辰刻。
    note: |-
      The calendar's corrections suppose that the Moon makes up its lead or lag at its mean speed, 1337 hundredths of a *du* a day. For an eclipse that is too rough, so the first paragraph puts in the speed on the day.

      The solar time difference imitates parallax, which makes a morning eclipse early and an afternoon one late. With $t$ the parts from noon, it is $2t(2615 − t)/10,000$, and reaches 94 minutes at six o'clock.

      The lunar one is $4u²/100,000$, where $u$ is the parts from the nearer of noon and midnight, whatever the names suggest. It is at most 19 minutes and is always added. Parallax cannot explain it, since a lunar eclipse is the same for every observer. The text describes only full moons at night; the edition uses the same arithmetic for the unseen ones by day.
    apparatus:
      greatest:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-16b has 甚.
      remainder:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-17a has 餘.
      stops:
        kind: punctuation
        certainty: certain
        evidence: The evening cases end at 酉後分, and the squaring begins one chain of operations. The Daizhige transcription is pointed so.

  - id: daming.6.24
    kind: procedure
    folio: 022-17b
    title: Finding the Sun's arc at greatest eclipse
    text: |-
      <求日月食甚日行積度>
      置定朔、望食甚大小餘，與經朔、望大小餘相減之餘， // 以加減經朔、{望|full-moon}入氣日小餘， // (經朔、望日少加多減。) // 即為食甚入氣。 // 以加其氣中積，為食甚中積。 // 又置食甚入氣小餘，以所入氣日{損|rate}益率(盈縮之{損益|gloss})乘之， // 日法而一，以損益其日盈縮積； // 盈加縮減食甚中積，即為食甚日行積度及分。
    en: Set down the major and minor remainders of greatest eclipse at the true new or full moon, and take their difference from those of the mean new or full moon. // Apply it to the days and minor remainder of the mean new or full moon's entry into its term // (add it if the mean moment is the earlier, and subtract it if the later). // This is the entry into the term at greatest eclipse. // Add it to that term's mean accumulation to make the mean accumulation at greatest eclipse. // Then set down the minor remainder of the entry at greatest eclipse, multiply it by the rate of change for that day of the term (the rate of the excess or deficit), // divide the product by the day divisor, and with the quotient increase or decrease that day's accumulated inequality. // Add an excess to the mean accumulation at greatest eclipse, or subtract a deficit. This is the Sun's arc at greatest eclipse, in *du* and parts.
    zh: 列出定朔或定望食甚的大余、小余，与经朔、经望的大余、小余相减， // 用差数加减经朔、经望入气的日数和小余， // （经朔、经望的日数少就加，多就减。） // 就是食甚入气。 // 把它加到该气的中积上，得食甚中积。 // 再列出食甚入气的小余，乘以所入气那一日的损益率（盈缩的损益率）， // 除以日法，用来增减那一日的盈缩积； // 再用它改正食甚中积，盈就加，缩就减，便是食甚时的日行积度及分。
    note: |-
      This is the Sun's true longitude from the winter solstice: the days since the solstice, at one *du* a day, corrected by the solar table. The two corrections for parallax and the eclipse's lodge all start from it.
    apparatus:
      full-moon:
        kind: variant
        certainty: certain
        other: no 望
        evidence: WYG 022-17b lacks 望, but the commentary has both new and full moon.
      rate:
        kind: modern
        certainty: certain
        other: 積
        evidence: A modern emendation, after the Gengwu system; WYG 022-17b has 積.
      gloss:
        kind: modern
        certainty: certain
        other: 損益之
        evidence: Modern editors struck out 之, after the Gengwu system; WYG 022-17b has it.

  - id: daming.6.25
    kind: procedure
    folio: 022-18a
    title: Finding the season difference
    text: |-
      <求氣差>
      置日食甚日行積度及分，滿中限去之， // 餘在象限以下，為初限； // 以上，覆減中限，為末限{，|。|stops} // 皆{有|自|square}相乘，進二位，如四百七十八而一， // 所得，用減一千七百四十四，餘為氣差恆數。 // 以午前後分乘之，半晝分除之， // 所得，以減恆數為定數。 // (不及減，覆減之，為定數。 // 應加者減之，減者加之。) // 春分後，陽曆減，陰曆加； // 秋分後，陽曆加，陰曆減。 // (春分前、秋分後各二日二千一百分為定氣，於此加減之。)
    en: Set down the Sun's arc at greatest solar eclipse, and cast out the half cycle [182.6218 *du*]. // If what remains is the quadrant [91.3109] or less, it lies in the first stretch, and is the argument; // if more, it lies in the last stretch, and you take it from the half cycle to make the argument. // Square the argument, shift the square up two places [× 100], and divide it by 478. // Subtract the result from 1744, and what remains is the regular number of the season difference. // Multiply it by the parts before or after noon and divide the product by the half day [from sunrise to noon]; // subtract the result from the regular number to make the true number. // (If the subtraction cannot be made, subtract the regular number from the result to make the true number; // then subtract what would have been added, and add what would have been subtracted.) // After the spring equinox, the true number is to be subtracted in the yang half and added in the yin; // after the autumn equinox, added in the yang half and subtracted in the yin. // (The true terms fall 2 days and 2100 parts before the spring equinox and as long after the autumn equinox; it is there that adding and subtracting change.)
    zh: 列出日食食甚的日行积度及分，满中限［182.6218 度］就减去； // 剩下的在象限［91.3109 度］以下，为初限； // 超过象限，就用中限减去它，为末限。 // 都自乘，乘以 100，除以 478， // 把所得从 1744 中减去，剩下的是气差恒数。 // 用它乘午前分或午后分，除以半昼分， // 把所得从恒数中减去，得定数。 // （不够减，就反过来减，作为定数； // 这时该加的改为减，该减的改为加。） // 春分以后，在阳历用减，在阴历用加； // 秋分以后，在阳历用加，在阴历用减。 // （春分以前、秋分以后各 2 日 2100 分是定气，加减以此为界。）
    note: |-
      Parallax pushes the Moon south, most when the noon Sun is low in winter and least in summer. The limits allow for the average, and this rule gives the swing about it. With $x$ the Sun's *du* from the nearer solstice, $t$ the time from noon and $h$ the half day,

          (1744 − 100x²/478) × (1 − t/h)

      The peak of 1744 parts is 4.46 *du*, the figure that [[shoushi.5.21|the Shoushi keeps]]. The Sun's arc is already the true one, so its quadrants end at the true equinoxes, as the commentary requires.
    apparatus:
      stops:
        kind: punctuation
        certainty: certain
        evidence: The squaring applies to both stretches, and so begins a sentence.
      square:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-18a has 自.

  - id: daming.6.26
    kind: procedure
    folio: 022-18b
    title: Finding the hour difference
    text: |-
      <求刻差>
      置日食甚日行積度及分，滿中限去之， // 餘與中限相減相乘， // 進二位，如四百七十八而一，所得，為刻差恆數。 // 以午前後分乘之，日法四分之一除之，所得為定數。 // (若在恆數以上者，倍恆數，以所得{|之|of}數減之為定數，依其加減。) // 冬至後，午前陽加陰減，午後陽減陰加。 // 夏至後，午前陽減陰加，午後陽加陰減。
    en: Set down the Sun's arc at greatest solar eclipse, and cast out the half cycle [182.6218 *du*]. // Take what remains from the half cycle, and multiply the rest by it. // Shift the product up two places [× 100], and divide it by 478; the result is the regular number of the hour difference. // Multiply it by the parts before or after noon and divide the product by a quarter of the day divisor; the result is the true number. // (If it is more than the regular number, double the regular number and subtract the result from that to make the true number, which is added or subtracted as before.) // After the winter solstice, before noon add it in the yang half and subtract it in the yin; after noon subtract it in the yang and add it in the yin. // After the summer solstice, before noon subtract it in the yang and add it in the yin; after noon add it in the yang and subtract it in the yin.
    zh: 列出日食食甚的日行积度及分，满中限［182.6218 度］就减去； // 用中限减去剩下的数，再以差乘该数， // 乘以 100，除以 478，所得是刻差恒数。 // 用它乘午前分或午后分，除以日法的四分之一，所得为定数。 // （如果超过恒数，就把恒数加倍，减去所得之数，作为定数，加减不变。） // 冬至以后，午前在阳历用加、在阴历用减，午后在阳历用减、在阴历用加； // 夏至以后，午前在阳历用减、在阴历用加，午后在阳历用加、在阴历用减。
    note: |-
      This part of parallax is nothing at noon or at a solstice, and greatest at six o'clock at an equinox. On a spring morning the ecliptic lies low, so the Moon is pushed far south of it; on a spring evening the ecliptic stands steeply, and the push is mostly along it. With $x$ the Sun's *du* past a solstice and $t$ the parts from noon,

          100x(182.6218 − x)/478 × t/1307.5

      Beyond six hours from noon, the commentary makes it fall again as it rose.
    apparatus:
      of:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-18b has 所得之數.

  - id: daming.6.27
    kind: procedure
    folio: 022-18b
    title: Finding a solar eclipse's true parts before or after the node
    text: |-
      <求日食{去|heading}{|交|node}前後定分>
      氣刻{二|two}差定數，同名相從，異名相消，為食差。 // 依其加減去交前後分，為去交前後定分。 // 視其前後定分，如在陽曆，即不食；如在陰曆，即有食之。 // 如交前陰曆不及減，反減之，(反減食差。)為交後陽曆； // 交後陰曆不及減，反減之，為交前陽曆；即不食{，|。|no-eclipse-ends} // {交前|also-enters}陽曆不及減，反減之，為交後陰曆； // 交後陽曆，不及減，反減之，為交前{陰|last-case}曆； // 即日有食之。
    en: |-
      Take the true numbers of the season and hour differences. Add them if they have the same name [both to be added, or both subtracted], and take their difference if not, to make the eclipse difference. // Add it to the parts before or after the node, or subtract it, as its name says, to make the true parts before or after the node. // If these are in the yang half, there is no eclipse; if in the yin half, there is one.

      If the Moon is before the node in the yin half and the subtraction cannot be made, subtract the other way (take the parts from the eclipse difference), and it is after the node in the yang half. // If it is after the node in the yin half and the subtraction cannot be made, subtract the other way, and it is before the node in the yang half. Then there is no eclipse. // If it is before the node in the yang half and the subtraction cannot be made, subtract the other way, and it is after the node in the yin half. // If it is after the node in the yang half and the subtraction cannot be made, subtract the other way, and it is before the node in the yin half. // Then the Sun is eclipsed.
    zh: |-
      气差、刻差两个定数，同名相加，异名相减，得食差。 // 按它是加还是减，去改正去交前后分，得去交前后定分。 // 看这个定分，在阳历就没有日食，在阴历就有日食。

      如果在交前阴历而不够减，就反过来减，（即从食差中减去。）成为交后阳历； // 在交后阴历而不够减，就反过来减，成为交前阳历：这样就没有日食。 // 在交前阳历而不够减，就反过来减，成为交后阴历； // 在交后阳历而不够减，就反过来减，成为交前阴历： // 这样就有日食。
    note: |-
      The four cases spell out what a minus sign would say: a correction larger than the distance carries the Moon across the node. Only a Moon that ends to the north can cover the Sun, and then only within the limits of the next rule.
    apparatus:
      heading:
        kind: modern
        certainty: certain
        other: 為
        evidence: A modern emendation, after the Gengwu system; WYG 022-18b has 為.
      node:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-18b has 交.
      two:
        kind: variant
        certainty: certain
        other: 一
        evidence: WYG 022-18b has 一, but there are two differences.
      no-eclipse-ends:
        kind: punctuation
        certainty: certain
        evidence: “Then there is no eclipse” closes the two cases before it. The comma ties it to the two that follow, which do give one.
      also-enters:
        kind: modern
        certainty: certain
        other: 亦入交前
        evidence: Modern editors struck out 亦入, after the Gengwu system; WYG 022-19a has it.
      last-case:
        kind: modern
        certainty: certain
        other: 陽
        evidence: A modern emendation, after the Gengwu system; WYG 022-19a has 陽. A Moon that crosses the node must change its half.

  - id: daming.6.28
    kind: procedure
    folio: 022-19a
    title: Finding the magnitude of a solar eclipse
    text: |-
      <求日食分>
      視去交前後定分，如二千四百以下，為既前分， // 以二百四十八除為大分。 // 二千四百以上，覆減五千五百，(不足減者不食。)為既後分， // 以三百二十除為大分。 // 不盡，退除為秒，即得{日食之分秒|shallow}。
    en: Look at the true parts before or after the node. If they are 2400 or less, they are the parts on the near side [of the central line]; // divide them by 248 to make tenths [of the disc]. // If they are more than 2400, take them from 5500 (if the subtraction cannot be made, there is no eclipse) to make the parts on the far side, // and divide these by 320 to make tenths. // Continue the division for the seconds, and you have the magnitude of the solar eclipse in tenths and seconds.
    zh: 看去交前后定分，在 2400 以下，是既前分， // 除以 248，得大分； // 超过 2400，就用 5500 减去它，（不够减，就没有日食。）得既后分， // 除以 320，得大分。 // 除不尽的继续除出秒，就是日食的分、秒。
    note: |-
      With $d$ the true parts from the node, the magnitude is

          up to 2400 parts: d/248
          beyond: (5500 − d)/320

      The near and far sides, literally "before" and "after totality", lie either side of the distance, about 6 *du*, at which the Moon's northern latitude just makes up for its average parallax. Each divisor is a little more than a tenth of its limit, so the magnitude never passes 9.69, and this system never predicts a total eclipse of the Sun.
    figure: eclipses.solar_magnitudes
    apparatus:
      shallow:
        kind: variant
        certainty: open
        evidence: "The Gengwu system adds a gloss: an eclipse of one tenth or less may not be seen, because the Sun is so bright (WYG Yuan shi 057-7b). WYG 022-19b lacks it, as the base text does."

  - id: daming.6.29
    kind: procedure
    folio: 022-19b
    title: Finding the magnitude of a lunar eclipse
    text: |-
      <求月食分>
      視去交前後分，(不用氣刻差者。) // 一千七百以下者，食既。 // 以上，覆減五千一百，(不足減者不食。) // 餘以三百四十除為大分，不盡，退除為秒， // 即為月食之分秒也。 // 去交分在既限以下，覆減既限， // 亦以三百四十除，為既內之大分。
    en: Look at the parts before or after the node (those without the season and hour differences). // If they are 1700 or less, the eclipse is total. // If more, take them from 5100 (if the subtraction cannot be made, there is no eclipse). // Divide what remains by 340 to make tenths [of the disc], and continue the division for the seconds. // This is the magnitude of the lunar eclipse in tenths and seconds. // When the parts from the node are the totality limit [1700] or less, take them from that limit, // and divide the rest by 340 likewise, to make the tenths inside totality.
    zh: 看去交前后分，（指不加减气差、刻差的数。） // 在 1700 以下的，是全食。 // 超过 1700，就用 5100 减去它，（不够减，就没有月食。） // 剩下的除以 340，得大分，除不尽的继续除出秒， // 就是月食的分、秒。 // 去交分在既限［1700］以下的，用既限减去它， // 也除以 340，得既内的大分。
    note: The magnitude is $(5100 − d)/340$, with $d$ the parts from the node. The tenths inside totality continue the same scale, up to five, and the edition's lists add them to the ten of the whole disc.

  - id: daming.6.30
    kind: procedure
    folio: 022-20a
    title: Finding the true duration of a solar eclipse
    text: |-
      <求日食定用分>
      置日食之大分，與三十分相減相乘， // 又以二千四百五十乘之，如定朔入轉算外{轉|motion}定分而一， // 所得，為定用分。 // 減定{余|餘}，為初虧分。 // 加定餘，為{複|復}圓分。 // 各以發斂加時法求之，即得日食三限辰刻。
    en: Set down the tenths of the solar eclipse. Take them from 30, and multiply the rest by them. // Multiply the product by 2450, and divide it by the Moon's true motion for the day of the anomalistic month in which the true new moon falls, counting exclusively. // The result is the true duration. // Subtract it from the true remainder to make the parts of first contact; // add it to the true remainder to make the parts of last contact. // Apply the rule for the time of day to each, and you have the double hours and *ke* of the solar eclipse's three moments.
    zh: 列出日食的大分，用 30 分减去它，再以差乘它， // 又乘以 2450，除以定朔入转之日（不计起算之日）的转定分， // 所得为定用分。 // 从定余中减去它，得初亏分； // 加到定余上，得复圆分。 // 分别按发敛加时的方法推求，就得到日食三限的辰刻。
    note: |-
      The "duration" is half the eclipse. With $m$ the magnitude and $v$ the Moon's daily motion in hundredths of a *du*, it is $m(30 − m) × 2450/v$ parts: at most about 7 *ke* at the mean speed. The text could mean whole tenths only; the edition keeps their fraction, as it does for the Moon.
    presets:
      - label: The eclipse of 28 October 1277 (Julian), as the Yuan astronomers computed it
        source: WYG Yuan shi 053-19b
        inputs: {year: 1277, lunation: 11}
        printed: {初虧: 午正三刻, 食甚: 未正一刻, 復圓: 申初二刻}
    apparatus:
      motion:
        kind: modern
        certainty: certain
        other: no 轉
        evidence: Modern editors supplied 轉 from the Gengwu system; WYG 022-20a lacks it.

  - id: daming.6.31
    kind: procedure
    folio: 022-20a
    title: Finding the true duration of a lunar eclipse
    text: |-
      <求月食定用分>
      置月食之大分，與三十{|五|lunar-duration}分相減相乘， // 又以二千一百乘之，如定{望|full-moon}入轉算外轉定分而一， // 所得，為定用分。 // 加減定{余|餘}，為初虧、{複|復}圓分。 // 各如發斂加時法求之，即得月食三限辰刻。
      月食既者，以既內大分與十五相減相乘， // 又以四千二百乘之，如定{望|full-moon}入轉算外轉定分而一， // 所得，為既內分。 // 用減定用分，為既外分。 // 置月食{|定|true}餘減定用分，為初虧。 // 因加既外分，為食既。 // 又加既內分，為食甚。({既|即|namely}定餘分也。) // 再加既內分，為生光。 // {複|復}加既外分，為{複|復}圓。 // 各以發斂加時法求之，{既|即|then}得{月食五限辰刻|total-duration}。
    en: |-
      Set down the tenths of the lunar eclipse. Take them from 35, and multiply the rest by them. // Multiply the product by 2100, and divide it by the Moon's true motion for the day of the anomalistic month in which the true full moon falls, counting exclusively. // The result is the true duration. // Subtract it from the true remainder, and add it, to make the parts of first and last contact. // Apply the rule for the time of day to each, and you have the double hours and *ke* of the lunar eclipse's three moments.

      For a total eclipse, take the tenths inside totality from 15, and multiply the rest by them. // Multiply the product by 4200, and divide it by the Moon's true motion for the day in which the true full moon falls, counting exclusively. // The result is the parts inside totality. // Subtract them from the true duration to make the parts outside totality. // Set down the eclipse's true remainder and subtract the true duration, to make first contact. // Go on to add the parts outside totality, to make the beginning of totality. // Add the parts inside totality, to make greatest eclipse (that is, the true remainder). // Add the parts inside totality again, to make the end of totality. // Add the parts outside totality once more, to make last contact. // Apply the rule for the time of day to each, and you have the double hours and *ke* of the lunar eclipse's five moments.
    zh: |-
      列出月食的大分，用 35 分减去它，再以差乘它， // 又乘以 2100，除以定望入转之日（不计起算之日）的转定分， // 所得为定用分。 // 用它减、加定余，得初亏分、复圆分。 // 分别按发敛加时的方法推求，就得到月食三限的辰刻。

      月全食时，用 15 减去既内大分，再以差乘既内大分， // 又乘以 4200，除以定望入转之日（不计起算之日）的转定分， // 所得为既内分。 // 从定用分中减去它，得既外分。 // 列出月食的定余，减去定用分，是初亏； // 接着加既外分，是食既； // 又加既内分，是食甚；（也就是定余。） // 再加既内分，是生光； // 再加既外分，是复圆。 // 分别按发敛加时的方法推求，就得到月食五限的辰刻。
    note: |-
      With $m$ the magnitude, $n$ the tenths inside totality and $v$ the Moon's daily motion,

          half the eclipse = m(35 − m) × 2100/v
          half of totality = n(15 − n) × 4200/v

      To keep the fraction of $m$ is an interpretation. It reproduces all 18 contacts that the Yuan astronomers print for partial eclipses, where whole tenths give 16. The text gives a total eclipse no magnitude beyond the whole disc, so the edition takes $m$ as 10. The apparatus offers another reading.
    presets:
      - label: The eclipse of 19 May 1277 (Julian), as the Yuan astronomers computed it
        source: WYG Yuan shi 053-27a
        inputs: {year: 1277, lunation: 5}
        printed: {初虧: 丑初刻, 食既: 丑七刻, 食甚: 丑七刻, 生光: 丑八刻, 復圓: 寅六刻}
        note: These *ke* are counted from the start of the double hour, so 丑七刻 runs from 02:41 to 02:55.
    apparatus:
      lunar-duration:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-20a has 三十五. “As transmitted” answers only to that electronic text. Of the 27 first and last contacts that the Yuan astronomers computed with this system (WYG Yuan shi 053-20b to 28a), 35 reproduces 22, and 30 only 6.
      full-moon:
        kind: modern
        certainty: certain
        other: 朔
        evidence: A modern emendation, after the Gengwu system (WYG Yuan shi 057-8b). WYG 022-20a to 20b has 朔 both times, which would take the Moon's speed half a month before the eclipse.
      true:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-20b has 定.
      namely:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-20b has 即.
      then:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-20b has 即.
      total-duration:
        kind: variant
        certainty: open
        other: 以十分併既內大分
        evidence: "Here the Gengwu system adds a gloss: for a total eclipse, join ten tenths to the tenths inside totality, and find the true duration from the sum (WYG Yuan shi 057-9a). A deep eclipse then lasts up to a fifth longer. Neither the base text nor WYG 022-20b has it, so it is not adopted. Either way, only 4 of the 9 contacts that the Yuan astronomers print for total eclipses are reproduced; the gloss comes closer in 1052 and 1074, and loses none."

  - id: daming.6.32
    kind: procedure
    folio: 022-21a
    title: Finding the watches and points of a lunar eclipse
    text: |-
      <求月食入更點>
      置食甚所入日晨分，倍之，五約為更法。 // 又五約更法，為點{法|divisor}。 // 乃置月食初末諸分， // 昏分以上減昏分，晨分以下加晨分。 // 如不滿更法為初更。不滿點法為一點。 // 依法以次求之，{既|即|then}各得更點{|之|of}數。
    en: Set down the dawn parts of the day on which greatest eclipse falls, double them, and divide them by 5 to make the watch divisor. // Divide that by 5 again to make the point divisor. // Then set down the parts of each moment of the eclipse, from first to last. // If they are more than the dusk parts, subtract the dusk parts; if they are the dawn parts or less, add the dawn parts. // What falls short of the watch divisor is in the first watch, and what falls short of the point divisor is in the first point. // Go on in order by this rule, and you have the number of each watch and point.
    zh: 列出食甚所在那一日的晨分，加倍，除以 5，得更法； // 再把更法除以 5，得点法。 // 然后列出月食从初到末各限的分数， // 超过昏分的减去昏分，在晨分以下的加上晨分。 // 不满更法的是初更，不满点法的是一点。 // 照此依次推求，就分别得到更数和点数。
    note: The night from dusk to dawn holds five watches of five points each, so both are longer in winter. A moment in twilight or daylight has no watch.
    apparatus:
      divisor:
        kind: modern
        certainty: certain
        other: no 法
        evidence: Modern editors supplied 法 from the Gengwu system; WYG 022-21a lacks it.
      then:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-21a has 即.
      of:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-21a has 之.

  - id: daming.6.33
    kind: procedure
    folio: 022-21a
    title: Finding where a solar eclipse begins
    text: |-
      <求日食所起>
      食在既前，初起西南，甚{于|於}正南，{複|復}{于|於}東南； // 食在既後，初起西北，甚於正北，{複|復}{于|於}東北。 // 其食八分以上，皆起正西，{複|復}於正東。 // (此據正午地而論之。)
    en: An eclipse on the near side [of the central line] begins in the southwest, is greatest due south, and ends in the southeast. // One on the far side begins in the northwest, is greatest due north, and ends in the northeast. // An eclipse of eight tenths or more always begins due west and ends due east. // (This is said of an eclipse on the meridian.)
    zh: 日食在既前，从西南开始，食甚在正南，在东南复圆； // 日食在既后，从西北开始，食甚在正北，在东北复圆。 // 食分在八分以上的，都从正西开始，在正东复圆。 // （这是就正南午位而言的。）
    note: The Moon overtakes the Sun from the west. On [[daming.6.28|the near side]] it is seen to pass south of the Sun's centre, and on the far side north.

  - id: daming.6.34
    kind: procedure
    folio: 022-21b
    title: Finding where a lunar eclipse begins
    text: |-
      <求月食所起>
      月在陽曆：初起東北，甚於正北，{複|復}於西北。 // 月在陰曆：初起東南，甚{于|於}正南，{複|復}於西南。 // 其食八分以上，皆起正東，{複|復}於正西。 // (此亦據午地而論之{|。|stops})
    en: When the Moon is in the yang half, the eclipse begins in the northeast, is greatest due north, and ends in the northwest. // When it is in the yin half, the eclipse begins in the southeast, is greatest due south, and ends in the southwest. // An eclipse of eight tenths or more always begins due east and ends due west. // (This too is said of an eclipse on the meridian.)
    zh: 月亮在阳历，从东北开始，食甚在正北，在西北复圆。 // 月亮在阴历，从东南开始，食甚在正南，在西南复圆。 // 食分在八分以上的，都从正东开始，在正西复圆。 // （这也是就正南午位而言的。）
    note: The Moon runs into the shadow with its eastern edge. In the yang half it is south of the ecliptic, and the shadow lies to its north.
    apparatus:
      stops:
        kind: punctuation
        certainty: certain
        evidence: The base text lacks the stop that the same comment has in the rule before.

  - id: daming.6.35
    kind: procedure
    folio: 022-21b
    title: Finding the magnitude seen at rising or setting
    text: |-
      <求日{食|月|moon}出入帶食所見分數>
      各以食甚小餘，與日出入分相減，餘為帶食差， // 以乘所食之分，滿定用分而一， // (月食既者，以既內分減帶食差，餘乘所食分，如既外分而一。 // 不{及|cannot}減者，為帶食既出入。) // 以減所食分，即日月出入帶食所見之分。 // (其食甚在晝，晨為漸進，昏為已退。 // 食甚在夜，晨為已退，昏為漸進。)
    en: In each case take the difference between the minor remainder of greatest eclipse and the sunrise or sunset parts; this is the horizon difference. // Multiply it by the magnitude and divide the product by the true duration. // (For a total lunar eclipse, subtract the parts inside totality from the horizon difference, multiply what remains by the magnitude, and divide the product by the parts outside totality. // If the subtraction cannot be made, the Moon rises or sets totally eclipsed.) // Subtract the quotient from the magnitude, and you have the magnitude seen as the Sun or Moon rises or sets eclipsed. // (If greatest eclipse is by day, the eclipse is growing in the morning and receding in the evening. // If it is by night, the eclipse is receding in the morning and growing in the evening.)
    zh: 分别用食甚小余与日出分或日入分相减，差为带食差； // 用它乘食分，除以定用分， // （月全食时，从带食差中减去既内分，剩下的乘食分，除以既外分； // 不够减，就是带着全食出没。） // 再从食分中减去，就是日、月带食出没时所见的食分。 // （食甚在白天，早晨所见是渐进，黄昏所见是已退； // 食甚在夜间，早晨所见是已退，黄昏所见是渐进。）
    note: The darkened part is taken to grow and shrink at a steady rate, and the full Moon to rise at sunset and set at sunrise. With $m$ the magnitude, $g$ the horizon difference and $D$ the true duration, the magnitude at the horizon is $m × (1 − g/D)$. For a total eclipse $m$ is ten, and both times are counted from the edge of totality.
    apparatus:
      moon:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-21b has 月.
      cannot:
        kind: variant
        certainty: certain
        other: 反
        evidence: WYG 022-22a has 反, “in reverse”. The Gengwu system has 及 (WYG Yuan shi 057-10a).

  - id: daming.6.36
    kind: procedure
    folio: 022-22a
    title: Finding the lodge of greatest eclipse
    text: |-
      <求日月食甚宿次>
      置日月食甚日行積度，(望即更加半周天。) // 以天正冬至加時黃道日度，加而命之， // 依黃道宿次去之，即各得日月食甚宿度及分。
    en: Set down the Sun's arc at greatest solar or lunar eclipse. (At full moon, add half the circuit of the sky as well.) // Add to it the Sun's place on the ecliptic at the moment of the opening winter solstice, and count the sum off from that lodge, // casting out the ecliptic lodges in order. This gives the lodge, *du* and parts of greatest eclipse.
    zh: 列出日食或月食食甚时的日行积度，（在望，就再加半周天。） // 加上天正冬至时刻太阳的黄道度，从那里数起， // 按黄道各宿的次序逐一减去，就分别得到日食、月食食甚所在的宿、度及分。
