work: 古今律曆考
work_en: A Study of Harmonics and Astronomical Systems, Ancient and Modern
compiler: Xing Yunlu 邢雲路
punctuation: editorial
standard_forms: {爲: 為, 卽: 即, 旣: 既, 筭: 算}
summary: The Yuan system of 1281, kept by the Ming until 1644, as Xing Yunlu printed it. It runs in four variants.
intro: |
  In 1276 Khubilai ordered Xu Heng 許衡, Wang Xun 王恂 and Guo Shoujing 郭守敬 to replace the Revised Daming. They rested the new system on several years of measurement, and it came into force in 1281 as the *Shoushi li*, the system for "granting the seasons" (WYG Yuan shi 052-2a to 2b). The Ming kept it until 1644, as the Datong 大統. Yuan Tong 元統 recast it in 1384, with that year as epoch and without the secular change (WYG Ming shi 031-3b to 4b).

  It is the most modern-looking of the three systems. It gives up the remote epoch for [[shoushi.1.2|measured offsets]], counts in decimals, finds the inequalities of the Sun, the [[shoushi.3.19|Moon]] and the planets from cubics, and relates ecliptic to equator by the geometry of arc and sagitta.

  **The text.** The usual source is the *History of the Yuan*, juan 54 and 55. This edition prints the version that Xing Yunlu, a provincial official of the late Ming, gave in juan 36 to 38 of his *Gujin lüli kao*. He merges two chapters, explains some constants, adds a few rules, and changes some figures on purpose. Elsewhere in its 72 juan he works eclipses and planets through to the last digit, and those examples test the procedures here.

  His preface is undated. It says that he collated his sources with Wei Wenkui 魏文魁, and had the book cut after the court had set aside his plan of reform (WYG 000-4b to 5a). That plan arose from the eclipse of 1596 (WYG Ming shi 031-18b to 19b), and the book works one of 1605. It was copied into the Siku quanshu 四庫全書 ("WYG") in 1781 (WYG 000-3a).

  The base text is an uncorrected machine reading of a printed copy, whose date and library are unknown. It [[shoushi.1.1|names Xing's collators]], as the Siku copy does not, so it is probably a Ming print and an independent witness. Its lines have been joined, its running heads dropped and its commentary set apart, and all the punctuation is editorial. The forms 爲, 卽, 旣 and 筭, which come and go with the machine reading, are printed as 為, 即, 既 and 算. It was collated by a model with transcriptions of the Siku copies of Xing's book and of the Yuan and Ming histories; no page image was seen. Misreadings are corrected, and Xing's own variants stay. His numerical tables are illegible, so they are supplied from the Yuan history.

  **Four variants.** Three offsets were revised after the system was finished (WYG Ming shi 035-3a to 3b), in 1294 according to Xing (WYG 065-13b), and the sources differ on which they give. Every example can be run with any of these sets. Offsets are in days.

  | | `xing` | `yuan` | `revised` | `datong` |
  |---|---|---|---|---|
  | What it is | The text printed here | The *History of the Yuan* | `yuan`, with the revised offsets | The Ming system |
  | Used here for the calendar of | | | 1281–1367 | 1368–1644 |
  | [[shoushi.1.20|Offset for the new moon]] | 20.2050 | 20.1850 | 20.2050 | 20.2050 |
  | [[shoushi.3.14|Offset for the perigee]] | 13.1904 | 13.1904 | 13.0205 | 13.0205 |
  | [[shoushi.5.6|Offset for the node]] | 26.018786 | 26.018786 | 26.0388 | 26.0388 |
  | [[shoushi.1.3|Secular change]] 消長 | Of the year | Of the year and the circuit | Of the year and the circuit | None |
  | [[shoushi.5.28|Sun's motion taken from the Moon's]] in an eclipse's duration | Yes | No | No | Yes |
  | [[shoushi.5.29|Factor for a lunar eclipse's duration]] | 4920 | 5740 | 5740 | 4920 |
  | [[shoushi.6.32|Saturn's anomaly rate]], the seconds | 66.25 | 66 | 66 | 66 |

  No source prints `revised` as a whole. That the Yuan bureau changed nothing else is a conjecture from the Ming history's silence. So is the use of these offsets from 1281, which rests on their agreement with the tabulated months.

  **The printed text is a hybrid.** Xing gives the revised offset for the new moon, but keeps the first ones for the perigee and the node. Against the *History of the Yuan*, his mean new moons are therefore 2 *ke* earlier, and he has the Ming factor for lunar eclipses, so his text does not give the eclipse times that the Yuan astronomers printed. Nor does it give his own. When he computes the eclipses of 1596 and 1605 he uses all three revised offsets and no secular change (WYG 049-1a to 3b and 050-1a to 2b), which moves the perigee by 0.17 day and the node by 0.02.

  A chapter's examples start from `xing`, since that is the text beside them; the eclipses start from `datong`, which comes nearest to Xing's own working. For the calendar of a real year, use the variant in force, as the almanac and the date converter do.

  **The Datong** also has rules of its own, which `datong` follows. They come from juan 34 to 36 of the *History of the Ming*, a Qing compilation, except where the bureau's own figures speak against it.

  | | The Datong… |
  |---|---|
  | Calendar | finds [[shoushi.1.39|vanishing days]] with a rounded multiplier |
  | Sun | keeps the [[shoushi.2.23|ecliptic lodges]] and [[shoushi.2.34|stations]] of 1281, and prescribes [[shoushi.2.33|the motion at an equinox]] |
  | Moon | reads [[shoushi.3.20|both inequalities]] from tables, has [[shoushi.3.6|168.08306 steps]] in a half cycle, and counts [[shoushi.3.44|places]] and [[shoushi.3.32|paths]] in quadrants of the year, [[shoushi.3.40|without seconds]] |
  | Daylight | has [[shoushi.4.17|Nanjing's dawns]], and finds [[shoushi.4.19|the dusk star]] from midnight |
  | Eclipses | has its own [[shoushi.5.35|time difference for the Moon]], and one rule for all eclipses [[shoushi.5.37|at the horizon]] |
  | Planets | reads [[shoushi.6.70|the inequalities]] from tables, [[shoushi.6.26|Mars's]] with a difference; has its own tests for [[shoushi.6.87|slowing]] and [[shoushi.6.88|turning back]]; leaves [[shoushi.6.89|conjunctions]] uncorrected; and finds [[shoushi.6.90|visibility]] by distance from the Sun |

  **Not modelled** are its seventh chapter, on the four remainders 四餘; the times at which the Moon and planets enter the stations; a second crossing of the node in one month; the day lengths of Beijing, adopted for part of 1449; and some roundings in its tables. The edition counts from 1281 and not from 1384. The Ming history takes the Sun's motion from the Moon's in finding a true phase (WYG Ming shi 035-8b), but the Ming months go against it, and `datong` does not.
