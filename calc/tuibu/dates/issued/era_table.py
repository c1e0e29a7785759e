"""The states and their eras, as data.

Years and days follow the era table of sanmiao 0.2.12 (Daniel Patrick Morgan, MIT licence). The Mongol reign years,
and the years where that table slips (建炎, 天曆, 至治, 建文, 永樂), follow Yuk Tung Liu's list of eras or the
table's own day numbers. These follow the annals:

- 太祖 1 is 丙寅, the Jin's 泰和 6 (WYG Yuan shi 001-17a–b).
- The day on which 大德 began (WYG Yuan shi 019-13a).
- 吳 names the year after 至正 26 (WYG Ming shi 001-17a, where the transcription has 呉明年 for 呉元年).
- 泰昌 is counted from the eighth month of 1620 (WYG Ming shi 021-17a).

An era runs to the end of the year in which it was replaced.
"""

from tuibu.core.messages import Message

# Under each state, an era is: name, romanization, first year, last year, then any of
#   a day number     the day it began, where that was not New Year
#   =name            another name, or a ruler who tells it from an era of the same name
#   rival            it ran beside the eras by which the state's days are named here
ERAS = """
[Song]
建隆 Jianlong 960 963; 乾德 Qiande 963 968 2073131; 開寶 Kaibao 968 976 2074970
太平興國 Taiping_xingguo 976 984 2077921; 雍熙 Yongxi 984 987 2080814; 端拱 Duangong 988 989; 淳化 Chunhua 990 994
至道 Zhidao 995 997; 咸平 Xianping 998 1003; 景德 Jingde 1004 1007; 大中祥符 Dazhong_xiangfu 1008 1016
天禧 Tianxi 1017 1021; 乾興 Qianxing 1022 1022; 天聖 Tiansheng 1023 1032; 明道 Mingdao 1032 1033 2098341
景祐 Jingyou 1034 1038; 寶元 Baoyuan 1038 1040 2100537; 康定 Kangding 1040 1041 2101013
慶曆 Qingli 1041 1048 2101633; 皇祐 Huangyou 1049 1054; 至和 Zhihe 1054 1056 2106161; 嘉祐 Jiayou 1056 1063 2107058
治平 Zhiping 1064 1067; 熙寧 Xining 1068 1077; 元豐 Yuanfeng 1078 1085
元祐 Yuanyou 1086 1094
紹聖 Shaosheng 1094 1098 2120760
元符 Yuanfu 1098 1100 2122285
建中靖國 Jianzhong_jingguo 1101 1101
崇寧 Chongning 1102 1106
大觀 Daguan 1107 1110; 政和 Zhenghe 1111 1118; 重和 Chonghe 1118 1119 2129756; 宣和 Xuanhe 1119 1125 2129844
靖康 Jingkang 1126 1127; 建炎 Jianyan 1127 1130 2132857; 紹興 Shaoxing 1131 1162; 隆興 Longxing 1163 1164
乾道 Qiandao 1165 1173; 淳熙 Chunxi 1174 1189; 紹熙 Shaoxi 1190 1194; 慶元 Qingyuan 1195 1200; 嘉泰 Jiatai 1201 1204
開禧 Kaixi 1205 1207; 嘉定 Jiading 1208 1224; 寶慶 Baoqing 1225 1227; 紹定 Shaoding 1228 1233; 端平 Duanping 1234 1236
嘉熙 Jiaxi 1237 1240; 淳祐 Chunyou 1241 1252; 寶祐 Baoyou 1253 1258; 開慶 Kaiqing 1259 1259; 景定 Jingding 1260 1264
咸淳 Xianchun 1265 1274; 德祐 Deyou 1275 1276; 景炎 Jingyan 1276 1278 2187282; 祥興 Xiangxing 1278 1279 2187990

[Jin]
收國 Shouguo 1115 1116; 天輔 Tianfu 1117 1123; 天會 Tianhui 1123 1137 2131495; 天眷 Tianjuan 1138 1140
皇統 Huangtong 1141 1149; 天德 Tiande 1149 1153 2141106; 貞元 Zhenyuan 1153 1156 2142302
正隆 Zhenglong 1156 1161 2143340
大定 Dading 1161 1189 2145414
明昌 Mingchang 1190 1196
承安 Cheng'an 1196 1200 2158245
泰和 Taihe 1201 1208
大安 Da'an 1209 1211
崇慶 Chongqing 1212 1213
至寧 Zhining 1213 1213 2164248
貞祐 Zhenyou 1213 1217 2164379
興定 Xingding 1217 1222 2165849
元光 Yuanguang 1222 1223 2167651
正大 Zhengda 1224 1232
開興 Kaixing 1232 1232 2171087
天興 Tianxing 1232 1234 2171171

[Mongol]
太祖 Taizu 1206 1227 rival =成吉思汗
太宗 Taizong 1229 1241 =窩闊台 =窩闊台汗
太宗后 Töregene 1242 1246 =太宗皇后 =乃馬真后 =乃馬真皇后 =乃馬真
定宗 Dingzong 1246 1248 =貴由 =貴由汗
定宗后 Oghul_Qaimish 1249 1251 =定宗皇后 =海迷失后 =海迷失皇后 =海迷失
憲宗 Xianzong 1251 1259 =蒙哥 =蒙哥汗

[Yuan]
中統 Zhongtong 1260 1264
至元 Zhiyuan 1264 1294 2182984 =前 =世祖
元貞 Yuanzhen 1295 1297
大德 Dade 1297 1307 2194867
至大 Zhida 1308 1311
皇慶 Huangqing 1312 1314
延祐 Yanyou 1314 1320 2201034
至治 Zhizhi 1321 1323
泰定 Taiding 1324 1328
致和 Zhihe 1328 1328 2206207
天順 Tianshun 1328 1328 2206387 rival
天曆 Tianli 1328 1330 2206399
至順 Zhishun 1330 1333 2206985
元統 Yuantong 1333 1335 2208255
至元 Zhiyuan 1335 1340 2209008 =後 =順帝 =惠宗
至正 Zhizheng 1341 1370

[Ming]
吳 Wu 1367 1367 rival
洪武 Hongwu 1368 1402
建文 Jianwen 1399 1402
永樂 Yongle 1403 1424
洪熙 Hongxi 1425 1425
宣德 Xuande 1426 1435
正統 Zhengtong 1436 1449
景泰 Jingtai 1450 1457
天順 Tianshun 1457 1464 2253273 =英宗
成化 Chenghua 1465 1487
弘治 Hongzhi 1488 1505
正德 Zhengde 1506 1521
嘉靖 Jiajing 1522 1566
隆慶 Longqing 1567 1572
萬曆 Wanli 1573 1620
泰昌 Taichang 1620 1620 2312993
天啟 Tianqi 1621 1627
崇禎 Chongzhen 1628 1644

[Qing]
天命 Tianming 1616 1626; 天聰 Tiancong 1627 1636; 崇德 Chongde 1636 1643 2318732; 順治 Shunzhi 1644 1661
康熙 Kangxi 1662 1722; 雍正 Yongzheng 1723 1735; 乾隆 Qianlong 1736 1795; 嘉慶 Jiaqing 1796 1820
道光 Daoguang 1821 1850; 咸豐 Xianfeng 1851 1861; 同治 Tongzhi 1862 1874; 光緒 Guangxu 1875 1908
宣統 Xuantong 1909 1911

[Southern Ming]
弘光 Hongguang 1645 1645; 隆武 Longwu 1645 1646 2322117; 永曆 Yongli 1647 1662

[Liao]
應曆 Yingli 951 969; 保寧 Baoning 969 979; 乾亨 Qianheng 979 983; 統和 Tonghe 983 1012; 開泰 Kaitai 1012 1021
太平 Taiping 1021 1031; 景福 Jingfu 1031 1032; 重熙 Chongxi 1032 1055; 清寧 Qingning 1055 1064
咸雍 Xianyong 1065 1074; 太康 Taikang 1075 1084 =大康; 大安 Da'an 1085 1094; 壽昌 Shouchang 1095 1101 =壽隆
乾統 Qiantong 1101 1110; 天慶 Tianqing 1111 1120; 保大 Baoda 1121 1125

[Western Xia]
天祐民安 Tianyou_min'an 1090 1097; 永安 Yong'an 1098 1100; 貞觀 Zhenguan 1101 1113; 雍寧 Yongning 1114 1118
元德 Yuande 1119 1127; 正德 Zhengde 1127 1134; 大德 Dade 1135 1139; 大慶 Daqing 1140 1143; 人慶 Renqing 1144 1148
天盛 Tiansheng 1149 1169; 乾祐 Qianyou 1170 1193; 天慶 Tianqing 1194 1206; 應天 Yingtian 1206 1209
皇建 Huangjian 1210 1211; 光定 Guangding 1211 1223; 乾定 Qianding 1223 1226; 寶義 Baoyi 1226 1227
"""

# What a reader of these years should know, by era and Chinese year.
REMARKS = {
    **dict.fromkeys(
        (("洪武", year) for year in range(1399, 1403)),
        Message("The Yongle emperor abolished the 建文 era in 1402 and counted its four years as 洪武 32 to 35."),
    ),
    **dict.fromkeys(
        (("至正", year) for year in (1369, 1370)),
        Message(
            "The Yuan court left Dadu in 1368. These are the months of the Ming calendar; its own could not be checked."
        ),
    ),
    **dict.fromkeys(
        (("太祖", year) for year in range(1206, 1228)),
        Message("The Mongols had no era names before 1260. These are the months of the Jin calendar."),
    ),
    ("洪武", 1368): Message("The Yuan, which held Dadu until the eighth month, called this year 至正二十八年."),
    ("至正", 1368): Message("The Ming, proclaimed on the fourth day of the first month, called this year 洪武元年."),
    ("天興", 1234): Message(
        "The Jin fell in the first month of this year. The later months are those of the same calendar."
    ),
    ("崇禎", 1644): Message("The Ming lost Beijing in the third month. The Qing called this year 順治元年."),
    ("天順", 1328): Message("天順 was the era of the rival court at Shangdu, in the ninth and tenth months of 1328."),
}
