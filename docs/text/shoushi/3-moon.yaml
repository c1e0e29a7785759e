chinese: 步月離
title: The Moon's motion
juan: 37
case: {date: 1281-09-14, variant: xing}
diagram: moon.fast_and_slow
intro: |-
  The Moon runs fast near its perigee and slow near its apogee, and can be more than five *du* from its mean place. This chapter turns the mean phases of chapter 1 into true ones, and so fixes the first day of every month. It then follows the Moon among the lodges.

  **The months.** The first three rules find [[shoushi.3.15|how far the Moon is from perigee]]. Its lead or lag then comes from [[shoushi.3.19|a cubic]] or from [[shoushi.3.20|a table]]. Set against the Sun's, this gives [[shoushi.3.22|the true phases]], which decide [[shoushi.3.24|which months are long and which is the leap month]]. A reader who wants only the calendar can stop there.

  **The Moon's own path.** The *White Road* 白道 is tilted six *du* to the ecliptic, and its nodes slide round in 18.6 years. The Shoushi refers it directly to the equator. Four rules [[shoushi.3.27|find the node]] on the ecliptic. The next five find from it [[shoushi.3.31|where the path crosses the equator]], and [[shoushi.3.35|how steeply]], and another [[shoushi.3.37|measures the lodges]] along the path.

  **Daily places.** [[shoushi.3.25|The Moon's place at each true phase]] follows from the Sun's. It is carried [[shoushi.3.26|to the equator]] and [[shoushi.3.38|to the path]], and the last rule [[shoushi.3.42|fills in the days between]].
passages:
  - id: shoushi.3.1
    kind: prose
    folio: 037-1a
    title: Title of juan 37
    text: |-
      <古今律曆考卷三十七>
      曆法二
      陝西副憲安肅邢雲路輯， // {徽|徵|summoned}士滿城魏文魁訂。
      陝西叅知任丘王愛、郡倅滇南阮聲和校。
      陝西副憲臨川周訓、司理邯鄲王良佐校。
      曆法(授時)
    en: |-
      Methods of Astronomical Systems, part 2.

      Compiled by Xing Yunlu of Ansu, Surveillance Vice Commissioner of Shaanxi. // Revised by the summoned scholar Wei Wenkui of Mancheng.

      Collated by Wang Ai of Renqiu, Administration Vice Commissioner of Shaanxi, and Vice Prefect Ruan Shenghe of Yunnan.

      Collated by Zhou Xun of Linchuan, Surveillance Vice Commissioner of Shaanxi, and Prefectural Judge Wang Liangzuo of Handan.

      The method (of the Shoushi).
    zh: |-
      历法之二。

      陕西按察副使、安肃人邢云路编辑， // 征士、满城人魏文魁订正。

      陕西参政、任丘人王爱，府佐、云南人阮声和校对。

      陕西按察副使、临川人周训，推官、邯郸人王良佐校对。

      历法（授时历）。
    note: The gloss 授時 stands under the chapter heading 步月離 in the original.
    apparatus:
      summoned:
        kind: ocr
        certainty: likely
        evidence: 徵士, a scholar summoned to office, is a known title and 徽士 is not. The same line in juan 36 has 徵. WYG 037-1a lacks these lines.

  - id: shoushi.3.2
    kind: constant
    folio: 037-1a
    title: Parts in the anomalistic month
    text: <轉終分>：二十七萬五千五百四十六分。
    en: 275,546 parts.
    zh: 275546 分。

  - id: shoushi.3.3
    kind: constant
    folio: 037-1a
    title: Anomalistic month
    text: <轉終>：二十七日五千五百四十六分。
    en: 27 days, 5546 parts.
    zh: 27 日 5546 分。
    note: The time from one perigee, where the Moon is fastest, to the next. The modern figure is 27.55455 days.

  - id: shoushi.3.4
    kind: constant
    folio: 037-1a
    title: Half anomalistic month
    text: <轉中>：十三日七千七百七十三分。
    en: 13 days, 7773 parts.
    zh: 13 日 7773 分。

  - id: shoushi.3.5
    kind: constant
    folio: 037-1b
    title: First stretch
    text: <初限>：八十四。
    en: 84 [steps].
    zh: 84［限］。
    note: The anomalistic month is cut into 336 *steps* 限 of about two hours, twelve for each of the 28 rows that older tables had (WYG Yuan shi 052-37b). A quarter of it is 84 steps.

  - id: shoushi.3.6
    kind: constant
    folio: 037-1b
    title: Half cycle
    text: <中限>：{一百六十八|middle-limit}。
    en: 168 [steps].
    zh: 168［限］。
    apparatus:
      middle-limit:
        kind: variant
        certainty: certain
        other: 一百六十八限〇八三〇六〇
        evidence: WYG 037-1b and WYG Yuan shi 054-22b have the round 168. But 13.7773 days at 12.2 steps a day are 168.08306 steps, so the argument of [[shoushi.3.19|the lunar equation]] can come out just below zero. The Datong has the longer figure (WYG Ming shi 035-4b), Xing computes with it (WYG 050-5b), and the variant `datong` takes it.

  - id: shoushi.3.7
    kind: constant
    folio: 037-1b
    title: Circuit in steps
    text: <周限>：三百三十六。
    en: 336 [steps].
    zh: 336［限］。

  - id: shoushi.3.8
    kind: constant
    folio: 037-1b
    title: The Moon's mean motion
    text: <月平行>：十三度三十六分八十七秒半。
    en: 13 *du*, 36 parts, 87½ seconds [a day].
    zh: ［每日］13 度 36 分 87.5 秒。
    note: |-
      In an arc, a part is a hundredth of a *du* and a second a hundredth of a part: this is 13.36875 *du*.

  - id: shoushi.3.9
    kind: constant
    folio: 037-1b
    title: Monthly advance of the anomaly
    text: <轉差>：一日九千七百五十九分九十三秒。
    en: 1 day, 9759 parts, 93 seconds.
    zh: 1 日 9759 分 93 秒。
    note: The mean month less the anomalistic month.

  - id: shoushi.3.10
    kind: constant
    folio: 037-1b
    title: Quarter interval
    text: <弦策>：七日三千八百二十六分四十八秒少。
    en: 7 days, 3826 parts, 48¼ seconds.
    zh: 7 日 3826 分 48.25 秒。
    note: The same figure as [[shoushi.1.6|in the first chapter]].

  - id: shoushi.3.11
    kind: constant
    folio: 037-1b
    title: First quarter
    text: <上弦>：九十一度三十一分四十三秒太。
    en: 91 *du*, 31 parts, 43¾ seconds.
    zh: 91 度 31 分 43.75 秒。
    note: |-
      This and the next two are the Moon's distances east of the Sun: one, two and three quarters of the circuit.

  - id: shoushi.3.12
    kind: constant
    folio: 037-1b
    title: Full moon
    text: <望>：一百八十二度六十二分八十七秒半。
    en: 182 *du*, 62 parts, 87½ seconds.
    zh: 182 度 62 分 87.5 秒。

  - id: shoushi.3.13
    kind: constant
    folio: 037-1b
    title: Last quarter
    text: <下弦>：二百七十三度九十四分三十一秒少。
    en: 273 *du*, 94 parts, 31¼ seconds.
    zh: 273 度 94 分 31.25 秒。

  - id: shoushi.3.14
    kind: constant
    folio: 037-2a
    title: Anomaly offset
    text: <轉應>：{一十三萬一千九百四分|anomaly-offset}。
    en: 131,904 parts.
    zh: 131904 分。
    note: |-
      The days from perigee to the solstice of the epoch: 13.1904 here, and 13.0205 in the variants `revised` and `datong`.
    apparatus:
      anomaly-offset:
        kind: variant
        certainty: certain
        other: 一十三萬〇二百〇五分
        evidence: |-
          No misreading: WYG 037-2a and WYG Yuan shi 054-23a both have this, the unrevised figure. Xing's own eclipses use the revised one (WYG 049-3a, 050-2a). WYG Ming shi 035-3a sets the two side by side.

  - id: shoushi.3.15
    kind: procedure
    folio: 037-2a
    title: Finding the anomaly of the opening mean new moon
    text: <推天正經朔入轉>：置中積，加轉應，減閏餘， // 滿轉終分去之，不盡，以日周約之爲日，不滿爲分， // 卽天正經朔入轉日及分。 // (上考者，中積內加所求閏餘，減轉應， // 滿轉終去之，不盡，以減轉終，餘同上。)
    en: Set down the mean accumulation, add the anomaly offset, and subtract the intercalary remainder. // Cast out the parts in the anomalistic month. Reduce what is left by the day circuit to make days; what falls short is parts. // These are the days and parts of the anomaly at the opening mean new moon. // (To examine the past, add the intercalary remainder of the year sought to the mean accumulation, subtract the anomaly offset, // cast out the anomalistic month, and take what is left from the anomalistic month. The rest is as above.)
    zh: 列出中积，加上转应，减去闰余， // 满转终分就减去，剩下的除以日周，得日数，不足一日的是分， // 这就是天正经朔入转的日和分。 // （若上推过去，就在中积上加所求年的闰余，减去转应， // 满转终就减去，再用转终减去剩下的数，其余同上。）
    note: The mean accumulation and the offset give the time from a perigee to this year's solstice, and the intercalary remainder goes back from there to the new moon. What is left after whole cycles is the *anomaly* 入轉, the days since the last perigee.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-1b to 3a
        variant: datong
        inputs: {year: 1596}
        printed:
          中積: 115,051 日 3875 分
          轉應: 13 日 205 分
          閏餘: 20 日 4021.72 分
          入轉: 3 日 5508.28 分
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-2a
        variant: datong
        inputs: {year: 1605}
        printed:
          入轉: 4 日 4252.44 分

  - id: shoushi.3.16
    kind: procedure
    folio: 037-2a
    title: Finding the anomaly of the later phases
    text: <求弦望及次朔入轉>：置天正經朔入轉日及分，以弦策累加之，滿轉終去之， // 卽弦望及次朔入轉日及分秒。 // (如徑求次朔，以轉差加之。)
    en: Set down the days and parts of the anomaly at the opening mean new moon, add the quarter interval repeatedly, and cast out the anomalistic month. // You have the days, parts and seconds of the anomaly at each quarter, full moon and following new moon. // (To go straight to the next new moon, add the monthly advance of the anomaly.)
    zh: 列出天正经朔入转的日和分，逐次加上弦策，满转终就减去， // 便得到上弦、望、下弦和下一个朔入转的日和分、秒。 // （若要直接求下一个朔，加上转差即可。）
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-5b
        variant: datong
        inputs: {year: 1596, lunation: 10, phase: new}
        printed:
          入轉 / opening new moon: 3 日 5508.28 分
          入轉: 23 日 3107.58 分

  - id: shoushi.3.17
    kind: procedure
    folio: 037-2b
    title: Finding whether a mean phase is in the fast or the slow half
    text: <求經朔弦望入遲疾曆>：各視入轉日及分秒，在轉中已下爲疾曆， // 已上減去轉中爲遲曆。
    en: Look at the days, parts and seconds of each anomaly. If it is the half anomalistic month or less, it is in the fast half. // If it is more, take away the half anomalistic month, and the rest is in the slow half.
    zh: 分别看入转的日和分、秒：不超过转中的，在疾历； // 超过转中的，减去转中，在迟历。
    note: |-
      "Fast" names the half in which the Moon is *ahead* of its mean place, from perigee to apogee. It really moves faster than the mean only in the first part of that half and the last part of the other.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-5b to 6a
        variant: datong
        inputs: {year: 1596, lunation: 10, phase: new}
        printed:
          入轉: 23 日 3107.58 分
          遲疾曆: 遲 9 日 5334.58 分
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-5a
        variant: datong
        inputs: {year: 1605, lunation: 3, phase: full}
        printed:
          遲疾曆: 遲 11 日 3412.195 分

  - id: shoushi.3.18
    kind: table
    folio: 037-2b
    title: The Moon's daily equation and motion
    text: <遲疾轉定及積度>
    en: |-
      [The table gives, for each day since perigee, the argument in steps, the Moon's equation as the day begins, its true motion during the day, and its accumulated motion before the day.]
    zh: ［表中按入转后的每一天，列出初末限、这一天开始时的迟疾度、这一天的转定度，以及这一天以前的转积度。］
    note: |-
      The equation is [[shoushi.3.19|the cubic]] at 12.2 steps a day, counted on from day 0 with exactly 168 steps to a half, and each day's motion is 13.36875 *du* plus the change in the equation. Days 13 and 27, in which a half ends, depart from that rule by 0.003 and 0.014 *du*; they are left as printed.

      This table serves only for [[shoushi.3.40|the daily places]]. True phases need [[shoushi.3.21|a finer one, by steps]].
    provenance: This replaces a table that is illegible in the base text after day 4, and blank in the transcription of WYG 037-3a. It is the Yuan history's, as the Daizhige transcription gives it, and the cubic and the running sum confirm it. The Chinese numerals are written out from the figures, and compared with that transcription. WYG Yuan shi 054-23b to 25b differs in seven rows, and the last column gives its readings. The history marks each equation 疾 or 遲; here the slow ones are negative.
    cells: |-
      入轉日 | 初末限 | 遲疾度 | 轉定度 | 轉積度
      初 | 初 | 疾初 | 十四(六七六四) | 初
      一 | 一十二(二十) | 疾一(三〇七七) | 十四(五五七三) | 十四(六七六四)
      二 | 二十四(四十) | 疾二(四九六三) | 十四(四〇二九) | 二十九(二三三七)
      三 | 三十六(六十) | 疾三(五三〇五) | 十四(二一三〇) | 四十三(六三六六)
      四 | 四十八(八十) | 疾四(三七四八) | 十三(九八七七) | 五十七(八四九六)
      五 | 六十一 | 疾四(九九三八) | 十三(七二七一) | 七十一(八三七三)
      六 | 七十三(二十) | 疾五(三五二二) | 十三(四四四六) | 八十五(五六四四)
      七 | 末八十二(六十) | 疾五(四二八一) | 十三(二三五三) | 九十九(〇〇九〇)
      八 | 七十(四十) | 疾五(二九四七) | 十二(九四七五) | 一百一十二(二四四三)
      九 | 五十八(二十) | 疾四(八七三五) | 十二(六九四八) | 一百二十五(一九一八)
      十 | 四十六 | 疾四(一九九六) | 十二(四七七七) | 一百三十七(八八六六)
      十一 | 三十三(八十) | 疾三(三〇八六) | 十二(二九六〇) | 一百五十(三六四三)
      十二 | 二十一(六十) | 疾二(二三五九) | 十二(一四九六) | 一百六十二(六六〇三)
      十三 | 九(四十) | 疾一(〇一六八) | 十二(〇四六二) | 一百七十四(八〇九九)
      十四 | 初二(八十) | 遲(初{三〇八八|day-fourteen}) | 十二(〇八五二) | 一百八十六(八五六一)
      十五 | 一十五 | 遲一(五九二三) | 十二(二一二二) | 一百九十八(九四一三)
      十六 | 二十七(二十) | 遲二(七四八八) | 十二(三七五二) | 二百一十一(一五三五)
      {一七|十七|day-seventeen} | 三十九(四十) | 遲三(七四二二) | 十二(五七三〇) | 二百二十三(五二八七)
      十八 | 五十一(六十) | 遲四(五三八〇) | 十二({八〇六三|day-eighteen}) | 二百三十六(一〇一七)
      十九 | 六十三(八十) | 遲五(一〇〇四) | 十三(〇七五三) | 二百四十八(九〇八〇)
      二十 | 七十六 | 遲五(三九三八) | 十三(三三七七) | 二百六十一(九八三三)
      二十一 | 末七十九(八十) | 遲五(四二四八) | 十三(五七一二) | 二百七十五(三二一〇)
      二十二 | 六十七(六十) | 遲五(二二二三) | 十三(八五一一) | 二百八十八(八九二二)
      二十三 | 五十五(四十) | 遲四(七三九九) | 十四(〇九五五) | 三百二(七四三三)
      二十四 | 四十三(二十) | 遲四(〇一三一) | 十四(三〇四六) | 三百一十六(八三八八)
      二十五 | 三十一 | 遲三(〇七七二) | 十四(四七八二) | 三百三十一(一四三四)
      二十六 | 一十八(八十) | 遲一(九六七七) | 十四(六一六三) | 三百四十五(六二一六)
      二十七 | 六(六十) | 遲(七二〇一) | 十四(七一五四) | 三百六十(二三七九)
    apparatus:
      day-fourteen:
        kind: modern
        certainty: certain
        other: 遲初
        evidence: WYG Yuan shi 054-24b has no fraction here. The modern editors supplied it by computation, and the cubic gives it.
      day-seventeen:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG Yuan shi 054-24b has 十七.
      day-eighteen:
        kind: modern
        certainty: certain
        other: 八〇六二
        evidence: WYG Yuan shi 054-25a has 12.8062. The modern editors follow the *History of Goryeo* 高麗史, and the running sum needs their figure.
    plot: {x: 0, y: [2], caption: "The Moon gains 5.43 du on its mean place in the week after perigee, and loses it again by apogee."}

  - id: shoushi.3.19
    kind: procedure
    folio: 037-4b
    title: Finding the lunar equation
    text: <求遲疾差>：置遲疾曆日及分，以十二限二十分乘之， // 在初限已下為初限，已上覆減中限，餘為末限。 // 置立差三百二十五，以初末限乘之， // 加平差二萬八千一百，又以初末限乘之， // 用減定差一千一百一十一萬，餘再以初末限乘之， // 滿億為度，不滿退除為分秒，即遲疾差。
    en: Set down the days and parts into the fast or slow half, and multiply them by 12.20 steps. // If the product is [84 steps] or less, it lies in the first stretch, and is the argument; if it is more, take it from the half cycle [168 steps], and the rest is the argument in the last stretch. // Set down the solid difference, 325, and multiply it by the argument. // Add the plane difference, 28,100, and multiply the sum by the argument again. // Take this from the fixed difference, 11,110,000, and multiply the rest by the argument once more. // Each hundred million makes a *du*; continue the division for the parts and seconds. This is the lunar equation.
    zh: 列出入迟疾历的日和分，乘以 12.20 限； // 不超过初限［84 限］的就是初限，超过的用中限［168 限］减去它，所余是末限。 // 列出立差 325，乘以初限或末限， // 加上平差 28100，再乘以初末限； // 用定差 11110000 减去这个数，所余再乘以初末限。 // 满一亿为一度，不满的继续除得分、秒，就是迟疾差。
    note: |-
      With $x$ the steps from the nearer of perigee and apogee, the equation in *du* is

          (11,110,000x − 28,100x² − 325x³) / 10⁸

      The text evaluates it from the inside out, in three multiplications. It is a third-order interpolation 招差 like [[shoushi.2.14|the Sun's]], but one curve serves all four quarters. It was fitted to the Moon's lead at every twelfth step: divided by their steps, those seven figures have a constant second difference (WYG Ming shi 033-8b to 10b). It peaks at 5.4288 *du* near step 82, and has fallen to 5.4234 by step 84, so the equation has a slight notch where two quarters meet.

      One equation cannot follow the Moon everywhere. This one is close at new and full moon, where the calendar needs it. At the quarters the true inequality is about half as large again, an effect now called the evection.
    presets:
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-5b to 6a
        variant: datong
        inputs: {year: 1605, lunation: 3, phase: full}
        printed:
          限: 138.3628779 限
          末限: 29.7201821 限
          遲疾差: 遲 2.96839048 度
        note: Xing cuts his figures short at each step, and the edition keeps every digit.

  - id: shoushi.3.20
    kind: procedure
    folio: 037-4b
    title: Another method, by the table
    text: <又術>：置遲疾曆日及分，{以遲疾曆日率減之|cubics}， // 餘以其下損益分乘之，如八百二十而一， // 益加損減其下遲疾度，亦為所求遲疾差。
    en: Set down the days and parts into the fast or slow half, and subtract the days listed [in the last row of the table that they reach]. // Multiply the rest by the change listed under it, and divide by 820. // Add an increase to the tabulated equation there, or subtract a decrease from it. This too is the lunar equation sought.
    zh: 列出入迟疾历的日和分，减去［表中相应一行的］迟疾历日率， // 所余乘以其下的损益分，除以 820； // 是益就加到其下的迟疾度上，是损就从中减去，同样得到所求的迟疾差。
    note: |-
      The table meant is not [[shoushi.3.18|the daily one]] but a working table with a row for each step. Xing prints it in juan 45, and the Ming history has it too (WYG Ming shi 034-15a). The Siku transcriptions leave it blank, and its rows are computed here from the cubic. Only steps 83 and 84 depart from it: the Ming table's second differences (WYG Ming shi 033-11b) keep it rising, to 5.4293 *du*, and so fill the cubic's notch. A row begins every 820.08 parts, cut to a whole part, as in his example (WYG 049-6a); between rows the rule draws a straight line.

      The variant `datong` finds its true phases by the tables, for both Sun and Moon, as the Ming rules direct (WYG Ming shi 035-7b, 035-8a). The other variants use the cubics.
    apparatus:
      cubics:
        kind: variant
        certainty: certain
        evidence: The rule is the Yuan history's, and stays. Xing calls it coarse, and blames it for the Ming bureau's neglect of the cubics (WYG 065-4a to 4b). He works his eclipse of 1605 by the cubics (WYG 050-4b) and calls it the Shoushi's (WYG 050-1a and 050-12b), but it has the revised offsets and no secular change. The edition therefore runs it as `datong` with this switch, which changes no other variant.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-6a to 8a
        variant: datong
        inputs: {year: 1596, lunation: 10, phase: new}
        printed:
          遲疾曆: 遲 9 日 5334.58 分
          限: 116 限
          遲疾曆日率: 9 日 5129 分
          餘: 205.58 分
          損益分: −0 度 5 分 62.9675 秒
          所得: −0 度 1 分 41.14007 秒
          遲疾度: 4 度 56 分 4 秒
          遲疾差: 遲 4.546285 度

  - id: shoushi.3.21
    kind: supplement
    title: The Moon's motion in one step
    text: <+限下行度>
    en: Take the entry into the fast or slow half. Multiply its days by 12.2 and keep the whole steps. Find the change in the equation from that step of the table to the next. Add it to 1.09634 *du* in the fast half, or take it away in the slow half, and cut the result to four decimal places.
    zh: 取入迟疾历的日数，乘以 12.2，取整数限。求出表中迟疾度从这一限到下一限的增减。在疾历，把它加到 1.09634 度上；在迟历，从 1.09634 度中减去它。结果截取四位小数。
    note: The next rule divides by this figure, and so do the rules for eclipses, but the text never defines it. The mean Moon covers 1.09634 *du* in 820.08 parts. The true Moon covers from 0.9855 to 1.2071.
    provenance: Reconstructed from Xing's worked eclipses. He starts from 1.2071 *du* at perigee and takes off the fall in the equation's rate (WYG 049-7a, 049-9b). The rule here gives all four of the speeds that he finds there and at WYG 050-6a and 050-7a. The Ming history's table (juan 34, in the Daizhige transcription) has 168 speeds for the first 84 steps, and the rule gives 166 of them. One of the other two is a slip, which the table's second half corrects; for slow step 67 and fast step 100 it has 1.0676, where the rule gives 1.0675.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-6a to 7a
        variant: datong
        inputs: {year: 1596, lunation: 10, phase: new}
        printed:
          遲疾曆: 遲 9 日 5334.58 分
          限: 116 限
          損益分: −0 度 5 分 62.9675 秒
          限下行度: 1 度 15 分 26 秒
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-6a
        variant: datong
        inputs: {year: 1605, lunation: 3, phase: full}
        printed:
          限: 138 限
          限下行度: 1 度 18 分 23 秒

  - id: shoushi.3.22
    kind: procedure
    folio: 037-5a
    title: Finding the true phases
    text: <求朔弦望定日>：以經朔弦望盈縮差與遲疾差，同名相從，異名相消， // (盈遲、縮疾為同名，盈疾、縮遲為異名。) // 以八百二十乘之，以所入遲疾{限下行度|speed-divisor}除之，卽爲加減差。 // (盈遲爲加，縮疾爲減。) // 以加減經朔弦望日及分，卽定朔弦望日及分。
    en: |-
      Take the solar inequality and the lunar equation at the mean new moon, quarter or full moon. Add them if they have the same name, and take one from the other if they have different names. // (Excess with slow, and deficit with fast, have the same name; excess with fast, and deficit with slow, have different names.) // Multiply the result by 820, and divide it by the Moon's motion in one step, at the step that it has entered. This is the additive or subtractive difference. // (For excess and slow it is added; for deficit and fast, subtracted.) // Apply it to the day and parts of the mean phase, and you have the day and parts of the true phase.
    zh: 取经朔、弦、望的盈缩差和迟疾差，同名的相加，异名的相减， // （盈与迟、缩与疾是同名，盈与疾、缩与迟是异名。） // 乘以 820，除以所入迟疾限下的行度，就是加减差。 // （属盈、迟的为加，属缩、疾的为减。） // 用它加减经朔、弦、望的日和分，就得到定朔、弦、望的日和分。
    note: |-
      At the mean phase the Sun is $s$ *du* ahead of its mean place and the Moon $m$ *du* ahead of its own. The Moon has $s − m$ still to make up, and covers $v$ *du* in 820 parts. So, in parts,

          true phase = mean phase + 820 × (s − m) / v

      When the names differ, the larger of the two decides the sign. Strictly the gap closes at the Moon's speed less the Sun's, so the correction comes out some 7 per cent short of what these inequalities imply.
    apparatus:
      speed-divisor:
        kind: variant
        certainty: certain
        other: 行度内減去八百二十分
        evidence: WYG Ming shi 035-8b first takes the Sun's 820 from the Moon's motion. Xing's worked examples divide by the motion itself (WYG 049-8a, 050-6a), and the tabulated Ming months follow them, so every variant here does so.
    presets:
      - label: Xing's solar eclipse of 1596
        source: WYG 049-5b to 8b
        variant: datong
        inputs: {year: 1596, lunation: 10, phase: new}
        printed:
          盈縮差: 縮 2 度 40 分 4.13 秒
          遲疾差: 遲 4.546285 度
          所得: 2 度 14 分 58.72 秒
          限下行度: 1 度 15 分 26 秒
          加減差: 加 1526.64 分
          小餘: 5039.22 分
          朔 / true: 乙丑 午正初刻
      - label: Xing's lunar eclipse of 1605
        source: WYG 050-5a to 6b
        variant: datong
        on: [cubics]
        inputs: {year: 1605, lunation: 3, phase: full}
        printed:
          盈縮差: 盈 2 度 33 分 90.306 秒
          遲疾差: 遲 2.96839048 度
          加減差: 加 3681.0329 分
          小餘: 1969.227 分
        note: Xing cuts his figures short at each step, and the edition keeps every digit.

  - id: shoushi.3.23
    kind: procedure
    folio: 037-5a
    title: The day of a quarter or full moon
    text: <+弦望退日>若定弦望分在日出分已下者，退一日。 // 其日命甲子算外，各得定朔弦望日辰。
    en: If the parts of a true quarter or full moon are the sunrise parts or less, antedate it by one day. // Count the days off from *jiazi*, counting exclusively, to get the day name of each true new moon, quarter and full moon.
    zh: 若定弦、定望的分数不超过日出分，就退一日，记在前一天。 // 日数从甲子数起，不计起算之日，便分别得到定朔、弦、望的日干支。
    note: A full moon in the small hours belongs to the night that began the evening before. New moons are never moved. The older systems postponed a late new moon to the next day (進朔); the Shoushi has no such rule, and a month begins on the day of its true new moon. [[shoushi.4.10|Sunrise]] comes from the next chapter.

  - id: shoushi.3.24
    kind: procedure
    folio: 037-5a
    title: Long months, short months and the leap month
    text: <+月大小及閏月>定朔干名與後朔干同者，其月大；不同者，其月小； // 內無中氣者爲閏月。
    en: If the day of a true new moon has the same stem as that of the next, the month is long; if not, it is short. // A month that holds no mid term is the leap month.
    zh: 定朔日的天干与下一个定朔日的天干相同，这个月是大月；不同，就是小月； // 月内没有中气的，是闰月。
    note: |-
      There are ten stems, so the same stem returns after 30 days and not after 29. Whole days are compared: a mid term on the day of a new moon belongs to the new month, even if it comes at an earlier hour. The leap month of 1281, on which the chapter opens, turns on just that. Every other month takes its number from the mid term that it holds, the Winter Solstice making the eleventh.

  - id: shoushi.3.25
    kind: procedure
    folio: 037-5b
    title: Finding the places of Sun and Moon at a true phase
    text: |-
      <推定朔弦望加時日月宿度>：置經朔弦望入盈縮曆日及分， // 以加減差加減之，爲定朔弦望入曆。 // 在盈便爲中積，在縮加半歲周爲中積， // 命日爲度，以盈縮差盈加縮減之，爲加時定積度。 // 以冬至加時日躔黃道宿度加而命之，各得定朔弦望加時日度。
      凡合朔加時，日月同度，便爲定朔加時月度。 // 其弦望各以弦望度加定積，爲定弦望月行定積度， // 依上加而命之，各得定弦望加時黃道月度。
    en: |-
      Set down the days and parts of the mean phase's entry into excess or deficit, // and apply the additive or subtractive difference, to get the entry of the true phase. // In the excess half this is itself the mean accumulation; in the deficit half, add the half year to make it. // Call the days *du*, and apply the solar inequality, adding an excess and subtracting a deficit, to make the true accumulated *du* at that moment. // Add the Sun's ecliptic place at the winter solstice and count off the lodges, to get the Sun's place at each true phase.

      At a conjunction the Sun and the Moon have the same place, so this is also the Moon's place at the true new moon. // For a quarter or full moon, add the *du* of that phase to the true accumulation, to make the Moon's true accumulated *du*. // Add and count off as above, to get the Moon's place on the ecliptic at each true quarter and full moon.
    zh: |-
      列出经朔、弦、望入盈缩历的日和分， // 用加减差加减，得定朔、弦、望的入历。 // 在盈历，它就是中积；在缩历，加上半岁周作为中积。 // 把日数当作度数，用盈缩差盈加缩减，得加时定积度。 // 加上冬至时刻太阳的黄道宿度，依次数过各宿，便得到定朔、弦、望时刻太阳的位置。

      合朔时日月同度，所以这也就是定朔时刻月亮的位置。 // 弦和望则分别在定积度上加弦、望的度数，得定弦、定望的月行定积度； // 照上面的方法相加并数过各宿，便得到定弦、定望时刻月亮的黄道位置。
    note: |-
      The mean Sun moves one *du* a day, so days since the solstice are *du*. The Moon's place needs no lunar theory at all: at a true phase it stands, by definition, a whole number of quadrants from the Sun. The inequality is taken afresh at the true moment, as in Xing's fuller rules (WYG 044-9a to 9b). Every place in a year's working is counted from that year's opening solstice, even one that comes a little before it. The variant `datong` finds the accumulated *du* by [[shoushi.3.44|its own rule]].

  - id: shoushi.3.44
    kind: supplement
    title: The Datong's places at a true phase
    text: <+大統黃道加時定積度>
    en: Take the mean phase's entry into excess or deficit. Apply the additive or subtractive difference to get the true entry, and find the solar inequality there from the table. To the true entry add year quadrants. In excess, add none for a new moon, one for a first quarter, two for a full moon and three for a last quarter; in deficit, add two, three, none and one. Cast out the circuit, and add an excess or subtract a deficit. This gives the Moon's true accumulated *du* on the ecliptic. The Sun's are found as for a new moon.
    zh: 取经朔、弦、望的入盈缩历，用加减差加减，得定盈缩历，再查表求出盈缩差。在定盈缩历上加岁周象限：在盈历，朔不加，上弦加一个，望加两个，下弦加三个；在缩历，依次加两个、三个、不加、一个。满周天就减去，再用盈缩差盈加缩减，就是月亮的黄道加时定积度。太阳的定积度照朔的方法推求。
    note: "[[shoushi.3.25|The Shoushi's rule]] adds quarters of the sky, and this one quarters of the year. The two differ by less than 0.02 *du*."
    provenance: The Datong's rule (WYG Ming shi 035-22a to 22b), in this edition's words. Xing gives it among his fuller rules (WYG 044-9a to 10a). Neither asks for the Sun's place, which the edition adds.

  - id: shoushi.3.26
    kind: procedure
    folio: 037-6a
    title: Finding the Moon's place on the equator at a true phase
    text: <推定朔弦望加時赤道月度>：各置定朔弦望加時黃道月行定積度，滿象限去之， // 以其黃道積度減之，餘以赤道率乘之，如黃道率而一， // 用加其下赤道積度及所去象限，各爲赤道加時定積度。 // 以冬至加時赤道日度加而命之， // 各爲定朔弦望加時赤道月度及分秒。 // (象限已下及半周去之，爲至後； // {秒||stray-second}滿象限及三象去之，爲分後。)
    en: |-
      Set down the Moon's true accumulated *du* on the ecliptic at each true phase, and cast out quadrants. // Subtract the accumulated ecliptic arc [of the table's row], multiply the rest by the equatorial rate, and divide by the ecliptic rate. // Add the [row's] accumulated equatorial arc and the quadrants that were cast out, to make the true accumulated *du* on the equator. // Add the Sun's equatorial place at the winter solstice and count off the lodges: // this is the Moon's place on the equator at the true phase, with parts and seconds. // (If it is one quadrant or less, or if half a circuit is cast out, it is after a solstice. // When one quadrant or three are cast out, it is after an equinox.)
    zh: 分别列出定朔、弦、望时刻月亮的黄道定积度，满象限就减去； // 再减去［表中相应一行的］黄道积度，所余乘以赤道率，除以黄道率， // 加上其下的赤道积度和先前减去的象限，得赤道加时定积度。 // 加上冬至时刻太阳的赤道宿度，依次数过各宿， // 就是定朔、弦、望时刻月亮的赤道宿度及分、秒。 // （不超过一象限的和减去半周的，在二至之后； // 减去一象限或三象限的，在二分之后。）
    note: This reads [[shoushi.2.20|the table of ecliptic and equator]] between two rows. The Moon is treated as though it were on the ecliptic.
    apparatus:
      stray-second:
        kind: ocr
        certainty: certain
        evidence: 秒 is repeated from the end of the main text, which stands beside the commentary. WYG 037-6b lacks it.

  - id: shoushi.3.27
    kind: procedure
    folio: 037-6b
    title: Finding the mean crossing after a new moon, and its anomaly
    text: <推朔後平交入轉遲疾曆>：置交終日及分，內減經朔入交日及分，爲朔後平交日。 // 以加經朔入轉，爲朔後平交入轉。 // 在轉中已下爲疾曆，已上去之爲遲曆。
    en: Set down the days and parts of the nodal month, and subtract the days and parts by which the mean new moon has entered it. This gives the days to the mean crossing after the new moon. // Add them to the anomaly of the mean new moon, to get the anomaly of the mean crossing. // If this is the half anomalistic month or less, it is in the fast half; if it is more, cast that out, and the rest is in the slow half.
    zh: 列出交终的日和分，减去经朔入交的日和分，得朔后平交日。 // 把它加到经朔的入转上，得朔后平交的入转。 // 不超过转中的，在疾历；超过转中的，减去转中，在迟历。
    note: |-
      The nodal month is counted from the *proper crossing* 正交, where the Moon passes to the south of the ecliptic: the descending node. The name sets it apart both from the mean crossing and from the *middle crossing* 中交 opposite. Its figures come from the chapter on eclipses ([[shoushi.5.14|5.14]] and [[shoushi.5.15|5.15]]). That chapter also gives the name to [[shoushi.5.9|a point 6.15 *du* before the node]].

  - id: shoushi.3.28
    kind: procedure
    folio: 037-6b
    title: Finding the day of the proper crossing
    text: <求正交日辰>：置經朔，加朔後平交日， // 以遲疾曆依前求到{遲疾差|node-equation-in-time}，遲加疾減之，爲正交日及分。 // 其日命甲子筭外，卽正交日辰。
    en: Set down the mean new moon, and add the days to the mean crossing. // From its entry into the fast or slow half find the lunar equation as before, [turn it into time,] and add it if slow or subtract it if fast, to get the day and parts of the proper crossing. // Count the days off from *jiazi*, counting exclusively, and you have its day name.
    zh: 列出经朔，加上朔后平交日； // 按平交所入的迟疾历，照前面的方法求出迟疾差，［化为时间，］迟就加，疾就减，得正交的日和分。 // 日数从甲子数起，不计起算之日，就是正交的日干支。
    note: |-
      A Moon that is ahead of its mean place reaches the node early. The equation is in *du*, and must be multiplied by 820 and divided by the motion in one step, as for [[shoushi.3.22|a true phase]]. Switch that off, and the *du* are added as days: the crossing then moves by up to five days, where it should move by ten hours.
    apparatus:
      node-equation-in-time:
        kind: omission
        certainty: likely
        evidence: As written, here and in WYG Yuan shi 054-27b, the rule adds an arc to a time. WYG Ming shi 035-17a and Xing himself (WYG 044-2b) convert it first. The wording is left as it stands, and the conversion is supplied in the translations.

  - id: shoushi.3.29
    kind: procedure
    folio: 037-7a
    title: Finding the Moon's place on the ecliptic at the proper crossing
    text: <推正交加時黃道月度>：置朔後平交日，以月平行度乘之，爲距後度。 // 以加經朔中積，爲冬至距正交定積度。 // 以冬至日躔黃道宿度加而命之， // 爲正交加時月離黃道宿度及分秒。
    en: |-
      Set down the days from the new moon to the mean crossing, and multiply by the Moon's mean motion to get the *du* beyond the new moon. // Add them to the mean accumulation of the mean new moon, to make the true accumulated *du* from the winter solstice to the proper crossing. // Add the Sun's ecliptic place at the winter solstice and count off the lodges: // this is the Moon's place on the ecliptic at the proper crossing, with parts and seconds.
    zh: 列出朔后平交日，乘以月平行度，得距后度。 // 加上经朔的中积，得冬至距正交的定积度。 // 加上冬至时太阳的黄道宿度，依次数过各宿， // 就是正交时刻月亮的黄道宿度及分、秒。
    note: At the mean new moon the mean Moon is with the mean Sun, and from there it runs at its mean speed to the node. No equation is needed, since the Moon's inequality changes when it gets there and not where the node is. A sum above a year is reduced by one, as at WYG 044-3a. The node slips back about 1.46 *du* from one month to the next.

  - id: shoushi.3.30
    kind: procedure
    folio: 037-7a
    title: Finding the proper crossing's stretch and argument after a solstice
    text: <求正交在二至後初末限>：置冬至距正交積度及分， // 在半歲周已下爲冬至後，已上去之爲夏至後。 // 其二至後，在象限已下爲初限，已上{減去|反減|node-last-limit}半歲周爲末限。
    en: Set down the accumulated *du* and parts from the winter solstice to the proper crossing. // If they are the half year or less, the crossing is after the winter solstice; if more, cast the half year out, and it is after the summer solstice. // If the *du* after either solstice are a quadrant or less, they are the argument in the first stretch; if more, take them from the half year to make the argument in the last stretch.
    zh: 列出冬至距正交的积度及分： // 不超过半岁周的，在冬至后；超过半岁周的，减去半岁周，在夏至后。 // 在二至之后的度数，不超过象限的是初限；超过象限的，用半岁周减去它，得末限。
    note: Either way, the argument is the node's distance from the nearer solstice. The quadrant here and in the next rule is a quarter of the year, 91.310625, which is what Xing's factor at WYG 044-7a implies.
    apparatus:
      node-last-limit:
        kind: character
        certainty: likely
        evidence: 減去半歲周 would take the half year from a smaller number. WYG 037-7b and WYG Yuan shi 054-28b have the same words, but WYG 044-6b and WYG Ming shi 035-19a subtract the other way. 反減 is how chapter 2 words that step.

  - id: shoushi.3.31
    kind: procedure
    folio: 037-7b
    title: Finding the true difference, the distance difference and the true span
    text: <求定差距差定限度>：置初末限度，以十四度六十六分乘之，如象限而一，爲定差； // 反減十四度六十六分，餘爲距差。 // 以二十四乘定差，如十四度六十六分而一， // 所得，交在冬至後名減，夏至後名加， // 皆加減九十八度，爲定限度及分秒。
    en: Set down the *du* of the argument, multiply them by 14.66 *du*, and divide by the quadrant, to make the true difference. // Take this from 14.66 *du*, and the rest is the distance difference. // Multiply the true difference by 24 and divide by 14.66 *du*. // The result is subtractive if the crossing is after the winter solstice, and additive if after the summer solstice. // Apply it to 98 *du*, to make the true span, with parts and seconds.
    zh: 列出初限或末限的度数，乘以 14.66 度，除以象限，得定差； // 用 14.66 度减去定差，所余是距差。 // 定差乘以 24，除以 14.66 度， // 所得的数，正交在冬至后的为减，在夏至后的为加； // 用它加减 98 度，得定限度及分、秒。
    note: |-
      With the node at a solstice, the Moon's path crosses the equator furthest from the equinox, 14.66 *du*, and is about as steep as the ecliptic. With the node at an equinox, it crosses at the equinox itself, and is six *du* flatter or steeper. The rule runs in a straight line between these cases. With $t$ the argument as a fraction of a quadrant,

          distance difference = 14.66 × (1 − t)
          true span = 98 ∓ 24t

      The first [[shoushi.3.33|places the crossing]]. The second sets how far [[shoushi.3.37|arcs on the path]] differ from arcs on the equator. The Datong multiplies by the two ratios ready worked out (WYG Ming shi 035-19b to 20a), which alters the results by about 0.00001 *du*; the variant `datong` does not follow it in that.
    figure: calendar.white_road

  - id: shoushi.3.32
    kind: procedure
    folio: 037-7b
    title: Finding the four cardinal points on the equator
    text: <求四正赤道宿度>：置冬至加時赤道度，命爲冬至正度， // 以象限累加之，各得春分、夏至、秋分正積度。 // 各命赤道宿次去之，爲四正赤道宿度及分秒。
    en: Set down the equatorial place at the moment of the winter solstice, and call it the cardinal point of the winter solstice. // Add the quadrant repeatedly, to get the accumulated *du* of the spring equinox, the summer solstice and the autumn equinox. // Count each off along the equatorial lodges, casting them out, to get the equatorial places of the four cardinal points, with parts and seconds.
    zh: 列出冬至时刻的赤道度，作为冬至正度； // 逐次加上象限，分别得到春分、夏至、秋分的正积度。 // 各按赤道宿次依次减去，得到四正的赤道宿度及分、秒。
    note: This repeats [[shoushi.2.18|a rule of the chapter on the Sun]]. From here on the edition takes the quadrant as a quarter of the sky, so that four of them close the circle. Xing's fuller rules use a quarter of the year (WYG 044-5b), which is less by 0.004 *du*. So does the Datong (WYG Ming shi 035-18b and 035-20b), and the variant `datong` takes that quadrant here and in laying out the White Road.

  - id: shoushi.3.33
    kind: procedure
    folio: 037-8a
    title: Finding where the Moon's path crosses the equator
    text: <求月離赤道正交宿度>：以距差加減春秋二正赤道宿度， // 爲月離赤道正交宿度及分秒。 // (冬至後，初限加，末限減，視春正； // 夏至後，初限減，末限加，視秋{|正|autumn-point}。)
    en: Apply the distance difference to the equatorial place of the spring or the autumn point, // to get the place of the Moon's proper crossing with the equator, with parts and seconds. // (After the winter solstice, add it in the first stretch and subtract it in the last, and use the spring point. // After the summer solstice, subtract it in the first stretch and add it in the last, and use the autumn point.)
    zh: 用距差加减春正或秋正的赤道宿度， // 得到月道与赤道正交的宿度及分、秒。 // （正交在冬至后的，初限加，末限减，以春正为准； // 在夏至后的，初限减，末限加，以秋正为准。）
    note: The path meets the equator at two opposite points. The rule calls "proper" the one on the same side of the sky as the descending node, so the name passes from one to the other every nine years or so, as the node goes by a solstice.
    apparatus:
      autumn-point:
        kind: ocr
        certainty: certain
        evidence: The last character of the commentary is lost. WYG 037-8a has it.

  - id: shoushi.3.34
    kind: procedure
    folio: 037-8a
    title: Finding the lodges' distances from the crossing, and their arguments
    text: <求正交後赤道宿積度入初末限>：各置春秋二正赤道所當宿全度及分， // 以月離赤道正交宿度及分減之，餘爲正交後積度。 // 以赤道宿次累加之，滿象限去之，爲半交後； // 又去之，爲中交後；再去之，爲半交後。 // 視各交積度，在半象已下爲初限， // 已上用減象限，餘爲末限。
    en: Set down the whole width, in *du* and parts, of the equatorial lodge concerned at the spring or autumn point. // Subtract the *du* and parts of the Moon's proper crossing with the equator, and the rest is the accumulated *du* after the proper crossing. // Add the equatorial lodges one after another. When they fill a quadrant, cast it out, and they are after the half crossing; // cast out another, and they are after the middle crossing; another, and they are after the [second] half crossing. // Look at the accumulated *du* after each crossing. If they are half a quadrant or less, they are the argument in the first stretch; // if more, take them from the quadrant, and the rest is the argument in the last stretch.
    zh: 列出春正或秋正处相应赤道宿的全宽度及分， // 减去月道与赤道正交的宿度及分，所余是正交后的积度。 // 依次加上赤道各宿的宽度，满一象限就减去，是半交后； // 再减一象限，是中交后；又减一象限，是［第二个］半交后。 // 看各交之后的积度：不超过半象限的是初限； // 超过半象限的，用象限减去它，所余是末限。
    note: |-
      The path has four quarter points: the two crossings with the equator, and the two *half crossings* where it is furthest from it. Each row gives the eastern end of a lodge. The lodge to start from is the one that holds the crossing, as WYG Ming shi 035-20b makes plain; it need not hold the equinox.

  - id: shoushi.3.35
    kind: procedure
    folio: 037-8b
    title: Finding the White Road's greatest declination
    text: <求月離赤道正交後半交白道(舊名{|九|nine-roads}道)出入赤道內外度及定差>：置各交定差度及分，以二十五乘之，如六十一而一， // 所得，視月離黃道正交在冬至後宿度爲減，夏至後宿度爲加， // 皆加減二十三度九十分， // 爲月離赤道{|正交|standard-crossing}後半交白道出入赤道內外度及分。 // 以周天六之一，六十度八十七分六十二秒半除之，爲定差。 // (月離赤道正交後爲外，中交後爲{內|spring-crossing}。)
    en: Set down the true difference for the crossing, in *du* and parts. Multiply it by 25 and divide by 61. // The result is subtractive if the Moon's proper crossing with the ecliptic lies after the winter solstice, and additive if after the summer solstice. // Apply it to 23.90 *du*, // to get the declination of the White Road (formerly called the nine roads), inside or outside the equator, at the half crossing that follows its proper crossing with the equator. // Divide this by a sixth of the circuit, 60.87625 *du*, to make the true difference [for declination]. // (After the Moon's proper crossing with the equator it is outside, and after the middle crossing inside[; if the crossing is at the spring point, the reverse].)
    zh: 列出各交的定差度及分，乘以 25，除以 61； // 所得的数，月道与黄道的正交在冬至后的为减，在夏至后的为加。 // 用它加减 23.90 度， // 得到月道与赤道正交之后的半交处，白道（旧名九道）出入赤道内外的度及分。 // 再除以周天的六分之一，即 60.87625 度，得［求内外度用的］定差。 // （月道与赤道正交之后在赤道外，中交之后在赤道内［；正交在春正的则相反］。）
    note: |-
      The ecliptic is 23.90 *du* from the equator at most, and 14.66 × 25/61 is 6.01, the tilt of the Moon's path. So the path swings between about 18 and 30 *du*. "Inside" is north.

      A sixth of the circuit is the radius, with π taken as 3. The second "true difference" is thus a pure ratio, and has only its name in common with the first.

      The commentary holds only for a crossing near the autumn point. Near the spring point the Moon is going north, so the edition reverses the sides there, and says so in brackets. As written, the rule puts the Moon on the wrong side of the equator for nine years in every eighteen.
    apparatus:
      nine-roads:
        kind: ocr
        certainty: certain
        evidence: The old name is 九道. WYG 037-8b has it.
      standard-crossing:
        kind: omission
        certainty: likely
        evidence: The heading has 正交 here, and the sense needs it. WYG 037-8b lacks it too. The Siku editors supplied it in the *History of the Yuan* and said so (WYG Yuan shi 054-30a, 054-33a).
      spring-crossing:
        kind: omission
        certainty: conjecture
        evidence: No witness has a clause for the spring point; WYG 037-9a and WYG Yuan shi 054-30a agree with the base text. But the Yuan astronomers' own account puts the half crossing 18 *du* inside the equator in that case (WYG Yuan shi 052-38b to 39a). The wording is left as it stands, and the reversal is supplied in the translations and the computation.

  - id: shoushi.3.36
    kind: procedure
    folio: 037-9a
    title: Finding the Moon's declination and polar distance
    text: <求月離出入赤道內外白道去極度>：置每日月離赤道交後初末限，用減象限，餘爲白道積。 // 用其積度減之，餘以其差率乘之，所得百約之， // 以加其下積差，爲每日積差。 // 用減周天六之一，餘以定差乘之，爲每日月離赤道內外度。 // 內減外加象限，為每日月離白道去極度及分秒。
    en: |-
      Set down each day's argument, in the first or last stretch after the Moon's crossing with the equator. Take it from the quadrant, and the rest is the White Road accumulation. // Subtract the accumulated *du* [of its row in the table of ecliptic and equator], multiply the rest by that row's difference rate, and reduce the product by a hundred. // Add the accumulated difference under that row, to make the day's accumulated difference. // Take this from a sixth of the circuit, and multiply the rest by the true difference [for declination]: this is the Moon's declination for the day, inside or outside the equator. // Subtract it from the quadrant if inside, or add it if outside, to get the day's polar distance of the Moon on the White Road, with parts and seconds.
    zh: 列出每日月亮在与赤道相交之后的初限或末限，用象限减去它，所余是白道积。 // 减去［黄赤道率表中相应一行的］积度，所余乘以其差率，除以 100， // 加上其下的积差，得当日的积差。 // 用周天的六分之一减去它，所余乘以［求内外度用的］定差，得每日月亮在赤道内外的度数。 // 在内就从象限中减去，在外就加到象限上，得每日月亮在白道上的去极度及分、秒。
    note: |-
      The "accumulated difference" in [[shoushi.2.20|the table of ecliptic and equator]] is the sagitta of an arc, so the radius less the sagitta plays the part of a cosine. With $G$ the greatest declination, $r$ the radius and $v$ the sagitta of the arc from the half crossing,

          declination = G × (r − v) / r

      The argument must here be the distance from the nearer crossing with the equator, up to a whole quadrant. [[shoushi.3.34|The lodges' arguments]], which turn back at half a quadrant, would put the Moon on the equator at the half crossings too. The day's place is the one [[shoushi.3.42|at dawn or dusk]].

  - id: shoushi.3.37
    kind: procedure
    folio: 037-9b
    title: Finding the lodges along the White Road
    text: <求每交月離白道積度及宿次>：置定限度，與初末限相減相乘，退位為分，為定差。 // (正交、中交後為加，半交後為減。) // 以差加減正交後赤道積度，為月離白道定積度。 // 以前宿白道定積度減之，各得月離白道宿次及分。
    en: |-
      Set down the true span. Take the argument from it, and multiply the rest by the argument. Shift the product down a place to make parts [hundredths of a *du*]: this is the true difference. // (After the proper and middle crossings it is added; after a half crossing, subtracted.) // Apply it to the accumulated equatorial arc after the proper crossing, to make the *du* along the White Road. // Subtract those of the lodge before, to get the width of each lodge on the White Road, with its parts.
    zh: 列出定限度，减去初限或末限，再乘以初末限，退一位作为分，得定差。 // （在正交、中交之后为加，在半交之后为减。） // 用它加减正交后的赤道积度，得月亮的白道定积度。 // 减去前一宿的白道定积度，便得到各宿在白道上的宽度及分。
    note: |-
      With $x$ the argument and $L$ the true span, the difference in *du* is

          x(L − x) / 1000

      Midway through a quadrant it is 1.3 *du* for the flattest path and 3.5 for the steepest, just the bounds that the Yuan astronomers state (WYG Yuan shi 052-39b). Where the span is less than a quadrant, the difference peaks sooner, at half the span: for the flattest path, at 1.37 *du*.

      The first lodge has none before it. As in the Datong rules (WYG Ming shi 035-21a), its part west of the crossing keeps its equatorial length, so the widths need not add up to exactly one circuit.

  - id: shoushi.3.38
    kind: procedure
    folio: 037-9b
    title: Finding the Moon's place on the White Road at a true phase
    text: <推定朔弦望加時月離白道宿度>：各以月離赤道正交宿度，距所求定朔弦望加時月離赤道宿度， // 為正交後積度。 // 滿象限去之為半交後，又去之為中交後，再去之為半交後。 // 視交後積度，在半象已下為初限，已上用減象限為末限。 // 以初末限與定限度相減相乘， // 退位為分，分滿百為度，為定差。 // (正交、中交後為加，半交後為減。) // 以差加減月離赤道正交後積度，為定積度。 // 以正交宿度加之，以其所當月離白道宿次去之， // 各得定朔弦望加時月離白道宿度及分秒。
    en: |-
      Take the distance from the Moon's proper crossing with the equator to its equatorial place at the true phase sought: // this is the accumulated *du* after the proper crossing. // When it fills a quadrant, cast that out, and it is after the half crossing; cast out another, and it is after the middle crossing; another, and it is after the [second] half crossing. // If the *du* after the crossing are half a quadrant or less, they are the argument in the first stretch; if more, take them from the quadrant to make the argument in the last stretch. // Take the argument from the true span, and multiply the rest by the argument. // Shift the product down a place to make parts, a hundred of which make a *du*: this is the true difference. // (After the proper and middle crossings it is added; after a half crossing, subtracted.) // Apply it to the accumulated *du* after the proper crossing with the equator, to make the true accumulated *du*. // Add the crossing's *du* into its lodge, and cast out the White Road lodges that are passed. // You have the Moon's place on the White Road at each true phase, with parts and seconds.
    zh: 取月道与赤道正交的宿度到所求定朔、弦、望时刻月亮赤道宿度的距离， // 作为正交后的积度。 // 满一象限就减去，是半交后；再减一象限，是中交后；又减一象限，是［第二个］半交后。 // 看交后的积度：不超过半象限的是初限；超过半象限的，用象限减去它，得末限。 // 用定限度减去初末限，再乘以初末限， // 退一位作为分，满 100 分为一度，得定差。 // （在正交、中交之后为加，在半交之后为减。） // 用它加减月道与赤道正交后的积度，得定积度。 // 加上正交的宿度，依次减去所经过的白道各宿， // 便得到定朔、弦、望时刻月亮的白道宿度及分、秒。
    note: The text does not say when one crossing's path gives way to the next. This edition uses, for the whole of a lunation, the path of the first crossing after its mean new moon. The Ming computers changed paths at each crossing, and joined them with an adjustable quadrant 活象限 (WYG Ming shi 035-21a to 22a); the variant `datong` does not follow them in that. The crossing moves by only a quarter of a *du* from one path to the next.

  - id: shoushi.3.39
    kind: procedure
    folio: 037-10a
    title: Finding the anomaly at a true phase, and at midnight, dawn and dusk
    text: <求定朔弦望加時及夜半晨昏入轉>：置經朔弦望入轉日及分， // 以定朔弦望加減差加減之，爲定朔弦望加時入轉。 // 以定朔弦望日下分減之，爲夜半入轉。 // 以晨分加之，爲晨轉；昏分加之，爲昏轉。
    en: Set down the days and parts of the anomaly at the mean phase, // and apply the additive or subtractive difference of the true phase, to get the anomaly at the moment of the true phase. // Subtract the parts of the day at which that phase falls, to get the anomaly at midnight. // Add the dawn parts to this, to get the anomaly at dawn; add the dusk parts, to get the anomaly at dusk.
    zh: 列出经朔、弦、望入转的日和分， // 用定朔、弦、望的加减差加减，得定朔、弦、望时刻的入转。 // 减去定朔、弦、望整日以下的分数，得夜半的入转。 // 夜半入转加上晨分，得晨转；加上昏分，得昏转。
    note: The day is the one on which the phase really falls, whether or not the almanac antedates it. [[shoushi.4.10|Dawn and dusk]] come from the next chapter.

  - id: shoushi.3.40
    kind: procedure
    folio: 037-10b
    title: Finding the Moon's place at midnight
    text: <求夜半月度>：置定朔弦望日下分，以其入轉日轉定度乘之，萬約爲加時轉度。 // 以減加時定積度，餘爲夜半定積度。 // 依前加而命之，各得夜半月離宿度及分秒。
    en: Set down the parts of the day at which the true phase falls, and multiply them by the true motion for its day of the anomaly. Reduce the product by ten thousand, to get the motion since midnight. // Take this from the true accumulated *du* at that moment, and the rest is the true accumulated *du* at midnight. // Add and count off as before, to get the Moon's place at midnight, with parts and seconds.
    zh: 列出定朔、弦、望整日以下的分数，乘以所在入转日的转定度，除以 10000，得加时转度。 // 从加时定积度中减去它，所余是夜半定积度。 // 照前面的方法相加并数过各宿，便得到夜半月亮的宿度及分、秒。
    note: The true motion is that of [[shoushi.3.18|the daily table]], in the row of the anomaly at midnight (WYG 044-15a). The Datong drops the seconds before it multiplies (WYG Ming shi 035-24b), and so does the variant `datong`.

  - id: shoushi.3.41
    kind: procedure
    folio: 037-10b
    title: Finding the Moon's place at dawn and dusk
    text: <求晨昏月度>：置其日晨昏分，以夜半入轉日轉定度乘之，萬約爲晨昏轉度。 // 各加夜半定積度，爲晨昏定積度。 // 加命如前，各得晨昏月離宿度及分秒。
    en: Set down the day's dawn parts and dusk parts, and multiply each by the true motion for the day of the anomaly at midnight. Reduce the products by ten thousand, to get the motion to dawn and to dusk. // Add each to the true accumulated *du* at midnight, to make the true accumulated *du* at dawn and at dusk. // Add and count off as before, to get the Moon's places at dawn and dusk, with parts and seconds.
    zh: 列出当天的晨分和昏分，乘以夜半所在入转日的转定度，除以 10000，得晨、昏的转度。 // 分别加上夜半定积度，得晨、昏的定积度。 // 照前面的方法相加并数过各宿，便得到晨、昏时月亮的宿度及分、秒。

  - id: shoushi.3.42
    kind: procedure
    folio: 037-11a
    title: Finding the Moon's place on the White Road at each dawn or dusk
    text: <求每日晨昏月離白道宿次>：累計相距日數轉定度，爲轉積度。 // 與定朔弦望晨昏宿次前後相距度相減， // 餘以相距日數{除|divide-by-days}之，爲日差。 // (距度多爲加，距度少爲減。) // 以加減每日轉定度，爲行定度。 // 以累加定朔弦望晨昏月度，加命如前， // 卽每日晨昏月離白道宿次。 // (朔後用昏，望後用晨，朔望晨昏俱用。)
    en: Add up the true motions for the days between two phases, to make the accumulated motion. // Take the difference between this and the *du* between the Moon's dawn or dusk places at the two true phases. // Divide it by the days between, to make the daily difference. // (It is added if the *du* between are more, and subtracted if they are less.) // Apply it to each day's true motion, to make the true daily motion. // Add these one after another to the Moon's dawn or dusk place at the true phase, and count off as before. // You have the Moon's place on the White Road at each day's dawn or dusk. // (After the new moon use dusk, and after the full moon dawn; at new and full moon use both.)
    zh: 把前后两个定朔、弦、望相距各日的转定度累加起来，得转积度。 // 求它与前后两处晨（或昏）宿度相距度数的差， // 除以相距的日数，得日差。 // （相距度数较大的为加，较小的为减。） // 用日差加减每日的转定度，得行定度。 // 在定朔、弦、望的晨昏月度上逐日累加，照前面的方法数过各宿， // 就是每日晨昏月亮的白道宿次。 // （朔以后用昏，望以后用晨，朔日和望日晨昏都用。）
    note: The daily table gives the shape of the motion, and the true phases give its ends. What the table misses over the week is shared equally among the days. The waxing Moon is seen in the evening and the waning Moon in the morning, hence dusk for one and dawn for the other. The Datong goes on to find when the Moon enters each of the twelve stations (WYG Ming shi 035-29b to 31a); the edition does not.
    apparatus:
      divide-by-days:
        kind: variant
        certainty: certain
        other: 餘
        evidence: WYG Yuan shi 054-32a has 餘, "remainder", for 除, "divide".

  - id: shoushi.3.43
    kind: supplement
    title: The Moon's place on the ecliptic at each midnight
    text: <+每日夜半黃道月度>
    en: Take the Moon's places on the ecliptic at the true phases before and after the day sought. Carry each back to its midnight, and find the days between and the distance between the two. Add up the tabulated daily motions for those days, compare the sum with the distance, and share the difference equally among the days. Add the corrected motions to the first midnight's place, up to the day sought, and count off along the ecliptic lodges.
    zh: 取所求日前后两个定朔、弦、望时刻月亮的黄道位置，各自退回到当天的夜半，求出两者相距的日数和度数。把这几天表列的转定度累加起来，与相距度数比较，差数平均分给各日。从前一个夜半的位置起，逐日加上改正后的行度，直到所求日，再按黄道宿次数出所在的宿度。
    note: The text gives daily places only on the White Road, at dawn or dusk. To set the Moon beside the Sun and the planets, the almanac of this edition needs it on the ecliptic at midnight, and finds it here.
    provenance: This edition's own arrangement, which is in no witness. It applies the arithmetic for [[shoushi.3.40|midnight]] and for [[shoushi.3.42|the days between]] to [[shoushi.3.25|the ecliptic places at the true phases]], and adds no new figure.
