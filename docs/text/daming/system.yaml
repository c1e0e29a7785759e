work: 金史
work_en: History of the Jin
compiler: Toqto’a 脫脫 et al.
punctuation: transmitted
summary: The Jin and Mongol system of 1182–1280, from the *History of the Jin*, with its essay on the armillary clock tower.
intro: |
  The Jin dynasty's first system, the Daming 大明 or "Great Brightness", was begun by Yang Ji 楊級 in 1127 and issued in 1137; some said that he had adapted the Song's Jiyuan system. After a run of mistimed eclipses, Zhao Zhiwei 趙知微 of the Astronomical Bureau was ordered to revise it. His Revised Daming, reckoned from the year 1180, was tried against the old system and a rival by Yelü Lü 耶律履 at a lunar eclipse late in 1181, and won (WYG 021-1b and 2a). It has nothing but its name in common with Zu Chongzhi's Daming of 463.

  It made the calendar from 1182 to the end of the Jin, and the Mongols kept it until the Shoushi replaced it in 1281. By then its solstice was 19 *ke*, four and a half hours, late (WYG Yuan shi 052-28b). The makers of the Shoushi computed many past solstices and eclipses with it, to show their own system's merit, and their figures let us check this edition against people who used the rules.

  **The text** is juan 21 and 22 of the *History of the Jin*. Our base text has juan 22 alone: the Moon, eclipses and planets, and an essay on the armillary sphere. It omits every table. A second transcription, in simplified script, covers the chapter on the Moon.

  **What the edition supplies.** Chapters 1 to 4 are supplements. They give the figures of juan 21 and state each rule in the edition's own words, with its folio in the Siku quanshu copy (文淵閣, "WYG") as transcribed by the Kanseki Repository. That copy leaves many tables blank. Some figures therefore come from the closely related Gengwu system 庚午元曆 in *History of the Yuan* 56 and 57. The tables of [[daming.3.2|the Sun]] and [[daming.5.17|the Moon]] are at second hand, and some [[daming.4.6|daily rates of sunrise]] are restored; all three are checked by arithmetic and against attested figures. Each table says where its rows come from.

  **No witness attests** [[daming.7.20|the inequality of Mars]], [[daming.7.40|the phases of Venus]] or half of [[daming.7.41|its inequality]], and every result that rests on them says so. No page image and no modern critical edition was consulted.
