chinese: 步中星
title: Culminating stars
juan: 37
case: {date: 1281-05-01, variant: xing}
diagram: shadow.daily_arcs
intro: |
  This chapter says how long the day is at Dadu, the Yuan capital on the site of Beijing, when each watch of the night begins, and which point of the sky then stands due south. Earlier systems called it "shadows and the clepsydra". The Shoushi drops the noon shadow and names the chapter for its last result, the *culminating stars*.

  Everything comes from [[shoushi.4.7|one table]], which gives the Sun's declination and half the day for each *du* of the ecliptic. Its predecessors fitted curves to these quantities; the Shoushi derived them from the geometry of the sphere, by [[shoushi.4.8|the method of arc and sagitta]].

  The first two rules enter the table with the Sun's place on a given day, to find [[shoushi.4.9|its declination]] and [[shoushi.4.10|the times of sunrise and dawn]]. From dawn follow the day and night in *ke*, the watches and the stars, and the last rule adapts the clepsydra to other places. The chapter on eclipses comes here for sunrise and sunset.

  The Ming bureau kept the days of Nanjing, even at Beijing. Three supplements give [[shoushi.4.17|its table]] and its rules for [[shoushi.4.18|the day]] and [[shoushi.4.19|the stars]], which the variant `datong` follows.
