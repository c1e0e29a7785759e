chinese: 步卦候
title: Divisions of the year and the day
juan: 21
case: {date: 1182-02-21}
intro: |-
  This chapter too is a supplement, restated from juan 21 of the Siku *History of the Jin*. It cuts the year finer than the terms: into 72 *pentads*, each named for a sign of the season, and into 60 spans governed by hexagrams of the *Book of Changes*. Almanacs printed these; no later computation depends on them.

  The last rule, [[daming.2.5]], serves every chapter. It turns the parts since midnight into the double hours and *ke* in which times were announced.

  The treatise ends the chapter with a table of the signs and hexagrams of each term (WYG 021-6b). It is blank in the transcription, and is not reconstructed here. The Shoushi's list of signs is at [[shoushi.1.33]].
passages:
  - id: daming.2.1
    kind: supplement
    title: Constants of the seasons and the hours
    text: <+卦候諸數>
    en: The first three intervals divide the year, and their seconds are ninetieths of a part. The other five divide the day. They count sixths of a part, and their seconds are hundredths of such a sixth.
    zh: 前三个数用来划分一年，它们的秒是一分的九十分之一。后五个数用来划分一日，以一分的六分之一为单位，它们的秒是这个单位的百分之一。
    note: The three intervals are 1/72, 1/60 and 1/120 of the year. A day is 6 × 5230 = 31,380 sixths, so a double hour is 2615 of them and a *ke* 313.8.
    provenance: WYG 021-5a to 021-5b. One figure is corrected. The Siku text gives the double-hour divisor as 2115; twice its own half divisor is 2615, as in the Gengwu system (WYG Yuan shi 056-4a).

  - id: daming.2.2
    kind: supplement
    title: Finding the seventy-two pentads
    text: <+求七十二候>
    en: The first pentad of a term begins with the term itself, the second pentad one pentad interval later, and the last after one more.
    zh: 每个气的初候从交气时开始，加一个候策是次候，再加一个候策是末候。
    provenance: Restated from WYG 021-5b. That text starts from the mid terms and the Gengwu system from the sectional terms (WYG Yuan shi 056-4b); seventy-two pentads need both.

  - id: daming.2.3
    kind: supplement
    title: Finding the sixty-four hexagrams
    text: <+求六十四卦>
    en: The duke's hexagram takes charge at the mid term. The sovereign's follows after one hexagram interval, and the inner half of the marquis's after another. A half-hexagram interval later, at the sectional term, comes its outer half; after a second such interval, the grandee's hexagram; and one hexagram interval after that, the minister's.
    zh: 公卦从中气开始用事。加一个卦策是辟卦，再加一个卦策是侯卦的内卦。再加一个贞策，正当节气，是侯卦的外卦；又加一个贞策是大夫卦；再加一个卦策是卿卦。
    note: Five hexagrams fill each twelfth of the year, and the marquis's lies across the sectional term. That makes sixty; the other four preside over the solstices and equinoxes.
    provenance: Restated from WYG 021-5b to 021-6a.

  - id: daming.2.4
    kind: supplement
    title: Finding when Earth takes charge
    text: <+求土王用事>
    en: Earth takes charge one half-hexagram interval before the mid term of the last month of each season.
    zh: 每季最后一个月的中气减去一个贞策，就是土王用事的日子。
    note: |-
      Five agents must share four seasons. Earth gets the last twentieth of a year before each new season begins: one term and 3.04 days. The four spans together make its fifth.
    provenance: Restated from WYG 021-6a.

  - id: daming.2.5
    kind: supplement
    title: Finding the time of day
    text: <+求發斂>
    en: Take six times the minor remainder. The double-hour divisor gives whole double hours, and the *ke* divisor turns what is left into *ke*. Count from the middle of *zi*, which is midnight. (To count instead from the start of *zi*, add the half double-hour divisor first.)
    zh: 小余乘以 6，除以辰法得辰数，剩下的除以刻法得刻数。辰数从子正即夜半数起。（若要从子初数起，先加上半辰法。）
    note: |-
      A double hour holds 8⅓ *ke*. Its middle 正 falls on an even modern hour and its start 初 an hour before, so one moment has two names: 14:20 is 1 *ke* after the middle of 未, and 5 *ke* after its start.
    provenance: Restated from WYG 021-6a.
