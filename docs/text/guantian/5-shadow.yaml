chinese: 步晷漏
title: Shadows and the clepsydra
juan: 77
case: {date: 1094-02-14}
diagram: shadow.gnomon
intro: |
  Two instruments tied the calendar to daily life. The gnomon, an upright post whose noon shadow lengthens and shortens through the year, was the test of the solstice. The clepsydra, or water clock, divided the day into 100 *ke* and the night into five watches. This chapter predicts what both will show on any day at the Yuetai 岳臺, the observing site at Kaifeng.

  It has no tables and no trigonometry. Each curve is a polynomial in the days since a solstice. The first rule [[guantian.5.15|counts those days]] to noon, and the next turns them into [[guantian.5.16|the shadow]]. A second curve, the [[guantian.5.18|waning and waxing]], serves for everything else: scaled one way it is [[guantian.5.19|the Sun's distance from the pole]], and as it stands it is the change in [[guantian.5.21|the time of dawn]].

  From dawn follow the lengths of day and night, the watches, and the stars that stand due south as each watch begins. The last three rules carry shadow and clepsydra to other latitudes. Other chapters come here for sunrise, to decide on which day a month begins and whether an eclipse can be seen.
script:
  - {transmitted: 嶽台, edited: 岳臺, evidence: "A slip in converting from simplified script; WYG 077-23a has the place name as 岳臺."}
  - {transmitted: 嶽臺, edited: 岳臺, evidence: "The same slip; WYG 077-26b."}
  - {transmitted: 岳台, edited: 岳臺, evidence: "The same slip; WYG 077-27a."}
  - {transmitted: 余, edited: 餘, evidence: "A slip in converting from simplified script; WYG 077-24a has 餘."}
  - {transmitted: 泛, edited: 汎, evidence: "The simplified form; WYG 077-23b has 汎, as the base text does in juan 78."}
  - {transmitted: 位元, edited: 位, evidence: "A converter has taken 位 for the computer term “bit”; WYG 077-24b and 077-28a have 位."}
passages:
  - id: guantian.5.1
    kind: constant
    folio: 077-22b
    title: Solstice interval
    text: <二至限>：一百八十二日六十二分。
    en: 182 days, 62 parts [182.62 days].
    zh: 182.62 日。
    note: Half a year. This chapter counts days and du in hundredths, and so rounds [[guantian.3.4|the earlier figure]].

  - id: guantian.5.2
    kind: constant
    folio: 077-22b
    title: Quadrant
    text: <一象>：九十一日三十一分。
    en: 91 days, 31 parts [91.31 days].
    zh: 91.31 日。
    note: A quarter of the year. Read as du, it is also the distance from the pole to the equator.

  - id: guantian.5.3
    kind: constant
    folio: 077-22b
    title: Waning and waxing divisor
    text: <消息法>：九千七百三。
    en: "9703."
    zh: 消息法为 9703。
    note: "Chosen so that a quadrant yields five ke: 700 × 91.31² / 9703 is 601.5 parts, the whole change in dawn from solstice to equinox."

  - id: guantian.5.4
    kind: constant
    folio: 077-22b
    title: Half divisor
    text: <半法>：六千一十五。
    en: 6015 [parts, half a day].
    zh: 半日为 6015 分。

  - id: guantian.5.5
    kind: constant
    folio: 077-22b
    title: Double-hour divisor
    text: <辰法>：{二十五|二千五|shadow-double-hour}。
    en: 2005 [half-parts].
    zh: 一个时辰为 2005，以半分为单位。
    note: A twelfth of the day is 1002½ parts. The rules double a time before they divide it, so the divisor is a whole number; see [[guantian.2.14|the rule for the time of day]].
    apparatus:
      shadow-double-hour:
        kind: number
        certainty: likely
        evidence: The [[guantian.2.5|earlier constant of this name]] is 2005, a sixth of the day divisor, and 十 differs from 千 by one stroke. But WYG 077-22b also has 二十五, and 25 and 12½ are a sound pair, a double hour and its half in thirds of a ke. No rule of the chapter counts in such thirds, and [[guantian.5.24|the rule for sunrise]] sends the reader to the one that uses 2005.

  - id: guantian.5.6
    kind: constant
    folio: 077-23a
    title: Half double-hour divisor
    text: <半辰法>：{一十二半|一千二半|shadow-half-double-hour}。
    en: 1002½ [half-parts].
    zh: 半个时辰为 1002.5，以半分为单位。
    note: No rule of this chapter uses it. It would be added to count from the start of the double hour 子 and not from its middle.
    apparatus:
      shadow-half-double-hour:
        kind: number
        certainty: likely
        evidence: Half of 2005, like [[guantian.2.6|the earlier constant of this name]]. WYG 077-23a also has 一十二半, which stands or falls with the 25 of [[guantian.5.5|the double-hour divisor]].

  - id: guantian.5.7
    kind: constant
    folio: 077-23a
    title: Ke divisor
    text: <刻法>：{一千二百二|一千二百三|shadow-ke-divisor}。
    en: 1203 [tenths of a part].
    zh: 一刻为 1203，以十分之一分为单位。
    apparatus:
      shadow-ke-divisor:
        kind: number
        certainty: certain
        evidence: A tenth of 12030 is 1203. The remainders 401 and 601½ in the constants below are exactly a third and a half of it. WYG 077-23a shares the error; the Daizhige transcription has 三, perhaps by an editor's correction.

  - id: guantian.5.8
    kind: constant
    folio: 077-23a
    title: Ke in a double hour
    text: <辰刻>：八、餘四百一。
    en: 8 [ke], remainder 401.
    zh: 一个时辰为 8 刻，余 401。
    note: A twelfth of 100 ke is 8⅓.

  - id: guantian.5.9
    kind: constant
    folio: 077-23a
    title: Twilight parts
    text: <昏明分>：三百太。
    en: 300¾ [parts].
    zh: 昏明分为 300.75 分。
    note: Dawn precedes sunrise, and dusk follows sunset, by a conventional 2½ ke, or 36 minutes, in every season.

  - id: guantian.5.10
    kind: constant
    folio: 077-23a
    title: Twilight ke
    text: <昏明刻>：二、餘六百一半。
    en: 2 [ke], remainder 601½.
    zh: 2 刻，余 601.5。

  - id: guantian.5.11
    kind: constant
    folio: 077-23a
    title: Standard shadow at the Yuetai at the winter solstice
    text: <冬至{嶽台|岳臺}晷影常數>：一丈二尺八寸五分。
    en: 1 *zhang*, 2 *chi*, 8 *cun*, 5 *fen* [12.85 *chi*].
    zh: 1 丈 2 尺 8 寸 5 分。
    note: The units go by tens. The text does not give the gnomon's height, but the two shadows fit the traditional 8 *chi*.

  - id: guantian.5.12
    kind: constant
    folio: 077-23a
    title: Standard shadow at the Yuetai at the summer solstice
    text: <夏至{嶽台|岳臺}晷影常數>：一尺五寸七分。
    en: 1 *chi*, 5 *cun*, 7 *fen* [1.57 *chi*].
    zh: 1 尺 5 寸 7 分。

  - id: guantian.5.13
    kind: constant
    folio: 077-23a
    title: First stretch after the winter solstice, and last stretch after the summer solstice
    text: <冬至後初限夏至後末限>：四十五日、六十二分。
    en: 45 days, 62 parts [45.62 days].
    zh: 45.62 日。
    note: The winter formula for the shadow holds for this many days on either side of the winter solstice.

  - id: guantian.5.14
    kind: constant
    folio: 077-23a
    title: Last stretch after the winter solstice, and first stretch after the summer solstice
    text: <冬至後末限夏至後初限>：一百三十七日、空分。
    en: 137 days, no parts.
    zh: 137 日整。
    note: The summer formula holds for the other three quarters of the year.

  - id: guantian.5.15
    kind: procedure
    folio: 077-23b
    title: Finding the days since a solstice, for the shadow at the Yuetai
    text: <求{嶽台|岳臺}晷影入二至後日數>：計入二至以來日數，以二至約分減之， // 乃加半日之分五十，即入二至後來午中日數及分。
    en: Count the days since the solstice and subtract the solstice's decimal parts. // Then add 50, the decimal parts in half a day, and you have the days and parts from the solstice to noon.
    zh: 计算从冬至或夏至以来的日数，减去该至的约分， // 再加上半日的分数 50，就是从该至到这天正午的日数及分。
    note: Whole days run from midnight to midnight. Taking away the time of the solstice and adding half a day makes the interval run from the solstice itself to noon. If the solstice falls in the afternoon, the edition counts that day's noon from the solstice before.

  - id: guantian.5.16
    kind: procedure
    folio: 077-23b
    title: Finding the true noon shadow at the Yuetai
    text: |-
      <求{嶽台|岳臺}午中晷影定數>：置入二至後日及分，如初限已下者為初； // 已上，覆減二至限，餘為末。 // 其在冬至後初限、夏至後末限者， // 以入限日{入|及|days-and-parts}分減一千九百三十七半，為{泛|汎}差。 // 仍以入限日及分乘其日盈縮積， // (其盈縮積者，以入盈縮限日及分與二百相減相乘， // {|滿四千一百三十五除之，|shadow-inequality-divisor}為盈縮積也。) // 五因百約，用減{泛|汎}差，為定差； // 乃以入限日及分自相乘，以定差乘之， // 滿一百萬為尺，不滿為寸、分， // 以減冬至{嶽台|岳臺}晷影常數，餘為其日午中晷影定數。
      其在冬至後末限、夏至後初限者， // 以三約入限日及分，減四百八十五少，為{泛|汎}差； // 仍以盈縮差度{減去極度|greatest-inequality}， // {余|餘}者春分後、秋分前，四約，以加{泛|汎}差，為定差。 // 春分前、秋分後，以去二分日數乘之，六百而一，以減{泛|汎}差，為定差。 // 乃以入限日及分自相乘，以定差乘之， // 滿一百萬為尺，不滿為寸分， // 以加夏至{嶽台|岳臺}晷影常數，為其日午中晷影定數。
    en: |-
      Set down the days and parts since the solstice. If they are the length of the first stretch or less [45.62 days after the winter solstice, 137 after the summer], they are in the first stretch [and are the argument]. // If they are more, take them from the solstice interval, and the rest is [the argument] in the last stretch.

      In the first stretch after the winter solstice or the last stretch after the summer solstice, // take the argument from 1937½ to make the provisional difference. // Next multiply the argument by that day's accumulated inequality. // (For the accumulated inequality, take the days in the stretch of excess or deficit [counted from the nearer solstice] from 200, and multiply the rest by those days; // [divide the product by 4135, and read the result in hundredths].) // Multiply the product by five, divide it by a hundred, and take this from the provisional difference to make the true difference. // Then square the argument and multiply it by the true difference. // Each million is a *chi*, and what falls short is *cun* and *fen*. // Take this from the standard shadow at the Yuetai at the winter solstice, and the rest is the day's true noon shadow.

      In the last stretch after the winter solstice or the first stretch after the summer solstice, // divide the argument by three and take the quotient from 485¼ to make the provisional difference. // Next take the inequality from its greatest value [240]. // After the spring equinox and before the autumn equinox, divide the rest by four and add it to the provisional difference to make the true difference. // Before the spring equinox and after the autumn equinox, multiply the rest by the days from the equinox, divide by 600, and take this from the provisional difference to make the true difference. // Then square the argument and multiply it by the true difference. // Each million is a *chi*, and what falls short is *cun* and *fen*. // Add this to the standard shadow at the Yuetai at the summer solstice to make the day's true noon shadow.
    zh: |-
      列出入二至后的日数及分，不超过初限［冬至后 45.62 日，夏至后 137 日］的，在初限［，就是入限日数］； // 超过的，用二至限减去它，所余为末限［的入限日数］。

      在冬至后初限或夏至后末限的， // 用 1937.5 减去入限日数，得泛差。 // 再用入限日数乘当天的盈缩积， // （所谓盈缩积，是用 200 减去入盈缩限的日数［从较近的一至算起］，再与该日数相乘， // ［除以 4135，按百分之一度计数］而得。） // 乘以 5，除以 100，从泛差中减去，得定差。 // 然后把入限日数自乘，再乘定差， // 每满一百万为一尺，不足的为寸、分； // 从岳台冬至晷影常数中减去，所余就是当天正午的晷影定数。

      在冬至后末限或夏至后初限的， // 把入限日数除以 3，从 485.25 中减去，得泛差。 // 再用盈缩差的最大值［240］减去盈缩差， // 所余的数，在春分后、秋分前，除以 4，加到泛差上，得定差； // 在春分前、秋分后，乘以距春分或秋分的日数，除以 600，从泛差中减去，得定差。 // 然后把入限日数自乘，再乘定差， // 每满一百万为一尺，不足的为寸、分； // 加到岳台夏至晷影常数上，就是当天正午的晷影定数。
    note: |
      The shadow is a tangent curve, sharp in winter and flat in summer, so it takes two formulas. With $x$ the days from the formula's solstice, $y$ the days from the nearer solstice, and $s = 100y(200 − y)/4135$:

          winter: 12.85 − x²(1937.5 − x − x s/20) / 10⁶
          summer: 1.57 + x²(485.25 − x/3 + t) / 10⁶

      Here $t$ is $(240 − s)/4$ up to the equinox, and $−(240 − s)(x − 91.31)/600$ beyond it. The quantity $s$ is a rough solar inequality in hundredths of a du, and 240 is its value at the equinox.

      The rule is that of the Huangyou era, forty years earlier. The Song history prints it with the shadow for every day of the year (WYG 076-21b to 45b), and that table settles the readings here, including the 240 that neither text states.
    figure: shadow.guantian_shadow
    apparatus:
      days-and-parts:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 077-23b has 日及分.
      shadow-inequality-divisor:
        kind: omission
        certainty: certain
        evidence: The Huangyou rule has this divisor (WYG 076-22a), and all but a seventh of its table is reproduced when the quotient is taken in hundredths. Without it the shadow grows after the winter solstice, to 42 *chi* at the end of the stretch. WYG 077-24a also lacks it.
      greatest-inequality:
        kind: character
        certainty: likely
        other: 減極度
        evidence: The words look like 去極度, the polar distance, which makes no sense here. The Huangyou rule has 減極數, "take from the greatest value" (WYG 076-22a). They can stand if divided 減去 and 極度, and WYG 077-24a has them too.

  - id: guantian.5.17
    kind: procedure
    folio: 077-24b
    title: Finding the true accumulated days at each noon
    text: <求每日午中定積日>：置其日午中入二至後來日數及分， // 以其日盈縮分盈加縮減之，即每日午中定積日及分。
    en: Set down the days and parts from the solstice to that day's noon. // Add the day's inequality parts if they are an excess, or subtract them if a deficit, and you have the true accumulated days and parts at that noon.
    zh: 列出从二至到当天正午的日数及分， // 用当天的盈缩分盈则加、缩则减，就是每天正午的定积日及分。
    note: The mean Sun moves one du a day, so days and du can be added. The result is called days, but it is the true Sun's longitude from the solstice point.

  - id: guantian.5.18
    kind: procedure
    folio: 077-24b
    title: Finding the true waning and waxing at each noon
    text: <求每日午中消息定數>：置定積日及分，在一象已下自相乘， // 已上，用減二至限，餘亦自相乘， // 七因，進二{位元|位}，以消息法除之，為消息常數； // 副置之，用減六百一半，餘以乘其副，以二千六百七十除之， // 以加常數，為消息定數。 // (冬至後為息，夏至後為消。)
    en: Set down the true accumulated days and parts. If they are a quadrant or less, square them; // if more, take them from the solstice interval and square the rest. // Multiply the square by seven, shift it up two places, and divide it by the waning and waxing divisor to make the mean waning and waxing. // Set down a copy of this figure, take the figure from 601½, multiply the copy by the rest, and divide the product by 2670. // Add the quotient to the mean figure to make the true waning and waxing. // (After the winter solstice it is waxing, and after the summer solstice waning.)
    zh: 列出定积日及分，不超过一象的就自乘； // 超过的，用二至限减去它，所余也自乘。 // 乘以 7，再乘以 100，除以消息法，得消息常数。 // 另置一份副本，用 601.5 减去常数，所余乘副本，除以 2670， // 加到常数上，得消息定数。 // （冬至以后称为息，夏至以后称为消。）
    note: |
      With $x$ the Sun's du from the nearer solstice:

          c = 700x² / 9703
          true figure = c + c(601.5 − c) / 2670

      The parabola $c$ runs from 0 at a solstice to 601.5 at an equinox. The second term vanishes at both ends and swells the middle, which brings the curve close to $601.5 × (1 − cos x)$. The text does not say how far the divisions go; the edition keeps two decimal places.

  - id: guantian.5.19
    kind: procedure
    folio: 077-25a
    title: Finding each day's polar distance on the ecliptic
    text: <求每日黃道去極度>：置其日消息定數，十六乘之， // 滿四百一除之為度，不滿，退除為分， // 春分後加六十七度三十一分， // 秋分後減一百一十五度三十一分， // 即每日午中黃道去極度及分。
    en: Set down the day's true waning and waxing, multiply it by 16, // and divide by 401 to make du; continue the division for the parts. // After the spring equinox add this to 67.31 du, // and after the autumn equinox take it from 115.31 du. // You then have the polar distance of the [Sun's place on the] ecliptic at that noon, in du and parts.
    zh: 列出当天的消息定数，乘以 16， // 除以 401 得度数，不足一度的继续除得分数。 // 春分以后，加到 67.31 度上； // 秋分以后，从 115.31 度中减去， // 就是每天正午［太阳所在］黄道的去极度及分。
    note: 16/401 turns 601.5 parts into 24 du, the obliquity of the ecliptic (23.65°). The two fixed figures are the quadrant less and plus those 24.

  - id: guantian.5.20
    kind: procedure
    folio: 077-25a
    title: Finding the Sun's declination on each day
    text: <求每日太陽去赤道內外度>：置其日黃道去極度及分，與一象度相減， // 餘為太陽去赤道內、外度及分。 // (去極多為日在赤道外，去極少為日在赤道內。)
    en: Set down the day's polar distance, and take the difference between it and the du of a quadrant. // That is the Sun's declination inside or outside the equator, in du and parts. // (If the polar distance is the greater, the Sun is outside the equator; if the less, inside.)
    zh: 列出当天的黄道去极度及分，与一象的度数相减， // 所余就是太阳在赤道内或赤道外的度及分。 // （去极度较大，太阳在赤道外；去极度较小，太阳在赤道内。）
    note: The sky is centred on the north pole, so "inside" is north and "outside" is south.

  - id: guantian.5.21
    kind: procedure
    folio: 077-25b
    title: Finding each day's dawn and dusk, sunrise and sunset, and half day
    text: <求每日晨昏分及日出入分半晝分>{。|：|heading-stop}置其日消息定數，春分後加{二千一百少|二千一百五少|summer-dawn}， // 秋分後減三千三百八少，各為其日晨分； // 用減統法，餘為昏分。 // 以昏明分加晨分，為日出分； // 減昏分，為日入分； // 以日出分減半法，餘為半晝分。
    en: Set down the day's true waning and waxing. After the spring equinox add it to 2105¼, // and after the autumn equinox take it from 3308¼; either way this makes the day's dawn parts. // Take them from the day divisor, and the rest is the dusk parts. // Add the twilight parts to dawn to make the sunrise parts, // and take them from dusk to make the sunset parts. // Take the sunrise parts from the half divisor, and the rest is the half day.
    zh: 列出当天的消息定数，春分以后加到 2105.25 上， // 秋分以后从 3308.25 中减去，各得当天的晨分； // 用统法减去晨分，所余为昏分。 // 晨分加昏明分，得日出分； // 昏分减昏明分，得日入分； // 用半法减去日出分，所余为半昼分。
    note: The day runs from 40 ke at midwinter to 60 at midsummer, and changes in simple proportion to the declination. Sunrise and sunset are symmetrical about noon, so the clock is the sundial's, and no allowance is made for refraction.
    figure: shadow.guantian_day
    apparatus:
      heading-stop:
        kind: punctuation
        certainty: certain
        evidence: These words are the heading, and every other heading ends in a colon.
      summer-dawn:
        kind: number
        certainty: certain
        evidence: The two branches must meet at the equinox, where the waning and waxing is 601½, and 3308¼ − 2 × 601½ is 2105¼, just 17½ ke. As transmitted, dawn jumps by five parts there. WYG 077-25b shares the error.

  - id: guantian.5.22
    kind: procedure
    folio: 077-25b
    title: Finding each day's distance to the meridian
    text: <求每日距中度>：置其日晨分，進位，十四因之， // 以四千六百一十一除之為度，不滿，退除為分，即距子度。 // 用減半周天，餘為距中度； // {|倍距子度，|watch-arc}五而一，為每更差數。
    en: Set down the day's dawn parts, shift them up a place, multiply by 14, // and divide by 4611 to make du; continue the division for the parts. This is the distance to midnight. // Take it from half the circuit, and the rest is the distance to the meridian. // [Double the distance to midnight and] divide by five to make the watch arc.
    zh: 列出当天的晨分，乘以 10，再乘以 14， // 除以 4611 得度数，不足一度的继续除得分数，这就是距子度。 // 用半周天减去它，所余为距中度。 // ［把距子度加倍，］除以 5，得每一更的更差度。
    note: 140/4611 is the circuit of the sky divided by the day divisor, so it turns time into rotation. The distance to midnight is the turn from dusk to midnight, and the distance to the meridian is how far west of the meridian the Sun has gone by dusk.
    apparatus:
      watch-arc:
        kind: omission
        certainty: certain
        evidence: The five watches fill the night, which is twice the distance to midnight. The Chongtian system's rule has the doubling (WYG 072-23a), and so has the commentary on [[guantian.5.26|the culminating stars]]. WYG 077-25b also lacks it.

  - id: guantian.5.23
    kind: procedure
    folio: 077-26a
    title: Finding each day's midnight clepsydra
    text: <求每日夜半定漏>：置晨分，進一位， // 如刻法而一為刻，不滿為刻分，即每日夜半定漏。
    en: Set down the dawn parts, shift them up a place, // and divide by the ke divisor to make ke; what falls short is parts of a ke. This is the day's midnight clepsydra.
    zh: 列出晨分，乘以 10， // 除以刻法得刻数，不足一刻的为刻分，这就是每天的夜半定漏。
    note: The clepsydra's night runs from dusk to dawn, and this is half of it.

  - id: guantian.5.24
    kind: procedure
    folio: 077-26a
    title: Finding the ke of day and night, and the times of sunrise and sunset
    text: <求每日晝夜刻及日出入辰刻>：置夜半定漏，倍之，加五刻，為夜刻。 // 減百刻，為晝刻。 // 以昏明刻加夜半定漏，命子正，算外，得日出辰刻。 // 以晝刻加之，命如前，即日入辰刻。 // (其辰數依發斂術求之。)
    en: Set down the midnight clepsydra, double it, and add five ke to make the night ke. // Take these from 100 ke to make the day ke. // Add the twilight ke to the midnight clepsydra and count the sum off from the middle of *zi*, counting exclusively, to get the time of sunrise. // Add the day ke and count off as before, and you have the time of sunset. // (Find the double hours by the method of the seasonal divisions.)
    zh: 列出夜半定漏，加倍，再加 5 刻，得夜刻； // 用 100 刻减去夜刻，得昼刻。 // 夜半定漏加上昏明刻，从子正数起，不计起点，得日出的辰刻； // 再加上昼刻，照前法数去，就是日入的辰刻。 // （时辰数按发敛术来求。）
    note: The five ke are the two twilights, which count as night here. Times are reckoned by [[guantian.2.14|the usual rule]], from the middle of each double hour, so 卯正後 3 刻 is three ke after 06:00.

  - id: guantian.5.25
    kind: procedure
    folio: 077-26a
    title: Finding the times of the watches and points
    text: <求更點辰刻>：置其日夜半定漏，倍之，二十五而一為籌差； // 半之，進位，為更差。 // 以昏明刻加日入辰刻，即甲夜辰刻； // 以更籌差累加之，滿辰刻及分去之， // 各得每更籌所在辰刻及分。 // (若用司辰漏者，倍夜半定漏，減去待旦十刻， // 餘依術算，即得內中更籌也。)
    en: Set down the day's midnight clepsydra, double it, and divide by 25 to make the tally interval. // Halve that and shift it up a place to make the watch interval. // Add the twilight ke to the time of sunset, and you have the time of the first watch. // Add the watch and tally intervals repeatedly, casting out the ke and parts of a double hour, // to get the double hour, ke and parts of every watch and tally. // (If you use the timekeepers' clepsydra, double the midnight clepsydra, take away the ten ke of waiting for dawn, // and work the rest by the method. This gives the watches and tallies within the palace.)
    zh: 列出当天的夜半定漏，加倍，除以 25，得筹差； // 筹差折半再乘以 10，得更差。 // 日入辰刻加上昏明刻，就是初更的辰刻； // 再逐次加上更差、筹差，满一个时辰的刻数及分就进为一辰， // 便得到每更每筹所在的辰、刻及分。 // （如果使用司辰漏，就把夜半定漏加倍，减去待旦的 10 刻， // 其余照此术计算，得到的就是宫中的更筹。）
    note: The night from dusk to dawn has five watches of five tallies, or points, so they stretch and shrink with the season. In the palace the fifth watch ended ten ke early, nearly two and a half hours before dawn.

  - id: guantian.5.26
    kind: procedure
    folio: 077-26b
    title: Finding the culminating stars at dusk, at dawn and in the five watches
    text: <求每日昏曉中星及五更中星>：置距中度，以其日昏後夜半赤道日度加而命之， // 即得其日昏中星所格宿次，命之曰初更中星。 // 以每更差度加而命之，即乙夜中星。 // 以更差度累加之，去命如前，即五更及曉中星。 // (若依司辰星漏倍距子度，減去待旦三十六度五十二分半， // 餘依術求更點差度， // 即內中昏曉五更{及|final-point}攢點中星也。)
    en: Set down the distance to the meridian, add the Sun's equatorial place at the midnight after that day's dusk, and count off [the lodges]. // This gives the lodge reached by the culminating star at that dusk, which is called the culminating star of the first watch. // Add the watch arc and count off [the lodges], and you have the culminating star of the second watch. // Add the watch arc repeatedly, casting out and counting off as before, and you have the culminating stars of the five watches and of dawn. // (If you follow the timekeepers' star clepsydra, double the distance to midnight, take away the 36.525 du of waiting for dawn, // and from the rest find the arcs of watch and point by the method. // This gives the culminating stars within the palace at dusk and dawn, in the five watches, and at the massed strokes.)
    zh: 列出距中度，加上当天昏后夜半太阳的赤道宿度，［按宿次］数去， // 就得到当天黄昏中星所到的宿次，称为初更中星。 // 加上每更的更差度再数去，就是二更中星。 // 逐次加上更差度，照前法［满宿则］去、依次数去，就得到五更及拂晓的中星。 // （如果依照司辰星漏，就把距子度加倍，减去待旦的 36.525 度， // 其余照此术求更、点的差度， // 得到的就是宫中黄昏、拂晓、五更以及攒点时的中星。）
    note: |
      A "culminating star" is not a particular star but the point of the equator on the meridian, named by its lodge: in modern terms, the sidereal time. With it an observer could set the clepsydra by the sky. The Sun's place comes from [[guantian.3.14|a rule of the solar chapter]], which moves it along the equator at one du a day. The stars are therefore right for a clock that keeps mean time, and differ from those of the sundial's dusk by the equation of time, up to four du or so.

      The 36.525 du are the palace's ten ke, a tenth of a turn. The edition takes the "massed strokes" 攢點 to mark the end of its fifth watch.
    apparatus:
      final-point:
        kind: variant
        certainty: open
        evidence: WYG 077-26b lacks 及. The sense is the same.

  - id: guantian.5.27
    kind: procedure
    folio: 077-26b
    title: Finding the offset days for the nine domains
    text: <求九服距差日>：各於所在立表候之， // 若地在{嶽臺|岳臺}北，測冬至後與{嶽台|岳臺}冬至晷影同者， // 累冬至後至其日，為距差日。 // 若地在{岳台|岳臺}南，測夏至後與{嶽台|岳臺}晷影同者， // 累夏至後至其日，為距差日。
    en: At each place set up a gnomon and watch it. // If the place is north of the Yuetai, find when, after the winter solstice, the shadow is the same as the Yuetai's at the winter solstice; // the count from the solstice to that day is the offset days. // If the place is south of the Yuetai, find when, after the summer solstice, the shadow is the same as the Yuetai's [at the summer solstice]; // the count from the solstice to that day is the offset days.
    zh: 在各地分别立表观测。 // 如果该地在岳台以北，就测出冬至以后影长与岳台冬至晷影相同的那一天， // 从冬至累计到那天的日数，就是距差日。 // 如果该地在岳台以南，就测出夏至以后影长与岳台［夏至］晷影相同的那一天， // 从夏至累计到那天的日数，就是距差日。
    note: The "nine domains" 九服 are the zones of the realm around the capital, and so mean anywhere else. Latitude is expressed as a number of days. It has to be observed, so the example takes the day of the match as given; its 15 days suit a place about 0.9° north of Kaifeng.

  - id: guantian.5.28
    kind: procedure
    folio: 077-27a
    title: Finding the shadow in the nine domains
    text: |-
      <求九服晷影>：若地在{嶽臺|岳臺}北冬至前後者， // 以冬至前後日數減距差日，為餘日。 // 以餘日減一千九百三十七半，為{泛|汎}差。 // 依前術求之，以加{嶽台|岳臺}冬至晷影常數，為其地其日午中晷影定數。 // 冬至前後日多於距差日者，乃減去距差日， // 餘依法求之，即得其地其日午中晷影定數。
      若地在{岳台|岳臺}南夏至前後者， // 以夏至前後日數減距差日，為餘日。 // 乃三約之，以減四百八十五少，為{泛|汎}差。 // 依前術求之，以減{嶽台|岳臺}夏至晷影常數， // 即其地其日午中晷影定數{|；如不及減，即晷在表南也|shadow-to-the-south}。 // 如夏至前後日數多於距差日，乃減去距差日， // 餘依法求之，即得其地其日午中晷影定數{，即晷在表南也||shadow-to-the-south}。
    en: |-
      For a place north of the Yuetai, around the winter solstice, // take the days before or after the solstice from the offset days to make the remaining days. // Take the remaining days from 1937½ to make the provisional difference, // and work by the earlier method. Add the result to the standard shadow at the Yuetai at the winter solstice to make the true noon shadow for that place and day. // If the days before or after the winter solstice are more than the offset days, take the offset days from them // and work the rest by the rule; this gives the true noon shadow for that place and day.

      For a place south of the Yuetai, around the summer solstice, // take the days before or after the solstice from the offset days to make the remaining days. // Divide them by three, take this from 485¼ to make the provisional difference, // and work by the earlier method. Take the result from the standard shadow at the Yuetai at the summer solstice, // and you have the true noon shadow for that place and day; [if it is too great to be taken away,] the shadow lies south of the gnomon. // If the days before or after the summer solstice are more than the offset days, take the offset days from them // and work the rest by the rule; this gives the true noon shadow for that place and day.
    zh: |-
      如果该地在岳台以北，时间在冬至前后， // 就用距差日减去距冬至的日数，得余日。 // 用 1937.5 减去余日，得泛差， // 再照前面的方法推算，把所得加到岳台冬至晷影常数上，就是该地当天正午的晷影定数。 // 如果距冬至的日数多于距差日，就从中减去距差日， // 所余照常法推算，便得该地当天正午的晷影定数。

      如果该地在岳台以南，时间在夏至前后， // 就用距差日减去距夏至的日数，得余日。 // 把余日除以 3，从 485.25 中减去，得泛差， // 再照前面的方法推算，把所得从岳台夏至晷影常数中减去， // 就是该地当天正午的晷影定数；［如果不够减，］影子就在表的南面。 // 如果距夏至的日数多于距差日，就从中减去距差日， // 所余照常法推算，便得该地当天正午的晷影定数。
    note: |
      The rule slides the Yuetai's curve along by the offset days, and fills the gap at the solstice with the same curve turned upside down. It is exact on the day of the match and comes close at both solstices.

      Elsewhere it is poor, and the fault is the method's, which the Chongtian system shares (WYG 072-24a to 25a). A change of latitude is not a shift in time. For the example's place the rule lengthens the equinox shadow by 1.3 *chi*, where the true gain is 0.18.
    apparatus:
      shadow-to-the-south:
        kind: order
        certainty: likely
        evidence: The transmitted text puts the shadow south of the gnomon in the very case in which it must fall north. The Chongtian rule attaches the phrase to a subtraction that fails, under the words 如不及減 (WYG 072-25a). WYG 077-27b agrees with the transmitted text.

  - id: guantian.5.29
    kind: procedure
    folio: 077-27b
    title: Finding the clepsydra's day and night anywhere in the nine domains
    text: <求九服所在晝夜漏刻>：各於所在下水漏，以定二至夜刻， // 乃相減，餘為二至差刻。 // 乃置{嶽台|岳臺}其日消息定數，以其處二至差刻乘之， // 如{嶽台|岳臺}二至差刻二十除之，所得為其地其日消息定數。 // 乃倍消息定數，進{位元|位}，滿刻法約之為刻，不滿為分， // 以加減其處二至夜刻， // (春分後、秋分前，以加夏至夜刻； // 秋分後、春分前，以減冬至夜刻。) // 為其地其日夜刻； // 以減百刻，餘為晝刻。 // (求日出入{差|辰|sunrise-times}刻及五更中星，並依{嶽台|岳臺}法求之。)
    en: At each place run a clepsydra to fix the night ke at the two solstices. // Take one from the other, and the rest is the solstices' difference in ke. // Then set down the Yuetai's true waning and waxing for the day, multiply by the place's difference, // and divide by the Yuetai's difference, 20. The result is the true waning and waxing for that place and day. // Double it, shift it up a place, and divide it by the ke divisor to make ke; what falls short is parts. // Add this to, or take it from, the place's night ke at a solstice // (after the spring equinox and before the autumn equinox, add it to the summer solstice's night; // after the autumn equinox and before the spring equinox, take it from the winter solstice's) // to make the night ke for that place and day. // Take these from 100 ke, and the rest is the day ke. // (For the times of sunrise and sunset, and for the culminating stars of the five watches, follow the methods for the Yuetai.)
    zh: 在各地分别用漏壶测定冬至、夏至的夜刻， // 两者相减，所余为二至差刻。 // 再列出岳台当天的消息定数，乘以该地的二至差刻， // 除以岳台的二至差刻 20，所得就是该地当天的消息定数。 // 把它加倍，乘以 10，除以刻法得刻数，不足一刻的为分， // 用来加减该地二至的夜刻， // （春分后、秋分前，加到夏至夜刻上； // 秋分后、春分前，从冬至夜刻中减去。） // 得该地当天的夜刻； // 用 100 刻减去夜刻，所余为昼刻。 // （求日出入的辰刻以及五更中星，都依照岳台的方法。）
    note: The capital's curve is stretched to fit the two local measurements. This works far better than the rule for the shadow, because at middle latitudes the change in the day is nearly proportional to the declination. The example's 62 and 38 ke suit Beijing.
    apparatus:
      sunrise-times:
        kind: character
        certainty: likely
        evidence: The chapter has no method for a 差刻 of sunrise, but [[guantian.5.24|an earlier rule]] finds its 辰刻. The same gloss has 辰刻 in the Chongtian and Jiyuan systems (WYG 072-25b and 079-20b). WYG 077-28a agrees with the base text.