passages:
  - id: shoushi.4.1
    kind: constant
    folio: 037-11b
    title: Height of the pole at Dadu
    text: <大都北極出地>：四十度太強。
    en: 40¾ *du* and a little more.
    zh: 40.75 度略多。
    note: The latitude. In degrees 40¾ *du* is 40.2°, and Beijing lies at 39.9°. 強, "a little more", may be a definite step, since the Yuan survey grades its quarters with 強 and 弱 throughout (WYG 047-3a to 4a). No rule uses the figure, and the table of half days was built on 40.95 *du* (WYG 070-8a).

  - id: shoushi.4.2
    kind: constant
    folio: 037-11b
    title: Polar distance at the winter solstice
    text: <冬至去極>：一百一十五度二十一分七十三秒。
    en: 115 *du*, 21 parts, 73 seconds.
    zh: 115 度 21 分 73 秒。

  - id: shoushi.4.3
    kind: constant
    folio: 037-11b
    title: Polar distance at the summer solstice
    text: <夏至去極>：六十七度四十一分一十三秒。
    en: 67 *du*, 41 parts, 13 seconds.
    zh: 67 度 41 分 13 秒。
    note: The mean of the two polar distances is the quadrant, 91.3143 *du*. Half their difference is the obliquity of the ecliptic, 23.9030 *du* or 23°33′32″, about a minute and a half of arc above the true value for 1281.

  - id: shoushi.4.4
    kind: constant
    folio: 037-11b
    title: Day at the winter solstice, and night at the summer solstice
    text: <冬至晝夏至夜>：三千八百一十五分九十二秒。
    en: 3815 parts, 92 seconds.
    zh: 3815 分 92 秒。
    note: A day has 10,000 parts, so this is a little over 38 *ke*, or 9 hours 9 minutes.

  - id: shoushi.4.5
    kind: constant
    folio: 037-11b
    title: Day at the summer solstice, and night at the winter solstice
    text: <夏至晝冬至夜>：六千一百八十四分八秒。
    en: 6184 parts, 8 seconds.
    zh: 6184 分 8 秒。

  - id: shoushi.4.6
    kind: constant
    folio: 037-11b
    title: Twilight
    text: <昏明>：二百五十分。
    en: 250 parts.
    zh: 250 分。
    note: The traditional 2½ *ke*, or 36 minutes, from dawn to sunrise and from sunset to dusk.

  - id: shoushi.4.7
    kind: table
    folio: 037-11b
    title: Declination, polar distance, and half day and night along the ecliptic
    text: <黃道出入赤道內外去極度及半晝夜分>
    en: The ecliptic's passage inside and outside the equator, its polar distance, and the parts in half the day and half the night.
    zh: 黄道出入赤道内外的度数、去极度，以及半昼分、半夜分。
    note: Each row is a whole *du* from either solstice, and the last is the equinox. One quadrant serves for all four, since winter's day is summer's night. The two columns of differences give the change to the next row. The Ming bureau took its days from [[shoushi.4.17|a table for Nanjing]] instead.
    provenance: The table is illegible in the base text, and blank in WYG 037-12a to 17a and WYG Yuan shi 055-2a to 7a. It is printed from juan 55 of the Yuan history, in the Daizhige transcription. [[shoushi.4.8|The arc-sagitta method]] gives every declination to within 0.0004 *du*, and every half day to within 0.02 part.
    plot: {x: 0, y: [5, 6], caption: "Half the day, from a solstice to the equinox. The lower curve starts from winter and the upper from summer."}
    cells: |-
      黃道積度 | 內外度 | 內外差 | 冬至前後去極 | 夏至前後去極 | 冬晝夏夜 | 夏晝冬夜 | 晝夜差
      初 | 二十三(九〇三〇) | (三三) | 一百一十五度({二一七三|korean-text}) | 六十七度(四一一三) | 一千九百(〇七九六) | 三千(九二〇四) | (〇九)
      一 | 二十三(八九九七) | (九九) | 一百一十五(二一四〇) | 六十七(四一四六) | 一千九百(〇八〇五) | 三千(九一九五) | (二九)
      二 | 二十三(八八九八) | 一分(六六) | 一百一十五(二〇四一) | 六十七(四二四五) | 一千九百(〇八三四) | 三千(九一六六) | (四七)
      三 | 二十三(八七三二) | 二分(三一) | 一百一十五(一八七五) | 六十七(四四一一) | 一千九百(〇八八一) | 三千(九一一九) | (六六)
      四 | 二十三(八五〇一) | 二分(九九) | 一百一十五(一六四四) | 六十七(四六四二) | 一千九百(〇九四七) | 三千(九〇五三) | (八五)
      五 | 二十三(八二〇二) | 三分(六五) | 一百一十五(一三四五) | 六十七(四九四一) | 一千九百(一〇三二) | 三千〇(八九六八) | 一分(〇四)
      六 | 二十三(七八三七) | 四分(三二) | 一百一十五(〇九八〇) | 六十七(五三〇六) | 一千九百(一一三六) | 三千〇(八八六四) | 一分(二二)
      七 | 二十三(七四〇五) | 四分(九八) | 一百一十五(〇五四八) | 六十七(五七三八) | 一千九百(一二五八) | 三千〇(八七四二) | 一分(四二)
      八 | 二十三(六九〇七) | 五分(六五) | 一百一十五(〇〇五〇) | 六十七(六二三六) | 一千九百(一四〇〇) | 三千〇(八六〇〇) | 一分(六一)
      九 | 二十三({六三四二|recomputed-cells}) | 六分(三六) | 一百一十四({九四八五|recomputed-cells}) | 六十七({六八〇一|recomputed-cells}) | 一千九百({一五六一|recomputed-cells}) | 三千〇(八四三九) | 一分(七九)
      十 | 二十三(五七〇六) | 七分(〇二) | 一百一十四(八八四九) | 六十七(七四三七) | 一千九百({一七四〇|korean-text}) | 三千〇(八二六〇) | 一分(九九)
      十一 | 二十三(五〇〇四) | 七分(六九) | 一百一十四(八一四七) | 六十七(八一三九) | 一千九百(一九三九) | 三千〇(八〇六一) | 二分(一八)
      十二 | 二十三(四二三五) | 八分(三九) | 一百一十四(七三七八) | 六十七(八九〇八) | 一千九百(二一五七) | 三千〇(七八四三) | 二分(三七)
      十三 | 二十三(三三九六) | 九分(〇八) | 一百一十四(六五三九) | 六十七({九七四七|korean-text}) | 一千九百(二三九四) | 三千〇(七六〇六) | 二分(五六)
      十四 | 二十三(二四八八) | 九分(七五) | 一百一十四(五六三一) | 六十八(〇六五五) | 一千九百(二六五〇) | 三千〇(七三五〇) | 二分(七四)
      十五 | 二十三(一五一三) | 十分(四七) | 一百一十四(四六五六) | 六十八(一六三〇) | 一千九百(二九二四) | 三千〇(七〇七六) | 二分(九四)
      十六 | 二十三(〇四六六) | 十一分(一四) | 一百一十四(三六〇九) | 六十八(二六七七) | 一千九百(三二一八) | 三千〇(六七八二) | 三分(一四)
      十七 | 二十二(九三五二) | 十一分(八五) | 一百一十四(二四九五) | 六十八(三七九一) | 一千九百(三五三二) | 三千〇(六四六八) | 三分(三〇)
      十八 | 二十二(八一六七) | 十二分(五四) | 一百一十四(一三一〇) | 六十八(四九七六) | 一千九百(三八六二) | 三千〇(六一三八) | 三分(五一)
      十九 | 二十二(六九一三) | 十三分(二五) | 一百一十四(〇〇五六) | 六十八(六二三〇) | 一千九百({四二一三|korean-text}) | 三千〇(五七八七) | 三分(六九)
      二十 | 二十二(五五八八) | 十三分(九五) | 一百一十三(八七三一) | 六十八(七五五五) | 一千九百(四五八二) | 三千〇(五四一八) | 三分(八八)
      二十一 | 二十二({四一九三|recomputed-cells}) | 十四分(六六) | 一百一十三(七三三六) | 六十八(八九五〇) | 一千九百(四九七〇) | 三千〇(五〇三〇) | 四分(〇七)
      二十二 | 二十二(二七二七) | 十五分(三七) | 一百一十三(五八七〇) | 六十九(〇四一六) | 一千九百(五三七七) | 三千〇(四六二三) | 四分(二六)
      二十三 | 二十二(一一九〇) | 十六分(〇六) | 一百一十三(四三三三) | 六十九(一九五三) | 一千九百(五八〇三) | 三千〇(四一九七) | 四分(四三)
      二十四 | 二十一(九五八四) | 十六分(七八) | 一百一十三(二七二七) | 六十九(三五五九) | 一千九百(六二四六) | 三千〇(三七五四) | 四分(六二)
      二十五 | 二十一(七九〇六) | 十七分(四七) | 一百一十三(一〇四九) | 六十九(五二三七) | 一千九百(六七〇八) | 三千(三二九二) | 四分(八〇)
      二十六 | 二十一(六一五九) | 十八分(二〇) | 一百一十二(九三〇二) | 六十九(六九八四) | 一千九百(七一八八) | 三千(二八一二) | 四分(九八)
      二十七 | 二十一(四三三九) | 十八分(九〇) | 一百一十二(七四八二) | 六十九(八八〇四) | 一千九百(七六八六) | 三千(二三一四) | 五分(一六)
      二十八 | 二十一(二四四九) | 十九分(六〇) | 一百一十二(五五九二) | 七十(〇六九四) | 一千九百(八二〇二) | 三千(一七九八) | 五分(三五)
      二十九 | 二十一(〇四八九) | 二十分(二七) | 一百一十二(三六三二) | 七十(二六五四) | 一千九百(八七三七) | 三千(一二六三) | 五分(四九)
      三十 | 二十(八四六二) | 二十分(九九) | 一百一十二(一六〇五) | 七十(四六八一) | 一千九百(九二八六) | 三千(〇七一四) | 五分(六七)
      三十一 | 二十(六三六三) | 二十一分(六八) | 一百一十一(九五〇六) | 七十(六七八〇) | 一千九百(九八五三) | 三千(〇一四七) | 五分(八五)
      三十二 | 二十(四一九五) | 二十二分(三五) | 一百一十一(七三三八) | 七十(八九四八) | 二千(〇四三八) | 二千九百(九五六二) | 六分(〇一)
      三十三 | 二十(一九六〇) | 二十三分(〇三) | 一百一十一(五一〇三) | 七十一(一一八三) | 二千(一〇三九) | 二千九百(八九六一) | 六分(一六)
      三十四 | 十九(九六五七) | 二十三分(七一) | 一百一十一(二八〇〇) | 七十一(三四八六) | 二千(一六五五) | 二千九百(八三四五) | 六分(三三)
      三十五 | 十九(七二八六) | 二十四分(三七) | 一百一十一(〇四二九) | 七十一(五八五七) | 二千(二二八八) | 二千九百(七七一二) | 六分(四八)
      三十六 | 十九(四八四九) | 二十五分(〇三) | 一百一十(七九九二) | 七十一(八二九四) | 二千(二九三六) | 二千九百(七〇六四) | 六分(六三)
      三十七 | 十九(二三四六) | 二十五分(六六) | 一百一十(五四八九) | 七十二(〇七九七) | 二千〇(三五九九) | 二千九百(六四〇一) | 六分(七八)
      三十八 | 十八(九七八〇) | 二十六分(三一) | 一百一十(二九二三) | 七十二(三三六三) | 二千〇(四二七七) | 二千九百(五七二三) | 六分(九二)
      三十九 | 十八(七一四九) | 二十六分(九三) | 一百一十(〇二九二) | 七十二(五九九四) | 二千〇(四九六九) | 二千九百(五〇三一) | 七分({〇三|〇五|faulty-cells})
      四十 | 十八(四四五六) | 二十七分(五二) | 一百〇九(七五九九) | 七十二(八六八七) | 二千〇(五六七四) | 二千九百(四三二六) | 七分(一九)
      四十一 | 十八(一七〇四) | 二十八分(一四) | 一百〇九(四八四七) | 七十三(一四三九) | 二千〇(六三九三) | 二千九百(三六〇七) | 七分(三二)
      四十二 | 十七(八八九〇) | 二十八分(七二) | 一百〇九(二〇三三) | 七十三(四二五三) | 二千〇(七一二五) | 二千九百(二八七五) | 七分(四四)
      四十三 | 十七(六〇一八) | 二十九分(二九) | 一百〇八(九一六一) | 七十三(七一二五) | 二千〇(七八六九) | 二千九百(二一三一) | 七分(五六)
      四十四 | 十七(三〇八九) | 二十九分(八四) | 一百〇八(六二三二) | 七十四({〇〇五八|〇〇五四|faulty-cells}) | 二千〇(八六二五) | 二千九百(一三七五) | 七分(六八)
      四十五 | 十七(〇一〇五) | 三十分(三八) | 一百〇八(三二四八) | 七十四(三〇三八) | 二千〇(九三九三) | 二千九百(〇六〇七) | 七分(七八)
      四十六 | 十六(七〇六七) | 三十分(九〇) | 一百〇八(〇二一〇) | 七十四({六〇六七|六〇七六|faulty-cells}) | 二千一百(〇一七一) | 二千八百(九八二九) | 七分(八九)
      四十七 | 十六(三九七七) | 三十一分(四一) | 一百〇七(七一二〇) | 七十四(九一六六) | 二千一百(〇九六〇) | 二千八百(九〇四〇) | 七分(九八)
      四十八 | 十六(〇八三六) | 三十一分(九一) | 一百〇七(三九七九) | 七十五(二三〇七) | 二千一百(一七五八) | 二千八百(八二四二) | 八分(〇八)
      四十九 | 十五(七六四五) | 三十二分(三六) | 一百〇七(〇七八八) | 七十五(五四九八) | 二千一百(二五六六) | 二千八百(七四三四) | 八分(一七)
      五十 | 十五(四四〇九) | 三十二分(八五) | 一百〇六(七五五二) | 七十五(八七三四) | 二千一百(三三八三) | 二千八百(六六一七) | 八分(二六)
      五十一 | 十五(一一二四) | 三十三分(二六) | 一百〇六(四二六七) | 七十六(二〇一九) | 二千一百(四二〇九) | 二千八百(五七九一) | 八分(三二)
      五十二 | 十四(七七九八) | 三十三分(六四) | 一百〇六(〇九四一) | 七十六(五三四五) | 二千一百(五〇四一) | 二千八百(四九五九) | 八分(四〇)
      五十三 | 十四(四四三四) | 三十四分(〇七) | 一百〇五(七五七七) | 七十六(八七〇九) | 二千一百(五八八一) | 二千八百(四一一九) | 八分(四六)
      五十四 | 十四(一〇二七) | 三十四分(四五) | 一百〇五(四一七〇) | 七十七(二一一六) | 二千一百(六七二七) | 二千八百(三二七三) | 八分(五四)
      五十五 | 十三(七五八二) | 三十四分(八一) | 一百〇五(〇七二五) | 七十七(五五六一) | 二千一百(七五八一) | 二千八百(二四一九) | 八分(五九)
      五十六 | 十三(四一〇一) | 三十五分(一五) | 一百〇四(七二四四) | 七十七(九〇四二) | 二千一百(八四四〇) | 二千八百(一五六〇) | 八分(六四)
      五十七 | 十三(〇五八六) | 三十五分(四七) | 一百〇四(三七二九) | 七十八(二五五七) | 二千一百(九三〇四) | 二千八百(〇六九六) | 八分(六九)
      五十八 | 十二(七〇三九) | 三十五分(七八) | 一百〇四(〇一八二) | 七十八(六一〇四) | 二千二百(〇一七三) | 二千七百(九八二七) | 八分(七五)
      五十九 | 十二(三四六一) | 三十六分(〇七) | 一百〇三(六六〇四) | 七十八({九六八二|korean-text}) | 二千二百(一〇四八) | 二千七百(八九五二) | 八分(七八)
      六十 | 十一(九八五四) | 三十六分(三三) | 一百〇三(二九九七) | 七十九(三二八九) | 二千二百(一九二六) | 二千七百(八〇七四) | 八分(八一)
      六十一 | 十一(六二二一) | 三十六分(五九) | 一百〇二(九三六四) | 七十九(六九二二) | 二千二百(二八〇七) | 二千七百(七一九三) | 八分(八四)
      六十二 | 十一(二五六二) | 三十六分(八三) | 一百〇二(五七〇五) | 八十〇({〇五八一|korean-text}) | 二千二百(三六九一) | 二千七百(六三〇九) | 八分(八九)
      六十三 | 十(八八七九) | 三十七分(〇五) | 一百〇二(二〇二二) | 八十〇(四二六四) | 二千二百(四五八〇) | 二千七百({五四二〇|korean-text}) | 八分(九〇)
      六十四 | 十(五一七四) | 三十七分(二四) | 一百〇一(八三一七) | 八十〇(七九六九) | 二千二百({五四七〇|korean-text}) | 二千七百(四五三〇) | 八分(九二)
      六十五 | 十(一四五〇) | 三十七分(四四) | 一百〇一(四五九三) | 八十一({一六九三|korean-text}) | 二千二百(六三六二) | 二千七百(三六三八) | 八分(九四)
      六十六 | 九(七七〇六) | 三十七分(六一) | 一百〇一(〇八四九) | 八十一(五四三七) | 二千二百(七二五六) | 二千七百(二七四四) | 八分(九七)
      六十七 | 九(三九四五) | 三十七分(七六) | 一百〇〇(七〇八八) | 八十一(九一九八) | 二千二百(八一五三) | 二千七百(一八四七) | 八分(九七)
      六十八 | 九(〇一六九) | 三十七分(九一) | 一百〇〇(三三一二) | 八十二(二九七四) | 二千二百(九〇五〇) | 二千七百(〇九五〇) | 八分(九八)
      六十九 | 八(六三七八) | 三十八分(〇七) | 九十九(九五二一) | 八十二(六七六五) | 二千二百({九九四八|korean-text}) | 二千七百(〇〇五二) | 九分(〇〇)
      七十 | 八(二五七一) | 三十八分(一七) | 九十九(五七一四) | 八十三(〇五七二) | 二千三百(〇八四八) | 二千六百(九一五二) | 九分(〇〇)
      七十一 | 七(八七五四) | 三十八分(二八) | 九十九(一八九七) | 八十三(四三八九) | 二千三百(一七四八) | 二千六百(八二五二) | 九分(〇一)
      七十二 | 七(四九二六) | 三十八分(三八) | 九十八(八〇六九) | 八十三(八二一七) | 二千三百(二六四九) | 二千六百(七三五一) | 九分(〇一)
      七十三 | 七(一〇八八) | 三十八分(四七) | 九十八(四二三一) | 八十四(二〇五五) | 二千三百({三五五〇|korean-text}) | 二千六百(六四五〇) | 九分(〇一)
      七十四 | 六(七二四一) | 三十八分(五四) | 九十八(〇三八四) | 八十四(五九〇二) | 二千三百(四四五一) | 二千六百(五五四九) | 九分(〇一)
      七十五 | 六(三三八七) | 三十八分(六二) | 九十七(六五三〇) | 八十四(九七五六) | 二千三百(五三五二) | 二千六百(四六四八) | 九分(〇一)
      七十六 | 五(九五二五) | 三十八分(六七) | 九十七(二六六八) | 八十五(三六一八) | 二千三百(六二五三) | 二千六百(三七四七) | 九分(〇一)
      七十七 | 五(五六五八) | 三十八分(七三) | 九十六(八八〇一) | 八十五(七四八五) | 二千三百(七一五四) | 二千六百(二八四六) | 九分(〇〇)
      七十八 | 五(一七八五) | 三十八分(七七) | 九十六(四九二八) | 八十六(一三五八) | 二千三百(八〇五四) | 二千六百(一九四六) | 九分(〇〇)
      七十九 | 四(七九〇八) | 三十八分(八一) | 九十六(一〇五一) | 八十六(五二三五) | 二千三百(八九五四) | 二千六百(一〇四六) | 九分(〇〇)
      八十 | 四(四〇二七) | 三十八分(八五) | 九十五(七一七〇) | 八十六(九一一六) | 二千三百(九八五四) | 二千六百(〇一四六) | 九分(〇〇)
      八十一 | 四(〇一四二) | 三十八分(八八) | 九十五(三二八五) | 八十七(三〇〇一) | 二千四百(〇七五四) | 二千五百(九二四六) | 九分(〇〇)
      八十二 | 三(六二五四) | 三十八分(八九) | 九十四({九三九七|korean-text}) | 八十七({六八八九|korean-text}) | 二千四百(一六五四) | 二千五百(八三四六) | 八分(九七)
      八十三 | 三(二三六五) | 三十八分(九〇) | 九十四({五五〇八|korean-text}) | 八十八({〇七七八|korean-text}) | 二千四百(二五五一) | 二千五百(七四四九) | 八分(九七)
      八十四 | 二(八四七五) | 三十八分(九二) | 九十四(一六一八) | 八十八(四六六八) | 二千四百(三四四八) | 二千五百(六五五二) | 八分(九七)
      八十五 | 二(四五八三) | 三十八分(九三) | 九十三(七七二六) | 八十八({八五六〇|korean-text}) | 二千四百(四三四五) | 二千五百(五六五五) | 八分(九七)
      八十六 | 二(〇六九〇) | 三十八分(九四) | 九十三(三八三三) | 八十九(二四五三) | 二千四百(五二四二) | 二千五百(四七五八) | 八分(九六)
      八十七 | 一(六七九六) | 三十八分(九四) | 九十二(九九三九) | 八十九(六三四七) | 二千四百(六一三八) | 二千五百(三八六二) | 八分(九六)
      八十八 | 一(二九〇二) | 三十八分(九五) | 九十二(六〇四五) | 九十〇(〇二四一) | 二千四百(七〇三四) | 二千五百(二九六六) | 八分(九六)
      八十九 | (九〇〇七) | 三十八分(九五) | 九十二(二一五〇) | 九十〇(四一三六) | 二千四百(七九三〇) | 二千五百(二〇七〇) | 八分(九六)
      九十 | (五一一二) | 三十八分(九五) | 九十一(八二五五) | 九十〇(八〇三一) | 二千四百(八八二六) | 二千五百(一一七四) | 八分(九五)
      九十一 | (一二一七) | 一十二分(一七) | 九十一(四三六〇) | 九十一(一九二六) | 二千四百(九七二一) | 二千五百(〇二七九) | 二分(七九)
      九十一({三一|三一二五|last-arc}) | 空 | 空 | 九十一(三一四三) | 九十一(三一四三) | 二千五百 | 二千五百 | 空
    apparatus:
      korean-text:
        kind: modern
        certainty: certain
        evidence: The transcription's editors follow the *Koryŏsa* 高麗史, juan 51, and the other columns bear them out. Their notes give the older figures, by row, as 115.3173 (0), 1914.70 (10), 67.9447 (13), 1942.12 (19), 78.9681 (59), 80.0615 (62), 2745.20 (63), 2245.70 (64), 81.1993 (65), 2299.47 (69), 2325.50 (73), 94.9464 and 87.6822 (82), 94.5509 and 88.0777 (83), and 88.6560 (85). They also have 96 *du* for 97 in one of rows 77 to 79.
      recomputed-cells:
        kind: modern
        certainty: certain
        evidence: The transcription's editors correct these by computation. Their notes give the older figures as 23.6324, 114.9481, 67.6805 and 1915.67 in row 9, and 22.4153 in row 21.
      faulty-cells:
        kind: number
        certainty: certain
        evidence: The half days require 7.05 in row 39, and the declinations require 74.0054 in row 44 and 74.6076 in row 46. No rule's result turns on them, since the calculator derives these columns from the others.
      last-arc:
        kind: number
        certainty: likely
        evidence: The arc is cut at hundredths. Row 91 has a difference of 0.1217 where a whole *du* has 0.3895, which makes it 0.3125 *du* wide; and 91.3125 is the quadrant of [[shoushi.4.8|the arc-sagitta method]].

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
      This does the work of spherical trigonometry with similar right triangles and one approximation. For a circle of diameter $d$, an arc $a$ measured from the middle of a bow, its half chord $c$ and its sagitta ("arrow") $v$:

          c² = v(d − v)
          a ≈ c + v²/d

      The first is exact. The second is exact for a vanishing arc, and for a quadrant if π is 3, which is why the diameter is a third of the circuit. To go from arc to sagitta one must solve a quartic, digit by digit:

          v⁴ + (d² − 2a d) v² − d³ v + a² d² = 0

      The half chord is then a sine, and the radius less the sagitta a cosine. The declinations so found stay within a quarter of a *du* of the exact ones for the same obliquity.
    provenance: The treatise gives only the table, which this method serves to check. The method and its figures are restated from Xing's own account, WYG 069-1a to 6a, 069-23a to 24b and 070-10a to 15a. Like him, the edition drops whatever falls below the fourth decimal place.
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
    folio: 037-17b
    title: Finding each day's declination and polar distance
    text: <求每日黃道出入赤道內外去極度>：置所求日晨前夜半黃道積度，滿半歲周去之， // 在象限已下爲初限； // 已上，復減半歲周，餘爲入{未|末|last-limit}限。 // 滿積度去之，餘以其段內外差乘之，百約之， // 所得用減內外度，爲出入赤道內外度。 // 內減外加象限，卽所求去極度及分秒。
    en: Set down the accumulated ecliptic arc at the midnight before the dawn of the day sought, and cast out the half year. // If what is left is a quadrant [91.31 *du*] or less, it is in the first stretch [and is the argument]. // If it is more, take it from the half year, and the rest is the argument in the last stretch. // Take away the whole *du* of the table's row, multiply the rest by that row's declination difference, and divide by 100. // Take the result from the row's declination, to make the declination inside or outside the equator. // Take that from a quadrant if inside, or add it to a quadrant if outside, and you have the polar distance sought, in *du*, parts and seconds.
    zh: 列出所求日晨前夜半的黄道积度，满半岁周就去掉。 // 不超过一象限［91.31 度］的为初限； // 超过的，就从半岁周中减去它，所余为入末限。 // 去掉表中的整积度，所余乘以该段的内外差，除以 100， // 所得从该段的内外度中减去，就是出入赤道的内外度。 // 在赤道内就从象限中减去，在赤道外就加上象限，便是所求的去极度及分秒。
    note: |
      Plain linear interpolation; the division by a hundred is there because the rest is in hundredths of a *du*. "Inside" is north of the equator. The accumulated ecliptic arc is the Sun's longitude from the winter solstice, as [[shoushi.2.27|the chapter on the Sun]] finds it.

      The last row spans only 0.3125 *du*, and the edition divides by that width there. Dividing by a whole *du* would leave the Sun short of the equator at the equinox.
    apparatus:
      last-limit:
        kind: ocr
        certainty: certain
        evidence: The counterpart of 初限 is 末限, as in WYG 037-18a.

  - id: shoushi.4.10
    kind: procedure
    folio: 037-18a
    title: Finding each day's half day and night, sunrise and sunset, dawn and dusk
    text: <求每日半晝夜及日出入晨昏分>：置所求入初末限，滿積度去之， // 餘以晝夜差乘之，百約之， // 所得加減其段半晝夜分，爲所求日半晝夜分。 // (前多後少爲減，前少後多爲加。) // 以半夜分便爲日出分，用減日周，餘爲日入分。 // 以昏明分減日出分，餘爲晨分；加日入分爲昏分。
    en: Set down the argument [found by the last rule], and take away the whole *du* of the table's row. // Multiply the rest by the day and night difference, and divide by 100. // Add the result to that row's half day or half night, or take it away, to make the half day or half night of the day sought. // (Subtract if the earlier row is greater than the later, and add if it is less.) // The half night is itself the sunrise parts. Take these from the day circuit [10,000], and the rest is the sunset parts. // Take the twilight parts from sunrise, and the rest is the dawn parts; add them to sunset to make the dusk parts.
    zh: 列出［上一条］所求的入初限或末限的度数，去掉表中的整积度， // 所余乘以昼夜差，除以 100， // 用所得加减该段的半昼分、半夜分，就是所求日的半昼分、半夜分。 // （前一段多、后一段少就减，前一段少、后一段多就加。） // 半夜分也就是日出分；从日周［10000］中减去它，所余为日入分。 // 日出分减去昏明分，所余为晨分；日入分加上昏明分，为昏分。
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
    folio: 037-18b
    title: Finding the ke of day and night, and the times of sunrise and sunset
    text: <求晝夜刻及日出入辰刻>：置半夜分，倍之，百約，爲夜刻； // 以減百刻，餘爲晝刻。 // 以日出入分依發斂求之，卽得所求辰刻。
    en: Set down the half night, double it, and divide it by 100 to make the night *ke*. // Take these from 100 *ke*, and the rest is the day *ke*. // Treat the sunrise and sunset parts by [[shoushi.1.35|the rule for the time of day]], to get the double hour and *ke* sought.
    zh: 列出半夜分，加倍，除以 100，得夜刻； // 用 100 刻减去夜刻，所余为昼刻。 // 把日出分、日入分按发敛术换算，就得到所求的辰刻。

  - id: shoushi.4.12
    kind: procedure
    folio: 037-18b
    title: Finding the watch and point rates
    text: <求更點率>：置晨分，倍之，五約，爲更率； // 又五約更率，爲點率。
    en: Set down the dawn parts, double them, and divide by 5 to make the watch rate. // Divide the watch rate by 5 again to make the point rate.
    zh: 列出晨分，加倍，除以 5，得更率； // 再把更率除以 5，得点率。
    note: Twice the dawn parts is the night from dusk to dawn. At Dadu a watch lasts from about an hour and a half in summer to two and three quarters in winter.

  - id: shoushi.4.13
    kind: procedure
    folio: 037-18b
    title: Finding the time of a watch and point
    text: <求更點所在辰刻>：置所求更點數，以更點率乘之， // 加其日昏分，依發斂求之，卽得所求辰刻。
    en: Set down the numbers of watches and points [that have passed], and multiply them by the watch rate and the point rate. // Add the day's dusk parts, and apply the rule for the time of day, to get the double hour and *ke* sought.
    zh: 列出所求［已经过去］的更数、点数，分别乘以更率、点率， // 加上当天的昏分，按发敛术换算，就得到所求的辰刻。
    note: The first point of the first watch begins at dusk (WYG Ming shi 035-32a), so the numbers to multiply are each one less than the names. The night belongs to the day on whose evening it begins.

  - id: shoushi.4.14
    kind: procedure
    folio: 037-19a
    title: Finding the distance to the meridian and the watch arc
    text: <求距中度及更差度>：置半日周，以其日晨分減之，餘爲距中分。 // 以三百六十六度二十五分七十五秒乘之，如日周而一，所得爲距中度。 // 用減一百八十三度一十二分八十七秒半，倍之，五除，爲更差度及分。
    en: Set down half the day circuit and take the day's dawn parts from it; the rest is the parts to the meridian. // Multiply by 366.2575 *du* and divide by the day circuit; the result is the distance to the meridian. // Take it from 183.12875 *du*, double the rest, and divide by five to make the watch arc, in *du* and parts.
    zh: 列出半日周，减去当天的晨分，所余为距中分。 // 乘以 366.2575 度，除以日周，所得为距中度。 // 用 183.12875 度减去它，加倍，除以 5，得更差度及分。
    note: From one noon to the next the sky turns through its whole circuit and one *du* more, because the Sun has moved east. That is the 366.2575, and 183.12875 is its half. The distance to the meridian is the turn from noon to dusk.

  - id: shoushi.4.15
    kind: procedure
    folio: 037-19a
    title: Finding the culminating stars at dusk, at dawn and in the five watches
    text: |-
      <求昏明五更中星>：置距中度，以其日午中赤道日度加而命之， // 即昏中星所臨宿次，命爲初更中星。 // 以更差度累加之，滿赤道宿次去之， // 爲逐更及曉中星宿度及分秒。
      其九服所在晝夜刻分及中星諸率，並准隨處北極出地度數推之。 // (已上諸率，與晷漏所推自相符契。)
    en: |-
      Set down the distance to the meridian, add the Sun's place on the equator at that day's noon, and count off. // This is the lodge position of the culminating star at dusk, and it is named the culminating star of the first watch. // Add the watch arc repeatedly, casting out the equatorial lodges, // to make the culminating stars of each watch and of dawn, in lodge, *du*, parts and seconds.

      Anywhere in the nine domains, the *ke* of day and night and the rates for the culminating stars are all worked out from the height of the pole at that place. // (The rates above agree of themselves with what is found from shadow and clepsydra.)
    zh: |-
      列出距中度，加上当天正午太阳的赤道宿度，按宿次数去， // 就是黄昏中星所在的宿次，定为初更中星。 // 逐次加上更差度，满一个赤道宿的度数就去掉， // 便得到各更及拂晓中星的宿度及分秒。

      九服各地的昼夜刻分以及中星的各项数据，都按照当地北极出地的度数来推算。 // （以上各项数据，与由晷影、漏刻推得的自然相合。）
    note: At noon the Sun's own place is on the meridian, and adding the sky's turn since then gives the place that is there now. It is the sidereal time, told in lodges. The variant `datong` takes the star of dusk from [[shoushi.4.19|its own rule]]. The treatise gives no rule for working from the height of the pole; [[shoushi.4.16|its last rule]] uses a measured night instead.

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
    folio: 037-19b
    title: Finding the clepsydra's ke anywhere in the nine domains
    text: <求九服所在漏刻>：各於所在以儀測驗，或下水漏，以定其處冬至或夏至夜刻， // 與五十刻相減，餘爲至差刻。 // 置所求日黃道去赤道內外度及分，以至差刻乘之， // 進一位，如二百三十九而一， // 所得內減外加五十刻，即所求夜刻； // 以減百刻，餘爲晝刻。 // (其日出{|入|and-sunset}辰刻及更點等率，依術求之。)
    en: At each place observe with an instrument, or run a clepsydra, to fix the night *ke* there at the winter or the summer solstice. // Take the difference from 50 *ke*; that is the solstice difference in *ke*. // Set down the Sun's declination on the day sought, in *du* and parts, multiply by the solstice difference, // shift up a place [multiply by 10], and divide by 239. // Take the result from 50 *ke* if the Sun is inside the equator, or add it if outside, and you have the night *ke* sought. // Take these from 100 *ke*, and the rest is the day *ke*. // (Find the times of sunrise and sunset there, and the rates of watch and point and the rest, by the methods.)
    zh: 在各地分别用仪器测验，或者用漏壶，测定当地冬至或夏至的夜刻， // 与 50 刻相减，所余为至差刻。 // 列出所求日黄道距赤道的内外度及分，乘以至差刻， // 进一位［乘以 10］，除以 239； // 太阳在赤道内就从 50 刻中减去所得，在赤道外就加上，便是所求的夜刻。 // 用 100 刻减去夜刻，所余为昼刻。 // （当地日出入的辰刻以及更率、点率等，都依照前面的方法来求。）
    note: |
      The night's departure from 50 *ke* is taken as proportional to the declination, which is 23.9 *du* at a solstice. The rule is inherited: it stands in [[daming.4.13|the Revised Daming]] and the Jiyuan system (WYG Song shi 079-20b).

      The Yuan survey found summer nights of 46 *ke* at its southernmost station, 40 at Kaifeng, 36 at Karakorum and 18 at its northernmost (WYG 047-2a to 3a). The proportion serves well for the first three, and badly so far north as the last.
    apparatus:
      and-sunset:
        kind: ocr
        certainty: certain
        evidence: WYG 037-20a has 日出入.
