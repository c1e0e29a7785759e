chinese: 步日躔
title: The Sun
juan: 77
case: {date: 1094-02-14}
diagram: sun.unequal_speed
intro: |
  The mean Sun moves one *du* a day, so the sky is a circuit of about 365¼ du. A du, like a day, may be cut into 12030 parts, but places are usually given in *decimal* parts, 100 to the du, each of 100 seconds. The true Sun is faster in winter and slower in summer. From the winter solstice to the summer one it is ahead of the mean Sun, in *excess* 盈; for the other half of the year it is behind, in *deficit* 縮. Each half has a *first stretch*, in which the gap grows, and a *last stretch*, in which it shrinks.

  The first rules deal with this inequality. They build [[guantian.3.7|a daily table]] of it, both as a distance and as the time by which it shifts a new moon. For any phase of the Moon they then find [[guantian.3.8|its place in that table]] and read off [[guantian.3.9|the correction]], which goes to the chapters on the Moon and on eclipses.

  The rest of the chapter says where the Sun stands among the 28 *lodges*. These were measured along the equator, while the Sun travels the ecliptic. The rules find [[guantian.3.13|the solstice on the equator]], carry [[guantian.3.17|the lodges]] over to the ecliptic, and carry [[guantian.3.20|the solstice]] after them. From there they follow [[guantian.3.22|the Sun day by day]]. Every place of the Moon and the planets is counted from the same solstice, through the same lodges.
script:
  - {transmitted: 余, edited: 餘, evidence: "A slip in converting from simplified script; WYG 077-5b, 077-8a and 077-9a have 餘."}
  - {transmitted: 鬥, edited: 斗, evidence: "A slip in converting from simplified script; WYG 077-7a, 077-9a and 077-11b have 斗."}
  - {transmitted: 准, edited: 準, evidence: "A slip in converting from simplified script; WYG 077-10b has 凖, a form of 準."}
  - {transmitted: 醜, edited: 丑, evidence: A slip in converting from simplified script; WYG 077-11b has 丑.}
