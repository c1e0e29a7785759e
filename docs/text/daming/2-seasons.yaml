chinese: 步卦候
title: Divisions of the year and the day
juan: 21
case: {date: 1182-02-21}
diagram: seasons.wheel
intro: |-
  This chapter too is a supplement, restated from juan 21 of the Siku *History of the Jin*. It cuts the year finer than the terms: into 72 *pentads*, each named for a sign of the season, and into 60 spans governed by hexagrams of the *Book of Changes*. Almanacs printed these; no later computation depends on them.

  One rule, for [[daming.2.5|the time of day]], serves every chapter. It turns the parts since midnight into the double hours and *ke* in which times were announced.

  The chapter ends with [[daming.2.6|a table]] of the signs and hexagrams of each term.
passages:
  - id: daming.2.1
    kind: supplement
    folio: 021-5a
    title: Constants of the seasons and the hours
    text: <+卦候諸數>
    en: The first three intervals divide the year, and their seconds are ninetieths of a part. The other five divide the day. They count sixths of a part, and their seconds are hundredths of such a sixth.
    zh: 前三个数用来划分一年，它们的秒是一分的九十分之一。后五个数用来划分一日，以一分的六分之一为单位，它们的秒是这个单位的百分之一。
    note: The three intervals are 1/72, 1/60 and 1/120 of the year. A day is 6 × 5230 = 31,380 sixths, so a double hour is 2615 of them and a *ke* 313.8.
    provenance: WYG 021-5a to 5b. One figure is corrected. The Siku text gives the double-hour divisor as 2115; twice its own half divisor is 2615, as in the Gengwu system (WYG Yuan shi 056-4a).

  - id: daming.2.2
    kind: supplement
    folio: 021-5b
    title: Finding the seventy-two pentads
    text: <+求七十二候>
    en: The first pentad of a term begins with the term itself, the second pentad one pentad interval later, and the last after one more.
    zh: 每个气的初候从交气时开始，加一个候策是次候，再加一个候策是末候。
    provenance: Restated from WYG 021-5b. That text starts from the mid terms and the Gengwu system from the sectional terms (WYG Yuan shi 056-4b); seventy-two pentads need both.

  - id: daming.2.3
    kind: supplement
    folio: 021-5b
    title: Finding the sixty-four hexagrams
    text: <+求六十四卦>
    en: The duke's hexagram takes charge at the mid term. The sovereign's follows after one hexagram interval, and the inner half of the marquis's after another. A half-hexagram interval later, at the sectional term, comes its outer half; after a second such interval, the grandee's hexagram; and one hexagram interval after that, the minister's.
    zh: 公卦从中气开始用事。加一个卦策是辟卦，再加一个卦策是侯卦的内卦。再加一个贞策，正当节气，是侯卦的外卦；又加一个贞策是大夫卦；再加一个卦策是卿卦。
    note: Five hexagrams fill each twelfth of the year, and the marquis's lies across the sectional term. That makes sixty; the other four preside over the solstices and equinoxes.
    provenance: Restated from WYG 021-5b to 6a.

  - id: daming.2.4
    kind: supplement
    folio: 021-6a
    title: Finding when Earth takes charge
    text: <+求土王用事>
    en: Earth takes charge one half-hexagram interval before the mid term of the last month of each season.
    zh: 每季最后一个月的中气减去一个贞策，就是土王用事的日子。
    note: |-
      Five agents must share four seasons. Earth gets the last twentieth of a year before each new season begins: one term and 3.04 days. The four spans together make its fifth.
    provenance: Restated from WYG 021-6a.

  - id: daming.2.5
    kind: supplement
    folio: 021-6a
    title: Finding the time of day
    text: <+求發斂>
    en: Take six times the minor remainder. The double-hour divisor gives whole double hours, and the *ke* divisor turns what is left into *ke*. Count from the middle of *zi*, which is midnight. (To count instead from the start of *zi*, add the half double-hour divisor first.)
    zh: 小余乘以 6，除以辰法得辰数，剩下的除以刻法得刻数。辰数从子正即夜半数起。（若要从子初数起，先加上半辰法。）
    note: |-
      A double hour holds 8⅓ *ke*. Its middle 正 falls on an even modern hour and its start 初 an hour before, so one moment has two names: 14:20 is 1 *ke* after the middle of 未, and 5 *ke* after its start.
    provenance: Restated from WYG 021-6a.

  - id: daming.2.6
    kind: supplement
    folio: 021-6b
    title: The hexagrams and pentads of the 24 terms
    text: <+二十四氣卦候>
    en: |-
      For each mean term the table gives its month, its line of a cardinal hexagram, the signs of its three pentads, and the hexagrams that take charge in it, each after its rank. The signs are these.

      - Winter Solstice: earthworms knot; elaphures shed their antlers; springs stir.
      - Lesser Cold: wild geese turn north; magpies begin to nest; pheasants begin to call.
      - Greater Cold: hens begin to brood; birds of prey are fierce and swift; lakes freeze to the depths.
      - Start of Spring: the east wind thaws the ice; hibernating creatures begin to stir; fish rise to the ice.
      - Rain Water: otters offer up fish; wild geese come; plants bud.
      - Waking of Insects: peach trees begin to flower; orioles sing; hawks turn into doves.
      - Spring Equinox: swallows arrive; thunder is heard; lightning begins.
      - Pure Brightness: paulownias begin to flower; field mice turn into quails; rainbows first appear.
      - Grain Rain: duckweed begins to grow; cooing doves preen their wings; hoopoes alight on the mulberries.
      - Start of Summer: frogs croak; earthworms come out; snake gourds sprout.
      - Lesser Fullness: sow thistles flower; delicate herbs die; the lesser heat arrives.
      - Grain in Ear: mantises hatch; shrikes begin to call; blackbirds fall silent.
      - Summer Solstice: deer shed their antlers; cicadas begin to sing; the midsummer herb sprouts.
      - Lesser Heat: warm winds arrive; crickets live in the walls; young hawks learn to fly.
      - Greater Heat: rotting grass turns into fireflies; the soil is damp and the air sultry; heavy rains come at times.
      - Start of Autumn: cool winds arrive; white dew falls; autumn cicadas sing.
      - End of Heat: hawks offer up birds; heaven and earth turn stern; grain ripens.
      - White Dew: wild geese come; swallows leave; birds lay up food.
      - Autumn Equinox: thunder ceases; hibernating creatures seal their doors; waters begin to dry up.
      - Cold Dew: wild geese come as guests; sparrows enter the sea and turn into clams; chrysanthemums bear yellow flowers.
      - Frost's Descent: dholes offer up beasts; leaves yellow and fall; hibernating creatures all lie low.
      - Start of Winter: water begins to freeze; the ground begins to freeze; pheasants enter the water and turn into great clams.
      - Lesser Snow: rainbows hide from sight; heaven's breath rises and earth's sinks; all is shut, and winter comes.
      - Greater Snow: the *he* bird is silent; tigers begin to mate; irises put out shoots.
    zh: |-
      表中对每个恒气列出：所属的月份，所配四正卦的一爻，三候的物候，以及这一气内用事的各卦，卦名前标出爵位。各候的物候如下。

      - 冬至：蚯蚓蜷结，麋角脱落，泉水流动。
      - 小寒：大雁转向北飞，喜鹊开始筑巢，野鸡开始鸣叫。
      - 大寒：母鸡开始孵卵，猛禽凶猛迅疾，湖泽冻到深处。
      - 立春：东风吹化冰冻，蛰伏的虫开始活动，鱼上游到冰层下。
      - 雨水：水獭陈列捕到的鱼，鸿雁飞来，草木发芽。
      - 惊蛰：桃树开花，黄鹂鸣叫，鹰变成鸠。
      - 春分：燕子飞来，雷声响起，开始有闪电。
      - 清明：桐树开花，田鼠变成鹌鹑，彩虹开始出现。
      - 谷雨：浮萍初生，鸣鸠梳理羽毛，戴胜落在桑树上。
      - 立夏：蛙鸣叫，蚯蚓出土，王瓜生长。
      - 小满：苦菜开花，细弱的草枯死，天气开始小热。
      - 芒种：螳螂孵出，伯劳开始鸣叫，反舌鸟不再出声。
      - 夏至：鹿角脱落，蝉开始鸣叫，半夏长出。
      - 小暑：热风吹来，蟋蟀住在墙壁里，幼鹰学飞。
      - 大暑：腐草变成萤火虫，土地潮湿、天气闷热，不时下大雨。
      - 立秋：凉风吹来，白露降下，寒蝉鸣叫。
      - 处暑：鹰陈列捕到的鸟，天地开始肃杀，谷物成熟。
      - 白露：鸿雁飞来，燕子归去，群鸟储存食物。
      - 秋分：雷声止息，蛰虫封住洞口，水开始干涸。
      - 寒露：鸿雁来作客，雀入海变成蛤，菊花开出黄花。
      - 霜降：豺陈列捕到的兽，草木枯黄凋落，蛰虫都伏下不动。
      - 立冬：水开始结冰，地开始上冻，野鸡入水变成大蛤。
      - 小雪：彩虹隐藏不见，天气上升、地气下降，天地闭塞而成冬。
      - 大雪：鹖鸟不再鸣叫，虎开始交配，马蔺抽芽。
    note: The ranks are duke 公, sovereign 辟, marquis 侯, grandee 大夫 and minister 卿; 內 and 外 mark the inner and outer halves of the marquis's hexagram. The signs are nearly those of [[shoushi.1.33|the Shoushi]], which has the wheat harvest where this has the lesser heat.
    provenance: The Daizhige transcription of *History of the Jin* 21. The table is blank at WYG 021-6b to 7a.
    cells: |-
      恒氣(月中節，四正卦) | 初候 | 次候 | 末候 | 始卦 | 中卦 | 終卦
      冬至(十一月中，坎初六) | 蚯蚓結 | 麋角解 | 水泉動 | 公中孚 | 辟復 | 侯屯內
      小寒(十二月節，坎九二) | 雁北鄉 | 鵲始巢 | 野雞始雊 | 侯屯外 | 大夫謙 | 卿睽
      大寒(十二月中，坎六三) | 雞始乳 | 鷙鳥厲疾 | 水澤腹堅 | 公升 | 辟臨 | 侯小過內
      立春(正月節，坎六四) | 東風解凍 | 蟄蟲始振 | 魚上冰 | 侯小過外 | 大夫蒙 | 卿益
      雨水(正月中，坎九五) | 獺祭魚 | 鴻雁來 | 草木萌動 | 公漸 | 辟泰 | 侯需內
      驚蟄(二月節，坎上六) | 桃始華 | 倉庚鳴 | 鷹化為鳩 | 侯需外 | 大夫隨 | 卿晉
      春分(二月中，震初九) | 玄鳥至 | 雷乃發聲 | 始電 | 公解 | 辟大壯 | 侯豫內
      清明(三月節，震六二) | 桐始華 | 田鼠化為鴽 | 虹始見 | 侯豫外 | 大夫訟 | 卿蠱
      穀雨(三月中，震六三) | 萍始生 | 鳴鳩拂其羽 | 戴勝降于桑 | 公革 | 辟夬 | 侯旅內
      立夏(四月節，震九四) | 螻蟈鳴 | 蚯蚓出 | 王瓜生 | 侯旅外 | 大夫師 | 卿比
      小滿(四月中，震六五) | 苦菜秀 | 靡草死 | 小暑至 | 公小畜 | 辟乾 | 侯大有內
      芒種(五月節，震上六) | 螳螂生 | 鵙始鳴 | 反舌無聲 | 侯大有外 | 大夫家人 | 卿井
      夏至(五月中，離初九) | 鹿角解 | 蜩始鳴 | 半夏生 | 公咸 | 辟姤 | 侯鼎內
      小暑(六月節，離六二) | 溫風至 | 蟋蟀居壁 | 鷹乃學習 | 侯鼎外 | 大夫豐 | 卿渙
      大暑(六月中，離九三) | 腐草化為螢 | 土潤溽暑 | 大雨時行 | 公履 | 辟遁 | 侯恒內
      立秋(七月節，離九四) | 涼風至 | 白露降 | 寒蟬鳴 | 侯恒外 | 大夫節 | 卿同人
      處暑(七月中，離六五) | 鷹乃祭鳥 | 天地始肅 | 禾乃登 | 公損 | 辟否 | 侯巽內
      白露(八月節，離上九) | 鴻雁來 | 玄鳥歸 | 羣鳥養羞 | 侯巽外 | 大夫萃 | 卿大畜
      秋分(八月中，兌初九) | 雷乃收聲 | 蟄蟲坯戶 | 水始涸 | 公賁 | 辟觀 | 侯歸妹內
      寒露(九月節，兌九二) | 鴻雁來賓 | 雀入大水化為蛤 | 鞠有黃華 | 侯歸妹外 | 大夫無妄 | 卿明夷
      霜降(九月中，兌六三) | 豺乃祭獸 | 草木黃落 | 蟄蟲咸俯 | 公困 | 辟剝 | 侯艮內
      立冬(十月節，兌九四) | 水始冰 | 地始凍 | 野雞入水化為蜃 | 侯艮外 | 大夫既濟 | 卿噬嗑
      小雪(十月中，兌九五) | 虹藏不見 | 天氣上升地氣下降 | 閉塞而成冬 | 公大過 | 辟坤 | 侯未濟內
      大雪(十一月節，兌上六) | 鶡鳥不鳴 | 虎始交 | 荔挺出 | 侯未濟外 | 大夫蹇 | 卿頤
