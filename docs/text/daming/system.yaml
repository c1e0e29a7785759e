work: 金史
work_en: History of the Jin
compiler: Toqto’a 脫脫 et al.
punctuation: transmitted
summary: The Jin and Mongol system of 1182–1280, from the *History of the Jin*, with its essay on the armillary clock tower.
intro: |
  The treatise opens with its own history (WYG 021-1a to 2b). The Jin dynasty's first system, the Daming 大明 or "Great Brightness", was begun by Yang Ji 楊級 in 1127 and issued in 1137; some said that he had adapted the Song's Jiyuan system. It foretold an eclipse in 1158 that did not come, and mistimed those of 1173, 1174 and 1177, so Zhao Zhiwei 趙知微 of the Astronomical Bureau was ordered to revise it. His Revised Daming was tried against the old system and a rival by Yelü Lü 耶律履 at a lunar eclipse late in 1181, and won. A newer system, offered about 1190, was put off for further trial and dropped. Neither Daming has anything but its name in common with Zu Chongzhi's of 463.

  The preface says that Zhao finished "in the eleventh year", 十一年曆成. That would be 1171, before the eclipses that prompted the work, and his epoch is counted to 1180. Modern editors suggest the twenty-first year, 1181.

  The system made the calendar from 1182 to the end of the Jin, and the Mongols kept it until the Shoushi replaced it in 1281. By then its solstice was 19 *ke*, four and a half hours, late (WYG Yuan shi 052-28b). The makers of the Shoushi computed many past solstices and eclipses with it, to show their own system's merit, and their figures let us check this edition against people who used the rules.

  **The text** is juan 21 and 22 of the *History of the Jin*, whose compilers, under the Yuan, copied it from the book that the court's astronomers still kept. The oldest copy collated here is that of the Siku quanshu (文淵閣, "WYG"), as transcribed by the Kanseki Repository, which leaves most tables blank. Yelü Chucai's Gengwu system 庚午元曆, in *History of the Yuan* 56 and 57, repeats the Daming almost word for word, and modern editors have corrected the Daming by it.

  Our base text is evidently an electronic copy of such a corrected edition, though it names none. It has juan 22 alone: the Moon, eclipses and planets, and an essay on the armillary sphere. It omits every table, prints its editors' emendations without a note, and adds typing slips of its own. The Daizhige transcription of both juan has those emendations and a few more, and keeps the tables and the editors' notes. So the agreement of these two with each other, or with the Gengwu, is no independent evidence for a reading. No page image and no printed critical edition was consulted.

  **What the edition supplies.** Chapters 1 to 4 are supplements. They give the figures of juan 21 and state each rule in the edition's own words, with its folio in WYG. The tables that WYG and the base text lack are printed from the Daizhige transcription, and checked by arithmetic.
