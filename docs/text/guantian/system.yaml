work: 宋史
work_en: History of the Song
compiler: Toqto’a 脫脫 et al.
punctuation: transmitted
summary: The Northern Song system of 1094–1102, from the *History of the Song*. It is whole, and the best place to begin.
intro: |
  The Guantian 觀天, "Observing Heaven", made the Song calendar from 1094 to 1102. The Song annals enter its making under the eleventh month of the sixth year of Yuanyou, on a day that was 20 December 1091 (WYG 017-20a). The *History of the Yuan* credits it to Huang Juqing 皇居卿 and dates it to 1092, the year to which its epoch is counted. In 1103 it gave way to a system by Yao Shunfu (WYG Yuan shi 053-36b to 37a). So short a life was nothing unusual: the *History of the Song* counts eight changes of system in the dynasty's first 160-odd years (WYG 068-2a).

  The Yuan history adds that by then it ran six *ke*, about an hour and a half, ahead of the sky, but does not say by what test. Its [[guantian.1.18|winter solstices]] do not bear this out: for 1094–1103 they come 40 to 55 minutes after the true ones.

  It is a good first system to read, because it is typical and its treatise is nearly whole. Many of its rules follow the Chongtian system of 1024 almost word for word, with new figures, so that the one text often mends the other. It counts everything from an epoch millions of years back, in a day of 12030 parts. In place of a table it often gives a formula, usually a parabola, as for [[guantian.3.7|the Sun's inequality]]. Its seven chapters build on one another: mean terms and new moons, the divisions of the year, the Sun, the Moon, shadows and the water clock, eclipses, and the planets.

  **The text** does not come straight from its maker. [[guantian.3.24|One of its own notes]] compares four copies, and says that one had been "repaired" by Wu Ze and others of the Astrological Service. Wu Ze is known in office from about 1166 to 1201, long after the system lapsed and the Song lost the north. A repair may explain why some faulty constants agree with every figure derived from them, though that is only an inference. The treatise then passed, with that note, into the *History of the Song*, compiled under the Yuan, as juan 77 and 78.

  The oldest state of it used here is the Qing copy in the Siku quanshu (文淵閣, "WYG"), in the Kanseki Repository's transcription, which sets the commentary apart but leaves most tables blank. A folio with no title, such as WYG 072-13b, is of the *History of the Song*.

  Our base text is an electronic one, punctuated, with slips from typing and script conversion. It lacks the lunar table, runs the commentary into the rules, and repeats part of juan 78. It evidently descends from a modern punctuated edition, as do the Daizhige transcription, which supplies [[guantian.4.18|the lunar table]], and the china-history transcription of juan 77. They share faulty commas, and the base text silently prints six changes that the Daizhige transcription's notes own as editorial; the apparatus marks these. So the three count as one witness, and where one of them alone is right, the credit may be a modern editor's. None names that edition, and neither it nor any page image was consulted.

  **One figure is a conjecture.** As transmitted, the nodal month puts the Moon's node a week out, and the system misses the real eclipses of its own years. The edition prints that figure, computes with one digit changed, and lets you switch the change off.

  **[[guantian.7.2|Jupiter's constants]] are corrupt**, and put the planet as much as 24° from its place. Those of Saturn and Venus are suspect too. Nothing in the treatise fixes the right digits, so the edition computes with them as printed. Conjectures fitted to the sky can be switched on.
