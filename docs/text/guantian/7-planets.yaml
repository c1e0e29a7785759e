chinese: 步五星
title: The five planets
juan: 78
case: {date: 1096-04-20, planet: jupiter}
diagram: planets.synodic_cycle
intro: |-
  A planet repeats one pattern against the Sun: it comes out of the Sun's glare, slows, stands still, goes backward, stands again, and is lost once more. This chapter cuts that *synodic cycle* into named *phases*, and tabulates the mean days and du of each. A second table gives the planet's *inequality*, the amount by which a phase comes ahead of its mean place or behind it. There is no geometrical model, and no latitude.

  The procedures fall into three groups. [[guantian.7.33|The first]] lays out a cycle from its mean conjunction, and corrects the day and place at which each phase begins. [[guantian.7.40|The second]] fills in the days between, so that the planet has a place at every midnight. [[guantian.7.46|The third]] allows for the true Sun and for the season, and so dates the events that an observer watched for: conjunction, first visibility and last visibility. Most examples show a whole cycle, one phase to a row.

  The constants are multiplied through six million years, so a slip in a last digit moves a planet by days. Over 1094–1102 the daily places miss the sky by 1.4° for Mars, 3.7° for Saturn, 4.5° for Venus, 5.0° for Mercury and 12.2° for Jupiter (root mean square, on every sixteenth day). Mercury's error is the method's, for the Revised Daming and the Shoushi do no better. Those of Jupiter, Saturn and Venus suggest such slips. The edition computes with the printed figures, and offers fitted ones as switches that are off by default.
