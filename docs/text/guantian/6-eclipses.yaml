chinese: 步交會
title: Eclipses
juan: 78
case: {date: 1099-06-06}
diagram: eclipses.nodes
intro: |
  The Moon's path crosses the ecliptic at two *nodes*, and an eclipse needs a new or full moon near one of them. This chapter measures that nearness in time: how many of the day's 12030 parts the Moon, at its mean speed, would take to reach the node. Its cycle begins at the descending node, so the first half, the *yang*, is south of the ecliptic, and the second, the *yin*, is north.

  The first rules place a new or full moon in the cycle, from its [[guantian.6.17|provisional entry]] to [[guantian.6.23|the half in which it falls]]. For the Moon that is nearly all: the distance from the node gives the [[guantian.6.34|magnitude]] and the [[guantian.6.35|duration]]. The Sun is harder, because from China the Moon is seen south of where it would stand from the centre of the Earth. The text has no theory of this parallax, but it has three corrections that imitate it, one to [[guantian.6.26|the time]] and two to the distance, for [[guantian.6.28|the season]] and [[guantian.6.29|the hour]]. The last rules put the prediction as it was announced: the contacts, the night watch, the lodge, how much shows at the horizon, and which side darkens first.

  **Every eclipse here rests on a conjecture.** As transmitted, the first constant puts the node a week out of place, and the chapter finds none of the eclipses that really happened. The edition prints that number and computes with one that differs by a single stroke. The argument, and the switch that undoes the change, are under [[guantian.6.1|the nodal month]].
