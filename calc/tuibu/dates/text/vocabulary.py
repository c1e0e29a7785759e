"""The words of a date, as data. They are spelled as `characters.matching` leaves them.

A line is a kind of token, then its words. `words=value` gives a value to words parted by commas.
"""

CHINESE = """
state 宋,北宋,南宋=Song 金=Jin 元,蒙元,蒙古,大朝=Mongol,Yuan 明=Ming,Southern_Ming 南明=Southern_Ming 清,後金=Qing
state 遼,契丹=Liao 西夏,大夏,夏國=Western_Xia
foreign 唐 隋 漢 晉 五代 南唐 南漢 北漢 後週 北元 大理 渤海 西遼 日本 朝鮮 高麗 韓國 越南 安南 琉球
foreign 民國 佛曆 回曆 皇紀 檀紀
order 前=前 後,重紀,再紀=後
title 國朝 皇朝 本朝 聖朝 我朝 昭代 今上 龍飛 御極 皇帝 帝
period 年間 年中 間 中 朝 時期 期間 時代 一朝 年製 年造
year 元年,元載,元祀=1
first_year 改元 紀元 初元 建元
year_follows 歲次 歲在 歲舍 太歲 太歲在 龍集 歲
relative 是年,同年,是歲,本年,其年=year,0 明年,次年,翌年=year,1 是月,同月,本月,其月=month,0
relative 是日,同日,同上,同前,〃,々=day,0
season 春,春季,春天,春月,春日=1 夏,夏季,夏天,夏月,夏日=4 秋,秋季,秋天,秋月,秋日=7 冬,冬季,冬天,冬日=10
leap 閏
leap_month 閏月
month 正月,王正月,元月,端月,陬月,孟陬,月正,太簇,太蔟,孟春,春孟,首春,春正=1 如月,杏月,夾鐘,仲春,中春,春仲=2
month 寎月,桃月,蠶月,姑洗,季春,暮春,莫春,杪春,春杪,春暮=3 余月,槐月,麥月,清和,仲呂,中呂,孟夏,夏孟,首夏=4
month 皋月,榴月,蒲月,蕤賓,仲夏,中夏,夏仲=5 且月,荷月,林鐘,季夏,暮夏,杪夏,夏杪=6
month 相月,蘭月,巧月,瓜月,夷則,孟秋,秋孟,首秋=7 壯月,桂月,南呂,仲秋,秋仲,中秋月,中秋之月=8
month 玄月,菊月,無射,季秋,暮秋,杪秋,秋杪,秋暮=9 陽月,良月,小春,小陽月,應鐘,孟冬,冬孟,首冬=10
month 辜月,葭月,暢月,黃鐘,仲冬,中冬,冬仲=11 臘月,涂月,嘉平,大呂,季冬,暮冬,杪冬,冬杪,冬暮=12
month 新正=1 麥秋=4 夏五,端陽月=5 蘭秋=7 桂秋=8 菊秋=9 小陽春=10
month 建寅=1 建卯=2 建辰=3 建巳=4 建午=5 建未=6 建申=7 建酉=8 建戌=9 建亥=10 建子=11 建丑=12
loose_month 初春,早春,新春,春初=1 晚春,末春,春末=3 初夏,夏初,梅月=4 晚夏,末夏,夏末=6 初秋,早秋,新秋,秋初=7
loose_month 寅月=1 卯月=2 辰月=3 巳月=4 午月=5 未月=6 申月=7 酉月=8 戌月=9 亥月=10 子月=11 丑月=12
loose_month 深秋,晚秋,末秋,秋末=9 初冬,冬初=10 冬月=11 晚冬,末冬,冬末=12
new_moon 朔 朔日 朔旦
day 晦,晦日=-1 半=15
full_moon 幾望=14 望,望日,望夕,望夜,望旦=15 既望,既望日=16
third 上旬,初旬,上浣=1 中旬,中浣=11 下旬,下浣=21
auspicious 吉旦 吉日 穀旦 吉辰 良日 良旦 之吉 吉
festival 元旦,正旦,元日,歲旦,歲朝,元朔,元正,春節=1,1 人日=1,7 穀日=1,8
festival 上元,元宵,元夕,元夜,燈夕=1,15
festival 中和節=2,1 上巳,上已,上己=3,3 浴佛,佛誕=4,8 端午,端陽,端五,重午,重五,天中節=5,5
festival 天貺=6,6 七夕,乞巧=7,7 中元=7,15 中秋=8,15
festival 重陽,重九=9,9 下元=10,15 臘八=12,8 除夕,除日,除夜,歲除=12,-1
term 日南至,南至,冬節=冬至 日北至=夏至 啟蟄=驚蟄 長至,日長至,短至,日短至,至日=冬至,夏至 寒食=寒食
unfixed 花朝 社日 春社 秋社 臘日 伏日 初伏 中伏 末伏 上弦 下弦 小除 哉生明 哉生魄 初吉 朏 午日 上丁 上辛 前日
offset 前夕,前夜=-1 越翌日,越翼日,翌日,翼日,次日,明日,翌晨,翌朝,翌夕,次夕,詰旦,詰朝=1
hour 夜 夕 旦 晨 曉 昏 晡 晚 夜半 半夜 夜分 黎明 昧爽 平明 清晨 凌晨 日中 正午 中午 上午 下午 晚上 傍晚
calendar 農曆,陰曆,舊曆,夏曆,中曆=Chinese 公曆,西曆,陽曆,新曆=Western 儒略,儒略曆=Julian
calendar 格曆,格里曆,格列曆,格里高利曆,格列高利曆=Gregorian
common_era 公元 西元 西紀
before_christ 公元前 西元前
day_number 儒略日
weekday 星期一,週一=0 星期二,週二=1 星期三,週三=2 星期四,週四=3 星期五,週五=4 星期六,週六=5
weekday 星期日,星期天,週日,週天=6
about 約 大約 前後 左右 許 頃 疑 初 末 底 初年 末年 年初 年末 年底 初期 中期 末期 前期 後期 晚期 中葉 歲末 歲暮 歲首
open 以前 之前 以後 之後 以來 以降 至今 早於 晚於 先於 後於 起 止
from 自 從 由
to 至 到 迄 訖 ~
filler 之 維 惟 即
past 越
word 時 以 於 在 生 卒 薨 崩 歿 逝 終 葬 立 建 造 刻 刊 鐫 撰 書 記 序 跋 題 識 誌 謹 鑄 重修 敕 奉 進士 舉人 也 作
"""