passages:
  - id: guantian.7.1
    kind: constant
    folio: 078-8b
    title: Anomaly interval of the five planets
    text: <五星曆策>：一十五度、約分二十一、秒九十。
    en: 15 du, 21 decimal parts, 90 seconds.
    zh: 每策为 15 度 21 分 90 秒。
    note: A twenty-fourth of the circuit. Each table of inequality has twelve rows of this width for the excess, and twelve for the deficit.

  - id: guantian.7.2
    kind: constant
    folio: 078-8b
    title: "Jupiter: synodic rate"
    text: <木星周率>：四百七十九萬八千五百二十六、秒{九十二|jupiter-period}。
    en: 4,798,526 [parts], 92 seconds.
    zh: 一个会合周期为 4798526 分，秒 92。
    note: |-
      398.88 days; a second is a hundredth of a part, as in [[guantian.3.1|the solar chapter]]. The period is counted some five million times from the epoch, so one second in it moves a conjunction by 4½ days.

      As printed, Jupiter meets the Sun from 2 to 22 days early in 1094–1102, and stands up to 24° from its place. The fault seems to lie in the figures and not in the rule. The mean conjunction of 1092 is twelve days early, where the same rule with the Jiyuan system's figures (WYG 079-1a, 079-1b and 080-11a) comes within a day. Both this figure and [[guantian.7.4|the precession]] would have to change.
    apparatus:
      jupiter-period:
        kind: number
        certainty: open
        other: 九十五
        evidence: WYG 078-8b agrees with the base text, and so do the synodic days. With the precession ending in 二十二, 九十五 brings the error in place to 1.7° (root mean square). But 九十四 gives 2.6°, and 五百五十六 for 五百二十六 gives 1.0°, so the sky does not single out one character. No witness attests any of these, and the change is off unless you switch it on.

  - id: guantian.7.3
    kind: constant
    folio: 078-8b
    title: "Jupiter: synodic days"
    text: <周日>：三百九十八、餘一萬五百八十六、秒九十二。
    en: 398 days, remainder 10,586, 92 seconds.
    zh: 398 日，余 10586，秒 92。

  - id: guantian.7.4
    kind: constant
    folio: 078-9a
    title: "Jupiter: precession"
    text: <歲差>：一百一十六、秒{七十二|jupiter-apse}。
    en: 116 [parts], 72 seconds.
    zh: 每年差 116 分，秒 72。
    note: "Not the precession of the solar chapter, though it has the same name: this is the yearly advance, against the solstice, of the point at which the planet's excess begins. Over the years since the epoch, one second moves that point by 5 du."
    apparatus:
      jupiter-apse:
        kind: number
        certainty: open
        other: 九十二
        evidence: WYG 078-9a agrees with the base text. As printed, Jupiter's excess begins 121° from its perihelion. 九十二, one character away, brings it within 24°, and with 九十五 in [[guantian.7.2|the synodic rate]] the places err by 2.5° (root mean square; 4.6° at worst). But 二十二 fits better. No witness attests either, so both are off, and only one can be switched on.
      jupiter-apse-22:
        kind: number
        certainty: open
        other: 二十二
        evidence: Also one character away, it puts the start of the excess 5° from the perihelion. With 九十五 in [[guantian.7.2|the synodic rate]] the places err by 1.7° (2.5° at worst); alone, it leaves 11°. 九十六 fits as well but changes two characters, and a fit proves nothing about what the makers wrote.

  - id: guantian.7.5
    kind: constant
    folio: 078-9a
    title: "Jupiter: visibility arc"
    text: <伏見度>：一十三半。
    en: 13½ du.
    zh: 13½ 度。
    note: The distance from the Sun at which the planet is first and last seen. The table of phases already allows for it; the figure itself serves only to scale [[guantian.7.49|the seasonal correction]].

  - id: guantian.7.6
    kind: table
    folio: 078-9a
    title: "Jupiter: the phases"
    text: |-
      <+木星諸變>
      變目 | 變日 | 變度 | 限度 | 初行率
      晨伏 | 一十七日 | 三度七十五 | 二度七十三 | 二十三
      晨疾初 | 二十八日 | 六度二 | 四度三十九 | {二十三|jupiter-speeds}
      晨疾末 | 二十八日 | 五度六十 | 四度八 | {二十二|jupiter-speeds}
      晨遲初 | 二十八日 | 四度六十二 | 三度三十七 | 一十九
      晨遲末 | 二十八日 | 一度九十 | 一度三十八 | 一十四
      晨留 | 二十四日
      晨退 | 四十六日四十四 | 五度七 | 空度八十七 | 空
      夕退 | 四十六日四十四 | 五度七 | 空度八十七 | 一十六
      夕留 | 二十四日
      夕遲初 | 二十八日 | 一度九十 | 一度三十八 | 空
      夕遲末 | 二十八日 | 四度六十二 | 三度三十七 | 一十四
      夕疾初 | 二十八日 | 五度六十 | 四度八 | 一十九
      夕疾末 | 二十八日 | 六度二 | 四度三十九 | 二十一
      夕伏 | 一十七日 | 三度七十五 | 二度七十{五|三|jupiter-last-anomaly} | 二十二
      {步五星
      五星曆策：一十五度、約分二十一、秒九十。
      木星周率：四百七十九萬八千五百二十六、秒九十二。
      周日：三百九十八、餘一萬五百八十六、秒九十二。
      歲差：一百一十六、秒七十二。
      伏見度：一十三半。
      變目 變日 變度 限度 初行率
      晨伏 一十七日 三度七十五 二度七十三 二十三
      晨疾初 二十八日 六度二 四度三十九 二十三
      晨疾末 二十八日 五度六十 四度八 二十二
      晨遲初 二十八日 四度六十二 三度三十七 一十九
      晨遲末 二十八日 一度九十 一度三十八 一十四
      晨留 二十四日
      晨退 四十六日四十四 五度七 空度八十七 空
      夕退 四十六日四十四 五度七 空度八十七 一十六
      夕留 二十四日
      夕遲初 二十八日 一度九十 一度三十八 空
      夕遲末 二十八日 四度六十二 三度三十七 一十四
      夕疾初 二十八日 五度六十 四度八 一十九
      夕疾末 二十八日 六度二 四度三十九 二十一
      夕伏 一十七日 三度七十五 二度七十五 二十二||repeated-opening}
    en: The phases of Jupiter, each with its phase days, phase du, anomaly advance and initial speed.
    zh: 木星各段的名目、日数、行度、限度和初行率。
    note: |-
      Read down, the table is one synodic cycle: the planet emerges from the dawn, slows, stands, goes backward through opposition, stands again, and quickens until the dusk overtakes it. The second half mirrors the first.

      The anomaly advance follows the planet around its own orbit, so it grows even while the planet seems to go backward. It sums to the same 33.64 du as the net motion.
    provenance: The base text, with the corrections in the apparatus. The Siku transcription has lost most of the fractions.
    apparatus:
      jupiter-speeds:
        kind: number
        certainty: open
        other: 二十二, 二十一
        evidence: The same points of the evening half have 22 and 21, which suit the mean motions better. WYG 078-9a agrees with the base text. No place would move by more than a hundredth of a du.
      jupiter-last-anomaly:
        kind: number
        certainty: likely
        evidence: The matching row 晨伏 has 2.73, and with it the column sums to 33.64, as the phase du do. WYG 078-10a shares the error, which perhaps came from the 七十五 just before. No result depends on it, since the next cycle finds its anomaly afresh.
      repeated-opening:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text, which gives the chapter's heading, Jupiter's constants and this table a second time. WYG 078-8b to 10a has them once.

  - id: guantian.7.7
    kind: table
    folio: 078-10a
    title: "Jupiter: the inequality"
    text: |-
      <木星盈縮曆>
      策數 | 損益率 | 盈積度 | 損益率 | 縮積度
      初 | 益一百七十二 | 空 | 益一百七十二 | 空
      一 | 益一百四十三 | 一度七十二 | 益一百四十三 | 一度七十二
      二 | 益一百一十四 | 三度一十五 | 益一百一十四 | 三度一十五
      三 | 益八十五 | 四度二十九 | 益八十五 | 四度二十九
      四 | 益五十四 | 五度十四 | 益五十四 | 五度一十四
      五 | 益二十二 | 五度六十八 | 益二十二 | 五度六十八
      六 | 損二十二 | 五度九十 | 損二十二 | 五度九十
      七 | 損五十四 | 五度六十八 | 損五十四 | 五度六十八
      八 | 損八十五 | 五度一十四 | 損八十五 | 五度一十四
      九 | 損一百一十四 | 四度二十九 | 損一百一十四 | 四度二十九
      十 | 損一百四十三 | 三度一十五 | 損一百四十三 | 三度一十五
      十一 | 損一百七十二 | 一度七十二 | 損一百七十二 | 一度七十二
    en: The inequality of Jupiter. For each interval count, the rate of change and the accumulated excess, then the rate of change and the accumulated deficit.
    zh: 木星盈缩历。按策数列出损益率和盈积度，再列出损益率和缩积度。
    note: "For Jupiter and Saturn this comes close to the equation of centre: the amount by which the planet's uneven orbital motion puts it ahead of its mean place or behind it. Each rate is the step, in hundredths of a du, to the next row."
    provenance: The base text. Every row equals the one before plus its rate.
    plot: {x: 0, y: [2], caption: "Jupiter's inequality at the start of each row. The deficit has the same figures as the excess."}

  - id: guantian.7.8
    kind: constant
    folio: 078-10b
    title: "Mars: synodic rate"
    text: <火星周率>：九百三十八萬二千五百六十、秒七十六。
    en: 9,382,560 [parts], 76 seconds.
    zh: 一个会合周期为 9382560 分，秒 76。

  - id: guantian.7.9
    kind: constant
    folio: 078-11a
    title: "Mars: synodic days"
    text: <周日>：七百七十九、餘一萬一千一百九十、秒七十六。
    en: 779 days, remainder 11,190, 76 seconds.
    zh: 779 日，余 11190，秒 76。

  - id: guantian.7.10
    kind: constant
    folio: 078-11a
    title: "Mars: precession"
    text: <歲差>：一百一十六、秒一十三。
    en: 116 [parts], 13 seconds.
    zh: 每年差 116 分，秒 13。

  - id: guantian.7.11
    kind: constant
    folio: 078-11a
    title: "Mars: visibility arc"
    text: <+伏見度>{|一十八。|mars-visibility}
    en: 18 du.
    zh: 18 度。
    apparatus:
      mars-visibility:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text, which drops the line. WYG 078-11a has it before the 歲差, and the Daizhige transcription has it here.

  - id: guantian.7.12
    kind: table
    folio: 078-11a
    title: "Mars: the phases"
    text: |-
      <+火星諸變>
      變目 | 變日 | 變度 | 限度 | 初行率
      晨伏 | 六十八日 | 五十度空分 | 四十七度五十 | 七十四
      晨疾初 | 五十五日 | 三十九度五 | 三十七度九 | 七十二
      晨疾末 | 五十五日 | {三十八度九十四|mars-third-du} | 三十七度空 | 七十
      晨次疾初 | 四十七日 | 三十一度二 | {三|二|mars-fourth-anomaly}十九度四十六 | 六十八
      晨次疾末 | 四十七日 | 二十八度二十 | {一|二|mars-fifth-anomaly}十六度七十九 | 六十四
      晨遲初 | 三十九日 | 一十八度七十二 | 一十七度七十八 | 五十六
      晨遲末 | 三十九日 | 一十度空分 | 九度五十 | 四十
      晨留 | 一十一日
      晨退 | 二十八日九十六 | 八度五十九 | 二度二十二 | 空
      夕退 | 二十八日九十六 | 八度五十九 | 二度二十二 | 四十五
      夕留 | 一十一日
      夕遲初 | 三十九日 | 一十度空分 | 九度五十 | 空
      夕遲末 | 三十九日 | 一十八度七十二 | 一十七度七十八 | 四十
      夕次疾初 | 四十七日 | 二十八度二十 | 二十六度七十九 | 五十六
      夕次疾末 | 四十七日 | 三十一度二 | 二十九度四十六 | 六十四
      夕疾初 | 五十五日 | 三十八度九十四 | 三十七度空分 | 六十八
      夕疾末 | 五十五日 | 三十九度五 | 三十七度九 | 七十
      夕伏 | 六十八日 | {|五十度空分|mars-last-arcs} | {|四十七度五十|mars-last-arcs} | {|七十二|mars-last-speed}
    en: The phases of Mars, each with its phase days, phase du, anomaly advance and initial speed.
    zh: 火星各段的名目、日数、行度、限度和初行率。
    note: Mars needs more phases than Jupiter, because its cycle is nearly twice as long and its speed changes far more. It is hidden for 136 days, and goes back 17.18 du in 58. Its net motion, 414.68 du, is more than a whole circuit.
    provenance: The base text, with the corrections in the apparatus. The Siku transcription is blank here, so only arithmetic checks the figures.
    apparatus:
      mars-third-du:
        kind: number
        certainty: open
        evidence: 38.94 du in 55 days is too much for a speed that falls from 70 to 68. But the evening half, the anomaly advance and the total all support the figure.
      mars-fourth-anomaly:
        kind: number
        certainty: certain
        evidence: The matching row 夕次疾末 has 29.46, and Mars's anomaly advance is everywhere 0.95 of its direct motion.
      mars-fifth-anomaly:
        kind: number
        certainty: certain
        evidence: The matching row 夕次疾初 has 26.79, which is 0.95 × 28.20. This error and the last cancel in the total.
      mars-last-arcs:
        kind: omission
        certainty: certain
        evidence: Supplied from the matching row 晨伏. Both columns then sum to 414.68, which is the synodic period less a year. No result depends on them, since the next cycle is found afresh.
      mars-last-speed:
        kind: omission
        certainty: likely
        evidence: By symmetry the phase begins at the speed with which 晨疾初 begins.

  - id: guantian.7.13
    kind: table
    folio: 078-12a
    title: "Mars: the inequality"
    text: |-
      <火星盈縮曆>
      策數 | 損益率 | 盈積度 | 損益率 | 縮積度
      初 | 益千一百六十 | 空 | 益四百四 | 空
      一 | 益八百八十 | 一十一度六十 | 益四百二十六 | 四度四
      二 | 益四百三十 | 二十度四十 | 益四百五十 | 八度三十
      三 | 益一百五十五 | 二十四度七十 | 益四百八十五 | 一十二度八十
      四 | 損五十 | 二十六度二十五 | 益三百八十五 | 一十七度六十五
      五 | 損一百二十 | 二十五度七十五 | 益三百五 | 二十一度五十
      六 | 損三百五 | 二十四度五十五 | 益一百二十 | 二十四度五十五
      七 | 損三百八十五 | 二十一度五十 | 益五十 | 二十五度七十五
      八 | 損四百八十五 | 一十七度六十五 | 損一百五十五 | 二十六度二十五
      九 | 損四百五十 | 一十二度八十 | 損四百三十 | 二十四度七十
      十 | 損四百二十六 | 八度三十 | 損八百八十 | 二十度四十
      十一 | 損四百四 | 四度四 | 損一千一百六十 | 一十一度六十
    en: The inequality of Mars. For each interval count, the rate of change and the accumulated excess, then the rate of change and the accumulated deficit.
    zh: 火星盈缩历。按策数列出损益率和盈积度，再列出损益率和缩积度。
    note: "Mars has by far the largest inequality, and the only lopsided one in this system: it builds quickly where the excess begins, near perihelion, and dies away slowly. The deficit is the excess read backward. The greatest figure is more than twice the real equation of centre, 10.6°, because Mars moves on while the Sun makes up the difference."
    provenance: The base text. Every row equals the one before plus its rate.
    plot: {x: 0, y: [2, 4], caption: "Mars's inequality at the start of each row, in excess and in deficit."}

  - id: guantian.7.14
    kind: constant
    folio: 078-13a
    title: "Saturn: synodic rate"
    text: <土星周率>：四百五十四萬八千四百三十一、秒八十五。
    en: 4,548,431 [parts], 85 seconds.
    zh: 一个会合周期为 4548431 分，秒 85。

  - id: guantian.7.15
    kind: constant
    folio: 078-13a
    title: "Saturn: synodic days"
    text: <周日>：三百七十八、餘一千九十一、秒八十五。
    en: 378 days, remainder 1091, 85 seconds.
    zh: 378 日，余 1091，秒 85。

  - id: guantian.7.16
    kind: constant
    folio: 078-13a
    title: "Saturn: precession"
    text: <歲差>：一百一十六、秒{三十|saturn-apse}。
    en: 116 [parts], 30 seconds.
    zh: 每年差 116 分，秒 30。
    note: As printed, Saturn meets the Sun up to six days early in 1094–1102, and its places err by 3.7° (root mean square). Its excess begins some 40° short of its perihelion, which points to this figure.
    apparatus:
      saturn-apse:
        kind: number
        certainty: open
        other: 三十八
        evidence: WYG 078-13a agrees with the base text. If a last digit has dropped out, 八 cuts the error in place to 1.0°, and 七 to 1.2°. No witness attests the change, so it is off unless you switch it on.

  - id: guantian.7.17
    kind: constant
    folio: 078-13a
    title: "Saturn: visibility arc"
    text: <伏見度>：一十六半。
    en: 16½ du.
    zh: 16½ 度。

  - id: guantian.7.18
    kind: table
    folio: 078-13a
    title: "Saturn: the phases"
    text: |-
      <+土星諸變>
      變目 | 變日 | 變度 | 限度 | 初行率
      晨伏 | 十九日 | 二度五十 | 一度五十 | 一十四
      晨疾初 | 二十八日 | 三度二十二 | 一度九十三 | 一十二
      晨疾末 | 二十八日 | 二度八十 | 一度六十八 | 一十一
      晨遲 | 二十八日 | 一度四十 | 空度八十四 | 九
      晨留 | 三十六日
      晨退 | 五十日四 | 三度五十 | 空度四十七 | 空
      夕退 | 五十日四 | 三度五十 | 空度四十七 | 一十
      夕留 | 三十六日
      夕遲 | 二十八日 | 一度四十 | 空度八十{五|四|saturn-slow-anomaly} | 空
      夕疾初 | 二十八日 | 二度八十 | 一度六十八 | 九
      夕疾末 | 二十八日 | 三度二十二 | 一度九十三 | 一十一
      夕伏 | 一十九日 | 二度五十 | 一度五十 | 一十二
    en: The phases of Saturn, each with its phase days, phase du, anomaly advance and initial speed.
    zh: 土星各段的名目、日数、行度、限度和初行率。
    provenance: The base text, with the corrections in the apparatus. The Siku transcription has lost most of the fractions.
    apparatus:
      saturn-slow-anomaly:
        kind: number
        certainty: likely
        evidence: The matching row 晨遲 has 0.84, which is 0.6 × 1.40; the column then sums to 12.84, as the phase du do.

  - id: guantian.7.19
    kind: table
    folio: 078-14a
    title: "Saturn: the inequality"
    text: |-
      <土星盈縮曆>
      策數 | 損益率 | 盈積度 | 損益率 | 縮積度
      初 | 益二百二十 | 空{二度||saturn-first-excess} | 益二百二十 | 空
      一 | 益一百八十 | 二度二十 | 益一百八十 | 二度二十
      二 | 益一百四十 | 四度 | 益一百四十 | 四度
      三 | 益一百 | 五度四十 | 益一百 | 五度四十
      四 | 益六十 | 六度四十 | 益六十 | 六度四十
      五 | 益二十 | 七度 | 益二十 | 七度
      六 | 損二十 | 七度二十 | 損二十 | 七度二十
      七 | 損六十 | 七度 | 損六十 | 七度
      八 | 損一百 | 六度四十 | 損一百 | 六度四十
      九 | 損一百四十 | 五度四十 | 損一百四十 | 五度四十
      十 | 損一百八十 | 四度 | 損一百八十 | 四度
      十一 | 損二百二十 | 二度二十 | 損二百二十 | 二度二十
    en: The inequality of Saturn. For each interval count, the rate of change and the accumulated excess, then the rate of change and the accumulated deficit.
    zh: 土星盈缩历。按策数列出损益率和盈积度，再列出损益率和缩积度。
    provenance: The base text, with the corrections in the apparatus. Every row equals the one before plus its rate.
    plot: {x: 0, y: [2], caption: "Saturn's inequality at the start of each row. The deficit has the same figures as the excess."}
    apparatus:
      saturn-first-excess:
        kind: number
        certainty: certain
        evidence: "The sum starts from nothing: the first rate is 220 and the next row has 2.20 du. WYG 078-14a shares the error."

  - id: guantian.7.20
    kind: constant
    folio: 078-15a
    title: "Venus: synodic rate"
    text: <金星周率>：七百二萬四千三百二十一、秒{三十四|venus-period}。
    en: 7,024,321 [parts], 34 seconds.
    zh: 一个会合周期为 7024321 分，秒 34。
    note: 583.90 days. As printed, both kinds of conjunction come from 6 to 11 days late in 1094–1102, and the places err by 4.5° (root mean square), or 17° at worst.
    apparatus:
      venus-period:
        kind: number
        certainty: open
        other: 三十一
        evidence: WYG 078-15a agrees with the base text, and so do the synodic days. Each second less brings the conjunctions three days earlier. 三十一 more than halves the error in place, and 三十二 does nearly as well. No witness attests the change, so it is off unless you switch it on.

  - id: guantian.7.21
    kind: constant
    folio: 078-15a
    title: "Venus: synodic days"
    text: <周日>：五百八十三、餘一萬八百三十一、秒三十四。
    en: 583 days, remainder 10,831, 34 seconds.
    zh: 583 日，余 10831，秒 34。

  - id: guantian.7.22
    kind: constant
    folio: 078-15a
    title: "Venus: precession"
    text: <歲差>：一百一十六、秒{六十九|venus-apse}。
    en: 116 [parts], 69 seconds.
    zh: 每年差 116 分，秒 69。
    apparatus:
      venus-apse:
        kind: number
        certainty: open
        evidence: With 74 seconds the excess would begin at longitude 249°, as the Jiyuan system's does (computed from WYG 080-18a), and the places would suit the sky a little better. But 七十四 differs in two characters, and WYG 078-15a agrees with the base text. No change is proposed.

  - id: guantian.7.23
    kind: constant
    folio: 078-15a
    title: "Venus: visibility arc"
    text: <伏見度>：一十一半。
    en: 11½ du.
    zh: 11½ 度。

  - id: guantian.7.24
    kind: table
    folio: 078-15a
    title: "Venus: the phases"
    text: |-
      <+金星諸變>
      變目 | 變日 | 變度 | 限度 | 初行率
      夕伏 | 三十八日五十 | 五十度空分 | 四十八度空分 | 一百三十
      夕疾初 | 五十日 | 六十三度七十五 | 六十一度二十 | 一百三十
      夕疾末 | 五十日 | 六十一度二十五 | 五十八度八十 | 一百二十五
      夕次疾初 | 四十日 | 四十六度空分 | 四十四度一十八 | 一百二十
      夕次疾末 | 四十日 | 四十二度空分 | 四十度三十二 | 一百一十
      夕遲初 | 三十日 | 二十六度二十五 | 二十五度二十 | 一百
      夕遲末 | 二十日 | 一十二度空分 | 一十一度五十{一|二|venus-slow-anomaly} | 七十五
      夕留 | 七日
      夕退 | 九日九十五 | {四度三十一|venus-retrograde-du} | 一度二十{二|三|venus-retrograde-anomaly} | 空
      夕伏退 | 六日五十 | 五度空分 | 一度五十 | 七十三
      伏合退 | 六日五十 | 五度空分 | 一度五十 | 八十一
      晨退 | 九日九十五 | 四度三十一 | 一度二十三 | 七十三
      晨留 | 七日
      晨遲初 | 二十日 | 一十二度空分 | 一十一度五十二 | 空
      晨遲末 | 三十日 | 二十六度二十五 | 二十五度二十 | 七十五
      晨次疾初 | 四十日 | 四十二度空分 | 四十度三十二 | 一百
      晨次疾末 | 四十日 | 四十六度空分 | 四十四度一十八 | 一百一十
      晨疾初 | 五十日 | 六十一度二十五 | 五十八度八十 | 一百二十
      晨疾末 | 五十日 | 六十三度七十五 | 六十一度二十 | 一百二十五
      晨伏 | 三十八日五十 | 五十度空分 | 四十八度空分 | 一百三十
    en: The phases of Venus, each with its phase days, phase du, anomaly advance and initial speed.
    zh: 金星各段的名目、日数、行度、限度和初行率。
    note: An inner planet begins at superior conjunction and is an evening star first. Inferior conjunction falls at the start of 伏合退. Since Venus keeps pace with the Sun, its du and its anomaly advance each sum, within two hundredths, to its days.
    provenance: The base text, with the corrections in the apparatus. The Siku transcription is blank here, so only arithmetic checks the figures.
    apparatus:
      venus-slow-anomaly:
        kind: number
        certainty: likely
        evidence: The matching row 晨遲初 has 11.52, which is 0.96 × 12.
      venus-retrograde-du:
        kind: number
        certainty: open
        other: 四度三十
        evidence: The phase du sum to 583.88 and the days to 583.90. Reading 4.30 here and in 晨退 would close the gap.
      venus-retrograde-anomaly:
        kind: number
        certainty: likely
        evidence: The matching row 晨退 has 1.23. With this and the change in 夕遲末, the evening half sums to 291.95, as its days do.

  - id: guantian.7.25
    kind: table
    folio: 078-15a
    title: "Venus: the inequality"
    text: |-
      <金星盈縮曆>
      策數 | 損益率 | 盈積度 | 損益率 | 縮積度
      初 | 益五十三 | 空 | 益五十三 | 空
      一 | 益四十九 | 空度五十三 | 益四十九 | 空度五十三
      二 | 益四十二 | 一度二 | 益四十二 | 一度二
      三 | 益三十二 | 一度四十四 | 益三十二 | 一度四十四
      四 | 益二十二 | 一度七十六 | 益二十二 | 一度七十六
      五 | 益七 | 一度九十八 | 益七 | 一度九十八
      六 | 損七 | 二度五 | 損七 | 二度五
      七 | 損二十二 | 一度九十八 | 損二十二 | 一度九十八
      八 | 損三十二 | 一度七十六 | 損三十二 | 一度七十六
      九 | 損四十二 | 一度四十四 | 損四十二 | 一度四十四
      十 | 損四十九 | 一度二 | 損四十九 | 一度二
      十一 | 損五十三 | 空度五十三 | 損五十三 | 空度五十三
    en: The inequality of Venus. For each interval count, the rate of change and the accumulated excess, then the rate of change and the accumulated deficit.
    zh: 金星盈缩历。按策数列出损益率和盈积度，再列出损益率和缩积度。
    note: In [[guantian.7.38|finding a place]], these figures are doubled. They are not Venus's own equation of centre, which never reaches 1°.
    provenance: The base text. Every row equals the one before plus its rate.
    plot: {x: 0, y: [2], caption: "Venus's inequality at the start of each row. The deficit has the same figures as the excess."}

  - id: guantian.7.26
    kind: constant
    folio: 078-17b
    title: "Mercury: synodic rate"
    text: <水星周率>：一百三十九萬四千二、秒七。
    en: 1,394,002 [parts], 7 seconds.
    zh: 一个会合周期为 1394002 分，秒 7。
    note: 115.88 days. The period is counted nearly 19 million times from the epoch, so one second in it moves a conjunction by 15.6 days. The conjunctions of 1094–1102 are on average four days early, so no other last digit would do better.

  - id: guantian.7.27
    kind: constant
    folio: 078-17b
    title: "Mercury: synodic days"
    text: <周日>：一百一十五、餘一萬五百五十二、秒七。
    en: 115 days, remainder 10,552, 7 seconds.
    zh: 115 日，余 10552，秒 7。

  - id: guantian.7.28
    kind: constant
    folio: 078-17b
    title: "Mercury: precession"
    text: <歲差>：一百一十六、秒四十。
    en: 116 [parts], 40 seconds.
    zh: 每年差 116 分，秒 40。

  - id: guantian.7.29
    kind: constant
    folio: 078-17b
    title: "Mercury: arc of evening appearance and morning disappearance"
    text: <夕見晨伏度>：一十五。
    en: 15 du.
    zh: 15 度。

  - id: guantian.7.30
    kind: constant
    folio: 078-17b
    title: "Mercury: arc of morning appearance and evening disappearance"
    text: <晨見夕伏度>：二十一。
    en: 21 du.
    zh: 21 度。
    note: Near inferior conjunction Mercury is a faint crescent, and must stand farther from the Sun to be seen.

  - id: guantian.7.31
    kind: table
    folio: 078-17b
    title: "Mercury: the phases"
    text: |-
      <+水星諸變>
      變目 | 變日 | 變度 | 限度 | 初行率
      夕伏 | 一十五日 | 三十度空分 | 二十五度二十 | 二百二十二
      夕疾 | 一十四日 | 二十三度空分 | 一十九度五十五 | 一百七十八
      夕遲 | 一十三日 | 一十三度空分 | 十度九十二 | 一百五十一
      夕留 | 三日
      夕伏退 | 十二日九十三 | 八度七 | 二度二十六
      晨伏退 | 十二日九十三 | 八度七 | 二度二十六 | 一百五
      晨留 | 三日
      晨遲 | 一十三日 | 一十三度空分 | 十度九十二 | 空
      晨疾 | 一十四日 | 二十三度空分 | 一十九度五十五 | 一百五十一
      晨伏 | 一十五日 | 三十度空分 | 二十五度二十 | 一百七十{九|八|mercury-last-speed}
    en: The phases of Mercury, each with its phase days, phase du, anomaly advance and initial speed.
    zh: 水星各段的名目、日数、行度、限度和初行率。
    note: The initial speed of 夕伏退 is blank. The phase starts from a station, so it is taken as nothing.
    provenance: The base text, with the corrections in the apparatus. The Siku transcription is blank here, so only arithmetic checks the figures.
    apparatus:
      mercury-last-speed:
        kind: number
        certainty: likely
        evidence: The matching point, the start of 夕疾, has 178; and a speed rising from 178 to 222 covers just the 30 du in 15 days.

  - id: guantian.7.32
    kind: table
    folio: 078-17b
    title: "Mercury: the inequality"
    text: |-
      <水星盈縮曆>
      策數 | 損益率 | 盈積度 | 損益率 | 縮積度
      初 | 益五十九 | 空 | 益五十九 | 空
      一 | 益五十四 | 空度五十九 | 益五十四 | 空度五十九
      二 | 益四十六 | 一度一十{二|三|mercury-row-two} | 益四十六 | 一度一十{二|三|mercury-row-two}
      三 | 益三十六 | 一度五十九 | 益三十六 | 一度五十九
      四 | 益二十四 | 一度九十五 | 益二十四 | 一度九十五
      五 | 益八 | 二度一十九 | 益八 | 二度一十九
      六 | 損八 | 二度二十七 | 損八 | 二度二十七
      七 | 損二十四 | 二度一十九 | 損二十四 | 二度一十九
      八 | 損三十六 | 一度九十五 | 損三十六 | 一度九十五
      九 | 損四十六 | 一度五十九 | 損四十六 | 一度五十九
      十 | 損五十四 | 一度一十{五|三|mercury-row-ten} | 損五十四 | 一度一十三
      十一 | 損五十九 | 空度五十九 | 損五十九 | 空度五十九
    en: The inequality of Mercury. For each interval count, the rate of change and the accumulated excess, then the rate of change and the accumulated deficit.
    zh: 水星盈缩历。按策数列出损益率和盈积度，再列出损益率和缩积度。
    note: In [[guantian.7.38|finding a place]], these figures are tripled. They are not Mercury's own equation of centre, which exceeds 23°.
    provenance: The base text, with the corrections in the apparatus. Every row equals the one before plus its rate.
    plot: {x: 0, y: [2], caption: "Mercury's inequality at the start of each row. The deficit has the same figures as the excess."}
    apparatus:
      mercury-row-two:
        kind: number
        certainty: certain
        evidence: The rates give 59 + 54 = 113, and 113 + 46 = 159 in the next row.
      mercury-row-ten:
        kind: number
        certainty: certain
        evidence: 159 − 46 = 113, as in the deficit column.

  - id: guantian.7.33
    kind: procedure
    folio: 078-19a
    title: Finding the mean conjunction and the mean phases
    text: <求五星天正冬至後平合中積中星>：置天正冬至氣積分，各以其星周率去之， // 不盡，用減周率， // 餘滿統法約之為{度|日|accumulation-in-days}，不滿，退除為分秒，命之為平合中積； // 因而重列之為平合中星， // 各以前段變日加平合中積， // 又以前段變度加平合中星，其經退行者即減之， // 各得五星諸變中積中星。
    en: Set down the accumulated solstice parts, and cast out the planet's synodic rate. // Subtract what is left from the synodic rate. // Divide the rest by the day divisor to make days, and continue the division for the parts and seconds; call this the mean accumulation of the mean conjunction. // Set it down a second time as the mean place of the mean conjunction. // Add the phase days of each preceding phase to the mean accumulation, // and its phase du to the mean place, subtracting instead where the phase is retrograde. // This gives the mean accumulation and mean place of every phase of the five planets.
    zh: 列出天正冬至的气积分，满该星的周率就减去； // 用周率减去剩下的数， // 所得除以统法为日，除不尽的继续除出分、秒，叫作平合中积。 // 把这个数再列一遍，作为平合中星。 // 在平合中积上逐段加前一段的变日， // 在平合中星上逐段加前一段的变度，遇到退行的段就改为减， // 便得到五星各段的中积和中星。
    note: |-
      All five planets were with the Sun at the epoch. With $A$ parts since then and a synodic rate $P$, the next mean conjunction comes

          (P − (A mod P)) / 12030

      days after the solstice. The mean Sun goes one du a day, so the same number is the planet's place in du.

      The text finds only the first conjunction after the solstice, which for the slower cycles may fall in a later year. Mercury has three or four in a year; *cycle* chooses among them.
    apparatus:
      accumulation-in-days:
        kind: character
        certainty: likely
        evidence: The phase days are added to this number, and the Chongtian, Mingtian and Jiyuan systems all have 為日 (WYG 073-20a, 075-29b and 080-23a). WYG 078-19b agrees with the base text. The figure is the same either way.

  - id: guantian.7.34
    kind: procedure
    folio: 078-19b
    title: Finding the anomaly
    text: <求五星入曆>：各以其星歲差乘所求積年，滿周天分去之， // 不盡，以統法約之為度，不滿，退除為分秒， // 以減平合中星，為平合入曆度及分秒。 // 求諸變者，各以前段限度累加之，為五星諸變入曆度及分秒。
    en: Multiply the accumulated years sought by the planet's precession, and cast out the circuit parts. // Divide what is left by the day divisor to make du, and continue the division for the parts and seconds. // Subtract this from the mean place of the mean conjunction, to make the anomaly of the mean conjunction in du, parts and seconds. // For the phases, add the anomaly advance of each preceding phase in turn, to make the anomaly of every phase of the five planets.
    zh: 用该星的岁差乘所求年的积年，满周天分就减去， // 剩下的除以统法为度，除不尽的继续除出分、秒； // 从平合中星里减去它，得平合入历的度、分、秒。 // 求各段时，逐段累加前一段的限度，得五星各段入历的度、分、秒。
    note: |-
      The product locates the point where the planet's excess begins, and the anomaly is the planet's distance past that point. A whole circuit is added or cast out as needed. The rule is the Chongtian system's (WYG 073-20a).

      For an outer planet the point should be near the perihelion. In 1092 Mars's is 8° from it, but as printed Saturn's is about 40° away and Jupiter's 121°. Venus's is over 100° away, as it is in the Jiyuan system too, and does not stand for a perihelion.

  - id: guantian.7.35
    kind: procedure
    folio: 078-20a
    title: Finding the true inequality of each phase
    text: <求五星諸變盈縮定差>：各置其星其變入曆度及分秒， // 如半周天已下為盈；已上去之，為縮； // 以五星曆策度除之為策數，不盡，為入策度及分秒； // 以其策下損益率乘之，如曆策而一為分，分滿百為度， // 以損益其下盈縮積度，即五星諸段盈縮定差。
    en: Set down the anomaly of the planet and phase. // If it is half the circuit or less, it is in excess; if more, cast out the half, and it is in deficit. // Divide by the anomaly interval of the five planets to make the interval count; what is left is the entry into the interval. // Multiply this by the rate of change under that count, and divide by the anomaly interval to make parts, of which a hundred make a du. // Take these from the accumulated excess or deficit under that count if the rate is a decrease, or add them if it is an increase, and you have the true inequality of each phase.
    zh: 列出该星该段入历的度、分、秒， // 不超过半周天为盈；超过就减去半周天，为缩。 // 除以五星历策，商为策数，余数为入策的度、分、秒。 // 用该策之下的损益率乘它，再除以历策得分，满 100 分为一度； // 用来减损或增益该策之下的盈缩积度，就是五星各段的盈缩定差。
    note: Simple proportion between two rows of the table. Twelve intervals fall two seconds short of the half circuit; an anomaly in that sliver is read from the last row.

  - id: guantian.7.36
    kind: procedure
    folio: 078-20a
    title: Finding the true accumulation of each phase
    text: <求五星平合及諸變定積>：各置其星其變中積，以其段盈縮定差盈加縮減之， // 即其段定積日及分； // 以天正冬至大餘及約分加之，滿{統|紀|phase-day-cycle}法去之， // 不盡，命甲子，算外，即定日辰及分。
    en: Set down the mean accumulation of the planet and phase, and apply the phase's true inequality, adding an excess and subtracting a deficit. // This is the phase's true accumulation, in days and parts. // Add the major remainder and decimal parts of the opening winter solstice, and cast out the cycle divisor. // Count what is left from *jiazi*, counting exclusively, to get the true day name and parts.
    zh: 列出该星该段的中积，用该段的盈缩定差盈则加、缩则减， // 就是该段定积的日数和分。 // 加上天正冬至的大余和约分，满纪法就减去， // 剩下的从甲子数起，不计起算之日，就得到定日的干支和分。
    note: "A phase is a fixed configuration of planet and Sun. If an outer planet is 3 du ahead of its mean place, the Sun needs three more days to bring that configuration about: so du are added to days. The almanac's *stations* are the days found here for the beginning of 晨留 and 夕留."
    apparatus:
      phase-day-cycle:
        kind: character
        certainty: certain
        evidence: Day names repeat after sixty, the cycle divisor; the day divisor counts parts. The Jiyuan system has 紀法 in the same rule (WYG 080-24a), while WYG 078-20a shares the error. The day reached is the same either way.

  - id: guantian.7.37
    kind: procedure
    folio: 078-20b
    title: Finding the month and day of each phase
    text: <求五星諸變入所在月日>：各置其星其變定積，以天正閏日及約分加之， // 滿朔策及約分除之為月數，不盡，為入月已來日數。 // 命月數起天正十一月，算外，即其星其段入其月經朔{日數|days-into-month}及分。 // 乃以其朔日、辰相距，即所在月、日。
    en: Set down the true accumulation of the planet and phase, and add the opening intercalary days and their decimal parts. // Divide by the month interval, with its decimal parts, to make the month count; what is left is the days into the month. // Count the months from the opening eleventh month, counting exclusively, and you have the days and parts by which the phase follows the mean new moon of its month. // Then the distance between its day name and that of the month's first day gives the month and day.
    zh: 列出该星该段的定积，加上天正闰余的日数和约分， // 除以朔策及其约分，商为月数，余数为入月以来的日数。 // 月数从天正十一月数起，不计起算之月，就得到该星该段在该月经朔之后的日数和分。 // 再看它的日干支与该月朔日的干支相距几天，就是所在的月、日。
    note: The division gives only the mean month. The last clause turns to the civil calendar, with its true new moons and its leap month, which the example takes from the earlier chapters.
    apparatus:
      days-into-month:
        kind: variant
        certainty: certain
        other: 月數
        evidence: WYG 078-20b has 月數, but the months have just been counted off and days are left. The Chongtian rule has 日數 (WYG 073-21b).

  - id: guantian.7.38
    kind: procedure
    folio: 078-20b
    title: Finding the true place as each phase begins
    text: <求五星平合及諸變加時定星>：各置其星其變中星，以盈縮定差盈加縮減之， // 內金倍之，水三之，然後加減，即五星諸段定星； // 以天正冬至加時黃道日度{加而命之|add-and-count}， // 即其星其段加時所在宿度及分秒。 // (五星皆因留為後段初日定星，餘依術算。)
    en: Set down the mean place of the planet and phase, and apply the true inequality, adding an excess and subtracting a deficit; // for Venus double it, and for Mercury triple it, before adding or subtracting. This is the true place of each phase. // Add the Sun's ecliptic place at the moment of the opening winter solstice and count off [the lodges], // to get the lodge, du, parts and seconds of the planet at the moment when the phase begins. // (For all five planets, the place of a station serves as the true place on the first day of the next phase; the rest are computed by the rule.)
    zh: 列出该星该段的中星，用盈缩定差盈则加、缩则减， // 其中金星要先乘以 2，水星要先乘以 3，然后加减，就是五星各段的定星。 // 加上天正冬至时刻太阳的黄道度，［按宿次］数去， // 就得到该星该段起始时刻所在的宿和度、分、秒。 // （五星都沿用留段的位置作为下一段初日的定星，其余各段照此法计算。）
    note: The day has already been moved by the inequality once. An outer planet is moved as far in place, and so keeps its distance from the mean Sun. Venus and Mercury are moved two and three times as far, which leaves them one and two inequalities out of step; [[guantian.7.47|a later rule]] makes that good.
    apparatus:
      add-and-count:
        kind: modern
        certainty: certain
        other: 加時命之
        evidence: WYG 078-21a has 時 for 而. Modern editors corrected it from the sense, as a note in the Daizhige transcription says; the Chongtian rule bears them out (WYG 073-22a).

  - id: guantian.7.39
    kind: procedure
    folio: 078-21a
    title: Finding the place at the midnight before each phase
    text: <求五星諸變初日晨前夜半定星>：各以其段初行率乘其段加時分，百約之， // 以順減退加其日加時定星， // 即為其星其段初日晨前夜半定星。 // 加命如前，即得所求。
    en: Multiply the time at which the phase begins, in hundredths of a day, by its initial speed, and divide by 100. // Subtract this from that day's true place if the motion is direct, and add it if retrograde, // to make the true place at the midnight before the dawn of the phase's first day. // Add [the solstice's place] and count off [the lodges] as before, and you have what is sought.
    zh: 用该段的初行率乘该段起始时刻的分数，除以 100， // 顺行就从当天起始时刻的定星里减去，退行就加上， // 得该星该段初日晨前夜半的定星。 // 照前法加［冬至日度］并［按宿次］数去，即得所求。
    note: Daily places are for midnight, so each phase is carried back to the start of its first day. This is the only use of the tabulated initial speeds.

  - id: guantian.7.40
    kind: procedure
    folio: 078-21a
    title: Finding the day rate and du rate of each phase
    text: <求諸變日率度率>：各以其段日辰距至後段日辰，為其段日率； // 以其段夜半定星與後段夜半定星相減，餘為其段度率。
    en: The distance from the phase's day name to that of the next phase is its day rate. // The difference between its true place at midnight and that of the next phase is its du rate.
    zh: 从本段的日干支数到后一段的日干支，相距的天数是本段的日率； // 本段夜半定星与后一段夜半定星相减，所得是本段的度率。
    note: The last phase ends where the next cycle begins, so that cycle's first midnight is worked out too. The table's totals differ slightly from the true period, and the difference is taken up here, while the planet is hidden.

  - id: guantian.7.41
    kind: procedure
    folio: 078-21b
    title: Finding the mean daily motion
    text: <求諸變平行分>：各置其段度率，以其段日率除之，為其段平行度及分秒。
    en: Set down the phase's du rate, and divide by its day rate to make its mean daily motion, in du, parts and seconds.
    zh: 列出该段的度率，除以该段的日率，得该段每日平行的度、分、秒。
    note: The quotient is kept exact here, so that the daily motions add up to the whole arc with nothing over.

  - id: guantian.7.42
    kind: procedure
    folio: 078-21b
    title: Finding the total difference of each phase
    text: <求諸變總差>：各以其段平行分與後段平行分相減，餘為汎差； // 併前段汎差，四因，退一位，為總差。 // 若前段無平行分相減為汎差者， // 因後段初日行分與其段平行分相減，為半總差，倍之，為總差。 // 若後段無平行分相減為汎差者， // 因前段末日行分與其段平行分相減，為半總差，倍之，為總差。 // 其在{再|退|retrograde-word}行者，以本段平行分十四乘之，十五而一，為總差。 // 內金星依順段術求之。
    en: The difference between the phase's mean daily motion and that of the next phase is its provisional difference. // Add that of the phase before, multiply the sum by four and shift it down a place, to make the total difference. // If the phase before has no mean daily motion from which to make a provisional difference, // take the difference between the next phase's first-day motion and this phase's mean daily motion as the half total difference, and double it to make the total difference. // If the next phase has no mean daily motion from which to make one, // take the difference between the last-day motion of the phase before and this phase's mean daily motion as the half total difference, and double it likewise. // For a retrograde phase, multiply its own mean daily motion by 14 and divide by 15 to make the total difference; // but for Venus follow the rule for direct phases.
    zh: 本段平行分与后一段平行分相减，所得为泛差； // 与前一段的泛差相加，乘以 4，除以 10，为总差。 // 如果前一段没有平行分可以相减求泛差， // 就用后一段的初日行分与本段平行分相减，为半总差，加倍为总差。 // 如果后一段没有平行分可以相减求泛差， // 就用前一段的末日行分与本段平行分相减，为半总差，加倍为总差。 // 退行的段，用本段平行分乘以 14，除以 15，为总差； // 其中金星仍按顺行各段的方法来求。
    note: |-
      The total difference is the change in the daily motion from a phase's first day to its last. With mean motions $a$, $b$ and $c$ in three phases running, that of the middle one is

          0.4 × (|a − b| + |b − c|)

      A steady change through equal phases would call for 0.5. A phase next to a station, or at either end of the cycle, has only one neighbour, and takes the change that would make the two meet. Whether that change is a rise or a fall is left to [[guantian.7.43|the next rule]].
    apparatus:
      retrograde-word:
        kind: character
        certainty: certain
        evidence: The Jiyuan system has 其退行者 with the same 14 and 15 (WYG 080-25b), and the next clause sets these phases against the direct ones. WYG 078-22a shares the error.

  - id: guantian.7.43
    kind: procedure
    folio: 078-22a
    title: Finding the first and last daily motions
    text: <求初末日行分>：各半其段總差，加減其段平行分， // (後行分少，加之為初，減之為末； // 後行分多，減之為初，加之為末。 // 退行者，前段減之為初，加之為末； // 後段加之為初，減之為末。) // 為其星其段初、末日行分。
    en: Halve the phase's total difference, and add it to and subtract it from the phase's mean daily motion. // (If the later [phase's] motion is less, add the half for the first day and subtract it for the last; // if the later motion is more, subtract it for the first and add it for the last. // Of the retrograde phases, in the earlier subtract it for the first day and add it for the last; // in the later, add it for the first and subtract it for the last.) // This makes the first-day and last-day motions of the planet and phase.
    zh: 把该段的总差折半，与该段的平行分相加、相减， // （后［一段］的行分较少，就以相加所得为初日行分，相减所得为末日行分； // 后面的行分较多，就以相减所得为初，相加所得为末。 // 退行时，前一段以相减所得为初，相加所得为末； // 后一段以相加所得为初，相减所得为末。） // 得该星该段初日和末日的行分。
    note: |-
      A retrograde phase of an outer planet thus runs from 8/15 of its mean motion at the station to 22/15 at opposition. For Jupiter that peak is 0.16 du a day, just the initial speed that the table gives to 夕退.

      The “later motion” is the next phase's mean daily motion, as the Jiyuan system says outright (WYG 080-26a). The edition follows the gloss even where it keeps two phases from meeting, as in Venus's 夕伏 for 1095. The cycle's last phase has no later motion, so it is made to begin as the one before it ends.

      Beside a station the rule can give a negative motion, which the text does not foresee. It does so on the first day of Jupiter's 夕遲初 in every cycle of 1094–1102, and the edition lets it stand.

  - id: guantian.7.44
    kind: procedure
    folio: 078-22a
    title: Finding the place at every midnight
    text: <求每日晨前夜半星行宿次>：置其段總差，減日率一，以除之，為日差； // 累損益初日行分， // (後行分少，損之；後行分多，益之。) // 為每日行度及分秒； // 乃順加退減其星其段初日晨前夜半定星，命之， // 即每日夜半星行所在宿次。
    en: Set down the phase's total difference, and divide by the day rate less one to make the daily difference. // With it repeatedly decrease or increase the first-day motion // (decrease if the later motion is less, increase if it is more), // to make each day's motion in du, parts and seconds. // Add these to the true place at the midnight before the phase's first day if the motion is direct, or subtract them if retrograde, and count off [the lodges]. // This is the planet's lodge position at each midnight.
    zh: 列出该段的总差，除以日率减 1 所得的数，得日差。 // 用它逐日减损或增益初日行分， // （后面的行分较少就减损，较多就增益。） // 得每天所行的度、分、秒。 // 从该星该段初日晨前夜半的定星起，顺行则加，退行则减，［按宿次］数去， // 就是每天夜半该星所在的宿次。
    note: |-
      The daily motions form an arithmetic series centred on the mean, so they add up to the phase's arc exactly, and the places join from phase to phase and from cycle to cycle. The *speed* does jump, most of all at the stations: the planet stops short, and sets off backward at about half its mean retrograde pace (Venus at less). A cycle can outlast two solstices, and each day is counted in the lodges of its own year.
    figure: planets.guantian_motion

  - id: guantian.7.45
    kind: procedure
    folio: 078-22b
    title: Finding one day's place directly
    text: <徑求其日宿次>：置所求日，減一，半之， // 以日差乘而加減初日行分， // (後行分少，減之；後行分多，加之{算||stray-count}。) // 以所求日乘之，為積度； // 以順加退減其星其段初日夜半宿次， // 即所求日夜半宿次。
    en: Set down the days sought, subtract one, and halve the rest. // Multiply this by the daily difference, and add the product to the first-day motion or subtract it. // (Subtract it if the later motion is less; add it if that is more.) // Multiply the result by the days sought to make the accumulated du. // Add this to the lodge position at the midnight of the phase's first day if the motion is direct, or subtract it if retrograde, // and you have the lodge position at midnight on the day sought.
    zh: 列出所求的日数，减 1，折半， // 乘以日差，用来加减初日行分， // （后面的行分较少就减，较多就加。） // 再乘以所求的日数，得积度。 // 从该星该段初日夜半的宿次起，顺行则加，退行则减， // 就是所求日夜半的宿次。
    note: |-
      The sum of an arithmetic series. After $n$ days, with first-day motion $v$ and daily difference $d$, the planet has gone

          n × (v ± d × (n − 1)/2)

      The “days sought” are the days elapsed since the phase began. The answer is exactly that of [[guantian.7.44|the day-by-day rule]].
    apparatus:
      stray-count:
        kind: character
        certainty: likely
        evidence: 算 has no work to do here, and the Jiyuan system ends the same gloss at 加之 (WYG 080-26b). WYG 078-22b agrees with the base text.

  - id: guantian.7.46
    kind: procedure
    folio: 078-22b
    title: Finding the motion relative to the Sun
    text: <求五星合見伏行差>：木、火、土三星，以其段初日星行分減太陽行分，為行差。 // 金、水二星順行者，以其段初日太陽行分減星行分，為行差。 // 金、水二星退行者，以其段初日星行分并太陽行分，為行差。 // 內水星夕伏、晨見，直以太陽行分為行差。
    en: For Jupiter, Mars and Saturn, subtract the planet's motion on the phase's first day from the Sun's to make the relative motion. // For Venus and Mercury when direct, subtract the Sun's motion on the phase's first day from the planet's to make the relative motion. // For Venus and Mercury when retrograde, add the planet's motion on the phase's first day to the Sun's to make the relative motion. // But at Mercury's evening disappearance and morning appearance, simply take the Sun's motion as the relative motion.
    zh: 木、火、土三星，从太阳行分里减去该段初日的星行分，得行差。 // 金、水二星顺行时，从星行分里减去该段初日的太阳行分，得行差。 // 金、水二星退行时，把该段初日的星行分与太阳行分相加，得行差。 // 其中水星在夕伏、晨见时，直接以太阳行分为行差。
    note: Dividing an arc by this turns it into days. Mercury is excepted because it disappears and reappears beside its stations. The Sun's motion is one du plus the day's change in [[guantian.3.7|its inequality]].

  - id: guantian.7.47
    kind: procedure
    folio: 078-23a
    title: Finding the provisional accumulations of conjunction and visibility
    text: <求五星定合見伏汎用積>：木、火、土三星，各以平合{|、|three-events}晨疾、夕伏定積，便為定合見、伏汎用積。 // 金、水二星各置其段盈縮定差，內水星倍之， // 以其段行差除之為日，不滿，退除為分， // 在平合{|、|three-events}夕見、晨伏者，盈減縮加定積，為定合見、伏汎用積； // 在退合{|、|three-events}夕伏、晨見者，盈加縮減定積，為定合見、伏汎用積。
    en: For Jupiter, Mars and Saturn, the true accumulations of the mean conjunction, the morning fast phase and the evening hidden phase serve as the provisional accumulations of the true conjunction, the appearance and the disappearance. // For Venus and Mercury, set down the phase's true inequality, doubling it for Mercury. // Divide it by the phase's relative motion to make days, and continue the division for the parts. // At the mean conjunction, evening appearance and morning disappearance, subtract this from the true accumulation for an excess and add it for a deficit, to make the provisional accumulation of the true conjunction, appearance or disappearance. // At the retrograde conjunction, evening disappearance and morning appearance, add it for an excess and subtract it for a deficit, to make the provisional accumulation of the true conjunction, appearance or disappearance.
    zh: 木、火、土三星，直接以平合、晨疾、夕伏的定积，作为定合、定见、定伏的泛用积。 // 金、水二星，列出该段的盈缩定差，其中水星要加倍， // 除以该段的行差得日数，除不尽的继续除出分。 // 在平合、夕见、晨伏时，盈则从定积里减去，缩则加上，得定合、见、伏的泛用积； // 在退合、夕伏、晨见时，盈则加到定积上，缩则减去，得定合、见、伏的泛用积。
    note: "[[guantian.7.38|The rule for the true place]] left Venus one inequality, and Mercury two, ahead of the place that the phase requires. A planet that is outrunning the Sun therefore got there earlier; one that is being overtaken gets there later."
    apparatus:
      three-events:
        kind: punctuation
        certainty: certain
        evidence: Each list names three events, the conjunction among them, to match the three results 定合, 見 and 伏.

  - id: guantian.7.48
    kind: procedure
    folio: 078-23b
    title: Finding the true conjunctions
    text: <求五星定合定積定星>：木、火、土三星，以平合行差除其日盈縮分，為距合差日； // 以盈縮分減之，為距合差度； // 以差日、差度盈減縮加其星定合汎用積， // 為其星{定合定積|outer-true-accumulation}、定星。 // 金、水二星順合者，以平合行差除其日盈縮分，為距合差日； // 以盈縮分加之，為距合差度； // 以差日、差度盈加縮減其星定合汎用積， // 為其星定合定積、定星。 // 金、水二星退合者，以{平合|which-motion}行差除其日盈縮分，為距合差日； // 以減盈縮{減|積|accumulated-word}之分，為距合差度； // 以差日盈減縮加，以差度盈加縮減再定合汎用積， // 為其星再定合定積、定星。 // 各以天正冬至大餘及約分加定積，滿{統|紀|conjunction-day-cycle}法去之， // 命甲子，算外，即得定合日辰； // 以天正冬至加時黃道日度加定星，依宿次去之，即得定合所在宿次。
    en: |-
      For Jupiter, Mars and Saturn, divide that day's inequality parts [of the Sun] by the relative motion at the mean conjunction to make the days to conjunction. // Subtract the inequality parts from these to make the du to conjunction. // Apply the days and the du to the provisional accumulation of the true conjunction, subtracting in excess and adding in deficit, // to make its true accumulation and true place.

      For Venus and Mercury at direct conjunction, divide that day's inequality parts [of the Sun] by the relative motion at the mean conjunction to make the days to conjunction. // Add the inequality parts to these to make the du to conjunction. // Apply the days and the du to the provisional accumulation, adding in excess and subtracting in deficit, // to make the true accumulation and true place of the true conjunction.

      For Venus and Mercury at retrograde conjunction, divide that day's inequality parts [of the Sun] by the relative motion at [that] mean conjunction to make the days to conjunction. // Subtract these from the parts of the accumulated inequality to make the du to conjunction. // Apply them to the provisional accumulation of the second true conjunction, the days by subtracting in excess and adding in deficit, the du by adding in excess and subtracting in deficit, // to make its true accumulation and true place.

      In each case add the major remainder and decimal parts of the opening winter solstice to the true accumulation, cast out the cycle divisor, // and count from *jiazi*, counting exclusively, to get the day name of the true conjunction. // Add the Sun's ecliptic place at the moment of the solstice to the true place, and cast out the lodges in order, to get its lodge position.
    zh: |-
      木、火、土三星，把当天［太阳的］盈缩分除以平合的行差，得距合差日； // 从中减去盈缩分，得距合差度。 // 用差日、差度去改正该星定合的泛用积，盈则减，缩则加， // 得该星定合的定积和定星。

      金、水二星顺合时，把当天［太阳的］盈缩分除以平合的行差，得距合差日； // 加上盈缩分，得距合差度。 // 用差日、差度去改正该星定合的泛用积，盈则加，缩则减， // 得该星定合的定积和定星。

      金、水二星退合时，把当天［太阳的］盈缩分除以［这次］平合的行差，得距合差日； // 从盈缩积的分数里减去它，得距合差度。 // 用它们去改正再定合的泛用积：差日盈则减、缩则加，差度盈则加、缩则减， // 得该星再定合的定积和定星。

      各把天正冬至的大余和约分加到定积上，满纪法就减去， // 从甲子数起，不计起算之日，就得到定合的日干支； // 把天正冬至时刻太阳的黄道度加到定星上，按宿次减去，就得到定合所在的宿次。
    note: |-
      So far the planet has met the *mean* Sun. If the true Sun is $s$ du ahead and the relative motion is $r$, the meeting moves by $s/r$ days: earlier where the Sun does the overtaking, later where the planet does. In every case the true place comes out as

          true accumulation + s

      which is just where the true Sun then stands. The edition takes “that day” to be the first day of the phase, here and in the next rule.
    apparatus:
      which-motion:
        kind: variant
        certainty: open
        other: 退合
        evidence: The Jiyuan system has 退合 (WYG 080-28a); WYG 078-23b agrees with the base text. Either way the retrograde relative motion must be meant, and it is used.
      accumulated-word:
        kind: character
        certainty: certain
        evidence: WYG 078-24a has 積. A note in the Daizhige transcription proposes 以盈縮分減之 instead, which reverses the subtraction; but the Chongtian and Jiyuan systems subtract as here (WYG 073-24b and 080-28a).
      conjunction-day-cycle:
        kind: character
        certainty: certain
        evidence: Day names repeat after sixty, the cycle divisor; the day divisor counts parts. The Jiyuan system has 紀法 in the same rule (WYG 080-28a), while WYG 078-24a shares the error. The day reached is the same either way.
      outer-true-accumulation:
        kind: modern
        certainty: certain
        other: 定合積
        evidence: WYG 078-23b lacks the second 定. Modern editors supplied it from the heading, as a note in the Daizhige transcription says.

  - id: guantian.7.49
    kind: procedure
    folio: 078-24a
    title: Finding first and last visibility
    text: <求五星定見伏定積>：木、火、土三星以汎用積晨加、夕減一象， // 如半周天已下自相乘， // 已上，覆減一周天，餘亦自相乘，七十五而一， // 所得，以其星伏見度乘之，十五而一為差， // 如其段行差除之為日，不滿，退除為分， // 見加伏減汎用積，為其星定見、伏定積。 // 金、水二星以行差除其日盈縮分為日， // 在夕見、晨伏，盈加縮減汎用積，為常用積； // 夕伏、晨見，盈減縮加汎用積，為常用積； // 如常用積在半周天已下為冬至後； // 已上去之，餘為夏至後。 // 各在一象已下自相乘，已上，覆減{一|半|inner-visibility-fold}周天，餘亦自相乘， // 冬至後晨、夏至後夕，以十八而一； // 冬至後夕、夏至後晨，以七十五而一， // 所得，以其星伏見度乘之，十五而一為差， // 如其段行差除之為日，不滿，退除為分， // 冬至後晨見、夕伏，夏至後夕見、晨伏，以加常用積，為其星定見、伏定積； // 冬至後夕見、晨伏，夏至後晨見、夕伏，以減常用積，為其星定見、伏定積； // 加命如前，即得定見、伏日辰。
    en: |-
      For Jupiter, Mars and Saturn, take the provisional accumulation, and add a quadrant for a morning event or subtract one for an evening event. // If the result is half the circuit or less, square it; // if more, take it from the whole circuit and square the rest. Divide the square by 75 [to make hundredths of a du]. // Multiply the result by the planet's visibility arc and divide by 15 to make the difference. // Divide that by the phase's relative motion to make days, and continue the division for the parts. // Add these to the provisional accumulation for an appearance, and subtract them for a disappearance, to make the true accumulation of the true appearance or disappearance.

      For Venus and Mercury, divide that day's inequality parts [of the Sun] by the relative motion to make days. // At evening appearance and morning disappearance, add them to the provisional accumulation in excess and subtract them in deficit, to make the regular accumulation; // at evening disappearance and morning appearance, subtract them in excess and add them in deficit, to make the regular accumulation. // If the regular accumulation is half the circuit or less, it is after the winter solstice; // if more, cast out the half, and the remainder is after the summer solstice. // If either is a quadrant or less, square it; if more, take it from half the circuit and square the rest. // Divide the square by 18 for mornings after the winter solstice and evenings after the summer solstice; // divide it by 75 for evenings after the winter solstice and mornings after the summer solstice [to make hundredths of a du]. // Multiply the result by the planet's visibility arc and divide by 15 to make the difference. // Divide that by the phase's relative motion to make days, and continue the division for the parts. // Add these to the regular accumulation for a morning appearance or evening disappearance after the winter solstice, and for an evening appearance or morning disappearance after the summer solstice. This makes the true accumulation of the true appearance or disappearance. // Subtract them for an evening appearance or morning disappearance after the winter solstice, and for a morning appearance or evening disappearance after the summer solstice. This too makes the true accumulation of the true appearance or disappearance. // Add [the solstice] and count off as before, to get its day name.
    zh: |-
      木、火、土三星，取泛用积，在早晨就加一个象限，在傍晚就减一个象限； // 所得在半周天以下就自乘， // 超过就从一周天里减去，余数也自乘；除以 75［得分］， // 再乘以该星的伏见度，除以 15，得差。 // 差除以该段的行差得日数，除不尽的继续除出分； // 见则加到泛用积上，伏则减去，得该星定见、定伏的定积。

      金、水二星，把当天［太阳的］盈缩分除以行差，得日数。 // 在夕见、晨伏时，盈则加到泛用积上，缩则减去，得常用积； // 在夕伏、晨见时，盈则减，缩则加，得常用积。 // 常用积在半周天以下，算冬至后； // 超过就减去半周天，余数算夏至后。 // 各在一个象限以下就自乘，超过就从半周天里减去，余数也自乘。 // 冬至后的早晨、夏至后的傍晚，除以 18； // 冬至后的傍晚、夏至后的早晨，除以 75［得分］。 // 所得乘以该星的伏见度，除以 15，得差。 // 差除以该段的行差得日数，除不尽的继续除出分。 // 冬至后的晨见、夕伏和夏至后的夕见、晨伏，加到常用积上，得该星定见、定伏的定积； // 冬至后的夕见、晨伏和夏至后的晨见、夕伏，从常用积里减去，得该星定见、定伏的定积。 // 照前法加［冬至］并数干支，就得到定见、定伏的日干支。
    note: |-
      On spring mornings and autumn evenings the ecliptic lies low along the horizon, and a planet must be farther from the Sun to be seen. The rule models this with a parabola. For an outer planet $x$ days from the most favourable equinox, the visibility arc $V$, in du, is lengthened by

          x²/7500 × V/15

      which reaches about three tenths of $V$. For Venus and Mercury the count runs from the nearer solstice, and the arc is lengthened in the bad season and shortened a little in the good one.

      The text does not name the unit of the quotient. It is the part, a hundredth of a du, as the Chongtian and Jiyuan systems say (WYG 073-25a and 080-29a), and later [[shoushi.6.85|the Shoushi]]. Whole circuits are cast out of the day count first. The planet's latitude is ignored, though for Venus it matters greatly.
    apparatus:
      inner-visibility-fold:
        kind: number
        certainty: certain
        evidence: The number is already less than half the circuit; taken from the whole, it would leap from 91 to 274. The Jiyuan system subtracts it from the half year (WYG 080-28b to 29a). WYG 078-24b shares the error, which repeats the wording for the outer planets.