passages:
  - id: guantian.6.1
    kind: constant
    folio: 078-1a
    title: Nodal month in parts
    text: <交終分>：{三十二萬七千三百六十一|nodal-month}、秒九千九百四十四。
    en: 327,361 [parts], 9944 seconds. [The edition computes with 327,362 parts, a conjecture.]
    zh: 一个交点月为 327361 分，秒 9944。［本版按 327362 分计算，此数出于推测。］
    note: |-
      The nodal month is the time from a node back to the same node: 27.21214 days as printed, 27.21222 by the conjecture. The difference is one part, but some 80 million nodal months have passed since the epoch, and their parts add up to 6633 days. That is a week short of 244 whole cycles, and only the week shows. It is a quarter of a cycle, enough to put the Moon as far from a node as it can be.

      Read the figure as transmitted, in the bar above or in any example of this chapter, and the predictions move to the wrong months. The same switch governs the five constants derived from this one, and [[guantian.6.20|the monthly step from midnight to midnight]].
    apparatus:
      nodal-month:
        kind: number
        certainty: conjecture
        other: 三十二萬七千三百六十二
        evidence: |-
          No witness has 二: WYG 078-1a also reads 一, and every derived constant agrees with it, so the fault, if it is one, is older than they are. The argument is astronomical. With 一 the opening new moon of 1092 falls 23.23 days into the nodal month and with 二 3.08 days; modern mean elements give about 3.0. With 一 the system finds none of the real umbral lunar eclipses of 1094–1102 and none of the 11 eclipses entered for those years in the Song history (WYG 052-21a and 052-35b); with 二 it finds them all.

          Any change of a digit throws the node to a new place, so one might fit by chance. Of the 45 changes to one of the last five digits, three others come within half a day, all in the seconds: 9974 (3.34 days), 3944 (2.69) and 9934 (2.66). But they find only 9, 7 and 7 of the 11 entries, and miss the lunar magnitudes by three to five tenths, against one. And only 二 gives the nodal month of both the Chongtian and the Jiyuan, 27.21222 days (WYG 073-1a and 080-1a), and suits [[guantian.6.9|the ratio of node rate to node number]], which implies 327,363.1.

  - id: guantian.6.2
    kind: constant
    folio: 078-1a
    title: Nodal month
    text: <交終日>：二十七、餘{二千五百五十一|nodal-month}、秒九千九百四十四。
    en: 27 days, remainder 2551, 9944 seconds. [By the conjecture, remainder 2552.]
    zh: 27 日，余 2551，秒 9944。［按推测之数，余为 2552。］
    apparatus:
      nodal-month:
        kind: number
        certainty: conjecture
        other: 二千五百五十二
        evidence: The printed figure is the printed [[guantian.6.1|nodal month in parts]], turned into days. It changes with the conjecture there.

  - id: guantian.6.3
    kind: constant
    folio: 078-1a
    title: Half nodal month
    text: <交{中|half-month-heading}日>：一十三、餘{七千二百九十、秒九千九百七十二|nodal-month}。
    en: 13 days, remainder 7290, 9972 seconds. [By the conjecture, remainder 7291, 4972 seconds.]
    zh: 13 日，余 7290，秒 9972。［按推测之数，余为 7291，秒为 4972。］
    note: The time from one node to the other.
    apparatus:
      nodal-month:
        kind: number
        certainty: conjecture
        other: 七千二百九十一、秒四千九百七十二
        evidence: The printed figure is half the printed [[guantian.6.1|nodal month]]. It changes with the conjecture there.
      half-month-heading:
        kind: modern
        certainty: certain
        other: 終
        evidence: WYG 078-1a has 交終日, which repeats the heading before. Modern editors corrected it because the figure is half the nodal month, as a note in the Daizhige transcription says.

  - id: guantian.6.4
    kind: constant
    folio: 078-1b
    title: Monthly difference
    text: <朔差日>：二、餘{三千八百三十一|nodal-month}、秒五十六。
    en: 2 days, remainder 3831, 56 seconds. [By the conjecture, remainder 3830.]
    zh: 2 日，余 3831，秒 56。［按推测之数，余为 3830。］
    note: The mean month less the nodal month. Each new moon falls this much later in the cycle than the last, so eclipses return after about six months.
    apparatus:
      nodal-month:
        kind: number
        certainty: conjecture
        other: 三千八百三十
        evidence: The printed figure is the month dividend less the printed [[guantian.6.1|nodal month]]. It changes with the conjecture there.

  - id: guantian.6.5
    kind: constant
    folio: 078-1b
    title: Full-moon interval
    text: <望策>：一十四、餘九千二百六、秒五千。
    en: 14 days, remainder 9206, 5000 seconds.
    zh: 14 日，余 9206，秒 5000。
    note: Half the mean month, as in the first chapter, but with this chapter's seconds.

  - id: guantian.6.6
    kind: constant
    folio: 078-1b
    title: After limit
    text: <後限日>：一、餘一千九百一十五、秒{五千二十八|nodal-month}。
    en: 1 day, remainder 1915, 5028 seconds. [By the conjecture, 28 seconds.]
    zh: 1 日，余 1915，秒 5028。［按推测之数，秒为 28。］
    note: Half the monthly difference. A new or full moon more than this far past a node is not examined for an eclipse.
    apparatus:
      nodal-month:
        kind: number
        certainty: conjecture
        other: 二十八
        evidence: The printed figure is half the printed [[guantian.6.4|monthly difference]]. It changes with [[guantian.6.1|the conjecture for the nodal month]].

  - id: guantian.6.7
    kind: constant
    folio: 078-1b
    title: Before limit
    text: <前限日>：一十二、餘{五千三百七十五|nodal-month}、秒四千九百四十四。
    en: 12 days, remainder 5375, 4944 seconds. [By the conjecture, remainder 5376.]
    zh: 12 日，余 5375，秒 4944。［按推测之数，余为 5376。］
    note: |-
      The half nodal month less the after limit: the same margin, before the next node.
    apparatus:
      nodal-month:
        kind: number
        certainty: conjecture
        other: 五千三百七十六
        evidence: The printed figure is the printed [[guantian.6.3|half nodal month]] less the printed [[guantian.6.6|after limit]]. It changes with [[guantian.6.1|the conjecture for the nodal month]].

  - id: guantian.6.8
    kind: constant
    folio: 078-1b
    title: Seconds denominator
    text: <以上秒母>同一萬。
    en: 10,000, for all the above.
    zh: 以上各数的秒，都以 10000 为分母。

  - id: guantian.6.9
    kind: constant
    folio: 078-1b
    title: Node rate
    text: <交率>：一百八十三。
    en: |-
      183.
    zh: 交率为 183。
    note: |-
      With the node number, it makes the ratio 183 : 2331, or 0.0785. This is the Sun's speed away from a node as a share of the Moon's, and also the monthly difference as a share of the month.

  - id: guantian.6.10
    kind: constant
    folio: 078-1b
    title: Node number
    text: <交數>：二千三百三十一。
    en: |-
      2331.
    zh: 交数为 2331。

  - id: guantian.6.11
    kind: constant
    folio: 078-2a
    title: Nodal circuit
    text: <交終度>：三百六十三{|、|du-stop}分七十六。
    en: 363 du, 76 parts [363.76 du].
    zh: 363 度 76 分。
    note: The Moon's travel in a nodal month. It is short of the whole sky by about 1½ du, because the node moves back to meet the Moon.
    apparatus:
      du-stop:
        kind: punctuation
        certainty: certain
        evidence: Without a stop the words read as “363 parts 76”. The Chongtian system writes the same figure as 363 度 76 分 (WYG 073-1b).

  - id: guantian.6.12
    kind: constant
    folio: 078-2a
    title: Half nodal circuit
    text: <交中度>：一百八十一{|、|du-stop}分八十八。
    en: 181 du, 88 parts [181.88 du].
    zh: 181 度 88 分。
    apparatus:
      du-stop:
        kind: punctuation
        certainty: certain
        evidence: As in [[guantian.6.11|the nodal circuit]].

  - id: guantian.6.13
    kind: constant
    folio: 078-2a
    title: Nodal quadrant
    text: <交象度>：九十{|、|du-stop}分九十四。
    en: 90 du, 94 parts [90.94 du].
    zh: 90 度 94 分。
    apparatus:
      du-stop:
        kind: punctuation
        certainty: certain
        evidence: As in [[guantian.6.11|the nodal circuit]].

  - id: guantian.6.14
    kind: constant
    folio: 078-2a
    title: Half nodal quadrant
    text: <半交象度>：四十五{|、|du-stop}分四十七。
    en: 45 du, 47 parts [45.47 du].
    zh: 45 度 47 分。
    apparatus:
      du-stop:
        kind: punctuation
        certainty: certain
        evidence: As in [[guantian.6.11|the nodal circuit]].

  - id: guantian.6.15
    kind: constant
    folio: 078-2a
    title: Yang eclipse limit
    text: <陽曆食限>：四千九百，定法四百九十。
    en: 4900 [parts]; its magnitude divisor is 490.
    zh: 阳历食限为 4900 分，定法为 490。
    note: This limit and the next are for the Sun. Each divisor is a tenth of its limit, so that it turns a distance into [[guantian.6.31|tenths of the disc]].

  - id: guantian.6.16
    kind: constant
    folio: 078-2a
    title: Yin eclipse limit
    text: <陰曆食限>：七千九百，定法七百九十。
    en: 7900 [parts]; its magnitude divisor is 790.
    zh: 阴历食限为 7900 分，定法为 790。

  - id: guantian.6.17
    kind: procedure
    folio: 078-2a
    title: Finding the provisional nodal entry of the opening mean new moon
    text: <求天正十一月經朔加時入交汎日>：置天正十一月經朔加時積分，以交終分及秒去之， // 不盡，滿統法為日，不滿為餘秒， // 即天正十一月經朔加時入交汎日及餘秒。
    en: Set down the accumulated new-moon parts of the opening mean new moon, that of the eleventh month, and cast out the nodal month in parts, with its seconds. // In what is left, each day divisor makes a day, and what falls short is the remainder and seconds. // This is the provisional nodal entry, in days, remainder and seconds, at the moment of the opening mean new moon.
    zh: 列出天正十一月经朔的加时积分，满交终分及秒就减去； // 剩下的满统法为一日，不满的为余和秒， // 就得到天正十一月经朔时刻的入交泛日及余、秒。
    note: At the superior epoch the Moon stood at its descending node, so the remainder is the time since it last passed there. The entry is *provisional* because it supposes that Sun and Moon move evenly.

  - id: guantian.6.18
    kind: procedure
    folio: 078-2b
    title: Finding the provisional nodal entry of later new and full moons
    text: <求次朔及望加時入交汎日>：置天正經朔加時入交汎日及餘秒， // {求次朔|next-new-moon}，以朔差加之；求望，以望策加之， // 滿交終日及餘秒去之，即次朔及望加時入交汎日及餘秒。 // 若以經朔小餘減之，餘為夜半入交汎日。
    en: Set down the provisional nodal entry of the opening mean new moon, with its remainder and seconds. // For the next new moon, add the monthly difference; for the full moon, add the full-moon interval. // Cast out the nodal month with its remainder and seconds, and you have the provisional nodal entry at the moment of the next new moon or of the full moon. // If you subtract the minor remainder of the mean new moon, what remains is the provisional nodal entry at midnight.
    zh: 列出天正经朔时刻的入交泛日及余、秒。 // 求下一个朔，就加朔差；求望，就加望策； // 满交终日及余、秒就减去，便得到下一个朔或望时刻的入交泛日及余、秒。 // 如果再减去经朔的小余，剩下的就是夜半的入交泛日。
    note: An entry near 0, 13.6 or 27.2 days warns of an eclipse. The chapter opens on the full moon of the fifth month of 1099, when the Song history records a total one (WYG 052-35b).
    apparatus:
      next-new-moon:
        kind: modern
        certainty: certain
        other: 求朔
        evidence: WYG 078-2b lacks 次. Modern editors supplied it because the sum gives the next new moon, as a note in the Daizhige transcription says.

  - id: guantian.6.19
    kind: procedure
    folio: 078-2b
    title: Finding the nodal entry at the midnight of a true new or full moon
    text: <求定朔望夜半入交汎日>：置經朔、望夜半入交汎日， // 若定朔、望大餘有進退者，亦進退交日，否則因經為定， // 即定朔望夜半入交汎日及餘秒。
    en: Set down the provisional nodal entry at the midnight of the mean new or full moon. // If the major remainder of the true new or full moon has moved to a later or an earlier day, move the day of the nodal entry likewise; otherwise the mean value serves as the true one. // This is the provisional nodal entry, with remainder and seconds, at the midnight of the true new or full moon.
    zh: 列出经朔或经望夜半的入交泛日。 // 如果定朔、定望的大余有进退，入交的日数也随之进退；否则就以经朔、经望的数为定数。 // 这就是定朔、定望夜半的入交泛日及余、秒。
    note: Here and in the next rule, the day is the one on which the true new or full moon falls, before any postponing of the new moon. No eclipse rule uses these midnight values.

  - id: guantian.6.20
    kind: procedure
    folio: 078-3a
    title: Finding the nodal entry at the midnight of the next new moon
    text: <求次朔夜半入交汎日>：置定朔夜半入交汎日及餘秒， // 大月加二日，小月加一日，餘皆加{九千四百七十八|nodal-month}、秒五十六， // 求次日，累加一日， // 滿交終日及餘秒去之，即次定朔及每日夜半入交汎日及餘秒。
    en: Set down the provisional nodal entry at the midnight of the true new moon, with its remainder and seconds. // Add two days for a long month or one day for a short month, and in either case add 9478 [by the conjecture, 9477] and 56 seconds to the remainder. // For the following days, add one day repeatedly. // Cast out the nodal month with its remainder and seconds, and you have the provisional nodal entry at the midnight of the next true new moon, and of each day.
    zh: 列出定朔夜半的入交泛日及余、秒， // 大月加二日，小月加一日，余数都加 9478［按推测之数为 9477］、秒 56。 // 求次日，就逐日加一日。 // 满交终日及余、秒就减去，便得到下一个定朔以及每日夜半的入交泛日及余、秒。
    note: The amounts added are 30 and 29 days, less one nodal month.
    apparatus:
      nodal-month:
        kind: number
        certainty: conjecture
        other: 九千四百七十七
        evidence: The printed figure is 28 days less the printed [[guantian.6.1|nodal month]]. It changes with the conjecture there.

  - id: guantian.6.21
    kind: procedure
    folio: 078-3a
    title: Finding the regular nodal entry
    text: <求朔望加時入交常日>：置經朔、望入交汎日及餘秒， // 以其朔、望入盈縮限朏朒定數朏減朒加之， // 即朔、望加時入交常日及餘秒。
    en: Set down the provisional nodal entry of the mean new or full moon, with its remainder and seconds. // Take the true time correction for its entry into the stretch of excess or deficit; subtract it if it is an early one, or add it if a late one. // This is the regular nodal entry, with remainder and seconds, at the moment of the new or full moon.
    zh: 列出经朔或经望的入交泛日及余、秒， // 用该朔、望入盈缩限的朏朒定数，朏则减，朒则加， // 就得到朔、望时刻的入交常日及余、秒。
    note: At a new or full moon the Moon is in line with the Sun, so its distance from the node is the Sun's. If the Sun is ahead of its mean place, the meeting is that much farther along. The Sun's time correction is just this lead, expressed as the Moon's travelling time.

  - id: guantian.6.22
    kind: procedure
    folio: 078-3a
    title: Finding the true nodal entry
    text: <求朔望加時入交定日>：置其朔、望入轉朏朒定數，以交率乘之，交數而一， // 所得，以朏減朒加入交常日及餘秒， // 滿與不足，進退其日， // 即朔、望加時入交定日及餘秒。
    en: Set down the lunar correction for that new or full moon, multiply it by the node rate, and divide by the node number. // Subtract the result from the regular nodal entry if the correction is an early one, or add it if a late one; // when the remainder fills a day or falls short, add a day or take one away. // This is the true nodal entry, with remainder and seconds, at the moment of the new or full moon.
    zh: 列出该朔、望的入转朏朒定数，乘以交率，除以交数； // 用所得之数去改正入交常日及余、秒，朏则减，朒则加； // 余数满一日或不够减时，日数相应进退， // 就得到朔、望时刻的入交定日及余、秒。
    note: |-
      A slow Moon arrives late, but it still meets the Sun where the Sun is. Only the Sun's small motion during the delay changes the distance from the node, and so only 183/2331 of the Moon's correction counts:

          true entry = provisional entry
          + solar correction
          + lunar correction × 183/2331

  - id: guantian.6.23
    kind: procedure
    folio: 078-3b
    title: Finding whether the Moon is in the yin or the yang half
    text: <求月行入陰陽曆>：置其朔、望入交定日及餘秒， // 在交中已下為月行陽曆； // 已上去之，餘為月行陰曆。
    en: Set down the true nodal entry of the new or full moon, with its remainder and seconds. // If it is the half nodal month or less, the Moon is travelling in the yang half. // If it is more, cast that out, and what remains is the Moon's travel in the yin half.
    zh: 列出该朔、望的入交定日及余、秒。 // 不超过交中日，月亮行于阳历； // 超过交中日，就减去交中日，剩下的是月亮行入阴历的日数。
    note: Yang is south of the ecliptic and yin is north.

  - id: guantian.6.24
    kind: procedure
    folio: 078-3b
    title: Finding the Moon's arc into the yin or yang half
    text: <求朔望加時月行入陰陽曆積度>：置月行入陰陽曆日及餘秒， // 以統法通日，內餘， // 九而一為分，分滿百為度， // 即朔望加時月行入陰陽曆積度及分。
    en: Set down the Moon's days into the yin or yang half, with remainder and seconds. // Turn the days into parts by the day divisor, and add the remainder. // Divide the sum by 9 to make parts [of a du], of which a hundred make a du. // This is the Moon's arc into the yin or yang half, in du and parts, at the moment of the new or full moon.
    zh: 列出月行入阴历或阳历的日数及余、秒， // 用统法把日数化为分，并入余数， // 除以 9 得到［度的］分数，满 100 分为一度， // 就是朔、望时刻月行入阴阳历的积度及分。
    note: |-
      The day divisor makes this easy: 12030 ÷ 9 is 1336.7 hundredths of a du, almost exactly the Moon's mean motion in a day.

  - id: guantian.6.25
    kind: procedure
    folio: 078-3b
    title: Finding the Moon's distance from the ecliptic
    text: <求朔望加時月去黃道度>：置入陰陽曆積度及分，如交象已下為入少象； // 已上，覆減交中度，餘為入老象。 // 皆列於上，下列交中度， // 相減相乘，進位，如一百{二|三|latitude-divisor}十八而一，為汎差。 // 又視入老、少象度，如半交象已下為初； // 已上去之，餘為末。 // {皆二因，退位|second-term}，初減末加汎差， // 滿百為度，即朔、望加時月去黃道度及分。
    en: Set down the arc into the yin or yang half. If it is the nodal quadrant or less, it is in the young quadrant; // if more, take it from the half nodal circuit, and what remains is in the old quadrant. // In either case lay it out above, with the half nodal circuit below. // Take the upper number from the lower and multiply the rest by the upper; shift the product up a place, and divide it by 138 to make the provisional difference. // Look again at the du in the old or young quadrant. If they are the half nodal quadrant or less, they are [the argument] in the first stretch; // if more, cast that out, and what remains is [the argument] in the last stretch. // Double the argument and shift it down a place; subtract the result from the provisional difference in the first stretch, or add it in the last. // A hundred [of these parts] make a du. This is the Moon's distance from the ecliptic, in du and parts, at the moment of the new or full moon.
    zh: 列出入阴阳历的积度及分，不超过交象度，为入少象； // 超过交象度，就用交中度减去它，剩下的为入老象。 // 都把它列在上位，下位列交中度， // 两数相减，再以差乘上位，乘以 10，除以 138，得泛差。 // 再看入老象或少象的度数，不超过半交象度为初； // 超过的，就减去半交象度，剩下的为末。 // 都乘以 2，除以 10，是初就从泛差中减去，是末就加到泛差上。 // 满 100 为一度，就是朔、望时刻月亮离黄道的度数及分。
    note: |-
      This is the Moon's latitude. With $x$ the du from the nearer node, the main term is a parabola that stands in for a sine and reaches 6 du. In hundredths of a du it is

          10x(181.88 − x) / 138

      The second term is at fault in the text. It grows to −0.09 du at $x = 45.47$ and there starts again from nothing, so that the latitude jumps. The edition computes it as written. No eclipse depends on this rule.
    apparatus:
      latitude-divisor:
        kind: number
        certainty: certain
        evidence: WYG 078-4a has 三. With 138 the main term peaks at 5.99 du, the 6 du that the lunar chapter gives the Moon's path; with 128 it peaks at 6.46.
      second-term:
        kind: omission
        certainty: open
        evidence: Something may be lost here. The Chongtian system divides the quadrant in the same way, but first multiplies the argument by its difference from the half quadrant, which leaves no jump (WYG 073-4a). WYG 078-4a agrees with the base text.

  - id: guantian.6.26
    kind: procedure
    folio: 078-4a
    title: Finding the true remainder of greatest eclipse
    text: <求日月食甚定餘>：置定朔小餘，如半統法已下，與半統法相減相乘， // 如三萬六千九十而一為時差，以減； // 如半統法已上減去半統法，餘亦與半統法相減相乘， // 如一萬八千四十五而一為時差， // 午前以減，午後以加： // 皆加、減定朔小餘，為日食甚小餘； // 與半法相減，餘為午前、後分。 // 其月食者，以定望小餘為月食甚小餘。
    en: Set down the minor remainder of the true new moon. If it is half the day divisor or less, take it from half the day divisor, multiply the rest by it, // and divide the product by 36,090 to make the time difference, which is to be subtracted. // If it is more, first take half the day divisor from it; then take this excess from half the day divisor, multiply the rest by the excess, // and divide the product by 18,045 to make the time difference. // Before noon it is subtracted, and after noon added. // Applied to the minor remainder of the true new moon, it gives the minor remainder of greatest solar eclipse. // The difference between this and the half divisor is the parts before or after noon. // For a lunar eclipse, take the minor remainder of the true full moon as that of greatest eclipse.
    zh: 列出定朔小余。不超过半统法，就用半统法减去它，再以所得的差乘它， // 除以 36090，得时差，用来减； // 超过半统法，就先减去半统法，再用半统法减去这个余数，以所得的差乘这个余数， // 除以 18045，得时差。 // 午前用减，午后用加： // 在定朔小余上加减之后，得日食食甚的小余； // 再与半法相减，差就是午前分或午后分。 // 至于月食，就以定望小余为月食食甚的小余。
    note: |-
      Parallax pushes the Moon toward the horizon: eastward in the morning, so that it reaches the Sun early, and westward in the afternoon, so that it comes late. With $t$ the parts between the new moon and noon,

          morning: − t(6015 − t) / 36,090
          afternoon: + t(6015 − t) / 18,045

      The shift is greatest at six o'clock, half an hour in the morning and a whole hour in the evening. The Earth's shadow on the Moon looks the same from everywhere, and the text rightly leaves a lunar eclipse alone.

      The Song history records the eclipse of 19 March 1094 (Julian; WYG 052-21a).
    presets:
      - label: The eclipse of 19 March 1094

  - id: guantian.6.27
    kind: procedure
    folio: 078-4b
    title: Finding the double hour and ke of greatest eclipse
    text: <求日月食甚辰刻>：各置食甚小餘，倍之，以辰法除之為辰數， // 不滿，五因，滿刻法而一為刻，不滿為分。 // 其辰數命子正，算外，即食甚辰刻及分。 // 若加半辰，即命起子初。
    en: In each case set down the minor remainder of greatest eclipse, double it, and divide by the double-hour divisor to make the double-hour count. // Multiply what falls short by 5 and divide by the ke divisor to make ke; what falls short of that is parts. // Count the double hours off from the middle of *zi*, counting exclusively, and you have the double hour, ke and parts of greatest eclipse. // If you add half a double hour, count from the start of *zi* instead.
    zh: 分别列出食甚小余，加倍，除以辰法，得辰数； // 不满一辰的乘以 5，除以刻法，得刻数；不满一刻的为分。 // 辰数从子正数起，不计起算之辰，就得到食甚的辰、刻及分。 // 如果先加半辰，就从子初数起。
    note: This repeats [[guantian.2.14|the rule for the time of day]].

  - id: guantian.6.28
    kind: procedure
    folio: 078-4b
    title: Finding the season difference
    text: <求氣差>：置其朔盈、縮限度及分，自相乘，進二位， // 盈初縮末一百九十七而一， // 盈末縮初二百一十九而一， // 皆用減四千一十，為氣汎差； // 以乘午前、後分，如半晝分而一， // 所得，以減汎差，為定差。 // (春分後，交初以減，交中以加； // 秋分後，交初以加，交中以減。 // 如食在夜，反用之。)
    en: Set down the new moon's du and parts in its stretch of excess or deficit [counted from the solstice that bounds it], square them, and shift the square up two places. // In the first stretch of excess or the last of deficit, divide it by 197; // in the last of excess or the first of deficit, by 219. // Subtract the quotient from 4010 to make the provisional season difference. // Multiply it by the parts before or after noon, and divide by the half day; // subtract the result from the provisional difference to make the true difference. // (After the spring equinox, subtract it at the first node and add it at the middle node; // after the autumn equinox, add it at the first node and subtract it at the middle node. // If the eclipse is at night, use it the other way.)
    zh: 列出该朔入盈缩限的度数及分［从该限一端的冬至或夏至算起］，自乘，乘以 100； // 在盈初、缩末除以 197， // 在盈末、缩初除以 219， // 都从 4010 中减去，得气泛差。 // 用它乘午前分或午后分，除以半昼分， // 把所得从泛差中减去，得定差。 // （春分以后，在交初用减，在交中用加； // 秋分以后，在交初用加，在交中用减。 // 如果日食在夜间，加减相反。）
    note: |-
      The lower the Sun stands at noon, the farther parallax pushes the Moon south, and the farther north of the ecliptic it must be to cover the Sun. The limits allow for the average; this rule gives the swing between summer and winter. With $x$ the du from the solstice, $t$ the time from noon and $h$ the half day,

          (4010 − 100x²/197) × (1 − t/h)

      with 219 for 197 around the summer solstice. It is 4010 parts, or 4.46 du, at noon on a solstice, and nothing at an equinox or at the horizon. The edition counts a last stretch back from the coming solstice, as [[guantian.3.7|the Sun's parabola]] does, and takes the mean new moon's days as du: each divisor then brings the difference to zero at the equinox. At night $t$ exceeds $h$, and the sign turns over of itself.

      The *first node* is the descending one, and the *middle node* the ascending one.

  - id: guantian.6.29
    kind: procedure
    folio: 078-5a
    title: Finding the hour difference
    text: <求刻差>：置其朔盈、縮限度及分， // 與半周天相減相乘，進二位，二百九而一，為刻汎差； // 以乘午前、後分，如{三千七百半|三千七半|hour-divisor}而一，為定差。 // (冬至後午前、夏至後午後，交初以加，交中以減； // 冬至後午後、夏至後午前，交初以減，交中以加。)
    en: Set down the new moon's du and parts in its stretch of excess or deficit [counted from the solstice that bounds it]. // Take them from half the circuit, and multiply the rest by them; shift the product up two places, and divide it by 209 to make the provisional hour difference. // Multiply it by the parts before or after noon, and divide by 3007½ to make the true difference. // (Before noon after the winter solstice, or after noon after the summer solstice, add it at the first node and subtract it at the middle node. // After noon after the winter solstice, or before noon after the summer solstice, subtract it at the first node and add it at the middle node.)
    zh: 列出该朔入盈缩限的度数及分［从该限一端的冬至或夏至算起］， // 用半周天减去它，再以所得的差乘它，乘以 100，除以 209，得刻泛差。 // 用它乘午前分或午后分，除以 3007.5，得定差。 // （冬至以后的午前、夏至以后的午后，在交初用加，在交中用减； // 冬至以后的午后、夏至以后的午前，在交初用减，在交中用加。）
    note: |-
      This is the complement of the season difference: nothing at noon or at a solstice, and largest at the horizon at an equinox. On a spring morning the ecliptic lies low, and parallax carries the Moon far south of it; on a spring evening it stands steeply, and parallax acts mostly along it. With $x$ and $t$ as for [[guantian.6.28|the season difference]],

          100x(182.63 − x)/209 × t/3007.5

      The later Jiyuan system makes the difference shrink again beyond six hours from noon (WYG 080-7a). This text does not.
    apparatus:
      hour-divisor:
        kind: number
        certainty: likely
        evidence: |-
          3007½ is a quarter of a day, the divisor in the same rule of the Chongtian (WYG 073-5b) and Jiyuan (WYG 080-7a) systems; 3700½ has no evident meaning. But WYG 078-5a also has 百, and the sky does not support the change: over the twenty or so solar eclipses seen at Kaifeng in 1070–1129, the magnitudes err by about two tenths (root mean square) either way, and by slightly less without it.

  - id: guantian.6.30
    kind: procedure
    folio: 078-5a
    title: Finding the Sun's parts before or after the node, within the eclipse limits
    text: <求日入食限交前後分>：置朔入交定日及餘秒，以氣、刻、時三差各加減之， // 如交中日已下為不食； // 已上去之，如後限已下為交後分； // 前限已上覆減交中日，餘為交前分。
    en: |-
      Set down the new moon's true nodal entry, with its remainder and seconds, and add or subtract each of the three differences: season, hour and time. // If the result is the half nodal month or less, there is no eclipse. // If it is more, cast that out. If what remains is the after limit or less, it is the parts after the node. // If it is more than the before limit, take it from the half nodal month, and the rest is the parts before the node.
    zh: 列出朔的入交定日及余、秒，分别加减气差、刻差、时差。 // 结果不超过交中日，就没有日食； // 超过交中日，就减去交中日。剩下的不超过后限，就是交后分； // 超过前限，就用交中日减去它，剩下的是交前分。
    note: Only the northern half can give a solar eclipse. A Moon already south of the ecliptic is pushed farther south by parallax, and misses the Sun.

  - id: guantian.6.31
    kind: procedure
    folio: 078-5b
    title: Finding the magnitude of a solar eclipse
    text: <求日食分>：置交前後分，如陽曆食限已下為陽曆食定分； // 已上，用減一萬二千八百，餘為陰曆食定分； // (如不足減者，日不食。) // 各如定法而一為大分，不盡，退除為小分。 // 小分半已上為半彊，已下為半弱。 // 命大分以十為限，即得日食之分。
    en: Set down the parts before or after the node. If they are the yang eclipse limit or less, they are the true eclipse parts of the yang half. // If more, subtract them from 12,800, and what remains is the true eclipse parts of the yin half. // (If the subtraction cannot be made, the Sun is not eclipsed.) // Divide either by its magnitude divisor to make tenths, and continue the division for the fraction. // A fraction of more than a half is called a strong half, and one of a half or less a weak half. // Count the tenths with ten as their limit, and you have the magnitude of the solar eclipse.
    zh: 列出交前分或交后分，不超过阳历食限，就是阳历食定分； // 超过阳历食限，就从 12800 中减去它，剩下的是阴历食定分。 // （如果不够减，就没有日食。） // 各除以定法，得大分；除不尽的继续除，得小分。 // 小分超过一半叫半强，不超过一半叫半弱。 // 大分以十为满限，就得到日食的食分。
    note: |-
      Here *yang* and *yin* change their sense. The Moon is north of the ecliptic in both, and the words now say whether it is *seen* to pass south or north of the Sun's centre. With $d$ the parts from the node, the magnitude is

          d/490  up to 4900 parts
          (12,800 − d)/790  beyond that

      The eclipse is total at 4900 parts, about 5½ du from the node, where the Moon's latitude just makes up for its average parallax.
    figure: eclipses.solar_magnitudes

  - id: guantian.6.32
    kind: procedure
    folio: 078-6a
    title: Finding the provisional duration of a solar eclipse
    text: <求日食汎用分>：置日食定分，退二位，列於上， // 在陽曆列九十八於下，在陰曆列一百五十八於下， // 各相減相乘，{|進二位，|solar-duration} // 陽以二百五十而一，陰以六百五十而一，各為日食汎用分。
    en: Set down the Sun's true eclipse parts, shift them down two places, and lay them out above. // Below, lay out 98 in the yang half or 158 in the yin half. // Take the upper number from the lower and multiply the rest by the upper; [shift the product up two places,] // and divide it by 250 for the yang or by 650 for the yin. Either makes the provisional duration of the solar eclipse.
    zh: 列出日食的食定分，除以 100，列在上位； // 在阳历，下位列 98；在阴历，下位列 158。 // 上下相减，再以差乘上位，［乘以 100，］ // 阳历除以 250，阴历除以 650，各得日食的泛用分。
    note: A "duration" is always half the eclipse, from first contact to greatest. Both branches are the same parabola in the magnitude $m$, nearly $9.6m(20 − m)$ parts, which reaches 8 ke for a total eclipse.
    apparatus:
      solar-duration:
        kind: omission
        certainty: certain
        evidence: Without these words no solar eclipse could last three minutes; with them both branches peak at 960 parts, 8 ke. The Chongtian system has them at this place (WYG 073-6a). WYG 078-6a lacks them too.

  - id: guantian.6.33
    kind: procedure
    folio: 078-6a
    title: Finding the Moon's parts before or after the node, within the eclipse limits
    text: <求月入食限交前後分>：置望月行入陰陽曆日及餘秒， // 如後限已下為交後分； // 前限已上覆減交中日，餘為交前分。
    en: Set down the full moon's days into the yin or yang half, with remainder and seconds. // If they are the after limit or less, they are the parts after the node. // If they are more than the before limit, take them from the half nodal month, and the rest is the parts before the node.
    zh: 列出望时月行入阴历或阳历的日数及余、秒， // 不超过后限，就是交后分； // 超过前限，就用交中日减去它，剩下的是交前分。
    note: Parallax plays no part, so a lunar eclipse can fall on either side of the ecliptic.

  - id: guantian.6.34
    kind: procedure
    folio: 078-6a
    title: Finding the magnitude of a lunar eclipse
    text: <求月食分>：置交前後分，如三千七百已下，為食既； // 已上，{覆減|lunar-reverse}一萬一千七百， // (不足減者為不食。) // 餘以八百而一為大分，不盡，退除為小分。 // 小分半已上為半強，已下為半弱。 // 命大分以十為限，即得月食之分。
    en: Set down the parts before or after the node. If they are 3700 or less, the eclipse is total. // If more, take them from 11,700. // (If the subtraction cannot be made, there is no eclipse.) // Divide what remains by 800 to make tenths, and continue the division for the fraction. // A fraction of more than a half is called a strong half, and one of a half or less a weak half. // Count the tenths with ten as their limit, and you have the magnitude of the lunar eclipse.
    zh: 列出交前分或交后分，不超过 3700，是全食； // 超过 3700，就用 11700 减去它。 // （不够减，就没有月食。） // 剩下的除以 800，得大分；除不尽的继续除，得小分。 // 小分超过一半叫半强，不超过一半叫半弱。 // 大分以十为满限，就得到月食的食分。
    note: |-
      With $d$ the parts from the node, the magnitude is $(11,700 − d)/800$. The Moon first touches the shadow 13 du from the node, and is wholly inside it within 4.1 du.

      The text stops at ten. The edition's lists of eclipses carry the same scale on, to 14.6 at the node, so that a deep total eclipse can be told from a shallow one.
    apparatus:
      lunar-reverse:
        kind: variant
        certainty: certain
        other: 減
        evidence: WYG 078-6a lacks 覆. It is still the distance that must be taken from 11,700, as in the Chongtian rule (WYG 073-6b).

  - id: guantian.6.35
    kind: procedure
    folio: 078-6b
    title: Finding the provisional duration of a lunar eclipse
    text: <求月食汎用分>：置望交前、後分，自相乘，退二位， // 交初以一千一百三十八而一，用減一千二百三， // 交中以一千二百六十四而一，用減一千八十三， // 各為月食汎用分。
    en: Set down the full moon's parts before or after the node, square them, and shift the square down two places. // At the first node, divide it by 1138 and take the quotient from 1203; // at the middle node, divide it by 1264 and take the quotient from 1083. // Either makes the provisional duration of the lunar eclipse.
    zh: 列出望的交前分或交后分，自乘，除以 100。 // 在交初，除以 1138，从 1203 中减去； // 在交中，除以 1264，从 1083 中减去， // 各得月食的泛用分。
    note: Half of a central eclipse takes 10 ke at the descending node and 9 at the ascending one, and both parabolas fall to nothing at the limit of 11,700 parts. In the sky the two nodes do not differ, and half an eclipse never much exceeds 8 ke.

  - id: guantian.6.36
    kind: procedure
    folio: 078-6b
    title: Finding the true duration
    text: <求日月食定用分>：置日月食汎用分，以一千三百三十七乘之， // 以定朔、望入轉算外轉定分而一， // 所得，為日月食定用分。
    en: Set down the provisional duration of the solar or lunar eclipse and multiply it by 1337. // Divide the product by the Moon's true motion on the day of the anomaly in which the true new or full moon falls, counting exclusively. // The result is the true duration of the eclipse.
    zh: 列出日食或月食的泛用分，乘以 1337， // 再除以定朔、定望入转之日（不计起算之日）的转定分， // 所得就是日食或月食的定用分。
    note: 1337 hundredths of a du is the Moon's mean daily motion. A faster Moon makes a shorter eclipse.

  - id: guantian.6.37
    kind: procedure
    folio: 078-7a
    title: Finding the minor remainders of first and last contact
    text: <求日月食虧初復滿小餘>：置日月食甚小餘，以定用分減之，為虧初； // 加之，為復滿：即各得所求小餘。 // (若求辰刻，依食甚術入之。)
    en: Set down the minor remainder of greatest eclipse, solar or lunar. Subtract the true duration to make first contact; // add it to make last contact. Each is the minor remainder sought. // (For the double hour and ke, follow the rule for greatest eclipse.)
    zh: 列出日食或月食的食甚小余，减去定用分，是亏初； // 加上定用分，是复满，就分别得到所求的小余。 // （如果要求辰刻，按求食甚辰刻的方法计算。）
    note: First contact also matters to the calendar, for an eclipse can keep a new moon from being postponed, or cause a full moon to be antedated.

  - id: guantian.6.38
    kind: procedure
    folio: 078-7a
    title: Finding the watch and tally divisors for a lunar eclipse
    text: <求月食更籌法>：置望{辰|晨|dawn}分，四因，退位，為更法； // 五除之，為籌法。
    en: Set down the dawn parts on the day of the full moon, multiply them by 4, and shift the product down a place to make the watch divisor. // Divide that by 5 to make the tally divisor.
    zh: 列出望日的晨分，乘以 4，除以 10，得更法； // 再除以 5，得筹法。
    note: From dusk to dawn is twice the dawn parts. It holds five watches of five tallies each, so both are longer in winter.
    apparatus:
      dawn:
        kind: character
        certainty: certain
        evidence: WYG 078-7a has 晨, and the next rule uses the same quantity under that name.

  - id: guantian.6.39
    kind: procedure
    folio: 078-7a
    title: Finding the watches and tallies of a lunar eclipse
    text: <求月食入更籌>：置虧初、食甚、復滿小餘， // 在晨分已下加晨分，昏分已上減去昏分， // 皆以更法除之為更數， // 不盡，以籌法除之為籌數。 // 其更、籌數命初更，算外，即各得所入更、籌。
    en: Set down the minor remainders of first contact, greatest eclipse and last contact. // If one is the dawn parts or less, add the dawn parts to it; if it is more than the dusk parts, take the dusk parts from it. // Divide the result by the watch divisor to make the count of watches, // and divide what is left by the tally divisor to make the count of tallies. // Count them off from the first watch, counting exclusively, and you have the watch and tally in which each falls.
    zh: 列出亏初、食甚、复满的小余， // 不超过晨分的加上晨分，超过昏分的减去昏分； // 都除以更法，得更数； // 除不尽的再除以筹法，得筹数。 // 更数、筹数从初更数起，不计起算之数，就分别得到所在的更和筹。
    note: Both cases find the time since dusk, for dusk is as long before midnight as dawn is after it.

  - id: guantian.6.40
    kind: procedure
    folio: 078-7b
    title: Finding the lodge of greatest eclipse
    text: <求日月食甚宿次>：置朔望之日晨前夜半黃道日度及分， // 以統法約日月食甚小餘，加之， // 內月食更加半周天， // 各依宿次去之，即日月食甚所在宿次。
    en: Set down the Sun's ecliptic place, in du and parts, at the midnight before dawn on the day of the new or full moon. // Divide the minor remainder of greatest eclipse by the day divisor [to make a fraction of a du], and add this to the place. // For a lunar eclipse, add half the circuit as well. // Cast out the lodges in order, and you have the lodge in which greatest eclipse falls.
    zh: 列出朔日或望日晨前夜半太阳的黄道度及分， // 把食甚小余除以统法［，化为度的分数］，加上去； // 其中月食再加半周天。 // 按宿的次序逐一减去，就得到日食或月食食甚所在的宿次。
    note: The Sun is taken to move one du in the day, and the eclipsed Moon to stand opposite it.

  - id: guantian.6.41
    kind: procedure
    folio: 078-7b
    title: Finding the time inside and outside totality
    text: <求月食既內外刻分>：置月食交前、後分，覆減三千七百， // (如不足減者，為食不既。) // 退二位，列於上，下列七十四， // 相減相乘，進位，如三十七而一， // 所得，以定用分乘之，如汎用分而一，為既內分； // 以減定用分，餘為既外分。
    en: Set down the lunar eclipse's parts before or after the node, and take them from 3700. // (If the subtraction cannot be made, the eclipse is not total.) // Shift the rest down two places and lay it out above, with 74 below. // Take the upper number from the lower and multiply what is left by the upper; shift the product up a place, and divide it by 37. // Multiply the result by the true duration and divide by the provisional duration to make the parts inside totality. // Subtract these from the true duration, and what remains is the parts outside totality.
    zh: 列出月食的交前分或交后分，用 3700 减去它， // （如果不够减，就不是全食。） // 除以 100，列在上位，下位列 74， // 上下相减，再以差乘上位，乘以 10，除以 37； // 所得乘以定用分，除以泛用分，得既内分。 // 从定用分中减去既内分，剩下的是既外分。
    note: Half of totality lasts at most 370 parts, or 44 minutes, at the Moon's mean speed. The ratio of the two durations brings in its speed on the day. The text does not go on to name the moments at which totality begins and ends; the edition's lists put them this long before and after greatest eclipse.

  - id: guantian.6.42
    kind: procedure
    folio: 078-8a
    title: Finding the magnitude seen at rising or setting
    text: <求日月帶食出入所見之分>：各以食甚小餘與日出、入分相減，餘為帶食差； // (其帶食差在定用分已上，為不帶食出入。) // 以乘所食之分，滿定用分而一， // (若月食既者，以既內分減帶食差， // 餘乘所食之分，如既外分而一，所得，以減既分， // 如不足減者，為帶食既出入。) // 以減所食之分，餘為帶食出、入所見之分。
    en: In each case take the difference between the minor remainder of greatest eclipse and the sunrise or sunset parts; this is the horizon difference. // (If the horizon difference is more than the true duration, the body does not rise or set eclipsed.) // Multiply it by the magnitude and divide by the true duration. // (For a total lunar eclipse, subtract the parts inside totality from the horizon difference, // multiply what remains by the magnitude, divide by the parts outside totality, and subtract the result from the magnitude of totality. // If the [first] subtraction cannot be made, the Moon rises or sets totally eclipsed.) // Subtract the result from the magnitude, and what remains is the magnitude seen at rising or setting.
    zh: 分别用食甚小余与日出分或日入分相减，差为带食差。 // （带食差超过定用分，就不是带食出没。） // 用它乘食分，除以定用分， // （如果是月全食，就从带食差中减去既内分， // 剩下的乘食分，除以既外分，把所得从全食的分数中减去； // 如果［带食差］不够减［既内分］，就是带着全食出没。） // 再从食分中减去，剩下的就是带食出没时所见的食分。
    note: |-
      The darkened part is taken to grow and shrink at a steady rate, and the full Moon to rise at sunset and set at sunrise. With $m$ the magnitude, $g$ the horizon difference and $D$ the true duration,

          magnitude at the horizon = m × (1 − g/D)

      One such prediction failed. For the second month of 1095 the rules have the Sun rise with a little over a tenth still dark, and the Song history says that an eclipse was due and did not happen (WYG 052-21a).
    presets:
      - label: The failed prediction of 1095

  - id: guantian.6.43
    kind: procedure
    folio: 078-8a
    title: Finding where a solar eclipse begins
    text: <求日食所起>：日在陽曆，初起西南，甚於正南，復滿東南； // 日在陰曆，初起西北，甚於正北，復滿東北。 // 其食八分已上者，皆起正西，復滿正東。 // (此據午地而論之，當審黃道斜正可知。)
    en: When the Sun is in the yang half, the eclipse begins in the southwest, is greatest due south, and ends in the southeast. // When it is in the yin half, the eclipse begins in the northwest, is greatest due north, and ends in the northeast. // An eclipse of eight tenths or more always begins due west and ends due east. // (This is said of an eclipse on the meridian; [elsewhere] it can be known by examining the slant of the ecliptic.)
    zh: 日食在阳历，从西南开始，食甚在正南，在东南复满； // 日食在阴历，从西北开始，食甚在正北，在东北复满。 // 食分在八分以上的，都从正西开始，在正东复满。 // （这是就正南午位而言的，［其他方位］要考察黄道的斜正才能知道。）
    note: The Moon overtakes the Sun from the west. *Yang* and *yin* have the same sense as in [[guantian.6.31|the rule for the magnitude]].

  - id: guantian.6.44
    kind: procedure
    folio: 078-8b
    title: Finding where a lunar eclipse begins
    text: <求月食所起>：月在陽曆，初起東北，甚於正北，復滿西北； // 月在陰曆，初起東南，甚於正南，復滿西南。 // 其食八分已上者，皆起正東，復滿正西。 // (此據午地而論之，當審黃道斜正可知。)
    en: When the Moon is in the yang half, the eclipse begins in the northeast, is greatest due north, and ends in the northwest. // When it is in the yin half, the eclipse begins in the southeast, is greatest due south, and ends in the southwest. // An eclipse of eight tenths or more always begins due east and ends due west. // (This is said of an eclipse on the meridian; [elsewhere] it can be known by examining the slant of the ecliptic.)
    zh: 月亮在阳历，从东北开始，食甚在正北，在西北复满； // 月亮在阴历，从东南开始，食甚在正南，在西南复满。 // 食分在八分以上的，都从正东开始，在正西复满。 // （这是就正南午位而言的，［其他方位］要考察黄道的斜正才能知道。）
    note: The Moon runs into the shadow with its eastern edge. When it is south of the ecliptic, in the yang half, the shadow lies to its north.