# The names of the year in the Erya, in the order of the stems and of the branches.
YEAR_STEMS = "閼逢,焉逢 旃蒙 柔兆 彊圉 著雍 屠維 上章 重光 玄黓 昭陽"
YEAR_BRANCHES = "困敦 赤奮若 攝提格,攝提 單閼 執徐 大荒落 敦牂 協洽 涒灘 作噩 閹茂 大淵獻"

# Spaces, hyphens, points and apostrophes are left out of these.
ENGLISH = """
state song,sung,northernsong,northernsung,southernsong,southernsung=Song jin,chin=Jin yuan,mongol=Mongol,Yuan
state ming=Ming,Southern_Ming southernming=Southern_Ming qing,ching=Qing liao=Liao
state xia,xixia,westernxia,hsia,hsihsia=Western_Xia
foreign tang sui han northernyuan japan japanese korea korean koryo goryeo choson joseon vietnam dali ah
order former,earlier=前 later,latter,hou=後
title dynasty emperor khan
period reign era period years reignperiod
relative sameyear=year,0 nextyear,followingyear=year,1 samemonth=month,0 sameday,same,ditto,do,ibid,idem=day,0
season spring=1 summer=4 autumn,fall=7 winter=10
leap leap intercalary intercalated run int
unit year,nian=year month,moon,yue=month day,ri=day
leap_month leapmonth intercalarymonth runyue
month zhengyue=1 layue=12
new_moon shuo newmoon
full_moon wang,fullmoon=15
day hui,lastday=-1
festival newyearsday,chinesenewyear,lunarnewyear=1,1 lanternfestival=1,15 duanwu,dragonboatfestival=5,5
festival midautumnfestival,zhongqiu=8,15 doubleninth,chongyang=9,9 chinesenewyearseve=12,-1
term wintersolstice=冬至 summersolstice=夏至 qingming=清明 dongzhi=冬至 xiazhi=夏至 lichun=立春
calendar lunar,lunarcalendar,chinese,chinesecalendar=Chinese western,westerncalendar=Western
calendar julian,juliancalendar,oldstyle,os=Julian
calendar gregorian,gregoriancalendar,prolepticgregorian,newstyle,ns,greg=Gregorian
common_era ad ce
before_christ bc bce
day_number jd jdn julianday juliandaynumber
about c ca circa about around approx approximately early mid late probably perhaps fl
open before after since by onwards ante post pre present
from from between
to to through till until
filler the of in on during
word b d r born died dated date
hour morning afternoon evening night noon midnight dawn
"""

ONES = "first second third fourth fifth sixth seventh eighth ninth"
TEENS = "tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth"
TENS = "twent thirt fort fift sixt"
MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)
WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
ERA_RESPELLINGS = {"崇貞": "崇禎", "崇正": "崇禎", "祥符": "大中祥符", "靖國": "建中靖國"}
