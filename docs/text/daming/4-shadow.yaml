chinese: 步晷漏
title: Shadows and the clepsydra
juan: 21
case: {date: 1182-04-08}
diagram: shadow.gnomon
intro: |
  This chapter predicts the noon shadow of the gnomon, the times of sunrise and sunset, the watches of the night, and the stars that stand due south in each watch. The base text lacks it, with the rest of juan 21. Every passage here is therefore a supplement: the figures are those of the Siku *History of the Jin*, and the rules are restated in the edition's words. Doubtful figures are checked against the Gengwu system in the *History of the Yuan*, which took the chapter over almost unchanged.

  It falls into two independent halves. The shadow comes from [[daming.4.4|a pair of formulas]] in [[daming.4.2|the days since a solstice]]. Sunrise comes from [[daming.4.6|a table]], which is [[daming.4.8|filled in day by day]]. Everything else follows from sunrise, even the Sun's declination, which reverses the modern order of cause and effect.

  The figures hold for the *centre of the land* 地中, and fit the latitude of Kaifeng, although the Jin ruled from what is now Beijing. Two rules adapt them to other places. The chapters on the Moon and on eclipses come here for dawn and sunrise.
passages:
  - id: daming.4.1
    kind: supplement
    folio: 021-19b
    title: The constants
    text: <+晷漏諸數>
    en: The chapter opens with these constants. Days and their fractions are decimal, shadows are in *chi*, and times of day are in parts, 5230 to the day.
    zh: 本章开头列出以下常数。日数及其奇零用十进小数，影长以尺计，一日之内的时刻以分计，一日为 5230 分。
    note: The two stretches divide the half year between the winter and the summer formula for the shadow. They and the two shadows are those of the Song's Jiyuan system, which gives them for the Yuetai at Kaifeng (WYG Song shi 079-15a). Twilight is the traditional 2½ *ke*.
    provenance: WYG 021-19b to 20b. The Gengwu system has the same figures (WYG Yuan shi 056-19b to 20b), but for a slip of 3923½ for three quarters of the day. It heads the two shadows 永安, Yong'an, where the Daming has 地中, and so assigns them to a named place; its rules still say 地中.

  - id: daming.4.2
    kind: supplement
    folio: 021-20b
    title: Finding noon's entry into the term, and its mean accumulation
    text: <+求午中入氣中積>
    en: Add half a day to the day sought, and compare this with the moment of the mean term in which that noon falls. The difference is noon's entry into the term. Add the term's mean accumulation, its days since the winter solstice. The sum is noon's mean accumulation, with its parts turned into decimals.
    zh: 所求日加上半日，与这个正午所在恒气的时刻相比，差数就是午中入气。再加上该气的中积，即它距冬至的日数，其和为午中中积，余分化为十进小数。
    provenance: Restated from WYG 021-20b. The edition keeps four decimal places, as the half year does.

  - id: daming.4.3
    kind: supplement
    folio: 021-21a
    title: Finding noon's entry into the first or last stretch after a solstice
    text: <+求二至後午中入初末限>
    en: If noon's mean accumulation is half a year, 182.6218 days, or less, it counts from the winter solstice; if more, take the half year away, and it counts from the summer solstice. The first stretch lasts 62.20 days after the winter solstice, and 120.42 after the summer one. Within it, these days are themselves the argument. Beyond it, in the last stretch, the argument is what they lack of the half year.
    zh: 午中中积不超过中限 182.6218 日的，算作冬至以后；超过的，减去中限，算作夏至以后。初限在冬至后长 62.20 日，在夏至后长 120.42 日。在初限之内，这个日数就是入限日数；超过以后属于末限，入限日数是它比中限短少的日数。
    note: The result is the distance from the solstice whose formula applies. The winter formula reaches 62.20 days to either side, and the summer formula 120.42.
    provenance: Restated from WYG 021-21a.

  - id: daming.4.4
    kind: supplement
    folio: 021-21a
    title: Finding the true noon shadow
    text: <+求午中晷影定數>
    en: |-
      Put the argument into hundredths of a day, and square it.

      Around the winter solstice, the divisor is the sum of three things: the square over 1450, the number 50,308, and half the argument. Divide the square by this to get hundredths of a *chi*, and shorten the winter shadow by so much.

      Around the summer solstice, the divisor is 198,075 and 225 hundredths of the argument. Past half of the summer stretch, 6021 hundredths of a day, it grows a little more: multiply the excess over that half by what the excess lacks of the half, and add one 7700th of the product. The quotient, again in hundredths of a *chi*, lengthens the summer shadow.
    zh: |-
      把入限日数化为百分之一日的分数，再自乘。

      在冬至前后，除数是三项之和：平方数除以 1450，常数 50308，以及入限分的一半。平方数除以这个除数，得到以百分之一尺计的长度，从冬至影长中减去。

      在夏至前后，除数是 198075 加上入限分的百分之二百二十五。入限超过夏至限的一半，即 6021 分时，除数还要略增：用超出半限的部分，乘以它比半限短少的部分，把乘积的七千七百分之一加上。所得的商同样以百分之一尺计，加到夏至影长上。
    note: |
      Where the Guantian [[guantian.5.16|uses polynomials]], this uses ratios of them, which follow a tangent more easily. With $x$ in hundredths of a day, the shadow in hundredths of a *chi* is

          winter: 1283 − x² / (x²/1450 + 50,308 + x/2)
          summer: 156 + x² / (198,075 + 2.25x + e)

      where $e$ is $(x − 6021)(12,042 − x)/7700$ once $x$ passes 6021, and nothing before. The two curves meet where the stretches do, at a shadow of 8 *chi*.
    provenance: Restated from WYG 021-21a and 021-21b, with two figures corrected. WYG has 50,380 and 250, where the Gengwu system has 50,308 and 225 (WYG Yuan shi 056-21a to 21b). The Jiyuan rule, with half of 100,617 and nine quarters, supports the Gengwu (WYG Song shi 079-16a to 16b). That half is 50,308½, and the editors of the Daizhige transcription suggest that 八十 is a slip for 八半. The half would change no shadow by a ten-thousandth of a *chi*.
    figure: shadow.daming_shadow

  - id: daming.4.5
    kind: supplement
    folio: 021-21b
    title: Finding the shadow anywhere in the four quarters
    text: <+求四方所在晷影>
    en: |-
      Measure the two solstice shadows at the place; their difference is the shadow range. Find the range at the centre of the land in the same way.

      Take the day's argument, or if it is more than half its stretch, what it lacks of the whole stretch. Double this and add the argument itself, and read each day of the sum as a hundredth of a *chi*. Around the winter solstice, take three halves of the sum from the centre's range to make a divisor. Around the summer solstice, add three quarters of the sum to that range instead.

      Now find how far the day's shadow at the centre differs from its shadow at the solstice. Scale that change by the place's range over the divisor. With the result, shorten the place's winter shadow or lengthen its summer shadow.
    zh: |-
      在当地测出冬至、夏至的影长，两者之差为二至晷差；地中的二至晷差也照此求得。

      取当天的入限日数，如果已过该限的一半，就改取它比全限短少的日数。把它加倍，再加上入限日数本身，所得的每一日看作百分之一尺。在冬至前后，从地中的二至晷差中减去这个和的二分之三，作为除数；在夏至前后，则把这个和的四分之三加到地中的二至晷差上，作为除数。

      再求出地中当天的影长与该至影长之差，乘以当地的二至晷差，除以除数。用所得去减当地的冬至影长，或者去加当地的夏至影长。
    note: |
      The Jiyuan system simply stretches the centre's curve to fit the local range (WYG Song shi 079-19b). The Daming adds a correction to the divisor, and the correction does not depend on the place. It therefore fails for the centre itself, where it shortens the shadow by up to half a *chi*.

      It is almost exactly right at latitude 40°, where the rule follows the true shadow to within a tenth of a *chi* all year. That suggests it was fitted to the Jin capital, though the text does not say so. The example's shadows are those that the Yuan astronomers measured there, scaled to an 8-*chi* gnomon (WYG Yuan shi 052-4a and 052-4b).
    provenance: Restated from WYG 021-21b to 22b. Past the middle of a stretch WYG subtracts from the half stretch, which cannot be done; the edition follows the Gengwu system's 全限, the whole stretch (WYG Yuan shi 056-22a).

  - id: daming.4.6
    kind: supplement
    folio: 021-22b
    title: Climb and fall, and sunrise, for the 24 terms
    text: <+二十四氣陟降及日出分>
    en: For each mean term the table gives sunrise on its first day, and the whole change in sunrise during the term. Then come the daily change on its first day and on its last, the amount by which the daily change first alters, and the steady alteration in that amount. A negative change is a climb, when the Sun moves north and rises earlier; a positive one is a fall.
    zh: 表中对每个恒气列出初日的日出分，以及日出分在这一气内的总变化；其后是初日和末日的每日变化量、每日变化量最初的增损差，以及增损差逐日固定的加减差。变化量为负的是陟，太阳北升，日出提早；为正的是降。
    note: The third differences are constant, so within each term sunrise follows a cubic. The terms are mean ones, and so the table has the solar inequality built in. That is why the day at the two mean equinoxes is already, or still, longer than the night. The edition gives signs to the figures, where the text has words.
    provenance: |-
      The Daizhige transcription of *History of the Jin* 21. WYG 021-23a to 23b has the first 16 rows, but its transcription runs the two lines of small figures together, so only its sunrises and totals are collated.

      The figures check one another. Each first rate leads to its last, and over a term's 15.22 days the daily changes add up to its total within a fifth of a part, or three seconds of time.
    plot: {x: 0, y: [1], caption: "Sunrise at the start of each term, in parts after midnight. Six o'clock is 1307½."}
    cells: |-
      恒氣 | 增損差 | 加減差 | 陟降率 | 初末率 | 日出分
      冬至 | 增(初九、二十六；末七、九十六) | 減十 | 陟一十、四十 | 初空、五、五十；末一、二十六、四 | 一千五百六十七、九十二
      小寒 | 增(初七、八十九；末六、五十九) | 減十 | 陟二十八、七十三 | 初一、三十六；末二、三十七、三十六 | 一千五百五十七、五十二
      大寒 | 增(初六、五十二；末五、二十二) | 減十 | 陟四十三、五十六 | 初二、四十三；末{三|sunrise-cells}、二十五、一十八 | 一千五百二十八、七十九
      立春 | 增(初五、一十八；末三、八十八) | 減十 | 陟五十五、一十九 | 初三、二十九；末三、九十二、四十二 | 一千四百八十五、{二十三|sunrise-cells}
      雨水 | 增(初三、八十二；末二、五十二) | 減十 | 陟六十三、九十 | 初三、九十五、五十；末四、三十九、八十八 | 一千四百三十、{四|rain-water-sunrise}
      驚蟄 | 增(初二、四十八；末一、三十八) | 減十 | 陟六十九、一十八 | 初四、四十四；末四、六十七、一十六 | 一千三百六十六、一十四
      春分 | 損(初一、三十六；末二、四十) | 加八 | 陟六十四、六十九 | 初四、三十七；末四、一十、六十八 | 一千二百九十六、九十六
      清明 | 損(初二、五十；末三、五十四) | 加八 | 陟五十九、九 | 初四、八、五十；末三、六十六、二十二 | 一千二百三十二、二十七
      穀雨 | 損(初三、六十五；末四、六十九) | 加八 | 陟{五十、八十四|grain-rain-row} | 初三、六十二；末三、三、六十二 | 一千一百七十三、一十八
      立夏 | 損(初四、八十；末五、八十四) | 加八 | 陟三十九、八十六 | 初二、九十八、五十；末二、二十四、二 | {一千一百二十二|start-of-summer-sunrise}、三十四
      小滿 | 損(初五、{九十八|sunrise-cells}；末七、二) | 加八 | 陟二十六、六 | 初二、{一十六|sunrise-cells}；末一、二十五 | 一千八十二、四十八
      芒種 | 損(初七、一十九；末八、二十三) | 加八 | 陟九、三十五 | 初一、一十五；末空、七、六 | 一千五十六、四十二
      夏至 | 增(初八、三十七；末七、三十三) | 減八 | {降|sunrise-cells}九、三十五 | 初空、四、五十；末一、{一十四|sunrise-cells}、四十 | 一千四十七、七
      小暑 | 增(初七、二十；末六、一十六) | 減八 | 降二十六、六 | 初一、二十三；末二、一十六、{五十二|sunrise-cells} | 一千五十六、四十二
      大暑 | 增(初六、空；末四、九十六) | 減八 | 降三十九、八十六 | 初二、二十二、五十；末二、九十九、二十二 | 一千八十二、四十八
      立秋 | 增(初四、八十；末三、七十六) | 減八 | 降五十、八十四 | 初三、三；末三、六十二、九十二 | 一千一百二十二、三十四
      處暑 | 增(初三、六十；末二、五十六) | 減八 | 降五十九、九 | 初三、六十五、五十；末四、八、六十二 | 一千一百七十三、一十八
      白露 | 增(初二、四十；末一、三十六) | 減八 | 降六十四、六十九 | 初四、一十、五十；末四、三十六、八十二 | 一千二百三十二、二十七
      秋分 | 損(初一、六十；末二、六十) | 加十 | 降六十九、一十八 | 初四、六十八；末四、四十四、九十 | 一千二百九十六、九十六
      寒露 | 損(初二、六十二；末三、九十二) | 加十 | 降六十三、九十 | 初四、四十二；末三、九十六、二十二 | 一千三百六十六、一十四
      霜降 | 損(初三、九十八；末五、二十八) | 加十 | 降五十五、一十九 | 初三、九十四；末三、二十九、一十八 | 一千四百三十、四
      立冬 | 損(初五、三十二；末六、六十二) | 加十 | 降四十三、五十六 | 初三、二十七；末二、四十三、四十二 | 一千四百八十五、二十三
      小雪 | 損(初六、六十六；末七、九十六) | 加十 | 降二十八、七十三 | 初二、三十九、五十；末一、三十七、一十六 | 一千五百二十八、七十九
      大雪 | 損(初八、二；末九、三十二) | 加十 | 降一十、四十 | 初一、二十八、五十；末空、七、一十二 | 一千五百五十七、五十二
    apparatus:
      rain-water-sunrise:
        kind: variant
        certainty: certain
        other: 四十
        evidence: WYG 021-23a has 1430.40. The totals on either side, and the matching row 霜降, require 1430.04.
      grain-rain-row:
        kind: variant
        certainty: certain
        evidence: WYG 021-23b repeats the total, 39.86, and the daily rates of the next row. The sunrises require 50.84.
      start-of-summer-sunrise:
        kind: variant
        certainty: certain
        other: 一千一百二十四
        evidence: WYG 021-23b has 1124.34. The next row's sunrise, and the matching row 立秋, require 1122.34.
      sunrise-cells:
        kind: modern
        certainty: certain
        evidence: Corrected by modern editors from the table's sums and the Gengwu system (notes 59 to 65 of the transcription). They report these older readings, most of which can be seen at WYG 021-23a to 23b. 大寒 no 三; 立春 1485.33; 小滿 96, 26; 夏至 陟, 24; 小暑 53.

  - id: daming.4.7
    kind: supplement
    folio: 021-24b
    title: Climb and fall around the equinoxes
    text: <+二分前後陟降率>
    en: The Sun really crosses the equator three days before the mean spring equinox, and three days after the mean autumn equinox. The days between do not follow their terms' series, and have rates of their own. The series of Waking of Insects ends on its day 12, and that of the Autumn Equinox begins only on its day 3.
    zh: 太阳实际上在恒气春分之前三天、恒气秋分之后三天越过赤道。其间的几天不依所在节气的数列，另有各自的陟降率。惊蛰的数列到第 12 日为止，秋分的数列从第 3 日才开始。
    note: The rates in [[daming.4.6|the table of sunrise]] are greatest as the Sun crosses the equator, and drop abruptly on its north side, from 4.67 parts a day to about 4.4. One series cannot span that step, and since the terms are mean ones it falls inside a term.
    provenance: WYG 021-24b. For day 12 it has 4.6714; the series and the Gengwu system give 4.6716. The Gengwu differs on day 14 (4.3890) and on the autumn days 1 and 2 (4.29, 4.59; WYG Yuan shi 056-24b). For day 15 WYG has 1 and the Gengwu 4. The 4.01 printed here is the Daizhige transcription's, whose editors took the 4 from the Gengwu. No result depends on it, since the next term starts afresh.

  - id: daming.4.8
    kind: supplement
    folio: 021-25a
    title: Finding each day's sunrise and sunset, dawn and dusk, and half day
    text: <+求每日日出入晨昏半晝分>
    en: |-
      Start from the sunrise on the first day of the term. For each day that has passed, subtract that day's climb or add its fall. The daily rate begins at the term's first rate and alters each day by the increment, which itself alters by a fixed step.

      The running total is the day's sunrise. Take it from the day divisor for sunset. Half the interval between them is the half day. Dawn comes earlier than sunrise, and dusk later than sunset, by the twilight parts.
    zh: |-
      从该气初日的日出分起算，每过一天，陟就减去、降就加上那天的陟降率。陟降率从该气的初率开始，每天按增损差改变，增损差本身又每天按固定的加减差改变。

      累计的结果就是当天的日出分。用日法减去它，得日入分；两者间隔的一半是半昼分。晨分比日出分早一个昏明分，昏分比日入分晚一个昏明分。
    note: The rule counts whole days from the day on which the term falls, whatever its hour. A term holds 15 or 16 such days, but the table's totals are for 15.22, so sunrise takes a slightly uneven step as each new term begins. The unevenness is a minute at most.
    provenance: Restated from WYG 021-25a.
    figure: shadow.daming_day

  - id: daming.4.9
    kind: supplement
    folio: 021-25a
    title: Finding the times of sunrise and sunset
    text: <+求日出入辰刻>
    en: Take six times the parts of sunrise or of sunset. The double-hour divisor gives whole double hours, and the *ke* divisor turns what is left into *ke*. Count from the middle of *zi*, which is midnight.
    zh: 把日出分或日入分乘以 6，除以辰法得整时辰数，所余除以刻法得刻数。从子正即夜半数起。
    provenance: Restated from WYG 021-25a and 021-25b. It is the rule for [[daming.2.5|the time of day]].

  - id: daming.4.10
    kind: supplement
    folio: 021-25b
    title: Finding the ke of day and night
    text: <+求晝夜刻>
    en: Twelve times the sunrise parts, over the *ke* divisor, is the night in *ke*. The rest of the hundred *ke* is day.
    zh: 日出分乘以 12，除以刻法，就是夜刻；一百刻中其余的是昼刻。
    note: The night is twice the time from midnight to sunrise, and the *ke* divisor counts sixths of a part. Hence twelve.
    provenance: Restated from WYG 021-25b.

  - id: daming.4.11
    kind: supplement
    folio: 021-25b
    title: Finding the watch and point rates
    text: <+求更點率>
    en: A watch is four tenths of the dawn parts, and a point is two tenths of a watch.
    zh: 一更是晨分的十分之四，一点是一更的十分之二。
    note: Five watches of five points fill the night from dusk to dawn, which is twice the dawn parts. On counting rods, tenths cost only a shift of place.
    provenance: Restated from WYG 021-25b.

  - id: daming.4.12
    kind: supplement
    folio: 021-25b
    title: Finding the time of a watch and point
    text: <+求更點所在辰刻>
    en: Multiply the lengths of a watch and of a point by the numbers of each that have passed, and add them to dusk. Then turn the sum into double hours and *ke*, as for sunrise.
    zh: 用已经过去的更数、点数分别乘更率、点率，加到昏分上，再像求日出那样把总数化为辰和刻。
    note: The night belongs to the day on whose evening it begins, and the first point of its first watch begins at dusk.
    provenance: Restated from WYG 021-25b and 021-26a, where the rule is obscure. WYG adds the twilight parts 昏明分 and does not say from what time the result is counted; the Gengwu system adds 更籌刻 (WYG Yuan shi 056-25b). If the count starts from sunset, the twilight brings it to dusk. The edition takes it so, in agreement with [[shoushi.4.13|the Shoushi's plainer rule]].

  - id: daming.4.13
    kind: supplement
    folio: 021-26a
    title: Finding the clepsydra's ke anywhere in the four quarters
    text: <+求四方所在漏刻>
    en: Time the night at either solstice with a clepsydra at the place. Its difference from 50 *ke* is the solstice difference in *ke*. Multiply the day's declination by this and by ten, and divide by 239. The night is 50 *ke* less this while the Sun is inside the equator, and 50 *ke* more while it is outside. The rest of the hundred *ke* is day.
    zh: 在当地用漏壶测出冬至或夏至的夜刻，它与 50 刻之差为至差刻。当天的内外度乘以至差刻，再乘以 10，除以 239。太阳在赤道内时，夜刻是 50 刻减去这个数；在赤道外时，是 50 刻加上这个数。一百刻中其余的是昼刻。
    note: The greatest declination is 23.9 *du*, so the rule is a simple proportion. The example's 62 *ke* is the Yuan astronomers' figure for what had been the Jin capital (WYG Yuan shi 052-40a).
    provenance: Restated from WYG 021-26a, which has 加 ("add") before 239 for the Gengwu system's 如 ("divide by"; WYG Yuan shi 056-26a).

  - id: daming.4.14
    kind: supplement
    folio: 021-26b
    title: Finding the declination
    text: <+求黃道內外度>
    en: Compare sunrise with a quarter of the day. If it is later, the Sun is outside the equator; if earlier, inside. A thousand times the difference, over the declination divisor, is the declination in *du*. A quadrant, less an inside declination or plus an outside one, gives the polar distance.
    zh: 把日出分与日法的四分之一相比：日出较晚，太阳在赤道外；较早，在赤道内。两者之差乘以 1000，除以内外法，就是内外度。象限减去内度或加上外度，得去极度。
    note: At the winter solstice sunrise is 260.42 parts from six o'clock, and the divisor 10,896 makes that 23.9 *du*. "Inside" is north.
    provenance: Restated from WYG 021-26b. The edition carries the division to hundredths, as WYG says.

  - id: daming.4.15
    kind: supplement
    folio: 021-26b
    title: Finding the distance to the meridian and the watch arc
    text: <+求距中度及更差度>
    en: The half divisor, which is half a day, less the dawn parts is the time from noon to dusk. A hundred times this, over the circuit divisor, is the distance to the meridian in *du*. Take it from 183.1284 *du*; four tenths of the rest is the watch arc.
    zh: 半法减去晨分，是从正午到黄昏的时间。把它乘以 100，除以周法，得距中度。用 183.1284 度减去距中度，所余的十分之四就是一更的更差度。
    note: In a day of 5230 parts the sky turns 366.2568 *du*, one more than its circuit. That is one *du* in 14.28 parts, which is the circuit divisor, and 183.1284 *du* from noon to midnight.
    provenance: Restated from WYG 021-26b and 021-27a. The Gengwu system has 183.12835 (WYG Yuan shi 056-26b).

  - id: daming.4.16
    kind: supplement
    folio: 021-27a
    title: Finding the culminating stars at dusk, at dawn and in the five watches
    text: <+求昏明五更中星>
    en: Start from the Sun's place on the equator at noon, and go east by the distance to the meridian. The place reached culminates at dusk, as the first watch begins. Each further watch arc, counted off through the equatorial lodges, gives the place for the next watch, and the fifth gives the place for dawn.
    zh: 从正午太阳的赤道宿度起，向东加上距中度，所到之处就是黄昏即初更开始时的中星。此后每加一个更差度，按赤道宿次数去，就得到下一更的中星；加到第五次，得到天明时的中星。
    note: A "culminating star" is the point of the equator that stands due south, named by its lodge. In modern terms it is the sidereal time.
    provenance: Restated from WYG 021-27a, whose last words are garbled; the Gengwu system has them whole (WYG Yuan shi 056-27a).
