work: 古今律曆考
work_en: A Study of Harmonics and Astronomical Systems, Ancient and Modern
compiler: Xing Yunlu 邢雲路
punctuation: editorial
summary: The Yuan system of 1281, kept by the Ming until 1644, as Xing Yunlu printed it. It runs in four variants.
intro: |
  In 1276 Khubilai ordered Xu Heng 許衡, Wang Xun 王恂 and Guo Shoujing 郭守敬 to replace the Revised Daming. They rested the new system on several years of measurement, and it came into force in 1281 as the *Shoushi li*, the system for "granting the seasons" (WYG Yuan shi 052-2a to 2b). The Ming renamed it the Datong 大統 and changed very little, so it made the calendar until 1644.

  It is the most modern-looking of the three systems. It gives up the remote epoch for [[shoushi.1.2|measured offsets]], counts in decimals, finds the inequalities of the Sun, the [[shoushi.3.19|Moon]] and the planets from cubics, and relates ecliptic to equator by the geometry of arc and sagitta.

  **The text.** The usual source is the *History of the Yuan*, juan 54 and 55. This edition prints the version that the late Ming official Xing Yunlu gave in juan 36 to 38 of his *Gujin lüli kao*. He merges two chapters, explains some constants, adds a few rules, and changes some figures on purpose. Elsewhere in the same book he works eclipses and planets through to the last digit, and those examples test the procedures here.

  The base text is an uncorrected machine reading of a printed copy. Its lines have been joined, its running heads dropped and its commentary set apart, and all the punctuation is editorial. It was collated by a model with transcriptions of the Siku 四庫 copies ("WYG") of Xing's book and of the Yuan and Ming histories; no page image was seen. Misreadings are corrected, and Xing's own variants stay. His numerical tables are illegible, so each is replaced from a parallel or recomputed, and says which.

  **Four variants.** Three offsets were revised after the system was finished (WYG Ming shi 035-3a to 3b), in 1294 according to Xing (WYG 065-13b), and the sources differ on which they give. Every example can be run with any of these sets, which differ in the following ways and no others. Offsets are in days.

  | | `xing` | `yuan` | `revised` | `datong` |
  |---|---|---|---|---|
  | What it is | The text printed here | The *History of the Yuan* | The revised offsets | The Ming system |
  | Used here for the calendar of | | | 1281–1367 | 1368–1644 |
  | [[shoushi.1.20]], for the new moon | 20.2050 | 20.1850 | 20.2050 | 20.2050 |
  | [[shoushi.3.14]], for the perigee | 13.1904 | 13.1904 | 13.0205 | 13.0205 |
  | [[shoushi.5.6]], for the node | 26.018786 | 26.018786 | 26.0388 | 26.0388 |
  | [[shoushi.1.3|Secular change]] 消長 | Of the year | Of the year and the circuit | Of the year | None |
  | [[shoushi.2.23|Ecliptic lodges]] | Follow precession | Follow precession | Follow precession | Those of 1281 |
  | [[shoushi.3.20|Inequalities of Sun and Moon]] at a phase | Cubics | Cubics | Cubics | Tables |
  | [[shoushi.3.6]], in steps | 168 | 168 | 168 | 168.08306 |
  | [[shoushi.5.19|Time difference for a lunar eclipse]] | Yes | Yes | Yes | None |
  | [[shoushi.5.28|Sun's motion taken from the Moon's]] in an eclipse's duration | Yes | No | Yes | Yes |
  | [[shoushi.5.29|Factor for a lunar eclipse's duration]] | 4920 | 5740 | 4920 | 4920 |
  | [[shoushi.6.32|Saturn's anomaly rate]], the seconds | 66.25 | 16 | 66.25 | 66.25 |
  | [[shoushi.6.70|Inequalities of the planets]] | Cubics | Cubics | Cubics | Tables |
  | [[shoushi.6.78|Slow phases of Venus and Mars]] | As printed | As printed | As printed | Kept from turning back |

  **The printed text is a hybrid.** Xing gives the revised offset for the new moon, but keeps the first ones for the perigee and the node. Against the *History of the Yuan*, his mean new moons are therefore 2 *ke* earlier, and he has his own factor for lunar eclipses, so his text does not give the eclipse times that the Yuan astronomers printed. Nor does it give his own. When he computes the eclipses of 1596 and 1605 he uses all three revised offsets and no secular change (WYG 049-1a to 3b, 050-1a to 2b), which moves the perigee by 0.17 day and the node by 0.02.

  A chapter's examples start from `xing`, since that is the text beside them; the eclipses start from `datong`, with which Xing worked his. For the calendar of a real year, use the variant in force, as the almanac and the date converter do. All four keep [[shoushi.4.7|the day lengths of Dadu]], although the Ming bureau used Nanjing's.
