chinese: 渾象
title: The armillary and the globe
juan: 22
diagram: armillary.nests
intro: |
  The treatise ends with an essay that computes nothing. It tells of the water-driven clock tower that Han Gonglian 韓公廉 designed for the minister Su Song 蘇頌 at Kaifeng in the Yuanyou era (1086–1094), when the Guantian system too was being made. One wheel turned an armillary sphere on the roof, a star globe on the floor below, and a troupe of puppets that announced the time. The tower belongs in a history of the Jin because the Jin carried it off.

  The essay surveys earlier instruments, then describes [[daming.8.4|the armillary]], [[daming.8.7|the globe]], and [[daming.8.10|the tower]] with [[daming.8.11|its drive]]. It then follows [[daming.8.12|the armillary's decay in the north]], and ends with a debate on casting another and with two clepsydras of the Jin.

  Most of the description is abridged, sometimes carelessly, from Su Song's own book, the *Xin yixiang fayao* 新儀象法要. The notes cite the Siku text of that book as "WYG Fayao". The diagrams are the edition's own, drawn from the words.
script:
  - {transmitted: 于, edited: 於, evidence: "A slip in converting from simplified script; WYG 022-40a, 022-42b and 022-43b have 於."}
  - {transmitted: 台, edited: 臺, evidence: "A slip in converting from simplified script; WYG 022-40b, 022-44b and 022-46a have 臺."}
  - {transmitted: 雲, edited: 云, evidence: "“Cloud” for “said”, which simplified script does not distinguish; WYG 022-40b and 022-44a."}
  - {transmitted: 複, edited: 復, evidence: "A slip in converting from simplified script; WYG 022-41a, 022-42b, 022-45b and 022-46a have 復."}
  - {transmitted: 曆, edited: 歷, evidence: "“Calendar” for “pass through”, which simplified script does not distinguish. WYG writes 厯 for both."}
  - {transmitted: 准, edited: 準, evidence: "A slip in converting from simplified script; WYG 022-43b has 準."}
  - {transmitted: 迴圈, edited: 循環, evidence: "A converter has put in the computer term for a loop; WYG 022-44b has 循環."}
  - {transmitted: 裏, edited: 里, evidence: "“Inside” for the measure of distance; WYG 022-46a has 里."}
  - {transmitted: 僕, edited: 仆, evidence: "“Servant” for “topple”; WYG 022-46a has 仆."}
passages:
  - id: daming.8.1
    kind: prose
    folio: 022-40a
    title: Three theories of the heavens
    text: <+言天三家>古之言天者有三家：一曰蓋天，二曰宣夜，三曰渾天。 // 漢靈帝時，蔡邕{于|於}朔方上書， // 言「宣夜之學，絕無師法」； // 《周髀》術數具存，考驗天狀，多所違失； // 惟{有||only-the-sphere}渾天為近，最得其情，近世太史候{台|臺}銅儀是也。 // 立八{心|尺|eight-chi}體圓而具天地之形， // 以正黃道赤道之表裏，以行日月之度數， // 步五緯之遲速，察氣候之推遷， // 精微深妙，百代所不可廢者也。
    en: "Among the ancients there were three schools of thought about the heavens: the first called Canopy Heaven, the second All-Pervading Night, and the third Spherical Heaven. // In the time of Emperor Ling of the Han, Cai Yong sent a memorial from Shuofang. // He said that \"the teaching of All-Pervading Night has died out and has no masters\". // The methods and numbers of the *Gnomon of Zhou* all survive, but tested against the appearance of the sky they often fail. // Only Spherical Heaven comes close and best catches the truth, and the bronze instrument on the Grand Astrologer's observing terrace in recent times embodies it. // A round body of eight *chi* is set up, with the whole form of heaven and earth. // It serves to fix the outside and inside of the ecliptic and equator, to run off the *du* of Sun and Moon, // to pace the slow and fast motion of the five planets, and to watch the passing of the seasons. // Subtle and profound, it is something that a hundred generations cannot do without."
    zh: 古代谈论天的有三家：一是盖天，二是宣夜，三是浑天。 // 汉灵帝时，蔡邕从朔方上书， // 说“宣夜的学说已经断绝，没有师承”； // 《周髀》的方法和数据都还在，但用天象来检验，多有不合； // 只有浑天说比较接近，最合实情，近世太史候台上的铜仪就是它的体现。 // 立起一个八尺的圆体，具备天地的形状， // 用来确定黄道、赤道的内外，演示日月运行的度数， // 推算五星的快慢，考察节气物候的推移， // 精微深妙，是历经百代也不能废弃的。
    note: The Canopy theory, that of the *Gnomon of Zhou* 周髀, sets the sky above the earth like a lid. All-Pervading Night has the luminaries floating in empty space. The Spherical theory wraps the sky round the earth, and the armillary is both its model and its measuring tool. Emperor Ling reigned from 168 to 189; the text does not show where Cai Yong's words end.
    apparatus:
      only-the-sphere:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-40a lacks 有.
      eight-chi:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-40b has 八尺.

  - id: daming.8.2
    kind: prose
    folio: 022-40b
    title: Earlier instruments
    text: <+歷代儀器>然傳{曆|歷}久遠，製造者眾，測候占察，互有得失{，|。|stops} // 張衡之制，謂之《靈憲》，史失其傳。 // 魏、晉以來，官有其器，而無本書，故前志亦闕。 // 吳中常侍王蕃{雲|云}：「渾天儀者，羲和之舊器，謂之{機|turning-frame}衡。」 // 積代相傳，沿革不一。 // 宋太平興國中，蜀人張思訓首創其式， // 造之禁中，逾年而成， // 詔置文明殿東鼓樓下，{|題|inscribed}曰「太平渾儀」。 // 自思訓死，{璣衡|broken-works}斷壞，無{複|復}知其法制者。 // 景德中，曆官韓顯符依仿劉曜時{、||liu-yaos-time}孔挺、晁崇之法，失之簡略。 // 景祐中，冬官正舒易簡乃用唐梁令瓚、僧一行之法， // 頗為詳備，亦失之於密而難為用。
    en: |-
      But it has come down through a long age and had many makers, and in measuring and observing each had his gains and losses. // Zhang Heng's design was called the *Sublime Model*, and the histories have lost the tradition of it. // From the Wei and Jin [third century] on, the government had the instrument but not the original book, so the earlier treatises too leave a gap. // Wang Fan, Regular Palace Attendant of Wu, said: "The armillary sphere is the old instrument of Xi and He, and is called the Mechanism and Transverse." // It was handed on from age to age, now kept and now altered.

      In the Taiping Xingguo era of the Song [976–984], Zhang Sixun of Shu first devised his model. // It was built in the palace and took over a year to finish. // An edict had it placed beneath the eastern drum tower of the Wenming Hall, inscribed "Taiping Armillary". // After Sixun died its works broke, and no one was left who knew how it was made. // In the Jingde era [1004–1007], the calendar officer Han Xianfu followed the methods of Kong Ting, of Liu Yao's time, and of Chao Chong; his fault was to be too simple. // In the Jingyou era [1034–1038], Shu Yijian, Director of the Winter Office, used the methods of Liang Lingzan and the monk Yixing of the Tang. // His was very complete, but its fault was to be so crowded that it was hard to use.
    zh: |-
      然而流传的年代久远，制造的人很多，用于测候观察，各有得失。 // 张衡的制作叫作《灵宪》，史书上已经失传。 // 魏、晋［3 世纪］以来，官府有这种仪器，却没有原来的著作，所以前代的史志也缺而不载。 // 吴国中常侍王蕃说：“浑天仪是羲和传下的旧器，叫作机衡。” // 历代相传，有沿袭也有改动，各不相同。

      宋太平兴国年间［976—984］，蜀人张思训首创他的式样， // 在宫中制造，一年多才完成， // 皇帝下诏安放在文明殿东鼓楼下，题名“太平浑仪”。 // 思训死后，机件断裂损坏，再没有人懂得它的制法。 // 景德年间［1004—1007］，历官韩显符仿照刘曜时的孔挺以及晁崇的方法，缺点是过于简略。 // 景祐年间［1034—1038］，冬官正舒易简改用唐代梁令瓒、僧一行的方法， // 相当详备，缺点却是过于繁密，难以使用。
    note: |
      Xi and He are the astronomers of the sage king Yao. The *Sublime Model* 靈憲 is properly the title of Zhang Heng's essay on the cosmos, not of an instrument. Liu Yao ruled the Former Zhao from 318 to 329, and Chao Chong served the Northern Wei.

      Su Song dates the two Song armillaries differently, to the Zhidao era (995–997) and the Huangyou era (1049–1054; WYG Fayao 001-10b). The Song history also puts Shu Yijian in the Huangyou era (WYG Song shi 076-1b).
    apparatus:
      stops:
        kind: punctuation
        certainty: certain
        evidence: The general remark ends here, and the list of makers begins.
      turning-frame:
        kind: variant
        certainty: open
        other: 璣
        evidence: WYG 022-40b has 璣衡, the usual name. But Su Song quotes Wang Fan with 機衡 (WYG Fayao 001-2b), so the transmitted reading stays.
      inscribed:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-40b has 題曰.
      broken-works:
        kind: variant
        certainty: open
        other: 機繩
        evidence: WYG 022-41a agrees with the base text. In Su Song's account it is the machinery and its cords, 機繩, that broke (WYG Fayao 001-3a).
      liu-yaos-time:
        kind: punctuation
        certainty: certain
        evidence: The comma makes a man of 劉曜時, "in Liu Yao's time". Su Song has the same words of Kong Ting alone (WYG Fayao 001-10a).

  - id: daming.8.3
    kind: prose
    folio: 022-41a
    title: The commission
    text: <+元祐造儀>元祐時，尚書右丞蘇頌與昭文館校理沈括奉敕詳定《渾儀法要》， // 遂{奏|memorialized}舉吏部{勾當官|clerks-title}韓公廉通《九章勾股法》， // 常以推考天度與張衡、王蕃、僧一行、梁令瓚、張思訓法式，大綱可以尋究。 // 若據算術考案象器，亦能成就， // 請置局差官製造。 // 詔如所言。 // 奏鄭州原武主簿王沇之，太史局官周日嚴、于太古、張{促|仲|zhang-zhongxuan}宣，同行監造。 // 制度既成，詔置之集英殿，總謂之渾天儀。 // 公廉{交|將|about-to-build}造儀時，先撰《九章勾股驗測渾天書》一卷，貯之禁中， // 今失其傳，故世無知者。
    en: |-
      In the Yuanyou era Su Song, Right Assistant in the Department of State Affairs, and Shen Kuo, Collator in the Zhaowen Institute, were ordered to examine and settle the *Essentials of the Armillary*. // They then recommended Han Gonglian, a clerk in the Ministry of Personnel, as a master of the right-triangle methods of the *Nine Chapters*. // He had often used these to investigate the *du* of the heavens and the designs of Zhang Heng, Wang Fan, the monk Yixing, Liang Lingzan and Zhang Sixun, whose main lines could be traced. // If he worked by mathematics and studied the instruments, the thing could be done; // and they asked that an office be set up and officials assigned to build it. // An edict granted this.

      They proposed that Wang Yanzhi, Registrar of Yuanwu in Zhengzhou, and Zhou Riyan, Yu Taigu and Zhang Zhongxuan of the Astrological Service should jointly oversee the work. // When it was finished, an edict had it placed in the Jiying Hall, and the whole was called the Instrument of the Spherical Heaven. // When Gonglian was about to build it, he first wrote a *Book on Testing the Spherical Heaven by the Right Triangles of the Nine Chapters*, in one scroll, which was kept in the palace. // It is now lost, and so no one knows of it.
    zh: |-
      元祐年间，尚书右丞苏颂和昭文馆校理沈括奉旨审定《浑仪法要》， // 于是上奏举荐吏部勾当官韩公廉，说他通晓《九章》的勾股法， // 常用来推考天度以及张衡、王蕃、僧一行、梁令瓒、张思训的法式，其大要是可以探究的； // 如果依据算术、考察仪器，也能够造成， // 请求设局派官制造。 // 皇帝下诏照办。

      又奏请由郑州原武县主簿王沇之，太史局官员周日严、于太古、张仲宣共同监造。 // 造成以后，下诏安放在集英殿，总称为浑天仪。 // 公廉将要造仪时，先写了《九章勾股验测浑天书》一卷，收藏在宫中， // 如今已经失传，所以世上没有人知道它。
    note: |
      This condenses Su Song's memorial (WYG Fayao 001-1b to 4a), and the seams show. There it is Su who describes the old designs to Han and asks whether they can be recovered, and Han who answers that with mathematics it can be done. The memorial does not mention Shen Kuo, and Su signs it as Minister of Personnel 吏部尚書, not as Right Assistant (WYG Fayao 001-8a).

      By its dates, the order to review the instruments came late in 1086 and the office was set up in 1087. What went to the Jiying Hall, early in 1089, was a full-sized wooden model; the bronze was to follow if that proved accurate.
    apparatus:
      memorialized:
        kind: variant
        certainty: certain
        other: 奉
        evidence: WYG 022-41a has 奉, a slip for the similar 奏.
      clerks-title:
        kind: variant
        certainty: open
        other: 守當官
        evidence: WYG 022-41a agrees with the base text, but Su Song gives Han's post as 守當官 (WYG Fayao 001-3a).
      zhang-zhongxuan:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-41b has 張仲宣.
      about-to-build:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-41b has 將.

  - id: daming.8.4
    kind: prose
    folio: 022-41b
    title: The armillary's three nests and its stand
    text: <+渾儀三重>舊制渾儀，規天矩地，機隱於內， // 上布經躔，次具日月五星行度，以察其寒暑進退， // 如張衡渾天、開元水運銅渾儀者，是也。 // 久而不合，乖於施用。 // 公廉之制則為輪三重： // 一曰六合儀，縱置地渾中，即天經環也， // 與地渾相結，其體不動； // 二曰三辰儀，置六合儀內； // 三曰四遊儀，置三辰儀內。 // 植四龍柱於地渾之下，又置鰲雲於六合儀下。 // 四龍柱下設十字水趺，鑿溝道通水以平高下。
    en: |-
      The armillary of the old design was round for heaven and square for earth, with its mechanism hidden inside. // On it were laid out the fixed stars and the tracks among them, and then the motions of the Sun, Moon and five planets, so as to observe the advance and retreat of cold and heat. // Such were Zhang Heng's sphere and the water-driven bronze armillary of the Kaiyuan era. // In time they ceased to agree with the sky, and were unfit for use.

      Gonglian's design has three nests of rings. // The first is called the Six Directions instrument. It stands upright within the horizon ring, and is in fact the meridian ring; // it is joined to the horizon ring, and does not move. // The second is called the Three Luminaries instrument, and is set inside the Six Directions. // The third is called the Four Excursions instrument, and is set inside the Three Luminaries. // Four dragon pillars are planted beneath the horizon ring, and a tortoise-and-cloud column is set beneath the Six Directions instrument. // Under the dragon pillars is a cross-shaped water-level base, cut with channels in which water runs, to level it.
    zh: |-
      旧式的浑仪，以圆象天，以方象地，机关藏在内部， // 上面布列恒星躔次，再配上日月五星的行度，用来考察寒暑的进退， // 像张衡的浑天和开元年间的水运铜浑仪就是。 // 年深日久便与天象不合，不便于使用。

      公廉的设计则是三重环圈： // 第一重叫六合仪，竖立在地浑之中，也就是天经环， // 与地浑相连接，本身固定不动； // 第二重叫三辰仪，装在六合仪里面； // 第三重叫四游仪，装在三辰仪里面。 // 地浑下面立四根龙柱，六合仪下面又安放鳌云。 // 四根龙柱下面设十字形的水趺，凿出沟槽通水，用来校正水平。
    note: Each nest is one frame of reference. The outer is the observer's horizon and meridian; the middle turns with the stars; the inner is free, and carries the sights. The "six directions" are the four quarters with up and down, and the "three luminaries" are Sun, Moon and stars. Su Song credits the threefold plan to Li Chunfeng of the Tang (WYG Fayao 001-10a). The diagram is with the next passage.

  - id: daming.8.5
    kind: prose
    folio: 022-42a
    title: The rings
    text: <+諸環>別設天常單環於六合儀內， // 又設黃道赤道二{單|single-ecliptic}環，皆置三辰儀內， // 東西相交，隨天運轉，以驗列舍之行。 // 又為四象環，附三辰儀，相結於天運環{，|、|joined-at-the-crossings}黃赤道兩交{|。又|joined-at-the-crossings}為直距二{|，|joined-at-the-crossings}縱置於四遊儀內。 // 北屬六合儀地渾之上，以正北極出地之度。 // 南屬六合儀地渾之下，以正南極入地之度。 // 此{屬|渾|this-armillary}儀之大形也。
    en: A single fixed hour ring is also set inside the Six Directions instrument. // Two single rings for the ecliptic and the equator are both placed inside the Three Luminaries instrument. // They cross in the east and west and turn with the heavens, to check the motion of the lodges. // There is also a four-seasons ring, attached to the Three Luminaries instrument, and joined to the drive ring and to the two crossings of ecliptic and equator. Then there are two straight braces, set lengthwise inside the Four Excursions instrument. // At the north they meet the Six Directions instrument above the horizon ring, to fix the *du* by which the north pole stands above the earth. // At the south they meet it below the horizon ring, to fix the *du* by which the south pole lies beneath the earth. // Such is the general form of the armillary.
    zh: 另在六合仪里面设天常单环， // 又设黄道、赤道两个单环，都装在三辰仪里面， // 在东西两处相交，随天运转，用来检验列宿的运行。 // 又做四象环，附在三辰仪上，与天运环以及黄赤道的两个交点相连接。又做两根直距，纵向装在四游仪里面。 // 它的北端连在六合仪上高于地浑的地方，用来确定北极出地的度数； // 南端连在六合仪上低于地浑的地方，用来确定南极入地的度数。 // 这就是浑仪的大致形状。
    note: |
      The fixed hour ring 天常 lies in the plane of the equator and is marked with the double hours and *ke*. The equator ring turns just inside it, marked with the lodges, so that the pair reads like a clock. The four-seasons ring 四象 runs through the poles and the equinoxes, and keeps the crossings from sagging (WYG Fayao 001-19b, 001-21b and 001-25b).
    figure: armillary.rings
    apparatus:
      single-ecliptic:
        kind: variant
        certainty: open
        other: a double ecliptic ring
        evidence: WYG 022-42a agrees with the base text. Su Song's description makes the ecliptic a double ring (WYG Fayao 001-10a and 001-23b), although his memorial calls it single (WYG Fayao 001-6b).
      joined-at-the-crossings:
        kind: omission
        certainty: likely
        evidence: As transmitted, the crossings of ecliptic and equator become the two braces. The source has 又 before 為直距 (WYG Fayao 001-10a), which starts a new sentence. WYG 022-42a also lacks it.
      this-armillary:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-42a has 渾.

  - id: daming.8.6
    kind: prose
    folio: 022-42a
    title: The sighting tube and the drive ring
    text: <+望筒天運>直距內夾{軒|置|tube-is-set}望筒一， // 於筒之半設關軸，附直距上，使運轉低昂， // 筒常指日，{日|suns-disc}體常在筒竅中， // 天西行一周，日東移一度， // 仍以窺測四方星度， // 皆斟酌李淳風、孔挺、韓顯符、舒易簡之制也。 // 三辰儀上設天運環，以水運之。 // 水運之法始{于|於}漢張衡，成{于|於}唐梁令瓚及僧一行，{複|復}{于|於}太平興國中張思訓， // 公廉今又變正其制， // 設天運環，下以天柱關軸之類上動渾儀，此新制也。
    en: |-
      A sighting tube is held between the straight braces. // At its middle is a pivot, fixed to the braces, so that it can swing up and down. // The tube points always at the Sun, and the Sun's disc stays always in its bore; // as the heavens go once round to the west, the Sun shifts one *du* to the east. // It also serves to sight and measure the *du* of the stars in every quarter. // All this draws on the designs of Li Chunfeng, Kong Ting, Han Xianfu and Shu Yijian.

      On the Three Luminaries instrument is a drive ring, which is turned by water. // The water drive began with Zhang Heng of the Han, was perfected by Liang Lingzan and the monk Yixing of the Tang, and was revived by Zhang Sixun in the Taiping Xingguo era. // Gonglian now altered and corrected their design. // He fitted the drive ring, and from below, by the main shaft, its axles and the like, moved the armillary above. This was a new design.
    zh: |-
      两根直距之间夹着一支望筒， // 在筒的正中设有转轴，安在直距上，使它能够俯仰转动。 // 望筒总是指向太阳，日面总在筒孔之中； // 天向西转一周，太阳向东移一度。 // 它也用来观测四方星辰的度数。 // 这些都是斟酌李淳风、孔挺、韩显符、舒易简的设计而来的。

      三辰仪上装有天运环，用水力来转动。 // 水力驱动的方法始于汉代的张衡，成于唐代的梁令瓒和僧一行，到太平兴国年间由张思训恢复。 // 公廉如今又改进了它的结构， // 装设天运环，从下面用天柱、转轴之类带动上面的浑仪，这是新的设计。
    note: The inner nest turns about the polar axis and the tube swings within it, so the tube can reach any point of the sky, as in a modern equatorial mounting. The novelty is that the water drives an observing instrument, and not only a model indoors. The text does not say how the tube was coupled to the driven nest so as to follow the Sun.
    apparatus:
      tube-is-set:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-42a has 夾置.
      suns-disc:
        kind: variant
        certainty: certain
        other: 月
        evidence: WYG 022-42b has the Moon's disc. The sense requires the Sun's, as in WYG Fayao 001-6b.

  - id: daming.8.7
    kind: prose
    folio: 022-42b
    title: Earlier globes
    text: |-
      <+舊制渾象>舊制渾象，張衡所謂置密室中者， // 推步七曜之運，以度曆象昏明之候， // 校二十四氣，考晝夜刻漏，無出於渾象。 // 《隋志》稱梁秘府中有宋元嘉中所造者， // 以木為之，其圓如丸， // 遍體布二十八宿、三家星色、黃赤道、天河等， // 別為橫規繞於外，上下半之，以象地也。 // 開元中，詔僧一行與梁令瓚更造銅渾象，為圓天之象， // 上具列宿周天度數， // 注水激輪，令其自轉，一日一夜天轉一周， // 又別置日月五星循繞，絡在天外，令得運行。 // 每天西轉一匝，日正東行一度，月行{一十三|thirteen}度有奇， // 凡二十九轉而日月會，三百六十五轉而日行一匝。 // 仍置木櫃以為地平，令象半在地上，半在地下， // 又立二木偶人{于|於}地平之前，置鐘鼓使木人自然撞擊以{報|announce}辰刻， // 命之曰《水運渾天俯視圖》。 // 既成，命置之武成殿。
      宋太史局舊無渾象， // 太平興國中，張思訓{准|準}開元之法， // 而上以蓋為紫宮，旁為周天度，而東西轉之， // 出新意也。
    en: |-
      The globe of the old design is what Zhang Heng spoke of as placed in a closed room. // For computing the courses of the seven luminaries, gauging the signs of dusk and dawn for the calendar, // checking the 24 terms, and testing the clepsydra's *ke* by day and night, nothing surpasses the globe. // The treatise in the Sui history says that the Liang imperial library had one made in the Yuanjia era of the [Liu] Song [424–453]. // It was of wood and round as a ball. // All over it were laid out the 28 lodges, the stars of the three schools in their colours, the ecliptic and equator, the Milky Way and so on. // A separate horizontal ring went round the outside and halved it, to represent the earth.

      In the Kaiyuan era [713–741] an edict had the monk Yixing and Liang Lingzan make a new globe of bronze, in the image of the round heavens, // with all the lodges and the *du* of the circuit on it. // Water was poured to drive a wheel and make it turn by itself, one circuit in a day and a night. // The Sun, Moon and five planets were fitted separately to circle it, strung outside the heavens so that they could move. // Each time the heavens turned once to the west, the Sun went just one *du* east and the Moon thirteen and a fraction. // In 29 turns Sun and Moon met, and in 365 the Sun went once round. // A wooden cabinet was set as the horizon, so that half the globe was above the earth and half below. // Two wooden figures stood before the horizon, with a bell and a drum that they struck of themselves to announce the double hours and *ke*. // It was named the *Water-Driven Spherical Heaven, Seen from Above*. // When finished, it was ordered to be placed in the Wucheng Hall.

      The Song's Astrological Service at first had no globe. // In the Taiping Xingguo era Zhang Sixun took the Kaiyuan method as his standard, // but made a canopy at the top for the Purple Palace, put the *du* of the circuit round the side, and turned it from east to west. // This was a new idea.
    zh: |-
      旧式的浑象，就是张衡所说放在密室里的那种。 // 推算七曜的运行，度量历象上黄昏、黎明的征候， // 校验二十四气，考核昼夜的漏刻，没有比浑象更好的了。 // 《隋志》说，梁朝秘府中有一具［刘］宋元嘉年间［424—453］制造的， // 用木头做成，圆得像弹丸， // 通体布列二十八宿、分色标出的三家星、黄道赤道、银河等， // 另做一道横环绕在外面，把它分成上下两半，用来象征大地。

      开元年间［713—741］，下诏命僧一行和梁令瓒另造铜浑象，做成圆天的形象， // 上面备有列宿和周天度数， // 注水冲动轮子，使它自行旋转，一昼夜天转一周； // 又另装日月五星环绕，系在天球之外，使它们能够运行。 // 天每向西转一周，太阳正好向东行一度，月亮行十三度多； // 转二十九周日月相会，转三百六十五周太阳绕行一圈。 // 又设木柜作为地平，使浑象一半在地上，一半在地下； // 还在地平前面立两个木偶人，设置钟鼓，让木人自动敲击来报告辰刻， // 命名为《水运浑天俯视图》。 // 造成以后，下令安放在武成殿。

      宋朝的太史局原来没有浑象。 // 太平兴国年间，张思训依照开元的方法， // 而在上面用盖子做成紫宫，旁边列周天度数，使它自东向西旋转， // 这是出于新意。
    note: The armillary 渾儀 measures the sky, and the globe 渾象 imitates it. A globe shows the stars from outside, hence "seen from above". The three schools are the old star lists of Shi Shen, Gan De and Wu Xian, each given its own colour (WYG Fayao 002-11b). The Purple Palace is the region around the pole. Su Song gives the Kaiyuan globe only a Sun and a Moon, on two rings (WYG Fayao 001-5a).
    apparatus:
      thirteen:
        kind: variant
        certainty: certain
        other: 十二
        evidence: WYG 022-43a agrees with the base text. Su Song has 十二 (WYG Fayao 001-5a), which would be the Moon's gain on the Sun.
      announce:
        kind: modern
        certainty: certain
        other: 使
        evidence: Modern editors changed 使 to 報, after the Palace edition. WYG 022-43b also has 報.

  - id: daming.8.8
    kind: prose
    folio: 022-43b
    title: Han Gonglian's globe
    text: <+公廉渾象>公廉乃增損《隋志》制之， // 上列二十八宿周天度數，及紫微垣中外{官|star-offices}星， // 以俯窺七政之運轉， // 納於六合儀天經地渾之內，{同|cabinet-around}以木櫃載之。 // 其中貫以樞軸，南北出渾象外，南長北短， // 地渾在木櫃面，橫置之，以象地。 // 天經與地渾相結，縱置之，半在地上，半隱地下，以象天。 // 其樞軸北貫天經上杠中，末與杠平， // 出櫃外三十五度{稍弱|north-pole}，以象北極出地。 // 南亦貫天經出下杠外， // 入櫃內三十五度少弱，以象南極入地。 // 就赤道為牙距，四百七十八牙以銜天輪， // 隨機輪地轂正東西運轉， // 昏明中星既應其度，分至節氣亦驗應而不差。
    en: |-
      Gonglian made his by adapting the one in the Sui treatise. // On it are set out the 28 lodges and the *du* of the circuit, with the stars of the Purple Enclosure and of the inner and outer constellations, // so that one can look down on the revolutions of the seven regulators. // It is held within the meridian and horizon rings of a Six Directions instrument, and the whole is carried in a wooden cabinet. // An axle runs through its middle and comes out of the globe to north and south, long in the south and short in the north. // The horizon ring lies flat on top of the cabinet, to represent the earth. // The meridian ring is joined to it and stands upright, half above the earth and half hidden below, to represent the heavens.

      In the north the axle passes into the upper bearing of the meridian ring and ends flush with it, // a little under 35 *du* above the cabinet, to represent the north pole's height above the earth. // In the south it likewise passes through the meridian ring and out beyond the lower bearing, // a little under 35¼ *du* down inside the cabinet, to represent the south pole's depth below the earth. // Teeth are cut along the equator, 478 of them, to mesh with the celestial wheel, // and the globe turns due east to west, following the clockwork wheels and the ground hub. // The culminating stars of dusk and dawn answer to their *du*, and the equinoxes, solstices and terms also prove true without error.
    zh: |-
      公廉于是根据《隋志》加以增减来制作， // 上面列出二十八宿、周天度数，以及紫微垣和中官、外官的星， // 以便俯看七政的运转。 // 浑象装在六合仪的天经、地浑里面，一起用木柜承载。 // 中间贯穿一根枢轴，南北两端伸出浑象之外，南端长，北端短。 // 地浑横放在木柜的面上，象征地； // 天经与地浑相连接，竖立着，一半在地上，一半隐在地下，象征天。

      枢轴北端穿入天经的上杠，末端与杠齐平， // 高出柜面略少于 35 度，象征北极出地； // 南端也穿过天经，伸出下杠之外， // 深入柜内略少于 35¼ 度，象征南极入地。 // 沿赤道做出轮齿，共四百七十八齿，与天轮啮合， // 随着机轮、地毂自正东向正西运转。 // 黄昏、黎明的中星既与度数相符，二分、二至和各节气也都应验不差。
    note: |
      Su Song's figure for both poles, a little under 35¼ *du*, is about 34.7°, and Kaifeng lies at 34.8°. The seven regulators are the Sun, Moon and planets; here they were coloured beads on silk threads, moved to their computed places (WYG Fayao 001-6b).

      The 478 teeth are Su Song's figure too, but his book records another version with a separate wheel of 600 (WYG Fayao 002-3b).
    apparatus:
      star-offices:
        kind: variant
        certainty: certain
        other: 宮
        evidence: WYG 022-43b has 宫, "palaces". Constellations are 官, "offices", as in WYG Fayao 002-2b.
      cabinet-around:
        kind: variant
        certainty: open
        other: 周
        evidence: WYG 022-43b agrees with the base text. WYG Fayao 002-2b has 周, so that the cabinet surrounds the globe, which may be the original.
      north-pole:
        kind: variant
        certainty: open
        other: 少弱
        evidence: WYG 022-44a agrees with the base text. Su Song has 少弱 for both poles (WYG Fayao 002-2b), and they must be tilted alike, so his is probably the original.

  - id: daming.8.9
    kind: prose
    folio: 022-44a
    title: What he took from Wang Fan and Zhang Sixun
    text: <+王蕃思訓之制>王蕃{雲|云}：「渾象之法，地當在天內， // 其勢不便，故反觀其形，地為外郭， // {于|於}已解者無異， // 詭狀殊體而合於理，可謂奇巧者也。」 // 今地渾{說|亦|also-outside}在渾象外，蓋出於王蕃制也。 // 其下則思訓舊制， // 有樞輪關軸，激水運動，以直神搖鈴扣鐘擊鼓， // 置時刻十二神司辰像於輪上， // 時初、正至，則執牌{迴圈|循環}而出， // 報隨刻數以定晝夜長短。 // 至冬水凝，運轉遲澀，則以水銀代之。
    en: |-
      Wang Fan said: "By the principle of the globe, the earth ought to be inside the heavens. // But that is not practicable, so the form is viewed the other way about, with the earth as an outer wall. // To one who has understood, it makes no difference. // Strange in shape and unlike in body, yet true to reason, it may be called a marvel of ingenuity." // Here too the horizon ring is outside the globe, and this no doubt comes from Wang Fan's design.

      What is below follows Sixun's old design. // That had a driving wheel and axles, set moving by water, and spirits on duty who shook a handbell, struck a bell and beat a drum. // Figures of the twelve spirits who keep the hours were set on a wheel. // When the start or the middle of a double hour came, they came out in turn holding placards, // and announced the count of *ke*, so fixing the lengths of day and night. // In winter, when the water froze and the motion grew sluggish, mercury was used instead.
    zh: |-
      王蕃说：“按浑象的道理，地应当在天的里面， // 但那样做不方便，所以把形体反过来看，让地成为外面的围廓。 // 对于已经明白的人来说，这并没有区别。 // 形状奇特、体制不同，却合乎道理，可以说是奇巧了。” // 如今地浑也在浑象的外面，大概就是出自王蕃的设计。

      它的下部则是思训的旧制： // 有枢轮、转轴，用水冲动运转，由值班的神像摇铃、撞钟、击鼓； // 轮上装有掌管时刻的十二神司辰像， // 每到时初、时正，就拿着牌子依次转出， // 随刻数报时，以定昼夜的长短。 // 到冬天水结冰，运转迟滞，就用水银来代替。
    note: In Su Song's memorial the mercury belongs to Zhang Sixun's machine (WYG Fayao 001-5b), not to the new tower. The abridgement leaves this unclear. A double hour has two halves, so its start 初 and its middle 正 together mark our 24 hours.
    apparatus:
      also-outside:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-44b has 亦.

  - id: daming.8.10
    kind: prose
    folio: 022-44b
    title: The tower and its five wheels
    text: <+臺與機輪>今公廉所制，共置一{台|臺}，{台|臺}中有二隔， // 渾儀置其上，渾象置其中， // 激水運轉，樞機輪軸隱於下。 // 內設晝夜時刻機輪五重； // 第一重曰天輪，以撥渾象赤道牙距； // 第二重曰撥牙輪，上安牙距，隨天柱中輪轉動，以運上下四輪； // 第三重曰時刻鐘鼓輪， // 上安時初、時正百刻撥牙，以扣鐘擊鼓搖鈴； // 第四重曰{日||doubled-graph}時初正司辰輪，上安時初十二司辰、時正十二司辰； // 第五重曰報刻司辰輪，上安百刻司辰。 // 以上五輪並貫於一軸，上以天束束之，下以鐵{杵|iron-socket}臼承之， // 前以木閣五層蔽之，稍增異其舊制矣。
    en: |-
      What Gonglian now made is all housed in one tower, which has two floors within it. // The armillary is placed on top and the globe in the middle. // They are turned by water, and the driving mechanism, wheels and axles are hidden below.

      Inside are five tiers of clockwork wheels for the hours and *ke* of day and night. // The first is called the celestial wheel, and moves the teeth on the globe's equator. // The second is called the toothed wheel. It carries teeth and turns with the middle wheel of the main shaft, to drive the four wheels above and below it. // The third is called the bell-and-drum wheel. // It carries pegs for the start and middle of each double hour and for the hundred *ke*, to strike the bell, beat the drum and shake the handbell. // The fourth is called the wheel of the hour jacks, and carries twelve jacks for the starts of the double hours and twelve for their middles. // The fifth is called the wheel of the *ke* jacks, and carries the jacks for the hundred *ke*.

      These five wheels are all threaded on one axle, which is held at the top by a collar and rests below in an iron mortar bearing. // In front they are screened by a wooden pagoda of five storeys. This adds somewhat to the old design, and departs from it.
    zh: |-
      如今公廉所造的，全都安置在一座台里。台中有两层隔板， // 浑仪放在上层，浑象放在中层， // 用水冲动运转，枢机轮轴都藏在下层。

      里面设有五重昼夜时刻机轮： // 第一重叫天轮，用来拨动浑象赤道上的轮齿； // 第二重叫拨牙轮，上面装有轮齿，随天柱的中轮转动，带动上下四个轮子； // 第三重叫时刻钟鼓轮， // 上面装有对应时初、时正和百刻的拨牙，用来撞钟、击鼓、摇铃； // 第四重叫时初正司辰轮，上面装有报时初的十二个司辰和报时正的十二个司辰； // 第五重叫报刻司辰轮，上面装有报百刻的司辰。

      以上五个轮子都穿在同一根轴上，上端用天束箍住，下端用铁杵臼承托， // 前面用五层木阁遮蔽，比起旧制稍有增添和不同。
    note: A "jack" 司辰 is a puppet that shows the time at a door of the pagoda. Su Song has eight wheels (WYG Fayao 003-8b). The three that the essay drops sounded and showed the night watches, and that is why five storeys here screen only three wheels that tell the time.
    figure: armillary_tower.tower
    apparatus:
      doubled-graph:
        kind: duplication
        certainty: likely
        evidence: 日 repeats the 曰 before it, and Su Song's list lacks it (WYG Fayao 003-8b). WYG 022-45a agrees with the base text.
      iron-socket:
        kind: variant
        certainty: open
        other: 樞
        evidence: WYG 022-45a also has 杵臼, "pestle and mortar". Su Song calls the bearing 樞臼, "pivot mortar" (WYG Fayao 003-5b).

  - id: daming.8.11
    kind: prose
    folio: 022-45a
    title: The driving wheel and the water's round
    text: <+樞輪運水>五輪之北，又側設樞輪， // 其輪以{七十二輻為三十六洪|spokes}，束以三輞，夾持受水三十六壺。 // 轂中橫貫鐵樞軸一，南北出軸{為|south-end}地轂，運撥地輪。 // 天柱中輪動{，機輪|機輪，|shaft-drives}動渾象，上動渾天儀。 // 又樞輪左設天池、平水壺， // 平水壺受天池水，注入受水壺，以激樞輪。 // 受水壺落入退水壺{。|，|stops}由壺下北竅引水入升水下壺， // 以升水下輪運水入升水上壺， // 上壺內升水上輪及河車同轉上下輪，運水入天河， // 天河{複|復}流入天{地|池|back-to-the-reservoir}，每一晝一夜周而復始。 // 此公廉{|所|made}制渾儀、渾象二器而通三用，總而名之曰渾天儀。
    en: |-
      North of the five wheels the driving wheel is set on edge. // Its 72 spokes form 36 bays, bound by three rims and holding 36 scoops. // An iron axle passes level through its hub and comes out to north and south, making the ground hub, which drives the ground wheel. // By its middle wheel the main shaft moves the clockwork wheels and so the globe, and at the top it moves the armillary.

      To the left of the driving wheel are the reservoir and the constant-level tank. // The constant-level tank takes water from the reservoir and pours it into the scoops, to drive the wheel. // From the scoops it falls into the sump. Through a hole low on the sump's north side it is led into the lower lifting tank, // and the lower noria carries it into the upper lifting tank. // In the upper tank the upper noria and the hand wheel turn together, working both norias and carrying the water into the top channel. // From the channel it flows back into the reservoir, and so in each day and night it goes round and begins again.

      Thus Gonglian made two instruments, the armillary and the globe, which together serve three uses, and named the whole the Instrument of the Spherical Heaven.
    zh: |-
      在五个轮子的北面，又侧立着枢轮。 // 这个轮子用七十二根辐条构成三十六洪，用三道轮辋箍住，夹持着三十六个受水壶。 // 轮毂中横穿一根铁枢轴，向南北伸出，做成地毂，用来拨动地轮。 // 天柱的中轮带动机轮，进而带动浑象；天柱的上端则带动浑天仪。

      枢轮的左边又设有天池和平水壶。 // 平水壶承接天池的水，注入受水壶，用来推动枢轮。 // 受水壶的水落入退水壶，再从壶下北侧的孔引入升水下壶， // 由升水下轮把水送入升水上壶； // 上壶里的升水上轮与河车一同转动，带动上下两轮，把水送入天河； // 天河的水又流回天池，每一昼夜周而复始。

      这就是公廉所造的浑仪、浑象两件仪器，兼有三种用途，总称为浑天仪。
    note: |
      The essay leaves out what made the wheel a clock. In Su Song's book a weighted lever holds each scoop until it is full; the scoop then trips a linkage, and a lock lets one spoke pass (WYG Fayao 003-28b and 003-33a). The wheel so advances in equal steps, timed by the steady flow from the constant-level tank.

      Nor did the water go round by itself. The "river cart" 河車 is a wheel with eight handles, worked by a man (WYG Fayao 003-30b and 003-32b). The three uses are those of the three older instruments that Su Song distinguishes: the driven sphere, the observing armillary and the globe (WYG Fayao 001-8a).
    figure: armillary_water.water
    apparatus:
      spokes:
        kind: variant
        certainty: open
        evidence: Su Song has the same figures, but his book also records a version with 96 spokes and 48 scoops (WYG Fayao 003-3b).
      south-end:
        kind: variant
        certainty: open
        other: 南為
        evidence: WYG 022-45a agrees with the base text. Su Song says that the south end makes the hub (WYG Fayao 003-3b).
      shaft-drives:
        kind: punctuation
        certainty: likely
        evidence: The shaft is the subject throughout. It drives the clockwork at its middle and the armillary at its top (WYG Fayao 003-25b).
      stops:
        kind: punctuation
        certainty: certain
        evidence: 由壺下 refers to the sump just named, and continues the sentence.
      back-to-the-reservoir:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-45b has 天池.
      made:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-45b has 所製.

  - id: daming.8.12
    kind: prose
    folio: 022-45b
    title: The armillary goes north
    text: <+輦致于燕>金既取汴，皆輦致于燕， // 天輪赤道牙距撥輪懸象鐘鼓司辰刻報天池水壺等器久皆棄毀， // 惟銅渾儀置之太史局候{台|臺}。 // 但自汴至燕相去一千餘{裏|里}，地勢高下不同， // 望筒中取極星稍差，移下四度才得窺之。 // 明昌六年秋八月，風雨大作，雷電震擊， // 龍起渾儀鰲雲水趺下， // {台|臺}忽中裂而摧，渾儀{僕|仆}落{台|臺}下， // 旋命有司營葺之，{複|復}置臺上。 // 貞祐南渡，以渾儀熔鑄成物，不忍毀拆， // 若全體以運則艱於輦載，遂委而去。
    en: |-
      When the Jin had taken Bian [Kaifeng], they carted all of it to Yan [Beijing]. // The celestial wheel, the equator's teeth, the toothed wheel, the hanging globe, the bell and drum, the jacks and their *ke* signals, the reservoir, the tanks and the other parts were all in time discarded or destroyed. // Only the bronze armillary was set on the observing terrace of the Astrological Service. // But from Bian to Yan is more than a thousand *li*, and the land lies at a different height. // The pole star was somewhat off when sought through the sighting tube, and could be seen only by moving it down four *du*.

      In the autumn of the sixth year of Mingchang [1195], in the eighth month, there was a great storm of wind and rain, with thunder and lightning. // A dragon rose from beneath the armillary's tortoise-and-cloud column and water-level base. // The terrace suddenly split and collapsed, and the armillary toppled to its foot. // The officials were at once ordered to repair it, and it was set on the terrace again. // When the court crossed south in the Zhenyou era [1214], they could not bear to break up the armillary, a finished work of casting, // yet to move it whole would have been too hard for the carts. So they abandoned it and left.
    zh: |-
      金攻取汴京以后，把这些全都用车运到燕京。 // 天轮、赤道牙距、拨轮、悬象、钟鼓、司辰、刻报、天池、水壶等部件，日久都被丢弃毁坏， // 只有铜浑仪安放在太史局的候台上。 // 但是从汴京到燕京相距一千多里，地势高低不同， // 从望筒中对极星稍有偏差，要移下四度才能看到。

      明昌六年［1195］秋八月，风雨大作，雷电轰击， // 有龙从浑仪的鳌云、水趺下面腾起， // 候台忽然从中裂开坍塌，浑仪倒落台下。 // 随即命令主管部门修缮，重新安放在台上。 // 贞祐年间朝廷南迁［1214］，因为浑仪是熔铸而成的整件器物，不忍心拆毁， // 而整个运走又难以装载，于是丢下它走了。
    note: Kaifeng fell in 1127. The trouble was latitude, not the height of the land. The pole stands about 5 *du* higher at Beijing, and the armillary's axis was cast for Kaifeng. Presumably it was the eye end of the tube that had to be lowered. The pole star itself then circled 1½ *du* from the pole (WYG Fayao 002-7a), so four *du* is a fair figure.

  - id: daming.8.13
    kind: prose
    folio: 022-46a
    title: No bronze for another
    text: <+興定議鑄>興定中，司天臺官以{台|臺}中不置渾儀及測候人數不足，言之於朝， // 宜鑄儀象，多補生員，庶得盡占考之實。 // 宣宗召禮部尚書楊雲翼問之， // 雲翼對曰：「國家自來銅禁甚嚴， // 雖罄公私所有，恐不能給。 // 今調度方殷，財用不足，實未可行。」 // 他日，上又言之， // 於是止添測候之人數員，鑄儀之議遂寢。
    en: "In the Xingding era [1217–1222] the officers of the Astronomical Bureau told the court that its terrace had no armillary and too few observers. // Instruments should be cast and many more students enrolled, they said, so that their observing and checking might be thorough. // Emperor Xuanzong summoned Yang Yunyi, Minister of Rites, and asked him. // Yunyi replied: \"The state has always been very strict in its ban on copper. // Though we used up all that there is, public and private, I fear that it would not suffice. // Just now the demands on us are heavy and our means are short. It truly cannot be done.\" // Another day the emperor spoke of it again. // In the end they only added a few observers, and the proposal to cast an instrument was dropped."
    zh: 兴定年间［1217—1222］，司天台的官员因为台中没有浑仪，测候的人数又不足，向朝廷进言， // 认为应当铸造仪象，多补充生员，才能把观测考验做得切实。 // 宣宗召来礼部尚书杨云翼询问， // 云翼回答说：“国家向来铜禁很严， // 即使用尽公家和私人所有的铜，恐怕也不够。 // 如今各项调度正繁重，财用不足，实在不可行。” // 过了些日子，皇上又提起这件事， // 于是只增添了几名测候人员，铸造仪器的提议就此搁置。
    note: The court was now at Kaifeng, where the armillary had been made, and at war with the Mongols.

  - id: daming.8.14
    kind: prose
    folio: 022-46b
    title: Two clepsydras
    text: <+蓮花星丸二漏>初，張行簡為禮部尚書提點司天監時，嘗制蓮花、星丸二漏以進， // 章宗命置蓮花漏{二|于|in-the-palace}禁中， // 星丸漏遇車駕巡幸則用之。 // 貞祐南渡，二漏皆遷於汴， // 汴亡廢毀，無所稽其制矣。
    en: Earlier, when Zhang Xingjian was Minister of Rites and Superintendent of the Astronomical Bureau, he made two clepsydras, the Lotus and the Star Ball, and presented them. // Emperor Zhangzong ordered the Lotus clepsydra to be placed in the palace, // and the Star Ball clepsydra to be used whenever he went on progress. // When the court crossed south in the Zhenyou era, both were moved to Bian. // When Bian fell they were destroyed, and there is now no way to learn how they were made.
    zh: 当初，张行简任礼部尚书、提点司天监时，曾经制作莲花漏、星丸漏两种漏刻进献。 // 章宗命令把莲花漏安放在宫中， // 星丸漏则在皇帝出巡时使用。 // 贞祐年间南迁，两种漏刻都迁到汴京； // 汴京陷落后被毁，它们的形制就无从查考了。
    note: Zhangzong reigned from 1189 to 1208, and the Mongols took Kaifeng in 1233. The name and its use on journeys suggest that the Star Ball kept time with rolling balls and not with water, but the text does not say.
    apparatus:
      in-the-palace:
        kind: slip
        certainty: certain
        evidence: A slip of the electronic text; WYG 022-46b has 于.
