chinese: 步中星
title: Culminating stars
juan: 37
case: {date: 1281-05-01, variant: xing}
intro: |
  This chapter says how long the day is at Dadu, the Yuan capital on the site of Beijing, when each watch of the night begins, and which point of the sky then stands due south. Earlier systems called it "shadows and the clepsydra". The Shoushi drops the noon shadow and names the chapter for its last result, the *culminating stars*.

  Everything comes from one table, [[shoushi.4.7]], which gives the Sun's declination and half the day for each *du* of the ecliptic. Its predecessors fitted curves to these quantities; the Shoushi derived them from the geometry of the sphere, by the method set out in [[shoushi.4.8]].

  [[shoushi.4.9]] and [[shoushi.4.10]] enter the table with the Sun's place on a given day. From dawn follow the day and night in *ke*, the watches and the stars, and the last rule adapts the clepsydra to other places. The chapter on eclipses comes here for sunrise and sunset.

  The Ming bureau kept the days of Nanjing, even at Beijing. Three supplements give [[shoushi.4.17|its table]] and its rules for [[shoushi.4.18|the day]] and [[shoushi.4.19|the stars]], which the variant `datong` follows.
passages:
  - id: shoushi.4.1
    kind: constant
    title: Height of the pole at Dadu
    text: <大都北極出地>：四十度太強。
    en: 40¾ *du* and a little more.
    zh: 40.75 度略多。
    note: The latitude. In degrees 40¾ *du* is 40.2°, and Beijing lies at 39.9°. No rule uses the figure. The table of half days was built on 40.95 *du* (WYG 070-8a).

  - id: shoushi.4.2
    kind: constant
    title: Polar distance at the winter solstice
    text: <冬至去極>：一百一十五度二十一分七十三秒。
    en: 115 *du*, 21 parts, 73 seconds.
    zh: 115 度 21 分 73 秒。

  - id: shoushi.4.3
    kind: constant
    title: Polar distance at the summer solstice
    text: <夏至去極>：六十七度四十一分一十三秒。
    en: 67 *du*, 41 parts, 13 seconds.
    zh: 67 度 41 分 13 秒。
    note: The mean of the two polar distances is the quadrant, 91.3143 *du*. Half their difference is the obliquity of the ecliptic, 23.9030 *du* or 23°33′32″, about a minute and a half of arc above the true value for 1281.

  - id: shoushi.4.4
    kind: constant
    title: Day at the winter solstice, and night at the summer solstice
    text: <冬至晝夏至夜>：三千八百一十五分九十二秒。
    en: 3815 parts, 92 seconds.
    zh: 3815 分 92 秒。
    note: A day has 10,000 parts, so this is a little over 38 *ke*, or 9 hours 9 minutes.

  - id: shoushi.4.5
    kind: constant
    title: Day at the summer solstice, and night at the winter solstice
    text: <夏至晝冬至夜>：六千一百八十四分八秒。
    en: 6184 parts, 8 seconds.
    zh: 6184 分 8 秒。

  - id: shoushi.4.6
    kind: constant
    title: Twilight
    text: <昏明>：二百五十分。
    en: 250 parts.
    zh: 250 分。
    note: The traditional 2½ *ke*, or 36 minutes, from dawn to sunrise and from sunset to dusk.

  - id: shoushi.4.7
    kind: table
    title: Declination, polar distance, and half day and night along the ecliptic
    text: <黃道出入赤道內外去極度及半晝夜分>
    en: The ecliptic's passage inside and outside the equator, its polar distance, and the parts in half the day and half the night.
    zh: 黄道出入赤道内外的度数、去极度，以及半昼分、半夜分。
    note: |
      Each row is a whole *du* from either solstice, and the last is the equinox. One quadrant serves for all four, since winter's day is summer's night. The two columns of differences give the change to the next row.

      The Ming bureau used Nanjing's days instead (WYG 047-16a), and so do Xing's eclipse examples, with a midsummer sunrise of 2068.30 parts (WYG 049-10b). The edition has only Dadu's table, and uses it in every variant, `datong` included.
    provenance: "**Recomputed**, by the method of [[shoushi.4.8]]. It replaces a table that is illegible in the base text, and blank in the transcriptions of WYG 037-12a to 17a and WYG Yuan shi 055-2a to 7a. The first row agrees with the four constants above, and row 44 with Xing's worked example (WYG 070-12a, 15a). Elsewhere the last digits may differ from the print."
    plot: {x: 0, y: [5, 6], caption: "Half the day, from a solstice to the equinox. The lower curve starts from winter and the upper from summer."}

  - id: shoushi.4.8
    kind: supplement
    title: Making the table by the arc-sagitta method
    text: <+弧矢割圓>
    en: |-
      Take a circle of diameter 121.75 *du*, and an arc of the ecliptic counted from the winter solstice. Find the sagitta of the arc, and take it from the radius; call what is left the hypotenuse. The arc, less the square of its sagitta over the diameter, leaves its half chord.

      Scaled by 56.0268 over the radius, the hypotenuse gives its projection on the plane of the equator; scaled by 23.71 over the radius, it gives the Sun's depth below that plane. The root of the summed squares of the projection and the half chord is the radius of the Sun's daily circle. What it lacks of the full radius is a second sagitta. Add the square of this over the diameter to the depth, to get the declination, and add a quadrant for the polar distance.

      The depth, times 19.9614 over 23.71, is the arc by which sunrise is displaced from six o'clock. A whole day answers to three diameters of the daily circle and one *du* for the Sun's own motion. Turn the arc into time in that proportion, and take it from a quarter of a day to get the half day.

      For [[shoushi.2.20|the table of ecliptic and equator]], enlarge the half chord and the projection in the ratio of the full radius to that of the daily circle. The first gives a half chord on the equator; the second, taken from the radius, leaves a sagitta. Add the square of this over the diameter to the half chord, and you have the arc of the equator.
    zh: |-
      取直径为 121.75 度的圆，以及从冬至量起的一段黄道弧。求出这段弧的矢，从半径中减去，所余称为小弦。弧减去矢的平方除以直径之商，得半弧弦。

      小弦乘以 56.0268、除以半径，得它在赤道面上的投影；乘以 23.71、除以半径，得太阳低于赤道面的深度。投影与半弧弦各自平方，相加后开方，得太阳周日圈的半径；它比大圆半径短少的部分是又一个矢。这个矢的平方除以直径，加到深度上，得内外度；再加一个象限，得去极度。

      深度乘以 19.9614、除以 23.71，得日出偏离卯正的弧。一整天相当于周日圈直径的三倍，再加太阳自行的一度。按这个比例把弧化为时间，从四分之一日中减去，得半昼分。

      若要求[[shoushi.2.20|黄赤道率]]，就把半弧弦和投影都乘以大圆半径、除以周日圈半径。前者成为赤道上的半弧弦；从半径中减去后者，得赤道上的矢。矢的平方除以直径，加到半弧弦上，就是赤道积度。
    note: |
      This does the work of spherical trigonometry with similar right triangles and one approximation. For a circle of diameter *d*, an arc *a* measured from the middle of a bow, its half chord *c* and its sagitta ("arrow") *v*:

          c² = v(d − v)
          a ≈ c + v²/d

      The first is exact. The second is exact for a vanishing arc, and for a quadrant if π is 3, which is why the diameter is a third of the circuit. To go from arc to sagitta one must solve a quartic, digit by digit:

          v⁴ + (d² − 2ad)v² − d³v + a²d² = 0

      The half chord is then a sine, and the radius less the sagitta a cosine. The declinations so found stay within a quarter of a *du* of the exact ones for the same obliquity.
    provenance: The treatise gives only the table. The method and its figures are restated from Xing's own account, WYG 069-1a to 6a, 069-23a to 24b and 070-10a to 15a. Like him, the edition drops whatever falls below the fourth decimal place.
    figure: shadow.sagitta_error
    presets:
      - label: Xing's example, 44 du after the winter solstice
        source: WYG 069-23a to 24b, 070-11b to 15a
        inputs: {arc: 44}
        printed:
          矢 / of the ecliptic: 16 度 56 分 82 秒
          黃赤道小弦: 44 度 30 分 68 秒
          半弧弦 / of the ecliptic: 41 度 74 分 54 秒
          黃赤道小股: 40 度 77 分 81 秒
          半弧弦 / of the declination: 17 度 25 分 69 秒
          赤道小弦: 58 度 35 分 69 秒
          矢 / of the declination: 2 度 51 分 81 秒
          內外度: 17 度 30 分 89 秒
          去極度: 108 度 62 分 32 秒
          出入差: 14 度 52 分 85 秒
          日行百刻度: 351 度 14 分 14 秒
          半晝分: 2086.25 分
          半弧弦 / of the equator: 43 度 54 分 67 秒
          矢 / of the equator: 18 度 33 分 74 秒
          赤道積度: 46 度 30 分 85 秒

  - id: shoushi.4.9
    kind: procedure
    title: Finding each day's declination and polar distance
    text: <求每日黃道出入赤道內外去極度>：置所求日晨前夜半黃道積度，滿半歲周去之，在象限已下爲初限；已上，復減半歲周，餘爲入{未|末|last-limit}限。滿積度去之，餘以其段內外差乘之，百約之，所得用減內外度，爲出入赤道內外度。內減外加象限，卽所求去極度及分秒。
    en: Set down the accumulated ecliptic arc at the midnight before the dawn of the day sought, and cast out the half year. If it is within a quadrant, it is a first limit; if beyond, take it in turn from the half year, and the rest is the entry into the last limit. Cast out the tabulated *du*, multiply the rest by that row's declination difference, and reduce by a hundred. Take the result from the row's declination to make the declination inside or outside the equator. Take it from a quadrant if inside, or add it if outside, and you have the polar distance sought, in *du*, parts and seconds.
    zh: 列出所求日晨前夜半的黄道积度，满半岁周就去掉。不超过一象限的为初限；超过的，再用半岁周减去它，所余为入末限。去掉表中的整积度，所余乘以该段的内外差，除以 100，所得从该段的内外度中减去，就是出入赤道的内外度。在赤道内就从象限中减去，在赤道外就加上象限，便是所求的去极度及分秒。
    note: |
      Plain linear interpolation; the division by a hundred is there because the rest is in hundredths of a *du*. "Inside" is north of the equator. The accumulated ecliptic arc is the Sun's longitude from the winter solstice, as [[shoushi.2.27]] finds it.

      The last row spans only 0.3125 *du*, and the edition divides by that width there. Dividing by a whole *du* would leave the Sun short of the equator at the equinox.
    apparatus:
      last-limit:
        kind: ocr
        certainty: certain
        evidence: The counterpart of 初限 is 末限, as in WYG 037-18a.

  - id: shoushi.4.10
    kind: procedure
    title: Finding each day's half day and night, sunrise and sunset, dawn and dusk
    text: <求每日半晝夜及日出入晨昏分>：置所求入初末限，滿積度去之，餘以晝夜差乘之，百約之，所得加減其段半晝夜分，爲所求日半晝夜分。(前多後少爲減，前少後多爲加。)以半夜分便爲日出分，用減日周，餘爲日入分。以昏明分減日出分，餘爲晨分；加日入分爲昏分。
    en: Set down the entry into the first or last limit, and cast out the tabulated *du*. Multiply the rest by the day and night difference, and reduce by a hundred. Add the result to that row's half day or half night, or take it away, to make the half day or half night of the day sought. (Subtract if the earlier row is greater than the later, and add if it is less.) The half night is itself the sunrise parts. Take these from the day circuit, and the rest is the sunset parts. Take the twilight parts from sunrise, and the rest is the dawn parts; add them to sunset to make the dusk parts.
    zh: 列出所求的入初限或末限，去掉表中的整积度，所余乘以昼夜差，除以 100，用所得加减该段的半昼分、半夜分，就是所求日的半昼分、半夜分。（前一段多、后一段少就减，前一段少、后一段多就加。）半夜分也就是日出分；用日周减去它，所余为日入分。日出分减去昏明分，所余为晨分；日入分加上昏明分，为昏分。
    note: The times are those of the Sun's centre by the sundial, without refraction. One figure serves for both ends of the day, and it is taken at the midnight before, so it suits sunrise a little better than sunset. The variant `datong` takes the half day from [[shoushi.4.18|Nanjing's table]].
    figure: shadow.shoushi_day
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-10a to 11a
        variant: datong
        inputs: {day: "1596-09-22"}
        printed:
          半晝分: 2510.87 分
          日出分: 2489.13 分
          日入分: 7510.87 分
        note: Xing works out Nanjing's day 92 by a formula, which gives 0.32 part more than the table has.

  - id: shoushi.4.17
    kind: supplement
    title: The Datong's table of dawns, for Nanjing
    text: <+冬夏二至後晨分立成>
    en: The parts from midnight to dawn at Nanjing, for each whole day after the winter solstice and after the summer solstice.
    zh: 南京从夜半到晨的分数，按冬至后、夏至后的整日数逐日列出。
    note: |
      The Ming began at Nanjing, where the longest day has 59 *ke* against Dadu's 62 (WYG 047-16a to 16b). The bureau kept this table when the court moved north. Beijing's day lengths were adopted in 1449, but that winter the new emperor ordered the old ones back (WYG Ming shi 031-4b to 5a), and they stood until the dynasty fell (WYG Ming shi 033-34b).

      The variant `datong` uses this table in every year, 1449 included. Its sunrise is therefore 23 minutes later than Beijing's at midsummer, and as much earlier at midwinter.
    provenance: |-
      From juan 34 of the Ming history, in the Daizhige transcription; the leaves before WYG Ming shi 034-14b are blank in the Siku transcription. The source also lists each dusk, which is 10,000 less the dawn.

      Two dawns after the summer solstice are corrected. Day 82 has 2163.66 for 2173.66, as its dusk shows. Day 85 has 2190.20 for 2193.20, which rests on the run of differences alone. Xing quotes two of the table's figures, and both agree (WYG 049-10b and 050-11a).
    plot: {x: 0, y: [1, 2], caption: "Dawn at Nanjing through each half of the year. The falling curve starts from winter and the rising one from summer."}

  - id: shoushi.4.18
    kind: supplement
    title: Finding dawn, sunrise, sunset and dusk by the Datong's table
    text: <+大統晨昏分>
    en: Count the days from the day of the last solstice, and in that row of [[shoushi.4.17|the table]] read the dawn parts. Add 250 parts for sunrise. Take the dawn parts from 10,000 for dusk, 250 from dusk for sunset, and 5000 from sunset for the half day.
    zh: 从前一个冬至或夏至的那一天数起，数出日数，在[[shoushi.4.17|立成]]的该行查得晨分。加 250 分，得日出分。从 10000 分中减去晨分，得昏分；昏分减 250 分，得日入分；日入分减 5000 分，得半昼分。
    note: The table is entered by days, so the Sun's place is not needed and nothing is interpolated. Under `datong` this rule gives the sunrise that [[shoushi.3.23|antedates a phase]], the Moon's dawn and dusk, the watches and the culminating stars. An eclipse [[shoushi.5.36|chooses its row]] a little differently.
    provenance: Restated from WYG Ming shi 034-14b. The history does not say how an ordinary day finds its row. The edition counts the day of the solstice as day 0, as Xing's Datong stars for both solstices of 1599 require (WYG 043-38b to 39a).
    presets:
      - label: Xing's midsummer sunrise
        source: WYG 049-10b
        variant: datong
        inputs: {day: "1596-06-22"}
        printed:
          日出分: 2068.30 分

  - id: shoushi.4.11
    kind: procedure
    title: Finding the ke of day and night, and the times of sunrise and sunset
    text: <求晝夜刻及日出入辰刻>：置半夜分，倍之，百約，爲夜刻；以減百刻，餘爲晝刻。以日出入分依發斂求之，卽得所求辰刻。
    en: Set down the half night, double it, and reduce by a hundred to make the night *ke*. Take these from 100 *ke*, and the rest is the day *ke*. Treat the sunrise and sunset parts by [[shoushi.1.35|the rule for the time of day]], to get the double hour and *ke* sought.
    zh: 列出半夜分，加倍，除以 100，得夜刻；用 100 刻减去夜刻，所余为昼刻。把日出分、日入分按发敛术换算，就得到所求的辰刻。

  - id: shoushi.4.12
    kind: procedure
    title: Finding the watch and point rates
    text: <求更點率>：置晨分，倍之，五約，爲更率；又五約更率，爲點率。
    en: Set down the dawn parts, double them, and reduce by five to make the watch rate. Reduce the watch rate by five again to make the point rate.
    zh: 列出晨分，加倍，除以 5，得更率；再把更率除以 5，得点率。
    note: Twice the dawn parts is the night from dusk to dawn. At Dadu a watch lasts from about an hour and a half in summer to two and three quarters in winter.

  - id: shoushi.4.13
    kind: procedure
    title: Finding the time of a watch and point
    text: <求更點所在辰刻>：置所求更點數，以更點率乘之，加其日昏分，依發斂求之，卽得所求辰刻。
    en: Set down the numbers of watches and points [that have passed], and multiply them by the watch rate and the point rate. Add the day's dusk parts, and apply the rule for the time of day, to get the double hour and *ke* sought.
    zh: 列出所求［已经过去］的更数、点数，分别乘以更率、点率，加上当天的昏分，按发敛术换算，就得到所求的辰刻。
    note: The first point of the first watch begins at dusk (WYG Ming shi 035-32a), so the numbers to multiply are each one less than the names. The night belongs to the day on whose evening it begins.

  - id: shoushi.4.14
    kind: procedure
    title: Finding the distance to the meridian and the watch arc
    text: <求距中度及更差度>：置半日周，以其日晨分減之，餘爲距中分。以三百六十六度二十五分七十五秒乘之，如日周而一，所得爲距中度。用減一百八十三度一十二分八十七秒半，倍之，五除，爲更差度及分。
    en: Set down half the day circuit and take the day's dawn parts from it; the rest is the parts to the meridian. Multiply by 366.2575 *du* and divide by the day circuit; the result is the distance to the meridian. Take it from 183.12875 *du*, double the rest, and divide by five to make the watch arc, in *du* and parts.
    zh: 列出半日周，减去当天的晨分，所余为距中分。乘以 366.2575 度，除以日周，所得为距中度。用 183.12875 度减去它，加倍，除以 5，得更差度及分。
    note: From one noon to the next the sky turns through its whole circuit and one *du* more, because the Sun has moved east. That is the 366.2575, and 183.12875 is its half. The distance to the meridian is the turn from noon to dusk.

  - id: shoushi.4.15
    kind: procedure
    title: Finding the culminating stars at dusk, at dawn and in the five watches
    text: |-
      <求昏明五更中星>：置距中度，以其日午中赤道日度加而命之，即昏中星所臨宿次，命爲初更中星。以更差度累加之，滿赤道宿次去之，爲逐更及曉中星宿度及分秒。
      其九服所在晝夜刻分及中星諸率，並准隨處北極出地度數推之。(已上諸率，與晷漏所推自相符契。)
    en: |-
      Set down the distance to the meridian, add the Sun's place on the equator at that day's noon, and count off. This is the lodge position of the culminating star at dusk, and it is named the culminating star of the first watch. Add the watch arc repeatedly, casting out the equatorial lodges, to make the culminating stars of each watch and of dawn, in lodge, *du*, parts and seconds.

      Anywhere in the nine domains, the *ke* of day and night and the rates for the culminating stars are all worked out from the height of the pole at that place. (The rates above agree of themselves with what is found from shadow and clepsydra.)
    zh: |-
      列出距中度，加上当天正午太阳的赤道宿度，按宿次数去，就是黄昏中星所在的宿次，定为初更中星。逐次加上更差度，满一个赤道宿的度数就去掉，便得到各更及拂晓中星的宿度及分秒。

      九服各地的昼夜刻分以及中星的各项数据，都按照当地北极出地的度数来推算。（以上各项数据，与由晷影、漏刻推得的自然相合。）
    note: At noon the Sun's own place is on the meridian, and adding the sky's turn since then gives the place that is there now. It is the sidereal time, told in lodges. The variant `datong` takes the star of dusk from [[shoushi.4.19|its own rule]]. The treatise gives no rule for working from the height of the pole; [[shoushi.4.16]] uses a measured night instead.

  - id: shoushi.4.19
    kind: supplement
    title: Finding the culminating star at dusk by the Datong's rule
    text: <+大統昏中星>
    en: |-
      Take the Sun's *du* along the ecliptic from the winter solstice, at the midnight that begins the day. Set aside the whole quadrants, turn the rest into *du* of the equator by [[shoushi.2.20|the table]], and put the quadrants back. Add half the circuit and count off from the solstice's place on the equator, to get the culminating star at midnight.

      Multiply the dawn parts by 366.2575 *du* and divide by 10,000, to make the dawn arc. Count back by that arc from the star of midnight, to get the star of dusk.
    zh: |-
      取当天开始时的夜半太阳距冬至的黄道积度。先去掉整象限，把所余用[[shoushi.2.20|黄赤道率]]化为赤道度，再加回去掉的象限。加半周天，从冬至的赤道宿度数起，得夜半中星。

      晨分乘以 366.2575 度，除以 10000，得晨距度。从夜半中星往回数一个晨距度，得昏中星。
    note: |
      The watch arc is the same as the Shoushi's. But this dusk is the one *before* the day's opening midnight, so every star stands about one *du* short of the Shoushi's for the same day.

      Xing's Datong stars for 1599 follow neither rule (WYG 043-38b to 39b). He adds Nanjing's [[shoushi.4.14|distance to the meridian]] to the Sun's midnight place on the *ecliptic*, and counts off in ecliptic lodges. Worked so, three of his four dusk stars come out to 0.001 *du*; by this rule they differ by up to 2.6 *du*.
    provenance: Restated from WYG Ming shi 035-31a to 32a.

  - id: shoushi.4.16
    kind: procedure
    title: Finding the clepsydra's ke anywhere in the nine domains
    text: <求九服所在漏刻>：各於所在以儀測驗，或下水漏，以定其處冬至或夏至夜刻，與五十刻相減，餘爲至差刻。置所求日黃道去赤道內外度及分，以至差刻乘之，進一位，如二百三十九而一，所得內減外加五十刻，即所求夜刻；以減百刻，餘爲晝刻。(其日出{|入|and-sunset}辰刻及更點等率，依術求之。)
    en: At each place observe with an instrument, or run a clepsydra, to fix the night *ke* there at the winter or the summer solstice. Take the difference from 50 *ke*; that is the solstice difference in *ke*. Set down the Sun's declination on the day sought, in *du* and parts, multiply by the solstice difference, shift up a place, and divide by 239. Take the result from 50 *ke* if the Sun is inside the equator, or add it if outside, and you have the night *ke* sought. Take these from 100 *ke*, and the rest is the day *ke*. (Find the times of sunrise and sunset there, and the rates of watch and point and the rest, by the methods.)
    zh: 在各地分别用仪器测验，或者用漏壶，测定当地冬至或夏至的夜刻，与 50 刻相减，所余为至差刻。列出所求日黄道距赤道的内外度及分，乘以至差刻，再乘以 10，除以 239；太阳在赤道内就从 50 刻中减去所得，在赤道外就加上，便是所求的夜刻。用 100 刻减去夜刻，所余为昼刻。（当地日出入的辰刻以及更率、点率等，都依照前面的方法来求。）
    note: |
      The night's departure from 50 *ke* is taken as proportional to the declination, which is 23.9 *du* at a solstice. The rule is inherited: it stands in the Revised Daming ([[daming.4.13]]) and the Jiyuan system (WYG Song shi 079-20b).

      The Yuan survey found summer nights of 46 *ke* at its southernmost station, 40 at Kaifeng, 36 at Karakorum and 18 at its northernmost (WYG 047-2a to 3a). The proportion serves well for the first three, and badly so far north as the last.
    apparatus:
      and-sunset:
        kind: ocr
        certainty: certain
        evidence: WYG 037-20a has 日出入.