passages:
  - id: guantian.3.1
    kind: constant
    folio: 077-5a
    title: Circuit parts
    text: <周天分>：四百三十九萬四千三十四、{秒|sky-seconds}五十七。
    en: 4,394,034 [parts], 57 seconds.
    zh: 4394034［分］，秒 57。
    note: The round of the sky, in parts of which 12030 make a du. In this chapter a second is a hundredth of a part.
    apparatus:
      sky-seconds:
        kind: omission
        certainty: certain
        other: 秒母一百
        evidence: The chapter nowhere states the denominator of its seconds. It must be 100, since 3084.57 parts are 0.2564 du, the "quarter and 64 seconds" that [[guantian.3.11|the list of lodges]] gives to Void. With the 36 of the first chapter, 57 seconds would be more than a part.

  - id: guantian.3.2
    kind: constant
    folio: 077-5a
    title: Circuit in du
    text: <周天度>：三百六十五、餘三千八十四、秒五十七。
    en: 365 du, remainder 3084, 57 seconds.
    zh: 365 度，余 3084，秒 57。

  - id: guantian.3.3
    kind: constant
    folio: 077-5b
    title: Precession
    text: <歲差>：一百五十四、秒五十七。
    en: 154 [parts], 57 seconds.
    zh: ［每年］154［分］，秒 57。
    note: The circuit parts less the year circuit. The solstice slips west by this much each year, or one du in about 78 years.

  - id: guantian.3.4
    kind: constant
    folio: 077-5b
    title: Solstice interval
    text: <二至限日>：一百八十二、餘七千四百八十。
    en: 182 days, remainder 7480.
    zh: 182 日，余 7480。

  - id: guantian.3.5
    kind: constant
    folio: 077-5b
    title: First stretch of excess, after the winter solstice, and last stretch of deficit, after the summer solstice
    text: <冬至後盈初夏至後縮末限日>：八十八、{余|餘}一萬九百五十八。
    en: 88 days, remainder 10,958.
    zh: 88 日，余 10958。
    note: The time in which the Sun covers the quadrant on either side of the winter solstice. It is a quarter of the year less 2.4 days.

  - id: guantian.3.6
    kind: constant
    folio: 077-5b
    title: First stretch of deficit, after the summer solstice, and last stretch of excess, after the winter solstice
    text: <夏至後縮初冬至後盈末限日>：九十三、餘八千五百五十二。
    en: 93 days, remainder 8552.
    zh: 93 日，余 8552。
    note: The time in which the Sun covers the quadrant on either side of the summer solstice. It is a quarter of the year and 2.4 days.

  - id: guantian.3.7
    kind: procedure
    folio: 077-5b
    title: Finding each day's inequality
    text: |-
      <求每日盈縮分>：置入二至後全日，各在初限已下為初限； // 已上，用減二至限，餘為末限。 // 列初、末限日及分於上， // 倍初、末限日及約分於下， // 相減相乘。 // 求盈縮分者，在盈初、縮末，以三千二百九十四除之{。|；|two-divisors} // 在盈末、縮初，以三千六百五十九除之， // 皆為度，不滿，退除為分秒。 // 求朏朒積者，各{退|進|solar-correction-shift}二位， // 在盈初縮末，以三百六十六而一； // 在盈末縮初，以四百七而一，各得所求。 // 以盈縮相減，餘為升降分； // (盈初縮末為升，縮初盈末為降。)
      以朏朒積相減，餘為損益率。 // (在初為益，在末為損。)
    en: |-
      Set down the whole days after either solstice. If they fall within its first stretch [88.91 days or less in winter, 93.71 or less in summer], they are themselves the argument. // If they are more, take them from the solstice interval, and the rest is the argument in the last stretch. // Lay out the argument, in days and parts, above, // and below it twice [the full length of] its stretch, in days and decimal parts. // Take the upper from the lower, and multiply the rest by the upper.

      For the inequality parts, divide this product by 3294 in the first stretch of excess and the last of deficit, // and by 3659 in the last stretch of excess and the first of deficit. // Either way this gives du; continue the division for the parts and seconds. // For the accumulated time correction, shift the product up two places [multiplying it by 100]. // Divide it by 366 in the first stretch of excess and the last of deficit, // and by 407 in the last stretch of excess and the first of deficit. Each gives what was sought. // The difference between [one day's] inequality [and the next] is the rise and fall. // (It is a rise in the first stretch of excess and the last of deficit, and a fall in the first stretch of deficit and the last of excess.)

      The difference between [one day's] accumulated time correction [and the next] is the rate of change. // (It is an increase in a first stretch and a decrease in a last.)
    zh: |-
      列出冬至或夏至以后的整日数，不超过该至的初限［冬至后 88.91 日，夏至后 93.71 日］，就在初限； // 超过的，用二至限减去它，所余在末限。 // 把所入初限或末限的日数及分放在上位， // 把该限［全长］的日数及约分加倍放在下位， // 两数相减，再用差乘上位。

      求盈缩分时，在盈初、缩末除以 3294， // 在盈末、缩初除以 3659， // 商都是度，不足一度的继续除，得分、秒。 // 求朏朒积时，把乘积都进二位［即乘以 100］， // 在盈初、缩末除以 366， // 在盈末、缩初除以 407，就各得所求。 // ［相邻两日的］盈缩分相减，差是升降分； // （在盈初、缩末为升，在缩初、盈末为降。）

      ［相邻两日的］朏朒积相减，差是损益率。 // （在初限为益，在末限为损。）
    note: |
      The treatise prints no solar table, only this recipe for one. The argument $x$ counts on from the solstice in a first stretch, and back from the coming solstice in a last. With $L$ the length of the stretch, 88.91 days around the winter solstice and 93.71 around the summer one, the inequality in du is

          winter: x(2L − x) / 3294
          summer: x(2L − x) / 3659

      Each parabola peaks at the true equinox, and the two divisors are chosen so that both peaks are 2.40 du.

      The time correction is the time that the Moon needs to make up that distance. At 13.37 du a day it takes 900 parts over a du, and 3294 ÷ 900 and 3659 ÷ 900 are the 3.66 and 4.07 of the rule. A Sun in excess must be caught up, so the new moon comes *late* 朒; a Sun in deficit makes it *early* 朏. The text does not say where to stop dividing the time correction; the edition keeps hundredths of a part.
    figure: sun.guantian_inequality
    apparatus:
      solar-correction-shift:
        kind: character
        certainty: certain
        evidence: The Moon needs 2160 parts to cover 2.40 du, and 88.91² × 100 ÷ 366 is 2160. Shifted down, the correction never reaches a quarter of a part, and the months go wrong. WYG 077-6a shares the error; the Daizhige transcription has 進, perhaps by a modern correction.
      two-divisors:
        kind: punctuation
        certainty: certain
        evidence: 皆為度, “either way this gives du”, closes both cases. The full stop cuts off the first.

  - id: guantian.3.8
    kind: procedure
    folio: 077-6a
    title: Finding the entry of the mean phases into the stretches of excess and deficit
    text: <求經朔弦望入盈縮限>：置天正閏日及餘，減縮末限日及餘， // 為天正十一月經朔入縮末限日及餘； // 以弦策累加之，滿盈縮限日去之， // 即各得弦望及次朔入盈縮限日及餘秒。
    en: Set down the opening intercalary days and remainder, and take them from the days and remainder of the last stretch of deficit. // This gives the days and remainder by which the mean new moon of the opening eleventh month has entered the last stretch of deficit. // Add the quarter interval repeatedly, casting out the days of each stretch of excess or deficit as it is filled, // to get the days, remainder and seconds by which the quarters, full moons and following new moons have entered their stretches.
    zh: 列出天正闰余的日数和余数，用缩末限的日数和余数减去它， // 得天正十一月经朔进入缩末限的日数和余数； // 逐次加上弦策，每满一个盈缩限的日数就减去， // 便依次得到弦、望及以后各朔进入盈缩限的日数和余、秒。
    note: |
      The opening new moon comes before the solstice by the intercalary remainder, so it always lies near the end of the last stretch of deficit. The stretches then follow in the order 盈初, 盈末, 縮初, 縮末.

      This rule counts from the start of every stretch, whereas [[guantian.3.7|the parabola]] counts a last stretch back from the coming solstice.

  - id: guantian.3.9
    kind: procedure
    folio: 077-6b
    title: Finding the true time correction of the mean phases
    text: <求經朔弦望朏朒定數>：各置所入盈縮限日小餘， // 以其日下損益率乘之，如統法而一， // 所得，損益其下朏朒積為定數。
    en: For each phase, set down the minor remainder of the day that it has entered in its stretch of excess or deficit. // Multiply it by the rate of change under that day [in the daily table], and divide the product by the day divisor. // Increase or decrease the accumulated time correction under that day by the result, to make the true time correction.
    zh: 分别列出所入盈缩限那一日的小余， // 乘以［逐日表中］该日下所列的损益率，除以统法， // 用所得的数增减该日下所列的朏朒积，就是朏朒定数。
    note: A straight line between two rows of the daily table. The rows stand at whole days from a solstice, so the edition first restates an entry into a last stretch as days after the solstice.

  - id: guantian.3.10
    kind: procedure
    folio: 077-6b
    title: Finding the true terms
    text: <求定氣>：冬夏二至以常氣為定氣。 // 自後，以其氣限日下盈縮分{盈加縮減|盈減縮加|true-term-sign}常氣約餘， // 即為所求之氣定日及分秒。
    en: At the winter and summer solstices, the mean term is the true term. // After them, take the inequality parts under the term's day in its stretch, and apply them to the mean term and its decimal remainder, subtracting an excess and adding a deficit. // This gives the true day, parts and seconds of the term sought.
    zh: 冬至、夏至就以常气为定气。 // 此后各气，取该气所入限日下的盈缩分，盈则从常气的日数及约余中减去，缩则加上， // 就是所求之气的定日和分、秒。
    note: The Sun moves about a du a day, so du of inequality are simply read as days. The true spring equinox comes 2.4 days before the mean one, and the autumn equinox 2.4 days after. The almanac's terms and leap months went by the mean terms, so this rule does not touch them.
    apparatus:
      true-term-sign:
        kind: character
        certainty: likely
        evidence: A Sun that is ahead reaches a place early, and only so does the spring equinox fall at the end of the first stretch, 88.91 days after the solstice. The Chongtian and Mingtian systems both subtract the excess in the same rule (WYG 072-4a and 074-24a). WYG 077-7a agrees with the base text.

  - id: guantian.3.11
    kind: table
    folio: 077-7a
    title: Equatorial lodge widths
    text: |-
      <赤道{宿|lodge-heading}度>
      {鬥|斗}：二十六　牛：八　女：十二　虛：十少(秒六十四)　危：十七　室：十六　壁：九
      北方七宿九十八度少、秒六十四。
      奎：十六　婁：十二　胃：十四　昴：十一　畢：十七　觜：一　參：十
      西方七宿八十一度。
      井：三十三　鬼：三　柳：十五　星：七　張：十八　翼：十八　軫：十七
      南方七宿一百一十一度。
      角：十二　亢：九　氐：十五{。||root-stop}　房：五　心：五　尾：十八　箕：十一
      東方七宿七十五度。
    en: |-
      Dipper 26, Ox 8, Maid 12, Void 10¼ (and 64 seconds), Rooftop 17, House 16, Wall 9. The seven northern lodges: 98¼ du and 64 seconds.

      Stride 16, Bond 12, Stomach 14, Mane 11, Net 17, Beak 1, Triad 10. The seven western lodges: 81 du.

      Well 33, Ghost 3, Willow 15, Star 7, Spread 18, Wings 18, Axletree 17. The seven southern lodges: 111 du.

      Horn 12, Neck 9, Root 15, Chamber 5, Heart 5, Tail 18, Basket 11. The seven eastern lodges: 75 du.
    zh: |-
      斗 26 度，牛 8 度，女 12 度，虚 10¼ 度（又 64 秒），危 17 度，室 16 度，壁 9 度。北方七宿共 98¼ 度又 64 秒。

      奎 16 度，娄 12 度，胃 14 度，昴 11 度，毕 17 度，觜 1 度，参 10 度。西方七宿共 81 度。

      井 33 度，鬼 3 度，柳 15 度，星 7 度，张 18 度，翼 18 度，轸 17 度。南方七宿共 111 度。

      角 12 度，亢 9 度，氐 15 度，房 5 度，心 5 度，尾 18 度，箕 11 度。东方七宿共 75 度。
    note: Each width runs from the lodge's determining star to that of the next. All are whole du, and Void takes the odd fraction of the circuit. Here a second is a ten-thousandth of a du.
    provenance: The base text, whose figures agree with WYG 077-7a to 7b. Every sum is right.
    apparatus:
      lodge-heading:
        kind: modern
        certainty: certain
        other: 入
        evidence: WYG 077-7a has 入. A note in the Daizhige transcription shows that modern editors changed it, to the heading that such lists usually have.
      root-stop:
        kind: punctuation
        certainty: certain
        evidence: A stray full stop, within a list that has no others.

  - id: guantian.3.12
    kind: prose
    folio: 077-7b
    title: On the equatorial lodges
    text: <+赤道宿度說>前皆赤道宿度，{與古不同|four-lodges}。 // 自《大衍曆》依渾儀測為定{，用|用，|fixed-for-use} // 紘帶天中，儀極攸憑，以格黃道。
    en: All the above are the widths of the lodges on the equator, and they differ from the ancient ones. // They have been in use since the Dayan system fixed them by measurement with the armillary sphere. // [The equator] is a belt around the middle of the sky; the instrument and the pole depend on it, and the ecliptic is gauged against it.
    zh: 以上都是赤道上的宿度，与古代的不同。 // 从《大衍历》起，依据浑仪的实测确定下来，加以采用。 // ［赤道］像一条带子束在天的正中，仪器和天极都以它为凭，并用它来度量黄道。
    note: Only four widths differ from the ancient ones, those of Net, Beak, Triad and Ghost (WYG 074-8b). The Dayan system was Yixing's, of 728 (WYG Yuan shi 053-34b), so its measurements were more than three and a half centuries old. A survey with a new instrument around 1050 had found other widths for fourteen lodges (WYG 074-9a), but the Guantian does not adopt them.
    apparatus:
      four-lodges:
        kind: omission
        certainty: open
        evidence: The Chongtian system has the same sentence, but says this of only four lodges, which it names (WYG 072-5a). The names have been lost or abridged here, and WYG 077-7b lacks them too.
      fixed-for-use:
        kind: punctuation
        certainty: certain
        evidence: 用 closes the clause before, and three phrases of four characters follow. The Chongtian system has 測定為用 before the same three (WYG 072-5a).

  - id: guantian.3.13
    kind: procedure
    folio: 077-8a
    title: Finding the Sun's equatorial place at the opening winter solstice
    text: <推天正冬至加時赤道日度>：以歲差乘所求積年，滿周天分去之， // 不盡，用減周天分，餘以統法除之為度，不滿為餘。 // 命起赤道虛宿四度外去之，至不滿宿， // 即為所求年天正冬至加時赤道日度及餘秒。
    en: Multiply the accumulated years of the year sought by the precession, and cast out the circuit parts. // Take what is left from the circuit parts, and divide the rest by the day divisor to make du; what falls short is a remainder. // Count these du off along the equator from the point 4 du into Void, casting out the lodges until what is left does not fill one. // This is the Sun's equatorial place, with remainder and seconds, at the time of the winter solstice that opens the year sought.
    zh: 用岁差乘所求年的积年，满周天分就减去， // 再用周天分减去剩下的数，所余除以统法，商为度，不足一度的为余。 // 从赤道虚宿 4 度之外数起，逐宿减去，直到不满一宿， // 就是所求年天正冬至时刻太阳的赤道宿度和余、秒。
    note: |
      At the superior epoch the solstice stood 4 du into Void, and it has been slipping west ever since. The lodges are counted eastward, so the slip is taken from a whole circuit.

      For the system's own years the rule gives about 5.4 du into Dipper. The real solstice was some 2.6 du further west, and that error passes into every place that the system names by its lodge.

  - id: guantian.3.14
    kind: procedure
    folio: 077-8a
    title: Finding the Sun's equatorial place at the summer solstice
    text: <求夏至赤道日度>：置天正冬至加時赤道日度， // 以二至限及{余|餘}加之，滿赤道宿次去之， // 即得夏至加時赤道日度及餘秒。 // (因求{後|stray-after}昏後夜半赤道日度者， // 以二至小餘減統法，餘以加二至赤道日度之餘， // 即二至初日昏後夜半赤道日度， // 以每日累加一度，去命如前，各得所求。)
    en: Set down the Sun's equatorial place at the time of the opening winter solstice, // add the solstice interval and its remainder, and cast out the equatorial lodges in order. // This gives the Sun's equatorial place, with remainder and seconds, at the time of the summer solstice. // (To go on and find its equatorial place at the midnight after dusk, // take the minor remainder of either solstice from the day divisor, and add the rest to the remainder of the Sun's equatorial place at that solstice. // This is its equatorial place at the midnight after dusk on the solstice's first day. // Add one du for each day, and cast out and count off [the lodges] as before, to get each place sought.)
    zh: 列出天正冬至时刻太阳的赤道宿度， // 加上二至限及其余数，按赤道宿次逐宿减去， // 就得到夏至时刻太阳的赤道宿度和余、秒。 // （若要接着求昏后夜半太阳的赤道宿度， // 用统法减去冬至或夏至的小余，把所余加到该至赤道日度的余数上， // 就是该至当天昏后夜半的赤道日度； // 以后每日加一度，照前法减去［宿次］并命名，就各得所求。）
    note: The commentary moves the Sun along the equator at an even du a day, with neither the inequality nor the slant of the ecliptic, so its daily places are those of a mean Sun. They serve only to find the stars that culminate at dusk and dawn.
    apparatus:
      stray-after:
        kind: duplication
        certainty: open
        evidence: The first 後 may be a slip, anticipating 昏後; the Mingtian system has 二至 in its place (WYG 074-25b). It may also mean "later". WYG 077-8a has it too, and no number depends on it.

  - id: guantian.3.15
    kind: procedure
    folio: 077-8b
    title: Finding the accumulated equatorial arcs of the 28 lodges
    text: <求二十八宿赤道積度>：置二至加時日躔赤道全度， // 以二至加時赤道日度及約分減之，餘為距後度。 // 以赤道宿次累加之，即得二十{八|twenty-eight}宿赤道積度及分秒。
    en: Set down the whole equatorial width of the lodge in which the Sun stands at the time of either solstice. // Subtract the Sun's equatorial du and decimal parts at that time; the rest is the distance to the next lodge. // Add the equatorial lodges to it one after another, to get the accumulated equatorial arcs of the 28 lodges, with parts and seconds.
    zh: 列出冬至或夏至时刻太阳所在之宿的赤道全度， // 减去该时刻太阳入宿的赤道度数及约分，所余是距后度。 // 依次累加以后各宿的赤道宿度，就得到二十八宿的赤道积度和分、秒。
    note: Each arc reaches from a solstice to the *eastern* end of its lodge. The count starts again at the summer solstice.
    apparatus:
      twenty-eight:
        kind: variant
        certainty: certain
        other: 入
        evidence: WYG 077-8b has 入, a plain error for the like-shaped 八.

  - id: guantian.3.16
    kind: procedure
    folio: 077-8b
    title: Finding the entry of those arcs into the first and last stretches
    text: <求二十八宿赤道積度入初末限>：各置赤道積度及分秒， // 滿象限九十一度三十一分、秒九即去之， // 若在四十五度六十五分、秒五十四半已下為初限； // 已上，用減象限，餘為末限。
    en: Set down each accumulated equatorial arc, with its parts and seconds, // and if it fills the quadrant of 91 du, 31 parts, 9 seconds, cast that out. // If what is left is 45 du, 65 parts, 54½ seconds or less, it is the argument in the first stretch. // If it is more, take it from the quadrant, and the rest is the argument in the last stretch.
    zh: 分别列出赤道积度及分、秒， // 满象限 91 度 31 分 9 秒就减去； // 不超过 45 度 65 分 54½ 秒的在初限； // 超过的，用象限减去它，所余在末限。
    note: In short, the argument is the distance to the nearest solstice or equinox. The quadrant is a quarter of the year, not of the circuit.

  - id: guantian.3.17
    kind: procedure
    folio: 077-9a
    title: Finding the ecliptic widths of the 28 lodges
    text: <求二十八宿黃道度>：各置赤道宿入初、末限度及分，三之，為限分。 // 用減四百，餘以限分乘之，一萬二千而一為度，命曰黃赤道差。 // 至後以減、分後以加赤道宿積度，為黃道積度； // 以前宿黃道積度減之，{余|餘}為二十八宿黃道度及分。 // (其分就近約為太、半、少， // 若二至之宿不足減者，即加二至限，然後減之，餘依術算。)
    en: For each equatorial lodge, set down its argument in the first or last stretch, in du and parts, and triple it to make the stretch parts. // Take these from 400, multiply the rest by the stretch parts, and divide the product by 12,000 to make du. Call this the ecliptic–equator difference. // Subtract it from the lodge's accumulated equatorial arc after a solstice, and add it after an equinox, to make the accumulated ecliptic arc. // Subtract the accumulated ecliptic arc of the lodge before, and the rest is the ecliptic width of each of the 28 lodges, in du and parts. // (Round the parts to the nearest three quarters, half or quarter. // If, in the lodge of a solstice, there is too little to subtract from, add the solstice interval and then subtract. Compute the rest by the rule.)
    zh: 分别列出各赤道宿入初限或末限的度数及分，乘以 3，作为限分。 // 用 400 减去限分，所余再乘限分，除以 12000，得度数，叫作黄赤道差。 // 在冬至、夏至之后从该宿的赤道积度中减去它，在春分、秋分之后则加上它，得黄道积度； // 再减去前一宿的黄道积度，所余就是二十八宿各自的黄道度数及分。 // （分数就近化为太、半、少。 // 如果冬至、夏至所在之宿不够减，就先加上二至限再减，其余照本术计算。）
    note: |
      Near a solstice the ecliptic runs parallel to the equator but nearer the pole, so the same lodge takes up less of it. Near an equinox it runs aslant, and a lodge takes up more. With $x$ the argument,

          difference = 3x(400 − 3x) / 12,000

      This reaches 3 du at mid-quadrant, where the true figure is 2.5.

      Widths rounded one by one need not add up to the circuit, and the text does not say what to do then. The edition leaves Void its odd seconds, and turns the closest roundings the other way until the ring closes.
    figure: sun.reductions

  - id: guantian.3.18
    kind: table
    folio: 077-9a
    title: Ecliptic lodge widths
    text: |-
      <黃道宿度>
      {鬥|斗}：二十三半　牛：七半　女：十一半　虛：十少(秒六十四。)　危：十七太　室：十七少　壁：九太
      北方七宿九十七度半、秒六十四。
      奎：十七太　婁：十二太　胃：十四半　昴：{十一太|十太|mane-width}　畢：十六　觜：一　參：九少
      西方七宿八十二度。
      井：三十　鬼：二太　柳：十四少　星：七　張：十八太　翼：十九半　軫：十八太
      南方七宿一百一十一度。
      角：十三　亢：九半　氐：十五半　房：五　心：四太　尾：十七　箕：十
      東方七宿七十四度太。
    en: |-
      Dipper 23½, Ox 7½, Maid 11½, Void 10¼ (and 64 seconds), Rooftop 17¾, House 17¼, Wall 9¾. The seven northern lodges: 97½ du and 64 seconds.

      Stride 17¾, Bond 12¾, Stomach 14½, Mane 10¾, Net 16, Beak 1, Triad 9¼. The seven western lodges: 82 du.

      Well 30, Ghost 2¾, Willow 14¼, Star 7, Spread 18¾, Wings 19½, Axletree 18¾. The seven southern lodges: 111 du.

      Horn 13, Neck 9½, Root 15½, Chamber 5, Heart 4¾, Tail 17, Basket 10. The seven eastern lodges: 74¾ du.
    zh: |-
      斗 23½ 度，牛 7½ 度，女 11½ 度，虚 10¼ 度（又 64 秒），危 17¾ 度，室 17¼ 度，壁 9¾ 度。北方七宿共 97½ 度又 64 秒。

      奎 17¾ 度，娄 12¾ 度，胃 14½ 度，昴 10¾ 度，毕 16 度，觜 1 度，参 9¼ 度。西方七宿共 82 度。

      井 30 度，鬼 2¾ 度，柳 14¼ 度，星 7 度，张 18¾ 度，翼 19½ 度，轸 18¾ 度。南方七宿共 111 度。

      角 13 度，亢 9½ 度，氐 15½ 度，房 5 度，心 4¾ 度，尾 17 度，箕 10 度。东方七宿共 74¾ 度。
    note: The table seems to be inherited. [[guantian.3.17|The Guantian's own rule]] gives other widths for seven lodges, Stride by half a du, while the Mingtian system of 1064, with a different rule, prints these same figures (WYG 074-26b to 27a, where Heart has lost its ¾).
    provenance: The base text, which agrees with WYG 077-9a to 10a, with Mane emended. The equatorial widths are repeated from [[guantian.3.11|the earlier list]].
    apparatus:
      mane-width:
        kind: number
        certainty: certain
        evidence: With 11¾ the western lodges make 83 du, against the stated 82, and the ring overruns the circuit by a du. The rule gives 10¾, and so does the Mingtian's table (WYG 074-26b). WYG 077-9b shares the error, perhaps taken from the equatorial 十一.

  - id: guantian.3.19
    kind: prose
    folio: 077-10a
    title: On the ecliptic lodges
    text: <+黃道宿度說>前黃道宿度，乃依今曆歲差變定。 // 若上考往古，下驗將來， // 當據歲差，每移一度，依曆推變， // 然後可步七曜，知其所在。
    en: The ecliptic lodge widths above were converted and fixed according to the precession of the present system. // To examine the past or verify the future, // go by the precession, and each time it has moved one du, work out the conversion again by the system. // Only then can you compute the seven luminaries [Sun, Moon and five planets] and know where they are.
    zh: 以上黄道宿度，是按照本历的岁差换算确定的。 // 如果往前考察过去，往后验证将来， // 就应当依据岁差，每移动一度，按历法重新推算换算， // 然后才可以推步七曜［日月五星］，知道它们的位置。
    note: The edition uses the printed widths while the solstice is within a du of its place in 1092, that is from 1015 to 1169. For any other year it applies [[guantian.3.17|the rule for the widths]] to that year's solstice.

  - id: guantian.3.20
    kind: procedure
    folio: 077-10a
    title: Finding the Sun's ecliptic place at the opening winter solstice
    text: <求天正冬至加時黃道日度>：置天正冬至加時赤道日度及約分，三之，為限分； // 用減四百，餘以限分乘之，一萬二千而一為度，命曰黃赤道差； // 用減天正冬至加時赤道日度及分， // 即為所求年天正冬至加時黃道日度及分。 // (夏至日度，{准|準}此求之。)
    en: Set down the Sun's equatorial du and decimal parts at the time of the opening winter solstice, and triple them to make the stretch parts. // Take these from 400, multiply the rest by the stretch parts, and divide the product by 12,000 to make du. Call this the ecliptic–equator difference. // Take it from the Sun's equatorial du and parts at the time of the opening winter solstice, // and you have its ecliptic du and parts at the time of the winter solstice that opens the year sought. // (Find the Sun's place at the summer solstice in the same way.)
    zh: 列出天正冬至时刻太阳的赤道度数及约分，乘以 3，作为限分； // 用 400 减去限分，所余再乘限分，除以 12000，得度数，叫作黄赤道差； // 从天正冬至时刻太阳的赤道度数及分中减去它， // 就是所求年天正冬至时刻太阳的黄道度数及分。 // （夏至时太阳的度数，照此法求得。）
    note: The Sun's du into its lodge are also the distance from the solstice back to the start of the lodge, so the rule for an arc beside a solstice applies to them as they stand.

  - id: guantian.3.21
    kind: procedure
    folio: 077-10b
    title: Finding the Sun's ecliptic place at the midnight before dawn on the day of a solstice
    text: <求二至初日晨前夜半黃道日度>：置一萬分，以其日升降分升加降減之， // 以乘二至小餘，如統法而一， // 所得，以減二至加時黃道日度， // 餘為二至初日晨前夜半黃道日度及分。
    en: Set down 10,000 parts, and apply that day's rise and fall, adding a rise and subtracting a fall. // Multiply this by the minor remainder of the solstice, and divide the product by the day divisor. // Take the result from the Sun's ecliptic place at the time of the solstice. // The rest is its ecliptic place, in du and parts, at the midnight before dawn on the solstice's first day.
    zh: 列出 10000 分，用当天的升降分，升则加、降则减， // 再乘冬至或夏至的小余，除以统法； // 从该至时刻太阳的黄道宿度中减去所得的数， // 所余就是该至当天晨前夜半太阳的黄道度数及分。
    note: Ten thousand parts are one du, the Sun's mean motion for a day. The rule takes the Sun back from the solstice to midnight at its true speed.

  - id: guantian.3.22
    kind: procedure
    folio: 077-10b
    title: Finding the Sun's ecliptic place at each midnight before dawn
    text: <求每日晨前夜半黃道日度>：置二至初日晨前夜半黃道日度及分， // 每日加一度，百約其日下升降分，升加降減之， // 滿黃道宿次去之，即各得二至後每日晨前夜半黃道日度及分。
    en: Set down the Sun's ecliptic du and parts at the midnight before dawn on the solstice's first day. // For each day add one du; divide the rise and fall under that day by 100, and add a rise or subtract a fall. // Cast out the ecliptic lodges in order, to get the Sun's ecliptic du and parts at the midnight before dawn on each day after the solstice.
    zh: 列出冬至或夏至当天晨前夜半太阳的黄道度数及分， // 每过一日加一度，再把该日下的升降分除以 100，升则加、降则减， // 按黄道宿次逐宿减去，就得到该至以后每天晨前夜半太阳的黄道度数及分。
    note: Dividing by a hundred turns ten-thousandths of a du into the hundredths in which places are stated. The count begins afresh at each solstice, and since the lodge widths are rounded, the Sun can jump there, by a few hundredths of a du in the system's own years and by a few tenths in distant ones.

  - id: guantian.3.23
    kind: procedure
    folio: 077-11a
    title: Finding the day and time at which the Sun passes into a palace
    text: <求太陽過宮日時刻>：置黃道過宮宿度，以其日晨前夜半黃道宿度及分減之， // 餘以統法乘之，如其太陽行分而一，為加時小餘； // 如發斂求之，即得太陽過宮日、時、刻及分。
    en: Set down the palace's boundary among the ecliptic lodges, and subtract the Sun's ecliptic du and parts at the midnight before dawn on that day. // Multiply the rest by the day divisor, and divide the product by the Sun's daily motion, to make the minor remainder of the time of occurrence. // Convert this by the rule [for the time of day] in the chapter on the seasonal divisions, to get the day, double hour, ke and parts at which the Sun passes into the palace.
    zh: 列出黄道过宫的宿度，减去当天晨前夜半太阳的黄道宿度及分， // 所余乘以统法，除以当天的太阳行分，得加时小余； // 再按发敛［求加时］的方法换算，就得到太阳过宫的日期、时辰、刻和分。
    note: The day meant is the last at whose opening midnight the Sun has not yet crossed the boundary. The remainder is converted by [[guantian.2.14|the rule for the time of day]].

  - id: guantian.3.24
    kind: table
    folio: 077-11a
    title: The passages into the palaces on the ecliptic
    text: |-
      <黃道過宮>(太史局吳澤等補治有此一段，開封進士吳時舉、國學進士程憙、常州百姓張文進本並無之。)
      危宿十五度少，入衛之分，亥。
      奎宿三度半，入魯之分，戌。
      胃宿五度半，入趙之分，酉。
      畢宿十度半，入晉之分，申。
      井宿十二度，入秦之分，未。
      柳宿七度半，入周之分，午。
      張宿十七度少，入楚之分，巳。
      軫宿十二度，入鄭之分，辰。
      氐宿三度少，入宋之分，卯。
      尾宿八度，入燕之分，寅。
      {鬥|斗}宿九度，入吳之分，{醜|丑}。
      女宿六度少，入齊之分，子。
    en: |-
      (The copy repaired by Wu Ze and others of the Astrological Service has this section. The copies of Wu Shiju, a *jinshi* of Kaifeng, of Cheng Xi, a *jinshi* of the Imperial Academy, and of Zhang Wenjin, a commoner of Changzhou, all lack it.)

      At Rooftop 15¼ du [the Sun] enters the allotment of Wey, [the palace] *hai*; at Stride 3½, that of Lu, *xu*; at Stomach 5½, Zhao, *you*; at Net 10½, Jin, *shen*; at Well 12, Qin, *wei*; at Willow 7½, Zhou, *wu*; at Spread 17¼, Chu, *si*; at Axletree 12, Zheng, *chen*; at Root 3¼, Song, *mao*; at Tail 8, Yan, *yin*; at Dipper 9, Wu, *chou*; at Maid 6¼, Qi, *zi*.
    zh: |-
      （太史局吴泽等人补修的本子有这一段，开封进士吴时举、国学进士程憙、常州百姓张文进的本子都没有。）

      ［太阳到］危宿 15¼ 度，进入卫的分野，为亥宫；奎宿 3½ 度，鲁，戌宫；胃宿 5½ 度，赵，酉宫；毕宿 10½ 度，晋，申宫；井宿 12 度，秦，未宫；柳宿 7½ 度，周，午宫；张宿 17¼ 度，楚，巳宫；轸宿 12 度，郑，辰宫；氐宿 3¼ 度，宋，卯宫；尾宿 8 度，燕，寅宫；斗宿 9 度，吴，丑宫；女宿 6¼ 度，齐，子宫。
    note: |
      The twelve palaces are fixed among the stars, and each governs one of the ancient states. On the ecliptic they are unequal, from under 28 du beside the solstices to 33 beside the equinoxes, as equal twelfths of the equator would be. The text gives no rule for moving the boundaries to another age, so the edition keeps them as printed in every year.

      The commentary shows that someone compared four copies, evidently under the Southern Song. Wu Ze headed the Astrological Service about 1166, and was still in it in 1201 (WYG 081-19a and 082-25b). A Wu Shiju computed an eclipse in the early 1170s (WYG 082-7b). He is listed there among men without office, so *jinshi* here probably means a candidate and not a graduate. Since three copies lacked this section, it may be no part of the system as first made.
    provenance: The base text, whose figures agree with WYG 077-11a to 11b.
