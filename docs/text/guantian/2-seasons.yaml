chinese: 步發斂
title: Divisions of the year and the day
juan: 77
case: {date: 1094-02-14}
diagram: seasons.wheel
intro: |
  The almanac divided the year in more ways than one. Besides the 24 terms there were 72 *pentads*, each named for a sign of the season; 60 hexagrams of the *Book of Changes*, which took charge in turn; and the five agents, Wood, Fire, Earth, Metal and Water. All are equal divisions, so each is found by adding a fixed interval to one of [[guantian.1.19|the mean terms]].

  Two rules here matter to everything that follows. One shows [[guantian.2.12|when a leap month is due]], and the other turns any minor remainder into [[guantian.2.14|a time of day]].
script:
  - {transmitted: 余, edited: 餘, evidence: "A slip in converting from simplified script; WYG 077-5a has 餘."}
passages:
  - id: guantian.2.1
    kind: constant
    folio: 077-3b
    title: Pentad interval
    text: <候策>：五、餘八百七十六、秒四。
    en: 5 days, remainder 876, 4 seconds.
    zh: 5 日，余 876，秒 4。
    note: A seventy-second of the year.

  - id: guantian.2.2
    kind: constant
    folio: 077-3b
    title: Hexagram interval
    text: <卦策>：六、餘一千五十一、秒{一十二|hexagram-seconds}。
    en: 6 days, remainder 1051, 12 seconds.
    zh: 6 日，余 1051，秒 12。
    note: A sixtieth of the year.
    apparatus:
      hexagram-seconds:
        kind: variant
        certainty: certain
        other: 一十一
        evidence: WYG 077-3b has 一十一. A sixtieth of the year ends in exactly 12 seconds, so the base text is right.

  - id: guantian.2.3
    kind: constant
    folio: 077-3b
    title: Earth interval
    text: <土王策>：三、餘五百二十五、秒二十四。
    en: 3 days, remainder 525, 24 seconds.
    zh: 3 日，余 525，秒 24。
    note: Half a hexagram interval.

  - id: guantian.2.4
    kind: constant
    folio: 077-4a
    title: Monthly intercalation
    text: <月閏>：一萬九百三、秒二十四。
    en: 10,903 [parts], 24 seconds.
    zh: 10903［分］，秒 24。
    note: Two terms less one month.

  - id: guantian.2.5
    kind: constant
    folio: 077-4a
    title: Double-hour divisor
    text: <辰法>：二千五。
    en: 2005 [half-parts].
    zh: 2005［以半分为单位］。
    note: A double hour is 1002½ parts. [[guantian.2.14|The rule for the time of day]] doubles a remainder, and so counts in half-parts, in order to divide by a whole number.

  - id: guantian.2.6
    kind: constant
    folio: 077-4a
    title: Half double-hour divisor
    text: <半辰法>：一千二半。
    en: 1002½ [half-parts].
    zh: 1002½［以半分为单位］。

  - id: guantian.2.7
    kind: constant
    folio: 077-4a
    title: Ke divisor
    text: <刻法>：一千{三|二|ke-divisor}百三。
    en: 1203 [tenths of a part].
    zh: 1203［以十分之一分为单位］。
    apparatus:
      ke-divisor:
        kind: number
        certainty: certain
        evidence: A day is 100 ke and 120,300 tenths of a part, so a ke is 1203 of them. WYG 077-4a shares the error.

  - id: guantian.2.8
    kind: constant
    folio: 077-4a
    title: Seconds denominator
    text: <{秒母|all-the-above}>：三十六。
    en: 36 [seconds to the part].
    zh: 秒以 36 为分母。
    apparatus:
      all-the-above:
        kind: variant
        certainty: open
        other: 以上秒母
        evidence: The Siku editors would add 以上, “for all the above”, as in the other chapters (WYG 077-29a). The sense is the same.

  - id: guantian.2.9
    kind: procedure
    folio: 077-4a
    title: Finding the seventy-two pentads
    text: <推七十二候>：各因中節大、小餘命之，為初候； // 以候策加之，為次候； // 又加之，為末候。
    en: Take the major and minor remainders of each mid term or sectional term and name the day; this is the first pentad. // Add the pentad interval for the second pentad, // and add it again for the last pentad.
    zh: 分别用各中气、节气的大余、小余数出干支，就是初候； // 加上候策，是次候； // 再加一次，是末候。
    note: |-
      Each pentad is named for a sign of the season: spring opens with “the east wind melts the ice”. This treatise leaves the names out, but [[shoushi.1.33|the Shoushi lists them]]. Some earlier systems had another order, but the Mingtian of 1064 already opens spring with that sign (WYG 074-13a to 13b).

  - id: guantian.2.10
    kind: procedure
    folio: 077-4a
    title: Finding the sixty-four hexagrams
    text: <求六十四卦>：各因中氣大、小餘命之，為初卦用事日； // 以卦策加之，為中卦用事日； // 又加之，得終卦用事日。 // 以土王策加諸侯內卦，得十有二節之初外卦用事日； // 又加之，得大夫卦用事日； // 復以卦策加之，得卿卦用事日。
    en: Take the major and minor remainders of each mid term and name the day; on it the first hexagram takes charge. // Add the hexagram interval for the day when the middle hexagram takes charge, // and add it again for the last hexagram. [This is the marquis's.] // Add the Earth interval to [the start of] the marquis's inner hexagram for the day when the outer hexagram takes charge, at the start of one of the twelve sectional terms. // Add the Earth interval again for the grandee's hexagram, // and then add the hexagram interval once more for the minister's hexagram.
    zh: 分别用各中气的大余、小余数出干支，就是初卦用事之日； // 加上卦策，是中卦用事之日； // 再加一次，得终卦用事之日。［终卦即诸侯卦。］ // 在诸侯卦的内卦［用事之日］上加土王策，得外卦用事之日，正当十二个节气各自的开始； // 再加一次，得大夫卦用事之日； // 又加上卦策，得卿卦用事之日。
    note: |
      Four of the 64 hexagrams stand for the solstices and equinoxes and take no turn. The other sixty go five to each twelfth of the year. The third of the five straddles the sectional term, and so is split into an inner and an outer half.

  - id: guantian.2.11
    kind: procedure
    folio: 077-4b
    title: Finding when the five agents take charge
    text: <推五行用事>：各因四立之節大、小餘命之， // 即春木、夏火、秋金、冬水首用事日； // 以土王策減四季中氣大、小餘， // 命甲子，算外，為其月土始用事日。
    en: Take the major and minor remainders of the four terms that start the seasons, and name the days. // On these Wood first takes charge in spring, Fire in summer, Metal in autumn and Water in winter. // Take the Earth interval from the major and minor remainders of the mid term in each season's last month, // and count the major remainder off from *jiazi*, counting exclusively; this is the day in that month when Earth first takes charge.
    zh: 分别用立春、立夏、立秋、立冬的大余、小余数出干支， // 就是春木、夏火、秋金、冬水开始用事之日； // 从四个季月中气的大余、小余中减去土王策， // 从甲子数起，不计起算之日，就是该月土开始用事之日。
    note: |
      Five agents must share four seasons. Earth takes the end of each season, one term and one Earth interval, or about 18¼ days. That leaves every agent exactly a fifth of the year.

  - id: guantian.2.12
    kind: procedure
    folio: 077-4b
    title: Finding a mid term's distance from the mean new moon
    text: <求中氣去經朔>：置天正冬至閏餘，以月閏累加之， // 滿統法約之為日，不盡為餘， // 即各得每月中氣去經朔日及餘秒。 // (其閏{余|餘}滿閏限者，為月內有閏也； // 仍定其朔內無中氣者為閏月。)
    en: Set down the intercalary remainder at the opening winter solstice, and add the monthly intercalation repeatedly. // Divide each sum by the day divisor to make days; what is left is the remainder. // This gives the days, remainder and seconds by which each month's mid term follows its mean new moon. // (When the intercalary remainder reaches the intercalation limit, an intercalation falls due in that month; // but the leap month is still fixed as the one that holds no mid term.)
    zh: 列出天正冬至的闰余，逐次加上月闰， // 除以统法得日数，除不尽的为余， // 便依次得到每月中气距经朔的日数及余、秒。 // （闰余达到闰限时，这个月就该有闰； // 但仍要以两朔之间没有中气的那个月为闰月。）
    note: |
      Mid terms are farther apart than new moons, so each falls about 0.9 day later in its month than the one before. After 32 or 33 months one slips past the end of its month altogether, and the month left without a mid term is the leap month. The mean motions give only a warning: true new moons decide. The text does not say to cast out a whole month once the leap month has passed; the calculator does so.

  - id: guantian.2.13
    kind: procedure
    folio: 077-5a
    title: Finding the distances of hexagrams and pentads from the mean new moon
    text: <求卦候去經朔>：以卦、候策累加減中氣{，||comma}去經朔日及餘， // (中氣前，減；中氣後，加。) // 即各得卦、候去經朔日及餘秒。
    en: Repeatedly add the hexagram or pentad interval to, or subtract it from, the days and remainder of the mid term's distance from the mean new moon. // (Before the mid term, subtract; after it, add.) // This gives the days, remainder and seconds by which each hexagram or pentad follows the mean new moon.
    zh: 在中气距经朔的日数及余上，逐次加减卦策或候策， // （在中气之前的用减，在中气之后的用加。） // 便依次得到各卦、各候距经朔的日数及余、秒。
    apparatus:
      comma:
        kind: punctuation
        certainty: certain
        evidence: The comma splits 中氣去經朔, the name of the quantity that the rule before has found.

  - id: guantian.2.14
    kind: procedure
    folio: 077-5a
    title: Finding the time of day
    text: <求發斂加時>：倍所求小餘，以辰法除之為辰數， // 不滿，五因之，滿刻法為刻，不滿為餘。 // 其辰數命子正，算外，即各得所求加時辰、刻及分。
    en: Double the minor remainder in question, and divide it by the double-hour divisor to make the double-hour count. // Multiply what falls short by five, and divide that by the ke divisor to make ke; what falls short is the remainder. // Count the double hours off from the middle of *zi*, counting exclusively, to get the double hour, ke and parts of the time sought.
    zh: 把所求的小余加倍，除以辰法，得辰数； // 余数乘以 5，除以刻法，得刻数，不足一刻的为余。 // 辰数从子正数起，不计起算之辰，就得到所求时刻的辰、刻和分。
    note: |
      A day has 12 double hours and also 100 *ke*, so a double hour is 8⅓ ke. Midnight is the middle of the double hour 子, and the count runs from the middle of one double hour to the middle of the next.

      Elsewhere on this site a time is written as 寅正二刻: the double hour, its first half 初 or second half 正, and the whole ke into that half.
