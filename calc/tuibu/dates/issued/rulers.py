"""The rulers, who tell eras of one name apart, and by whose reigns some historians count."""

from functools import cache
from typing import NamedTuple

from tuibu.dates.issued.eras import ERAS, Era, entries_by_state

# Under each state, a reign is: names, their romanizations, the Chinese years of accession and of its end, and the
# first era that it proclaimed, if any. Its eras run on to the next reign's first.
_REIGNS = """
[Song]
太祖 taizu 960 976 建隆; 太宗 taizong 976 997 太平興國; 真宗 zhenzong 997 1022 咸平; 仁宗 renzong 1022 1063 天聖
英宗 yingzong 1063 1067 治平; 神宗 shenzong 1067 1085 熙寧; 哲宗 zhezong 1085 1100 元祐
徽宗 huizong 1100 1126 建中靖國; 欽宗 qinzong 1125 1127 靖康; 高宗 gaozong 1127 1162 建炎
孝宗 xiaozong 1162 1189 隆興; 光宗 guangzong 1189 1194 紹熙; 寧宗 ningzong 1194 1224 慶元; 理宗 lizong 1224 1264 寶慶
度宗 duzong 1264 1274 咸淳; 恭帝,恭宗,瀛國公 gongdi,gongzong 1274 1276 德祐; 端宗 duanzong 1276 1278 景炎
帝昺,末帝,衛王 dibing 1278 1279 祥興
[Jin]
太祖 taizu 1115 1123 收國; 太宗 taizong 1123 1135 天會; 熙宗 xizong 1135 1149 天眷
海陵王,海陵,廢帝 hailingwang,hailing 1149 1161 天德; 世宗 shizong 1161 1189 大定; 章宗 zhangzong 1189 1208 明昌
衛紹王,東海侯 weishaowang 1208 1213 大安; 宣宗 xuanzong 1213 1223 貞祐; 哀宗,義宗 aizong 1223 1234 正大
末帝 modi 1234 1234
[Mongol]
太祖 taizu 1206 1227 太祖; 太宗 taizong 1229 1241 太宗; 定宗 dingzong 1246 1248 定宗; 憲宗 xianzong 1251 1259 憲宗
[Yuan]
世祖,忽必烈,忽必烈汗 shizu,khubilai,qubilai,kublai,kubilai 1260 1294 中統; 成宗 chengzong 1294 1307 元貞
武宗 wuzong 1307 1311 至大; 仁宗 renzong 1311 1320 皇慶; 英宗 yingzong 1320 1323 至治
泰定帝,晉宗 taidingdi 1323 1328 泰定; 天順帝,幼主 tianshundi 1328 1328 天順; 文宗 wenzong 1328 1332 天曆
明宗 mingzong 1329 1329; 寧宗 ningzong 1332 1332; 順帝,惠宗,末帝 shundi,huizong 1333 1370 元統
[Ming]
太祖,高皇帝,高帝 taizu 1367 1398 洪武; 惠帝,惠宗,恭閔帝,讓帝 huidi,huizong 1398 1402 建文
成祖,太宗,文皇帝 chengzu,taizong 1402 1424 永樂; 仁宗 renzong 1424 1425 洪熙; 宣宗 xuanzong 1425 1435 宣德
英宗 yingzong 1435 1449 正統; 代宗,景帝,景皇帝 daizong,jingdi 1449 1457 景泰; 英宗 yingzong 1457 1464 天順
憲宗 xianzong 1464 1487 成化; 孝宗 xiaozong 1487 1505 弘治; 武宗 wuzong 1505 1521 正德; 世宗 shizong 1521 1566 嘉靖
穆宗 muzong 1566 1572 隆慶; 神宗 shenzong 1572 1620 萬曆; 光宗 guangzong 1620 1620 泰昌; 熹宗 xizong 1620 1627 天啟
思宗,毅宗,懷宗,莊烈帝,莊烈愍皇帝,愍帝,末帝 sizong,yizong,zhuangliedi 1627 1644 崇禎
[Qing]
太祖 taizu 1616 1626 天命; 太宗 taizong 1626 1643 天聰; 世祖 shizu 1643 1661 順治; 聖祖 shengzu 1661 1722 康熙
世宗 shizong 1722 1735 雍正; 高宗 gaozong 1735 1795 乾隆; 仁宗 renzong 1796 1820 嘉慶; 宣宗 xuanzong 1820 1850 道光
文宗 wenzong 1850 1861 咸豐; 穆宗 muzong 1861 1874 同治; 德宗 dezong 1874 1908 光緒; 末帝 modi 1908 1911 宣統
[Southern Ming]
安宗,福王 anzong 1644 1645 弘光; 紹宗,唐王 shaozong 1645 1646 隆武; 昭宗,桂王,永明王 zhaozong 1646 1662 永曆
[Liao]
穆宗 muzong 951 969 應曆; 景宗 jingzong 969 982 保寧; 聖宗 shengzong 982 1031 統和; 興宗 xingzong 1031 1055 景福
道宗 daozong 1055 1101 清寧; 天祚帝 tianzuodi 1101 1125 乾統
[Western Xia]
惠宗 huizong 1067 1086; 崇宗 chongzong 1086 1139 天祐民安; 仁宗 renzong 1139 1193 大慶; 桓宗 huanzong 1193 1206 天慶
襄宗 xiangzong 1206 1211 應天; 神宗 shenzong 1211 1223 光定; 獻宗 xianzong 1223 1226 乾定; 末帝,末主 modi 1226 1227 寶義
"""


class Reign(NamedTuple):
    state: str
    names: tuple[str, ...]
    romanized: tuple[str, ...]
    first_year: int
    last_year: int
    first_era: str = ""

    def overlaps(self, era: Era) -> bool:
        """An heir keeps his father's era to the year's end, so that era can stand under either name."""
        return era.state == self.state and era.first_year <= self.last_year and self.first_year <= era.last_year


def _read_reign(state: str, entry: str) -> Reign:
    names, romanized, first, last, *era = entry.split()
    return Reign(state, tuple(names.split(",")), tuple(romanized.split(",")), int(first), int(last), *era)


REIGNS = tuple(_read_reign(state, entry) for state, entry in entries_by_state(_REIGNS))


@cache
def eras_proclaimed(reign: Reign) -> tuple[Era, ...]:
    others = {each.first_era for each in REIGNS if each.state == reign.state and each != reign}
    found: list[Era] = []
    for era in (era for era in ERAS if era.state == reign.state):
        if found and (era.name in others or era.first_year > reign.last_year):
            break
        if found or era.name == reign.first_era:
            found.append(era)
    return tuple(found)
