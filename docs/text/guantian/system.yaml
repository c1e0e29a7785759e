work: 宋史
work_en: History of the Song
compiler: Toqto’a 脫脫 et al.
punctuation: transmitted
summary: The Northern Song system of 1094–1102, from the *History of the Song*. It is whole, and the best place to begin.
intro: |
  The Guantian 觀天, "Observing Heaven", was made by Huang Juqing 皇居卿 in 1092, the seventh year of Yuanyou. It made the Song calendar from 1094 to 1102. By 1103, says the *History of the Yuan*, it ran six *ke*, about an hour and a half, ahead of the sky, and it gave way to a system by Yao Shunfu (WYG Yuan shi 053-36b and 37a). So short a life was nothing unusual: the *History of the Song* counts eight changes of system in the dynasty's first 160-odd years (WYG 068-2a).

  It is a good first system to read, because it is typical and its treatise is nearly whole. Many of its rules follow the Chongtian system of 1024 almost word for word, with new figures, so that the one text often mends the other. It counts everything from an epoch millions of years back, in a day of 12030 parts. In place of a table it often gives a formula, usually a parabola, as for [[guantian.3.7|the Sun's inequality]]. Its seven chapters build on one another: mean terms and new moons, the divisions of the year, the Sun, the Moon, shadows and the water clock, eclipses, and the planets.

  **The text** is juan 77 and 78 of the *History of the Song*, compiled under the Yuan. [[guantian.3.24|One of its own notes]] shows that the copies already differed. Our base text is a punctuated transcription with slips from script conversion. It lacks the lunar table, runs the commentary into the rules, and repeats a stretch of juan 78. It is collated with the Siku quanshu copy (文淵閣, "WYG") in the Kanseki Repository's transcription, which sets the commentary apart but leaves most tables blank; a folio with no title, such as WYG 072-13b, is of the *History of the Song*. For juan 77 there is also a *second transcription*, which supplies [[guantian.4.18|the lunar table]] and a few better readings. No page image and no modern critical edition was consulted.

  **One figure is a conjecture.** As transmitted, the nodal month puts the Moon's node a week out, and the system misses the real eclipses of its own years. The edition prints that figure, computes with one digit changed, and lets you switch the change off. Some of the planets' constants also look corrupt, but their digits cannot be recovered, and they stand as printed.
